import pytest
from support import EXAMPLES, run, shipped, write_edition

SNOW = ("snow.design", "site.snow_region=II", "roof.slope=3", "roof.weight=0.4", "-e", "snip-1962", "-e", "snip-1985")


def test_the_json_has_calculations_changes_and_warnings():
    done = run("compare", *SNOW, "--json")
    (change,) = done.json["changes"]
    assert done.status == 0
    assert done.json["calculations"]["snip-1985"]["results"]["snow.design"]["value"] == 1.12
    assert (change["result"], change["from"], change["to"]) == ("snow.design", "snip-1962", "snip-1985")
    assert change["ratio"] == pytest.approx(1.12 / (1.4 * 0.6864655))
    assert [cause["share"] for cause in change["causes"]] == pytest.approx([0.13864655, 0.02030175])
    assert [cite["clause"] for cite in change["causes"][0]["cites"]] == ["5.4", "5.7"]
    assert done.json["warnings"][0]["code"] == "map_region"


@pytest.mark.parametrize(
    ("language", "phrases"),
    [
        ("en", ["+16.5 %", "+0.139 kPa", "1.4 → γf = 1.6", "(cl. 5.4 → cl. 5.7)", "70 kgf/m² → s₀ = 0.7 kPa"]),
        ("ru", ["+16,5 %", "+0,020 кПа", "(п. 5.4 → п. 5.7)"]),
    ],
)
def test_the_terminal_says_why_within_80_columns(language, phrases):
    done = run("compare", *SNOW, "--lang", language)
    assert [phrase for phrase in phrases if phrase not in done.words] == []
    assert max(map(len, done.out.splitlines())) <= 80


def test_an_edition_with_no_answer_says_why_and_the_others_go_on():
    done = run("compare", *SNOW, "-e", "msn-draft", "--lang", "en")
    assert done.status == 1
    assert "+16.5 %" in done.words
    assert "leaves it to another document" in done.words


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        (SNOW[:-2], "usage"),
        ((*SNOW, "roof.slop=3"), "unknown_name"),
        ((*SNOW, "snip-1985:roof.slope=steep"), "bad_value"),
        ((*SNOW, "mine:roof.slope=3"), "unknown_edition"),
        ((*SNOW, "--over", "roof.slope=0..50", "--step", "0.0001"), "limit"),
        ((*SNOW, "--over", "roof.slope"), "usage"),
        ((*SNOW, "--step", "5"), "usage"),
    ],
)
def test_a_wrong_call_is_refused(arguments, code):
    done = run("compare", *arguments, "--json")
    assert (done.status, done.json["problems"][0]["code"]) == (2, code)


def test_a_sweep_needs_no_value_of_its_own_input():
    arguments = ("compare", "wind.k", "site.terrain=A", "site.wind_region=II", *SNOW[-4:], "--over", "wind.z=10;20")
    done = run(*arguments, "--json")
    assert done.status == 0
    assert done.json["sweep"]["results"]["wind.k"] == {"snip-1962": [1, 1.35], "snip-1985": [1, 1.25]}
    assert "20 1.35 1.25 −7.4 %" in run(*arguments, "--lang", "en").words


def test_a_page_has_formulas_and_charts_and_keeps_the_users_text_as_text(tmp_path):
    case, page = tmp_path / "case.yaml", tmp_path / "page.html"
    text = (EXAMPLES / "warehouse.yaml").read_text(encoding="utf-8")
    case.write_text(text.replace("title: Склад", "title: <b>Shed</b>"), encoding="utf-8")
    assert run("compare", case, "wind.mean", *SNOW[-4:], "--over", "wind.z=5..60", "-o", page).status == 0
    written = page.read_text(encoding="utf-8")
    assert "<math" in written
    assert written.count("<svg") >= 2
    assert "&lt;b&gt;Shed" in written


def test_an_amendment_is_shown_with_both_formulas_and_what_it_reaches(tmp_path):
    rules = "5.7: {rules: {snow.gamma_f: {replaces: 5.7, formula: '1,5'}}}"
    amended, page = write_edition(tmp_path / "amended", rules, "extends: snip-1985"), tmp_path / "diff.html"
    done = run("diff", "snip-1985", amended, "--lang", "en")
    assert done.status == 0
    assert "Rules changed: 1, added: 0, removed: 0" in done.words
    assert all(phrase in done.words for phrase in ("γf = 1.6", "γf = 1.5", "Reaches: snow.design"))
    assert run("diff", "snip-1985", amended, "-o", page).status == 0
    assert "<math" in page.read_text(encoding="utf-8")


def test_a_diff_can_be_kept_to_one_topic():
    rules = run("diff", "snip-1962", "snip-1985", "snow", "--json").json["rules"]
    assert all(name.startswith("snow.") for name in rules)
    assert (rules["snow.normative"]["change"], rules["snow.ground"]["change"]) == ("same", "changed")
    assert run("diff", "snip-1962", "snip-1985", "snwo").status == 2


def test_a_report_of_a_comparison_has_what_an_auditor_signs_under(tmp_path):
    case, report = tmp_path / "case.yaml", tmp_path / "report.md"
    case.write_text("project: {code: 14-КМ, made_by: Иванов}", encoding="utf-8")
    given = ("snow.design", "site.snow_region=II", "roof.slope=3", "roof.weight=400 Па")
    assert run("compare", case, *given, "-e", "snip-1962", "-e", "snip-1985", "--lang", "ru", "-o", report).status == 0
    written = report.read_text(encoding="utf-8")
    assert all(words in written for words in ("**Шифр:** 14-КМ", "| 400 Па |", "| п. 5.7 |", "Проверил", "Иванов"))
    assert "made" not in written
    assert shipped("snip-1962").fingerprint in written


def test_a_report_of_a_diff_ends_with_fingerprints_and_signatures(tmp_path):
    report = tmp_path / "report.md"
    assert run("diff", "snip-1962", "snip-1985", "snow.gamma_f", "--lang", "en", "-o", report).status == 0
    written = report.read_text(encoding="utf-8")
    assert all(words in written for words in (shipped("snip-1985").fingerprint, "Checked by"))


def test_a_name_that_a_rule_also_sets_as_an_argument_has_one_row():
    case = "site.wind_region=III site.terrain=B wind.c=0.8 wind.z=20 building.height=150 building.width=24"
    stiff = ("building.frequency=3", "building.damping=0.3")
    rows = run("compare", "wind.design", *case.split(), *stiff, "-e", "snip-1985", "-e", "sp20-2016", "--json").json
    assert [row["name"] for row in rows["rows"]].count("wind.ze") == 1
