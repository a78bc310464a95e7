"""`normtrace verify`: recompute a saved calculation."""

from pathlib import Path
from typing import Annotated

import typer

from normtrace.analysis.verify import verification
from normtrace.analysis.verify.saved_records import read_record_file, rulebook_of
from normtrace.cli import options
from normtrace.rendering.terminal.screen import Screen
from normtrace.rendering.verdict import print_verification


def verify(
    path: Annotated[Path, typer.Argument(help=options.help_text("verify.record"), metavar="RECORD.json")],
    edition: options.EditionOption = None,
    as_json: options.JsonOption = False,
    lang: options.LangOption = None,
) -> None:
    style, record = options.style_of(lang), read_record_file(path)
    outcome = verification.verify(
        record, options.rulebook_for(edition) if edition else rulebook_of(record, path.parent)
    )
    if as_json:
        options.print_json(verification.verification_record(outcome, style.language))
    else:
        print_verification(Screen(), outcome, style)
    raise typer.Exit(0 if outcome.is_verified else 1)
