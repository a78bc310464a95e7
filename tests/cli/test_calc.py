import subprocess
import sys

import pytest
from support import EXAMPLES, SHIPPED, run

SNOW = ("calc", "-e", "snip-1985", "snow.design", "site.snow_region=IV", "roof.slope=10")
CASE = """\
title: Склад
edition: snip-1985
find: [snow.design]
given:
  site.snow_region: IV
  site.january: -15
  roof: {slope: 32°, weight: '1,2 кПа'}
"""


def test_the_answer_comes_first_then_inputs_assumptions_and_steps():
    out = run(*SNOW, "roof.weight=1,2", "--lang", "ru").out
    places = [out.index(part) for part in ("2,1 кПа", "Исходные данные", "Принято по умолчанию", " 1. ", "п. 5.7")]
    assert places == sorted(places)


@pytest.mark.parametrize("language", ["ru", "en"])
@pytest.mark.parametrize("case", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_every_example_computes_to_the_end_within_80_columns(case, language):
    result = run("calc", case, "--lang", language)
    assert (result.status, result.err) == (0, "")
    assert max(map(len, result.out.splitlines())) <= 80


@pytest.mark.parametrize("edition", SHIPPED)
def test_one_case_file_runs_under_every_edition(edition):
    result = run("calc", EXAMPLES / "warehouse.yaml", "-e", edition)
    assert (result.status, result.err) == (int(edition == "msn-draft"), "")


@pytest.mark.parametrize("edition", SHIPPED)
@pytest.mark.parametrize("case", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_no_edition_refuses_a_case_written_for_another(case, edition):
    result = run("calc", case, "-e", edition)
    assert result.status in (0, 1) and result.err == ""


def test_a_name_of_another_edition_is_unused_or_not_covered():
    document = run("calc", "-e", "snip-1962", "wind.base_shear", "shaft.height=2", "--json").json
    assert (document["results"]["wind.base_shear"]["status"], document["unused"]) == ("not_covered", ["shaft.height"])


@pytest.mark.parametrize("encoding", ["cp866", "cp1251", "cp437", "ascii"])
def test_a_legacy_code_page_loses_no_sign(encoding):
    out = run(*SNOW, "roof.weight=1,2", "--lang", "ru", encoding=encoding).out
    assert "?" not in out and "gamma_f = 1,4" in out
    assert run(*SNOW, "--json", encoding=encoding).json["steps"][2]["cites"][0]["document"] == "СНиП 2.01.07-85"


def test_a_result_without_a_value_gives_status_1():
    result = run(*SNOW)
    assert result.status == 1 and "Needs input: roof.weight" in result.out


def test_a_missing_list_is_asked_for_with_its_fields():
    result = run("calc", "-e", "snip-1985", "dead.design")
    assert result.status == 1 and "thickness, density" in result.words


def test_asking_shows_units_and_repeats_after_a_bad_answer():
    result = run(*SNOW, "--ask", typed="heavy\n1,2 кПа\n")
    assert "kPa" in result.err and "a number such as" in result.err
    assert result.status == 0 and "2.1 kPa" in result.out


def test_the_command_line_overrides_the_file_and_per_edition_the_rest(tmp_path):
    case = tmp_path / "case.yaml"
    case.write_text(CASE + "per_edition:\n  snip-1985: {site.snow_region: III}\n", encoding="utf-8")
    assert run("calc", case, "--json").json["results"]["snow.design"]["value"] == 1.12
    assert run("calc", "site.snow_region=V", case, "--json").json["results"]["snow.design"]["value"] == 2.56


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1251"])
def test_a_case_file_is_read_as_windows_saves_it(tmp_path, encoding):
    case = tmp_path / "мои расчёты" / "склад 1.YAML"
    case.parent.mkdir()
    text = CASE.replace("\n", "\r\n").replace("1,2 к", "1,2\u00a0к").replace("-15", "–15").replace("IV", "iv")
    case.write_bytes(text.replace("site.snow", "Site.Snow").encode(encoding))
    document = run("calc", case, "--json").json
    assert (document["title"], document["results"]["snow.design"]["value"]) == ("Склад", 1.68)


def test_a_dos_code_page_is_refused_and_not_misread(tmp_path):
    (case := tmp_path / "case.yaml").write_bytes(CASE.encode("cp866"))
    result = run("calc", case)
    assert result.status == 2 and "encoding" in result.err


@pytest.mark.parametrize(
    ("good", "bad", "says"),
    [
        ("site.snow_region", "site.snow_regoin", ["case.yaml:5:3", "^^^^", "Did you mean: site.snow_region"]),
        ("1,2 кПа", "1,2 м", ["case.yaml:7:31", "expected kPa"]),
        ("'1,2 кПа'", "1,2 кПа", ["case.yaml:7:", "splits this number"]),
        ("32°", "132°", ["case.yaml:7:17", "out of range"]),
        ("find: [snow.design]", "find: [snow.design", ["case.yaml:3:7", "not valid YAML"]),
        ("snip-1985", "snip-1986", ["case.yaml:2:10", "unknown edition"]),
        ("  site.january", "\tsite.january", ["case.yaml:6:", "not tabs"]),
        ("site.january: -15", "roof.slope: 1", ["case.yaml:7:10", "given twice", "case.yaml:6:3"]),
    ],
)
def test_bad_input_names_its_place_and_cause(tmp_path, good, bad, says):
    (case := tmp_path / "case.yaml").write_text(CASE.replace(good, bad), encoding="utf-8")
    result = run("calc", case)
    assert (result.status, result.out) == (2, "")
    assert [part for part in says if part not in result.err] == []
    assert "ошибка" in run("calc", case, "--lang=ru").err


def test_a_plain_calculation_imports_nothing_heavy():
    script = "import sys; from normtrace.cli.app import main\ntry: main()\nfinally: sys.stderr.write(str(sys.modules))"
    done = subprocess.run([sys.executable, "-c", script, *SNOW, "roof.weight=1"], capture_output=True, text=True)
    assert done.returncode == 0
    assert [name for name in ("sympy", "numpy", "jinja2", "polars", "z3") if f"'{name}'" in done.stderr] == []


def test_a_sum_over_a_missing_list_is_shown_as_written():
    result = run("calc", "dead.design", "-e", "snip-1985", "--json").json["results"]["dead.design"]
    assert result["missing"] == ["layers"] and result["formula"].startswith("sum(layers.")


def test_a_question_names_every_choice_by_its_key():
    result = run("calc", "floor.full", "-e", "snip-1985", "--ask", "--lang", "en", typed="hotel\n")
    assert "hotel (hotel and hostel rooms)" in " ".join(result.err.split()) and "1.5 kPa" in result.out


def test_every_result_of_a_second_hand_edition_is_marked():
    assert "2.1 kPa (!)" in run("calc", EXAMPLES / "warehouse.yaml", "-e", "sp20-2016").out
    assert "(!)" not in run("calc", EXAMPLES / "warehouse.yaml").out


def test_a_report_for_signing_says_that_shipped_rules_are_a_transcription(tmp_path):
    run("calc", EXAMPLES / "warehouse.yaml", "-o", tmp_path / "report.md")
    assert "by a language model" in (tmp_path / "report.md").read_text(encoding="utf-8")
