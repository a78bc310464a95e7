"""The largest and smallest combination of each force in each section."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from normtrace.analysis.combinations.forces import Forces
from normtrace.analysis.combinations.headings import Force
from normtrace.analysis.combinations.loads import LoadCase, Loads, lone_labels
from normtrace.analysis.combinations.makeups import Makeup, Rules, Uncovered, tabulate
from normtrace.analysis.combinations.routes import lay_out
from normtrace.analysis.combinations.search import Floats, Integers, Search
from normtrace.editions.model import Citation, Rulebook
from normtrace.errors import refusal
from normtrace.evaluation.derivation import Notice
from normtrace.evaluation.inputs import Inputs
from normtrace.evaluation.steps import Step
from normtrace.evaluation.terms import Gap, Open
from normtrace.wording import message

EXTREMES = ("max", "min")
_CELLS = 1 << 20  # Of factors, in one part.
_DIGITS = 13
_SMALLEST = 1e-100


@dataclass(frozen=True, slots=True)
class Part:
    """The rows of some sections. They run by section, combination, force and extreme; `first` counts from 0.

    `gamma[case, row]` is the load factor with its sign, `values[force, row]` the combined forces.
    """

    first: int
    gamma: Floats
    psi: Floats
    values: Floats
    makeups: Integers

    @property
    def factors(self) -> Floats:
        return np.round(self.gamma * self.psi, _DIGITS - 1)


@dataclass(frozen=True, slots=True)
class Term:
    """An acting case: `factor` is `gamma` times `psi`, and `effect` the table's own number."""

    case: LoadCase
    gamma: float
    psi: float
    factor: float
    effect: float


@dataclass(frozen=True, slots=True)
class Row:
    """`number` counts from 1."""

    number: int
    element: str
    section: str
    combination: str
    force: Force
    extreme: str
    value: float
    accompanying: dict[Force, float]
    terms: tuple[Term, ...]
    makeup: Makeup
    citations: tuple[Citation, ...]


