"""The results of one case under several editions, their changes, and their derivations row by row."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import pairwise

from normtrace.analysis.compare.causes import Cause, causes_of
from normtrace.analysis.compare.columns import Column, Named, columns_of
from normtrace.analysis.compare.pairing import Key, are_alike, key_of
from normtrace.editions.model import Declaration
from normtrace.errors import refusal
from normtrace.evaluation.case_files import Question
from normtrace.evaluation.derivation import Notice
from normtrace.evaluation.operations import apply
from normtrace.evaluation.steps import Step, in_order
from normtrace.wording import Sayable, message


@dataclass(frozen=True, eq=False)
class Change:
    """How a result differs between two editions that both give it a number. Numbers are in base units."""

    declared: Declaration
    before: Column
    after: Column
    start: Fraction
    end: Fraction

    @property
    def ratio(self) -> Fraction | None:
        return self.end / self.start if self.start else None

    @cached_property
    def causes(self) -> list[Cause]:
        return causes_of(self.before.derivation, self.after.derivation, self.declared.name)


@dataclass(frozen=True, slots=True)
class Row:
    """One name in every column; None where that edition's derivation has no such step."""

    steps: tuple[Step | None, ...]

    @property
    def present(self) -> list[Step]:
        return [step for step in self.steps if step]

    @property
    def differs(self) -> bool:
        """Whether two editions have unequal values here."""
        known = [step for step in self.present if step.is_known]
        return any(
            not are_alike(first.declared, second.declared) or apply("=", first.value, second.value) is not True
            for first, second in pairwise(known)
        )


@dataclass(frozen=True, slots=True)
class Caveat:
    """A warning with the editions that it concerns. `notice` is set for one that a calculation raised itself."""

    code: str
    words: Sayable
    editions: tuple[str, ...]
    notice: Notice | None = None


@dataclass(frozen=True, eq=False)
class Comparison:
    """With `successive`, each edition is set against the one before it, and otherwise against the first."""

    columns: tuple[Column, ...]
    successive: bool = False

    @property
    def results(self) -> list[Declaration]:
        return [step.declared for step in self.columns[0].derivation.results.values()]

    @property
    def is_complete(self) -> bool:
        return all(column.derivation.is_complete for column in self.columns)

    def steps_of(self, result: Declaration) -> list[Step]:
        index = self.results.index(result)
        return [list(column.derivation.results.values())[index] for column in self.columns]

    @cached_property
    def changes(self) -> list[Change]:
        """An edition with no value is passed over, also as the one to measure from."""
        changes = []
        for result in self.results:
            valued = [
                (column, step.value)
                for column, step in zip(self.columns, self.steps_of(result), strict=True)
                if isinstance(step.value, Fraction) and are_alike(result, step.declared) and step.name == result.name
            ]
            pairs = pairwise(valued) if self.successive else ((valued[0], later) for later in valued[1:])
            changes += [Change(result, before, after, start, end) for (before, start), (after, end) in pairs]
        return changes

    def change_in(self, result: Declaration, column: Column) -> Change | None:
        return next((c for c in self.changes if c.declared is result and c.after is column), None)

    @cached_property
    def rows(self) -> list[Row]:
        """Result by result, with a step that only a later edition has just before the next one that it shares."""
        order: list[Key] = []
        for result in self.results:
            done, part = set(order), list[Key]()
            for root in self.steps_of(result):
                keys = (key_of(step) for step in in_order([root]) if step.origin != "argument")
                part = _merged(part, [key for key in keys if key not in done])
            order += part
        steps = [{key_of(step): step for step in column.derivation.steps} for column in self.columns]
        rows = (Row(tuple(own.get(key) for own in steps)) for key in order)
        return [row for row in rows if row.present]

    @cached_property
    def caveats(self) -> list[Caveat]:
        own = (
            Caveat(notice.code, notice.words, (column.label,), notice)
            for column in self.columns
            for notice in column.derivation.notices
        )
        return merged_caveats([*self._shared_regions(), *self._foreign_inputs(), *own])

    def _shared_regions(self) -> Iterator[Caveat]:
        readers: dict[str, list[Column]] = {}
        for column in self.columns:
            for step in column.derivation.steps:
                if step.declared.on_map and step.origin == "given" and step.name not in column.apart:
                    readers.setdefault(step.name, []).append(column)
        for name, columns in readers.items():
            if len({column.rulebook.map_of(name) for column in columns}) > 1:
                labels = tuple(column.label for column in columns)
                words = message("compare.map_region", name=name, edition=labels[-1])
                yield Caveat("map_region", words, labels)

    def _foreign_inputs(self) -> Iterator[Caveat]:
        for column in self.columns:
            if names := [name for name in column.derivation.inputs.values if name in column.foreign]:
                yield Caveat("unknown_input", message("compare.unknown_input", names=names), (column.label,))

    @property
    def unused(self) -> list[str]:
        """Given names that no edition looked at."""
        answered = [column.derivation for column in self.columns if not column.refused]
        given = dict.fromkeys(name for derivation in answered for name in derivation.unused)
        return [name for name in given if not any(name in d.evaluator.consulted for d in answered)]


def merged_caveats(caveats: Iterable[Caveat]) -> list[Caveat]:
    """A warning that several editions raise stands once."""
    merged: dict[tuple[str, Sayable], Caveat] = {}
    for caveat in caveats:
        first = merged.setdefault((caveat.code, caveat.words), caveat)
        editions = tuple(dict.fromkeys(first.editions + caveat.editions))
        merged[caveat.code, caveat.words] = Caveat(first.code, first.words, editions, first.notice)
    return list(merged.values())


def _merged(order: list[Key], more: list[Key]) -> list[Key]:
    known, waiting, ahead = set(order), list[Key](), dict[Key, list[Key]]()
    for key in more:
        if key in known:
            ahead[key], waiting = waiting, []
        else:
            waiting.append(key)
    return [each for key in order for each in (*ahead.get(key, ()), key)] + waiting


def compare(question: Question, editions: Sequence[Named], *, successive: bool = False) -> Comparison:
    if len(editions) < 2:
        raise refusal("usage", message("compare.two_editions"), hint=message("compare.two_editions_hint"))
    return Comparison(tuple(columns_of(question, editions)), successive)
