import pytest
from lxml import html
from support import shipped, write_edition

from normtrace.analysis.lookups import clause_at
from normtrace.editions.loader import load_rulebook
from normtrace.rendering.book.clauses import Links, clause_html
from normtrace.rendering.formulas.notation import Style

SHEDS = """
    1:
      inputs:
        shed.span: {unit: m, symbol: l, title: Span, default: 6.125}
      rules:
        shed.k:
          symbol: k
          reading: The second row is misprinted.
          table:
            rows: shed.span
            columns: site.terrain
            between: linear
            grid: |
              m  | A    | B; C
              3  | 0,75 | 0,50
              6  | 1,0  | ?
              9  | 1,25 | 0,85
              12 | 1,5  | —
      examples:
        - given: {site.terrain: A}
          grid: |
            shed.span || shed.k
            4,5       || 0.875
            1300 cm   || not_covered
    2:
      rules:
        shed.load:
          unit: kPa
          symbol: q
          warnings: [{when: shed.span > 10 m, text: Check the purlins.}]
          cases:
            - {when: shed.span < 4 m, then: shed.k / 2 * 1 kPa, clause: 3}
            - {otherwise: delegated, reason: Ask the owner.}
      examples: [{given: 5}]
    3: {about: Short sheds.}
"""
ANNEX = """
    A1:
      cancels: [2]
      rules:
        shed.k: {replaces: 1, formula: 2}
"""


@pytest.fixture(scope="module")
def sheds(tmp_path_factory):
    return load_rulebook(write_edition(tmp_path_factory.mktemp("rules") / "sheds", SHEDS))


@pytest.fixture(scope="module")
def annex(sheds):
    return load_rulebook(write_edition(sheds.header.folder.parent / "annex", ANNEX, "extends: ../sheds"))


def fragment(rulebook, edition, number, language="en", **options):
    return html.fromstring(clause_html(rulebook, clause_at(rulebook, edition, number), Style(language), **options))


def words(element):
    return " ".join(element.text_content().split())


def rows(table):
    return [[words(cell) for cell in row] for row in table.iter("tr")]


def test_a_table_is_shown_whole_with_its_printed_digits_and_its_provenance(sheds):
    entry = fragment(sheds, "sheds", "1", "ru").get_element_by_id("name-shed.k")
    assert rows(entry.find(".//table"))[1:] == [
        ["3", "0,75", "0,50"],
        ["6", "1,0", "?"],
        ["9", "1,25", "0,85"],
        ["12", "1,5", "—"],
    ]
    assert "Линейная интерполяция по: l." in words(entry)
    assert "Наше прочтение: The second row is misprinted." in words(entry)


def test_examples_keep_the_numbers_and_units_that_their_author_wrote(sheds):
    page = fragment(sheds, "sheds", "1")
    assert rows(page.xpath("//li//table")[0])[1:] == [["4.5 m", "0.875"], ["1300 cm", "no value"]]
    assert "Default: 6.125 m" in words(page)


def test_a_rule_shows_each_case_and_warning_and_a_malformed_example_says_so(sheds):
    page = fragment(sheds, "sheds", "2")
    assert [words(part) for part in page.find(".//mfrac")] == ["k", "2"]
    for expected in ("If l < 4 m (cl. 3):", "Ask the owner.", "Warning, if l > 10 m: Check the purlins."):
        assert expected in words(page)
    assert page.xpath("//li/p[@class='callout fault']")


def test_a_clause_shows_only_its_own_cases_of_a_rule_that_is_written_elsewhere(sheds):
    text = words(fragment(sheds, "sheds", "3"))
    assert "If l < 4 m" in text and "The whole rule is in cl. 2" in text
    assert "Ask the owner" not in text


def test_the_caller_chooses_the_links(sheds, annex):
    links = Links(lambda citation: f"/{citation.clause}", lambda rulebook, name: f"/{rulebook.header.id}/{name}")
    entry = fragment(sheds, "sheds", "1", links=links, library=[sheds, annex]).get_element_by_id("name-shed.k")
    assert entry.xpath(".//a/@href") == [
        *("/1", "/A1", "/sheds/shed.span", "/sheds/site.terrain", "/sheds/shed.load", "/annex/shed.k")
    ]
    assert not fragment(sheds, "sheds", "1").xpath("//a")


def test_an_overlay_and_its_base_both_say_what_is_replaced_and_cancelled(sheds, annex):
    own = words(fragment(annex, "annex", "A1"))
    assert "Cancels Code sheds, cl. 2" in own and "Replaces Code sheds, cl. 1" in own
    assert "Cancelled in an overlay: Code annex, cl. A1" in words(fragment(sheds, "sheds", "2", library=[annex]))
    replaced = fragment(annex, "sheds", "1").get_element_by_id("name-shed.k")
    assert "Replaced in an overlay: cl. A1" in words(replaced) and replaced.find(".//table") is None


def test_only_shipped_rules_are_called_a_models_transcription(sheds):
    assert "language model's transcription" in words(fragment(shipped("snip-1985"), "snip-1985", "5.1"))
    assert "transcription" not in words(fragment(sheds, "sheds", "1"))
