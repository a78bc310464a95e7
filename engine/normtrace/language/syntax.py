"""The syntax tree of an expression."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from fractions import Fraction

from normtrace.language.units import ONE, Unit


@dataclass(frozen=True)
class Node:
    """`span` is the node's place in the text that it was parsed from."""

    span: tuple[int, int] = field(default=(0, 0), compare=False, repr=False, kw_only=True)


@dataclass(frozen=True)
class Number(Node):
    """`value` is in base units; `digits` are as written, with a point."""

    value: Fraction
    digits: str = field(compare=False)
    unit: Unit = ONE


@dataclass(frozen=True)
class Name(Node):
    name: str


@dataclass(frozen=True)
class Constant(Node):
    name: str


@dataclass(frozen=True)
class Truth(Node):
    value: bool


@dataclass(frozen=True)
class Word(Node):
    """A choice, or a piece of text."""

    text: str


@dataclass(frozen=True)
class Negative(Node):
    operand: Node


@dataclass(frozen=True)
class Arithmetic(Node):
    operator: str
    left: Node
    right: Node


@dataclass(frozen=True)
class Comparison(Node):
    """A chain with one relation of = ≠ < ≤ > ≥ between each two operands."""

    operands: tuple[Node, ...]
    relations: tuple[str, ...]


@dataclass(frozen=True)
class Logic(Node):
    operator: str
    operands: tuple[Node, ...]


@dataclass(frozen=True)
class Not(Node):
    operand: Node


@dataclass(frozen=True)
class Member(Node):
    subject: Node
    options: tuple[Node, ...]
    negated: bool = False


@dataclass(frozen=True)
class Call(Node):
    function: str
    arguments: tuple[Node, ...]


@dataclass(frozen=True)
class Bare(Node):
    """`x[m]`: the number of metres."""

    operand: Node
    unit: Unit


@dataclass(frozen=True)
class Applied(Node):
    """A rule at other arguments: each of `targets` takes the value beside it."""

    name: str
    targets: tuple[str, ...]
    values: tuple[Node, ...]


# Checking an expression against the names of an edition makes these three.


@dataclass(frozen=True)
class InUnit(Node):
    """An empirical formula, whose bare number is taken in `unit`."""

    operand: Node
    unit: Unit


@dataclass(frozen=True)
class Grade(Node):
    """A percentage that stands for the angle of that slope."""

    operand: Number


@dataclass(frozen=True)
class Gather(Node):
    function: str
    records: str
    operand: Node


# Only closed forms hold this one.


@dataclass(frozen=True)
class Branches(Node):
    """Each of `values` where the condition beside it holds; `Truth(True)` stands for otherwise."""

    conditions: tuple[Node, ...]
    values: tuple[Node, ...]


CONSTANTS = ("pi", "gravity")
GRAVITY = Fraction("9.80665")
OF_PURE_NUMBERS = ("ln", "lg", "exp", "floor", "ceil")
OF_ANGLES = ("sin", "cos", "tan")
FUNCTIONS = (
    *("min", "max", "clamp", "abs", "sqrt", "atan", *OF_ANGLES, *OF_PURE_NUMBERS),
    *("sum", "count", "given", "listed"),
)
OPPOSITE = {"=": "≠", "≠": "=", "<": "≥", "≥": "<", ">": "≤", "≤": ">"}


def children(node: Node) -> Iterator[Node]:
    for part in vars(node).values():
        if isinstance(part, Node):
            yield part
        elif type(part) is tuple and part and isinstance(part[0], Node):
            yield from part


def walk(node: Node) -> Iterator[Node]:
    """The node and all below it, in reading order."""
    waiting = [node]
    while waiting:
        node = waiting.pop()
        yield node
        waiting += reversed(list(children(node)))


def mapped(node: Node, change: Callable[[Node], Node]) -> Node:
    """The node with each of its children changed."""
    changes: dict[str, object] = {}
    for key, part in vars(node).items():
        if isinstance(part, Node):
            changes[key] = change(part)
        elif type(part) is tuple and part and isinstance(part[0], Node):
            changes[key] = tuple(change(item) for item in part)
    return replace(node, **changes) if changes else node  # type: ignore[arg-type]


def names_read(node: Node) -> Iterator[str]:
    for part in walk(node):
        if isinstance(part, Name | Applied):
            yield part.name
        elif isinstance(part, Gather):
            yield part.records
