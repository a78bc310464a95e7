"""Answer one question for every row of some columns."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import numpy as np

from normtrace.analysis.batch.columns import Column
from normtrace.analysis.batch.distinct import Array, distinct, groups, mixed
from normtrace.analysis.batch.floats import NONE
from normtrace.analysis.batch.forms import Forms
from normtrace.analysis.batch.kernel import Kernel, Part
from normtrace.analysis.batch.runs import Run
from normtrace.analysis.batch.verdicts import REFUSED, Caveat, Verdict, lacks_of, reasons_text, refusal_text, verdict_of
from normtrace.editions.model import Declaration, Rulebook
from normtrace.editions.values import read_value
from normtrace.errors import NormtraceError, Problems, refusal
from normtrace.evaluation.case_files import Question
from normtrace.evaluation.derivation import Derivation, derive
from normtrace.evaluation.evaluator import Evaluator
from normtrace.evaluation.inputs import Inputs, Typed, read_inputs
from normtrace.evaluation.steps import Step, plain, record_name
from normtrace.evaluation.terms import Value
from normtrace.language.spelling import folded
from normtrace.wording import Language, message

FEWEST_COMPILED = 32  # Fewer rows than this are quicker one by one.
_PART_ROWS = 1 << 16
_AGREEMENT = 1e-9
_BY_EVALUATOR = -1


@dataclass(frozen=True, slots=True)
class Answers:
    """`values` are float64 with NaN for none, or objects for words. `verdicts` index those of the batch."""

    batch: "Batch"
    columns: Sequence[Column]
    values: dict[str, Array]
    verdicts: Array

    def derivation(self, row: int) -> Derivation:
        """One row as a single case. Raises what is wrong with its cells."""
        return self.batch.derivation(self.columns, row)

    def why(self, row: int, language: Language) -> str | None:
        try:
            return reasons_text(lacks_of(self.derivation(row)), language) or None
        except NormtraceError as error:
            return refusal_text(error, language)

    def caveats(self) -> dict[Caveat, Array]:
        """Each warning with a mask of its rows."""
        verdicts = self.batch.verdicts
        raised = dict.fromkeys(caveat for _, verdict, _ in self.tally() for caveat in verdict.caveats)
        return {c: np.array([c in verdict.caveats for verdict in verdicts]).take(self.verdicts) for c in raised}

    @staticmethod
    def flat_index(row: int | tuple[int, ...], shape: tuple[int, ...]) -> int:
        """A tuple is an index into arrays of that shape; a number counts through all the rows."""
        if not isinstance(row, tuple):
            return range(math.prod(shape))[row]
        return int(np.ravel_multi_index([range(size)[index] for index, size in zip(row, shape, strict=True)], shape))

    def tally(self) -> Iterator[tuple[int, Verdict, int]]:
        """Each verdict that occurs, between its number and its count of rows."""
        counts = np.bincount(self.verdicts)
        return ((n, self.batch.verdicts[n], int(counts[n])) for n in np.flatnonzero(counts).tolist())


@dataclass(slots=True)
class _Shape:
    """What serves all the rows that have the same cells filled. `paths` holds the verdict of each path met so far."""

    kernel: Kernel
    paths: dict[int, int] = field(default_factory=dict)


class Batch:
    """A question whose inputs hold for every row, unless the row has a value of its own."""

    def __init__(self, rulebook: Rulebook, question: Question) -> None:
        self.rulebook, self.question = rulebook, question
        self.find, self.common = question.read(rulebook)
        self.verdicts: list[Verdict] = [REFUSED]
        self._numbers = {REFUSED: 0}
        self._shapes: dict[tuple[object, ...], _Shape | None] = {}

    def check_column(self, name: str, declared: Declaration) -> None:
        """A cell cannot hold a list, but it can hold a field of a record that all rows are given."""
        records = self.common.values.get(declared.record_of or "")
        fields = [record_name(declared, index) for index in range(len(records) if isinstance(records, tuple) else 0)]
        if declared.kind == "list" or (declared.record_of and name not in fields):
            raise refusal("bad_value", message("batch.list_column", name=name, records=declared.record_of or name))

    def answer(self, columns: Sequence[Column], count: int, refused: Any = NONE) -> Answers:
        """The `refused` rows are left without values, as are those with a bad cell."""
        names = self.rulebook.names
        blank = {name: None if names[name].kind in ("choice", "text") else np.nan for name in self.find}
        values = {name: np.full(count, nothing) for name, nothing in blank.items()}
        answers = Answers(self, columns, values, np.zeros(count, np.int32))
        for column in columns:
            refused = refused | column.bad if column.bad.any() else refused
        rows = np.flatnonzero(~refused) if refused.any() else np.arange(count)
        # The evaluator cannot leave a field of a list open, so rows that differ in one are worked apart.
        keys = [column.identities(rows) for column in columns if column.declared.record_of]
        keys += [column.empty[rows] for column in columns if column.empty.any()]
        for alike in [rows[group] for group in groups(mixed(keys))] if keys else [rows]:
            if len(alike):
                self._answer_alike(answers, alike)
        return answers

    def derivation(self, columns: Sequence[Column], row: int) -> Derivation:
        derivation = derive(self.rulebook, self.find, self._inputs(_filled(columns, row), row))
        derivation.refuse_misspellings()
        return derivation

    def _inputs(self, columns: Sequence[Column], row: int) -> Inputs:
        inputs, problems = Inputs(dict(self.common.values), dict(self.common.typed)), Problems()
        if fields := [Typed(column.name, column.typed(row)) for column in columns if column.declared.record_of]:
            inputs = read_inputs(self.rulebook, *self.question.layers_for(self.rulebook), fields)
        for column in columns:
            try:
                if not column.declared.record_of:
                    inputs.typed[column.name] = typed = column.typed(row)
                    inputs.values[column.name] = read_value(column.declared, typed)
            except NormtraceError as error:
                problems += error.problems
        problems.refuse()
        return inputs

    def _answer_alike(self, answers: Answers, rows: Array) -> None:
        filled = _filled(answers.columns, rows[0])
        shape = self._shape(filled, rows[0]) if len(rows) >= FEWEST_COMPILED else None
        waiting = [rows[start : start + _PART_ROWS] for start in range(0, len(rows), _PART_ROWS)]
        columns = {column.name: column for column in filled if not column.declared.record_of}
        for part in waiting:
            if shape is None or len(part) < FEWEST_COMPILED:
                self._evaluate(answers, part)
                continue
            try:
                self._compute(answers, shape, Part(columns, part, partial(self._exact, filled)))
            except (FloatingPointError, OverflowError):  # Some row is beyond the range of floats: close in on it.
                waiting += np.array_split(part, 2)
            except RecursionError:
                self._evaluate(answers, part)

    def _shape(self, filled: Sequence[Column], row: int) -> _Shape | None:
        fields = [column for column in filled if column.declared.record_of]
        varying = frozenset(column.name for column in filled if not column.declared.record_of)
        key = (varying, *((column.name, repr(column.typed(row))) for column in fields))
        if key not in self._shapes:
            given = {name: value for name, value in self._inputs(fields, row).values.items() if name not in varying}
            try:
                self._shapes[key] = _Shape(Kernel(Forms(Evaluator(self.rulebook, given, varying), self.find)))
            except (RecursionError, NormtraceError):  # With every branch open, the rules may pass a limit.
                self._shapes[key] = None
        return self._shapes[key]

    def _exact(self, filled: Sequence[Column], step: Step, row: int) -> Value:
        return (
            Evaluator(self.rulebook, self._inputs(filled, row).values).step(step.declared.name, step.record, ()).value
        )

    def _compute(self, answers: Answers, shape: _Shape, part: Part) -> None:
        run, rows = Run(shape.kernel, part), part.rows
        for name, numbers in run.results().items():
            spelt = answers.values[name].dtype.hasobject
            answers.values[name][part.span] = self._spelt(name, numbers, shape.kernel.words) if spelt else numbers + 0.0
        firsts, codes = distinct(run.path) if len(run.path) > 1 else (np.zeros(1, np.intp), np.zeros(1, np.intp))
        verdicts = []
        for path, row in zip(run.path[firsts].tolist(), rows[firsts].tolist(), strict=True):
            if path not in shape.paths:
                shape.paths[path] = self._verdict_of_path(answers, row)
            verdicts.append(shape.paths[path])
        answers.verdicts[part.span] = np.array(verdicts)[codes]
        if _BY_EVALUATOR in verdicts:
            self._evaluate(answers, rows[answers.verdicts[rows] == _BY_EVALUATOR])

    def _spelt(self, name: str, numbers: Array, words: list[str]) -> Array:
        spellings = self.rulebook.names[name].spellings
        keys: Array = np.array([*(spellings.get(folded(word), word) for word in words), None], object)
        return np.asarray(keys.take(np.fmin(np.atleast_1d(numbers), len(words)).astype(np.intp)))

    def _verdict_of_path(self, answers: Answers, row: int) -> int:
        """The evaluator works one row of a path. Should it not agree with the kernel, it is given them all."""
        verdict, exact = self._single(answers, row)
        agreed = all(_agree(value, answers.values[name][row]) for name, value in exact.items())
        return verdict if agreed else _BY_EVALUATOR

    def _evaluate(self, answers: Answers, rows: Array) -> None:
        keys = np.broadcast_to(mixed(column.identities(rows) for column in answers.columns), len(rows))
        firsts, codes = distinct(keys.copy())
        singles = [self._single(answers, row) for row in rows[firsts].tolist()]
        answers.verdicts[rows] = np.array([verdict for verdict, _ in singles])[codes]
        for name, values in answers.values.items():
            values[rows] = np.array([exact[name] for _, exact in singles], values.dtype)[codes]

    def _single(self, answers: Answers, row: int) -> tuple[int, Mapping[str, Any]]:
        try:
            derivation = answers.derivation(row)
        except NormtraceError:
            return 0, dict.fromkeys(self.find)
        verdict = verdict_of(derivation)
        if self._numbers.setdefault(verdict, len(self.verdicts)) == len(self.verdicts):
            self.verdicts.append(verdict)
        return self._numbers[verdict], {name: plain(s.declared, s.value) for name, s in derivation.results.items()}


def _filled(columns: Sequence[Column], row: int) -> list[Column]:
    return [column for column in columns if column.empty is NONE or not column.empty[row]]


def _agree(exact: Any, computed: Any) -> bool:
    if exact is None or isinstance(exact, str):
        return bool(exact == computed or (exact is None and computed != computed))
    return math.isclose(exact, computed, rel_tol=_AGREEMENT)
