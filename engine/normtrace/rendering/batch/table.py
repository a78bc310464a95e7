"""A batch's table: the user's own columns, then each edition's results, status and warnings."""

from collections.abc import Callable, Iterator, Sequence
from itertools import zip_longest

import numpy as np
import polars as pl

from normtrace.analysis.batch.cases import Answers
from normtrace.analysis.batch.columns import Column
from normtrace.analysis.batch.distinct import Array, distinct, mixed
from normtrace.analysis.batch.floats import Rows
from normtrace.analysis.batch.headings import STATUS, WARNINGS
from normtrace.analysis.batch.tables import TableBatch
from normtrace.analysis.batch.verdicts import Lack, Verdict, lacks_of, reasons_text
from normtrace.editions.model import Declaration
from normtrace.language.units import Unit
from normtrace.rendering.formulas.notation import Style
from normtrace.spreadsheets.sheets import ROW
from normtrace.spreadsheets.writing import HARMLESS

# A reason with the row's own numbers costs a calculation, and a warning's text would swell a long table.
ROWS_IN_FULL = 2000
_BAD = "bad_input"


class ResultTable:
    """`on_progress` is told the share of the table that is done."""

    def __init__(self, table: TableBatch, style: Style, on_progress: Callable[[float], None] = lambda _: None) -> None:
        self.table, self.style, self.on_progress = table, style, on_progress
        self._reasons_left = self._warnings_left = ROWS_IN_FULL * len(table.batches)
        self._own = [index for index in range(len(table.header.headings)) if index not in table.header.stale]

    @property
    def headings(self) -> list[str]:
        headings = [self.table.header.headings[index] for index in self._own]
        for batch in self.table.batches:
            prefix = f"{batch.rulebook.header.id}:" if len(self.table.batches) > 1 else ""
            for name in batch.find:
                unit = self.style.unit_for(batch.rulebook.names[name].unit)
                headings.append(prefix + (f"{name} ({self._sign(unit)})" if unit.name else name))
            headings += [prefix + STATUS, prefix + WARNINGS]
        return headings

    @property
    def numeric(self) -> set[int]:
        """The columns whose text may be numbers. In a user's own column of a CSV file, 1.10 may be a mark."""
        header, from_workbook = self.table.header, self.table.sheet.dialect is None
        inputs = {b.index for bindings in header.bindings for b in bindings if b.declared.kind == "number"}
        marked = {
            index
            for row in self.table.sheet.head[header.last :]
            for index, cell in enumerate(row)
            if not from_workbook and cell.endswith("0") and ("." in cell or "," in cell)
        }
        return {place for place, index in enumerate(self._own) if index in inputs or index not in marked}

    def _sign(self, unit: Unit) -> str:
        return self.style.say(unit) if self.style.language == "ru" else unit.name

    def parts(self) -> Iterator[pl.DataFrame]:
        for worked in self.table.worked():
            cells = worked.block.cells
            columns = [cells[str(index)] for index in self._own]
            pairs = zip(self.table.header.bindings[0], worked.answers[0].columns, strict=True)
            sound = {str(b.index) for b, column in pairs if b.declared.kind != "text" and not column.bad.any()}
            prefixes = [HARMLESS if column.name in sound else "" for column in columns]
            for answers in worked.answers:
                names = answers.batch.rulebook.names
                columns += [self._results(names[name], values) for name, values in answers.values.items()]
                columns += [self._statuses(answers, worked.overlong, cells), self._warnings(answers)]
            named = enumerate(zip_longest(columns, prefixes))
            yield pl.DataFrame([column.alias(f"{prefix or ''}{i}") for i, (column, prefix) in named])
            self.on_progress(worked.block.progress)

    def _results(self, declared: Declaration, values: Array) -> pl.Series:
        if values.dtype.hasobject:
            return pl.Series(values.tolist(), dtype=pl.String)
        if declared.kind == "truth":
            words = [self.style.words("calc.false"), self.style.words("calc.true"), None]
            return _spread(words, np.fmin(values, 2).astype(np.intp))
        factor = float(declared.unit.scale / self.style.unit_for(declared.unit).scale)
        return pl.Series(values * factor, nan_to_null=True).round_sig_figs(self.style.digits)

    def _statuses(self, answers: Answers, overlong: Rows, cells: pl.DataFrame) -> pl.Series:
        verdicts = answers.batch.verdicts
        texts, codes = [self._status(verdict.lacks) for verdict in verdicts], answers.verdicts.astype(np.intp)

        def say_apart(rows: Array, keys: Array, say: Callable[[int], str]) -> None:
            firsts, alike = distinct(np.broadcast_to(keys, len(rows)).copy())
            codes[rows] = alike + len(texts)
            texts.extend(say(row) for row in rows[firsts].tolist())

        def in_full(row: int) -> str:
            return self._status(lacks_of(answers.derivation(row)))

        def refusal(row: int) -> str:
            return f"{_BAD}: {answers.why(row, self.style.language)}"

        gaps = np.array([any(lack.gap for lack in verdict.lacks) for verdict in verdicts])
        if gaps.any() and self._reasons_left:
            rows = np.flatnonzero(gaps[codes])[: self._reasons_left]
            self._reasons_left -= len(rows)
            say_apart(rows, mixed(column.identities(rows) for column in answers.columns), in_full)
        if len(rows := np.flatnonzero((answers.verdicts == 0) & ~overlong)):
            keys = (c.identities(rows) * _telling(c, rows) for c in answers.columns)
            say_apart(rows, mixed(keys), refusal)
        if overlong.any():
            surplus = cells.drop(ROW)[:, len(self.table.header.headings) :]
            say_apart(rows := np.flatnonzero(overlong), rows, lambda row: self._overlong(surplus.row(row)))
        return _spread(texts, codes)

    def _overlong(self, surplus: tuple[str | None, ...]) -> str:
        return f"{_BAD}: {self.style.words('batch.overlong')} ({'; '.join(filter(None, surplus))})"

    def _status(self, lacks: Sequence[Lack]) -> str:
        return f"{lacks[0].status}: {reasons_text(lacks, self.style.language)}" if lacks else "ok"

    def _warnings(self, answers: Answers) -> pl.Series:
        verdicts, codes = answers.batch.verdicts, answers.verdicts.astype(np.intp)
        warned = np.array([bool(verdict.caveats) for verdict in verdicts])
        if warned.any() and self._warnings_left:
            rows = np.flatnonzero(warned[codes])[: self._warnings_left]
            self._warnings_left -= len(rows)
            codes[rows] += len(verdicts)
        return _spread([self._warning(verdict, full) for full in (False, True) for verdict in verdicts], codes)

    def _warning(self, verdict: Verdict, full: bool) -> str | None:
        language, said = self.style.language, []
        for caveat in verdict.caveats:
            place = f" ({caveat.citation.locator(language)})" if caveat.citation else ""
            said.append(f"{caveat.code}: {caveat.say(language)}" if full else caveat.code + place)
        return " | ".join(dict.fromkeys(said)) or None


def _telling(column: Column, rows: Array) -> Rows:
    """Where a column bears on why a row is refused. Text may be refused as a misspelling of a listed word."""
    return column.bad[rows] if column.bad.any() and column.declared.kind != "text" else column.declared.kind == "text"


def _spread(texts: Sequence[str | None], codes: Array) -> pl.Series:
    """Our own words start with no sign of a formula, and as an enumeration they are written without being searched."""
    listed = list(dict.fromkeys(text for text in texts if text is not None))
    return pl.Series(texts, dtype=pl.Enum(listed)).gather(codes)
