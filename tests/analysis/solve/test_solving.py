import math
import random
from fractions import Fraction

import pytest
from support import EXAMPLES, run, shipped, write_edition

from normtrace.analysis.solve import stretches as sweep
from normtrace.analysis.solve.solving import solution_record, solve
from normtrace.analysis.solve.typed_conditions import read_condition
from normtrace.editions.loader import load_rulebook
from normtrace.evaluation.case_files import question_of, read_case_file
from normtrace.evaluation.evaluator import Evaluator
from normtrace.evaluation.terms import Gap, Open

RULES = """
1:
  inputs:
    x: {range: -10 .. 10}
    free: {}
    other: {}
    length: {unit: mm, symbol: l, range: '> 0 .. 5000'}
    angle: {unit: deg, symbol: α, range: 0 .. 90}
    n: {type: integer, range: 1 .. 50}
    kind: {choices: [a, b, c]}
    wet: {type: yes/no}
    label: {type: text}
    plies: {fields: {t: {unit: m, range: 0 .. 1}}}
  rules:
    k:
      table:
        rows: x
        between: linear
        grid: |
          x    | k
          ≤ -5 | 3
          0    | 1
          2    | 4
          6    | 0
    bands:
      table:
        rows: x
        grid: |
          x          | v
          ≤ 0        | 1
          > 0 .. 2   | 5
          > 2 .. < 3 | —
          ≥ 3        | 2
    jump:
      cases: [{when: x < 1, then: x}, {when: x = 1, then: 9}, {otherwise: 4 - x}]
      warnings: [{when: 0.31 < x < 0.32, code: narrow, text: Look out.}]
    partly:
      cases: [{when: x < 4, then: x}, {otherwise: other}]
    by_kind:
      table: {rows: kind, grid: "kind | v\\na | 1\\nb | 2"}
    depth: {unit: m, formula: sum(plies.t)}
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return write_edition(tmp_path_factory.mktemp("solve") / "code", RULES)


@pytest.fixture(scope="module")
def rulebook(folder):
    return load_rulebook(folder)


@pytest.fixture
def solved(rulebook):
    return lambda condition, name="x", **given: solution_record(
        solve(rulebook, condition, name, question_of([], given)), "en"
    )


def spans(intervals):
    def end(number):
        return "∞" if number is None else f"{number:.10g}"

    return " ".join(
        f"{'(['[i['low_included']]}{end(i['low'])}, {end(i['high'])}{')]'[i['high_included']]}" for i in intervals
    )


def test_a_heavy_roof_in_region_five_needs_a_slope_of_42_and_a_half_degrees():
    # 2.0 kPa · μ · 1.4 ≤ 1.4 kPa needs μ ≤ 0.5, which is halfway from 25° to 60°.
    case = ("site.snow_region=V", "roof.weight=3", "-e", "snip-1985")
    answer = run("solve", "snow.design <= 1.4 kPa", "--for", "roof.slope", *case, "--json")
    assert (answer.status, spans(answer.json["intervals"]), answer.json["method"]) == (0, "[42.5, 90]", "exact")
    assert "42,5° ≤ α ≤ 90°" in run("solve", "snow.design ≤ 1,4 кПа", "--for", "roof.slope", *case, "--lang", "ru").out


@pytest.mark.parametrize(
    ("condition", "name", "expected"),
    [
        ("k <= 2", "x", "[-2.5, 0.6666666667] [4, 6]"),
        ("k = 3", "x", "[-10, -5] [1.333333333, 1.333333333] [3, 3]"),
        ("bands > 1", "x", "(0, 2] [3, 10]"),
        ("jump < 2", "x", "[-10, 1) (2, 10]"),
        ("jump >= 3", "x", "[1, 1]"),
        ("x != 2", "x", "[-10, 2) (2, 10]"),
        ("x in (1; 3)", "x", "[1, 1] [3, 3]"),
        ("min(x; 4 - x) > 1", "x", "(1, 3)"),
        ("clamp(x; 1; 2) = 2 or abs(x + 5) < 1", "x", "(-6, -4) [2, 10]"),
        ("floor(x / 2) = 1 and not ceil(x) = 3", "x", "[2, 2] (3, 4)"),
        ("1 / x <= 2", "x", "[-10, 0) [0.5, 10]"),
        ("x^2 - 2 <= 0", "x", "[-1.414213562, 1.414213562]"),
        ("(x^2 - 2)^2 <= 0", "x", "[-1.414213562, -1.414213562] [1.414213562, 1.414213562]"),
        ("x^3 - x - 1 > 0", "x", "(1.324717957, 10]"),  # The plastic number.
        ("sqrt(x + 2) > x", "x", "[-2, 2)"),
        ("x^0.4 + x^0.2 >= 2", "x", "[1, 10]"),
        ("ln(x) < 1", "x", "(0, 2.718281828)"),
        ("2^x > 8 or exp(x) < 1", "x", "[-10, 0) (3, 10]"),
        ("lg(x^2) = 1", "x", "[-3.16227766, -3.16227766] [3.16227766, 3.16227766]"),
        ("k(x = 2 * x) >= 4", "x", "[1, 1]"),
        ("free > 3 or free <= -1", "free", "(∞, -1] (3, ∞)"),
        ("exp(free) > 0.5", "free", "(-0.6931471806, ∞)"),
        ("0,5 m < length и length^2 <= 4 m2", "length", "(500, 2000]"),
        ("length < 30", "length", "(0, 30)"),
        ("angle <= 12 %", "angle", f"[0, {math.degrees(math.atan(0.12)):.10g}]"),
        ("tan(angle) > 1", "angle", "(45, 90)"),
        ("sin(2 * angle) >= 0.5", "angle", "[15, 75]"),
        ("cos(angle)^2 > 0.75", "angle", "[0, 30)"),
        ("n^2 > 50 and n != 10", "n", "[8, 9] [11, 50]"),
        ("n = 2.5", "n", ""),
    ],
)
def test_algebra_gives_the_intervals_with_their_ends(solved, condition, name, expected):
    answer = solved(condition, name)
    assert (spans(answer["intervals"]), answer["method"]) == (expected, "exact")


@pytest.mark.parametrize(
    ("condition", "name", "exact"),
    [
        ("3 * x > 1", "x", "1 / 3"),
        ("x > 0 and x^2 > 2", "x", "sqrt(2)"),
        ("x^3 > 2", "x", "2^(1 / 3)"),
        ("exp(x) > 3", "x", "ln(3)"),
        ("ln(x) > 1", "x", "exp(1)"),
        ("angle > 12 %", "angle", "atan(0.12)"),
        ("sin(angle) > 0.3", "angle", "asin(0.3)"),
        ("atan(x) > 20 deg", "x", "tan(20)"),
        ("x^5 - x > 1", "x", None),
    ],
)
def test_an_end_is_given_exactly_where_it_has_a_short_form(solved, condition, name, exact):
    assert solved(condition, name)["intervals"][0]["low_exact"] == exact


def test_the_terminal_shows_what_a_rounded_end_stands_for(folder):
    shown = run("solve", "length^2 > 2 m2", "--for", "length", "-e", folder).words
    assert "1414 mm < l ≤ 5000 mm 1414 mm ≈ (1000 · √2) mm ≈ 1414.21356237 mm" in shown


def test_a_numeric_search_takes_over_and_says_so(solved, folder):
    answer = solved("x * exp(x) >= 1")
    assert (spans(answer["intervals"]), answer["method"]) == ("[0.5671432904, 10]", "numeric")  # The omega constant.
    assert "numeric search" in run("solve", "x * exp(x) >= 1", "--for", "x", "-e", folder).words


def test_a_numeric_search_finds_two_roots_between_neighbouring_samples(solved):
    # x·eˣ is least at −1, where it is −1/e = −0.36787944…
    (narrow,) = solved("(x + 0.013) * exp(x + 0.013) < -0.367879")["intervals"]
    assert -1.015 < narrow["low"] < -1.013 < narrow["high"] < -1.011


def test_no_value_is_told_from_false(solved):
    answer = solved("bands = 5")
    assert [spans(answer[key]) for key in ("intervals", "not_covered", "fails")] == [
        "(0, 2]",
        "(2, 3)",
        "[-10, 0] [3, 10]",
    ]
    assert answer["not_covered"][0]["cites"][0]["clause"] == "1"


def test_a_division_by_zero_in_the_condition_is_not_blamed_on_a_rule(solved):
    (pole,) = solved("1 / x > 1")["not_covered"]
    assert (spans([pole]), pole["reason"][:20]) == ("[0, 0]", "The condition itself")


def test_a_chain_of_rules_deeper_than_the_stack_is_solved(tmp_path):
    chain = "".join(f"    r{i + 1}: {{formula: r{i} + 1}}\n" for i in range(600))
    rulebook = load_rulebook(write_edition(tmp_path / "deep", "1:\n  inputs: {r0: {}}\n  rules:\n" + chain))
    answer = solution_record(solve(rulebook, "r600 >= 602.5", "r0", question_of([], {})), "en")
    assert (spans(answer["intervals"]), answer["method"]) == ("[2.5, ∞)", "exact")


def test_a_missing_input_is_asked_for_only_where_it_matters(folder):
    answer = run("solve", "partly > 1", "--for", "x", "-e", folder, "--json")
    assert (spans(answer.json["intervals"]), spans(answer.json["needs_input"])) == ("(1, 4)", "[4, 10]")
    assert (answer.status, answer.json["missing"]) == (1, ["other"])


def test_a_condition_that_never_holds_is_found_wanting(folder):
    answer = run("solve", "k > 4", "--for", "x", "-e", folder)
    assert answer.status == 1
    assert "holds for no value" in answer.words


def test_choices_are_tried_one_by_one(solved):
    answer = solved("by_kind > 1", "kind")
    assert (answer["values"], answer["fails"], answer["not_covered"][0]["value"]) == (["b"], [{"value": "a"}], "c")
    assert solved("not wet", "wet")["values"] == [False]


def test_a_field_of_one_record_can_be_solved_for(solved):
    assert spans(solved("depth < 0.5 m", "plies[2].t", plies=[{"t": 0.2}, {"t": 0.9}])["intervals"]) == "[0, 0.3)"


def test_a_warning_is_passed_on_if_it_applies_anywhere_in_the_answer(solved):
    assert [warning["code"] for warning in solved("jump > 0")["warnings"]] == ["narrow"]
    assert solved("jump > 0.5")["warnings"] == []


def test_the_given_value_is_set_aside_and_an_idle_input_is_pointed_out(folder):
    shown = run("solve", "other > 1", "--for", "x", "x=3", "other=2", "-e", folder).words
    assert "does not depend on x" in shown
    assert "x = 3 is set aside" in shown


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("k + 1", "--for", "x"), "is not a condition"),
        (("k >", "--for", "x"), "CONDITION:1:3"),
        (("length > 2 kPa", "--for", "length"), "2 kPa"),
        (("k > 1", "--for", "lenght"), "length"),
        (("k", "1", "--for", "x"), "in quotes"),
        (("k > 1", "--for", "label"), "cannot be solved for"),
        (("k > 1", "--for", "plies.t"), "plies[1].t"),
        (("k > 1", "--for", "plies[3].t"), "plies[3].t"),
        (("k > 1", "--for", "x", "-o", "answer.xyz"), "answer.xyz"),
        (("floor(free) > 1", "--for", "free"), "more than 50 stretches"),
    ],
)
def test_a_wrong_call_is_refused_with_its_cause(folder, monkeypatch, arguments, words):
    monkeypatch.setattr(sweep, "MAX_STRETCHES", 50)
    refused = run("solve", *arguments, "-e", folder)
    assert refused.status == 2
    assert words in refused.err


def test_a_report_lists_every_stretch_with_the_inputs_and_clauses(folder, tmp_path):
    run("solve", "bands = 5 and other > 1", "--for", "x", "other=2", "-e", folder, "-o", tmp_path / "answer.md")
    report = (tmp_path / "answer.md").read_text(encoding="utf-8")
    assert all(words in report for words in ("Holds", "Does not hold", "No value", "other", "cl. 1"))


def assert_agrees_with_the_evaluator(rulebook, condition, name, question, rng):
    solution = solve(rulebook, condition, name, question)
    tree, stretches = read_condition(rulebook, condition), [part.where for part in solution.parts]
    ends = [end for stretch in stretches for end in stretch.ends]
    low, high = ends[0], ends[-1]
    probes = [low + (high - low) * Fraction(rng.randrange(1, 1000), 1000) ** rng.choice((1, 3)) for _ in range(25)]
    probes += [end + Fraction(side, 10**9) for end in ends for side in (-1, 0, 1)] + list(map(Fraction, range(-10, 11)))
    for x in (probe for probe in probes if probe in solution.declared.range):
        (part,) = [
            part
            for part, s in zip(solution.parts, stretches, strict=True)
            if s.low.value < x < s.high.value
            or (x, True) in ((s.low.value, s.low_included), (s.high.value, s.high_included))
        ]
        truth = Evaluator(rulebook, solution.case.inputs.values | {name: x}).frame().value(tree)
        expected = {Gap: "not_covered", Open: "needs_input"}.get(type(truth)) or ("holds" if truth else "fails")
        assert part.verdict == expected, (condition, float(x))


def random_formula(rng, depth):
    if depth == 0:
        return rng.choice(["x", "x", "k", "bands", "jump", "partly", str(rng.randint(1, 5)), "0.5"])
    a, b = random_formula(rng, depth - 1), random_formula(rng, rng.randrange(depth))
    return rng.choice(
        [
            *(f"({a} {operator} {b})" for operator in "+-*/"),
            *(f"min({a}; {b})", f"max({a}; {b})", f"abs({a})", f"sqrt({a})", f"({a})^2", f"k(x = {a})"),
        ]
    )


@pytest.mark.parametrize("seed", range(40))
def test_random_conditions_agree_with_the_evaluator(rulebook, seed):
    rng = random.Random(seed)
    first, second = (f"{random_formula(rng, d)} {rng.choice('<≤>≥=≠')} {random_formula(rng, 1)}" for d in (2, 1))
    condition = rng.choice([first, f"{first} and {second}", f"{first} or not {second}"])
    assert_agrees_with_the_evaluator(rulebook, condition, "x", question_of([], {}), rng)


@pytest.mark.parametrize(
    ("condition", "name"),
    [("snow.design < 1.7", "roof.slope"), ("snow.design > 2.2", "roof.weight"), ("wind.design <= 0.6", "wind.z")],
)
def test_the_warehouse_agrees_with_the_evaluator(condition, name):
    question = read_case_file(EXAMPLES / "warehouse.yaml")
    assert_agrees_with_the_evaluator(shipped("snip-1985"), condition, name, question, random.Random(1))
