"""Read XLSX and XLS. A cell becomes the text that its owner sees, with all its digits.

Faster readers give an error such as #DIV/0! as an empty cell, and 12 % as 0.12; either would be a wrong number.
"""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from functools import lru_cache, partial
from pathlib import Path
from typing import Any

from normtrace.errors import NormtraceError, refusal
from normtrace.language.spelling import folded
from normtrace.spreadsheets.sheets import BLOCK_ROWS, HEAD_ROWS, Block, Sheet, frame_of
from normtrace.wording import message

_UNCALCULATED = re.compile(rb"(?:</f>|<f [^>]*/>)(?:<v ?/>|<v></v>)?</c>")
_MERGED = re.compile(rb'mergeCell ref="([A-Z]+[0-9]+:[A-Z]+[0-9]+)"')
_EXCEL_DIGITS = 15


@dataclass(frozen=True, slots=True)
class _Page:
    """Each of `merged` is a column, with the first and the last row that share one cell; all count from 0."""

    rows: list[list[str]]
    merged: list[tuple[int, int, int]] = field(default_factory=list)

    def blocks(self, after: int) -> Iterator[Block]:
        """A cell merged down over several rows of data belongs to each of them."""
        rows, width = list(self.rows), max(map(len, self.rows))
        for column, first, last in self.merged:
            if after <= first < len(rows) and column < len(rows[first]):
                for index in range(first + 1, min(last + 1, len(rows))):
                    padded = rows[index] + [""] * width
                    rows[index] = [*padded[:column], rows[first][column], *padded[column + 1 : width]]
        for start in range(0, len(rows), BLOCK_ROWS):
            part = rows[start : start + BLOCK_ROWS]
            yield Block(frame_of(part, start + 1, width), (start + len(part)) / len(rows))


_Pages = dict[str, Callable[[], _Page]]


def read_workbook(path: Path, title: str | None, *, binary: bool) -> Sheet:
    """The sheet with this title, or else the first visible one that is not empty."""
    content = path.read_bytes()
    try:
        with warnings.catch_warnings(action="ignore"):
            pages, visible = _xls_pages(content) if binary else _xlsx_pages(content)
            titles = visible if title is None else [name for name in pages if folded(name) == folded(title)]
            if title is not None and not titles:
                words = message("sheets.no_sheet", file=str(path), sheet=title)
                raise refusal("usage", words, hint=message("errors.one_of", names=list(pages)))
            read = ((name, pages[name]()) for name in titles)
            title, page = next(((name, page) for name, page in read if any(page.rows)), ("", _Page([])))
    except NormtraceError:
        raise
    except Exception:  # Neither library keeps to errors of its own when a file is damaged.
        raise refusal("file", message("sheets.damaged", file=str(path))) from None
    width = max(map(len, page.rows), default=0)
    head = tuple((*row, *[""] * (width - len(row))) for row in page.rows[:HEAD_ROWS])
    return Sheet(str(path), head, None, page.blocks, tuple(name for name in visible if name != title))


def _xlsx_pages(content: bytes) -> tuple[_Pages, list[str]]:
    import openpyxl
    from openpyxl.utils import range_boundaries

    def opened(*, values: bool) -> Any:
        return openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=values, keep_links=False)

    def page(sheet: Any) -> _Page:
        sheet.reset_dimensions()  # Programs other than Excel often state them wrongly.
        source = zipfile.ZipFile(io.BytesIO(content)).read(sheet._worksheet_path)
        rows = [[_xlsx_text(cell) for cell in row] for row in sheet.iter_rows()]
        if _UNCALCULATED.search(source):
            formulas = opened(values=False)[sheet.title]
            formulas.reset_dimensions()
            for row, cells, written in zip(rows, sheet.iter_rows(), formulas.iter_rows(), strict=True):
                for index, (cell, formula) in enumerate(zip(cells, written, strict=True)):
                    if formula.data_type == "f" and cell.value is None and cell.data_type == "n":
                        row[index] = str(getattr(formula.value, "text", formula.value))
        spans: list[Any] = [range_boundaries(span.decode()) for span in _MERGED.findall(source)]
        return _Page([_trimmed(row) for row in rows], [(left - 1, top - 1, end - 1) for left, top, _, end in spans])

    sheets = opened(values=True).worksheets
    pages: _Pages = {sheet.title: partial(page, sheet) for sheet in sheets}
    return pages, [sheet.title for sheet in sheets if sheet.sheet_state == "visible"]


def _xlsx_text(cell: Any) -> str:
    value = cell.value
    return _text(value, cell.number_format if type(value) in (int, float) else "")


def _xls_pages(content: bytes) -> tuple[_Pages, list[str]]:
    import xlrd

    book = xlrd.open_workbook(file_contents=content, formatting_info=True, logfile=io.StringIO())

    def text(cell: Any) -> str:
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code.get(cell.value, "#N/A"))
        if cell.ctype == xlrd.XL_CELL_DATE:
            return _text(xlrd.xldate_as_datetime(cell.value, book.datemode))
        if cell.ctype == xlrd.XL_CELL_NUMBER:
            shown = book.format_map.get(book.xf_list[cell.xf_index].format_key)
            return _text(cell.value, (shown and shown.format_str) or "")
        return _text(bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value)

    def page(sheet: Any) -> _Page:
        rows = [_trimmed([text(cell) for cell in row]) for row in sheet.get_rows()]
        return _Page(rows, [(left, top, end - 1) for top, end, left, _ in sheet.merged_cells])

    pages: _Pages = {sheet.name: partial(page, sheet) for sheet in book.sheets()}
    return pages, [sheet.name for sheet in book.sheets() if not sheet.visibility]


def _trimmed(row: list[str]) -> list[str]:
    while row and not row[-1].strip():
        row.pop()
    return row


@lru_cache(maxsize=256)
def _is_percentage(number_format: str) -> bool:
    return "%" in re.sub(r'"[^"]*"|\\.', "", number_format)


def _text(value: object, number_format: str = "") -> str:
    """Excel shows 15 digits, so a formula's 0.30000000000000004 is the 0.3 that stands on a threshold."""
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        digits = f"{value:.{_EXCEL_DIGITS}g}" if isinstance(value, float) else str(value)
        return f"{Decimal(digits).scaleb(2):f} %" if _is_percentage(number_format) else digits
    if isinstance(value, datetime.datetime):
        return str(value).removesuffix(" 00:00:00")
    return "" if value is None else str(value)
