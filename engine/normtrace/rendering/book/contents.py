"""The lists of a book: an edition's clauses, what an overlay changes, its names, and the index for search."""

from collections.abc import Iterator, Sequence

from normtrace.analysis import lookups
from normtrace.editions.model import Clause, Marks, Rule, Rulebook, Table, label_in
from normtrace.rendering import document as d
from normtrace.rendering.book.addresses import clause_page, name_address
from normtrace.rendering.calc.step_blocks import cites
from normtrace.rendering.formulas.notation import Style
from normtrace.rendering.listings import about_text, status_text


def clauses_table(rulebook: Rulebook, style: Style) -> d.Table:
    rows = (
        d.cells(cites([c.citation], style, rulebook.header.id), status_text(c, style), about_text(c, style))
        for c in rulebook.own_clauses
    )
    headings = map(style.words, ("document.column_clause", "book.status", "document.column_about"))
    return d.Table(d.cells(*headings), tuple(map(d.Row, rows)))


def changes_table(rulebook: Rulebook, style: Style) -> d.Table:
    """The inherited clauses that an overlay cancels, and the inherited rules that it replaces."""
    own, rows = rulebook.header.id, []
    for clause in rulebook.clauses:
        if clause.cancelled_by and clause.cancelled_by.edition == own:
            change: d.Content = (d.Span(style.words("lookups.cancelled"), "strong"),)
            rows.append(d.cells(cites([clause.citation], style), change, cites([clause.cancelled_by], style, own)))
        for rule in map(rulebook.rules.get, clause.rules):
            if rule and rule.citation.edition == own and rule.replaces == clause.citation:
                title = style.say(rulebook.names[rule.name].title)
                change = (f"{style.words('book.rule_replaced')} {title} ", d.Span(rule.name, "code"))
                rows.append(d.cells(cites([clause.citation], style), change, cites([rule.citation], style, own)))
    headings = map(style.words, ("book.base_clause", "book.change", "book.changed_in"))
    return d.Table(d.cells(*headings), tuple(map(d.Row, rows)))


def names_without_rule(rulebook: Rulebook) -> list[str]:
    """Those that the edition reads, declares or accounts for, with the fields of its lists."""
    names = lookups.names_in_use(rulebook) | rulebook.omissions.keys()
    names |= {name for clause in rulebook.clauses for name in (*clause.inputs, *clause.rules)}
    names |= {records for name in names if (records := rulebook.names[name].record_of)}
    names |= {name for name, declared in rulebook.names.items() if declared.record_of in names}
    return sorted(names - rulebook.rules.keys())


def topics(rulebook: Rulebook) -> dict[str, list[str]]:
    """All of an edition's names, under their first words."""
    found: dict[str, list[str]] = {}
    for name in sorted([*rulebook.rules, *names_without_rule(rulebook)]):
        found.setdefault(name.partition(".")[0], []).append(name)
    return found


def search_index(library: Sequence[Rulebook], style: Style) -> Iterator[tuple[str, int, str, str, str]]:
    """Each item is an address, its edition's place in `library`, a heading, a line to show, and more words."""
    for place, rulebook in enumerate(library):
        for clause in rulebook.own_clauses:
            heading, about = clause.citation.locator(style.language), about_text(clause, style)
            yield clause_page(clause.citation), place, heading, about, _clause_words(clause, style)
        own = [rule.name for rule in rulebook.rules.values() if rule.citation.edition == rulebook.header.id]
        for name in (*own, *filter(lambda name: lookups.has_own(rulebook, name), names_without_rule(rulebook))):
            declared = rulebook.names[name]
            words = [declared.symbol, declared.symbol.replace("_", "")]
            words += [style.say(choice.title) for choice in declared.choices]
            words += _rule_words(rulebook.rules[name], style) if name in rulebook.rules else ()
            shown = style.say(declared.title)
            yield name_address(rulebook, name), place, name, shown, " ".join(dict.fromkeys(words))


def _clause_words(clause: Clause, style: Style) -> str:
    return " ".join([clause.citation.clause, *(label_in(label, style.language) for label in clause.labels)])


def _rule_words(rule: Rule, style: Style) -> Iterator[str]:
    """Its remarks, and the keys of its tables that are words, such as towns."""
    every: list[Marks] = [rule.marks, *(case.marks for case in rule.cases)]
    yield from (style.say(text) for marks in every for text in (marks.note, marks.reading, marks.restored) if text)
    for case in rule.cases:
        for axis in case.body.axes if isinstance(case.body, Table) else ():
            yield from (option for options in axis.options for option in options if isinstance(option, str))
