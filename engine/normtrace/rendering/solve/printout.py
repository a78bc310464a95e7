"""The answer of `solve`, in words and on the terminal."""

from normtrace.analysis.solve.exact_forms import exact_form
from normtrace.analysis.solve.roots import Point
from normtrace.analysis.solve.solving import VERDICTS, Part, Solution
from normtrace.analysis.solve.stretches import Stretch
from normtrace.evaluation.steps import worded
from normtrace.evaluation.terms import Gap, Open
from normtrace.language import syntax
from normtrace.language.syntax import Node
from normtrace.language.units import with_sign
from normtrace.rendering.calc import summary
from normtrace.rendering.calc.printout import print_needs, print_notices
from normtrace.rendering.formulas.notation import Line, Style, Symbol, amount, in_symbols, number, symbol_of
from normtrace.rendering.formulas.plain import formula_text, line_text
from normtrace.rendering.terminal.screen import Screen

_LONG_DIGITS, _SHORT_DECIMAL = 12, 8
_COLOURS = {"holds": "bold green", "fails": "", "not_covered": "red", "needs_input": "yellow"}


def part_line(solution: Solution, part: Part, style: Style) -> Line:
    """`42.5° ≤ α ≤ 90°`, or a choice."""
    declared, where = solution.declared, part.where
    if not isinstance(where, Stretch):
        title = style.say(worded(declared, where))
        return (title if isinstance(where, bool) or title.split()[0] == where else f"{where} ({title})",)
    symbol = symbol_of(declared, style)
    symbol = Symbol(solution.name, is_prose=True) if symbol.is_prose else symbol
    low, high = (_shown(solution, end, style) if end else None for end in (where.low, where.high))
    lower, upper = "≤" if where.low_included else "<", "≤" if where.high_included else "<"
    if low and high:
        return (
            syntax.Comparison(*(((symbol, low), ("=",)) if where.is_point else ((low, symbol, high), (lower, upper)))),
        )
    if low:
        return (syntax.Comparison((symbol, low), ("≥" if where.low_included else ">",)),)
    return (syntax.Comparison((symbol, high), (upper,)),) if high else (style.words("solve.any"),)


def _shown(solution: Solution, end: Point, style: Style) -> syntax.Number:
    """A short decimal is given whole, and any other with digits enough to tell it from the other ends."""
    unit = style.unit_for(solution.declared.unit)
    if (whole := number(end.value, max(_SHORT_DECIMAL, style.digits), unit)).value == end.value:
        return whole
    others = {e for part in solution.parts if isinstance(part.where, Stretch) for e in part.where.ends if e is not None}
    for digits in range(style.digits, _LONG_DIGITS):
        shown = number(end.value, digits, unit)
        if all(number(other, digits, unit) != shown for other in others - {end.value}):
            return shown
    return number(end.value, max(style.digits, _LONG_DIGITS), unit)


def rounded_ends(solution: Solution, part: Part, style: Style) -> list[Line]:
    """For each end that was rounded in print, what it stands for."""
    lines: list[Line] = []
    unit = solution.declared.unit
    for end in dict.fromkeys((part.where.low, part.where.high)) if isinstance(part.where, Stretch) else ():
        if end and (shown := _shown(solution, end, style)).value != end.value:
            form, digits = exact_form(end, unit), number(end.value, _LONG_DIGITS, unit)
            text = formula_text(form, style.language) if form else ""
            text = f"({text})" if unit.name and isinstance(form, syntax.Arithmetic | syntax.Negative) else text
            exact = text if _is_angle(form) else with_sign(text, style.say(unit))
            sides = [exact] if form else []
            sides += [] if isinstance(form, syntax.Number) else [formula_text(digits, style.language)]
            lines.append((shown, " ≈ ", " ≈ ".join(sides)))
    return lines


def _is_angle(form: Node | None) -> bool:
    return isinstance(form, syntax.Call) and form.function in ("asin", "acos", "atan")


def obstacle(part: Part, style: Style) -> str:
    """Why the condition cannot be judged in a part, if it cannot."""
    if isinstance(part.truth, Open):
        return style.words("solve.give", names=[need.name for need in part.truth.missing])
    return style.say(part.truth) if isinstance(part.truth, Gap) else ""


def remarks(solution: Solution, style: Style) -> list[str]:
    found = [style.words("solve.independent", name=solution.name)] * solution.independent
    found += [style.words("solve.searched")] * solution.searched
    if solution.set_aside is not None:
        value = formula_text(amount(solution.declared, solution.set_aside, style), style.language)
        found.append(style.words("solve.set_aside", name=solution.name, value=value))
    if solution.case.unused:
        found.append(style.words("solve.unused", names=solution.case.unused))
    return found


def print_solution(screen: Screen, solution: Solution, style: Style) -> None:
    header, language = solution.rulebook.header, style.language
    screen.paragraph(style.say(header))
    condition = formula_text(in_symbols(solution.condition, solution.rulebook.names, style), language)
    screen.paragraph(style.words("solve.question", condition=condition), style="bold", hanging=2)
    whole = f" ({style.words('solve.whole')})" if solution.declared.integer else ""
    screen.spread(style.words("solve.sought", title=solution.declared.title) + whole, solution.name, style="")
    if not solution.where("holds"):
        screen.line()
        screen.paragraph(style.words(why_none(solution)), style="bold red")
    for verdict in VERDICTS:
        if parts := solution.where(verdict):
            screen.heading(style.words(f"solve.{verdict}"))
        for part in parts:
            screen.paragraph(line_text(part_line(solution, part, style), language), 2, _COLOURS[verdict], 2)
            for line in rounded_ends(solution, part, style) if verdict == "holds" else ():
                screen.paragraph(line_text(line, language), 6, "dim", 2)
            if words := obstacle(part, style):
                screen.paragraph(words, 6, "dim")
    _print_grounds(screen, solution, style)


def why_none(solution: Solution) -> str:
    """The key of the words for a condition that holds nowhere."""
    if not solution.where("fails"):
        return "solve.no_answer"
    return "solve.nowhere_known" if solution.needs else "solve.nowhere"


def _print_grounds(screen: Screen, solution: Solution, style: Style) -> None:
    if said := remarks(solution, style):
        screen.line()
    for remark in said:
        screen.paragraph(remark)
    print_needs(screen, solution.rulebook, solution.needs, style)
    print_notices(screen, solution.notices, style)
    if solution.assumptions:
        screen.heading(style.words("report.assumptions"))
    for step in solution.assumptions:
        value = formula_text(summary.with_symbol(step, style), style.language)
        screen.spread(f"{style.say(step.declared.title)}: {value}", step.declared.name, 2, 2, style="")
    if solution.citations:
        screen.heading(style.words("solve.clauses"))
        screen.paragraph(summary.cited(solution.citations, style), 2)
