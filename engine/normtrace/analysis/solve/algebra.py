"""The exact zeros of a smooth formula of one input. Importing this module imports SymPy.

SymPy's general `solveset` may run for minutes or drop a root. So a formula is brought to a polynomial, in the input
or in one function of it, whose real roots SymPy isolates with certainty. What cannot be brought to one is `TooHard`.
"""

import math
from collections.abc import Callable
from fractions import Fraction
from functools import lru_cache

import sympy
from sympy.core.function import AppliedUndef

from normtrace.evaluation.symbolic import Expression, rational
from normtrace.evaluation.terms import Open, Value
from normtrace.language.irrationals import simplest
from normtrace.language.numbers import bits

Ends = tuple[Expression | None, Expression | None]
Zero = tuple[Fraction, Expression | None]
_Degrees = tuple[int, int]
_DIGITS = 50
_TINY = 1e-300
_X, _U = sympy.Dummy("x", real=True), sympy.Dummy("u", real=True)
_POWER = sympy.Function("power")
_DEGREE = sympy.pi / 180
_MOST_NODES, _MOST_DEGREE, _MOST_TURNS, _SHORT_BITS = 20_000, 120, 1000, 64
_ARITHMETIC: dict[str, Callable[..., Expression]] = {
    "+": sympy.Add,
    "sum": sympy.Add,
    "*": sympy.Mul,
    "-": lambda a, b: a - b,
    "/": lambda a, b: a / b,
    "negative": lambda a: -a,
    "^": lambda a, b: a**b if b.is_Integer else _POWER(a, b),
    "sqrt": lambda a: _POWER(a, sympy.S.Half),
}


class TooHard(Exception):
    """The formula has no zeros that algebra can give."""


def exact_zeros(formula: Open, scale: Fraction, low: Fraction | None, high: Fraction | None) -> list[Zero]:
    """All the zeros between the ends, and perhaps other numbers.

    Each comes in base units, and if it is short also as an expression, in the unit whose size is `scale`.
    """
    ends = (None if low is None else rational(low / scale), None if high is None else rational(high / scale))
    try:
        if formula.size > _MOST_NODES:
            raise TooHard
        forms = _solved(_expression(formula, _X * rational(scale)), sympy.S.Zero, ends)
    except RecursionError:
        raise TooHard from None
    return [_zero(form, scale) for form in forms if form.is_Rational or _TINY < abs(form.evalf()) < 1 / _TINY]


def _zero(form: Expression, scale: Fraction) -> Zero:
    value, short = _fraction(form), _is_short(form)
    return (value if short and form.is_Rational else simplest(value)) * scale, form if short else None


def _fraction(number: Expression) -> Fraction:
    return Fraction(int(number.p), int(number.q)) if number.is_Rational else Fraction(str(number.evalf(_DIGITS)))


def _is_short(number: Expression) -> bool:
    """Whether it is made of numbers that were written, and not of the 40 digits of an irrational result."""
    return not number.has(sympy.Float) and all(bits(_fraction(n)) <= _SHORT_BITS for n in number.atoms(sympy.Rational))


def _expression(formula: Open, x: Expression) -> Expression:
    """Functions stay opaque, so that SymPy does not rewrite one into another."""
    done: dict[Value, tuple[Expression, _Degrees]] = {}
    waiting = [formula]
    while waiting:
        term = waiting[-1]
        if unseen := [part for part in term.operands if isinstance(part, Open) and part not in done]:
            waiting += unseen
            continue
        parts = [(rational(part), (0, 0)) if isinstance(part, Fraction) else done[part] for part in term.operands]
        degrees = _degrees(term, [degrees for _, degrees in parts])
        if max(degrees) > _MOST_DEGREE:
            raise TooHard
        combine = _ARITHMETIC.get(term.operation) or sympy.Function(term.operation)
        done[waiting.pop()] = combine(*(expression for expression, _ in parts)) if parts else x, degrees
    return done[formula][0]


def _degrees(term: Open, parts: list[_Degrees]) -> _Degrees:
    """Bounds on the degrees of numerator and denominator, taken before SymPy multiplies anything out."""
    above, below = sum(part[0] for part in parts), sum(part[1] for part in parts)
    match term.operation, term.operands:
        case "symbol", _:
            return 1, 0
        case "+" | "-" | "sum", _:
            return below + max(own - under for own, under in parts), below
        case "/", _:
            return parts[0][0] + parts[1][1], parts[0][1] + parts[1][0]
        case "^", (_, Fraction() as exponent):
            times = math.ceil(abs(exponent))
            return (above * times, below * times) if exponent > 0 else (below * times, above * times)
    return above, below


@lru_cache(maxsize=4096)
def _line(expression: Expression) -> tuple[Expression, Expression] | None:
    """The slope and the intercept, if it is a straight line."""
    intercept, rest = expression.as_coeff_Add()
    slope, rest = rest.as_coeff_Mul()
    return (slope, intercept) if rest == _X else None


