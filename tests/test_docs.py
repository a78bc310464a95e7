"""The docs' examples run, and show what the product prints."""

import re
import shlex
import shutil

import pytest
from support import EXAMPLES, ROOT, run, write_edition

PAGES = [*sorted(ROOT.glob("*.md")), *sorted((ROOT / "docs").glob("*.md"))]
# This page's commands build on the files that it has its reader write, and have a test of their own.
WALK_THROUGH = "authoring.md"


def blocks(page, kind):
    return re.findall(rf"^```{kind}\n(.*?)^```", page.read_text(encoding="utf-8"), re.S | re.M)


def pages_with(kind):
    return [pytest.param(page, id=page.name) for page in PAGES if blocks(page, kind) and page.name != WALK_THROUGH]


@pytest.fixture
def clone(tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)


def run_commands(block):
    for command, shown in re.findall(r"^\$ normtrace (.*)\n((?:(?!\$ ).*\n)*)", block.replace("\\\n", ""), re.M):
        result = run(*shlex.split(command, comments=True))
        assert result.status in (0, 1), (command, result.err)
        printed = " ".join((result.out + result.err).split())
        parts = [" ".join(part.split()) for line in shown.splitlines() for part in line.split("…")]
        assert [part for part in parts if part not in printed] == [], command


@pytest.mark.parametrize("page", pages_with("console"))
def test_commands_print_what_the_page_shows(page, clone):
    for block in blocks(page, "console"):
        run_commands(block)


def test_the_walk_through_leads_from_an_empty_folder_to_a_checked_amendment(clone, tmp_path):
    page = (ROOT / "docs" / WALK_THROUGH).read_text(encoding="utf-8")
    for file, kind, block in re.findall(r"(?:`(\S+)`:\n\n)?^```(yaml|console)\n(.*?)^```", page, re.S | re.M):
        if kind == "yaml":
            (tmp_path / file).write_text(block, encoding="utf-8")
        else:
            run_commands(block)
    assert run("check", "sheds", "--json").json["problems"] == []


@pytest.mark.parametrize("page", pages_with("python"))
def test_python_examples_hold_their_assertions(page, clone):
    source = "\n".join(blocks(page, "python"))
    assert "assert " in source
    exec(source, {})


def test_the_samples_of_the_rule_language_make_a_sound_edition(tmp_path):
    header, *clauses = blocks(ROOT / "docs" / "rule-language.md", "yaml")
    folder = write_edition(tmp_path / "sheds", "".join(clauses))
    (folder / "edition.yaml").write_text(header, encoding="utf-8")
    result = run("check", folder)
    assert result.status == 0, result.out


def test_the_sample_case_file_computes(tmp_path):
    (case := tmp_path / "case.yaml").write_text(blocks(ROOT / "docs" / "calculating.md", "yaml")[0], encoding="utf-8")
    # Region V has 2 kPa, and 120 kgf/m² is under 0.8 of that.
    assert run("calc", case, "--json").json["results"]["snow.design"]["value"] == 3.2


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files(page):
    targets = re.findall(r"\]\((?!https?:|#)([^)#\s]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
