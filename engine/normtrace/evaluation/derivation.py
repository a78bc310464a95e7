"""A calculation's results with the steps, assumptions and warnings behind them."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property

from normtrace.editions.model import Caution, Citation, Rulebook
from normtrace.errors import refusal
from normtrace.evaluation.evaluator import Evaluator
from normtrace.evaluation.inputs import Inputs
from normtrace.evaluation.steps import Step, in_order
from normtrace.evaluation.terms import Need, Open
from normtrace.language.spelling import nearest
from normtrace.wording import Sayable, message

_MISSPELT = 0.8


@dataclass(frozen=True, slots=True)
class Notice:
    """A warning, with the step that raised it and the results that rest on that step."""

    code: str
    words: Sayable
    step: Step | None = None
    results: tuple[str, ...] = ()

    @property
    def citation(self) -> Citation | None:
        return self.step.citations[0] if self.step and self.step.citations else None


@dataclass(frozen=True, eq=False)
class Derivation:
    """`project` holds the free fields of a report's title block."""

    evaluator: Evaluator
    inputs: Inputs
    results: dict[str, Step]
    title: str = ""
    project: dict[str, str] = field(default_factory=dict)

    @property
    def rulebook(self) -> Rulebook:
        return self.evaluator.rulebook

    @property
    def is_complete(self) -> bool:
        return all(step.is_known for step in self.results.values())

    @cached_property
    def _reached(self) -> list[Step]:
        return in_order(self.results.values())

    @cached_property
    def _cautions(self) -> tuple[list[tuple[Step, Caution]], list[Step]]:
        """The rules' own warnings that hold or may hold, and the inputs that were read to tell."""
        raised, read = [], []
        for step in self._reached:
            for caution in step.rule.cautions if step.rule else ():
                frame = self.evaluator.frame(step)
                truth = frame.value(caution.when.expression) if caution.when else True
                read += frame.uses
                if truth is True or (isinstance(truth, Open) and step.is_known):
                    raised.append((step, caution))
        return raised, [step for step in in_order(read) if step.origin in ("given", "default")]

    @cached_property
    def steps(self) -> list[Step]:
        """Every given, assumed and worked value that the results rest on, each after those that it uses."""
        steps = dict.fromkeys(self._reached + self._cautions[1])
        return [step for step in steps if step.origin not in ("missing", "argument")]

    @property
    def assumptions(self) -> list[Step]:
        return [step for step in self.steps if step.origin == "default"]

    @cached_property
    def unused(self) -> list[str]:
        """Given names that no rule looked at."""
        _ = self.steps
        return [name for name in self.inputs.values if name not in self.evaluator.consulted]

    @property
    def needs(self) -> list[Need]:
        values = [step.value for step in self.results.values()]
        return list(dict.fromkeys(need for value in values if isinstance(value, Open) for need in value.missing))

    @cached_property
    def _grounds(self) -> dict[str, set[Step]]:
        alone = len(self.results) == 1
        return {name: set(self._reached if alone else in_order([step])) for name, step in self.results.items()}

    def is_second_hand(self, result: str) -> bool:
        """Whether a result rests on a restored value, or on an edition that is restored as a whole."""
        return any(notice.code == "restored" and result in notice.results for notice in self.notices)

    def resting_on(self, step: Step) -> tuple[str, ...]:
        return tuple(name for name, grounds in self._grounds.items() if step in grounds)

    @cached_property
    def notices(self) -> list[Notice]:
        found = [*self._restored(), *(self._notice(c.code, c.text, step) for step, c in self._cautions[0])]
        for name, stands_in in self.evaluator.doubted.items():
            words = message("calc.given_stands_in" if stands_in else "calc.given_set_aside", name=name)
            found.append(Notice("given_elsewhere", words))
        for name, value, close in self._unlisted(0.6):
            words = message("calc.unlisted_near" if close else "calc.unlisted", name=name, value=value, names=close)
            found.append(Notice("unlisted", words))
        merged: dict[tuple[str, Sayable], Notice] = {}
        for notice in found:
            first = merged.setdefault((notice.code, notice.words), notice)
            results = tuple(dict.fromkeys(first.results + notice.results))
            merged[notice.code, notice.words] = Notice(first.code, first.words, first.step, results)
        return list(merged.values())

    def _notice(self, code: str, words: Sayable, step: Step) -> Notice:
        return Notice(code, words, step, self.resting_on(step))

    def _restored(self) -> Iterator[Notice]:
        """An edition that is second-hand as a whole says so once, in place of each of its rules."""
        whole = {header.id: header.restored for header in self.rulebook.chain if header.restored}
        yield from (Notice("restored", words, None, tuple(self.results)) for words in whole.values())
        for step in self._reached:
            for marks in step.marks:
                if marks.restored and step.citations[0].edition not in whole:
                    words = message("calc.restored", title=step.declared.title, source=marks.restored)
                    yield self._notice("restored", words, step)

    def _unlisted(self, closeness: float) -> Iterator[tuple[str, str, list[str]]]:
        """Text that was looked up and that none of the edition's tables lists, with the nearest that they do."""
        for name, value in self.inputs.values.items():
            if self.rulebook.names[name].kind == "text" and isinstance(value, str) and name in self.evaluator.consulted:
                axes = self.rulebook.axes_over(name)
                if axes and all(axis.index_of(value) is None for axis in axes):
                    listed = (str(option) for axis in axes for options in axis.options for option in options)
                    yield name, value, nearest(value, listed, closeness)

    def refuse_misspellings(self) -> None:
        """A near miss of a listed word is bad input when nothing else gave an answer."""
        for name, value, close in self._unlisted(_MISSPELT) if not self.is_complete else ():
            if close:
                hint = message("calc.unlisted_hint", names=close)
                raise refusal("unknown_choice", message("errors.unlisted", name=name, value=value), hint=hint)


def derive(
    rulebook: Rulebook, find: Iterable[str], inputs: Inputs, title: str = "", project: dict[str, str] | None = None
) -> Derivation:
    evaluator = Evaluator(rulebook, inputs.values)
    return Derivation(evaluator, inputs, {name: evaluator.find(name) for name in find}, title, project or {})
