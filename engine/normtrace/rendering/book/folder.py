"""Put a book's files in a folder, all or none, and touch no file that a book did not write."""

import hashlib
import json
import os
import re
import shutil
import uuid
from collections.abc import Mapping
from contextlib import ExitStack, suppress
from pathlib import Path

from normtrace.errors import NormtraceError, refusal
from normtrace.wording import message

MANIFEST = ".normtrace-book.json"
_OWN_PATH = re.compile(r"(edition-[a-z0-9._-]+/)?[a-z][a-z0-9._-]*")


def write_book(folder: Path, files: Mapping[str, str]) -> None:
    """The manifest has a digest of each file written. Only a file that still matches it is replaced or removed."""
    contents = {name: text.encode(errors="replace") for name, text in files.items()}
    contents[MANIFEST] = json.dumps({name: _digest(data) for name, data in contents.items()}, indent=0).encode()
    try:
        if os.path.lexists(folder) and not folder.is_dir():
            raise refusal("file", message("book.not_a_folder", folder=str(folder)))
        earlier = _written_earlier(folder)
        for name in contents:
            _check_free(folder, name, earlier)
        _exchange(folder, earlier, contents)
    except OSError as error:
        raise refusal("file", message("errors.cannot_write", file=str(folder), cause=error.strerror or error)) from None
    for emptied in {(folder / name).parent for name in earlier} - {folder}:
        with suppress(OSError):
            emptied.rmdir()


def _digest(data: bytes) -> str:
    """Git on Windows changes line ends, which is no edit."""
    return hashlib.sha256(data.replace(b"\r\n", b"\n")).hexdigest()


def _foreign(path: Path) -> NormtraceError:
    return refusal("file", message("book.foreign", file=str(path)), hint=message("book.foreign_hint"))


def _is_plain_file(folder: Path, name: str) -> bool:
    """A book writes no links, and one could lead out of the folder."""
    return (folder / name).is_file() and (folder / name).resolve() == folder.resolve() / name


def _written_earlier(folder: Path) -> set[str]:
    if not _is_plain_file(folder, MANIFEST):
        return set()
    try:
        digests = json.loads((folder / MANIFEST).read_bytes()).items()
    except (ValueError, AttributeError, RecursionError):
        raise _foreign(folder / MANIFEST) from None
    present = ((name, digest) for name, digest in digests if _OWN_PATH.fullmatch(name) and _is_plain_file(folder, name))
    return {MANIFEST, *(name for name, digest in present if _digest((folder / name).read_bytes()) == digest)}


def _check_free(folder: Path, name: str, earlier: set[str]) -> None:
    path = folder / name
    if os.path.lexists(path.parent) and path.parent != folder and (path.parent.is_symlink() or path.parent.is_file()):
        raise _foreign(path.parent)
    if os.path.lexists(path) and name not in earlier:
        raise _foreign(path)


def _exchange(folder: Path, earlier: set[str], contents: Mapping[str, bytes]) -> None:
    """Write aside, then move. The folder itself stays, for it may be a repository or the working directory."""
    with ExitStack() as undo:
        for needed in sorted({above for name in contents for above in (folder / name).parents}):
            if not needed.is_dir():
                needed.mkdir()
                undo.callback(needed.rmdir)
        scratch = folder / f".{uuid.uuid4().hex[:12]}"
        scratch.mkdir()  # On Windows, files made in a folder from `tempfile` stay private when they are moved.
        undo.callback(shutil.rmtree, scratch)
        moves = [(folder / name, scratch / f"old-{index}") for index, name in enumerate(earlier)]
        for index, (name, data) in enumerate(contents.items()):
            (scratch / f"new-{index}").write_bytes(data)
            moves.append((scratch / f"new-{index}", folder / name))
        for source, target in moves:
            source.rename(target)
            undo.callback(target.rename, source)
        undo.pop_all()
    shutil.rmtree(scratch, ignore_errors=True)
