import csv
import io

import openpyxl
import pytest
from support import EXAMPLES, run

from normtrace.rendering.batch import table as batch_table

ROOFS = EXAMPLES / "roofs.csv"
SNOW = ("snow.design", "-e", "snip-1985")
WIND = ("wind.k", "-e", "snip-1985")


@pytest.fixture
def batch(tmp_path):
    def on(text, *arguments, encoding="utf-8"):
        (tmp_path / "in.csv").write_bytes(text.encode(encoding))
        return run("batch", tmp_path / "in.csv", *arguments, "--lang", "en")

    return on


def column(done, heading, separator=","):
    return [row[heading] for row in csv.DictReader(io.StringIO(done.out), delimiter=separator)]


def test_a_russian_table_keeps_its_columns_and_its_spelling():
    done = run("batch", ROOFS, *SNOW, "--lang", "ru")
    # s0 · μ · γf: 1.5 · 1 · 1.4 on the threshold of 5.7, 1.5 · 0.8 · 1.6, 1 · 1 · 1.6 and 2 · 1 · 1.4.
    assert column(done, "snow.design (кПа)", ";") == ["2,1", "1,92", "1,6", "2,8"]
    assert column(done, "Уклон покрытия, град", ";") == ["10", "32", "12 %", "1:20"]
    assert done.status == 0


@pytest.mark.parametrize("copies", [1, 40])
def test_a_bad_or_uncovered_row_says_why_and_the_others_go_on(batch, copies):
    rows = 'II,B,10\nspecial,B,10\nII,B,\nII,Q,10\nII,B,ten\nII,B,-3\nII,B,"1,234"\nII,B,1,5\nII,A,2000 cm\n'
    done = batch("site.wind_region,site.terrain,wind.z\n" + rows * copies, "wind.mean", "wind.c=1", "-e", "snip-1985")
    assert column(done, "wind.mean (kPa)") == ["0.195", *[""] * 7, "0.375"] * copies
    causes = ["ok", "6.4", "needs input: wind.z", '"Q"', '"ten"', "out of range", "thousands", "more cells", "ok"]
    assert all(cause in status for cause, status in zip(causes * copies, column(done, "status"), strict=True))
    assert done.status == 1
    assert f"{2 * copies} of {9 * copies} rows" in done.err


@pytest.mark.parametrize(
    "header", ["wind.z, mm", "wind.z (мм)", "WIND.Z [mm]", "Height above the ground z, mm", "wind.z\nmm"]
)
def test_a_unit_in_the_header_or_below_it_is_applied(batch, header):
    done = batch(f"{header}\n" + "10000\n15000\n20 m\n" * 20, *WIND, "site.terrain=B", encoding="cp1251")
    separator = ";" if ";" in done.out else ","
    assert [float(k.replace(",", ".")) for k in column(done, "wind.k", separator)] == [0.65, 0.75, 0.85] * 20


def test_more_digits_than_a_float_holds_still_decide(batch):
    rows = "1.2\n1.19999999999999999999\n" * 20
    done = batch("roof.weight\n" + rows, "snow.gamma_f", "site.snow_region=IV", "-e", "snip-1985")
    assert column(done, "snow.gamma_f") == ["1.4", "1.6"] * 20


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("site.terrain,wind.zz\nA,1\n", "wind.z"),
        ("site.terain,wind.z\nA,1\n", "site.terrain"),
        ("Тип месности,wind.z\nA,1\n", "site.terrain"),
        ("site_terrain,wind.z\nA,1\n", "site.terrain"),
        ("site.terrain,wind.z (kPa)\nA,1\n", "in.csv:1:2"),
        ("wind.z,wind.z (m)\n1,1\n", "twice"),
        ("site.terrain,wind.z in metres\nA,1\n", "wind.z"),
        ("a,b\n1,2\n", "names an input"),
        ("site.terrain,wind.z\n", "no rows"),
    ],
)
def test_a_header_that_cannot_be_trusted_is_refused_and_nothing_is_written(batch, tmp_path, text, cause):
    done = batch(text, *WIND, "-o", tmp_path / "out.csv")
    assert (done.status, cause in done.err) == (2, True)
    assert [path.name for path in tmp_path.iterdir()] == ["in.csv"]


def test_a_column_can_be_declared_the_users_own(batch):
    done = batch("terrain,wind.z\nhills,10\n", *WIND, "site.terrain=B", "--keep", "terrain")
    assert column(done, "wind.k") == ["0.65"]


def test_a_column_that_may_be_short_for_an_input_is_kept_with_a_warning(batch):
    done = batch("Форма,site.snow_region\nсвод,IV\n", "snow.mu", "roof.slope=0", "-e", "snip-1985")
    assert (done.status, column(done, "Форма")) == (0, ["свод"])
    assert "roof.shape" in done.err.split("!")[-1]