@dataclass(frozen=True, eq=False)
class Envelope:
    """Rows are worked out as they are asked for. `uncovered` has the combinations that the edition cannot give."""

    rules: Rules
    loads: Loads
    table: Forces
    searches: dict[str, tuple[Search, list[Makeup]]]
    uncovered: dict[str, Gap | Open]

    @cached_property
    def makeups(self) -> list[Makeup]:
        return [makeup for _, makeups in self.searches.values() for makeup in makeups]

    @cached_property
    def citations(self) -> list[tuple[Citation, ...]]:
        return [makeup.citations for makeup in self.makeups]

    @cached_property
    def labels(self) -> list[tuple[str, int, str]]:
        """The combination, the force's index and the extreme of each row of a section."""
        forces = range(len(self.table.forces))
        return [(name, force, extreme) for name in self.searches for force in forces for extreme in EXTREMES]

    @property
    def row_count(self) -> int:
        return self.table.sections.height * len(self.labels)

    @property
    def assumptions(self) -> list[Step]:
        return list({step.name: step for found in self.rules.derivations for step in found.assumptions}.values())

    @property
    def notices(self) -> list[Notice]:
        derivations = self.rules.derivations
        found = {(notice.code, notice.words): notice for derivation in derivations for notice in derivation.notices}
        unused = [name for name in self.rules.inputs.values if all(name in other.unused for other in derivations)]
        return [
            *found.values(),
            *(Notice("unused", message("combine.unused", name=name)) for name in unused),
            *(Notice("lone_label", words) for words in lone_labels(self.loads)),
            *(Notice("skipped", words) for words in self.table.remarks),
        ]

    def parts(self, start: int = 0, stop: int | None = None) -> Iterator[Part]:
        """The rows of the sections from `start` up to `stop`."""
        if self.labels:
            stop = self.table.sections.height if stop is None else min(stop, self.table.sections.height)
            size = max(1, _CELLS // (len(self.loads) * len(self.labels)))
            for first in range(start, stop, size):
                yield self._part(first, self.table.values[:, first : min(first + size, stop)])

    def rows(self, start: int = 0, stop: int | None = None) -> Iterator[Row]:
        for part in self.parts(start, stop):
            arrays = (part.gamma, part.psi, part.factors, part.values, part.makeups)
            for index, found in enumerate(zip(*(array.T.tolist() for array in arrays), strict=True), part.first):
                yield self._row(index, *found)

    def row(self, number: int) -> Row:
        if not 0 < number <= self.row_count:
            raise refusal("usage", message("combine.no_such_row", row=number, count=self.row_count))
        section, within = divmod(number - 1, len(self.labels))
        return list(self.rows(section, section + 1))[within]

    def _row(
        self, index: int, gamma: list[float], psi: list[float], factors: list[float], values: list[float], makeup: int
    ) -> Row:
        section, within = divmod(index, len(self.labels))
        combination, column, extreme = self.labels[within]
        element, name = self.table.sections.row(section)
        effects = self.table.values[:, section, column].tolist()
        terms = tuple(Term(*term) for term in zip(self.loads, gamma, psi, factors, effects, strict=True) if term[3])
        force, forces = self.table.forces[column], dict(zip(self.table.forces, values, strict=True))
        value, grounds = forces.pop(force), (self.makeups[makeup], self.citations[makeup])
        return Row(index + 1, element, name, combination, force, extreme, value, forces, terms, *grounds)

    def _part(self, first: int, values: Floats) -> Part:
        cases, sections, forces = values.shape
        towards = np.stack([values, -values], axis=-1).reshape(cases, -1)
        gamma = np.stack([_load_factors(case, effects) for case, effects in zip(self.loads, towards, strict=True)])
        towards *= gamma
        shape = (sections, len(self.searches), forces * len(EXTREMES))
        psi, makeups, offset = np.empty((cases, *shape)), np.empty(shape, np.int64), 0
        for index, (search, own) in enumerate(self.searches.values()):
            found, numbers = search.largest(towards)
            psi[:, :, index], makeups[:, index] = found.reshape(cases, sections, -1), numbers.reshape(sections, -1)
            makeups[:, index] += offset
            offset += len(own)
        gamma = np.broadcast_to(gamma.reshape(cases, sections, 1, -1), psi.shape).reshape(cases, -1)
        psi = psi.reshape(cases, -1)
        sums = _sums(values, (gamma * psi).reshape(cases, sections, -1))
        return Part(first * len(self.labels), gamma, psi, sums, makeups.ravel())


def _load_factors(case: LoadCase, effects: Floats) -> Floats:
    """γf with the sign that makes each effect the largest."""
    factor = float(case.factor)
    against = -factor if case.reversible else factor if case.relieving is None else float(case.relieving)
    return np.where(effects < 0, against, factor)


def _sums(values: Floats, factors: Floats) -> Floats:
    """The combined forces by force and row, less the last digits, which are only the noise of floats."""
    sums = values.transpose(1, 2, 0) @ factors.transpose(1, 0, 2)
    size = np.maximum(np.abs(values).sum(axis=0), _SMALLEST)
    scale = 10.0 ** (_DIGITS - np.ceil(np.log10(size)))[:, :, None]
    rounded: Floats = np.rint(sums * scale) / scale + 0.0  # Adding zero turns −0 into 0.
    return rounded.transpose(1, 0, 2).reshape(values.shape[2], -1)


def find_envelope(rulebook: Rulebook, inputs: Inputs, loads: Loads, table: Forces) -> Envelope:
    """Special combinations are sought only if there is a special load."""
    rules = Rules(rulebook, inputs)
    searches: dict[str, tuple[Search, list[Makeup]]] = {}
    uncovered: dict[str, Gap | Open] = {}
    for combination in ("basic", "special") if any(case.kind == "special" for case in loads) else ("basic",):
        try:
            makeups = tabulate(rules, loads, combination)
        except Uncovered as error:
            uncovered[combination] = error.why
            continue
        routes = lay_out(loads, makeups)
        if routes.ends:
            searches[combination] = Search(loads, makeups, routes), makeups
        else:
            citation = rulebook.rules["combination.allowed"].citation
            uncovered[combination] = Gap("not_covered", message("combine.none_allowed"), citation)
    return Envelope(rules, loads, table, searches, uncovered)
