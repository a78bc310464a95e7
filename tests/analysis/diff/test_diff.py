import textwrap

import pytest
from support import write_edition

from normtrace.analysis.diff.amendments import Diff
from normtrace.analysis.diff.record import diff_record
from normtrace.editions.loader import load_rulebook

INPUTS = """
1:
  inputs:
    a: {range: '> 0'}
    b: {range: '> 0'}
    n: {type: integer}
    g: {unit: kPa, range: '> 0'}
    t: {unit: deg}
    kind: {choices: [A, B, C]}
    hot: {type: yes/no}
    plies: {fields: {p: {}, q: {}}}
"""


def diffed(tmp_path, old, new, inputs=(INPUTS, INPUTS)):
    folders = [
        write_edition(tmp_path / name, f"{own}\n2:\n  rules:\n{textwrap.indent(rules, '    ')}\n", identity="code")
        for name, own, rules in zip(("old", "new"), inputs, (old, new), strict=True)
    ]
    return diff_record(Diff(*((str(folder), load_rulebook(folder)) for folder in folders)))


def formula(text, more=""):
    return f"r: {{formula: '{text}', {more}}}"


def cases(*parts):
    whens = [f"{{when: '{when}', then: '{then}'}}" for when, then in zip(parts[:-1:2], parts[1::2], strict=True)]
    return f"r: {{cases: [{', '.join(whens)}, {{otherwise: '{parts[-1]}'}}]}}"


def table(rows, *lines, more=""):
    grid = "\\n".join(("key | r", *lines))
    return f'r: {{table: {{rows: {rows}, {more} grid: "{grid}"}}}}'


LINEAR = "between: linear,"


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (formula("a * (b + 1)"), formula("b * a + a", "title: Other, label: (7), symbol: z")),
        (formula("1,5 kPa * a", "unit: kPa"), formula("a * 1500 Pa", "unit: kgf/m2")),
        (formula("2 * g[kPa]", "unit: m"), formula("g[Pa] / 5", "unit: cm")),
        (formula("sin(t)^2 + cos(t)^2"), formula("1")),
        (formula("sqrt(a^2 * b)"), formula("a * sqrt(b)")),
        (formula("min(a; 2)"), cases("a > 2", "2", "a")),
        (formula("clamp(a; 1; 3)"), formula("max(1; min(3; a))")),
        (formula("a < b and hot"), formula("hot and not b <= a")),
        (formula("sum(plies.p * plies.q)"), formula("sum(plies.q * plies.p)")),
        (formula("a * b * 2"), formula("h * 2") + "\nh: {formula: a * b}"),
        (cases("a / b < 0,8", "1,6", "1,4"), cases("a >= 0,8 * b", "1,4", "1,6")),
        (cases("n > 2", "1", "0"), cases("n >= 3", "1", "0")),
        (cases("a > -1", "1", "7"), formula("1")),
        (cases('kind = "A"', "1", "2"), table("kind", "C; B | 2", "A | 1")),
        (table("a", "1 | 2", "3 | 6", more=LINEAR), table("a", "1 | 2", "2 | 4", "3 | 6", more=LINEAR)),
    ],
)
def test_a_rule_written_another_way_is_the_same(tmp_path, old, new):
    assert diffed(tmp_path, old, new)["rules"]["r"]["change"] == "same"


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (formula("a * b"), formula("a * b * 1,000001")),
        (formula("70 kgf/m2", "unit: kPa"), formula("0,7 kPa", "unit: kPa")),
        (formula("2", "unit: kPa"), formula("2", "unit: m")),
        (formula("min(a; 5000)"), formula("min(a; 5001)")),
        (formula("abs(t)", "unit: deg"), formula("t", "unit: deg")),
        (formula("sum(plies.p)"), formula("sum(plies.q)")),
        (cases("a < 777", "1", "2"), cases("a <= 777", "1", "2")),
        (cases("a / b < 0,8", "1,6", "1,4"), cases("a / b <= 0,8", "1,6", "1,4")),
        (cases("a / b < 0,8", "1,6", "1,4"), cases("a / b < 0,801", "1,6", "1,4")),
        (cases('a > 900 and kind = "B" and hot', "1", "2"), formula("2")),
        (table("a", "1 | 2", "3 | 6", more=LINEAR), table("a", "1 | 2", "3 | 6")),
        (table("a", "1 | 2", "3000 | 6", more=LINEAR), table("a", "1 | 2", "≥ 3000 | 6", more=LINEAR)),
    ],
)
def test_a_change_of_meaning_is_found_however_small(tmp_path, old, new):
    found = diffed(tmp_path, old, new)["rules"]["r"]
    assert (found["change"], found["decided"]) == ("changed", True)


def test_an_example_shows_where_two_rules_part(tmp_path):
    found = diffed(tmp_path, cases("a < 777", "1", "2"), cases("a <= 777", "1", "2"))["rules"]["r"]
    assert found["example"] == {"given": {"a": 777}, "from": 2, "to": 1}


@pytest.mark.parametrize(
    ("old", "new"),
    [("(a^2 + 2 * a + 1)^20", "(a + 1)^40"), ("sum(plies.p) + sum(plies.q)", "sum(plies.p + plies.q)")],
)
def test_what_cannot_be_decided_is_called_neither_the_same_nor_different(tmp_path, old, new):
    found = diffed(tmp_path, formula(old), formula(new))["rules"]["r"]
    assert (found["change"], found["decided"]) == ("changed", False)


def test_a_changed_cell_is_named_with_the_results_that_it_reaches(tmp_path):
    rest = "\ns: {formula: 2 * r}\nu: {formula: s + 1}\nv: {formula: a}"
    old, new = table("kind", "A | 1", "B | 2") + rest, table("kind", "B | 2,5", "A | 1,0", "C | 3") + rest
    rules = diffed(tmp_path, old + "\ngone: {formula: a}", new + "\nfresh: {formula: a}")["rules"]
    assert [(c["row"], c["from"], c["to"]) for c in rules["r"]["cells"]] == [("B", "2", "2.5"), ("C", None, "3")]
    assert rules["r"]["reaches"] == ["s", "u"]
    assert [rules[name]["change"] for name in ("s", "gone", "fresh")] == ["same", "removed", "added"]


def test_changed_defaults_ranges_and_choices_are_listed(tmp_path):
    old = "1: {inputs: {a: {default: 1}, b: {range: 0 .. 5}, c: {choices: [A]}, d: {unit: m, default: 2}}}"
    new = "1: {inputs: {a: {default: 2}, b: {range: 0 .. 6}, c: {choices: [A, B]}, d: {unit: cm, default: 200}}}"
    inputs = diffed(tmp_path, formula("a"), formula("a"), (old, new))["inputs"]
    assert {name: found["aspects"] for name, found in inputs.items()} == {
        "a": ["default"],
        "b": ["range"],
        "c": ["choices"],
    }
    assert inputs["a"]["reaches"] == ["r"]
