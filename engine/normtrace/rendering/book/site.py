"""Editions as a static site, which needs no server and no network."""

import json
from collections.abc import Iterable, Iterator, Sequence

from normtrace.analysis import lookups
from normtrace.editions.ledger import STATUSES
from normtrace.editions.loader import load_rulebook
from normtrace.editions.model import Rulebook
from normtrace.errors import refusal
from normtrace.rendering.book import addresses, contents
from normtrace.rendering.book.clauses import Links, Pen, clause_html, provenance, transcription
from normtrace.rendering.book.entries import Entries
from normtrace.rendering.calc.report import versions_table
from normtrace.rendering.formats.templates import rendered
from normtrace.rendering.formulas.notation import Style
from normtrace.rendering.listings import edition_facts
from normtrace.wording import message

FRONT_PAGE = "index.html"


def with_bases(rulebooks: Iterable[Rulebook]) -> list[Rulebook]:
    """Each edition once, after its bases."""
    library: dict[str, Rulebook] = {}
    for rulebook in rulebooks:
        for header in reversed(rulebook.chain):
            if header.id not in library:
                library[header.id] = rulebook if header is rulebook.header else load_rulebook(header.folder)
            elif (first := library[header.id].header.folder).resolve() != header.folder.resolve():
                words = message("book.same_id", first=str(first), second=str(header.folder), name=header.id)
                raise refusal("duplicate", words, hint=message("book.same_id_hint"))
    return list(library.values())


def book_files(library: Sequence[Rulebook], style: Style) -> dict[str, str]:
    """The text of each file by its path. `library` holds the bases of its overlays, as `with_bases` gives it."""
    index = json.dumps(list(contents.search_index(library, style)), ensure_ascii=False, separators=(",", ":"))
    shared = {"pen": Pen(style, Links()), "library": library, "addresses": addresses, "root": ""}
    files = {
        FRONT_PAGE: rendered(
            "book/front.html.j2",
            **shared,
            notices=transcription([book.header for book in library], style),
            statuses=STATUSES,
            rows=[(book, edition_facts(book, style), lookups.coverage(book)) for book in library],
            versions=versions_table(library, style),
        ),
        "search.html": rendered("book/search.html.j2", **shared),
        "book.css": rendered("book/book.css"),
        "search.js": rendered("book/search.js"),
        # A script, since a page opened from a file may not fetch another file.
        "search-index.js": f"const SEARCH_INDEX = {index};\n",
    }
    pen = Pen(style, addresses.links_among(library))
    for rulebook in library:
        files.update(_edition_files(rulebook, library, pen))
    return files


def _edition_files(rulebook: Rulebook, library: Sequence[Rulebook], pen: Pen) -> Iterator[tuple[str, str]]:
    style, edition, clauses = pen.style, rulebook.header.id, rulebook.own_clauses

    def page(template: str, **values: object) -> str:
        return rendered(f"book/{template}", pen=pen, rulebook=rulebook, addresses=addresses, root="../", **values)

    notices = provenance(rulebook.chain, style)
    contents_page = page(
        "edition.html.j2",
        notices=notices,
        facts=edition_facts(rulebook, style),
        overlays=[other.header for other in library if any(base.id == edition for base in other.chain[1:])],
        changes=contents.changes_table(rulebook, style),
        clauses=contents.clauses_table(rulebook, style),
    )
    yield addresses.edition_page(edition), contents_page
    entries = map(Entries(rulebook, library, style).of_name, contents.names_without_rule(rulebook))
    names_page = page("names.html.j2", notices=notices, topics=contents.topics(rulebook), entries=list(entries))
    yield addresses.names_page(edition), names_page
    for before, clause, after in zip([None, *clauses], clauses, [*clauses[1:], None], strict=False):
        body = clause_html(rulebook, clause, style, pen.links, library)
        text = page("clause_page.html.j2", clause=clause, body=body, before=before, after=after)
        yield addresses.clause_page(clause.citation), text
