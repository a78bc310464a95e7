import pytest
from support import derivation, shipped, write_edition

import normtrace
from normtrace.api import Edition

SNOW = {"site.snow_region": "IV", "roof.slope": 10, "roof.weight": 1.2}


def record(edition, find, given):
    return Edition(shipped(edition)).calculate(find, given).to_dict()


def test_a_float_means_its_shortest_decimal():
    assert 1.2 / 1.5 < 0.8
    assert record("snip-1985", ["snow.design"], SNOW)["results"]["snow.design"]["value"] == 2.1


def test_steps_come_after_what_they_use_and_cite_their_clause():
    steps = record("snip-1985", ["snow.design"], SNOW)["steps"]
    for index, step in enumerate(steps):
        assert set(step["uses"]) <= {earlier["name"] for earlier in steps[:index]}
        assert bool(step["cites"]) == (step["origin"] == "rule")
    ground = next(step for step in steps if step["name"] == "snow.ground")
    assert ground["cites"] == [
        {"edition": "snip-1985", "document": "СНиП 2.01.07-85", "clause": "5.2", "label": "табл. 4"}
    ]


def test_assumptions_and_unused_inputs_are_listed():
    document = record("snip-1985", ["snow.design"], SNOW | {"wind.z": 5})
    assert "roof.exposed" in document["assumptions"]
    assert document["unused"] == ["wind.z"]


def test_only_the_branches_taken_ask_for_inputs():
    results = record("snip-1985", ["snow.normative", "snow.design"], {"site.snow_region": "IV", "roof.slope": 10})[
        "results"
    ]
    assert results["snow.normative"]["value"] == 1.5
    assert results["snow.design"]["missing"] == ["roof.weight"]
    assert "roof.weight < 1.2" in results["snow.design"]["formula"]


def test_outside_a_table_the_reason_names_the_clause_and_the_inputs():
    result = record("snip-1985", ["wind.nu"], {"wind.rho": 200, "wind.chi": 10})["results"]["wind.nu"]
    assert result["status"] == "not_covered"
    assert "6.9" in result["reason"] and "wind.rho = 200 m" in result["reason"]


def test_a_restored_value_marks_every_result_that_rests_on_it_and_no_other():
    results = record("snip-1962", ["snow.design", "snow.ground"], {"site.snow_region": "IV", "roof.slope": 3})[
        "results"
    ]
    assert "restored" in results["snow.design"]["warnings"]
    assert "warnings" not in results["snow.ground"]


def test_a_second_hand_edition_says_so_once():
    warnings = record("sp20-2016", ["snow.design"], SNOW)["warnings"]
    assert [warning["code"] for warning in warnings].count("restored") == 1


def test_what_we_lack_is_told_from_what_the_norm_lacks():
    assert record("sp20-2016", ["ice.linear"], {})["results"]["ice.linear"]["cause"] == "not_encoded"
    assert record("snip-1962", ["ice.linear"], {})["results"]["ice.linear"]["cause"] == "not_covered"


def test_a_misspelt_town_gets_the_nearest_names():
    with pytest.raises(normtrace.NormtraceError, match="Краснодар"):
        record("krasnodar-2003", ["snow.design"], {"site.town": "Краснодр", "roof.slope": 3})
    document = record(
        "krasnodar-2003", ["snow.design"], {"site.town": "Краснодр", "roof.slope": 3, "site.snow_region": "I"}
    )
    assert document["results"]["snow.design"]["value"] == 0.8
    assert any(w["code"] == "unlisted" and "Краснодар" in w["message"] for w in document["warnings"])


def test_an_overlay_cites_itself_for_what_it_changes_and_its_base_for_the_rest():
    given = {"site.wind_region": "II", "site.terrain": "A", "wind.z": 20, "wind.c": 0.8}
    steps = {step["name"]: step for step in record("krasnodar-2003", ["wind.mean_design"], given)["steps"]}
    assert steps["wind.k"]["cites"][0]["edition"] == "snip-1985"
    assert steps["wind.mean_design"]["cites"][0]["edition"] == "krasnodar-2003"


def test_a_value_given_by_hand_is_not_taken_at_other_arguments_unnoticed(tmp_path):
    rules = "1:\n  inputs: {x: {}}\n  rules:\n    k: {formula: 2 * x}\n    top: {formula: k(x = 10) + k}"
    calculation = derivation(write_edition(tmp_path / "own", rules), ["top"], {"k": 1})
    assert calculation.results["top"].value == 21
    assert [notice.code for notice in calculation.notices] == ["given_elsewhere"]


def test_all_bad_inputs_are_reported_at_once():
    with pytest.raises(normtrace.NormtraceError) as raised:
        record("snip-1985", ["snow.desing"], {"roof": {"slop": 1, "weight": "3 m"}, "site.snow_region": "XX"})
    codes = sorted(problem.code for problem in raised.value.problems)
    assert codes == ["unit_mismatch", "unknown_choice", "unknown_name", "unknown_name"]


def test_what_we_have_not_encoded_is_not_called_a_silence_of_the_norm(tmp_path):
    rules = """
    1:
      inputs: {x.a: {}}
      rules:
        x.b: {cases: [{when: x.a < 1, then: 2}, {otherwise: not_encoded, reason: The graph is left out.}]}
    """
    gap = derivation(write_edition(tmp_path / "own", rules), ["x.b"], {"x.a": 3}).results["x.b"].value
    assert gap.say("en").endswith("see its text. The graph is left out. (x.a = 3)")
