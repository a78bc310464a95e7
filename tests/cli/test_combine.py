"""`normtrace combine` as its user meets it. Expected values are worked by hand beside each."""

import csv
import json

import openpyxl
import pytest
from support import EXAMPLES, run, shipped

FRAME = (EXAMPLES / "frame/forces.csv", "--loads", EXAMPLES / "frame/loads.yaml")
LOADS = """\
loads:
  1: {title: Вес, kind: permanent, factor: 1.1, relieving: 0.9}
  2: {title: Снег, kind: short, factor: 1.4}
"""
PLAIN = """\
element,section,case,N (tf),My (tf*m)
7,1,1,-10.0,2.5
7,1,2,-4.0,-1.0
7,2,1,-8.0,0.0
7,2,2,0.5,3.0
"""
LIRA = """\
Усилия (стеpжни);;;;;
;;;;;
№ элем;№ сечен;"N
(т)";"My
(т*м)";Тип элем;№ загpуж
7;1;-10,0;2,5;10;1
7;2;-8,0;0,0;10;1
7;1;-4,0;-1,0;10;2
7;2;0,5;3,0;10;2
"""
ANSWERS = [-9, -16.6, 2.75, 0.85, -6.5, -8.8, 4.2, 0]


@pytest.fixture(autouse=True)
def _editions_load_once(monkeypatch):
    monkeypatch.setattr("normtrace.cli.options.load_rulebook", shipped)


