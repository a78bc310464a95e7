"""Damage sound rule and case files at random, and use them. Anything but our own error is a fault.

python tests/fuzzing.py SECONDS [FIRST_SEED]
"""

import io
import json
import random
import re
import sys
import tempfile
import time
import traceback
from contextlib import suppress
from functools import cache
from pathlib import Path
from unittest import mock

import yaml
from support import EXAMPLES, ROOT, shipped, write_edition

from normtrace import NormtraceError, resources
from normtrace.analysis.examples import run_examples
from normtrace.editions.loader import inspect_edition
from normtrace.errors import Problems
from normtrace.evaluation.case_files import read_case
from normtrace.evaluation.derivation import derive
from normtrace.evaluation.inputs import Inputs
from normtrace.evaluation.record import record_of
from normtrace.rendering.calc.printout import print_derivation
from normtrace.rendering.formulas.notation import Style
from normtrace.rendering.listings import print_subject
from normtrace.rendering.terminal.screen import Screen

SPLINTERS = re.split(
    "[ \n]",
    """0 -1 1e308 1e-320 0,5 1/0 % ° m kPa ( ) [ ] { } : ; , | || — ? ≤ > .. ^ * / - = != " ' & *a ! # ~ \\ \t yes no
and or not in x y z otherwise not_covered unreadable sqrt( tan( ln( sum( count( given( listed( min( pi [m] plies
plies.thickness "A" 12% 90deg \u00a0 ё ² ٣ {ru: [] {} null formula: unit: each: default: choices: x= y(x=1)""",
)


@cache
def sound_editions():
    constructs = [
        yaml.load(p.read_text("utf-8"), yaml.BaseLoader) for p in sorted((ROOT / "tests/language").glob("*.yaml"))
    ]
    return [{**construct, **sample} for construct in constructs for sample in construct["good"].values()]


def damaged(text, chance):
    parts = re.findall(r"\w+(?:[.,]\w+)*|\s+|.", text, re.S)
    for _ in range(chance.choice((1, 1, 1, 2, 4))):
        at, piece = chance.randrange(len(parts)), chance.choice(chance.choice((SPLINTERS, parts)))
        words = [index for index, part in enumerate(parts) if part[:1].isalnum()] or [at]
        match chance.randrange(6):
            case 0:
                parts[at] = ""
            case 1:
                parts.insert(at, piece)
            case 2:
                lines = "".join(parts).split("\n")
                lines[chance.randrange(len(lines))] = chance.choice([*lines, ""])
                parts = re.findall(r"\w+|\s+|.", "\n".join(lines), re.S) or [""]
            case 3:
                parts[chance.choice(words)] += f" {chance.choice('+-*/^<')} {piece}"
            case _:
                parts[chance.choice(words)] = piece
    return "".join(parts)


def shown(derivation):
    json.dumps(record_of(derivation, "ru"), allow_nan=False)
    print_derivation(Screen(io.StringIO()), derivation, Style("ru"))


def try_edition(chance, folder):
    sample = chance.choice(sound_editions())
    texts = {"rules": sample["rules"], "header": sample.get("header", "#"), "inputs": sample.get("inputs", "{}")}
    texts |= {"base": sample.get("base", "#"), "towns.csv": sample.get("files", {}).get("towns.csv", "#")}
    victim = chance.choice(["rules"] * 6 + [key for key, text in texts.items() if len(text) > 2])
    texts[victim] = damaged(texts[victim], chance)
    write_edition(folder / "base", texts["base"])
    own = write_edition(folder / "own", texts["rules"], texts["header"])
    (own / "inputs.yaml").write_text("0:\n  inputs: " + texts["inputs"], encoding="utf-8")
    (own / "towns.csv").write_text(texts["towns.csv"], encoding="utf-8")
    (folder / "vocabulary").mkdir(exist_ok=True)
    with mock.patch.object(resources, "RULES", folder):  # An empty vocabulary loads twenty times as fast.
        rulebook, found = inspect_edition(own)
    problems = Problems(found)
    if rulebook and not found:
        names = [name for name in rulebook.rules if not rulebook.names[name].record_of]
        for derivation in [*run_examples(rulebook, problems), derive(rulebook, names, Inputs())]:
            shown(derivation)
        for clause in rulebook.clauses:
            print_subject(Screen(io.StringIO()), rulebook, clause, Style("en"))
    return [problem.say(language) for problem in problems for language in ("ru", "en")]


def try_case(chance, folder):
    text = damaged(chance.choice(sorted(EXAMPLES.glob("*.yaml"))).read_text("utf-8"), chance)
    (folder / "case.yaml").write_text(text, encoding="utf-8")
    shown(read_case(text, "case.yaml").answer(shipped(chance.choice(("snip-1985", "snip-1962", "krasnodar-2003")))))


def attempt(seed, folder):
    """The messages that the damaged file of this seed gives. It is left in `folder`."""
    try:
        return (try_case if seed % 10 == 0 else try_edition)(random.Random(seed), folder) or []
    except NormtraceError as error:
        return [error.say("ru"), error.say("en")]


if __name__ == "__main__":
    deadline, first = time.monotonic() + float(sys.argv[1]), int(sys.argv[2]) if sys.argv[2:] else 0
    seed, places = first, set()
    with tempfile.TemporaryDirectory() as scratch, suppress(KeyboardInterrupt):
        while time.monotonic() < deadline:
            try:
                attempt(seed, Path(scratch))
            except Exception as error:
                ours = [frame for frame in traceback.extract_tb(error.__traceback__) if "normtrace" in frame.filename]
                if (place := f"{ours[-1].filename}:{ours[-1].lineno}" if ours else repr(error)) not in places:
                    places.add(place)
                    print(f"seed {seed}: {place}: {error!r}"[:300], flush=True)
            seed += 1
    print(f"{seed - first} files, {len(places)} faults")