def _solved(expression: Expression, target: Expression, ends: Ends) -> list[Expression]:
    if line := _line(expression):
        return [(target - line[1]) / line[0]]
    expression -= rational(_fraction(target))
    functions = {f for f in expression.atoms(AppliedUndef) if f.has(_X)}
    outer = [f for f in functions if not any(other != f and other.has(f) for other in functions)]
    if any(not f.has(_X) for f in expression.atoms(AppliedUndef)):
        raise TooHard
    if not outer:
        return list(_real_roots(expression.xreplace({_X: _U})))
    if all(f.func == _POWER and f.args[0] == outer[0].args[0] and f.args[1].is_Rational for f in outer):
        return _through_powers(expression, outer, ends)
    roots = _real_roots(expression.xreplace({outer[0]: _U}))
    return [x for root in roots for inner, value in _undone(outer[0], root, ends) for x in _solved(inner, value, ends)]


def _through_powers(expression: Expression, powers: list[Expression], ends: Ends) -> list[Expression]:
    """Powers of one base are whole powers of one root of it, as z^0.4 and z^-0.2 are of z^0.2."""
    base, exponents = powers[0].args[0], [power.args[1] for power in powers]
    line = _line(base) if expression.xreplace({power: sympy.Dummy() for power in powers}).has(_X) else None
    step = abs(sympy.gcd_list([*exponents, 1] if line else exponents))
    if max(abs(exponent) for exponent in ([*exponents, 1] if line else exponents)) / step > _MOST_DEGREE:
        raise TooHard
    expression = expression.xreplace({power: _U ** (power.args[1] / step) for power in powers})
    if line:
        expression = expression.xreplace({_X: (_U ** (1 / step) - line[1]) / line[0]})
    written = max(step.p, step.q) <= _MOST_DEGREE
    roots = [
        root if written and _is_short(root) else root.evalf(_DIGITS) for root in _real_roots(expression) if root >= 0
    ]
    return [x for root in roots for x in _solved(base, root ** (1 / step), ends)]


@lru_cache(maxsize=4096)
def _real_roots(quotient: Expression) -> tuple[Expression, ...]:
    """Radicals where they are fit to read, and otherwise fractions within 50 digits of each root."""
    if quotient.has(_X, sympy.zoo, sympy.nan):
        raise TooHard
    roots = []
    for factor, _ in sympy.Poly(quotient.as_numer_denom()[0], _U, domain="QQ").factor_list()[1]:
        if factor.degree() == 1:
            roots.append(-factor.TC() / factor.LC())
        elif _is_short(factor.as_expr()) and (factor.degree() == 2 or factor.length() == 2):
            roots += [root for root in sympy.roots(factor, multiple=True) if root.is_real]
        else:
            roots += [sum(around) / 2 for around, _ in factor.intervals(eps=sympy.Rational(1, 10**_DIGITS), fast=True)]
    return tuple(roots)


def _undone(function: Expression, value: Expression, ends: Ends) -> list[tuple[Expression, Expression]]:
    """The function's argument, with each number that gives the value."""
    inner, value = function.args[-1], value if _is_short(value) else value.evalf(_DIGITS)
    match function.func.__name__:
        case "exp":
            return [(inner, sympy.log(value))] if value > 0 else []
        case "ln":
            return [(inner, sympy.exp(value))]
        case "lg":
            return [
                (inner, 10 ** (value if value.is_Rational and max(abs(value), value.q) < 100 else value.evalf(_DIGITS)))
            ]
        case "atan":
            return [(inner, sympy.tan(value * _DEGREE))] if abs(value) < 90 else []
        case "power" if (base := function.args[0]).is_Rational and base > 0 and base != 1:
            return [(inner, sympy.log(value) / sympy.log(base))] if value > 0 else []
        case "sin" | "cos" if abs(value) > 1:
            return []
        case "sin":
            angles = [sympy.asin(value) / _DEGREE, 180 - sympy.asin(value) / _DEGREE]
        case "cos":
            angles = [sympy.acos(value) / _DEGREE, -sympy.acos(value) / _DEGREE]
        case "tan":
            angles = [sympy.atan(value) / _DEGREE, 180 + sympy.atan(value) / _DEGREE]
        case _:
            raise TooHard
    return [(inner, angle + 360 * turn) for turn in _turns(inner, ends) for angle in angles]


def _turns(angle: Expression, ends: Ends) -> range:
    """The whole turns that an angle may reach between the ends."""
    line = _line(angle)
    if line is None or None in ends:
        raise TooHard
    first, last = sorted(math.floor(_fraction(line[0] * end + line[1]) / 360) for end in ends)
    if last - first > _MOST_TURNS:
        raise TooHard
    return range(first - 1, last + 2)
