"""The `normtrace` command: its subcommands, and the one place where errors become messages."""

import os
import sys
from importlib import import_module
from typing import Annotated

import typer

from normtrace.cli import options
from normtrace.errors import NormtraceError
from normtrace.rendering.terminal.screen import Screen
from normtrace.version import FORMAT, __version__

# Each command is the function of its name in a module of this package. Its help is `<topic>.command_<name>`.
COMMANDS = {
    "calc": ("calc", "help"),
    "compare": ("compare", "compare"),
    "diff": ("compare", "diff"),
    "batch": ("batch", "batch"),
    "combine": ("combine", "combine"),
    "solve": ("solve", "solve"),
    "verify": ("verify", "verify"),
    "editions": ("lookups", "help"),
    "clauses": ("lookups", "help"),
    "show": ("lookups", "help"),
    "check": ("check", "check"),
    "new": ("new", "new"),
    "book": ("book", "book"),
    "lsp": ("lsp", "lsp"),
    "serve": ("serve", "web"),
}


def _print_version(asked: bool) -> None:
    if asked:
        print(f"normtrace {__version__}")
        raise typer.Exit


def _root(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help=options.help_text("help.version"))
    ] = False,
    lang: options.LangOption = None,
) -> None:
    pass


def build_app(only: str | None = None) -> typer.Typer:
    """With `only`, no other command's module is imported."""
    app = typer.Typer(
        no_args_is_help=True,
        rich_markup_mode=None,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    app.callback(help=options.help_text("help.program"))(_root)
    for name in [only] if only in COMMANDS else COMMANDS:
        module, topic = COMMANDS[name]
        command = getattr(import_module(f"normtrace.cli.{module}"), name)
        app.command(name, help=options.help_text(f"{topic}.command_{name}").replace("\\b", "\b"))(command)
    return app


def report(error: NormtraceError) -> None:
    screen, language = Screen(sys.stderr), options.spoken()
    for problem in error.problems:
        heading, *rest = problem.say(language).split("\n")
        screen.line((heading, "bold red"))
        for line in rest:
            screen.line(line)
    if "--json" in sys.argv[1:]:
        options.print_json({"format": FORMAT, "problems": [problem.to_dict(language) for problem in error.problems]})


def main() -> None:
    for stream in (sys.stdin, sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="replace")
    try:
        try:
            build_app(sys.argv[1] if len(sys.argv) > 1 else None)(prog_name="normtrace")
        except NormtraceError as error:
            report(error)
            sys.exit(2)
        finally:
            sys.stdout.flush()
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # Or Python complains again as it exits.
        sys.exit(1)
