"""Show how far a long run has come, on standard error."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from normtrace.rendering.terminal.screen import Screen

_PATIENCE = 1.0  # Seconds before the first sign of life.
_LOG_EVERY = 5.0
_BAR = 30


@contextmanager
def progress_line(label: str) -> Iterator[Callable[[float], None]]:
    """Gives a function to call with the share that is done. A terminal gets a bar, and a log a line now and then."""
    screen, live = Screen(sys.stderr), sys.stderr.isatty()
    due, shown = time.monotonic() + _PATIENCE, ""

    def show(share: float) -> None:
        nonlocal due, shown
        if time.monotonic() >= due and share < 1:
            bar = f"{'█' * round(share * _BAR):·<{_BAR}} " if live else ""
            shown = screen.fitted(f"{label[:40]} {bar}{share:4.0%}")
            print(shown, end="\r" if live else "\n", file=sys.stderr, flush=True)
            due = time.monotonic() + (0 if live else _LOG_EVERY)

    try:
        yield show
    finally:
        if live and shown:
            print(" " * len(shown), end="\r", file=sys.stderr, flush=True)
