"""Where each page of a book lies, whatever an author has called an edition or a clause."""

import hashlib
import re
from collections.abc import Sequence
from urllib.parse import quote

from normtrace.editions.model import Citation, Rulebook
from normtrace.rendering.book.clauses import Links

_LONGEST = 40


def _file_name(prefix: str, key: str) -> str:
    """Safe and distinct also where letter case is ignored. The prefix keeps off Windows' reserved names."""
    plain = ".".join(filter(None, re.sub(r"[^a-z0-9.-]+", "-", key.lower())[:_LONGEST].strip("-").split(".")))
    digest = "" if plain == key else "_" + hashlib.sha256(key.encode(errors="surrogatepass")).hexdigest()[:12]
    return f"{prefix}-{plain}{digest}"


def edition_page(edition: str) -> str:
    return f"{_file_name('edition', edition)}/index.html"


def names_page(edition: str) -> str:
    return f"{_file_name('edition', edition)}/names.html"


def clause_page(citation: Citation) -> str:
    return f"{_file_name('edition', citation.edition)}/{_file_name('clause', citation.clause)}.html"


def name_address(rulebook: Rulebook, name: str) -> str:
    """A name with a rule stands in that rule's clause, and any other in the index of names."""
    rule = rulebook.rules.get(name)
    return f"{clause_page(rule.citation) if rule else names_page(rulebook.header.id)}#name-{quote(name)}"


def links_among(library: Sequence[Rulebook]) -> Links:
    """For a page in an edition's folder. A borrowed rule may cite an edition that the book has not."""
    pages = {(c.citation.edition, c.citation.clause): c.citation for book in library for c in book.own_clauses}

    def cited(citation: Citation) -> str | None:
        return f"../{clause_page(citation)}" if (citation.edition, citation.clause) in pages else None

    return Links(cited, lambda rulebook, name: f"../{name_address(rulebook, name)}")
