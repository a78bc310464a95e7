"""Editions, clauses, names and rules on the terminal."""

from normtrace.analysis import lookups
from normtrace.editions.model import (
    Absent,
    Axis,
    Case,
    Clause,
    Declaration,
    Formula,
    Marks,
    Rule,
    Rulebook,
    Table,
    label_in,
)
from normtrace.language import syntax
from normtrace.language.numbers import localised
from normtrace.language.syntax import Node
from normtrace.rendering.calc.summary import accepts, cited
from normtrace.rendering.formulas.notation import Style, amount, equation, in_symbols, symbol_of
from normtrace.rendering.formulas.plain import formula_text
from normtrace.rendering.terminal.screen import Screen


def print_editions(screen: Screen, rulebooks: list[Rulebook], style: Style) -> None:
    for rulebook in rulebooks:
        header = rulebook.header
        screen.spread(header.id, style.say(header.document))
        screen.paragraph(edition_facts(rulebook, style), 2)
        screen.paragraph(_coverage(rulebook, style), 2, "dim")
        screen.line()


def edition_facts(rulebook: Rulebook, style: Style) -> str:
    header = rulebook.header
    facts = [style.words(f"lookups.{header.standing}")] if header.standing else []
    dates = (("introduced", header.introduced), ("withdrawn", header.withdrawn))
    facts += [style.words(f"lookups.{key}", date=date) for key, date in dates if date]
    facts += [style.words("lookups.extends", name=base.id) for base in rulebook.chain[1:2]]
    facts += [style.words("lookups.second_hand")] if header.restored else []
    return "; ".join([style.say(header.title), *facts])


def _coverage(rulebook: Rulebook, style: Style) -> str:
    counts = [f"{style.words(f'lookups.{status}')} {count}" for status, count in lookups.coverage(rulebook).items()]
    return style.words("lookups.coverage", total=len(rulebook.own_clauses), counts=counts)


def status_text(clause: Clause, style: Style) -> str:
    return style.words("lookups.cancelled" if clause.cancelled_by else f"lookups.{clause.status}")


def print_clauses(screen: Screen, rulebook: Rulebook, clauses: list[Clause], style: Style) -> None:
    for header in rulebook.chain:
        if own := [clause for clause in clauses if clause.citation.edition == header.id]:
            screen.heading(style.say(header.document))
            screen.table([(c.citation.clause, status_text(c, style), about_text(c, style)) for c in own], indent=0)
    screen.line()
    screen.paragraph(_coverage(rulebook, style))


def about_text(clause: Clause, style: Style) -> str:
    parts = (part.strip() for label in clause.labels for part in label_in(label, style.language).split(","))
    tables = list(dict.fromkeys(part for part in parts if part.startswith(style.words("labels.table"))))
    return style.say(clause.about or "") + (f" ({style.say(tables)})" if tables else "")


def print_awaiting(screen: Screen, rulebook: Rulebook, cause: str, style: Style) -> None:
    screen.paragraph(style.words(f"lookups.all_{cause}", count=len(lookups.awaiting(rulebook, cause))), style="bold")
    for rule, case, absent in lookups.awaiting(rulebook, cause):
        declared = rulebook.names[rule.name]
        screen.line()
        screen.spread(rule.name, cited(case.citations[:1], style))
        screen.paragraph(f"{style.say(declared.title)} [{accepts(declared, style)}]", 2)
        screen.paragraph(style.say(absent.reason or ""), 2, "dim")


def print_subject(screen: Screen, rulebook: Rulebook, subject: Clause | list[Declaration], style: Style) -> None:
    if isinstance(subject, Clause):
        screen.spread(style.say(subject.citation), status_text(subject, style))
        screen.paragraph(style.say(subject.about or ""))
        if subject.cancelled_by:
            screen.paragraph(style.words("lookups.cancelled_by", citation=subject.cancelled_by), style="yellow")
        for name in (*subject.inputs, *(rule.name for rule in lookups.rules_of(rulebook, subject))):
            screen.line()
            _print_name(screen, rulebook, rulebook.names[name], style)
    elif len(subject) == 1:
        _print_name(screen, rulebook, subject[0], style)
    else:
        for heading, computed in (("report.inputs", False), ("report.results", True)):
            if rows := [
                (d.name, style.say([d.title, d.unit][: 1 + bool(d.unit.name)]))
                for d in subject
                if (d.name in rulebook.rules) == computed
            ]:
                screen.heading(style.words(heading))
                screen.table(rows)


