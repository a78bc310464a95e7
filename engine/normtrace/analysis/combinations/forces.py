"""Read a table of forces: one row for each section and load case, none missing and none repeated."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
import polars as pl
from numpy.typing import NDArray

from normtrace.analysis.combinations.headings import Force, Layout, find_layout, is_force_symbol
from normtrace.analysis.combinations.loads import Loads
from normtrace.errors import NormtraceError, Problem, Problems, refusal
from normtrace.language.spelling import folded, suggestion
from normtrace.spreadsheets.cells import ambiguous, read_numbers
from normtrace.spreadsheets.sheets import ROW, Sheet
from normtrace.wording import LANGUAGES, Message, message

_NAMED = 5  # Of each kind of fault; a table may have a million alike.
_LARGEST = 1e100


@dataclass(frozen=True, eq=False)
class Forces:
    """`sections` has the columns element and section, in the table's order. `values[case, section, force]`."""

    sections: pl.DataFrame
    forces: tuple[Force, ...]
    values: NDArray[np.float64]
    remarks: tuple[Message, ...] = ()


def read_forces(sheet: Sheet, loads: Loads) -> Forces:
    layout, problems = find_layout(sheet), Problems()
    cells = sheet.cells(layout.last_row)
    if cells.is_empty():
        raise refusal("structure", message("combine.no_rows", file=sheet.name))
    columns, skipped = _force_columns(sheet, layout, cells, problems)
    keys = _keys(sheet, layout, cells, problems)
    del cells
    cases = _case_numbers(sheet, layout, keys, loads, problems)
    problems.refuse()
    firsts = keys.with_row_index().select(pl.col("index").first().over("element", "section")).to_series().to_numpy()
    is_first = firsts == np.arange(len(firsts))
    sections = keys.filter(is_first)
    places = cases * sections.height + (np.cumsum(is_first) - 1)[firsts]
    _check_rows(sheet, keys, sections, places, loads)
    rows = np.empty_like(places)
    rows[places] = np.arange(len(places))
    values = np.empty((len(places), len(columns)))
    for index, numbers in enumerate(columns.values()):
        values[:, index] = numbers.to_numpy()[rows]
    remarks = [message("combine.columns_skipped", names=skipped)] if skipped else []
    remarks += [message("combine.sheets_skipped", names=sheet.other_sheets)] if sheet.other_sheets else []
    shaped = values.reshape(len(loads), sections.height, len(columns))
    return Forces(sections.select("element", "section"), tuple(columns), shaped, tuple(remarks))


def _some(found: Iterable[Problem], count: int) -> list[Problem]:
    problems = list(found)
    if count > len(problems):
        last = problems.pop()
        hint = message("combine.more_alike", count=count - len(problems) - 1)
        problems.append(Problem(last.code, last.message, last.place, hint, others=last.others))
    return problems


def _force_columns(
    sheet: Sheet, layout: Layout, cells: pl.DataFrame, problems: Problems
) -> tuple[dict[Force, pl.Series], list[str]]:
    """The numbers of each force, and the headings of the columns that hold none."""
    columns: dict[Force, pl.Series] = {}
    skipped = [" ".join(heading.split()) for heading in layout.aside.values()]
    for column, texts in enumerate(cells.drop(ROW)):
        force = layout.forces.get(column)
        if force is None:
            if column not in (*layout.keys.values(), *layout.aside) and texts.null_count() < len(texts):
                place = sheet.place(cells[ROW].filter(texts.is_not_null())[0], column)
                problems.append(Problem("structure", message("combine.no_heading"), place))
            continue
        numbers = read_numbers(texts, sheet.dialect)
        if numbers.null_count() == len(numbers) and not (force.unit or is_force_symbol(force.name)):
            skipped.append(force.name)
            continue
        if any(force.name == other.name for other in columns):
            words = message("combine.repeated_column", name=force.name)
            problems.append(Problem("duplicate", words, sheet.place(layout.last_row, column)))
        columns[force] = numbers
        if len(faulty := (numbers.abs() > _LARGEST).fill_null(True).arg_true()):
            doubtful = ambiguous(texts, sheet.dialect)
            named = (
                Problem("bad_value", _unreadable(force, texts[i], doubtful[i]), sheet.place(cells[ROW][i], column))
                for i in faulty[:_NAMED]
            )
            problems += _some(named, len(faulty))
    if not columns:
        problems.append(Problem("structure", message("combine.no_forces"), sheet.place(layout.last_row)))
    return columns, skipped


