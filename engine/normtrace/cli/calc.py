"""`normtrace calc`: results with their derivation."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from normtrace.analysis.solve.margins import margins_of, margins_record
from normtrace.cli import options
from normtrace.cli.asking import ask_for_missing
from normtrace.evaluation.record import record_of
from normtrace.rendering.calc.margins import print_margins
from normtrace.rendering.calc.printout import print_derivation
from normtrace.rendering.calc.report import calculation_report
from normtrace.rendering.formulas.notation import DIGITS
from normtrace.rendering.publishing import check_outputs, write_document
from normtrace.rendering.terminal.screen import Screen


def calc(
    arguments: options.Arguments = None,
    edition: options.EditionOption = None,
    output: options.OutputOption = None,
    as_json: options.JsonOption = False,
    brief: Annotated[bool, typer.Option("--brief", help=options.help_text("help.brief"))] = False,
    ask: Annotated[bool | None, typer.Option("--ask/--no-ask", help=options.help_text("help.ask"))] = None,
    with_margins: Annotated[bool, typer.Option("--margins", help=options.help_text("margins.option"))] = False,
    digits: options.DigitsOption = DIGITS,
    units: options.UnitsOption = None,
    lang: options.LangOption = None,
) -> None:
    check_outputs(output or (), inputs=map(Path, arguments or ()))
    style, question = options.style_of(lang, digits, units), options.read_arguments(arguments)
    derivation = question.answer(options.rulebook_for(edition, question))
    if derivation.needs and (ask or (ask is None and not as_json and sys.stdin.isatty() and sys.stdout.isatty())):
        derivation = ask_for_missing(question, derivation, style, offer=not ask)
    margins = margins_of(derivation) if with_margins else None
    if output:
        write_document(calculation_report(derivation, style, margins), output)
    if as_json:
        options.print_json(record_of(derivation, style.language) | margins_record(margins))
    else:
        print_derivation(Screen(), derivation, style, brief=brief or bool(output))
        if margins is not None:
            print_margins(Screen(), derivation, margins, style)
        options.print_written(output or (), style)
    raise typer.Exit(0 if derivation.is_complete else 1)
