"""Load combinations on the terminal: the rows of each section, or one row as a derivation."""

from dataclasses import replace
from fractions import Fraction
from itertools import groupby

from normtrace.analysis.combinations.envelope import Envelope, Row, Term
from normtrace.analysis.combinations.forces import section_title
from normtrace.analysis.combinations.headings import Force
from normtrace.analysis.combinations.loads import LoadCase
from normtrace.analysis.combinations.makeups import RANK, TYPE
from normtrace.analysis.combinations.ranks import Load, loads_of
from normtrace.analysis.combinations.record import reason
from normtrace.evaluation.derivation import Derivation
from normtrace.language.numbers import Figure
from normtrace.rendering.calc import summary
from normtrace.rendering.calc.printout import print_step
from normtrace.rendering.formulas.notation import Style
from normtrace.rendering.formulas.plain import formula_text
from normtrace.rendering.formulas.working import worked_steps
from normtrace.rendering.terminal.screen import Screen
from normtrace.wording import message

SECTIONS_SHOWN = 100
_ALL_DIGITS = 12


def print_head(screen: Screen, envelope: Envelope, style: Style) -> None:
    """The edition, what it does not cover, the warnings and the assumptions."""
    header = envelope.rules.rulebook.header
    screen.paragraph(f"{style.say(header.document)}. {style.words('combine.heading')}")
    counts = {"sections": envelope.table.sections.height, "cases": len(envelope.loads), "rows": envelope.row_count}
    screen.paragraph(style.words("combine.counts", **counts))
    for name, why in envelope.uncovered.items():
        screen.heading(style.words(f"combine.no_{name}"))
        screen.paragraph(reason(why, style.language), 2, "red")
    if notices := envelope.notices:
        screen.heading(style.words("report.warnings"))
        for notice in notices:
            screen.paragraph(f"! {summary.notice_text(notice, style)}", 2, "yellow", hanging=2)
    names, given = envelope.rules.rulebook.names, envelope.rules.inputs.values
    steps = {step.name: step for found in envelope.rules.derivations for step in found.steps if step.name in given}
    for key, listed in (("report.inputs", list(steps.values())), ("report.assumptions", envelope.assumptions)):
        if listed:
            screen.heading(style.words(key))
        for step in listed:
            value = formula_text(summary.with_symbol(step, style), style.language)
            screen.spread(f"{style.say(names[step.name].title)}: {value}", step.name, 2, 2, style="")


def print_rows(screen: Screen, envelope: Envelope, style: Style) -> None:
    if not envelope.row_count:
        return
    screen.heading(style.words("combine.cases"))
    headings = [style.words(f"combine.column_{key}") for key in ("case", "title", "kind", "gamma")]
    screen.table([_legend(case, style) for case in envelope.loads], headings)
    edition, width = (
        envelope.rules.rulebook.header.id,
        len(str(min(envelope.row_count, SECTIONS_SHOWN * len(envelope.labels)))),
    )
    for _, rows in groupby(envelope.rows(0, SECTIONS_SHOWN), lambda row: (row.element, row.section, row.combination)):
        for index, row in enumerate(rows):
            if not index:
                screen.heading(_place(row, style, f"combine.all_{row.combination}"))
            label = f"{row.number:>{width}}. "
            screen.spread(label + _answer(row, style), summary.cited(row.citations, style, edition), 2, len(label))
            addends = [f"{_figure(term.factor, style, _ALL_DIGITS)}·[{term.case.name}]" for term in row.terms]
            screen.paragraph(" + ".join(addends).replace("+ −", "− ") or "—", 2 + len(label), hanging=2)
            if row.accompanying:
                screen.paragraph(_accompanying(row, style), 2 + len(label), "dim", hanging=2)
    screen.line()
    if envelope.table.sections.height > SECTIONS_SHOWN:
        screen.paragraph(style.words("combine.cut_short", count=SECTIONS_SHOWN), style="yellow")
    screen.paragraph(style.words("combine.explain_hint"), style="dim")


