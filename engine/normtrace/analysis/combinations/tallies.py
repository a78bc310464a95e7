"""Fold the make-ups into a few patterns, so that a search need only tally the factors that it has given out."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cache

from normtrace.analysis.combinations.loads import TEMPORARY, Loads
from normtrace.analysis.combinations.makeups import Counts, Makeup, kinds_within, most_loads

Tally = tuple[int, ...]


@dataclass(frozen=True, slots=True)
class Weight:
    """What one load is taken with: its kind, and ψ for each kind of case in it."""

    kind: str
    psi: tuple[tuple[str, Fraction], ...]


@dataclass(frozen=True, slots=True)
class Pattern:
    """`needs` counts the loads of each weight. Of the `endless` weights there may be any number more."""

    type: str
    permanent: Fraction
    needs: Mapping[int, int]
    endless: frozenset[int]

    def has_room_for(self, tally: Tally) -> bool:
        return all(count <= self.needs.get(weight, 0) or weight in self.endless for weight, count in enumerate(tally))

    def is_met_by(self, tally: Tally) -> bool:
        return self.has_room_for(tally) and all(tally[weight] >= count for weight, count in self.needs.items())


@dataclass(frozen=True, slots=True)
class _Shape:
    """A make-up's factors: that of permanent loads, and for each temporary kind the weights by rank."""

    permanent: Fraction
    ranks: tuple[tuple[int, ...], ...]


class Tallies:
    """A tally counts the loads of each of `weights`, up to the count past which no pattern tells a difference."""

    def __init__(self, loads: Loads, makeups: list[Makeup]) -> None:
        numbers: dict[Weight, int] = {}
        within, by_type = kinds_within(loads), dict[str, dict[Counts, _Shape]]()
        for makeup in makeups:
            by_type.setdefault(makeup.type, {})[makeup.counts] = _shape(makeup, within, numbers)
        self.weights = list(numbers)
        self.patterns = [found for name in by_type for found in _patterns(name, by_type[name], most_loads(loads))]
        self.empty: Tally = (0,) * len(numbers)
        self._ceilings = [
            max(pattern.needs.get(weight, 0) + (weight not in pattern.endless) for pattern in self.patterns)
            for weight in numbers.values()
        ]
        self.after = cache(self._after)

    def _after(self, tally: Tally, weight: int) -> Tally | None:
        """The tally with one more load, or None if no combination has such loads."""
        raised = (*tally[:weight], min(tally[weight] + 1, self._ceilings[weight]), *tally[weight + 1 :])
        return raised if any(pattern.has_room_for(raised) for pattern in self.patterns) else None


def _shape(makeup: Makeup, within: dict[str, tuple[str, ...]], numbers: dict[Weight, int]) -> _Shape:
    def weight(kind: str, rank: int) -> int:
        psi = tuple((part, makeup.factor(part, rank if part == kind else 1)) for part in within[kind])
        return numbers.setdefault(Weight(kind, psi), len(numbers))

    counted = zip(TEMPORARY, makeup.counts, strict=True)
    ranks = tuple(tuple(weight(kind, rank + 1) for rank in range(count)) for kind, count in counted)
    return _Shape(makeup.factor("permanent") if "permanent" in makeup.psi else Fraction(1), ranks)


def _patterns(name: str, shapes: dict[Counts, _Shape], most: Counts) -> list[Pattern]:
    caps = [_cap(shapes, side, limit) for side, limit in enumerate(most)]
    return [
        Pattern(
            name,
            shape.permanent,
            Counter(weight for ranks in shape.ranks for weight in ranks),
            frozenset(ranks[-1] for ranks, cap in zip(shape.ranks, caps, strict=True) if len(ranks) == cap > 0),
        )
        for counts, shape in shapes.items()
        if all(count <= cap for count, cap in zip(counts, caps, strict=True))
    ]


def _cap(shapes: dict[Counts, _Shape], side: int, most: int) -> int:
    """The count of one kind from which a further load only repeats the last weight."""

    def repeats(count: int) -> bool:
        longer = {
            (*counts[:side], count + 1, *counts[side + 1 :]): _Shape(
                shape.permanent, tuple(ranks + ranks[-1:] * (i == side) for i, ranks in enumerate(shape.ranks))
            )
            for counts, shape in shapes.items()
            if counts[side] == count
        }
        return longer == {counts: shape for counts, shape in shapes.items() if counts[side] == count + 1}

    while most > 1 and repeats(most - 1):
        most -= 1
    return most
