"""The one model of a document, from which every format of report is written.

Its words are in the reader's language already, and every `str` in it is text, never markup.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from normtrace.editions.model import Citation
from normtrace.evaluation.steps import Step
from normtrace.language.syntax import Node
from normtrace.wording import Language


@dataclass(frozen=True, slots=True)
class Span:
    """Text that stands out or back. A `flag` marks what a checker must not overlook."""

    text: str
    look: Literal["strong", "quiet", "code", "flag"]


@dataclass(frozen=True, slots=True)
class Cite:
    """A citation as printed; a page may turn it into a link."""

    text: str
    citation: Citation


@dataclass(frozen=True, slots=True)
class Reference:
    """Text that leads to the place where a step is shown."""

    text: str
    step: Step


# A Node is a formula in the reader's notation (see notation.py), set within the line.
Inline = str | Node | Span | Cite | Reference
Content = tuple[Inline, ...]


@dataclass(frozen=True, slots=True)
class Heading:
    text: str
    level: Literal[1, 2] = 1


@dataclass(frozen=True, slots=True)
class Paragraph:
    content: Content
    quiet: bool = False


@dataclass(frozen=True, slots=True)
class Equation:
    """A formula on lines of its own, with built-up fractions."""

    formula: Node


@dataclass(frozen=True, slots=True)
class Callout:
    """A notice that is set apart from the text."""

    content: Content
    tone: Literal["note", "warning", "fault"] = "warning"


@dataclass(frozen=True, slots=True)
class Cell:
    """`under` is a second, quieter line, such as a value's citation."""

    content: Content
    marked: bool = False
    under: Content = ()


@dataclass(frozen=True, slots=True)
class Row:
    """Symbols of `steps` lead to this row."""

    cells: tuple[Cell, ...]
    total: bool = False
    steps: tuple[Step, ...] = ()


@dataclass(frozen=True, slots=True)
class Table:
    """Columns in `numeric` are aligned right. An `excerpt` of a norm's table is ruled, centred and small."""

    headings: tuple[Cell, ...]
    rows: tuple[Row, ...]
    caption: Content = ()
    numeric: frozenset[int] = frozenset()
    excerpt: bool = False


@dataclass(frozen=True, slots=True)
class WorkedStep:
    """`outcome` is all that shows of `body` when the step is folded. Symbols of `step` lead here."""

    number: str
    title: str
    cites: Content
    body: tuple["Block", ...]
    outcome: Content = ()
    flags: tuple[str, ...] = ()
    step: Step | None = None


Point = tuple[float, float]


@dataclass(frozen=True, slots=True)
class Curve:
    """The line is broken between `stretches`."""

    label: str
    stretches: tuple[tuple[Point, ...], ...]


@dataclass(frozen=True, slots=True)
class MarkedPoint:
    point: Point
    label: str


@dataclass(frozen=True, slots=True)
class LineChart:
    """`upright` puts x on the vertical axis, as for a height."""

    caption: str
    x_label: str
    y_label: str
    curves: tuple[Curve, ...]
    marks: tuple[MarkedPoint, ...] = ()
    upright: bool = False


@dataclass(frozen=True, slots=True)
class Bar:
    """`text` is the value as printed. A bar runs from `start` to `start + value`, so a waterfall can be drawn."""

    label: str
    value: float
    text: str
    start: float = 0
    marked: bool = False


@dataclass(frozen=True, slots=True)
class BarChart:
    caption: str
    value_label: str
    bars: tuple[Bar, ...]


@dataclass(frozen=True, slots=True)
class Signatures:
    """Each signer is a role with a name, which may be empty."""

    signers: tuple[tuple[str, str], ...]


Chart = LineChart | BarChart
Block = Heading | Paragraph | Equation | Callout | Table | WorkedStep | LineChart | BarChart | Signatures


@dataclass(frozen=True, slots=True)
class Document:
    """`kind` stands over the title, and `fields` under it. `record` is what the JSON format holds."""

    language: Language
    title: str
    blocks: tuple[Block, ...]
    kind: str = ""
    fields: tuple[tuple[str, str], ...] = ()
    footer: str = ""
    record: Mapping[str, Any] = field(default_factory=dict)


def cell(*content: Inline, marked: bool = False) -> Cell:
    return Cell(content, marked)


def cells(*contents: Inline | Content | Cell) -> tuple[Cell, ...]:
    return tuple(c if isinstance(c, Cell) else Cell(c if isinstance(c, tuple) else (c,)) for c in contents)


def joined(parts: list[Content], separator: str) -> Content:
    return tuple(inline for part in parts for inline in (separator, *part))[1:]
