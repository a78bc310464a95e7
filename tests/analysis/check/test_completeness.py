"""Gaps, overlaps and dead cases. Each example that the check gives is put to the calculator."""

import itertools
import textwrap

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import derivation, write_edition

from normtrace.analysis.check.findings import check_edition
from normtrace.evaluation.terms import Gap

NAMES = """
1:
  inputs:
    x: {unit: m, range: 0 .. 100}
    y: {unit: m, range: '> 0'}
    n: {type: integer, range: 1 .. 5}
    angle: {unit: deg, range: 0 .. 80}
    kind: {choices: [a, b, c]}
    usual: {choices: [a, b], default: a}
    heavy: {type: yes/no, default: no}
    extra: {optional: yes}
    town: {type: text, optional: yes}
    plies: {fields: {t: {unit: m, range: '> 0'}}}
  rules:
    twice: {unit: m, formula: 2 * x}
    level: {cases: [{when: x < 10 m, then: 1}, {otherwise: 2}]}
    k: {table: {rows: x, between: linear, grid: "m | k\\n10 | 1\\n20 | 3"}}
    listing: {table: {rows: town, grid: "town | v\\nSochi | 1\\nAnapa | 2"}}
    awaited: {range: 0 .. 2, delegated: To the annex}
    r:
"""


def faults(folder, body):
    write_edition(folder, NAMES + textwrap.indent(textwrap.dedent(body), " " * 6), identity="code")
    return [problem for problem in check_edition(folder).problems if problem.code != "unreached"]


def cases(*conditions):
    return "cases:\n" + "".join(f"  - when: '{condition}'\n    then: 1\n" for condition in conditions)


def cause(folder, problem):
    value = derivation(folder, ["r"], dict(problem.example)).results["r"].value
    return value.cause if isinstance(value, Gap) else None


@pytest.mark.parametrize(
    "conditions",
    [
        ("x < 5 m", "x >= 500 cm"),
        ("0 <= x <= 40 m", "40 m < x <= 100 m"),
        ("n <= 2", "n >= 3"),
        ('kind = "a"', 'kind in ("b"; "c")'),
        ("x / y < 0,8", "x >= 0,8 * y"),
        ("twice < 10 m", "x >= 5 m"),
        ("level = 1", "level = 2"),
        ("1 <= k < 2", "2 <= k <= 3"),
        ("k(x = 15 m + x / 100) <= 2,1", "x > 50 m"),
        ("sqrt(x[m]) < 3", "x >= 9 m"),
        ("x[m]^0,25 < 2", "x >= 16 m"),
        ("tan(angle) <= 1", "angle > 45 deg"),
        ("tan(angle) <= 0,12", "angle > 12 %"),
        ("ln(y[m]) < 0", "y >= 1 m"),
        ("floor(x[m]) <= 3", "x >= 4 m"),
        ("not given(extra)", "given(extra) and extra < 1", "given(extra) and extra >= 1"),
        ("listed(listing)", 'town not in ("sochi"; "Anapa")'),
        ("sum(plies.t) = 0", "sum(plies.t) > 0"),
        ("0 <= awaited < 1", "1 <= awaited <= 2"),
    ],
)
def test_cases_that_meet_exactly_are_sound(tmp_path, conditions):
    assert faults(tmp_path, cases(*conditions)) == []


