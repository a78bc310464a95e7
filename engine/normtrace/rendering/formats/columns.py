"""Share a page's width among a table's columns, for the formats that have fixed pages."""

from normtrace.language.syntax import Node
from normtrace.rendering.document import Content, Table
from normtrace.rendering.formulas.plain import formula_text
from normtrace.wording import Language

_PAGE, _EXCERPT_PAGE = 92, 94  # In letters of a table's type.
_PADDING, _LONGEST_WORD, _SHORT_COLUMN = 3.5, 50, 18


def content_text(content: Content, language: Language) -> str:
    texts = (formula_text(p, language) if isinstance(p, Node) else p if isinstance(p, str) else p.text for p in content)
    return "".join(texts)


def column_shares(table: Table, language: Language) -> list[float]:
    """They add up to 1, or to less for an excerpt that needs less. Short columns do not wrap."""
    rows = [row for row in (table.headings, *(row.cells for row in table.rows)) if row]
    columns = [
        [content_text(line, language) for cell in column for line in (cell.content, cell.under)]
        for column in zip(*rows, strict=True)
    ]
    words = [max((len(word) for text in column for word in text.split()), default=1) for column in columns]
    least = [min(word, _LONGEST_WORD) * 1.15 + _PADDING for word in words]
    most = [max(low, max(map(len, column)) * 1.1 + _PADDING) for low, column in zip(least, columns, strict=True)]
    page = _EXCERPT_PAGE if table.excerpt else _PAGE
    if table.excerpt and sum(most) <= page:
        return [width / page for width in most]
    # What is to spare goes to each column as far as its texts would otherwise wrap.
    wanted = [
        sum(max(len(text) + _PADDING - low, 0) for text in column) for low, column in zip(least, columns, strict=True)
    ]
    widths = [high if high <= _SHORT_COLUMN else low for low, high in zip(least, most, strict=True)]
    while sum(widths) < page and (growing := [i for i, high in enumerate(most) if widths[i] < high]):
        widths[max(growing, key=lambda i: wanted[i] / widths[i] ** 2)] += 1
    return [width / sum(widths) for width in widths]
