"""Read the condition that a user types for `solve`."""

import re
from dataclasses import replace

from normtrace.editions.checker import TRUTH, Checker
from normtrace.editions.model import Rulebook
from normtrace.errors import Source, refusal
from normtrace.language import syntax
from normtrace.language.documents import Scalar
from normtrace.language.parser import parse_expression
from normtrace.language.spelling import folded
from normtrace.language.syntax import Node
from normtrace.language.text_files import tidied
from normtrace.wording import message

_CONNECTIVES = {"и": "and", "или": "or", "не": "not", "and": "and", "or": "or", "not": "not"}
_WORDS = re.compile(r"""("[^"]*"|'[^']*'|«[^»]*»)|(?<![\w.])(и|или|не|and|or|not)(?![\w.])""", re.IGNORECASE)


def read_condition(rulebook: Rulebook, typed: str) -> Node:
    """The rule language, read as leniently as inputs are: any letter case, Russian connectives, bare numbers."""
    text = _WORDS.sub(lambda found: found[1] or _CONNECTIVES[found[2].lower()], " ".join(tidied(typed).split()))
    with Scalar(Source("CONDITION", (text,)), 1, 1, text).locating():
        condition, found = Checker(rulebook.names).check(_as_meant(parse_expression(text), rulebook))
    if found != TRUTH:
        raise refusal("type_mismatch", message("solve.not_a_condition", text=text), hint=message("solve.compare_it"))
    return condition


def _as_meant(node: Node, rulebook: Rulebook) -> Node:
    node = syntax.mapped(node, lambda part: _as_meant(part, rulebook))
    match node:
        case syntax.Name(name) | syntax.Applied(name) if "." in name and name not in rulebook.names:
            return replace(node, name=rulebook.folded_names.get(folded(name), name))
        case syntax.Comparison(operands):
            names = [part.name for part in operands if isinstance(part, syntax.Name | syntax.Applied)]
            declared = next((rulebook.names[name] for name in names if name in rulebook.names), None)
            if declared and declared.unit.name:
                checker = Checker(rulebook.names)
                return syntax.mapped(
                    node,
                    lambda part: (
                        checker.result(part, declared, declared.unit, empirical=False) if _is_bare(part) else part
                    ),
                )
    return node


def _is_bare(node: Node) -> bool:
    if isinstance(node, syntax.Negative):
        return isinstance(node.operand, syntax.Number) and _is_bare(node.operand)
    return isinstance(node, syntax.Number) and not node.unit.name
