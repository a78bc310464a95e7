"""`normtrace new`: start an edition or an overlay."""

from pathlib import Path
from typing import Annotated

import typer

from normtrace.cli import options
from normtrace.rendering.authoring.scaffolds import write_scaffold
from normtrace.rendering.terminal.screen import Screen
from normtrace.version import FORMAT


def new(
    folder: Annotated[Path, typer.Argument(help=options.help_text("new.folder"), metavar="FOLDER")],
    extends: Annotated[
        str | None, typer.Option("--extends", help=options.help_text("new.extends"), metavar="ED")
    ] = None,
    as_json: options.JsonOption = False,
    lang: options.LangOption = None,
) -> None:
    style = options.style_of(lang)
    files = write_scaffold(folder, None if extends is None else options.rulebook_for(extends), style)
    if as_json:
        options.print_json({"format": FORMAT, "files": list(map(str, files))})
        return
    screen = Screen()
    screen.table([(str(path), style.words(f"new.file_{path.stem}")) for path in files], indent=0)
    screen.line()
    screen.line(style.words("new.next", folder=f'"{folder}"' if " " in str(folder) else folder))
