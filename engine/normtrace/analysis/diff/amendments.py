"""The rules and inputs that were added, removed or changed, and the results that each change reaches."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product
from typing import TYPE_CHECKING, Literal

from normtrace.analysis.compare.columns import Named, labels_of
from normtrace.analysis.compare.pairing import are_alike, are_kin
from normtrace.analysis.diff.outlines import Spot, outline, rule_outline, spots
from normtrace.editions.model import Absent, Declaration, Rule, Rulebook, Table
from normtrace.errors import refusal
from normtrace.language.spelling import suggestion
from normtrace.language.units import ONE
from normtrace.wording import message

if TYPE_CHECKING:
    from normtrace.analysis.diff.sameness import Example

Kind = Literal["same", "changed", "added", "removed"]
KINDS: tuple[Kind, ...] = ("changed", "added", "removed", "same")


@dataclass(frozen=True, slots=True)
class RuleChange:
    """One with a `doubt` counts as changed, since it was not shown to be the same.

    `cells` are the pairs of table cells that differ, with None for one that a table lacks.
    """

    name: str
    kind: Kind
    before: Rule | None
    after: Rule | None
    doubt: Literal["unproved", "unread"] | None = None
    example: "Example | None" = None
    cells: tuple[tuple[Spot | None, Spot | None], ...] = ()
    reaches: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class InputChange:
    """`aspects` are those of type, default, range and choices that differ."""

    name: str
    kind: Kind
    before: Declaration | None
    after: Declaration | None
    aspects: tuple[str, ...]
    reaches: tuple[str, ...]


class Diff:
    """`topics` keep it to these names, or to names that begin with these words."""

    def __init__(self, before: Named, after: Named, topics: Iterable[str] = ()) -> None:
        self.labels = labels_of([before, after])
        self.before, self.after, self.topics = before[1], after[1], tuple(topics)
        self._readers = [_readers(self.before), _readers(self.after)]
        names = [*self.after.names, *self.before.names]
        for topic in self.topics:
            if not any(_is_under(name, topic) for name in names):
                raise refusal("unknown_name", message("errors.unknown_name", name=topic), hint=suggestion(topic, names))

    def _asked(self, *names: Iterable[str]) -> list[str]:
        every = dict.fromkeys(name for listed in names for name in listed)
        return [name for name in every if not self.topics or any(_is_under(name, topic) for topic in self.topics)]

    def _reaches(self, name: str) -> tuple[str, ...]:
        """The rules of the later edition that rest on a name, or that did so before; shared results first."""
        reached = {other for readers in self._readers for other in _closure([name], readers.get)}
        kept = [other for other in self.after.rules if other in reached and other != name]
        return tuple(sorted(kept, key=lambda other: not self.after.names[other].shared))

    @cached_property
    def rules(self) -> list[RuleChange]:
        changes = map(self._rule_change, self._asked(self.after.rules, self.before.rules))
        return [c if c.kind == "same" else replace(c, reaches=self._reaches(c.name)) for c in changes]

    def _rule_change(self, name: str) -> RuleChange:
        before, after = self.before.rules.get(name), self.after.rules.get(name)
        if before is None or after is None:
            return RuleChange(name, "added" if after else "removed", before, after)
        if not are_alike(self.before.names[name], self.after.names[name]):
            return RuleChange(name, "changed", before, after)
        if rule_outline(before) != rule_outline(after):
            from normtrace.analysis.diff.sameness import verdict

            found = verdict(self.before, self.after, name, _grounds(self.before, name) & _grounds(self.after, name))
            if found != "same":
                change = RuleChange(name, "changed", before, after, cells=tuple(_changed_cells(before, after)))
                return replace(change, doubt="unproved") if found == "undecided" else replace(change, example=found)
        if _is_partly_unread(before) and not are_kin(self.before, self.after):
            return RuleChange(name, "changed", before, after, "unread")
        return RuleChange(name, "same", before, after)

    @cached_property
    def inputs(self) -> list[InputChange]:
        """An input of the vocabulary is there in every edition, so only an edition's own are added and removed."""
        changes = []
        for name in self._asked(self.after.names, self.before.names):
            before, after = self.before.names.get(name), self.after.names.get(name)
            if not any(declared and declared.is_input for declared in (before, after)):
                continue
            aspects = tuple(_aspects(before, after)) if before and after else ()
            if aspects or not (before and after):
                kind: Kind = "changed" if aspects else "added" if after else "removed"
                changes.append(InputChange(name, kind, before, after, aspects, self._reaches(name)))
        return changes


def _is_under(name: str, topic: str) -> bool:
    return f"{name}.".lower().startswith(f"{topic.rstrip('.*')}.".lower())


def _readers(rulebook: Rulebook) -> dict[str, list[str]]:
    readers: dict[str, list[str]] = {}
    for rule in rulebook.rules.values():
        for name in rule.reads:
            readers.setdefault(name, []).append(rule.name)
    return readers


def _closure(start: Iterable[str], following: Callable[[str], Iterable[str] | None]) -> frozenset[str]:
    found, waiting = set[str](), list(start)
    while waiting:
        if (name := waiting.pop()) not in found:
            found.add(name)
            waiting += following(name) or ()
    return frozenset(found)


def _grounds(rulebook: Rulebook, name: str) -> frozenset[str]:
    rules = rulebook.rules
    return _closure(rules[name].reads, lambda read: rules[read].reads if read in rules else None)


def _is_partly_unread(rule: Rule) -> bool:
    """Two norms need not agree in what we have not read of either."""
    outcomes = (outcome for case in rule.cases for outcome in case.outcomes())
    return any(isinstance(outcome, Absent) and outcome.cause in ("unreadable", "not_encoded") for outcome in outcomes)


def paired_tables(before: Rule | None, after: Rule | None) -> Iterator[tuple[Table, Table]]:
    """Tables that have keys in common, the most alike first: under one condition, then over the same arguments."""
    ours, theirs = (
        [(case, case.body) for case in (rule.cases if rule else ()) if isinstance(case.body, Table)]
        for rule in (before, after)
    )
    likeness = {}
    for (old_case, old), (new_case, new) in product(ours, theirs):
        arguments = [[outline(axis.argument) for axis in table.axes] for table in (old, new)]
        if arguments[0] == arguments[1] or spots(old).keys() & spots(new).keys():
            likeness[old, new] = (outline(old_case.when) == outline(new_case.when), arguments[0] == arguments[1])
    taken: set[tuple[int, Table]] = set()
    for pair in sorted(likeness, key=likeness.__getitem__, reverse=True):
        if taken.isdisjoint(enumerate(pair)):
            taken.update(enumerate(pair))
            yield pair


def _changed_cells(before: Rule, after: Rule) -> Iterator[tuple[Spot | None, Spot | None]]:
    for tables in paired_tables(before, after):
        ours, theirs = map(spots, tables)
        pairs = dict.fromkeys((ours.get(keys), theirs.get(keys)) for keys in ours | theirs)
        yield from ((old, new) for old, new in pairs if not (old and new and _agree(old, new)))


def _agree(old: Spot, new: Spot) -> bool:
    return outline(old.outcome) == outline(new.outcome)


def _aspects(before: Declaration, after: Declaration) -> Iterator[str]:
    if not are_alike(before, after) or (before.integer, before.optional) != (after.integer, after.optional):
        yield "type"
    if before.default != after.default:
        yield "default"
    first, second = (band and replace(band, unit=ONE) for band in (before.range, after.range))
    if first != second:
        yield "range"
    if {choice.key for choice in before.choices} != {choice.key for choice in after.choices}:
        yield "choices"
