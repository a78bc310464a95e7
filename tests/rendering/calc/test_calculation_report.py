import base64
import io
import json
import re
import subprocess
import sys
import zipfile
from shutil import which

import pytest
from lxml import etree, html
from markdown_it import MarkdownIt
from support import derivation, run, write_edition

import normtrace
from normtrace.rendering import document as d
from normtrace.rendering.calc.report import calculation_report
from normtrace.rendering.formats.columns import content_text
from normtrace.rendering.formulas.notation import Style

RULES = """
1.1:
  about: The load on a mast.
  inputs:
    mast.z: {unit: m, symbol: z, title: Level}
    mast.ground: {choices: [A, B], title: Ground}
    mast.q: {unit: kPa, symbol: q, title: Pressure}
    mast.hollow: {type: yes/no, default: no, title: Hollow}
  rules:
    mast.k:
      title: Height factor
      symbol: k
      label: табл. 1
      reading: The heading is smudged.
      table:
        rows: mast.z
        columns: mast.ground
        between: linear
        grid: |
          m   | A   | B
          ≤ 5 | 0,7 | 0,5
          10  | 1,0 | 0,6
          20  | 1,2 | 0,8
          40  | 1,5 | 1,1
          60  | 1,7 | 1,3
    mast.load: {title: Load, unit: kPa, symbol: w, formula: mast.q * mast.k * mast.gamma}
  plots:
    - {title: Load over the height, x: mast.z, from: 0 m, to: 60 m, y: [mast.load], upright: yes}
1.2:
  about: A light pressure takes a larger factor.
  rules:
    mast.gamma:
      title: Load factor
      symbol: γ_f
      restored: From a handbook.
      cases:
        - {when: mast.q < 1 kPa and not mast.hollow, then: 1.5}
        - {otherwise: 1.2, clause: 1.3}
1.3:
  about: Other masts.
"""
GIVEN = {"mast.z": "1500 cm", "mast.ground": "B", "mast.q": "0.5"}
HOSTILE = '<script>alert(1)</script> #read("x") $a$ *b* [c](d) {{ 7*7 }} \\ & | `e` @f'
WORD = {
    "w": "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
    "m": "http://schemas.openxmlformats.org/officeDocument/2006/math",
}


@pytest.fixture(scope="module")
def mast(tmp_path_factory):
    return write_edition(tmp_path_factory.mktemp("rules") / "mast", RULES)


@pytest.fixture(scope="module")
def written(mast, tmp_path_factory):
    """One Russian report in every format, with markup in each text that a user controls."""
    folder = tmp_path_factory.mktemp("reports")
    project = {"checked_by": HOSTILE, HOSTILE: "- own\x07", "code": "14-КМ"}
    case = {"title": HOSTILE, "project": project, "find": ["mast.load"], "given": GIVEN}
    (folder / "case.yaml").write_text(json.dumps(case), encoding="utf-8")
    paths = {kind: folder / f"отчёт.{kind}" for kind in ("html", "pdf", "docx", "md", "json")}
    outputs = [part for path in paths.values() for part in ("-o", path)]
    assert run("calc", folder / "case.yaml", "-e", mast, "--lang", "ru", *outputs).status == 0
    return {kind: path.read_bytes() for kind, path in paths.items()}


def report(mast, given=GIVEN, **style):
    return calculation_report(derivation(mast, ["mast.load"], given), Style("en", **style))


def section(document, heading):
    start = document.blocks.index(d.Heading(heading)) + 1
    rest = [*document.blocks[start:], d.Heading("")]
    return rest[: next(i for i, block in enumerate(rest) if isinstance(block, d.Heading) and block.level == 1)]


def texts(table):
    return [[content_text(cell.content, "en") for cell in row.cells] for row in table.rows]


def word_xml(content):
    return etree.fromstring(zipfile.ZipFile(io.BytesIO(content)).read("word/document.xml"))


