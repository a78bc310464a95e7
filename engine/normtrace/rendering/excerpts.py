"""The part of a norm's table around the cells that a step used."""

from collections.abc import Mapping

from normtrace.editions.model import Absent, Axis, Declaration, Formula, Table
from normtrace.evaluation.steps import Step
from normtrace.language import syntax
from normtrace.language.units import Unit
from normtrace.rendering import document as d
from normtrace.rendering.notation import Style, amount, in_symbols, symbol_of
from normtrace.rendering.plain import formula_text

_ACROSS = 8  # A table of no more short keys is shown whole along its heading.
_SHORT_KEY = 12
_MOST_OPTIONS = 3
Names = Mapping[str, Declaration]


def table_excerpt(step: Step, names: Names, style: Style) -> d.Table | None:
    """A table with one axis of short keys lies on its side, to take two lines."""
    table = step.case.body if step.case else None
    if not isinstance(table, Table) or len(step.cells) != len(table.axes) or not all(step.cells):
        return None
    keys = [_keys(axis, step, names, style) for axis in table.axes]
    is_short = [all(len(formula_text(key, style.language)) <= _SHORT_KEY for key in each) for each in keys]
    rows, columns = (*step.cells, (0,))[:2]
    result = _with_unit(symbol_of(step.declared, style), table.unit, style)
    subjects = [_subject(axis, names, style) for axis in table.axes]

    def key(axis: int, index: int) -> d.Cell:
        return d.cell(keys[axis][index], marked=index in step.cells[axis])

    def value(row: int, column: int) -> d.Cell:
        shown = _value(table.cells[row][column], table, step.declared, names, style)
        return d.cell(shown, marked=row in rows and column in columns)

    if len(table.axes) == 2:
        down, across = _around(rows, len(keys[0]), False), _around(columns, len(keys[1]), is_short[1])
        headings = (d.Cell((*subjects[0], " \\ ", *subjects[1])), *(key(1, column) for column in across))
        body = [(key(0, row), *(value(row, column) for column in across)) for row in down]
    elif is_short[0]:
        across = _around(rows, len(keys[0]), True)
        headings = (d.Cell(subjects[0]), *(key(0, row) for row in across))
        body = [(d.Cell(result), *(value(row, 0) for row in across))]
    else:
        headings = d.cells(subjects[0], result)
        body = [(key(0, row), value(row, 0)) for row in _around(rows, len(keys[0]), False)]
    caption = (style.words("document.excerpt"), " ", *result) if len(table.axes) == 2 else ()
    return d.Table(headings, tuple(map(d.Row, body)), caption, excerpt=True)


def _around(used: tuple[int, ...], size: int, roomy: bool) -> range:
    reach = _ACROSS if roomy and size <= _ACROSS else 2 if roomy else 1
    return range(max(used[0] - reach, 0), min(used[-1] + reach + 1, size))


def _with_unit(subject: syntax.Node, unit: Unit, style: Style) -> d.Content:
    return (subject, f", {style.say(unit)}") if unit.name else (subject,)


def _subject(axis: Axis, names: Names, style: Style) -> d.Content:
    return _with_unit(in_symbols(axis.argument.expression, names, style), axis.unit, style)


def _keys(axis: Axis, step: Step, names: Names, style: Style) -> list[syntax.Node]:
    if axis.bands:
        unit = style.say(axis.unit)
        texts = [style.say(band) for band in axis.bands]
        return [syntax.Word(text.replace(f" {unit}" if unit != "°" else unit, "") if unit else text) for text in texts]
    subject = axis.argument.expression
    declared = names[subject.name] if isinstance(subject, syntax.Name | syntax.Applied) else step.declared
    taken = [read.value for read in step.uses if read.declared is declared]

    def title(options: tuple[str | bool, ...]) -> str:
        listed = sorted(options, key=lambda option: option not in taken) if len(options) > _MOST_OPTIONS else options
        titles = [formula_text(amount(declared, option, style), style.language) for option in listed[:_MOST_OPTIONS]]
        return "; ".join(titles + ["…"] * (len(options) > _MOST_OPTIONS)) or style.words("document.other_keys")

    return [syntax.Word(title(options)) for options in axis.options]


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
