"""`normtrace serve`: the workbench and its HTTP API."""

import sys
import webbrowser
from typing import Annotated

import typer

from normtrace.cli import options
from normtrace.extras import require
from normtrace.rendering.terminal.screen import Screen

SECONDS = 60.0
_LONGEST_LIMIT = 3600


def serve(
    folders: Annotated[
        list[str] | None, typer.Argument(help=options.help_text("web.help_folder"), metavar="FOLDER")
    ] = None,
    editions: Annotated[
        list[str] | None, typer.Option("--edition", "-e", help=options.help_text("web.help_edition"), metavar="FOLDER")
    ] = None,
    port: Annotated[
        int | None, typer.Option("--port", min=0, max=65535, help=options.help_text("web.help_port"), metavar="N")
    ] = None,
    host: Annotated[
        str, typer.Option("--host", help=options.help_text("web.help_host"), metavar="ADDRESS")
    ] = "127.0.0.1",
    seconds: Annotated[
        float,
        typer.Option("--time-limit", min=1, max=_LONGEST_LIMIT, metavar="S", help=options.help_text("web.help_limit")),
    ] = SECONDS,
    browser: Annotated[
        bool | None, typer.Option("--browser/--no-browser", help=options.help_text("web.help_browser"))
    ] = None,
    lang: options.LangOption = None,
) -> None:
    require("web", "fastapi", "uvicorn")
    from normtrace.web import server
    from normtrace.web.library import open_library

    style, screen = options.style_of(lang), Screen()
    library = open_library([*(folders or ()), *(editions or ())])
    with server.listen(host, port) as listener:
        address = server.address_of(listener)
        screen.line(style.words("web.serving", address=address))
        for home in library.homes:
            screen.line(style.words("web.serving_folder", folder=str(home)))
        if not server.is_private(listener):
            screen.paragraph(style.words("web.serving_publicly"), style="yellow")
        screen.line(style.words("web.serving_stop"))
        sys.stdout.flush()
        if browser or (browser is None and sys.stdout.isatty()):
            webbrowser.open(address)
        server.run(listener, library, style.language, seconds)
