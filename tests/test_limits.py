"""What is past a stated limit is refused, and what is within one works."""

import pytest
from support import run, write_edition


def calc(tmp_path, rules, *arguments):
    return run("calc", "-e", write_edition(tmp_path / "own", rules), *arguments)


def formula(text):
    return f"1:\n  inputs: {{x: {{}}}}\n  rules:\n    y:\n      formula: {text}\n"


@pytest.mark.parametrize(
    ("rules", "says"),
    [
        (formula("9^9^9^9"), "1000 digits"),
        (formula("x + (10^500)^(2 + 1)"), "1000 digits"),
        (formula("1e999999999"), "1000 digits"),
        (formula("7" * 1001), "1000 digits"),
        (formula("(" * 5000 + "x" + ")" * 5000), "deeper than 100"),
        (formula("-" * 5000 + "x"), "deeper than 100"),
        (formula("x + " * 100_000 + "x"), "longer than"),
        ("1:\n  about: " + "[" * 5000 + "]" * 5000, "deeper than 100"),
        ("1:\n  about: " + "x" * 6_000_000, "5 MB"),
        ("1: [" + "x, " * 200_000 + "]", "100000 nodes"),
        ("1: &a [*a]", "anchor"),
    ],
    ids=range(11),
)
def test_a_rule_file_past_a_limit_is_refused(tmp_path, rules, says):
    result = calc(tmp_path, rules, "y", "x=1")
    assert result.status == 2 and says in result.err
    assert len(result.err) < 1000


def test_a_table_file_linked_from_outside_is_refused(tmp_path):
    (tmp_path / "secret.csv").write_text("1;2")
    folder = write_edition(tmp_path / "own", "1:\n  inputs: {x: {}}\n  rules:\n    y: {table: {rows: x, file: t.csv}}")
    try:
        (folder / "t.csv").symlink_to(tmp_path / "secret.csv")
    except OSError:
        pytest.skip("links need a privilege here")
    assert "outside" in run("calc", "-e", folder, "y", "x=1").err


@pytest.mark.parametrize(
    ("text", "x", "says"),
    [
        ("1 / (x - 2)", 2, "division by zero in the rule y (x = 2)"),
        ("sqrt(x)", -4, "negative number in the rule y (x = −4)"),
        ("x^0,5", -4, "negative number in the rule y (x = −4)"),
        ("x^x^x^x", 9, "too large or too small in the rule y (x = 9)"),
        ("exp(x)", 800, "too large or too small in the rule y (x = 800)"),
    ],
)
def test_impossible_arithmetic_names_its_rule_and_inputs(tmp_path, text, x, says):
    result = calc(tmp_path, formula(text), "y", f"x={x}")
    assert result.status == 1 and says in result.words


def test_a_given_number_too_large_for_a_float_is_refused(tmp_path):
    assert "too large" in calc(tmp_path, formula("x"), "y", "x=1e500", "--json").err


def test_a_huge_power_of_an_open_input_stays_a_power(tmp_path):
    result = calc(tmp_path, formula("((2 * x)^1000)^1000000"), "y", "--json")
    assert result.json["results"]["y"]["missing"] == ["x"]


def test_a_chain_of_2000_rules_does_not_overflow_the_stack(tmp_path):
    rules = "1:\n  inputs: {r0: {}}\n  rules:\n" + "".join(
        f"    r{n + 1}: {{formula: r{n} + 1}}\n" for n in range(2000)
    )
    assert calc(tmp_path, rules, "r2000", "r0=5", "--json").json["results"]["r2000"]["value"] == 2005
    assert calc(tmp_path, rules, "r2000", "--json").json["results"]["r2000"]["missing"] == ["r0"]
    assert "= 2004 + 1 = 2005" in calc(tmp_path, rules, "r2000", "r0=5").out


def test_rules_that_double_their_work_at_every_level_are_stopped(tmp_path, monkeypatch):
    monkeypatch.setattr("normtrace.evaluation.evaluator.MAX_STEPS", 2000)
    levels = "".join(f"    r{n + 1}: {{formula: r{n}(x = 2 * x) + r{n}(x = 2 * x + 1)}}\n" for n in range(60))
    result = calc(tmp_path, "1:\n  inputs: {x: {}}\n  rules:\n    r0: {formula: x}\n" + levels, "r60", "x=1")
    assert result.status == 2 and "more than 2000 steps" in result.err
