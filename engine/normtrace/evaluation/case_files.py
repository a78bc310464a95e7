"""A case: the edition, what to find and what is given, from files, arguments or a program."""

import os
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from pathlib import Path

from normtrace.editions.folders import check_format, locate, shipped_ids
from normtrace.editions.model import Rulebook
from normtrace.editions.siblings import with_siblings_names
from normtrace.errors import Problems, refusal
from normtrace.evaluation.derivation import Derivation, derive
from normtrace.evaluation.inputs import Inputs, Typed, flattened, read_inputs, read_targets
from normtrace.language import fields as read
from normtrace.language.documents import Scalar, read_document
from normtrace.language.spelling import nearest, suggestion
from normtrace.language.text_files import read_text
from normtrace.wording import message

CASE_KEYS = ("format", "title", "project", "edition", "find", "given", "per_edition")
Layer = tuple[Typed, ...]


@dataclass(frozen=True, slots=True)
class Question:
    """Each of `given` overrides those before it; one with an edition's id holds for that edition alone."""

    find: Layer = ()
    given: tuple[tuple[Scalar | str | None, Layer], ...] = ()
    edition: Scalar | None = None
    folder: Path = Path()
    title: str = ""
    project: dict[str, str] = field(default_factory=dict)

    def then(self, later: "Question") -> "Question":
        """This question amended by a later one, whose results to find take the place of its own."""
        home = later if later.edition else self
        given, project = self.given + later.given, self.project | later.project
        return Question(later.find or self.find, given, home.edition, home.folder, later.title or self.title, project)

    def edition_folder(self, chosen: str | os.PathLike[str] | None = None) -> Path:
        """The chosen edition, or else the case file's, whose folder is taken from beside that file."""
        if chosen is not None:
            return locate(chosen)
        if self.edition is None:
            raise refusal(
                "usage", message("errors.no_edition"), hint=message("errors.editions_are", names=shipped_ids())
            )
        return locate(read.word(self.edition), self.folder, self.edition.place)

    def layers_for(self, rulebook: Rulebook) -> list[Layer]:
        layers = []
        for edition, layer in self.given:
            identity = edition.text if isinstance(edition, Scalar) else edition
            if identity is None or identity.lower() == rulebook.header.id.lower():
                layers.append(layer)
            elif identity.lower() not in shipped_ids() and _is_slip(identity, rulebook.header.id):
                place, hint = getattr(edition, "place", None), suggestion(identity, [rulebook.header.id])
                raise refusal("unknown_edition", message("errors.unknown_edition", name=identity), place, hint)
        return layers

    def read(self, rulebook: Rulebook) -> tuple[list[str], Inputs]:
        """The names to find and the inputs, or all that is wrong with both."""
        problems, names, inputs = Problems(), [], Inputs()
        with problems.gather():
            names = read_targets(rulebook, self.find)
        with problems.gather():
            inputs = read_inputs(rulebook, *self.layers_for(rulebook))
        problems.refuse()
        return names, inputs

    def widened(self, rulebook: Rulebook) -> Rulebook:
        """The rulebook, with the names of this question that only other shipped editions have."""
        layers = (self.find, *self.layers_for(rulebook))
        return with_siblings_names(rulebook, [typed.name for layer in layers for typed in layer])

    def answer(self, rulebook: Rulebook) -> Derivation:
        rulebook = self.widened(rulebook)
        derivation = derive(rulebook, *self.read(rulebook), self.title, self.project)
        derivation.refuse_misspellings()
        return derivation


def _is_slip(typed: str, identity: str) -> bool:
    """A shipped id typed wrongly would silently lose its inputs; any other may be a user's own edition."""
    return identity in shipped_ids() and nearest(typed, shipped_ids(), 0.8)[:1] == [identity] and identity not in typed


def question_of(find: Iterable[str] | str, given: object) -> Question:
    names = [find] if isinstance(find, str) else find
    return Question(tuple(Typed(str(name), None) for name in names), ((None, tuple(flattened(given))),))


def read_case(text: str, name: str, folder: Path = Path()) -> Question:
    problems, question = Problems(), Question()
    with problems.gather():
        root = read.mapping(read_document(text, name, problems))
        check_format(root.values.get("format"))
        found = {
            key: entry for key, entry in read.fields(root, CASE_KEYS, problems).items() if not read.is_blank(entry)
        }
        apart = [(key, tuple(flattened(entry))) for key, entry in read.pairs(found.get("per_edition"))]
        question = Question(
            find=tuple(Typed(read.word(entry), None, entry) for entry in read.items(found.get("find"))),
            given=((None, tuple(flattened(found.get("given")))), *apart),
            edition=read.scalar(found["edition"]) if "edition" in found else None,
            folder=folder,
            title=read.word(found["title"]) if "title" in found else "",
        )
        if isinstance(project := found.get("project"), Scalar):
            question = replace(question, project={"name": read.word(project)})
        else:
            filled = {key.text: read.word(entry) for key, entry in read.pairs(project) if not read.is_blank(entry)}
            question = replace(question, project=filled)
    problems.refuse()
    return question


def read_case_file(path: Path) -> Question:
    return read_case(read_text(path), str(path), path.parent)
