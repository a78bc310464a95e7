"""`normtrace lsp`: the language server that an editor starts."""

from typing import Annotated

import typer

from normtrace import extras
from normtrace.cli import options


def lsp(
    # Many editors add this flag unasked; there is no other transport.
    stdio: Annotated[bool, typer.Option("--stdio", hidden=True)] = False,
    lang: options.LangOption = None,
) -> None:
    extras.require("lsp", "pygls")
    from normtrace.lsp.server import serve

    serve(options.spoken(lang))
