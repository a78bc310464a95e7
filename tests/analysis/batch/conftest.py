import pytest

from normtrace.analysis.batch import cases


@pytest.fixture(autouse=True)
def compiled_however_few(monkeypatch):
    """A handful of rows would go to the evaluator, and test nothing of the kernel."""
    monkeypatch.setattr(cases, "FEWEST_COMPILED", 2)
