"""`normtrace solve`: the values of one input for which a condition holds."""

from typing import Annotated

import typer

from normtrace.analysis import solving
from normtrace.cli import options
from normtrace.errors import refusal
from normtrace.rendering.files import write_file
from normtrace.rendering.notation import DIGITS
from normtrace.rendering.screen import Screen
from normtrace.rendering.solution import print_solution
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
    style, question = options.style_of(lang, digits, units), options.read_arguments(arguments)
    if stray := next((typed.name for typed in question.find if typed.name_entry is None), None):
        raise refusal("usage", message("solve.stray", text=stray), hint=message("solve.quote"))
    if other := next((path for path in output or () if path.suffix.lower() != ".json"), None):
        raise refusal("usage", message("solve.only_json", file=str(other)))
    solution = solving.solve(options.rulebook_for(edition, question), condition, name, question)
    for path in output or ():
        write_file(path, options.json_text(solving.solution_record(solution, style.language)))
    if as_json:
        options.print_json(solving.solution_record(solution, style.language))
    else:
        print_solution(Screen(), solution, style)
    raise typer.Exit(0 if solution.is_answered else 1)