def test_an_input_stands_as_typed_and_as_converted(mast):
    assert texts(section(report(mast), "Inputs")[0])[0] == ["Level mast.z", "z", "1500 cm", "15 m"]


def test_a_default_is_listed_as_an_assumption(mast):
    assert texts(section(report(mast), "Assumptions")[0]) == [["Hollow mast.hollow", "", "no"]]


def test_a_table_step_shows_the_neighbours_and_marks_the_cells_used(mast):
    excerpt = next(block for block in section(report(mast), "Derivation")[0].body if isinstance(block, d.Table))
    assert texts(excerpt) == [["≤ 5", "0.7", "0.5"], ["10", "1.0", "0.6"], ["20", "1.2", "0.8"], ["40", "1.5", "1.1"]]
    marked = [content_text(cell.content, "en") for row in excerpt.rows for cell in row.cells if cell.marked]
    assert marked == ["10", "0.6", "20", "0.8"]


def test_readings_and_second_hand_values_are_flagged_on_steps_and_results(mast):
    document = report(mast)
    assert [step.flags for step in section(document, "Derivation")] == [("our reading",), ("second-hand",), ()]
    assert "rests on second-hand values" in texts(section(document, "Results")[0])[0][0]


def test_a_value_given_by_hand_is_flagged_on_the_input_the_result_and_the_plot(mast):
    document = report(mast, GIVEN | {"mast.k": 2})
    assert "given by hand" in texts(section(document, "Inputs")[0])[-1][0]
    assert "given by hand" in texts(section(document, "Results")[0])[0][0]
    assert "Height factor" in content_text(section(document, "Diagrams")[1].content, "en")


def test_clauses_are_listed_with_the_steps_that_cite_them(mast):
    rows = texts(section(report(mast), "Clauses cited")[0])
    assert [(row[0], row[2]) for row in rows] == [("cl. 1.1", "1, 3"), ("cl. 1.2", "2")]


def test_an_open_result_has_its_closed_form_and_cites_every_case_that_may_hold(mast):
    blocks = section(report(mast, {"mast.z": 15, "mast.ground": "B"}), "Results")
    form = content_text([block.formula for block in blocks if isinstance(block, d.Equation)], "en")
    assert "0.7" in form and "1.5, if q < 1" in form
    assert "cl. 1.2" in content_text(blocks[-1].content, "en") and "cl. 1.3" in content_text(blocks[-1].content, "en")


def test_digits_and_units_reach_results_and_plots(mast, tmp_path):
    # 0.5 · 0.7 · 1.5 = 0.525 kPa, which is 53.535 kgf/m².
    normtrace.load(mast).calculate("mast.load", GIVEN).write_report(tmp_path / "r.html", "en", 3, ["kgf/m2"])
    page = html.parse(tmp_path / "r.html")
    assert page.xpath("//td/span[@class='strong']/text()") == ["53.5 kgf/m²"]
    assert "53.5 kgf/m²" in page.xpath("//svg/text/text()")


def test_margins_have_a_section_when_asked_for(mast, tmp_path):
    inputs = [f"{name}={value}" for name, value in GIVEN.items()]
    run("calc", "mast.load", *inputs, "-e", mast, "--margins", "--lang", "en", "-o", tmp_path / "r.md")
    assert "$q$ ≥ 1 kPa" in (tmp_path / "r.md").read_text(encoding="utf-8").partition("## Margins")[2]


def test_html_needs_no_other_file_and_every_link_has_its_place(written):
    page = html.fromstring(written["html"])
    assert not page.xpath("//@src | //link") and b"url(" not in written["html"]
    assert {href.removeprefix("#") for href in page.xpath("//@href")} <= set(page.xpath("//@id"))


def test_in_html_each_symbol_leads_to_where_it_came_from(written):
    page = html.fromstring(written["html"])
    links = page.xpath("//details[@id='step-3']//div[@class='equation']//a")
    places = {link.text_content(): page.get_element_by_id(link.get("href")[1:]).text_content() for link in links}
    assert "Pressure" in places["q"] and "Height factor" in places["k"] and "Load factor" in places["γf"]


