"""Texts in Russian and English, put into words only when the reader's language is known."""

import locale
import os
import sys
from dataclasses import dataclass
from functools import cache
from typing import Literal, Protocol

import yaml

from normtrace import resources

Language = Literal["ru", "en"]
LANGUAGES: tuple[Language, ...] = ("ru", "en")
YAML_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class Sayable(Protocol):
    def say(self, language: Language) -> str: ...


@dataclass(frozen=True, slots=True)
class Text:
    """An author's words."""

    ru: str
    en: str

    @classmethod
    def plain(cls, words: str) -> "Text":
        return cls(words, words)

    def say(self, language: Language) -> str:
        return self.ru if language == "ru" else self.en


@dataclass(frozen=True, slots=True)
class Message:
    """Our own words: `file.key` in reports/wording/, with the values of its placeholders."""

    key: str
    values: tuple[tuple[str, object], ...] = ()

    def say(self, language: Language) -> str:
        topic, _, key = self.key.partition(".")
        return (
            catalogue(topic)[key][language]
            .format_map({name: say(value, language) for name, value in self.values})
            .rstrip()
        )


def message(key: str, /, **values: object) -> Message:
    return Message(key, tuple((name, tuple(v) if isinstance(v, list) else v) for name, v in values.items()))


def say(words: object, language: Language) -> str:
    """Put anything into words; the items of a sequence are parted by commas."""
    if hasattr(words, "say"):
        return str(words.say(language))
    if isinstance(words, tuple | list):
        return ", ".join(say(item, language) for item in words)
    return str(words)


@cache
def catalogue(topic: str) -> dict[str, dict[str, str]]:
    text = (resources.REPORTS / "wording" / f"{topic}.yaml").read_text(encoding="utf-8")
    return dict(yaml.load(text, YAML_LOADER))


def locale_language() -> Language:
    """Russian where the user's locale is Russian, otherwise English."""
    variables = ("NORMTRACE_LANG", "LC_ALL", "LC_MESSAGES", "LANG")
    name = next((os.environ[variable] for variable in variables if os.environ.get(variable)), "")
    if not name and sys.platform == "win32":
        name = locale.setlocale(locale.LC_CTYPE)
    return "ru" if name.lower().startswith("ru") else "en"
