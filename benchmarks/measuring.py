"""Time work beside its yardstick, and say whether a target is met."""

import importlib.util
import math
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class Ratio:
    """`ours / theirs` against a target; with no target it is only reported. `theirs` is None for an absent peer."""

    label: str
    ours: float
    theirs: float | None
    unit: str
    at_least: float | None = None
    at_most: float | None = None

    @property
    def met(self) -> bool:
        return self.theirs is None or (self.at_least or 0) <= self.ours / self.theirs <= (self.at_most or math.inf)

    def __str__(self) -> str:
        if self.theirs is None:
            return f"{self.label}: not measured, the peer is not installed"
        target = f"at least {self.at_least}×" if self.at_least else f"at most {self.at_most}×" if self.at_most else ""
        verdict = f" ({target}: {'met' if self.met else 'MISSED'})" if target else ""
        both = f"{self.ours:.4g} against {self.theirs:.4g} {self.unit}"
        return f"{self.label}: {both}, {self.ours / self.theirs:.2f}×{verdict}"


def installed(package: str) -> bool:
    return importlib.util.find_spec(package) is not None


def best_seconds(*works: Callable[[], object], repeats: int = 7) -> list[float]:
    """The best time of each. They take turns, so that a busy spell of the machine falls on all alike."""
    best = [math.inf] * len(works)
    for _ in range(repeats):
        for index, work in enumerate(works):
            start = time.perf_counter()
            work()
            best[index] = min(best[index], time.perf_counter() - start)
    return best


def peak_megabytes(*arguments: str) -> float:
    """The most memory that a whole `normtrace` process holds. Needs Linux or macOS."""
    # A process inherits its parent's peak, so a small one stands between this one and that.
    parent = (
        "import resource, subprocess, sys; subprocess.run(sys.argv[1:], check=True, capture_output=True); "
        "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    )
    command = [sys.executable, "-c", parent, sys.executable, "-m", "normtrace", *arguments]
    peak = int(subprocess.run(command, check=True, capture_output=True, text=True).stdout)
    return peak / (2**20 if sys.platform == "darwin" else 2**10)
