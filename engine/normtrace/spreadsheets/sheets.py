"""A table as it lies in its file: cells of text, with no idea of which row is the header."""

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

import polars as pl

from normtrace.errors import Place, Source

ROW = "row"
HEAD_ROWS = 200
BLOCK_ROWS = 100_000


@dataclass(frozen=True, slots=True)
class Dialect:
    """How a CSV file is spelt. Excel takes UTF-8 for what it is only when the file is `marked`."""

    separator: str = ","
    decimal_comma: bool = False
    marked: bool = True


@dataclass(frozen=True, slots=True)
class Block:
    """Some rows, and the share of the file that has been read with them."""

    cells: pl.DataFrame
    progress: float


@dataclass(frozen=True, slots=True)
class Sheet:
    """`head` holds the first rows, empty ones too, so `head[i]` is row i + 1. A workbook has no `dialect`."""

    name: str
    head: tuple[tuple[str, ...], ...]
    dialect: Dialect | None
    read: Callable[[int], Iterator[Block]]
    other_sheets: tuple[str, ...] = ()

    def blocks(self, after: int = 0) -> Iterator[Block]:
        """The rows below row `after`, less the empty ones, a part at a time.

        Column `ROW` is the row's number as a spreadsheet shows it. The cells are text in columns "0", "1", …, and
        null where empty. A block is as wide as the widest row of `head`, or wider if one of its own rows is.
        """
        for block in _read_ahead(self.read(after)):
            cells = block.cells
            if cells.height and cells[ROW][0] <= after:
                cells = cells.filter(pl.col(ROW) > after)
            if all(column.has_nulls() for column in cells.drop(ROW)):
                cells = cells.filter(pl.any_horizontal(pl.exclude(ROW).is_not_null()))
            if cells.height:
                yield Block(cells, block.progress)

    def cells(self, after: int = 0) -> pl.DataFrame:
        """All of `blocks` at once."""
        nothing = frame_of([], 1, max(map(len, self.head)))
        return pl.concat([nothing, *(block.cells for block in self.blocks(after))], how="diagonal")

    def place(self, row: int, column: int = 0) -> Place:
        """`column` counts from 0, as the columns of cells are named."""
        return Place(Source(self.name), row, column + 1)


def _read_ahead(blocks: Iterator[Block]) -> Iterator[Block]:
    """The next block is read while the caller works on this one."""
    with ThreadPoolExecutor(1) as reader:
        coming = reader.submit(next, blocks, None)
        while block := coming.result():
            coming = reader.submit(next, blocks, None)
            yield block


def numbered(cells: pl.DataFrame, first: int) -> pl.DataFrame:
    return cells.with_row_index(ROW, first)


def frame_of(rows: Sequence[Sequence[str]], first: int, width: int) -> pl.DataFrame:
    width = max(width, max(map(len, rows), default=0))
    columns = {str(i): [row[i] if i < len(row) and row[i].strip() else None for row in rows] for i in range(width)}
    return numbered(pl.DataFrame(columns, schema=dict.fromkeys(columns, pl.String)), first)
