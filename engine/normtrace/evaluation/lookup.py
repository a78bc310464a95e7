"""Find a key's place on a table's axis, and interpolate."""

from bisect import bisect_left
from fractions import Fraction

from normtrace.editions.model import Axis, Known
from normtrace.evaluation.operations import apply
from normtrace.evaluation.terms import Value
from normtrace.language.irrationals import shortened


def place_of(axis: Axis, key: Known) -> tuple[tuple[int, ...], bool]:
    """The keys that hold the value, or else the two that it lies between, and which of the two it is.

    There are none outside the table. More than one that holds it is a fault of the table.
    """
    if type(key) is not Fraction:
        assert isinstance(key, str | bool)
        index = axis.index_of(key)
        return () if index is None else (index,), False
    bands = axis.bands
    if not axis.linear:
        return tuple([index for index, band in enumerate(bands) if key in band]), False
    first = bisect_left(bands, True, key=lambda band: not band.below(key))
    if first == len(bands) or bands[first].above(key):
        inside = 0 < first < len(bands) and bands[first - 1].high != bands[first].low
        return ((first - 1, first), True) if inside else ((), False)
    return (first, first + 1) if first + 1 < len(bands) and key in bands[first + 1] else (first,), False


def ends(axis: Axis, lower: int) -> tuple[Fraction, Fraction]:
    """The stretch between a key and the next."""
    start, end = axis.bands[lower].high, axis.bands[lower + 1].low
    assert start is not None and end is not None
    return start, end


def interpolated(axis: Axis, key: Value, lower: int, first: Value, second: Value) -> Value:
    start, end = ends(axis, lower)
    if type(key) is Fraction and type(first) is Fraction and type(second) is Fraction:
        # The line below in whole numbers, which reduces one fraction in place of six.
        (k, kd), (s, sd), (e, ed), (a, ad), (b, bd) = map(Fraction.as_integer_ratio, (key, start, end, first, second))
        run, span = (k * sd - s * kd) * ed, (e * sd - s * ed) * kd
        return shortened(Fraction(a * bd * span + (b * ad - a * bd) * run, ad * bd * span))
    share = apply("/", apply("-", key, start), end - start)
    return apply("+", first, apply("*", apply("-", second, first), share))
