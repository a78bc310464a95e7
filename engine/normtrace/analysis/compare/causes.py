"""Trace the change in a result to the deepest names that differ, and give each its share.

Every name that both derivations have is a function of the nearest such names below it. A cause is one that has nothing
differing below it, or one whose two rules disagree at equal arguments. Taking some causes from one edition and the rest
from the other gives a result in between, and the shares come from those.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from graphlib import TopologicalSorter
from typing import Literal

from normtrace.analysis.compare.pairing import Key, Pairing, key_of
from normtrace.analysis.compare.shares import Made, shares, trials
from normtrace.editions.model import Formula, Known
from normtrace.evaluation.derivation import Derivation
from normtrace.evaluation.operations import apply
from normtrace.evaluation.steps import Step
from normtrace.language import syntax
from normtrace.language.syntax import Node

_UNFOLDED_DEPTH = 3
_UNFOLDED_NODES = 60


@dataclass(frozen=True, slots=True)
class Shape:
    """One edition's formula down to the names that both have, and the values in it that the other's lacks."""

    formula: Node | None
    alone: tuple[Step, ...]


@dataclass(frozen=True, slots=True)
class Cause:
    """`share` is in base units. `steps` has a pair for each record or set of arguments in which the name differs."""

    name: str
    kind: Literal["input", "value", "formula"]
    share: Fraction
    steps: tuple[tuple[Step, Step], ...]
    shapes: tuple[Shape, ...] = ()


@dataclass(frozen=True, slots=True)
class _Link:
    """How a step follows from the causes: it is `reworked` from its grounds or taken whole, and may be one itself."""

    reworked: bool
    is_cause: bool


def causes_of(before: Derivation, after: Derivation, result: str) -> list[Cause]:
    """The largest share comes first. Both editions must give the result a number."""
    pairing, whole = Pairing(before, after, result), set[Key]()
    while True:
        links = _links(pairing, whole)
        names = sorted({key[0] for key, link in links.items() if link.is_cause})
        stuck: set[Key] = set()
        outcomes = {made: _outcome(pairing, links, made, stuck) for made in trials(names)}
        if not stuck:
            break
        whole |= stuck
    causes = [
        _cause(pairing, name, share, links, whole) for name, share in shares(names, outcomes).items() if share != 0
    ]
    return sorted(causes, key=lambda cause: (-abs(cause.share), cause.name))


def _same(first: Known, second: Known) -> bool:
    return apply("=", first, second) is True


def _links(pairing: Pairing, whole: set[Key]) -> dict[Key, _Link]:
    """The steps through which the result changes, each after its grounds. Those in `whole` are not looked into."""
    graph = {key: () if key in whole else pairing.grounds(key) for key in pairing.keys}
    links: dict[Key, _Link] = {}
    for key in TopologicalSorter(graph).static_order():
        if link := _link(pairing, key, any(ground in links for ground in graph[key])):
            links[key] = link
    reached = {pairing.result}
    for key, link in reversed(links.items()):
        if key in reached and link.reworked:
            reached.update(graph[key])
    return {key: link for key, link in links.items() if key in reached}


def _link(pairing: Pairing, key: Key, grounds_differ: bool) -> _Link | None:
    before, after = pairing.value(0, key), pairing.value(1, key)
    differs = not _same(before, after)
    if grounds_differ:
        later_rule, earlier_rule = (
            pairing.rework(1 - side, key, {ground: pairing.value(side, ground) for ground in pairing.grounds(key)})
            for side in (0, 1)
        )
        if later_rule is not None and earlier_rule is not None:
            rules_differ = not (_same(later_rule, before) and _same(earlier_rule, after))
            # Changes that cancel out are worth showing, but not two rules that reach one value by different ways.
            if differs or key == pairing.result or (isinstance(before, Fraction) and not rules_differ):
                return _Link(reworked=True, is_cause=rules_differ)
    return _Link(reworked=False, is_cause=True) if differs else None


def _outcome(pairing: Pairing, links: dict[Key, _Link], made: Made, stuck: set[Key]) -> Fraction:
    """The result with the causes in `made` taken from the later edition. Steps that have no value go into `stuck`."""
    values: dict[Key, Known] = {}
    for key, link in links.items():
        side = int(key[0] in made)
        if not link.reworked:
            values[key] = pairing.value(side, key)
        elif all(ground in values or ground not in links for ground in pairing.grounds(key)):
            found = [
                pairing.rework(own, key, {g: values.get(g, pairing.value(own, g)) for g in pairing.grounds(key)})
                for own in ((side,) if link.is_cause else (0, 1))
            ]
            first, last = found[0], found[-1]
            if isinstance(first, Fraction) and isinstance(last, Fraction):
                values[key] = (first + last) / 2
            elif first is not None and first == last:
                values[key] = first
            else:
                stuck.add(key)
    # Roots carry 40 digits, so only the editions' own results make the shares add up to the last of them.
    ends = {key[0] in made for key, link in links.items() if link.is_cause}
    outcome = pairing.value(int(ends.pop()), pairing.result) if len(ends) == 1 else values.get(pairing.result)
    return outcome if isinstance(outcome, Fraction) else Fraction(0)


def _cause(pairing: Pairing, name: str, share: Fraction, links: dict[Key, _Link], whole: set[Key]) -> Cause:
    keys = sorted((key for key, link in links.items() if link.is_cause and key[0] == name), key=pairing.keys.index)
    steps, first = tuple(map(pairing.steps, keys)), keys[0]
    grounds = pairing.grounds(first)
    if any(step.origin != "rule" for step in steps[0]):
        return Cause(name, "input", share, steps)
    settled = first not in whole and all(_same(pairing.value(0, g), pairing.value(1, g)) for g in grounds)
    if links[first].reworked or (settled and any(map(pairing.is_computed, grounds))):
        return Cause(name, "formula", share, steps, _shapes(pairing, first))
    return Cause(name, "value", share, steps)


def _shapes(pairing: Pairing, key: Key) -> tuple[Shape, ...]:
    read: list[list[Step]] = [[], []]
    formulas = [_unfolded(pairing, step, pairing.grounds(key), read[i]) for i, step in enumerate(pairing.steps(key))]

    def alone(side: int) -> Iterator[Step]:
        others = {*map(key_of, read[1 - side]), *pairing.grounds(key)}
        return (step for step in dict.fromkeys(read[side]) if key_of(step) not in others and step.is_known)

    return tuple(Shape(formula, tuple(alone(side))) for side, formula in enumerate(formulas))


def _is_built_of(pairing: Pairing, step: Step, keys: tuple[Key, ...]) -> bool:
    """Whether they enter the step's formula, and not just the conditions that chose it."""
    body = step.case and step.case.body
    names = set(syntax.names_read(body.expression)) if isinstance(body, Formula) else set()
    return any(
        key_of(used) in keys or pairing.rests_on(used, keys) for used in step.uses if used.declared.name in names
    )


def _unfolded(pairing: Pairing, step: Step, grounds: tuple[Key, ...], read: list[Step], depth: int = 0) -> Node | None:
    """A step's formula with those of the steps between it and its grounds written in. `read` gets what is left."""
    if step.case is None or not isinstance(step.case.body, Formula):
        return None
    expression, uses = step.case.body.expression, {used.declared.name: used for used in step.uses}
    computed = tuple(filter(pairing.is_computed, grounds))
    has_room = depth < _UNFOLDED_DEPTH and len(list(syntax.walk(expression))) < _UNFOLDED_NODES

    def written(node: Node) -> Node:
        if isinstance(node, syntax.Gather | syntax.Applied):
            return node
        if not isinstance(node, syntax.Name) or node.name not in uses:
            return syntax.mapped(node, written)
        used = uses[node.name]
        between = has_room and key_of(used) not in grounds and _is_built_of(pairing, used, computed)
        if between and (inner := _unfolded(pairing, used, grounds, read, depth + 1)):
            return inner
        read.append(used)
        return node

    return written(expression)
