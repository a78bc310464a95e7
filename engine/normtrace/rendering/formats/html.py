"""Write a document as one HTML file that needs nothing else, or as a fragment for another page."""

from collections.abc import Callable, Iterable, Iterator
from itertools import count

from markupsafe import Markup, escape

from normtrace.editions.model import Citation
from normtrace.evaluation.steps import Step
from normtrace.language.syntax import Node
from normtrace.rendering import document as d
from normtrace.rendering.formats.drawing import chart_svg
from normtrace.rendering.formats.mathml import MathML
from normtrace.rendering.formats.templates import rendered
from normtrace.rendering.formats.typesetting import displayed, in_line
from normtrace.wording import Language, message

CitationLink = Callable[[Citation], str | None]


def write(document: d.Document) -> bytes:
    page = _Page(document.blocks, document.language, None, "")
    return rendered("report.html.j2", document=document, page=page).encode()


def document_html(document: d.Document, link: CitationLink | None = None, prefix: str = "") -> Markup:
    """The document with its title block, for a page that has report.css and, to fold all steps, report.js.

    `link` gives a citation's address, if it has one. `prefix` keeps the ids of two fragments on a page apart.
    """
    page = _Page(document.blocks, document.language, link, prefix)
    return Markup(rendered("document.html.j2", document=document, page=page))


def blocks_html(
    blocks: Iterable[d.Block], language: Language, link: CitationLink | None = None, prefix: str = ""
) -> Markup:
    """Blocks alone, to stand within an element of the class `report`."""
    blocks = tuple(blocks)
    return Markup(rendered("blocks.html.j2", blocks=blocks, page=_Page(blocks, language, link, prefix)))


def content_html(content: d.Content, language: Language, link: CitationLink | None = None) -> Markup:
    """A line's worth of text, formulas and citations."""
    return _Page((), language, link, "").content(content)


def _places(blocks: Iterable[d.Block]) -> Iterator[tuple[d.WorkedStep | d.Row, tuple[Step, ...]]]:
    for block in blocks:
        if isinstance(block, d.WorkedStep):
            yield block, (block.step,) if block.step else ()
            yield from _places(block.body)
        elif isinstance(block, d.Table):
            yield from ((row, row.steps) for row in block.rows if row.steps)


class _Page:
    """What the templates call to write the parts of one document."""

    def __init__(self, blocks: tuple[d.Block, ...], language: Language, link: CitationLink | None, prefix: str) -> None:
        self._language, self._link, self._mathml = language, link, MathML(self._linked)
        self._ids: dict[int, str] = {}
        self._targets: dict[Step, str] = {}
        self._figures = count(1)
        steps, rows = count(1), count(1)
        for place, shown in _places(blocks):
            name = f"{prefix}step-{next(steps)}" if isinstance(place, d.WorkedStep) else f"{prefix}input-{next(rows)}"
            self._ids[id(place)] = name
            self._targets |= {step: name for step in shown if step not in self._targets}

    @staticmethod
    def kind(block: d.Block) -> str:
        return type(block).__name__

    def id_of(self, place: d.WorkedStep | d.Row) -> str | None:
        return self._ids.get(id(place))

    def words(self, key: str, **values: object) -> str:
        return message(f"document.{key}", **values).say(self._language)

    def content(self, content: d.Content) -> Markup:
        return Markup().join(map(self._inline, content))

    def equation(self, formula: Node) -> Markup:
        return self._mathml.display(displayed(formula, self._language))

    def chart(self, chart: d.Chart) -> Markup:
        return Markup(chart_svg(chart, self._language))

    def caption(self, chart: d.Chart) -> str:
        return self.words("figure", number=next(self._figures), caption=chart.caption)

    def _linked(self, step: Step | None, shown: Markup) -> Markup:
        if step not in self._targets:
            return shown
        title = step.declared.title.say(self._language)
        return Markup('<a class="symbol" href="#{}" title="{}">{}</a>').format(self._targets[step], title, shown)

    def _inline(self, part: d.Inline) -> Markup:
        match part:
            case str():
                return escape(part)
            case d.Span(text, look):
                return Markup('<span class="{}">{}</span>').format(look, text)
            case d.Cite(text, citation):
                address = self._link(citation) if self._link else None
                return Markup('<a href="{}">{}</a>').format(address, text) if address else escape(text)
            case d.Reference(text, step):
                return self._linked(step, escape(text))
        return self._mathml.inline(in_line(part, self._language))
