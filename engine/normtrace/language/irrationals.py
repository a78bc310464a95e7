"""Roots, powers, logarithms and trigonometry over fractions, with angles in degrees."""

from collections.abc import Callable
from fractions import Fraction
from functools import cache, lru_cache
from math import isqrt
from typing import Any

from normtrace.language.numbers import MAX_BITS, bits

DIGITS = 40
_NOISE = Fraction(1, 10 ** (DIGITS - 6))
_INEXACT = 10 ** (DIGITS - 15)
_SIMPLE = 10**12


def order(left: Fraction, right: Fraction) -> int:
    """Negative, zero or positive as `left` is less, equal or greater.

    Numbers apart only by the last digits of an irrational result, as √2 · √2 is from 2, are equal.
    """
    (a, b), (c, d) = left.as_integer_ratio(), right.as_integer_ratio()
    apart = a * d - c * b
    return 0 if (b > _INEXACT or d > _INEXACT) and abs(apart) * _NOISE.denominator <= abs(a * d) else apart


def agree(left: Fraction, right: Fraction) -> bool:
    return not order(left, right)


def cancelled(total: Fraction, term: Fraction) -> Fraction:
    """A sum in which only the last digits of an irrational term are left is zero, as √2 · √2 − 2 is."""
    if total.denominator < _INEXACT:
        return shortened(total)
    return Fraction(0) if abs(total) <= _NOISE * abs(term) else shortened(total)


@cache
def _context() -> Any:
    import mpmath

    context = mpmath.mp.clone()
    context.dps = DIGITS + 10
    return context


def _computed(function: Callable[..., Any], *arguments: Fraction) -> Fraction:
    """Where the result is a simple fraction, as tan(atan(0.12)) is, it comes back exactly."""
    context = _context()
    result = function(context, *(context.mpf(a.numerator) / a.denominator for a in arguments))
    if not isinstance(result, context.mpf) or not context.isfinite(result):
        raise ValueError
    if result and abs(context.mag(result)) > MAX_BITS:
        raise OverflowError
    return simplest(Fraction(context.nstr(result, DIGITS)))


def simplest(number: Fraction) -> Fraction:
    """The simple fraction that a long one stands for, if there is one."""
    simple = number.limit_denominator(_SIMPLE)
    return simple if abs(simple - number) <= _NOISE * abs(number) else number


def sqrt(number: Fraction) -> Fraction:
    square = number.numerator * number.denominator
    root = isqrt(square)
    if root * root == square:
        return Fraction(root, number.denominator)
    return Fraction(isqrt(square * 100**DIGITS), number.denominator * 10**DIGITS)


def power(base: Fraction, exponent: Fraction) -> Fraction:
    if base == 0 and exponent < 0:
        raise ZeroDivisionError
    if exponent.denominator == 1 and (bits(base) - 1) * abs(exponent) <= MAX_BITS:
        return base**exponent.numerator
    if abs(exponent) > MAX_BITS**2:
        raise OverflowError
    return _computed(lambda mp, b, e: mp.power(b, e), base, exponent)


def shortened(number: Fraction) -> Fraction:
    """Keep a long chain of products within the limit on digits, or refuse a number that is itself past it."""
    numerator, denominator = number.as_integer_ratio()
    if numerator.bit_length() <= MAX_BITS >= denominator.bit_length():
        return number
    return _computed(lambda mp, x: x, number)


def sin(degrees: Fraction) -> Fraction:
    return _computed(lambda mp, x: mp.sinpi(x), degrees % 360 / 180)


def cos(degrees: Fraction) -> Fraction:
    return sin(degrees + 90)


def tan(degrees: Fraction) -> Fraction:
    return _computed(lambda mp, x: mp.sinpi(x) / mp.cospi(x), degrees % 180 / 180)


@lru_cache(maxsize=1024)
def atan(grade: Fraction) -> Fraction:
    return _computed(lambda mp, x: mp.degrees(mp.atan(x)), grade)


def ln(number: Fraction) -> Fraction:
    return _computed(lambda mp, x: mp.ln(x), number)


def lg(number: Fraction) -> Fraction:
    return _computed(lambda mp, x: mp.log10(x), number)


def exp(number: Fraction) -> Fraction:
    if abs(number) > MAX_BITS:
        raise OverflowError
    return _computed(lambda mp, x: mp.exp(x), number)


@cache
def pi() -> Fraction:
    return _computed(lambda mp: +mp.pi)