def _print_name(screen: Screen, rulebook: Rulebook, declared: Declaration, style: Style) -> None:
    rule, omission = rulebook.rules.get(declared.name), rulebook.omissions.get(declared.name)
    citation = rule.citation if rule else omission.citation if omission else declared.citation
    screen.spread(declared.name, style.say(citation or ""))
    symbol = f", {formula_text(symbol_of(declared, style), style.language)}" if declared.symbol else ""
    screen.paragraph(f"{style.say(declared.title)}{symbol} [{accepts(declared, style)}]", 2)
    if rule:
        for case in rule.cases:
            _print_case(screen, rulebook, rule, case, style)
        _print_marks(screen, rule.marks, 2, style)
    elif not declared.is_input:
        screen.paragraph(style.say(omission.reason) if omission else style.words("lookups.no_rule"), 2, "yellow")
    elif declared.default is not None:
        default = formula_text(amount(declared, declared.default, style), style.language)
        screen.paragraph(style.words("lookups.default", value=default), 2)
    for key, names in lookups.neighbours(rulebook, declared.name).items():
        screen.paragraph(style.words(f"lookups.{key}", names=names), 2, "dim", 2)


def _print_marks(screen: Screen, marks: Marks, indent: int, style: Style) -> None:
    for kind, words in marks.present():
        screen.paragraph(style.words(f"report.remark_{kind}", text=words), indent, "dim", 2)


def _print_case(screen: Screen, rulebook: Rulebook, rule: Rule, case: Case, style: Style) -> None:
    declared = rulebook.names[rule.name]

    def text(node: Node) -> str:
        return formula_text(in_symbols(node, rulebook.names, style), style.language)

    indent = 2 if len(rule.cases) == 1 and not case.when else 4
    if indent == 4:
        when = f"{style.words('math.if')} {text(case.when.expression)}" if case.when else style.words("math.otherwise")
        screen.spread(
            f"{when}:",
            "" if case.citations[0] == rule.citation else cited(case.citations, style, rule.citation.edition),
            2,
            4,
            "",
        )
    if isinstance(case.body, Absent):
        screen.paragraph(
            f"{style.words(f'lookups.{case.body.cause}')}. {style.say(case.body.reason or '')}", indent, "yellow"
        )
    elif isinstance(case.body, Formula):
        screen.paragraph(text(stated(declared, case.body, style)), indent, hanging=2)
    else:
        headings, rows = table_texts(rulebook, declared, case.body, style)
        screen.table(rows, headings, range(1, len(headings)), indent=indent)
    _print_marks(screen, case.marks, indent, style)


def stated(declared: Declaration, formula: Formula, style: Style) -> Node:
    """`name = formula`, or the formula alone for a name with no symbol."""
    node = formula.expression
    node = amount(declared, node.text, style) if isinstance(node, syntax.Word) else node
    return equation(syntax.Name(declared.name), node) if declared.symbol else node


def table_texts(
    rulebook: Rulebook, declared: Declaration, table: Table, style: Style
) -> tuple[list[str], list[list[str]]]:
    """A table's headings and rows in words, each row starting with its key."""

    def text(node: Node) -> str:
        return formula_text(in_symbols(node, rulebook.names, style), style.language)

    def caption(axis: Axis) -> str:
        return style.say([text(axis.argument.expression), axis.unit][: 1 + bool(axis.unit.name)])

    def key(axis: Axis, index: int) -> str:
        written = axis.keys[index].text
        if axis.bands:
            return localised(written.replace("..", "…").replace(",", "."), style.language)
        return written if axis.options[index] else style.words("math.otherwise")

    def cell(outcome: Formula | Absent) -> str:
        if isinstance(outcome, Absent):
            return "?" if outcome.cause == "unreadable" else "—"
        return text(outcome.expression).removesuffix(" " + style.say(table.unit))

    own = style.say([text(syntax.Name(declared.name)), table.unit][: 1 + bool(table.unit.name)])
    headings = [caption(table.axes[0]), own]
    if len(table.axes) == 2:
        columns = table.axes[1]
        headings = [f"{headings[0]} \\ {caption(columns)}", *(key(columns, i) for i in range(len(columns.keys)))]
    return headings, [[key(table.axes[0], index), *map(cell, row)] for index, row in enumerate(table.cells)]
