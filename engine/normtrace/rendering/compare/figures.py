"""Values, changes and citations as they stand in the cells of a comparison."""

from fractions import Fraction

from normtrace.analysis.compare.columns import Column
from normtrace.analysis.compare.comparison import Change
from normtrace.editions.assembly import vocabulary
from normtrace.editions.model import Citation, Declaration, Rulebook
from normtrace.evaluation.steps import Step
from normtrace.evaluation.terms import Gap, Open
from normtrace.language.numbers import figure, localised, rounded
from normtrace.language.syntax import Node
from normtrace.language.units import with_sign
from normtrace.rendering.document import Cell, Cite, cell
from normtrace.rendering.formulas.notation import Style, amount, equation
from normtrace.rendering.formulas.working import head_of, record_title, value_of

_NEEDS_SHOWN = 2
_UNBROKEN = "\u00a0"


def _signed(number: Fraction, places: int, style: Style) -> str:
    """Only zero is printed as zero."""
    scaled = int(abs(number) * 10**places + Fraction(1, 2))
    whole, part = divmod(scaled, 10**places)
    digits = f"{whole}.{part:0{places}}" if places else str(whole)
    sign = "+" if number > 0 else "-" if number else ""
    return localised(sign + (digits if scaled else figure(abs(number), 1)), style.language)


def per_cent(change: Change, part: Fraction, style: Style) -> str:
    """A part of the change against the earlier value. Growth is positive for suction too."""
    return f"{_signed(part / change.start * 100, 1, style)}{_UNBROKEN}%" if change.start else ""


def difference(change: Change, part: Fraction, style: Style) -> str:
    """All parts of one change have the same decimal places, so that they can be added by eye."""
    unit = style.unit_for(change.declared.unit)
    size = max(abs(change.start), abs(change.end)) / unit.scale or Fraction(1)
    places = max(0, style.digits - 1 - rounded(size, style.digits).adjusted())
    return with_sign(_signed(part / unit.scale, places, style), style.say(unit)).replace(" ", _UNBROKEN)


def own_value(step: Step, style: Style) -> Node:
    """A known value in the unit that its edition works it in, unless the reader chose one."""
    assert not isinstance(step.value, Open | Gap)
    if step.unit.scale == step.declared.unit.scale or style.unit_for(step.unit) is not step.unit:
        return value_of(step, style)
    return amount(step.declared, step.value, style, step.unit)


def with_symbol(step: Step, style: Style, *, converted: bool = False) -> Node:
    """With `converted`, a value in the edition's own unit is given in the common one too."""
    sides = [own_value(step, style), *([value_of(step, style)] if converted else [])]
    return equation(*([head_of(step, style)] if step.declared.symbol else []), *sides)


def cite(citation: Citation, rulebook: Rulebook, style: Style) -> Cite:
    """The document is named where it is not the column's own."""
    own = citation.edition == rulebook.header.id
    return Cite(citation.locator(style.language) if own else style.say(citation), citation)


def source(step: Step, column: Column, style: Style) -> Cite | str:
    if step.citations:
        return cite(step.citations[0], column.rulebook, style)
    return style.words(f"compare.{step.origin}")


def absence(step: Step, column: Column, style: Style) -> Cell:
    """Why there is no value, in a few words."""
    if isinstance(step.value, Open):
        names = [need.name for need in step.value.missing]
        return cell(style.words("compare.needs" if len(names) <= _NEEDS_SHOWN else "compare.needs_many", names=names))
    assert isinstance(step.value, Gap)
    words = style.words(f"compare.{'refused' if column.refused else _cause_of(step.value)}")
    citation = step.value.citation
    return Cell((words,), under=(cite(citation, column.rulebook, style),) if citation else ())


def _cause_of(gap: Gap) -> str:
    return gap.cause if gap.cause in ("not_covered", "not_encoded", "cancelled") else "no_value"


def title(declared: Declaration, style: Style) -> str:
    """A shared name goes by the vocabulary's title, since an edition's own may not suit the others."""
    return style.say((vocabulary().get(declared.name, declared) if declared.shared else declared).title)


def record(step: Step, column: Column) -> str:
    """Which record of a list a step is in, if any."""
    records = step.declared.record_of
    return (
        record_title(column.derivation.evaluator, records, step.record) if records and step.record is not None else ""
    )


def caption(declared: Declaration, style: Style) -> str:
    """A title with its unit, for an axis or a column."""
    unit = style.unit_for(declared.unit)
    return style.say([title(declared, style), unit][: 1 + bool(unit.name)])
