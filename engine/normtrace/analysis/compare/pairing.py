"""Match the steps of two derivations of one result, and work either again with the other's values."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction

from normtrace.editions.model import Declaration, Known, Rulebook
from normtrace.evaluation.derivation import Derivation
from normtrace.evaluation.evaluator import Evaluator
from normtrace.evaluation.steps import Step, in_order
from normtrace.evaluation.terms import Gap, Open, Value

Key = tuple[str, int | None, tuple[tuple[str, Value], ...]]


def key_of(step: Step) -> Key:
    """What a step is, whichever edition worked it."""
    return step.declared.name, step.record, tuple((target.name, value) for target, value in step.arguments)


def are_alike(first: Declaration, second: Declaration) -> bool:
    return (first.kind, first.unit.dimension) == (second.kind, second.unit.dimension)


def are_kin(first: Rulebook, second: Rulebook) -> bool:
    """Versions of one edition, or editions on one base, mean the same by their own names too."""
    return not {header.id for header in first.chain}.isdisjoint(header.id for header in second.chain)


@dataclass(eq=False)
class _Side:
    derivation: Derivation
    steps: dict[Key, Step]
    worked: dict[tuple[Key, tuple[Known, ...]], Known | None] = field(default_factory=dict)


class Pairing:
    """`keys` are the steps that both derivations of the result have. Side 0 is the earlier edition, 1 the later."""

    def __init__(self, before: Derivation, after: Derivation, result: str) -> None:
        self.result: Key = (result, None, ())
        self._kin = are_kin(before.rulebook, after.rulebook)
        orders = [in_order([derivation.results[result]]) for derivation in (before, after)]
        self._sides = [
            _Side(derivation, {key_of(step): step for step in order if step.is_known and step.origin != "argument"})
            for derivation, order in zip((before, after), orders, strict=True)
        ]
        self.keys = [key for key in self._sides[0].steps if key == self.result or self._is_common(key)]
        self._bits = {key: 1 << index for index, key in enumerate(self.keys)}
        self._below: dict[Step, int] = {}
        for step in (step for order in orders for step in order):
            self._below[step] = 0
            for used in step.uses:
                self._below[step] |= self._below[used] | self._bits.get(key_of(used), 0)
        self._grounds: dict[Key, tuple[Key, ...]] = {}

    def _is_common(self, key: Key) -> bool:
        if key not in self._sides[1].steps:
            return False
        first, second = (step.declared for step in self.steps(key))
        maps = {side.derivation.rulebook.map_of(first.name) for side in self._sides}
        return are_alike(first, second) and not (first.on_map and len(maps) > 1)

    def steps(self, key: Key) -> tuple[Step, Step]:
        return self._sides[0].steps[key], self._sides[1].steps[key]

    def value(self, side: int, key: Key) -> Known:
        value = self._sides[side].steps[key].value
        assert not isinstance(value, Open | Gap)
        return value

    def grounds(self, key: Key) -> tuple[Key, ...]:
        """The nearest steps below this one that it rests on in both editions."""
        if key not in self._grounds:
            self._grounds[key] = tuple(dict.fromkeys(self._nearest(key)))
        return self._grounds[key]

    def _nearest(self, key: Key) -> Iterator[Key]:
        tops = self.steps(key)
        in_both = self._below[tops[0]] & self._below[tops[1]]
        # Unrelated editions may use one word for two things, so under a shared name only shared names count.
        any_name = self._kin or not tops[0].declared.shared
        waiting, seen = [used for top in tops for used in top.uses], set[Step]()
        while waiting:
            step = waiting.pop()
            if step not in seen and step.origin != "argument":
                seen.add(step)
                if self._bits.get(key_of(step), 0) & in_both and (any_name or step.declared.shared):
                    yield key_of(step)
                else:
                    waiting += step.uses

    def rests_on(self, step: Step, keys: tuple[Key, ...]) -> bool:
        return any(self._below[step] & self._bits[key] for key in keys)

    def rework(self, side: int, key: Key, values: Mapping[Key, Known]) -> Known | None:
        """A step by one edition's rules at these values of its grounds, where the rules have a value there."""
        own, grounds = self._sides[side], self.grounds(key)
        point = tuple(values[ground] for ground in grounds)
        if point == tuple(self.value(side, ground) for ground in grounds):
            return self.value(side, key)
        if (key, point) not in own.worked:
            evaluator, step = Evaluator(own.derivation.rulebook, own.derivation.inputs.values), own.steps[key]
            for ground, value in zip(grounds, point, strict=True):
                evaluator.pin(replace(own.steps[ground], value=value))
            found = evaluator.find(step.declared.name, step.record, step.arguments).value
            own.worked[key, point] = None if isinstance(found, Open | Gap) else found
        return own.worked[key, point]

    def is_computed(self, key: Key) -> bool:
        return all(step.origin == "rule" and isinstance(step.value, Fraction) for step in self.steps(key))