@pytest.fixture
def combine(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def command(*arguments, table=PLAIN, loads=LOADS, encoding="utf-8"):
        (tmp_path / "loads.yaml").write_text(loads, "utf-8")
        if table is not None:
            (tmp_path / "forces.csv").write_text(table, encoding)
        forces = "forces.xlsx" if table is None else "forces.csv"
        return run("combine", forces, "--loads", "loads.yaml", "-e", "snip-1985", "--lang", "en", *arguments)

    return command


def values(done):
    assert done.status == 0, done.err
    return [row["value"] for row in done.json["rows"]]


def test_a_plain_table_and_a_lira_export_give_the_same_answers(combine):
    assert values(combine("--json")) == ANSWERS
    lira = combine("--json", table=LIRA, encoding="cp1251")
    assert values(lira) == ANSWERS
    assert "Тип элем" in lira.json["warnings"][0]["message"]


def test_a_scad_export_gives_them_too_in_the_units_stated_above_it(combine):
    book = openpyxl.Workbook()
    for row in [
        ["Единицы измерения:"],
        ["- Силы: кН"],
        ["- Единицы длины для силовых факторов: м"],
        ["Элемент", "Сечение", "Загружение", "Значение"],
        [None, None, None, "N", "My"],
        [7, 1, 1, -10, 2.5],
        [None, None, 2, -4, -1],
        [None, 2, 1, -8, 0],
        [None, 2, 2, 0.5, 3],
    ]:
        book.active.append(row)
    book.active.merge_cells("D4:E4")
    book.save("forces.xlsx")
    done = combine("--json", table=None)
    assert values(done) == ANSWERS
    assert {row["force"]: row["unit"] for row in done.json["rows"]} == {"N": "кН", "My": "кН·м"}


def test_cases_may_go_by_title_and_sections_may_be_absent(combine):
    assert values(combine("--json", table="Узел;Загружение;Rz\n;;(кН)\n3;вес;10\n3;Снег;5\n")) == [18, 9]


def test_units_may_stand_in_a_row_of_their_own(combine):
    done = combine("--json", table="element,case,N,Shear force\n-,-,tf,kN\n3,1,10,0\n3,2,5,0\n")
    assert {row["force"]: row["unit"] for row in done.json["rows"]} == {"N": "tf", "Shear force": "kN"}


def test_a_row_has_its_factors_accompanying_forces_and_clauses():
    row = run("combine", *FRAME, "-e", "snip-1985", "--json").json["rows"][3]
    assert [row[key] for key in ("element", "section", "force", "extreme")] == ["column", "base", "M", "min"]
    assert row["factors"] == {"1": 0.9, "6": 1.26, "7": 0.99, "8": -0.99}
    assert row["value"] == pytest.approx(0.9 * 24 - 1.26 * 82 - 0.99 * (46 + 38))
    assert row["accompanying"] == pytest.approx({"N": -342 + 1.26 * 9 - 0.99 * 310, "Q": -4.5 + 18.9 + 0.99 * 18})
    assert [(cite["clause"], cite["label"]) for cite in row["cites"]] == [("1.11", "а"), ("1.12", "ψ2")]


def test_1962_reports_the_worse_of_main_and_additional_and_cites_which():
    rows = run("combine", *FRAME, "-e", "snip-1962", "--json").json["rows"]
    found = [(row["combination"], row["type"], row["cites"][0]["label"]) for row in (rows[0], rows[1], rows[6])]
    assert found == [("basic", "basic", "а"), ("basic", "additional", "б"), ("special", "special", "в")]


def test_the_note_to_1985_applies_only_when_asked_for(combine):
    loads = "loads: {1: {kind: short}, 2: {kind: short}, 3: {kind: short}}"
    table = "element,case,N\n1,1,10\n1,2,30\n1,3,20\n"
    assert values(combine("--json", table=table, loads=loads)) == [0.9 * 60, 0]
    assert values(combine("--json", "combination.ranked=да", table=table, loads=loads)) == [30 + 16 + 6, 0]


@pytest.mark.parametrize(
    ("edition", "found", "uncovered"),
    [
        ("sp20-2016", {"basic"}, [("special", "not_covered")]),
        ("msn-draft", set(), [("basic", "needs_input"), ("special", "needs_input")]),
    ],
)
def test_an_edition_with_no_rule_for_a_combination_says_so(edition, found, uncovered):
    done = run("combine", *FRAME, "-e", edition, "--json")
    assert done.status == 1
    assert {row["combination"] for row in done.json["rows"]} == found
    assert [(gap["combination"], gap["status"]) for gap in done.json["uncovered"]] == uncovered
    assert len({gap["reason"] for gap in done.json["uncovered"]}) == 1
    assert "No special combinations" in run("combine", *FRAME, "-e", edition, "--lang", "en").out


def test_second_hand_factors_are_marked_in_json_and_in_a_spreadsheet(tmp_path):
    done = run("combine", *FRAME, "-e", "sp20-2016", "--json", "--lang", "en", "-o", tmp_path / "out.csv")
    assert "restored" in [warning["code"] for warning in done.json["warnings"]]
    assert "second-hand" in (tmp_path / "out.csv").read_text("utf-8")


def test_what_has_no_effect_is_pointed_out(combine):
    done = combine("--json", "situation.limit_state=deformation", loads=LOADS.replace("1.4", "1.4, group: sonw"))
    assert [warning["code"] for warning in done.json["warnings"]] == ["unused", "lone_label"]


def test_a_row_is_explained_with_its_clauses_and_its_sum():
    words = run("combine", *FRAME, "-e", "snip-1985", "--explain", 4, "--lang", "ru").words
    for expected in ("п. 1.11а", "п. 1.12, ψ2", "ψ = 0,9", "1,4 · 0,9 · (−82)", "(−1,1) · 0,9 · 38 = −164,88"):
        assert expected in words
    (row,) = run("combine", *FRAME, "-e", "sp20-2016", "--explain", 3, "--json").json["rows"]
    ranks = {term["case"]: (term["rank"], term["psi"], term["cites"][0]["clause"]) for term in row["terms"]}
    assert (ranks["5"], ranks["3"]) == ((1, 1, "6.4"), (2, 0.9, "6.4"))


def test_the_terminal_shows_the_first_sections_of_a_long_table(combine):
    table = "element,case,N\n" + "".join(f"{n},{case},1\n" for n in range(1, 102) for case in (1, 2))
    words = combine(table=table).words
    assert "Element 100: basic combinations 199. N max = 2.5 cl. 1.11а; cl. 1.12 1.1·[1] + 1.4·[2]" in words
    assert "Element 101" not in words
    assert "The first 100 sections are shown" in words


def test_every_format_holds_the_same_rows_and_text_stays_text(combine, tmp_path):
    assert combine("-o", "a.csv", "-o", "a.xlsx", "-o", "a.json", table=PLAIN.replace("\n7,", "\n=A1,")).status == 0
    rows = list(csv.DictReader((tmp_path / "a.csv").read_text("utf-8-sig").splitlines()))
    assert [float(row["value"]) for row in rows] == ANSWERS
    assert [rows[0][key] for key in ("element", "My, tf*m", "[1] Вес", "[2] Снег")] == ["'=A1", "2.25", "0.9", ""]
    sheet = openpyxl.load_workbook("a.xlsx").active
    assert [cell.value for cell in sheet["G"][1:]] == ANSWERS
    assert (sheet["B2"].value, sheet["B2"].data_type) == ("=A1", "s")
    assert [row["value"] for row in json.loads((tmp_path / "a.json").read_text("utf-8"))["rows"]] == ANSWERS


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("7,2,2,", "7,2,3,", 'forces.csv:5:3: error: load case "3" is not described in "loads.yaml"'),
        ("7,2,2,", "7,2,1,", "forces.csv:5:1: error: element 7, section 2: load case 1 already stands in row 4"),
        ("7,2,2,0.5,3.0\n", "", "forces.csv:4:1: error: element 7, section 2: the row of load case 2 is missing"),
        ("7,2,2,", "7,2,,", "forces.csv:5:3: error: the load case is missing"),
        ("7,1,1,", ",1,1,", "forces.csv:2:1: error: the element is missing"),
        ("0.5", "О.5", 'forces.csv:5:4: error: N: a number such as 1.2 or 1,2 is expected, not "О.5"'),
        ("0.5", "nan", "forces.csv:5:4: error: N: a number"),
        ("0.5", "1e308", "forces.csv:5:4: error: N: a number"),
        ("0.5", "", "forces.csv:5:4: error: N: the cell is empty"),
        ("0.5", '"1,500"', "forces.csv:5:4: error: N: the comma"),
        ("0.5", "0,5", "forces.csv:5:6: error: this column has no heading"),
        ("My (tf*m)", "N (kN)", 'the column "N" stands twice'),
        ("case", "variant", "has no header"),
        (PLAIN.partition("\n")[2], "", "has no rows"),
    ],
)
def test_a_fault_in_the_table_is_named_with_its_place(combine, old, new, said):
    done = combine(table=PLAIN.replace(old, new))
    assert (done.status, done.out) == (2, "")
    assert said in done.err


