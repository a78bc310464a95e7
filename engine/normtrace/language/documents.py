"""Read YAML as text with positions: no scalar's type is guessed, and no repeated key is dropped."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

import yaml

from normtrace.errors import Place, Problem, Problems, Source, TextFault, refusal
from normtrace.language.parser import MAX_NESTING
from normtrace.wording import YAML_LOADER, message

MAX_NODES = 100_000
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


@dataclass(slots=True, eq=False)
class Entry:
    """A YAML node. `size` and `depth` count what its aliases expand to."""

    source: Source
    line: int
    column: int
    size: int = field(default=1, kw_only=True)
    depth: int = field(default=0, kw_only=True)

    @property
    def place(self) -> Place:
        return Place(self.source, self.line, self.column)


@dataclass(slots=True, eq=False)
class Scalar(Entry):
    text: str
    style: str = ""

    @property
    def place(self) -> Place:
        return self.place_of((0, len(self.text)))

    def place_of(self, span: tuple[int, int]) -> Place:
        """Where a part of the text stands. Folding changes only white space, so count the other characters."""
        before = len("".join(self.text[: span[0]].split()))
        line, column = (self.line + 1, 1) if self.style in ("|", ">") else (self.line, self.column + bool(self.style))
        for number, row in enumerate(self.source.lines[line - 1 :] if self.text else (), line):
            for index in range(column - 1 if number == line else 0, len(row)):
                if not row[index].isspace():
                    if not before:
                        return Place(self.source, number, index + 1, max(1, span[1] - span[0]))
                    before -= 1
        return Place(self.source, self.line, self.column)

    @contextmanager
    def locating(self, within: tuple[int, int] | None = None) -> Iterator[None]:
        """Give the faults found in this text, or in the part of it `within`, their place in the file."""
        try:
            yield
        except TextFault as fault:
            start, end = within or (0, len(self.text))
            span = (start + fault.span[0], start + fault.span[1]) if fault.span != (0, 0) else (start, end)
            raise fault.at(self.place_of(span)) from None


@dataclass(slots=True, eq=False)
class Sequence(Entry):
    items: list[Entry] = field(default_factory=list)


@dataclass(slots=True, eq=False)
class Mapping(Entry):
    keys: dict[str, Scalar] = field(default_factory=dict)
    values: dict[str, Entry] = field(default_factory=dict)


def read_document(text: str, name: str, problems: Problems) -> Entry:
    """The file's root. Faults that leave the rest readable go to `problems`; others are raised."""
    source = Source(name, tuple(text.split("\n")))
    if control := _CONTROL.search(text):
        before = text[: control.start()].split("\n")
        words = message("errors.control_character", code=f"{ord(control.group()):04X}")
        raise refusal("syntax", words, Place(source, len(before), len(before[-1]) + 1))
    try:
        return _compose(source, text, problems)
    except yaml.MarkedYAMLError as error:
        raise _yaml_refusal(source, error) from None
    except (yaml.YAMLError, UnicodeError) as error:
        raise refusal("syntax", message("errors.yaml", cause=str(error)), Place(source)) from None


def _compose(source: Source, text: str, problems: Problems) -> Entry:
    """A split number is reported and then read as it was meant, so that the rest of the file is checked too."""
    composer = _Composer(source)
    try:
        root = composer.compose(text)
    finally:
        mended = _mend_commas(source, composer.commas, problems)
    if composer.commas:
        composer = _Composer(source)
        root = composer.compose(mended)
    problems += composer.problems
    return root


def _mend_commas(source: Source, commas: dict[int, set[int]], problems: Problems) -> str:
    """The text with points for those commas. A run such as 1,2,3 is no number, and stays a list."""
    lines = list(source.lines)
    for line, columns in commas.items():
        characters = list(lines[line])
        for run in re.finditer(r"\d[\d.,]*\d", lines[line]):
            if split := columns.intersection(range(*run.span())):
                place, hint = Place(source, line + 1, min(split), 3), message("errors.split_comma_hint")
                problems.append(Problem("syntax", message("errors.split_comma"), place, hint))
                if run.group().replace(",", "", 1).isdigit():
                    characters[min(split)] = "."
        lines[line] = "".join(characters)
    return "\n".join(lines)


