"""A clause's examples as blocks of a document, with the values as their author wrote them."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from normtrace.analysis.examples import WITHIN, Example, read_examples
from normtrace.editions.model import Clause, Rulebook
from normtrace.editions.values import read_value
from normtrace.errors import NormtraceError, Problems, TextFault
from normtrace.evaluation.inputs import Typed, flattened
from normtrace.language.numbers import localised
from normtrace.language.units import find_unit, with_sign
from normtrace.rendering import document as d
from normtrace.rendering.formulas.notation import Style, amount, number, symbol_of

_STATUSES = ("ok", "needs_input", "not_covered")


def example_blocks(rulebook: Rulebook, clause: Clause, style: Style) -> list[list[d.Block]]:
    """The blocks of each example; a grid counts as one. In place of a malformed one stands what is wrong with it."""
    found: list[list[d.Block]] = []
    for entry in clause.examples:
        problems, blocks = Problems(), []
        try:
            if examples := read_examples(replace(clause, examples=(entry,)), problems):
                blocks = list(_blocks(rulebook, examples, style))
        except NormtraceError as error:
            problems += error.problems
        found.append([*blocks, *(d.Callout((style.say(problem.message),), "fault") for problem in problems)])
    return found


def _blocks(rulebook: Rulebook, examples: list[Example], style: Style) -> Iterator[d.Block]:
    first = examples[0]
    if first.title:
        yield d.Paragraph((d.Span(style.say(first.title), "strong"),))
    is_grid = len(first.given) > 1
    for key, values in (("book.given", first.given[0]), ("book.expected", () if is_grid else first.expect)):
        if values:
            yield d.Paragraph((d.Span(style.words(key), "quiet"), " ", *_listed(rulebook, values, style)))
    if is_grid:
        yield _grid(rulebook, examples, style)
    if first.within != WITHIN:
        share = number(first.within * 100, style.digits)
        yield d.Paragraph((f"{style.words('book.within')} ", share, " %"), quiet=True)
    if first.warns:
        yield d.Paragraph((style.words("book.warns", codes=first.warns),), quiet=True)


def _grid(rulebook: Rulebook, examples: list[Example], style: Style) -> d.Table:
    """The expected columns stand out."""
    lines = [
        {(False, typed.name): typed for typed in example.given[-1]} | {(True, t.name): t for t in example.expect}
        for example in examples
    ]
    columns = sorted(dict.fromkeys(column for line in lines for column in line), key=lambda column: column[0])
    headings = (d.Cell(_label(rulebook, name, style), expected) for expected, name in columns)
    rows = (d.cells(*(_value(rulebook, line[c], style) if c in line else "" for c in columns)) for line in lines)
    return d.Table(tuple(headings), tuple(map(d.Row, rows)), excerpt=True)


def _listed(rulebook: Rulebook, values: Iterable[Typed], style: Style) -> d.Content:
    return d.joined([(*_label(rulebook, t.name, style), " = ", *_value(rulebook, t, style)) for t in values], "; ")


def _label(rulebook: Rulebook, name: str, style: Style) -> d.Content:
    """Symbols repeat across a norm, so the name stands beside each."""
    code = d.Span(name, "code")
    declared = rulebook.names.get(name)
    return (symbol_of(declared, style), " ", code) if declared and declared.title.ru != name else (code,)


def _value(rulebook: Rulebook, typed: Typed, style: Style) -> d.Content:
    if not isinstance(typed.value, str):
        records = (_listed(rulebook, flattened(record, f"{typed.name}."), style) for record in typed.value)
        return d.joined([("[", *record, "]") for record in records], ", ") or ("[]",)
    if typed.value in _STATUSES:
        return (style.words(f"book.expects_{typed.value}"),)
    declared = rulebook.names.get(typed.name)
    if declared is None:
        return (typed.value,)
    if declared.kind == "number":
        parts = re.fullmatch(r"(-?\d+(?:[.,]\d+)?)\s*(\D.*)?", typed.value)
        if parts and (unit := find_unit(parts[2]) if parts[2] else declared.unit):
            return (with_sign(localised(parts[1].replace(",", "."), style.language), style.say(unit)),)
        return (typed.value,)
    try:
        return (amount(declared, read_value(declared, typed.value), style),)
    except TextFault:
        return (typed.value,)
