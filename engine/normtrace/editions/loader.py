"""Load an edition: read its folders, lay them together, check every rule, and refuse cycles."""

import gc
import graphlib
import os
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from normtrace.editions import cache
from normtrace.editions.assembly import Assembly
from normtrace.editions.folders import Shelf, locate
from normtrace.editions.inference import infer_types
from normtrace.editions.ledger import read_clauses
from normtrace.editions.model import Rule, Rulebook, Table
from normtrace.editions.rules import read_rule
from normtrace.errors import NormtraceError, Problem, Problems
from normtrace.language import syntax
from normtrace.language.spelling import folded
from normtrace.wording import Message, message

_LOOP_SHOWN = 12
_NO_UNIT = "errors.state_unit"
_MENTIONS = {"errors.unknown_name": "name", "errors.nothing_to_replace": "name", "errors.unknown_clause": "clause"}


def load_rulebook(edition: str | os.PathLike[str], drafts: Mapping[Path, str] | None = None) -> Rulebook:
    """Load a shipped id or a folder, or raise all its problems."""
    rulebook, problems = inspect_edition(edition, drafts)
    if problems or rulebook is None:
        raise NormtraceError(*problems)
    return rulebook


@contextmanager
def _collector_paused() -> Iterator[None]:
    """It would scan the new objects again and again, and free none."""
    collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if collecting:
            gc.enable()


@_collector_paused()
def inspect_edition(
    edition: str | os.PathLike[str], drafts: Mapping[Path, str] | None = None
) -> tuple[Rulebook | None, list[Problem]]:
    """As much of the edition as is sound, and the problems of the rest. An unknown edition is raised."""
    path, problems, rulebook = locate(edition), Problems(), None
    if not drafts and (rulebook := cache.recall(path)):
        return rulebook, []
    shelf = Shelf(problems, drafts or {})
    with problems.gather():
        assembly = Assembly(shelf, shelf.chain(path))
        infer_types(assembly)
        rules = _read_rules(assembly)
        _check_listed(rules, assembly)
        _remove_cycles(rules, problems)
        clauses = read_clauses(assembly, rules)
        chain = tuple(folder.header for folder in assembly.chain)
        faulty = frozenset(assembly.faulty | ((assembly.rules.keys() | shelf.unread_keys) - rules.keys()))
        rulebook = Rulebook(
            chain, assembly.names, rules, assembly.omissions, clauses, shelf.contents.fingerprint(), faulty
        )
        problems[:] = [problem for problem in problems if not is_echo(problem, faulty)]
    if rulebook and not problems and not drafts:
        cache.remember(path, shelf.contents, rulebook)
    return rulebook, problems.in_order()


def is_echo(problem: Problem, faulty: frozenset[str]) -> bool:
    """A name or a clause whose own entry was refused is not reported again wherever it is mentioned."""
    words = problem.message
    if not isinstance(words, Message) or words.key not in _MENTIONS:
        return False
    return folded(str(dict(words.values)[_MENTIONS[words.key]])) in map(folded, faulty)


def _read_rules(assembly: Assembly) -> dict[str, Rule]:
    rules = {}
    for name, written in assembly.rules.items():
        with assembly.problems.gather(written.clause.key.text):
            rules[name] = read_rule(written, assembly)
    _drop_unit_echoes(assembly.problems)
    return rules


def _drop_unit_echoes(problems: Problems) -> None:
    """A rule that forgot its `unit` passes for a pure number, and so fits nowhere that it is read."""
    forgot = {
        p: dict(p.hint.values)["name"] for p in problems if isinstance(p.hint, Message) and p.hint.key == _NO_UNIT
    }
    for problem in list(problems) if forgot else ():
        if problem.code == "unit_mismatch" and problem.place and problem not in forgot:
            words = re.findall(r"[\w.]+", problem.place.source.lines[problem.place.line - 1])
            if any(name in words for name in forgot.values()):
                problems.remove(problem)


def _check_listed(rules: dict[str, Rule], assembly: Assembly) -> None:
    for rule in list(rules.values()):
        formulas = [formula for case in rule.cases for formula in case.formulas()]
        for formula in formulas + [caution.when for caution in rule.cautions if caution.when]:
            for node in syntax.walk(formula.expression) if "listed" in formula.origin.text else ():
                match node:
                    case syntax.Call("listed", (syntax.Name(name),)) if name in rules:
                        if len(rules[name].cases) > 1 or not isinstance(rules[name].cases[0].body, Table):
                            words = message("errors.not_a_table", name=name)
                            place, clause = formula.origin.place, rule.citation.clause
                            assembly.problems.append(Problem("type_mismatch", words, place, clause=clause))
                            rules.pop(rule.name, None)


def _remove_cycles(rules: dict[str, Rule], problems: Problems) -> None:
    while True:
        try:
            graphlib.TopologicalSorter({name: rule.reads for name, rule in rules.items()}).prepare()
        except graphlib.CycleError as error:
            names = error.args[1][::-1]
            loop = [rules.pop(name) for name in names[:-1]]
            shown = names if len(names) <= _LOOP_SHOWN else [*names[: _LOOP_SHOWN - 1], "…", names[-1]]
            words, hint = message("errors.cycle", loop=" → ".join(shown)), message("errors.cycle_hint")
            others = tuple(rule.origin.place for rule in loop[1:_LOOP_SHOWN])
            problems.append(Problem("cycle", words, loop[0].origin.place, hint, loop[0].citation.clause, others))
        else:
            return
