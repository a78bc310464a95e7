"""Write a formula's boxes as Office Math, which Word edits as its own equations."""

from xml.sax.saxutils import escape

from normtrace.rendering.formats import boxes as b
from normtrace.rendering.formats.templates import printable
from normtrace.rendering.formats.word_styles import FONT

_NAMESPACES = (
    'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" '
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
)
_NOTHING = b.Atom("words", "\u200b")


def inline_math(box: b.Box) -> str:
    return f"<m:oMath {_NAMESPACES}>{_box(box)}</m:oMath>"


def display_math(line: b.Boxes) -> str:
    flush_left = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
    return f"<m:oMathPara {_NAMESPACES}>{flush_left}<m:oMath>{_row(line)}</m:oMath></m:oMathPara>"


def _row(boxes: b.Boxes) -> str:
    """LibreOffice shows an error mark for a sign with nothing beside it, as at a line's break."""

    def beside(ends: b.Boxes) -> b.Boxes:
        dangles = all(isinstance(box, b.Atom) and box.kind in ("operator", "relation") for box in ends)
        return (_NOTHING,) if dangles else ()

    return "".join(map(_box, beside(boxes[:1]) + boxes + beside(boxes[-1:])))


def _part(tag: str, boxes: b.Boxes) -> str:
    return f"<m:{tag}>{_row(boxes)}</m:{tag}>"


def _fenced(opening: str, inside: str, closing: str) -> str:
    return f'<m:d><m:dPr><m:begChr m:val="{opening}"/><m:endChr m:val="{closing}"/></m:dPr><m:e>{inside}</m:e></m:d>'


def _run(atom: b.Atom) -> str:
    is_text = atom.kind in ("words", "sign", "space")
    font = FONT if is_text else "Cambria Math"
    look = f'{"<m:rPr><m:nor/></m:rPr>" * is_text}<w:rPr><w:rFonts w:ascii="{font}" w:hAnsi="{font}"/></w:rPr>'
    return f'<m:r>{look}<m:t xml:space="preserve">{escape(printable(atom.text))}</m:t></m:r>'


def _box(box: b.Box) -> str:
    match box:
        case b.Atom():
            return _run(box)
        case b.Subscripted(base, subscript):
            return f"<m:sSub>{_part('e', base)}{_part('sub', subscript)}</m:sSub>" if subscript else _row(base)
        case b.Power(base, exponent):
            return f"<m:sSup>{_part('e', base)}{_part('sup', exponent)}</m:sSup>"
        case b.Stacked(above, below):
            return f"<m:f>{_part('num', above)}{_part('den', below)}</m:f>"
        case b.Root(inside):
            return f'<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>{_part("e", inside)}</m:rad>'
        case b.Fenced(opening, inside, closing):
            return _fenced(opening, _row(inside), closing)
        case b.Cases(rows, closed):
            columns = f'<m:mcPr><m:count m:val="{len(rows[0])}"/><m:mcJc m:val="left"/></m:mcPr>'
            body = "".join(f"<m:mr>{''.join(_part('e', cell) for cell in row)}</m:mr>" for row in rows)
            return _fenced("{", f"<m:m><m:mPr><m:mcs><m:mc>{columns}</m:mc></m:mcs></m:mPr>{body}</m:m>", "}" * closed)
