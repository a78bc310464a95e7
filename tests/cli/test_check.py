import json
import os
import shlex
import subprocess
import sys

import pytest
from support import EXAMPLES, SHIPPED, run, write_edition

SOUND = """
1.1:
  inputs:
    shed.span: {unit: m, range: 0 .. 30}
  rules:
    shed.k:
      cases:
        - when: shed.span <= 6 m
          then: 1
        - when: shed.span > 6 m
          then: 2
    shed.load: {unit: kPa, formula: shed.k * 2 kPa}
  examples:
    - grid: |
        shed.span || shed.load
        6         || 2
        7         || 4
"""


def problems(folder, *flags):
    return run("check", folder, "--json", *flags).json["problems"]


def test_all_shipped_editions_pass_with_no_warning(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    found = run("check", "--json").json
    assert [each["edition"] for each in found["editions"]] == SHIPPED
    assert [problem for problem in found["problems"] if problem["severity"] != "note"] == []


def test_the_example_editions_pass_with_no_warning():
    result = run("check", *(path.parent for path in EXAMPLES.glob("*/edition.yaml")), "--strict")
    assert result.status == 0, result.out


def test_a_sound_edition_has_no_problem_at_all(tmp_path):
    result = run("check", write_edition(tmp_path / "shed", SOUND))
    assert (result.status, result.out) == (0, "shed: errors 0, warnings 0, notes 0; rules 2, examples 2\n")


def test_with_no_argument_the_current_folder_is_checked(tmp_path, monkeypatch):
    monkeypatch.chdir(write_edition(tmp_path / "shed", SOUND))
    assert [each["edition"] for each in run("check", "--json").json["editions"]] == ["."]


def test_an_unknown_edition_is_a_wrong_call(tmp_path):
    assert run("check", tmp_path / "nowhere").status == 2


@pytest.mark.parametrize(
    ("old", "new", "code", "line"),
    [
        ("shed.k * 2 kPa", "shed.k * (2 kPa", "syntax", 12),
        ("shed.k * 2 kPa", "shed.kk * 2 kPa", "unknown_name", 12),
        ("shed.k * 2 kPa", "shed.k * 2 m", "unit_mismatch", 12),
        ("formula:", "formla:", "unknown_key", 12),
        ("{unit: m,", "{unti: m,", "unknown_key", 4),
        ("{unit: m,", "{unit: furlong,", "unknown_unit", 4),
        ("    shed.span: {", "    shеd.span: {", "mixed_alphabets", 4),
        ("then: 2", "then: shed.load[kPa]", "cycle", 6),
        ("then: 2", "then: 2\n          then: 3", "duplicate", 12),
        ("then: 2", "then: 3", "example_failed", 17),
        ("7         || 4", "7         || 4\n    - given: {shed.span: 1}", "empty_example", 18),
        ("shed.span > 6 m", "shed.span > 6,5 m", "gap", 6),
        ("shed.span > 6 m", "shed.span > 6 m or shed.span < 1 m", "overlap", 10),
    ],
)
@pytest.mark.parametrize("lang", ["ru", "en"])
def test_one_fault_is_one_problem_with_its_place_and_a_suggestion(tmp_path, old, new, code, line, lang):
    result = run("check", write_edition(tmp_path / "shed", SOUND.replace(old, new)), "--json", "--lang", lang)
    (problem,) = result.json["problems"]
    assert (result.status, problem["code"], problem["line"]) == (1, code, line)
    assert problem["clause"] == "1.1" and problem["file"].endswith("rules.yaml") and problem["suggestion"]


def test_a_file_that_is_not_yaml_raises_nothing_in_the_files_that_read_it(tmp_path):
    folder = write_edition(tmp_path / "shed", SOUND.replace("0 .. 30}", "0 .. 30"))
    other = "2:\n  rules:\n    shed.total: {unit: kPa, cites: 1.1, formula: 2 * shed.load}\n"
    (folder / "other.yaml").write_text(other + "  examples: [{given: {shed.span: 1}, expect: {shed.total: 4}}]")
    assert [problem["code"] for problem in problems(folder)] == ["syntax"]


def test_faults_of_different_kinds_come_in_one_run(tmp_path):
    rules = (
        SOUND.replace("> 6 m", "> 7 m")
        + "2:\n  rules: {a: {formula: b}, c: {formula: 1}}\n  examples: {expect: {c: 2}}"
    )
    codes = {problem["code"] for problem in problems(write_edition(tmp_path / "shed", rules))}
    assert codes == {"gap", "unknown_name", "example_failed"}


def test_a_wrong_formula_is_not_reported_for_every_line_of_a_grid(tmp_path):
    rules = SOUND + "".join(f"        {span}        || 5\n" for span in range(10, 20))
    found = problems(write_edition(tmp_path / "shed", rules))
    assert len(found) == 3 and "7 more" in found[-1]["suggestion"]


def test_the_printed_command_reproduces_a_gap(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_edition(tmp_path / "my shed", SOUND.replace("> 6 m", "> 6,5 m"), identity="shed")
    (command,) = [line for line in run("check", "my shed").out.splitlines() if "normtrace calc" in line]
    assert "a fault in the rules: no case" in run(*shlex.split(command)[1:]).words


def test_a_case_that_no_example_reaches_is_noted(tmp_path):
    folder = write_edition(tmp_path / "shed", SOUND.replace("        7         || 4\n", ""))
    assert [(p["code"], p["severity"], p["line"]) for p in problems(folder)] == [("unreached", "note", 10)]
    assert run("check", folder, "--strict").status == 0


def test_the_norms_own_gaps_are_listed_on_request(tmp_path):
    rules = SOUND.replace("then: 2", "then: not_covered\n          reason: Too long").replace("|| 4", "|| not_covered")
    folder = write_edition(tmp_path / "shed", rules)
    assert problems(folder) == []
    (note,) = problems(folder, "--norm-gaps")
    assert note["code"] == "not_covered" and "Too long" in note["message"]


@pytest.mark.parametrize(("clause", "codes"), [("", ["undefined_result"]), ("2: {lacks: [snow.*], about: None}", [])])
def test_a_shared_result_that_nothing_accounts_for_is_a_warning(tmp_path, clause, codes):
    folder = write_edition(tmp_path / "shed", "1: {rules: {a: {unit: kPa, formula: 2 * snow.ground}}}\n" + clause)
    assert [problem["code"] for problem in problems(folder) if problem["severity"] != "note"] == codes
    assert (run("check", folder).status, run("check", folder, "--strict").status) == (0, len(codes))


def test_an_overlay_that_widens_an_input_is_told_of_the_gap_in_its_base(tmp_path):
    write_edition(tmp_path / "shed", SOUND.replace("shed.span > 6 m", "6 m < shed.span <= 30 m"))
    overlay = write_edition(tmp_path / "wide", "A: {inputs: {shed.span: {range: 0 .. 40}}}", "extends: ../shed")
    (gap,) = problems(overlay)
    assert gap["code"] == "gap" and 30 < gap["example"]["shed.span"] <= 40


def test_watch_checks_again_when_a_file_is_saved(tmp_path):
    folder = write_edition(tmp_path / "shed", SOUND)
    command = [sys.executable, "-m", "normtrace", "check", str(folder), "--watch", "--json"]
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, env=environment) as process:
        try:
            assert json.loads(process.stdout.readline())["problems"] == []
            (folder / "new.yaml").write_text("2: {rules: {a: {formula: b}}}")
            assert [problem["code"] for problem in json.loads(process.stdout.readline())["problems"]] == [
                "unknown_name"
            ]
        finally:
            process.kill()
