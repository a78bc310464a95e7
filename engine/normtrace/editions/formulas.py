"""Read the expressions of one rule, each checked and with its place."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace

from normtrace.editions.checker import Checker, Type, constant
from normtrace.editions.model import Declaration, Formula, Origin
from normtrace.editions.values import check_range
from normtrace.errors import Problems, TextFault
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

    @contextmanager
    def _reading(self, origin: Origin) -> Iterator[Node]:
        """The checker stops at its first fault; the other unknown names are reported with it."""
        with origin.scalar.locating(origin.span):
            node = self._parsed(origin)
        problems = Problems()
        with problems.gather(), origin.scalar.locating(origin.span):
            yield node
        for part in syntax.walk(node) if problems else ():
            # A word with no dot may be a choice.
            if isinstance(part, syntax.Name) and "." in part.name and part.name not in self.checker.names:
                with problems.gather(), origin.scalar.locating(origin.span):
                    self.checker.check(part)
        problems.refuse()

    def _renamed(self, node: Node) -> Node:
        if isinstance(node, syntax.Applied):
            node = replace(node, targets=tuple(self.renames.get(target, target) for target in node.targets))
        if isinstance(node, syntax.Name | syntax.Applied):
            node = replace(node, name=self.renames.get(node.name, node.name))
        return syntax.mapped(node, self._renamed)

    def any_type(self, origin: Origin) -> tuple[Formula, Type]:
        with self._reading(origin) as node:
            expression, found = self.checker.check(node)
        return Formula(expression, origin), found

    def of_type(self, origin: Origin, wanted: Type) -> Formula:
        with self._reading(origin) as node:
            return Formula(self.checker.expect(node, wanted), origin)

    def value_of(self, origin: Origin, declared: Declaration) -> Formula:
        if origin.text not in self.checker.names and (choice := declared.spellings.get(folded(origin.text))):
            return Formula(syntax.Word(choice), origin)
        with self._reading(origin) as parsed:
            node = self.checker.result(parsed, declared, self.unit, empirical=self.empirical)
            # A shared name's range only guards against typing slips, and binds no edition.
            if declared.range and not declared.shared and (number := constant(node)) is not None:
                check_range(declared, number)
        return Formula(node, origin)
