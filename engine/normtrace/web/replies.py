"""What a job hands back to the server."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from normtrace.errors import NormtraceError
from normtrace.rendering.formats.record import json_text
from normtrace.version import FORMAT
from normtrace.web.library import Library
from normtrace.web.requests import without_places
from normtrace.wording import Language

_STATUSES = {"forbidden": 403, "not_found": 404, "wrong_method": 405, "conflict": 409, "too_large": 413}
_UNPROCESSABLE = 422


@dataclass(frozen=True, slots=True)
class Reply:
    """`library` is set by a job that has added an edition."""

    content: bytes
    media_type: str = "application/json"
    status: int = 200
    library: Library | None = None


def json_reply(record: Mapping[str, Any], status: int = 200, library: Library | None = None) -> Reply:
    return Reply(json_text(record).encode("utf-8", "replace"), status=status, library=library)


def refusal_reply(error: NormtraceError, language: Language) -> Reply:
    error = without_places(error)
    problems = [problem.to_dict(language) for problem in error.problems]
    record = {"format": FORMAT, "message": error.say(language), "problems": problems}
    return json_reply(record, _STATUSES.get(error.problems[0].code, _UNPROCESSABLE))
