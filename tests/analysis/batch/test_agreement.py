"""Every row of a batch is what the evaluator gives for that row alone, over all the shipped rules."""

import math
import os
import random
from fractions import Fraction

import pytest
from support import SHIPPED, shipped

from normtrace import NormtraceError
from normtrace.analysis.batch import cases
from normtrace.analysis.batch.arrays import answer_arrays
from normtrace.analysis.batch.verdicts import REFUSED, verdict_of
from normtrace.analysis.examples import read_examples
from normtrace.editions.model import Table
from normtrace.errors import Problems
from normtrace.evaluation.case_files import question_of
from normtrace.evaluation.inputs import read_inputs
from normtrace.evaluation.steps import plain
from normtrace.language import syntax

SEED = int(os.environ.get("NORMTRACE_SEED", 1))
ROWS = int(os.environ.get("NORMTRACE_ROWS", 8))


def below(rulebook, name):
    found = [name]
    for each in found:
        rule = rulebook.rules.get(each)
        found += [read for read in (rule.reads if rule else ()) if read not in found]
    return found


def thresholds(rulebook, names):
    """The numbers that conditions and table keys hold, by the names that are compared with them."""
    found = {}
    for rule in filter(None, map(rulebook.rules.get, names)):
        for case in rule.cases:
            tests = [(case.when.expression, [])] if case.when else []
            for axis in case.body.axes if isinstance(case.body, Table) else ():
                tests.append((axis.argument.expression, [end for b in axis.bands for end in (b.low, b.high) if end]))
            for expression, ends in tests:
                ends += [node.value for node in syntax.walk(expression) if isinstance(node, syntax.Number)]
                for name in syntax.names_read(expression):
                    found.setdefault(name, []).extend(ends)
    return found


def cell(rulebook, declared, usual, marks, draw):
    if declared.kind == "truth":
        return draw.random() < 0.5
    if declared.kind == "choice":
        return usual if usual and draw.random() < 0.6 else draw.choice(declared.choices).key
    if declared.kind == "text":
        return draw.choice([usual or "Сочи", "Краснодар", "Москва", "Атлантида"])
    band, scale = declared.range, declared.unit.scale
    low, high = (band.low, band.high) if band else (None, None)
    marks = [*marks, *(end for end in (low, usual) if end is not None), scale, 2 * scale]
    number = draw.choice(marks) / scale * draw.choice([1, 1, 1, 1, 2, Fraction(1, 2), Fraction(4, 5), Fraction(3, 2)])
    number = usual / scale if usual is not None and draw.random() < 0.4 else number
    if declared.integer:
        return round(number)
    number = float(number)
    nearby = [math.nextafter(number, side) if number else 0.0 for side in (-math.inf, math.inf)]
    number = draw.choice([number] * 5 + nearby + [number * draw.uniform(0.3, 2)] * 2)
    return number if high is None or draw.random() < 0.05 else min(number, float(high / scale))


def trials(rulebook, draw):
    """For each rule, a table scattered about an example of it, or else about nothing at all."""
    examples = {}
    for clause in rulebook.clauses:
        for example in read_examples(clause, Problems()):
            for expected in example.expect:
                examples.setdefault(expected.name, []).append(example.given)
    for name, rule in rulebook.rules.items():
        inherited = rule.citation.edition != rulebook.header.id and name not in examples
        if rulebook.names[name].record_of or inherited:
            continue
        inputs = read_inputs(rulebook, *draw.choice(examples.get(name, [()])))
        names = below(rulebook, name)
        marks, given = thresholds(rulebook, names), dict(inputs.typed)
        share = 0.3 if name in examples else 0.9
        for declared in map(rulebook.names.get, names[1:]):
            chance = 0.85 if declared.name in given else 0.03 if declared.name in rulebook.rules else share
            if declared.kind != "list" and not declared.record_of and draw.random() < chance:
                usual, own = inputs.values.get(declared.name), marks.get(declared.name, [])
                holes = 0.3 if draw.random() < 0.03 else 0
                cells = [cell(rulebook, declared, usual, own, draw) for _ in range(ROWS)]
                given[declared.name] = tuple(None if draw.random() < holes else value for value in cells)
        yield name, given


def alone(rulebook, name, given):
    try:
        derivation = question_of(name, given).answer(rulebook)
    except NormtraceError:
        return None, REFUSED
    return plain(rulebook.names[name], derivation.results[name].value), verdict_of(derivation)


@pytest.mark.parametrize("edition", SHIPPED)
def test_the_kernel_gives_every_row_the_value_reason_and_warnings_of_a_single_case(edition, monkeypatch):
    def never(self, answers, rows):
        for row in rows[answers.verdicts[rows] < 0]:
            assert alone(rulebook, name, row_of(row))[1] is REFUSED, (name, row_of(row))
        evaluate(self, answers, rows)

    def row_of(row):
        return {key: value[row] if isinstance(value, tuple) else value for key, value in given.items()}

    rulebook, evaluate, valued = shipped(edition), cases.Batch._evaluate, 0
    # The evaluator takes over the rows on which it finds the kernel wrong, and that would hide a fault from this test.
    monkeypatch.setattr(cases.Batch, "_evaluate", never)
    for name, given in trials(rulebook, random.Random(SEED)):
        answers, _ = answer_arrays(rulebook, name, given)
        for row, found in enumerate(answers.values[name].tolist()):
            value, verdict = alone(rulebook, name, row_of(row))
            expected = pytest.approx(value, rel=1e-10, abs=0) if isinstance(value, float) else value
            assert (None if found != found else found) == expected, (name, row_of(row))
            shared = answers.batch.verdicts[answers.verdicts[row]]
            assert (shared.refused, shared.lacks) == (verdict.refused, verdict.lacks), (name, row_of(row))
            assert set(shared.caveats) == set(verdict.caveats), (name, row_of(row))
            valued += value is not None
    assert valued > len(rulebook.rules)
