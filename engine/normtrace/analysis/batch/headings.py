"""Find the header of a user's table, and tell which input each column holds."""

import difflib
import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from normtrace.analysis.batch.cases import Batch
from normtrace.editions.folders import shipped_ids
from normtrace.editions.model import Declaration
from normtrace.editions.values import force_for_mass
from normtrace.errors import NormtraceError, Problem, Problems, refusal
from normtrace.evaluation.inputs import resolve_field
from normtrace.language.spelling import folded, nearest
from normtrace.language.units import ANGLE, TEMPERATURE, Unit, describe, find_unit, read_unit
from normtrace.spreadsheets.cells import split_heading
from normtrace.spreadsheets.sheets import Sheet
from normtrace.wording import message

STATUS, WARNINGS = "status", "warnings"
_MISSPELT = 0.82
_NO_UNIT = ("", "-", "–", "—")


@dataclass(frozen=True, slots=True)
class Binding:
    """The input in the column `index`. `edition` is set if the heading names one, as in `edition:name`."""

    index: int
    name: str
    declared: Declaration
    unit: Unit | None = None
    edition: str = ""


@dataclass(frozen=True, slots=True)
class Header:
    """`last` is the header's last row. `bindings` has a list for each batch. `stale` columns are an earlier run's.

    `doubtful` are the headings that were not taken for inputs, with the inputs that they may be short for.
    """

    last: int
    headings: tuple[str, ...]
    bindings: tuple[list[Binding], ...]
    stale: frozenset[int]
    doubtful: dict[str, list[str]]

    @property
    def own(self) -> list[str]:
        """The headings of the columns that are only carried over."""
        taken = self.stale | {binding.index for bindings in self.bindings for binding in bindings}
        return [" ".join(text.split()) for i, text in enumerate(self.headings) if text.strip() and i not in taken]


@dataclass(frozen=True)
class _Reader:
    """Reads headings for one edition. A title counts only for a name that the results can depend on."""

    batch: Batch

    @cached_property
    def reached(self) -> list[Declaration]:
        rulebook, names = self.batch.rulebook, dict.fromkeys(self.batch.find)
        waiting = list(names)
        while waiting:
            if rule := rulebook.rules.get(waiting.pop()):
                waiting += [name for name in rule.reads if name not in names]
                names |= dict.fromkeys(rule.reads)
        found = (rulebook.names[name] for name in names)
        return [declared for declared in found if declared.kind != "list" and not declared.record_of]

    @cached_property
    def titles(self) -> dict[str, list[Declaration]]:
        titles: dict[str, list[Declaration]] = {}
        for declared in self.reached:
            signs = ("", f" {declared.symbol}", f", {declared.symbol}", f" {declared.symbol.replace('_', '')}")
            for title in {folded(words + sign) for words in (declared.title.ru, declared.title.en) for sign in signs}:
                titles.setdefault(title, []).append(declared)
        return titles

    def meanings(self, heading: str) -> tuple[list[tuple[str, Declaration]], str]:
        """The names that a heading may stand for, and the text of its unit."""
        whole = " ".join(heading.split())
        start, _, last = whole.rpartition(" ")
        for words, unit in ((whole, ""), split_heading(whole), (start, last if find_unit(last) else None)):
            if unit is not None and (found := self._named(words)):
                return found, unit
        return [], ""

    def _named(self, words: str) -> list[tuple[str, Declaration]]:
        try:
            is_name = words in self.batch.rulebook.names or folded(words) in self.batch.rulebook.folded_names
            if is_name or re.search(r"\[\d+\]\.", words):
                return [resolve_field(self.batch.rulebook, words)]
        except NormtraceError:
            return []
        return [(declared.name, declared) for declared in self.titles.get(folded(words), ())]

    def takes_unit(self, heading: str, text: str) -> bool:
        """Whether the heading lacks a unit, and the text is one that suits it."""
        (found, own), unit = self.meanings(heading), find_unit(text)
        return bool(found and not own and unit and found[0][1].kind == "number" and _suits(unit, found[0][1]))

    def misspelt(self, words: str) -> list[str]:
        """The names that are a slip of the keys away from a heading, or that stand in it among other words."""
        names = self.batch.rulebook.names
        found = nearest(words, names, _MISSPELT)[:1] if re.search(r"\w[._]\w", words) else []
        found += [d.name for d in self.reached if folded(words) == folded(d.name.replace(".", " "))]
        found += [word for word in re.findall(r"\w+\.[\w.]+", words.lower()) if word in names]
        titles = difflib.get_close_matches(folded(words), self.titles, cutoff=_MISSPELT)
        return found + [declared.name for title in titles for declared in self.titles[title] if declared.is_input]

    def shortened(self, words: str) -> list[str]:
        """The inputs that a heading may be short for. Such a word as Roof or Place is as likely the user's own."""
        short = folded(words)
        found = [d for d in self.reached if short == folded(d.name.rpartition(".")[2])]
        found += [d for title, each in self.titles.items() if title.startswith(short + " ") for d in each]
        return [declared.name for declared in found if declared.is_input]


