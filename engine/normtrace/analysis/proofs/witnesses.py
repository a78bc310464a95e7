"""Inputs that make a condition hold. The evaluator has the last word on them, so none is the solver's mistake."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

from normtrace.analysis.proofs.encoding import UNLISTED, Slot
from normtrace.editions.model import Declaration, Known, Rulebook
from normtrace.evaluation.evaluator import Evaluator
from normtrace.evaluation.steps import record_name
from normtrace.evaluation.terms import Open, Value
from normtrace.language import irrationals
from normtrace.language.numbers import figure, rounded
from normtrace.language.syntax import Node
from normtrace.language.units import ANGLE

_FLOAT_DIGITS = 15


@dataclass(frozen=True, slots=True)
class Witness:
    """A list that is given has a slot of its own and `length` records. `record` is the one that is looked at."""

    rulebook: Rulebook
    values: Mapping[Slot, Known]
    length: int
    record: int | None

    def value(self, node: Node) -> Value:
        given: dict[str, Any] = {}
        for (name, record), value in self.values.items():
            declared = self.rulebook.names[name]
            if records := declared.record_of or (declared.kind == "list" and name):
                listed = given.setdefault(records, tuple({} for _ in range(self.length)))
                if record is not None:
                    listed[record][name] = value
            else:
                given[name] = value
        return Evaluator(self.rulebook, given).value(node, self.record)

    def shows(self, goal: Node) -> bool:
        return self.value(goal) is True

    def completed(self, goal: Node, spare: Mapping[Slot, Known]) -> "Witness":
        """With whatever else the goal asks for, from `spare` or else at any value."""
        witness = self
        while isinstance(truth := witness.value(goal), Open):
            need = truth.missing[0]
            declared = self.rulebook.names[need.declared_as]
            record = next((i for i in range(self.length) if record_name(declared, i) == need.name), None)
            slot = (declared.name, record if declared.record_of else None)
            if slot in witness.values:
                break
            witness = witness.giving(slot, spare.get(slot, _any_value(declared)))
        return witness

    def giving(self, slot: Slot, value: Known) -> "Witness":
        return replace(self, values={**self.values, slot: value})

    def pared(self, goal: Node) -> "Witness":
        """Without the inputs that make no difference."""
        witness = self
        for slot in self.values:
            fewer = replace(witness, values={other: value for other, value in witness.values.items() if other != slot})
            if self.rulebook.names[slot[0]].kind != "list" and fewer.shows(goal):
                witness = fewer
        return witness

    def typed(self) -> tuple[tuple[str, object], ...]:
        """The inputs as JSON holds them and `calc` reads them."""
        inputs: dict[str, Any] = {}
        for (name, record), value in self.values.items():
            declared = self.rulebook.names[name]
            if records := declared.record_of or (declared.kind == "list" and name):
                listed = inputs.setdefault(records, [{} for _ in range(self.length)])
                if record is not None:
                    listed[record][name.removeprefix(f"{records}.")] = _typed(declared, value)
            else:
                inputs[name] = _typed(declared, value)
        return tuple(inputs.items())


def rounder(declared: Declaration, number: Fraction) -> Iterator[Fraction]:
    """Numbers near this one that the input allows and that have fewer digits, the shortest first."""
    for digits in range(1, 6):
        near = Fraction(rounded(number / declared.unit.scale, digits)) * declared.unit.scale
        if near == number:
            return
        if declared.range is None or near in declared.range:
            yield near


def _any_value(declared: Declaration) -> Known:
    if declared.kind != "number":
        return declared.choices[0].key if declared.choices else UNLISTED if declared.kind == "text" else False
    one, band = declared.unit.scale, declared.range
    if band is None or one in band:
        return one
    if band.low is None or band.high is None:
        return band.low + one if band.low is not None else (band.high or Fraction(0)) - one
    middle = (band.low + band.high) / 2
    return round(middle / one) * one if declared.integer else middle


def _typed(declared: Declaration, value: Known) -> object:
    """A number that no float holds exactly is text: a slope as its grade, any other with all its digits."""
    if not isinstance(value, Fraction):
        return value
    number = value / declared.unit.scale
    if number.denominator == 1:
        return number.numerator
    if Fraction(figure(number, _FLOAT_DIGITS)) == number:
        return float(number)
    if declared.unit.dimension == ANGLE and abs(value) < 90:
        grade = figure(irrationals.tan(value) * 100)
        if irrationals.agree(irrationals.atan(Fraction(grade) / 100), value):
            return f"{grade}%"
    return figure(number, irrationals.DIGITS)
