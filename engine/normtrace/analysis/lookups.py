"""Look things up in editions: the shipped ones, the ledger of clauses, and one name or clause."""

import re
from collections import Counter
from typing import Any

from normtrace.editions.ledger import STATUSES
from normtrace.editions.model import Absent, Case, Clause, Declaration, Formula, Rule, Rulebook, Table, label_in
from normtrace.errors import refusal
from normtrace.evaluation.steps import plain
from normtrace.language.printer import source_text
from normtrace.language.spelling import folded, suggestion
from normtrace.version import FORMAT
from normtrace.wording import Language, Sayable, message

LEFT_TO_OTHERS = ("delegated", "unreadable")


def coverage(rulebook: Rulebook) -> dict[str, int]:
    counts = Counter(clause.status for clause in rulebook.own_clauses)
    return {status: counts[status] for status in STATUSES if counts[status]}


def awaiting(rulebook: Rulebook, cause: str) -> list[tuple[Rule, Case, Absent]]:
    """The rules that ask for a delegated or an unreadable value, each with its first case that does."""
    found: dict[str, tuple[Rule, Case, Absent]] = {}
    for rule in rulebook.rules.values():
        for case in rule.cases:
            for outcome in case.outcomes():
                if isinstance(outcome, Absent) and outcome.cause == cause:
                    found.setdefault(rule.name, (rule, case, outcome))
    return list(found.values())


def used_by(rulebook: Rulebook, name: str) -> list[str]:
    return [rule.name for rule in rulebook.rules.values() if name in rule.reads]


def names_in_use(rulebook: Rulebook) -> set[str]:
    """An edition sees the whole vocabulary, but these are the names that its rules give or read."""
    return {name for rule in rulebook.rules.values() for name in (rule.name, *rule.reads)}


def neighbours(rulebook: Rulebook, name: str) -> dict[str, list[str]]:
    """A name's `fields`, what it `uses` and what it is `used_by`, each only if there are any."""
    found = {
        "fields": [field for field, declared in rulebook.names.items() if declared.record_of == name],
        "uses": list(rulebook.rules[name].reads) if name in rulebook.rules else [],
        "used_by": used_by(rulebook, name),
    }
    return {kind: names for kind, names in found.items() if names}


def has_own(rulebook: Rulebook, name: str) -> bool:
    """Whether a rule that the edition does not inherit gives the name or, if no rule gives it, reads it."""
    rules = [name] if name in rulebook.rules else used_by(rulebook, name)
    return any(rulebook.rules[rule].citation.edition == rulebook.header.id for rule in rules)


def clause_at(rulebook: Rulebook, edition: str, number: str) -> Clause | None:
    """The clause that a citation names, if it is of this edition or of a base."""
    return next((c for c in rulebook.clauses if (c.citation.edition, c.citation.clause) == (edition, number)), None)


def rules_of(rulebook: Rulebook, clause: Clause) -> list[Rule]:
    """The rules in force that stand in a clause, or that cite it for one of their cases."""
    key = (clause.citation.edition, clause.citation.clause)
    return [
        rule
        for rule in rulebook.rules.values()
        if any((c.edition, c.clause) == key for c in (rule.citation, *(case.citations[0] for case in rule.cases)))
    ]


def find_subject(rulebook: Rulebook, typed: str) -> Clause | list[Declaration]:
    """A clause by its number or by a table's label, a name, or all the names under a prefix such as `beam`."""
    wanted = folded(re.sub(r"^(п|cl)\.\s*", "", typed.strip()))
    if wanted in rulebook.folded_names:
        return [rulebook.names[rulebook.folded_names[wanted]]]
    for spellings in (_numbers, _labels):
        if clause := next((clause for clause in rulebook.clauses if wanted in map(folded, spellings(clause))), None):
            return clause
    used = names_in_use(rulebook)
    if topic := [
        d for name, d in rulebook.names.items() if name in used and folded(name).startswith(wanted.rstrip(".*") + ".")
    ]:
        return topic
    hint = suggestion(typed, [*rulebook.names, *(clause.citation.clause for clause in rulebook.clauses)])
    raise refusal("unknown_name", message("errors.unknown_subject", name=typed), hint=hint)