@pytest.mark.parametrize(
    ("code", "conditions", "example"),
    [
        ("gap", ("x < 5 m", "x > 5 m"), {"x": 5}),
        ("overlap", ("x <= 5,25 m", "x >= 525 cm"), {"x": 5.25}),
        ("gap", ("n <= 2", "n >= 4"), {"n": 3}),
        ("gap", ('kind = "a"', 'kind = "c"'), {"kind": "b"}),
        ("gap", ('usual = "a"',), {"usual": "b"}),
        ("gap", ("heavy",), {}),
        ("gap", ("not heavy",), {"heavy": True}),
        ("gap", ("given(extra)",), {}),
        ("gap", ("not given(extra)", "given(extra) and extra != 7"), {"extra": 7}),
        ("gap", ("twice < 10 m", "x > 5 m"), {"x": 5}),
        ("gap", ("k < 2", "k > 2"), {"x": 15}),
        ("gap", ("k(x = 2 * y) < 2", "k(x = 2 * y) > 2"), {"y": 7.5}),
        ("gap", ("angle < 12 %", "angle > 12 %"), {"angle": "12%"}),
        ("overlap", ("tan(angle) <= 1", "angle >= 45 deg"), {"angle": 45}),
        ("gap", ("awaited < 1", "awaited > 1"), {"awaited": 1}),
        ("gap", ("not listed(listing)", 'town = "Sochi"'), {"town": "Anapa"}),
        ("gap", ("x / y < 0,8", "x / y > 0,8"), None),
        ("gap", ("3 * x < 1 m", "3 * x > 1 m"), None),
        ("gap", ("x[m]^2 < 2", "x[m]^2 > 2"), None),
        ("gap", ("sin(angle) < 0,3", "angle > 20 deg"), None),
        ("gap", ("sin(angle) < 0,3", "sin(angle) > 0,3"), None),
        ("gap", ("exp(x[m]) < 3", "exp(x[m]) > 3"), None),
        ("gap", ("count(plies) < 3", "count(plies) > 3"), None),
        ("overlap", ("sum(plies.t) <= 2 m", "sum(plies.t) > 1 m"), None),
    ],
)
def test_a_fault_comes_with_inputs_that_reproduce_it(tmp_path, code, conditions, example):
    (problem,) = faults(tmp_path, cases(*conditions))
    assert (problem.code, problem.severity, problem.clause) == (code, "error", "1")
    assert example is None or dict(problem.example) == example
    assert cause(tmp_path, problem) == code


def test_separate_gaps_of_one_rule_are_all_reported(tmp_path):
    found = faults(tmp_path, cases("x < 5 m", "5 m < x < 9 m", "x > 9 m"))
    assert sorted(dict(problem.example)["x"] for problem in found) == [5, 9]


def test_separate_overlaps_of_one_rule_are_all_reported(tmp_path):
    found = faults(tmp_path, cases("x <= 5 m", "5 m <= x <= 9 m", "x >= 9 m"))
    assert [dict(problem.example)["x"] for problem in found] == [5, 9]


def test_a_gap_is_traced_through_a_chain_of_rules_deeper_than_the_stack(tmp_path):
    chain = "".join(f"    n{i + 1}: {{formula: n{i} + 1}}\n" for i in range(250))
    rule = "    r: {cases: [{when: n250 < 255, then: 1}, {when: n250 > 255, then: 2}]}\n"
    write_edition(tmp_path, "1:\n  inputs: {n0: {}}\n  rules:\n" + chain + rule)
    found = check_edition(tmp_path, seconds=100).problems
    assert [dict(problem.example) for problem in found if problem.severity != "note"] == [{"n0": 5}]


def test_a_rule_for_each_record_is_proved_over_one(tmp_path):
    rule = "formula: sum(plies.k)\n"
    each = "    plies.k: {each: plies, cases: [{when: plies.t < 2 m, then: 1}, {when: plies.t > 2 m, then: 2}]}\n"
    write_edition(tmp_path, NAMES + "      " + rule + each)
    (gap,) = [problem for problem in check_edition(tmp_path).problems if problem.severity != "note"]
    assert dict(gap.example) == {"plies": [{"t": 2}]}
    assert cause(tmp_path, gap) == "gap"


@pytest.mark.parametrize("condition", ["x > 100 m", "x < 1 m and x > 2 m", "level = 3", "1 < n < 2", "sin(angle) > 1"])
def test_a_case_that_cannot_hold_is_a_warning(tmp_path, condition):
    (problem,) = faults(tmp_path, cases(condition) + "  - otherwise: 2")
    assert (problem.code, problem.severity) == ("dead_case", "warning")


