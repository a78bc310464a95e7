"""The margins of a calculation's inputs, in words."""

from dataclasses import dataclass, replace
from fractions import Fraction

from normtrace.analysis.solve.margins import Limit, Margin
from normtrace.evaluation.derivation import Derivation
from normtrace.evaluation.steps import Step
from normtrace.evaluation.terms import Gap, Open
from normtrace.language import syntax
from normtrace.language.numbers import figure
from normtrace.language.syntax import Node
from normtrace.rendering.calc import summary
from normtrace.rendering.formulas.notation import Line, Style, Symbol, equation, number, symbol_of
from normtrace.rendering.formulas.plain import formula_text, line_text
from normtrace.rendering.formulas.working import title_of, value_of
from normtrace.rendering.terminal.screen import Screen

_MOST_DIGITS = 15


@dataclass(frozen=True, slots=True)
class MarginEntry:
    """An input with its value, and a sentence for each of its limits."""

    name: str
    title: str
    value: Node
    limits: tuple[Line, ...]


def margin_entries(derivation: Derivation, margins: list[Margin], style: Style) -> tuple[list[MarginEntry], str]:
    """The inputs that have a limit, and a sentence on those that have none."""
    entries, free = [], []
    for margin in margins:
        step = margin.step
        limits = tuple(
            _sentence(derivation, step, limit, "=" if limit.alone else signs[limit.included], style)
            for nearest, signs in ((margin.below, "<≤"), (margin.above, ">≥"))
            for limit in (nearest, nearest and nearest.past)
            if limit
        )
        limits += () if margin.complete else ((style.words("margins.incomplete"),),)
        if limits:
            title = title_of(derivation.evaluator, step, style)
            entries.append(MarginEntry(step.name, title, summary.with_symbol(step, style), limits))
        else:
            free.append(step.name)
    closing = style.words("margins.free", names=free) if free else ""
    return entries, closing if margins else style.words("margins.no_numbers")


def _sentence(derivation: Derivation, moved: Step, limit: Limit, relation: str, style: Style) -> Line:
    bound = number(limit.point.value, _telling_digits(moved, limit, style), style.unit_for(moved.declared.unit))
    symbol = symbol_of(moved.declared, style, moved)
    subject = Symbol(style.words("margins.value"), is_prose=True) if symbol.is_prose else symbol
    where = syntax.Comparison((subject, bound), (relation,))
    cited = summary.cited(limit.after.citations[:1], style, derivation.rulebook.header.id)
    parts: list[str | Node] = [style.words("margins.at") + " ", where, f" ({cited}): ", *_change(limit, style)]
    for name, step in limit.results.items():
        before = derivation.results[name]
        if name != limit.before.name and limit.after.is_known and _moved(before, step):
            parts += ["; ", *_outcome(step, style)]
    return (*parts, f" ({style.words('margins.searched')})" if limit.searched else "")


def _telling_digits(moved: Step, limit: Limit, style: Style) -> int:
    """Enough to tell the limit from the input's own value."""
    assert isinstance(moved.value, Fraction)
    scale = style.unit_for(moved.declared.unit).scale
    own, other = moved.value / scale, limit.point.value / scale
    return next((n for n in range(style.digits, _MOST_DIGITS) if figure(own, n) != figure(other, n)), style.digits)


def _moved(before: Step, after: Step) -> bool:
    if isinstance(before.value, Fraction) and isinstance(after.value, Fraction):
        return figure(before.value, 9) != figure(after.value, 9)
    return before.value != after.value if before.is_known else after.is_known


def _named(step: Step, style: Style) -> Symbol:
    """It links to no step, for the step is not one of this calculation's."""
    return replace(symbol_of(step.declared, style, step), step=None)


def _change(limit: Limit, style: Style) -> Line:
    before, after = limit.before, limit.after
    if not after.is_known:
        return _outcome(after, style)
    if not _moved(before, after):
        return (_named(after, style), f" {style.words('margins.another_case')} ", value_of(after, style))
    was = (f" {style.words('margins.instead_of')} ", value_of(before, style)) if before.is_known else ()
    return (_named(after, style), f" {style.words('margins.becomes')} ", value_of(after, style), *was)


def _outcome(step: Step, style: Style) -> Line:
    symbol = _named(step, style)
    if isinstance(step.value, Gap):
        key = "margins.not_encoded" if step.value.cause == "not_encoded" else "margins.gap"
        return (symbol, f" — {style.words(key)}")
    if isinstance(step.value, Open):
        return (symbol, f" — {style.words('margins.needs', names=[need.name for need in step.value.missing])}")
    return (equation(symbol, value_of(step, style)),)


def print_margins(screen: Screen, derivation: Derivation, margins: list[Margin], style: Style) -> None:
    entries, closing = margin_entries(derivation, margins, style)
    screen.heading(style.words("margins.heading"))
    screen.paragraph(style.words("margins.about"), 2, "dim")
    for entry in entries:
        screen.spread(f"{entry.title}: {formula_text(entry.value, style.language)}", entry.name, 2, 2, style="")
        for line in entry.limits:
            screen.paragraph(line_text(line, style.language), 6, hanging=2)
    if closing:
        screen.paragraph(closing, 2)
