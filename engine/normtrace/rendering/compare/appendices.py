"""What a report on several editions has for its auditor, and the terminal leaves out."""

from collections.abc import Iterator, Mapping, Sequence

from normtrace.analysis.compare.comparison import Comparison
from normtrace.editions.model import Rulebook
from normtrace.rendering import document as d
from normtrace.rendering.calc.input_tables import given_table, headings
from normtrace.rendering.calc.report import signatures, versions_table
from normtrace.rendering.calc.step_blocks import cites
from normtrace.rendering.formulas.notation import Style


def inputs_as_typed(comparison: Comparison, style: Style) -> Iterator[d.Block]:
    for column in comparison.columns:
        for table in given_table(column.derivation, style):
            yield d.Heading(f"{style.words('report.inputs')}: {column.label}")
            yield d.Table(table.headings, tuple(d.Row(row.cells) for row in table.rows))


def clauses_cited(comparisons: Sequence[Comparison], style: Style) -> Iterator[d.Block]:
    """Edition by edition, in the order of each norm. A sweep is many comparisons of the same editions."""
    for columns in zip(*(comparison.columns for comparison in comparisons), strict=True):
        label, rulebook = columns[0].label, columns[0].rulebook
        steps = (step for column in columns for step in column.derivation.steps)
        cited = {(citation.edition, citation.clause) for step in steps for citation in step.citations}
        rows = [
            d.Row(d.cells(cites([clause.citation], style, rulebook.header.id), style.say(clause.about or "")))
            for clause in rulebook.clauses
            if (clause.citation.edition, clause.citation.clause) in cited
        ]
        if rows:
            yield d.Heading(f"{style.words('document.clauses')}: {label}")
            yield d.Table(headings(style, "clause", "about"), tuple(rows))


def closing(rulebooks: Sequence[Rulebook], project: Mapping[str, str], style: Style) -> tuple[d.Block, ...]:
    return d.Heading(style.words("document.versions")), versions_table(rulebooks, style), signatures(project, style)
