"""What each operator and function does to known values."""

import math
import operator
from collections.abc import Callable
from fractions import Fraction
from typing import Any

from normtrace.evaluation.terms import Gap, Open, Value, opened
from normtrace.language import irrationals
from normtrace.language.irrationals import agree, cancelled, order, shortened
from normtrace.language.spelling import folded

_UNKNOWN = frozenset([Open, Gap])


def _equal(left: Any, right: Any) -> bool:
    if type(left) is Fraction:
        return agree(left, right)
    return bool(left == right) or (isinstance(left, str) and folded(left) == folded(right))


def _times(left: Fraction, right: Fraction) -> Fraction:
    """The commonest operation, in half the time that `Fraction` takes for it."""
    (a, b), (c, d) = left.as_integer_ratio(), right.as_integer_ratio()
    return left if c == d else shortened(Fraction(a * c, b * d))


def _floor(number: Fraction) -> Fraction:
    return Fraction(round(number) if agree(number, Fraction(round(number))) else math.floor(number))


OPERATIONS: dict[str, Callable[..., Value]] = {
    "+": lambda a, b: cancelled(a + b, a),
    "-": lambda a, b: cancelled(a - b, a),
    "*": _times,
    "/": lambda a, b: shortened(a / b),
    "^": lambda a, b: shortened(irrationals.power(a, b)),
    "negative": operator.neg,
    "=": _equal,
    "≠": lambda a, b: not _equal(a, b),
    "<": lambda a, b: order(a, b) < 0,
    "≤": lambda a, b: order(a, b) <= 0,
    ">": lambda a, b: order(a, b) > 0,
    "≥": lambda a, b: order(a, b) >= 0,
    "in": lambda subject, *options: any(_equal(subject, option) for option in options),
    "not": operator.not_,
    "min": lambda *numbers: min(numbers),
    "max": lambda *numbers: max(numbers),
    "sum": lambda *numbers: sum(numbers, Fraction(0)),
    "count": lambda *truths: Fraction(sum(truths)),
    "clamp": lambda number, low, high: min(max(number, low), high),
    "abs": abs,
    "floor": _floor,
    "ceil": lambda number: -_floor(-number),
    **{name: getattr(irrationals, name) for name in ("sqrt", "sin", "cos", "tan", "atan", "ln", "lg", "exp")},
}


def apply(operation: str, *operands: Value) -> Value:
    """A gap spreads, and an open operand leaves the operation open. Impossible arithmetic is raised."""
    for operand in operands:
        if type(operand) in _UNKNOWN:
            break
    else:
        return OPERATIONS[operation](*operands)
    if gap := next((operand for operand in operands if isinstance(operand, Gap)), None):
        return gap
    if operation == "/" and operands[1] == 0:
        raise ZeroDivisionError
    return opened(operation, operands)
