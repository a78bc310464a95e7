"""Say in numbers why a case was taken."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import pairwise

from normtrace.evaluation.expressions import links
from normtrace.evaluation.operations import apply
from normtrace.evaluation.steps import in_order
from normtrace.evaluation.terms import Gap, Open
from normtrace.language import syntax
from normtrace.language.syntax import Node
from normtrace.language.units import ONE, Unit
from normtrace.rendering.formulas.notation import Line, Symbol, amount, equation, in_symbols, number, symbol_of
from normtrace.rendering.formulas.substitution import Substitution, as_printed, with_enough_digits

_RIGHT_ANGLE = 90


def reasons(working: Substitution, conditions: list[Node]) -> list[Line]:
    """The facts that settled the conditions, true or false, each once.

    Those that follow from the assumptions alone are listed there, and are left out where others remain.
    """
    facts = list(dict.fromkeys(fact for condition in conditions for fact in _facts(working, condition)))
    return [fact for fact in facts if not _is_assumed(fact)] or facts


def _is_assumed(fact: Line) -> bool:
    symbols = (node for part in fact if isinstance(part, Node) for node in syntax.walk(part))
    origins = {step.origin for step in in_order(s.step for s in symbols if isinstance(s, Symbol) and s.step)}
    return "default" in origins and "given" not in origins


def _facts(working: Substitution, node: Node) -> Iterator[Line]:
    truth = working.value(node)
    match node:
        case _ if isinstance(truth, Open | Gap):
            return
        case syntax.Not(operand):
            yield from _facts(working, operand)
        case syntax.Logic(operator, operands):
            if truth is (operator == "or"):
                operands = (next(operand for operand in operands if working.value(operand) is truth),)
            for operand in operands:
                yield from _facts(working, operand)
        case syntax.Comparison((_, _, _, *_)) if not truth:
            yield from _facts(working, next(link for link in links(node) if working.value(link) is False))
        case syntax.Comparison(operands, relations) if isinstance(working.value(operands[0]), Fraction):
            yield (_compared(working, operands, relations if truth else (syntax.OPPOSITE[relations[0]],)),)
        case syntax.Comparison(operands):
            for operand in operands:
                yield from _facts(working, operand)
        case syntax.Member(operand):
            yield stated(working, operand)
        case syntax.Name() | syntax.Applied():
            yield stated(working, node)
        case syntax.Call(function, (syntax.Name(name),)):
            subject = in_symbols(syntax.Name(name), working.evaluator.rulebook.names, working.style)
            yield subject, working.style.words(f"math.{function}_{'yes' if truth else 'no'}")


def stated(working: Substitution, node: Node, unit: Unit | None = None) -> Line:
    """An expression with its value: `terrain: B`, `z = 13.2 m`."""
    value = working.value(node)
    assert not isinstance(value, Open | Gap)
    if isinstance(value, Fraction):
        return (equation(*working.worked(node, working.unit_of(node) or unit or ONE)),)
    if isinstance(node, syntax.Name | syntax.Applied):
        used = working.step_of(node)
        symbol = symbol_of(used.declared, working.style, used)
        return symbol, " — " if symbol.is_prose else " = ", amount(used.declared, value, working.style)
    return working.symbols(node), " — ", syntax.Truth(value) if isinstance(value, bool) else syntax.Word(value)


def _compared(working: Substitution, operands: tuple[Node, ...], relations: tuple[str, ...]) -> Node:
    """`g / s₀ = 1.2 / 1.5 = 0.8 ≥ 0.8`, with as many digits as it takes to see that it holds."""
    units = [working.unit_of(operand) for operand in operands]
    grade = next((unit for unit, o in zip(units, operands, strict=True) if isinstance(o, syntax.Grade)), None)
    if grade and any(abs(working.number_of(operand)) >= _RIGHT_ANGLE for operand in operands):
        grade, units = None, [unit for unit, o in zip(units, operands, strict=True) if not isinstance(o, syntax.Grade)]
    unit = grade or next(filter(None, units), None)

    def build(digits: int) -> Node:
        parts: list[Node] = []
        signs: list[str] = []
        for operand, relation in zip(operands, (*relations, ""), strict=True):
            sides = _sides(working, operand, unit, digits, bool(grade))
            parts += sides
            signs += ["="] * (len(sides) - 1) + [relation]
        chain = syntax.Comparison(tuple(parts), tuple(signs[:-1]))
        same = relations == ("=",) and isinstance(operands[1], syntax.Number)
        return syntax.Comparison(chain.operands[:-1], chain.relations[:-1]) if same and len(parts) > 2 else chain

    def holds(chain: Node) -> bool:
        assert isinstance(chain, syntax.Comparison)
        figures = [(part, i) for i, part in enumerate(chain.operands) if not _has_symbols(part)]
        for (left, i), (right, j) in pairwise(figures):
            relation = next((sign for sign in chain.relations[i:j] if sign != "="), None)
            first, second = (as_printed(working.evaluator, part) for part in (left, right))
            if relation is None and isinstance(first, Fraction) and isinstance(right, syntax.Number):
                places = len(right.digits.partition(".")[2])
                if abs(first - Fraction(right.digits)) > Fraction(1, 2 * 10**places):
                    return False
            elif relation and apply(relation, first, second) is not True:
                return False
        return True

    return with_enough_digits(working.style, build, holds)


def _has_symbols(node: Node) -> bool:
    return any(isinstance(part, Symbol | syntax.Bare) for part in syntax.walk(node))


def _sides(working: Substitution, operand: Node, unit: Unit | None, digits: int, as_grade: bool) -> list[Node]:
    formula = working.symbols(operand)
    if isinstance(formula.operand if isinstance(formula, syntax.Negative) else formula, syntax.Number):
        return [formula]
    value = working.number_of(operand)
    if as_grade and unit:
        return [formula, working.measured(operand, unit, digits)]
    numbers = working.numbers(operand, digits, (unit or ONE).scale)
    result = number(value, digits, unit or ONE)
    if isinstance(numbers, syntax.Number):
        return [formula, result]
    return [formula, numbers, result] if _has_symbols(formula) else [formula, result]
