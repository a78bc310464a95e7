"""One input for many rows: its values as arrays, and each cell as it came, for when floats will not do."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np

from normtrace.analysis.batch.distinct import Array, distinct, distinct_objects, keys_of
from normtrace.analysis.batch.floats import NONE, Rows, is_decimal
from normtrace.editions.model import Declaration, Known
from normtrace.editions.values import read_value
from normtrace.errors import NormtraceError
from normtrace.language.units import ANGLE, Unit

_MARGIN = 1e-12
_HUGE = 1e300


@dataclass(frozen=True, slots=True)
class Column:
    """`values` are numbers in units of `scale` (for `decimal`, see `Floats`), or for other kinds indexes into `known`.

    `name` differs from the declared one for a field of a list: `layers[2].thickness`.
    `typed` gives a row's cell, fit for `read_value`. `identities` gives rows a key that is equal for equal cells.
    """

    name: str
    declared: Declaration
    values: Array
    typed: Callable[[int], object]
    identities: Callable[[Array], Array]
    empty: Rows = NONE
    bad: Rows = NONE
    known: tuple[Known | None, ...] = ()
    scale: Fraction = Fraction(1)
    decimal: bool = True


def _read(declared: Declaration, typed: Callable[[int], object], row: int) -> Known | None:
    try:
        return read_value(declared, typed(row))
    except NormtraceError:
        return None


def _is_blank(cell: object) -> bool:
    if isinstance(cell, str):
        return not cell.strip()
    return cell is None or (isinstance(cell, float | np.floating) and cell != cell) or type(cell).__name__ == "NAType"


def _rows(flags: Sequence[bool], codes: Array) -> Rows:
    return np.array(flags).take(codes) if any(flags) else NONE


def coded_column(name: str, declared: Declaration, cells: Sequence[object], codes: Array) -> Column:
    """A column of a few distinct `cells`, each read as a single case would read it."""
    blank = [_is_blank(cell) for cell in cells]
    known = [None if blank[code] else _read(declared, cells.__getitem__, code) for code in range(len(cells))]
    bad = _rows([value is None and not empty for value, empty in zip(known, blank, strict=True)], codes)
    keys = np.array([hash(repr(cell)) for cell in cells], np.int64)
    column = Column(
        name, declared, codes, lambda row: cells[codes[row]], lambda rows: keys[codes[rows]], _rows(blank, codes), bad
    )
    if declared.kind != "number":
        return replace(column, known=tuple(known))
    values, decimal = _as_floats(known, declared.unit.scale)
    return replace(column, values=values.take(codes), scale=declared.unit.scale, decimal=decimal)


def _as_floats(known: Sequence[Known | None], scale: Fraction) -> tuple[Array, bool]:
    """A number beyond the range of floats is infinite here, which sends its row to the evaluator."""
    numbers = [value / scale if isinstance(value, Fraction) else None for value in known]
    fits = [number is not None and (not number or 1 / _HUGE < abs(number) < _HUGE) for number in numbers]
    values = [float(n) if n is not None and fit else np.inf for n, fit in zip(numbers, fits, strict=True)]
    return np.array(values, float), all(is_decimal(n) for n, fit in zip(numbers, fits, strict=True) if fit)


def number_column(column: Column, unit: Unit | None = None, unread: Rows = NONE) -> Column:
    """Check a column whose `values` are floats in `unit`. The `unread` cells are left to `read_value`."""
    declared, values = column.declared, column.values
    unit = unit or declared.unit
    scale, decimal = unit.scale, column.decimal
    if declared.unit.dimension == ANGLE and not unit.dimension:
        values, scale, decimal = np.degrees(np.arctan(values * float(scale))), Fraction(1), False
    unsure, bad = _against_range(declared, values, scale)
    if declared.integer:
        unsure = unsure | (values != np.rint(values)) | np.bool_(not decimal or scale != declared.unit.scale)
    unsure = (unsure & ~column.empty) | unread
    if unsure.any():
        rows = np.flatnonzero(unsure)
        firsts, codes = distinct(column.identities(rows))
        known = [_read(declared, column.typed, row) for row in rows[firsts].tolist()]
        exact, decimals = _as_floats(known, scale)
        values, bad, decimal = values.copy(), np.array(np.broadcast_to(bad, len(values))), decimal and decimals
        values[rows], bad[rows] = exact[codes], np.array([value is None for value in known])[codes]
    return replace(column, values=values, bad=bad, scale=scale, decimal=decimal)


def _against_range(declared: Declaration, values: Array, scale: Fraction) -> tuple[Rows, Rows]:
    """The rows too near an end of the range to tell, and those surely outside it."""
    band = declared.range
    low = float(band.low / scale) if band and band.low is not None else -_HUGE
    high = float(band.high / scale) if band and band.high is not None else _HUGE
    below, above = abs(low) * _MARGIN, abs(high) * _MARGIN
    if values.min(initial=np.inf) > low + below and values.max(initial=-np.inf) < high - above:
        return NONE, NONE
    outside = ((values < low - below) | (values > high + above)) & (np.abs(values) < _HUGE)
    return ((values <= low + below) | (values >= high - above)) & ~outside, outside


def array_column(name: str, declared: Declaration, cells: Array) -> Column:
    """A column from a program. None, NaN and blank text are empty cells."""
    if declared.kind == "number" and (numbers := _plain_numbers(cells)) is not None:
        empty = np.isnan(numbers)
        column = Column(name, declared, numbers, numbers.item, lambda rows: numbers[rows].view(np.uint64))
        return number_column(replace(column, empty=empty if empty.any() else NONE))
    firsts, codes = distinct_objects(cells) if cells.dtype.hasobject else distinct(keys_of(cells))
    return coded_column(
        name, declared, list(cells[firsts]) if cells.dtype.kind == "f" else cells[firsts].tolist(), codes
    )


def _plain_numbers(cells: Array) -> Array | None:
    """A copy, since the caller may change the array and ask about a row afterwards."""
    if cells.dtype.kind == "f" and cells.itemsize < 8:
        return cells.astype(str).astype(float)  # The float32 1.2 is 1.2, not 1.2000000477.
    kinds = set(map(type, cells)) if cells.dtype.hasobject else None
    if cells.dtype.kind in "fiu" or (kinds is not None and kinds <= {float, int, np.float64, type(None)}):
        try:
            return cells.astype(float)
        except OverflowError:
            return None
    return None
