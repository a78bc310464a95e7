"""Write a document as DOCX, with Word's own equations."""

import io
from datetime import UTC, datetime
from itertools import count

from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import parse_xml
from docx.shared import Mm
from docx.table import Table, _Cell
from docx.text.paragraph import Paragraph

from normtrace.rendering import document as d
from normtrace.rendering.formats import boxes, omml
from normtrace.rendering.formats import word_styles as styles
from normtrace.rendering.formats.columns import column_shares, content_text
from normtrace.rendering.formats.pdf import chart_png
from normtrace.rendering.formats.templates import printable
from normtrace.rendering.formats.typesetting import displayed, in_line
from normtrace.rendering.formats.word_styles import STEP_INDENT, TEXT_WIDTH, border, element, shading
from normtrace.wording import Language, message

_HEADING_LETTERS = 76  # A step's title and citation share a line if together they are no longer.
_LONGEST_PROPERTY = 255
_SHORT_TABLE = 12  # Rows that are kept on one page.
_PICTURE_WIDTH = Mm(150)


def write(document: d.Document) -> bytes:
    writer = _Writer(document.language)
    writer.title_block(document)
    for block in document.blocks:
        writer.block(block)
    writer.footer(document.footer)
    stream = io.BytesIO()
    writer.file.save(stream)
    return stream.getvalue()


