import json
import os
import shutil
from pathlib import Path
from urllib.parse import unquote

import pytest
from lxml import html
from support import run, write_edition

from normtrace.rendering.book.folder import MANIFEST

SHEDS = """
    1:
      inputs:
        plies: {fields: {weight: {unit: kPa}, spare: {optional: yes}}}
      rules:
        shed.dead: {unit: kPa, formula: sum(plies.weight)}
      examples:
        - {given: {plies: [{weight: 1}, {weight: 2}]}, expect: {shed.dead: 3}}
    2:
      rules:
        навес.нагрузка: {unit: kPa, formula: shed.dead + snow.design}
        shed.k: {from: {edition: ../lender, rule: lent.k}}
    3: {status: not_encoded, lacks: [ice.*]}
"""
ANNEX = """
    A1: {cancels: [2]}
    A2:
      rules:
        shed.dead: {replaces: 1, formula: 2}
"""
HOSTILE = '<script>alert(1)</script>"><img src=x>{{ 7*7 }}'
KEYS = ["../../out", "/root", "C:\\a", "con", "index", "A", "a", "а", "a.", "..", "a#b?c%20", "x" * 300, HOSTILE]


@pytest.fixture
def annex(tmp_path):
    write_edition(tmp_path / "lender", "1: {rules: {lent.k: {formula: 2}}}")
    write_edition(tmp_path / "sheds", SHEDS)
    return write_edition(tmp_path / "annex", ANNEX, "extends: ../sheds")


@pytest.fixture
def site(tmp_path):
    return tmp_path / "deep" / "site"


