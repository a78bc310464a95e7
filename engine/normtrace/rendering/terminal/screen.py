"""Lay text out on a terminal of any width and code page, or in a pipe."""

import re
import sys
import textwrap
import unicodedata
from collections.abc import Collection, Iterable, Sequence
from functools import cache
from typing import TextIO

from rich.console import Console
from rich.text import Text

WIDEST = 110
_GLUE = "\ue000"
_SIGNS = '≥ >=|≤ <=|≠ !=|− -|· *|× x|√ sqrt|∈ in|∉ not in|… ...|— -|– -|« "|» "|→ ->|№ No.|°  deg|‰ o/oo'
_STAND_INS = {pair[0]: pair[2:] for pair in _SIGNS.split("|")} | {
    "±": "+-",
    "─": "-",
    "⁻": "^-",
    "′": "'",
    "″": '"',
    "█": "#",
}
_RUSSIAN = "a b v g d e zh z i y k l m n o p r s t u f kh ts ch sh shch ' y ' e yu ya"
_LATIN = dict(zip(map(chr, range(ord("а"), ord("я") + 1)), _RUSSIAN.split(), strict=True)) | {"ё": "e"}


@cache
def _stand_in(char: str, encoding: str) -> str:
    if not char.isprintable() and char != _GLUE:
        return " "  # A user's text must not steer the terminal.
    if char == _GLUE or char.encode(encoding, "ignore"):
        return char
    name = unicodedata.name(char, "")
    if name.startswith("GREEK"):
        letter = name.split()[-1].replace("LAMDA", "LAMBDA")
        return letter.title() if "CAPITAL" in name else letter.lower()
    if char.lower() in _LATIN:
        return _LATIN[char] if char.islower() else _LATIN[char.lower()].title()
    plain = _STAND_INS.get(char) or unicodedata.normalize("NFKD", char).encode("ascii", "ignore").decode() or "?"
    return f"^{plain}" if name.startswith("SUPERSCRIPT") and plain.isdigit() else plain


def _glued(text: str) -> str:
    return re.sub(r"(?<=\d) (?=[^\d\s(]\S{0,6}(?:[ ,;:)]|$))|(?<=\S) (?=[=+−·/<>≤≥≠] )", _GLUE, text)


class Screen:
    """Writes to standard output, or to another stream. Styles are Rich's, and show only on a terminal."""

    def __init__(self, stream: TextIO | None = None, width: int | None = None) -> None:
        self._console = Console(file=stream or sys.stdout, highlight=False, markup=False, emoji=False, width=width)
        self._encoding = self._console.encoding
        self.width = max(40, min(self._console.width if width or self._console.is_terminal else 80, WIDEST))

    def fitted(self, text: str) -> str:
        """The text in characters that the stream can carry."""
        if text.isprintable() and (text.isascii() or self._encoding.startswith("utf")):
            return text
        text = text if "γ".encode(self._encoding, "ignore") else re.sub("(?<=[Α-ω])(?=[A-Za-z])", "_", text)
        return re.sub(r"(\^-?\d*)\^", r"\1", "".join(_stand_in(char, self._encoding) for char in text))

    def line(self, *parts: str | tuple[str, str]) -> None:
        """One line as it is; a part is text, or text with its style."""
        styled = [
            (self.fitted(part), "") if isinstance(part, str) else (self.fitted(part[0]), part[1]) for part in parts
        ]
        if self._console.is_terminal:
            self._console.print(Text.assemble(*styled), soft_wrap=True)
        else:
            self._console.file.write("".join(text for text, _ in styled).rstrip() + "\n")

    def heading(self, text: str) -> None:
        self.line()
        self.paragraph(text, style="bold underline")

    def wrapped(self, text: str, width: int, hanging: int = 0) -> list[str]:
        """A number stays with its unit, and a line breaks after an operator, not before."""
        glued = _glued(self.fitted(text))
        lines = textwrap.wrap(glued, max(width, hanging + 8), subsequent_indent=" " * hanging, break_on_hyphens=False)
        return [line.replace(_GLUE, " ") for line in lines] or [""]

    def paragraph(self, text: str, indent: int = 0, style: str = "", hanging: int = 0) -> None:
        for line in self.wrapped(text, self.width - indent, hanging):
            self.line(" " * indent, (line, style))

    def spread(self, left: str, right: str, indent: int = 0, hanging: int = 0, style: str = "bold") -> None:
        """`right` stands at the right margin, on a line of its own if both do not fit."""
        *lines, last = self.wrapped(left, self.width - indent, hanging)
        for line in lines:
            self.line(" " * indent, (line, style))
        gap = self.width - indent - len(last) - len(self.fitted(right))
        if gap >= 2 or not right:
            self.line(" " * indent, (last, style), " " * gap, (right, "cyan"))
            return
        self.line(" " * indent, (last, style))
        for line in self.wrapped(right, self.width - indent - hanging):
            self.line((line.rjust(self.width), "cyan"))

    def table(
        self,
        rows: Iterable[Sequence[str | tuple[str, ...]]],
        headings: Sequence[str] = (),
        right: Collection[int] = (),
        bold: Collection[int] = (),
        indent: int = 2,
    ) -> None:
        """Columns in `right` are aligned right, and rows in `bold` stand out. The widest columns wrap.

        A cell is text, or several lines of it.
        """
        body = [
            [[*map(self.fitted, [cell] if isinstance(cell, str) else cell)] for cell in row]
            for row in [*([headings] if headings else []), *rows]
        ]
        columns = [[line for cell in column for line in cell] for column in zip(*body, strict=True)]
        widths = [max(map(len, column)) for column in columns]
        least = [min(max(len(w) for line in c for w in _glued(line).split() or [""]), 34) for c in columns]
        while sum(widths) + 2 * (len(widths) - 1) + indent > self.width and max(widths) > 8:
            roomy = [column for column, width in enumerate(widths) if width > max(least[column], 8)]
            widths[max(roomy or range(len(widths)), key=widths.__getitem__)] -= 1
        for index, row in enumerate(body, -bool(headings)):
            cells = [
                [part for line in cell for part in ([line] if len(line) <= width else self.wrapped(line, width))]
                for cell, width in zip(row, widths, strict=True)
            ]
            for depth in range(max(map(len, cells))):
                texts = [cell[depth] if depth < len(cell) else "" for cell in cells]
                padded = [t.rjust(widths[c]) if c in right else t.ljust(widths[c]) for c, t in enumerate(texts)]
                self.line(" " * indent, ("  ".join(padded).rstrip(), "bold" if index < 0 or index in bold else ""))
            if index < 0:
                self.line(" " * indent, ("  ".join(self.fitted("─") * width for width in widths), "dim"))
