"""Where a saved record differs from the same calculation made again."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from normtrace.analysis.verify.saved_records import Record

StepKey = tuple[str, int]
_EVIDENCE = ("rule", "checksum")
_FIRST = ("value", "status", "unit", "origin", "cites", "uses")
# These name a rule file by its place on the machine.
_FAULTS_OF_RULES = ("gap", "overlap")


@dataclass(frozen=True, slots=True)
class Difference:
    """`part` is step, result, warning, or a key of the record.

    `field` is the key that differs, or else missing, added, order or checksum. `cause` is altered, rules, version,
    or unknown where it may be either of the first two.
    """

    part: str
    name: str
    field: str
    recorded: Any = None
    recomputed: Any = None
    cause: str = "unknown"


def same(left: Any, right: Any) -> bool:
    """As JSON values: 2 is 2.0, but 1 is not true."""
    if isinstance(left, dict) and isinstance(right, dict):
        return left.keys() == right.keys() and all(same(left[key], right[key]) for key in left)
    if isinstance(left, list) and isinstance(right, list):
        return len(left) == len(right) and all(map(same, left, right))
    return isinstance(left, bool) == isinstance(right, bool) and bool(left == right)


def keyed(steps: list[Record]) -> dict[StepKey, Record]:
    """A name may stand twice, as when a step was copied."""
    counts, found = Counter[str](), {}
    for step in steps:
        found[step["name"], counts[step["name"]]] = step
        counts[step["name"]] += 1
    return found


def step_order(saved: dict[StepKey, Record], fresh: dict[StepKey, Record]) -> list[StepKey]:
    """The order of evaluation, with each step that only the record has after the one that it follows there."""
    following: dict[StepKey | None, list[StepKey]] = {}
    anchor = None
    for key in saved:
        if key in fresh:
            anchor = key
        else:
            following.setdefault(anchor, []).append(key)
    return [*following.get(None, []), *(each for key in fresh for each in (key, *following.get(key, [])))]


def between(part: str, name: str, saved: Any, fresh: Record | None) -> list[Difference]:
    """Of one step, result or margin."""
    if not isinstance(saved, dict):
        return [Difference(part, name, "missing", None, fresh and fresh.get("value"))]
    if fresh is None:
        return [Difference(part, name, "added", saved.get("value"))]
    skipped = (*_EVIDENCE, "reason") if fresh.get("cause") in _FAULTS_OF_RULES else _EVIDENCE
    return [
        Difference(part, name, key, saved.get(key), fresh.get(key))
        for key in dict.fromkeys((*_FIRST, *fresh, *saved))
        if key not in skipped and not same(saved.get(key), fresh.get(key))
    ]


def beside_steps(saved: Record, fresh: Record) -> Iterator[Difference]:
    """The results, the warnings and the lists. The order of a JSON object's keys, and what follows it, is free."""
    for name in fresh["results"] | saved["results"]:
        yield from between("result", name, saved["results"].get(name), fresh["results"].get(name))
    yield from _warnings(saved.get("warnings"), fresh["warnings"])
    for key in ("assumptions", "unused"):
        listed = saved.get(key)
        if not isinstance(listed, list) or sorted(map(str, listed)) != sorted(fresh[key]):
            yield Difference(key, "", "value", listed, fresh[key])
    if "margins" in fresh:
        listed = saved["margins"] if isinstance(saved["margins"], list) else []
        old = keyed([margin for margin in listed if isinstance(margin, dict) and isinstance(margin.get("name"), str)])
        new = keyed(fresh["margins"])
        for place in new | old:
            yield from between("margin", place[0], old.get(place), new.get(place))


def _warnings(saved: Any, fresh: list[Record]) -> Iterator[Difference]:
    left = list(saved) if isinstance(saved, list) else []
    for warning in fresh:
        index = next((index for index, other in enumerate(left) if same(warning, other)), None)
        if index is None:
            yield Difference("warning", warning["code"], "missing", None, warning["message"])
        else:
            del left[index]
    for other in left:
        fields = other if isinstance(other, dict) else {"message": other}
        yield Difference("warning", str(fields.get("code", "")), "added", fields.get("message"))
