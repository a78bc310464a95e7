import base64

import pytest
from support import EXAMPLES, run, shipped, write_edition

from normtrace.analysis.questionnaire import questionnaire
from normtrace.editions.loader import load_rulebook
from normtrace.evaluation.case_files import read_case, read_case_file
from normtrace.rendering.formulas.notation import Style
from normtrace.web.form import Form


def fields(case, *rulebooks, added=()):
    question = read_case(case, "case.yaml")
    asked = [questionnaire(question, rulebook) for rulebook in rulebooks]
    return {field.name: field for field in Form(question, asked, Style("en"), added).fields()}


@pytest.fixture
def sheds(home):
    return load_rulebook(home / "sheds")


@pytest.mark.parametrize(
    ("given", "weight"),
    [("shed.kind: open", None), ("shed.kind: closed", "inputs"), ("shed.kind: open, shed.weight: 1", "unused")],
)
def test_an_input_is_asked_for_only_on_its_branch(sheds, given, weight):
    sections = {name: f.section for name, f in fields(f"find: shed.design\ngiven: {{{given}}}", sheds).items()}
    assert sections.pop("shed.weight", None) == weight
    assert sections == {"shed.snow": "inputs", "shed.kind": "inputs", "shed.importance": "assumptions"}


def test_a_wrong_assumption_gives_no_result_by_its_default(post):
    given = {"shed.kind": "open", "shed.snow": "2", "shed.importance": "much"}
    answer = post("/page/sheet", edition="sheds", find=["shed.design"], given=given)
    assert (answer.json["document"], answer.json["outcome"], answer.codes) == (None, "", ["bad_value"])
    assert 'aria-invalid="true"' in answer.json["form"]


def test_a_wrong_field_of_a_record_is_marked_alone():
    case = "find: dead.normative\ngiven: {layers: [{thickness: 1}, {thickness: thick, density: 2000}]}"
    records = fields(case, shipped("snip-1985"))["layers"].records
    assert [field.name for record in records for field in record if field.answers[0].fault] == ["layers[2].thickness"]


def test_a_choice_is_selected_however_it_was_spelt():
    form = fields("find: snow.ground\ngiven: {site.snow_region: 3}", shipped("snip-1985"))
    assert form["site.snow_region"].answers[0].value == "III"


def test_an_edition_s_own_value_that_is_being_retyped_does_not_turn_into_the_common_one(sheds):
    form = fields("find: shed.design\ngiven: {shed.snow: 2}", sheds, added=["sheds:shed.snow"])
    assert [(answer.scope, answer.value) for answer in form["shed.snow"].answers] == [("sheds", "")]


def test_the_towns_of_an_edition_s_tables_are_offered():
    assert "Сочи" in fields("find: snow.ground", shipped("krasnodar-2003"))["site.town"].listed


def test_a_value_that_one_edition_lacks_is_asked_for_it_alone(sheds, home):
    rules = "2.1: {rules: {shed.factor: {replaces: 1.1, delegated: See the annex.}}}"
    lacking = load_rulebook(write_edition(home / "lacking", rules, "extends: ../sheds"))
    for rulebooks in ([lacking], [sheds, lacking]):
        answers = fields("find: shed.design", *rulebooks)["shed.factor"].answers
        assert [(answer.scope, answer.is_needed) for answer in answers] == [("lacking", True)]


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_an_example_that_is_opened_and_saved_is_the_same_case(post, tmp_path, path):
    content = base64.b64encode(path.read_text(encoding="utf-8").encode("utf-16")).decode()
    case = post("/page/open-case", edition="sheds", name=path.name, content=content).json["case"]
    (saved := tmp_path / "saved.yaml").write_bytes(post("/page/case-file", **case).content)
    assert run("calc", saved, "--json").json == run("calc", path, "--json").json
    assert len(read_case_file(saved).given) == len(read_case_file(path).given)
