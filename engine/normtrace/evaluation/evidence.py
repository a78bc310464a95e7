"""What a record keeps so that it can be verified: digests of its rules, checksums of itself, and where the rules are.

The checksums have no key. They show an edit, and do not stand against someone who works them out again.
"""

import hashlib
import json
import os
from collections.abc import Iterator, Mapping
from functools import lru_cache
from pathlib import Path
from typing import Any

from normtrace.editions.folders import is_shipped
from normtrace.editions.model import Absent, Declaration, Formula, Rule, Table
from normtrace.language.printer import source_text

SEALED = (
    *("format", "version", "edition", "edition_folder", "fingerprint", "language", "title", "project"),
    *("find", "given", "results", "steps", "assumptions", "unused", "warnings"),
)
_canonical = json.JSONEncoder(sort_keys=True, separators=("\n", ":"), check_circular=False).encode


def _digest(text: str, size: int) -> str:
    return hashlib.blake2b(text.encode(errors="replace"), digest_size=size).hexdigest()


def record_checksum(record: Mapping[str, Any]) -> str:
    """The same in any encoding, layout and order of keys, and whether 2 is written as 2 or as 2.0."""
    text = _canonical([record.get(key) for key in SEALED])
    return _digest(text.replace(".0\n", "\n").replace(".0}", "}"), 16)


def step_checksum(step: Mapping[str, Any]) -> str:
    """It shows which step was edited even when the rules that gave the step are gone."""
    value = str(step.get("value")).removesuffix(".0")
    return _digest(f"{step['name']}\n{value}\n{step.get('unit')}\n{step.get('origin')}\n{step.get('rule')}", 4)


@lru_cache(maxsize=8192)
def rule_digest(declared: Declaration, rule: Rule | None) -> str:
    """Of all that gives a step its value and its words; a comment, or another rule in the same file, is no part."""
    parts = [declared.kind, declared.unit.name, declared.default, *(_content(rule) if rule else ())]
    return _digest("\n".join(map(str, parts)), 6)


def _content(rule: Rule) -> Iterator[object]:
    yield from (rule.unit.name, rule.citation.to_dict(), rule.replaces and rule.replaces.to_dict(), rule.marks)
    for caution in rule.cautions:
        yield from (_written(caution.when), caution.code, caution.text)
    for case in rule.cases:
        yield from (_written(case.when), case.marks, *(citation.to_dict() for citation in case.citations))
        if isinstance(case.body, Table):
            yield case.body.reason
            for axis in case.body.axes:
                yield from (_written(axis.argument), axis.linear, axis.options)
                yield from (f"{band.low} {band.low_included} {band.high} {band.high_included}" for band in axis.bands)
        yield from map(_written, case.outcomes())


def _written(part: Formula | Absent | None) -> object:
    return source_text(part.expression) if isinstance(part, Formula) else part


def folder_trail(folder: Path) -> str | None:
    """The way to a user's own edition: from the working folder if it can be, else from the home folder or the root."""
    try:
        return _trail(folder, os.getcwd())  # noqa: PTH109 (a string is the cheaper key)
    except (OSError, RuntimeError):  # There is no working folder, or no home.
        return folder.name


@lru_cache(maxsize=256)
def _trail(folder: Path, working: str) -> str | None:
    full = Path(working, folder).resolve()
    if is_shipped(full):
        return None
    if full.is_relative_to(working):
        return full.relative_to(working).as_posix()
    if not folder.is_absolute():
        return folder.as_posix()
    home = Path.home().resolve()
    return f"~/{full.relative_to(home).as_posix()}" if full.is_relative_to(home) else full.as_posix()
