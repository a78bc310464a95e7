"""A step as a hand calculation: why its branch was taken, then symbol = formula = numbers = result."""

from dataclasses import dataclass, replace
from fractions import Fraction

from normtrace.editions.model import Absent, Axis, Citation, Formula, Table
from normtrace.evaluation import lookup
from normtrace.evaluation.derivation import Derivation
from normtrace.evaluation.evaluator import Evaluator
from normtrace.evaluation.steps import Step, in_order
from normtrace.evaluation.terms import Gap, Open
from normtrace.language import syntax
from normtrace.language.syntax import Node
from normtrace.rendering.formulas.notation import (
    At,
    Line,
    Style,
    Symbol,
    amount,
    equation,
    in_symbols,
    number,
    symbol_of,
)
from normtrace.rendering.formulas.reasons import reasons, stated
from normtrace.rendering.formulas.substitution import Substitution, recomputing

_TYPED_DIGITS = 10
_TABULATED_DIGITS = 5


@dataclass(frozen=True, slots=True)
class Remark:
    """`kind` is note, reading, restored, replaces or absent."""

    kind: str
    text: str


@dataclass(frozen=True, slots=True)
class Working:
    """`since` are the facts that chose the case, and `keys` those that chose a table's cells.

    The last of `lines` gives the step's own value. A step with no value has a closed form there, or no line at all.
    """

    step: Step
    title: str
    citations: tuple[Citation, ...]
    since: tuple[Line, ...]
    keys: tuple[Line, ...]
    lines: tuple[Node, ...]
    remarks: tuple[Remark, ...]


def worked_steps(derivation: Derivation, style: Style) -> list[Working]:
    """The steps that rules made, in order; a reader numbers them from 1."""
    return [explain(derivation.evaluator, step, style) for step in derivation.steps if step.origin == "rule"]


def explain(evaluator: Evaluator, step: Step, style: Style) -> Working:
    assert step.rule
    working, case = Substitution(evaluator, step, style), step.case
    rivals = [case] if case and case.when else step.rule.cases
    since = reasons(working, [rival.when.expression for rival in rivals if rival.when]) if case else []
    keys: list[Line] = []
    lines: list[Node] = []
    head = head_of(step, style)
    if isinstance(step.value, Open):
        lines = [] if case and isinstance(case.body, Absent) else [closed_form(evaluator, step, style, one_step=True)]
    elif not isinstance(step.value, Gap):
        assert case and not isinstance(case.body, Absent)
        if isinstance(case.body, Table):
            keys = [_key(working, axis, used) for axis, used in zip(case.body.axes, step.cells, strict=True)]
            *lines, sides = _from_table(working, case.body)
        else:
            sides = _sides(working, case.body)
            since += reasons(working, [case.body.expression]) if isinstance(step.value, bool) else []
        lines.append(
            equation(
                *([] if isinstance(head, Symbol) and head.is_prose else [head]),
                *_flat(sides),
                *_conversions(step, style),
            )
        )
    since = [fact for fact in dict.fromkeys(since) if fact not in keys]
    title = title_of(evaluator, step, style)
    return Working(step, title, step.citations, tuple(since), tuple(keys), tuple(lines), _remarks(step, style))


def _flat(node: Node) -> tuple[Node, ...]:
    return node.operands if isinstance(node, syntax.Comparison) else (node,)


def title_of(evaluator: Evaluator, step: Step, style: Style) -> str:
    """A step in a record is told apart by the record's first text, or else by its number."""
    title, records = style.say(step.declared.title), step.declared.record_of
    if records is None or step.record is None:
        return title
    return f"{title}: {record_title(evaluator, records, step.record)}"


def record_title(evaluator: Evaluator, records: str, index: int) -> str:
    given = evaluator.given[records]
    assert isinstance(given, tuple)
    texts = (str(value) for name, value in given[index].items() if evaluator.rulebook.names[name].kind == "text")
    return next(texts, f"№ {index + 1}")


def head_of(step: Step, style: Style) -> Node:
    """A step's symbol, with its arguments where it has any."""
    symbol = symbol_of(step.declared, style, step)
    known = [(target, value) for target, value in step.arguments if not isinstance(value, Open | Gap)]
    arguments = tuple(equation(symbol_of(target, style), amount(target, value, style)) for target, value in known)
    return At(symbol, arguments) if arguments else symbol


def value_of(step: Step, style: Style) -> Node:
    """A known value in the unit that the reader asked for. What the user typed is not rounded."""
    assert not isinstance(step.value, Open | Gap)
    unit = style.unit_for(step.declared.unit)
    shown = amount(step.declared, step.value, style, unit, _TYPED_DIGITS)
    exact = step.origin != "rule" and isinstance(shown, syntax.Number) and shown.value == step.value
    return shown if exact else amount(step.declared, step.value, style, unit)


