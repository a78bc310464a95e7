"""The boxes that a typeset formula is made of, their widths, and where a row of them breaks into lines."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Literal

from normtrace.evaluation.steps import Step
from normtrace.wording import Language

# Widths are counted in digits. This many fit across a step on an A4 page, with some to spare.
LINE = 78
_WORTH_A_LINE = 7  # A lone symbol stays with what follows it.
_TALLEST_CASES = 20


@dataclass(frozen=True, slots=True)
class Atom:
    """Letters are italic. A `sign` has no space around it, and a `space` is one that a line may break at."""

    kind: Literal["letters", "number", "words", "operator", "relation", "sign", "space"]
    text: str
    step: Step | None = None


@dataclass(frozen=True, slots=True)
class Subscripted:
    base: "Boxes"
    subscript: "Boxes"
    step: Step | None = None


@dataclass(frozen=True, slots=True)
class Power:
    base: "Boxes"
    exponent: "Boxes"


@dataclass(frozen=True, slots=True)
class Stacked:
    above: "Boxes"
    below: "Boxes"


@dataclass(frozen=True, slots=True)
class Root:
    inside: "Boxes"


@dataclass(frozen=True, slots=True)
class Fenced:
    """Brackets that grow with what they hold."""

    opening: str
    inside: "Boxes"
    closing: str


@dataclass(frozen=True, slots=True)
class Cases:
    """Rows behind a brace, all with the same number of columns. As an operand they are `closed` by another."""

    rows: tuple[tuple["Boxes", ...], ...]
    closed: bool = False


Box = Atom | Subscripted | Power | Stacked | Root | Fenced | Cases
Boxes = tuple[Box, ...]

SPACE = Atom("space", " ")
INDENT = Atom("words", "\u00a0" * 4)
_PADDING = {"operator": 1.4, "relation": 1.8, "space": -0.4, "sign": -0.2}
_SMALL = 0.75


def width(boxes: Boxes) -> float:
    return sum(map(_width, boxes))


def _width(box: Box) -> float:
    match box:
        case Atom(kind, text):
            return len(text) * (1.15 if kind == "letters" else 1) + _PADDING.get(kind, 0)
        case Subscripted(base, script) | Power(base, script):
            return width(base) + _SMALL * width(script)
        case Stacked(above, below):
            return max(width(above), width(below)) + 1
        case Root(inside) | Fenced(_, inside):
            return width(inside) + 2
        case Cases(rows):
            return sum(max(map(width, column)) + 2 for column in zip(*rows, strict=True))


def pieces(boxes: Boxes, kinds: Collection[str] = ("relation", "operator", "space")) -> list[Boxes]:
    """The row cut before each atom of these kinds."""
    cuts = [i for i, box in enumerate(boxes) if i and isinstance(box, Atom) and box.kind in kinds]
    return [boxes[start:end] for start, end in zip([0, *cuts], [*cuts, len(boxes)], strict=True)]


def lines(boxes: Boxes, language: Language, room: float = LINE) -> list[Boxes]:
    """Break at a relation if that is enough. Russian repeats the sign at the end of the line above."""
    found: list[Boxes] = [()]
    for side in pieces(boxes, ["relation"]):
        for piece in [side] if width(side) <= room else pieces(side):
            if width(found[-1]) > _WORTH_A_LINE and width(found[-1] + piece) > room:
                if piece[0] != SPACE and language == "ru":
                    found[-1] += piece[:1]
                found.append(piece[1:] if piece[0] == SPACE else piece)
            else:
                found[-1] += piece
    return [part for line in found for part in _within_a_page(line)]


def _within_a_page(line: Boxes) -> list[Boxes]:
    """A long list of cases goes on behind further braces, since no format breaks one across pages."""
    match line:
        case (*before, Cases(rows, False)) if len(rows) > _TALLEST_CASES:
            return [(*before, Cases(rows[:_TALLEST_CASES])), *_within_a_page((Cases(rows[_TALLEST_CASES:]),))]
    return [line]


def as_text(box: Box) -> str | None:
    """Within a line of text, all but letters and built-up boxes are text too, and wrap with it."""
    if not isinstance(box, Atom) or box.kind == "letters":
        return None
    return f"\u00a0{box.text} " if box.kind in ("operator", "relation") else box.text
