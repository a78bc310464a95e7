"""Open a table by what the file holds, whatever its extension says."""

from pathlib import Path

from normtrace.errors import refusal
from normtrace.spreadsheets.delimited import read_delimited
from normtrace.spreadsheets.sheets import Sheet
from normtrace.spreadsheets.workbooks import read_workbook
from normtrace.wording import message

_ZIP, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def read_sheet(path: Path, title: str | None = None) -> Sheet:
    """`title` picks a workbook's sheet."""
    try:
        if path.exists() and not path.is_file():
            raise refusal("file", message("errors.not_a_file", file=str(path)))
        with path.open("rb") as file:
            start = file.read(64)
        if start.startswith((_ZIP, _COMPOUND_FILE)):
            sheet = read_workbook(path, title, binary=start.startswith(_COMPOUND_FILE))
        elif start.lstrip(b"\xef\xbb\xbf \r\n").lower().startswith((b"<?xml", b"<html", b"<!doctype", b"%pdf")):
            raise refusal("file", message("sheets.not_a_table", file=str(path)))
        else:
            sheet = read_delimited(path)
    except FileNotFoundError:
        raise refusal("file", message("errors.no_such_file", file=str(path))) from None
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or str(error)
        raise refusal("file", message("errors.cannot_read", file=str(path), cause=cause)) from None
    if not any(cell.strip() for row in sheet.head for cell in row):
        raise refusal("file", message("sheets.empty", file=str(path)))
    return sheet