def test_the_table_is_never_written_over(batch, tmp_path):
    assert batch("wind.z\n10\n", *WIND, "-o", tmp_path / "in.csv").status == 2
    assert (tmp_path / "in.csv").read_text() == "wind.z\n10\n"


def test_editions_stand_side_by_side_and_may_have_columns_of_their_own(batch):
    editions = ("snow.ground", "-e", "snip-1985", "-e", "sp20-2016")
    done = batch("site.snow_region,sp20-2016:site.snow_region\nIV,II\n", *editions)
    assert column(done, "snip-1985:snow.ground (kPa)") + column(done, "sp20-2016:snow.ground (kPa)") == ["1.5", "1.0"]
    assert column(done, "sp20-2016:warnings")[0].startswith("restored")
    assert "maps differ" not in done.err
    assert batch("site.snow_region\nIV\n", *editions, "--json").json["warnings"][0]["code"] == "map_region"


def test_a_long_table_keeps_the_clause_and_the_code_in_every_row(batch, monkeypatch):
    monkeypatch.setattr(batch_table, "ROWS_IN_FULL", 1)
    assert column(batch("site.snow_region\nI\nII\n", "snow.ground", "-e", "sp20-2016"), "warnings")[1] == "restored"
    statuses = column(batch("site.wind_region\nspecial\nspecial\n", "wind.pressure", "-e", "snip-1985"), "status")
    assert [("6.4" in status, "site.wind_region" in status) for status in statuses] == [(True, True), (True, False)]


def test_text_stays_text_and_a_workbook_can_be_run_again(batch, tmp_path):
    first, second = tmp_path / "out.xlsx", tmp_path / "again.csv"
    batch("mark,wind.z\n=1+1,10\nb,=2*5\n", *WIND, "site.terrain=B", "-o", first)
    sheet = openpyxl.load_workbook(first).active
    assert [(cell.value, cell.data_type) for cell in sheet[2][:3]] == [("=1+1", "s"), (10, "n"), (0.65, "n")]
    run("batch", first, *WIND, "site.terrain=A", "-o", second, "--lang", "en")
    lines = second.read_text(encoding="utf-8-sig").splitlines()
    assert lines[:2] == ["mark,wind.z,wind.k,status,warnings", "'=1+1,10,1.0,ok,"]
    assert lines[2].startswith("b,'=2*5,,")


def test_a_row_is_explained_by_its_number_in_the_spreadsheet(tmp_path):
    done = run("batch", ROOFS, *SNOW, "--explain", 5, "--json", "-o", tmp_path / "row.md")
    assert done.json["results"]["snow.design"]["value"] == 1.92
    assert "5.7" in (tmp_path / "row.md").read_text(encoding="utf-8")
    assert "rows 4 to 7" in run("batch", ROOFS, *SNOW, "--explain", 1, "--lang", "en").err


def test_a_unit_after_an_unquoted_comma_stays_with_its_heading(batch):
    done = batch("wind.z, mm,site.terrain\n20000,B\n", *WIND)
    assert (column(done, "wind.z, mm"), column(done, "wind.k")) == (["20000"], ["0.85"])


def test_a_column_that_may_be_its_neighbours_unit_is_refused_unless_kept(batch):
    table = "site.terrain,wind.z, m\nB,20,5\n"
    done = batch(table, *WIND)
    assert done.status == 2
    assert '"m" is the unit of wind.z or a column' in " ".join(done.err.split())
    assert column(batch(table, *WIND, "--keep", "m"), "wind.k") == ["0.85"]


def test_a_region_may_have_a_number_format(batch):
    done = batch("id;site.snow_region\na;4,00\n", "snow.ground", "-e", "snip-1985")
    assert column(done, "snow.ground (kPa)", ";") == ["1,5"]


def test_a_table_with_no_inputs_is_told_which_ones_the_case_lacks(batch):
    done = batch("id,h\na,10\n", "wind.mean", "site.wind_region=II", "site.terrain=B", "wind.c=1", "-e", "snip-1985")
    assert "inputs (wind.z, …)" in " ".join(done.err.split())


def test_a_workbooks_header_is_tall_enough_to_show_the_units(tmp_path):
    assert run("batch", ROOFS, *SNOW, "-o", tmp_path / "out.xlsx").status == 0
    sheet = openpyxl.load_workbook(tmp_path / "out.xlsx").active
    assert sheet["C1"].value == "Уклон покрытия, град"
    assert sheet.row_dimensions[1].height == 3 * 15
