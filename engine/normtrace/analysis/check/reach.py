"""What a rulebook leaves open: cases that no example reaches, results that nothing defines, the norm's own gaps."""

from collections.abc import Collection, Iterable, Iterator

from normtrace.analysis.check.completeness import place_of
from normtrace.analysis.dependencies import tested_in
from normtrace.editions.model import Absent, Case, Rule, Rulebook, Table
from normtrace.errors import Problem
from normtrace.evaluation.derivation import Derivation
from normtrace.evaluation.steps import in_order
from normtrace.language import syntax
from normtrace.wording import message


def reached(derivations: Iterable[Derivation]) -> set[Case]:
    return {step.case for derivation in derivations for step in in_order(derivation.results.values()) if step.case}


def unreached(rule: Rule, accounted: Collection[Case]) -> Iterator[Problem]:
    """A rule that no example reaches at all is noted once. A case with no value has nothing to get wrong."""
    valued = [case for case in rule.cases if not isinstance(case.body, Absent)]
    missed = [case for case in valued if case not in accounted]
    whole = bool(missed) and missed == valued
    for case in missed[:1] if whole else missed:
        kind = "table" if isinstance(case.body, Table) else "case"
        kind = "rule" if whole and (kind == "case" or len(valued) > 1) else kind
        words, place = (
            message(f"check.unreached_{kind}", name=rule.name),
            rule.origin.place if whole else place_of(case),
        )
        yield Problem("unreached", words, place, message("check.unreached_hint"), rule.citation.clause, severity="note")


def undefined_reads(rulebook: Rulebook, rules: Iterable[Rule]) -> Iterator[Problem]:
    """Each shared result that is read and that no rule, `lacks`, `cancels` or `partial` accounts for, once."""
    if any(header.partial for header in rulebook.chain):
        return
    accounted = {*rulebook.rules, *rulebook.omissions, *rulebook.faulty}
    for rule in rules:
        lacking = {name for name in rule.reads if name not in accounted and not rulebook.names[name].is_input}
        lacking -= set(tested_in(rule)) if lacking else set()
        for formula in (formula for case in rule.cases for formula in case.formulas()) if lacking else ():
            for node in syntax.walk(formula.expression):
                if isinstance(node, syntax.Name | syntax.Applied) and node.name in lacking - accounted:
                    accounted.add(node.name)
                    start = formula.origin.span[0] if formula.origin.span else 0
                    place = formula.origin.scalar.place_of((start + node.span[0], start + node.span[1]))
                    words, hint = (message(f"check.{key}", name=node.name) for key in ("undefined", "undefined_hint"))
                    yield Problem("undefined_result", words, place, hint, rule.citation.clause, severity="warning")


def silences(rule: Rule) -> Iterator[Problem]:
    """Where the rule declares that the norm gives no value."""
    for case in rule.cases:
        silent = [cell for cell in case.outcomes() if isinstance(cell, Absent) and cell.cause == "not_covered"]
        if silent:
            kind = "table" if isinstance(case.body, Table) else "case" if len(rule.cases) > 1 or case.when else "rule"
            condition = " ".join(case.when.origin.text.split()) if case.when else "otherwise"
            reason, clause = silent[0].reason or "", case.citations[0].clause
            words = message(f"check.silent_{kind}", name=rule.name, when=condition, count=len(silent), reason=reason)
            yield Problem("not_covered", words, place_of(case), message("check.silent_hint"), clause, severity="note")
