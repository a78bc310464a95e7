from lxml import html

from normtrace.editions.model import Citation
from normtrace.language.parser import parse_expression
from normtrace.rendering import document as d
from normtrace.rendering.formats.html import blocks_html
from normtrace.wording import Text


def test_a_fragment_turns_citations_into_links_when_told_their_addresses():
    blocks = [d.Paragraph((d.Cite("cl. 5.7", Citation("shed", Text.plain("Sheds"), "5.7")),))]
    linked = html.fromstring(blocks_html(blocks, "en", lambda citation: f"{citation.edition}.html#{citation.clause}"))
    assert linked.xpath("//a/@href") == ["shed.html#5.7"]
    assert "<a" not in blocks_html(blocks, "en")


def test_a_fraction_is_built_up_on_its_own_line_and_not_within_text():
    formula = parse_expression("(1 + 2,5) / 7")
    assert html.fromstring(blocks_html([d.Equation(formula)], "ru")).xpath("//mfrac//mn/text()") == ["1", "2,5", "7"]
    assert html.fromstring(blocks_html([d.Paragraph((formula,))], "ru")).text_content().split() == [
        *("(1", "+", "2,5)", "/", "7")
    ]


def test_bars_are_as_long_as_their_values():
    chart = d.BarChart("Shares", "kPa", (d.Bar("a", 3, "3"), d.Bar("b", -1.5, "-1.5", start=3)))
    first, second = html.fromstring(blocks_html([chart], "en")).xpath("//rect[@x]")
    assert abs(float(first.get("width")) - 2 * float(second.get("width"))) < 0.3
    assert abs(float(second.get("x")) - float(first.get("x")) - float(second.get("width"))) < 0.3
