"""Results along one input: a table, the crossings, and a line for each edition."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import groupby

from normtrace.analysis.compare.columns import Column
from normtrace.analysis.compare.comparison import Comparison
from normtrace.analysis.compare.sweep import Crossing, Sweep
from normtrace.editions.model import Declaration, Known
from normtrace.evaluation.steps import Step
from normtrace.evaluation.terms import Gap, Open
from normtrace.language import syntax
from normtrace.rendering.compare import figures
from normtrace.rendering.document import (
    Block,
    Curve,
    Heading,
    LineChart,
    MarkedPoint,
    Paragraph,
    Point,
    Row,
    Table,
    cells,
)
from normtrace.rendering.formulas.notation import Style, amount
from normtrace.rendering.formulas.plain import digits_text, formula_text

_COLUMNS_WITH_CHANGES = 3


def sweep_blocks(sweep: Sweep, style: Style) -> Iterator[Block]:
    yield Heading(style.words("compare.along", title=sweep.declared.title, name=sweep.name))
    for result in sweep.case.results:
        yield Heading(figures.caption(result, style), 2)
        if sweep.has_own_point and sweep.is_flat(result):
            yield Paragraph((style.words("compare.flat", name=sweep.name),), quiet=True)
            continue
        yield _table(sweep, result, style)
        crossings = [crossing for crossing in sweep.crossings if crossing.result is result]
        yield from (Paragraph((_crossing_text(sweep, crossing, style),)) for crossing in crossings)
        curves = tuple(curve for column in sweep.case.columns if (curve := _curve(sweep, result, column, style)))
        if len(curves) > 1 and not crossings:
            yield Paragraph((style.words("compare.no_crossing"),), quiet=True)
        if curves:
            marks = tuple(
                MarkedPoint(_point(sweep, result, c.at, c.value, style), _text(sweep.declared, c.at, style))
                for c in crossings
            )
            x_label, y_label = figures.caption(sweep.declared, style), figures.caption(result, style)
            yield LineChart(figures.title(result, style), x_label, y_label, curves, marks)


def _text(declared: Declaration, value: Known, style: Style) -> str:
    return formula_text(amount(declared, value, style, style.unit_for(declared.unit)), style.language)


def _bare(declared: Declaration, value: Known, style: Style, digits: int = 0) -> str:
    shown = amount(declared, value, style, style.unit_for(declared.unit), digits)
    if isinstance(shown, syntax.Number):
        return digits_text(shown.digits, style.language)
    return formula_text(shown, style.language)


def _table(sweep: Sweep, result: Declaration, style: Style) -> Table:
    columns, unit = sweep.case.columns, style.unit_for(sweep.declared.unit)
    with_changes = len(columns) <= _COLUMNS_WITH_CHANGES and result.kind == "number"

    def texts(row: Comparison, column: Column, step: Step) -> list[str]:
        value = "—" if isinstance(step.value, Open | Gap) else _bare(step.declared, step.value, style)
        change = row.change_in(result, column)
        growth = figures.per_cent(change, change.end - change.start, style) if change else ""
        return [value, growth] if with_changes and column is not row.columns[0] else [value]

    headings = [style.say([sweep.name, unit] if unit.name else sweep.name), columns[0].label]
    for column in columns[1:]:
        headings += [column.label, style.words("compare.change")][: 1 + with_changes]
    rows = []
    for point, row in zip(sweep.points, sweep.rows, strict=True):
        line = [text for pair in zip(row.columns, row.steps_of(result), strict=True) for text in texts(row, *pair)]
        rows.append(Row(cells(_bare(sweep.declared, point, style, style.digits + 3), *line)))
    return Table(cells(*headings), tuple(rows), numeric=frozenset(range(len(headings))))


def _crossing_text(sweep: Sweep, crossing: Crossing, style: Style) -> str:
    return style.words(
        "compare.jump" if crossing.jump else "compare.crossing",
        name=sweep.name,
        at=_text(sweep.declared, crossing.at, style),
        value=_text(crossing.result, crossing.value, style),
        above=crossing.above,
        below=crossing.below,
    )


def _point(sweep: Sweep, result: Declaration, x: Fraction, y: Fraction, style: Style) -> Point:
    return float(x / style.unit_for(sweep.declared.unit).scale), float(y / style.unit_for(result.unit).scale)


def _curve(sweep: Sweep, result: Declaration, column: Column, style: Style) -> Curve | None:
    values = [(x, sweep.value(result, column, x)) for x in sweep.samples]
    runs = (list(run) for _, run in groupby(values, key=lambda pair: pair[1] is None))
    stretches = (tuple(_point(sweep, result, x, y, style) for x, y in run if y is not None) for run in runs)
    drawn = tuple(filter(None, stretches))
    return Curve(column.label, drawn) if drawn else None
