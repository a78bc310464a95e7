"""The changes between two editions as a document: formulas side by side, table cells, inputs, and what they reach."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import zip_longest

from normtrace.analysis.compare.pairing import are_kin
from normtrace.analysis.diff.amendments import KINDS, Diff, InputChange, RuleChange, paired_tables
from normtrace.analysis.diff.outlines import Spot, case_outline
from normtrace.analysis.diff.record import diff_record
from normtrace.editions import model
from normtrace.editions.model import Absent, Case, Declaration, Formula, Rule, Rulebook
from normtrace.evaluation.terms import Gap, Open, Value
from normtrace.language import syntax
from normtrace.rendering.compare.appendices import closing
from normtrace.rendering.compare.comparisons import edition_fields, footer
from normtrace.rendering.compare.figures import cite
from normtrace.rendering.document import (
    Block,
    Callout,
    Cell,
    Cite,
    Content,
    Document,
    Heading,
    Paragraph,
    Row,
    Span,
    Table,
    cells,
    joined,
)
from normtrace.rendering.formulas.notation import Style, amount, in_symbols
from normtrace.rendering.listings import table_texts

_REACHES_SHOWN = 12
_EXAMPLE_VALUES = 4


@dataclass(frozen=True, slots=True)
class _Side:
    label: str
    rulebook: Rulebook
    rule: Rule | None

    @property
    def cases(self) -> tuple[Case, ...]:
        return self.rule.cases if self.rule else ()

    def citation(self, style: Style) -> Cite | str:
        return cite(self.rule.citation, self.rulebook, style) if self.rule else "—"


def diff_outline(diff: Diff, style: Style, *, brief: bool = False, with_same: bool = False) -> Document:
    """With `brief`, changed rules are only listed, like the rest."""
    by_kind = {kind: [change for change in diff.rules if change.kind == kind] for kind in KINDS}
    counts = {kind: len(changes) for kind, changes in by_kind.items()}
    blocks: list[Block] = [Heading(style.words("diff.summary")), Paragraph((style.words("diff.counts", **counts),))]
    if doubted := [change.name for change in diff.rules if change.doubt]:
        blocks.append(Callout((style.words("diff.doubted", names=doubted),)))
    for kind, changes in by_kind.items():
        if changes and (kind != "same" or with_same):
            blocks.append(Heading(style.words(f"diff.rules_{kind}")))
            # An amendment is read rule by rule; two different norms have too many that only one of them has.
            if not brief and kind != "same" and (kind == "changed" or are_kin(diff.before, diff.after)):
                blocks += (block for change in changes for block in _rule_blocks(diff, change, style))
            else:
                blocks.append(_listing(diff, changes, style))
    if diff.inputs:
        blocks += [Heading(style.words("diff.inputs")), _inputs(diff, style)]
    rulebooks = diff.before, diff.after
    fields, title = edition_fields(diff.labels, rulebooks, style), " → ".join(diff.labels)
    kind_of_document, signed = style.words("diff.kind"), footer(diff.labels, rulebooks)
    return Document(style.language, title, tuple(blocks), kind_of_document, fields, signed)


def diff_document(diff: Diff, style: Style, *, brief: bool = False, with_same: bool = False) -> Document:
    outline = diff_outline(diff, style, brief=brief, with_same=with_same)
    blocks = (*outline.blocks, *closing([diff.before, diff.after], {}, style))
    return replace(outline, blocks=blocks, record=diff_record(diff))


def _declared(diff: Diff, name: str) -> Declaration:
    return diff.after.names.get(name) or diff.before.names[name]


def _sides(diff: Diff, change: RuleChange) -> list[_Side]:
    return [_Side(diff.labels[0], diff.before, change.before), _Side(diff.labels[1], diff.after, change.after)]


def _listing(diff: Diff, changes: list[RuleChange], style: Style) -> Table:
    rows = []
    for change in changes:
        title = Cell((style.say(_declared(diff, change.name).title),), under=(change.name,))
        rows.append(Row(cells(title, *(side.citation(style) for side in _sides(diff, change)))))
    return Table(cells("", *diff.labels), tuple(rows))


def _rule_blocks(diff: Diff, change: RuleChange, style: Style) -> Iterator[Block]:
    title = style.say(_declared(diff, change.name).title)
    yield Heading(change.name if title == change.name else f"{change.name} — {title}", 2)
    if change.doubt:
        yield Callout((style.words(f"diff.{change.doubt}"),))
    sides = [side for side in _sides(diff, change) if side.rule]
    yield _formulas(sides, style)
    if change.cells:
        yield _cells(diff, change, style)
    paired = [table for pair in paired_tables(change.before, change.after) for table in pair]
    for side in sides:
        for body in (case.body for case in side.cases):
            if isinstance(body, model.Table) and body not in paired:
                headings, texts = table_texts(side.rulebook, side.rulebook.names[change.name], body, style)
                caption = (style.words("diff.table_of", edition=side.label),)
                yield Table(cells(*headings), tuple(Row(cells(*line)) for line in texts), caption, excerpt=True)
    if change.example and not change.cells and 0 < len(change.example.given) <= _EXAMPLE_VALUES:
        yield Paragraph(_example(diff, change, style))
    if change.reaches:
        yield Paragraph((style.words("diff.reaches", names=_some(change.reaches, style)),), quiet=True)


def _formulas(sides: list[_Side], style: Style) -> Table:
    """The cases that the other edition has not stand out."""
    common = set.intersection(*({case_outline(case) for case in side.cases} for side in sides))
    columns = [
        [Cell(_case(side, case, style), len(sides) > 1 and case_outline(case) not in common) for case in side.cases]
        for side in sides
    ]
    rows = tuple(Row(cells(*line)) for line in zip_longest(*columns, fillvalue=Cell(())))
    return Table(cells(*((f"{side.label}, ", side.citation(style)) for side in sides)), rows)


def _some(names: tuple[str, ...], style: Style) -> str:
    more = len(names) - _REACHES_SHOWN
    return ", ".join(names[:_REACHES_SHOWN]) + (f" {style.words('compare.and_more', count=more)}" if more > 0 else "")


def _outcome(rulebook: Rulebook, name: str, outcome: Formula | Absent, style: Style) -> syntax.Node | str:
    if isinstance(outcome, Absent):
        return style.words(f"lookups.{outcome.cause}")
    node = outcome.expression
    if isinstance(node, syntax.Word):
        return amount(rulebook.names[name], node.text, style)
    return in_symbols(node, rulebook.names, style)


def _case(side: _Side, case: Case, style: Style) -> Content:
    rulebook, rule = side.rulebook, side.rule
    assert rule
    body: Content
    if isinstance(case.body, model.Table):
        keys: list[Content] = [(in_symbols(a.argument.expression, rulebook.names, style),) for a in case.body.axes]
        kind = "diff.linear_table" if any(axis.linear for axis in case.body.axes) else "diff.table"
        body = (style.words(kind), " (", *joined(keys, "; "), ")")
    else:
        outcome = _outcome(rulebook, rule.name, case.body, style)
        named = rulebook.names[rule.name].symbol and not isinstance(outcome, str)
        body = (in_symbols(syntax.Name(rule.name), rulebook.names, style), " = ", outcome) if named else (outcome,)
    if case.when:
        return (*body, f", {style.words('math.if')} ", in_symbols(case.when.expression, rulebook.names, style))
    return (*body, f", {style.words('math.otherwise')}") if len(rule.cases) > 1 else body


def _cells(diff: Diff, change: RuleChange, style: Style) -> Table:
    texts: dict[model.Table, tuple[list[str], list[list[str]]]] = {}

    def place(spot: Spot, rulebook: Rulebook) -> str:
        if spot.table not in texts:
            texts[spot.table] = table_texts(rulebook, rulebook.names[change.name], spot.table, style)
        headings, rows = texts[spot.table]
        keys = [rows[spot.place[0]][0], *(headings[column + 1] for column in spot.place[1:])]
        units = [style.say(axis.unit) if axis.bands else "" for axis in spot.table.axes]
        return " × ".join(f"{key} {unit}".strip() for key, unit in zip(keys, units, strict=True))

    rows = []
    for old, new in change.cells:
        sides = ((old, diff.before), (new, diff.after))
        where = " → ".join(dict.fromkeys(place(spot, rulebook) for spot, rulebook in sides if spot))
        values = (_outcome(rulebook, change.name, spot.outcome, style) if spot else "—" for spot, rulebook in sides)
        rows.append(Row(cells(where, *values)))
    return Table(cells(style.words("diff.cell"), *diff.labels), tuple(rows), numeric=frozenset({1, 2}))


def _example(diff: Diff, change: RuleChange, style: Style) -> Content:
    def outcome(rulebook: Rulebook, value: Value) -> syntax.Node | str:
        if isinstance(value, Open | Gap):
            return style.words("compare.no_value")
        return amount(rulebook.names[change.name], value, style)

    assert change.example
    given: list[Content] = [
        (
            Span(declared.name, "code"),
            " = ",
            amount(declared, value, style, digits=8),
        )
        for declared, value in change.example.given
    ]
    before, after = outcome(diff.before, change.example.before), outcome(diff.after, change.example.after)
    return (f"{style.words('diff.example')} ", *joined(given, "; "), ": ", before, " → ", after)


def _inputs(diff: Diff, style: Style) -> Table:
    def aspect(change: InputChange, declared: Declaration | None, name: str) -> Content:
        other = change.after if declared is change.before else change.before
        if declared is None:
            return ("—",)
        if name == "default":
            return ("—",) if declared.default is None else (amount(declared, declared.default, style),)
        if name == "choices":
            common = {choice.key for choice in other.choices} if other else set()
            own = [choice.key for choice in declared.choices if choice.key not in common]
            return ("; ".join(["…"] * (len(own) < len(declared.choices)) + own),)
        if name == "range":
            return (style.say(declared.range or "—"),)
        kind = style.say(declared.unit) or style.words(f"diff.type_{'integer' if declared.integer else declared.kind}")
        return (style.say([kind, style.words("diff.optional")] if declared.optional else kind),)

    rows = [
        Row(
            cells(
                Span(change.name, "code"),
                style.words(f"diff.aspect_{name if change.aspects else change.kind}"),
                aspect(change, change.before, name),
                aspect(change, change.after, name),
            )
        )
        for change in sorted(diff.inputs, key=lambda change: KINDS.index(change.kind))
        for name in change.aspects or ("type",)
    ]
    return Table(cells("", "", *diff.labels), tuple(rows))
