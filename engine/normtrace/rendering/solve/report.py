"""The answer of `solve` as a document."""

from collections.abc import Iterable, Iterator

from normtrace.analysis.solve.solving import Part, Solution, solution_record
from normtrace.rendering import document as d
from normtrace.rendering.calc import summary
from normtrace.rendering.calc.input_tables import assumed_table, given_table
from normtrace.rendering.calc.report import project_fields, signatures, versions_table
from normtrace.rendering.calc.step_blocks import cites
from normtrace.rendering.formulas.notation import Style, in_symbols
from normtrace.rendering.solve.printout import obstacle, part_line, remarks, rounded_ends, why_none


def solution_report(solution: Solution, style: Style) -> d.Document:
    case, header = solution.case, solution.rulebook.header
    sections: dict[str, Iterable[d.Block]] = {
        "report.results": _answer(solution, style),
        "report.warnings": [d.Callout((summary.notice_text(notice, style),)) for notice in solution.notices],
        "report.inputs": given_table(case, style),
        "report.assumptions": assumed_table(list(solution.assumptions), style),
        "solve.clauses": [d.Paragraph(cites(solution.citations, style))] if solution.citations else [],
        "document.versions": [versions_table([solution.rulebook], style), signatures(case.project, style)],
    }
    blocks: list[d.Block] = []
    for key, section in sections.items():
        if filled := list(section):
            blocks += [d.Heading(style.words(key)), *filled]
    return d.Document(
        style.language,
        case.title or style.say(solution.declared.title),
        tuple(blocks),
        kind=style.words("solve.report"),
        fields=(*project_fields(case.project, style), (style.words("document.edition"), style.say(header.document))),
        record=solution_record(solution, style.language),
    )


def _answer(solution: Solution, style: Style) -> Iterator[d.Block]:
    yield d.Equation(in_symbols(solution.condition, solution.rulebook.names, style))
    yield d.Paragraph((style.words("solve.sought", title=solution.declared.title), " ", d.Span(solution.name, "code")))
    if not solution.where("holds"):
        yield d.Callout((style.words(why_none(solution)),), "fault")
    headings = d.cells(*(style.words(f"solve.column_{key}") for key in ("values", "verdict", "remark")))
    yield d.Table(headings, tuple(_row(solution, part, style) for part in solution.parts))
    yield from (d.Paragraph((remark,)) for remark in remarks(solution, style))


def _row(solution: Solution, part: Part, style: Style) -> d.Row:
    words, holds = style.words(f"solve.{part.verdict}"), part.verdict == "holds"
    remark = d.joined([*rounded_ends(solution, part, style)], "; ") if holds else (obstacle(part, style),)
    return d.Row(d.cells(part_line(solution, part, style), d.Span(words, "strong") if holds else words, remark))
