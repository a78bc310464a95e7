"""A norm's table in a document: whole, or the part around the cells that a step used."""

from collections.abc import Mapping

from normtrace.editions.model import Absent, Axis, Declaration, Formula, Table
from normtrace.evaluation.steps import Step
from normtrace.language import syntax
from normtrace.language.units import Unit, with_sign
from normtrace.rendering import document as d
from normtrace.rendering.formulas.notation import Style, amount, in_symbols, symbol_of
from normtrace.rendering.formulas.plain import formula_text

_ACROSS = 64  # Letters of keys that fit along a table's heading.
_LONGEST_KEY = 60
Names = Mapping[str, Declaration]


def table_excerpt(step: Step, names: Names, style: Style) -> d.Table | None:
    table = step.case.body if step.case else None
    if not isinstance(table, Table) or len(step.cells) != len(table.axes) or not all(step.cells):
        return None
    return table_block(table, step.declared, names, style, step)


def table_block(table: Table, declared: Declaration, names: Names, style: Style, step: Step | None = None) -> d.Table:
    """With no `step`, all of the table. One with a single axis of short keys lies on its side, to take two lines."""
    keys = [_keys(axis, declared, step, names, style) for axis in table.axes]
    wanted = step.cells if step else [tuple(range(len(axis))) for axis in keys]
    rows, columns = (*wanted, (0,))[:2]
    result = _with_unit(symbol_of(declared, style), table.unit, style)
    subjects = [_subject(axis, names, style) for axis in table.axes]

    def key(axis: int, index: int) -> d.Cell:
        return d.cell(keys[axis][index], marked=step is not None and index in wanted[axis])

    def value(row: int, column: int) -> d.Cell:
        shown = _value(table.cells[row][column], table, declared, names, style)
        return d.cell(shown, marked=step is not None and row in rows and column in columns)

    if len(table.axes) == 2:
        down = _around(rows, keys[0], 1)
        across = _across(columns, keys[1]) or _around(columns, keys[1], 1)
        headings = (d.Cell((*subjects[0], " \\ ", *subjects[1])), *(key(1, column) for column in across))
        body = [(key(0, row), *(value(row, column) for column in across)) for row in down]
    elif across := _across(rows, keys[0]):
        headings = (d.Cell(subjects[0]), *(key(0, row) for row in across))
        body = [(d.Cell(result), *(value(row, 0) for row in across))]
    else:
        headings = d.cells(subjects[0], result)
        body = [(key(0, row), value(row, 0)) for row in _around(rows, keys[0], 1)]
    is_named = len(table.axes) == 2 and (declared.symbol or (table.unit.name and not step))
    caption = (style.words("document.excerpt"), " ", *result) if is_named else ()
    return d.Table(headings, tuple(map(d.Row, body)), caption, excerpt=True)


def _around(used: tuple[int, ...], keys: list[str], reach: int) -> range:
    return range(max(used[0] - reach, 0), min(used[-1] + reach + 1, len(keys)))


def _across(used: tuple[int, ...], keys: list[str]) -> range:
    """All the keys if they fit in a heading, or else the nearest; none if even those do not fit."""
    spans = (_around(used, keys, reach) for reach in (len(keys), 2, 1))
    return next((span for span in spans if sum(max(len(keys[i]), 4) + 4 for i in span) <= _ACROSS), range(0))


def _with_unit(subject: syntax.Node, unit: Unit, style: Style) -> d.Content:
    return (subject, f", {style.say(unit)}") if unit.name else (subject,)


def _subject(axis: Axis, names: Names, style: Style) -> d.Content:
    return _with_unit(in_symbols(axis.argument.expression, names, style), axis.unit, style)


def _keys(axis: Axis, result: Declaration, step: Step | None, names: Names, style: Style) -> list[str]:
    if axis.bands:
        unit = style.say(axis.unit)
        texts = [style.say(band) for band in axis.bands]
        return [text.replace(with_sign("", unit), "") for text in texts]
    subject = axis.argument.expression
    declared = names[subject.name] if isinstance(subject, syntax.Name | syntax.Applied) else result
    taken = [read.value for read in step.uses if read.declared is declared] if step else []

    def title(options: tuple[str | bool, ...]) -> str:
        titles = {option: formula_text(amount(declared, option, style), style.language) for option in options}
        if step and len(titles) > 1 and sum(map(len, titles.values())) > _LONGEST_KEY:
            return f"{titles[next((option for option in options if option in taken), options[0])]}; …"
        return "; ".join(titles.values()) or style.words("document.other_keys")

    return [title(options) for options in axis.options]


def _value(cell: Formula | Absent, table: Table, declared: Declaration, names: Names, style: Style) -> d.Inline:
    """A number keeps the digits that the table prints."""
    if isinstance(cell, Absent):
        return "?" if cell.cause == "unreadable" else "—"
    shown = in_symbols(cell.expression, names, style)
    match shown:
        case syntax.Word(text):
            return amount(declared, text, style)
        case syntax.Number(value, digits, unit) if unit == table.unit:
            return syntax.Number(value, digits)
        case syntax.Negative(syntax.Number(value, digits, unit)) if unit == table.unit:
            return syntax.Negative(syntax.Number(value, digits))
    return shown
