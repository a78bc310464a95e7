"""Read CSV in any of the encodings and with any of the separators that spreadsheets save."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import TextIO

import numpy as np
import polars as pl

from normtrace.errors import Place, Source, refusal
from normtrace.language.text_files import decoded, encoding_of
from normtrace.spreadsheets.sheets import BLOCK_ROWS, HEAD_ROWS, Block, Dialect, Sheet, frame_of, numbered
from normtrace.wording import message

_SAMPLE = 1 << 18
_BLOCK_CHARACTERS = 1 << 22
_SEPARATORS = "\t;|,"
_END_OF_FILE = "\x1a"


def read_delimited(path: Path) -> Sheet:
    encoding = _encoding(path)
    with _opened(path, encoding) as text:
        sample = text.read(_SAMPLE)
    if "\0" in sample:
        raise refusal("file", message("sheets.not_a_table", file=str(path)))
    # Excel hides this line, so it is not a row.
    declared = re.match(r'\ufeff?"?sep=(.)"?[;,\t]*\n', sample, re.IGNORECASE)
    start = declared.end() if declared else int(sample.startswith("\ufeff"))
    file = _File(path, encoding, start, declared[1] if declared else _separator(sample[start:]))
    head = tuple(tuple(row) for row, _ in islice(file.rows(), HEAD_ROWS))
    commas, points = (sum(bool(re.fullmatch(rf"-?\d+{m}\d+", c)) for row in head for c in row) for m in (",", r"\."))
    decimal_comma = file.separator != "," and (commas > points or (file.separator == ";" and not points))
    dialect = Dialect(file.separator, decimal_comma, encoding != "utf-8")
    return Sheet(str(path), head, dialect, lambda after: file.blocks(max(map(len, head))))


def _encoding(path: Path) -> str:
    """The first letters beyond ASCII decide, however far down they stand."""
    with path.open("rb") as file:
        sample = file.read(_SAMPLE)
        while sample and sample.isascii() and 0 not in sample:
            sample = file.read(_SAMPLE)
        sample += file.read(_SAMPLE)
    encoding = encoding_of(sample + b"\n" * (len(sample) < _SAMPLE))
    if encoding == "cp1251":
        decoded(sample + b"\n", str(path))
    return encoding


@contextmanager
def _opened(path: Path, encoding: str) -> Iterator[TextIO]:
    try:
        with io.TextIOWrapper(path.open("rb"), encoding) as text:
            yield text
    except UnicodeError:
        raise refusal("encoding", message("errors.encoding", file=str(path))) from None


def _separator(sample: str) -> str:
    """A comma also stands in numbers and headings, so any other sign that parts most rows alike comes first."""
    lines = re.sub(r'(?<![^\n\t;|,])"[^"]*(?:""[^"]*)*"', "x", sample).split("\n")[:HEAD_ROWS]
    lines = [line for line in lines if line.strip()]

    def rows_alike(sign: str) -> int:
        return max(Counter(line.count(sign) for line in lines if sign in line).values(), default=0)

    for sign in _SEPARATORS[:-1]:
        parted = sum(sign in line for line in lines)
        if parted and (rows_alike(sign) >= rows_alike(",") or parted > 0.8 * len(lines)):
            return sign
    # One column of decimal commas: its heading has no comma, or has one before the unit.
    numbers = [line for line in lines if re.fullmatch(r"\s*[-−]?\d+(,\d+)?\s*", line)]
    headings = [line for line in lines if line not in numbers and re.search(r",(?! [^\s.,]{1,8}$)", line)]
    return ";" if not headings and any("," in line for line in lines) else ","


@dataclass(frozen=True, slots=True)
class _File:
    path: Path
    encoding: str
    start: int
    separator: str

    def rows(self) -> Iterator[tuple[list[str], TextIO]]:
        with _opened(self.path, self.encoding) as text:
            text.read(self.start)
            lines, count = (line.rstrip(_END_OF_FILE) for line in text), 0
            try:
                for row in csv.reader(lines, delimiter=self.separator, strict=True, skipinitialspace=True):
                    count += 1
                    yield row, text
            except csv.Error:
                raise refusal("syntax", message("sheets.quotes"), Place(Source(str(self.path)), count + 1)) from None

    def blocks(self, width: int) -> Iterator[Block]:
        """Polars reads what is regular. From the first stray quote or overlong row on, the `csv` module does."""
        done, size = 0, self.path.stat().st_size
        with _opened(self.path, self.encoding) as text:
            text.read(self.start)
            while content := self._whole_rows(text, width):
                cells = self._parsed(content, width)
                if cells is None:
                    break
                yield Block(numbered(cells, done + 1), text.buffer.tell() / size)
                done += cells.height
            else:
                return
        rows = ((row, text.buffer.tell()) for row, text in islice(self.rows(), done, None))
        while part := list(islice(rows, BLOCK_ROWS)):
            yield Block(frame_of([row for row, _ in part], done + 1, width), part[-1][1] / size)
            done += len(part)

    def _whole_rows(self, text: TextIO, width: int) -> bytes:
        """They go under a header of our own: Polars counts columns in the first line, which may be a title."""
        parts = [self.separator.join(map(str, range(width))) + "\n", text.read(_BLOCK_CHARACTERS), text.readline()]
        quotes = sum(part.count('"') for part in parts if '"' in part)
        while quotes % 2 and len(parts) < BLOCK_ROWS and (line := text.readline()):
            parts.append(line)
            quotes += line.count('"')
        return "".join(parts).rstrip(_END_OF_FILE).encode() if parts[1] else b""

    def _parsed(self, content: bytes, width: int) -> pl.DataFrame | None:
        if not self.separator.isascii() or not _quoted_regularly(content, self.separator):
            return None
        schema = {str(index): pl.String for index in range(width)}
        try:
            cells = pl.read_csv(content, separator=self.separator, schema=schema)
        except pl.exceptions.PolarsError:
            return None
        if b'"' in content or b" " in content or not content.isascii():
            cells = cells.select(pl.when(pl.col(name).str.strip_chars() != "").then(name) for name in schema)
        return cells


def _quoted_regularly(content: bytes, separator: str) -> bool:
    """Whether quotes only open and close whole cells, or are doubled inside them."""
    if b'"' not in content:
        return True
    signs = np.frombuffer(b"\n" + content + b"\n", np.uint8)
    quotes, edges = np.flatnonzero(signs == ord('"')), list(f'{separator}\n"'.encode())
    outside = np.concatenate([signs[quotes[::2] - 1], signs[quotes[1::2] + 1]])
    return len(quotes) % 2 == 0 and bool(np.isin(outside, edges).all())
