import json
import shutil
from fractions import Fraction

import pytest
from support import EXAMPLES, run, write_edition

import normtrace
from normtrace.evaluation.evidence import record_checksum, step_checksum

RULES = """
1.1:
  inputs:
    snow: {unit: kPa}
    span: {unit: m, default: 6}
    spare: {}
  rules:
    factor:
      cases: [{when: snow < 2 kPa, then: 1.4}, {otherwise: 1.2}]
      warnings: [{code: light, text: Check the wind too.}]
1.2:
  rules:
    design: {unit: kPa, formula: factor * snow}
1.3:
  rules:
    half: {unit: m, formula: span / 2}
    idle: {formula: 7}
"""


class Audit:
    """A record made under an edition of its own, and the means to spoil either."""

    def __init__(self, home):
        self.folder, self.path = write_edition(home / "code", RULES), home / "record.json"
        (home / "case.yaml").write_text('title: "Склад\\u00a0№ 1\\u2028"', encoding="utf-8")
        self.make()

    def make(self, *more):
        case = (self.path.with_name("case.yaml"), "half", "design", "snow=1,5", "spare=1")
        run("calc", *case, "-e", self.folder, "-o", self.path, *more)
        self.record = json.loads(self.path.read_text(encoding="utf-8"))

    def step(self, name):
        return next(step for step in self.record["steps"] if step["name"] == name)

    def amend_rules(self, old, new):
        (self.folder / "rules.yaml").write_text(RULES.replace(old, new), encoding="utf-8")

    def verify(self, *more):
        self.path.write_text(json.dumps(self.record), encoding="utf-8")
        return run("verify", self.path, *more)

    def findings(self):
        outcome = self.verify("--json")
        assert outcome.status == (0 if outcome.json["verified"] else 1)
        return outcome.json["status"], [
            (d["part"], d["name"], d["field"], d["cause"]) for d in outcome.json["differences"]
        ]


@pytest.fixture
def audit(tmp_path):
    return Audit(tmp_path)


@pytest.mark.parametrize(("example", "lang"), [("flats", "ru"), ("tower", "en")])
def test_an_untouched_record_is_verified_in_either_language(tmp_path, example, lang):
    run("calc", EXAMPLES / f"{example}.yaml", "-o", tmp_path / "r.json", "--lang", lang)
    assert run("verify", tmp_path / "r.json").status == 0
    assert "edition_folder" not in json.loads((tmp_path / "r.json").read_text(encoding="utf-8"))


def test_a_record_with_open_results_is_verified(audit):
    run("calc", "design", "-e", audit.folder, "-o", audit.path)
    assert run("verify", audit.path).status == 0


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1251"])
def test_another_encoding_order_of_keys_and_way_to_write_numbers_change_nothing(audit, encoding):
    text = json.dumps(audit.record, sort_keys=True, ensure_ascii=False, indent="\t").replace(".0\n", "\n")
    audit.path.write_bytes(text.replace("\n", "\r\n").replace("\u2028", "\\u2028").encode(encoding))
    assert run("verify", audit.path).status == 0


def test_an_edited_value_is_named_with_its_clause(audit):
    audit.step("design")["value"] = 2.0
    assert audit.findings()[1][0] == ("step", "design", "value", "altered")
    shown = audit.verify().words
    assert "the record has been altered" in shown
    assert "Step design: design Code code, cl. 1.2 recorded 2 kPa; recomputed 2.1 kPa" in shown
    assert "в записи 2 кПа; при пересчёте 2,1 кПа" in audit.verify("--lang", "ru").words


@pytest.mark.parametrize(
    ("edit", "first"),
    [
        (lambda a: a.step("design").update(value=2.1000000001), ("step", "design", "value")),
        (lambda a: a.step("design").update(unit="Pa"), ("step", "design", "unit")),
        (lambda a: a.step("span").update(origin="given"), ("step", "span", "origin")),
        (lambda a: a.step("factor")["cites"][0].update(clause="9"), ("step", "factor", "cites")),
        (lambda a: a.step("design").update(uses=["snow"]), ("step", "design", "uses")),
        (lambda a: a.step("design").update(note="Approved."), ("step", "design", "note")),
        (lambda a: a.step("design").update(rule="0" * 12), ("step", "design", "checksum")),
        (lambda a: a.record["steps"].remove(a.step("factor")), ("step", "factor", "missing")),
        (lambda a: a.record["steps"].append({"name": "extra"}), ("step", "extra", "added")),
        (lambda a: a.record["steps"].append(a.step("half")), ("step", "half", "added")),
        (lambda a: a.record["steps"].reverse(), ("step", "span", "order")),
        (lambda a: a.record["results"]["design"].update(value=1), ("result", "design", "value")),
        (lambda a: a.record["results"].pop("half"), ("result", "half", "missing")),
        (lambda a: a.record["given"].update(snow="1"), ("step", "snow", "value")),
        (lambda a: a.record["given"].update(span="6"), ("step", "span", "origin")),
        (lambda a: a.record["given"].update(snow="much"), ("given", "", "refused")),
        (lambda a: a.record["given"].update(spare="2"), ("record", "", "checksum")),
        (lambda a: a.record["warnings"].clear(), ("warning", "light", "missing")),
        (lambda a: a.record["assumptions"].clear(), ("assumptions", "", "value")),
        (lambda a: a.record.update(title="Цех"), ("record", "", "checksum")),
        (lambda a: a.record.update(fingerprint="0" * 64), ("fingerprint", "", "value")),
        (lambda a: a.record.update(edition="snip-1985"), ("edition", "", "value")),
        (lambda a: a.record.pop("checksum"), ("record", "", "no_checksum")),
    ],
)
def test_every_kind_of_edit_is_found(audit, edit, first):
    edit(audit)
    status, differences = audit.findings()
    assert (status, differences[0]) == ("altered", (*first, "altered"))
    assert audit.verify("--lang", "ru").status == 1


