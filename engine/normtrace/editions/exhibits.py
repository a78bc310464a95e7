"""Read what a clause asks reports to show: its schedule and its plots."""

from collections.abc import Mapping

from normtrace.editions.checker import TRUTH, Checker, unknown_name
from normtrace.editions.formulas import FormulaReader
from normtrace.editions.model import Declaration, Origin, Plot, Schedule, ScheduleRow
from normtrace.errors import Problems, refusal
from normtrace.language import fields as read
from normtrace.language.documents import Entry, Scalar
from normtrace.wording import Text, message

SCHEDULE_KEYS = ("title", "columns", "rows")
SCHEDULE_ROW_KEYS = ("title", "cells", "total")
PLOT_KEYS = ("title", "for", "when", "x", "from", "to", "y", "upright")
Names = Mapping[str, Declaration]


def _name(entry: Entry, names: Names, *, number: bool = True) -> str:
    name = read.word(entry)
    if name not in names:
        raise unknown_name(name, names).at(entry.place)
    if number and names[name].kind != "number":
        raise refusal("type_mismatch", message("errors.not_numeric", name=name), entry.place)
    return name


def read_schedule(entry: Entry, names: Names, problems: Problems) -> Schedule:
    found = read.fields(entry, SCHEDULE_KEYS, problems)
    columns = tuple(read.text(item) or Text.plain("") for item in read.items(read.required(found, "columns", entry)))
    rows = []
    for item in read.items(read.required(found, "rows", entry)):
        row = read.fields(item, SCHEDULE_ROW_KEYS, problems)
        written = read.items(read.required(row, "cells", item))
        cells = tuple(None if read.word(cell) in "—–-" else _name(cell, names) for cell in written)
        if len(cells) + 1 != len(columns):
            words = message("errors.ragged_grid", found=len(cells) + 1, expected=len(columns))
            raise refusal("ragged_grid", words, item.place)
        title = read.required(row, "title", item)
        named = title.text if isinstance(title, Scalar) and title.text in names else None
        rows.append(ScheduleRow(named or read.required_text(row, "title", item), cells, read.flag(row.get("total"))))
    return Schedule(read.required_text(found, "title", entry), columns, tuple(rows))


def read_plot(entry: Entry, names: Names, problems: Problems) -> Plot:
    found = read.fields(entry, PLOT_KEYS, problems)
    x = names[_name(read.required(found, "x", entry), names)]
    y = tuple(_name(item, names) for item in read.items(read.required(found, "y", entry)))
    if len({names[name].unit.dimension for name in y}) != 1:
        raise refusal("unit_mismatch", message("errors.plot_units"), found["y"].place)
    reader = FormulaReader(Checker(names), x.unit)
    start, end = (reader.value_of(Origin(read.scalar(read.required(found, key, entry))), x) for key in ("from", "to"))
    return Plot(
        title=read.required_text(found, "title", entry),
        for_names=tuple(_name(item, names, number=False) for item in read.items(found.get("for"))) or y,
        when=reader.of_type(Origin(read.scalar(found["when"])), TRUTH) if "when" in found else None,
        x=x.name,
        start=start,
        end=end,
        y=y,
        upright=read.flag(found.get("upright")),
    )
