"""Stand in for functions that Z3 lacks, by facts that are true of them: their bounds, and that they rise or fall."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

import z3

from normtrace.language import irrationals

Expression = Any
# The stretch over which each function only rises or, for the cosine, only falls.
_STRETCHES = {"sin": (-90, 90), "cos": (0, 180), "tan": (-90, 90)}
_BOUNDS: dict[str, Callable[[Expression], Expression]] = {
    "sin": lambda y: z3.And(y >= -1, y <= 1),
    "cos": lambda y: z3.And(y >= -1, y <= 1),
    "atan": lambda y: z3.And(y > -90, y < 90),
    "exp": lambda y: y > 0,
}
_INVERSES: dict[str, Callable[[Fraction], Fraction]] = {
    "sin": lambda y: 2 * irrationals.atan(y / (1 + irrationals.sqrt(1 - y * y))),
    "cos": lambda y: 90 - _INVERSES["sin"](y),
    "lg": lambda y: irrationals.power(Fraction(10), y),
    "tan": irrationals.atan,
    "atan": irrationals.tan,
    "ln": irrationals.exp,
    "exp": irrationals.ln,
}


def real(number: Fraction | int) -> Expression:
    return z3.RealVal(str(number))


def fraction_of(number: Expression) -> Fraction:
    """A number of a model. An algebraic one is cut to the digits that the evaluator carries."""
    exact = number.approx(irrationals.DIGITS) if z3.is_algebraic_value(number) else number
    return Fraction(exact.as_string())


@dataclass
class Curve:
    """A function by name, or the power with `exponent`. `uses` are its arguments, each with its unknown value."""

    function: str
    exponent: Fraction = Fraction(1)
    uses: list[tuple[Expression, Expression]] = field(default_factory=list)
    pinned: set[tuple[int, Fraction]] = field(default_factory=set)

    def at(self, x: Expression, facts: list[Expression]) -> Expression:
        for earlier, y in self.uses:
            if earlier.eq(x):
                return y
        y = z3.FreshReal()
        facts += [self._ordered((x, y), other) for other in self.uses]
        facts += [_BOUNDS[self.function](y)] if self.function in _BOUNDS else []
        facts += [z3.Implies(x > 0, y > 0)] if self.function == "^" else []
        self.uses.append((x, y))
        return y

    def reaching(self, y: Fraction) -> list[Fraction]:
        """An argument at which the function has this value, if it has it anywhere."""
        with suppress(ArithmeticError, ValueError):
            return [irrationals.power(y, 1 / self.exponent) if self.function == "^" else _INVERSES[self.function](y)]
        return []

    def pin(self, use: int, x: Fraction) -> list[Expression]:
        """What the function's value at one point says about a use of it; nothing if that was said before."""
        if (use, x) not in self.pinned:
            self.pinned.add((use, x))
            with suppress(ArithmeticError, ValueError):
                y = (
                    irrationals.power(x, self.exponent)
                    if self.function == "^"
                    else getattr(irrationals, self.function)(x)
                )
                return [self._ordered(self.uses[use], (real(x), real(y)))]
        return []

    def _ordered(self, first: tuple[Expression, Expression], second: tuple[Expression, Expression]) -> Expression:
        (x, y), (other_x, other_y) = first, second
        if self.function == "cos" or self.exponent < 0:
            y, other_y = other_y, y
        order = z3.And((x < other_x) == (y < other_y), (x > other_x) == (y > other_y))
        steady = z3.And(self._steady(x), self._steady(other_x))
        return z3.And(z3.Implies(x == other_x, y == other_y), z3.Implies(steady, order))

    def _steady(self, x: Expression) -> Expression:
        if self.function in _STRETCHES:
            low, high = _STRETCHES[self.function]
            return z3.And(low < x, x < high) if self.function == "tan" else z3.And(low <= x, x <= high)
        if self.function == "^" and self.exponent > 0:
            return x >= 0
        return x > 0 if self.function in ("ln", "lg", "^") else z3.BoolVal(True)
