"""Parse table grids into cells, and bands of numbers."""

import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, lru_cache

from lark import Lark, Token, Transformer, UnexpectedInput, v_args

from normtrace import resources
from normtrace.errors import TextFault
from normtrace.language import irrationals
from normtrace.language.irrationals import order
from normtrace.language.numbers import read_number
from normtrace.language.parser import span_of
from normtrace.language.units import ANGLE, Quantity, Unit, describe, read_unit
from normtrace.wording import Language, message

_RULING = re.compile(r":?-{3,}:?")
_EXCLUDING = ("<", ">", "св", "св.", "свыше", "более", "менее")


@dataclass(frozen=True, slots=True)
class Piece:
    """A cell's text, and its offset in the grid's."""

    text: str
    start: int

    @property
    def span(self) -> tuple[int, int]:
        return self.start, self.start + len(self.text)


@dataclass(frozen=True, slots=True)
class Band:
    """An interval in base units, written in `unit`. An absent end is unbounded; a single number is both ends."""

    low: Fraction | None
    high: Fraction | None
    unit: Unit
    low_included: bool = True
    high_included: bool = True

    def above(self, number: Fraction) -> bool:
        """Whether the whole band lies above the number."""
        return self.low is not None and order(number, self.low) < (not self.low_included)

    def below(self, number: Fraction) -> bool:
        return self.high is not None and order(self.high, number) < (not self.high_included)

    def __contains__(self, number: Fraction) -> bool:
        return not (self.above(number) or self.below(number))

    def say(self, language: Language) -> str:
        low, high = (None if end is None else Quantity(end, self.unit).say(language) for end in (self.low, self.high))
        if low is None or high is None:
            return (
                f"{'≥' if self.low_included else '>'} {low}" if low else f"{'≤' if self.high_included else '<'} {high}"
            )
        if self.low == self.high:
            return low
        low = low.removesuffix(" " + self.unit.say(language))
        return f"{'' if self.low_included else '> '}{low} … {'' if self.high_included else '< '}{high}"


_Bound = tuple[Fraction, Unit | None]
_Ends = tuple[_Bound | None, _Bound | None, bool, bool]


def _includes(word: Token | None) -> bool:
    return word is None or word.lower() not in _EXCLUDING


@v_args(inline=True)
class _Builder(Transformer[Token, object]):
    def grid(self, *parts: list[Token | None] | Token) -> list[list[Piece]]:
        lines, start = [], 0
        for part in parts:
            if isinstance(part, Token):
                start = span_of(part)[1]
                continue
            line = []
            for token in part:
                if token is None:
                    line.append(Piece("", start))
                elif token.type == "CELL":
                    line.append(Piece(str(token), span_of(token)[0]))
                else:
                    start = span_of(token)[0]
            if len(line) > 1 or line[0].text:
                lines.append(line)
        return lines

    def line(self, *tokens: Token | None) -> list[Token | None]:
        return list(tokens)

    def bound(self, sign: Token | None, digits: Token, divisor: Token | None, unit: Token | None) -> _Bound:
        if divisor and not read_number(divisor):
            raise TextFault("syntax", message("errors.not_a_band", text=f"{digits}/{divisor}"))
        number = read_number(digits) / (read_number(divisor) if divisor else 1)
        return (-number if sign and sign != "+" else number), (read_unit(str(unit)) if unit else None)

    def point(self, bound: _Bound) -> _Ends:
        return bound, bound, True, True

    def below(self, word: Token, high: _Bound) -> _Ends:
        return None, high, True, _includes(word)

    def above(self, word: Token, low: _Bound) -> _Ends:
        return low, None, _includes(word), True

    def at_most(self, high: _Bound) -> _Ends:
        return None, high, True, True

    def at_least(self, low: _Bound) -> _Ends:
        return low, None, True, True

    def between(self, first: Token | None, low: _Bound, second: Token | None, high: _Bound) -> _Ends:
        return (low[0], low[1] or high[1]), high, _includes(first), _includes(second)

    from_to = between


@cache
def _parser() -> Lark:
    grammar = (resources.GRAMMAR / "grid.lark").read_text(encoding="utf-8")
    return Lark(grammar, start=["grid", "band"], parser="lalr", transformer=_Builder())


def parse_grid(text: str) -> list[list[Piece]]:
    """The lines of cells, blank lines left out. Any text is a grid, and a Markdown table loses its frame."""
    lines: list[list[Piece]] = _parser().parse(text, "grid")  # type: ignore[assignment]
    if all(len(line) > 2 and not line[0].text and not line[-1].text for line in lines):
        lines = [line[1:-1] for line in lines]
    return [line for line in lines if not all(_RULING.fullmatch(piece.text) for piece in line)]


@lru_cache(maxsize=4096)
def parse_band(text: str, unit: Unit) -> Band:
    """Read a number or a band, whose bare numbers are in `unit`."""
    try:
        ends: _Ends = _parser().parse(text, "band")  # type: ignore[assignment]
    except UnexpectedInput:
        raise TextFault("syntax", message("errors.not_a_band", text=text)) from None
    low, high = (None if bound is None else _in_base_units(*bound, unit) for bound in ends[:2])
    if low is not None and high is not None and (low > high or (low == high and not all(ends[2:]))):
        raise TextFault("table_order", message("errors.empty_band", text=text))
    return Band(low, high, unit, ends[2], ends[3])


def _in_base_units(number: Fraction, own: Unit | None, unit: Unit) -> Fraction:
    own = own or unit
    if own.dimension == unit.dimension:
        return number * own.scale
    if unit.dimension == ANGLE and not own.dimension:
        return irrationals.atan(number * own.scale)
    words = message("errors.wrong_dimension", expected=describe(unit.dimension), found=describe(own.dimension))
    raise TextFault("unit_mismatch", words)
