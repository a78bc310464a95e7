"""Every job by its address, and the doing of one in a worker process."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, get_type_hints

from normtrace.editions.folders import confined
from normtrace.errors import NormtraceError, refusal
from normtrace.language.parser import MAX_NESTING
from normtrace.web import case_files, commands, editing, views
from normtrace.web.library import Library
from normtrace.web.replies import Reply, json_reply, refusal_reply
from normtrace.web.requests import Request, read_keys, read_request
from normtrace.wording import LANGUAGES, Language, message


@dataclass(frozen=True, slots=True)
class Job:
    """A look-up answers GET too. Jobs that write are done one at a time."""

    work: Callable[[Library, Any], Reply | Mapping[str, Any]]
    is_lookup: bool = False
    writes: bool = False

    @property
    def model(self) -> type[Request]:
        model: type[Request] = get_type_hints(self.work)["asked"]
        return model


# What is under /page serves the workbench alone, and changes with it.
JOBS = {
    "/api/calc": Job(commands.calc),
    "/api/compare": Job(commands.compare),
    "/api/solve": Job(commands.solve),
    "/api/report": Job(commands.report),
    "/api/diff": Job(commands.diff),
    "/api/verify": Job(commands.verify),
    "/api/check": Job(commands.check),
    "/api/editions": Job(commands.editions, is_lookup=True),
    "/api/clauses": Job(commands.clauses, is_lookup=True),
    "/api/show": Job(commands.show, is_lookup=True),
    "/page/sheet": Job(views.sheet),
    "/page/names": Job(views.names),
    "/page/clause": Job(views.clause),
    "/page/open-case": Job(case_files.open_case),
    "/page/case-file": Job(case_files.case_file),
    "/page/files": Job(editing.files),
    "/page/file": Job(editing.file),
    "/page/check": Job(editing.check),
    "/page/effect": Job(editing.effect),
    "/page/save": Job(editing.save, writes=True),
    "/page/overlay": Job(editing.overlay, writes=True),
}


def perform(path: str, library: Library, body: bytes, query: Mapping[str, str], language: Language) -> Reply:
    job = JOBS[path]
    try:
        keys = {"lang": language, **query, **read_keys(job.model, body)}
        language = keys["lang"] if keys["lang"] in LANGUAGES else language
        asked = read_request(job.model, keys)
        with confined([*library.homes, *library.lenders]):
            answer = job.work(library, asked)
    except NormtraceError as error:
        return refusal_reply(error, language)
    except RecursionError:
        return refusal_reply(refusal("limit", message("errors.too_deep", limit=MAX_NESTING)), language)
    return answer if isinstance(answer, Reply) else json_reply(answer)


def warm_up(library: Library) -> None:
    """Spare the first keystroke the loading of the editions."""
    with confined([*library.homes, *library.lenders]):
        for identity in library.folders:
            with suppress(NormtraceError):
                library.rulebook(identity)
