"""A closed form as a syntax tree, for every printer to write."""

import math
from dataclasses import replace
from fractions import Fraction
from functools import reduce

import sympy
from sympy.core.symbol import Str

from normtrace.editions.model import Declaration, Formula, Table
from normtrace.evaluation import symbolic
from normtrace.evaluation.steps import Step
from normtrace.evaluation.symbolic import Expression
from normtrace.evaluation.terms import Open
from normtrace.language import syntax
from normtrace.language.numbers import figure
from normtrace.language.syntax import Node

_WORTH_TRYING, _READABLE = 250, 70
_SHORT_TABLE = 3
_RELATIONS = {relation: sign for sign, relation in symbolic.RELATIONS.items()}
_FUNCTIONS = {"Min": "min", "Max": "max", "Abs": "abs", "ceiling": "ceil", "log": "ln"}
_ATAN = sympy.Function("atan")


def closed_form_tree(step: Step, *, one_step: bool = False) -> Node:
    """A form too long to read is given through the open steps that it uses. Numbers are in each name's own unit.

    A long table is a call of its rule's name on the open names that it reads.
    """
    if isinstance(step.value, Open) and _lacks_list(step.value):
        return _rule_as_written(step) or _in_degrees(symbolic.closed_form(step, one_step=True))
    if not one_step and (not isinstance(step.value, Open) or step.value.size <= _WORTH_TRYING):
        whole = _in_degrees(symbolic.closed_form(step))
        if sum(1 for _ in syntax.walk(whole)) <= _READABLE:
            return whole
    return _in_degrees(symbolic.closed_form(step, one_step=True))


def _lacks_list(value: Open) -> bool:
    """SymPy has one symbol for all that is gathered over a missing list, so a ratio of two sums would be 1."""
    waiting, seen = [value], {value}
    while waiting:
        term = waiting.pop()
        if isinstance(term.data, Declaration) and term.data.kind == "list":
            return True
        unseen = {part for part in term.operands if isinstance(part, Open)} - seen
        waiting += unseen
        seen |= unseen
    return False


def _rule_as_written(step: Step) -> Node | None:
    cases = [step.case] if step.case else step.rule.cases if step.rule else []
    if not cases or any(isinstance(case.body, Table) for case in cases):
        return None
    values = [c.body.expression if isinstance(c.body, Formula) else syntax.Constant("not_covered") for c in cases]
    conditions = (case.when.expression if case.when else syntax.Truth(True) for case in cases)
    return values[0] if step.case else syntax.Branches(tuple(conditions), tuple(values))


def _in_degrees(form: Expression) -> Node:
    return _tree(form.replace(sympy.atan, lambda a: _ATAN(a) * sympy.pi / 180))


def _number(value: Expression) -> Node:
    number = Fraction(int(value.p), int(value.q))
    if 1 < number.denominator < 1000 and Fraction(figure(number)) != number:
        return syntax.Arithmetic("/", _number(sympy.Integer(value.p)), _number(sympy.Integer(value.q)))
    return syntax.Number(number, figure(number, 12 if Fraction(figure(number)) == number else 7))


def _chain(operator: str, parts: list[Node]) -> Node:
    return reduce(lambda left, right: syntax.Arithmetic(operator, left, right), parts)


def _unscaled(form: Expression) -> tuple[Expression, Expression]:
    """A sum or an extreme with its change of unit taken out, or it would print as 0.001 · max(1000 · x; 500)."""
    if form.is_Add or isinstance(form, sympy.Min | sympy.Max):
        sizes = {abs(part.as_coeff_Mul()[0]) for part in form.args if part.free_symbols}
        if sizes and (scale := min(sizes)) >= 100 and len(sizes) == 1:
            return scale, form.func(*(part / scale for part in form.args), evaluate=False)
    return sympy.S.One, form


def _product(form: Expression) -> Node:
    coefficient, rest = form.as_coeff_Mul()
    factors: list[Expression] = []
    for factor in sympy.Mul.make_args(rest):
        scale, factor = _unscaled(factor)
        coefficient, factors = coefficient * scale, [*factors, factor]
    above, below = list[Node](), list[Node]()
    for factor in sorted(factors, key=lambda factor: not factor.is_Symbol):
        inverse = factor.is_Pow and factor.exp.is_negative
        (below if inverse else above).append(_tree(factor.base**-factor.exp if inverse else factor))
    match _number(abs(coefficient)):
        case syntax.Arithmetic(_, numerator, denominator):
            above, below = [numerator, *above], [denominator, *below]
        case whole:
            above = [whole, *above]
    above = above[1:] if len(above) > 1 and above[0] == syntax.Number(Fraction(1), "1") else above
    tree = syntax.Arithmetic("/", _chain("*", above), _chain("*", below)) if below else _chain("*", above)
    return syntax.Negative(tree) if coefficient < 0 else tree


