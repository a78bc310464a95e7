"""Cut the range of one input into stretches, along each of which a calculation keeps to one way."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

from normtrace.analysis.solve.roots import Point, zeros
from normtrace.analysis.solve.thresholds import Trace
from normtrace.editions.checker import unknown_name
from normtrace.editions.model import Declaration, Known, Records, Rulebook
from normtrace.errors import NormtraceError, Problem, refusal
from normtrace.evaluation.evaluator import Evaluator
from normtrace.evaluation.inputs import resolve
from normtrace.evaluation.steps import record_name
from normtrace.evaluation.terms import Need, Open, Value
from normtrace.wording import message

MAX_STRETCHES = 2000


class TooManyStretches(NormtraceError):
    """As when `floor` is taken of an input with a wide range."""


@dataclass(frozen=True, slots=True)
class Stretch:
    """An absent end is unbounded. `searched` says that a numeric search, not algebra, found nothing to change in it."""

    low: Point | None
    high: Point | None
    low_included: bool = False
    high_included: bool = False
    searched: bool = False

    @property
    def ends(self) -> tuple[Fraction | None, Fraction | None]:
        return self.low.value if self.low else None, self.high.value if self.high else None

    @property
    def is_point(self) -> bool:
        return self.low is not None and self.low == self.high

    @property
    def sample(self) -> Fraction:
        """A value in it: a small and round one, for it may be printed, and a large one may overflow."""
        low, high = self.ends
        if (low is None or low < 0) and (high is None or high > 0):
            return Fraction(0)
        if low is None or low < 0:
            assert high is not None
            return high if self.high_included else -_past(-high, None if low is None else -low)
        return low if self.low_included else _past(low, high)


def _past(start: Fraction, end: Fraction | None) -> Fraction:
    step = Fraction(1)
    while end is not None and (start // step + 2) * step > end:
        step /= 10
    nearest = (start // step + 1) * step
    return nearest if nearest - start > step / 1000 else nearest + step / 2


def spot(point: Point) -> Stretch:
    return Stretch(point, point, True, True)


class Sweep:
    """One name of a case, or one field of a record, set free while the rest stays as given."""

    def __init__(
        self, rulebook: Rulebook, given: Mapping[str, Known | Records], declared: Declaration, record: int | None = None
    ) -> None:
        self.rulebook, self.given, self.declared, self.record = rulebook, given, declared, record
        self.name = record_name(declared, record)
        self.unknown = Open("symbol", (), (Need(self.name, declared.name),), 1, declared)

    @classmethod
    def named(cls, rulebook: Rulebook, given: Mapping[str, Known | Records], name: str) -> "Sweep":
        indexed = re.fullmatch(r"(.+)\[([0-9]{1,6})\](\..+)", name)
        declared = resolve(rulebook, indexed[1] + indexed[3] if indexed else name)
        records = given.get(declared.record_of or "")
        if indexed and not (isinstance(records, tuple) and 0 < int(indexed[2]) <= len(records)):
            raise unknown_name(name, {})
        if declared.record_of and not indexed:
            raise refusal("usage", message("solve.which_record", name=name, example=record_name(declared, 0)))
        return cls(rulebook, given, declared, int(indexed[2]) - 1 if indexed else None)

    def at(self, value: Known | Open) -> Evaluator:
        """The case with the input at a value; at `unknown`, all that rests on it stays open."""
        given: dict[str, Any] = dict(self.given)
        if self.declared.record_of is None:
            given[self.declared.name] = value
        else:
            given[self.declared.record_of] = tuple(
                fields | {self.declared.name: value} if index == self.record else fields
                for index, fields in enumerate(given[self.declared.record_of])
            )
        return Evaluator(self.rulebook, given)

    @property
    def whole(self) -> Stretch:
        """The input's range."""
        band = self.declared.range
        if band is None:
            return Stretch(None, None)
        low, high = (None if end is None else Point(end) for end in (band.low, band.high))
        return Stretch(low, high, bool(low) and band.low_included, bool(high) and band.high_included)

    def stretches(self, terms: Sequence[Value], within: Stretch, *, downward: bool = False) -> Iterator[Stretch]:
        """Single points and the open stretches between them, each cut only when it is reached."""
        waiting, order = [within], 1 if downward else -1
        for _ in range(MAX_STRETCHES * 2):
            if not waiting:
                return
            stretch = waiting.pop()
            allowed = self._narrowed(stretch)
            if allowed is None:
                continue
            cuts, searched = ([], False) if allowed.is_point else self._cuts(terms, stretch)
            searched = searched or stretch.searched
            if cuts:
                waiting += list(_parted(replace(stretch, searched=searched), cuts))[::order]
            else:
                yield replace(allowed, searched=searched)
        hint = message("solve.narrow", name=self.name)
        words = message("solve.too_many", name=self.name, limit=MAX_STRETCHES)
        raise TooManyStretches(Problem("limit", words, hint=hint))

    def _narrowed(self, stretch: Stretch) -> Stretch | None:
        """Nothing if it holds no value that the input may take; for a whole number, from its first to its last."""
        low, high = stretch.ends
        if self.declared.integer:
            unit = self.declared.unit.scale
            if low is not None:
                low = unit * (math.ceil(low / unit) if stretch.low_included else math.floor(low / unit) + 1)
            if high is not None:
                high = unit * (math.floor(high / unit) if stretch.high_included else math.ceil(high / unit) - 1)
            first, last = (None if end is None else Point(end) for end in (low, high))
            stretch = Stretch(first, last, bool(first), bool(last), stretch.searched)
        closed = stretch.low_included and stretch.high_included
        return stretch if low is None or high is None or low < high or (low == high and closed) else None

    def _cuts(self, terms: Sequence[Value], stretch: Stretch) -> tuple[list[Point], bool]:
        if stretch.low_included or stretch.high_included:
            ends = ((stretch.low, stretch.low_included), (stretch.high, stretch.high_included))
            return [end for end, included in ends if end and included], False
        low, high = stretch.ends
        trace, searched = Trace(self.unknown, stretch.sample), False
        for term in terms:
            trace.follow(term)
        for threshold in trace.thresholds:
            points, by_search = zeros(threshold, self.unknown, self.declared.unit.scale, low, high, stretch.sample)
            searched = searched or by_search
            if points:
                return points, searched
        return [], searched


def _parted(stretch: Stretch, cuts: list[Point]) -> Iterator[Stretch]:
    rest = stretch
    for cut in cuts:
        yield replace(rest, high=cut, high_included=False)
        yield spot(cut)
        rest = replace(rest, low=cut, low_included=False)
    yield rest
