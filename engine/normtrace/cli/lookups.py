"""`normtrace editions`, `clauses` and `show`."""

from typing import Annotated

import typer

from normtrace.analysis import lookups
from normtrace.cli import options
from normtrace.editions.folders import shipped_ids
from normtrace.rendering import listings
from normtrace.rendering.terminal.screen import Screen


def editions(
    folders: Annotated[
        list[str] | None, typer.Argument(help=options.help_text("help.editions_listed"), metavar="ED")
    ] = None,
    as_json: options.JsonOption = False,
    lang: options.LangOption = None,
) -> None:
    style, rulebooks = options.style_of(lang), [options.rulebook_for(edition) for edition in folders or shipped_ids()]
    if as_json:
        options.print_json(lookups.editions_record(rulebooks, style.language))
    else:
        listings.print_editions(Screen(), rulebooks, style)


def clauses(
    edition: options.EditionOption = None,
    inherited: Annotated[bool, typer.Option("--inherited", help=options.help_text("help.inherited"))] = False,
    as_json: options.JsonOption = False,
    lang: options.LangOption = None,
) -> None:
    style, rulebook = options.style_of(lang), options.rulebook_for(edition)
    listed = list(rulebook.clauses) if inherited else rulebook.own_clauses
    if as_json:
        options.print_json(lookups.clauses_record(rulebook, listed, style.language))
    else:
        listings.print_clauses(Screen(), rulebook, listed, style)


def show(
    subject: Annotated[str, typer.Argument(help=options.help_text("help.subject"), metavar="NAME_OR_CLAUSE")],
    edition: options.EditionOption = None,
    as_json: options.JsonOption = False,
    lang: options.LangOption = None,
) -> None:
    style, rulebook = options.style_of(lang), options.rulebook_for(edition)
    if as_json:
        options.print_json(lookups.subject_record(rulebook, subject, style.language))
    elif subject in lookups.LEFT_TO_OTHERS:
        listings.print_awaiting(Screen(), rulebook, subject, style)
    else:
        listings.print_subject(Screen(), rulebook, lookups.find_subject(rulebook, subject), style)
