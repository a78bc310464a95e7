"""Values worked out from the norms' texts by a model that had not seen the rules, in the format of examples."""

from pathlib import Path
from types import SimpleNamespace

import pytest
from support import shipped

from normtrace.analysis.examples import read_examples, run_example
from normtrace.errors import Problems
from normtrace.language import fields
from normtrace.language.documents import read_document

READINGS = sorted((Path(__file__).parent / "second_reading").glob("*/*.yaml"))


@pytest.mark.parametrize("path", READINGS, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_the_rules_agree_with_a_second_reading(path):
    problems, examples = Problems(), []
    for number, entry in fields.pairs(read_document(path.read_text(encoding="utf-8"), path.name, problems)):
        clause = SimpleNamespace(citation=SimpleNamespace(clause=number.text), examples=fields.items(entry))
        examples += read_examples(clause, problems)
    for example in examples:
        run_example(shipped(path.parent.name), example, problems)
    assert examples
    assert not problems, "\n".join(problem.say("en") for problem in problems)
