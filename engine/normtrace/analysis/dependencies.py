"""Which names a rule rests on."""

from collections.abc import Iterator
from functools import cached_property

from normtrace.editions.model import Rule, Rulebook
from normtrace.language import syntax


def tested_in(rule: Rule) -> Iterator[str]:
    """The names of which the rule asks whether they were given."""
    for case in rule.cases:
        for formula in case.formulas():
            for node in syntax.walk(formula.expression) if "given" in formula.origin.text else ():
                match node:
                    case syntax.Call("given", (syntax.Name(name),)):
                        yield name


class Dependencies:
    def __init__(self, rulebook: Rulebook) -> None:
        self.rulebook = rulebook
        self._below: dict[str, frozenset[str]] = {}

    @cached_property
    def tested(self) -> frozenset[str]:
        return frozenset(name for rule in self.rulebook.rules.values() for name in tested_in(rule))

    def of(self, name: str) -> frozenset[str]:
        """The name, and all that its rule reads on any branch, however far down."""
        if name not in self._below:
            found, waiting = {name}, [name]
            while waiting:
                rule = self.rulebook.rules.get(waiting.pop())
                fresh = set(rule.reads if rule else ()) - found
                found |= fresh
                waiting += fresh
            self._below[name] = frozenset(found)
        return self._below[name]
