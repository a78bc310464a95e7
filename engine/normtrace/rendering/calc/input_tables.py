"""The tables of a report that list what was given, assumed or left open, and how far each number may move."""

from collections.abc import Iterator

from normtrace.analysis.solve.margins import Margin
from normtrace.evaluation.derivation import Derivation
from normtrace.evaluation.steps import Step, record_name
from normtrace.evaluation.terms import Open
from normtrace.rendering import document as d
from normtrace.rendering.calc import summary
from normtrace.rendering.calc.margins import margin_entries
from normtrace.rendering.formulas.notation import Style, symbol_of
from normtrace.rendering.formulas.working import title_of, value_of


def headings(style: Style, *keys: str) -> tuple[d.Cell, ...]:
    return d.cells(*(style.words(f"document.column_{key}") for key in keys))


def named(title: str, name: str) -> d.Content:
    return title, " ", d.Span(name, "code")


def _symbol(step: Step, style: Style) -> d.Content:
    return (symbol_of(step.declared, style, None if step.record is None else step),) if step.declared.symbol else ()


def given_table(derivation: Derivation, style: Style) -> Iterator[d.Table]:
    rows = []
    for entry in summary.given_entries(derivation, style):
        step, declared = entry.step, entry.step.declared
        typed = derivation.inputs.typed[declared.record_of or declared.name]
        if step.record is not None:
            typed = typed[step.record][declared.name.removeprefix(f"{declared.record_of}.")]
        title = named(entry.title, summary.name_of(entry))
        title += (" ", d.Span(style.words("report.by_hand"), "flag")) * entry.by_hand
        title += (" ", d.Span(f"({style.words('report.unused')})", "quiet")) * entry.unused
        rows.append(d.Row(d.cells(title, _symbol(step, style), str(typed), value_of(step, style)), steps=(step,)))
    if rows:
        yield d.Table(headings(style, "quantity", "symbol", "typed", "taken"), tuple(rows))


def assumed_table(steps: list[Step], style: Style) -> Iterator[d.Table]:
    """A default that every record took stands once."""
    by_name: dict[str, list[Step]] = {}
    for step in steps:
        if step.origin == "default":
            by_name.setdefault(step.declared.name, []).append(step)
    rows = []
    for name, (step, *others) in by_name.items():
        symbol = (symbol_of(step.declared, style),) if step.declared.symbol else ()
        cells = d.cells(named(style.say(step.declared.title), name), symbol, value_of(step, style))
        rows.append(d.Row(cells, steps=(step, *others)))
    if rows:
        yield d.Table(headings(style, "quantity", "symbol", "taken"), tuple(rows))


def open_blocks(derivation: Derivation, reached: list[Step], style: Style) -> Iterator[d.Block]:
    """What every way to the results needs comes first, then what only some branches read."""
    needs = {need.name: need for need in derivation.needs}
    names = derivation.rulebook.names
    left_open = {record_name(s.declared, s.record): s for s in reached if isinstance(s.value, Open) and not s.rule}
    rows = []
    for name in dict.fromkeys([*needs, *left_open]):
        step, need = left_open.get(name), needs.get(name)
        declared = names[need.declared_as] if need else left_open[name].declared
        title = named(title_of(derivation.evaluator, step, style) if step else style.say(declared.title), name)
        if not need:
            title += (" ", d.Span(style.words("document.on_some_branches"), "quiet"))
        symbol = (symbol_of(declared, style),) if declared.symbol else ()
        accepted = summary.accepts(declared, style) + (f". {style.say(need)}" if need and style.say(need) else "")
        rows.append(d.Row(d.cells(title, symbol, accepted), steps=(step,) if step else ()))
    if needs:
        yield d.Table(headings(style, "quantity", "symbol", "accepts"), tuple(rows))


def margin_blocks(derivation: Derivation, margins: list[Margin], style: Style) -> Iterator[d.Block]:
    entries, closing = margin_entries(derivation, margins, style)
    rows = [
        d.cells(named(entry.title, entry.name), entry.value, limit) if index == 0 else d.cells("", "", limit)
        for entry in entries
        for index, limit in enumerate(entry.limits)
    ]
    yield d.Paragraph((style.words("margins.about"),), quiet=True)
    if rows:
        yield d.Table(headings(style, "quantity", "taken", "limit"), tuple(map(d.Row, rows)))
    if closing:
        yield d.Paragraph((closing,))
