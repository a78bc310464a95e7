"""What a derivation says besides its numbers, in a form that holds for every row that went the same way."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from normtrace.editions.model import Citation
from normtrace.errors import NormtraceError
from normtrace.evaluation.derivation import Derivation
from normtrace.evaluation.terms import Gap, Need, Open
from normtrace.wording import Language, Message, Sayable, message


@dataclass(frozen=True, slots=True)
class Caveat:
    """A warning."""

    code: str
    words: Sayable
    citation: Citation | None = None

    def say(self, language: Language) -> str:
        return self.words.say(language) + (f" ({self.citation.say(language)})" if self.citation else "")


@dataclass(frozen=True, slots=True)
class Lack:
    """Why a result has no value: a gap in the norm, or else the inputs that it needs, and the rule that does."""

    name: str
    gap: Gap | None
    needs: tuple[Need, ...] = ()
    citation: Citation | None = None

    @property
    def status(self) -> str:
        return "not_covered" if self.gap else "needs_input"

    def say(self, language: Language) -> str:
        if self.gap:
            return self.gap.say(language)
        names = message("batch.needs", names=[need.name for need in self.needs]).say(language)
        where = f"{self.citation.say(language)}: " if self.citation else ""
        return ". ".join([where + names, *(need.say(language) for need in self.needs if need.cause != "input")])


@dataclass(frozen=True, slots=True)
class Verdict:
    """A `refused` row has a cell that cannot be used. `read` are the given names that some rule looked at."""

    lacks: tuple[Lack, ...] = ()
    caveats: tuple[Caveat, ...] = ()
    assumed: tuple[str, ...] = ()
    read: frozenset[str] = frozenset()
    refused: bool = False

    @property
    def is_complete(self) -> bool:
        return not self.lacks and not self.refused


REFUSED = Verdict(refused=True)


def lacks_of(derivation: Derivation) -> list[Lack]:
    lacks = []
    for name, step in derivation.results.items():
        if isinstance(step.value, Gap):
            lacks.append(Lack(name, step.value))
        elif isinstance(step.value, Open):
            first = step.value.missing[0].declared_as
            asking = (s for s in derivation.steps if any(used.declared.name == first for used in s.uses))
            lacks.append(Lack(name, None, step.value.missing, next(iter(next(asking, step).citations), None)))
    return lacks


def reasons_text(lacks: Iterable[Lack], language: Language) -> str:
    """Several results often lack a value for one reason, which is said once."""
    return " | ".join(dict.fromkeys(lack.say(language) for lack in lacks))


def refusal_text(error: NormtraceError, language: Language) -> str:
    said = ([words.say(language) for words in (problem.message, problem.hint) if words] for problem in error.problems)
    return " | ".join(". ".join(sentences) for sentences in said)


def verdict_of(derivation: Derivation) -> Verdict:
    return Verdict(
        tuple(replace(lack, gap=lack.gap and _without_numbers(lack.gap)) for lack in lacks_of(derivation)),
        tuple(Caveat(notice.code, notice.words, notice.citation) for notice in derivation.notices),
        tuple(dict.fromkeys(step.declared.name for step in derivation.assumptions)),
        frozenset(derivation.inputs.values).difference(derivation.unused),
    )


def _without_numbers(gap: Gap) -> Gap:
    if not isinstance(gap.reason, Message):
        return gap
    values = tuple((key, "" if key == "inputs" else value) for key, value in gap.reason.values)
    return replace(gap, reason=replace(gap.reason, values=values))
