"""A derivation on the terminal: the answer first, then inputs, assumptions and numbered steps."""

from collections.abc import Sequence

from normtrace.editions.model import Rulebook
from normtrace.evaluation.derivation import Derivation, Notice
from normtrace.evaluation.terms import Need
from normtrace.language.syntax import Truth, Word
from normtrace.rendering.calc import summary
from normtrace.rendering.calc.schedules import schedules
from normtrace.rendering.formulas.notation import Style
from normtrace.rendering.formulas.plain import formula_text, line_text
from normtrace.rendering.formulas.working import Working, worked_steps
from normtrace.rendering.terminal.screen import Screen

_REMARK_STYLES = {"restored": "yellow", "absent": "red"}


def print_derivation(screen: Screen, derivation: Derivation, style: Style, *, brief: bool = False) -> None:
    header = derivation.rulebook.header
    if derivation.title:
        screen.paragraph(derivation.title, style="bold")
    screen.paragraph(style.say(header))
    _results(screen, derivation, style)
    print_needs(screen, derivation.rulebook, derivation.needs, style)
    print_notices(screen, derivation.notices, style)
    for schedule in schedules(derivation, style):
        screen.heading(schedule.title)
        totals = [index for index, row in enumerate(schedule.rows) if row.total]
        screen.table([row.cells for row in schedule.rows], schedule.columns, range(1, len(schedule.columns)), totals)
    if brief:
        return
    _entries(screen, "report.inputs", summary.given_entries(derivation, style), style)
    _entries(screen, "report.assumptions", summary.assumed_entries(derivation, style), style)
    steps, edition = worked_steps(derivation, style), None
    if steps:
        screen.heading(style.words("report.steps"))
    for number, working in enumerate(steps, 1):
        print_step(screen, f"{number:>{len(str(len(steps)))}}. ", working, style, edition)
        edition = working.citations[-1].edition


def _results(screen: Screen, derivation: Derivation, style: Style) -> None:
    screen.heading(style.words("report.results"))
    for name, step in derivation.results.items():
        lines = [line_text(line, style.language) for line in summary.answer_lines(derivation, step, style)]
        flagged = derivation.is_second_hand(name)
        screen.spread(style.say(step.declared.title), name, 2, style="")
        for line in lines:
            screen.paragraph(
                line + (" (!)" if flagged and step.is_known else ""), 4, "bold green" if step.is_known else "red", 2
            )


def print_notices(screen: Screen, notices: Sequence[Notice], style: Style) -> None:
    if notices:
        screen.heading(style.words("report.warnings"))
    for notice in notices:
        screen.paragraph(f"! {summary.notice_text(notice, style)}", 2, "yellow", hanging=2)


def print_needs(screen: Screen, rulebook: Rulebook, needs: Sequence[Need], style: Style) -> None:
    if needs:
        screen.heading(style.words("report.needed"))
    for need in needs:
        declared = rulebook.names[need.declared_as]
        screen.spread(style.say(declared.title), need.name, 2, style="")
        screen.paragraph(summary.accepts(declared, style), 4, "dim")
        if fields := rulebook.fields_of(declared.name):
            screen.paragraph(style.words("lookups.fields", names=fields), 4, "dim")
        if need.cause != "input":
            screen.paragraph(style.say(need), 4, "yellow")


def _entries(screen: Screen, heading: str, entries: list[summary.Entry], style: Style) -> None:
    if entries:
        screen.heading(style.words(heading))
    for entry in entries:
        value = formula_text(entry.value, style.language)
        asides = [style.words("report.typed", typed=entry.typed)] if entry.typed else []
        asides += [style.words("report.by_hand")] * entry.by_hand + [style.words("report.unused")] * entry.unused
        aside = f" ({'; '.join(asides)})" if asides else ""
        screen.spread(f"{entry.title}: {value}{aside}", summary.name_of(entry), 2, 2, style="")


def print_step(screen: Screen, label: str, working: Working, style: Style, edition: str | None = None) -> None:
    """`edition` is the one cited last, whose document is not named again."""
    indent, language = 2 + len(label), style.language
    screen.spread(label + working.title, summary.cited(working.citations, style, edition), 2, len(label))
    since = "; ".join(line_text(fact, language) for fact in working.since)
    facts = ([f"{style.words('math.since')} {since}"] if since else []) + [
        line_text(key, language) for key in working.keys
    ]
    lines = [formula_text(line, language) for line in working.lines]
    if facts:
        lead = "; ".join(facts) + (":" if lines else "")
        short = len(lines) == 1 and indent + len(screen.fitted(lead + lines[0])) + 2 <= screen.width
        is_word = bool(lines) and isinstance(working.lines[-1], Truth | Word)
        lines = [f"{lead}  {lines[0]}"] if short or (is_word and len(lines) == 1) else [lead, *lines]
    for line in lines:
        screen.paragraph(line, indent, hanging=2)
    for remark in working.remarks:
        text = style.words(f"report.remark_{remark.kind}", text=remark.text)
        screen.paragraph(text, indent, _REMARK_STYLES.get(remark.kind, "dim"), hanging=2)
