"""Write a syntax tree back as the text of a rule file, and tell every printer where brackets go."""

from normtrace.language import syntax
from normtrace.language.syntax import Node

_BRANCHES, _OR, _AND, _NOT, _RELATION, _SUM, _PRODUCT, _SIGN, _POWER, _ATOM = range(10)
_RANKS = {"or": _OR, "and": _AND, "+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT, "^": _POWER}


def _rank(node: Node) -> int:
    match node:
        case syntax.Arithmetic(operator) | syntax.Logic(operator):
            return _RANKS[operator]
        case syntax.Not():
            return _NOT
        case syntax.Comparison() | syntax.Member():
            return _RELATION
        case syntax.Negative():
            return _SIGN
        case syntax.Number(_, digits, unit):
            return _SIGN if digits.startswith("-") else _POWER if unit.name or "e" in digits.lower() else _ATOM
        case syntax.InUnit(operand):
            return _rank(operand)
    return _ATOM


def needs_brackets(child: Node, parent: Node, *, first: bool) -> bool:
    """Whether `child` is bracketed as the first operand of `parent`, or as a later one."""
    rank = _rank(child)
    match parent:
        case syntax.Arithmetic("^"):
            return rank <= _POWER
        case syntax.Arithmetic(operator):
            return rank < _RANKS[operator] if first else rank <= _RANKS[operator] or _starts_with_minus(child)
        case syntax.Negative():
            return rank <= _SIGN
        case syntax.Applied():
            return rank <= _RELATION
        case syntax.Bare():
            return rank < _ATOM or isinstance(child, syntax.Bare)
        case syntax.Logic() | syntax.Comparison() | syntax.Member() | syntax.Not():
            return rank <= _rank(parent)
    return False


def _starts_with_minus(node: Node) -> bool:
    while isinstance(node, syntax.Arithmetic) and not needs_brackets(node.left, node, first=True):
        node = node.left
    return _rank(node) == _SIGN


def written(value: object) -> str:
    """A truth or a choice as it is typed."""
    return ("yes" if value else "no") if isinstance(value, bool) else str(value)


def source_text(node: Node) -> str:
    def part(child: Node, first: bool = True) -> str:
        return f"({source_text(child)})" if needs_brackets(child, node, first=first) else source_text(child)

    match node:
        case syntax.Number(_, digits, unit):
            return f"{digits} {unit.name}".rstrip()
        case syntax.Name(name) | syntax.Constant(name):
            return name
        case syntax.Truth(value):
            return written(value)
        case syntax.Word(text):
            return f"'{text}'" if '"' in text else f'"{text}"'
        case syntax.Negative(operand):
            return f"-{part(operand)}"
        case syntax.Arithmetic("^", left, right):
            return f"{part(left)}^{part(right, False)}"
        case syntax.Arithmetic(operator, left, right):
            return f"{part(left)} {operator} {part(right, False)}"
        case syntax.Comparison(operands, relations):
            return part(operands[0]) + "".join(f" {r} {part(o)}" for r, o in zip(relations, operands[1:], strict=True))
        case syntax.Logic(operator, operands):
            return f" {operator} ".join(map(part, operands))
        case syntax.Not(operand):
            return f"not {part(operand)}"
        case syntax.Member(subject, options, negated):
            return f"{part(subject)} {'not in' if negated else 'in'} ({'; '.join(map(part, options))})"
        case syntax.Call(function, arguments):
            return f"{function}({'; '.join(map(part, arguments))})"
        case syntax.Gather(function, records, operand):
            return f"{function}({records if operand == syntax.Truth(True) else part(operand)})"
        case syntax.Bare(operand, unit):
            return f"{part(operand)}[{unit.name}]"
        case syntax.Applied(name, targets, values):
            return f"{name}({'; '.join(f'{t} = {part(v)}' for t, v in zip(targets, values, strict=True))})"
        case syntax.InUnit(operand) | syntax.Grade(operand):
            return source_text(operand)
        case syntax.Branches(conditions, values):
            whens = ("otherwise" if c == syntax.Truth(True) else f"when {part(c)}" for c in conditions)
            return "{" + "; ".join(f"{part(v)} {when}" for v, when in zip(values, whens, strict=True)) + "}"
    raise TypeError(node)
