"""Show that the rules' examples can fail: change each number of an edition in turn, and see whether one notices.

    python tests/rules/mutation.py [EDITION ...]

A number goes up by a tenth, and 0 becomes 0.1. Survivors in formulas and conditions are listed; table cells that hold
a plain number are counted apart, and listed with --cells.
"""

import sys
from collections import Counter, defaultdict
from dataclasses import replace
from fractions import Fraction

from normtrace.analysis.examples import read_examples, run_example
from normtrace.editions.folders import shipped_ids
from normtrace.editions.loader import load_rulebook
from normtrace.editions.model import Formula, Table
from normtrace.errors import Problems
from normtrace.language import syntax


def changed(node, target):
    if node is target:
        return replace(node, value=node.value * Fraction(11, 10) or node.unit.scale / 10)
    return syntax.mapped(node, lambda child: changed(child, target))


def with_formula(case, old, new):
    def swap(part):
        return new if part is old else part

    body = swap(case.body)
    if isinstance(body, Table):
        axes = tuple(replace(axis, argument=new) if axis.argument is old else axis for axis in body.axes)
        body = replace(body, axes=axes, cells=tuple(tuple(map(swap, row)) for row in body.cells))
    return replace(case, when=swap(case.when), body=body)


def mutants(rule):
    """Each changed rule, with the kind and the place of its changed number."""
    for case in rule.cases:
        for formula in case.formulas():
            numbers = [node for node in syntax.walk(formula.expression) if isinstance(node, syntax.Number)]
            plain = len(numbers) == 1 and not any(syntax.names_read(formula.expression))
            kind = "cells" if isinstance(case.body, Table) and plain and formula is not case.when else "formulas"
            for number in numbers:
                new = Formula(changed(formula.expression, number), formula.origin)
                cases = tuple(with_formula(other, formula, new) if other is case else other for other in rule.cases)
                yield (
                    replace(rule, cases=cases),
                    kind,
                    f"{formula.origin.place}: {number.digits} in {formula.origin.text}",
                )


def fails(rulebook, example):
    problems = Problems()
    run_example(rulebook, example, problems)
    return bool(problems)


def survey(edition):
    """How many numbers of each kind there are, and those whose change no example catches."""
    rulebook, reaching = load_rulebook(edition), defaultdict(list)
    for clause in rulebook.own_clauses:
        for example in read_examples(clause, Problems()):
            steps = run_example(rulebook, example, Problems()).evaluator.steps
            for name in {name for name, _, _ in steps}:
                reaching[name].append((len(steps), example))
    totals, survivors = Counter(), defaultdict(list)
    for name, rule in rulebook.rules.items():
        if rule.citation.edition == rulebook.header.id and not rule.borrowed:
            examples = [example for _, example in sorted(reaching[name], key=lambda pair: pair[0])]
            for mutant, kind, place in mutants(rule):
                totals[kind] += 1
                damaged = replace(rulebook, rules={**rulebook.rules, name: mutant})
                if not any(fails(damaged, example) for example in examples):
                    survivors[kind].append(place)
    return totals, survivors


if __name__ == "__main__":
    for edition in [argument for argument in sys.argv[1:] if argument != "--cells"] or shipped_ids():
        totals, survivors = survey(edition)
        print(*survivors["formulas"], *(survivors["cells"] if "--cells" in sys.argv else []), sep="\n")
        print(edition, *(f"{kind}: {total - len(survivors[kind])} of {total} caught" for kind, total in totals.items()))
