"""`normtrace compare` and `diff`: editions side by side."""

from pathlib import Path
from typing import Annotated

import typer

from normtrace.analysis.compare import comparison as analysis
from normtrace.analysis.compare.record import comparison_record
from normtrace.analysis.compare.sweep import sweep
from normtrace.analysis.diff.amendments import Diff
from normtrace.analysis.diff.record import diff_record
from normtrace.cli import options
from normtrace.errors import refusal
from normtrace.rendering.compare.comparisons import comparison_document, comparison_outline
from normtrace.rendering.compare.diffs import diff_document, diff_outline
from normtrace.rendering.formulas.notation import DIGITS
from normtrace.rendering.publishing import check_outputs, write_document
from normtrace.rendering.terminal.printout import print_document
from normtrace.rendering.terminal.screen import Screen
from normtrace.wording import message


def compare(
    arguments: options.Arguments = None,
    editions: Annotated[list[str] | None, options.edition_option()] = None,
    over: Annotated[
        str | None, typer.Option("--over", help=options.help_text("compare.help_over"), metavar="NAME=FROM..TO")
    ] = None,
    step: Annotated[
        str | None, typer.Option("--step", help=options.help_text("compare.help_step"), metavar="VALUE")
    ] = None,
    successive: Annotated[
        bool, typer.Option("--successive", help=options.help_text("compare.help_successive"))
    ] = False,
    output: options.OutputOption = None,
    as_json: options.JsonOption = False,
    brief: Annotated[bool, typer.Option("--brief", help=options.help_text("compare.help_brief"))] = False,
    digits: options.DigitsOption = DIGITS,
    units: options.UnitsOption = None,
    lang: options.LangOption = None,
) -> None:
    check_outputs(output or (), inputs=map(Path, arguments or ()))
    style, question = options.style_of(lang, digits, units), options.read_arguments(arguments)
    if step is not None and over is None:
        raise refusal("usage", message("compare.step_alone"))
    named = [(edition, options.rulebook_for(edition)) for edition in editions or ()]
    comparison = analysis.compare(question, named, successive=successive)
    swept = None if over is None else sweep(comparison, over, step)
    if output:
        write_document(comparison_document(comparison, style, swept), output)
    if as_json:
        options.print_json(comparison_record(comparison, style.language, swept))
    else:
        print_document(Screen(), comparison_outline(comparison, style, swept, brief=brief or bool(output)))
        options.print_written(output or (), style)
    raise typer.Exit(0 if (swept or comparison).is_complete else 1)


def diff(
    before: Annotated[str, typer.Argument(help=options.help_text("diff.help_before"), metavar="A")],
    after: Annotated[str, typer.Argument(help=options.help_text("diff.help_after"), metavar="B")],
    topics: Annotated[
        list[str] | None, typer.Argument(help=options.help_text("diff.help_topics"), metavar="NAMES")
    ] = None,
    output: options.OutputOption = None,
    as_json: options.JsonOption = False,
    brief: Annotated[bool, typer.Option("--brief", help=options.help_text("diff.help_brief"))] = False,
    with_same: Annotated[bool, typer.Option("--same", help=options.help_text("diff.help_same"))] = False,
    lang: options.LangOption = None,
) -> None:
    style = options.style_of(lang)
    check_outputs(output or ())
    found = Diff((before, options.rulebook_for(before)), (after, options.rulebook_for(after)), topics or ())
    if output:
        write_document(diff_document(found, style, brief=brief, with_same=with_same), output)
    if as_json:
        options.print_json(diff_record(found))
    else:
        print_document(Screen(), diff_outline(found, style, brief=brief or bool(output), with_same=with_same))
        options.print_written(output or (), style)
