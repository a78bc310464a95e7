"""Find the header of a table of forces, as typed by hand or as ЛИРА-САПР and SCAD export it."""

import re
from dataclasses import dataclass

from normtrace.errors import refusal
from normtrace.language.spelling import folded
from normtrace.language.units import find_unit
from normtrace.spreadsheets.cells import split_heading
from normtrace.spreadsheets.sheets import Sheet
from normtrace.wording import message

_ROLES = {
    "element": "элем|элемент|элемента|эл|кэ|стержень|стержня|узел|узла|element|elem|member|bar|node",
    "section": "сеч|сечен|сечение|сечения|section|sect|station",
    "case": "загр|загруж|загружение|загружения|нагрузка|case|load|loadcase|load case|lc",
    "aside": "тип|тип элем|тип элемента|тип кэ|составл|составляющая|форма|имя загружения|примечание|type|note|comment",
}
_ROLE_OF = {folded(word): role for role, words in _ROLES.items() for word in words.split("|")}
_NUMBER_SIGN = re.compile(folded(r"^(no\b|№|n\b|номер|#) ?| (no|id|number|#)$"))
_ROW_NUMBER = re.compile(folded(r"№|#|no|номер|index|((№|no|n|номер) ?)?(п/п|пп|строки)"))
_BLANKS = " \t\n\u00a0-–—"
_FORCE_UNIT = re.compile(folded("силы: ?") + r"(\w+)$")
_LENGTH_UNIT = re.compile(folded("силовых факторов: ?") + r"(\w+)$")


@dataclass(frozen=True, slots=True)
class Force:
    """`unit` is as the table spells it: nothing is converted."""

    name: str
    unit: str = ""


@dataclass(frozen=True, slots=True)
class Layout:
    """Columns count from 0. `last_row` is the header's, and `aside` are the headings known not to be forces."""

    last_row: int
    keys: dict[str, int]
    forces: dict[int, Force]
    aside: dict[int, str]


def find_layout(sheet: Sheet) -> Layout:
    number = next((n for n, row in enumerate(sheet.head) if {"element", "case"} <= set(map(_role, row))), None)
    if number is None:
        raise refusal("structure", message("combine.no_header", file=sheet.name), hint=message("combine.header_hint"))
    headings = list(sheet.head[number])
    keys: dict[str, int] = {}
    for column, role in enumerate(map(_role, headings)):
        if role and role != "aside" and keys.setdefault(role, column) != column:
            words = message("combine.repeated_column", name=" ".join(headings[column].split()))
            raise refusal("duplicate", words, sheet.place(number + 1, column))
    for below in sheet.head[number + 1 : number + 3]:
        if not _continues_header(below, keys):
            break
        number += 1
        headings += [""] * (len(below) - len(headings))
        for column, cell in enumerate(below):
            headings[column] = _joined(headings[column], cell.strip(_BLANKS))
    named = {column: heading for column, heading in enumerate(headings) if heading.strip()}
    aside = {column: heading for column, heading in named.items() if _role(heading) == "aside"}
    forces = {c: Force(*split_heading(h)) for c, h in named.items() if c not in aside and c not in keys.values()}
    return Layout(number + 1, keys, _with_stated_units(forces, sheet.head[:number]), aside)


def is_force_symbol(name: str) -> bool:
    return bool(re.fullmatch(r"[nmqrtvfp]\w{0,2}", folded(name)))


def _role(heading: str) -> str | None:
    words = folded(split_heading(heading)[0].replace(".", " "))
    return "aside" if _ROW_NUMBER.fullmatch(words) else _ROLE_OF.get(_NUMBER_SIGN.sub("", words))


def _continues_header(row: tuple[str, ...], keys: dict[str, int]) -> bool:
    filled = {column for column, cell in enumerate(row) if cell.strip(_BLANKS)}
    return not filled & set(keys.values()) and not any(re.match(r"\s*[-+−]?\d", cell) for cell in row)


def _joined(above: str, below: str) -> str:
    """Under a force's name stands its unit; under a common title, such as "Значение", stands the name."""
    if not below:
        return above
    name = split_heading(above)[0]
    if below.startswith(("(", "[")):
        return f"{name} {below}"
    is_unit = is_force_symbol(name) or (name and find_unit(below) and not is_force_symbol(below))
    return f"{name} ({below})" if is_unit else below


def _with_stated_units(forces: dict[int, Force], preamble: tuple[tuple[str, ...], ...]) -> dict[int, Force]:
    """SCAD states the units above the table. They are those of bars: a plate's forces are per length or area."""

    def stated(pattern: re.Pattern[str]) -> str:
        cells = (cell for row in preamble for cell in row if pattern.search(folded(cell)))
        return next(cells, "").rpartition(":")[2].strip()

    force, length = stated(_FORCE_UNIT), stated(_LENGTH_UNIT)
    if not (force and length and any(folded(found.name) == "n" for found in forces.values())):
        return forces
    units = dict.fromkeys(("n", "q", "qy", "qz"), force) | dict.fromkeys(
        ("m", "mk", "mx", "my", "mz"), f"{force}·{length}"
    )
    return {c: Force(found.name, found.unit or units.get(folded(found.name), "")) for c, found in forces.items()}
