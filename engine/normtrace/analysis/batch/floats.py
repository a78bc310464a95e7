"""Columns of floats that know how far they may be from the exact numbers.

An operation that can go wrong in floats also returns its doubts: the rows that only exact arithmetic can decide.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache, reduce
from typing import Any

import numpy as np

ROUNDING = 2.0**-52
WORST_ERROR = 1e-11
_SLIGHT_ERROR = 1e-13
_MOST_WHOLE = 1e14
# A truth is one of these, so that `and` is the least and `or` the greatest.
NO, UNKNOWN, YES = np.uint8(0), np.uint8(1), np.uint8(2)
Rows = Any  # A mask of rows, or one truth for them all.
NONE: Rows = np.False_
_ONE = Fraction(1)


@dataclass(frozen=True, slots=True)
class Floats:
    """`values` times `scale`, with NaN for no value. `values` and their relative `error` may be one for all rows.

    In a `decimal` column each float stands for its shortest decimal, so such floats compare as the exact numbers do.
    """

    values: Any
    error: Any = ROUNDING
    decimal: bool = False
    scale: Fraction = _ONE
    constant: bool = False

    def scaled_to(self, scale: Fraction) -> "Floats":
        if self.constant:
            number = self.scale / scale
            return Floats(np.float64(number), ROUNDING, is_decimal(number), scale)
        if self.scale == scale:
            return self
        return Floats(self.values * float(self.scale / scale), self.error + ROUNDING, False, scale)


NOTHING = Floats(np.float64("nan"), decimal=True)


def constant(number: Fraction) -> Floats:
    """A constant lives in the scale, where it stays exact."""
    return Floats(np.float64(1), 0.0, True, number, constant=True)


@lru_cache(maxsize=4096)
def is_decimal(number: Fraction) -> bool:
    return Decimal(repr(float(number))) == number


def aligned(parts: Sequence[Floats]) -> list[Floats]:
    """All in one positive scale: that of the first column among them."""
    scale = next((abs(part.scale) for part in parts if np.ndim(part.values)), _ONE)
    return [
        replace(part, values=-part.values, scale=scale)
        if part.scale == -scale and not part.constant
        else part.scaled_to(scale)
        for part in parts
    ]


def product(left: Floats, right: Floats) -> Floats:
    scale = left.scale * right.scale
    if left.constant or right.constant:
        other = right if left.constant else left
        return replace(other, scale=scale) if scale or other.constant else Floats(other.values * 0, decimal=True)
    return Floats(left.values * right.values, left.error + right.error + ROUNDING, False, scale)


def total(left: Floats, right: Floats, spread: float = np.inf) -> tuple[Floats, Rows]:
    """`spread`, where it is known, bounds how many times the terms exceed their sum."""
    left, right = aligned([left, right])
    values = left.values + right.values
    if np.max(bound := spread * (left.error + right.error + ROUNDING)) < _SLIGHT_ERROR:
        return Floats(values, bound, False, left.scale), NONE
    if _is_whole(left) and _is_whole(right):  # Sizes are often whole metres, and their difference a threshold.
        return Floats(values, ROUNDING, True, left.scale), NONE
    error = (np.abs(left.values) * left.error + np.abs(right.values) * right.error) / np.abs(values)
    if left.decimal and right.decimal:
        error = np.where(values == 0, 0, error)
    return _bounded(values, error, left.scale)


def _is_whole(number: Floats) -> bool:
    return (
        number.decimal and not ((number.values > np.floor(number.values)) | (np.abs(number.values) > _MOST_WHOLE)).any()
    )


def _bounded(values: Any, error: Any, scale: Fraction = _ONE) -> tuple[Floats, Rows]:
    """Rows that have lost too many digits are doubtful. An error of NaN is that of an exact zero, or of no value."""
    worst = np.fmax.reduce(error, axis=None, initial=0)
    if worst < _SLIGHT_ERROR:
        return Floats(values, worst + 2 * ROUNDING, False, scale), NONE
    return Floats(values, np.fmin(np.fmax(error, 0), 1) + 2 * ROUNDING, False, scale), error > WORST_ERROR


def power(base: Floats, exponent: Floats) -> tuple[Floats, Rows]:
    if exponent.constant and exponent.scale == -1 and base.scale:
        if base.constant:
            return constant(1 / base.scale), NONE
        return Floats(_finite(1 / base.values), base.error + ROUNDING, False, 1 / base.scale), NONE
    varies = not exponent.constant
    base, exponent = base.scaled_to(_ONE), exponent.scaled_to(_ONE)
    # NumPy takes NaN to the power 0, and 1 to the power NaN, for 1.
    values = _finite(base.values**exponent.values) + 0 * (base.values + exponent.values)
    spread = np.abs(exponent.values) * (base.error + np.abs(np.log(np.abs(base.values))) * exponent.error)
    result, doubts = _bounded(values, np.where(base.values == 0, 0, spread + ROUNDING))
    return result, doubts | (base.values <= 0) if varies or not exponent.decimal else doubts


def _finite(values: Any) -> Any:
    infinite = np.isinf(values)
    return np.where(infinite, np.nan, values) if infinite.any() else values


def mapped(function: Callable[[Any], Any], slope: Callable[[Any], Any], argument: Floats) -> tuple[Floats, Rows]:
    argument = argument.scaled_to(_ONE)
    values = _finite(function(argument.values))
    return _bounded(values, np.abs(slope(argument.values) * argument.values / values) * argument.error + ROUNDING)


def whole(function: Callable[[Any], Any], argument: Floats) -> tuple[Floats, Rows]:
    argument = argument.scaled_to(_ONE)
    doubts = NONE if argument.decimal else near(argument, np.rint(argument.values), ROUNDING)
    return Floats(function(argument.values), decimal=True), doubts | (np.abs(argument.values) > 1 / ROUNDING)


def extreme(function: Callable[[Any, Any], Any], parts: Sequence[Floats]) -> Floats:
    parts = aligned(parts)
    values, error = reduce(function, [p.values for p in parts]), reduce(np.maximum, [p.error for p in parts])
    return Floats(values, error, all(part.decimal for part in parts), parts[0].scale)


def near(number: Floats, other: Any, error: Any) -> Rows:
    return np.abs(number.values - other) < np.abs(number.values) * (4 * (number.error + error))


def compared(relation: Callable[[Any, Any], Any], left: Floats, right: Floats) -> tuple[Any, Rows]:
    left, right = aligned([left, right])
    truth = relation(left.values, right.values).view(np.uint8) * YES
    absent = np.isnan(left.values + right.values)
    doubts = NONE if left.decimal and right.decimal else near(left, right.values, right.error)
    return np.where(absent, UNKNOWN, truth) if absent.any() else truth, doubts


def chosen(rest: Floats, options: Sequence[tuple[Rows, Floats]]) -> Floats:
    """Each option in its rows, and `rest` in the others."""
    rest, *parts = aligned([rest, *(option for _, option in options)])
    values, error = rest.values, rest.error
    for (rows, _), part in zip(options, parts, strict=True):
        values = np.where(rows, part.values, values)
        apart = np.ndim(error) or np.ndim(part.error)
        error = np.where(rows, part.error, error) if apart else max(error, part.error)
    return Floats(values, error, all(part.decimal for part in (rest, *parts)), rest.scale)


def as_floats(value: Any) -> Floats:
    return value if isinstance(value, Floats) else Floats(np.array([0, np.nan, 1]).take(value), decimal=True)


def as_truths(value: Any) -> Any:
    if not isinstance(value, Floats):
        return value
    return np.where(np.isnan(value.values), UNKNOWN, np.where(value.values == 1, YES, NO))
