"""Work out an expression, as far as its names are known."""

from collections.abc import Iterable
from fractions import Fraction
from typing import Protocol

from normtrace.evaluation.operations import apply
from normtrace.evaluation.steps import Step
from normtrace.evaluation.terms import Open, Value, opened
from normtrace.language import irrationals, syntax
from normtrace.language.syntax import Node


class Reader(Protocol):
    """Supplies the values of names, and keeps the steps that were read in `uses`."""

    uses: list[Step]

    def read(self, node: syntax.Name | syntax.Applied) -> Step: ...

    def test(self, function: str, name: str) -> Value: ...

    def gather(self, node: syntax.Gather) -> Value: ...


def evaluate(node: Node, reader: Reader) -> Value:
    # Most nodes are of these kinds, and a test of type is several times quicker than `match`.
    if type(node) is syntax.Name:
        return reader.read(node).value
    if type(node) is syntax.Arithmetic:
        return apply(node.operator, evaluate(node.left, reader), evaluate(node.right, reader))
    if type(node) is syntax.Number:
        return node.value
    if type(node) is syntax.Comparison and len(node.relations) == 1:
        left, right = node.operands
        return apply(node.relations[0], evaluate(left, reader), evaluate(right, reader))
    if type(node) is syntax.Word:
        return node.text
    if type(node) is syntax.Logic:
        return _connect(node.operator, node.operands, reader)
    if type(node) is syntax.Not:
        return apply("not", evaluate(node.operand, reader))
    return _rarer(node, reader)


def _rarer(node: Node, reader: Reader) -> Value:
    match node:
        case syntax.Comparison():
            return _connect("and", links(node), reader)
        case syntax.Member(subject, options, negated):
            among = apply("in", *[evaluate(part, reader) for part in (subject, *options)])
            return apply("not", among) if negated else among
        case syntax.Call("given" | "listed" as function, (syntax.Name(name),)):
            return reader.test(function, name)
        case syntax.Call(function, arguments):
            return apply(function, *[evaluate(argument, reader) for argument in arguments])
        case syntax.Truth(truth):
            return truth
        case syntax.Negative(operand):
            return apply("negative", evaluate(operand, reader))
        case syntax.Bare(operand, unit):
            return apply("/", evaluate(operand, reader), unit.scale)
        case syntax.InUnit(operand, unit):
            return apply("*", evaluate(operand, reader), unit.scale)
        case syntax.Grade(operand):
            return irrationals.atan(operand.value)
        case syntax.Constant(name):
            return constant(name)
        case syntax.Applied():
            return reader.read(node).value
        case syntax.Gather():
            return reader.gather(node)
    raise TypeError(node)


def constant(name: str) -> Fraction:
    return irrationals.pi() if name == "pi" else syntax.GRAVITY


def links(chain: syntax.Comparison) -> list[syntax.Comparison]:
    return [syntax.Comparison(chain.operands[i : i + 2], (relation,)) for i, relation in enumerate(chain.relations)]


def _connect(operator: str, operands: Iterable[Node], reader: Reader) -> Value:
    """The first part that settles the whole is the only one that it rests on."""
    settling, start = operator == "or", len(reader.uses)
    undecided: list[Value] = []
    for operand in operands:
        before = len(reader.uses)
        value = evaluate(operand, reader)
        if value is settling:
            del reader.uses[start:before]
            return settling
        if type(value) is not bool:
            undecided.append(value)
    if not undecided or not any(isinstance(value, Open) for value in undecided):
        return undecided[0] if undecided else not settling
    return undecided[0] if len(undecided) == 1 else opened(operator, tuple(undecided))
