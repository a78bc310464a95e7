"""The SymPy form of each open step, with nothing simplified away.

SymPy would make 0 of 0 · x and 1 of x / x, and so give a value to a row where x has none.
"""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from functools import partial

import sympy
from sympy.core.function import Application
from sympy.logic.boolalg import Boolean

from normtrace.editions.model import Declaration
from normtrace.evaluation import symbolic
from normtrace.evaluation.evaluator import Evaluator
from normtrace.evaluation.steps import Step
from normtrace.evaluation.symbolic import Expression
from normtrace.evaluation.terms import Gap, Open, Value
from normtrace.language import irrationals


class AllOf(Application, Boolean):  # type: ignore[misc]
    """`And`, as written."""


class AnyOf(Application, Boolean):  # type: ignore[misc]
    """`Or`, as written."""


plus, times, raised = (partial(node, evaluate=False) for node in (sympy.Add, sympy.Mul, sympy.Pow))


def minus(left: Expression, right: Expression) -> Expression:
    return plus(left, times(-1, right))


def _of_angle(function: Expression) -> Callable[[Expression], Expression]:
    return lambda degrees: function(times(degrees, symbolic.rational(irrationals.pi() / 180)), evaluate=False)


_AS_WRITTEN: dict[str, Callable[..., Expression]] = {
    "+": plus,
    "sum": plus,
    "-": minus,
    "*": times,
    "/": lambda a, b: times(a, raised(b, -1)),
    "^": raised,
    "negative": lambda a: times(-1, a),
    "sqrt": lambda a: raised(a, sympy.S.Half),
    "and": AllOf,
    "or": AnyOf,
    "not": partial(sympy.Not, evaluate=False),
    "floor": partial(sympy.floor, evaluate=False),
    "ceil": partial(sympy.ceiling, evaluate=False),
    "sin": _of_angle(sympy.sin),
    "cos": _of_angle(sympy.cos),
    "tan": _of_angle(sympy.tan),
    "atan": lambda a: times(sympy.atan(a, evaluate=False), symbolic.rational(180 / irrationals.pi())),
    "ln": partial(sympy.log, evaluate=False),
    "lg": lambda a: times(sympy.log(a, evaluate=False), symbolic.rational(1 / irrationals.ln(Fraction(10)))),
    "exp": partial(sympy.exp, evaluate=False),
}


@dataclass(frozen=True, slots=True)
class Form:
    """An expression in base units, and the columns that its value depends on."""

    expression: Expression
    columns: frozenset[str]


class Forms:
    """The rules behind some results, with the evaluator's varying names left open.

    Each open step and input is a symbol: `steps` and `inputs` tell what it stands for.
    `watched` are conditions that bear on a row's warnings or on its reason for having no value, but not on its value.
    """

    def __init__(self, evaluator: Evaluator, find: list[str]) -> None:
        self.evaluator = evaluator
        self.steps: dict[Expression, tuple[Step, Form]] = {}
        self.inputs: dict[Expression, Declaration] = {}
        self._forms: dict[Open | Declaration, Form] = {}
        self.results = {name: self._form(evaluator.find(name).value) for name in find}
        worked = list(evaluator.steps.values())
        for step in worked:
            self._form(step.value)
        self.everything = list(self._forms.values())
        self.watched = [self._form(truth) for step in worked for truth in self._conditions(step)]

    def _conditions(self, step: Step) -> list[Open]:
        if step.rule is None:
            return []
        formulas = [caution.when for caution in step.rule.cautions]
        if step.case or isinstance(step.value, Gap):
            formulas += [case.when for case in step.rule.cases]
        truths = (self.evaluator.frame(step).value(formula.expression) for formula in formulas if formula)
        return [truth for truth in truths if isinstance(truth, Open)]

    def _form(self, value: Value) -> Form:
        if not isinstance(value, Open):
            return Form(symbolic.as_sympy(value), frozenset())
        key = value.data if isinstance(value.data, Declaration) else value
        if key not in self._forms:
            self._forms[key] = self._input(key) if isinstance(key, Declaration) else self._combined(value)
        return self._forms[key]

    def _input(self, declared: Declaration) -> Form:
        self.inputs[symbol := sympy.Dummy()] = declared
        return Form(symbol, self.evaluator.varying & {declared.name})

    def _combined(self, term: Open) -> Form:
        parts = [self._form(operand) for operand in term.operands]
        columns = frozenset[str]().union(*(part.columns for part in parts))
        if isinstance(term.data, Step):
            columns = self.evaluator.varying if self.is_contested(term.data) else columns
            self.steps[symbol := sympy.Dummy()] = term.data, Form(parts[0].expression, columns)
            return Form(symbol, columns)
        operands, build = [part.expression for part in parts], _AS_WRITTEN.get(term.operation)
        return Form(build(*operands) if build else symbolic.combined(term, operands, None), columns)

    def is_contested(self, step: Step) -> bool:
        """A given name at other arguments: row by row, the evaluator takes either the rule's value or the user's."""
        return bool(step.arguments) and step.declared.name in self.evaluator.doubted
