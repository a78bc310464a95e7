import datetime

import openpyxl
import polars as pl
import pytest
import xlwt

from normtrace import NormtraceError
from normtrace.spreadsheets import delimited
from normtrace.spreadsheets.cells import read_numbers, split_heading
from normtrace.spreadsheets.reading import read_sheet
from normtrace.spreadsheets.sheets import Dialect


def saved(tmp_path, text, encoding="utf-8"):
    path = tmp_path / "table.csv"
    path.write_bytes(text.encode(encoding))
    return read_sheet(path)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1251"])
@pytest.mark.parametrize(("sign", "end"), [(";", "\r\n"), ("\t", "\n"), (";", "\r")])
def test_rows_keep_their_numbers_in_every_encoding(tmp_path, encoding, sign, end):
    text = 'Стены, блок 2\n\nось;"высота,\nм"\nА;1,5\n;\n \nБ;\n'.replace(";", sign).replace("\n", end)
    sheet = saved(tmp_path, text, encoding)
    assert sheet.head[2] == ("ось", "высота,\nм")
    assert sheet.cells(after=3).rows() == [(4, "А", "1,5"), (7, "Б", None)]
    assert sheet.dialect.decimal_comma


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("z, m\n1,5\n2\n", [(2, "1,5"), (3, "2")]),
        ("z,c\n1,5\n", [(2, "1", "5")]),
        ("a,b\nx;y,5\nz,6\n", [(2, "x;y", "5"), (3, "z", "6")]),
        ("sep=;\na;b\n1;2", [(2, "1", "2")]),
        ('a,b\npipe 2",1\npipe 3",2\n', [(2, 'pipe 2"', "1"), (3, 'pipe 3"', "2")]),
    ],
)
def test_separators_and_quotes_are_read_as_a_spreadsheet_reads_them(tmp_path, text, rows):
    assert saved(tmp_path, text).cells(after=1).rows() == rows


def test_a_long_file_loses_nothing_between_blocks(tmp_path, monkeypatch):
    monkeypatch.setattr(delimited, "_BLOCK_CHARACTERS", 500)
    monkeypatch.setattr(delimited, "_SAMPLE", 500)
    text = "".join(f'{n};"a\nb"\n\n' for n in range(300)) + "300;стена;лишнее\n"
    cells = saved(tmp_path, text, "cp1251").cells()
    assert cells.rows() == [(2 * n + 1, str(n), "a\nb", None) for n in range(300)] + [(601, "300", "стена", "лишнее")]


@pytest.mark.parametrize(
    ("content", "cause"),
    [(b"", "no data"), (b'a,b\n"x,1\ny,2\n', ":2:1"), (b"PK\x03\x04cut", "damaged"), (b"<html>", "not look like")],
)
def test_an_unusable_file_is_refused_with_its_cause(tmp_path, content, cause):
    (tmp_path / "t.xlsx").write_bytes(content)
    with pytest.raises(NormtraceError) as refused:
        read_sheet(tmp_path / "t.xlsx").cells()
    assert cause in refused.value.say("en")


def test_a_workbook_gives_what_its_owner_sees(tmp_path):
    book = openpyxl.Workbook()
    sheet = book.create_sheet("Кровли")
    for row in ([], ["a", "b", "c"], [0.1 + 0.2, 0.12, "#DIV/0!"], [None, datetime.date(2024, 2, 1), "=A3*2"]):
        sheet.append(row)
    sheet["B3"].number_format = "0%"
    sheet.merge_cells("A3:A4")
    book.save(tmp_path / "t.xlsx")
    rows = read_sheet(tmp_path / "t.xlsx").cells(after=2).rows()
    assert rows == [(3, "0.3", "12 %", "#DIV/0!"), (4, "0.3", "2024-02-01", "=A3*2")]
    with pytest.raises(NormtraceError, match="Кровли"):
        read_sheet(tmp_path / "t.xlsx", "Стены")


def test_a_binary_workbook_is_read_alike(tmp_path):
    book = xlwt.Workbook()
    sheet = book.add_sheet("1")
    sheet.write(1, 0, "ось")
    sheet.write(1, 1, 3.0)
    sheet.write(1, 2, 0.12, xlwt.easyxf(num_format_str="0%"))
    sheet.row(1).set_cell_error(3, "#DIV/0!")
    book.save(tmp_path / "t.xls")
    assert read_sheet(tmp_path / "t.xls").cells().rows() == [(2, "ось", "3", "12 %", "#DIV/0!")]


def test_what_is_not_a_number_never_becomes_one():
    good = {"1,5": 1.5, " −2.5 ": -2.5, "1\u00a0234,5": 1234.5, "1e-3": 0.001, "1,234": 1.234}
    bad = ["", "-", "1 2", "1,2,3", "1.234,5", "nan", "inf", "1e999", "5 m", "0x10", "1_000", None]
    assert read_numbers(pl.Series([*good, *bad])).to_list() == [*good.values(), *[None] * len(bad)]


def test_a_comma_that_may_part_thousands_is_not_guessed():
    assert read_numbers(pl.Series(["1,234", "2.5"])).to_list() == [None, 2.5]
    assert read_numbers(pl.Series(["1,234"]), Dialect(",")).to_list() == [None]
    assert read_numbers(pl.Series(["1,234"]), Dialect(";", decimal_comma=True)).to_list() == [1.234]


@pytest.mark.parametrize("heading", ["My, т*м", "My\n(т*м)", "My [т*м]", " My,т*м "])
def test_a_heading_is_parted_from_its_unit(heading):
    assert split_heading(heading) == ("My", "т*м")
