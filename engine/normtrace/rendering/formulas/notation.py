"""Formulas as a reader sees them: names become the norm's symbols, and numbers are rounded."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction

from normtrace.editions.model import Declaration, Known
from normtrace.evaluation.steps import Step
from normtrace.language import syntax
from normtrace.language.numbers import figure
from normtrace.language.syntax import Node
from normtrace.language.units import ONE, Unit
from normtrace.wording import Language, message, say

DIGITS, MOST_DIGITS = 4, 15


@dataclass(frozen=True, slots=True)
class Style:
    """`digits` are significant ones. A result whose dimension one of `units` has is given in that unit too."""

    language: Language
    digits: int = DIGITS
    units: tuple[Unit, ...] = ()

    def say(self, words: object) -> str:
        return say(words, self.language)

    def words(self, key: str, /, **values: object) -> str:
        return message(key, **values).say(self.language)

    def unit_for(self, own: Unit) -> Unit:
        return next((unit for unit in self.units if own.dimension and unit.dimension == own.dimension), own)


@dataclass(frozen=True)
class Symbol(Node):
    """A printed symbol; `step` is the step that gave its value, where there is one. `is_prose` marks a title."""

    base: str
    subscript: str = ""
    is_prose: bool = False
    step: Step | None = field(default=None, compare=False)


@dataclass(frozen=True)
class At(Node):
    """A symbol with its arguments: k(z = 56 m)."""

    symbol: Node
    arguments: tuple[Node, ...]


Line = tuple[str | Node, ...]


def symbol_of(declared: Declaration, style: Style, step: Step | None = None) -> Symbol:
    """A name with no symbol goes by its title."""
    if not declared.symbol:
        title = style.say(declared.title)
        return Symbol(title if title[1:2].isupper() else title[:1].lower() + title[1:], is_prose=True, step=step)
    base, _, subscript = declared.symbol.partition("_")
    if step and step.record is not None:
        subscript = f"{subscript},{step.record + 1}".lstrip(",")
    return Symbol(base, subscript.replace("_", ","), step=step)


def number(value: Fraction, digits: int, unit: Unit = ONE) -> syntax.Number:
    """A value in base units, rounded in `unit`. The node's value is the rounded one, as a reader would take it."""
    text = figure(value / unit.scale, digits)
    return syntax.Number(Fraction(text) * unit.scale, text, unit)


def amount(declared: Declaration, value: Known, style: Style, unit: Unit | None = None, digits: int = 0) -> Node:
    if isinstance(value, Fraction):
        return number(value, digits or style.digits, unit or declared.unit)
    return syntax.Truth(value) if isinstance(value, bool) else syntax.Word(style.say(declared.title_of(value)))


def equation(*sides: Node) -> Node:
    """The sides joined by =, each once."""
    kept = [side for side, before in zip(sides, (None, *sides), strict=False) if side != before]
    return syntax.Comparison(tuple(kept), ("=",) * (len(kept) - 1)) if len(kept) > 1 else kept[0]


def argument(target: Declaration, value: Node, style: Style) -> Node:
    """One argument of a rule that is applied elsewhere."""
    shown = amount(target, value.text, style) if isinstance(value, syntax.Word) else value
    return equation(symbol_of(target, style), shown)


def _symbol_named(name: str, names: Mapping[str, Declaration], style: Style) -> Symbol:
    """In a closed form a name may carry its record's number or its arguments."""
    record = re.search(r"\[(\d+)\]", name)
    declared = names.get(re.sub(r"\[\d+\]|\(.*", "", name))
    if declared is None:
        return Symbol(name, is_prose=True)
    symbol = symbol_of(declared, style)
    subscript = ",".join(filter(None, (symbol.subscript, record and record[1])))
    return replace(symbol, base=symbol.base + "′" * ("(" in name), subscript=subscript)


def in_symbols(
    node: Node, names: Mapping[str, Declaration], style: Style, steps: Mapping[str, Step] | None = None
) -> Node:
    """A rule's expression or a closed form. A name that is among `steps` leads to that step."""

    def shown(part: Node) -> Node:
        return in_symbols(part, names, style, steps)

    match node:
        case syntax.Name(name):
            return replace(_symbol_named(name, names, style), step=steps.get(name) if steps else None)
        case syntax.Applied(name, targets, values):
            pairs = (argument(names[t], shown(v), style) for t, v in zip(targets, values, strict=True))
            return At(shown(syntax.Name(name)), tuple(pairs))
        case syntax.Call(function, arguments) if function in names:
            return At(shown(syntax.Name(function)), tuple(map(shown, arguments)))
        case syntax.Comparison((syntax.Name(name), *rest)) | syntax.Member(syntax.Name(name), [*rest]) if name in names:
            titles = {p: amount(names[name], p.text, style) for p in rest if isinstance(p, syntax.Word)}
            return syntax.mapped(node, lambda part: titles[part] if part in titles else shown(part))
        case syntax.InUnit(operand) | syntax.Grade(operand):
            return shown(operand)
        case syntax.Gather("count", records, syntax.Truth(True)):
            return syntax.Call("count", (shown(syntax.Name(records)),))
        case syntax.Gather(function, _, operand):
            return syntax.Call(function, (shown(operand),))
    return syntax.mapped(node, shown)
