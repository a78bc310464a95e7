import re

import pytest
from support import SHIPPED, run, shipped, write_edition

from normtrace.analysis.lookups import awaiting

BASE = """
1:
  rules:
    shed.snow: {unit: kPa, title: Snow on a shed, delegated: "The annex: its map"}
    shed.factor: {formula: '1,4'}
    shed.mu: {cases: [{when: roof.slope < 30 deg, then: 1}, {otherwise: delegated, reason: Tests}]}
    shed.design: {unit: kPa, formula: shed.factor * shed.snow}
"""


def value(name, folder, *inputs):
    return run("calc", name, *inputs, "-e", folder, "--json").json["results"][name]["value"]


def uncomment(path, name, ending):
    block = re.compile(rf"^    # {name}:\n(?:    #   .*\n)+", re.MULTILINE)
    text = block.sub(lambda found: found[0].replace("# ", "").rstrip() + ending + "\n", path.read_text("utf-8"))
    path.write_text(text, "utf-8")


@pytest.mark.parametrize("lang", ["ru", "en"])
def test_a_new_edition_calculates_and_has_nothing_to_mend(tmp_path, lang):
    folder = tmp_path / "Мой СТО: 1"
    assert run("new", folder, "--lang", lang).status == 0
    assert run("check", folder, "--json").json["problems"] == []
    assert value("shed.design", folder, "shed.height=12,5", "shed.walls=open") == pytest.approx(1.4 * 0.35)


@pytest.mark.parametrize("base", SHIPPED)
def test_a_new_overlay_is_sound_and_lists_every_delegated_value(tmp_path, base):
    folder = tmp_path / base
    assert run("new", folder, "--extends", base).status == 0
    assert run("check", folder, "--json").json["problems"] == []
    text = "".join(path.read_text("utf-8") for path in folder.iterdir())
    assert all(f"# {rule.name}:\n" in text for rule, _, _ in awaiting(shipped(base), "delegated"))


def test_the_blanks_of_an_annex_work_once_they_are_filled(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_edition(tmp_path / "base", BASE)
    run("new", "deep/annex", "--extends", "base")
    folder = tmp_path / "deep" / "annex"
    uncomment(folder / "delegated.yaml", "shed.snow", " 2")
    uncomment(folder / "delegated.yaml", "shed.mu", " [{otherwise: 0.5}]")
    uncomment(folder / "changes.yaml", "shed.factor", " + 0,1")
    assert (value("shed.design", folder), value("shed.mu", folder)) == (3, 0.5)


def test_nothing_is_written_over(tmp_path):
    (tmp_path / "rules.yaml").write_text("mine")
    assert run("new", tmp_path).status == run("new", tmp_path / "rules.yaml").status == 2
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("rules.yaml", "mine")]


def test_an_unknown_base_leaves_no_folder(tmp_path):
    assert run("new", tmp_path / "annex", "--extends", "snip-1984").status == 2
    assert not (tmp_path / "annex").exists()
