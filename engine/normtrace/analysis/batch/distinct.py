"""Find the few distinct values among many rows, without sorting them."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import count
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
_ODD = np.uint64(0x9E3779B97F4A7C15)
_SLOT_BITS = 14
_PART = 1 << 15
_SAMPLE = 1000


def mixed(keys: Iterable[Array]) -> Array:
    """One 64-bit key for each row of several integer columns."""
    total: Any = np.zeros(1, np.uint64)
    for key in keys:
        total = (total ^ key.astype(np.uint64, copy=False)) * _ODD
        total ^= total >> np.uint64(29)
        total *= _ODD
    return np.asarray(total)


def distinct(keys: Array) -> tuple[Array, Array]:
    """A row for each distinct 64-bit key, and for every row the number of its key among those."""
    keys = keys.view(np.uint64)
    held, numbers = np.zeros(1 << _SLOT_BITS, np.uint64), np.zeros(1 << _SLOT_BITS, np.intp)
    held[0] = 1  # An unused slot must not seem to hold the key 0, which would fall into it.
    seen: dict[int, int] = {}
    firsts: list[int] = []
    codes = np.empty(len(keys), np.intp)
    for start in range(0, len(keys), _PART):
        part, found = keys[start : start + _PART], codes[start : start + _PART]
        slots = ((part * _ODD) >> np.uint64(64 - _SLOT_BITS)).view(np.intp)
        numbers.take(slots, out=found, mode="clip")
        if len(strangers := np.flatnonzero(held.take(slots) != part)):
            new, at, again = np.unique(part[strangers], return_index=True, return_inverse=True)
            for key, row in zip(new.tolist(), (strangers[at] + start).tolist(), strict=True):
                if seen.setdefault(key, len(seen)) == len(firsts):
                    firsts.append(row)
            found[strangers] = np.array([seen[key] for key in new.tolist()])[again]
            held[slots[strangers[at]]], numbers[slots[strangers[at]]] = new, found[strangers[at]]
    return np.array(firsts, np.intp), codes


def groups(keys: Array) -> list[Array]:
    """The rows of each distinct key, in order."""
    _, codes = distinct(keys)
    return np.split(np.argsort(codes, kind="stable"), np.cumsum(np.bincount(codes))[:-1])


def distinct_objects(cells: Array) -> tuple[Array, Array]:
    """As `distinct`. A column often repeats a few objects, and their addresses are far quicker to compare."""
    if len(set(map(id, cells[:_SAMPLE]))) < _SAMPLE // 4:
        rows, codes = distinct(np.frombuffer(cells.tobytes(), np.uintp).astype(np.uint64, copy=False))
        firsts, merged = _distinct_values(cells[rows].tolist())
        return rows[firsts], merged.take(codes)
    return _distinct_values(cells.tolist())


def _distinct_values(cells: list[object]) -> tuple[Array, Array]:
    if not set(map(type, cells)) <= {str, np.str_, type(None)}:  # Python takes 1, 1.0 and True for one key.
        cells = [cell if type(cell) is str else (type(cell), repr(cell)) for cell in cells]
    numbers: dict[object, int] = defaultdict(count().__next__)
    codes, rows = np.fromiter(map(numbers.__getitem__, cells), np.intp, len(cells)), np.empty(len(numbers), np.intp)
    rows[codes] = np.arange(len(cells))
    return rows, codes


def keys_of(cells: Array) -> Array:
    """Equal keys for equal cells of text or numbers."""
    cells = np.ascontiguousarray(cells)
    width = next(width for width in (8, 4, 2, 1) if cells.itemsize % width == 0)
    words = cells.view(f"u{width}").reshape(len(cells), cells.itemsize // width)
    if words.shape[1] == 1:
        return words[:, 0].astype(np.uint64, copy=False)
    keys = np.empty(len(cells), np.uint64)
    for start in range(0, len(cells), _PART):
        keys[start : start + _PART] = mixed(words[start : start + _PART].T)
    return keys
