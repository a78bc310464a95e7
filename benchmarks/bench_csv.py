"""A CSV of 1,000,000 wind cases through `normtrace batch`, in and out."""

import contextlib
import io
import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import polars as pl
import wind_work as work
from measuring import Ratio, best_seconds, peak_megabytes

from normtrace.cli.app import build_app

COUNT = 1_000_000
MEGABYTES = 1000


def write_cases(path: Path, millions: int, decimals: int | None) -> np.ndarray:
    """Gives the answers by hand."""
    expected = []
    with path.open("wb") as file:
        for seed in range(millions):
            cases = work.random_cases(COUNT, seed)
            cases = cases if decimals is None else {name: values.round(decimals) for name, values in cases.items()}
            pl.DataFrame(work.as_text(cases)).write_csv(file, include_header=not seed)
            expected.append(work.by_hand(cases))
    return np.concatenate(expected)


def measure() -> Iterator[Ratio]:
    with tempfile.TemporaryDirectory() as folder:
        table, one_row, output = (Path(folder, name) for name in ("walls.csv", "wall.csv", "loads.csv"))
        given = [f"{name}={value}" for name, value in work.STIFF.items()]
        arguments = [work.RESULT, *given, "-e", work.EDITION, "-o", str(output), "--lang", "en"]

        def check(expected: np.ndarray) -> None:
            found = pl.scan_csv(output).select(f"{work.RESULT} (kPa)").collect().to_series()
            np.testing.assert_allclose(found.to_numpy(), expected, rtol=1e-11)

        def ours(source: Path = table) -> None:
            with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
                build_app("batch")(["batch", str(source), *arguments], standalone_mode=False)

        def polars_alone() -> None:
            pl.read_csv(table).write_csv(Path(folder, "copy.csv"))

        for label, decimals in (("3 decimals", 3), ("17 digits", None)):
            expected = write_cases(table, 1, decimals)
            pl.read_csv(table, n_rows=1).write_csv(one_row)
            start_up, whole, alone = best_seconds(lambda: ours(one_row), ours, polars_alone, repeats=5)
            check(expected)
            yield Ratio(f"Polars alone, numbers of {label}", whole - start_up, alone, "s", at_most=3)
        for millions in (1, 10):
            expected = write_cases(table, millions, 3)
            peak = peak_megabytes("batch", str(table), *arguments)
            check(expected)
            yield Ratio(f"Memory at {millions * COUNT:,} rows", peak, MEGABYTES, "MB", at_most=1)
