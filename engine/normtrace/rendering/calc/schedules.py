"""Fill the tables that clauses declare, such as a load take-down, from a calculation."""

from dataclasses import dataclass
from fractions import Fraction

from normtrace.editions.model import Schedule, ScheduleRow
from normtrace.evaluation.derivation import Derivation
from normtrace.evaluation.steps import Step
from normtrace.language.units import Unit
from normtrace.rendering.formulas.notation import Style, number
from normtrace.rendering.formulas.plain import digits_text
from normtrace.rendering.formulas.working import record_title


@dataclass(frozen=True, slots=True)
class FilledRow:
    cells: tuple[str, ...]
    total: bool


@dataclass(frozen=True, slots=True)
class FilledSchedule:
    title: str
    columns: tuple[str, ...]
    rows: tuple[FilledRow, ...]


def schedules(derivation: Derivation, style: Style) -> list[FilledSchedule]:
    """Those whose first row was calculated."""
    known = {(s.declared.name, s.record): s for s in derivation.steps if s.is_known and not s.arguments}
    declared = [
        clause.schedule for clause in derivation.rulebook.clauses if clause.schedule and not clause.cancelled_by
    ]
    shown = [schedule for schedule in declared if schedule.rows and _rows(derivation, schedule.rows[0], known, style)]
    return [_filled(derivation, schedule, known, style) for schedule in shown]


_Steps = dict[tuple[str, int | None], Step]


def _rows(derivation: Derivation, row: ScheduleRow, known: _Steps, style: Style) -> list[tuple[str, list[Step | None]]]:
    names = derivation.rulebook.names
    records = next((names[cell].record_of for cell in row.cells if cell and names[cell].record_of), None)
    given = derivation.inputs.values.get(records or "")
    found = []
    for index in range(len(given)) if isinstance(given, tuple) else [None]:
        steps = [known.get((cell, index if names[cell].record_of else None)) if cell else None for cell in row.cells]
        if records and index is not None and isinstance(row.title, str):
            title = record_title(derivation.evaluator, records, index)
        else:
            title = style.say(names[row.title].title if isinstance(row.title, str) else row.title)
        if any(steps):
            found.append((title, steps))
    return found


def _filled(derivation: Derivation, schedule: Schedule, known: _Steps, style: Style) -> FilledSchedule:
    names = derivation.rulebook.names
    units: list[Unit | None] = [
        next((style.unit_for(names[cell].unit) for cell in column if cell), None)
        for column in zip(*(row.cells for row in schedule.rows), strict=True)
    ]

    def cell(step: Step | None, unit: Unit | None) -> str:
        if step is None or unit is None or not isinstance(step.value, Fraction):
            return ""
        return digits_text(number(step.value, style.digits, unit).digits, style.language)

    rows = [
        FilledRow((title, *map(cell, steps, units)), row.total)
        for row in schedule.rows
        for title, steps in _rows(derivation, row, known, style)
    ]
    headings = [
        style.say([column, unit] if unit and unit.name else column)
        for column, unit in zip(schedule.columns, (None, *units), strict=True)
    ]
    return FilledSchedule(style.say(schedule.title), tuple(headings), tuple(rows))
