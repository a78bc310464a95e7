"""The three kinds of value: known, open until some inputs are given, or a gap in the norm."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from normtrace.editions.model import Citation, Known
from normtrace.wording import Language, Sayable, message


@dataclass(frozen=True, slots=True)
class Need:
    """A name to ask for. `cause` is input, unreadable or delegated; `name` is as the user must give it."""

    name: str
    declared_as: str = field(compare=False)
    cause: str = field(default="input", compare=False)
    reason: Sayable | None = field(default=None, compare=False)
    citation: Citation | None = field(default=None, compare=False)

    def say(self, language: Language) -> str:
        """Why the edition asks for a value that is no ordinary input."""
        words = message(f"calc.{self.cause}", citation=self.citation, reason=self.reason or "")
        return words.say(language).strip()


@dataclass(frozen=True, slots=True)
class Gap:
    """No value. `cause` is not_covered, not_encoded, cancelled, arithmetic, or the rule file's own gap or overlap."""

    cause: str
    reason: Sayable
    citation: Citation | None

    def say(self, language: Language) -> str:
        reason = self.reason.say(language)
        if self.cause == "not_encoded":
            reason = f"{message('calc.not_encoded').say(language)} {reason}".strip()
        return f"{self.citation.say(language)}: {reason}" if self.citation else reason


@dataclass(frozen=True, slots=True, eq=False)
class Open:
    """What is left of an expression once all that is known has been worked out. Numbers are in base units.

    | operation        | operands                              | data            |
    |------------------|---------------------------------------|-----------------|
    | symbol           |                                       | its Declaration |
    | step             | the value of a rule                   | its Step        |
    | cases            | condition, value, ..., otherwise      |                 |
    | lookup           | key, a value for each key, otherwise  | its Axis        |
    | in               | subject, options                      |                 |
    | any other        | its arguments                         |                 |

    `missing` is what every way through it needs. `size` counts its nodes as a tree.
    """

    operation: str
    operands: tuple["Value", ...]
    missing: tuple[Need, ...]
    size: int = 1
    data: object = field(default=None, repr=False)


Value = Known | Open | Gap


def opened(operation: str, operands: tuple[Value, ...], data: object = None) -> Open:
    return Open(operation, operands, _needs(operands), _size(operands), data)


def branching(
    operation: str, operands: tuple[Value, ...], tests: Iterable[Value], outcomes: Iterable[Value], data: object = None
) -> Open | Gap:
    """An undecided choice among outcomes. It needs what its tests need, and what all its outcomes do."""
    possible = [outcome for outcome in outcomes if not isinstance(outcome, Gap)]
    if not possible:
        return next(operand for operand in operands if isinstance(operand, Gap))
    common = [need for need in _needs(possible[:1]) if all(need in _needs([other]) for other in possible[1:])]
    return Open(operation, operands, tuple(dict.fromkeys((*_needs(tests), *common))), _size(operands), data)


def _needs(values: Iterable[Value]) -> tuple[Need, ...]:
    return tuple(dict.fromkeys(need for value in values if isinstance(value, Open) for need in value.missing))


def _size(operands: tuple[Value, ...]) -> int:
    return 1 + sum(operand.size if isinstance(operand, Open) else 1 for operand in operands)


def status_of(value: Value) -> str:
    return "needs_input" if isinstance(value, Open) else "not_covered" if isinstance(value, Gap) else "ok"
