"""`normtrace combine`: the worst load combinations of a table of forces."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from normtrace import spreadsheets
from normtrace.cli import options
from normtrace.errors import refusal
from normtrace.evaluation.inputs import read_inputs
from normtrace.language.text_files import read_text
from normtrace.rendering.files import replacing
from normtrace.rendering.publishing import check_places
from normtrace.rendering.terminal.screen import Screen
from normtrace.wording import message

_DIGITS = 6


def combine(
    forces: Annotated[Path, typer.Argument(help=options.help_text("combine.help_forces"), metavar="FORCES")],
    loads: Annotated[Path, typer.Option("--loads", help=options.help_text("combine.help_loads"), metavar="FILE")],
    arguments: Annotated[
        list[str] | None,
        typer.Argument(help=options.help_text("combine.help_arguments"), metavar="ARGS", show_default=False),
    ] = None,
    edition: options.EditionOption = None,
    output: options.OutputOption = None,
    as_json: options.JsonOption = False,
    explain: Annotated[
        int | None, typer.Option("--explain", help=options.help_text("combine.help_explain"), metavar="ROW")
    ] = None,
    sheet: Annotated[
        str | None, typer.Option("--sheet", help=options.help_text("combine.help_sheet"), metavar="NAME")
    ] = None,
    digits: options.DigitsOption = _DIGITS,
    lang: options.LangOption = None,
) -> None:
    spreadsheets.require_libraries()
    from normtrace.analysis.combinations.envelope import find_envelope
    from normtrace.analysis.combinations.forces import read_forces
    from normtrace.analysis.combinations.loads import read_loads
    from normtrace.analysis.combinations.record import json_lines
    from normtrace.rendering.combinations.printout import print_explanation, print_head, print_rows
    from normtrace.rendering.combinations.table import write_envelope
    from normtrace.spreadsheets.reading import read_sheet

    style, question = options.style_of(lang, digits), options.read_arguments(arguments)
    if stray := [typed.name for typed in question.find if typed.name_entry is None]:
        raise refusal("usage", message("combine.stray_argument", names=stray))
    _check_extensions(output or [])
    check_places(output or (), inputs=[forces, loads])
    rulebook = options.rulebook_for(edition, question)
    inputs = read_inputs(rulebook, *question.layers_for(rulebook))
    cases, table = read_loads(read_text(loads), str(loads)), read_sheet(forces, sheet)
    envelope = find_envelope(rulebook, inputs, cases, read_forces(table, cases))
    row = envelope.row(explain) if explain is not None and envelope.row_count else None
    for path in output or ():
        with replacing(path) as scratch:
            if path.suffix.lower() == ".json":
                with scratch.open("w", encoding="utf-8") as file:
                    file.writelines(json_lines(envelope, style.language, row))
            else:
                write_envelope(scratch, envelope, style, table.dialect)
    if as_json:
        sys.stdout.writelines(json_lines(envelope, style.language, row, ascii_only=options.is_legacy_output()))
    else:
        print_head(Screen(), envelope, style)
        if row:
            print_explanation(Screen(), envelope, row, style)
        elif not output:
            print_rows(Screen(), envelope, style)
    raise typer.Exit(1 if envelope.uncovered else 0)


def _check_extensions(outputs: list[Path]) -> None:
    from normtrace.spreadsheets.writing import EXTENSIONS

    for path in outputs:
        if path.suffix.lower() not in (known := (*EXTENSIONS, ".json")):
            hint = message("errors.one_of", names=known)
            raise refusal("usage", message("errors.unknown_extension", file=str(path)), hint=hint)
