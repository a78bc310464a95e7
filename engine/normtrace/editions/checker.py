"""Check an expression's names, types and units, and settle what its bare words and numbers stand for."""

import operator
from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction

from normtrace.editions.model import Declaration, Kind
from normtrace.editions.values import read_value
from normtrace.errors import TextFault
from normtrace.language import irrationals, syntax
from normtrace.language.numbers import MAX_DIGITS
from normtrace.language.printer import source_text
from normtrace.language.spelling import folded, mixes_alphabets, nearest, suggestion
from normtrace.language.syntax import Node
from normtrace.language.units import ANGLE, Dimension, Unit, describe, product, read_unit
from normtrace.wording import Message, message


@dataclass(frozen=True, slots=True)
class Type:
    """The dimension of a bare 0 is None, for it fits any. A choice has the name that lists its choices."""

    kind: Kind
    dimension: Dimension | None = ()
    declared: Declaration | None = None

    def described(self) -> object:
        return describe(self.dimension or ()) if self.kind == "number" else message(f"errors.kind_{self.kind}")


NUMBER, TRUTH, TEXT = Type("number"), Type("truth"), Type("text")
_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "^": irrationals.power}


def type_of(declared: Declaration) -> Type:
    return Type(declared.kind, declared.unit.dimension, declared if declared.kind == "choice" else None)


def unknown_name(name: str, known: Mapping[str, object], span: tuple[int, int] = (0, 0)) -> TextFault:
    if name in ("otherwise", "else", "иначе"):
        return TextFault(
            "unknown_name", message("errors.unknown_name", name=name), span, message("errors.own_otherwise")
        )
    if name.endswith(("²", "³")) and name[:-1] in known:
        return TextFault("unknown_name", message("errors.unknown_name", name=name), span, message("errors.use_caret"))
    twin = mixes_alphabets(name) and any(folded(name) == folded(other) and other.isascii() for other in known)
    mixed = twin or any(map(mixes_alphabets, name.split(".")))
    words = message("errors.mixed_alphabets" if mixed else "errors.unknown_name", name=name)
    return TextFault("mixed_alphabets" if mixed else "unknown_name", words, span, suggestion(name, known))


