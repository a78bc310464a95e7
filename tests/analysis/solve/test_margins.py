import pytest
from support import derivation, run, write_edition

from normtrace.analysis.solve import stretches as sweep
from normtrace.analysis.solve.margins import margins_of, margins_record

SNOW = ("-e", "snip-1985", "snow.design", "site.snow_region=IV", "roof.slope=10")
RULES = """
1:
  inputs:
    x: {unit: m, symbol: x, range: 0 .. 100}
    n: {type: integer, default: 3, range: 1 .. 20}
    plies: {fields: {t: {unit: m, symbol: t, range: 0 .. 1}}}
  rules:
    k:
      table:
        rows: x
        between: linear
        grid: |
          m   | k
          ≤ 5 | 1
          10  | 2
          20  | 4
          40  | 5
    area:
      cases: [{when: 'x^2 < 2 m2', then: 1}, {otherwise: 7}]
    many:
      cases: [{when: n > 6.5, then: 2}, {otherwise: 1}]
    plies.f:
      each: plies
      cases: [{when: plies.t >= 0.2 m, then: 3}, {otherwise: 1}]
    total: {formula: sum(plies.f)}
    twice: {formula: k(x = 2 * x)}
    fits: {formula: x <= 12 m}
    edge:
      cases: [{when: x < 3 m, then: 1}, {when: x = 3 m, then: 5}, {otherwise: 2}]
    stairs: {formula: 'floor(x[m])'}
"""


@pytest.fixture
def margins(tmp_path):
    folder = write_edition(tmp_path / "code", RULES)
    return lambda find, **given: {
        margin["name"]: margin for margin in margins_record(margins_of(derivation(folder, find, given)))["margins"]
    }


def test_a_light_roof_takes_the_larger_factor_below_four_fifths_of_the_snow():
    margins = run("calc", *SNOW, "roof.weight=2", "--margins", "--json").json["margins"]
    weight = next(margin for margin in margins if margin["name"] == "roof.weight")
    below = weight["below"]
    assert (below["limit"], below["included"], below["step"]) == (1.2, False, "snow.gamma_f")
    assert (below["was"], below["becomes"]["value"], below["results"]["snow.design"]["value"]) == (1.4, 1.6, 2.4)
    assert below["cites"][0]["clause"] == "5.7"
    assert weight["above"] is None


@pytest.mark.parametrize(
    ("lang", "words"),
    [("en", "at g < 1.2 kPa (cl. 5.7): γf becomes 1.6"), ("ru", "при g < 1,2 кПа (п. 5.7): γf принимает значение 1,6")],
)
def test_the_terminal_says_it_in_a_sentence_even_for_an_input_right_at_its_limit(lang, words):
    assert words in run("calc", *SNOW, "roof.weight=1.2", "--margins", "--lang", lang).words


def test_a_limit_is_printed_with_digits_enough_to_tell_it_from_the_input(tmp_path):
    shown = run("calc", "-e", write_edition(tmp_path / "code", RULES), "area", "x=1.4142", "--margins").words
    assert "x ≥ 1.41421 m" in shown


def test_interpolation_is_one_case_from_the_flat_start_to_the_last_key(margins):
    x = margins("k", x=15)["x"]
    assert (x["below"]["limit"], x["below"]["included"], x["below"]["becomes"]["value"]) == (5, True, 1)
    assert (x["above"]["limit"], x["above"]["included"]) == (40, False)
    assert x["above"]["becomes"]["status"] == "not_covered"


def test_a_limit_may_be_irrational(margins):
    above = margins("area", x=1)["x"]["above"]
    assert (above["limit"], above["included"], above["becomes"]["value"]) == (pytest.approx(2**0.5), True, 7)


def test_an_assumed_whole_number_moves_to_the_next_whole_number(margins):
    above = margins("many")["n"]["above"]
    assert (above["limit"], above["included"]) == (7, True)


def test_each_record_of_a_list_has_its_own_margin(margins):
    found = margins("total", plies=[{"t": 0.1}, {"t": 0.5}])
    assert found["plies[1].t"]["above"]["results"]["total"]["value"] == 6
    assert found["plies[2].t"]["below"]["results"]["total"]["value"] == 2


def test_a_rule_at_other_arguments_is_followed_as_they_move(margins):
    x = margins("twice", x=7)["x"]
    assert (x["below"]["limit"], x["above"]["limit"]) == (2.5, 20)


def test_a_yes_or_no_result_has_a_margin_too(margins):
    above = margins("fits", x=7)["x"]["above"]
    assert (above["limit"], above["becomes"]["value"]) == (12, False)


def test_a_range_with_too_many_steps_is_said_to_be_unfinished(margins, monkeypatch):
    monkeypatch.setattr(sweep, "MAX_STRETCHES", 10)
    assert margins("stairs", x=50)["x"]["complete"] is False


def test_a_case_for_one_point_alone_is_told_from_what_lies_past_it(tmp_path):
    shown = run("calc", "-e", write_edition(tmp_path / "code", RULES), "edge", "x=1", "--margins").words
    assert "at x = 3 m (cl. 1): edge becomes 5 instead of 1 at x > 3 m (cl. 1): edge becomes 2" in shown
