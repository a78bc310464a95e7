"""Loading and calculating a made-up edition ten times the size of `snip-1985`, beside one of its size."""

import os
import tempfile
from collections.abc import Iterator
from pathlib import Path

from measuring import Ratio, best_seconds

import normtrace

CLAUSES, PER_FILE = 200, 100  # Two rules in each; snip-1985 has about 400.
CLAUSE = """\
{n}:
  about: Clause {n} adds one metre, by a table and by cases.
  rules:
    k.{n}:
      table:
        rows: z.{before}
        between: linear
        grid: |
          ≤ {n}     | 1
          {n},5     | 1
          ≥ 1000000 | 1
    z.{n}:
      unit: m
      cases:
        - when: z.{before} < {n} mm
          then: 0
        - otherwise: z.{before} + k.{n} * 1 m
"""


def write_edition(folder: Path, count: int) -> None:
    folder.mkdir()
    (folder / "edition.yaml").write_text("format: 1\nid: made-up\n", encoding="utf-8")
    (folder / "inputs.yaml").write_text("0:\n  inputs:\n    z.0: {unit: m}\n", encoding="utf-8")
    for first in range(1, count + 1, PER_FILE):
        text = "".join(CLAUSE.format(n=n, before=n - 1) for n in range(first, first + PER_FILE))
        (folder / f"{first}.yaml").write_text(text, encoding="utf-8")


def measure() -> Iterator[Ratio]:
    with tempfile.TemporaryDirectory() as scratch:
        home, kept = Path(scratch), os.environ.copy()

        def load_and_calculate(count: int) -> None:
            os.environ["NORMTRACE_CACHE"] = tempfile.mkdtemp(dir=home)
            record = normtrace.load(home / str(count)).calculate([f"z.{count}"], {"z.0": 1}).to_dict()
            assert record["results"][f"z.{count}"]["value"] == count + 1

        for count in (CLAUSES, 10 * CLAUSES):
            write_edition(home / str(count), count)
        large, small = best_seconds(
            lambda: load_and_calculate(10 * CLAUSES), lambda: load_and_calculate(CLAUSES), repeats=3
        )
        os.environ.clear()
        os.environ.update(kept)
    yield Ratio("Ten times the rules", large, small, "s", at_most=13)
