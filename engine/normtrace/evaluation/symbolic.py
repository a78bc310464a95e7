"""Open values as SymPy expressions. Importing this module imports SymPy, so callers do it only when they must.

A symbol stands for its name's value in that name's unit. Choices, cases and tables are nodes of our own, since
`Piecewise` rewrites its conditions at a cost that grows steeply with nesting; `opened` gives plain SymPy.
"""

from fractions import Fraction
from functools import lru_cache
from typing import Any

import sympy
from sympy.core.function import Application
from sympy.core.symbol import Str
from sympy.logic.boolalg import Boolean

from normtrace.editions.model import Axis, Declaration
from normtrace.evaluation import lookup
from normtrace.evaluation.steps import Step
from normtrace.evaluation.terms import Gap, Open, Value
from normtrace.language.grids import Band
from normtrace.language.numbers import MAX_BITS
from normtrace.language.spelling import folded

Expression = Any
NO_VALUE = sympy.Dummy("not_covered")
RELATIONS = {"=": sympy.Eq, "≠": sympy.Ne, "<": sympy.Lt, "≤": sympy.Le, ">": sympy.Gt, "≥": sympy.Ge}
_DEGREE = sympy.pi / 180


class Among(Application, Boolean):  # type: ignore[misc]
    """Whether a choice is one of the rest."""

    @classmethod
    def eval(cls, subject: Expression, *options: Expression) -> Expression:
        if all(isinstance(part, Str) for part in (subject, *options)):
            return sympy.S(folded(subject.name) in [folded(option.name) for option in options])
        return None


class Cases(sympy.Function):  # type: ignore[misc]
    """condition, value, ..., otherwise. A yes/no value is 1 or 0 here."""

    def _eval_is_commutative(self) -> bool:
        return True

    @classmethod
    def eval(cls, *parts: Expression) -> Expression:
        for condition, value in zip(parts[:-1:2], parts[1::2], strict=True):
            if condition is sympy.true:
                return value
        return parts[-1] if all(condition is sympy.false for condition in parts[:-1:2]) else None


class Lookup(sympy.Function):  # type: ignore[misc]
    """key, a value for each key of `axis`, otherwise. The key is in base units, the values in the unit of `rule`."""

    axis: Axis
    rule: str

    def _eval_is_commutative(self) -> bool:
        return True

    @classmethod
    def eval(cls, *parts: Expression) -> Expression:
        key = parts[0]
        return (
            cls.spelt_out(*parts) if isinstance(key, Str | sympy.logic.boolalg.BooleanAtom) or key.is_number else None
        )

    @classmethod
    def spelt_out(cls, key: Expression, *values: Expression) -> Expression:
        """The same as cases."""
        axis, parts, otherwise = cls.axis, [], values[-1]
        for index, band in enumerate(axis.bands):
            parts += [within(key, band), values[index]]
            if axis.linear and index + 1 < len(axis.bands):
                start, end = map(rational, lookup.ends(axis, index))
                first, second = values[index : index + 2]
                if start != end and NO_VALUE not in (first, second):
                    parts += [
                        sympy.And(key > start, key < end),
                        first + (second - first) * (key - start) / (end - start),
                    ]
        for options, value in zip(axis.options, values, strict=False):
            if not options:
                otherwise = value
            elif isinstance(options[0], bool):
                parts += [sympy.Or(*(key if option else sympy.Not(key) for option in options)), value]
            else:
                parts += [Among(key, *map(Str, options)), value]
        return Cases(*parts, otherwise)


@lru_cache(maxsize=4096)
def _lookup_class(axis: Axis, rule: str) -> Any:
    return type(f"table_{id(axis):x}", (Lookup,), {"axis": axis, "rule": rule})


def rational(number: Fraction) -> Expression:
    return sympy.Rational(number.numerator, number.denominator)


def within(key: Expression, band: Band) -> Expression:
    if band.low is not None and band.low == band.high:
        return sympy.Eq(key, rational(band.low))
    low = band.low is None or RELATIONS["≥" if band.low_included else ">"](key, rational(band.low))
    high = band.high is None or RELATIONS["≤" if band.high_included else "<"](key, rational(band.high))
    return sympy.And(low, high)


def symbol(name: str, declared: Declaration) -> Expression:
    return sympy.Symbol(name, real=True) if declared.kind == "number" else sympy.Symbol(name)


def closed_form(step: Step, *, one_step: bool = False) -> Expression:
    """The step's value in its name's unit. With `one_step`, the open steps that it uses stay symbols."""
    form = as_sympy(step.value, step if one_step else None)
    return form / rational(step.declared.unit.scale) if step.declared.kind == "number" and form != NO_VALUE else form


def as_sympy(value: Value, only: Step | None = None) -> Expression:
    """A value in base units, converted without recursion."""
    done: dict[Open, Expression] = {}

    def converted(part: Value) -> Expression:
        if isinstance(part, Open):
            return done[part]
        if isinstance(part, Fraction):
            return rational(part)
        return NO_VALUE if isinstance(part, Gap) else Str(part) if isinstance(part, str) else sympy.S(part)

    waiting: list[tuple[Open, Step | None]] = [(value, None)] if isinstance(value, Open) else []
    while waiting:
        term, step = waiting[-1]
        step = term.data if isinstance(term.data, Step) else step
        if isinstance(term.data, Declaration) or (only and step and step is not only):
            done[term] = _unknown(term)
        elif unseen := [(part, step) for part in term.operands if isinstance(part, Open) and part not in done]:
            waiting += unseen
            continue
        elif term not in done:
            done[term] = combined(term, [converted(part) for part in term.operands], step)
        waiting.pop()
    return converted(value)


