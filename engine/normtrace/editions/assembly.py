"""Lay an edition over its bases and the vocabulary: which names exist, and which rule gives each."""

from dataclasses import dataclass, field, replace
from fnmatch import fnmatchcase
from functools import cache

from normtrace import resources
from normtrace.editions import declarations
from normtrace.editions.declarations import NAME_KEYS
from normtrace.editions.folders import Folder, Shelf, WrittenClause, locate, unknown_clause
from normtrace.editions.model import Citation, Declaration, Omission, Origin
from normtrace.errors import Problem, Problems, refusal
from normtrace.language import fields as read
from normtrace.language.documents import Entry, Mapping, Scalar
from normtrace.language.fields import Fields
from normtrace.language.parser import MAX_NESTING
from normtrace.language.spelling import suggestion
from normtrace.wording import Text, message

BODY_KEYS = ("formula", "cases", "table", "from", "delegated", "unreadable", "not_covered")
MARK_KEYS = ("label", "cites", "note", "reading", "restored")
RULE_KEYS = (*NAME_KEYS, *BODY_KEYS, *MARK_KEYS, "warnings", "each", "replaces")
BORROWING_KEYS = ("edition", "rule", "with")


@dataclass(frozen=True, eq=False)
class WrittenRule:
    """A rule's keys. A borrowing rule has the rule whose body it takes as `lender`, with the names to read instead."""

    key: Scalar
    clause: WrittenClause
    fields: Fields
    replaces: Citation | None = None
    lender: "WrittenRule | None" = None
    renames: dict[str, str] = field(default_factory=dict)

    @property
    def source(self) -> "WrittenRule":
        return self.lender or self


