"""Lay out all allowed combinations as routes through a graph, with one stage for each temporary load case.

A state holds only what later cases depend on: the tally of factors given out, and the ties still open. Subsets that
agree in these share a state, which is why the graph grows with the number of cases and not with that of subsets.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from normtrace.analysis.combinations.loads import TEMPORARY, LoadCase, Loads
from normtrace.analysis.combinations.makeups import Makeup
from normtrace.analysis.combinations.tallies import Pattern, Tallies, Tally
from normtrace.errors import refusal
from normtrace.wording import message

MAX_STATES = 4096
_Tie = tuple[str, str]


class Move(NamedTuple):
    """From a state of the stage before. `psi` is None if the case stays out; `opens` is the kind of a new load."""

    source: int
    psi: Fraction | None = None
    opens: str | None = None


@dataclass(frozen=True, slots=True)
class Stage:
    """For each state after this case, the moves that lead to it."""

    case: int
    moves: list[list[Move]]


@dataclass(frozen=True, slots=True)
class Routes:
    """`ends` are the last states that make a combination, each with its pattern."""

    stages: list[Stage]
    ends: list[tuple[int, Pattern]]


class _Fact(NamedTuple):
    """A group is taken, or a mark's or a host's load acts with a weight.

    A marked load may be begun as of a kind that only a later case has; until then that case is `owed`.
    """

    tie: _Tie
    weight: int = 0
    owed: bool = False


_State = tuple[Tally, frozenset[_Fact]]


def lay_out(loads: Loads, makeups: list[Makeup]) -> Routes:
    tallies, order = Tallies(loads, makeups), _order(loads)
    states: list[_State] = [(tallies.empty, frozenset())]
    stages = []
    for position, case in enumerate(order):
        later = order[position + 1 :]
        awaited = {tie for other in later for tie in _reads(other)}
        reached: dict[_State, list[Move]] = {}
        for source, state in enumerate(states):
            for (tally, facts), move in _moves(case, later, state, source, tallies):
                if all(fact.tie in awaited for fact in facts if fact.owed):
                    kept = frozenset(fact for fact in facts if fact.tie in awaited)
                    reached.setdefault((tally, kept), []).append(move)
        if len(reached) > MAX_STATES:
            raise refusal("limit", message("combine.entangled"), case.place)
        states = list(reached)
        stages.append(Stage(loads.index(case), list(reached.values())))
    ends = [(i, found) for found in tallies.patterns for i, (tally, _) in enumerate(states) if found.is_met_by(tally)]
    return _without_dead_ends(stages, ends)


def _reads(case: LoadCase) -> list[_Tie]:
    ties = [("group", group) for group in case.groups]
    return [*ties, ("with", case.name)] if case.hosts else [*ties, ("mark", case.mark)] if case.mark else ties


def _order(loads: Loads) -> list[LoadCase]:
    """The temporary cases, hosts before their companions, and so that few ties are open at a time."""
    waiting = [case for case in loads if case.kind != "permanent"]
    ties = {case.name: set(_reads(case)) for case in waiting}
    for case in waiting:
        for host in case.hosts:
            ties[host].add(("with", case.name))
    unplaced = {tie: {name for name in ties if tie in ties[name]} for own in ties.values() for tie in own}
    order: dict[str, LoadCase] = {}
    begun: set[_Tie] = set()

    def strain(case: LoadCase) -> tuple[int, int]:
        new, old = ties[case.name] - begun, ties[case.name] & begun
        return sum(len(unplaced[tie]) > 1 for tie in new) - sum(len(unplaced[tie]) == 1 for tie in old), -len(old)

    while waiting:
        case = min((case for case in waiting if all(host in order for host in case.hosts)), key=strain)
        waiting = [other for other in waiting if other is not case]
        order[case.name] = case
        begun |= ties[case.name]
        for tie in ties[case.name]:
            unplaced[tie].remove(case.name)
    return list(order.values())


def _moves(
    case: LoadCase, later: list[LoadCase], state: _State, source: int, tallies: Tallies
) -> Iterator[tuple[_State, Move]]:
    yield state, Move(source)
    groups = {_Fact(("group", group)) for group in case.groups}
    if groups & state[1]:
        return
    companions = [("with", other.name) for other in later if case.name in other.hosts]
    for (tally, facts), weight, opens in _loads_for(case, later, state, tallies):
        hosted = {_Fact(tie, weight) for tie in companions}
        yield (tally, facts | groups | hosted), Move(source, dict(tallies.weights[weight].psi)[case.kind], opens)


def _loads_for(
    case: LoadCase, later: list[LoadCase], state: _State, tallies: Tallies
) -> Iterator[tuple[_State, int, str | None]]:
    """The loads that a case may act in: the state then, the load's weight, and its kind if the case begins it."""
    tally, facts = state
    if case.hosts:
        yield from ((state, fact.weight, None) for fact in sorted(facts) if fact.tie == ("with", case.name))
        return
    mark, kinds = ("mark", case.mark or ""), TEMPORARY[TEMPORARY.index(case.kind) :]
    if begun := next((fact for fact in facts if fact.tie == mark), None):
        kind = tallies.weights[begun.weight].kind
        if kind in kinds:
            joined = begun._replace(owed=begun.owed and kind != case.kind)
            yield (tally, facts - {begun} | {joined}), begun.weight, None
        return
    coming = {case.kind, *(other.kind for other in later if case.mark and other.mark == case.mark and not other.hosts)}
    for number, weight in enumerate(tallies.weights):
        if weight.kind in kinds and weight.kind in coming and (raised := tallies.after(tally, number)):
            marked = {_Fact(mark, number, weight.kind != case.kind)} if case.mark else set()
            yield (raised, facts | marked), number, weight.kind


def _without_dead_ends(stages: list[Stage], ends: list[tuple[int, Pattern]]) -> Routes:
    def numbered(states: set[int]) -> dict[int, int]:
        return {state: number for number, state in enumerate(sorted(states))}

    alive = numbered({state for state, _ in ends})
    ends, kept = [(alive[state], pattern) for state, pattern in ends], []
    for stage in reversed(stages):
        entries = [stage.moves[state] for state in alive]
        alive = numbered({move.source for moves in entries for move in moves})
        kept.append(Stage(stage.case, [[m._replace(source=alive[m.source]) for m in moves] for moves in entries]))
    return Routes(kept[::-1], ends)
