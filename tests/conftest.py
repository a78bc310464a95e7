import os
import tempfile

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, suppress_health_check=HealthCheck)
settings.load_profile("seeded")


# Set before any test module loads an edition, and removed as the run ends.
_cache = tempfile.TemporaryDirectory(prefix="normtrace-cache-")
os.environ["NORMTRACE_CACHE"] = _cache.name


@pytest.fixture(autouse=True)
def english(monkeypatch):
    monkeypatch.setenv("NORMTRACE_LANG", "en")
