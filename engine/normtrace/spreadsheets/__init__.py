"""Users' tables as CSV, XLSX and XLS. Call `require_libraries` before importing a module of this package."""

from normtrace import extras


def require_libraries() -> None:
    extras.require("tables", "polars", "openpyxl", "xlrd", "xlsxwriter")
