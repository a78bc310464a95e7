"""Put a step's numbers into its formulas, so that a reader can redo each line on a calculator."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import reduce

from normtrace.editions.checker import constant as constant_exponent
from normtrace.evaluation.evaluator import Evaluator, Frame
from normtrace.evaluation.expressions import constant
from normtrace.evaluation.steps import Step
from normtrace.evaluation.terms import Value
from normtrace.language import irrationals, syntax
from normtrace.language.numbers import figure
from normtrace.language.syntax import Node
from normtrace.language.units import ANGLE, ONE, Unit, read_unit
from normtrace.rendering.formulas.notation import At, Style, Symbol, argument, in_symbols, number, symbol_of

MORE_DIGITS = 12
_ONE = Fraction(1)


def with_enough_digits(style: Style, build: Callable[[int], Node], is_true: Callable[[Node], bool]) -> Node:
    """What `build` gives with the fewest digits at which it still holds as printed."""
    attempts = (build(digits) for digits in range(style.digits, style.digits + MORE_DIGITS))
    return next((node for node in attempts if is_true(node)), None) or build(style.digits + 2)


def as_printed(evaluator: Evaluator, node: Node) -> Value:
    """What a reader gets from a line of numbers."""
    return evaluator.frame().value(node)


def recomputing(evaluator: Evaluator, style: Style, build: Callable[[int], Node], result: Fraction) -> Node:
    """Numbers that round to the same digits as `result` does."""

    def agrees(node: Node) -> bool:
        value = as_printed(evaluator, node)
        return isinstance(value, Fraction) and figure(value, style.digits) == figure(result, style.digits)

    return with_enough_digits(style, build, agrees)


@dataclass(frozen=True, slots=True)
class Substitution:
    """The expressions of one step, in symbols and in numbers."""

    evaluator: Evaluator
    step: Step
    style: Style

    def _frame(self) -> Frame:
        return self.evaluator.frame(self.step)

    def value(self, node: Node) -> Value:
        return self._frame().value(node)

    def number_of(self, node: Node) -> Fraction:
        value = self.value(node)
        assert isinstance(value, Fraction)
        return value

    def step_of(self, node: syntax.Name | syntax.Applied) -> Step:
        return self._frame().read(node)

    def symbols(self, node: Node) -> Node:
        """Each symbol knows the step that gave it."""
        match node:
            case syntax.Name():
                used = self.step_of(node)
                return symbol_of(used.declared, self.style, used)
            case syntax.Applied(_, targets, values):
                used, names = self.step_of(node), self.evaluator.rulebook.names
                pairs = [(names[t], self.symbols(v)) for t, v in zip(targets, values, strict=True)]
                arguments = tuple(argument(target, value, self.style) for target, value in pairs)
                return At(symbol_of(used.declared, self.style, used), arguments)
            case syntax.InUnit(operand) | syntax.Grade(operand):
                return self.symbols(operand)
            case syntax.Gather() | syntax.Call("given" | "listed"):
                return in_symbols(node, self.evaluator.rulebook.names, self.style)
        return syntax.mapped(node, self.symbols)

    def worked(self, node: Node, unit: Unit) -> list[Node]:
        """formula = numbers = result, for an expression whose value is a number."""
        value = self.number_of(node)
        result, formula = number(value, self.style.digits, unit), self.symbols(node)
        numbers = recomputing(
            self.evaluator, self.style, lambda d: self.numbers(node, d, unit.scale), value / unit.scale
        )
        constants = (isinstance(part, Symbol | syntax.Constant) for part in syntax.walk(formula))
        sides = [formula] if any(constants) or not _is_figure(numbers) else []
        if isinstance(formula, syntax.Number) and formula.unit != unit:
            sides = [formula]
        return [*sides, result] if _is_figure(numbers) else [*sides, numbers, result]

    def unit_of(self, node: Node) -> Unit | None:
        """The unit that a reader would take the expression in, where one of its parts has it."""
        match node:
            case syntax.Name() | syntax.Applied():
                # A rule that is worked in kgf/m² takes every pressure in them.
                unit, own = self.step_of(node).unit, self.step.unit
                return own if own != self.step.declared.unit and own.dimension == unit.dimension else unit
            case syntax.Number(_, _, unit):
                return unit if unit.name else None
            case syntax.Grade(operand):
                return operand.unit
            case syntax.Negative(operand) | syntax.Arithmetic("+" | "-", operand) | syntax.Call("abs", (operand,)):
                return self.unit_of(operand)
        return None

    def numbers(self, node: Node, digits: int, scale: Fraction) -> Node:
        """The expression in bare numbers, whose value times `scale` is the true one."""
        shown, own = self._scaled(node, digits, scale)
        if own == scale:
            return shown
        ratio = own / scale
        exact = Fraction(figure(ratio)) == ratio
        factor = ratio if exact or Fraction(figure(1 / ratio)) != 1 / ratio else 1 / ratio
        text = figure(factor, max(digits, 12) if exact or factor != ratio else digits + 2)
        text = f"1e{len(str(factor.denominator)) * -1 + 1}" if text.strip("0.") == "1" and factor < 1 else text
        return syntax.Arithmetic("*" if factor == ratio else "/", shown, syntax.Number(Fraction(text), text))

    def _scaled(self, node: Node, digits: int, wanted: Fraction | None) -> tuple[Node, Fraction]:
        """Bare numbers and their scale. A lone value takes the `wanted` scale; a product has that of its factors."""
        match node:
            case syntax.Number(value, text, unit):
                if not unit.dimension and wanted in (None, _ONE):
                    return node, _ONE
                same = wanted in (None, unit.scale)
                return (syntax.Number(value / unit.scale, text), unit.scale) if same else _converted(value, 12, wanted)
            case syntax.Constant(name):
                return (node, _ONE) if name == "pi" else _converted(constant(name), 12, _ONE)
            case syntax.Negative(operand):
                shown, scale = self._scaled(operand, digits, wanted)
                return syntax.Negative(shown), scale
            case syntax.Bare(operand, unit):
                return self.numbers(operand, digits, unit.scale), _ONE
            case syntax.InUnit(operand, unit):
                return self.numbers(operand, digits, _ONE), unit.scale
            case syntax.Arithmetic("*" | "/" as operator, left, right):
                (left, first), (right, second) = self._scaled(left, digits, None), self._scaled(right, digits, None)
                return syntax.Arithmetic(operator, left, right), first * second if operator == "*" else first / second
            case syntax.Arithmetic("^", left, right):
                exponent, scale = constant_exponent(right), self._scaled(left, digits, None)[1]
                whole = exponent is not None and exponent in range(-9, 10)
                base = self.numbers(left, digits, scale if whole else _ONE)
                power = syntax.Arithmetic("^", base, self.numbers(right, digits, _ONE))
                return power, scale ** int(exponent or 0) if whole else _ONE
            case syntax.Arithmetic() | syntax.Call("min" | "max" | "clamp" | "abs"):
                scale = wanted or self._scaled(next(syntax.children(node)), digits, None)[1]
                return syntax.mapped(node, lambda part: self.numbers(part, digits, scale)), scale
            case syntax.Call(function, (operand,)):
                shown = self.numbers(operand, digits, _ONE)
                if function in syntax.OF_ANGLES and isinstance(shown, syntax.Number):
                    shown = replace(shown, unit=read_unit("deg"))
                return syntax.Call(function, (shown,)), _ONE
            case syntax.Gather(function, records, operand) if function != "count":
                each = [self._for_record(index) for index in range(len(self.evaluator.given[records]))]  # type: ignore[arg-type]
                scale = wanted or (each[0]._scaled(operand, digits, None)[1] if each else _ONE)
                terms = [record.numbers(operand, digits, scale) for record in each] or [number(Fraction(0), 1)]
                total = reduce(lambda left, right: syntax.Arithmetic("+", left, right), terms[:_TERMS_SHOWN])
                if len(terms) <= _TERMS_SHOWN:
                    return total if function == "sum" or len(terms) == 1 else syntax.Call(function, tuple(terms)), scale
        unit = self.unit_of(node) or ONE
        return _converted(
            self.number_of(node), digits, wanted or (_ONE if isinstance(node, syntax.Grade) else unit.scale)
        )

    def _for_record(self, index: int) -> "Substitution":
        return replace(self, step=replace(self.step, record=index))

    def measured(self, node: Node, unit: Unit, digits: int) -> syntax.Number:
        """An expression's value in a unit; an angle in per cent is its grade."""
        value, own = self.number_of(node), self.unit_of(node)
        is_grade = isinstance(node, syntax.Grade) or (
            own and own.dimension == ANGLE and not unit.dimension and unit.name
        )
        return number(irrationals.tan(value) if is_grade else value, digits, unit)


_TERMS_SHOWN = 60


def _converted(value: Fraction, digits: int, scale: Fraction | None) -> tuple[Node, Fraction]:
    return number(value / (scale or 1), digits), scale or _ONE


def _is_figure(node: Node) -> bool:
    return isinstance(node.operand if isinstance(node, syntax.Negative) else node, syntax.Number)
