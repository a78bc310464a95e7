import pytest
from support import SHIPPED, shipped

from normtrace.analysis.examples import run_examples
from normtrace.errors import Problems


@pytest.mark.parametrize("edition", SHIPPED)
def test_every_example_of_a_shipped_edition_holds(edition):
    problems = Problems()
    assert run_examples(shipped(edition), problems)
    assert [problem.say("en") for problem in problems] == []
