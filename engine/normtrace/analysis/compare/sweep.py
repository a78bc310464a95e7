"""Compare editions along one input, and find where their lines cross."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import combinations, pairwise

from normtrace.analysis.compare.columns import Column, declaration_of, refuse_if_none_answers
from normtrace.analysis.compare.comparison import Caveat, Comparison, merged_caveats
from normtrace.analysis.compare.pairing import are_alike
from normtrace.editions.model import Declaration, Known
from normtrace.editions.values import read_value
from normtrace.errors import NormtraceError, refusal
from normtrace.evaluation.inputs import Typed
from normtrace.evaluation.steps import plain
from normtrace.language.irrationals import agree
from normtrace.language.numbers import figure
from normtrace.wording import message

MOST_POINTS = 1000
_ROWS = 20
_SAMPLES = 100
_HALVINGS = 36
_BARE = re.compile(r"[-−+\d.,\s]+")
_JUMP = Fraction(1, 10**6)


@dataclass(frozen=True, slots=True)
class Crossing:
    """Where two editions change places. `above` gives more just past it; at a `jump` the lines do not meet."""

    result: Declaration
    above: str
    below: str
    at: Fraction
    value: Fraction
    jump: bool


class Sweep:
    """`points` are the rows of its table; `is_continuous` says that the input takes the values between them too."""

    def __init__(self, case: Comparison, name: str, declared: Declaration, points: list[Known], ranged: bool) -> None:
        self.case, self.name, self.declared, self.points = case, name, declared, points
        self.is_continuous = ranged and declared.kind == "number" and not declared.integer
        self._worked: dict[tuple[Column, Known], Column] = {}

    def _column_at(self, column: Column, point: Known) -> Column:
        if (column, point) not in self._worked:
            scale = declaration_of(column.rulebook, self.name).unit.scale
            typed = Typed(self.name, point / scale if isinstance(point, Fraction) else point)
            self._worked[column, point] = column.with_input(typed)
        return self._worked[column, point]

    def at(self, point: Known) -> Comparison:
        return Comparison(tuple(self._column_at(column, point) for column in self.case.columns), self.case.successive)

    @cached_property
    def rows(self) -> list[Comparison]:
        return [self.at(point) for point in self.points]

    @property
    def has_own_point(self) -> bool:
        """Whether the case gives the input a value of its own, at which its causes are worth showing."""
        steps = (step for column in self.case.columns for step in column.derivation.steps)
        return any(step.name == self.name and step.origin == "given" for step in steps)

    @property
    def shown(self) -> list[Comparison]:
        return [self.case, *self.rows] if self.has_own_point else self.rows

    @property
    def is_complete(self) -> bool:
        return all(comparison.is_complete for comparison in self.shown)

    def is_flat(self, result: Declaration) -> bool:
        """Whether each edition gives the result the case's own value, or none, all the way."""
        rows = ([plain(step.declared, step.value) for step in row.steps_of(result)] for row in (self.case, *self.rows))
        return len(set(map(tuple, rows))) == 1

    @cached_property
    def caveats(self) -> list[Caveat]:
        found = merged_caveats(caveat for comparison in self.shown for caveat in comparison.caveats)
        if self.is_complete and all(self.declared.name in row.unused for row in self.rows):
            labels = tuple(column.label for column in self.case.columns)
            found.insert(0, Caveat("unused", message("compare.sweep_unused", name=self.name), labels))
        return found

    @cached_property
    def samples(self) -> list[Fraction]:
        """The points of the table, and enough between them to draw the lines."""
        points = sorted(point for point in self.points if isinstance(point, Fraction))
        if not self.is_continuous:
            return points
        parts = math.ceil(_SAMPLES / (len(points) - 1))
        inner = (a + (b - a) * i / parts for a, b in pairwise(points) for i in range(parts))
        return [*inner, points[-1]]

    def value(self, result: Declaration, column: Column, point: Known) -> Fraction | None:
        step = self._column_at(column, point).derivation.results.get(result.name)
        return step.value if step and isinstance(step.value, Fraction) and are_alike(result, step.declared) else None

    @cached_property
    def crossings(self) -> list[Crossing]:
        pairs = list(combinations(self.case.columns, 2))
        return [
            crossing
            for result in self.case.results
            for crossing in sorted((c for pair in pairs for c in self._crossings(result, *pair)), key=lambda c: c.at)
        ]

    def _lead(self, result: Declaration, first: Column, second: Column, point: Fraction) -> Fraction | None:
        ours, theirs = self.value(result, first, point), self.value(result, second, point)
        if ours is None or theirs is None:
            return None
        return Fraction(0) if agree(ours, theirs) else ours - theirs

    def _crossings(self, result: Declaration, first: Column, second: Column) -> Iterator[Crossing]:
        """Lines that only touch do not cross, and nor do those with a stretch of no value between."""
        last: tuple[Fraction, Fraction] | None = None
        for point in self.samples:
            lead = self._lead(result, first, second, point)
            if lead and last and lead * last[1] < 0:
                above, below = (first, second) if lead > 0 else (second, first)
                if crossing := self._narrowed(result, above, below, last[0], point):
                    yield crossing
            last = (point, lead) if lead else None if lead is None else last

    def _narrowed(
        self, result: Declaration, above: Column, below: Column, low: Fraction, high: Fraction
    ) -> Crossing | None:
        span = (self._lead(result, above, below, high) or 0) - (self._lead(result, above, below, low) or 0)
        for _ in range(_HALVINGS if self.is_continuous else 0):
            middle = (low + high) / 2
            lead = self._lead(result, above, below, middle)
            if lead is None:
                return None
            low, high = (middle, high) if lead < 0 else (low, middle)
        value, lead = self.value(result, above, high), self._lead(result, above, below, high)
        assert value is not None and lead is not None
        jump = max(lead, -(self._lead(result, above, below, low) or 0)) > span * _JUMP
        scale = self.declared.unit.scale
        at = Fraction(figure(high / scale, 9)) * scale if self.is_continuous else high
        return Crossing(result, above.label, below.label, at, value, jump)


