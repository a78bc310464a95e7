"""Write a document to files, each in the format of its extension."""

from collections.abc import Iterable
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


def check_outputs(paths: Iterable[Path]) -> None:
    """Refuse, before any work is done, a file that could not be written."""
    for path in paths:
        _writer(path)
        if path.is_dir() or not path.parent.is_dir():
            key = "document.is_a_folder" if path.is_dir() else "document.no_such_folder"
            raise refusal("file", message(key, file=str(path), folder=str(path.parent)))


def document_bytes(document: Document, file_name: str | Path) -> bytes:
    """What a file of that name would hold."""
    return bytes(import_module(_writer(Path(file_name))).write(document))


def write_document(document: Document, paths: Iterable[Path]) -> None:
    for path, content in [(path, document_bytes(document, path)) for path in paths]:
        write_file(path, content)
