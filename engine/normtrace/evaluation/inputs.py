"""Turn what the user gave, in a case file, a command or a program, into the values of a rulebook's names."""

import math
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from normtrace.editions.checker import unknown_name
from normtrace.editions.model import Declaration, Known, Records, Rulebook
from normtrace.editions.values import read_value, spelt
from normtrace.errors import NormtraceError, Place, Problems, TextFault, refusal
from normtrace.evaluation.steps import record_name
from normtrace.language import documents
from normtrace.language.parser import MAX_NESTING
from normtrace.language.spelling import folded
from normtrace.wording import message

_INDEXED = re.compile(r"(.+)\[([0-9]{1,6})\](\..+)")


@dataclass(slots=True, unsafe_hash=True)  # Never changed; a frozen one takes four times as long to make.
class Typed:
    """A name and its value as they came: text or a number, or for a list the entries of each record."""

    name: str
    value: Any
    name_entry: documents.Entry | None = None
    entry: documents.Entry | None = None

    @property
    def name_place(self) -> Place | None:
        return self.name_entry.place if self.name_entry else None

    @property
    def place(self) -> Place | None:
        return self.entry.place if self.entry else None


@dataclass(frozen=True, slots=True)
class Inputs:
    """`values` are exact and in base units. `typed` holds the same as they came, fit for JSON and for reading again."""

    values: dict[str, Known | Records] = field(default_factory=dict)
    typed: dict[str, Any] = field(default_factory=dict)


def flattened(given: object, prefix: str = "", depth: int = 0) -> Iterator[Typed]:
    """Nested or dotted names, from a YAML entry or a Python mapping. A blank value is left out."""
    pairs: Iterable[tuple[Any, Any]]
    if isinstance(given, documents.Mapping):
        pairs = zip(given.keys.values(), given.values.values(), strict=True)
    elif type(given) is dict or isinstance(given, Mapping):
        pairs = given.items()
    elif given is None or (isinstance(given, documents.Scalar) and not given.text):
        return
    else:
        raise refusal("structure", message("errors.expected_inputs"), getattr(given, "place", None))
    if depth > MAX_NESTING:
        raise refusal("limit", message("errors.too_deep", limit=MAX_NESTING))
    for key, value in pairs:
        if type(key) is str and (type(value) in (int, float, bool) or (type(value) is str and value.strip())):
            yield Typed(prefix + key.strip(), value)
            continue
        entries = (key, value) if isinstance(key, documents.Scalar) else (None, None)
        name = prefix + (key.text if isinstance(key, documents.Scalar) else str(key)).strip()
        content = value.text if isinstance(value, documents.Scalar) else value
        if isinstance(content, documents.Mapping | Mapping):
            yield from flattened(content, name + ".", depth + 1)
        elif content is not None and not (isinstance(content, str) and not content.strip()):
            yield Typed(name, content.items if isinstance(content, documents.Sequence) else content, *entries)


def resolve(rulebook: Rulebook, name: str, place: Place | None = None) -> Declaration:
    """A name in any letter case."""
    found = rulebook.names.get(name) or rulebook.names.get(rulebook.folded_names.get(folded(name), ""))
    if found is None:
        raise unknown_name(name, rulebook.names).at(place)
    return found


def resolve_field(rulebook: Rulebook, name: str) -> tuple[str, Declaration]:
    """A name's own spelling and its declaration, also for a field such as `layers[2].thickness`."""
    indexed = _INDEXED.fullmatch(name)
    declared = resolve(rulebook, indexed[1] + indexed[3] if indexed else name)
    if indexed and declared.record_of is None:
        raise unknown_name(name, rulebook.names).at(None)
    return record_name(declared, int(indexed[2]) - 1 if indexed else None), declared


