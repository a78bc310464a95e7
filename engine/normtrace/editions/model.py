"""What a loaded edition is made of."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from pathlib import Path
from typing import Any, Literal, get_args

from normtrace.errors import Place
from normtrace.language.documents import Entry, Scalar
from normtrace.language.grids import Band
from normtrace.language.spelling import folded
from normtrace.language.syntax import Name, Node
from normtrace.language.units import ONE, Unit
from normtrace.wording import Language, Sayable, Text, catalogue, message

Known = Fraction | bool | str
Records = tuple[dict[str, Known], ...]
Kind = Literal["number", "truth", "choice", "text", "list"]
Absence = Literal["not_covered", "not_encoded", "unreadable", "delegated"]
ABSENCES: tuple[Absence, ...] = get_args(Absence)


def label_in(label: Text, language: Language) -> str:
    """A label that was written in Russian alone gets its usual abbreviations in English."""
    if language == "ru" or label.ru != label.en:
        return label.say(language)
    english = {entry["ru"]: entry["en"] for entry in catalogue("labels").values()}
    return re.sub(r"[а-я]{1,12}\.?", lambda found: english.get(found.group(), found.group()), label.ru)


@dataclass(frozen=True, slots=True)
class Citation:
    edition: str
    document: Text
    clause: str
    cite: Text | None = None
    label: Text | None = None

    def locator(self, language: Language) -> str:
        """The citation without its document."""
        place = label_in(self.cite, language) if self.cite else message("calc.clause", n=self.clause).say(language)
        label = label_in(self.label, language) if self.label else ""
        if re.fullmatch(r"\([^()]*\d[^()]*\)", label):
            label = message("calc.formula", n=label).say(language)
        if re.match(r"[а-я]($|,)", label) and not self.cite:
            return place + label
        return f"{place}, {label}" if label else place

    def say(self, language: Language) -> str:
        return f"{self.document.say(language)}, {self.locator(language)}"

    def to_dict(self) -> dict[str, Any]:
        label = self.label and self.label.ru
        return {"edition": self.edition, "document": self.document.ru, "clause": self.clause, "label": label}


@dataclass(frozen=True, slots=True)
class Origin:
    """The text that something was read from. Its place is worked out only when a message needs it."""

    scalar: Scalar
    span: tuple[int, int] | None = None

    @property
    def text(self) -> str:
        return self.scalar.text[slice(*self.span)] if self.span else self.scalar.text

    @property
    def place(self) -> Place:
        return self.scalar.place_of(self.span) if self.span else self.scalar.place


@dataclass(frozen=True, slots=True)
class Choice:
    key: str
    title: Text
    spellings: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class Declaration:
    """A name, whether an input or a result. Users and JSON give and get its numbers in `unit`."""

    name: str
    origin: Origin
    title: Text
    kind: Kind = "number"
    symbol: str = ""
    unit: Unit = ONE
    integer: bool = False
    range: Band | None = None
    choices: tuple[Choice, ...] = ()
    default: Known | None = None
    optional: bool = False
    on_map: bool = False
    record_of: str | None = None
    is_input: bool = False
    shared: bool = False
    citation: Citation | None = None

    @cached_property
    def spellings(self) -> dict[str, str]:
        """Each folded spelling with its choice; a choice's own key wins over another's title."""
        found = {folded(word): c.key for c in self.choices for word in (c.title.ru, c.title.en, *c.spellings)}
        return found | {folded(choice.key): choice.key for choice in self.choices}

    def title_of(self, key: str) -> Text:
        return next((choice.title for choice in self.choices if choice.key == key), Text.plain(key))


@dataclass(frozen=True, slots=True)
class Marks:
    note: Text | None = None
    reading: Text | None = None
    restored: Text | None = None

    def present(self) -> list[tuple[str, Text]]:
        """Each mark that is set, with its key."""
        marks = (("note", self.note), ("reading", self.reading), ("restored", self.restored))
        return [(key, words) for key, words in marks if words]


@dataclass(frozen=True, slots=True)
class Formula:
    expression: Node
    origin: Origin


@dataclass(frozen=True, slots=True)
class Absent:
    """No value stands here. The user is asked for an unreadable or a delegated one."""

    cause: Absence
    reason: Text | None = None


@dataclass(frozen=True, eq=False)
class Axis:
    """A numeric axis has `bands`. Any other has `options` for each key, where none at all means `otherwise`."""

    argument: Formula
    keys: tuple[Origin, ...]
    bands: tuple[Band, ...] = ()
    options: tuple[tuple[str | bool, ...], ...] = ()
    linear: bool = False
    unit: Unit = ONE

    @cached_property
    def _indexes(self) -> dict[str | bool | None, int]:
        return {
            folded(option) if isinstance(option, str) else option: index
            for index, options in enumerate(self.options)
            for option in options or (None,)
        }

    def index_of(self, option: str | bool) -> int | None:
        return self._indexes.get(folded(option) if isinstance(option, str) else option, self._indexes.get(None))


@dataclass(frozen=True, eq=False)
class Table:
    """`cells[row][column]`; a table with one axis has one column."""

    axes: tuple[Axis, ...]
    cells: tuple[tuple[Formula | Absent, ...], ...]
    unit: Unit
    reason: Text | None = None


@dataclass(frozen=True, eq=False)
class Case:
    """`when` is None for `otherwise`, and for the one case of a rule that has no others."""

    when: Formula | None
    body: Formula | Table | Absent
    citations: tuple[Citation, ...]
    marks: Marks
    entry: Entry

    def outcomes(self) -> Iterator[Formula | Absent]:
        if isinstance(self.body, Table):
            for row in self.body.cells:
                yield from row
        else:
            yield self.body

    def formulas(self) -> Iterator[Formula]:
        if self.when:
            yield self.when
        if isinstance(self.body, Table):
            yield from (axis.argument for axis in self.body.axes)
        yield from (outcome for outcome in self.outcomes() if isinstance(outcome, Formula))


@dataclass(frozen=True, slots=True)
class Caution:
    """One of a rule's `warnings`."""

    when: Formula | None
    code: str
    text: Text


