"""Write a table as CSV or XLSX, a part at a time. Text stays text in both."""

import codecs
import re
import textwrap
from collections.abc import Collection, Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from itertools import chain
from pathlib import Path
from typing import Any, BinaryIO

import polars as pl
import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from normtrace.errors import refusal
from normtrace.spreadsheets.sheets import Dialect
from normtrace.wording import Language, message

EXTENSIONS = (".csv", ".tsv", ".txt", ".xlsx")
HARMLESS = "harmless:"  # A column of a part whose name starts so is known to hold no formula, and is not searched.
_XLSX_ROWS = 1_048_576
_FORMULA = r"^\s*(?:[=@]|[-+].*[(|!]|[-+]+\s*[A-Za-z=]|[-+][\d.,]+[-+*/^&])"
_PLAIN_NUMBER = re.compile(r"-?(0|[1-9][0-9]{0,14})([.,][0-9]{1,20})?([eE][-+]?[0-9]{1,2})?")
_WIDEST, _NARROWEST = 60, 9
_LINE_POINTS = 15


def dialect_for(language: Language, source: Dialect | None = None) -> Dialect:
    """As the table that was read, or else as Excel expects in that language."""
    if source is None:
        return Dialect(";", decimal_comma=True) if language == "ru" else Dialect()
    return Dialect(source.separator, source.decimal_comma, source.marked or language == "ru")


def check_extension(path: Path) -> None:
    if path.suffix.lower() not in EXTENSIONS:
        hint = message("errors.one_of", names=EXTENSIONS)
        raise refusal("usage", message("errors.unknown_extension", file=str(path)), hint=hint)


def check_xlsx_rows(count: int) -> None:
    if count > _XLSX_ROWS:
        raise refusal("limit", message("sheets.too_many_rows", limit=_XLSX_ROWS))


def write_table(
    path: Path, headings: Sequence[str], parts: Iterable[pl.DataFrame], dialect: Dialect, numeric: Collection[int] = ()
) -> None:
    """The extension gives the format. In a workbook, text of the `numeric` columns is a number where it spells one."""
    check_extension(path)
    with path.open("wb") as file:
        if path.suffix.lower() == ".xlsx":
            try:
                _write_xlsx(file, headings, parts, numeric)
            except FileCreateError as error:
                raise error.args[0] from None  # The OSError, which callers expect of a full disk.
        else:
            separator = "\t" if path.suffix.lower() == ".tsv" else dialect.separator
            write_csv(file, headings, parts, Dialect(separator, dialect.decimal_comma, dialect.marked))


def write_csv(file: BinaryIO, headings: Sequence[str], parts: Iterable[pl.DataFrame], dialect: Dialect) -> None:
    """Text that a spreadsheet would run as a formula gets an apostrophe before it."""
    file.write(codecs.BOM_UTF8 if dialect.marked else b"")
    file.flush()

    def write(part: pl.DataFrame) -> None:
        _guarded(part).write_csv(file, **_spelling(dialect))

    with ThreadPoolExecutor(1) as writer:  # One part is written while the caller makes the next.
        going = writer.submit(write, _heading_row(headings))
        for part in parts:
            going.result()
            going = writer.submit(write, part)
        going.result()


def csv_text(headings: Sequence[str], parts: Iterable[pl.DataFrame], dialect: Dialect) -> Iterator[str]:
    """The same for a stream of text."""
    for part in chain([_heading_row(headings)], parts):
        yield _guarded(part).write_csv(**_spelling(dialect))


def _heading_row(headings: Sequence[str]) -> pl.DataFrame:
    return pl.DataFrame([pl.Series(str(i), [heading or None], pl.String) for i, heading in enumerate(headings)])


def _spelling(dialect: Dialect) -> dict[str, Any]:
    return {"include_header": False, "separator": dialect.separator, "decimal_comma": dialect.decimal_comma}


def _guarded(part: pl.DataFrame) -> pl.DataFrame:
    texts = (column for column in part if column.dtype == pl.String and not column.name.startswith(HARMLESS))
    return part.with_columns(map(_without_formulas, texts))


def _without_formulas(column: pl.Series) -> pl.Series:
    formulas = column.str.contains(_FORMULA)
    return ("'" + column).zip_with(formulas, column).alias(column.name) if formulas.any() else column


def _write_xlsx(
    file: BinaryIO, headings: Sequence[str], parts: Iterable[pl.DataFrame], numeric: Collection[int]
) -> None:
    with xlsxwriter.Workbook(file, {"constant_memory": True, "nan_inf_to_errors": True}) as book:
        sheet, count = book.add_worksheet(), 1
        bold = book.add_format({"bold": True, "text_wrap": True, "valign": "top", "bottom": 1})
        widths = [min(max([_NARROWEST, *map(len, heading.split())]), _WIDEST) for heading in headings]
        # LibreOffice does not fit the row to wrapped headings, which would hide their units.
        sheet.set_row(0, _LINE_POINTS * max([1, *map(len, map(textwrap.wrap, headings, widths))]))
        for column, heading in enumerate(headings):
            sheet.write_string(0, column, heading, bold)
        for part in parts:
            check_xlsx_rows(count + part.height)
            for column, cells in enumerate(part):
                if not cells.dtype.is_numeric():
                    longest = cells.cast(pl.String).str.len_chars().fill_null(0).to_numpy().max(initial=0)
                    widths[column] = max(widths[column], int(longest))
            for row in part.iter_rows():
                for column, cell in enumerate(row):
                    if not isinstance(cell, str):
                        sheet.write(count, column, cell)
                    elif column in numeric and _PLAIN_NUMBER.fullmatch(cell):
                        sheet.write_number(count, column, float(cell.replace(",", ".")))
                    else:
                        sheet.write_string(count, column, cell)
                count += 1
        for column, width in enumerate(widths):
            sheet.set_column(column, column, min(width, _WIDEST) + 2)
        sheet.freeze_panes(1, 0)
        sheet.autofilter(0, 0, count - 1, len(headings) - 1)
