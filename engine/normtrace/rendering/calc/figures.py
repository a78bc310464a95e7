"""A calculation's plots and schedules as blocks of a document."""

from collections.abc import Iterator
from fractions import Fraction

from normtrace.analysis.plots import Point, TracedPlot, traced_plots
from normtrace.editions.model import Declaration, Rulebook
from normtrace.evaluation.derivation import Derivation
from normtrace.language.units import Unit
from normtrace.rendering import document as d
from normtrace.rendering.calc.schedules import schedules
from normtrace.rendering.calc.summary import cited
from normtrace.rendering.formulas.notation import Style, number
from normtrace.rendering.formulas.plain import formula_text


def schedule_blocks(derivation: Derivation, style: Style) -> Iterator[d.Block]:
    for schedule in schedules(derivation, style):
        rows = tuple(d.Row(d.cells(*row.cells), row.total) for row in schedule.rows)
        yield d.Heading(schedule.title)
        yield d.Table(d.cells(*schedule.columns), rows, numeric=frozenset(range(1, len(schedule.columns))))


def plot_blocks(derivation: Derivation, style: Style) -> Iterator[d.Block]:
    rulebook = derivation.rulebook
    for traced in traced_plots(derivation):
        yield _chart(traced, rulebook, style)
        if traced.by_hand:
            titles = "; ".join(style.say(rulebook.names[name].title) for name in traced.by_hand)
            yield d.Paragraph((style.words("document.plot_by_hand", names=titles),), quiet=True)


def _chart(traced: TracedPlot, rulebook: Rulebook, style: Style) -> d.LineChart:
    x, first = rulebook.names[traced.plot.x], rulebook.names[traced.traces[0].name]
    x_unit, y_unit = style.unit_for(x.unit), style.unit_for(first.unit)

    def placed(point: Point) -> d.Point:
        return float(point[0] / x_unit.scale), float(point[1] / y_unit.scale)

    def printed(value: Fraction) -> str:
        return formula_text(number(value, style.digits, y_unit), style.language)

    curves = (
        d.Curve(style.say(rulebook.names[t.name].title), tuple(tuple(map(placed, run)) for run in t.stretches))
        for t in traced.traces
    )
    marked = dict.fromkeys(point for trace in traced.traces for point in trace.marked)
    return d.LineChart(
        caption=f"{style.say(traced.plot.title)} ({cited((traced.citation,), style, rulebook.header.id)})",
        x_label=_axis_label(x, x_unit, style),
        y_label=style.say(y_unit),
        curves=tuple(curves),
        marks=tuple(d.MarkedPoint(placed(point), printed(point[1])) for point in marked),
        upright=traced.plot.upright,
    )


def _axis_label(declared: Declaration, unit: Unit, style: Style) -> str:
    return style.say([declared.title, unit] if unit.name else declared.title)
