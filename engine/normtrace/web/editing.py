"""The jobs of the page's editor."""

from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from pydantic import Field

from normtrace.analysis.check.findings import check_edition
from normtrace.editions.loader import load_rulebook
from normtrace.errors import NormtraceError, Place, refusal
from normtrace.rendering.authoring.scaffolds import write_scaffold
from normtrace.rendering.compare.effects import effect_blocks
from normtrace.rendering.formats.html import blocks_html
from normtrace.web import requests, rule_files
from normtrace.web.library import Library
from normtrace.web.replies import Reply, json_reply
from normtrace.wording import message

_PROOF_SECONDS = 2


class File(requests.OfEdition):
    name: str


class Saving(File):
    text: str
    revision: str | None = None


class Drafts(requests.OfEdition):
    """`drafts` are the texts of the files that are edited and not saved, by name."""

    drafts: dict[str, str] = Field(default_factory=dict)

    def paths(self, library: Library) -> dict[Path, str]:
        folder = library.folder(self.edition)
        return {rule_files.rule_file(folder, name): text for name, text in self.drafts.items()}


class Effect(Drafts):
    case: requests.Case


def files(library: Library, asked: requests.OfEdition) -> dict[str, Any]:
    return {"files": rule_files.file_names(library.folder(asked.edition))}


def file(library: Library, asked: File) -> dict[str, Any]:
    text, revision = rule_files.read(rule_files.rule_file(library.folder(asked.edition), asked.name))
    return {"text": text, "revision": revision}


def save(library: Library, asked: Saving) -> dict[str, Any]:
    if not library.is_own(asked.edition):
        raise refusal("forbidden", message("web.read_only", name=asked.edition))
    path = rule_files.rule_file(library.folder(asked.edition), asked.name)
    return {"revision": rule_files.write(path, asked.text, asked.revision)}


def overlay(library: Library, asked: File) -> Reply:
    """A new edition, in a folder called `name`, that extends the one given."""
    if not library.homes:
        raise refusal("forbidden", message("web.no_folder"))
    folder = rule_files.child(library.homes[0], asked.name)
    write_scaffold(folder, library.rulebook(asked.edition), asked.style)
    larger = library.with_folder(folder)
    return json_reply({"edition": larger.identity_at(folder)}, library=larger)


def check(library: Library, asked: Drafts) -> dict[str, Any]:
    """A problem in one of the edition's own files has that file's bare name."""
    folder = library.folder(asked.edition)
    findings = check_edition(folder, asked.paths(library), seconds=_PROOF_SECONDS)

    def placed(place: Place | None) -> dict[str, Any]:
        path = Path(place.source.name if place else "")
        return {"name": path.name if path.parent == folder else None, "length": place.length if place else 0}

    problems = [problem.to_dict(asked.lang) | placed(problem.place) for problem in findings.problems]
    return {"problems": problems, "rules": findings.rules, "examples": findings.examples}


def effect(library: Library, asked: Effect) -> dict[str, Any]:
    """The open case under the edition's base, under its files on disk, and under the drafts."""
    style, drafts = asked.style, asked.paths(library)
    try:
        edited = load_rulebook(library.folder(asked.edition), drafts) if drafts else library.rulebook(asked.edition)
    except NormtraceError:
        return {"html": None}
    stages = [(style.say(base.document), load_rulebook(base.folder)) for base in edited.chain[1:2]]
    with suppress(NormtraceError):  # The drafts may be what mends the saved files.
        stages += [(style.words("page.as_saved"), library.rulebook(asked.edition))] if drafts else []
    stages.append((style.words("page.as_edited" if drafts else "page.as_saved"), edited))
    question = replace(asked.case.question, edition=None)
    return {"html": blocks_html(effect_blocks(question, stages, style), asked.lang, prefix="effect-")}
