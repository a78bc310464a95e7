"""The one evaluator: it works out a name on demand, and whatever is not given stays open."""

from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction

from normtrace.editions.model import Absent, Case, Citation, Declaration, Formula, Known, Records, Rule, Rulebook, Table
from normtrace.errors import refusal
from normtrace.evaluation import lookup
from normtrace.evaluation.expressions import evaluate
from normtrace.evaluation.operations import apply
from normtrace.evaluation.steps import Arguments, Step, record_name, worded
from normtrace.evaluation.terms import Gap, Need, Open, Value, branching, opened
from normtrace.language import syntax
from normtrace.language.numbers import FLOAT_BITS
from normtrace.language.syntax import Node
from normtrace.wording import Message, message

MAX_STEPS = 100_000
_Search = tuple[Table, Case, list[Value], list[tuple[int, ...]]]
_NOTHING = frozenset[str]()
_Key = tuple[str, int | None, Arguments]


class Evaluator:
    """Remembers every step. Names in `varying` count as given, and stay open whatever their default or rule."""

    def __init__(
        self, rulebook: Rulebook, given: Mapping[str, Known | Records], varying: frozenset[str] = frozenset()
    ) -> None:
        self.rulebook, self.given, self.varying = rulebook, given, varying
        self.steps: dict[_Key, Step] = {}
        self.consulted: set[str] = set()
        self.doubted: dict[str, bool] = {}
        self._working: list[_Key] = []  # What a full stack interrupted, the outermost first.

    def find(self, name: str, record: int | None = None, arguments: Arguments = ()) -> Step:
        """The step of a name. A chain of rules too deep for the stack is worked out from its far end."""
        waiting: list[_Key] = [(name, record, arguments)]
        while True:
            try:
                step = self.step(*waiting[-1])
            except RecursionError:
                if len(self._working) < 2:
                    raise
                waiting.append(self._working[-1])
                self._working.clear()
            else:
                waiting.pop()
                if not waiting:
                    return step

    def value(self, node: Node, record: int | None = None) -> Value:
        """An expression that stands in no rule, however deep the rules below it."""
        while True:
            try:
                return Frame(self, None, record, ()).value(node)
            except RecursionError:
                if not self._working:
                    raise
                outermost = self._working[0]
                self._working.clear()
                self.find(*outermost)

    def pin(self, step: Step) -> None:
        """Have the rules above a step take it as it is. Unlike a given value, it holds at its own arguments alone."""
        self.steps[step.declared.name, step.record, step.arguments] = step

    def frame(self, step: Step | None = None) -> "Frame":
        """A place to work out further expressions, as a step's own were."""
        return Frame(self, step.rule, step.record, step.arguments) if step else Frame(self, None, None, ())

    def step(self, name: str, record: int | None, arguments: Arguments) -> Step:
        declared = self.rulebook.names[name]
        record = record if declared.record_of else None
        key = (name, record, arguments)
        if step := self.steps.get(key):
            return step
        given = self.given.get(name) if record is None else self.given_value(declared, record)
        try:
            if arguments:
                step = self._at_arguments(declared, record, arguments)
            elif given is not None and not isinstance(given, tuple):
                self.consulted.add(name)
                step = Step(declared, given, "given", record)
            elif name not in self.varying and (rule := self.rulebook.rules.get(name)):
                step = Frame(self, rule, record, ()).work(declared)
        except RecursionError:
            self._working.insert(0, key)
            raise
        step = self.steps[key] = step or self._without_rule(declared, record)
        return step

    def given_value(self, declared: Declaration, record: int | None) -> Known | Records | None:
        if declared.record_of is None or record is None:
            return self.given.get(declared.name)
        records = self.given[declared.record_of]
        assert isinstance(records, tuple)
        return records[record].get(declared.name)

    def _without_rule(self, declared: Declaration, record: int | None) -> Step:
        if declared.name not in self.varying:
            if declared.default is not None:
                return Step(declared, declared.default, "default", record)
            if not declared.is_input:
                return Step(declared, self._omission(declared), "missing", record)
        return Step(declared, _asked(declared, record), "missing", record)

    def _at_arguments(self, declared: Declaration, record: int | None, arguments: Arguments) -> Step:
        """A step that does not depend on some of the arguments is the one that has only the others."""
        if len(self.steps) > MAX_STEPS:
            raise refusal("limit", message("calc.too_many_steps", limit=MAX_STEPS))
        for target, value in arguments:
            if target is declared:
                return Step(declared, value, "argument", depends=frozenset([declared.name]))
        rule = self.rulebook.rules.get(declared.name)
        step = Frame(self, rule, record, arguments).work(declared) if rule else None
        if step is None or not step.depends:
            return self.step(declared.name, record, ())
        if declared.name in self.varying or self.given_value(declared, record) is not None:
            # The user's value is for the user's arguments. It stands in only where the rule has none of its own.
            asks = isinstance(step.value, Open) and any(need.cause != "input" for need in step.value.missing)
            self.doubted[declared.name] = stands_in = asks or isinstance(step.value, Gap)
            if stands_in:
                return self.step(declared.name, record, ())
        used = tuple(pair for pair in arguments if pair[0].name in step.depends)
        return step if len(used) == len(arguments) else self.step(declared.name, record, used)

    def _omission(self, declared: Declaration) -> Gap:
        omission, header = self.rulebook.omissions.get(declared.name), self.rulebook.header
        if omission:
            return Gap(omission.cause, omission.reason, omission.citation)
        if partial := next((base.partial for base in self.rulebook.chain if base.partial), None):
            return Gap("not_encoded", partial, None)
        return Gap("not_covered", message("calc.no_rule", document=header.document, name=declared.name), None)


