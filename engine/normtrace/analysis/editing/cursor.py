"""What stands at an editor's cursor, and what may be typed there. The text need not be valid YAML."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from normtrace.editions.model import Clause, Declaration, Rulebook
from normtrace.errors import Place
from normtrace.language import syntax
from normtrace.wording import Sayable

_WORD = re.compile(r"[\w.]+")
_COMPARED = re.compile(r"([\w.]+)\s*(?:[!=]?=|≠|(?:not\s+)?in\s*\((?:[^()]*;)?)\s*(\"?)$")
_GIVEN = re.compile(r"([\w.]+):\s+$")
_CITING = re.compile(r"\b(replaces|cancels|cites|clause):[^:]*$")


@dataclass(frozen=True, slots=True)
class Offer:
    """`text` takes the place of the word before the cursor."""

    label: str
    text: str
    kind: Literal["name", "choice", "function", "clause"]
    title: Sayable | None = None


def word_before(line: str, column: int) -> int:
    """Where the word that ends at the cursor starts. Columns count from 0 here."""
    while column and _WORD.match(line[column - 1]):
        column -= 1
    return column


def subject_at(rulebook: Rulebook, line: str, column: int) -> Declaration | Clause | None:
    start = word_before(line, column)
    word = found.group().rstrip(".") if (found := _WORD.match(line, start)) else ""
    if _CITING.search(line[:start]):
        return next((clause for clause in _citable(rulebook, line[:start]) if clause.citation.clause == word), None)
    return rulebook.names.get(word)


def definition_of(rulebook: Rulebook, subject: Declaration | Clause) -> Place:
    rule = rulebook.rules.get(subject.name) if isinstance(subject, Declaration) else None
    return (rule or subject).origin.place


def offers(rulebook: Rulebook, lines: Sequence[str], row: int, column: int) -> list[Offer]:
    line = lines[row]
    before = line[: word_before(line, column)]
    if _CITING.search(before):
        return [Offer(c.citation.clause, c.citation.clause, "clause", c.about) for c in _citable(rulebook, before)]
    if (compared := _COMPARED.search(before)) and (declared := rulebook.names.get(compared[1])) and declared.choices:
        return _choices(declared, "" if compared[2] else '"', "" if line[column:].startswith('"') else '"')
    given = _GIVEN.search(before)
    declared = rulebook.names.get(given[1] if given else _grid_name(lines, row, before))
    if declared and declared.kind in ("choice", "truth"):
        return _choices(declared)
    names = [Offer(name, name, "name", declared.title) for name, declared in rulebook.names.items()]
    return names + [Offer(function, function, "function") for function in syntax.FUNCTIONS]


def _citable(rulebook: Rulebook, before: str) -> list[Clause]:
    inherited = re.search(r"\b(replaces|cancels):[^:]*$", before)
    return [c for c in rulebook.clauses if not inherited or c.citation.edition != rulebook.header.id]


def _choices(declared: Declaration, opening: str = "", closing: str = "") -> list[Offer]:
    if declared.kind == "truth":
        return [Offer(word, word, "choice") for word in ("yes", "no")]
    return [Offer(choice.key, opening + choice.key + closing, "choice", choice.title) for choice in declared.choices]


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip(" -"))


def _grid_name(lines: Sequence[str], row: int, before: str) -> str:
    """The name whose values stand in this cell of a grid: a table's key, or a column of examples."""
    top = next((i for i in reversed(range(row)) if lines[i].strip() and _indent(lines[i]) < _indent(before)), None)
    if top is None or not re.search(r"grid:.*\|\s*$", lines[top]):
        return ""
    cell, axes = before.count("|"), dict[str, str]()
    for line in reversed(lines[:top]):
        if _indent(line) < _indent(lines[top]):
            break
        key, _, value = line.strip().partition(":")
        axes[key] = value.strip()
    if row == top + 1:
        return axes.get("columns", "") if cell else ""
    if "rows" in axes:
        return "" if cell else axes["rows"]
    headings = lines[top + 1].split("|")
    return headings[cell].strip() if cell < len(headings) else ""
