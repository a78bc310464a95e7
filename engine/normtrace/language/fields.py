"""Take typed values out of YAML entries, or refuse with the place."""

from collections.abc import Collection

from normtrace.errors import Problem, Problems, refusal
from normtrace.language.documents import Entry, Mapping, Scalar, Sequence
from normtrace.language.spelling import folded, nearest, suggestion
from normtrace.wording import LANGUAGES, Text, message

Fields = dict[str, Entry]
_SLIP = 0.75
_SYNONYMS = {
    **dict.fromkeys(("if", "если", "условие"), "when"),
    **dict.fromkeys(("else", "иначе"), "otherwise"),
    **dict.fromkeys(("value", "expression", "формула"), "formula"),
    **dict.fromkeys(("title", "description", "text"), "about"),
    "about": "note",
    "то": "then",
}
_TRUTHS = {
    **dict.fromkeys(map(folded, ("yes", "true", "да", "истина", "on", "1")), True),
    **dict.fromkeys(map(folded, ("no", "false", "нет", "ложь", "off", "0")), False),
}


def truth_of(word: str) -> bool | None:
    return _TRUTHS.get(folded(word))


def is_blank(entry: Entry | None) -> bool:
    return entry is None or (isinstance(entry, Scalar) and not entry.text and not entry.style)


def scalar(entry: Entry) -> Scalar:
    if not isinstance(entry, Scalar) or not entry.text.strip():
        raise refusal("structure", message("errors.expected_text"), entry.place)
    return entry


def word(entry: Entry) -> str:
    return scalar(entry).text.strip()


def mapping(entry: Entry) -> Mapping:
    if is_blank(entry):
        return Mapping(entry.source, entry.line, entry.column)
    if not isinstance(entry, Mapping):
        raise refusal("structure", message("errors.expected_mapping"), entry.place)
    return entry


def pairs(entry: Entry | None) -> list[tuple[Scalar, Entry]]:
    found = mapping(entry) if entry else None
    return list(zip(found.keys.values(), found.values.values(), strict=True)) if found else []


def items(entry: Entry | None) -> list[Entry]:
    """The items of a list; a single value is a list of one."""
    if entry is None or is_blank(entry):
        return []
    return entry.items if isinstance(entry, Sequence) else [entry]


def fields(entry: Entry, known: Collection[str], problems: Problems, clause: str | None = None) -> Fields:
    """The values of the known keys, in any letter case. An unknown key is a problem, and the rest is still read.

    A slip such as `formla` is read as the key that was meant, so that its absence raises no further problems.
    """
    found: Fields = {}
    slips: Fields = {}
    for key, value in pairs(entry):
        name = key.text.lower()
        if name in found:
            problems.append(Problem("duplicate", message("errors.repeated_key", key=name), key.place, clause=clause))
        elif name in known:
            found[name] = value
        else:
            meant = _SYNONYMS[name] if _SYNONYMS.get(name, "") in known else key.text
            hint = suggestion(meant, [meant] if meant in known else known)
            hint = hint or message("errors.one_of", names=list(known))
            if is_blank(value) and isinstance(entry, Mapping) and entry.line == key.line != 0 and " " in key.text:
                hint = message("errors.quote_commas")
            problems.append(
                Problem("unknown_key", message("errors.unknown_key", key=key.text), key.place, hint, clause)
            )
            slips |= dict.fromkeys(nearest(meant, known, _SLIP)[:1], value)
    return found | {name: value for name, value in slips.items() if name not in found}


def required(found: Fields, key: str, owner: Entry) -> Entry:
    if key not in found:
        raise refusal("structure", message("errors.missing_key", key=key), owner.place)
    return found[key]


def one_of(entry: Entry, allowed: Collection[str]) -> str:
    found = word(entry)
    if found.lower() not in allowed:
        hint = message("errors.one_of", names=list(allowed))
        raise refusal("unknown_choice", message("errors.unknown_value", value=found), entry.place, hint)
    return found.lower()


def flag(entry: Entry | None) -> bool:
    if entry is None:
        return False
    truth = truth_of(word(entry))
    if truth is None:
        raise refusal("structure", message("errors.expected_truth"), entry.place)
    return truth


def text(entry: Entry | None, extra: Collection[str] = ()) -> Text | None:
    """A plain string, or `ru` and `en`, of which either stands in for the other."""
    if entry is None or is_blank(entry):
        return None
    if not isinstance(entry, Mapping):
        return Text.plain(word(entry))
    problems = Problems()
    found = fields(entry, (*LANGUAGES, *extra), problems)
    problems.refuse()
    ru, en = found.get("ru") or found.get("en"), found.get("en") or found.get("ru")
    return Text(word(ru), word(en)) if ru and en else None


def mark(entry: Entry | None) -> Text | None:
    """The text of a key that also says by its presence that something is so. `restored: no` says that it is not."""
    return None if isinstance(entry, Scalar) and truth_of(entry.text) is False else text(entry)


def required_text(found: Fields, key: str, owner: Entry) -> Text:
    words = text(required(found, key, owner))
    if words is None:
        raise refusal("structure", message("errors.expected_text"), found[key].place)
    return words
