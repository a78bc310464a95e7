"""Read whole columns of numbers, and the unit in a heading."""

import re

import polars as pl

from normtrace.spreadsheets.sheets import Dialect

_GROUPED = r"^[-+]?\d{1,3}(\s\d{3})+(\.\d+)?$"
_THOUSANDS_OR_DECIMAL = r"^\s*[-+−]?[1-9]\d{0,2},\d{3}\s*$"


def read_numbers(cells: pl.Series, dialect: Dialect | None = None) -> pl.Series:
    """Float64, and null where a cell is empty, `ambiguous`, or anything but one finite number.

    A decimal comma, spaces between thousands and a typographic minus are read.
    """
    commas = dialect is not None and dialect.decimal_comma
    numbers = (cells.str.replace(",", ".", literal=True) if commas else cells).cast(pl.Float64, strict=False)
    if numbers.null_count() > cells.null_count():
        tidy = pl.first().str.strip_chars().str.replace("^[−–—‒]", "-").str.replace(",", ".", literal=True)
        joined = pl.when(tidy.str.contains(_GROUPED)).then(tidy.str.replace_all(r"\s", "")).otherwise(tidy)
        numbers = cells.to_frame().select(joined.cast(pl.Float64, strict=False)).to_series()
        numbers = numbers.set(ambiguous(cells, dialect), None)
    finite = numbers.is_finite()
    return numbers if finite.all() else numbers.set(~finite.fill_null(True), None)


def ambiguous(cells: pl.Series, dialect: Dialect | None = None) -> pl.Series:
    """Where 1,234 may be a thousand: among decimal points or in a comma-separated file, with no 0,5 to settle it."""
    doubtful = cells.str.contains(_THOUSANDS_OR_DECIMAL).fill_null(False)
    if not doubtful.any():
        return doubtful
    settled = (dialect and dialect.decimal_comma) or (cells.str.contains(r"^[^.]*\d,\d[^.]*$") & ~doubtful).any()
    pointed = (dialect and dialect.separator == ",") or cells.str.contains(r"\d\.\d").any()
    return doubtful & bool(pointed and not settled)


def split_heading(heading: str) -> tuple[str, str]:
    """`z, m`, `z (m)` or `z [m]` as its words and what may be a unit. Line breaks are spaces."""
    words = " ".join(heading.split())
    parts = re.fullmatch(r"(.+?),? ?[(\[]([^()\[\]]*)[)\]]", words) or re.fullmatch(r"(.+),([^,]*)", words)
    return (parts[1].strip(), parts[2].strip()) if parts else (words, "")
