import openpyxl
import polars as pl

from normtrace.spreadsheets.writing import dialect_for, write_table

HEADINGS = ["=mark", "z", "w"]
PART = pl.DataFrame({"a": ["=1+1", "+3.600", "007"], "b": ["-1,5", None, "5 m"], "c": [0.25, None, -2.0]})


def test_csv_is_written_as_russian_excel_reads_it_and_holds_no_formula(tmp_path):
    write_table(tmp_path / "t.csv", HEADINGS, [PART, PART[:1]], dialect_for("ru"))
    lines = (tmp_path / "t.csv").read_text(encoding="utf-8").splitlines()
    assert lines[:3] == ["\ufeff'=mark;z;w", "'=1+1;-1,5;0,25", "+3.600;;"]
    assert lines[4] == lines[1]


def test_a_workbook_holds_numbers_as_numbers_and_text_as_text(tmp_path):
    write_table(tmp_path / "t.xlsx", HEADINGS, [PART], dialect_for("en"), numeric=[0, 1])
    sheet = openpyxl.load_workbook(tmp_path / "t.xlsx").active
    assert list(sheet.values) == [tuple(HEADINGS), ("=1+1", -1.5, 0.25), ("+3.600", None, None), ("007", "5 m", -2)]
    assert sheet["A1"].data_type == sheet["A2"].data_type == "s"