@dataclass(frozen=True, slots=True)
class Checker:
    """`records` is the list whose record is at hand, inside an `each` rule or a gathering function."""

    names: Mapping[str, Declaration]
    records: str | None = None

    def result(self, node: Node, declared: Declaration, unit: Unit, *, empirical: bool) -> Node:
        """Check what gives a name its value. A lone number, or an `empirical` formula, is taken in `unit`."""
        if declared.kind == "number" and unit.name:
            match node:
                case syntax.Number(value, digits, own) if not own.name:
                    return syntax.Number(value * unit.scale, digits, unit, span=node.span)
                case syntax.Negative(syntax.Number() as number):
                    return replace(node, operand=self.result(number, declared, unit, empirical=False))
            if empirical and any(isinstance(part, syntax.Bare) for part in syntax.walk(node)):
                checked, found = self.check(node)
                if found == NUMBER:
                    return syntax.InUnit(checked, unit, span=node.span)
        elif declared.kind == "number" and not declared.shared:
            checked, found = self.check(node)
            if found.kind == "number" and not found.dimension:
                return checked
            if found.kind == "number":
                hint = message("errors.state_unit", name=declared.name, unit=found.described())
                raise _mismatch("unit_mismatch", node, NUMBER, found, hint)
        return self.expect(node, type_of(declared))

    def expect(self, node: Node, wanted: Type) -> Node:
        if wanted.declared and (word := self._as_choice(node, wanted.declared)):
            return word
        if wanted.dimension == ANGLE and _is_percentage(node):
            assert isinstance(node, syntax.Number)
            return syntax.Grade(node, span=node.span)
        checked, found = self.check(node)
        if found.kind != wanted.kind and {found.kind, wanted.kind} != {"choice", "text"}:
            raise _mismatch("type_mismatch", node, wanted, found)
        if found.kind == "number" and None not in (found.dimension, wanted.dimension) and found != wanted:
            raise _mismatch("unit_mismatch", node, wanted, found)
        return checked

    def _as_choice(self, node: Node, declared: Declaration) -> Node | None:
        match node:
            case syntax.Word(text) | syntax.Number(_, text):
                pass
            case syntax.Name(text) if text not in self.names and folded(text) in declared.spellings:
                pass
            case syntax.Name(text) if "." not in text and text not in self.names and not nearest(text, self.names, 0.8):
                pass  # More likely a wrong choice than a wrong name.
            case _:
                return None
        try:
            return syntax.Word(str(read_value(declared, text)), span=node.span)
        except TextFault as fault:
            fault.span = node.span
            raise

    def check(self, node: Node) -> tuple[Node, Type]:
        match node:
            case syntax.Number(value, _, unit):
                return node, Type("number", unit.dimension if value or unit.name else None)
            case syntax.Name(name):
                return node, type_of(self._declared(name, node))
            case syntax.Constant(name):
                return node, NUMBER if name == "pi" else Type("number", read_unit("m/s2").dimension)
            case syntax.Truth():
                return node, TRUTH
            case syntax.Word():
                return node, TEXT
            case syntax.Negative(operand):
                operand, found = self._number(operand)
                return replace(node, operand=operand), found
            case syntax.Arithmetic():
                return self._arithmetic(node)
            case syntax.Comparison(operands, relations):
                operands, _ = self._alike(operands, numbers=not set(relations) <= {"=", "≠"})
                return replace(node, operands=operands), TRUTH
            case syntax.Member(subject, options):
                (subject, *rest), _ = self._alike((subject, *options), numbers=False)
                return replace(node, subject=subject, options=tuple(rest)), TRUTH
            case syntax.Logic() | syntax.Not():
                return syntax.mapped(node, lambda operand: self.expect(operand, TRUTH)), TRUTH
            case syntax.Bare(operand, unit):
                return replace(node, operand=self.expect(operand, Type("number", unit.dimension))), NUMBER
            case syntax.Applied():
                return self._applied(node)
            case syntax.Call():
                return self._call(node)
        raise TypeError(node)

    def _declared(self, name: str, node: Node) -> Declaration:
        if name not in self.names:
            raise unknown_name(name, self.names, (node.span[0], node.span[0] + len(name)))
        declared = self.names[name]
        if declared.kind == "list" or declared.record_of not in (None, self.records):
            raise TextFault("type_mismatch", message("errors.needs_record", name=name), node.span)
        return declared

    def _number(self, node: Node) -> tuple[Node, Type]:
        checked, found = self.check(node)
        if found.kind != "number":
            raise _mismatch("type_mismatch", node, NUMBER, found)
        return checked, found

    def _alike(self, nodes: tuple[Node, ...], *, numbers: bool) -> tuple[tuple[Node, ...], Type]:
        """Operands of one type, which the first that is no literal sets."""

        def vagueness(node: Node) -> int:
            if isinstance(node, syntax.Number):
                return 1 if node.unit.dimension else 2 if node.value else 3
            return 3 * (
                isinstance(node, syntax.Word) or (isinstance(node, syntax.Name) and node.name not in self.names)
            )

        order = sorted(range(len(nodes)), key=lambda index: vagueness(nodes[index]))
        checked = list(nodes)
        checked[order[0]], wanted = self._number(nodes[order[0]]) if numbers else self.check(nodes[order[0]])
        for index in order[1:]:
            if wanted.dimension is None:
                checked[index], wanted = self._number(nodes[index])
            else:
                checked[index] = self.expect(nodes[index], wanted)
        return tuple(checked), wanted

    def _arithmetic(self, node: syntax.Arithmetic) -> tuple[Node, Type]:
        if node.operator in "+-":
            (left, right), found = self._alike((node.left, node.right), numbers=True)
            return replace(node, left=left, right=right), found
        left, base = self._number(node.left)
        if node.operator == "^":
            right, exponent = self.expect(node.right, NUMBER), constant(node.right)
            constant(node)
            if base.dimension and exponent is None:
                raise TextFault("unit_mismatch", message("errors.variable_exponent"), node.span)
            return replace(node, left=left, right=right), Type(
                "number", product((), base.dimension or (), exponent or 0)
            )
        right, other = self._number(node.right)
        dimension = product(base.dimension or (), other.dimension or (), 1 if node.operator == "*" else -1)
        return replace(node, left=left, right=right), Type("number", dimension)

    def _applied(self, node: syntax.Applied) -> tuple[Node, Type]:
        if node.name not in self.names and (close := nearest(node.name, syntax.FUNCTIONS)):
            raise unknown_name(node.name, dict.fromkeys(close), node.span)
        found, values = type_of(self._declared(node.name, node)), []
        for target, value in zip(node.targets, node.values, strict=True):
            declared = Checker(self.names)._declared(target, node)
            values.append(self.expect(value, type_of(declared)))
        return replace(node, values=tuple(values)), found

    def _call(self, node: syntax.Call) -> tuple[Node, Type]:
        function, arguments = node.function, node.arguments
        count = 3 if function == "clamp" else len(arguments) if function in ("min", "max") else 1
        if len(arguments) != count:
            raise TextFault("syntax", message("errors.argument_count", name=function, count=count), node.span)
        if function in ("given", "listed"):
            return self._test(node), TRUTH
        if function in ("sum", "count", "min", "max") and count == 1:
            return self._gather(node)
        if function in ("min", "max", "clamp", "abs"):
            arguments, found = self._alike(arguments, numbers=True)
            return replace(node, arguments=arguments), found
        if function == "sqrt":
            operand, found = self._number(arguments[0])
            return replace(node, arguments=(operand,)), Type(
                "number", product((), found.dimension or (), Fraction(1, 2))
            )
        operand = self.expect(arguments[0], Type("number", ANGLE) if function in syntax.OF_ANGLES else NUMBER)
        return replace(node, arguments=(operand,)), Type("number", ANGLE) if function == "atan" else NUMBER

    def _test(self, node: syntax.Call) -> Node:
        subject = node.arguments[0]
        if not isinstance(subject, syntax.Name):
            raise TextFault("syntax", message("errors.expected_name", name=node.function), subject.span)
        if subject.name not in self.names or self.names[subject.name].kind != "list":
            self._declared(subject.name, subject)
        return node

    def _gather(self, node: syntax.Call) -> tuple[Node, Type]:
        operand = node.arguments[0]
        read = [self.names[name] for name in syntax.names_read(operand) if name in self.names]
        if node.function == "count" and isinstance(operand, syntax.Name) and read and read[0].kind == "list":
            return syntax.Gather("count", operand.name, syntax.Truth(True), span=node.span), NUMBER
        records = next((declared.record_of for declared in read if declared.record_of), None)
        inner = Checker(self.names, records)
        operand, found = (inner.expect(operand, TRUTH), NUMBER) if node.function == "count" else inner._number(operand)
        if records is None:
            hint = message("errors.use_semicolon")
            raise TextFault("type_mismatch", message("errors.nothing_to_gather", name=node.function), node.span, hint)
        return syntax.Gather(node.function, records, operand, span=node.span), found


