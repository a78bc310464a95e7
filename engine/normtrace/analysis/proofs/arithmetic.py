"""What each operator and function of the language is to Z3."""

import operator
from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import reduce
from typing import NamedTuple

import z3

from normtrace.analysis.proofs.curves import Curve, Expression, fraction_of, real
from normtrace.language.grids import Band

TRUE, FALSE = z3.BoolVal(True), z3.BoolVal(False)
_HIGHEST_EXPANDED = 6


class Term(NamedTuple):
    """A value, and the condition under which there is one: where the norm is silent, nothing follows from it."""

    value: Expression
    known: Expression = TRUE


def every(conditions: Sequence[Expression]) -> Expression:
    left = [condition for condition in conditions if condition is not TRUE]
    return z3.And(left) if len(left) > 1 else left[0] if left else TRUE


def is_true(term: Term) -> Expression:
    return every([term.known, term.value])


def is_false(term: Term) -> Expression:
    return every([term.known, z3.Not(term.value)])


def connected(connective: str, parts: Sequence[Term]) -> Term:
    """As in the evaluator, one part settles the whole even if the others have no value."""
    settled = z3.Or([is_true(part) if connective == "or" else is_false(part) for part in parts])
    known = every([part.known for part in parts])
    return Term(settled if connective == "or" else z3.Not(settled), TRUE if known is TRUE else z3.Or(settled, known))


def first_of(branches: Sequence[tuple[Expression, Term]], otherwise: Term) -> Term:
    value, known = otherwise
    for condition, term in reversed(branches):
        value = z3.If(condition, term.value, value)
        known = known if known is term.known else z3.If(condition, term.known, known)
    return Term(value, known)


def within(number: Expression, band: Band) -> Expression:
    ends = []
    if band.low is not None:
        ends.append(number >= real(band.low) if band.low_included else number > real(band.low))
    if band.high is not None:
        ends.append(number <= real(band.high) if band.high_included else number < real(band.high))
    return every(ends)


def _least(*numbers: Expression) -> Expression:
    return reduce(lambda a, b: z3.If(a <= b, a, b), numbers)


def _greatest(*numbers: Expression) -> Expression:
    return reduce(lambda a, b: z3.If(a >= b, a, b), numbers)


_EXACT: dict[str, Callable[..., Expression]] = {
    **dict(zip("+-*/", (operator.add, operator.sub, operator.mul, operator.truediv), strict=True)),
    **dict(zip("=≠<≤>≥", (operator.eq, operator.ne, operator.lt, operator.le, operator.gt, operator.ge), strict=True)),
    "negative": operator.neg,
    "in": lambda subject, *options: z3.Or([subject == option for option in options]),
    "not": z3.Not,
    "min": _least,
    "max": _greatest,
    "sum": lambda *numbers: sum(numbers, real(0)),
    "count": lambda *truths: sum((z3.If(truth, real(1), real(0)) for truth in truths), real(0)),
    "clamp": lambda number, low, high: _least(_greatest(number, low), high),
    "abs": lambda number: _greatest(number, -number),
    "floor": lambda number: z3.ToReal(z3.ToInt(number)),
    "ceil": lambda number: -z3.ToReal(z3.ToInt(-number)),
}
_DOMAINS: dict[str, Callable[..., Expression]] = {
    "/": lambda _, divisor: divisor != 0,
    "sqrt": lambda number: number >= 0,
    "ln": lambda number: number > 0,
    "lg": lambda number: number > 0,
    "tan": lambda angle: z3.And(angle != 90, angle != -90),
}


class Arithmetic:
    """Applies operations, and adds to `facts` what is known of those that it cannot state exactly."""

    def __init__(self, facts: list[Expression]) -> None:
        self._facts = facts
        self._curves: dict[tuple[str, Fraction], Curve] = {}

    def apply(self, operation: str, *operands: Term) -> Term:
        values, known = [term.value for term in operands], [term.known for term in operands]
        known += [_DOMAINS[operation](*values)] if operation in _DOMAINS else []
        if operation in _EXACT:
            return Term(_EXACT[operation](*values), every(known))
        if operation == "^":
            power = self._power(*values)
            return Term(power.value, every([*known, power.known]))
        value = self._curve(operation, values[0])
        if operation == "sqrt":
            self._facts.append(z3.Implies(values[0] >= 0, z3.And(value >= 0, value * value == values[0])))
        return Term(value, every(known))

    def _power(self, base: Expression, exponent: Expression) -> Term:
        exponent = z3.simplify(exponent)
        if not z3.is_rational_value(exponent):
            positive = self._curve("exp", exponent * self._curve("ln", base))
            return Term(z3.If(base > 0, positive, z3.FreshReal()))
        times = fraction_of(exponent)
        known = base != 0 if times < 0 else TRUE
        if times.denominator > 1:
            return Term(self._curve("^", base, times), every([known, base >= 0]))
        if abs(times) > _HIGHEST_EXPANDED:
            return Term(self._curve("^", base, times), known)
        product = reduce(operator.mul, [base] * abs(times.numerator), real(1))
        return Term(1 / product if times < 0 else product, known)

    def _curve(self, function: str, argument: Expression, exponent: Fraction = Fraction(1)) -> Expression:
        return self._curves.setdefault((function, exponent), Curve(function, exponent)).at(argument, self._facts)

    def sharpen(self, model: z3.ModelRef, landmarks: set[Fraction]) -> bool:
        """Pin each curve where the model misjudged it, and at the numbers that the rules name. False if all was."""
        before = len(self._facts)
        for curve in self._curves.values():
            for use, pair in enumerate(curve.uses if curve.function != "sqrt" else ()):
                tried, supposed = (fraction_of(model.eval(part, model_completion=True)) for part in pair)
                reaching = [point for value in (supposed, *landmarks) for point in curve.reaching(value)]
                for point in sorted({tried, Fraction(0), Fraction(1), *landmarks, *reaching}):
                    self._facts += curve.pin(use, point)
        return len(self._facts) > before
