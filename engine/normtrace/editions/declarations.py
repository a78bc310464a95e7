"""Read what a name is: its type, unit, range, choices and default."""

import re
from dataclasses import replace

from normtrace.editions.model import Choice, Declaration, Kind, Origin
from normtrace.editions.values import read_value
from normtrace.errors import Problems, refusal
from normtrace.language import fields as read
from normtrace.language import syntax
from normtrace.language.documents import Entry, Mapping, Scalar
from normtrace.language.fields import Fields
from normtrace.language.grids import parse_band
from normtrace.language.spelling import folded, mixes_alphabets
from normtrace.language.units import Unit, describe, read_unit
from normtrace.wording import Text, message

NAME_KEYS = ("title", "symbol", "unit", "type", "range", "choices")
INPUT_KEYS = (*NAME_KEYS, "default", "optional", "map", "fields")
TYPES: dict[str, Kind] = {"number": "number", "integer": "number", "yes/no": "truth", "text": "text"}
_RESERVED = (*syntax.CONSTANTS, "and", "or", "not", "in", "yes", "no", "true", "false", "да", "нет")


def check_name(key: Scalar) -> None:
    if not re.fullmatch(r"[^\W\d]\w*(\.\w+)*", key.text) or key.text in _RESERVED:
        raise refusal("syntax", message("errors.bad_name", name=key.text), key.place)
    if any(map(mixes_alphabets, re.split(r"[._]", key.text))):
        raise refusal("mixed_alphabets", message("errors.mixed_alphabets", name=key.text), key.place)


def unit_at(entry: Entry) -> Unit:
    with read.scalar(entry).locating():
        return read_unit(read.word(entry))


def stated_kind(found: Fields) -> Kind | None:
    if "fields" in found:
        return "list"
    if "choices" in found:
        return "choice"
    if "type" in found:
        return TYPES[read.one_of(found["type"], TYPES)]
    return "number" if "unit" in found or "range" in found else None


def declare_input(
    names: dict[str, Declaration], key: Scalar, entry: Entry, problems: Problems, fresh: Declaration
) -> list[str]:
    """Add an input and its fields to `names`, and list them. `fresh` is the declaration before any key is read.

    An edition's own statement wins over a shared one, so that a name added to the vocabulary breaks no edition.
    """
    check_name(key)
    found = read.fields(entry, INPUT_KEYS, problems, fresh.citation.clause if fresh.citation else None)
    earlier = names.get(fresh.name, fresh)
    other_unit = "unit" in found and unit_at(found["unit"]).dimension != earlier.unit.dimension
    if fresh.name in names and not earlier.shared:
        _check_inherited(earlier, found)
    if other_unit or (stated_kind(found) or earlier.kind) != earlier.kind:
        earlier = fresh
    names[fresh.name] = restated(replace(earlier, citation=fresh.citation), found)
    declared = [fresh.name]
    for field_key, field_entry in read.pairs(found.get("fields")):
        if fresh.record_of:
            raise refusal("structure", message("errors.nested_list"), key.place)
        name = f"{fresh.name}.{field_key.text}"
        field = replace(fresh, name=name, origin=Origin(field_key), title=Text.plain(name), record_of=fresh.name)
        declared += declare_input(names, field_key, field_entry, problems, field)
    return declared


def _check_inherited(earlier: Declaration, found: Fields) -> None:
    """The base's tables and its users' cases hold bare numbers in the base's unit."""
    if "unit" in found and unit_at(found["unit"]).scale != earlier.unit.scale:
        words = message("errors.redeclared", name=earlier.name, expected=earlier.unit.name or describe(()))
        raise refusal("unit_mismatch", words, found["unit"].place, others=(earlier.origin.place,))


def declare_result(earlier: Declaration, found: Fields) -> Declaration:
    """A rule for a name that is declared already keeps that name's type and unit."""
    if (stated_kind(found) or earlier.kind) != earlier.kind:
        key = next(key for key in ("choices", "type", "unit", "range") if key in found)
        words = message("errors.redeclared", name=earlier.name, expected=message(f"errors.kind_{earlier.kind}"))
        raise refusal("type_mismatch", words, found[key].place, others=(earlier.origin.place,))
    if "unit" in found and unit_at(found["unit"]).dimension != earlier.unit.dimension:
        words = message("errors.redeclared", name=earlier.name, expected=describe(earlier.unit.dimension))
        raise refusal("unit_mismatch", words, found["unit"].place, others=(earlier.origin.place,))
    return replace(restated(earlier, found), unit=earlier.unit)


def restated(declared: Declaration, found: Fields) -> Declaration:
    """The declaration with the keys that were found."""
    unit = unit_at(found["unit"]) if "unit" in found else declared.unit
    band = declared.range
    if "range" in found:
        if not isinstance(found["range"], Scalar):
            raise refusal(
                "structure", message("errors.expected_text"), found["range"].place, message("errors.range_hint")
            )
        with read.scalar(found["range"]).locating():
            band = parse_band(read.word(found["range"]), unit)
    declared = replace(
        declared,
        title=read.text(found.get("title")) or declared.title,
        kind=stated_kind(found) or declared.kind,
        symbol=read.word(found["symbol"]) if "symbol" in found else declared.symbol,
        unit=unit,
        integer=read.word(found["type"]) == "integer" if "type" in found else declared.integer,
        range=band,
        choices=_choices(found["choices"], declared) if "choices" in found else declared.choices,
        optional=read.flag(found["optional"]) if "optional" in found else declared.optional,
        on_map=read.flag(found["map"]) if "map" in found else declared.on_map,
    )
    if "default" not in found:
        return replace(declared, default=None) if declared.optional else declared
    if declared.kind == "list" or ("optional" in found and declared.optional):
        raise refusal("structure", message("errors.no_default"), found["default"].place)
    with read.scalar(found["default"]).locating():
        return replace(declared, default=read_value(declared, read.word(found["default"])), optional=False)


def _choices(entry: Entry, earlier: Declaration) -> tuple[Choice, ...]:
    if isinstance(entry, Scalar) and re.search("[,;/|]", entry.text):
        raise refusal("structure", message("errors.choices_as_text"), entry.place, message("errors.choices_hint"))
    written = read.pairs(entry) if isinstance(entry, Mapping) else [(read.scalar(i), None) for i in read.items(entry)]
    known = {choice.key: choice for choice in earlier.choices}
    choices: dict[str, Choice] = {}
    for key, about in written:
        if folded(key.text) in choices:
            raise refusal("duplicate", message("errors.repeated_key", key=key.text), key.place)
        choice = known.get(key.text) or Choice(key.text, Text.plain(key.text))
        also = read.items(about.values.get("also")) if isinstance(about, Mapping) else []
        title = read.text(about, extra=("also",)) or choice.title
        choices[folded(key.text)] = Choice(key.text, title, (*choice.spellings, *map(read.word, also)))
    if not choices:
        raise refusal("structure", message("errors.missing_key", key="choices"), entry.place)
    return tuple(choices.values())
