"""Read a table from its grid or its CSV file."""

import csv
import io
import re
from dataclasses import replace
from itertools import pairwise
from pathlib import Path

from normtrace.editions.checker import Type
from normtrace.editions.declarations import unit_at
from normtrace.editions.folders import Shelf
from normtrace.editions.formulas import FormulaReader
from normtrace.editions.model import Absent, Axis, Declaration, Formula, Origin, Table
from normtrace.editions.values import read_value
from normtrace.errors import NormtraceError, Place, Problems, Source, TextFault, refusal
from normtrace.language import fields as read
from normtrace.language import syntax
from normtrace.language.documents import Entry, Scalar
from normtrace.language.fields import Fields
from normtrace.language.grids import Band, parse_band, parse_grid
from normtrace.language.spelling import folded, suggestion
from normtrace.language.units import ONE, Unit, describe, find_unit
from normtrace.wording import Text, message

TABLE_KEYS = ("rows", "columns", "column", "between", "grid", "file", "unit", "reason")
BETWEEN = {"linear": ("rows", "columns"), "linear_rows": ("rows",), "linear_columns": ("columns",), "none": ()}
_NO_VALUE = ("—", "–", "-", "−")
Line = list[Origin]


def read_table(entry: Entry, declared: Declaration, reader: FormulaReader, shelf: Shelf, folder: Path) -> Table:
    problems = Problems()
    found = read.fields(entry, TABLE_KEYS, problems)
    problems.refuse()
    if "unit" in found:
        reader = replace(reader, unit=unit_at(found["unit"]), empirical=True)
        _check_dimension(reader.unit, declared.unit.dimension, found["unit"].place)
    lines = _lines(found, entry, shelf, folder)
    linear = BETWEEN[read.one_of(found["between"], BETWEEN)] if "between" in found else ()
    arguments = {key: reader.any_type(Origin(read.scalar(found[key]))) for key in BETWEEN["linear"] if key in found}
    if not arguments:
        read.required(found, "rows", entry)
    heading, keys, body = _laid_out(lines, found, arguments)
    if "unit" not in found and declared.kind == "number":
        _check_caption(_values_caption(lines, found, arguments), declared, reader.unit)
    captions = [part.strip() for part in heading.text.split("\\")] if heading else []
    if len(captions) == 1 and [kind.kind == "number" for _, kind in arguments.values()] == [False, True]:
        captions = ["", captions[0] if find_unit(captions[0]) else ""]  # The one unit is that of the one numeric axis.
    axes, reason = [], read.text(found.get("reason"))
    for (side, (argument, kind)), caption in zip(arguments.items(), [*captions, "", ""], strict=False):
        with problems.gather():
            if kind.kind == "number":
                unit = _axis_unit(caption, heading, argument, kind, reader)
                axes.append(_numeric_axis(argument, keys[side], unit, side in linear))
            else:
                axes.append(_choice_axis(argument, keys[side], kind))
    cells = tuple(tuple(_cell(cell, declared, reader, reason, problems) for cell in line) for line in body)
    problems.refuse()
    if any(axis.linear for axis in axes) and declared.kind != "number":
        raise refusal("type_mismatch", message("errors.cannot_interpolate"), found["between"].place)
    return Table(tuple(axes), cells, reader.unit, reason)


def _lines(found: Fields, entry: Entry, shelf: Shelf, folder: Path) -> list[Line]:
    if "file" in found and "grid" in found:
        raise refusal("structure", message("errors.exactly_one", keys=["grid", "file"]), entry.place)
    if "file" in found:
        name = read.word(found["file"]).replace("\\", "/")
        lines = _csv_lines(shelf.text(folder, name, found["file"].place), str(folder / name))
    else:
        lines = grid_lines(read.scalar(read.required(found, "grid", entry)))
    if len(lines) > 1 and list(map(len, lines[:2])) == [1, 2] and find_unit(lines[0][0].text):
        lines[0].append(Origin(replace(lines[0][0].scalar, text="")))  # A lone column of values needs no heading.
    check_rectangular(lines, entry.place, "errors.ragged_csv_hint" if "file" in found else "errors.ragged_hint")
    return lines


