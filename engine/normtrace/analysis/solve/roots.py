"""Where a smooth formula of one input is zero: by algebra where it can be, else by a bracketed search."""

from collections.abc import Callable
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import pairwise
from typing import Any

from normtrace.analysis.solve.thresholds import Trace
from normtrace.evaluation.terms import Open
from normtrace.language.irrationals import agree, simplest

_EVEN_SAMPLES = 128
_DECADES = range(-9, 13)
_HALVINGS = 170
_Curve = Callable[[Fraction], Fraction | None]


@dataclass(frozen=True, slots=True)
class Point:
    """A value of the input in base units. `form` is the same for SymPy, in the input's unit, where it is short."""

    value: Fraction
    form: Any = field(default=None, compare=False)
    searched: bool = field(default=False, compare=False)


def zeros(
    formula: Open, unknown: Open, scale: Fraction, low: Fraction | None, high: Fraction | None, sample: Fraction
) -> tuple[list[Point], bool]:
    """The zeros strictly between the ends in ascending order, and whether they had to be searched for."""
    from normtrace.analysis.solve import algebra

    try:
        found, searched = [Point(*zero) for zero in algebra.exact_zeros(formula, scale, low, high)], False
    except algebra.TooHard:

        def curve(x: Fraction) -> Fraction | None:
            value = Trace(unknown, x).follow(formula)
            return value if isinstance(value, Fraction) else None

        found, searched = [Point(simplest(x), searched=True) for x in _search(curve, _grid(low, high, sample))], True
    inside: list[Point] = []
    for point in sorted(found, key=lambda point: point.value):
        if _before(inside[-1].value if inside else low, point.value) and _before(point.value, high):
            inside.append(point)
    return inside, searched


def _before(left: Fraction | None, right: Fraction | None) -> bool:
    return left is None or right is None or (left < right and not agree(left, right))


def _grid(low: Fraction | None, high: Fraction | None, sample: Fraction) -> list[Fraction]:
    """Even steps, and steps that grow from each end: a range spans orders of magnitude, and an end may be a pole."""
    reach = Fraction(10) ** _DECADES[-1]
    start, end = sample - reach if low is None else low, sample + reach if high is None else high
    points = {start + (end - start) * index / _EVEN_SAMPLES for index in range(1, _EVEN_SAMPLES)} | {sample}
    offsets = [step * Fraction(10) ** decade for decade in _DECADES for step in (1, Fraction(3, 2), 2, 3, 5, 7)]
    for origin in (sample if low is None else low, sample if high is None else high):
        points.update(origin + sign * offset for offset in offsets for sign in (1, -1))
    return sorted(point for point in points if start < point < end)


def _search(curve: _Curve, grid: list[Fraction]) -> list[Fraction]:
    samples = [(x, y) for x in grid if (y := curve(x)) is not None]
    if not any(y for _, y in samples):
        return []
    for (left, a), (_, b), (right, c) in zip(samples[:], samples[1:], samples[2:], strict=False):
        if a * b > 0 and b * c > 0 and abs(b) < min(abs(a), abs(c)):
            samples += _dip(curve, left, right, 1 if b > 0 else -1)
    samples.sort()
    crossings = [_bisected(curve, left, right, a > 0) for (left, a), (right, b) in pairwise(samples) if a * b < 0]
    return crossings + [x for x, y in samples if not y]


def _dip(curve: _Curve, left: Fraction, right: Fraction, sign: int) -> list[tuple[Fraction, Fraction]]:
    """Where samples turn back before reaching zero, two zeros may lie between them; look for a point between those."""
    for _ in range(_HALVINGS // 3):
        first, second = left + (right - left) * 3 / 8, left + (right - left) * 5 / 8
        a, b = curve(first), curve(second)
        if a is None or b is None:
            break
        if min(a * sign, b * sign) <= 0:
            return [(first, a), (second, b)]
        left, right = (left, second) if a * sign < b * sign else (first, right)
    return []


def _bisected(curve: _Curve, left: Fraction, right: Fraction, falls: bool) -> Fraction:
    if left < 0 < right and curve(Fraction(0)) == 0:
        return Fraction(0)
    for _ in range(_HALVINGS):
        middle = (left + right) / 2
        if not (value := curve(middle)):
            break
        left, right = (middle, right) if (value > 0) == falls else (left, middle)
    return middle
