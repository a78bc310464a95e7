"""Read a text file in whichever encoding Windows programs saved it."""

import codecs
import re
from pathlib import Path

from normtrace.errors import Place, Source, refusal
from normtrace.wording import message

MAX_BYTES = 5 * 1024 * 1024
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_ODD_SPACES = re.compile("[\u00a0\u2000-\u200a\u202f]")
_LINE_ENDS = re.compile("\r\n?|[\x85\u2028\u2029]")


def encoding_of(head: bytes) -> str:
    """The encoding that the bytes are marked with, else UTF-16 or UTF-8 where they read as such, else cp1251."""
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    if head.count(0) > len(head) // 8:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        codecs.getincrementaldecoder("utf-8")().decode(head)
    except UnicodeDecodeError:
        return "cp1251"
    return "utf-8"


def decoded(content: bytes, name: str) -> str:
    encoding = encoding_of(content)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError:
        raise refusal("encoding", message("errors.encoding", file=name)) from None
    # Russian in another code page, or UTF-8 with a damaged byte, reads in cp1251 as letters that Russian lacks.
    if encoding == "cp1251" and (odd := re.search("[ЂЃѓЉЊЌЋЏђљњќћџЎўЈҐЄЇґєјЅѕї]|[а-я][А-Я]{3}|(Р[^ ]){3}", text)):
        before = text[: odd.start()].split("\n")
        raise refusal("encoding", message("errors.encoding", file=name), Place(Source(name), len(before)))
    return text


def tidied(text: str) -> str:
    """One kind of line end and of space; every character keeps its line and column."""
    return _ODD_SPACES.sub(" ", _LINE_ENDS.sub("\n", text.lstrip("\ufeff").rstrip("\x1a")))


def read_text(path: Path, limit: int = MAX_BYTES) -> str:
    return tidied(read_verbatim(path, limit))


def read_verbatim(path: Path, limit: int = MAX_BYTES) -> str:
    try:
        if path.exists() and not path.is_file():
            raise refusal("file", message("errors.not_a_file", file=str(path)))
        with path.open("rb") as file:
            content = file.read(limit + 1)
    except FileNotFoundError:
        raise refusal("file", message("errors.no_such_file", file=str(path))) from None
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or str(error)
        raise refusal("file", message("errors.cannot_read", file=str(path), cause=cause)) from None
    if len(content) > limit:
        raise refusal("limit", message("errors.file_too_large", file=str(path), limit=limit // 1024**2))
    return decoded(content, str(path))