def _sum(form: Expression) -> Node:
    divisor = math.lcm(*(int(term.as_coeff_Mul()[0].q) for term in form.args))
    if divisor < 1000 and 10**10 % divisor:
        return syntax.Arithmetic("/", _tree(form * divisor), _number(sympy.Integer(divisor)))
    terms = sorted(form.args, key=lambda term: bool(term.as_coeff_Mul()[0] < 0))
    tree = _tree(terms[0])
    for term in terms[1:]:
        negative = bool(term.as_coeff_Mul()[0] < 0)
        tree = syntax.Arithmetic("-" if negative else "+", tree, _tree(-term if negative else term))
    return tree


def _relation(form: Expression) -> Node:
    left, right = form.args
    coefficient, rest = left.as_coeff_Mul()
    if right.is_Rational and coefficient.is_positive:
        left, right = rest, right / coefficient
    return syntax.Comparison((_tree(left), _tree(right)), (_RELATIONS[type(form)],))


def _chained(logic: syntax.Logic) -> Node:
    """`x > a and x < b` as `a < x < b`."""
    for first, second in (logic.operands, logic.operands[::-1]) if len(logic.operands) == 2 else ():
        match logic.operator, first, second:
            case "and", syntax.Comparison((x, low), (">" | "≥" as above,)), syntax.Comparison((y, high), (below,)):
                if x == y and below in "<≤":
                    return syntax.Comparison((low, x, high), ("<" if above == ">" else "≤", below))
    return logic


def _branches(parts: tuple[Expression, ...]) -> Node:
    """Where no branch holds there is no value, which needs no line of its own."""
    pairs = [*zip(parts[:-1:2], parts[1::2], strict=True), (sympy.true, parts[-1])]
    pairs = [pair for pair in pairs if parts[-1] != symbolic.NO_VALUE or pair[1] != symbolic.NO_VALUE] or pairs
    return syntax.Branches(tuple(_tree(when) for when, _ in pairs), tuple(_tree(value) for _, value in pairs))


def _tree(form: Expression) -> Node:
    parts = form.args
    if form == symbolic.NO_VALUE or form in (sympy.nan, sympy.zoo):
        return syntax.Constant("not_covered")
    if isinstance(form, Str):
        return syntax.Word(form.name)
    if form.is_Symbol:
        return syntax.Name(form.name)
    if form in (sympy.true, sympy.false):
        return syntax.Truth(bool(form))
    if form.is_Rational:
        return _number(form)
    if form == sympy.pi:
        return syntax.Constant("pi")
    if form.is_number and form.is_real:
        return _number(sympy.Rational(str(form.evalf(30))))
    if form.is_Add:
        return _sum(form)
    if form.is_Mul or (form.is_Pow and form.exp.is_negative):
        return _product(form)
    if form.is_Pow:
        root = form.exp == sympy.S.Half
        return syntax.Call("sqrt", (_tree(form.base),)) if root else syntax.Arithmetic("^", *map(_tree, parts))
    if form.is_Relational:
        return _relation(form)
    if isinstance(form, sympy.And | sympy.Or):
        return _chained(syntax.Logic("and" if isinstance(form, sympy.And) else "or", tuple(map(_tree, parts))))
    if isinstance(form, sympy.Not):
        denied = _tree(parts[0])
        return replace(denied, negated=True) if isinstance(denied, syntax.Member) else syntax.Not(denied)
    if isinstance(form, symbolic.Among):
        return syntax.Member(_tree(parts[0]), tuple(map(_tree, parts[1:])))
    if isinstance(form, sympy.Equivalent):
        return syntax.Comparison(tuple(map(_tree, parts)), ("=",) * (len(parts) - 1))
    if isinstance(form, symbolic.Cases):
        return _branches(parts)
    if isinstance(form, symbolic.Lookup):
        if len(form.axis.keys) <= _SHORT_TABLE and not any(part.has(symbolic.Lookup) for part in parts):
            return _tree(form.spelt_out(*parts))
        read = sorted(symbol.name for symbol in form.free_symbols if symbol != symbolic.NO_VALUE)
        return syntax.Call(form.rule, tuple(map(syntax.Name, read)))
    name = type(form).__name__
    parts = [part * 180 / sympy.pi for part in parts] if name in syntax.OF_ANGLES else parts
    return syntax.Call(_FUNCTIONS.get(name, name), tuple(map(_tree, parts)))
