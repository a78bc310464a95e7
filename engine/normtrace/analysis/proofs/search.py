"""Decide whether any inputs within their ranges make a condition hold."""

import threading
import time
from collections.abc import Sequence
from fractions import Fraction
from typing import Literal

import z3

from normtrace.analysis.dependencies import Dependencies
from normtrace.analysis.proofs.arithmetic import TRUE, is_true
from normtrace.analysis.proofs.curves import Expression
from normtrace.analysis.proofs.encoding import Encoding, Scope, Slot
from normtrace.analysis.proofs.witnesses import Witness, rounder
from normtrace.editions.model import Known
from normtrace.language.syntax import Node

Verdict = Witness | Literal["impossible", "undecided"]
_LENGTHS = (*range(1, 13), 0)
_MOST_SHARPENINGS = 40
_Z3 = threading.Lock()  # Its one context cannot be shared between threads.


def search(dependencies: Dependencies, goal: Node, records: str | None, seconds: float) -> Verdict:
    """`records` is the list for one of whose records the goal is stated, if any."""
    with _Z3:
        deadline = time.monotonic() + seconds
        attempt = _Attempt(Encoding(dependencies), goal, records, deadline)
        verdict = attempt.run()
        if verdict == "undecided" and attempt.encoding.gathers:
            # Short lists prove nothing about all lists, but may hold an example.
            for length in _LENGTHS[:-1] if records else _LENGTHS:
                if isinstance(
                    found := _Attempt(Encoding(dependencies, length), goal, records, deadline).run(), Witness
                ):
                    return found
        return verdict


class _Attempt:
    def __init__(self, encoding: Encoding, goal: Node, records: str | None, deadline: float) -> None:
        self.encoding, self.goal, self.records, self.deadline = encoding, goal, records, deadline
        self.record = 0 if records else None
        encoding.facts.append(is_true(encoding.term(goal, Scope(self.record, {}))))

    def run(self) -> Verdict:
        """Tell the solver more of the rules until it finds no model, or one that the evaluator confirms."""
        sharpenings, layers = 0, 1
        while not isinstance(model := self._solve(), str):
            if witness := self._confirmed(model):
                return self._rounded(witness.pared(self.goal))
            if sum(self.encoding.deepen() for _ in range(layers)):
                layers += 1
            else:
                sharpenings += 1
                if sharpenings > _MOST_SHARPENINGS or not self.encoding.sharpen(model):
                    break
        return "impossible" if isinstance(model, str) and model == "unsat" else "undecided"

    def _solve(self, pins: Sequence[Expression] = ()) -> z3.ModelRef | str:
        """The plain solver starts far sooner; the full one is stronger on products of unknowns."""
        for make, share in ((z3.SimpleSolver, 0.25), (z3.Solver, 1)):
            left = self.deadline - time.monotonic()
            if left <= 0:
                break
            solver = make()
            solver.set(timeout=max(1, int(left * share * 1000)), ctrl_c=False)
            solver.add(*self.encoding.facts, *pins)
            if (answer := solver.check()) != z3.unknown:
                return solver.model() if answer == z3.sat else "unsat"
        return "unknown"

    def _confirmed(self, model: z3.ModelRef) -> Witness | None:
        encoding, rulebook = self.encoding, self.encoding.rulebook
        values = {slot: encoding.value_in(model, slot) for slot in encoding.inputs if (slot[1] or 0) >= 0}
        given: dict[Slot, Known] = {(self.records, None): True} if self.records else {}
        for slot, value in values.items():
            flag = encoding.inputs[slot].given
            if slot[0] not in rulebook.rules if flag is TRUE else z3.is_true(model.eval(flag, model_completion=True)):
                given[slot] = value
        length = 1 if encoding.length is None else encoding.length
        witness = Witness(rulebook, given, length, self.record).completed(self.goal, values)
        return witness if witness.shows(self.goal) else None

    def _rounded(self, witness: Witness) -> Witness:
        """Shorten each number in turn. Where the goal ties inputs together, the solver moves the later ones."""
        pins: list[Expression] = []
        for slot in [slot for slot in witness.values if slot in self.encoding.inputs]:
            number, variable = witness.values.get(slot), self.encoding.inputs[slot].value
            if not isinstance(number, Fraction):
                continue
            for near in rounder(witness.rulebook.names[slot[0]], number):
                shorter: Witness | None = witness.giving(slot, near)
                if shorter and not shorter.shows(self.goal):
                    model = self._solve([*pins, variable == self.encoding.literal(near)])
                    shorter = None if isinstance(model, str) else self._confirmed(model)
                if shorter:
                    witness, number = shorter.pared(self.goal), near
                    break
            pins.append(variable == self.encoding.literal(number))
        return witness
