import math

import numpy as np
import pytest
from support import write_edition

import normtrace
from normtrace.analysis.batch.cases import Batch

NAN = math.nan
RULES = """
1:
  inputs:
    x.a: {range: -1000 .. 1000}
    x.b: {default: 2}
    x.free: {}
    x.angle: {unit: deg}
    x.count: {type: integer, range: '> 0'}
    x.kind: {choices: [A, B]}
    x.extra: {optional: yes}
    x.parts: {fields: {size: {}}}
  rules:
    x.ratio:
      cases:
        - {when: x.a / x.b < 0.8, then: 1.6}
        - {otherwise: 1.4}
    x.scaled: {formula: x.ratio * x.free}
    x.rest: {formula: x.a + x.b - 0.3}
    x.whole: {formula: floor(x.a / x.b)}
    x.same: {formula: x.a / x.a + 0 * sqrt(x.b)}
    x.square: {formula: x.free * x.free}
    x.sine: {formula: sin(x.angle)}
    x.gentle: {formula: x.angle <= 12 %}
    x.double: {formula: 2 * x.count}
    x.total: {formula: sum(x.parts.size) * x.b}
    x.word:
      cases:
        - {when: x.a > 0, then: '"up"'}
        - {otherwise: '"down"'}
    x.more:
      cases:
        - {when: given(x.extra), then: x.extra, restored: From a handbook.}
        - {otherwise: x.b}
2:
  rules:
    x.k:
      table:
        rows: x.a
        columns: x.kind
        between: linear
        grid: |
          a  | A | B
          0  | 0 | 1
          10 | 1 | —
    x.k_half: {formula: x.k + x.k(x.a = x.a / 2)}
"""


@pytest.fixture(scope="module")
def edition(tmp_path_factory):
    return normtrace.load(write_edition(tmp_path_factory.mktemp("editions") / "many", RULES))


@pytest.mark.parametrize(
    ("name", "given", "expected"),
    [
        ("ratio", {"a": [1.2, 1.1999999999999997, 0.24, 1], "b": [1.5, 1.5, 0.3, 0]}, [1.4, 1.6, 1.4, NAN]),
        ("ratio", {"a": np.float32([2.8, 2.7]), "b": 3.5}, [1.4, 1.6]),
        ("rest", {"a": [0.1, 0.1], "b": [0.2, 0.2000000000001]}, [0, 1e-13]),
        ("whole", {"a": [0.3, 0.29], "b": [0.1, 0.1]}, [3, 2]),
        ("same", {"a": [3, 0, 3], "b": [4, 4, -4]}, [1, NAN, NAN]),
        ("square", {"free": [3, 1e200, 1e-100, math.inf, 4]}, [9, NAN, 1e-200, NAN, 16]),
        ("sine", {"angle": [180, 30, -360]}, [0, 0.5, 0]),
        ("gentle", {"angle": ["12 %", "3:25", "12,000000000000000001 %", 6.8]}, [1, 1, 0, 1]),
        ("double", {"count": [1, 1.5, 0, 3]}, [2, NAN, NAN, 6]),
        ("k", {"a": [5, 10, 10.000000000000002, 0, 5], "kind": list("AAABB")}, [0.5, 1, NAN, 1, NAN]),
        ("k_half", {"a": [10, 4], "kind": "A", "k": [1, 7]}, [1.5, 7.2]),
        ("more", {"extra": [5, None, NAN, " ", 6, None], "b": [1, 1, 3, None, None, None]}, [5, 1, 3, 2, 6, 2]),
        ("more", {"extra": np.ma.array([5, 6], mask=[False, True])}, [5, 2]),
        ("total", {"parts": [{"size": 1}, {"size": 2}], "parts[2].size": [5, 5, None], "b": [1, 2, 3]}, [6, 12, 9]),
        ("rest", {"a": [[1], [2]], "b": np.array([0.3, 1.3])}, [[1, 2], [2, 3]]),
        ("rest", {"a": 1.3}, [3]),
        ("rest", {"a": []}, []),
    ],
)
def test_rows_are_decided_exactly(edition, name, given, expected):
    found = edition.calculate_many(f"x.{name}", {"x": given})[f"x.{name}"]
    assert found.dtype == np.float64
    np.testing.assert_allclose(found, expected, rtol=1e-14)


@pytest.mark.parametrize("form", [list, tuple, np.array, lambda cells: np.array(cells, object)])
def test_choices_come_in_any_container_and_spelling(edition, form):
    found = edition.calculate_many("x.k", {"x.a": 0, "x.kind": form(["A", "в", " b ", "Q", ""] * 300)})
    np.testing.assert_array_equal(found["x.k"], [0, 1, 1, NAN, NAN] * 300)


def test_a_row_without_a_value_says_why(edition):
    found = edition.calculate_many("x.k", {"x.a": [5, 11, 2000, None], "x.kind": "A"})
    assert found.why(0) is None
    assert "2: the table does not reach this case" in found.why(1, "en")
    assert "out of range" in found.why(2, "en")
    assert "x.a" in found.why(-1)
    assert found.explain(0)["x.k"].value == 0.5
    assert found.explain(1)["x.k"].status == "not_covered"


def test_a_warning_names_its_rows(edition):
    (warning,) = edition.calculate_many("x.more", {"x.extra": [1, None, 2]}).warnings("en")
    assert (warning["code"], warning["rows"].tolist()) == ("restored", [True, False, True])


def test_a_result_that_is_a_word_stays_one(edition):
    assert edition.calculate_many("x.word", {"x.a": [1, -1, None]})["x.word"].tolist() == ["up", "down", None]


def test_many_rows_on_a_threshold_cost_few_exact_calculations(edition, monkeypatch):
    inputs, calls = Batch._inputs, []
    monkeypatch.setattr(Batch, "_inputs", lambda *arguments: calls.append(1) or inputs(*arguments))
    free = np.linspace(1, 2, 50_000)
    found = edition.calculate_many("x.scaled", {"x.a": np.full(50_000, 1.2), "x.b": 1.5 + 0 * free, "x.free": free})
    np.testing.assert_allclose(found["x.scaled"], 1.4 * free)
    assert len(calls) < 10


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({"x.a": [1, 2], "x.b": [1, 2, 3]}, "differ in length"),
        ({"x.aa": [1, 2]}, "x.aa"),
        ({"x.a": [1, 2], "x.b": "many"}, "x.b"),
        ({"x.a": [1, 2], "X.A": 1}, "twice"),
        ({"x.parts.size": [1, 2]}, "cannot be a column"),
    ],
)
def test_what_is_wrong_for_every_row_is_raised(edition, given, cause):
    with pytest.raises(normtrace.NormtraceError) as refused:
        edition.calculate_many("x.rest", given)
    assert cause in refused.value.say("en")


@pytest.mark.parametrize("kind", [np.float64, np.float32, object])
def test_regions_and_answers_may_be_floats_as_in_a_data_frame_with_blanks(kind):
    given = {"site.snow_region": np.array([3.0, 4.0, NAN, 3.5], kind), "roof.hot": np.zeros(4, kind)}
    found = normtrace.load("snip-1985").calculate_many(["snow.ground", "snow.ct"], given)
    np.testing.assert_array_equal(found["snow.ground"], [1.0, 1.5, NAN, NAN])
    np.testing.assert_array_equal(found["snow.ct"], [1, 1, 1, NAN])
