"""What a clause says of a name, as blocks of a document: its rule case by case, with provenance and warnings."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from normtrace.analysis import lookups
from normtrace.editions.model import Absent, Case, Citation, Clause, Declaration, Formula, Marks, Rule, Rulebook, Table
from normtrace.language.syntax import Node
from normtrace.rendering import document as d
from normtrace.rendering.calc.step_blocks import cites, remark_block
from normtrace.rendering.calc.summary import accepts
from normtrace.rendering.excerpts import table_block
from normtrace.rendering.formulas.notation import Style, amount, in_symbols
from normtrace.rendering.formulas.working import Remark
from normtrace.rendering.listings import stated


@dataclass(frozen=True, slots=True)
class Entry:
    """`neighbours` are as `lookups.neighbours` gives them; `elsewhere` are the other editions that have the name."""

    declared: Declaration
    cites: d.Content
    blocks: tuple[d.Block, ...]
    neighbours: dict[str, list[str]]
    elsewhere: tuple[Rulebook, ...]


def is_in(citation: Citation, clause: Clause) -> bool:
    return (citation.edition, citation.clause) == (clause.citation.edition, clause.citation.clause)


@dataclass(frozen=True, slots=True)
class Entries:
    """The entries of one edition, which refer to the editions of `library`."""

    rulebook: Rulebook
    library: Sequence[Rulebook]
    style: Style

    def of_clause(self, clause: Clause) -> list[Entry]:
        """Its own rules, the rules of other clauses that cite it for a case, then its inputs."""
        citing = (rule.name for rule in lookups.rules_of(self.rulebook, clause))
        return [self.of_name(name, clause) for name in dict.fromkeys((*clause.rules, *citing, *clause.inputs))]

    def of_name(self, name: str, clause: Clause | None = None) -> Entry:
        declared, rule = self.rulebook.names[name], self.rulebook.rules.get(name)
        others = (other for other in self.library if other.header.id != self.rulebook.header.id)
        elsewhere = tuple(other for other in others if lookups.has_own(other, name))
        neighbours = lookups.neighbours(self.rulebook, name)
        if rule is None:
            source = () if clause or not declared.citation else self._cites(declared.citation)
            return Entry(declared, source, tuple(self._without_rule(declared)), neighbours, elsewhere)
        if clause and not is_in(rule.citation, clause):
            return Entry(declared, (), tuple(self._from_afar(rule, clause)), {}, ())
        source = self._cites(rule.citation, *(rule.cases[0].citations[1:] if _is_plain(rule) else ()))
        return Entry(declared, source, tuple(self._rule(rule)), neighbours, elsewhere)

    def sentence(self, key: str, citation: Citation) -> d.Content:
        return f"{self.style.words(key)} ", *self._cites(citation)

    def _cites(self, *citations: Citation) -> d.Content:
        return cites(citations, self.style, self.rulebook.header.id)

    def _shown(self, node: Node) -> Node:
        return in_symbols(node, self.rulebook.names, self.style)

    def _without_rule(self, declared: Declaration) -> Iterator[d.Block]:
        style, omission = self.style, self.rulebook.omissions.get(declared.name)
        if declared.is_input:
            facts: list[d.Content] = [(style.words("book.optional" if declared.optional else "book.input"),)]
            facts.append((style.words("book.accepts", values=accepts(declared, style)),))
            if declared.default is not None:
                default = amount(declared, declared.default, style, digits=15)
                facts.append((style.words("lookups.default", value=""), " ", default))
            yield d.Paragraph((*d.joined(facts, ". "), "."))
        elif omission and omission.citation:
            yield d.Callout((style.say(omission.reason), " (", *self._cites(omission.citation), ")"))
        else:
            yield d.Callout((style.words("lookups.no_rule"),))

    def _from_afar(self, rule: Rule, clause: Clause) -> Iterator[d.Block]:
        """A rule that is written elsewhere: it has cases that cite this clause, or it has replaced this clause's."""
        if cases := [case for case in rule.cases if is_in(case.citations[0], clause)]:
            for case in cases:
                yield from self._case(rule, case)
            yield from self._marks(Marks(None, rule.marks.reading, rule.marks.restored))
            yield d.Paragraph(self.sentence("book.whole_rule", rule.citation), quiet=True)
        else:
            yield d.Callout(self.sentence("book.replaced_by", rule.citation))

    def _rule(self, rule: Rule) -> Iterator[d.Block]:
        style = self.style
        for key, citation in (("book.replaces", rule.replaces), ("book.borrowed", rule.borrowed)):
            if citation:
                yield d.Callout(self.sentence(key, citation), "note")
        for other in self.library:
            heir = other.rules.get(rule.name) if lookups.has_own(other, rule.name) else None
            if heir and heir.replaces and heir.replaces.edition == rule.citation.edition:
                yield d.Callout(self.sentence("book.replaced_by", heir.citation), "note")
        for case in rule.cases:
            yield from self._case(rule, case)
        if rule.unit.name and any(isinstance(case.body, Formula) for case in rule.cases):
            yield d.Paragraph((style.words("document.form_unit", unit=rule.unit),), quiet=True)
        yield from self._marks(rule.marks)
        for caution in rule.cautions:
            when = (f", {style.words('math.if')} ", self._shown(caution.when.expression)) if caution.when else ()
            yield d.Callout((style.words("book.warning"), *when, f": {style.say(caution.text)}"))

    def _case(self, rule: Rule, case: Case) -> Iterator[d.Block]:
        style, declared = self.style, self.rulebook.names[rule.name]
        if not _is_plain(rule):
            lead = d.Span(style.words("math.if" if case.when else "math.otherwise").capitalize(), "strong")
            when = (" ", self._shown(case.when.expression)) if case.when else ()
            further = [citation for citation in case.citations if citation != rule.citation]
            yield d.Paragraph((lead, *when, *((" (", *self._cites(*further), ")") if further else ()), ":"))
        match case.body:
            case Formula():
                yield d.Equation(self._shown(stated(declared, case.body, style)))
            case Absent(cause, reason):
                yield d.Callout((d.Span(style.words(f"book.absent_{cause}"), "strong"), f" {style.say(reason or '')}"))
            case Table():
                yield table_block(case.body, declared, self.rulebook.names, style)
                yield from self._under_table(case.body)
        yield from self._marks(case.marks)

    def _under_table(self, table: Table) -> Iterator[d.Block]:
        style = self.style
        if linear := [(self._shown(axis.argument.expression),) for axis in table.axes if axis.linear]:
            yield d.Paragraph((f"{style.words('book.linear')} ", *d.joined([*linear], "; "), "."), quiet=True)
        causes = sorted({cell.cause for row in table.cells for cell in row if isinstance(cell, Absent)})
        legend = [style.words("book.cell_unreadable" if c == "unreadable" else "book.cell_empty") for c in causes]
        if table.reason:
            legend.append(style.words("book.table_reason", reason=table.reason))
        if legend:
            yield d.Paragraph((" ".join(legend),), quiet=True)

    def _marks(self, marks: Marks) -> Iterator[d.Block]:
        for kind, words in marks.present():
            yield remark_block(Remark(kind, self.style.say(words)), self.style)


def _is_plain(rule: Rule) -> bool:
    return len(rule.cases) == 1 and not rule.cases[0].when and rule.cases[0].citations[0] == rule.citation
