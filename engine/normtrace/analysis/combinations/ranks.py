"""Tell, for one row, which cases made one load, and which rule gave each its factor."""

from dataclasses import dataclass

from normtrace.analysis.combinations.envelope import Row, Term
from normtrace.analysis.combinations.loads import KINDS
from normtrace.evaluation.derivation import Derivation


@dataclass(frozen=True, slots=True)
class Load:
    """`rank` is the place by influence among the loads of its kind. Each term comes with the working of its ψ."""

    kind: str
    rank: int
    terms: tuple[tuple[Term, Derivation], ...]


def loads_of(row: Row) -> list[Load]:
    """Permanent loads first, then each kind by rank."""
    acting = {term.case.name: term for term in row.terms}

    def owner(term: Term) -> tuple[str, str]:
        hosts = [acting[host] for host in term.case.hosts if host in acting]
        if hosts:
            return owner(next((host for host in hosts if host.psi == term.psi), hosts[0]))
        return ("mark", term.case.mark) if term.case.mark else ("case", term.case.name)

    joined: dict[tuple[str, str], list[Term]] = {}
    for term in row.terms:
        joined.setdefault(owner(term), []).append(term)
    by_kind: dict[str, list[tuple[Term, list[Term]]]] = {kind: [] for kind in KINDS}
    for terms in joined.values():
        lead = max(terms, key=lambda term: (not term.case.hosts, KINDS.index(term.case.kind)))
        by_kind[lead.case.kind].append((lead, terms))
    return [load for kind, found in by_kind.items() if found for load in _ranked(row, kind, found)]


def _ranked(row: Row, kind: str, found: list[tuple[Term, list[Term]]]) -> list[Load]:
    """The search chose each ψ; among the ranks that have that ψ, a stronger load takes an earlier one."""
    psi, sign = row.makeup.psi, -1 if row.extreme == "max" else 1
    if kind == "permanent":
        return [Load(kind, 1, ((lead, psi[kind][0]),)) for lead, _ in found]
    free, loads = list(range(1, len(psi[kind]) + 1)), []
    for lead, terms in sorted(found, key=lambda load: sign * sum(term.gamma * term.effect for term in load[1])):
        rank = next(rank for rank in free if float(row.makeup.factor(kind, rank)) == lead.psi)
        free.remove(rank)
        worked = ((term, psi[term.case.kind][rank - 1 if term.case.kind == kind else 0]) for term in terms)
        loads.append(Load(kind, rank, tuple(worked)))
    return sorted(loads, key=lambda load: load.rank)
