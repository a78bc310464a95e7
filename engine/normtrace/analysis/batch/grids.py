"""A table laid out for looking up a whole column at once."""

from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from itertools import pairwise
from typing import Any

import numpy as np
import sympy

from normtrace.analysis.batch.distinct import Array
from normtrace.analysis.batch.floats import NONE, ROUNDING, Floats, Rows, aligned, is_decimal, near
from normtrace.analysis.batch.forms import minus, plus, times
from normtrace.editions.model import Axis
from normtrace.evaluation import lookup
from normtrace.evaluation.symbolic import NO_VALUE, Expression, Lookup, rational

_FEW_EDGES = 40


@dataclass(frozen=True, slots=True)
class Grid:
    """A place is a stretch of each of `keys`, the last running fastest. Place 0 along a key is for no key at all.

    A place's value is `base + slope * key`, in the last key, or else the one of `formulas` that `kinds` numbers.
    Kind 0 is a plain number; each other kind has its own formula, or its own reason for having no value.
    The sum magnifies a relative error at most `spread` times, which is infinite if a slope runs down to zero.
    """

    keys: tuple[tuple[Axis, Expression], ...]
    base: Array
    slope: Array | None
    kinds: Array
    formulas: dict[int, Expression]
    decimal: bool
    spread: float

    @property
    def search(self) -> tuple[object, ...]:
        """Equal for tables that have each row in the same place, so that one search serves them."""
        return tuple((edges_of(axis) if axis.bands else axis.options, key) for axis, key in self.keys)


@dataclass(frozen=True, slots=True)
class _Line:
    base: Fraction
    slope: Fraction = Fraction(0)
    spread: float = 1


@dataclass(frozen=True, eq=False)
class Edges:
    """The ends of an axis's bands. Axes with the same ones share this object, and so one search."""

    numbers: tuple[Fraction, ...]


_shared_edges = lru_cache(maxsize=1024)(Edges)


@lru_cache(maxsize=1024)
def edges_of(axis: Axis) -> Edges:
    return _shared_edges(
        tuple(sorted({end for band in axis.bands for end in (band.low, band.high) if end is not None}))
    )


@lru_cache(maxsize=1024)
def _marks(edges: Edges, scale: Fraction) -> tuple[Array, bool]:
    exact = [edge / scale for edge in edges.numbers]
    return np.array([-np.inf, *map(float, exact), np.inf]), all(map(is_decimal, exact))


def places_along(axis: Axis) -> int:
    return 2 * len(edges_of(axis).numbers) + 2 if axis.bands else len(axis.options) + 2


def located(edges: Edges, key: Floats) -> tuple[Array, Rows]:
    """The place of each number: 1 below the first edge, 2 on it, 3 between it and the next, and so on."""
    (key,) = aligned([key])
    (marks, decimal), values = _marks(edges, key.scale), np.atleast_1d(key.values)
    if len(marks) > _FEW_EDGES:
        passed = np.searchsorted(marks[1:-1], values)
    else:  # Counting has no branches to mispredict, and is several times faster than a search.
        count = np.zeros(len(values), np.uint8)
        for mark in marks[1:-1]:
            count += (values > mark).view(np.uint8)
        passed = count.astype(np.intp)
    above = marks[1:].take(passed, mode="clip")
    places = 2 * passed
    places += (values == above).view(np.uint8) + 1
    if (absent := np.isnan(values)).any():
        places[absent] = 0
    if key.decimal and decimal:
        return places, NONE
    return places, near(key, above, ROUNDING) | near(key, marks.take(passed), ROUNDING)


def grid_of(table: Expression) -> Grid:
    keys, cells = [(table.axis, table.args[0])], _cells(table)
    inner = [cell for cell in cells if cell is not NO_VALUE]
    if inner and all(isinstance(cell, Lookup) for cell in inner):
        keys.append((inner[0].axis, inner[0].args[0]))
        blank = [NO_VALUE] * places_along(inner[0].axis)
        cells = [part for cell in cells for part in (blank if cell is NO_VALUE else _cells(cell))]
    lines = [cell if isinstance(cell, _Line) else None for cell in cells]
    sloping = any(line.slope for line in lines if line)
    return Grid(
        tuple(keys),
        np.array([float(line.base) if line else np.nan for line in lines]),
        np.array([float(line.slope) if line else 0.0 for line in lines]) if sloping else None,
        np.array([0 if line else kind for kind, line in enumerate(lines, 1)], np.min_scalar_type(len(lines))),
        {kind: cell for kind, cell in enumerate(cells, 1) if not isinstance(cell, _Line) and cell is not NO_VALUE},
        not sloping and all(is_decimal(line.base) for line in lines if line),
        max((line.spread for line in lines if line), default=1),
    )


def _cells(table: Expression) -> list[Any]:
    """Plain numbers do not depend on the key's symbol, so their layout serves later batches too."""
    key, values = table.args[0], table.args[1:]
    plain = all(value is NO_VALUE or isinstance(value, sympy.Rational) for value in values)
    return _laid_out(table.axis, None if plain else key, values)


@lru_cache(maxsize=256)
def _laid_out(axis: Axis, key: Expression, values: tuple[Expression, ...]) -> list[Any]:
    """What stands at each place along an axis. The evaluator's lookup tells, at one point of each."""
    if not axis.bands:
        return [NO_VALUE, *map(_cell, values)]
    edges = edges_of(axis).numbers
    between = [(low + high) / 2 for low, high in pairwise((edges[0] - 1, *edges, edges[-1] + 1))]
    cells = [NO_VALUE]
    for point in sorted([*edges, *between]):
        found, interpolated = lookup.place_of(axis, point)
        if interpolated:
            cells.append(_interpolated(key, *lookup.ends(axis, found[0]), values[found[0]], values[found[1]]))
        else:
            cells.append(NO_VALUE if len(found) > 1 else _cell(values[found[0] if found else -1]))
    return cells


def _cell(value: Expression) -> Any:
    return _Line(Fraction(value.p, value.q)) if isinstance(value, sympy.Rational) else value


def _interpolated(key: Expression, start: Fraction, end: Fraction, first: Expression, second: Expression) -> Any:
    if NO_VALUE in (first, second):
        return NO_VALUE
    low, high = _cell(first), _cell(second)
    if isinstance(low, _Line) and isinstance(high, _Line):
        slope = (high.base - low.base) / (end - start)
        base, least = low.base - slope * start, min(abs(low.base), abs(high.base))
        reach = abs(base) + abs(slope) * max(abs(start), abs(end))
        return _Line(base, slope, float(reach / least) if low.base * high.base > 0 else np.inf if slope else 1)
    # Weights, unlike a difference of the two cells, lose no digits where the cells are alike.
    weighted = plus(times(first, minus(rational(end), key)), times(second, minus(key, rational(start))))
    return times(weighted, rational(1 / (end - start)))
