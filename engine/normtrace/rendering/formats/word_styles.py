"""A blank Word document with the report's page and named styles, so that a reader can restyle it as a whole."""

import docx
from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.oxml.xmlchemy import BaseOxmlElement
from docx.shared import Mm, Pt, RGBColor
from docx.styles.style import CharacterStyle, ParagraphStyle

from normtrace.wording import Language

FONT = "Times New Roman"
TEXT_WIDTH, STEP_INDENT = 170, 9  # mm
INK, QUIET, RULE, ACCENT, SHADE, MARKED = "000000", "565E68", "C9CED4", "1D4E89", "F1F3F5", "FFEEB0"
_TONES = {"note": (ACCENT, SHADE), "warning": ("8A4B00", "FFF6E2"), "fault": ("A01C1C", "FDEEEE")}

# Size, colour, boldness, and the space before and after, in points.
_PARAGRAPHS = {
    "Normal": (11, INK, False, 0, 3),
    "Title": (19, INK, True, 0, 8),
    "Subtitle": (9.5, QUIET, False, 0, 2),
    "Heading 1": (13.5, INK, True, 16, 5),
    "Heading 2": (11.5, INK, True, 10, 4),
    "Heading 3": (11, INK, True, 8, 3),
    "Caption": (10, INK, False, 2, 10),
    "Footer": (8.5, QUIET, False, 0, 0),
    "Citation": (9.5, ACCENT, False, 0, 2),
    "Equation": (11, INK, False, 2, 3),
    "Remark": (10, QUIET, False, 2, 3),
    "Table Title": (9.5, QUIET, False, 3, 2),
    "Table Text": (10, INK, False, 2, 2),
    "Excerpt Text": (9, INK, False, 1, 1),
    "After Table": (3, INK, False, 0, 0),
} | {tone.title(): (10, INK, False, 4, 4) for tone in _TONES}
_CHARACTERS = {
    "Quiet": (None, QUIET, False),
    "Code": (7.5, QUIET, False),
    "Flag": (9, _TONES["warning"][0], True),
    "Clause": (9.5, ACCENT, False),
}


def element(tag: str, *children: BaseOxmlElement, **attributes: object) -> BaseOxmlElement:
    made = OxmlElement(f"w:{tag}", {qn(f"w:{key}"): str(value) for key, value in attributes.items()})
    made.extend(children)
    return made


def shading(colour: str) -> BaseOxmlElement:
    return element("shd", val="clear", color="auto", fill=colour)


def border(side: str, colour: str = RULE, eighths: int = 4, space: int = 0) -> BaseOxmlElement:
    return element(side, val="single", sz=eighths, space=space, color=colour)


def blank_document(language: Language) -> Document:
    document = docx.Document()
    page = document.sections[0]
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.left_margin, page.right_margin, page.top_margin, page.bottom_margin = Mm(25), Mm(15), Mm(18), Mm(20)
    for mark in document.styles.element.xpath("w:docDefaults//w:lang"):
        mark.set(qn("w:val"), {"ru": "ru-RU", "en": "en-GB"}[language])
    # Without this, Word opens the file in its compatibility mode.
    for compatibility in document.settings.element.xpath("w:compat/w:compatSetting[@w:name='compatibilityMode']"):
        compatibility.set(qn("w:val"), "15")
    for name, (size, colour, bold, before, after) in _PARAGRAPHS.items():
        style = _style(document, name, WD_STYLE_TYPE.PARAGRAPH, size, colour, bold)
        assert isinstance(style, ParagraphStyle)
        _frame(style, name)
        style.paragraph_format.space_before, style.paragraph_format.space_after = Pt(before), Pt(after)
        style.paragraph_format.line_spacing = 1
    for name, look in _CHARACTERS.items():
        _style(document, name, WD_STYLE_TYPE.CHARACTER, *look)
    document.styles["Code"].font.name = "Consolas"
    document.styles["Flag"].element.rPr.append(shading(_TONES["warning"][1]))
    return document


def _style(
    document: Document, name: str, kind: WD_STYLE_TYPE, size: float | None, colour: str, bold: bool
) -> CharacterStyle:
    """A built-in style loses the look that the template gave it."""
    style = document.styles[name] if name in document.styles else document.styles.add_style(name, kind)
    assert isinstance(style, CharacterStyle)
    for old in style.element.xpath("w:rPr | w:pPr/w:pBdr | w:pPr/w:tabs | w:pPr/w:contextualSpacing | w:link"):
        old.getparent().remove(old)
    style.font.name, style.font.size, style.font.bold = FONT, Pt(size) if size else None, bold
    style.font.color.rgb = RGBColor.from_string(colour)
    return style


def _frame(style: ParagraphStyle, name: str) -> None:
    """Borders, shading, tabs and alignment."""
    look = style.paragraph_format
    if name.lower() in _TONES:
        ink, paper = _TONES[name.lower()]
        style.element.get_or_add_pPr().extend([element("pBdr", border("left", ink, 18, 4)), shading(paper)])
    if name in ("Heading 3", "Footer"):
        later = style.element.get_or_add_pPr().xpath("w:spacing")
        style.element.pPr.insert(
            style.element.pPr.index(later[0]) if later else 0, element("pBdr", border("top", space=4))
        )
        look.tab_stops.add_tab_stop(Mm(TEXT_WIDTH), WD_TAB_ALIGNMENT.RIGHT)
    if name == "Heading 3":
        look.left_indent, look.first_line_indent = Mm(STEP_INDENT), Mm(-STEP_INDENT)
        look.tab_stops.add_tab_stop(Mm(STEP_INDENT))
    if name in ("Citation", "Table Title"):
        look.keep_with_next = True
    look.alignment = {"Caption": WD_ALIGN_PARAGRAPH.CENTER, "Citation": WD_ALIGN_PARAGRAPH.RIGHT}.get(name)
