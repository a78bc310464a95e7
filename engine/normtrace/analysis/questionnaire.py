"""Which inputs a case is to be asked for, and which of its answers are wrong, while it is being filled in."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

from normtrace.analysis.dependencies import tested_in
from normtrace.editions.model import Declaration, Rulebook
from normtrace.errors import NormtraceError, Problem, Problems
from normtrace.evaluation.case_files import Question
from normtrace.evaluation.derivation import Derivation, derive
from normtrace.evaluation.inputs import Typed, flattened, read_inputs, read_targets
from normtrace.evaluation.steps import in_order, record_name
from normtrace.evaluation.terms import Need, Open
from normtrace.wording import Message


@dataclass(frozen=True, slots=True)
class Slot:
    """A place for one answer. `is_used` says that the results turn on it, on the branches taken so far."""

    declared: Declaration
    record: int | None = None
    is_used: bool = True
    need: Need | None = None

    @property
    def name(self) -> str:
        return record_name(self.declared, self.record)


@dataclass(frozen=True, eq=False)
class Questionnaire:
    """`derivation` is worked without the answers that are `faults`, so it says what to ask, not what results."""

    derivation: Derivation
    slots: dict[str, Slot]
    faults: dict[str, Problem]

    @property
    def rulebook(self) -> Rulebook:
        return self.derivation.rulebook


def questionnaire(question: Question, rulebook: Rulebook) -> Questionnaire:
    faults: dict[str, Problem] = {}
    layers = [list(_sound(rulebook, layer, faults)) for layer in question.layers_for(rulebook)]
    find: list[str] = []
    for typed in question.find:
        with suppress(NormtraceError):
            find += read_targets(rulebook, [typed])
    derivation = derive(rulebook, find, read_inputs(rulebook, *layers))
    try:
        derivation.refuse_misspellings()
    except NormtraceError as error:
        faults |= {str(dict(p.message.values)["name"]): p for p in error.problems if isinstance(p.message, Message)}
    slots = {slot.name: slot for slot in _slots(derivation)}
    return Questionnaire(derivation, slots, faults)


def slot_named(rulebook: Rulebook, name: str) -> Slot | None:
    """`layers[2].load` is a field of the second record."""
    indexed = re.fullmatch(r"(.+)\[([0-9]{1,6})\](\..+)", name)
    declared = rulebook.names.get(indexed[1] + indexed[3] if indexed else name)
    if declared is None or bool(indexed) != bool(declared.record_of):
        return None
    return Slot(declared, int(indexed[2]) - 1 if indexed else None, is_used=False)


def listed_words(rulebook: Rulebook, name: str) -> list[str]:
    """The rows that the edition's tables have for a text, such as towns."""
    return sorted({str(word) for axis in rulebook.axes_over(name) for words in axis.options for word in words})


def _sound(rulebook: Rulebook, layer: Iterable[Typed], faults: dict[str, Problem]) -> Iterator[Typed]:
    """A wrong field costs its record nothing else."""

    def is_sound(typed: Typed, name: str) -> bool:
        problems = Problems()
        with problems.gather():
            read_inputs(rulebook, [typed])
        faults.update((name, problem) for problem in problems[:1])
        return not problems

    for typed in layer:
        if "[" in typed.name:
            yield typed
        elif isinstance(typed.value, list) and is_sound(replace(typed, value=[]), typed.name):
            records = [
                {
                    part.name: part.value
                    for part in flattened(record)
                    if is_sound(replace(typed, value=[{part.name: part.value}]), f"{typed.name}[{n}].{part.name}")
                }
                for n, record in enumerate(typed.value, 1)
            ]
            yield replace(typed, value=records)
        elif is_sound(typed, typed.name):
            yield typed


def _slots(derivation: Derivation) -> Iterator[Slot]:
    """A later slot of a name takes the place of an earlier one."""
    names, values, unused = derivation.rulebook.names, derivation.inputs.values, derivation.unused
    for name, value in values.items():
        yield Slot(names[name], is_used=name not in unused)
        for index, record in enumerate(value) if isinstance(value, tuple) else ():
            captions = [d.name for d in names.values() if d.record_of == name and d.kind == "text" and d.is_input]
            yield from (Slot(names[field], index) for field in (*captions, *record))
    for step in (*in_order(derivation.results.values()), *derivation.assumptions):
        if step.origin == "default" or (step.origin == "missing" and isinstance(step.value, Open)):
            yield Slot(step.declared, step.record)
        for name in tested_in(step.rule) if step.rule else ():
            if names[name].optional or not names[name].is_input:
                yield Slot(names[name], step.record if names[name].record_of else None)
    for need in derivation.needs:
        if slot := slot_named(derivation.rulebook, need.name):
            yield replace(slot, is_used=True, need=need)
