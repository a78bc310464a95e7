"""Read a rule's body into its cases."""

from dataclasses import replace
from typing import Any

from normtrace.editions.assembly import BODY_KEYS, MARK_KEYS, Assembly, WrittenRule
from normtrace.editions.checker import TRUTH, Checker
from normtrace.editions.declarations import unit_at
from normtrace.editions.folders import unknown_clause
from normtrace.editions.formulas import FormulaReader
from normtrace.editions.model import ABSENCES, Absent, Case, Caution, Citation, Formula, Marks, Origin, Rule, Table
from normtrace.editions.tables import read_table
from normtrace.errors import NormtraceError, Problems, refusal
from normtrace.language import fields as read
from normtrace.language import syntax
from normtrace.language.documents import Entry, Mapping
from normtrace.language.fields import Fields
from normtrace.wording import message

CASE_KEYS = ("when", "then", "otherwise", "reason", "clause", *MARK_KEYS)
CAUTION_KEYS = ("when", "code", "text")


def read_rule(written: WrittenRule, assembly: Assembly) -> Rule:
    return _RuleReader(written, assembly).rule()


def _only(found: Fields, keys: tuple[str, ...], owner: Entry) -> str:
    present = [key for key in found if key in keys]
    if len(present) != 1:
        raise refusal(
            "structure", message("errors.exactly_one", keys=keys), (found[present[1]] if present else owner).place
        )
    return present[0]


def _marks(*layers: Fields) -> Marks:
    found = {key: entry for layer in layers for key, entry in layer.items()}
    return Marks(*(read.mark(found.get(key)) for key in ("note", "reading", "restored")))


class _RuleReader:
    def __init__(self, written: WrittenRule, assembly: Assembly) -> None:
        self.written, self.assembly, self.problems = written, assembly, Problems()
        self.declared = assembly.names[written.key.text]
        self.source = written.source
        stated = self.source.fields.get("unit")
        lent = assembly.names.get(self.source.key.text, self.declared)
        unit = unit_at(stated) if stated else lent.unit
        checker = Checker(assembly.names, self.declared.record_of)
        self.reader = FormulaReader(checker, unit, stated is not None, written.renames)
        if unit.dimension != self.declared.unit.dimension:
            words = message("errors.wrong_dimension", expected=self.declared.unit, found=unit)
            raise refusal("unit_mismatch", words, written.key.place)

    def rule(self) -> Rule:
        written, found = self.written, self.source.fields
        _only(written.fields, BODY_KEYS, written.key)
        citations = self._citations(written.fields, (written.clause.citation,))
        kind = _only(found, BODY_KEYS, self.source.key)
        if kind == "cases":
            cases = self._cases(found[kind], citations)
        else:
            cases = (Case(None, self._plain_body(kind, found[kind]), citations, Marks(), written.key),)
        cautions = tuple(map(self._caution, read.items(written.fields.get("warnings"))))
        self.problems.refuse()
        reads = (
            name for case in cases for formula in case.formulas() for name in syntax.names_read(formula.expression)
        )
        # What a lender says of its provenance holds for its numbers anywhere; its note is about its own norm.
        provenance = {key: entry for key, entry in found.items() if key != "note"}
        return Rule(
            name=self.declared.name,
            origin=Origin(written.key),
            citation=citations[0],
            cases=cases,
            unit=unit_at(written.fields["unit"]) if "unit" in written.fields else self.reader.unit,
            marks=_marks(provenance, written.fields),
            reads=tuple(dict.fromkeys(reads)),
            cautions=cautions,
            replaces=written.replaces,
            borrowed=written.lender.clause.citation if written.lender else None,
        )

    def _plain_body(self, kind: Any, entry: Entry) -> Formula | Table | Absent:
        if kind in ABSENCES:
            return Absent(kind, read.required_text({kind: entry}, kind, entry))
        if kind == "table":
            folder = self.source.clause.folder.header.folder
            return read_table(entry, self.declared, self.reader, self.assembly.shelf, folder)
        return self.reader.value_of(Origin(read.scalar(entry)), self.declared)

    def _cases(self, entry: Entry, citations: tuple[Citation, ...]) -> tuple[Case, ...]:
        cases = []
        for item in read.items(entry) or [entry]:
            with self.problems.gather():
                cases.append(self._case(item, citations))
        fallbacks = [case.entry.place for case in cases if case.when is None]
        if len(fallbacks) > 1:
            raise refusal(
                "duplicate", message("errors.repeated_key", key="otherwise"), fallbacks[1], None, (fallbacks[0],)
            )
        return tuple(sorted(cases, key=lambda case: case.when is None))

    def _case(self, entry: Entry, citations: tuple[Citation, ...]) -> Case:
        found, when = read.fields(entry, CASE_KEYS, self.problems), None
        outcome = found[_only(found, ("then", "otherwise"), entry)]
        if _only(found, ("when", "otherwise"), entry) == "when":
            with self.problems.gather():
                condition = Origin(read.scalar(found["when"]))
                when = Formula(syntax.Truth(False), condition)  # Stands in if it is faulty, so that `then` is read too.
                when = self.reader.of_type(condition, TRUTH)
        body: Formula | Table | Absent
        if isinstance(outcome, Mapping):
            table = read.required(read.fields(outcome, ("table",), self.problems), "table", outcome)
            body = self._plain_body("table", table)
        elif (cause := read.word(outcome)) in ABSENCES:
            body = Absent(ABSENCES[ABSENCES.index(cause)], read.text(found.get("reason")))
        else:
            body = self._plain_body("formula", outcome)
        return Case(
            when, body, citations if self.written.lender else self._citations(found, citations), _marks(found), entry
        )

    def _citations(self, found: Fields, inherited: tuple[Citation, ...]) -> tuple[Citation, ...]:
        first = self._cited(found["clause"]) if "clause" in found else inherited[0]
        first = replace(first, label=read.text(found.get("label")) or first.label)
        further = (*inherited[1:], *map(self._cited, read.items(found.get("cites"))))
        return (first, *(c for c in dict.fromkeys(further) if (c.edition, c.clause) != (first.edition, first.clause)))

    def _cited(self, entry: Entry) -> Citation:
        """A clause of the rule's own edition, or else of the nearest base that has one of that number."""
        folders = self.assembly.chain[self.assembly.chain.index(self.written.clause.folder) :]
        for folder in folders:
            if clause := folder.clauses.get(read.word(entry)):
                return clause.citation
        raise NormtraceError(unknown_clause(entry, [number for folder in folders for number in folder.clauses]))

    def _caution(self, entry: Entry) -> Caution:
        found = read.fields(entry, CAUTION_KEYS, self.problems)
        reader = replace(self.reader, renames={})
        when = reader.of_type(Origin(read.scalar(found["when"])), TRUTH) if "when" in found else None
        return Caution(
            when, read.word(found["code"]) if "code" in found else "rule", read.required_text(found, "text", entry)
        )