@dataclass(frozen=True, eq=False)
class Rule:
    """Every rule is a set of cases. Its step is worked in `unit`, which may differ from its name's."""

    name: str
    origin: Origin
    citation: Citation
    cases: tuple[Case, ...]
    unit: Unit
    marks: Marks
    reads: tuple[str, ...]
    cautions: tuple[Caution, ...] = ()
    replaces: Citation | None = None
    borrowed: Citation | None = None


@dataclass(frozen=True, slots=True)
class Omission:
    """Why a name has no rule: `cause` is cancelled, not_covered or not_encoded."""

    cause: str
    reason: Sayable
    citation: Citation | None


@dataclass(frozen=True, slots=True)
class ScheduleRow:
    """`title` is words, or the name of a text field; an empty cell is None."""

    title: Text | str
    cells: tuple[str | None, ...]
    total: bool


@dataclass(frozen=True, slots=True)
class Schedule:
    title: Text
    columns: tuple[Text, ...]
    rows: tuple[ScheduleRow, ...]


@dataclass(frozen=True, slots=True)
class Plot:
    title: Text
    for_names: tuple[str, ...]
    when: Formula | None
    x: str
    start: Formula
    end: Formula
    y: tuple[str, ...]
    upright: bool


@dataclass(frozen=True, eq=False)
class Clause:
    """`rules` are those written in it, also where an overlay has replaced them. `examples` are read when run."""

    citation: Citation
    origin: Origin
    about: Text | None
    status: str
    inputs: tuple[str, ...]
    rules: tuple[str, ...]
    labels: tuple[Text, ...]
    examples: tuple[Entry, ...]
    cancelled_by: Citation | None = None
    schedule: Schedule | None = None
    plots: tuple[Plot, ...] = ()


@dataclass(frozen=True, slots=True)
class Header:
    """What edition.yaml says."""

    id: str
    folder: Path
    document: Text
    title: Text
    about: Text | None = None
    standing: str | None = None
    introduced: str | None = None
    withdrawn: str | None = None
    restored: Text | None = None
    partial: Text | None = None
    own_maps: tuple[str, ...] = ()

    def say(self, language: Language) -> str:
        """The document, and its title where it has one of its own."""
        return ". ".join(dict.fromkeys((self.document.say(language), self.title.say(language))))


@dataclass(frozen=True, eq=False)
class Rulebook:
    """An edition with all that it inherits. `chain` runs from the edition itself to its last base.

    `faulty` are the names that were written but could not be loaded; only `inspect_edition` leaves any.
    """

    chain: tuple[Header, ...]
    names: Mapping[str, Declaration] = field(repr=False)
    rules: Mapping[str, Rule] = field(repr=False)
    omissions: Mapping[str, Omission] = field(repr=False)
    clauses: tuple[Clause, ...] = field(repr=False)
    fingerprint: str
    faulty: frozenset[str] = frozenset()

    @property
    def header(self) -> Header:
        return self.chain[0]

    @property
    def own_clauses(self) -> list[Clause]:
        return [clause for clause in self.clauses if clause.citation.edition == self.header.id]

    @cached_property
    def folded_names(self) -> dict[str, str]:
        return {folded(name): name for name in self.names}

    def axes_over(self, name: str) -> list[Axis]:
        """The axes of tables that are looked up by the name itself."""
        bodies = (case.body for rule in self.rules.values() if name in rule.reads for case in rule.cases)
        axes = (axis for body in bodies if isinstance(body, Table) for axis in body.axes)
        return [axis for axis in axes if axis.argument.expression == Name(name)]

    def fields_of(self, records: str) -> list[str]:
        """What a record of a list may be given, by the keys that it is written with."""
        return [name.removeprefix(records + ".") for name, d in self.names.items() if d.record_of == records]

    def map_of(self, name: str) -> str:
        """The edition whose map a region is read from."""
        return next((header for header in self.chain if name in header.own_maps), self.chain[-1]).id
