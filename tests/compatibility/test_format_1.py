"""Files stored in format 1 open whole. The samples are never edited."""

from pathlib import Path

import pytest
from support import run


@pytest.fixture(autouse=True)
def beside_the_samples(monkeypatch):
    monkeypatch.chdir(Path(__file__).parent / "format-1")


def test_an_edition_and_its_overlay_pass_their_examples():
    assert run("check", "shed-code", "amendment").status == 0


def test_a_case_file_gives_the_same_results():
    document = run("calc", "case.yaml", "--json").json
    values = {name: result["value"] for name, result in document["results"].items()}
    assert values == {"shed.design": 1.5 * 2, "shed.k": 0.714, "shed.roof": 0.980665}
    assert (document["title"], document["project"]["code"]) == ("Навес", "1-2026")


def test_a_record_verifies():
    assert run("verify", "record.json").status == 0


def test_a_loads_file_is_read():
    rows = run("combine", "forces.csv", "--loads", "loads.yaml", "-e", "snip-1985", "--json").json["rows"]
    assert {row["combination"] for row in rows} == {"basic", "special"}