def read_inputs(rulebook: Rulebook, *layers: Iterable[Typed]) -> Inputs:
    """A later layer overrides an earlier one. All that is wrong is raised at once."""
    inputs, problems = Inputs(), Problems()
    for layer in layers:
        seen: dict[str, Typed] = {}
        for typed in layer:
            try:
                _read(rulebook, typed, inputs, seen)
            except NormtraceError as error:
                problems += error.problems
    problems.refuse()
    return inputs


def _read(rulebook: Rulebook, typed: Typed, inputs: Inputs, seen: dict[str, Typed], within: str | None = None) -> None:
    if indexed := _INDEXED.fullmatch(typed.name) if "[" in typed.name else None:
        _amend(rulebook, typed, inputs, resolve(rulebook, indexed[1] + indexed[3]), int(indexed[2]) - 1)
        return
    declared = rulebook.names.get(typed.name) or resolve(rulebook, typed.name, typed.name_place)
    if declared.record_of != within:
        words = message("errors.field_outside_list", name=declared.name, records=declared.record_of)
        raise refusal("bad_value", words, typed.name_place)
    if (earlier := seen.setdefault(declared.name, typed)) is not typed:
        others = (earlier.name_place,) if earlier.name_place else ()
        raise refusal("duplicate", message("errors.given_twice", name=declared.name), typed.name_place, others=others)
    if declared.kind == "list":
        inputs.values[declared.name], inputs.typed[declared.name] = _records(rulebook, declared, typed)
    else:
        inputs.values[declared.name], inputs.typed[declared.name] = _single(declared, typed)


def _single(declared: Declaration, typed: Typed) -> tuple[Known, object]:
    try:
        value = read_value(declared, typed.value)
    except TextFault as fault:
        raise fault.at(typed.place) from None
    native = type(typed.value) in (str, int, bool) or (type(typed.value) is float and math.isfinite(typed.value))
    return value, typed.value if native else spelt(typed.value)


def _records(rulebook: Rulebook, declared: Declaration, typed: Typed) -> tuple[Records, list[dict[str, Any]]]:
    prefix, problems = declared.name + ".", Problems()
    if not isinstance(typed.value, list | tuple):
        fields = rulebook.fields_of(declared.name)
        raise refusal("bad_value", message("errors.expected_records", name=declared.name, fields=fields), typed.place)
    records = [Inputs() for _ in typed.value]
    for record, entry in zip(records, typed.value, strict=True):
        seen: dict[str, Typed] = {}
        with problems.gather():
            for part in flattened(entry, prefix):
                with problems.gather():
                    _read(rulebook, part, record, seen, declared.name)
    problems.refuse()
    values: Any = tuple(record.values for record in records)
    return values, [{name.removeprefix(prefix): value for name, value in record.typed.items()} for record in records]


def _amend(rulebook: Rulebook, typed: Typed, inputs: Inputs, declared: Declaration, index: int) -> None:
    """`layers[2].thickness` sets one field of a list that is given already."""
    records = inputs.values.get(declared.record_of or "")
    if declared.record_of is None or not isinstance(records, tuple) or not 0 <= index < len(records):
        raise unknown_name(typed.name, rulebook.names).at(typed.name_place)
    field_name = declared.name.removeprefix(declared.record_of + ".")
    records[index][declared.name], inputs.typed[declared.record_of][index][field_name] = _single(declared, typed)


def read_targets(rulebook: Rulebook, find: Iterable[Typed]) -> list[str]:
    """The names of the results asked for."""
    names, problems = [], Problems()
    for typed in find:
        try:
            declared = rulebook.names.get(typed.name) or resolve(rulebook, typed.name, typed.name_place)
            if declared.record_of or declared.kind == "list":
                raise refusal("bad_value", message("errors.cannot_find", name=declared.name), typed.name_place)
            names.append(declared.name)
        except NormtraceError as error:
            problems += error.problems
    problems.refuse()
    if not names:
        raise refusal("usage", message("errors.nothing_to_find"))
    return list(dict.fromkeys(names))
