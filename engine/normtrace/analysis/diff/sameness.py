"""Decide whether two rules mean the same: by a proof that they do, or by inputs at which they do not."""

import random
from dataclasses import dataclass, field, replace
from fractions import Fraction
from itertools import islice
from typing import Literal

from normtrace.analysis.diff.isolation import Isolated
from normtrace.analysis.diff.regions import Region, TooIntricate, doubtful_regions, solved
from normtrace.editions.model import Declaration, Known, Rulebook
from normtrace.evaluation import symbolic
from normtrace.evaluation.operations import apply
from normtrace.evaluation.terms import Gap, Open, Value
from normtrace.language.numbers import figure

_FIRST_TRIES, _LAST_TRIES = 40, 1000
_TRIES_IN_A_REGION = 6
_MOST_REGIONS = 50
_MOST_TERMS = 3000


@dataclass(frozen=True, slots=True)
class Example:
    """Values of the names that two rules read, at which the rules differ."""

    given: tuple[tuple[Declaration, Known], ...]
    before: Value
    after: Value


Verdict = Example | Literal["same", "undecided"]


def verdict(before: Rulebook, after: Rulebook, name: str, held: frozenset[str]) -> Verdict:
    """`held` names stand for the same unknowns in both rules."""
    rules = Isolated(before, name, held), Isolated(after, name, held)
    chance = random.Random(name)
    try:
        found = _example(rules, Region(), chance, _FIRST_TRIES) or _by_regions(rules, chance)
        return found or _example(rules, Region(), chance, _LAST_TRIES) or "undecided"
    except RecursionError:
        return "undecided"


def _by_regions(rules: tuple[Isolated, Isolated], chance: random.Random) -> Verdict | None:
    found: Verdict | None = "same"
    try:
        forms = [rule.open() for rule in rules]
        if any(isinstance(form, Open) and form.size > _MOST_TERMS for form in forms):
            return None
        first, second = map(symbolic.as_sympy, forms)
        for region in islice(doubtful_regions(first, second, _unknowns(rules)), _MOST_REGIONS):
            if found := _example(rules, region, chance, _TRIES_IN_A_REGION):
                break
    except (TooIntricate, TypeError, ValueError, NotImplementedError):
        # The last three are SymPy's ways of saying that it cannot compare or order what it was given.
        return None
    return found


def _unknowns(rules: tuple[Isolated, Isolated]) -> dict[str, Declaration]:
    """Where the editions declare a name differently, all that either allows is looked at."""
    ours, theirs = (rule.unknowns for rule in rules)
    found = ours | theirs
    for name in ours.keys() & theirs.keys():
        first, second = ours[name], theirs[name]
        found[name] = replace(
            first,
            choices=tuple({choice.key: choice for choice in first.choices + second.choices}.values()),
            range=first.range if first.range == second.range else None,
            integer=first.integer and second.integer,
        )
    return found


def _example(rules: tuple[Isolated, Isolated], region: Region, chance: random.Random, tries: int) -> Example | None:
    unknowns = _unknowns(rules)
    for attempt in range(tries):
        # Numbers near 1 come first, as they make the most believable example.
        point = _Point(dict(region.values), chance, 0.3 + 2 * attempt / tries)
        point.aim_at(region, unknowns)
        before, after = (rule.at(point.read) for rule in rules)
        given = tuple((declared, point.values[name]) for name, declared in point.asked.items())
        if _differ(before, after) and all(_is_allowed(*pair) for pair in given):
            return Example(given, before, after)
    return None


@dataclass(slots=True)
class _Point:
    """Values of the unknowns, each drawn when it is first needed. Numbers lie within `decades` of 1."""

    values: dict[str, Known]
    chance: random.Random
    decades: float
    asked: dict[str, Declaration] = field(default_factory=dict)

    def aim_at(self, region: Region, unknowns: dict[str, Declaration]) -> None:
        for subject, level in reversed(region.levels.items()):
            for symbol, form in solved(subject, level).items():
                others = {s: self._value(unknowns[s.name]) for s in sorted(form.free_symbols, key=str)}
                found = form.xreplace({s: symbolic.rational(v) for s, v in others.items() if isinstance(v, Fraction)})
                if found.is_Rational:
                    self.values.setdefault(symbol.name, Fraction(int(found.p), int(found.q)))

    def read(self, declared: Declaration) -> Known:
        """A name that is of two kinds in the two editions is two unknowns."""
        if self.asked.setdefault(declared.name, declared).kind != declared.kind:
            return self.read(replace(declared, name=f"{declared.name}′"))
        return self._value(declared)

    def _value(self, declared: Declaration) -> Known:
        if declared.name not in self.values:
            self.values[declared.name] = _any_value(declared, self.chance, self.decades)
        return self.values[declared.name]


def _any_value(declared: Declaration, chance: random.Random, decades: float) -> Known:
    if declared.kind == "truth":
        return chance.random() < 0.5
    if declared.kind != "number":
        return chance.choice(declared.choices).key if declared.choices else "…"
    size = Fraction(figure(Fraction(10 ** chance.uniform(0 if declared.integer else -0.3, decades)), 2))
    number = (Fraction(round(size)) if declared.integer else size) * declared.unit.scale
    band = declared.range
    if band is None or number in band:
        return number
    if band.low is None or band.high is None:
        return band.low + number if band.low is not None else (band.high or 0) - number
    return band.low + (band.high - band.low) * chance.randint(1, 19) / 20


def _is_allowed(declared: Declaration, value: Known) -> bool:
    if not isinstance(value, Fraction):
        return True
    is_whole = (value / declared.unit.scale).denominator == 1
    return (declared.range is None or value in declared.range) and (is_whole or not declared.integer)


def _differ(before: Value, after: Value) -> bool:
    """Impossible arithmetic proves nothing: a fraction may have been cleared of it."""
    if any(isinstance(value, Gap) and value.cause == "arithmetic" for value in (before, after)):
        return False
    if type(before) is not type(after):
        return True
    if isinstance(before, Open) and isinstance(after, Open):
        return [need.cause for need in before.missing] != [need.cause for need in after.missing]
    return not isinstance(before, Gap) and apply("=", before, after) is not True
