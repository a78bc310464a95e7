"""`normtrace solve`: the values of one input for which a condition holds."""

from pathlib import Path
from typing import Annotated

import typer

from normtrace.analysis.solve import solving
from normtrace.cli import options
from normtrace.errors import refusal
from normtrace.rendering.formulas.notation import DIGITS
from normtrace.rendering.publishing import check_outputs, write_document
from normtrace.rendering.solve.printout import print_solution
from normtrace.rendering.solve.report import solution_report
from normtrace.rendering.terminal.screen import Screen
from normtrace.wording import message


def solve(
    condition: Annotated[str, typer.Argument(help=options.help_text("solve.condition"), metavar="CONDITION")],
    name: Annotated[str, typer.Option("--for", help=options.help_text("solve.for"), metavar="NAME")],
    arguments: Annotated[
        list[str] | None, typer.Argument(help=options.help_text("solve.arguments"), metavar="ARGS", show_default=False)
    ] = None,
    edition: options.EditionOption = None,
    output: options.OutputOption = None,
    as_json: options.JsonOption = False,
    digits: options.DigitsOption = DIGITS,
    units: options.UnitsOption = None,
    lang: options.LangOption = None,
) -> None:
    check_outputs(output or (), inputs=map(Path, arguments or ()))
    style, question = options.style_of(lang, digits, units), options.read_arguments(arguments)
    if stray := next((typed.name for typed in question.find if typed.name_entry is None), None):
        raise refusal("usage", message("solve.stray", text=stray), hint=message("solve.quote"))
    solution = solving.solve(options.rulebook_for(edition, question), condition, name, question)
    if output:
        write_document(solution_report(solution, style), output)
    if as_json:
        options.print_json(solving.solution_record(solution, style.language))
    else:
        print_solution(Screen(), solution, style)
        options.print_written(output or (), style)
    raise typer.Exit(0 if solution.is_answered else 1)
