import pytest
from support import SHIPPED, run, shipped

from normtrace.analysis import lookups
from normtrace.cli.app import COMMANDS

# The last clause of each section, counted in the norms' texts.
SECTIONS_1985 = {1: 13, 2: 2, 3: 11, 4: 18, 5: 7, 6: 11, 7: 5, 8: 7}


def test_1985_accounts_for_every_clause_table_and_scheme():
    clauses = run("clauses", "-e", "snip-1985", "--json").json["clauses"]
    numbers = {f"{section}.{n}" for section, last in SECTIONS_1985.items() for n in range(1, last + 1)}
    numbers |= {f"app3.{n}" for n in range(1, 13)} | {f"app4.{n}" for n in range(1, 19) if n != 12}
    assert numbers - {clause["clause"] for clause in clauses} == set()
    labels = {part.strip() for clause in clauses for label in clause["labels"] for part in label.split(",")}
    assert {f"табл. {n}" for n in range(1, 19)} - labels == set()


@pytest.mark.parametrize("edition", sorted(set(SHIPPED) - {"sp20-2016"}))
def test_an_edition_with_a_text_leaves_nothing_not_encoded(edition):
    assert "not_encoded" not in lookups.coverage(shipped(edition))


def test_editions_show_their_standing_and_coverage():
    editions = {edition["id"]: edition for edition in run("editions", "--json").json["editions"]}
    assert [editions[name]["standing"] for name in ("snip-1985", "msn-draft", "sp20-2016")] == [
        "superseded",
        "draft",
        "in_force",
    ]
    assert "введена 2003-03-01" in run("editions", "--lang", "ru").words


@pytest.mark.parametrize("subject", ["wind.k", "WIND.K", "6.5", "п. 6.5", "табл. 6", "table 6"])
def test_a_table_is_shown_by_name_clause_or_label(subject):
    assert "≥ 480 2.75 2.75 2.75" in run("show", subject, "-e", "snip-1985").words


def test_show_lists_what_an_annex_must_fill():
    names = [name["name"] for name in run("show", "delegated", "-e", "msn-draft", "--json").json["names"]]
    assert {"snow.ground", "wind.pressure"} <= set(names)
    assert "snow.ground" in run("show", "delegated", "-e", "msn-draft").out


def test_an_unknown_subject_gets_the_nearest():
    result = run("show", "wind.kk", "-e", "snip-1985")
    assert result.status == 2 and "wind.k" in result.err


@pytest.mark.parametrize("language", ["ru", "en"])
@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_has_help_with_an_example(command, language):
    result = run(command, "--help", "--lang", language)
    assert result.status == 0 and result.out.count(f"normtrace {command}") >= 2