def grid_lines(grid: Scalar) -> list[Line]:
    if grid.style != "|" and "\n" not in grid.text.strip() and _spans_lines(grid):
        raise refusal("ragged_grid", message("errors.folded_grid"), grid.place, message("errors.folded_grid_hint"))
    return [[Origin(grid, piece.span) for piece in line] for line in parse_grid(grid.text)]


def _spans_lines(grid: Scalar) -> bool:
    end = len(grid.text.rstrip())
    return grid.place_of((end - 1, end)).line > grid.place.line


def check_rectangular(lines: list[Line], place: Place, hint: str = "errors.ragged_hint") -> None:
    if not lines or len(lines[0]) < 2:
        raise refusal("ragged_grid", message("errors.empty_table"), place, message(hint) if lines else None)
    problems = Problems()
    for line in lines:
        if len(line) != len(lines[0]):
            with problems.gather():
                words = message("errors.ragged_grid", found=len(line), expected=len(lines[0]))
                raise refusal("ragged_grid", words, line[0].place, message(hint))
    problems.refuse()


def _csv_lines(text: str, name: str) -> list[Line]:
    source = Source(name, tuple(text.split("\n")))
    first = next((line for line in source.lines if line.strip() and not line.startswith("#")), "")
    rows = csv.reader(io.StringIO(text), delimiter=next((mark for mark in "\t;" if mark in first), ","))
    lines = []
    try:
        for row in rows:
            if any(map(str.strip, row)) and not row[0].startswith(("#", "sep=")):
                written, cells = source.lines[rows.line_num - 1], [cell.strip() for cell in row]
                lines.append([Origin(Scalar(source, rows.line_num, max(0, written.find(c)) + 1, c)) for c in cells])
    except csv.Error as error:
        words = message("errors.cannot_read", file=name, cause=str(error))
        raise refusal("syntax", words, Place(source, rows.line_num)) from None
    return lines


def _laid_out(
    lines: list[Line], found: Fields, arguments: dict[str, tuple[Formula, Type]]
) -> tuple[Origin | None, dict[str, Line], list[Line]]:
    """The corner cell, the keys of each axis, and the cells by row and column."""
    header, body = lines[0], lines[1:]
    headed = "columns" in found or "column" in found or not _is_key(header, arguments["rows"][1])
    if not headed:
        body = lines
    if not body:
        raise refusal("ragged_grid", message("errors.empty_table"), header[0].place)
    keys = {"rows": [line[0] for line in body], "columns": header[1:]}
    if "rows" not in found:
        if len(body) > 1:
            raise refusal("ragged_grid", message("errors.missing_key", key="rows"), body[1][0].place)
        return header[0], keys, [[cell] for cell in body[0][1:]]
    if "column" in found:
        headings, wanted = [folded(cell.text) for cell in header[1:]], read.word(found["column"])
        if folded(wanted) not in headings or "columns" in found:
            hint = suggestion(wanted, [cell.text for cell in header[1:]])
            raise refusal("unknown_name", message("errors.unknown_column", name=wanted), found["column"].place, hint)
        return header[0], keys, [[line[headings.index(folded(wanted)) + 1]] for line in body]
    if "columns" not in found and len(header) > 2:
        raise refusal("ragged_grid", message("errors.missing_key", key="columns"), header[2].place)
    return header[0] if headed else None, keys, [line[1:] for line in body]


def _values_caption(lines: list[Line], found: Fields, arguments: dict[str, tuple[Formula, Type]]) -> Origin | None:
    """The cell in which a printed table would name its values and their unit."""
    if "column" in found:
        return next(cell for cell in lines[0][1:] if folded(cell.text) == folded(read.word(found["column"])))
    if len(arguments) == 1:
        return lines[0][1] if "rows" in found else lines[1][0]
    return None if any(kind.kind == "number" for _, kind in arguments.values()) else lines[0][0]


def _check_caption(caption: Origin | None, declared: Declaration, unit: Unit) -> None:
    """Refused, not followed, since N or t over a column may be a symbol as well as a unit."""
    if caption and caption.text != declared.symbol:
        stated = find_unit(re.split(r"[,(\[]", caption.text)[-1].strip(" )]"))
        if stated and stated.name and stated.dimension == unit.dimension and stated.scale != unit.scale:
            words = message("errors.caption_unit", found=stated, expected=unit if unit.name else describe(()))
            raise refusal("unit_mismatch", words, caption.place, message("errors.caption_unit_hint", unit=stated))


