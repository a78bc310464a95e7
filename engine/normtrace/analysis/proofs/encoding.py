"""State a rulebook's expressions to Z3.

A computed name starts as an unknown that may be anything, which is enough for most proofs. `deepen` ties such
unknowns to their rules, one layer at a time.
"""

from dataclasses import dataclass, replace
from fractions import Fraction

import z3

from normtrace.analysis.dependencies import Dependencies
from normtrace.analysis.proofs import arithmetic
from normtrace.analysis.proofs.arithmetic import FALSE, TRUE, Term, every, first_of, is_false, is_true, within
from normtrace.analysis.proofs.curves import Expression, fraction_of, real
from normtrace.editions.model import Absent, Axis, Declaration, Formula, Known, Rule, Table
from normtrace.evaluation import lookup
from normtrace.evaluation.expressions import constant, links
from normtrace.language import irrationals, syntax
from normtrace.language.spelling import folded
from normtrace.language.syntax import Node

Slot = tuple[str, int | None]
"""A name, with the index of its record if it is a field of a list."""
UNLISTED = "unlisted"


@dataclass(frozen=True, slots=True)
class Input:
    """What a user may give. `given` is TRUE unless some rule asks whether it was."""

    value: Expression
    given: Expression


@dataclass(frozen=True, eq=False)
class Scope:
    record: int | None
    arguments: dict[str, Term]


def _unknown(declared: Declaration) -> Expression:
    return {"number": z3.FreshReal, "truth": z3.FreshBool}.get(declared.kind, z3.FreshInt)()


