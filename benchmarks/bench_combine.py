"""100,000 sections, 20 load cases and 6 forces through `normtrace combine`, from CSV to CSV."""

import contextlib
import io
import itertools
import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import polars as pl
from measuring import Ratio, best_seconds, peak_megabytes

from normtrace.cli.app import build_app

SECTIONS = 100_000
CHECKED = 25
MEGABYTES = 2000
FORCES = ("N", "Mk", "My", "Qz", "Mz", "Qy")
CASES = [
    *["kind: permanent, factor: 1.1, relieving: 0.9"] * 2,
    *["kind: long, factor: 1.2"] * 2,
    "kind: long, factor: 1.2, group: snow",
    "kind: short, factor: 1.2, group: snow",
    *["kind: short, factor: 1.2, group: wind"] * 4,
    *["kind: short, factor: 1.2, group: crane"] * 2,
    *["kind: short, factor: 1.2, group: braking, with: [11, 12], reversible: yes"] * 2,
    *["kind: short, factor: 1.2"] * 4,
    *["kind: special, reversible: yes"] * 2,
]


def write_forces(path: Path, sections: int) -> np.ndarray:
    """Gives the forces by section, case and force."""
    forces = np.random.default_rng(0).normal(0, 50, (sections * len(CASES), len(FORCES))).round(3)
    section, case = np.divmod(np.arange(len(forces)), len(CASES))
    keys = {"element": section // 2 + 1, "section": section % 2 + 1, "case": case + 1}
    pl.DataFrame(keys | dict(zip(FORCES, forces.T, strict=True))).write_csv(path)
    return forces.reshape(sections, len(CASES), len(FORCES))


def every_subset(*, special: bool) -> np.ndarray:
    """The factors of the temporary cases in each combination, by clause 1.12 of 1985."""

    def one_of(*cases: int, signs: tuple[int, ...] = (1,)) -> list[dict[int, int]]:
        return [{}, *({case: sign} for case in cases for sign in signs)]

    cranes = [{}, *({crane: 1} | braking for crane in (11, 12) for braking in one_of(13, 14, signs=(1, -1)))]
    choices = [one_of(3), one_of(4), one_of(5, 6), one_of(7, 8, 9, 10), cranes, *map(one_of, range(15, 19))]
    rows = []
    for *loads, shock in itertools.product(*choices, one_of(19, 20, signs=(1, -1))[1:] if special else [{}]):
        long, short = (0.95, 0.8) if special else (0.95, 0.9) if sum(map(bool, loads)) > 1 else (1, 1)
        factors = {case: sign * 1.2 * (long if case <= 5 else short) for load in loads for case, sign in load.items()}
        rows.append([(factors | shock).get(case + 1, 0) for case in range(len(CASES))])
    return np.array(rows)


def check(output: Path, forces: np.ndarray) -> None:
    found = pl.scan_csv(output).select("value").collect().to_numpy().reshape(len(forces), 2, len(FORCES), 2)
    for kind, special in enumerate((False, True)):
        subsets = every_subset(special=special)
        for section in np.linspace(0, len(forces) - 1, CHECKED, dtype=int):
            for extreme, sign in enumerate((1, -1)):
                effects = sign * forces[section]
                worst = np.maximum(1.1 * effects[:2], 0.9 * effects[:2]).sum(axis=0) + (subsets @ effects).max(axis=0)
                np.testing.assert_allclose(found[section, kind, :, extreme], sign * worst, atol=1e-8)


def measure() -> Iterator[Ratio]:
    with tempfile.TemporaryDirectory() as folder:
        whole, half, loads, output = (Path(folder, name) for name in ("all.csv", "half.csv", "loads.yaml", "out.csv"))
        loads.write_text("loads:\n" + "".join(f"  {n}: {{{case}}}\n" for n, case in enumerate(CASES, 1)))
        write_forces(half, SECTIONS // 2)
        forces = write_forces(whole, SECTIONS)

        def arguments(table: Path) -> list[str]:
            return ["combine", str(table), "--loads", str(loads), "-e", "snip-1985", "-o", str(output), "--lang", "en"]

        def ours(table: Path) -> None:
            with contextlib.redirect_stdout(io.StringIO()):
                build_app("combine")(arguments(table), standalone_mode=False)

        halved, full, read = best_seconds(
            lambda: ours(half), lambda: ours(whole), lambda: pl.read_csv(whole), repeats=3
        )
        check(output, forces)
        yield Ratio("Reading the file with Polars alone", full, read, "s", at_most=25)
        yield Ratio("Half the sections; linear is 2×", full, halved, "s", at_most=2.3)
        yield Ratio("Memory", peak_megabytes(*arguments(whole)), MEGABYTES, "MB", at_most=1)
