"""One step of a derivation."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from fractions import Fraction

from normtrace.editions.model import Case, Citation, Declaration, Known, Marks, Rule
from normtrace.evaluation.terms import Gap, Open, Value
from normtrace.language.numbers import figure
from normtrace.language.printer import written
from normtrace.language.units import Quantity, Unit
from normtrace.wording import message

Arguments = tuple[tuple[Declaration, Value], ...]
_UNKNOWN = (Open, Gap)


@dataclass(slots=True, eq=False)
class Step:
    """A name with its value, in one record of a list or at other `arguments` where it has them.

    `origin` is rule, given, default, missing (no value and no rule), or argument (set by an applying rule).
    `uses` are the steps that settled the value; `pending` are those on branches that are still undecided.
    `cells` holds, for each axis of a table, the one key used or the two interpolated between.
    `depends` names the arguments that the value was worked out from.
    """

    declared: Declaration
    value: Value
    origin: str
    record: int | None = None
    arguments: Arguments = ()
    rule: Rule | None = None
    case: Case | None = None
    uses: tuple["Step", ...] = field(default=(), repr=False)
    pending: tuple["Step", ...] = field(default=(), repr=False)
    cells: tuple[tuple[int, ...], ...] = ()
    depends: frozenset[str] = frozenset()

    @property
    def name(self) -> str:
        """Unique in a derivation: `plies[2].weight`, `beam.k(beam.span = 6)`."""
        name = self.declared.name if self.record is None else record_name(self.declared, self.record)
        if not self.arguments:
            return name
        return f"{name}({'; '.join(f'{target.name} = {_shown(target, value)}' for target, value in self.arguments)})"

    @property
    def is_known(self) -> bool:
        return not isinstance(self.value, _UNKNOWN)

    @property
    def unit(self) -> Unit:
        """The unit that the step is worked in."""
        return self.rule.unit if self.rule else self.declared.unit

    @property
    def citations(self) -> tuple[Citation, ...]:
        return self.case.citations if self.case else (self.rule.citation,) if self.rule else ()

    @property
    def marks(self) -> tuple[Marks, ...]:
        return (
            (self.rule.marks, self.case.marks) if self.rule and self.case else (self.rule.marks,) if self.rule else ()
        )


def record_name(declared: Declaration, record: int | None) -> str:
    if record is None or declared.record_of is None:
        return declared.name
    return f"{declared.record_of}[{record + 1}]{declared.name.removeprefix(declared.record_of)}"


def _shown(declared: Declaration, value: Value) -> str:
    if isinstance(value, Fraction):
        return figure(value / declared.unit.scale)
    return "?" if isinstance(value, Open | Gap) else written(value)


def plain(declared: Declaration, value: Value) -> float | bool | str | None:
    """A value for JSON and for programs, in the name's unit."""
    if isinstance(value, str | bool):
        return value
    if isinstance(value, _UNKNOWN):
        return None
    (a, b), (c, d) = value.as_integer_ratio(), declared.unit.scale.as_integer_ratio()
    return a * d / (b * c)


def worded(declared: Declaration, value: Known) -> object:
    """A value for a message."""
    if isinstance(value, Fraction):
        return Quantity(value, declared.unit)
    return message("calc.true" if value else "calc.false") if isinstance(value, bool) else declared.title_of(value)


def in_order(roots: Iterable[Step], *, undecided: bool = False) -> list[Step]:
    """The roots and all that they rest on, each after what it uses; with `undecided`, the pending branches too."""
    order: dict[Step, None] = {}
    seen: set[Step] = set()
    waiting = [(root, False) for root in reversed(list(roots))]
    while waiting:
        step, ready = waiting.pop()
        if ready or (not step.uses and not step.pending):
            order[step] = None
        elif step not in seen:
            seen.add(step)
            waiting.append((step, True))
            waiting += [(used, False) for used in reversed(step.uses + step.pending if undecided else step.uses)]
    return list(order)