@dataclass(frozen=True, slots=True)
class _Cell:
    index: int
    edition: str
    words: str


def read_header(sheet: Sheet, batches: Sequence[Batch], keep: Collection[str] = ()) -> Header:
    """The header is the row that names the most inputs. Headings in `keep` are the user's own whatever they say."""
    readers = [_Reader(batch) for batch in batches]
    editions = {*shipped_ids(), *(batch.rulebook.header.id.lower() for batch in batches)}
    kept = {folded(heading) for heading in keep}

    def cells_of(row: Sequence[str]) -> list[_Cell]:
        cells = []
        for index, text in enumerate(row):
            edition, _, words = text.strip().partition(":")
            if re.search(r"[^\W\d]", text) and not kept & {folded(text), folded(split_heading(text)[0])}:
                named = edition.lower() in editions
                cells.append(_Cell(index, edition.lower(), words) if named else _Cell(index, "", text))
        return cells

    def score(row: Sequence[str]) -> int:
        return sum(any(reader.meanings(cell.words)[0] for reader in readers) for cell in cells_of(row))

    scores = [score(row) for row in sheet.head]
    filled = [sum(bool(cell.strip()) for cell in row) for row in sheet.head]
    at = scores.index(max(scores)) if any(scores) else filled.index(max(filled))
    headings, last = _rejoined(sheet, at, cells_of(sheet.head[at]), readers), at + 1
    if at + 1 < len(sheet.head) and _holds_units(sheet.head[at + 1], cells_of(headings), readers):
        for index, unit in enumerate(sheet.head[at + 1][: len(headings)]):
            headings[index] += f", {_bare(unit)}" if _bare(unit) not in _NO_UNIT else ""
        last += 1
    stale = _stale(cells_of(headings), readers)
    cells, problems = [cell for cell in cells_of(headings) if cell.index not in stale], Problems()
    bindings = tuple(_bound(sheet, at + 1, cells, reader, problems) for reader in readers)
    strange = [cell for cell in cells if not any(reader.meanings(cell.words)[0] for reader in readers)]
    bound, doubtful = {binding.name for each in bindings for binding in each}, {}
    for cell in strange:
        words = split_heading(cell.words)[0]
        if close := [name for reader in readers for name in reader.misspelt(words)]:
            if "." in words or not bound.issuperset(close):
                hint = message("batch.rename_or_keep", names=list(dict.fromkeys(close))[:3], heading=words)
                place = sheet.place(at + 1, cell.index)
                problems.append(Problem("unknown_name", message("batch.misspelt", heading=words), place, hint))
        elif (close := [name for reader in readers for name in reader.shortened(words)]) and bound.isdisjoint(close):
            doubtful[words] = list(dict.fromkeys(close))[:3]
    problems.refuse()
    if not any(bindings):
        names = [declared.name for declared in readers[0].reached if declared.is_input and declared.default is None]
        needed = [need.name for need in batches[0].derivation([], 0).needs]
        hint = message("batch.header_hint", names=(needed or names)[:6])
        if sheet.other_sheets:
            hint = message("batch.other_sheets", names=sheet.other_sheets)
        raise refusal("structure", message("batch.no_header", file=sheet.name), hint=hint)
    return Header(last, tuple(headings), bindings, stale, doubtful)


