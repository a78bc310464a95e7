"""How far each numeric input may move before another case of a clause applies, and what the value then becomes."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

from normtrace.analysis.solve.roots import Point
from normtrace.analysis.solve.stretches import Stretch, Sweep, TooManyStretches
from normtrace.editions.model import Table
from normtrace.evaluation.derivation import Derivation
from normtrace.evaluation.steps import Step, in_order, plain
from normtrace.evaluation.terms import Gap, Open, status_of

_HAIR = Fraction(1, 10**28)
_Identity = tuple[str, int | None, tuple[str, ...], int]


@dataclass(frozen=True, slots=True)
class Limit:
    """Past `point`, and at it if `included`, the step `before` goes another way and is `after`.

    `after` and `results` hold the values just there. `searched` says that algebra could not vouch for the way to it.
    A limit that is `alone` speaks of its point only, and `past` of what lies beyond, if that too is another way.
    """

    point: Point
    included: bool
    before: Step
    after: Step
    results: dict[str, Step]
    searched: bool
    alone: bool = False
    past: "Limit | None" = None


@dataclass(frozen=True, slots=True)
class Margin:
    """An absent limit means that the same cases apply to the end of the range, if the way there was `complete`."""

    step: Step
    below: Limit | None
    above: Limit | None
    complete: bool


def margins_of(derivation: Derivation) -> list[Margin]:
    """For every number, given or assumed, that the results rest on."""
    inputs = [step for step in in_order(derivation.results.values()) if step.origin in ("given", "default")]
    return [_margin(derivation, step, Point(step.value)) for step in inputs if isinstance(step.value, Fraction)]


def _margin(derivation: Derivation, step: Step, here: Point) -> Margin:
    sweep = Sweep(derivation.rulebook, derivation.inputs.values, step.declared, step.record)
    free = sweep.at(sweep.unknown)
    terms = [free.find(name).value for name in derivation.results]
    down = sweep.stretches(terms, replace(sweep.whole, high=here, high_included=False), downward=True)
    up = sweep.stretches(terms, replace(sweep.whole, low=here, low_included=False))
    limits, complete = list[Limit | None](), True
    for stretches, direction in ((down, -1), (up, 1)):
        try:
            limits.append(_limit(derivation, sweep, stretches, direction))
        except TooManyStretches:
            limits, complete = [*limits, None], False
    return Margin(step, limits[0], limits[1], complete)


def _limit(derivation: Derivation, sweep: Sweep, stretches: Iterator[Stretch], direction: int) -> Limit | None:
    searched = False
    for stretch in stretches:
        point = stretch.low if direction > 0 else stretch.high
        included = stretch.low_included if direction > 0 else stretch.high_included
        assert point
        hair = direction * _HAIR * max(Fraction(1), abs(point.value))
        if change := _change(derivation, sweep, point.value if included else point.value + hair):
            limit = Limit(point, included, *change, searched or point.searched, alone=sweep.declared.integer)
            allowed = sweep.declared.range
            if not included or limit.alone or (allowed and point.value + hair not in allowed):
                return limit
            past = _change(derivation, sweep, point.value + hair)
            if past and past[0] is limit.before and _way(past[1]) == _way(limit.after):
                return limit
            return replace(limit, alone=True, past=Limit(point, False, *past, limit.searched) if past else None)
        searched = searched or stretch.searched
    return None


def _change(derivation: Derivation, sweep: Sweep, value: Fraction) -> tuple[Step, Step, dict[str, Step]] | None:
    """The first step that goes another way at the value, as it was and as it is there, with the results there."""
    evaluator, present = sweep.at(value), _identified(in_order(derivation.results.values()))
    results = {name: evaluator.find(name) for name in derivation.results}
    for identity, step in _identified(in_order(results.values())).items():
        before = present.get(identity)
        if before and (_way(step) != _way(before) or (step.name in results and _flipped(before, step))):
            return before, _at_limit(step), {name: _at_limit(result) for name, result in results.items()}
    return None


def _flipped(before: Step, after: Step) -> bool:
    """A yes/no result changes with no cases of its own."""
    return isinstance(before.value, bool) and before.value != after.value


def _identified(steps: list[Step]) -> dict[_Identity, Step]:
    """The rules' steps, by what stays the same while the values of their arguments move."""
    found: dict[_Identity, Step] = {}
    for step in steps:
        if step.rule:
            place = (step.declared.name, step.record, tuple(target.name for target, _ in step.arguments))
            found[next((*place, n) for n in range(len(found) + 1) if (*place, n) not in found)] = step
    return found


def _way(step: Step) -> object:
    """The case and the table's rows that a step took. Interpolation is one way, whichever keys it runs between."""
    rows: list[int | None] = []
    if step.case and isinstance(step.case.body, Table):
        for axis, used in zip(step.case.body.axes, step.cells, strict=False):
            is_row = len(used) == 1 and not (axis.linear and axis.bands[used[0]].low == axis.bands[used[0]].high)
            rows.append(used[0] if is_row else None)
    return step.case, rows, isinstance(step.value, Gap)


def _at_limit(step: Step) -> Step:
    """The step without the hair by which the input was moved past the limit."""
    if not isinstance(step.value, Fraction):
        return step
    return replace(step, value=step.value.limit_denominator(10**12))


def margins_record(margins: list[Margin] | None) -> dict[str, Any]:
    """What margins add to a calculation's record, if they were asked for."""
    listed = [
        {
            "name": margin.step.name,
            "value": plain(margin.step.declared, margin.step.value),
            "unit": margin.step.declared.unit.name,
            "below": margin.below and _limit_record(margin.step, margin.below),
            "above": margin.above and _limit_record(margin.step, margin.above),
            "complete": margin.complete,
        }
        for margin in margins or ()
    ]
    return {} if margins is None else {"margins": listed}


def _limit_record(moved: Step, limit: Limit) -> dict[str, Any]:
    return {
        "limit": plain(moved.declared, limit.point.value),
        "included": limit.included,
        "method": "numeric" if limit.searched else "exact",
        "step": limit.before.name,
        "cites": [citation.to_dict() for citation in limit.after.citations],
        "was": plain(limit.before.declared, limit.before.value),
        "becomes": _outcome(limit.after),
        "results": {name: _outcome(step) for name, step in limit.results.items()},
        **({"past": _limit_record(moved, limit.past)} if limit.past else {}),
    }


def _outcome(step: Step) -> dict[str, Any]:
    value = step.value
    outcome = {"status": status_of(value), "value": plain(step.declared, value), "unit": step.declared.unit.name}
    return outcome | ({"missing": [need.name for need in value.missing]} if isinstance(value, Open) else {})
