"""Building codes as executable, citable rule files. Only these names are public."""

from normtrace.api import Calculation, Calculations, Edition, Result, load
from normtrace.errors import NormtraceError
from normtrace.version import __version__

__all__ = ["Calculation", "Calculations", "Edition", "NormtraceError", "Result", "__version__", "load"]
