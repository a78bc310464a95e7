"""The parts of a derivation around its steps, in words: answers, inputs, questions and warnings."""

from dataclasses import dataclass
from fractions import Fraction

from normtrace.editions.model import Citation, Declaration
from normtrace.evaluation.derivation import Derivation, Notice
from normtrace.evaluation.steps import Step, record_name
from normtrace.evaluation.terms import Gap, Open
from normtrace.language import syntax
from normtrace.language.syntax import Node
from normtrace.language.units import find_unit
from normtrace.rendering.formulas.notation import Line, Style, equation, symbol_of
from normtrace.rendering.formulas.working import closed_form, title_of, value_of


@dataclass(frozen=True, slots=True)
class Entry:
    """An input or an assumption. `typed` is set if it differs from the value; `by_hand` if a rule was set aside."""

    step: Step
    title: str
    value: Node
    typed: str = ""
    by_hand: bool = False
    unused: bool = False


def with_symbol(step: Step, style: Style) -> Node:
    """`s = 2.1 kPa`, or the value alone for a name with no symbol."""
    symbol = symbol_of(step.declared, style, step)
    return value_of(step, style) if symbol.is_prose else equation(symbol, value_of(step, style))


def answer_lines(derivation: Derivation, step: Step, style: Style) -> list[Line]:
    """A result's value, or why it has none."""
    if isinstance(step.value, Gap):
        return [(style.words("report.not_covered", reason=step.value),)]
    if isinstance(step.value, Open):
        missing = (style.words("report.needs_input", names=[need.name for need in step.value.missing]),)
        form = closed_form(derivation.evaluator, step, style)
        return [missing, (form,)] if isinstance(form, syntax.Comparison) else [missing]
    return [(with_symbol(step, style),)]


def given_entries(derivation: Derivation, style: Style) -> list[Entry]:
    entries = []
    for name, value in derivation.inputs.values.items():
        typed = derivation.inputs.typed[name]
        if isinstance(value, tuple):
            for index, record in enumerate(value):
                for field in record:
                    entries.append(
                        _entry(derivation, field, index, typed[index][field.removeprefix(name + ".")], style)
                    )
        else:
            entries.append(_entry(derivation, name, None, typed, style))
    return [entry for entry in entries if not (entry.step.declared.record_of and entry.step.declared.kind == "text")]


def _entry(derivation: Derivation, name: str, record: int | None, typed: object, style: Style) -> Entry:
    unused, evaluator = derivation.unused, derivation.evaluator
    step = evaluator.step(name, record, ())
    sign = str(typed).lstrip("0123456789.,+-−–eE \u00a0")
    unit = find_unit(sign)
    shown = style.unit_for(step.declared.unit)
    same = (
        (unit.scale, unit.dimension) == (shown.scale, shown.dimension)
        if unit and sign
        else not sign and shown == step.declared.unit
    )
    converted = isinstance(step.value, Fraction) and not same
    as_typed = f"{typed} {style.say(step.declared.unit)}" if not sign else str(typed)
    return Entry(
        step,
        title_of(evaluator, step, style),
        with_symbol(step, style),
        typed=as_typed.strip() if converted else "",
        by_hand=name in derivation.rulebook.rules and record is None,
        unused=name in unused,
    )


def assumed_entries(derivation: Derivation, style: Style) -> list[Entry]:
    """A default that every record took stands once."""
    steps = {step.declared.name: step for step in reversed(derivation.assumptions)}
    return [Entry(step, style.say(step.declared.title), with_symbol(step, style)) for step in reversed(steps.values())]


def accepts(declared: Declaration, style: Style) -> str:
    """What may be typed for a name: its unit and range, or its choices."""
    if declared.kind == "choice":
        titles = ((choice.key, style.say(choice.title)) for choice in declared.choices)
        return "; ".join(title if title.partition(" (")[0] == key else f"{key} ({title})" for key, title in titles)
    if declared.kind != "number":
        return style.words(f"errors.kind_{declared.kind}")
    return style.say(declared.range or (declared.unit if declared.unit.name else style.words("errors.kind_number")))


def notice_text(notice: Notice, style: Style) -> str:
    return style.say(notice.words) + (f" ({style.say(notice.citation)})" if notice.citation else "")


def cited(citations: tuple[Citation, ...], style: Style, known: str | None = None) -> str:
    """Citations in a row. A document is named where it changes, and not at all if it is the `known` edition's."""
    parts = []
    for citation in citations:
        parts.append(citation.locator(style.language) if citation.edition == known else style.say(citation))
        known = citation.edition
    return "; ".join(parts)


def name_of(entry: Entry) -> str:
    return record_name(entry.step.declared, entry.step.record)
