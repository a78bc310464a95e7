"""Write a formula's boxes in the part of LaTeX that Markdown viewers typeset."""

import re

from normtrace.rendering.formats import boxes as b

_SIGNS = {
    "−": "-",
    "·": r"\cdot",
    "≤": r"\le",
    "≥": r"\ge",
    "≠": r"\ne",
    "<": r"\lt",
    ">": r"\gt",
    "∈": r"\in",
    "∉": r"\notin",
    "{": r"\lbrace",
    "}": r"\rbrace",
    "|": r"\vert",
    "^": r"\wedge",
}
# Viewers disagree on escapes within \text, and Markdown reads some of them first. Full-width forms are inert in all.
_INERT = {ord(sign): ord(sign) + 0xFEE0 for sign in "\\{}$%#&_^~<>`|[]"} | {ord("*"): "∗", 0xA0: " "}


def latex(boxes: b.Boxes) -> str:
    return " ".join(map(_box, boxes))


def _text(words: str) -> str:
    if re.fullmatch(r"\[[\w/·°%]+\]", words):
        return rf"\lbrack {_text(words[1:-1])} \rbrack"
    return rf"\text{{{words.translate(_INERT)}}}"


def _box(box: b.Box) -> str:
    match box:
        case b.Atom("words" | "space", text):
            return _text(text)
        case b.Atom("number", text):
            # As a mathematical sign, a decimal comma would have a space after it.
            return re.sub(r"\d+,\d+", r"\\text{\g<0>}", text).replace("−", "-")
        case b.Atom(_, text):
            return _SIGNS.get(text, text)
        case b.Subscripted(base, subscript):
            return f"{latex(base)}_{{{latex(subscript)}}}" if subscript else latex(base)
        case b.Power(base, exponent):
            return f"{{{latex(base)}}}^{{{latex(exponent)}}}"
        case b.Stacked(above, below):
            return rf"\frac{{{latex(above)}}}{{{latex(below)}}}"
        case b.Root(inside):
            return rf"\sqrt{{{latex(inside)}}}"
        case b.Fenced(opening, inside, closing):
            return rf"\left{_SIGNS.get(opening, opening)} {latex(inside)} \right{_SIGNS.get(closing, closing)}"
        case b.Cases(rows, closed):
            body = r" \cr ".join(" & ".join(map(latex, row)) for row in rows)
            closing = r"\rbrace" if closed else "."
            return rf"\left\lbrace \begin{{array}}{{{'l' * len(rows[0])}}} {body} \end{{array}} \right{closing}"