def _numbers(clause: Clause) -> list[str]:
    return [clause.citation.clause, clause.citation.locator("ru"), clause.citation.locator("en")]


def _labels(clause: Clause) -> list[str]:
    return [
        part.strip()
        for label in clause.labels
        for text in (label.ru, label_in(label, "en"))
        for part in text.split(",")
    ]


def _said(words: Sayable | None, language: Language) -> str | None:
    return words.say(language) if words else None


def editions_record(rulebooks: list[Rulebook], language: Language) -> dict[str, Any]:
    editions = [
        {
            "id": (header := rulebook.header).id,
            "document": header.document.ru,
            "title": header.title.say(language),
            "standing": header.standing,
            "introduced": header.introduced,
            "withdrawn": header.withdrawn,
            "extends": rulebook.chain[1].id if len(rulebook.chain) > 1 else None,
            "restored": _said(header.restored, language),
            "coverage": coverage(rulebook),
        }
        for rulebook in rulebooks
    ]
    return {"format": FORMAT, "editions": editions}


def clause_record(clause: Clause, language: Language) -> dict[str, Any]:
    return {
        "clause": clause.citation.clause,
        "status": clause.status,
        "edition": clause.citation.edition,
        "cite": clause.citation.locator(language),
        "about": _said(clause.about, language),
        "labels": [label.ru for label in clause.labels],
        "inputs": list(clause.inputs),
        "rules": list(clause.rules),
        "cancelled_by": clause.cancelled_by and clause.cancelled_by.to_dict(),
    }


def clauses_record(rulebook: Rulebook, clauses: list[Clause], language: Language) -> dict[str, Any]:
    return {"format": FORMAT, "edition": rulebook.header.id, "clauses": [clause_record(c, language) for c in clauses]}


def name_record(rulebook: Rulebook, declared: Declaration, language: Language) -> dict[str, Any]:
    rule = rulebook.rules.get(declared.name)
    return {
        "name": declared.name,
        "title": declared.title.say(language),
        "symbol": declared.symbol,
        "type": declared.kind,
        "unit": declared.unit.name,
        "range": _said(declared.range, language),
        "choices": {choice.key: choice.title.say(language) for choice in declared.choices},
        "default": None if declared.default is None or rule else plain(declared, declared.default),
        "optional": declared.optional,
        "role": "rule" if rule else "input" if declared.is_input else "absent",
        "cites": [citation.to_dict() for citation in (rule.citation if rule else declared.citation,) if citation],
        "cases": [_case_record(case, language) for case in rule.cases] if rule else [],
        "uses": list(rule.reads) if rule else [],
        "used_by": used_by(rulebook, declared.name),
    }


def _outcome_text(outcome: Formula | Absent) -> str:
    return source_text(outcome.expression) if isinstance(outcome, Formula) else outcome.cause


def _case_record(case: Case, language: Language) -> dict[str, Any]:
    record: dict[str, Any] = {
        "when": case.when and _outcome_text(case.when),
        "cites": [c.to_dict() for c in case.citations],
    }
    if isinstance(case.body, Table):
        axes = [
            {"by": _outcome_text(axis.argument), "keys": [key.text for key in axis.keys]} for axis in case.body.axes
        ]
        return record | {"table": {"axes": axes, "cells": [list(map(_outcome_text, row)) for row in case.body.cells]}}
    reason = {"reason": _said(case.body.reason, language)} if isinstance(case.body, Absent) else {}
    return record | {"then": _outcome_text(case.body)} | reason


def subject_record(rulebook: Rulebook, typed: str, language: Language) -> dict[str, Any]:
    """What `show --json` prints."""
    record: dict[str, Any] = {"format": FORMAT, "edition": rulebook.header.id}
    subject = (
        [rulebook.names[r.name] for r, _, _ in awaiting(rulebook, typed)]
        if typed in LEFT_TO_OTHERS
        else find_subject(rulebook, typed)
    )
    if isinstance(subject, Clause):
        record |= clause_record(subject, language)
        subject = [
            rulebook.names[name] for name in (*subject.inputs, *(rule.name for rule in rules_of(rulebook, subject)))
        ]
    return record | {"names": [name_record(rulebook, declared, language) for declared in subject]}
