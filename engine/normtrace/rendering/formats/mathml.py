"""Write a formula's boxes as MathML."""

from collections.abc import Callable
from dataclasses import dataclass

from markupsafe import Markup, escape

from normtrace.evaluation.steps import Step
from normtrace.rendering.formats import boxes as b

Linker = Callable[[Step | None, Markup], Markup]

# Browsers do not break MathML, so a formula is many elements, and each sign states its own spacing.
_SPACING = {"operator": "0.22em", "relation": "0.28em", "sign": "0"}


def _element(tag: str, *children: str, attributes: str = "") -> Markup:
    return Markup(f"<{tag}{attributes}>{Markup().join(children)}</{tag}>")


@dataclass(frozen=True, slots=True)
class MathML:
    """`link` wraps a symbol in a link to its step, if the page shows that step."""

    link: Linker

    def display(self, boxes: b.Boxes) -> Markup:
        """Each side of a relation is kept on one line if it fits, and otherwise wraps between its terms."""
        sides = ([self._math(piece) for piece in b.pieces(side)] for side in b.pieces(boxes, ["relation"]))
        return Markup("<wbr>").join(_element("span", Markup("<wbr>").join(side)) for side in sides)

    def inline(self, boxes: b.Boxes) -> Markup:
        return Markup().join(map(self._in_text, boxes))

    def _in_text(self, box: b.Box) -> Markup:
        if isinstance(box, b.Subscripted):
            return self.link(box.step, _element("math", self._symbol(box)))
        if isinstance(box, b.Atom) and (text := b.as_text(box)) is not None:
            return self.link(box.step, escape(text))
        return _element("math", self._box(box))

    def _math(self, boxes: b.Boxes) -> Markup:
        return _element("math", *map(self._box, boxes), attributes=' displaystyle="true"')

    def _row(self, boxes: b.Boxes) -> Markup:
        return _element("mrow", *map(self._box, boxes))

    def _symbol(self, box: b.Subscripted) -> Markup:
        return _element("msub", self._row(box.base), self._row(box.subscript)) if box.subscript else self._row(box.base)

    def _linked(self, step: Step | None, symbol: Markup) -> Markup:
        """MathML has no links of its own, but an identifier may hold an HTML one."""
        alone = _element("math", symbol)
        linked = self.link(step, alone)
        return symbol if linked == alone else _element("mi", linked, attributes=' mathvariant="normal"')

    def _box(self, box: b.Box) -> Markup:
        match box:
            case b.Atom("letters", text):
                return Markup().join(_element("mi", letter) for letter in text)
            case b.Atom("number", text):
                return _element("mn", text)
            case b.Atom("words", text, step):
                return self._linked(step, _element("mtext", text))
            case b.Atom("space"):
                return Markup('<mspace width="0.3em"></mspace>')
            case b.Atom(kind, text):
                space = _SPACING[kind]
                return _element("mo", text, attributes=f' stretchy="false" lspace="{space}" rspace="{space}"')
            case b.Subscripted():
                return self._linked(box.step, self._symbol(box))
            case b.Power(base, exponent):
                return _element("msup", self._row(base), self._row(exponent))
            case b.Stacked(above, below):
                return _element("mfrac", self._row(above), self._row(below))
            case b.Root(inside):
                return _element("msqrt", self._row(inside))
            case b.Fenced(opening, inside, closing):
                return _element("mrow", _element("mo", opening), self._row(inside), _element("mo", closing))
            case b.Cases(rows, closed):
                table = (_element("mtr", *(_element("mtd", self._row(cell)) for cell in row)) for row in rows)
                body = _element("mtable", *table, attributes=' displaystyle="true"')
                return _element("mrow", _element("mo", "{"), body, _element("mo", "}") if closed else "")