def test_a_declared_gap_is_no_fault(tmp_path):
    assert faults(tmp_path, cases("x < 5 m") + "  - {otherwise: not_covered, reason: Silent}") == []


def test_what_is_not_decided_in_time_is_said_to_be_so(tmp_path):
    write_edition(tmp_path, NAMES + textwrap.indent(cases("x < 5 m", "x >= 5 m"), " " * 6))
    warnings = [problem for problem in check_edition(tmp_path, seconds=0).problems if problem.severity != "note"]
    assert [problem.code for problem in warnings] == ["undecided", "undecided"]


def table(*keys, rows="x", more=""):
    return f"table:\n  rows: {rows}\n  {more}\n  grid: |\n" + "".join(f"    {key} | 1\n" for key in keys)


def test_table_16_of_1985_as_printed_has_an_overlap_at_15_and_a_gap_above_39(tmp_path):
    overlap, gap = faults(tmp_path, table("до 15", "от 15 до 39", "св. 40", rows="thermal.thickness"))
    assert (overlap.code, dict(overlap.example)) == ("overlap", {"thermal.thickness": 15})
    assert gap.code == "gap" and 39 < dict(gap.example)["thermal.thickness"] <= 40
    assert (cause(tmp_path, overlap), cause(tmp_path, gap)) == ("overlap", "not_covered")


@pytest.mark.parametrize(
    ("body", "codes"),
    [
        (table("≤ 2", "3 .. 5", rows="n"), []),
        (table("≤ 100", "> 200"), []),
        (table("> 20", "> 10 .. 20", "≤ 10"), []),
        (table("> 20", "10 .. < 20", "≤ 10"), ["gap", "overlap"]),
        (table("≤ 50", "10 .. 20", "> 50"), ["overlap"]),
        (table("≤ 5", "10", "≥ 20", more="between: linear"), []),
        (table("≤ 5", "5", "≥ 20", more="between: linear"), ["overlap"]),
        (table("6", "12", "18"), ["not_interpolated"]),
        (table("6", "12", "18", more="reason: Standard spans only"), []),
        (table("1", "2", rows="level"), []),
    ],
)
def test_bands_are_judged_over_the_values_that_their_key_can_take(tmp_path, body, codes):
    assert [problem.code for problem in faults(tmp_path, body)] == codes


def test_a_fault_among_columns_comes_with_a_row_that_the_table_has(tmp_path):
    (overlap,) = faults(tmp_path, 'table: {rows: kind, columns: x, grid: "m | ≤ 5 | ≥ 5\\nc | 1 | 2"}')
    assert dict(overlap.example) == {"kind": "c", "x": 5}
    assert cause(tmp_path, overlap) == "overlap"


ATOMS = st.one_of(
    st.builds(
        "{} {} {}".format, st.sampled_from(["n", "n + 1"]), st.sampled_from(["<", "<=", "=", ">"]), st.integers(1, 5)
    ),
    st.sampled_from(["heavy", "not heavy", 'kind = "a"', 'kind != "b"']),
)
CONDITIONS = st.one_of(ATOMS, st.builds("{} {} {}".format, ATOMS, st.sampled_from(["and", "or"]), ATOMS))


@settings(max_examples=15)
@given(st.lists(CONDITIONS, min_size=1, max_size=3))
def test_the_proof_agrees_with_trying_every_input(tmp_path, conditions):
    counts = {
        sum(eval(condition.replace(" = ", " == "), {"n": n, "heavy": heavy, "kind": kind}) for condition in conditions)
        for n, heavy, kind in itertools.product(range(1, 6), (True, False), "abc")
    }
    codes = {problem.code for problem in faults(tmp_path, cases(*conditions))}
    assert ("gap" in codes, "overlap" in codes) == (0 in counts, max(counts) > 1)