def closed_form(evaluator: Evaluator, step: Step, style: Style, *, one_step: bool = False) -> Node:
    from normtrace.evaluation.closed_forms import closed_form_tree

    tree, names = closed_form_tree(step, one_step=one_step), evaluator.rulebook.names
    # Norms reuse letters, so names that would print alike go by their titles.
    read = [names[name] for name in set(syntax.names_read(tree)) if name in names]
    alike = {d.name: replace(d, symbol="") for d in read if sum(other.symbol == d.symbol for other in read) > 1}
    steps = {used.name: used for used in (*step.uses, *step.pending)}
    if not one_step or any(declared.name not in steps for declared in read):  # For every step, this would be quadratic.
        steps = {used.name: used for used in in_order([step], undecided=True)}
    return equation(head_of(step, style), in_symbols(tree, {**names, **alike}, style, steps))


def _conversions(step: Step, style: Style) -> list[Node]:
    if not isinstance(step.value, Fraction):
        return []
    unit = style.unit_for(step.declared.unit)
    return [number(step.value, style.digits, unit)] if unit.scale != step.unit.scale else []


def _sides(working: Substitution, formula: Formula) -> Node:
    step = working.step
    assert not isinstance(step.value, Open | Gap)
    if isinstance(step.value, Fraction):
        return equation(*working.worked(formula.expression, step.unit))
    return amount(step.declared, step.value, working.style)


def _key(working: Substitution, axis: Axis, used: tuple[int, ...]) -> Line:
    line = stated(working, axis.argument.expression, axis.unit)
    band = axis.bands[used[0]] if axis.bands and len(used) == 1 else None
    return (*line, f" ({working.style.say(band)})") if band and band.low != band.high else line


def _from_table(working: Substitution, table: Table) -> list[Node]:
    """Any lines that come first, then the sides of the last."""
    step, style = working.step, working.style
    rows, columns = (*step.cells, (0,))[:2]
    cells = {(row, column): table.cells[row][column] for row in rows for column in columns}
    formulas = {place: cell for place, cell in cells.items() if isinstance(cell, Formula)}
    if len(formulas) == 1:
        return [_sides(working, *formulas.values())]
    values = {place: working.number_of(cell.expression) for place, cell in formulas.items()}
    worked = [working.worked(cell.expression, step.unit) for cell in formulas.values()]
    lines = [equation(*sides) for sides in worked if len(sides) > 1]
    if len(rows) == 1 or len(columns) == 1:
        side = 0 if len(rows) == 2 else 1
        return [*lines, _interpolation(working, table.axes[side], step.cells[side][0], *values.values())[0]]
    partial = []
    for row, end in zip(rows, lookup.ends(table.axes[0], rows[0]), strict=True):
        sides, value = _interpolation(working, table.axes[1], columns[0], *(values[row, column] for column in columns))
        at = equation(
            working.symbols(table.axes[0].argument.expression), number(end, _TYPED_DIGITS, table.axes[0].unit)
        )
        lines.append(equation(At(symbol_of(step.declared, style), (at,)), *_flat(sides)))
        partial.append(value)
    return [*lines, _interpolation(working, table.axes[0], rows[0], *partial)[0]]


def _as_tabulated(value: Fraction, digits: int) -> Node:
    """A table's own numbers are not rounded, however few digits were asked for: a reader looks for them in it."""
    whole = number(value, _TABULATED_DIGITS)
    return whole if whole.value == value else number(value, digits)


def _interpolation(
    working: Substitution, axis: Axis, lower: int, first: Fraction, second: Fraction
) -> tuple[Node, Fraction]:
    key, unit = working.number_of(axis.argument.expression), working.step.unit
    result = lookup.interpolated(axis, key, lower, first, second)
    assert isinstance(result, Fraction)

    def build(digits: int) -> Node:
        y0, y1 = (_as_tabulated(value / unit.scale, digits) for value in (first, second))
        x, x0, x1 = (_as_tabulated(value / axis.unit.scale, digits) for value in (key, *lookup.ends(axis, lower)))
        rise = syntax.Arithmetic("*", syntax.Arithmetic("-", y1, y0), syntax.Arithmetic("-", x, x0))
        return syntax.Arithmetic("+", y0, syntax.Arithmetic("/", rise, syntax.Arithmetic("-", x1, x0)))

    numbers = recomputing(working.evaluator, working.style, build, result / unit.scale)
    return equation(numbers, number(result, working.style.digits, unit)), result


def _remarks(step: Step, style: Style) -> tuple[Remark, ...]:
    assert step.rule
    remarks = []
    if isinstance(step.value, Gap):
        own = not any(used.value is step.value for used in step.uses)
        remarks.append(Remark("absent", style.say(step.value.reason) if own else style.words("report.no_value_above")))
    elif isinstance(step.value, Open):
        asks = [need for need in step.value.missing if need.cause != "input" and need.declared_as == step.declared.name]
        remarks += [Remark("absent", style.say(need)) for need in asks]
    if step.rule.replaces:
        remarks.append(Remark("replaces", style.say(step.rule.replaces)))
    for marks in step.marks:
        remarks += [Remark(kind, style.say(words)) for kind, words in marks.present()]
    return tuple(remarks)