def snapshot(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def pages_of(site):
    return {path: html.fromstring(path.read_text(encoding="utf-8")) for path in site.rglob("*.html")}


def rows(site, page):
    table = pages_of(site)[site / page].find(".//tbody")
    return [[" ".join(cell.text_content().split()) for cell in row] for row in table]


def search_index(site):
    return json.loads((site / "search-index.js").read_text(encoding="utf-8").partition("=")[2].rstrip(";\n"))


def broken_links(site):
    pages = pages_of(site)
    ids = {path: page.xpath("//@id") for path, page in pages.items()}
    assert all(len(found) == len(set(found)) for found in ids.values())
    links = {
        (path.parent, str(link)) for path, page in pages.items() for link in page.xpath("//@href|//@src|//@action")
    }
    files, broken = set(site.rglob("*")), []
    for folder, link in links | {(site, item[0]) for item in search_index(site)}:
        name, _, anchor = link.partition("#")
        target = Path(os.path.normpath(folder / name))
        if target not in files or (anchor and unquote(anchor) not in ids[target]):
            broken.append(link)
    return broken


def test_every_link_and_anchor_of_the_shipped_editions_resolves_and_pages_name_the_transcription(site):
    assert run("book", "-o", site, "--lang", "ru").status == 0
    assert broken_links(site) == []
    pages = {path.name: path.read_text(encoding="utf-8") for path in site.glob("edition-snip-1985/*.html")}
    assert len(pages) > 100
    assert all("языковой моделью" in page for page in (*pages.values(), (site / "index.html").read_text("utf-8")))


def test_an_overlay_brings_its_base_and_lists_what_it_replaces_and_cancels(annex, site):
    assert run("book", annex, "-e", annex, "-o", site, "--json").json["editions"] == ["sheds", "annex"]
    assert broken_links(site) == []
    assert [[row[0], row[2]] for row in rows(site, "edition-annex/index.html")] == [
        ["Code sheds, cl. 1", "cl. A2"],
        ["Code sheds, cl. 2", "cl. A1"],
    ]
    assert rows(site, "index.html")[0][1:] == ["3", "2", "—", "—", "—", "—", "1"]
    assert "transcription" not in (site / "index.html").read_text(encoding="utf-8")


def test_hostile_titles_keys_and_ids_stay_text_and_inside_the_folder(tmp_path, site):
    text = json.dumps(HOSTILE)
    rule = f"{{title: {text}, symbol: {text}, label: {text}, note: {text}, restored: {text}, formula: 1}}"
    example = f"{{title: {text}, given: {{{text}: {text}}}, expect: {{r0: {text}}}}}"
    clauses = [
        f"{json.dumps(key)}: {{about: {text}, rules: {{r{index}: {rule}}}, examples: [{example}]}}"
        for index, key in enumerate(KEYS)
    ]
    folders = [write_edition(tmp_path / f"rules{index}", "\n".join(clauses)) for index in range(4)]
    for folder, identity in zip(folders, ["../..", "/Nul", "/nul", HOSTILE], strict=True):
        header = f"format: 1\nid: {json.dumps(identity)}\ndocument: {text}\ntitle: {text}\nintroduced: {text}"
        (folder / "edition.yaml").write_text(header, encoding="utf-8")
    before = snapshot(tmp_path)
    assert run("book", *folders, "-o", site).status == 0
    assert all(path.is_relative_to(site) for path in snapshot(tmp_path).keys() - before.keys() - {site.parent})
    assert len({str(path).lower() for path in site.glob("*/clause-*")}) == len(folders) * len(KEYS)
    assert broken_links(site) == []
    for page in pages_of(site).values():
        assert not page.xpath("//img|//script[not(@src)]")
        assert HOSTILE in page.text_content()
    assert HOSTILE in [item[3] for item in search_index(site)]


def test_writing_again_removes_stale_pages_and_keeps_all_else(annex, site):
    run("book", annex, "-o", site)
    kept = [site / "CNAME", site / "edition-annex" / "notes.txt", site / "edition-annex" / "names.html"]
    for path in kept:
        path.write_text("mine")
    assert run("book", annex.parent / "lender", "-o", site).status == 0
    assert [path.read_text() for path in kept] == ["mine"] * 3
    assert set((site / "edition-annex").iterdir()) == set(kept[1:])
    assert not (site / "edition-sheds").exists()


@pytest.mark.parametrize("name", ["index.html", "edition-sheds/clause-2.html", MANIFEST])
def test_a_file_that_was_edited_stops_the_run_and_nothing_changes(annex, site, name):
    run("book", annex, "-o", site)
    (site / name).write_text("mine")
    before = snapshot(site)
    result = run("book", annex, "-o", site, "--lang", "ru")
    assert result.status == 2 and Path(name).name in result.err
    assert snapshot(site) == before


def test_neither_a_link_nor_a_forged_manifest_leads_out_of_the_folder(annex, site):
    run("book", annex, "-o", site)
    outside = Path(shutil.move(site / "edition-sheds", site.parent))
    digests = json.loads((site / MANIFEST).read_text())
    (site / MANIFEST).write_text(json.dumps(digests | {f"../{name}": digest for name, digest in digests.items()}))
    (site / "edition-sheds").symlink_to(outside, target_is_directory=True)
    before = snapshot(outside)
    assert run("book", annex, "-o", site, "--lang", "ru").status == 2
    assert run("book", annex.parent / "lender", "-o", site).status == 0
    assert snapshot(outside) == before


@pytest.mark.parametrize("is_first_run", [True, False])
@pytest.mark.parametrize("operation", ["write_bytes", "rename"])
def test_a_failure_halfway_leaves_everything_as_it_was(annex, site, tmp_path, monkeypatch, operation, is_first_run):
    if not is_first_run:
        run("book", annex, "-o", site)
    before, real, failures = snapshot(tmp_path), getattr(Path, operation), [OSError(28, "No space left on device")]

    def failing(path, argument):
        if path.name == "new-7" and failures:
            raise failures.pop()
        return real(path, argument)

    monkeypatch.setattr(Path, operation, failing)
    result = run("book", annex, "-o", site, "--lang", "ru")
    assert result.status == 2 and "No space left" in result.err
    assert snapshot(tmp_path) == before


def test_two_editions_with_one_id_and_a_file_for_a_folder_are_refused(annex, site, tmp_path):
    twin = write_edition(tmp_path / "twin", "1: {}", identity="sheds")
    assert 'the same id "sheds"' in run("book", annex, twin, "-o", site).err
    assert "is not a folder" in run("book", annex, "-o", annex / "rules.yaml").err
    assert not site.parent.exists()