def _rejoined(sheet: Sheet, at: int, cells: list[_Cell], readers: Sequence[_Reader]) -> list[str]:
    """In a comma-separated file, `beam.span, mm` without quotes falls into two headings over one column of cells."""
    headings, words = list(sheet.head[at]), {cell.index: cell.words for cell in cells}
    if sheet.dialect is None or sheet.dialect.separator != ",":
        return headings
    parted = [
        index
        for index in range(len(headings) - 1)
        if index in words
        and (index + 1 in words or headings[index + 1].strip() in ("%", "°"))
        and any(reader.takes_unit(words[index], headings[index + 1].strip()) for reader in readers)
    ]
    if parted and max(map(len, sheet.head[at + 1 :]), default=0) > len(headings) - len(parted):
        name, unit = (heading.strip() for heading in headings[parted[0] : parted[0] + 2])
        place, hint = sheet.place(at + 1, parted[0] + 1), message("batch.join_or_keep", name=name, unit=unit)
        raise refusal("structure", message("batch.parted_unit", name=name, unit=unit), place, hint=hint)
    for index in reversed(parted):
        headings[index : index + 2] = [", ".join(headings[index : index + 2])]
    return headings


def _bare(unit: str) -> str:
    return " ".join(unit.split()).strip("()[]")


def _holds_units(row: Sequence[str], cells: list[_Cell], readers: Sequence[_Reader]) -> bool:
    """Whether the row below the names has only units under them."""
    units = []
    for cell in cells:
        for found, _ in (reader.meanings(cell.words) for reader in readers):
            if found and cell.index < len(row) and (text := _bare(row[cell.index])) not in _NO_UNIT:
                units.append(
                    found[0][1].kind == "number" and not re.fullmatch(r"[\d.,]+", text) and find_unit(text) is not None
                )
    return bool(units) and all(units)


def _stale(cells: list[_Cell], readers: Sequence[_Reader]) -> frozenset[int]:
    """A table that has been through a batch has our columns of results, status and warnings; they are made anew."""
    words = {cell.index: cell.words for cell in cells}
    ends = [index for index in words if (words[index], words.get(index + 1)) == (STATUS, WARNINGS)]
    stale = {index + step for index in ends for step in (0, 1)}
    for cell in cells if ends else ():
        if any(split_heading(cell.words)[0] in reader.batch.find for reader in readers):
            stale.add(cell.index)
    return frozenset(stale)


def _bound(sheet: Sheet, row: int, cells: list[_Cell], reader: _Reader, problems: Problems) -> list[Binding]:
    bound: dict[tuple[str, str], Binding] = {}
    for cell in cells:
        found, unit = reader.meanings(cell.words)
        if not found or cell.edition not in ("", reader.batch.rulebook.header.id.lower()):
            continue
        try:
            if len(found) > 1:
                names = [name for name, _ in found]
                raise refusal("usage", message("batch.ambiguous_title", heading=cell.words, names=names))
            name, declared = found[0]
            reader.batch.check_column(name, declared)
            binding = Binding(cell.index, name, declared, _unit(declared, unit, cell.words), cell.edition)
            if bound.setdefault((name, cell.edition), binding) is not binding:
                raise refusal("duplicate", message("errors.given_twice", name=name))
        except NormtraceError as error:
            problems += [replace(problem, place=sheet.place(row, cell.index)) for problem in error.problems]
    own = {name for name, edition in bound if edition}
    return [binding for binding in bound.values() if binding.edition or binding.name not in own]


def _suits(unit: Unit, declared: Declaration) -> bool:
    wanted = declared.unit.dimension
    return unit.dimension == wanted or (wanted == ANGLE and unit.scale < 1 and not unit.dimension)


def _unit(declared: Declaration, text: str, heading: str) -> Unit | None:
    """After a choice or a yes/no, brackets hold a reminder such as (A, B, C)."""
    if declared.kind != "number" or text in _NO_UNIT:
        return None
    unit, wanted = read_unit(text), declared.unit.dimension
    if wanted == TEMPERATURE and unit.dimension == ANGLE:
        return None
    if not _suits(unit, declared):
        expected = declared.unit if declared.unit.name else describe(())
        words = message("errors.wrong_unit", name=declared.name, value=" ".join(heading.split()), expected=expected)
        raise refusal("unit_mismatch", words, hint=force_for_mass(unit, declared.unit))
    return unit
