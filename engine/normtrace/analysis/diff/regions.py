"""Cut the range of two closed forms into regions where each is one formula, and set those against each other."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from itertools import pairwise

import sympy
from sympy.core.relational import Relational
from sympy.core.symbol import Str

from normtrace.editions.model import Declaration, Known
from normtrace.evaluation.symbolic import NO_VALUE, Among, Cases, Expression, Lookup, rational
from normtrace.language.grids import Band
from normtrace.language.spelling import folded
from normtrace.language.units import ONE

_MOST_CUTS = 4000
_MOST_OPERATIONS = 60
_HIGHEST_POWER = 8
_UNLISTED = "…"


class TooIntricate(Exception):
    """SymPy is not to be asked, since it might not answer in any useful time."""


@dataclass(frozen=True, slots=True)
class Region:
    """`values` are of unknowns at a point inside it, and `levels` of longer expressions that conditions test.

    `stretches` bound both. Expressions are cut as if they had nothing to do with each other, so a region may be empty.
    """

    values: dict[str, Known] = field(default_factory=dict)
    levels: dict[Expression, Fraction] = field(default_factory=dict)
    stretches: dict[Expression, Band] = field(default_factory=dict)


def doubtful_regions(first: Expression, second: Expression, unknowns: Mapping[str, Declaration]) -> Iterator[Region]:
    """The regions in which the forms were not shown to be equal. With none, they are the same everywhere."""
    positive = {
        sympy.Symbol(name, real=True): sympy.Dummy(positive=True)
        for name, declared in unknowns.items()
        if declared.range and declared.range.low is not None and declared.range.low >= 0
    }
    waiting = [(sympy.Tuple(first, second), Region())]
    for _ in range(_MOST_CUTS):
        if not waiting:
            return
        pair, region = waiting.pop()
        if pair[0] == pair[1]:
            continue
        parts = list(_by_word(pair, region, unknowns))
        if not parts:
            pair = pair.replace(lambda node: isinstance(node, Lookup), lambda node: node.spelt_out(*node.args))
            if not pair.has(Relational):
                if _are_equal(*pair.xreplace(positive)):
                    continue
                pair = _as_cases(pair)
            parts = list(_by_word(pair, region, unknowns)) or list(_by_number(pair, region, unknowns, positive))
        waiting += parts
        if not parts and not _are_equal(*pair.xreplace(positive)):
            yield region
    raise TooIntricate


def _is_small(form: Expression) -> bool:
    powers = (abs(power.exp) for power in form.atoms(sympy.Pow) if power.exp.is_Rational and power.base.is_Add)
    return bool(sympy.count_ops(form) <= _MOST_OPERATIONS and math.prod(max(p, 1) for p in powers) <= _HIGHEST_POWER)


def _are_equal(first: Expression, second: Expression) -> bool:
    if first == second:
        return True
    if not all(isinstance(form, sympy.Expr) and not form.has(Cases) for form in (first, second)):
        return False
    if first.has(NO_VALUE) or second.has(NO_VALUE):
        return bool(first.has(NO_VALUE) and second.has(NO_VALUE))
    difference = first - second
    if difference.is_Rational:
        return bool(difference == 0)
    if not _is_small(difference):
        raise TooIntricate
    return bool(sympy.cancel(sympy.expand(difference)) == 0 or sympy.simplify(difference) == 0)


def _as_cases(pair: Expression) -> Expression:
    """One `min`, `max` or `abs` with no other inside it, as the cases that it stands for."""
    bends = (sympy.Min, sympy.Max, sympy.Abs)
    inner = (bend for bend in sympy.ordered(pair.atoms(*bends)) if not any(part.has(*bends) for part in bend.args))
    if (bend := next(inner, None)) is None:
        return pair
    first, *rest = bend.args
    rival = rest[0] if rest else -first
    kept, dropped = (bend.func(part, *rest[1:]) if rest else part for part in (first, rival))
    relation = sympy.Le if isinstance(bend, sympy.Min) else sympy.Ge
    return pair.xreplace({bend: Cases(relation(first, rival), kept, dropped)})


def _by_word(
    pair: Expression, region: Region, unknowns: Mapping[str, Declaration]
) -> Iterator[tuple[Expression, Region]]:
    """The parts of a region, one for each value of a choice, a text or a yes/no."""
    symbols = (s for s in sympy.ordered(pair.free_symbols) if s.name in unknowns and unknowns[s.name].kind != "number")
    if (symbol := next(symbols, None)) is None:
        return
    declared = unknowns[symbol.name]
    options: list[Known] = [False, True] if declared.kind == "truth" else [choice.key for choice in declared.choices]
    if declared.kind == "text":
        keys = (key for table in pair.atoms(Lookup) for row in table.axis.options for key in row)
        words = [*(word.name for among in pair.atoms(Among) for word in among.args if isinstance(word, Str)), *keys]
        options = [_UNLISTED, *sorted({folded(word): word for word in words if isinstance(word, str)}.values())]
    for option in reversed(options):
        value = Str(option) if isinstance(option, str) else sympy.S(option)
        yield pair.xreplace({symbol: value}), replace(region, values=region.values | {symbol.name: option})


def _tested(relation: Expression, positive: Mapping[Expression, Expression]) -> tuple[Expression, Fraction, int]:
    """A relation as an expression, the level that it is held against, and -1 if that turns the relation round."""
    difference = relation.lhs - relation.rhs
    if not _is_small(difference):
        raise TooIntricate
    above, below = sympy.fraction(sympy.together(difference))
    constant, rest = sympy.expand(above if below.xreplace(positive).is_positive else difference).as_coeff_Add()
    factor = next(iter(sympy.ordered(rest.as_coefficients_dict().keys())))
    factor = rest.as_coefficients_dict()[factor] or sympy.S.One
    level = -constant / factor
    return sympy.expand(rest / factor), Fraction(int(level.p), int(level.q)), 1 if factor > 0 else -1


def _by_number(
    pair: Expression, region: Region, unknowns: Mapping[str, Declaration], positive: Mapping[Expression, Expression]
) -> Iterator[tuple[Expression, Region]]:
    """The parts of a region at and between the levels that one expression is held against."""
    relations = [r for r in sympy.ordered(pair.atoms(Relational)) if not r.has(Cases, Lookup)]
    tests = {relation: _tested(relation, positive) for relation in relations if not relation.has(NO_VALUE)}
    if not tests:
        return
    subject = next(iter(tests.values()))[0]
    tests = {relation: test for relation, test in tests.items() if test[0] == subject}
    declared = unknowns.get(subject.name) if subject.is_Symbol else None
    stretch = region.stretches.get(subject) or (declared and declared.range) or Band(None, None, ONE)
    levels = {level for _, level, _ in tests.values()}
    for band in _stretches(stretch, levels) if subject != 0 else [Band(Fraction(0), Fraction(0), ONE)]:
        if (point := _inside(band, bool(declared and declared.integer))) is None:
            continue
        part = pair.xreplace({r: r.func(rational(sign * (point - level)), 0) for r, (_, level, sign) in tests.items()})
        if band.low is not None and band.low == band.high:
            part = part.xreplace(solved(subject, point))
        stretches = region.stretches | {subject: band}
        if declared:
            yield part, Region(region.values | {declared.name: point}, region.levels, stretches)
        else:
            yield part, Region(region.values, region.levels | {subject: point}, stretches)


def _stretches(whole: Band, levels: set[Fraction]) -> list[Band]:
    inner = sorted(level for level in levels | {whole.low, whole.high} if level is not None and level in whole)
    ends = [whole.low, *(level for level in inner if level not in (whole.low, whole.high)), whole.high]
    between = [Band(low, high, ONE, False, False) for low, high in pairwise(ends) if low is None or low != high]
    return [*(Band(level, level, ONE) for level in inner), *between]


def _inside(band: Band, whole: bool) -> Fraction | None:
    low, high = band.low, band.high
    if low is None or high is None:
        point = low + 1 if low is not None else high - 1 if high is not None else Fraction(1)
    else:
        point = (low + high) / 2
    if not whole:
        return point
    return next((number for number in map(Fraction, (math.floor(point), math.ceil(point))) if number in band), None)


def solved(subject: Expression, level: Fraction) -> dict[Expression, Expression]:
    """One unknown in terms of the others where the expression is at this level, if it is linear in any."""
    for symbol in sympy.ordered(subject.free_symbols):
        slope, rest = subject.coeff(symbol), subject.coeff(symbol, 0)
        if slope.is_Rational and slope != 0 and not rest.has(symbol) and rest + slope * symbol == subject:
            return {symbol: (rational(level) - rest) / slope}
    return {}
