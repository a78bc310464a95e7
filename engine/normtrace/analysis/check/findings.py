"""Find all that is wrong with an edition's rule files, in one run."""

import os
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from normtrace.analysis.check import reach
from normtrace.analysis.check.completeness import RuleProof
from normtrace.analysis.dependencies import Dependencies
from normtrace.analysis.examples import read_examples, run_example
from normtrace.editions.folders import HEADER_FILE, locate, shipped_ids
from normtrace.editions.loader import inspect_edition, is_echo
from normtrace.editions.model import Rule, Rulebook
from normtrace.errors import Problem, Problems
from normtrace.evaluation.derivation import Derivation
from normtrace.version import FORMAT
from normtrace.wording import Language, Message, catalogue, message

SECONDS = 10.0
_MOST_FAILURES = 3


@dataclass(frozen=True, slots=True)
class Findings:
    """`edition` is as it was asked for. `rulebook` holds what could be loaded, if even the header could."""

    edition: str
    rulebook: Rulebook | None
    problems: tuple[Problem, ...]
    examples: int = 0

    def count(self, severity: str) -> int:
        return sum(problem.severity == severity for problem in self.problems)

    @property
    def rules(self) -> int:
        return len(_own_rules(self.rulebook)) if self.rulebook else 0


def editions_to_check(named: Sequence[str]) -> list[str]:
    """Those named, else the current folder if it is an edition, else all that are shipped."""
    for edition in named:
        locate(edition)
    return list(dict.fromkeys(named)) or (["."] if Path(HEADER_FILE).is_file() else shipped_ids())


def check_edition(
    edition: str | os.PathLike[str],
    drafts: Mapping[Path, str] | None = None,
    *,
    seconds: float = SECONDS,
    norm_gaps: bool = False,
) -> Findings:
    """`drafts` stand in for unsaved files; `seconds` is the time for each proof. An unknown edition is raised."""
    rulebook, loading = inspect_edition(edition, drafts)
    problems, examples = Problems(loading), 0
    if rulebook:
        dependencies = Dependencies(rulebook)
        derivations = _run_examples(dependencies, problems)
        examples = len(derivations)
        problems += _examine(dependencies, derivations, seconds, is_sound=not loading)
        problems += [note for rule in _own_rules(rulebook) for note in reach.silences(rule)] if norm_gaps else []
    return Findings(os.fspath(edition), rulebook, tuple(_advised(_in_clause(p)) for p in problems.in_order()), examples)


def _own_rules(rulebook: Rulebook) -> list[Rule]:
    return [rule for rule in rulebook.rules.values() if rule.citation.edition == rulebook.header.id]


def _run_examples(dependencies: Dependencies, problems: Problems) -> list[Derivation]:
    """An example that rests on a rule that could not be loaded is passed over: it would only say so again."""
    rulebook, derivations, found = dependencies.rulebook, [], Problems()
    for clause in rulebook.own_clauses:
        for example in read_examples(clause, found):
            if rulebook.faulty and any(rulebook.faulty & dependencies.of(typed.name) for typed in example.expect):
                continue
            if derivation := run_example(rulebook, example, found):
                derivations.append(derivation)
    problems += _without_repeats(problem for problem in found.in_order() if not is_echo(problem, rulebook.faulty))
    return derivations


def _without_repeats(problems: Iterable[Problem]) -> list[Problem]:
    """One wrong formula fails every line of a grid; the first few stand for the rest."""
    kept: list[Problem] = []
    failures: dict[str, list[Problem]] = {}
    for problem in problems:
        (failures.setdefault(problem.subject, []) if problem.subject else kept).append(problem)
    for name, failed in failures.items():
        if len(failed) > _MOST_FAILURES:
            hint = message("check.more_failures", name=name, count=len(failed) - _MOST_FAILURES)
            failed[_MOST_FAILURES - 1 :] = [replace(failed[_MOST_FAILURES - 1], hint=hint)]
        kept += failed
    return kept


def _examine(
    dependencies: Dependencies, derivations: list[Derivation], seconds: float, *, is_sound: bool
) -> Iterator[Problem]:
    rulebook, reached = dependencies.rulebook, reach.reached(derivations)
    alive = reach.reached(d for d in derivations if not rulebook.rules.keys() & d.inputs.values.keys())
    rules, first_at = list(_rules_to_prove(dependencies)), dict[object, str]()
    yield from reach.undefined_reads(rulebook, _own_rules(rulebook))
    for rule in rules:
        proof = RuleProof(dependencies, rule, seconds)
        for fault in proof.faults():
            leans_on_faulty = any(name in rulebook.faulty for name, _ in fault.example)
            # Rules that share a grid share its faults.
            if not leans_on_faulty and first_at.setdefault((fault.code, fault.place), rule.name) == rule.name:
                yield fault
        if rule.citation.edition == rulebook.header.id and not rule.borrowed:
            dead = dict(proof.dead_cases(alive))
            yield from dead.values()
            yield from reach.unreached(rule, reached | dead.keys()) if is_sound else ()


def _rules_to_prove(dependencies: Dependencies) -> Iterator[Rule]:
    """A shipped base is proved already, except where an overlay changes what its rules read."""
    rulebook = dependencies.rulebook
    shipped = {locate(identity) for identity in shipped_ids()}
    proved = {header.id for header in rulebook.chain[1:] if header.folder in shipped}
    stated = [clause for clause in rulebook.clauses if clause.citation.edition not in proved]
    changed = {name for clause in stated for name in (*clause.inputs, *clause.rules)} | rulebook.omissions.keys()
    return (rule for rule in rulebook.rules.values() if rule.name in changed or changed & dependencies.of(rule.name))


def _in_clause(problem: Problem) -> Problem:
    """A fault of the YAML itself is found before any clause is, so its clause is the last line with no indent."""
    place = problem.place
    if problem.clause or not place or Path(place.source.name).name == HEADER_FILE:
        return problem
    keys = (
        re.match(r"""['"]?([^\s#:'"-][^:'"]*)['"]?:""", line) for line in reversed(place.source.lines[: place.line])
    )
    return replace(problem, clause=next((key[1] for key in keys if key), None))


def _advised(problem: Problem) -> Problem:
    """A problem whose finder had nothing particular to suggest gets the advice for its kind."""
    if problem.hint:
        return problem
    key = problem.message.key.partition(".")[2] if isinstance(problem.message, Message) else ""
    known = next((kind for kind in (key, problem.code) if kind in catalogue("advice")), "structure")
    return replace(problem, hint=message(f"advice.{known}"))


def findings_record(checked: Sequence[Findings], language: Language) -> dict[str, Any]:
    """A fault of a base that several of the editions inherit is listed once."""
    problems: dict[tuple[object, ...], dict[str, Any]] = {}
    for findings in checked:
        for problem in findings.problems:
            record = problem.to_dict(language) | {"edition": findings.edition}
            if problem.code in ("gap", "overlap"):
                record.setdefault("example", {})
            problems.setdefault((problem.place, record["message"]), record)
    editions = [
        {"edition": each.edition, "rules": each.rules, "examples": each.examples}
        | {f"{severity}s": each.count(severity) for severity in ("error", "warning", "note")}
        for each in checked
    ]
    return {"format": FORMAT, "editions": editions, "problems": list(problems.values())}