def constant(node: Node) -> Fraction | None:
    """The value of arithmetic over numbers alone, such as an exponent. One past the limit on digits is refused."""
    match node:
        case syntax.Number(value):
            return value
        case syntax.Negative(operand) if (inner := constant(operand)) is not None:
            return -inner
        case syntax.Arithmetic(sign, left, right) if (a := constant(left)) is not None:
            b = constant(right)
            try:
                return None if b is None else irrationals.shortened(_ARITHMETIC[sign](a, b))
            except OverflowError:
                raise TextFault("limit", message("errors.number_too_long", limit=MAX_DIGITS), node.span) from None
            except (ZeroDivisionError, ValueError):
                return None
    return None


def _is_percentage(node: Node) -> bool:
    return isinstance(node, syntax.Number) and bool(node.unit.name) and not node.unit.dimension


def _mismatch(code: str, node: Node, wanted: Type, found: Type, hint: Message | None = None) -> TextFault:
    if code == "unit_mismatch" and not hint:
        bare = isinstance(node, syntax.Number) and not node.unit.name
        hint = message("errors.add_unit" if bare else "errors.check_units", unit=wanted.described())
    words = message("errors.mismatch", text=source_text(node), expected=wanted.described(), found=found.described())
    return TextFault(code, words, node.span, hint)
