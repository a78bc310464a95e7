"""Write a document as one Markdown file, with formulas in LaTeX and pictures embedded."""

import base64
import html
import re
from collections.abc import Iterator
from itertools import count

from normtrace.rendering import document as d
from normtrace.rendering.formats import boxes
from normtrace.rendering.formats.drawing import chart_svg
from normtrace.rendering.formats.latex import latex
from normtrace.rendering.formats.templates import printable
from normtrace.rendering.formats.typesetting import displayed, in_line
from normtrace.wording import Language, message

_MARKUP = re.compile(r"[\\`*\[\]|$#~^]|(?<![^\W_])_|_(?![^\W_])|:(?=//)|(?<=www)\.|@")
_TAG_OR_ENTITY = re.compile(r"<(?! )|&(?=[#\w])")
_OPENS_A_BLOCK = re.compile(r"^(\d*)([.)](?= |$)|(?<!\d)[-+>=])")
_BLANK = "\\_" * 14


def write(document: d.Document) -> bytes:
    writer = _Writer(document.language)
    parts = [f"# {_text(document.title)}", writer.paragraph((document.kind,))]
    parts.append("\n".join(f"- {_strong(_text(label) + ':')} {_text(value)}" for label, value in document.fields))
    parts += [part for block in document.blocks for part in writer.block(block)]
    parts += ["---", writer.paragraph((document.footer,))] if document.footer else []
    return printable("\n\n".join(filter(None, parts)) + "\n").encode()


def _text(text: str) -> str:
    escaped = _MARKUP.sub(r"\\\g<0>", re.sub(r"[\r\n\t]+", " ", text))
    return _TAG_OR_ENTITY.sub(lambda found: html.escape(found.group()), escaped)


def _strong(text: str) -> str:
    return f"**{text.strip()}**" if text.strip() else text


class _Writer:
    def __init__(self, language: Language) -> None:
        self._language, self._figures = language, count(1)

    def paragraph(self, content: d.Content) -> str:
        return _OPENS_A_BLOCK.sub(r"\1\\\2", self._content(content).strip())

    def block(self, block: d.Block) -> Iterator[str]:
        match block:
            case d.Heading(text, level):
                yield f"{'#' * (level + 1)} {_text(text)}"
            case d.Paragraph(content):
                yield self.paragraph(content)
            case d.Callout(content):
                yield f"> {self.paragraph(content)}"
            case d.Equation(formula):
                for line in boxes.lines(displayed(formula, self._language), self._language):
                    # The braces keep a line that opens with a sign from being read as a list.
                    yield f"$$\n{'{} ' * (latex(line)[0] in '+-=')}{latex(line)}\n$$"
            case d.Table():
                yield self.paragraph(block.caption)
                yield self._table(block)
            case d.WorkedStep():
                yield f"### {_text(block.number)} {_text(block.title)}"
                flags: list[d.Content] = [(d.Span(flag, "flag"),) for flag in block.flags]
                yield self.paragraph(d.joined([block.cites, *flags], " · "))
                yield from (part for inner in block.body for part in self.block(inner))
            case d.Signatures(signers):
                blanks = ", ".join(f"{self._words(key)} {_BLANK}" for key in ("signature", "signed_on"))
                yield from (f"{_text(role)}: {_text(name) or _BLANK}, {blanks}" for role, name in signers)
            case _:
                picture = base64.b64encode(chart_svg(block, self._language).encode()).decode()
                caption = self._words("figure", number=next(self._figures), caption=block.caption)
                yield f'<img alt="{html.escape(" ".join(caption.split()))}" src="data:image/svg+xml;base64,{picture}">'
                yield _text(caption)

    def _words(self, key: str, **values: object) -> str:
        return message(f"document.{key}", **values).say(self._language)

    def _content(self, content: d.Content) -> str:
        return "".join(map(self._inline, content))

    def _inline(self, part: d.Inline) -> str:
        match part:
            case d.Span(text, "strong" | "flag"):
                return _strong(_text(text))
            case d.Span(text, "code") if re.fullmatch(r"[\w.\[\]-]+", text):
                return f"`{text}`"
            case str(text) | d.Span(text) | d.Cite(text) | d.Reference(text):
                return _text(text)
        run = in_line(part, self._language)
        written = (f"${latex((box,))}$" if (words := boxes.as_text(box)) is None else _text(words) for box in run)
        return "".join(written).replace("\u00a0", " ")

    def _table(self, table: d.Table) -> str:
        def line(cells: tuple[d.Cell, ...], total: bool = False) -> str:
            texts = [(self._content(cell.content), total or cell.marked) for cell in cells]
            firsts = (_strong(text) if strong else text for text, strong in texts)
            unders = (f"<br>{self._content(cell.under)}" if cell.under else "" for cell in cells)
            return "| " + " | ".join(first + under for first, under in zip(firsts, unders, strict=True)) + " |"

        headings = table.headings or tuple(d.cell() for _ in table.rows[0].cells)
        rules = (":-:" if table.excerpt else "--:" if i in table.numeric else "---" for i in range(len(headings)))
        rows = (line(row.cells, row.total) for row in table.rows)
        return "\n".join([line(headings), f"| {' | '.join(rules)} |", *rows])
