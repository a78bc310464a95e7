"""Find the route with the largest sum, for many columns of effects at once.

Sums are whole numbers, with the move that made each in its low bits. So one `maximum` both picks a move and
remembers it, and a tie never hangs on the rounding of floats: a small toll on each acting case settles it.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from normtrace.analysis.combinations.loads import MAX_CASES, TEMPORARY, Loads
from normtrace.analysis.combinations.makeups import Makeup
from normtrace.analysis.combinations.routes import Routes, Stage

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]

_MOVE_BITS = 16
_MOVE = (1 << _MOVE_BITS) - 1
_FULL_SCALE = 2.0**45
_TOLL = 256
_BASE = MAX_CASES + 1
_COLUMNS, _REMEMBERED = 16_384, 1 << 25


@dataclass(frozen=True, slots=True)
class _Table:
    """A stage's moves, in arrays at `state * width + move`.

    In `entries` a move is its source, and the number of its ψ among `factors`, from 1; 0 leaves the case out.
    """

    case: int
    factors: list[float]
    entries: list[list[tuple[int, int]]]
    width: int
    source: Integers
    psi: Floats
    counted: Integers


def _table(stage: Stage) -> _Table:
    factors = list(dict.fromkeys(move.psi for moves in stage.moves for move in moves if move.psi is not None))
    width = max(map(len, stage.moves))
    padded = [move for moves in stage.moves for move in moves + moves[:1] * (width - len(moves))]
    return _Table(
        stage.case,
        [float(psi) for psi in factors],
        [[(m.source, 0 if m.psi is None else factors.index(m.psi) + 1) for m in moves] for moves in stage.moves],
        width,
        np.array([move.source for move in padded], np.int64),
        np.array([float(move.psi or 0) for move in padded]),
        np.array([_BASE ** TEMPORARY.index(move.opens) if move.opens else 0 for move in padded], np.int64),
    )


class Search:
    """Of equal sums it takes the one with the fewest cases, and then with those listed first."""

    def __init__(self, loads: Loads, makeups: list[Makeup], routes: Routes) -> None:
        self._tables = [_table(stage) for stage in routes.stages]
        self._permanent = [index for index, case in enumerate(loads) if case.kind == "permanent"]
        types = list(dict.fromkeys(makeup.type for makeup in makeups))
        codes = [sum(n * _BASE**i for i, n in enumerate((*m.counts, types.index(m.type)))) for m in makeups]
        self._makeups = np.argsort(codes)
        self._codes = np.sort(codes)
        self._end_states = np.array([state for state, _ in routes.ends], np.int64)
        self._end_psi = np.array([float(pattern.permanent) for _, pattern in routes.ends])
        self._end_codes = np.array([types.index(p.type) * _BASE ** len(TEMPORARY) for _, p in routes.ends], np.int64)
        self._largest_psi = max(1.0, *self._end_psi, *(psi for table in self._tables for psi in table.factors))
        states = 1 + sum(len(table.entries) for table in self._tables)
        self._columns = max(256, min(_COLUMNS, _REMEMBERED // states))

    def largest(self, effects: Floats) -> tuple[Floats, Integers]:
        """`effects` has a row for each case. Gives ψ in the same shape, 0 for a case left out, and each make-up."""
        psi, codes = np.zeros_like(effects), np.empty(effects.shape[1], np.int64)
        for start in range(0, effects.shape[1], self._columns):
            part = slice(start, start + self._columns)
            codes[part] = self._search(effects[:, part], psi[:, part])
        return psi, self._makeups[np.searchsorted(self._codes, codes)]

    def _search(self, effects: Floats, psi: Floats) -> Integers:
        size = np.abs(effects).sum(axis=0)
        scaled = effects / np.where(size > 0, size, 1) * (_FULL_SCALE / self._largest_psi)
        sums, taken = np.zeros((1, len(size)), np.int64), []
        for table in self._tables:
            sums = _advance(table, sums, scaled[table.case])
            taken.append(sums.astype(np.uint16))
            sums &= ~_MOVE
        permanent = scaled[self._permanent].sum(axis=0)
        gains = {factor: _whole(factor * permanent) for factor in set(self._end_psi)}
        best = np.full(len(size), np.iinfo(np.int64).min)
        for end, (state, factor) in enumerate(zip(self._end_states, self._end_psi, strict=True)):
            np.maximum(best, sums[state] + gains[factor] + (_MOVE - end), out=best)
        ends, columns = _MOVE - (best & _MOVE), np.arange(len(size))
        psi[self._permanent] = self._end_psi[ends]
        states = self._end_states[ends]
        codes: Integers = self._end_codes[ends]
        for table, moves in zip(reversed(self._tables), reversed(taken), strict=True):
            chosen = states * table.width + moves.take(states * len(size) + columns)
            psi[table.case] = table.psi.take(chosen)
            codes += table.counted.take(chosen)
            states = table.source.take(chosen)
        return codes


def _whole(values: Floats) -> Integers:
    return values.astype(np.int64) << _MOVE_BITS


def _advance(table: _Table, sums: Integers, effect: Floats) -> Integers:
    toll = _TOLL + 2 * table.case
    gains = [np.zeros(len(effect), np.int64), *(_whole(factor * effect - toll) for factor in table.factors)]
    numbered: dict[tuple[int, int], Integers] = {}
    after, rival = np.empty((len(table.entries), len(effect)), np.int64), np.empty(len(effect), np.int64)
    for best, moves in zip(after, table.entries, strict=True):
        for number, (source, gain) in enumerate(moves):
            if (gain, number) not in numbered:
                numbered[gain, number] = gains[gain] + number
            np.add(sums[source], numbered[gain, number], out=rival if number else best)
            if number:
                np.maximum(best, rival, out=best)
    return after
