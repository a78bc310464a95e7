"""Ask an edition's rules which combinations there are, and with what factors."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import product

from normtrace.analysis.combinations.loads import TEMPORARY, Loads
from normtrace.editions.model import Citation, Known, Rulebook
from normtrace.errors import refusal
from normtrace.evaluation.derivation import Derivation, derive
from normtrace.evaluation.inputs import Inputs, resolve
from normtrace.evaluation.steps import Step
from normtrace.evaluation.terms import Gap, Open
from normtrace.wording import message

TYPE, KIND, RANK = "combination.type", "combination.load_kind", "combination.rank"
ALLOWED, PSI = "combination.allowed", "combination.psi"
COUNTS = tuple(f"combination.{kind}_count" for kind in TEMPORARY)
Counts = tuple[int, ...]


@dataclass(frozen=True, slots=True)
class Makeup:
    """A combination that the edition allows: its type, and how many loads of each `TEMPORARY` kind are in it.

    `psi` has the working of each kind's factors by rank. A kind that acts only within loads of another has rank 1.
    """

    type: str
    counts: Counts
    allowed: Derivation
    psi: Mapping[str, tuple[Derivation, ...]]

    @property
    def derivations(self) -> list[Derivation]:
        return list(dict.fromkeys([self.allowed, *(ranked for ranks in self.psi.values() for ranked in ranks)]))

    @property
    def citations(self) -> tuple[Citation, ...]:
        """A clause is not cited as a whole beside one of its own items."""
        steps = (step for derivation in self.derivations for step in derivation.steps)
        cited = dict.fromkeys(citation for step in steps for citation in step.citations)
        itemised = {replace(citation, label=None) for citation in cited if citation.label}
        return tuple(citation for citation in cited if citation not in itemised)

    def factor(self, kind: str, rank: int = 1) -> Fraction:
        value = self.psi[kind][rank - 1].results[PSI].value
        assert isinstance(value, Fraction)
        return value


class Uncovered(Exception):
    """The edition gives no answer for a combination; `why` is its gap, or what it asks for."""

    def __init__(self, why: Gap | Open) -> None:
        self.why = why


class Rules:
    """Works out a rule once for all the combinations that differ only in what it did not read."""

    def __init__(self, rulebook: Rulebook, inputs: Inputs) -> None:
        for name in (TYPE, KIND, RANK, *COUNTS, ALLOWED, PSI):
            resolve(rulebook, name)
            if name in inputs.values:
                raise refusal("usage", message("combine.not_by_hand", name=name))
        self.rulebook, self.inputs = rulebook, inputs
        self._known: dict[str, dict[tuple[str, ...], dict[tuple[Known | int, ...], Derivation]]] = {}

    @property
    def derivations(self) -> list[Derivation]:
        return [found for rule in self._known.values() for answers in rule.values() for found in answers.values()]

    def ask(self, name: str, about: Mapping[str, str | int]) -> Derivation:
        """A derivation that has a value, or else `Uncovered`."""
        found = self._derivation(name, about)
        _require_value(found.results[name])
        return found

    def _derivation(self, name: str, about: Mapping[str, str | int]) -> Derivation:
        known = self._known.setdefault(name, {})
        for read, answers in known.items():
            if found := answers.get(tuple(about[key] for key in read)):
                return found
        values = {key: Fraction(value) if isinstance(value, int) else value for key, value in about.items()}
        found = derive(self.rulebook, [name], Inputs(self.inputs.values | values, self.inputs.typed | dict(about)))
        read = tuple(key for key in about if key not in found.unused)
        known.setdefault(read, {})[tuple(about[key] for key in read)] = found
        return found


def _require_value(step: Step) -> None:
    if isinstance(step.value, Gap | Open):
        raise Uncovered(step.value)
    if isinstance(step.value, Fraction) and step.value < 0:
        raise Uncovered(Gap("arithmetic", message("combine.negative_psi"), step.citations[0]))


def most_loads(loads: Loads) -> Counts:
    """No combination has more loads of each kind than this."""
    leading = [[case for case in loads if case.kind == kind and not case.hosts] for kind in TEMPORARY]
    return tuple(
        min(len({case.mark or case for case in cases}), len({case.groups[:1] or case for case in cases}))
        for cases in leading
    )


def kinds_within(loads: Loads) -> dict[str, tuple[str, ...]]:
    """For a load of each kind, the kinds that its cases may be of."""
    within = {}
    for order, kind in enumerate(TEMPORARY):
        marks = {case.mark for case in loads if case.kind == kind and case.mark and not case.hosts}
        members = {
            case.name
            for case in loads
            if not case.hosts and (case.kind == kind or (case.mark in marks and case.kind in TEMPORARY[:order]))
        }
        while joining := {case.name for case in loads if members.intersection(case.hosts)} - members:
            members |= joining
        within[kind] = tuple(dict.fromkeys(case.kind for case in loads if case.name in members))
    return within


def tabulate(rules: Rules, loads: Loads, combination: str) -> list[Makeup]:
    """Every make-up that these loads may come to. All types but the special one compete as `basic`."""
    types = [choice.key for choice in rules.rulebook.names[TYPE].choices]
    types = [name for name in types if (name == "special") == (combination == "special")]
    within, permanent = kinds_within(loads), any(case.kind == "permanent" for case in loads)
    makeups = []
    for name, counts in product(types, product(*(range(most + 1) for most in most_loads(loads)))):
        about: dict[str, str | int] = {TYPE: name, **dict(zip(COUNTS, counts, strict=True))}
        allowed = rules.ask(ALLOWED, about)
        if allowed.results[ALLOWED].value:
            own = {kind: count for kind, count in zip(TEMPORARY, counts, strict=True) if count}
            joined = {part: 1 for kind in own for part in within[kind]}
            psi = {
                kind: tuple(rules.ask(PSI, about | {KIND: kind, RANK: rank + 1}) for rank in range(count))
                for kind, count in (({"permanent": 1} if permanent else {}) | own | joined | own).items()
            }
            makeups.append(Makeup(name, counts, allowed, psi))
    return makeups
