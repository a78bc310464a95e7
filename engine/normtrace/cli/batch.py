"""`normtrace batch`: one case for each row of a table."""

import sys
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from normtrace.cli import options
from normtrace.errors import refusal
from normtrace.evaluation.record import record_of
from normtrace.rendering.calc.printout import print_derivation
from normtrace.rendering.calc.report import calculation_report
from normtrace.rendering.files import replacing
from normtrace.rendering.formulas.notation import DIGITS, Style
from normtrace.rendering.publishing import FORMATS, check_outputs, check_places, write_document
from normtrace.rendering.terminal.progress import progress_line
from normtrace.rendering.terminal.screen import Screen
from normtrace.spreadsheets import require_libraries
from normtrace.version import FORMAT
from normtrace.wording import message

if TYPE_CHECKING:
    from normtrace.analysis.batch.tables import TableBatch

TABLE_DIGITS = 12


def _option(name: str, metavar: str) -> object:
    return typer.Option(f"--{name}", help=options.help_text(f"batch.option_{name}"), metavar=metavar)


def batch(
    table: Annotated[Path, typer.Argument(help=options.help_text("batch.argument_table"), metavar="TABLE")],
    arguments: options.Arguments = None,
    edition: Annotated[list[str] | None, options.edition_option()] = None,
    output: options.OutputOption = None,
    explain: Annotated[int | None, _option("explain", "ROW")] = None,
    sheet: Annotated[str | None, _option("sheet", "NAME")] = None,
    keep: Annotated[list[str] | None, _option("keep", "HEADING")] = None,
    as_json: options.JsonOption = False,
    digits: Annotated[int | None, typer.Option(min=1, max=15, help=options.help_text("batch.option_digits"))] = None,
    units: options.UnitsOption = None,
    lang: options.LangOption = None,
) -> None:
    require_libraries()
    from normtrace.analysis.batch.tables import TableBatch
    from normtrace.spreadsheets.reading import read_sheet
    from normtrace.spreadsheets.writing import check_extension

    reports = [path for path in output or () if explain is not None and path.suffix.lower() in FORMATS]
    tables = [path for path in output or () if path not in reports]
    for path in tables:
        check_extension(path)
    check_outputs(reports)
    check_places(output or (), inputs=[table, *map(Path, arguments or ())])
    style, question = options.style_of(lang, digits or DIGITS, units), options.read_arguments(arguments)
    loaded = [options.rulebook_for(each, question) for each in edition or ()] or [options.rulebook_for(None, question)]
    rulebooks = list({rulebook.fingerprint: rulebook for rulebook in loaded}.values())
    if len({rulebook.header.id for rulebook in rulebooks}) < len(rulebooks):
        raise refusal("usage", message("batch.same_id"))
    if reports and len(rulebooks) > 1:
        raise refusal("usage", message("batch.one_report"))
    work = TableBatch(read_sheet(table, sheet), rulebooks, question, keep or ())
    complete = explain is None or _explain(work, explain, reports, style, as_json=as_json)
    if tables or explain is None:
        _tabulate(work, tables, replace(style, digits=digits or TABLE_DIGITS), as_json, quiet=explain is not None)
    if not as_json:
        options.print_written(output or (), style)
    raise typer.Exit(0 if complete and work.is_complete else 1)


def _explain(work: "TableBatch", row: int, reports: list[Path], style: Style, *, as_json: bool) -> bool:
    title = style.words("batch.row_title", row=row, file=Path(work.sheet.name).name)
    derivations = [replace(derivation, title=title) for derivation in work.explained(row)]
    if reports:
        write_document(calculation_report(derivations[0], style), reports)
    if as_json:
        records = {each.rulebook.header.id: record_of(each, style.language) for each in derivations}
        options.print_json({"format": FORMAT, "calculations": records} if len(records) > 1 else records.popitem()[1])
    for index, derivation in enumerate(() if as_json else derivations):
        if index:
            Screen().line()
        print_derivation(Screen(), derivation, style, brief=bool(reports))
    return all(derivation.is_complete for derivation in derivations)


def _tabulate(work: "TableBatch", paths: list[Path], style: Style, as_json: bool, *, quiet: bool) -> None:
    """With no file to write, the table goes to standard output and the summary gives way to it."""
    from normtrace.rendering.batch.summary import print_summary, summary_of
    from normtrace.rendering.batch.table import ResultTable
    from normtrace.spreadsheets.writing import csv_text, dialect_for, write_table

    dialect, listing = dialect_for(style.language, work.sheet.dialect), {}
    for path in paths:
        with progress_line(path.name) as on_progress, replacing(path) as scratch:
            result = ResultTable(work, style, on_progress)
            write_table(scratch, result.headings, result.parts(), dialect, result.numeric)
    if not paths:
        result = ResultTable(work, style)
        if as_json:
            listing = {"columns": result.headings, "rows": [row for part in result.parts() for row in part.rows()]}
        else:
            for text in csv_text(result.headings, result.parts(), dialect):
                sys.stdout.write(text)
            sys.stdout.flush()
    if not as_json:
        print_summary(Screen(sys.stdout if paths else sys.stderr), work, style)
    elif not quiet:
        options.print_json(summary_of(work, style) | listing)