class _Writer:
    def __init__(self, language: Language) -> None:
        self.file, self._language, self._figures = styles.blank_document(language), language, count(1)
        # python-docx searches all styles each time that one is named, which would take most of the time.
        self._style_ids = {style.name: style.style_id for style in self.file.styles}
        self._written: list[Paragraph] = []

    def title_block(self, document: d.Document) -> None:
        about = self.file.core_properties
        about.title, about.author, about.comments = printable(document.title)[:_LONGEST_PROPERTY], "normtrace", ""
        about.created = about.modified = datetime.now(UTC)
        if document.kind:
            self._paragraph("Subtitle", (document.kind.upper(),))
        self._paragraph("Title", (document.title,))
        if document.fields:
            rows = tuple(d.Row(d.cells(d.Span(label, "quiet"), value)) for label, value in document.fields)
            self._table(d.Table((), rows), 0, [("top", styles.INK, 12), ("bottom", styles.INK, 4)])

    def footer(self, text: str) -> None:
        paragraph = self.file.sections[0].footer.paragraphs[0]
        for words, name in ((f"{text}\t{self._words('sheet')} ", "PAGE"), (f" {self._words('of')} ", "NUMPAGES")):
            self._run(paragraph, words)
            paragraph._p.append(element("fldSimple", paragraph.add_run("1")._r, instr=name))

    def block(self, block: d.Block, indent: int = 0) -> None:
        match block:
            case d.Heading(text, level):
                self._paragraph(f"Heading {level}", (text,))
            case d.Paragraph(content, quiet):
                self._paragraph("Remark" if quiet else "Normal", content, indent)
            case d.Callout(content, tone):
                self._paragraph(tone.title(), content, indent + 2)
            case d.Equation(formula):
                for line in boxes.lines(displayed(formula, self._language), self._language):
                    self._paragraph("Equation", (), indent)._p.append(parse_xml(omml.display_math(line)))
            case d.Table():
                sides = ["top", "left", "bottom", "right", "insideH", "insideV"]
                ruled = sides if block.excerpt else ["top", "bottom", "insideH"]
                self._table(block, indent, [(side, styles.RULE, 4) for side in ruled])
            case d.WorkedStep():
                self._step(block)
            case d.Signatures(signers):
                self._signatures(signers)
            case _:
                self._chart(block)

    def _words(self, key: str, **values: object) -> str:
        return message(f"document.{key}", **values).say(self._language)

    def _paragraph(self, style: str, content: d.Content, indent: int = 0, cell: _Cell | None = None) -> Paragraph:
        paragraph = cell.paragraphs[0] if cell else self.file.add_paragraph()
        paragraph._p.style = self._style_ids[style]
        if indent:
            paragraph.paragraph_format.left_indent = Mm(indent)
        self._content(paragraph, content)
        self._written.append(paragraph)
        return paragraph

    def _run(self, paragraph: Paragraph, text: str, style: str | None = None) -> None:
        run = paragraph.add_run(printable(text))
        if style:
            run._r.style = self._style_ids[style]

    def _content(self, paragraph: Paragraph, content: d.Content, style: str | None = None) -> None:
        for part in content:
            match part:
                case str(text) | d.Cite(text) | d.Reference(text):
                    self._run(paragraph, text, style)
                case d.Span(text, look):
                    self._run(paragraph, text, look.title())
                case _:
                    for box in in_line(part, self._language):
                        if (words := boxes.as_text(box)) is None:
                            paragraph._p.append(parse_xml(omml.inline_math(box)))
                        else:
                            self._run(paragraph, words, style)

    def _step(self, step: d.WorkedStep) -> None:
        first = len(self._written)
        title = (step.title, *(part for flag in step.flags for part in ("  ", d.Span(flag, "flag"))))
        heading = self._paragraph("Heading 3", (f"{step.number}\t", *title))
        if len(content_text(title + step.cites, self._language)) <= _HEADING_LETTERS:
            self._content(heading, ("\t", *step.cites), "Clause")
        else:
            self._paragraph("Citation", step.cites, STEP_INDENT)
        for block in step.body:
            self.block(block, STEP_INDENT)
        self._keep_together(first)

    def _keep_together(self, first: int) -> None:
        for paragraph in self._written[first:-1]:
            paragraph.paragraph_format.keep_with_next = True

    def _grid(self, rows: int, shares: list[float], indent: int, borders: list[tuple[str, str, int]]) -> Table:
        table: Table = self.file.add_table(rows, len(shares))
        table.autofit = False
        widths = [Mm(share * (TEXT_WIDTH - indent)) for share in shares]
        for column, width in zip(table.columns, widths, strict=True):
            column.width = width
        layout = table._tbl.tblPr.xpath("w:tblLayout")[0]
        layout.addprevious(element("tblInd", w=Mm(indent).twips, type="dxa"))
        layout.addprevious(element("tblBorders", *(border(*side) for side in borders)))
        for row in table.rows:
            row._tr.get_or_add_trPr().append(element("cantSplit"))
            for cell, width in zip(row.cells, widths, strict=True):
                cell.width = width
        return table

    def _table(self, block: d.Table, indent: int, borders: list[tuple[str, str, int]]) -> None:
        first = len(self._written)
        if block.caption:
            self._paragraph("Table Title", block.caption, indent)
        rows = [d.Row(block.headings, total=not block.excerpt)] * bool(block.headings) + list(block.rows)
        table = self._grid(len(rows), column_shares(block, self._language), indent, borders)
        for index, (row, made) in enumerate(zip(rows, table.rows, strict=True)):
            is_heading = index == 0 and bool(block.headings)
            if is_heading:
                made._tr.get_or_add_trPr().append(element("tblHeader"))
            for column, (cell, place) in enumerate(zip(row.cells, made.cells, strict=True)):
                paragraph = self._paragraph("Excerpt Text" if block.excerpt else "Table Text", (), cell=place)
                self._content(paragraph, cell.content, "Strong" if row.total or cell.marked else None)
                if cell.under:
                    paragraph.add_run().add_break()
                    self._content(paragraph, cell.under, "Quiet")
                if block.excerpt or column in block.numeric:
                    paragraph.alignment = WD_ALIGN_PARAGRAPH.CENTER if block.excerpt else WD_ALIGN_PARAGRAPH.RIGHT
                if is_heading:
                    paragraph.paragraph_format.keep_with_next = True
                if cell.marked or is_heading:
                    place._tc.get_or_add_tcPr().append(shading(styles.MARKED if cell.marked else styles.SHADE))
        self._paragraph("After Table", ())
        if len(rows) <= _SHORT_TABLE:
            self._keep_together(first)

    def _signatures(self, signers: tuple[tuple[str, str], ...]) -> None:
        first = len(self._written)
        self._paragraph("Normal", ())
        table = self._grid(2 * len(signers), [0.16, 0.36, 0.03, 0.24, 0.03, 0.18], 0, [])
        for index, (role, name) in enumerate(signers):
            line, under = table.rows[2 * index].cells, table.rows[2 * index + 1].cells
            self._paragraph("Normal", (role,), cell=line[0])
            for column, text, label in ((1, name, "signer"), (3, "", "signature"), (5, "", "signed_on")):
                line[column]._tc.get_or_add_tcPr().append(element("tcBorders", border("bottom", styles.INK)))
                self._paragraph("Normal", (text,), cell=line[column]).alignment = WD_ALIGN_PARAGRAPH.CENTER
                self._paragraph("Caption", (d.Span(self._words(label), "quiet"),), cell=under[column])
        self._keep_together(first)

    def _chart(self, chart: d.Chart) -> None:
        paragraph = self._paragraph("Caption", ())
        paragraph.paragraph_format.keep_with_next = True
        picture = paragraph.add_run().add_picture(io.BytesIO(chart_png(chart, self._language)), _PICTURE_WIDTH)
        picture._inline.docPr.set("descr", printable(chart.caption))
        self._paragraph("Caption", (self._words("figure", number=next(self._figures), caption=chart.caption),))
