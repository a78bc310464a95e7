"""Find the grammars, rules, report templates and examples, in a wheel or in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parents[1]

GRAMMAR = _ROOT / "grammar"
RULES = _ROOT / "rules"
REPORTS = _ROOT / "reports"
EXAMPLES = _ROOT / "examples"
