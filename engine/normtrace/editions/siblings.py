"""Names that only another shipped edition has, so that one case file runs under all of them."""

from collections.abc import Iterable
from dataclasses import replace

from normtrace import resources
from normtrace.editions.folders import shipped_ids
from normtrace.editions.loader import load_rulebook
from normtrace.editions.model import Rulebook


def with_siblings_names(rulebook: Rulebook, names: Iterable[str]) -> Rulebook:
    """The rulebook, knowing those names too. No rule reads or gives them, so they end up unused or not covered."""
    unknown = [name for name in names if name not in rulebook.names]
    if not unknown or rulebook.chain[-1].id not in shipped_ids():
        return rulebook
    added = {}
    for edition in shipped_ids():
        # A glance at the text spares a mere misspelling the loading of every edition.
        text = "".join(path.read_text(encoding="utf-8") for path in (resources.RULES / edition).glob("*.yaml"))
        if any(f" {name}:" in text for name in unknown):
            for name, declared in load_rulebook(edition).names.items():
                if (declared.record_of or name) in unknown:
                    added[name] = replace(declared, default=None, citation=None)
    return replace(rulebook, names={**added, **rulebook.names}) if added else rulebook
