"""Name the extra to install when one of its packages is missing."""

from importlib.util import find_spec

from normtrace.errors import refusal
from normtrace.wording import message


def require(extra: str, *packages: str) -> None:
    """Call this before importing a module that imports the packages."""
    for package in packages:
        if find_spec(package) is None:
            raise refusal("missing_extra", message("errors.missing_extra", package=package, extra=extra))
