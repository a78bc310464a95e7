"""Match words as people type them, and suggest the nearest."""

import difflib
import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from normtrace.wording import Message, message

_CYRILLIC, _LATIN = "авсеёкмнортхуі", "abceekmhoptxyi"
_TO_LATIN = str.maketrans(_CYRILLIC, _LATIN)
_SEPARATORS = re.compile(r"[\s_\-‐‑–—−]+")
_LONGEST_SUGGESTED = 100


@lru_cache(maxsize=8192)
def folded(word: str) -> str:
    """One spelling for any letter case, Cyrillic look-alikes, ё, and the kinds of space and dash."""
    return _SEPARATORS.sub(" ", unicodedata.normalize("NFKC", word).casefold().translate(_TO_LATIN)).strip()


def mixes_alphabets(word: str) -> bool:
    return bool(re.search("[A-Za-z]", word) and re.search("[А-Яа-яЁё]", word))


def nearest(word: str, known: Iterable[str], closeness: float = 0.6) -> list[str]:
    spellings = {folded(candidate): candidate for candidate in known}
    typed = folded(word[:_LONGEST_SUGGESTED])
    longer = [spelling for spelling in spellings if spelling.startswith(typed + " ") or spelling.endswith("." + typed)]
    close = difflib.get_close_matches(typed, spellings, 3, closeness)
    return [spellings[spelling] for spelling in dict.fromkeys(longer + close)][:3]


def suggestion(word: str, known: Iterable[str]) -> Message | None:
    names = nearest(word, known)
    return message("errors.did_you_mean", names=names) if names else None
