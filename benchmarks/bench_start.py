"""The whole process of `normtrace calc` on the warehouse example."""

import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from measuring import Ratio, best_seconds

CASE = Path(__file__).parents[1] / "examples" / "warehouse.yaml"


def python(*arguments: str, cache: str) -> str:
    environment = os.environ | {"NORMTRACE_CACHE": cache, "PYTHONDONTWRITEBYTECODE": ""}
    return subprocess.run(
        [sys.executable, *arguments], check=True, capture_output=True, env=environment
    ).stdout.decode()


def measure() -> Iterator[Ratio]:
    with tempfile.TemporaryDirectory() as home:

        def calc(cache: str = home) -> None:
            assert "2.1 kPa" in python("-m", "normtrace", "calc", str(CASE), "--lang", "en", cache=cache)

        usual, first, sympy = best_seconds(
            calc, lambda: calc(tempfile.mkdtemp(dir=home)), lambda: python("-c", "import sympy", cache=home)
        )
    yield Ratio("Importing SymPy", usual, sympy, "s", at_most=2)
    yield Ratio("Importing SymPy, on our first run with these rules", first, sympy, "s")