def _asked(declared: Declaration, record: int | None, absent: Absent | None = None, by: Citation | None = None) -> Open:
    need = Need(record_name(declared, record), declared.name, citation=by or declared.citation)
    return Open(
        "symbol", (), (replace(need, cause=absent.cause, reason=absent.reason) if absent else need,), 1, declared
    )


class Frame:
    """The working of one rule: it reads names, decides among cases, and looks up tables."""

    __slots__ = ("arguments", "cells", "depends", "evaluator", "pending", "record", "rule", "uses")

    def __init__(self, evaluator: Evaluator, rule: Rule | None, record: int | None, arguments: Arguments) -> None:
        self.evaluator, self.rule, self.record, self.arguments = evaluator, rule, record, arguments
        self.uses: list[Step] = []
        self.pending: list[Step] = []
        self.cells: tuple[tuple[int, ...], ...] = ()
        self.depends = _NOTHING

    def work(self, declared: Declaration) -> Step:
        assert self.rule
        first = self.rule.cases[0]
        case, value = self._decide(self.rule) if first.when else (first, self._outcome(first.body, first))
        if type(value) is Fraction and value.numerator.bit_length() > FLOAT_BITS and abs(value) > 2**FLOAT_BITS:
            value = self._gap("arithmetic", message("calc.overflow", name=declared.name, inputs=self._inputs()), case)
        uses, pending = tuple(dict.fromkeys(self.uses)), tuple(dict.fromkeys(self.pending)) if self.pending else ()
        step = Step(declared, value, "rule", self.record, self.arguments, self.rule, case, uses, pending, self.cells)
        step.depends = self.depends
        if type(value) is Open:
            step.value = opened("step", (value,), step)
        return step

    def value(self, node: Node, case: Case | None = None) -> Value:
        """Impossible arithmetic is a gap that names the rule and its inputs."""
        try:
            return evaluate(node, self)
        except ZeroDivisionError:
            key = "calc.division_by_zero"
        except OverflowError:
            key = "calc.overflow"
        except ValueError:
            key = "calc.undefined"
        return self._gap("arithmetic", message(key, name=self.rule and self.rule.name, inputs=self._inputs()), case)

    def read(self, node: syntax.Name | syntax.Applied) -> Step:
        if type(node) is syntax.Applied:
            return self._apply(node)
        key = (node.name, self.record, self.arguments)
        step = self.evaluator.steps.get(key) or self.evaluator.step(*key)
        self.uses.append(step)
        if step.depends:
            self.depends |= step.depends
        return step

    def _apply(self, node: syntax.Applied) -> Step:
        names = self.evaluator.rulebook.names
        bound = {names[target]: evaluate(value, self) for target, value in zip(node.targets, node.values, strict=True)}
        arguments = tuple(sorted((dict(self.arguments) | bound).items(), key=lambda pair: pair[0].name))
        step = self.evaluator.step(node.name, self.record, arguments)
        self.uses.append(step)
        self.depends |= step.depends.difference(node.targets)
        return step

    def test(self, function: str, name: str) -> Value:
        evaluator = self.evaluator
        declared = evaluator.rulebook.names[name]
        if function == "listed":
            return self._listed(evaluator.rulebook.rules.get(name))
        if any(target is declared for target, _ in self.arguments):
            self.depends |= {name}
            return True
        if evaluator.given_value(declared, self.record) is None:
            return name in evaluator.varying
        if declared.kind != "list":
            self.uses.append(evaluator.step(name, self.record, ()))
        return True

    def _listed(self, rule: Rule | None) -> Value:
        table = rule and rule.cases[0].body
        if not isinstance(table, Table):
            return False
        axis = table.axes[0]
        key = evaluate(axis.argument.expression, self)
        if isinstance(key, Open):
            return opened("lookup", (key, *[True] * len(axis.keys), False), axis)
        return key if isinstance(key, Gap) else bool(lookup.place_of(axis, key)[0])

    def gather(self, node: syntax.Gather) -> Value:
        records, own = self.evaluator.given.get(node.records), self.record
        self.evaluator.consulted.add(node.records)
        if not isinstance(records, tuple):
            return _asked(self.evaluator.rulebook.names[node.records], None)
        values = []
        try:
            for self.record in range(len(records)):
                values.append(evaluate(node.operand, self))
        finally:
            self.record = own
        return apply(node.function, *values)

    def _decide(self, rule: Rule) -> tuple[Case | None, Value]:
        holding: list[tuple[Case, list[Step]]] = []
        undecided: list[tuple[Case, Value]] = []
        for case in rule.cases:
            if case.when:
                start = len(self.uses)
                truth = self.value(case.when.expression, case)
                if truth is True:
                    holding.append((case, self.uses[start:]))
                elif truth is not False:
                    undecided.append((case, truth))
        if len(holding) > 1:
            places = [case.entry.place for case, _ in holding]
            return None, self._gap("overlap", message("calc.overlap", places=places, inputs=self._inputs()))
        if holding:
            chosen, self.uses = holding[0]
            return chosen, self._outcome(chosen.body, chosen)
        if undecided and not any(isinstance(truth, Open) for _, truth in undecided):
            return None, undecided[0][1]
        last = rule.cases[-1]
        if not undecided:
            return (None, self._no_case(rule)) if last.when else (last, self._outcome(last.body, last))
        settled = len(self.uses)
        values = [self._outcome(case.body, case) for case, _ in undecided]
        values.append(self._no_case(rule) if last.when else self._outcome(last.body, last))
        self._postpone(settled)
        truths = [truth for _, truth in undecided]
        operands = (*(part for pair in zip(truths, values, strict=False) for part in pair), values[-1])
        return None, branching("cases", operands, truths, values)

    def _postpone(self, settled: int) -> None:
        """What was read since then lies on branches that may not be taken."""
        self.pending += self.uses[settled:]
        del self.uses[settled:]
        self.cells = ()

    def _no_case(self, rule: Rule) -> Gap:
        return self._gap("gap", message("calc.no_case", place=rule.origin.place, inputs=self._inputs()))

    def _outcome(self, body: Formula | Table | Absent, case: Case) -> Value:
        if isinstance(body, Formula):
            node = body.expression
            return node.value if type(node) is syntax.Number else self.value(node, case)
        if isinstance(body, Table):
            return self._look_up(body, case)
        if body.cause in ("unreadable", "delegated"):
            assert self.rule
            return _asked(self.evaluator.rulebook.names[self.rule.name], self.record, body, case.citations[0])
        key = "calc.left_out" if body.cause == "not_encoded" else "calc.silent"
        return self._gap(body.cause, message(key, inputs=self._inputs(), reason=body.reason or ""), case)

    def _look_up(self, table: Table, case: Case) -> Value:
        keys = [self.value(axis.argument.expression, case) for axis in table.axes]
        places: list[tuple[int, ...]] = []
        for axis, key in zip(table.axes, keys, strict=True):
            if isinstance(key, Gap):
                return key
            found, between = ((), False) if isinstance(key, Open) else lookup.place_of(axis, key)
            if len(found) > 1 and not between:
                lines = [axis.keys[index].place for index in found]
                return self._gap("overlap", message("calc.overlap", places=lines, inputs=self._inputs()), case)
            if not found and not isinstance(key, Open):
                return self._outside(table, case)
            places.append(found)
        settled = len(self.uses)
        # An interpolated axis goes innermost, so that an open one holds plain numbers.
        sides = (0,) if len(keys) == 1 else (1, 0) if table.axes[0].linear > table.axes[1].linear else (0, 1)
        value = self._along((table, case, keys, places), sides, 0, 0)
        self.cells = tuple(places)
        if not all(places):
            self._postpone(settled)
        return value

    def _along(self, search: _Search, sides: tuple[int, ...], row: int, column: int) -> Value:
        """The value along the first of the axes in `sides`, from the values along the other."""
        table, case, keys, places = search
        side, inner = sides[0], sides[1:]
        axis, key = table.axes[side], keys[side]
        indexes, values = places[side] or range(len(axis.keys)), []
        for index in indexes:
            row, column = (row, index) if side else (index, column)
            cell = table.cells[row][column]
            values.append(self._along(search, inner, row, column) if inner else self._outcome(cell, case))
        if not places[side]:
            return branching("lookup", (key, *values, self._outside(table, case)), [key], values, axis)
        return values[0] if len(values) == 1 else lookup.interpolated(axis, key, indexes[0], *values)

    def _outside(self, table: Table, case: Case) -> Gap:
        return self._gap("not_covered", message("calc.outside", inputs=self._inputs(), reason=table.reason or ""), case)

    def _gap(self, cause: str, reason: Message, case: Case | None = None) -> Gap:
        return Gap(cause, reason, case.citations[0] if case else self.rule.citation if self.rule else None)

    def _inputs(self) -> Message:
        """What the rule has read so far, as an aside in a message."""
        known = [
            message("calc.equals", name=step.name, value=worded(step.declared, step.value))
            for step in dict.fromkeys(self.uses)
            if not isinstance(step.value, Open | Gap)
        ]
        return message("calc.aside" if known else "calc.nothing", words=known)
