"""One clause as a piece of HTML, with links that the caller chooses."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass

from markupsafe import Markup

from normtrace.analysis import lookups
from normtrace.editions.folders import is_shipped
from normtrace.editions.model import Clause, Header, Rulebook
from normtrace.rendering import document as d
from normtrace.rendering.book.entries import Entries, is_in
from normtrace.rendering.book.examples import example_blocks
from normtrace.rendering.formats.html import CitationLink, blocks_html, content_html
from normtrace.rendering.formats.templates import rendered
from normtrace.rendering.formulas.notation import Style, symbol_of
from normtrace.rendering.listings import status_text

NameLink = Callable[[Rulebook, str], str | None]


@dataclass(frozen=True, slots=True)
class Links:
    """The address of a citation, and of a name in an edition. Where there is none, the text stays plain."""

    citation: CitationLink = lambda citation: None
    name: NameLink = lambda rulebook, name: None


@dataclass(frozen=True, slots=True)
class Pen:
    """What the templates call to write words, blocks and links."""

    style: Style
    links: Links

    def words(self, key: str, /, **values: object) -> str:
        return self.style.words(key, **values)

    def blocks(self, blocks: Iterable[d.Block]) -> Markup:
        return blocks_html(blocks, self.style.language, self.links.citation)

    def content(self, content: d.Content) -> Markup:
        return content_html(content, self.style.language, self.links.citation)

    def symbol(self, rulebook: Rulebook, name: str) -> Markup:
        declared = rulebook.names[name]
        return self.content((symbol_of(declared, self.style),) if declared.symbol else ())

    def title(self, rulebook: Rulebook, name: str) -> str:
        """Empty for a name that has none, since the name is printed beside it."""
        title = self.style.say(rulebook.names[name].title)
        return "" if title == name else title


def clause_html(
    rulebook: Rulebook, clause: Clause, style: Style, links: Links | None = None, library: Sequence[Rulebook] = ()
) -> Markup:
    """The clause as `rulebook` has it, for a page with report.css and book/clause.css. A name's id is `name-NAME`.

    `library` are the editions in which to look for the same names, and for overlays that change the clause.
    """
    entries = Entries(rulebook, library, style)
    header = next(header for header in rulebook.chain if header.id == clause.citation.edition)
    citing = [
        rule.name
        for rule in rulebook.rules.values()
        if any(is_in(citation, clause) for case in rule.cases for citation in case.citations[1:])
    ]
    return Markup(
        rendered(
            "book/clause.html.j2",
            pen=Pen(style, links or Links()),
            rulebook=rulebook,
            clause=clause,
            status=status_text(clause, style),
            notices=[*provenance([header], style), *_cancellations(entries, clause)],
            entries=entries.of_clause(clause),
            citing=citing,
            # A base's examples are about the base: an overlay may give other values.
            examples=example_blocks(rulebook, clause, style) if header is rulebook.header else [],
        )
    )


def provenance(headers: Sequence[Header], style: Style) -> list[d.Block]:
    """What a reader must know before trusting any page of these editions."""
    second_hand = (d.Callout((style.say(header.restored),)) for header in headers if header.restored)
    return [*transcription(headers, style), *second_hand]


def transcription(headers: Sequence[Header], style: Style) -> list[d.Block]:
    return (
        [d.Callout((style.words("book.transcribed"),))] if any(is_shipped(header.folder) for header in headers) else []
    )


def _cancellations(entries: Entries, clause: Clause) -> Iterator[d.Block]:
    for other in entries.rulebook.clauses:
        if other.cancelled_by and is_in(other.cancelled_by, clause):
            yield d.Callout(entries.sentence("book.cancels", other.citation), "note")
    place = clause.citation.edition, clause.citation.clause
    seen = (lookups.clause_at(rulebook, *place) for rulebook in (entries.rulebook, *entries.library))
    for by in dict.fromkeys(same.cancelled_by for same in seen if same and same.cancelled_by):
        yield d.Callout(entries.sentence("book.cancelled_by", by), "fault" if by == clause.cancelled_by else "note")
