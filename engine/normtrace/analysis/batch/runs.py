"""Work the SymPy forms of the rules over columns of floats.

Besides its values, each row gets a `path`: a digest of every decision taken for it. Rows with one path have the same
warnings and assumptions, and lack a value for the same reason, so the evaluator need explain only one of them.
"""

import operator
from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from functools import reduce
from typing import Any

import numpy as np
import sympy
from sympy.core.symbol import Str

from normtrace.analysis.batch import floats
from normtrace.analysis.batch.distinct import Array, distinct, mixed
from normtrace.analysis.batch.floats import NO, NONE, NOTHING, ROUNDING, YES, Floats, Rows, as_floats, as_truths
from normtrace.analysis.batch.forms import AllOf, AnyOf, Form
from normtrace.analysis.batch.grids import Grid, edges_of, grid_of, located, places_along
from normtrace.analysis.batch.kernel import Kernel, Part
from normtrace.editions.model import Axis, Declaration
from normtrace.evaluation.steps import Step
from normtrace.evaluation.symbolic import NO_VALUE, Among, Cases, Expression, Lookup

_RELATIONS = {
    sympy.Eq: operator.eq,
    sympy.Ne: operator.ne,
    sympy.Lt: operator.lt,
    sympy.Le: operator.le,
    sympy.Gt: operator.gt,
    sympy.Ge: operator.ge,
}
_WITH_SLOPES: dict[Any, tuple[Callable[[Any], Any], Callable[[Any], Any]]] = {
    sympy.sin: (np.sin, np.cos),
    sympy.cos: (np.cos, np.sin),
    sympy.tan: (np.tan, lambda x: np.cos(x) ** -2),
    sympy.atan: (np.arctan, lambda x: 1 / (1 + x * x)),
    sympy.log: (np.log, np.reciprocal),
    sympy.exp: (np.exp, np.exp),
}
_ONE = Fraction(1)


