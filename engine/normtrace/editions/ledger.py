"""Account for each clause: its status, its tables and formulas, and what it shows."""

from collections.abc import Mapping

from normtrace.editions.assembly import Assembly
from normtrace.editions.exhibits import read_plot, read_schedule
from normtrace.editions.folders import WrittenClause, clause_order
from normtrace.editions.model import Absent, Case, Clause, Origin, Rule
from normtrace.language import fields as read

STATUSES = ("encoded", "partial", "guidance", "delegated", "unreadable", "not_encoded")


def read_clauses(assembly: Assembly, rules: Mapping[str, Rule]) -> tuple[Clause, ...]:
    """The edition's own clauses in the norm's order, then those of each base."""
    citing: dict[tuple[str, str], list[Case]] = {}
    for rule in rules.values():
        for case in rule.cases:
            for key in {(citation.edition, citation.clause) for citation in (rule.citation, case.citations[0])}:
                citing.setdefault(key, []).append(case)
    clauses = []
    for folder in assembly.chain:
        for number in sorted(folder.clauses, key=clause_order):
            with assembly.problems.gather(number):
                clauses.append(_clause(folder.clauses[number], citing.get((folder.header.id, number), []), assembly))
    return tuple(clauses)


def _clause(written: WrittenClause, cases: list[Case], assembly: Assembly) -> Clause:
    found, names, problems = written.fields, assembly.names, assembly.problems
    inputs, rules = (tuple(key.text for key, _ in read.pairs(found.get(section))) for section in ("inputs", "rules"))
    acts = bool(inputs or rules or "cancels" in found)
    own = [case.citations[0] for case in cases if case.citations[0].clause == written.citation.clause]
    return Clause(
        citation=written.citation,
        origin=Origin(written.key),
        about=read.text(found.get("about")),
        status=read.one_of(found["status"], STATUSES) if "status" in found else _status(cases, acts),
        inputs=inputs,
        rules=rules,
        labels=tuple(dict.fromkeys(citation.label for citation in own if citation.label)),
        examples=tuple(read.items(found.get("examples"))),
        cancelled_by=assembly.cancelled.get(written),
        schedule=read_schedule(found["schedule"], names, problems) if "schedule" in found else None,
        plots=tuple(read_plot(entry, names, problems) for entry in read.items(found.get("plots"))),
    )


def _status(cases: list[Case], acts: bool) -> str:
    outcomes = [outcome for case in cases for outcome in case.outcomes()]
    causes = {outcome.cause if isinstance(outcome, Absent) else "encoded" for outcome in outcomes} - {"not_covered"}
    if not causes:
        return "encoded" if acts or cases else "guidance"
    if len(causes) == 1:
        return causes.pop()
    return "partial" if causes & {"unreadable", "not_encoded"} else "encoded"
