"""What a rule says, without its citations, titles, units, or the order of its cases and rows."""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import product

from normtrace.editions.model import Absent, Axis, Case, Formula, Rule, Table
from normtrace.language import syntax
from normtrace.language.spelling import folded
from normtrace.language.syntax import Node


@dataclass(frozen=True, slots=True)
class Spot:
    """A cell of a table: `place` has its index along each axis."""

    table: Table
    place: tuple[int, ...]

    @property
    def outcome(self) -> Formula | Absent:
        row, column = (*self.place, 0)[:2]
        return self.table.cells[row][column]


def in_base_units(node: Node) -> Node:
    match node:
        case syntax.Number(value) | syntax.InUnit(syntax.Number(value)):
            return syntax.Number(value * node.unit.scale if isinstance(node, syntax.InUnit) else value, "")
        case syntax.Negative(operand) if isinstance(inner := in_base_units(operand), syntax.Number):
            return syntax.Number(-inner.value, "")
    return syntax.mapped(node, in_base_units)


def outline(body: Formula | Table | Absent | None) -> Hashable:
    if isinstance(body, Table):
        axes = tuple((outline(axis.argument), axis.linear) for axis in body.axes)
        return axes, frozenset((keys, outline(spot.outcome)) for keys, spot in spots(body).items())
    return body.cause if isinstance(body, Absent) else body and in_base_units(body.expression)


def case_outline(case: Case) -> Hashable:
    return outline(case.when), outline(case.body)


def rule_outline(rule: Rule) -> Hashable:
    return len(rule.cases), frozenset(map(case_outline, rule.cases))


def _keys(axis: Axis) -> Iterator[tuple[Hashable, int]]:
    for index, band in enumerate(axis.bands):
        ends: list[tuple[Fraction | None, bool]] = [(band.low, band.low_included), (band.high, band.high_included)]
        yield tuple(None if end is None else (end, included) for end, included in ends), index
    for index, options in enumerate(axis.options):
        yield from ((folded(option) if isinstance(option, str) else option, index) for option in options or (None,))


def spots(table: Table) -> dict[tuple[Hashable, ...], Spot]:
    """Cells by their keys. A row that serves several choices stands under each."""
    return {
        tuple(key for key, _ in keyed): Spot(table, tuple(index for _, index in keyed))
        for keyed in product(*(list(_keys(axis)) for axis in table.axes))
    }
