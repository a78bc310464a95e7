"""The end of an interval as an expression with nothing rounded: 85/3, sqrt(2), atan(0.12)."""

from fractions import Fraction
from functools import reduce
from typing import Any

from normtrace.analysis.solve.roots import Point
from normtrace.language import irrationals, syntax
from normtrace.language.numbers import figure
from normtrace.language.syntax import Node
from normtrace.language.units import ANGLE, Unit

_SIMPLE = 10**12
_OF_RATIOS = ("asin", "acos", "atan")


def exact_form(point: Point, unit: Unit) -> Node | None:
    """In `unit`, with angles in degrees. Nothing if the number is known only by its digits."""
    number = point.value / unit.scale
    if number.denominator < _SIMPLE and not point.searched:
        return _fraction(number)
    if unit.dimension == ANGLE and unit.scale == 1 and abs(number) < 90:
        grade = irrationals.tan(number)
        if grade.denominator < _SIMPLE // 10**6:
            return syntax.Call("atan", (_fraction(grade),))
    return None if point.form is None else _tree(_in_degrees(point.form))


def _fraction(number: Fraction) -> Node:
    if number < 0:
        return syntax.Negative(_fraction(-number))
    if Fraction(figure(number, 40)) == number:
        return syntax.Number(number, figure(number, 40))
    return syntax.Arithmetic("/", _fraction(Fraction(number.numerator)), _fraction(Fraction(number.denominator)))


def _in_degrees(form: Any) -> Any:
    import sympy

    for name in _OF_RATIOS:
        form = form.replace(getattr(sympy, name), lambda a, name=name: sympy.Function(name)(a) * sympy.pi / 180)
    for name in (*syntax.OF_ANGLES, "cot"):
        form = form.replace(getattr(sympy, name), lambda a, name=name: sympy.Function(name)(a * 180 / sympy.pi))
    return form


def _tree(form: Any) -> Node:
    if form.is_Rational:
        return _fraction(Fraction(int(form.p), int(form.q)))
    if form.is_Add:
        first, *rest = sorted(form.args, key=_is_negative)
        tree = _tree(first)
        for term in rest:
            tree = syntax.Arithmetic(*(("-", tree, _tree(-term)) if _is_negative(term) else ("+", tree, _tree(term))))
        return tree
    if _is_negative(form):
        return syntax.Negative(_tree(-form))
    if (parts := form.as_numer_denom())[1] != 1:
        return syntax.Arithmetic("/", *map(_tree, parts))
    if form.is_Mul:
        return reduce(lambda left, right: syntax.Arithmetic("*", left, right), map(_tree, form.args))
    if form.is_Pow:
        base, exponent = map(_tree, form.args)
        return syntax.Call("sqrt", (base,)) if form.exp * 2 == 1 else syntax.Arithmetic("^", base, exponent)
    if form.is_NumberSymbol:
        return syntax.Constant("pi") if str(form) == "pi" else syntax.Call("exp", (_fraction(Fraction(1)),))
    return syntax.Call({"log": "ln"}.get(form.func.__name__, form.func.__name__), tuple(map(_tree, form.args)))


def _is_negative(term: Any) -> bool:
    return bool(term.as_coeff_Mul()[0] < 0)
