"""Lay a formula out in boxes, none too wide for a line: what would not fit built up is written in a row."""

import re
import textwrap
from dataclasses import dataclass, replace

from normtrace.language import syntax
from normtrace.language.numbers import localised
from normtrace.language.printer import needs_brackets
from normtrace.language.syntax import Node
from normtrace.rendering.formats.boxes import (
    INDENT,
    LINE,
    SPACE,
    Atom,
    Boxes,
    Cases,
    Fenced,
    Power,
    Root,
    Stacked,
    Subscripted,
    lines,
    width,
)
from normtrace.rendering.formulas.notation import At, Symbol
from normtrace.rendering.formulas.plain import OPERATORS, word
from normtrace.wording import Language

_MARGIN = 12  # Left beside the widest box, for a symbol and a sign.
_LONGEST_WORDS = 30
_SEMICOLON, _COMMA = (Atom("sign", ";"), SPACE), (Atom("sign", ","), SPACE)


def displayed(formula: Node, language: Language) -> Boxes:
    return _Setter(language, LINE - _MARGIN, built_up=True).set(formula)


def in_line(formula: Node, language: Language) -> Boxes:
    return _Setter(language, _LONGEST_WORDS / 2, built_up=False).set(formula)


def _letters(text: str) -> Boxes:
    """Latin and small Greek letters are italic; Russian ones, digits and the rest stand upright."""
    parts = re.findall(r"([A-Za-zα-ωϑϕ]+)|(\d+)|([^A-Za-zα-ωϑϕ\d]+)", text)
    return tuple(Atom("letters", a) if a else Atom("number", b) if b else Atom("words", c) for a, b, c in parts)


def _joined(parts: list[Boxes], separator: Boxes) -> Boxes:
    return tuple(box for part in parts for box in (*separator, *part))[len(separator) :]