class Encoding:
    """With `length`, every list has that many records; without, any number, and less is known of its totals."""

    def __init__(self, dependencies: Dependencies, length: int | None = None) -> None:
        self.dependencies, self.rulebook, self.length = dependencies, dependencies.rulebook, length
        self.facts: list[Expression] = []
        self.inputs: dict[Slot, Input] = {}
        self.gathers = False
        self._samples = 0
        self._arithmetic = arithmetic.Arithmetic(self.facts)
        self._landmarks: set[Fraction] = set()
        self._words: dict[str, tuple[int, str]] = {}
        self._terms: dict[tuple[int, Scope], tuple[Node, Term]] = {}
        self._unknowns: dict[object, tuple[Scope, Term]] = {}
        self._undefined: list[tuple[Rule, Scope, Term]] = []

    def deepen(self) -> bool:
        """Define the computed names met so far. False if none was left."""
        waiting, self._undefined = self._undefined, []
        for rule, scope, unknown in waiting:
            term = self._rule(rule, scope)
            if rule.name in self.dependencies.tested:
                own = self._input(self.rulebook.names[rule.name], scope)
                stands = z3.And(own.given, z3.Not(term.known)) if scope.arguments else own.given
                term = first_of([(stands, Term(own.value))], term)
            self.facts += [unknown.known == term.known, unknown.value == term.value]
        return bool(waiting)

    def sharpen(self, model: z3.ModelRef) -> bool:
        return self._arithmetic.sharpen(model, self._landmarks)

    def value_in(self, model: z3.ModelRef, slot: Slot) -> Known:
        value = model.eval(self.inputs[slot].value, model_completion=True)
        if z3.is_bool(value):
            return bool(z3.is_true(value))
        if z3.is_real(value):
            return fraction_of(value)
        declared = self.rulebook.names[slot[0]]
        word = next((text for number, text in self._words.values() if number == value.as_long()), UNLISTED)
        return declared.spellings.get(folded(word), word)

    def literal(self, value: Known) -> Expression:
        if isinstance(value, str):
            return z3.IntVal(self._words.setdefault(folded(value), (len(self._words), value))[0])
        return z3.BoolVal(value) if isinstance(value, bool) else real(value)

    def term(self, node: Node, scope: Scope) -> Term:
        if (id(node), scope) not in self._terms:  # The node is kept too, or its id might be used again.
            self._terms[id(node), scope] = node, self._translated(node, scope)
        return self._terms[id(node), scope][1]

    def _translated(self, node: Node, scope: Scope) -> Term:
        def applied(operation: str, *operands: Node) -> Term:
            return self._arithmetic.apply(operation, *(self.term(operand, scope) for operand in operands))

        match node:
            case syntax.Name(name):
                return self._read(name, scope)
            case syntax.Number(value) | syntax.Word(value) | syntax.Truth(value):
                return Term(self.literal(value))
            case syntax.Constant(name):
                return Term(real(constant(name)))
            case syntax.Grade(operand):
                self._landmarks.add(irrationals.atan(operand.value))
                return Term(real(irrationals.atan(operand.value)))
            case syntax.Comparison(operands, (relation,)):
                self._landmarks.update(side.value for side in operands if isinstance(side, syntax.Number))
                return applied(relation, *operands)
            case syntax.Comparison():
                return self.term(syntax.Logic("and", tuple(links(node))), scope)
            case syntax.Logic(connective, operands):
                return arithmetic.connected(connective, [self.term(operand, scope) for operand in operands])
            case syntax.Member(negated=True):
                return applied("not", replace(node, negated=False))
            case syntax.Member() | syntax.Not() | syntax.Negative():
                operation = {syntax.Member: "in", syntax.Not: "not", syntax.Negative: "negative"}[type(node)]
                return applied(operation, *syntax.children(node))
            case syntax.Call("given", (syntax.Name(name),)):
                return Term(TRUE if name in scope.arguments else self._input(self.rulebook.names[name], scope).given)
            case syntax.Call("listed", (syntax.Name(name),)):
                return self._listed(self.rulebook.rules.get(name), scope)
            case syntax.Arithmetic(operation) | syntax.Call(operation):
                return applied(operation, *syntax.children(node))
            case syntax.Bare(operand, unit):
                return applied("*", operand, syntax.Number(1 / unit.scale, ""))
            case syntax.InUnit(operand, unit):
                return applied("*", operand, syntax.Number(unit.scale, ""))
            case syntax.Applied(name, targets, values):
                bound = {target: self.term(value, scope) for target, value in zip(targets, values, strict=True)}
                return self._read(name, Scope(scope.record, scope.arguments | bound))
            case syntax.Gather():
                return self._gathered(node, scope)
        raise TypeError(node)

    def _input(self, declared: Declaration, scope: Scope) -> Input:
        slot = (declared.name, scope.record if declared.record_of else None)
        if slot not in self.inputs:
            value = z3.ToReal(z3.FreshInt()) if declared.integer else _unknown(declared)
            if declared.kind == "number":
                value *= real(declared.unit.scale)  # So that the solver's round numbers are round to the user too.
                self.facts += [within(value, declared.range)] if declared.range else []
            elif declared.kind == "choice":
                self.facts.append(z3.Or([value == self.literal(choice.key) for choice in declared.choices]))
            given = z3.FreshBool() if declared.name in self.dependencies.tested else TRUE
            if given is not TRUE and declared.default is not None:
                self.facts.append(z3.Or(given, value == self.literal(declared.default)))
            self.inputs[slot] = Input(value, given)
        return self.inputs[slot]

    def _read(self, name: str, scope: Scope) -> Term:
        declared, rule = self.rulebook.names[name], self.rulebook.rules.get(name)
        if name in scope.arguments:
            return scope.arguments[name]
        if rule is None:
            found = self._input(declared, scope)
            return Term(found.value, found.given if declared.default is None else TRUE)
        arguments = {target: term for target, term in scope.arguments.items() if target in self.dependencies.of(name)}
        scope = Scope(scope.record if declared.record_of else None, arguments)
        key = (name, *_identity(scope))
        if key not in self._unknowns:
            self._unknowns[key] = scope, Term(_unknown(declared), z3.FreshBool())
            self._undefined.append((rule, *self._unknowns[key]))
        return self._unknowns[key][1]

    def _rule(self, rule: Rule, scope: Scope) -> Term:
        declared = self.rulebook.names[rule.name]
        conditions = [self.term(case.when.expression, scope) for case in rule.cases if case.when]
        tests = [*map(is_true, conditions), every([is_false(condition) for condition in conditions])]
        branches = [(test, self._body(c.body, declared, scope)) for test, c in zip(tests, rule.cases, strict=False)]
        return first_of(branches, Term(_unknown(declared), FALSE)) if conditions else branches[0][1]

    def _body(self, body: Formula | Table | Absent, declared: Declaration, scope: Scope) -> Term:
        if isinstance(body, Formula):
            return self.term(body.expression, scope)
        if isinstance(body, Absent):
            if body.cause in ("delegated", "unreadable"):
                asked = self._input(declared, scope)
                return Term(asked.value, asked.given)
            return Term(_unknown(declared), FALSE)
        outside = Term(_unknown(declared), FALSE)
        rows = [[self._body(cell, declared, scope) for cell in row] for row in body.cells]
        values = [self._along(body.axes[1], row, outside, scope) if len(body.axes) > 1 else row[0] for row in rows]
        return self._along(body.axes[0], values, outside, scope)

    def _along(self, axis: Axis, values: list[Term], outside: Term, scope: Scope) -> Term:
        key = self.term(axis.argument.expression, scope)
        if axis.bands:
            branches = [(within(key.value, band), value) for band, value in zip(axis.bands, values, strict=True)]
        else:
            tests = [z3.Or([key.value == self.literal(option) for option in options]) for options in axis.options]
            branches = [(test, value) for test, value, o in zip(tests, values, axis.options, strict=True) if o]
            outside = next((value for value, o in zip(values, axis.options, strict=True) if not o), outside)
        for lower in range(len(values) - 1) if axis.linear else ():
            (start, end), first, second = lookup.ends(axis, lower), values[lower], values[lower + 1]
            if start < end:
                value = first.value + (second.value - first.value) * (key.value - real(start)) * real(1 / (end - start))
                between = z3.And(real(start) <= key.value, key.value <= real(end))
                branches.append((between, Term(value, every([first.known, second.known]))))
        found = first_of(branches, outside)
        return Term(found.value, every([key.known, found.known]))

    def _listed(self, rule: Rule | None, scope: Scope) -> Term:
        table = rule and rule.cases[0].body
        if not isinstance(table, Table):
            return Term(FALSE)
        axis = table.axes[0]
        found = self._along(axis, [Term(real(0))] * len(axis.keys), Term(real(0), FALSE), scope)
        return Term(found.known, self.term(axis.argument.expression, scope).known)

    def _gathered(self, node: syntax.Gather, scope: Scope) -> Term:
        self.gathers = True
        given = self._input(self.rulebook.names[node.records], scope).given
        if self.length is not None:
            terms = [self.term(node.operand, replace(scope, record=record)) for record in range(self.length)]
            if not terms and node.function in ("min", "max"):
                return Term(real(0), FALSE)
            total = self._arithmetic.apply(node.function, *terms)
            return Term(total.value, every([given, total.known]))
        key = (node, *_identity(replace(scope, record=None)))
        if key not in self._unknowns:
            # Some record is the extreme, or has the sign of the sum, or is counted.
            self._samples += 1
            sample = self.term(node.operand, replace(scope, record=-self._samples)).value
            total = z3.ToReal(z3.FreshInt()) if node.function == "count" else z3.FreshReal()
            if node.function == "count":
                self.facts.append(z3.Or(total == 0, z3.And(total > 0, sample)))
            elif node.function == "sum":
                self.facts += [z3.Implies(total < 0, sample < 0), z3.Implies(total > 0, sample > 0)]
            else:
                self.facts.append(total == sample)
            self._unknowns[key] = scope, Term(total, given)
        return self._unknowns[key][1]


def _identity(scope: Scope) -> tuple[object, ...]:
    return scope.record, *sorted((name, term.value.get_id()) for name, term in scope.arguments.items())
