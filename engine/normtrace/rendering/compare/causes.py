"""Why a result changed: its causes as a table and as a bar chart."""

from collections.abc import Iterator
from fractions import Fraction

from normtrace.analysis.compare.causes import Cause, Shape
from normtrace.analysis.compare.columns import Column
from normtrace.analysis.compare.comparison import Change
from normtrace.evaluation.steps import Step
from normtrace.rendering.compare import figures
from normtrace.rendering.document import Bar, BarChart, Block, Cell, Content, Heading, Row, Span, Table, cells, joined
from normtrace.rendering.formulas.notation import Style, equation, in_symbols, number
from normtrace.rendering.formulas.plain import formula_text
from normtrace.rendering.formulas.working import head_of

_STEPS_SHOWN = 6


def cause_blocks(change: Change, style: Style) -> list[Block]:
    whole, unit = change.end - change.start, style.unit_for(change.declared.unit)
    start, end = (formula_text(number(v, style.digits, unit), style.language) for v in (change.start, change.end))
    growth = figures.per_cent(change, whole, style)
    heading = f"{figures.title(change.declared, style)}: {start} → {end}" + (f" ({growth})" if growth else "")
    rows = [row for cause in change.causes for row in _rows(change, cause, style)]
    if len(change.causes) > 1:
        total = cells(figures.difference(change, whole, style), growth, style.words("compare.total"))
        rows.append(Row(total, total=True))
    headings = cells(style.words("compare.share"), "", f"{change.before.label} → {change.after.label}")
    return [Heading(heading, 2), Table(headings, tuple(rows), numeric=frozenset({0, 1})), _chart(change, style)]


def _title(cause: Cause, style: Style) -> str:
    title = figures.title(cause.steps[0][0].declared, style)
    return style.words("compare.formula_of", title=title) if cause.kind == "formula" else title


def _rows(change: Change, cause: Cause, style: Style) -> Iterator[Row]:
    share = figures.difference(change, cause.share, style), figures.per_cent(change, cause.share, style)
    columns, first = (change.before, change.after), cause.steps[0]
    title = Span(_title(cause, style), "strong")
    if cause.kind == "formula":
        yield Row(cells(*share, title))
        for column, step, shape in zip(columns, first, cause.shapes, strict=True):
            yield Row(cells("", "", _shape(column, step, shape, style)))
        return
    before, after = (figures.source(step, column, style) for step, column in zip(first, columns, strict=True))
    alone = len(cause.steps) == 1 and first[0].record is None
    values = (": ", *_values(first, style)) if alone else ()
    yield Row(cells(*share, Cell((title, *values), under=("(", before, " → ", after, ")"))))
    for pair in () if alone else cause.steps[:_STEPS_SHOWN]:
        record = figures.record(pair[0], change.before)
        yield Row(cells("", "", (record and f"{record}: ", *_values(pair, style))))
    if len(cause.steps) > _STEPS_SHOWN:
        yield Row(cells("", "", style.words("compare.and_more", count=len(cause.steps) - _STEPS_SHOWN)))


def _values(pair: tuple[Step, Step], style: Style) -> Content:
    return figures.with_symbol(pair[0], style), " → ", figures.with_symbol(pair[1], style)


def _shape(column: Column, step: Step, shape: Shape, style: Style) -> Content:
    """An edition's formula, with the values in it that the other's has not."""
    lead: Content = (f"{column.label}, ", figures.source(step, column, style), ": ")
    if shape.formula is None or not step.uses:
        return (*lead, figures.with_symbol(step, style))
    formula = in_symbols(shape.formula, column.rulebook.names, style)
    alone: list[Content] = [(equation(head_of(used, style), figures.own_value(used, style)),) for used in shape.alone]
    where = (style.words("compare.where") + " ", *joined(alone, "; ")) if alone else ()
    return (*lead, equation(head_of(step, style), formula) if step.declared.symbol else formula, *where)


def _chart(change: Change, style: Style) -> BarChart:
    """A waterfall from the earlier value to the later."""
    unit = style.unit_for(change.declared.unit)

    def end(column: Column, value: Fraction) -> Bar:
        text = formula_text(number(value, style.digits, unit), style.language)
        return Bar(column.label, float(value / unit.scale), text, marked=True)

    bars, level = [end(change.before, change.start)], change.start
    for cause in change.causes:
        text = figures.difference(change, cause.share, style)
        bars.append(Bar(_title(cause, style), float(cause.share / unit.scale), text, float(level / unit.scale)))
        level += cause.share
    bars.append(end(change.after, change.end))
    caption = style.words("compare.chart_of_causes", title=figures.title(change.declared, style))
    return BarChart(caption, figures.caption(change.declared, style), tuple(bars))
