"""`normtrace book`: editions as a static site."""

from pathlib import Path
from typing import Annotated

import typer

from normtrace.cli import options
from normtrace.editions.folders import shipped_ids
from normtrace.rendering.book.folder import write_book
from normtrace.rendering.book.site import FRONT_PAGE, book_files, with_bases
from normtrace.rendering.terminal.screen import Screen
from normtrace.version import FORMAT


def book(
    folder: Annotated[Path, typer.Option("--output", "-o", help=options.help_text("book.folder"), metavar="FOLDER")],
    editions: Annotated[list[str] | None, typer.Argument(help=options.help_text("book.editions"), metavar="ED")] = None,
    edition: Annotated[list[str] | None, options.edition_option()] = None,
    as_json: options.JsonOption = False,
    lang: options.LangOption = None,
) -> None:
    style = options.style_of(lang)
    library = with_bases(map(options.rulebook_for, [*(editions or ()), *(edition or ())] or shipped_ids()))
    files = book_files(library, style)
    write_book(folder, files)
    if as_json:
        written = [str(folder / name) for name in files]
        options.print_json({"format": FORMAT, "editions": [each.header.id for each in library], "files": written})
    else:
        pages = sum(name.endswith(".html") for name in files)
        Screen().line(style.words("book.written", count=pages, file=str(folder / FRONT_PAGE)))
