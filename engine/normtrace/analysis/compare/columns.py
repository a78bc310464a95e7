"""Put one case to each edition. What an edition cannot take is said in its column, and stops no other."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from normtrace.editions.folders import shipped_ids
from normtrace.editions.loader import load_rulebook
from normtrace.editions.model import Declaration, Rulebook
from normtrace.errors import NormtraceError, refusal
from normtrace.evaluation.case_files import Layer, Question
from normtrace.evaluation.derivation import Derivation, derive
from normtrace.evaluation.evaluator import Evaluator
from normtrace.evaluation.inputs import Inputs, Typed, read_inputs, read_targets, resolve
from normtrace.evaluation.steps import Step
from normtrace.evaluation.terms import Gap
from normtrace.language.documents import Scalar
from normtrace.language.spelling import folded
from normtrace.wording import message

Named = tuple[str, Rulebook]
"""An edition, with the id or folder by which the user named it."""


@dataclass(frozen=True, eq=False)
class Column:
    """`label` is unique in a comparison. `apart` are the inputs that were given for this edition alone."""

    label: str
    derivation: Derivation
    layers: tuple[Layer, ...]
    apart: frozenset[str]
    foreign: frozenset[str]
    refused: NormtraceError | None = None

    @property
    def rulebook(self) -> Rulebook:
        return self.derivation.rulebook

    def with_input(self, typed: Typed) -> "Column":
        case, layers = self.derivation, (*self.layers, (typed,))
        derivation, refused = _answer(case.rulebook, list(case.results), layers, case.title, case.project)
        apart = self.apart - {declaration_of(case.rulebook, typed.name).name}
        return Column(self.label, derivation, layers, apart, self.foreign, refused)


def labels_of(editions: Sequence[Named]) -> list[str]:
    """An edition goes by its id, and by its folder where another has the same id."""
    ids, seen, labels = Counter(rulebook.header.id for _, rulebook in editions), Counter[str](), []
    for named, rulebook in editions:
        label = rulebook.header.id if ids[rulebook.header.id] == 1 else Path(named).as_posix()
        seen[label] += 1
        labels.append(label if seen[label] == 1 else f"{label}#{seen[label]}")
    return labels


def declaration_of(rulebook: Rulebook, typed_name: str) -> Declaration:
    return resolve(rulebook, re.sub(r"\[\d+\]", "", typed_name))


def columns_of(question: Question, editions: Sequence[Named]) -> list[Column]:
    """Input that no edition can take is refused."""
    labels = labels_of(editions)
    spellings = [
        {_spelling(word) for word in (label, named, rulebook.header.id)}
        for label, (named, rulebook) in zip(labels, editions, strict=True)
    ]
    known = set(shipped_ids()).union(*spellings)
    for edition, _ in question.given:
        # A case file may serve other comparisons too; what is typed for this one must be meant for it.
        if isinstance(edition, str) and _spelling(edition) not in known:
            hint = message("compare.compared_are", names=labels)
            raise refusal("unknown_edition", message("errors.unknown_edition", name=edition), hint=hint)
    rulebooks = [rulebook for _, rulebook in editions]

    def answered(lenders: list[Rulebook]) -> list[Column]:
        columns = [
            _column(label, _addressed(question, own, known, rulebook), rulebook, lenders)
            for label, own, rulebook in zip(labels, spellings, rulebooks, strict=True)
        ]
        refuse_if_none_answers(columns)
        return columns

    try:
        columns = answered(rulebooks)
    except NormtraceError as error:
        if question.edition is None or all(problem.code != "unknown_name" for problem in error.problems):
            raise
        # A case file may use names of the edition that it was written for, though that one is not compared.
        columns = answered([*rulebooks, load_rulebook(question.edition_folder())])
    if not any(step.is_known for column in columns for step in column.derivation.results.values()):
        for column in columns:
            column.derivation.refuse_misspellings()
    return columns


def refuse_if_none_answers(columns: Sequence[Column]) -> None:
    refusals = [column.refused for column in columns if column.refused]
    if len(refusals) == len(columns):
        raise refusals[0]


def _spelling(edition: Scalar | str) -> str:
    return Path((edition.text if isinstance(edition, Scalar) else edition).replace("\\", "/")).as_posix().lower()


def _addressed(question: Question, own: set[str], known: set[str], rulebook: Rulebook) -> Question:
    """The question with this column's own inputs under its id, and without those of the other columns."""
    given = (
        (rulebook.header.id if edition and _spelling(edition) in own else edition, layer)
        for edition, layer in question.given
        if edition is None or _spelling(edition) not in known - own
    )
    return replace(question, given=tuple(given))


def _column(label: str, question: Question, own: Rulebook, lenders: list[Rulebook]) -> Column:
    foreign = {
        name: replace(declared, is_input=False, default=None)
        for other in reversed(lenders)
        for name, declared in other.names.items()
        if folded(name) not in own.folded_names
    }
    # The others' names are read like its own, but no rule gives or uses them.
    rulebook = replace(own, names={**own.names, **foreign})
    find, layers = read_targets(rulebook, question.find), tuple(question.layers_for(rulebook))
    for_all: dict[str, bool] = {}
    for edition, layer in question.given:
        if edition == own.header.id:
            read_inputs(own, [typed for typed in layer if "[" not in typed.name])
        if edition in (None, own.header.id):
            for_all |= {rulebook.folded_names.get(folded(typed.name), ""): edition is None for typed in layer}
    derivation, refused = _answer(rulebook, find, layers, question.title, question.project)
    apart = frozenset(name for name, common in for_all.items() if not common)
    return Column(label, derivation, layers, apart, frozenset(foreign), refused)


def _answer(
    rulebook: Rulebook, find: list[str], layers: tuple[Layer, ...], title: str, project: dict[str, str]
) -> tuple[Derivation, NormtraceError | None]:
    try:
        return derive(rulebook, find, read_inputs(rulebook, *layers), title, project), None
    except NormtraceError as error:
        gap = Gap("not_covered", error.problems[0].message, None)
        results = {name: Step(rulebook.names[name], gap, "missing") for name in find}
        return Derivation(Evaluator(rulebook, {}), Inputs(), results, title, project), error
