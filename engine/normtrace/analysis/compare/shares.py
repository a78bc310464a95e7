"""Split a difference among the changes that made it."""

from collections.abc import Collection, Mapping
from fractions import Fraction
from itertools import combinations
from math import comb

MOST_IN_EVERY_ORDER = 10
Made = frozenset[str]


def trials(changes: Collection[str]) -> list[Made]:
    """The sets of changes to try. With each goes its complement, so that neither edition is favoured."""
    count = len(changes)
    sizes = range(count + 1) if count <= MOST_IN_EVERY_ORDER else (0, 1, count - 1, count)
    return [frozenset(made) for size in sizes for made in combinations(changes, size)]


def shares(changes: Collection[str], outcomes: Mapping[Made, Fraction]) -> dict[str, Fraction]:
    """Shapley values: what each change adds, averaged over every order in which the changes could be made.

    Too many for that are each tried first and last, and what is left over is spread by the size of their effects.
    """
    count, every = len(changes), frozenset(changes)
    if count <= MOST_IN_EVERY_ORDER:
        found = dict.fromkeys(changes, Fraction(0))
        for made, outcome in outcomes.items():
            for change in every - made:
                found[change] += (outcomes[made | {change}] - outcome) / (count * comb(count - 1, len(made)))
        return found
    start, end = outcomes[frozenset()], outcomes[every]
    effects = {c: (outcomes[frozenset([c])] - start, end - outcomes[every - {c}]) for c in changes}
    sizes = {change: abs(first) + abs(last) for change, (first, last) in effects.items()}
    sizes = sizes if any(sizes.values()) else dict.fromkeys(changes, Fraction(1))
    explained = sum((first + last for first, last in effects.values()), Fraction(0)) / 2
    left_over = (end - start - explained) / sum(sizes.values())
    return {change: (first + last) / 2 + left_over * sizes[change] for change, (first, last) in effects.items()}
