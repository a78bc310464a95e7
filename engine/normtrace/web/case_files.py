"""Case files as the page holds them: the same keys, with dotted names and every value as text."""

import base64
from collections.abc import Iterable
from contextlib import suppress
from pathlib import PureWindowsPath
from typing import Any

import yaml

from normtrace import resources
from normtrace.editions.model import Rulebook
from normtrace.errors import NormtraceError, refusal
from normtrace.evaluation.case_files import Question, read_case, read_case_file
from normtrace.evaluation.inputs import Typed, flattened
from normtrace.language.documents import Scalar
from normtrace.language.spelling import folded
from normtrace.language.text_files import decoded, tidied
from normtrace.web import requests
from normtrace.web.library import Library
from normtrace.web.replies import Reply
from normtrace.wording import message


class Upload(requests.OfEdition):
    """`content` is in Base64, since the file may be in any encoding. `edition` serves if it names none of ours."""

    name: str
    content: str


class _TextDumper(yaml.SafeDumper):
    """Case files are read as text, so nothing is quoted for looking like a number."""

    def resolve(self, kind: Any, value: Any, implicit: Any) -> Any:
        return self.DEFAULT_SCALAR_TAG if kind is yaml.ScalarNode else super().resolve(kind, value, implicit)  # type: ignore[no-untyped-call]


def examples(library: Library) -> list[dict[str, Any]]:
    questions = {path.stem: read_case_file(path) for path in sorted(resources.EXAMPLES.glob("*.yaml"))}
    return [
        {"id": name, "case": _case(question, edition)}
        for name, question in questions.items()
        if (edition := _edition(question, library))
    ]


def open_case(library: Library, asked: Upload) -> dict[str, Any]:
    try:
        content = base64.b64decode(asked.content)
    except ValueError:
        raise refusal("structure", message("web.unfit_value", key="content")) from None
    question, rulebook = read_case(tidied(decoded(content, asked.name)), asked.name), None
    found = _edition(question, library)
    edition = found or library.identity(asked.edition)
    with suppress(NormtraceError):  # The sheet will say what is wrong with the edition.
        rulebook = library.rulebook(edition)
    lacking = question.edition.text if question.edition and not found else None
    return {"case": _case(question, edition, rulebook), "lacking": lacking}


def case_file(library: Library, asked: requests.Case) -> Reply:
    """A user's edition is named by its folder, so that the command line finds it too."""
    keys = {key: str(value) if key == "format" else value for key, value in asked.keys.items()}
    if asked.edition and library.is_own(asked.edition):
        keys["edition"] = library.folder(asked.edition).as_posix()
    text = yaml.dump(keys, Dumper=_TextDumper, allow_unicode=True, sort_keys=False, width=120)
    return Reply(text.encode("utf-8", "replace"), "application/yaml")


def _edition(question: Question, library: Library) -> str | None:
    """A path in the file is not followed: its last part is matched to the folders that are served."""
    name = PureWindowsPath(question.edition.text.strip().lower()).name if question.edition else None
    by_folder = {folder.name.lower(): identity for identity, folder in library.folders.items()}
    by_id = {identity.lower(): identity for identity in library.folders}
    is_id = question.edition and question.edition.text.strip().lower() == name
    return (by_folder | by_id if is_id else by_id | by_folder).get(name or "")


def _case(question: Question, edition: str, rulebook: Rulebook | None = None) -> dict[str, Any]:
    def spelt(name: str) -> str:
        return rulebook.folded_names.get(folded(name), name) if rulebook else name

    def inputs(layer: Iterable[Typed], prefix: str = "") -> dict[str, Any]:
        found: dict[str, Any] = {}
        for typed in layer:
            name, value = spelt(prefix + typed.name).removeprefix(prefix), typed.value
            if name in found:
                raise refusal("duplicate", message("errors.given_twice", name=name), typed.name_place)
            found[name] = [inputs(flattened(r), f"{name}.") for r in value] if isinstance(value, list) else value
        return found

    (_, common), *apart = question.given
    return {
        "title": question.title,
        "project": question.project,
        "edition": edition,
        "find": [spelt(typed.name) for typed in question.find],
        "given": inputs(common),
        "per_edition": {key.text.lower(): inputs(layer) for key, layer in apart if isinstance(key, Scalar)},
    }
