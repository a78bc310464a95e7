"""The search against one that tries every subset, with factors written out here from the norms' text."""

import random
from fractions import Fraction as F
from itertools import combinations, product

import numpy as np
import polars as pl
import pytest
from support import shipped, write_edition

from normtrace.analysis.combinations.envelope import find_envelope
from normtrace.analysis.combinations.forces import Forces
from normtrace.analysis.combinations.headings import Force
from normtrace.analysis.combinations.loads import read_loads
from normtrace.analysis.combinations.ranks import loads_of
from normtrace.editions.loader import load_rulebook
from normtrace.errors import NormtraceError
from normtrace.evaluation.inputs import Typed, read_inputs

ORDER = ["long", "short", "special"]


def by_1962(kind, rank, n):
    return 1 if kind != "short" else F("0.8") if n["special"] else F("0.9") if n["short"] > 1 else 1


def by_1985(kind, rank, n):
    if kind in ("permanent", "special") or (sum(n.values()) < 2 and not n["special"]):
        return 1
    return F("0.95") if kind == "long" else F("0.8") if n["special"] else F("0.9")


def by_1985_note(kind, rank, n):
    if kind == "short" and n["short"] >= 3 and not n["special"]:
        return {1: 1, 2: F("0.8")}.get(rank, F("0.6"))
    return by_1985(kind, rank, n)


def by_2016(kind, rank, n):
    if rank == 1:
        return 1
    return F("0.95") if kind == "long" else F("0.9") if rank == 2 else F("0.7")


def by_own_code(kind, rank, n):
    """No shipped edition lowers permanent loads, or has a factor that never levels off."""
    if kind == "permanent":
        return F("0.85") if n["short"] > 1 else 1
    return F(1, rank) if kind == "short" else 1 - F(n["short"], 10)


OWN_CODE = """
    1:
      rules:
        combination.allowed:
          formula: combination.type = "basic" and combination.special_count = 0 and combination.long_count <= 2
        combination.psi:
          cases:
            - when: combination.load_kind = "permanent" and combination.short_count > 1
              then: 0,85
            - when: combination.load_kind = "permanent" and combination.short_count <= 1
              then: 1
            - when: combination.load_kind = "short"
              then: 1 / combination.rank
            - otherwise: 1 - combination.short_count / 10
"""


def loads_from(lines):
    return read_loads("loads:\n" + "".join(f"  {i}: {{{line}}}\n" for i, line in enumerate(lines)), "loads.yaml")


def envelope_of(rulebook, lines, values, given=()):
    loads = loads_from(lines)
    values = np.array(values, float).reshape(len(loads), -1, 1)
    sections = pl.DataFrame({"element": [str(i) for i in range(values.shape[1])]}).with_columns(section=pl.lit(""))
    inputs = read_inputs(rulebook, [Typed(*pair) for pair in given])
    return find_envelope(rulebook, inputs, loads, Forces(sections, (Force("N"),), values))


def random_loads(chance):
    while True:
        count, lines = chance.randint(1, 7), []
        for index in range(count):
            kind = chance.choice(["permanent", "long", "long", *["short"] * 5, "special"])
            keys = [f"kind: {kind}, factor: {chance.choice(['1', '1.1', '1.4'])}"]
            keys += ["reversible: yes"] * (chance.random() < 0.2)
            if kind == "permanent":
                keys += ["relieving: 0.9"] * (chance.random() < 0.7)
            else:
                others = [other for other in range(count) if other != index]
                keys += [f"group: [{chance.choice(['a', 'a', 'b', 'a, b'])}]"] * (chance.random() < 0.35)
                keys += [f"counts_as: {chance.choice('xxy')}"] * (chance.random() < 0.3)
                keys += [f"with: {chance.sample(others, min(len(others), chance.randint(1, 2)))}"] * (
                    chance.random() < 0.25
                )
            lines.append(", ".join(keys))
        try:
            loads_from(lines)
        except NormtraceError:
            continue
        return lines


def arrangements(loads):
    """Every subset that may act, in every way that its cases fall into loads."""
    temporary = [case for case in loads if case.kind != "permanent"]
    for subset in (s for size in range(len(temporary) + 1) for s in combinations(temporary, size)):
        groups, acting = [group for case in subset for group in case.groups], {case.name: case for case in subset}
        if len(groups) == len(set(groups)):
            for hosts in product(
                *([h for h in case.hosts if h in acting] if case.hosts else [None] for case in subset)
            ):
                host_of, joined = dict(zip(acting, hosts, strict=True)), {}
                for case in subset:
                    root = case
                    while host_of[root.name]:
                        root = acting[host_of[root.name]]
                    joined.setdefault(root.mark or root.name, []).append(case)
                yield [(max((c.kind for c in load if not c.hosts), key=ORDER.index), load) for load in joined.values()]


