"""Follow an open value at one value of its input, and note what would send the calculation another way."""

from collections.abc import Generator, Iterable
from fractions import Fraction
from typing import NamedTuple

from normtrace.editions.model import Axis
from normtrace.evaluation import lookup
from normtrace.evaluation.operations import apply
from normtrace.evaluation.terms import Gap, Open, Value
from normtrace.wording import message

_COMPARING = ("=", "≠", "<", "≤", ">", "≥", "in")
_IMPOSSIBLE = Gap("arithmetic", message("calc.nothing"), None)


class _Traced(NamedTuple):
    """A value at the point, and the formula with no branches that gives it nearby."""

    value: Value
    formula: Value


_Tracing = Generator[Value, _Traced, _Traced]


def _fixed(value: Value) -> _Traced:
    return _Traced(value, value)


class Trace:
    """The calculation keeps to one way as long as none of `thresholds` passes through zero.

    Each is a smooth formula of the input wherever those before it keep their signs.
    """

    def __init__(self, unknown: Open, point: Fraction) -> None:
        self.thresholds: list[Open] = []
        self._done = {unknown: _Traced(point, unknown)}

    def follow(self, value: Value) -> Value:
        """The value at the point. Terms wait on a list, since a chain of rules may be deeper than the stack."""
        waiting: list[tuple[Open, _Tracing]] = []
        while True:
            if isinstance(value, Open) and value not in self._done:
                waiting.append((value, self._term(value)))
                reply = None
            else:
                reply = self._done[value] if isinstance(value, Open) else _fixed(value)
                if not waiting:
                    return reply.value
            term, tracing = waiting[-1]
            try:
                value = next(tracing) if reply is None else tracing.send(reply)
            except StopIteration as stop:
                self._done[term], value = stop.value, term
                waiting.pop()

    def _watch(self, left: _Traced, others: Iterable[_Traced] = (_fixed(Fraction(0)),)) -> None:
        for right in others:
            numbers = isinstance(left.value, Fraction) and isinstance(right.value, Fraction)
            if numbers and left is not right and isinstance(gap := apply("-", left.formula, right.formula), Open):
                self.thresholds.append(gap)

    def _term(self, term: Open) -> _Tracing:
        match term.operation:
            case "symbol":
                return _fixed(term)
            case "step":
                return (yield term.operands[0])
            case "cases":
                return (yield from self._cases(term))
            case "lookup":
                return (yield from self._lookup(term))
        parts = []
        for operand in term.operands:
            parts.append((yield operand))
            if term.operation in ("and", "or") and parts[-1].value is (term.operation == "or"):
                return parts[-1]
        if term.operation in ("and", "or"):
            values = [part.value for part in parts]
            unsettled = [value for kind in (Open, Gap) for value in values if type(value) is kind]
            return _fixed(unsettled[0]) if unsettled else parts[0]
        try:
            return self._operate(term.operation, parts)
        except (ArithmeticError, ValueError):
            return _fixed(_IMPOSSIBLE)

    def _undecided(self, term: Open, outcomes: Iterable[Value]) -> _Tracing:
        """Another input is missing, and the input may change what each branch asks for."""
        for outcome in outcomes:  # noqa: UP028 (replies are sent in, which a tuple's iterator cannot take)
            yield outcome
        return _fixed(term)

    def _cases(self, term: Open) -> _Tracing:
        cases = []
        for condition, outcome in zip(term.operands[:-1:2], term.operands[1::2], strict=True):
            cases.append(((yield condition).value, outcome))
        if holding := [outcome for truth, outcome in cases if truth is True]:
            return (yield holding[0])
        if possible := [outcome for truth, outcome in cases if isinstance(truth, Open)]:
            return (yield from self._undecided(term, [*possible, term.operands[-1]]))
        return (yield next((truth for truth, _ in cases if isinstance(truth, Gap)), term.operands[-1]))

    def _lookup(self, term: Open) -> _Tracing:
        axis, (argument, *outcomes) = term.data, term.operands
        assert isinstance(axis, Axis)
        key = yield argument
        if isinstance(key.value, Gap):
            return key
        if isinstance(key.value, Open):
            return (yield from self._undecided(term, outcomes))
        if isinstance(key.value, Fraction):
            ends = sorted({end for band in axis.bands for end in (band.low, band.high) if end is not None})
            nearest = [end for end in ends if end <= key.value][-1:] + [end for end in ends if end > key.value][:1]
            self._watch(key, map(_fixed, nearest))
        rows, between = lookup.place_of(axis, key.value)
        first = yield outcomes[rows[0] if rows else -1]
        if not between:
            return first
        second = yield outcomes[rows[1]]
        if isinstance(first.value, bool):  # `listed` is a lookup of yes and no, and holds between the keys too.
            return first
        return _Traced(
            *(lookup.interpolated(axis, k, rows[0], a, b) for k, a, b in zip(key, first, second, strict=True))
        )

    def _operate(self, operation: str, parts: list[_Traced]) -> _Traced:
        if operation == "clamp":
            return self._operate("min", [self._operate("max", parts[:2]), parts[2]])
        first = parts[0]
        if operation in _COMPARING:
            self._watch(first, parts[1:])
        elif operation == "/":
            self._watch(parts[1])
        elif operation in ("sqrt", "ln", "lg", "abs") or (operation == "^" and not _is_natural(parts[1].formula)):
            self._watch(first)
        elif operation == "tan":
            self._watch(self._operate("cos", parts))
        value = apply(operation, *(part.value for part in parts))
        if not isinstance(value, Fraction) or operation == "count":
            return _fixed(value)
        if operation in ("min", "max"):
            chosen = next(part for part in parts if part.value == value)
            self._watch(chosen, parts)
            return chosen
        if operation in ("floor", "ceil"):
            self._watch(first, map(_fixed, (value, value + 1 if operation == "floor" else value - 1)))
            return _fixed(value)
        if operation == "abs":
            return first if first.value == value else self._operate("negative", parts)
        return _Traced(value, apply(operation, *(part.formula for part in parts)))


def _is_natural(exponent: Value) -> bool:
    return isinstance(exponent, Fraction) and exponent.denominator == 1 and exponent >= 0
