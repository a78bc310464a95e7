"""A comparison as a document: results, why they differ, warnings, and the derivations side by side."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from normtrace.analysis.compare import comparison as analysis
from normtrace.analysis.compare.columns import Column
from normtrace.analysis.compare.comparison import Caveat, Comparison
from normtrace.analysis.compare.record import comparison_record
from normtrace.analysis.compare.sweep import Sweep
from normtrace.editions.model import Declaration, Rulebook
from normtrace.evaluation.steps import Step, record_name
from normtrace.evaluation.terms import Gap, Need, Open
from normtrace.rendering.calc.report import project_fields
from normtrace.rendering.calc.summary import notice_text
from normtrace.rendering.compare import appendices, figures
from normtrace.rendering.compare.causes import cause_blocks
from normtrace.rendering.compare.sweeps import sweep_blocks
from normtrace.rendering.document import (
    Block,
    Callout,
    Cell,
    Content,
    Document,
    Heading,
    Paragraph,
    Row,
    Span,
    Table,
    cell,
    cells,
)
from normtrace.rendering.formulas.notation import Style
from normtrace.rendering.formulas.working import value_of
from normtrace.version import __version__


def edition_fields(labels: Sequence[str], rulebooks: Sequence[Rulebook], style: Style) -> tuple[tuple[str, str], ...]:
    documents = (style.say(rulebook.header.document) for rulebook in rulebooks)
    return tuple(zip(labels, documents, strict=True))


def footer(labels: Sequence[str], rulebooks: Sequence[Rulebook]) -> str:
    prints = (f"{label} {rulebook.fingerprint[:12]}" for label, rulebook in zip(labels, rulebooks, strict=True))
    return "; ".join([f"normtrace {__version__}", *prints])


def comparison_outline(
    comparison: Comparison, style: Style, sweep: Sweep | None = None, *, brief: bool = False
) -> Document:
    """The document without its JSON record, which the terminal has no need of."""
    sweep_alone = sweep if sweep and not sweep.has_own_point else None
    blocks: list[Block] = []
    if not sweep_alone:
        blocks += [Heading(style.words("report.results")), _results(comparison, style), *_causes(comparison, style)]
    if sweep:
        blocks += sweep_blocks(sweep, style)
    blocks += _absences(sweep.shown if sweep else [comparison], style)
    blocks += _caveats((sweep or comparison).caveats, style)
    if not brief and sweep_alone:
        blocks += _inputs(sweep_alone.rows[0], style, sweep_alone.name)
    elif not brief:
        blocks += [*_derivations(comparison, style), *_inputs(comparison, style)]
    labels, rulebooks = zip(*((column.label, column.rulebook) for column in comparison.columns), strict=True)
    case, kind = comparison.columns[0].derivation, style.words("compare.kind")
    fields = (*project_fields(case.project, style), *edition_fields(labels, rulebooks, style))
    title, kind = (style.say(case.title), kind) if case.title else (kind, "")
    return Document(style.language, title, tuple(blocks), kind, fields, footer(labels, rulebooks))


def comparison_document(comparison: Comparison, style: Style, sweep: Sweep | None = None) -> Document:
    outline, columns = comparison_outline(comparison, style, sweep), comparison.columns
    blocks = (
        *outline.blocks,
        *(appendices.inputs_as_typed(comparison, style) if not sweep or sweep.has_own_point else ()),
        *appendices.clauses_cited(sweep.shown if sweep else [comparison], style),
        *appendices.closing([column.rulebook for column in columns], columns[0].derivation.project, style),
    )
    return replace(outline, blocks=blocks, record=comparison_record(comparison, style.language, sweep))


def _results(comparison: Comparison, style: Style) -> Table:
    def answer(result: Declaration, column: Column, step: Step) -> Cell:
        if not step.is_known:
            return figures.absence(step, column, style)
        change = comparison.change_in(result, column)
        growth = figures.per_cent(change, change.end - change.start, style) if change else ""
        flagged = column.derivation.is_second_hand(step.name)
        value: Content = (value_of(step, style), " ", Span("(!)", "flag")) if flagged else (value_of(step, style),)
        return Cell(value, under=(growth,) if growth else ())

    rows = [
        Row(
            cells(
                Cell((figures.title(result, style),), under=(result.name,)),
                *(answer(result, *pair) for pair in zip(comparison.columns, comparison.steps_of(result), strict=True)),
            )
        )
        for result in comparison.results
    ]
    labels = [column.label for column in comparison.columns]
    return Table(cells("", *labels), tuple(rows), numeric=frozenset(range(1, len(labels) + 1)))


def _causes(comparison: Comparison, style: Style) -> Iterator[Block]:
    if explained := [change for change in comparison.changes if change.causes]:
        yield Heading(style.words("compare.why"))
    for change in explained:
        yield from cause_blocks(change, style)


def _absences(comparisons: list[Comparison], style: Style) -> Iterator[Block]:
    """Each reason once, with the results that it stops. Along a sweep a clause speaks at its first point alone."""
    found: dict[tuple[str, object], tuple[str, dict[str, None]]] = {}
    for column in (column for comparison in comparisons for column in comparison.columns):
        for name, step in column.derivation.results.items():
            reasons: list[tuple[object, str]] = []
            if isinstance(step.value, Gap):
                reasons = [(step.value.citation or name, style.say(step.value))]
            elif isinstance(step.value, Open):
                names = tuple(_need(need, column, style) for need in step.value.missing)
                reasons = [(names, style.words("report.needs_input", names=names))]
                reasons += [(n, f"{n.name}: {style.say(n)}") for n in step.value.missing if n.cause == "unreadable"]
            for key, words in reasons:
                key = key if len(comparisons) > 1 else words
                found.setdefault((column.label, key), (words, {}))[1][name] = None
    if found:
        yield Heading(style.words("compare.absent"))
    for (label, _), (words, results) in found.items():
        yield Callout((Span(f"{label} ({', '.join(results)}). ", "strong"), words), "fault")


def _need(need: Need, column: Column, style: Style) -> str:
    if need.cause != "delegated" or need.citation is None:
        return need.name
    return style.words(
        "compare.delegated", name=need.name, clause=figures.cite(need.citation, column.rulebook, style).text
    )


def _caveats(caveats: list[Caveat], style: Style) -> Iterator[Block]:
    if caveats:
        yield Heading(style.words("report.warnings"))
    for caveat in caveats:
        words = notice_text(caveat.notice, style) if caveat.notice else style.say(caveat.words)
        yield Callout((Span(f"{', '.join(caveat.editions)}. ", "strong"), words))


def _is_common_input(row: analysis.Row) -> bool:
    return not row.differs and {step.origin for step in row.present} in ({"given"}, {"default"})


def _row_title(comparison: Comparison, row: analysis.Row, style: Style) -> Cell:
    column, step = next((c, s) for c, s in zip(comparison.columns, row.steps, strict=True) if s)
    title = ": ".join(filter(None, (figures.title(step.declared, style), figures.record(step, column))))
    return Cell((title,), under=(record_name(step.declared, step.record),))


def _derivations(comparison: Comparison, style: Style) -> Iterator[Block]:
    def entry(row: analysis.Row, column: Column, step: Step | None) -> Cell:
        if step is None:
            return cell("—")
        value = figures.with_symbol(step, style, converted=True) if step.is_known else style.words("compare.no_value")
        return Cell((value,), row.differs and step.is_known, (figures.source(step, column, style),))

    rows = [
        Row(
            cells(
                "≠" if row.differs else "·" if None in row.steps else "",
                _row_title(comparison, row, style),
                *(entry(row, *pair) for pair in zip(comparison.columns, row.steps, strict=True)),
            )
        )
        for row in comparison.rows
        if not _is_common_input(row)
    ]
    if rows:
        yield Heading(style.words("compare.derivations"))
        yield Paragraph((style.words("compare.legend"),), quiet=True)
        yield Table(cells("", "", *(column.label for column in comparison.columns)), tuple(rows))


def _inputs(comparison: Comparison, style: Style, swept: str | None = None) -> Iterator[Block]:
    """What all editions took alike. With `swept`, every input but that one, as no derivation is shown."""
    for origin, heading in (("given", "report.inputs"), ("default", "report.assumptions")):
        rows = []
        for row in comparison.rows:
            steps = {c.label: s for c, s in zip(comparison.columns, row.steps, strict=True) if s and s.origin == origin}
            first = next(iter(steps.values()), None)
            if first is None or (first.name == swept if swept else not _is_common_input(row)):
                continue
            title = _row_title(comparison, row, style)
            values = [value_of(first, style)] if _is_common_input(row) else []
            apart = (part for label, s in steps.items() for part in ("; ", f"{label}: ", value_of(s, style)))
            rows.append(Row(cells(title.content, Span(first.name, "code"), tuple(values) or tuple(apart)[1:])))
        if rows:
            yield Heading(style.words(heading))
            yield Table((), tuple(rows))
    if unused := comparison.unused:
        yield Paragraph((style.words("compare.unused", names=unused),), quiet=True)
