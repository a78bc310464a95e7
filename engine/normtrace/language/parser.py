"""Parse an expression into its syntax tree."""

import re
from dataclasses import replace
from functools import cache, lru_cache
from itertools import accumulate

from lark import Lark, Token, Transformer, UnexpectedInput, UnexpectedToken, v_args

from normtrace import resources
from normtrace.errors import TextFault
from normtrace.language import syntax
from normtrace.language.numbers import read_number
from normtrace.language.spelling import nearest
from normtrace.language.syntax import Node
from normtrace.language.units import ONE, read_unit
from normtrace.wording import message

MAX_NESTING = 100
MAX_LENGTH = 20_000
_RELATIONS = {"<=": "≤", ">=": "≥", "!=": "≠", "==": "="}
_OPERATORS = {"PLUS": "+", "MINUS": "-", "TIMES": "*", "DIVIDE": "/", "POWER": "^"}
_TRUTHS = {"yes": True, "no": False, "true": True, "false": False, "да": True, "нет": False}


def span_of(first: Token | Node, last: Token | Node | None = None) -> tuple[int, int]:
    last = first if last is None else last
    start = first.span[0] if isinstance(first, Node) else first.start_pos
    end = last.span[1] if isinstance(last, Node) else last.end_pos
    return start or 0, end or 0


@v_args(inline=True)
class _Builder(Transformer[Token, Node]):
    def number(self, digits: Token, sign: Token | None) -> Node:
        unit = read_unit(str(sign), span_of(sign)) if sign else ONE
        value = read_number(digits, span_of(digits)) * unit.scale
        return syntax.Number(value, digits.replace(",", "."), unit, span=span_of(digits, sign))

    def name(self, name: Token) -> Node:
        if name in _TRUTHS:
            return syntax.Truth(_TRUTHS[name], span=span_of(name))
        return (syntax.Constant if name in syntax.CONSTANTS else syntax.Name)(str(name), span=span_of(name))

    def word(self, quoted: Token) -> Node:
        return syntax.Word(quoted[1:-1], span=span_of(quoted))

    def negative(self, sign: Token, operand: Node) -> Node:
        return syntax.Negative(operand, span=span_of(sign, operand))

    def positive(self, sign: Token, operand: Node) -> Node:
        return replace(operand, span=span_of(sign, operand))

    def arithmetic(self, left: Node, operator: Token, right: Node) -> Node:
        return syntax.Arithmetic(_OPERATORS[operator.type], left, right, span=span_of(left, right))

    def chain(self, *parts: Node | Token) -> Node:
        operands = tuple(part for part in parts if isinstance(part, Node))
        relations = tuple(_RELATIONS.get(part, str(part)) for part in parts if isinstance(part, Token))
        return syntax.Comparison(operands, relations, span=span_of(parts[0], parts[-1]))

    def member(self, subject: Node, denied: Token | None, *options: Node) -> Node:
        return syntax.Member(subject, options, bool(denied), span=span_of(subject, options[-1]))

    def denial(self, word: Token, operand: Node) -> Node:
        return syntax.Not(operand, span=span_of(word, operand))

    def both(self, *operands: Node) -> Node:
        return syntax.Logic("and", operands, span=span_of(operands[0], operands[-1]))

    def either(self, *operands: Node) -> Node:
        return syntax.Logic("or", operands, span=span_of(operands[0], operands[-1]))

    def bare(self, operand: Node, bracketed: Token) -> Node:
        unit = read_unit(bracketed[1:-1], span_of(bracketed))
        return syntax.Bare(operand, unit, span=span_of(operand, bracketed))

    def call(self, name: Token, *arguments: Node) -> Node:
        span = span_of(name, arguments[-1])
        if name in syntax.FUNCTIONS:
            return syntax.Call(str(name), arguments, span=span)
        bindings = {}
        for argument in arguments:
            match argument:
                case syntax.Comparison((syntax.Name(target), value), ("=",)) if target not in bindings:
                    bindings[target] = value
                case _ if "." in name:
                    raise TextFault("syntax", message("errors.expected_binding", name=str(name)), argument.span)
                case _:
                    words = message("errors.unknown_function", name=str(name))
                    hint = message("errors.one_of", names=list(syntax.FUNCTIONS))
                    if close := nearest(name, syntax.FUNCTIONS, 0.75):
                        hint = message("errors.did_you_mean_of", names=close, all=list(syntax.FUNCTIONS))
                    raise TextFault("unknown_name", words, span_of(name), hint)
        return syntax.Applied(str(name), tuple(bindings), tuple(bindings.values()), span=span)


@cache
def _parser() -> Lark:
    grammar = (resources.GRAMMAR / "expression.lark").read_text(encoding="utf-8")
    return Lark(grammar, start="expression", parser="lalr", transformer=_Builder())


@lru_cache(maxsize=20_000)
def parse_expression(text: str) -> Node:
    if len(text) > MAX_LENGTH:
        raise TextFault("limit", message("errors.expression_too_long", limit=MAX_LENGTH))
    is_long = len(text) > MAX_NESTING
    if is_long and max(accumulate((char == "(") - (char == ")") for char in text)) > MAX_NESTING:
        raise TextFault("limit", message("errors.too_deep", limit=MAX_NESTING))
    try:
        tree = _parser().parse(text)
    except UnexpectedInput as error:
        raise _syntax_fault(text, error) from None
    assert isinstance(tree, Node)
    if is_long and _depth(tree) > MAX_NESTING:
        raise TextFault("limit", message("errors.too_deep", limit=MAX_NESTING), hint=message("errors.split_formula"))
    return tree


def _depth(tree: Node) -> int:
    depth, level = 0, [tree]
    while level:
        depth, level = depth + 1, [child for node in level for child in syntax.children(node)]
    return depth


def _syntax_fault(text: str, error: UnexpectedInput) -> TextFault:
    token = error.token if isinstance(error, UnexpectedToken) else None
    if token is not None and token.type == "$END":
        unclosed = text.count("(") > text.count(")")
        words = message("errors.unclosed_bracket" if unclosed else "errors.expression_cut_short")
        return TextFault("syntax", words, (max(0, len(text.rstrip()) - 1), len(text)))
    start = error.pos_in_stream or 0
    met = str(token) if token else text[start : start + 1]
    expected = error.expected if isinstance(error, UnexpectedToken) else getattr(error, "allowed", ())
    words = message("errors.expected_value" if "NUMBER" in expected else "errors.expected_operator", found=met)
    hint = None
    if met == ",":
        hint = message("errors.use_semicolon")
    elif re.match(r"(?i)(и|или|не|and|or)\b|[&|]", text[start:]):
        hint = message("errors.use_connectives")
    elif re.search(r"\*\*$", text[: start + 1]):
        hint = message("errors.use_caret")
    return TextFault("syntax", words, (start, start + len(met)), hint)
