"""A worked step as a block of a document."""

from collections.abc import Iterable

from normtrace.editions.model import Citation, Formula
from normtrace.evaluation.evaluator import Evaluator
from normtrace.evaluation.steps import Step
from normtrace.evaluation.terms import Open
from normtrace.language import syntax
from normtrace.rendering import document as d
from normtrace.rendering.calc.summary import cited, with_symbol
from normtrace.rendering.excerpts import table_excerpt
from normtrace.rendering.formulas.notation import Style, equation
from normtrace.rendering.formulas.plain import formula_text
from normtrace.rendering.formulas.substitution import Substitution
from normtrace.rendering.formulas.working import Remark, Working, explain, head_of, value_of


def cites(citations: Iterable[Citation], style: Style, known: str | None = None) -> d.Content:
    """As `summary.cited` words them, each ready to become a link."""
    parts: list[d.Content] = []
    for citation in citations:
        parts.append((d.Cite(cited((citation,), style, known), citation),))
        known = citation.edition
    return d.joined(parts, "; ")


def citations_of(evaluator: Evaluator, step: Step) -> tuple[Citation, ...]:
    """A step that is still undecided rests on every case that may yet hold."""
    if step.case or not step.rule or not isinstance(step.value, Open):
        return step.citations
    frame = evaluator.frame(step)
    possible = [case for case in step.rule.cases if not case.when or frame.value(case.when.expression) is not False]
    return tuple(dict.fromkeys(citation for case in possible for citation in case.citations))


def flags_of(step: Step) -> list[str]:
    """The kinds of provenance that a checker must not overlook."""
    return [kind for kind in ("restored", "reading") if any(getattr(marks, kind) for marks in step.marks)]


def step_block(evaluator: Evaluator, step: Step, number: str, style: Style, known: str | None = None) -> d.WorkedStep:
    """Citations leave out the document of the `known` edition."""
    working = explain(evaluator, step, style)
    body: list[d.Block] = [*_facts(working, style)]
    if excerpt := table_excerpt(step, evaluator.rulebook.names, style):
        body.append(excerpt)
    if isinstance(step.value, Open) and step.case and isinstance(step.case.body, Formula):
        body += _as_written(evaluator, step, step.case.body, working, style)
    for line in working.lines:
        is_word = isinstance(line, syntax.Truth | syntax.Word)
        body.append(d.Paragraph((style.words("document.taken"), " ", line)) if is_word else d.Equation(line))
    if isinstance(step.value, Open) and working.lines and step.declared.unit.name:
        body.append(d.Paragraph((style.words("document.form_unit", unit=step.declared.unit),), quiet=True))
    body += [remark_block(remark, style) for remark in working.remarks]
    return d.WorkedStep(
        number=number,
        title=working.title,
        cites=cites(citations_of(evaluator, step), style, known),
        body=tuple(body),
        outcome=_outcome(step, style),
        flags=tuple(style.words(f"document.flag_{kind}") for kind in flags_of(step)),
        step=step,
    )


def _outcome(step: Step, style: Style) -> d.Content:
    if not step.is_known:
        return ()
    return (equation(head_of(step, style), value_of(step, style)) if step.arguments else with_symbol(step, style),)


def _as_written(evaluator: Evaluator, step: Step, body: Formula, working: Working, style: Style) -> list[d.Equation]:
    """The norm's own formula, which a closed form has reordered and filled with what is known."""
    written = equation(head_of(step, style), Substitution(evaluator, step, style).symbols(body.expression))
    shown = [formula_text(line, style.language) for line in working.lines]
    return [] if formula_text(written, style.language) in shown else [d.Equation(written)]


def _facts(working: Working, style: Style) -> list[d.Paragraph]:
    facts = d.joined([*working.since, *working.keys], "; ")
    lead = style.words("math.since").capitalize() if working.since else style.words("document.from_table")
    return [d.Paragraph((f"{lead} ", *facts, ":" if working.lines else "."))] if facts else []


def remark_block(remark: Remark, style: Style) -> d.Block:
    content = (style.words(f"report.remark_{remark.kind}", text=remark.text),)
    if remark.kind in ("note", "replaces"):
        return d.Paragraph(content, quiet=True)
    return d.Callout(content, "note" if remark.kind == "reading" else "fault" if remark.kind == "absent" else "warning")