def _yaml_refusal(source: Source, error: yaml.MarkedYAMLError) -> Exception:
    cause = f"{error.context or ''} {error.problem or ''}".strip()
    unclosed = "flow" in cause or "quoted" in cause or "simple key" in cause
    mark = (error.context_mark if unclosed else None) or error.problem_mark
    place = Place(source, mark.line + 1, mark.column + 1) if mark else Place(source)
    if "nesting depth" in cause:  # The scanner reads ahead, and meets its own limit before the composer meets ours.
        return refusal("limit", message("errors.too_deep", limit=MAX_NESTING), place)
    line = source.lines[place.line - 1] if place.line <= len(source.lines) else ""
    if "\t" in line[: place.column]:
        hint = "errors.yaml_tab"
    elif "simple key" in cause:
        hint = "errors.yaml_colon"
    else:
        hint = "errors.yaml_unclosed" if unclosed else "errors.yaml_indent"
    return refusal("syntax", message("errors.yaml", cause=cause), place, message(hint))


class _Composer:
    """Builds entries from the parser's events without recursion, so that limits are met before any harm."""

    def __init__(self, source: Source) -> None:
        self.source, self.problems = source, Problems()
        self.commas: dict[int, set[int]] = {}
        self.anchors: dict[str, Entry] = {}
        self.open: list[tuple[Sequence, Any]] = []
        self.roots: list[Entry] = []
        self.count = 0

    def compose(self, text: str) -> Entry:
        event: Any
        for event in yaml.parse(text, YAML_LOADER):
            kind = type(event)
            where = (self.source, event.start_mark.line + 1, event.start_mark.column + 1)
            if kind is yaml.ScalarEvent:
                self._add(self._scalar(event, Scalar(*where, event.value, event.style or "")), event.anchor, 1)
            elif kind is yaml.MappingStartEvent or kind is yaml.SequenceStartEvent:
                self.open.append((Sequence(*where), event))
                if len(self.open) > MAX_NESTING:
                    raise refusal("limit", message("errors.too_deep", limit=MAX_NESTING), Place(*where))
            elif kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
                items, start = self.open.pop()
                self._add(items if kind is yaml.SequenceEndEvent else self._mapping(items), start.anchor, 1)
            elif kind is yaml.AliasEvent:
                if event.anchor not in self.anchors:
                    raise refusal("syntax", message("errors.unknown_anchor", name=event.anchor), Place(*where))
                self._add(self.anchors[event.anchor], None, self.anchors[event.anchor].size)
        roots = [root for root in self.roots if not isinstance(root, Scalar) or root.text]
        if len(roots) > 1:
            raise refusal("syntax", message("errors.second_document"), roots[1].place)
        return roots[0] if roots else Mapping(self.source, 1, 1)

    def _scalar(self, event: Any, scalar: Scalar) -> Scalar:
        if event.anchor or event.tag:
            line = self.source.lines[scalar.line - 1]
            prefix = re.match(r"([&!]\S*\s*)+", line[scalar.column - 1 :])
            scalar.column += prefix.end() if prefix else 0
        if scalar.style == '"':
            scalar.text = _CONTROL.sub(" ", scalar.text)
        elif self.open and self.open[-1][1].flow_style and not scalar.style and scalar.text[-1:].isdecimal():
            end = event.end_mark
            if re.match(r",\d", self.source.lines[end.line][end.column : end.column + 2]):
                self.commas.setdefault(end.line, set()).add(end.column)
        return scalar

    def _mapping(self, pairs: Sequence) -> Mapping:
        mapping = Mapping(self.source, pairs.line, pairs.column, size=pairs.size, depth=pairs.depth)
        for key, value in zip(pairs.items[::2], pairs.items[1::2], strict=True):
            if not isinstance(key, Scalar):
                self.problems.append(Problem("syntax", message("errors.expected_text"), key.place))
            elif key.text in mapping.keys:
                words = message("errors.repeated_key", key=key.text)
                self.problems.append(Problem("duplicate", words, key.place, others=(mapping.keys[key.text].place,)))
            else:
                mapping.keys[key.text], mapping.values[key.text] = key, value
        return mapping

    def _add(self, entry: Entry, anchor: str | None, nodes: int) -> None:
        self.count += nodes
        if self.count > MAX_NODES:
            raise refusal("limit", message("errors.too_many_nodes", limit=MAX_NODES), entry.place)
        if entry.depth + len(self.open) > MAX_NESTING:
            raise refusal("limit", message("errors.too_deep", limit=MAX_NESTING), entry.place)
        if anchor:
            self.anchors[anchor] = entry
        if not self.open:
            self.roots.append(entry)
            return
        parent = self.open[-1][0]
        parent.items.append(entry)
        parent.size += entry.size
        parent.depth = max(parent.depth, entry.depth + 1)
