"""What the commands share: their options, their arguments, and JSON output."""

import sys
from collections.abc import Sequence
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from normtrace.editions.loader import load_rulebook
from normtrace.editions.model import Rulebook
from normtrace.errors import Problems
from normtrace.evaluation.case_files import Question, read_case_file
from normtrace.evaluation.inputs import Typed
from normtrace.language.units import read_unit
from normtrace.rendering.formats.record import json_text
from normtrace.rendering.formulas.notation import DIGITS, MOST_DIGITS, Style
from normtrace.rendering.terminal.screen import Screen
from normtrace.wording import Language, locale_language, message


class Lang(StrEnum):
    ru = "ru"
    en = "en"


def spoken(lang: str | None = None) -> Language:
    """The language asked for. Help and errors need it before the options are parsed, so they look in `argv`."""
    words = [word.lower() for argument in sys.argv[1:] for word in argument.split("=", 1)]
    asked = lang or next((words[i + 1] for i, word in enumerate(words[:-1]) if word == "--lang"), None)
    return "ru" if asked == "ru" else "en" if asked == "en" else locale_language()


def help_text(key: str) -> str:
    return message(key).say(spoken())


def _complete_edition(incomplete: str) -> list[str]:
    from normtrace.editions.folders import shipped_ids

    return [identity for identity in shipped_ids() if identity.startswith(incomplete)]


def edition_option() -> Any:
    return typer.Option(
        "--edition", "-e", help=help_text("help.edition"), metavar="ED", autocompletion=_complete_edition
    )


Arguments = Annotated[
    list[str] | None, typer.Argument(help=help_text("help.arguments"), metavar="ARGS", show_default=False)
]
EditionOption = Annotated[str | None, edition_option()]
LangOption = Annotated[Lang | None, typer.Option("--lang", help=help_text("help.lang"), case_sensitive=False)]
JsonOption = Annotated[bool, typer.Option("--json", help=help_text("help.json"))]
OutputOption = Annotated[
    list[Path] | None, typer.Option("--output", "-o", help=help_text("help.output"), metavar="FILE")
]
DigitsOption = Annotated[int, typer.Option("--digits", min=1, max=MOST_DIGITS, help=help_text("help.digits"))]
UnitsOption = Annotated[list[str] | None, typer.Option("--units", help=help_text("help.units"), metavar="UNIT")]


def style_of(lang: Lang | None, digits: int = DIGITS, units: list[str] | None = None) -> Style:
    spellings = [spelling for listed in units or () for spelling in listed.split(",")]
    return Style(spoken(lang), digits, tuple(map(read_unit, spellings)))


def read_arguments(arguments: list[str] | None) -> Question:
    """`name=value` is an input, `edition:name=value` one for that edition, a YAML path a case file, the rest results.

    What is typed on the command line overrides the files, wherever it stands.
    """
    question, problems = Question(), Problems()
    find: list[Typed] = []
    given: dict[str | None, list[Typed]] = {None: []}
    for argument in arguments or ():
        name, is_input, value = argument.partition("=")
        if argument.lower().endswith((".yaml", ".yml")) and (not is_input or Path(argument).exists()):
            with problems.gather():
                question = question.then(read_case_file(Path(argument)))
        elif is_input:
            edition, _, name = name.strip().rpartition(":")
            given.setdefault(edition or None, []).append(Typed(name, value))
        else:
            find.append(Typed(argument, None))
    problems.refuse()
    return question.then(Question(tuple(find), tuple((edition, tuple(layer)) for edition, layer in given.items())))


def rulebook_for(edition: str | None, question: Question | None = None) -> Rulebook:
    question = question or Question()
    return question.widened(load_rulebook(question.edition_folder(edition)))


def print_written(paths: Sequence[Path], style: Style) -> None:
    if paths:
        Screen().line()
        Screen().paragraph(style.words("document.written", files=list(map(str, paths))))


def is_legacy_output() -> bool:
    """On a stream in a legacy code page, only escapes keep JSON valid."""
    return not (sys.stdout.encoding or "").lower().startswith("utf")


def print_json(document: dict[str, Any]) -> None:
    sys.stdout.write(json_text(document, ascii_only=is_legacy_output()))
