"""Answer a question for every row of a user's table, a block of rows at a time."""

import re
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cache

import numpy as np
import polars as pl

from normtrace.analysis.batch.cases import Answers, Batch
from normtrace.analysis.batch.columns import Column, coded_column, number_column
from normtrace.analysis.batch.distinct import Array, distinct
from normtrace.analysis.batch.floats import NONE, Rows
from normtrace.analysis.batch.headings import Binding, read_header
from normtrace.analysis.batch.verdicts import Verdict
from normtrace.editions.model import Rulebook
from normtrace.errors import NormtraceError, refusal
from normtrace.evaluation.case_files import Question
from normtrace.evaluation.derivation import Derivation
from normtrace.spreadsheets.cells import ambiguous, read_numbers
from normtrace.spreadsheets.sheets import ROW, Block, Dialect, Sheet
from normtrace.wording import message

_FLOAT_DIGITS = 15


@dataclass(frozen=True, slots=True)
class Worked:
    """A block with each edition's answers. An `overlong` row has more cells than the header, so none can be trusted."""

    block: Block
    answers: tuple[Answers, ...]
    overlong: Rows


@dataclass(slots=True)
class Tally:
    """How many rows each verdict of one edition has had so far, and the first of them."""

    counts: Counter[Verdict] = field(default_factory=Counter)
    firsts: dict[Verdict, int] = field(default_factory=dict)

    def add(self, answers: Answers, rows: pl.Series) -> None:
        for number, verdict, count in answers.tally():
            self.counts[verdict] += count
            if verdict not in self.firsts:
                self.firsts[verdict] = rows[int(np.argmax(answers.verdicts == number))]


class TableBatch:
    """One table under one or several editions."""

    def __init__(
        self, sheet: Sheet, rulebooks: Sequence[Rulebook], question: Question, keep: Collection[str] = ()
    ) -> None:
        self.sheet = sheet
        self.batches = [Batch(rulebook, question) for rulebook in rulebooks]
        self.header = read_header(sheet, self.batches, keep)
        self.tallies = [Tally() for _ in rulebooks]

    @property
    def is_complete(self) -> bool:
        return all(verdict.is_complete for tally in self.tallies for verdict in tally.counts)

    def worked(self) -> Iterator[Worked]:
        self.tallies = [Tally() for _ in self.batches]
        for block in self.sheet.blocks(self.header.last):
            cells, overlong = block.cells, self._overlong(block.cells)
            pairs = zip(self.batches, self._columns(cells), strict=True)
            answers = tuple(batch.answer(columns, cells.height, overlong) for batch, columns in pairs)
            for tally, each in zip(self.tallies, answers, strict=True):
                tally.add(each, cells[ROW])
            yield Worked(block, answers, overlong)
        if not self.tallies[0].counts:
            raise refusal("structure", message("batch.no_rows"), self.sheet.place(self.header.last))

    def explained(self, row: int) -> list[Derivation]:
        """The derivations of the row that a spreadsheet gives this number."""
        numbers: list[int] = []
        for block in self.sheet.blocks(self.header.last):
            numbers += [block.cells[ROW][0], block.cells[ROW][-1]]
            if (cells := block.cells.filter(pl.col(ROW) == row if 0 < row < 2**32 else False)).height:
                try:
                    if self._overlong(cells).any():
                        raise refusal("structure", message("batch.overlong"))
                    pairs = zip(self.batches, self._columns(block.cells), strict=True)
                    index = block.cells[ROW].search_sorted(row)
                    return [batch.derivation(columns, index) for batch, columns in pairs]
                except NormtraceError as error:
                    place = self.sheet.place(row)
                    raise NormtraceError(*(replace(problem, place=place) for problem in error.problems)) from None
        hint = message("batch.rows_are", first=numbers[0], last=numbers[-1]) if numbers else None
        raise refusal("usage", message("batch.no_such_row", row=row, file=self.sheet.name), hint=hint)

    def _overlong(self, cells: pl.DataFrame) -> Rows:
        surplus = cells.drop(ROW).columns[len(self.header.headings) :]
        return (
            cells.select(pl.any_horizontal(pl.col(surplus).is_not_null())).to_series().to_numpy() if surplus else NONE
        )

    def _columns(self, cells: pl.DataFrame) -> list[list[Column]]:
        return [
            [_column(binding, cells[str(binding.index)], self.sheet.dialect) for binding in bindings]
            for bindings in self.header.bindings
        ]


def _column(binding: Binding, cells: pl.Series, dialect: Dialect | None) -> Column:
    if binding.declared.kind != "number":
        firsts, codes = distinct(cells.hash().to_numpy())
        return coded_column(binding.name, binding.declared, cells.gather(firsts).to_list(), codes)
    numbers = read_numbers(cells, dialect)
    values, empty = numbers.to_numpy(), cells.is_null().to_numpy() if cells.has_nulls() else NONE
    unread = np.isnan(values) & ~empty if numbers.null_count() > cells.null_count() else NONE
    doubtful = cache(lambda: ambiguous(cells, dialect))

    def typed(row: int) -> str:
        """A cell with a unit of its own keeps it."""
        text = str(cells[row]).strip()
        if not np.isnan(values[row]):
            text = re.sub(r"[.,](?!\d)", "", text)  # A spreadsheet takes "5." for 5.
            return f"{text} {binding.unit.name}".strip() if binding.unit else text
        if doubtful()[row]:
            raise refusal("bad_value", message("sheets.ambiguous_number", value=text))
        return text

    def identities(rows: Array) -> Array:
        return cells.gather(rows).hash().to_numpy()

    # A float holds any decimal this short exactly; a longer one may be a hair off the threshold that its float is on.
    short = not (cells.str.len_bytes() > _FLOAT_DIGITS).any()
    column = Column(binding.name, binding.declared, values, typed, identities, empty, decimal=short)
    return number_column(column, binding.unit, unread)
