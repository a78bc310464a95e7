"""Read the expressions of one rule, each checked and with its place."""

import re
from dataclasses import dataclass, field, replace

from normtrace.editions.checker import Checker, Type
from normtrace.editions.model import Declaration, Formula, Origin
from normtrace.errors import TextFault
from normtrace.language import syntax
from normtrace.language.numbers import read_number
from normtrace.language.parser import parse_expression
from normtrace.language.spelling import folded
from normtrace.language.syntax import Node
from normtrace.language.units import ONE, Unit
from normtrace.wording import message

_PLAIN_NUMBER = re.compile(r"[0-9]+([.,][0-9]+)?")


@dataclass(frozen=True, slots=True)
class FormulaReader:
    """`unit` is the one that bare numbers are taken in; `empirical` is whether the rule stated it."""

    checker: Checker
    unit: Unit = ONE
    empirical: bool = False
    renames: dict[str, str] = field(default_factory=dict)

    def _parsed(self, origin: Origin) -> Node:
        text = origin.text
        if _PLAIN_NUMBER.fullmatch(text):  # Most cells of a table; the parser would take ten times as long.
            return syntax.Number(read_number(text), text.replace(",", "."), span=(0, len(text)))
        try:
            node = parse_expression(text)
        except TextFault as fault:
            problem, word = fault.problems[0], re.match(r"[\w.]*", text[fault.span[0] :])
            if problem.code == "unknown_unit" and word and word.group() in self.checker.names:
                raise TextFault("syntax", message("errors.no_sign", name=word.group()), fault.span) from None
            raise
        return self._renamed(node) if self.renames else node

    def _renamed(self, node: Node) -> Node:
        if isinstance(node, syntax.Applied):
            node = replace(node, targets=tuple(self.renames.get(target, target) for target in node.targets))
        if isinstance(node, syntax.Name | syntax.Applied):
            node = replace(node, name=self.renames.get(node.name, node.name))
        return syntax.mapped(node, self._renamed)

    def any_type(self, origin: Origin) -> tuple[Formula, Type]:
        with origin.scalar.locating(origin.span):
            expression, found = self.checker.check(self._parsed(origin))
        return Formula(expression, origin), found

    def of_type(self, origin: Origin, wanted: Type) -> Formula:
        with origin.scalar.locating(origin.span):
            return Formula(self.checker.expect(self._parsed(origin), wanted), origin)

    def value_of(self, origin: Origin, declared: Declaration) -> Formula:
        if origin.text not in self.checker.names and (choice := declared.spellings.get(folded(origin.text))):
            return Formula(syntax.Word(choice), origin)
        with origin.scalar.locating(origin.span):
            node = self.checker.result(self._parsed(origin), declared, self.unit, empirical=self.empirical)
        return Formula(node, origin)
