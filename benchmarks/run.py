"""Run benchmarks: `python benchmarks/run.py [names]`, by default all.

A benchmark is a module `bench_<name>.py` beside this one. Its `measure()` checks its answers and yields `Ratio`s.
"""

import os
import platform
import sys
from importlib import import_module
from pathlib import Path

NAMES = sorted(path.stem.removeprefix("bench_") for path in Path(__file__).parent.glob("bench_*.py"))


def main(names: list[str]) -> int:
    if unknown := [name for name in names if name not in NAMES]:
        print(f"No benchmark {', '.join(unknown)}; there are {', '.join(NAMES)}.", file=sys.stderr)
        return 2
    print(f"Python {platform.python_version()}, {platform.system()} {platform.machine()}, {os.cpu_count()} cores")
    missed = False
    for name in names or NAMES:
        module = import_module(f"bench_{name}")
        print(f"\n{name}: {module.__doc__.splitlines()[0]}")
        for ratio in module.measure():
            print(f"  {ratio}", flush=True)
            missed = missed or not ratio.met
    return int(missed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
