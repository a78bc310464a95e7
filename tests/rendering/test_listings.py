import io

import pytest
from support import SHIPPED, shipped

from normtrace.rendering.formulas.notation import Style
from normtrace.rendering.listings import print_subject
from normtrace.rendering.terminal.screen import Screen


@pytest.mark.parametrize("edition", SHIPPED)
def test_every_clause_can_be_shown_within_80_columns(edition):
    rulebook, out = shipped(edition), io.StringIO()
    for clause in rulebook.own_clauses:
        print_subject(Screen(out), rulebook, clause, Style("ru"))
    assert [line for line in out.getvalue().splitlines() if len(line) > 80] == []
