"""A document's blocks on the terminal. Charts are left out: what they draw stands in a table too."""

from collections.abc import Iterable

from normtrace.rendering.document import Block, Callout, Cell, Document, Heading, Paragraph, Table
from normtrace.rendering.formats.columns import content_text
from normtrace.rendering.terminal.screen import Screen
from normtrace.wording import Language


def _print_blocks(screen: Screen, blocks: Iterable[Block], language: Language) -> None:
    for block in blocks:
        match block:
            case Heading(text, 1):
                screen.heading(text)
            case Heading(text):
                screen.line()
                screen.paragraph(text, style="bold", hanging=2)
            case Paragraph(content, quiet):
                screen.paragraph(content_text(content, language), 2, "dim" if quiet else "", 2)
            case Callout(content, tone):
                screen.paragraph(f"! {content_text(content, language)}", 2, "red" if tone == "fault" else "yellow", 2)
            case Table():
                _print_table(screen, block, language)


def _lines(cell: Cell, language: Language) -> tuple[str, ...]:
    return tuple(content_text(line, language) for line in (cell.content, *filter(None, [cell.under])))


def _print_table(screen: Screen, table: Table, language: Language) -> None:
    if table.caption:
        screen.paragraph(content_text(table.caption, language), 2)
    rows = [[_lines(cell, language) for cell in row.cells] for row in table.rows]
    bold = {index for index, row in enumerate(table.rows) if row.total or any(cell.marked for cell in row.cells)}
    screen.table(rows, [content_text(cell.content, language) for cell in table.headings], table.numeric, bold)


def print_document(screen: Screen, document: Document) -> None:
    screen.paragraph(document.title, style="bold")
    for name, text in document.fields:
        screen.paragraph(f"{name}: {text}", 2, "dim", 2)
    _print_blocks(screen, document.blocks, document.language)
