"""Keep loaded editions on disk. An entry counts only while the engine and every file read have the same content.

Whatever goes wrong with the cache costs time and nothing else.
"""

import hashlib
import io
import os
import pickle
import sys
import uuid
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import platformdirs

from normtrace import resources
from normtrace.editions.folders import Contents
from normtrace.editions.model import Rulebook

_WORTH_KEEPING = 40  # rules
_MOST_ENTRIES = 40
_CHECKSUM = hashlib.sha256().digest_size


class _ModelUnpickler(pickle.Unpickler):
    """Builds our own data classes, fractions and paths, and can call nothing else."""

    def find_class(self, module: str, name: str) -> Any:
        allowed = module.startswith(("normtrace.", "pathlib")) or module == "fractions"
        found = getattr(sys.modules.get(module), name, None) if allowed else None
        if isinstance(found, type) and found.__module__ == module:
            return found
        raise pickle.UnpicklingError(name)


@cache
def _engine_digest() -> bytes:
    editions = Path(__file__).parent
    folders = (editions, editions.parent, editions.parent / "language")
    files = [path for folder in folders for path in folder.glob("*.py")] + list(resources.GRAMMAR.glob("*.*"))
    return hashlib.sha256(sys.version.encode() + b"".join(path.read_bytes() for path in sorted(files))).digest()


def _entry(folder: Path) -> Path:
    """Messages name files as the user did, so each spelling of a folder has its own entry."""
    home = Path(os.environ.get("NORMTRACE_CACHE") or platformdirs.user_cache_dir("normtrace", appauthor=False))
    spelling = os.fsencode(f"{folder}\n{folder.resolve()}\n{resources.RULES}")
    return home / f"{hashlib.sha256(_engine_digest() + spelling).hexdigest()[:32]}.edition"


def recall(folder: Path) -> Rulebook | None:
    with suppress(Exception):
        stored = _entry(folder).read_bytes()
        if hashlib.sha256(stored[_CHECKSUM:]).digest() == stored[:_CHECKSUM]:
            contents, rulebook = _ModelUnpickler(io.BytesIO(stored[_CHECKSUM:])).load()
            if isinstance(rulebook, Rulebook) and contents.are_unchanged():
                return rulebook
    return None


def remember(folder: Path, contents: Contents, rulebook: Rulebook) -> None:
    if len(rulebook.rules) < _WORTH_KEEPING:
        return
    with suppress(OSError, RuntimeError, ValueError):
        entry, payload = _entry(folder), pickle.dumps((contents, rulebook), pickle.HIGHEST_PROTOCOL)
        entry.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        scratch = entry.with_stem(uuid.uuid4().hex)
        scratch.write_bytes(hashlib.sha256(payload).digest() + payload)
        scratch.replace(entry)
        for stale in sorted(entry.parent.glob("*.edition"), key=lambda path: path.stat().st_mtime)[:-_MOST_ENTRIES]:
            stale.unlink()
