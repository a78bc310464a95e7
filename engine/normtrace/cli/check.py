"""`normtrace check`: find faults in rule files and run their examples."""

import json
import sys
import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer

from normtrace.analysis.check.findings import SECONDS, Findings, check_edition, editions_to_check, findings_record
from normtrace.cli import options
from normtrace.editions.folders import locate
from normtrace.errors import NormtraceError
from normtrace.rendering.authoring.findings import print_findings
from normtrace.rendering.terminal.screen import Screen
from normtrace.wording import Language, message

_POLL_SECONDS = 0.3
_LONGEST_LIMIT = 3600


def check(
    editions: Annotated[
        list[str] | None, typer.Argument(help=options.help_text("check.editions"), metavar="ED")
    ] = None,
    edition: Annotated[list[str] | None, options.edition_option()] = None,
    norm_gaps: Annotated[bool, typer.Option("--norm-gaps", help=options.help_text("check.norm_gaps"))] = False,
    strict: Annotated[bool, typer.Option("--strict", help=options.help_text("check.strict"))] = False,
    watch: Annotated[bool, typer.Option("--watch", help=options.help_text("check.watch"))] = False,
    seconds: Annotated[
        float,
        typer.Option(
            "--time-limit", min=0, max=_LONGEST_LIMIT, metavar="S", help=options.help_text("check.time_limit")
        ),
    ] = SECONDS,
    as_json: options.JsonOption = False,
    lang: options.LangOption = None,
) -> None:
    language, named = options.spoken(lang), editions_to_check([*(editions or ()), *(edition or ())])

    def run() -> list[Findings]:
        checked = []
        for each in named:
            try:
                checked.append(check_edition(each, seconds=seconds, norm_gaps=norm_gaps))
            except NormtraceError as error:  # Its folder has gone since the command began.
                checked.append(Findings(each, None, error.problems))
            if not as_json:
                print_findings(Screen(), checked[-1], language)
        if as_json and watch:
            print(json.dumps(findings_record(checked, language)))
        elif as_json:
            options.print_json(findings_record(checked, language))
        return checked

    checked = _watch(run, {locate(each) for each in named}, language) if watch else run()
    raise typer.Exit(int(any(each.count("error") or (strict and each.count("warning")) for each in checked)))


def _watch(run: Callable[[], list[Findings]], folders: set[Path], language: Language) -> list[Findings]:
    """Run again whenever a file of the editions or their bases changes, until Ctrl+C."""
    checked: list[Findings] = []
    with suppress(KeyboardInterrupt):
        while True:
            before = _stamps(folders)
            checked = run()
            bases = {header.folder for each in checked if each.rulebook for header in each.rulebook.chain} - folders
            before, folders = before | _stamps(bases), folders | bases
            sys.stdout.flush()
            Screen(sys.stderr).paragraph(message("check.watching", time=time.strftime("%H:%M:%S")).say(language))
            while _stamps(folders) == before:
                time.sleep(_POLL_SECONDS)
            Screen(sys.stderr).line()
    return checked


def _stamps(folders: Iterable[Path]) -> dict[Path, tuple[int, int]]:
    stamps = {}
    for folder in folders:
        with suppress(OSError):  # An editor that saves by renaming takes a file away for a moment.
            for path in folder.rglob("*"):
                if path.suffix.lower() in (".yaml", ".yml", ".csv") and not path.name.startswith((".", "~")):
                    stamps[path] = (path.stat().st_mtime_ns, path.stat().st_size)
    return stamps
