"""Lay out the questionnaires of a case as the fields of a form."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Literal

from normtrace.analysis.questionnaire import Questionnaire, Slot, listed_words, slot_named
from normtrace.editions.model import Declaration
from normtrace.editions.values import read_value
from normtrace.errors import NormtraceError, Problem
from normtrace.evaluation.case_files import Question
from normtrace.evaluation.inputs import Typed, flattened
from normtrace.language.documents import Scalar
from normtrace.language.numbers import figure, localised
from normtrace.language.printer import written
from normtrace.rendering.formulas.notation import Style
from normtrace.wording import catalogue

Section = Literal["inputs", "assumptions", "unused"]
_SHORT_CHOICE = 18


@dataclass(frozen=True, slots=True)
class Answer:
    """The control of a field: for every edition, or for the one whose id is `scope`."""

    value: str
    blank: str
    fault: str = ""
    scope: str = ""
    caption: str = ""
    is_needed: bool = False


@dataclass(frozen=True, slots=True)
class Field:
    """A name that no edition knows has no `declared`. A list has `records` in place of a control."""

    name: str
    declared: Declaration | None
    section: Section
    answers: tuple[Answer, ...]
    unit: str = ""
    hint: str = ""
    options: dict[str, str] = field(default_factory=dict)
    listed: tuple[str, ...] = ()
    records: tuple[tuple["Field", ...], ...] = ()

    @property
    def topic(self) -> str:
        return self.name.partition(".")[0]

    @property
    def is_wide(self) -> bool:
        """Long choices and words take a line of their own."""
        is_words = self.declared is not None and self.declared.kind == "text" and not self.listed
        return is_words or any(len(title) > _SHORT_CHOICE for title in self.options.values())


def topic_title(topic: str, style: Style) -> str:
    return style.words(f"topics.{topic}") if topic in catalogue("topics") else topic


def topic_rank(name: str) -> tuple[int, str]:
    topics, topic = list(catalogue("topics")), name.partition(".")[0]
    return topics.index(topic) if topic in topics else len(topics), topic


class Form:
    """`added` names are shown though nothing asks for them, and `edition:name` with a control for that edition.

    `assumed` names stay among the assumptions when they are changed.
    """

    def __init__(
        self,
        question: Question,
        asked: Sequence[Questionnaire],
        style: Style,
        added: Collection[str] = (),
        assumed: Collection[str] = (),
    ) -> None:
        self._asked, self._style, self._assumed, self._held = asked, style, assumed, added
        self._added = [name.rpartition(":")[2] for name in added]
        self._rulebooks = [each.rulebook for each in asked]
        served = set(map(_scope, asked))
        self._typed: dict[str, dict[str, str]] = {"": {}}
        self._lengths: dict[str, int] = {}
        for edition, layer in question.given:
            scope = (edition.text if isinstance(edition, Scalar) else edition or "").lower()
            if not scope or scope in served:
                self._typed.setdefault(scope, {}).update(self._texts(layer))
        given = [name for texts in self._typed.values() for name in texts]
        names = dict.fromkeys([*(name for each in asked for name in each.slots), *given, *self._added])
        order = {name: n for rulebook in reversed(self._rulebooks) for n, name in enumerate(rulebook.names)}
        self._slots = {name: self._slot(name) for name in names}
        self._names = sorted(names, key=lambda name: (topic_rank(name), order.get(self._declared_as(name), len(order))))

    def fields(self) -> list[Field]:
        in_records = tuple(f"{name}[" for name in self._lengths)
        return [self._field(name) for name in self._names if not name.startswith(in_records)]

    def _texts(self, layer: Iterable[Typed]) -> Iterator[tuple[str, str]]:
        for typed in layer:
            yield typed.name, "" if isinstance(typed.value, list) else typed.value
            if isinstance(typed.value, list):
                self._lengths[typed.name] = len(typed.value)
                for n, record in enumerate(typed.value, 1):
                    yield from self._texts(flattened(record, f"{typed.name}[{n}]."))

    def _declared_as(self, name: str) -> str:
        slot = self._slots[name]
        return slot.declared.name if slot else name

    def _slot(self, name: str) -> Slot | None:
        """The slot of the edition that wants it most."""
        slots = [each.slots.get(name) or slot_named(each.rulebook, name) for each in self._asked]
        return max(filter(None, slots), key=lambda slot: (bool(slot.need), slot.is_used), default=None)

    def _field(self, name: str) -> Field:
        slot = self._slots[name]
        answers = self._answers(name, slot.declared if slot else None)
        if slot is None:
            return Field(name, None, "inputs", answers)
        declared, is_given = slot.declared, any(name in texts for texts in self._typed.values())
        if name in self._added or any(answer.fault for answer in answers):
            section: Section = "assumptions" if name in self._assumed else "inputs"
        elif not slot.is_used:
            section = "unused"
        elif name in self._assumed or not (is_given or slot.need or self._is_prominent(declared)):
            section = "assumptions"
        else:
            section = "inputs"
        listed = {word for rulebook in self._rulebooks for word in listed_words(rulebook, name)}
        return Field(
            name,
            declared,
            section,
            answers,
            unit=self._style.say(declared.unit) if declared.unit.name and _are_bare(answers) else "",
            hint=self._hint(slot, is_given=is_given),
            options=self._options(declared),
            listed=tuple(sorted(listed)) if declared.kind == "text" else (),
            records=tuple(
                tuple(self._field(part) for part in self._names if part.startswith(f"{name}[{n + 1}]."))
                for n in range(self._lengths.get(name, 0))
            ),
        )

    @staticmethod
    def _is_prominent(declared: Declaration) -> bool:
        """A default, or a number that is mostly left out, waits among the assumptions."""
        is_spare = not declared.is_input or (declared.optional and declared.kind not in ("text", "list"))
        return declared.default is None and not is_spare

    def _hint(self, slot: Slot, *, is_given: bool) -> str:
        style, own = self._style, self._rulebooks[0]
        if slot.need and (reason := style.say(slot.need)):
            return reason
        if slot.declared.on_map and len(self._rulebooks) == 1:
            mapped = next(header for header in own.chain if header.id == own.map_of(slot.name))
            return style.words("page.by_map", document=mapped.document)
        return style.words("page.by_hand") if is_given and slot.name in own.rules else ""

    def _options(self, declared: Declaration) -> dict[str, str]:
        if declared.kind == "truth":
            return {"yes": self._style.words("calc.true"), "no": self._style.words("calc.false")}
        versions = (rulebook.names.get(declared.name, declared) for rulebook in self._rulebooks)
        return {choice.key: self._style.say(choice.title) for each in versions for choice in each.choices}

    def _answers(self, name: str, declared: Declaration | None) -> tuple[Answer, ...]:
        """A value that one edition lacks is given to it alone, or it would set the others' rules aside."""
        needs = {each: slot.need for each in self._asked if (slot := each.slots.get(name)) and slot.need}
        is_common = name in self._typed[""] or "[" in name
        lacking = [each for each, need in needs.items() if need.cause != "input" and not is_common]
        apart = [each for each in self._asked if each in lacking or self._is_apart(name, _scope(each))]
        if len(self._asked) == 1:
            scope = _scope(apart[0]) if apart else ""
            value, blank = self._value(name, declared, scope), "" if needs else self._blank(declared)
            blank = self._style.words("page.as_for_all") if scope and name in self._typed[""] else blank
            return (Answer(value, blank, self._fault(name, self._asked), scope, is_needed=bool(needs)),)
        answers = []
        if is_common or not apart or (declared and declared.is_input):
            value, fault = self._value(name, declared, ""), self._fault(name, self._asked)
            answers.append(Answer(value, self._blank(declared), fault, is_needed=len(needs) > len(lacking)))
        blank = self._style.words("page.as_for_all") if answers else ""
        for scope, each in {_scope(a): a for a in (self._asked if declared and declared.on_map else apart)}.items():
            value, caption = self._value(name, declared, scope), self._style.say(each.rulebook.header.document)
            fault = self._fault(name, [each]) if value else ""
            answers.append(Answer(value, blank, fault, scope, caption, is_needed=each in lacking))
        return tuple(answers)

    def _is_apart(self, name: str, scope: str) -> bool:
        return name in self._typed.get(scope, ()) or f"{scope}:{name}" in self._held

    def _fault(self, name: str, asked: Sequence[Questionnaire]) -> str:
        """What only some of the compared editions refuse is said in their columns."""
        faults = [each.faults[name] for each in asked if name in each.faults]
        telling = [fault for fault in faults if fault.code != "unknown_name"] or faults
        return _fault_text(telling[0], name, self._style) if len(faults) == len(asked) else ""

    def _value(self, name: str, declared: Declaration | None, scope: str) -> str:
        """A choice is shown by its key, however it was spelt."""
        typed = self._typed.get(scope, {}).get(name, "")
        try:
            return written(read_value(declared, typed)) if declared and declared.kind in ("choice", "truth") else typed
        except NormtraceError:
            return typed

    def _blank(self, declared: Declaration | None) -> str:
        """What an empty control stands for."""
        style = self._style
        if declared is None:
            return ""
        if not declared.is_input:
            return style.words("page.by_rule")
        if isinstance(declared.default, Fraction):
            return localised(figure(declared.default / declared.unit.scale), style.language)
        if declared.default is not None:
            key = written(declared.default)
            return style.words("page.by_default", value=self._options(declared).get(key, key))
        return style.words("page.optional") if declared.optional else ""


def _scope(asked: Questionnaire) -> str:
    return asked.rulebook.header.id.lower()


def _are_bare(answers: Iterable[Answer]) -> bool:
    """A value that is typed with its own unit, or as a grade, is not in the field's."""
    return all(re.fullmatch(r"[-−+\d.,\seE]*", answer.value) for answer in answers)


def _fault_text(problem: Problem, name: str, style: Style) -> str:
    """Beside its field, a message need not open with the field's name."""
    words = style.say(problem.message).removeprefix(f"{name}: ")
    return ". ".join([words[:1].upper() + words[1:], *([style.say(problem.hint)] if problem.hint else [])])
