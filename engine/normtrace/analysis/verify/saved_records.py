"""Read a saved calculation, and find the rules that it was made with."""

import json
import math
import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from normtrace.editions.folders import HEADER_FILE, locate, shipped_ids
from normtrace.editions.loader import load_rulebook
from normtrace.editions.model import Rulebook
from normtrace.errors import NormtraceError, Place, Source, refusal
from normtrace.language.parser import MAX_NESTING
from normtrace.language.text_files import read_verbatim
from normtrace.version import FORMAT
from normtrace.wording import message

Record = dict[str, Any]
MAX_BYTES = 100 * 1024 * 1024
_SHAPE = {"edition": str, "given": dict, "results": dict, "steps": list}


def read_record_file(path: Path) -> Record:
    return read_record(read_verbatim(path, MAX_BYTES), str(path))


def read_record(text: str, name: str) -> Record:
    """Only what is no record at all is refused; whatever else is wrong with one is for verifying to find."""
    text = text.lstrip("\ufeff").rstrip("\x1a")

    def unique(pairs: list[tuple[str, Any]]) -> Record:
        found: Record = {}
        for key, value in pairs:
            if key in found:  # A reader could see one value while the other is checked.
                raise refusal("duplicate", message("verify.repeated_key", file=name, key=key))
            found[key] = value
        return found

    try:
        record = json.loads(text, object_pairs_hook=unique, parse_float=_finite, parse_constant=_finite)
    except json.JSONDecodeError as error:
        place = Place(Source(name, tuple(text.split("\n"))), error.lineno, error.colno)
        raise refusal("syntax", message("verify.not_json"), place, message("verify.make_one")) from None
    except (ValueError, RecursionError):
        raise refusal("limit", message("verify.unreadable", file=name)) from None
    if _depth(record) > MAX_NESTING:
        raise refusal("limit", message("verify.unreadable", file=name))
    _check_shape(record, name)
    return dict(record)


def _finite(digits: str) -> float:
    if not math.isfinite(number := float(digits)):
        raise ValueError
    return number


def _depth(document: object) -> int:
    depth, level = 0, [document]
    while level := [p for o in level if isinstance(o, dict | list) for p in (o.values() if isinstance(o, dict) else o)]:
        depth += 1
    return depth


def _check_shape(record: Any, name: str) -> None:
    def wrong(key: str) -> NormtraceError:
        return refusal("structure", message("verify.not_a_record", file=name, key=key), hint=message("verify.make_one"))

    if not isinstance(record, dict) or "format" not in record:
        raise wrong("format")
    if record["format"] != FORMAT:
        raise refusal("format", message("errors.unknown_format", found=record["format"], known=FORMAT))
    for key, kind in _SHAPE.items():
        if not isinstance(record.get(key), kind):
            raise wrong(key)
    for index, step in enumerate(record["steps"]):
        if not isinstance(step, dict) or not isinstance(step.get("name"), str):
            raise wrong(f"steps[{index}].name")


def rulebook_of(record: Record, beside: Path | None = None) -> Rulebook:
    """The shipped edition that the record names, or its own, which is sought only if the record lies `beside` it.

    A record that was sent to a server has no folder, and so cannot make the server read one.
    """
    identity, trail = record["edition"], record.get("edition_folder")
    if not isinstance(trail, str) and identity in shipped_ids():
        return load_rulebook(locate(identity))
    namesakes, faults = [], []
    for folder in _places(trail if isinstance(trail, str) else identity, beside) if beside else ():
        try:
            rulebook = load_rulebook(folder)
        except NormtraceError as error:
            faults.append(error)
            continue
        if rulebook.fingerprint == record.get("fingerprint"):
            return rulebook
        namesakes += [rulebook] * (rulebook.header.id == identity)
    if namesakes:
        return namesakes[0]
    words = message("verify.no_edition", name=identity, folder=trail or identity)
    raise faults[0] if faults else refusal("unknown_edition", words, hint=message("verify.point_to_it"))


def _places(trail: str, beside: Path) -> Iterator[Path]:
    """From the record's folder, the working folder and those above the record; then by its bare name, as if moved."""
    trail, home = trail.replace("\\", "/"), beside.absolute()
    name = Path(trail).name
    # Opening a network path that a stranger wrote would send the user's Windows login to that host.
    ways = [name] if trail.startswith("//") or "?" in trail else [trail, name]
    if trail.startswith("~/"):
        ways[0] = os.path.expanduser("~") + trail[1:]  # noqa: PTH111 (it does not raise where there is no home)
    seen = set()
    for folder in (base / way for way in ways for base in (home, Path(), *home.parents)):
        with suppress(OSError, ValueError):
            if (folder / HEADER_FILE).is_file() and folder.resolve() not in seen:
                seen.add(folder.resolve())
                yield folder
