"""The whole process of `normtrace check` on all shipped editions, with no cache."""

import tempfile
from collections.abc import Iterator

from bench_start import python
from measuring import Ratio, best_seconds


def measure() -> Iterator[Ratio]:
    def check() -> None:
        with tempfile.TemporaryDirectory() as cache:
            python("-m", "normtrace", "check", "--strict", cache=cache)

    yield Ratio("The time allowed", *best_seconds(check, repeats=2), 30, "s", at_most=1)
