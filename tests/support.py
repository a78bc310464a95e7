"""What tests share: loaded editions, small editions of their own, and the command line."""

import contextlib
import io
import json
import sys
import textwrap
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from unittest import mock

from normtrace.cli.app import main
from normtrace.editions.folders import shipped_ids
from normtrace.editions.loader import load_rulebook
from normtrace.evaluation.case_files import question_of

ROOT = Path(__file__).parents[1]
EXAMPLES = ROOT / "examples"
SHIPPED = shipped_ids()

shipped = cache(load_rulebook)


def write_edition(folder, rules, header="", identity=None):
    folder.mkdir(parents=True, exist_ok=True)
    identity = identity or folder.name
    head = f"format: 1\nid: {identity}\ndocument: Code {identity}\n{textwrap.dedent(header)}"
    (folder / "edition.yaml").write_text(head, encoding="utf-8")
    (folder / "rules.yaml").write_text(textwrap.dedent(rules), encoding="utf-8")
    return folder


def derivation(edition, find, given):
    """`edition` is a shipped id or a folder."""
    rulebook = shipped(edition) if isinstance(edition, str) else load_rulebook(edition)
    return question_of(find, given).answer(rulebook)


@dataclass
class Run:
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)

    @property
    def words(self):
        """The output with its wrapping undone."""
        return " ".join(self.out.split())


def run(*arguments, typed="", encoding="utf-8"):
    """The command line, in this process."""
    out, err = (io.TextIOWrapper(io.BytesIO(), encoding=encoding, write_through=True) for _ in range(2))
    argv = mock.patch.object(sys, "argv", ["normtrace", *map(str, arguments)])
    stdin, status = mock.patch.object(sys, "stdin", io.StringIO(typed)), 0
    with argv, stdin, contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        try:
            main()
        except SystemExit as stop:
            status = stop.code or 0
    return Run(status, *(stream.buffer.getvalue().decode(encoding) for stream in (out, err)))