def _is_key(line: Line, kind: Type) -> bool:
    """Whether the first line of a table with one column is a row already, not a heading."""
    if kind.kind == "text":
        return bool(re.fullmatch(r"[-−+]?[\d.,]+", line[1].text))
    if kind.kind == "number":
        return bool(re.match(r"(?i)(\W|от|до|св|свыше|более|менее)*\d(?!/[^\W\d])", line[0].text))
    try:
        _options(line[0], kind)
    except NormtraceError:
        return False
    return True


def _check_dimension(unit: Unit, dimension: object, place: Place) -> None:
    if isinstance(dimension, tuple) and unit.dimension != dimension:
        words = message("errors.wrong_dimension", expected=describe(dimension), found=describe(unit.dimension))
        raise refusal("unit_mismatch", words, place)


def _axis_unit(caption: str, corner: Origin | None, argument: Formula, kind: Type, reader: FormulaReader) -> Unit:
    node = argument.expression
    declared = reader.checker.names[node.name] if isinstance(node, syntax.Name | syntax.Applied) else None
    stated = find_unit(caption.rpartition(",")[2]) if caption else None
    if not kind.dimension:
        return stated if stated and not stated.dimension else declared.unit if declared else ONE
    if declared and (not caption or caption in (declared.name, declared.symbol)):
        return stated if stated and stated.dimension == kind.dimension else declared.unit
    place = corner.place if corner else argument.origin.place
    if stated is None:
        raise refusal("unknown_unit", message("errors.axis_unit", unit=describe(kind.dimension)), place)
    _check_dimension(stated, kind.dimension, place)
    return stated


def _numeric_axis(argument: Formula, keys: Line, unit: Unit, linear: bool) -> Axis:
    bands = []
    for key in keys:
        with key.scalar.locating(key.span):
            bands.append(parse_band(key.text, unit))
    steps = list(pairwise(bands))
    descending = not linear and all(_precedes(later, earlier) for earlier, later in steps)
    for key, (earlier, later) in zip(keys[1:], steps, strict=True):
        overlapping = earlier.high is None or later.low is None or earlier.high > later.low
        if not descending and (not _precedes(earlier, later) or (linear and overlapping)):
            raise refusal(
                "table_order", message("errors.table_order", key=key.text), key.place, message("errors.ascend")
            )
    return Axis(argument, tuple(keys), bands=tuple(bands), linear=linear, unit=unit)


def _precedes(earlier: Band, later: Band) -> bool:
    def ends(band: Band) -> tuple[object, ...]:
        return (band.low is not None, band.low or 0, not band.low_included, band.high is None, band.high or 0)

    return ends(earlier) < ends(later)


def _choice_axis(argument: Formula, keys: Line, kind: Type) -> Axis:
    options = tuple(_options(key, kind) for key in keys)
    seen: dict[str, Origin] = {}
    for key, listed in zip(keys, options, strict=True):
        for option in listed or ("otherwise",):
            if (earlier := seen.setdefault(folded(str(option)), key)) is not key:
                raise refusal(
                    "duplicate", message("errors.repeated_key", key=option), key.place, others=(earlier.place,)
                )
    return Axis(argument, tuple(keys), options=options)


def _options(key: Origin, kind: Type) -> tuple[str | bool, ...]:
    if key.text == "otherwise":
        return ()
    words = [word.strip().strip('"') for word in key.text.split(";")]
    with key.scalar.locating(key.span):
        if kind.declared:
            return tuple(str(read_value(kind.declared, part)) for word in words for part in word.split(", "))
        if kind.kind == "text":
            return tuple(words)
        truths = [read.truth_of(word) for word in words]
        if None in truths:
            raise TextFault("unknown_choice", message("errors.expected_truth"))
        return tuple(map(bool, truths))


def _cell(
    cell: Origin, declared: Declaration, reader: FormulaReader, reason: Text | None, problems: Problems
) -> Formula | Absent:
    if cell.text == "?":
        return Absent("unreadable", reason)
    if cell.text not in _NO_VALUE:
        with problems.gather():
            if not cell.text:
                raise refusal("ragged_grid", message("errors.empty_cell"), cell.place, message("errors.ragged_hint"))
            return reader.value_of(cell, declared)
    return Absent("not_covered", reason)