def test_markup_stays_text_in_html(written):
    page = html.fromstring(written["html"])
    assert page.findtext(".//h1") == page.findtext(".//title") == HOSTILE
    assert not any("alert" in script for script in page.xpath("//script/text()"))


def test_markup_stays_text_in_markdown(written):
    source = written["md"].decode()
    page = html.fromstring(MarkdownIt().enable("table").render(source))
    assert page.findtext(".//h1") == HOSTILE and "$a$" not in source
    assert page.xpath("//li/strong/text()")[:2] == ["Шифр:", f"{HOSTILE}:"]
    assert not page.xpath("//script | //a")


def test_markdown_has_its_formulas_and_picture_within_it(written):
    source = written["md"].decode()
    assert (
        r"w = q \cdot k \cdot γ_{f} = \text{0,5} \cdot \text{0,7} \cdot \text{1,5} = \text{0,525} \text{ кПа}" in source
    )
    assert "0,525 кПа" in base64.b64decode(re.search(r'base64,([^"]+)', source)[1]).decode()


def test_word_has_equations_a_picture_and_markup_as_text(written):
    body = word_xml(written["docx"])
    lines = ["".join(line.xpath(".//m:t/text()", namespaces=WORD)) for line in body.iterfind(".//m:oMathPara", WORD)]
    assert "w=q·k·γf=0,5·0,7·1,5=0,525\u00a0кПа" in lines
    assert body.xpath("//m:f/m:den//m:t/text()", namespaces=WORD) == ["20", "−", "10"]
    assert len(body.xpath("//w:drawing", namespaces=WORD)) == 1
    assert body.xpath("//w:t/text()", namespaces=WORD).count(HOSTILE) == 3


@pytest.mark.skipif(not which("pdftotext"), reason="needs Poppler")
def test_pdf_has_the_result_and_markup_as_text(written):
    text = subprocess.run(["pdftotext", "-", "-"], input=written["pdf"], capture_output=True).stdout.decode()
    assert "".join(HOSTILE.split()) in "".join(text.split())
    assert all(words in " ".join(text.split()) for words in ("0,525 кПа", "Проверил", "Рисунок 1", "Лист 1 из"))


def test_json_is_the_calculations_record(written):
    assert json.loads(written["json"])["results"]["mast.load"]["value"] == 0.525


@pytest.mark.parametrize(("name", "cause"), [("r.rtf", ".docx"), ("absent/r.html", "no folder")])
def test_a_bad_output_is_refused_before_any_work(tmp_path, name, cause):
    refused = run("calc", "nothing", "-e", "none", "-o", tmp_path / "good.md", "-o", tmp_path / name, "--lang", "en")
    assert refused.status == 2 and cause in refused.err
    assert not list(tmp_path.iterdir())


def test_a_missing_extra_is_named_before_any_work(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    refused = run("calc", "nothing", "-e", "none", "-o", tmp_path / "r.pdf")
    assert refused.status == 2 and "[reports]" in refused.err


@pytest.mark.skipif(sys.platform == "win32", reason="links need a privilege")
def test_a_link_to_the_case_file_is_not_written_through(tmp_path):
    (tmp_path / "case.yaml").write_text("title: Mine")
    (tmp_path / "r.md").symlink_to(tmp_path / "case.yaml")
    assert "input files" in run("calc", tmp_path / "case.yaml", "-o", tmp_path / "r.md", "--lang", "en").err


def test_few_digits_leave_a_tables_own_numbers_as_printed(mast):
    step = section(report(mast, GIVEN | {"mast.z": 45}, digits=1), "Derivation")[0]
    (line,) = (block.formula for block in step.body if isinstance(block, d.Equation))
    assert content_text((line,), "en") == "k = 1.1 + (1.3 − 1.1) · (45 − 40) / (60 − 40) = 1"