def print_explanation(screen: Screen, envelope: Envelope, row: Row, style: Style) -> None:
    screen.heading(_place(row, style, f"combine.one_{row.combination}"))
    screen.paragraph(_answer(row, style), 2, "bold green")
    if row.accompanying:
        screen.paragraph(_accompanying(row, style), 2, hanging=2)
    loads = loads_of(row)
    screen.heading(style.words("combine.acting"))
    headings = [style.words(f"combine.column_{key}") for key in ("case", "kind", "gamma")]
    lines = [_term_line(term, load, working, style) for load in loads for term, working in load.terms]
    screen.table(lines, [*headings, "ψ", force_heading(row.force), style.words("combine.column_share")], range(2, 6))
    acting = {term.case.name for term in row.terms}
    if idle := [case_heading(case, style) for case in envelope.loads if case.name not in acting]:
        screen.paragraph(style.words("combine.idle", cases=idle), 2, "dim", hanging=2)
    screen.heading(style.words("report.steps"))
    _print_steps(screen, row, loads, style)


def _print_steps(screen: Screen, row: Row, loads: list[Load], style: Style) -> None:
    served: dict[Derivation, list[str]] = {row.makeup.allowed: []}
    for load in loads:
        for term, derivation in load.terms:
            served.setdefault(derivation, []).append(f"[{term.case.name}]")
    workings = [
        replace(working, title=f"{working.title}: {', '.join(cases)}" if cases else working.title)
        for derivation, cases in served.items()
        for working in worked_steps(derivation, style)
    ]
    edition, width = None, len(str(len(workings) + 1))
    for number, working in enumerate(workings, 1):
        print_step(screen, f"{number:>{width}}. ", working, style, edition)
        edition = working.citations[-1].edition
    screen.paragraph(f"{len(workings) + 1}. {style.words('combine.sum')}", 2, "bold")
    terms = [term for load in loads for term, _ in load.terms]
    products = [" · ".join(_operand(x, style) for x in (term.gamma, term.psi, term.effect)) for term in terms]
    formula = f"{row.force.name} = Σ γf · ψ · {row.force.name}ᵢ = {' + '.join(products) or 0}"
    screen.paragraph(f"{formula} = {_amount(row.value, row.force, style)}", width + 4, hanging=2)


def force_heading(force: Force) -> str:
    return f"{force.name}, {force.unit}" if force.unit else force.name


def _figure(value: float, style: Style, digits: int | None = None) -> str:
    return Figure(Fraction(repr(value)), digits or style.digits).say(style.language)


def _operand(value: float, style: Style) -> str:
    figure = _figure(value, style, _ALL_DIGITS)
    return f"({figure})" if value < 0 else figure


def _amount(value: float, force: Force, style: Style) -> str:
    return f"{_figure(value, style)} {force.unit}".strip()


def _answer(row: Row, style: Style) -> str:
    answer = f"{row.force.name} {row.extreme} = {_amount(row.value, row.force, style)}"
    if row.makeup.type == row.combination:
        return answer
    return f"{answer} ({style.say(row.makeup.allowed.rulebook.names[TYPE].title_of(row.makeup.type))})"


def _accompanying(row: Row, style: Style) -> str:
    forces = "; ".join(f"{force.name} = {_amount(value, force, style)}" for force, value in row.accompanying.items())
    return style.words("combine.accompanying", forces=forces)


def _place(row: Row, style: Style, key: str) -> str:
    words = style.words(key, where=section_title(row.element, row.section))
    return words[0].upper() + words[1:]


def case_heading(case: LoadCase, style: Style) -> str:
    return f"[{case.name}] {style.say(case.title or '')}".strip()


def _legend(case: LoadCase, style: Style) -> list[str]:
    factors = " / ".join(style.say(Figure(factor)) for factor in (case.factor, case.relieving) if factor is not None)
    kind = style.words(f"combine.kind_{case.kind}")
    return [f"[{case.name}]", style.say(case.title or ""), kind, "±" * case.reversible + factors]


def _term_line(term: Term, load: Load, working: Derivation, style: Style) -> list[str]:
    case = term.case
    remarks = [message(f"combine.kind_{case.kind}")]
    remarks += [message("combine.rank", rank=load.rank)] * (RANK not in working.unused)
    if others := [f"[{other.case.name}]" for other, _ in load.terms if other is not term]:
        remarks.append(message("combine.one_with", cases=others))
    if term.gamma != float(case.factor):
        remarks.append(message("combine.reversed" if term.gamma < 0 else "combine.relieves"))
    numbers = [_figure(number, style, _ALL_DIGITS) for number in (term.gamma, term.psi, term.effect)]
    return [case_heading(case, style), style.say(remarks), *numbers, _figure(term.factor * term.effect, style)]
