"""Share a page's width among a table's columns, for the formats that have fixed pages."""

from normtrace.language.syntax import Node
from normtrace.rendering.document import Content, Table
from normtrace.rendering.plain import formula_text
from normtrace.wording import Language

_PAGE, _EXCERPT_PAGE = 92, 94  # In letters of a table's type.
_PADDING, _LONGEST_WORD = 3, 30


def content_text(content: Content, language: Language) -> str:
    texts = (formula_text(p, language) if isinstance(p, Node) else p if isinstance(p, str) else p.text for p in content)
    return "".join(texts)


def column_shares(table: Table, language: Language) -> list[float]:
    """They add up to 1, or to less for an excerpt that needs less. Short columns do not wrap."""
    rows = [row for row in (table.headings, *(row.cells for row in table.rows)) if row]
    columns = [[content_text(cell.content, language) for cell in column] for column in zip(*rows, strict=True)]
    words = [max((len(word) for text in column for word in text.split()), default=1) for column in columns]
    least = [min(word, _LONGEST_WORD) * 1.15 + _PADDING for word in words]
    most = [max(low, max(map(len, column)) * 1.1 + _PADDING) for low, column in zip(least, columns, strict=True)]
    page = _EXCERPT_PAGE if table.excerpt else _PAGE
    if table.excerpt and sum(most) <= page:
        return [width / page for width in most]
    widths = most
    for cap in range(page, 0, -1):
        if sum(widths) <= page:
            break
        widths = [max(low, min(high, cap * (high / page) ** 0.3)) for low, high in zip(least, most, strict=True)]
    return [width / sum(widths) for width in widths]