@dataclass(frozen=True, slots=True)
class _Setter:
    language: Language
    room: float
    built_up: bool

    def set(self, node: Node) -> Boxes:
        match node:
            case Symbol():
                return self._symbol(node)
            case At(symbol, arguments):
                return self.set(symbol) + self._fenced(self._listed(arguments))
            case syntax.Number():
                return self._number(node)
            case syntax.Word(text) | syntax.Name(text):
                return self._words(text)
            case syntax.Constant("pi" | "gravity" as name):
                return _letters(word(name, self.language))
            case syntax.Constant(name):
                return self._word(name)
            case syntax.Truth(value):
                return self._word("yes" if value else "no")
            case syntax.Negative(operand):
                return Atom("sign", "−"), *self._part(operand, node)
            case syntax.Arithmetic():
                return self._arithmetic(node)
            case syntax.Comparison((first, *rest), relations):
                sides = ((Atom("relation", r), *self._part(o, node)) for r, o in zip(relations, rest, strict=True))
                return self._part(first, node) + _joined(list(sides), ())
            case syntax.Logic(operator, operands):
                return _joined([self._part(o, node) for o in operands], (SPACE, *self._word(operator), SPACE))
            case syntax.Not(operand):
                return *self._word("not"), SPACE, *self._fenced(self.set(operand))
            case syntax.Member(subject, (option,), negated):
                return self.set(syntax.Comparison((subject, option), ("≠" if negated else "=",)))
            case syntax.Member(subject, options, negated):
                sign = Atom("relation", "∉" if negated else "∈")
                return *self._part(subject, node), sign, *self._fenced(self._listed(options), "{}")
            case syntax.Call():
                return self._call(node)
            case syntax.Bare(operand, unit):
                return *self._part(operand, node), Atom("words", f"[{unit.say(self.language)}]")
            case syntax.Branches():
                return self._branches(node)
        raise TypeError(node)

    def _word(self, key: str) -> Boxes:
        return (Atom("words", word(key, self.language)),)

    def _words(self, text: str, symbol: Symbol | None = None) -> Boxes:
        parts = textwrap.wrap(text, _LONGEST_WORDS, break_on_hyphens=False) if self.built_up else [text]
        return _joined([(Atom("words", part, symbol.step if symbol else None),) for part in parts or [""]], (SPACE,))

    def _symbol(self, symbol: Symbol) -> Boxes:
        if symbol.is_prose:
            return self._words(symbol.base, symbol)
        return (Subscripted(_letters(symbol.base), _letters(symbol.subscript), symbol.step),)

    def _number(self, number: syntax.Number) -> Boxes:
        mantissa, _, exponent = number.digits.lower().partition("e")
        boxes: Boxes = (Atom("number", localised(mantissa, self.language)),)
        if exponent:
            power = Power((Atom("number", "10"),), (Atom("number", localised(str(int(exponent)), self.language)),))
            boxes = (power,) if mantissa == "1" else (*boxes, Atom("sign", "·"), power)
        sign = number.unit.say(self.language)
        return (*boxes, Atom("words", sign if sign == "°" else f"\u00a0{sign}")) if sign else boxes

    def _listed(self, nodes: tuple[Node, ...]) -> Boxes:
        return _joined([self.set(node) for node in nodes], _SEMICOLON)

    def _fenced(self, inside: Boxes, brackets: str = "()") -> Boxes:
        if self.built_up and width(inside) <= self.room:
            return (Fenced(brackets[0], inside, brackets[1]),)
        return Atom("sign", brackets[0]), *inside, Atom("sign", brackets[1])

    def _part(self, child: Node, parent: Node, *, first: bool = True, boxes: Boxes | None = None) -> Boxes:
        boxes = boxes or self.set(child)
        is_base = isinstance(parent, syntax.Arithmetic) and parent.operator == "^"
        if len(boxes) == 1 and isinstance(boxes[0], Stacked) and not is_base:
            return boxes
        if isinstance(boxes[0], Cases) and len(boxes) == 1 and not isinstance(parent, syntax.Comparison):
            return (replace(boxes[0], closed=True),)
        prose = isinstance(child, Symbol) and " " in child.base and isinstance(parent, syntax.Arithmetic)
        return self._fenced(boxes) if prose or needs_brackets(child, parent, first=first) else boxes

    def _arithmetic(self, node: syntax.Arithmetic) -> Boxes:
        if node.operator == "^":
            *before, last = self._part(node.left, node)
            exponent = replace(self, built_up=False).set(node.right)
            if width(exponent) > self.room:
                return *before, last, Atom("operator", "^"), *self._fenced(exponent)
            return *before, Power((last,), exponent)
        left, right = self.set(node.left), self.set(node.right)
        if node.operator == "/" and self.built_up and max(width(left), width(right)) <= self.room:
            return (Stacked(left, right),)
        sign = Atom("operator", OPERATORS[node.operator])
        return *self._part(node.left, node, boxes=left), sign, *self._part(node.right, node, first=False, boxes=right)

    def _call(self, call: syntax.Call) -> Boxes:
        if call.function == "clamp":
            value, low, high = call.arguments
            return self.set(syntax.Call("min", (syntax.Call("max", (value, low)), high)))
        inside = self._listed(call.arguments)
        if call.function == "abs":
            return self._fenced(inside, "||")
        if call.function == "sqrt":
            return (Root(inside),) if width(inside) <= self.room else (Atom("words", "√"), *self._fenced(inside))
        return self._word(call.function) + self._fenced(inside)

    def _branches(self, node: syntax.Branches) -> Boxes:
        inner = replace(self, room=max(self.room - _MARGIN, _MARGIN))
        rows = [
            (
                (*inner._part(value, node), _COMMA[0]),
                self._word("otherwise") if when == syntax.Truth(True) else (*self._word("if"), SPACE, *inner.set(when)),
            )
            for when, value in zip(node.conditions, node.values, strict=True)
        ]
        if not self.built_up:
            return self._fenced(_joined([(*value, SPACE, *when) for value, when in rows], _SEMICOLON), "{}")
        if width((side_by_side := Cases(tuple(rows)),)) <= self.room:
            return (side_by_side,)
        wrapped = [lines((*value, SPACE, *when), self.language, self.room - width((INDENT,))) for value, when in rows]
        return (Cases(tuple(((INDENT, *line) if i else line,) for row in wrapped for i, line in enumerate(row))),)