class Assembly:
    """Names and rules after each edition of a chain has been laid on the one before."""

    def __init__(self, shelf: Shelf, chain: list[Folder]) -> None:
        self.shelf, self.chain, self.problems = shelf, chain, shelf.problems
        self.names: dict[str, Declaration] = {}
        self.rules: dict[str, WrittenRule] = {}
        self.untyped: set[str] = set()
        self.faulty: set[str] = set()
        self.omissions: dict[str, Omission] = {}
        self.cancelled: dict[WrittenClause, Citation] = {}
        self._dropped: dict[str, WrittenRule] = {}
        self._read_vocabulary()
        for depth in reversed(range(len(chain))):
            self._lay(chain[depth], chain[depth + 1 :])
        for folder in chain:
            self._note_lacks(folder)

    def _read_vocabulary(self) -> None:
        seen: dict[str, Scalar] = {}
        for document in self.shelf.documents(resources.RULES / "vocabulary"):
            for section, entries in read.fields(document, ("inputs", "results"), self.problems).items():
                for key, entry in read.pairs(entries):
                    with self.problems.gather():
                        _claim(seen, key)
                        fresh = replace(_fresh(key), shared=True, is_input=section == "inputs")
                        declarations.declare_input(self.names, key, entry, self.problems, fresh)
        for name, declared in self.names.items():
            owner = self.names.get(name.rpartition(".")[0])
            if owner and owner.kind == "list":  # A result for each record, whether or not this edition gives it.
                self.names[name] = replace(declared, record_of=owner.name)

    def _lay(self, folder: Folder, bases: list[Folder]) -> None:
        seen: dict[str, Scalar] = {}
        for clause in folder.clauses.values():
            for entry in read.items(clause.fields.get("cancels")):
                with self.problems.gather(clause.key.text):
                    self._cancel(entry, clause.citation, bases)
        for section, add in (("inputs", self._add_input), ("rules", self._add_rule)):
            for clause in folder.clauses.values():
                with self.problems.gather(clause.key.text):
                    for key, entry in read.pairs(clause.fields.get(section)):
                        self.faulty.add(key.text)
                        with self.problems.gather(clause.key.text):
                            _claim(seen, key)
                            add(key, entry, clause)
                            self.faulty.remove(key.text)

    def _cancel(self, entry: Entry, by: Citation, bases: list[Folder]) -> None:
        clause = next((base.clauses[read.word(entry)] for base in bases if read.word(entry) in base.clauses), None)
        if clause is None:
            self.problems.append(unknown_clause(entry, [number for base in bases for number in base.clauses]))
            return
        self.cancelled[clause] = by
        for name in [name for name, rule in self.rules.items() if rule.clause is clause]:
            self._dropped[name] = self.rules.pop(name)
            self.omissions[name] = Omission("cancelled", message("calc.cancelled", clause=clause.citation), by)

    def _add_input(self, key: Scalar, entry: Entry, clause: WrittenClause) -> None:
        fresh = replace(_fresh(key), is_input=True, citation=clause.citation)
        for name in declarations.declare_input(self.names, key, entry, self.problems, fresh):
            self.names[name] = replace(self.names[name], is_input=True)
            self.omissions.pop(name, None)
        if (inherited := self.rules.get(key.text)) and (default := read.mapping(entry).values.get("default")):
            words = message("errors.default_of_rule", name=key.text, clause=inherited.clause.citation)
            hint = message("errors.default_of_rule_hint", clause=inherited.clause.key.text)
            raise refusal("undeclared_replacement", words, default.place, hint, (inherited.key.place,))

    def _add_rule(self, key: Scalar, entry: Entry, clause: WrittenClause) -> None:
        name = key.text
        declarations.check_name(key)
        if isinstance(entry, Scalar) and entry.text:
            hint = message("errors.write_formula", text=entry.text)
            raise refusal("structure", message("errors.expected_mapping"), entry.place, hint)
        found = read.fields(entry, RULE_KEYS, self.problems, clause.key.text)
        rule = self._borrowing(WrittenRule(key, clause, found), [])
        if name in self.names:
            declared = declarations.declare_result(self.names[name], found)
        else:
            stated = {k: v for k, v in rule.source.fields.items() if k in NAME_KEYS} | found
            declared = declarations.restated(self._like_lender(rule), stated)
            if not declarations.stated_kind(stated) and not rule.lender:
                self.untyped.add(name)
        if "each" in found:
            records = read.word(found["each"])
            if records not in self.names or self.names[records].kind != "list" or not name.startswith(records + "."):
                raise refusal("structure", message("errors.bad_each", name=name), found["each"].place)
            declared = replace(declared, record_of=records)
        self.names[name] = declared
        self.rules[name] = replace(rule, replaces=self._replaced(rule))
        self.omissions.pop(name, None)

    def _like_lender(self, rule: WrittenRule) -> Declaration:
        """A new name for a borrowed body starts as a copy of the name that it was written for."""
        lent = self.names.get(rule.lender.key.text) if rule.lender else None
        return replace(lent, name=rule.key.text, origin=Origin(rule.key), shared=False) if lent else _fresh(rule.key)

    def _replaced(self, rule: WrittenRule) -> Citation | None:
        name, stated = rule.key.text, rule.fields.get("replaces")
        inherited = self.rules.get(name) or self._dropped.get(name)
        if inherited is None:
            if stated:
                self._report("bad_replacement", "errors.nothing_to_replace", rule, stated, None)
            return None
        if stated and inherited.clause.key.text not in map(read.word, read.items(stated)):
            self._report("undeclared_replacement", "errors.replaces_other", rule, stated, inherited)
        elif not stated and name in self.rules and "delegated" not in inherited.fields:
            self._report("undeclared_replacement", "errors.undeclared_replacement", rule, rule.key, inherited)
        return inherited.clause.citation

    def _report(self, code: str, key: str, rule: WrittenRule, at: Entry, inherited: WrittenRule | None) -> None:
        words = message(key, name=rule.key.text, clause=inherited and inherited.clause.citation)
        hint = message("errors.write_replaces", clause=inherited.clause.key.text) if inherited else None
        others = (inherited.key.place,) if inherited else ()
        self.problems.append(Problem(code, words, at.place, hint, rule.clause.key.text, others))

    def _borrowing(self, rule: WrittenRule, waiting: list[Scalar]) -> WrittenRule:
        """The rule with its lender found, through any chain of borrowings."""
        link = rule.fields.get("from")
        if link is None:
            return rule
        if rule.key in waiting or len(waiting) > MAX_NESTING:
            words = message("errors.cycle", loop=" → ".join(key.text for key in (*waiting, rule.key)))
            raise refusal("cycle", words, link.place, others=tuple(key.place for key in waiting[1:]))
        found = read.fields(link, BORROWING_KEYS, self.problems) if isinstance(link, Mapping) else {"edition": link}
        edition, own = read.required(found, "edition", link), rule.clause.folder.header
        path = own.folder if read.word(edition) == own.id else locate(read.word(edition), own.folder, edition.place)
        name = read.word(found.get("rule", rule.key))
        offered = {
            key.text: (key, clause, entry)
            for folder in reversed(self.shelf.chain(path))
            for clause in folder.clauses.values()
            for key, entry in read.pairs(clause.fields.get("rules"))
        }
        if name not in offered:
            words = message("errors.nothing_to_borrow", name=name, edition=read.word(edition))
            raise refusal("unknown_name", words, found.get("rule", link).place, suggestion(name, offered))
        key, clause, entry = offered[name]
        written = WrittenRule(key, clause, read.fields(entry, RULE_KEYS, self.problems))
        lender = self._borrowing(written, [*waiting, rule.key])
        renames = {old.text: read.word(new) for old, new in read.pairs(found.get("with"))}
        renames |= {old: renames.get(new, new) for old, new in lender.renames.items()}
        return replace(rule, lender=lender.source, renames=renames)

    def _note_lacks(self, folder: Folder) -> None:
        """Give each result with no rule the clause that accounts for it."""
        results = [name for name, declared in self.names.items() if not declared.is_input and name not in self.rules]
        for clause in folder.clauses.values():
            with self.problems.gather(clause.key.text):
                for pattern in map(read.word, read.items(clause.fields.get("lacks"))):
                    ours = "status" in clause.fields and read.word(clause.fields["status"]) in (
                        "not_encoded",
                        "partial",
                    )
                    about = read.text(clause.fields.get("about")) or Text.plain("")
                    omission = Omission("not_encoded" if ours else "not_covered", about, clause.citation)
                    for name in results:
                        if name == pattern or (fnmatchcase(name, pattern) and name not in self.omissions):
                            self.omissions[name] = omission


def _fresh(key: Scalar) -> Declaration:
    return Declaration(key.text, Origin(key), Text.plain(key.text))


def _claim(seen: dict[str, Scalar], key: Scalar) -> None:
    if key.text in seen:
        words = message("errors.repeated_name", name=key.text)
        raise refusal("duplicate", words, key.place, others=(seen[key.text].place,))
    seen[key.text] = key


@cache
def vocabulary() -> dict[str, Declaration]:
    """The shared names as they are before any edition restates them."""
    return Assembly(Shelf(Problems(), {}), []).names
