"""The workbench's page, its scripts and styles, and the templates of its parts."""

from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader

from normtrace import resources
from normtrace.rendering.calc.report import PROJECT_FIELDS, SIGNERS
from normtrace.rendering.formats import templates
from normtrace.rendering.formulas.notation import Style
from normtrace.web.case_files import examples
from normtrace.web.form import topic_title
from normtrace.web.library import Library, header_of
from normtrace.web.replies import Reply
from normtrace.wording import Language, catalogue

_FOLDER = resources.REPORTS / "workbench"
_SHARED = ("report.css", "report.js", "book/clause.css")
_MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}


@cache
def _environment() -> Environment:
    environment = templates.environment().overlay(loader=FileSystemLoader(_FOLDER))
    environment.policies = {**environment.policies, "json.dumps_kwargs": {}}  # A case keeps the order of its inputs.
    return environment


def rendered(template: str, style: Style, /, **values: object) -> str:
    return templates.printable(_environment().get_template(template).render(values, style=style, words=style.words))


def workbench_html(library: Library, language: Language) -> str:
    style = Style(language)
    editions = [
        {
            "id": identity,
            "header_id": (header := header_of(folder)).id,
            "document": style.say(header.document) + (f" [{identity}]" if identity != header.id else ""),
            "title": style.say(header.title),
            "standing": style.words(f"document.standing_{header.standing}") if header.standing else "",
            "own": library.is_own(identity),
        }
        for identity, folder in library.folders.items()
    ]
    start = {
        "editions": editions,
        "examples": [example | {"topics": _topics(example["case"]["find"], style)} for example in examples(library)],
        "hasFolder": bool(library.homes),
        "words": {key: texts[language].strip() for key, texts in catalogue("page").items()},
    }
    return rendered("workbench.html.j2", style, start=start, project_keys=PROJECT_FIELDS + SIGNERS)


def _topics(names: list[str], style: Style) -> list[str]:
    return list(dict.fromkeys(topic_title(name.partition(".")[0], style) for name in names))


@cache
def static_files() -> dict[str, Path]:
    paths = [*_FOLDER.iterdir(), *(resources.REPORTS / "html" / name for name in _SHARED)]
    return {path.name: path for path in paths if path.suffix in _MEDIA_TYPES}


def static_file(name: str) -> Reply:
    """The type is stated here, since Windows may have scripts registered as plain text."""
    path = static_files()[name]
    return Reply(path.read_bytes(), _MEDIA_TYPES[path.suffix])
