"""State, in the rule language itself, when a case is taken and when a table's key falls somewhere."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import pairwise

from normtrace.editions.model import Axis, Case, Rule
from normtrace.language import syntax
from normtrace.language.grids import Band
from normtrace.language.syntax import Node


def all_of(*parts: Node) -> Node:
    return syntax.Logic("and", parts) if parts else syntax.Truth(True)


def any_of(*parts: Node) -> Node:
    return syntax.Logic("or", parts) if parts else syntax.Truth(False)


def no_case(rule: Rule) -> Node:
    return all_of(*(syntax.Not(case.when.expression) for case in rule.cases if case.when))


def taken(rule: Rule, case: Case) -> Node:
    return case.when.expression if case.when else no_case(rule)


def two_of(*parts: Node) -> Node:
    """At least two hold: both in one half, or one in each. Listing the pairs would be far longer."""
    if len(parts) < 2:
        return syntax.Truth(False)
    first, second = parts[: len(parts) // 2], parts[len(parts) // 2 :]
    return any_of(two_of(*first), two_of(*second), all_of(any_of(*first), any_of(*second)))


def in_band(axis: Axis, band: Band) -> Node:
    ends = ((band.low, "≥" if band.low_included else ">"), (band.high, "≤" if band.high_included else "<"))
    key = axis.argument.expression
    return all_of(*(syntax.Comparison((key, syntax.Number(end, "")), (sign,)) for end, sign in ends if end is not None))


def on_axis(axis: Axis) -> Node:
    """The key is one that the axis has a value for."""
    key = axis.argument.expression
    if axis.bands:
        return any_of(
            *(in_band(axis, band) for band in [*axis.bands, *(hole for _, hole in holes(axis) if axis.linear)])
        )
    if () in axis.options:
        return syntax.Comparison((key, key), ("=",))
    options = [option for listed in axis.options for option in listed]
    return syntax.Member(key, tuple(syntax.Word(o) if isinstance(o, str) else syntax.Truth(o) for o in options))


def _start(band: Band) -> tuple[bool, Fraction, bool]:
    return band.low is not None, band.low or Fraction(0), not band.low_included


def _end(band: Band) -> tuple[bool, Fraction, bool]:
    return band.high is None, band.high or Fraction(0), band.high_included


def _is_empty(band: Band) -> bool:
    if band.low is None or band.high is None:
        return False
    return band.low > band.high or (band.low == band.high and not (band.low_included and band.high_included))


def holes(axis: Axis) -> Iterator[tuple[tuple[int, int], Band]]:
    """Each stretch between the keys that none holds, with the keys below and above it."""
    order = sorted(range(len(axis.bands)), key=lambda index: _start(axis.bands[index]))
    farthest = order[0] if order else 0
    for lower, upper in pairwise(order):
        farthest = max(farthest, lower, key=lambda index: _end(axis.bands[index]))
        below, above = axis.bands[farthest], axis.bands[upper]
        hole = Band(below.high, above.low, axis.unit, not below.high_included, not above.low_included)
        if below.high is not None and above.low is not None and not _is_empty(hole):
            yield (farthest, upper), hole


def shared_stretches(axis: Axis) -> Iterator[tuple[tuple[int, int], Band]]:
    """Each pair of keys that hold the same numbers, with those numbers."""
    order = sorted(range(len(axis.bands)), key=lambda index: _start(axis.bands[index]))
    for position, lower in enumerate(order):
        for later in range(position + 1, len(order)):
            start = axis.bands[upper := order[later]]
            end = min(axis.bands[lower], start, key=_end)
            shared = Band(start.low, end.high, axis.unit, start.low_included, end.high_included)
            if _is_empty(shared):
                break
            yield (lower, upper), shared