def test_an_edit_is_found_even_if_the_checksums_were_worked_out_again(audit):
    audit.step("half")["value"] = 4.0
    audit.step("half")["checksum"] = step_checksum(audit.step("half"))
    audit.record["checksum"] = record_checksum(audit.record)
    assert audit.findings() == ("altered", [("step", "half", "value", "altered")])


def test_a_changed_rule_accounts_for_all_that_rests_on_it(audit):
    audit.amend_rules("1.4", "1.6")
    status, differences = audit.findings()
    assert status == "rules_changed"
    assert [(name, cause) for _, name, _, cause in differences] == [("factor", "rules"), *[("design", "rules")] * 2]
    assert "altered" not in audit.verify().words


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("default: 6", "default: 8"),
        ("factor * snow", "idle * snow"),
        ("spare", "reserve"),
        ("wind", "ice"),
        ("1.2:", "2.2:"),
    ],
)
def test_other_changes_of_rules_are_not_taken_for_edits(audit, old, new):
    audit.amend_rules(old, new)
    assert audit.findings()[0] == "rules_changed"


@pytest.mark.parametrize(("old", "new"), [("formula: 7", "formula: 8"), ("otherwise: 1.2", "otherwise: 1.3")])
def test_a_change_that_leaves_every_step_as_it_was_is_only_remarked_on(audit, old, new):
    audit.amend_rules(old, new)
    outcome = audit.verify("--json")
    assert (outcome.status, outcome.json["same_rules"]) == (0, False)


@pytest.mark.parametrize("edited", ["half", "design"])
def test_an_edit_is_told_from_a_changed_rule_when_both_happened(audit, edited):
    audit.amend_rules("1.4", "1.6")
    audit.step(edited)["value"] = 0.5
    status, differences = audit.findings()
    assert status == "altered_and_rules_changed"
    assert {("step", "factor", "value", "rules"), ("step", edited, "value", "altered")} <= set(differences)


def test_an_edited_fingerprint_does_not_pass_an_edit_off_as_changed_rules(audit):
    audit.step("design")["value"] = 2.0
    audit.record["fingerprint"] = "0" * 64
    assert audit.findings()[0] == "altered"


def test_todays_fingerprint_does_not_hide_changed_rules(audit):
    audit.amend_rules("1.4", "1.6")
    audit.record["fingerprint"] = audit.verify("--json").json["fingerprint"]
    assert audit.findings()[0] == "altered_and_rules_changed"


def test_a_sound_record_of_another_release_is_not_called_altered(audit):
    audit.record["warnings"][0]["message"] = "Older words."
    audit.record["version"] = "0.0.1"
    audit.record["checksum"] = record_checksum(audit.record)
    assert audit.findings()[0] == "other_version"


def test_margins_are_verified_too(audit):
    audit.make("--margins")
    assert audit.findings()[0] == "verified"
    audit.record["margins"][-1]["above"]["limit"] = 3
    assert audit.findings() == ("altered", [("margin", "snow", "above", "altered")])


def test_an_edition_under_the_working_folder_is_named_from_there_and_may_move_with_its_record(tmp_path, monkeypatch):
    (tmp_path / "old").mkdir()
    with monkeypatch.context() as patch:
        patch.chdir(tmp_path / "old")
        assert Audit(tmp_path / "old").record["edition_folder"] == "code"
    shutil.move(tmp_path / "old", tmp_path / "new")
    assert run("verify", tmp_path / "new" / "record.json").status == 0


def test_the_home_folder_is_not_named(tmp_path, monkeypatch):
    for variable in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(variable, str(tmp_path))
    audit = Audit(tmp_path)
    assert (audit.record["edition_folder"], audit.verify().status) == ("~/code", 0)


def test_an_edition_that_is_gone_can_be_pointed_to(audit):
    moved = audit.folder.rename(audit.folder.with_name("elsewhere"))
    lost = audit.verify()
    assert (lost.status, "-e" in lost.err) == (2, True)
    assert audit.verify("-e", moved).status == 0
    assert audit.verify("-e", "snip-1985").status == 2


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "not JSON"),
        ('{"format": 1,\n "edition": ', "record.json:2:"),
        ("[]", "not the record"),
        ('{"format": 2}', 'format "2"'),
        ('{"format": 1, "edition": "x", "given": {}, "results": {}, "steps": [3]}', "steps[0]"),
        ('{"format": 1, "format": 1}', "repeated"),
        ('{"format": NaN}', "impossible"),
        ("[" * 5000 + "]" * 5000, "too deep"),
    ],
    ids=range(8),
)
def test_what_is_no_record_is_refused(tmp_path, text, words):
    (tmp_path / "record.json").write_text(text, encoding="utf-8")
    refused = run("verify", tmp_path / "record.json")
    assert refused.status == 2
    assert words in refused.err


def test_a_record_made_from_pythons_fractions_is_verified(tmp_path):
    given = {"site.snow_region": "IV", "roof.slope": Fraction(100, 3), "roof.weight": Fraction(6, 5)}
    record = normtrace.load("snip-1985").calculate(["snow.design"], given).to_dict()
    assert record["results"]["snow.design"]["value"] == 1.6  # 1.5 · (60 − 100/3) / 35 · 1.4
    (tmp_path / "r.json").write_text(json.dumps(record), encoding="utf-8")
    assert run("verify", tmp_path / "r.json").status == 0
