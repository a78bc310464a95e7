"""Read and write the rule files of a served edition, and no others."""

import codecs
import hashlib
import os
import re
from pathlib import Path

from normtrace.editions.folders import HEADER_FILE
from normtrace.errors import refusal
from normtrace.language.text_files import decoded, read_text
from normtrace.rendering.files import write_file
from normtrace.wording import message

_PLAIN_NAME = re.compile(r'[^.~\s<>:"/\\|?*\x00-\x1f\ud800-\udfff][^<>:"/\\|?*\x00-\x1f\ud800-\udfff]{0,99}(?<![. ])')


def child(folder: Path, name: str) -> Path:
    """A name that stands for one entry of the folder on every system, and is no link that leads out of it."""
    if not _PLAIN_NAME.fullmatch(name) or re.fullmatch(r"(?i)(con|prn|aux|nul|com\d|lpt\d)", name.partition(".")[0]):
        raise refusal("file", message("web.bad_name", name=name))
    if not Path(os.path.realpath(folder / name)).is_relative_to(folder):
        raise refusal("forbidden", message("errors.outside_folder", file=name))
    return folder / name


def rule_file(folder: Path, name: str) -> Path:
    path = child(folder, name)
    if not (_is_yaml(path) and _is_yaml(Path(os.path.realpath(path)))):
        raise refusal("forbidden", message("web.not_yaml", name=name))
    return path


def file_names(folder: Path) -> list[str]:
    names = (path.name for path in folder.glob("*") if _is_yaml(path) and _PLAIN_NAME.fullmatch(path.name))
    return sorted(names, key=lambda name: (name != HEADER_FILE, name))


def read(path: Path) -> tuple[str, str]:
    """The text as it was typed, and the revision that it is of."""
    content = _content(path)
    return re.sub("\r\n?", "\n", decoded(content, path.name)), _revision(content)


def write(path: Path, text: str, revision: str | None) -> str:
    """Only over the revision that was read, or with none where no file is. Line ends and a UTF-8 mark are kept."""
    former = _content(path) if os.path.isfile(path) else None  # noqa: PTH113 (false, not an error, on a bad name)
    if revision != (None if former is None else _revision(former)):
        raise refusal("conflict", message("web.changed_on_disk", name=path.name))
    lines = text.replace("\n", "\r\n") if former and b"\r" in former else text
    content = lines.encode("utf-8-sig" if former and former.startswith(codecs.BOM_UTF8) else "utf-8", "replace")
    write_file(path, content)
    return _revision(content)


def _content(path: Path) -> bytes:
    read_text(path)  # It refuses what is missing, too large or unreadable.
    return path.read_bytes()


def _is_yaml(path: Path) -> bool:
    return path.suffix.lower() in (".yaml", ".yml")


def _revision(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
