"""Review a file that is open in an editor: one of an edition's, or a case file."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from normtrace.analysis.check.findings import check_edition
from normtrace.editions.folders import HEADER_FILE
from normtrace.editions.loader import inspect_edition
from normtrace.editions.model import Rulebook
from normtrace.errors import Problem, Problems
from normtrace.evaluation.case_files import read_case
from normtrace.evaluation.inputs import read_inputs
from normtrace.language.text_files import tidied

_SECONDS = 2.0


@dataclass(frozen=True, slots=True)
class Review:
    rulebook: Rulebook | None = None
    problems: tuple[Problem, ...] = ()

    def after(self, earlier: "Review") -> "Review":
        """Half-typed text hides the names around it; those keep their last sound declarations."""
        if not self.rulebook or not earlier.rulebook:
            return replace(self, rulebook=self.rulebook or earlier.rulebook)
        hidden = self.rulebook.faulty
        names = {name: declared for name, declared in earlier.rulebook.names.items() if name in hidden}
        return replace(self, rulebook=replace(self.rulebook, names={**names, **self.rulebook.names}))


def owner_of(path: Path) -> Path:
    """What is reviewed as a whole with this file: its edition's folder, or else the file alone."""
    return path.parent if path.name == HEADER_FILE or (path.parent / HEADER_FILE).is_file() else path


def review(owner: Path, drafts: Mapping[Path, str]) -> Review:
    """A YAML file that is neither an edition's nor a case file is none of ours, and has no problems."""
    problems, rulebook = Problems(), None
    with problems.gather():
        if owner.is_dir():
            findings = check_edition(owner, drafts, seconds=_SECONDS)
            return Review(findings.rulebook, findings.problems)
        text = tidied(drafts.get(owner, ""))
        if re.search(r"(?m)^edition:", text) and re.search(r"(?m)^(find|given):", text):
            question = read_case(text, str(owner), owner.parent)
            rulebook, _ = inspect_edition(question.edition_folder(), drafts)
            if rulebook and question.find:
                question.read(rulebook)
            elif rulebook:  # What to find may be named in the command.
                read_inputs(rulebook, *question.layers_for(rulebook))
    return Review(rulebook, tuple(problems))