def every_subset(loads, effects, psi, special, most_long):
    """The largest sum for each set of acting cases."""

    def design(case):
        factors = [case.factor, case.factor if case.relieving is None else case.relieving]
        return max(sign * factor * effects[case.name] for factor in factors for sign in (1, -1)[: 1 + case.reversible])

    designs, sums = {case.name: design(case) for case in loads}, {}
    for arrangement in arrangements(loads):
        n = {kind: sum(own == kind for own, _ in arrangement) for kind in ORDER}
        if n["special"] == special and n["long"] <= most_long:
            total = sum(designs[case.name] * psi("permanent", 1, n) for case in loads if case.kind == "permanent")
            for kind in ORDER:
                alike = [load for own, load in arrangement if own == kind]
                shares = sorted((sum(designs[c.name] for c in load if c.kind == kind) for load in alike), reverse=True)
                total += sum(share * psi(kind, rank, n) for rank, share in enumerate(shares, 1))
                total += sum(designs[c.name] * psi(c.kind, 1, n) for load in alike for c in load if c.kind != kind)
            names = frozenset(case.name for _, load in arrangement for case in load)
            sums[names] = max(total, sums.get(names, total))
    return sums


@pytest.mark.parametrize(
    ("edition", "given", "psi"),
    [
        ("snip-1962", (), by_1962),
        ("snip-1985", (), by_1985),
        ("snip-1985", [("combination.ranked", "yes")], by_1985_note),
        ("krasnodar-2003", (), by_1985),
        ("sp20-2016", (), by_2016),
        (None, (), by_own_code),
    ],
)
def test_the_search_finds_the_worst_of_all_subsets_with_the_fewest_cases(tmp_path, edition, given, psi):
    rulebook = shipped(edition) if edition else load_rulebook(write_edition(tmp_path / "own", OWN_CODE))
    chance = random.Random(f"{edition} {given}")
    for _ in range(40):
        lines = random_loads(chance)
        values = [[chance.choice([0, chance.randint(-3, 3), chance.randint(-99, 99)]) for _ in range(3)] for _ in lines]
        envelope = envelope_of(rulebook, lines, values, given)
        assert envelope.row_count
        for row in envelope.rows():
            sign = 1 if row.extreme == "max" else -1
            effects = {str(case): sign * own[int(row.element)] for case, own in enumerate(values)}
            sums = every_subset(envelope.loads, effects, psi, row.combination == "special", 99 if edition else 2)
            worst = max(sums.values())
            acting = frozenset(term.case.name for term in row.terms if term.case.kind != "permanent")
            assert row.value == pytest.approx(float(sign * worst), abs=1e-9), (lines, values, row.number)
            assert sums[acting] == worst
            assert len(acting) == min(len(names) for names, total in sums.items() if total == worst)
            for term, working in (pair for load in loads_of(row) for pair in load.terms):
                assert term.psi == float(working.results["combination.psi"].value)


def largest(edition, lines, values, given=()):
    row = envelope_of(shipped(edition), lines, values, given).row(1)
    return row.value, {int(term.case.name): term.factor for term in row.terms}


def test_one_load_alone_may_be_worse_than_all_unfavourable_ones():
    assert largest("snip-1985", ["kind: short"] * 2, [10, 1]) == (10, {0: 1})
    assert largest("snip-1985", ["kind: short"] * 2, [10, 2]) == (10.8, {0: 0.9, 1: 0.9})


def test_a_relieving_crane_acts_for_the_sake_of_its_braking():
    lines = ["kind: short", "kind: short, with: 0, reversible: yes"]
    assert largest("snip-1985", lines, [-1, -5]) == (4, {0: 1, 1: -1})


def test_of_equal_cases_the_first_listed_acts():
    assert largest("snip-1985", ["kind: short, group: wind"] * 3, [7, 7, 7]) == (7, {0: 1})


def test_sixty_loads_need_no_walk_through_their_subsets():
    value, factors = largest("sp20-2016", ["kind: short"] * 60, range(1, 61))
    assert value == pytest.approx(60 + 0.9 * 59 + 0.7 * sum(range(59)))
    assert len(factors) == 60


def test_thirty_spans_each_full_or_reduced_are_one_load():
    lines = [f"kind: {kind}, group: span {span}, counts_as: floor" for kind in ORDER[:2] for span in range(30)]
    value, factors = largest("snip-1985", lines, [1, -1] * 15 + [3, -3] * 15)
    assert (value, factors) == (45, dict.fromkeys(range(30, 60, 2), 1))


def test_a_long_table_gives_each_section_its_own_answer(monkeypatch):
    monkeypatch.setattr("normtrace.analysis.combinations.envelope._CELLS", 4000)
    monkeypatch.setattr("normtrace.analysis.combinations.search._COLUMNS", 300)
    first = np.arange(1, 2501)
    rows = list(envelope_of(shipped("snip-1985"), ["kind: short"] * 2, [first, -2 * first]).rows())
    assert [(row.number, row.element, row.value) for row in rows] == [
        (2 * n - 1 + low, str(n - 1), -2 * n if low else n) for n in first for low in (0, 1)
    ]
