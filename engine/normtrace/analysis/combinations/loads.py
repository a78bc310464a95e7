"""The loads file: what each load case is, and which cases exclude or need each other."""

from collections import Counter
from dataclasses import dataclass
from fractions import Fraction
from graphlib import CycleError, TopologicalSorter
from re import fullmatch

from normtrace.editions.folders import check_format
from normtrace.errors import Place, Problem, Problems, refusal
from normtrace.language import fields as read
from normtrace.language.documents import Entry, Scalar, read_document
from normtrace.language.numbers import read_number
from normtrace.language.spelling import folded, suggestion
from normtrace.wording import LANGUAGES, Message, Text, message

# From the longest-acting to the shortest: a load made of several kinds counts as the last of them.
TEMPORARY = ("long", "short", "special")
KINDS = ("permanent", *TEMPORARY)
MAX_CASES = 1000
FILE_KEYS = ("format", "title", "loads")
LOAD_KEYS = ("title", "kind", "factor", "relieving", "group", "with", "reversible", "counts_as")


@dataclass(frozen=True, slots=True)
class LoadCase:
    """`hosts` are the names under `with`, and `mark` is `counts_as`. Groups and marks are folded."""

    name: str
    kind: str
    place: Place
    title: Text | None = None
    factor: Fraction = Fraction(1)
    relieving: Fraction | None = None
    reversible: bool = False
    groups: tuple[str, ...] = ()
    hosts: tuple[str, ...] = ()
    mark: str | None = None


Loads = tuple[LoadCase, ...]


def read_loads(text: str, name: str) -> Loads:
    """The load cases in the file's order, or all that is wrong with them."""
    problems, cases = Problems(), []
    with problems.gather():
        root = read.mapping(read_document(text, name, problems))
        check_format(root.values.get("format"))
        listed = read.required(read.fields(root, FILE_KEYS, problems), "loads", root)
        pairs = read.pairs(listed)
        if not 0 < len(pairs) <= MAX_CASES:
            raise refusal("structure", message("combine.case_count", limit=MAX_CASES), listed.place)
        for key, entry in pairs:
            with problems.gather():
                cases.append(_case(key, entry, [key.text for key, _ in pairs], problems))
    problems.refuse()
    _check_ties({case.name: case for case in cases})
    return tuple(cases)


def lone_labels(loads: Loads) -> list[Message]:
    """A group or a mark that only one case has does nothing, and is most likely misspelt."""
    labels = [(("group", group), case) for case in loads for group in case.groups]
    labels += [(("counts_as", case.mark), case) for case in loads if case.mark]
    uses = Counter(label for label, _ in labels)
    return [message("combine.lone_label", key=label[0], case=case.name) for label, case in labels if uses[label] == 1]


def _case(key: Scalar, entry: Entry, names: list[str], problems: Problems) -> LoadCase:
    found = {name: value for name, value in read.fields(entry, LOAD_KEYS, problems).items() if not read.is_blank(value)}
    kind = _kind(read.required(found, "kind", key))
    for name in ("group", "with", "counts_as") if kind == "permanent" else ("relieving",):
        if name in found:
            words = message("combine.only_temporary" if kind == "permanent" else "combine.only_permanent", key=name)
            problems.append(Problem("structure", words, found[name].place))
    factor = _factor(found["factor"]) if "factor" in found else Fraction(1)
    if not factor:
        raise refusal("bad_value", message("combine.zero_factor"), found["factor"].place)
    relieving = _factor(found["relieving"]) if "relieving" in found else None
    if relieving is not None and relieving > factor:
        raise refusal("bad_value", message("combine.relieving_above"), found["relieving"].place)
    return LoadCase(
        key.text,
        kind,
        key.place,
        read.text(found.get("title")),
        factor,
        relieving,
        read.flag(found.get("reversible")),
        groups=tuple(dict.fromkeys(folded(read.word(group)) for group in read.items(found.get("group")))),
        hosts=tuple(dict.fromkeys(_host(host, names) for host in read.items(found.get("with")))),
        mark=folded(read.word(found["counts_as"])) if "counts_as" in found else None,
    )


def _kind(entry: Entry) -> str:
    spellings = {folded(message(f"combine.kind_{kind}").say(lang)): kind for kind in KINDS for lang in LANGUAGES}
    return spellings.get(folded(read.word(entry))) or read.one_of(entry, KINDS)


def _factor(entry: Entry) -> Fraction:
    typed = read.word(entry)
    if not fullmatch(r"[0-9]{1,9}([.,][0-9]{1,20})?", typed):
        raise refusal("bad_value", message("combine.bad_factor", value=typed), entry.place)
    return read_number(typed)


def _host(entry: Entry, names: list[str]) -> str:
    typed = read.word(entry)
    if typed not in names:
        hint = suggestion(typed, names) or message("errors.one_of", names=names)
        raise refusal("unknown_name", message("combine.unknown_host", case=typed), entry.place, hint)
    return typed


def _check_ties(cases: dict[str, LoadCase]) -> None:
    problems = Problems()
    for case in cases.values():
        for host in (cases[name] for name in case.hosts if name != case.name):
            faults = {
                "permanent_host": host.kind == "permanent",
                "special_companion": case.kind == "special" and host.kind != "special",
                "excluded_host": bool(set(case.groups) & set(host.groups)),
                "unmarked_host": case.mark is not None and case.mark != host.mark,
            }
            for fault in [fault for fault, holds in faults.items() if holds][:1]:
                words = message(f"combine.{fault}", case=case.name, host=host.name)
                problems.append(Problem("structure", words, case.place, others=(host.place,)))
    try:
        TopologicalSorter({name: case.hosts for name, case in cases.items()}).prepare()
    except CycleError as error:
        ring = error.args[1]
        problems.append(Problem("cycle", message("combine.ring", cases=ring[:-1]), cases[ring[0]].place))
    problems.refuse()