def sweep(case: Comparison, over: str, step: str | None = None) -> Sweep:
    """`over` is `name=from..to`, `name=a;b;c`, or the bare name of a choice."""
    name, _, values = (part.strip() for part in over.partition("="))
    declared = declaration_of(case.columns[0].rulebook, name)
    name = name if "[" in name else declared.name
    ends = re.split(r"\.{2,3}|…", values)
    if declared.kind == "list" or len(ends) > 2:
        raise _misread(over)
    if step is not None and (len(ends) == 1 or declared.kind != "number"):
        raise refusal("usage", message("compare.step_alone"))
    if len(ends) == 2:
        points = _range(declared, ends[0], ends[1], step)
    elif values:
        _limit(values.count(";") + 1)
        points = list(dict.fromkeys(read_value(declared, typed) for typed in values.split(";")))
    else:
        points = [False, True] if declared.kind == "truth" else [choice.key for choice in declared.choices]
    if len(points) < 2:
        raise _misread(over)
    found = Sweep(case, name, declared, points, len(ends) == 2)
    refuse_if_none_answers(found.at(points[0]).columns)
    return found


def _misread(over: str) -> NormtraceError:
    return refusal("usage", message("compare.bad_sweep", typed=over[:60]), hint=message("compare.bad_sweep_hint"))


def _limit(count: int) -> None:
    if count > MOST_POINTS:
        raise refusal("limit", message("compare.too_many_points", limit=MOST_POINTS))


def _range(declared: Declaration, first: str, last: str, step: str | None) -> list[Known]:
    # In `50..200 kgf/m2` the unit is that of both ends, and of a bare step.
    unit = re.fullmatch(r"\s*[-−+]?[\d.,]++(?:[eE][-+]?\d+)?+\s*([^\d:/.,\s].*)", last)
    if unit and declared.kind == "number":
        first += unit[1] if _BARE.fullmatch(first) else ""
        step = step + unit[1] if step and _BARE.fullmatch(step) else step
    start, end = read_value(declared, first), read_value(declared, last)
    if isinstance(start, Fraction) and isinstance(end, Fraction):
        return [*_numbers(declared, min(start, end), max(start, end), step)] if start != end else []
    keys: list[Known] = [choice.key for choice in declared.choices]
    if start not in keys:
        return []
    low, high = sorted((keys.index(start), keys.index(end)))
    return keys[low : high + 1]


def _numbers(declared: Declaration, low: Fraction, high: Fraction, typed_step: str | None) -> list[Fraction]:
    """Both ends, and round numbers between them unless the user chose the step."""
    if typed_step is None:
        step = _round_step((high - low) / declared.unit.scale / _ROWS, declared.integer) * declared.unit.scale
        start = low // step * step
    else:
        size = Declaration("--step", declared.origin, declared.title, unit=declared.unit, integer=declared.integer)
        typed = read_value(size, typed_step)
        if not isinstance(typed, Fraction) or typed <= 0:
            raise refusal("usage", message("compare.bad_step"))
        start, step = low, typed
    count = math.ceil((high - start) / step)
    _limit(count + 1)
    return [low, *(start + step * index for index in range(1, count)), high]


def _round_step(least: Fraction, whole: bool) -> Fraction:
    power = Fraction(10) ** (len(str(least.numerator)) - len(str(least.denominator)) - 1)
    step = next(power * times for times in (1, 2, 5, 10, 20, 50, 100) if power * times >= least)
    return max(step, Fraction(1)) if whole else step
