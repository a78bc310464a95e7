"""Work one rule apart from its edition: the names that it shares with its rival are unknowns."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace

import sympy

from normtrace.editions.model import Declaration, Known, Rule, Rulebook
from normtrace.evaluation import symbolic
from normtrace.evaluation.evaluator import Evaluator, Frame
from normtrace.evaluation.expressions import evaluate
from normtrace.evaluation.operations import apply
from normtrace.evaluation.steps import Step, record_name
from normtrace.evaluation.terms import Need, Open, Value
from normtrace.language import syntax
from normtrace.language.units import ONE


@dataclass(frozen=True, eq=False)
class Isolated:
    """`held` names are unknowns, and the rules of any others are written in.

    A test, a rule at other arguments and, among symbols, a sum over a list are each one unknown, named after what
    it holds. Among numbers a list has two records.
    """

    rulebook: Rulebook
    name: str
    held: frozenset[str]
    unknowns: dict[str, Declaration] = field(default_factory=dict)
    _titles: dict[syntax.Node, str] = field(default_factory=dict)

    def at(self, value_of: Callable[[Declaration], Known]) -> Value:
        return _AtNumbers(self, self.rulebook.rules[self.name], value_of, {}).result()

    def open(self) -> Value:
        """The rule over symbols that stand for values in base units."""
        return _Alone(self, self.rulebook.rules[self.name], self._symbol, {}).result()

    def _symbol(self, declared: Declaration) -> Open:
        self.unknowns[declared.name] = declared
        return Open("symbol", (), (Need(declared.name, declared.name),), 1, replace(declared, unit=ONE))

    def title(self, node: syntax.Node) -> str:
        if node not in self._titles:
            value = evaluate(node, _Alone(self, self.rulebook.rules[self.name], self._symbol, {}))
            form = symbolic.as_sympy(value)
            self._titles[node] = str(sympy.expand(form) if isinstance(value, Open) and value.size < 40 else form)
        return self._titles[node]


class _Alone(Frame):
    __slots__ = ("isolated", "value_of", "worked")

    def __init__(
        self, isolated: Isolated, rule: Rule, value_of: Callable[[Declaration], Value], worked: dict[str, Step]
    ) -> None:
        super().__init__(Evaluator(isolated.rulebook, {}), rule, None, ())
        self.isolated, self.value_of, self.worked = isolated, value_of, worked

    def result(self) -> Value:
        assert self.rule
        return self.work(self.isolated.rulebook.names[self.rule.name]).value

    def read(self, node: syntax.Name | syntax.Applied) -> Step:
        isolated, declared = self.isolated, self.isolated.rulebook.names[node.name]
        if isinstance(node, syntax.Applied):
            arguments = sorted(f"{t} = {isolated.title(v)}" for t, v in zip(node.targets, node.values, strict=True))
            name = f"{node.name}({'; '.join(arguments)})"
            return Step(declared, self.value_of(replace(declared, name=name)), "given")
        if node.name not in self.worked:
            rule = None if node.name in isolated.held else isolated.rulebook.rules.get(node.name)
            value = type(self)(isolated, rule, self.value_of, self.worked).result() if rule else self.value_of(declared)
            self.worked[node.name] = Step(declared, value, "given")
        return self.worked[node.name]

    def test(self, function: str, name: str) -> Value:
        declared = self.isolated.rulebook.names[name]
        return self.value_of(Declaration(f"{function}({name})", declared.origin, declared.title, "truth"))

    def gather(self, node: syntax.Gather) -> Value:
        declared = self.isolated.rulebook.names[node.records]
        name = f"{node.function}({node.records}: {self.isolated.title(node.operand)})"
        return self.value_of(Declaration(name, declared.origin, declared.title))


class _AtNumbers(_Alone):
    __slots__ = ()

    def gather(self, node: syntax.Gather) -> Value:
        def in_record(record: int) -> Value:
            def value_of(declared: Declaration) -> Value:
                own = declared.record_of == node.records
                return self.value_of(replace(declared, name=record_name(declared, record)) if own else declared)

            assert self.rule
            return evaluate(node.operand, _AtNumbers(self.isolated, self.rule, value_of, {}))

        return apply(node.function, in_record(0), in_record(1))
