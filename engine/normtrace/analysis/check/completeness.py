"""Prove that each rule gives exactly one answer: no gap and no overlap, between cases or between a table's bands."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

from normtrace.analysis.check import conditions
from normtrace.analysis.check.conditions import all_of
from normtrace.analysis.dependencies import Dependencies
from normtrace.analysis.proofs.search import Verdict, search
from normtrace.analysis.proofs.witnesses import Witness
from normtrace.editions.model import Axis, Case, Rule, Table
from normtrace.errors import Place, Problem
from normtrace.evaluation.expressions import links
from normtrace.evaluation.steps import record_name, worded
from normtrace.language import syntax
from normtrace.language.syntax import Node
from normtrace.wording import Message, message

_MOST_GAPS = 3
_MOST_STRETCHES = 20
_MOST_OVERLAPS = 5


def place_of(case: Case) -> Place:
    return case.when.origin.place if case.when else case.entry.place


@dataclass(frozen=True, slots=True)
class RuleProof:
    """The questions about one rule, each with `seconds` to answer it."""

    dependencies: Dependencies
    rule: Rule
    seconds: float

    def ask(self, goal: Node) -> Verdict:
        return search(self.dependencies, goal, self.dependencies.rulebook.names[self.rule.name].record_of, self.seconds)

    def faults(self) -> Iterator[Problem]:
        if self.rule.cases[-1].when:
            yield from self._gaps()
        if sum(case.when is not None for case in self.rule.cases) > 1:
            yield from self._overlaps()
        for case in self.rule.cases:
            if isinstance(case.body, Table):
                for axis in case.body.axes:
                    yield from self._bands(case, case.body, axis)

    def dead_cases(self, alive: Collection[Case]) -> Iterator[tuple[Case, Problem]]:
        """An `otherwise` that is never needed does no harm, so it is only noted."""
        for case in self.rule.cases:
            if case not in alive and (case.when or len(self.rule.cases) > 1):
                verdict = self.ask(conditions.taken(self.rule, case))
                if verdict == "impossible":
                    problem = self._problem("dead_case", "dead_case" if case.when else "dead_otherwise", place_of(case))
                    yield case, replace(problem, severity="warning" if case.when else "note")
                elif verdict == "undecided":
                    yield case, replace(self._undecided("dead_case", place_of(case)), severity="note")

    def _gaps(self) -> Iterator[Problem]:
        goal, place = conditions.no_case(self.rule), self.rule.origin.place
        left = goal
        for _ in range(_MOST_GAPS):
            if not isinstance(found := self.ask(left), Witness):
                if found == "undecided" and left is goal:
                    yield self._undecided("gap", place)
                return
            yield self._problem("gap", "gap", place, found.pared(goal))
            left = all_of(left, syntax.Not(all_of(*_grounds(goal, found))))

    def _overlaps(self) -> Iterator[Problem]:
        cases = {case: case.when.expression for case in self.rule.cases if case.when}
        left = goal = conditions.two_of(*cases.values())
        for _ in range(_MOST_OVERLAPS):
            if not isinstance(found := self.ask(left), Witness):
                if found == "undecided" and left is goal:
                    yield self._undecided("overlap", self.rule.origin.place)
                return
            earlier, later = [case for case, condition in cases.items() if found.shows(condition)][:2]
            both = all_of(cases[earlier], cases[later])
            problem = self._problem("overlap", "overlap", place_of(later), found.pared(both))
            yield replace(problem, others=(place_of(earlier),))
            left = all_of(left, syntax.Not(both))

    def _bands(self, case: Case, table: Table, axis: Axis) -> Iterator[Problem]:
        stretches = [("overlap", keys, band) for keys, band in conditions.shared_stretches(axis)]
        stretches += [("gap", keys, band) for keys, band in conditions.holes(axis) if not axis.linear]
        if not stretches:
            return
        context = [conditions.taken(self.rule, case), *(conditions.on_axis(a) for a in table.axes if a is not axis)]
        if all(band.low == band.high for band in axis.bands):
            # A list of sizes has no bands to leave a hole between; but `between` may have been forgotten.
            between = conditions.any_of(*(conditions.in_band(axis, band) for _, _, band in stretches))
            if not table.reason and isinstance(found := self.ask(all_of(*context, between)), Witness):
                problem = self._problem("not_interpolated", "not_interpolated", axis.argument.origin.place, found)
                yield replace(problem, severity="warning")
            return
        for code, keys, band in stretches[:_MOST_STRETCHES]:
            earlier, later = (axis.keys[index] for index in sorted(keys))
            found = self.ask(all_of(*context, conditions.in_band(axis, band)))
            if isinstance(found, Witness):
                values = {"first": earlier.text, "second": later.text, "band": band}
                yield replace(
                    self._problem(code, f"band_{code}", later.place, found, **values), others=(earlier.place,)
                )
            elif found == "undecided":
                yield self._undecided(code, later.place)

    def _undecided(self, question: str, place: Place) -> Problem:
        problem = self._problem("undecided", "undecided", place, question=message(f"check.whether_{question}"))
        return replace(problem, severity="warning")

    def _problem(self, code: str, key: str, place: Place, witness: Witness | None = None, **values: object) -> Problem:
        words = message(f"check.{key}", name=self.rule.name, example=_example(witness) if witness else "", **values)
        hint = message(f"check.{key}_hint", **values)
        example = witness.typed() if witness else ()
        return Problem(code, words, place, hint, self.rule.citation.clause, example=example, subject=self.rule.name)


def _grounds(node: Node, witness: Witness) -> Iterator[Node]:
    """Simple conditions that hold for the witness and settle the node; where one fails lies a different gap."""
    truth = witness.value(node)
    match node:
        case syntax.Not(operand):
            yield from _grounds(operand, witness)
        case syntax.Comparison(_, relations) if len(relations) > 1:
            yield from _grounds(all_of(*links(node)), witness)
        case syntax.Logic(connective, operands):
            deciding = [operand for operand in operands if witness.value(operand) is truth]
            for operand in deciding[:1] if truth is (connective == "or") else deciding:
                yield from _grounds(operand, witness)
        case _:
            yield node if truth else syntax.Not(node)


def _example(witness: Witness) -> Message:
    inputs = []
    for (name, record), value in witness.values.items():
        declared = witness.rulebook.names[name]
        if declared.kind == "list":
            inputs.append(message("calc.equals", name=f"count({name})", value=witness.length))
        else:
            shown = value if isinstance(value, str) else worded(declared, value)
            inputs.append(message("calc.equals", name=record_name(declared, record), value=shown))
    return message("check.for_example", inputs=inputs) if inputs else message("check.with_defaults")
