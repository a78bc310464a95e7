"""Find a key's place on a table's axis, and interpolate."""

from bisect import bisect_left
from fractions import Fraction

from normtrace.editions.model import Axis, Known
from normtrace.evaluation.operations import apply
from normtrace.evaluation.terms import Value


def holding(axis: Axis, key: Known) -> tuple[int, ...]:
    """The keys that hold the value. More than one is a fault of the table."""
    if not isinstance(key, Fraction):
        index = axis.index_of(key)
        return () if index is None else (index,)
    bands = axis.bands
    first = _first_not_below(axis, key) if axis.linear else 0
    return tuple(i for i in range(first, min(first + 2, len(bands)) if axis.linear else len(bands)) if key in bands[i])


def neighbours(axis: Axis, key: Known) -> tuple[int, ...]:
    """The two keys to interpolate between, for a value that no key holds; none outside the table."""
    if not axis.linear or not isinstance(key, Fraction):
        return ()
    upper = _first_not_below(axis, key)
    return (upper - 1, upper) if 0 < upper < len(axis.bands) else ()


def _first_not_below(axis: Axis, key: Fraction) -> int:
    return bisect_left(axis.bands, True, key=lambda band: not band.below(key))


def ends(axis: Axis, lower: int) -> tuple[Fraction, Fraction]:
    """The stretch between a key and the next."""
    start, end = axis.bands[lower].high, axis.bands[lower + 1].low
    assert start is not None and end is not None
    return start, end


def interpolated(axis: Axis, key: Value, lower: int, first: Value, second: Value) -> Value:
    start, end = ends(axis, lower)
    share = apply("/", apply("-", key, start), end - start)
    return apply("+", first, apply("*", apply("-", second, first), share))
