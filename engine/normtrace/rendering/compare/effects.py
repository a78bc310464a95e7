"""What an edit does to a case, briefly: its results at each stage of the rules, and the values that moved last."""

from collections.abc import Iterator, Sequence

from normtrace.analysis.compare.columns import Column, Named, columns_of
from normtrace.analysis.compare.comparison import Comparison
from normtrace.editions.model import Declaration
from normtrace.evaluation.case_files import Question
from normtrace.evaluation.steps import Step
from normtrace.evaluation.terms import Gap, Open
from normtrace.rendering import document as d
from normtrace.rendering.compare import figures
from normtrace.rendering.formulas.notation import Style
from normtrace.rendering.formulas.working import value_of


def effect_blocks(question: Question, stages: Sequence[Named], style: Style) -> Iterator[d.Block]:
    """Each stage is a caption with its rules; there may be only one."""
    comparison = Comparison(tuple(columns_of(question, stages)), successive=True)
    captions = [caption for caption, _ in stages]
    for result in comparison.results:
        steps = comparison.steps_of(result)
        rows = (
            d.Row(d.cells(caption, _answer(comparison, result, column, step, style)), total=step is steps[-1])
            for caption, column, step in zip(captions, comparison.columns, steps, strict=True)
        )
        yield d.Table((), tuple(rows), (d.Span(style.say(result.title), "strong"),), frozenset({1}))
        if isinstance(last := steps[-1].value, Gap):
            yield d.Callout((style.say(last),), "fault")
        elif isinstance(last, Open):
            yield d.Callout((style.words("report.needs_input", names=[need.name for need in last.missing]),))
    if len(stages) > 1:
        yield from _moved(Comparison(comparison.columns[-2:]), captions[-2:], style)


def _answer(comparison: Comparison, result: Declaration, column: Column, step: Step, style: Style) -> d.Content:
    if not step.is_known:
        return ("—",)
    change = comparison.change_in(result, column)
    moved = figures.per_cent(change, change.end - change.start, style) if change and change.end != change.start else ""
    return (d.Span(moved, "flag"), " ", value_of(step, style)) if moved else (value_of(step, style),)


def _moved(comparison: Comparison, captions: list[str], style: Style) -> Iterator[d.Block]:
    def shown(step: Step | None) -> d.Inline:
        return value_of(step, style) if step and step.is_known else "—"

    rows = [
        d.Row(d.cells(style.say(row.present[0].declared.title), *map(shown, row.steps)))
        for row in comparison.rows
        if row.differs or sum(step.is_known and step.origin == "rule" for step in row.present) == 1
    ]
    if rows:
        yield d.Heading(style.words("page.moved"), 2)
        yield d.Table(d.cells("", *captions), tuple(rows), numeric=frozenset({1, 2}))
    else:
        yield d.Paragraph((style.words("page.nothing_moved"),), quiet=True)