def _unknown(term: Open) -> Expression:
    name, declared = (
        (term.data.name, term.data.declared) if isinstance(term.data, Step) else (term.missing[0].name, term.data)
    )
    assert isinstance(declared, Declaration)
    if declared.kind == "list":
        return sympy.Symbol(name, real=True)
    return (
        symbol(name, declared) * rational(declared.unit.scale) if declared.kind == "number" else symbol(name, declared)
    )


def _as_written(function: Any, *parts: Expression) -> Expression:
    """SymPy would spend long on ordering symbols; parts that have cancelled to numbers it settles at once."""
    return function(*parts, evaluate=all(part.is_number for part in parts))


def _power(base: Expression, exponent: Expression) -> Expression:
    """SymPy would raise the base's numeric factor to any power, however long that takes."""
    factor = base.as_coeff_Mul()[0]
    length = max(abs(factor.p).bit_length(), factor.q.bit_length()) - 1 if factor.is_Rational else 0
    return sympy.Pow(base, exponent, evaluate=not exponent.is_Rational or bool(length * abs(exponent) <= MAX_BITS))


def _truth(part: Expression) -> Expression:
    return sympy.Eq(NO_VALUE, 1, evaluate=False) if part == NO_VALUE else part


def _one_or_zero(truth: Expression) -> Expression:
    return truth if truth == NO_VALUE else Cases(truth, 1, 0)


def _is_truth(value: Value) -> bool:
    while isinstance(value, Open):
        if isinstance(value.data, Step | Declaration):
            return (value.data.declared if isinstance(value.data, Step) else value.data).kind == "truth"
        if value.operation not in ("cases", "lookup"):
            return value.operation in (*RELATIONS, "in", "and", "or", "not")
        value = next(value.operands[i] for i in _outcomes(value) if not isinstance(value.operands[i], Gap))
    return isinstance(value, bool)


def _outcomes(term: Open) -> list[int]:
    """Which operands of cases or of a lookup are its values."""
    count = len(term.operands)
    return [*range(1, count - 1, 2 if term.operation == "cases" else 1), count - 1]


def _is_word(value: Value) -> bool:
    data = value.data if isinstance(value, Open) else None
    declared = data.declared if isinstance(data, Step) else data
    return isinstance(value, str) or (isinstance(declared, Declaration) and declared.kind in ("choice", "text"))


def combined(term: Open, parts: list[Expression], step: Step | None) -> Expression:
    """A term over the forms of its operands. Cases and tables are in the unit of `step`, if there is one."""
    operation = term.operation
    if operation in ("cases", "lookup"):
        node = _lookup_class(term.data, step.declared.name if step else "") if operation == "lookup" else Cases
        outcomes, truth = _outcomes(term), _is_truth(term)
        scale = rational(step.declared.unit.scale) if step and not truth else 1
        for index, part in enumerate(parts):
            if index not in outcomes:
                parts[index] = _truth(part) if operation == "cases" else part
            elif truth:
                parts[index] = _one_or_zero(part)
            elif scale != 1 and part != NO_VALUE:
                parts[index] = part / scale
        if truth:
            return _as_written(sympy.Eq, node(*parts), sympy.S.One)
        return node(*parts) if scale == 1 else scale * node(*parts)
    if operation in ("=", "≠", "in") and (_is_word(term.operands[0]) or _is_truth(term.operands[0])):
        subject, *options = parts[::-1] if operation != "in" and isinstance(parts[0], Str) else parts
        same = Among(subject, *options)
        if _is_truth(term.operands[0]):
            same = sympy.Or(*(sympy.Equivalent(subject, option) for option in options))
        return sympy.Not(same) if operation == "≠" else same
    if operation in RELATIONS:
        return _as_written(RELATIONS[operation], *parts)
    return _FUNCTIONS[operation](*parts)


_FUNCTIONS: dict[str, Any] = {
    "step": lambda a: a,
    "+": lambda a, b: a + b,
    "-": lambda a, b: a - b,
    "*": lambda a, b: a * b,
    "/": lambda a, b: a / b,
    "^": _power,
    "negative": lambda a: -a,
    "in": lambda subject, *options: sympy.Or(*(_as_written(sympy.Eq, subject, option) for option in options)),
    "and": lambda *parts: sympy.And(*map(_truth, parts)),
    "or": lambda *parts: sympy.Or(*map(_truth, parts)),
    "not": sympy.Not,
    "min": lambda *parts: _as_written(sympy.Min, *parts),
    "max": lambda *parts: _as_written(sympy.Max, *parts),
    "clamp": lambda a, low, high: _as_written(sympy.Min, _as_written(sympy.Max, a, low), high),
    "sum": sympy.Add,
    "count": lambda *parts: sympy.Add(*map(_one_or_zero, parts)),
    "abs": lambda a: _as_written(sympy.Abs, a),
    "floor": sympy.floor,
    "ceil": sympy.ceiling,
    "sqrt": sympy.sqrt,
    "sin": lambda a: sympy.sin(a * _DEGREE),
    "cos": lambda a: sympy.cos(a * _DEGREE),
    "tan": lambda a: sympy.tan(a * _DEGREE),
    "atan": lambda a: sympy.atan(a) / _DEGREE,
    "ln": sympy.log,
    "lg": lambda a: sympy.log(a) / sympy.log(10),
    "exp": sympy.exp,
}


def opened(form: Expression) -> Expression:
    """The form with its tables and cases as `Piecewise`, and `nan` where there is no value."""
    form = form.replace(lambda node: isinstance(node, Lookup), lambda node: node.spelt_out(*node.args))

    def piecewise(*parts: Expression) -> Expression:
        return sympy.Piecewise(*zip(parts[1::2], parts[:-1:2], strict=True), (parts[-1], True))

    return form.replace(Cases, piecewise).xreplace({NO_VALUE: sympy.nan})