class Run:
    """One pass over a part. A branch that no row takes is not worked."""

    def __init__(self, kernel: Kernel, part: Part) -> None:
        self.kernel, self.part = kernel, part
        self.path: Any = np.zeros(1, np.uint64)
        self._done: dict[object, tuple[Any, Rows]] = {}
        self._doubts: Rows = NONE

    def results(self) -> dict[str, Array]:
        """Numbers in their names' units, 1 or 0 for yes or no, and the numbers of words."""
        forms, found = self.kernel.forms, {}
        with np.errstate(all="ignore", over="raise", under="raise"):
            for name, form in forms.results.items():
                scale = forms.evaluator.rulebook.names[name].unit.scale
                found[name] = as_floats(self._value(form.expression)).scaled_to(scale).values
            for form in forms.watched:
                self._watch(form)
            for column in self.part.columns.values():
                if column.declared.kind == "text":
                    self._note(column.name, column.identities(self.part.rows))
            failed, path = reduce(operator.or_, map(np.isnan, found.values())), self.path
            if failed.any():
                # Which of several gaps is the reason may hang on a branch that was not taken.
                for form in forms.everything:
                    self._watch(form)
                self.path = np.where(failed, self.path, path)
        return found

    def _watch(self, form: Form) -> None:
        _, doubts = self._apart(lambda: self._value(form.expression))
        if doubts is not NONE:
            self._single_out(form, doubts)

    def _note(self, decision: object, outcomes: Any) -> None:
        outcomes = np.atleast_1d(outcomes)
        alike = outcomes.min() == outcomes.max()
        self.path = self.path + (outcomes[:1] if alike else outcomes).astype(np.uint64) * self.kernel.weights[decision]

    def _single_out(self, form: Form, doubts: Rows) -> tuple[Array, Array]:
        """Doubtful rows share a path only if they agree in all that the form reads. Gives the rows and their keys."""
        count = len(self.part.rows)
        where, keys = np.flatnonzero(np.broadcast_to(doubts, count)), np.zeros(count, np.uint64)
        columns = (self.part.columns[name] for name in sorted(form.columns))
        keys[where] = mixed(column.identities(self.part.rows[where]) for column in columns)
        self._note(form, keys)
        return where, keys[where]

    def _apart(self, work: Callable[[], Any]) -> tuple[Any, Rows]:
        """A piece of work with its own doubts."""
        outer, self._doubts = self._doubts, NONE
        result = work()
        own, self._doubts = self._doubts, outer
        return result, own

    def _doubting(self, result: Any, doubts: Rows) -> Any:
        if doubts is not NONE and doubts.any():
            self._doubts = self._doubts | doubts
        return result

    def _once(self, key: object, work: Callable[[], Any]) -> Any:
        if key not in self._done:
            self._done[key] = self._apart(work)
        return self._doubting(*self._done[key])

    def _value(self, node: Expression) -> Any:
        """`Floats`, or an array of truths."""
        return self._once(node, lambda: self._worked(node))

    def _truth(self, node: Expression) -> Any:
        return as_truths(self._value(node))

    def _worked(self, node: Expression) -> Any:
        kind, forms = type(node), self.kernel.forms
        if node is NO_VALUE:
            return NOTHING
        if node in forms.steps:
            return self._step(*forms.steps[node])
        if node in forms.inputs:
            return self._input(forms.inputs[node])
        if isinstance(node, Str):
            return Floats(np.float64(self.kernel.number_of(node.name)), decimal=True)
        if node is sympy.true or node is sympy.false:
            return YES if node else NO
        if isinstance(node, Lookup):
            return self._looked_up(node)
        if kind is Cases:
            return self._cases(node)
        if node.is_Rational:
            return floats.constant(Fraction(node.p, node.q))
        if kind in _RELATIONS or kind in (Among, sympy.Equivalent):
            first, *others = (as_floats(self._value(part)) for part in node.args)
            relation = _RELATIONS.get(kind, operator.eq)
            truths = [self._doubting(*floats.compared(relation, first, other)) for other in others]
            self._note(node, truth := reduce(np.maximum, truths))
            return truth
        if kind in (AllOf, AnyOf, sympy.And, sympy.Or):
            return reduce(np.minimum if kind in (AllOf, sympy.And) else np.maximum, map(self._truth, node.args))
        if kind is sympy.Not:
            return YES - self._truth(node.args[0])
        return self._arithmetic(node, [self._value(part) for part in node.args])

    def _arithmetic(self, node: Expression, parts: list[Floats]) -> Floats:
        kind = type(node)
        if kind is sympy.Mul:
            return reduce(floats.product, parts)
        if kind is sympy.Add:
            return reduce(lambda left, right: self._doubting(*floats.total(left, right)), parts)
        if kind in (sympy.Min, sympy.Max):
            return floats.extreme(np.minimum if kind is sympy.Min else np.maximum, parts)
        if kind is sympy.Abs:
            return replace(parts[0], values=np.abs(parts[0].values), scale=abs(parts[0].scale))
        if kind in (sympy.floor, sympy.ceiling):
            result, doubts = floats.whole(np.floor if kind is sympy.floor else np.ceil, *parts)
        else:
            result, doubts = floats.power(*parts) if kind is sympy.Pow else floats.mapped(*_WITH_SLOPES[kind], *parts)
            self._note(node, np.isnan(result.values))
        self._doubting(result, doubts)
        return result

    def _input(self, declared: Declaration) -> Any:
        column = self.part.columns.get(declared.name)
        if column is None:
            return NOTHING
        values = column.values[self.part.span]
        if declared.kind == "number":
            if np.isinf(values).any():
                raise OverflowError
            return Floats(values, ROUNDING if column.decimal else 4 * ROUNDING, column.decimal, column.scale)
        if declared.kind == "truth":
            self._note(declared, values := np.array([known is True for known in column.known]).take(values))
            return values.view(np.uint8) * YES
        return Floats(self.kernel.numbers_of(column.known).take(values), decimal=True)

    def _step(self, step: Step, form: Form) -> Any:
        """The evaluator works the step again in its doubtful rows, once for each distinct set of inputs."""
        if step.arguments:  # The step that set the arguments answers for it.
            return self._doubting(self._value(form.expression), np.bool_(self.kernel.forms.is_contested(step)))
        result, doubts = self._apart(lambda: self._value(form.expression))
        if not doubts.any():
            return result
        where, keys = self._single_out(form, doubts)
        firsts, codes = distinct(keys)
        exact = [self.part.exact(step, row) for row in self.part.rows[where[firsts]].tolist()]
        rough = as_floats(result).scaled_to(_ONE)
        values = np.array(np.broadcast_to(rough.values, len(self.part.rows)), float)
        values[where] = np.array([self.kernel.number_of(value) for value in exact], float)[codes]
        decimal = rough.decimal and all(floats.is_decimal(value) for value in exact if isinstance(value, Fraction))
        error = np.where(doubts, ROUNDING, rough.error) if np.ndim(rough.error) else max(rough.error, ROUNDING)
        return Floats(values, error, decimal)

    def _branch(self, rows: Rows, node: Expression) -> tuple[Rows, Floats]:
        result, doubts = self._apart(lambda: self._value(node))
        return rows, self._doubting(as_floats(result), doubts & rows if doubts is not NONE else NONE)

    def _cases(self, node: Expression) -> Floats:
        """The one case that holds, whether or not the others can be told; `otherwise` only if they all can."""
        truths = [self._truth(condition) for condition in node.args[:-1:2]]
        holding = [truth == YES for truth in truths]
        alone = sum(rows.astype(np.uint16) for rows in holding) == 1
        ways = [*(rows & alone for rows in holding), reduce(np.maximum, truths) == NO]
        taken = [(rows, way) for rows, way in zip(ways, (*node.args[1::2], node.args[-1]), strict=True) if rows.any()]
        options = [self._branch(rows, way) for rows, way in taken]
        return options[0][1] if options and options[0][0].all() else floats.chosen(NOTHING, options)

    def _looked_up(self, node: Expression) -> Floats:
        grid = self.kernel.grids.get(node) or self.kernel.grids.setdefault(node, grid_of(node))
        places = self._once(grid.search, lambda: self._places_in(grid))
        result = Floats(grid.base.take(places, mode="clip"), decimal=grid.decimal)
        plain = not np.isnan(result.values).any()
        if grid.slope is not None:
            rise = floats.product(Floats(grid.slope.take(places, mode="clip")), self._value(grid.keys[-1][1]))
            result = self._doubting(*floats.total(result, rise, grid.spread))
        if plain:
            return result
        self._note(node, kinds := grid.kinds.take(places))
        met = [kind for kind in np.flatnonzero(np.bincount(kinds)).tolist() if kind in grid.formulas]
        return floats.chosen(result, [self._branch(kinds == kind, grid.formulas[kind]) for kind in met])

    def _places_in(self, grid: Grid) -> Any:
        places = self._places(*grid.keys[0])
        for axis, key in grid.keys[1:]:
            places = places * places_along(axis) + self._places(axis, key)
        return places

    def _places(self, axis: Axis, key: Expression) -> Any:
        if axis.bands:
            edges = edges_of(axis)
            return self._once((edges, key), lambda: self._doubting(*located(edges, self._value(key))))
        return self._places_of_words(axis, key)

    def _places_of_words(self, axis: Axis, key: Expression) -> Any:
        def place(word: Any) -> int:
            index = None if word is None else axis.index_of(word)
            return len(axis.options) + 1 if index is None else index + 1

        declared = self.kernel.forms.inputs.get(key)
        if declared and (column := self.part.columns.get(declared.name)):
            return np.array([place(known) for known in column.known]).take(column.values[self.part.span], mode="clip")
        numbers = np.atleast_1d(as_floats(self._value(key)).values)
        is_truth = any(isinstance(option, bool) for options in axis.options for option in options)
        places = np.array([*map(place, [False, True] if is_truth else self.kernel.words), 0])
        return places.take(np.fmin(numbers, len(places) - 1).astype(np.intp))