def _unreadable(force: Force, text: str | None, doubtful: bool) -> Message:
    key = "combine.empty_force" if text is None else "combine.doubtful_force" if doubtful else "errors.not_a_number"
    return message(key, name=force.name, value=(text or "")[:50])


def _keys(sheet: Sheet, layout: Layout, cells: pl.DataFrame, problems: Problems) -> pl.DataFrame:
    """An element or a section that is left blank is the one above."""
    named = {role: pl.col(str(column)).str.strip_chars() for role, column in layout.keys.items()}
    keys = cells.select(ROW, **({"section": pl.lit("")} | named))
    if keys["element"].has_nulls() or keys["section"].has_nulls():
        keys = keys.with_columns(pl.col("element").forward_fill())
        keys = keys.with_columns(pl.col("section").forward_fill().over(pl.col("element").rle_id()).fill_null(""))
    for role in ("element", "case"):
        blank, words = keys[ROW].filter(keys[role].is_null()), message(f"combine.no_{role}")
        places = (sheet.place(row, layout.keys[role]) for row in blank[:_NAMED])
        problems += _some((Problem("bad_value", words, place) for place in places), len(blank))
    return keys


def _plainly(name: str) -> str:
    """01 and 1.0 are case 1."""
    whole = re.fullmatch(r"0*([0-9]+)(?:[.,]0+)?", name)
    return whole[1] if whole else folded(name)


def _case_numbers(
    sheet: Sheet, layout: Layout, keys: pl.DataFrame, loads: Loads, problems: Problems
) -> NDArray[np.int64]:
    """Each row's index among the loads. The table may name a case by its key, or by a title that no other has."""
    titled: dict[str, set[int]] = {}
    for index, case in enumerate(loads):
        for language in LANGUAGES if case.title else ():
            titled.setdefault(_plainly(case.title.say(language) if case.title else ""), set()).add(index)
    exact = {case.name: index for index, case in enumerate(loads)}
    loose = {title: min(found) for title, found in titled.items() if len(found) == 1}
    loose |= {_plainly(name): index for name, index in exact.items()}
    spelt = keys["case"].unique(maintain_order=True).drop_nulls()
    numbers = {name: exact.get(name, loose.get(_plainly(name))) for name in spelt}
    unknown = [name for name, number in numbers.items() if number is None]
    named = (
        Problem(
            "unknown_name",
            message("combine.not_in_loads", case=name, file=loads[0].place.source.name),
            sheet.place(keys[ROW].filter(keys["case"] == name)[0], layout.keys["case"]),
            suggestion(name, exact) if not name.isdigit() else None,
        )
        for name in unknown[:_NAMED]
    )
    problems += _some(named, len(unknown))
    absent = [loads[index] for index in sorted(set(exact.values()) - set(numbers.values()))]
    problems += [
        Problem("unknown_name", message("combine.not_in_table", case=case.name, file=sheet.name), case.place)
        for case in absent
    ]
    problems.refuse()
    return keys["case"].replace_strict(numbers, return_dtype=pl.Int64).to_numpy()


def section_title(element: str, section: str) -> Message:
    return message("combine.at_section" if section else "combine.at_element", element=element, section=section)


def _check_rows(
    sheet: Sheet, keys: pl.DataFrame, sections: pl.DataFrame, places: NDArray[np.int64], loads: Loads
) -> None:
    counts = np.bincount(places, minlength=len(loads) * sections.height)
    faulty = np.flatnonzero(counts != 1)

    def fault(place: int) -> Problem:
        case, section = divmod(place, sections.height)
        first = sections.row(section, named=True)
        about = {"case": loads[case].name, "where": section_title(first["element"], first["section"])}
        rows = [sheet.place(keys[ROW][int(index)]) for index in np.flatnonzero(places == place)[:2]]
        if rows:
            return Problem("duplicate", message("combine.repeated_row", **about, row=rows[0].line), rows[1])
        return Problem("structure", message("combine.missing_row", **about), sheet.place(first[ROW]))

    if len(faulty):
        raise NormtraceError(*_some((fault(int(place)) for place in faulty[:_NAMED]), len(faulty)))
