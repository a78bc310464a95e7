"""Give a rule that states no type the type of what it yields."""

from contextlib import suppress
from dataclasses import replace

from normtrace.editions.assembly import Assembly
from normtrace.editions.model import ABSENCES
from normtrace.errors import NormtraceError
from normtrace.language import fields as read
from normtrace.language import syntax
from normtrace.language.documents import Entry, Mapping, Scalar
from normtrace.language.fields import Fields
from normtrace.language.grids import parse_grid
from normtrace.language.parser import parse_expression


def infer_types(assembly: Assembly) -> None:
    """Faults are passed over here: reading the rule reports them."""
    names, followers = assembly.names, dict[str, list[str]]()
    for name in assembly.untyped & assembly.rules.keys():
        with suppress(NormtraceError):
            match _sample(assembly.rules[name].source.fields):
                case syntax.Name(other) | syntax.Applied(other):
                    followers.setdefault(other, []).append(name)
                case syntax.Word():
                    names[name] = replace(names[name], kind="text")
                case syntax.Comparison() | syntax.Logic() | syntax.Not() | syntax.Member() | syntax.Truth():
                    names[name] = replace(names[name], kind="truth")
                case syntax.Call("given" | "listed"):
                    names[name] = replace(names[name], kind="truth")
    leaders = [name for name in followers if name in names and names[name].kind in ("truth", "choice", "text")]
    while leaders:
        leader = names[leaders.pop()]
        for name in followers.pop(leader.name, []):
            names[name] = replace(names[name], kind=leader.kind, choices=leader.choices)
            leaders.append(name)


def _sample(found: Fields) -> syntax.Node | None:
    """One of the expressions that the rule may yield."""
    outcomes: list[Entry | None] = [found.get("formula"), found.get("table")]
    for case in read.items(found.get("cases")):
        outcome = read.mapping(case).values.get("then") or read.mapping(case).values.get("otherwise")
        outcomes.append(outcome.values.get("table") if isinstance(outcome, Mapping) else outcome)
    for outcome in outcomes:
        if isinstance(outcome, Scalar) and outcome.text not in ABSENCES:
            return parse_expression(outcome.text)
        if isinstance(outcome, Mapping) and "grid" in outcome.values and "column" not in outcome.values:
            cells = [line[-1].text for line in parse_grid(read.word(outcome.values["grid"]))[1:]]
            return next((parse_expression(cell) for cell in cells if len(cell) > 1 or cell.isalnum()), None)
    return None