@pytest.mark.parametrize(
    ("case", "said"),
    [
        ("{kind: short}", 'loads.yaml:4:3: error: load case "3" is not in the table "forces.csv"'),
        ("{factor: 1}", 'the key "kind" is missing'),
        ("{kind: shrot}", "permanent, long, short, special"),
        ("{kind: short, gruop: a}", "group"),
        ("{kind: short, factor: 1,4}", "comma"),
        ("{kind: short, factor: -1}", "a factor with no sign"),
        ("{kind: short, factor: 0}", "above zero"),
        ("{kind: permanent, relieving: 1.1}", "swapped"),
        ("{kind: short, relieving: 0.9}", "is for permanent loads"),
        ("{kind: permanent, group: a}", "always acts"),
        ("{kind: short, with: [9]}", 'no load case "9"'),
        ("{kind: short, with: [1]}", "tied to the permanent"),
        ("{kind: short, with: [3]}", "ring"),
        ("{kind: special, with: [2]}", "not special"),
        ("{kind: short, with: [2], counts_as: x}", "the same counts_as"),
        ("{kind: short, group: a, with: [4]}\n  4: {kind: short, group: a}", "forbids"),
    ],
)
def test_a_fault_in_the_loads_is_named_with_its_place(combine, case, said):
    done = combine(loads=f"{LOADS}  3: {case}\n")
    assert done.status == 2
    assert "loads.yaml:4:" in done.err
    assert said in done.err


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["-o", "forces.csv"], "one of the input files"),
        (["-o", "out.pdf"], ".xlsx"),
        (["--explain", "9"], "its rows are 1 to 8"),
        (["combination.psi=0.9"], "cannot be given by hand"),
        (["more.csv"], "an argument too many"),
    ],
)
def test_a_wrong_call_is_refused_and_writes_nothing(combine, tmp_path, arguments, said):
    done = combine(*arguments)
    assert done.status == 2
    assert said in done.err
    assert {path.name for path in tmp_path.iterdir()} == {"forces.csv", "loads.yaml"}
    assert (tmp_path / "forces.csv").read_text("utf-8") == PLAIN


@pytest.mark.parametrize("heading", ["№", "№ п/п", "N п/п", "No."])
def test_the_numbers_of_the_rows_are_not_a_force(combine, heading):
    done = combine("--json", table=f"{heading};Элемент;Загружение;N\n1;7;1;-10\n2;7;2;-4\n")
    assert [(row["force"], row["value"]) for row in done.json["rows"]] == [("N", -9), ("N", -16.6)]
