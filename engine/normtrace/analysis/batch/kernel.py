"""What a run works with: the rules as compiled for one set of columns, and a part of those columns."""

import random
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass

import numpy as np

from normtrace.analysis.batch.columns import Column
from normtrace.analysis.batch.distinct import Array
from normtrace.analysis.batch.forms import Forms
from normtrace.analysis.batch.grids import Grid
from normtrace.editions.model import Known
from normtrace.evaluation.steps import Step
from normtrace.evaluation.symbolic import Expression
from normtrace.evaluation.terms import Gap, Open, Value
from normtrace.language.spelling import folded


class Kernel:
    """What is prepared once and serves every part of a table. A word is held as its number in `words`."""

    def __init__(self, forms: Forms) -> None:
        self.forms = forms
        self.words: list[str] = []
        self.grids: dict[Expression, Grid] = {}
        draw = random.Random(0).getrandbits
        self.weights: dict[object, np.uint64] = defaultdict(lambda: np.uint64(draw(64) | 1))
        self._numbers: dict[str, int] = {}

    def numbers_of(self, words: Iterable[Known | None]) -> Array:
        """An empty or a bad cell is in no row that the kernel is given, so any number serves for it."""
        return np.array([self.number_of(word or "") for word in words], np.intp)

    def number_of(self, value: Value | None) -> float:
        if isinstance(value, str):
            if self._numbers.setdefault(folded(value), len(self.words)) == len(self.words):
                self.words.append(value)
            return self._numbers[folded(value)]
        return np.nan if value is None or isinstance(value, Open | Gap) else float(value)


@dataclass(frozen=True, slots=True)
class Part:
    """Some rows of the columns, which are all filled there, and the exact value of a step in any one row."""

    columns: Mapping[str, Column]
    rows: Array
    exact: Callable[[Step, int], Value]

    @property
    def span(self) -> slice | Array:
        """The rows as a slice where they run on, since that copies nothing."""
        first, last = self.rows[0], self.rows[-1]
        return slice(first, last + 1) if last - first + 1 == len(self.rows) else self.rows
