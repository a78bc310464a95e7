"""Write a document to files, each in the format of its extension."""

import os
from collections.abc import Iterable, Sequence
from importlib import import_module
from pathlib import Path

from normtrace.errors import refusal
from normtrace.extras import require
from normtrace.rendering.document import Document
from normtrace.rendering.files import write_file
from normtrace.wording import message

# Each extension has a module of formats/ with a function `write`, and the packages of the extra that it needs.
FORMATS: dict[str, tuple[str, tuple[str, ...]]] = {
    ".html": ("html", ()),
    ".htm": ("html", ()),
    ".pdf": ("pdf", ("typst",)),
    ".docx": ("word", ("docx", "typst")),
    ".md": ("markdown", ()),
    ".json": ("record", ()),
}


def _writer(path: Path) -> str:
    if path.suffix.lower() not in FORMATS:
        hint = message("errors.one_of", names=list(FORMATS))
        raise refusal("usage", message("errors.unknown_extension", file=str(path)), hint=hint)
    module, packages = FORMATS[path.suffix.lower()]
    require("reports", *packages)
    return f"normtrace.rendering.formats.{module}"


def check_outputs(paths: Sequence[Path], inputs: Iterable[Path] = ()) -> None:
    """Refuse, before any work is done, a document that could not be written."""
    for path in paths:
        _writer(path)
    check_places(paths, inputs)


def check_places(paths: Iterable[Path], inputs: Iterable[Path] = ()) -> None:
    """Refuse a file of any format that has no folder to go in, or that is an input or a link to one."""
    read = {os.path.realpath(path) for path in inputs if os.path.isfile(path)}  # noqa: PTH113 (it never raises)
    for path in paths:
        faults = {
            "is_a_folder": os.path.isdir(path),  # noqa: PTH112
            "no_such_folder": not os.path.isdir(path.parent),  # noqa: PTH112
            "is_an_input": os.path.realpath(path) in read,
        }
        for key, found in faults.items():
            if found:
                raise refusal("file", message(f"document.{key}", file=str(path), folder=str(path.parent)))


def document_bytes(document: Document, file_name: str | Path) -> bytes:
    """What a file of that name would hold."""
    return bytes(import_module(_writer(Path(file_name))).write(document))


def write_document(document: Document, paths: Iterable[Path]) -> None:
    for path, content in [(path, document_bytes(document, path)) for path in paths]:
        write_file(path, content)
