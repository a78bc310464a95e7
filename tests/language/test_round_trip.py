from fractions import Fraction

from hypothesis import given
from hypothesis import strategies as st
from support import SHIPPED, shipped

from normtrace.language import syntax
from normtrace.language.parser import parse_expression
from normtrace.language.printer import source_text
from normtrace.language.units import read_unit

UNITS = st.sampled_from(["", "", "m", "kgf/m2", "%", "deg", "°C"]).map(read_unit)
LEAVES = st.one_of(
    st.builds(
        lambda d, u: syntax.Number(Fraction(d) * u.scale, d, u), st.sampled_from(["0", "2", "1.5", "1e3"]), UNITS
    ),
    st.sampled_from([syntax.Name("x"), syntax.Name("a.b"), syntax.Name("m"), syntax.Constant("pi")]),
    st.sampled_from([syntax.Truth(True), syntax.Word("A")]),
)


def grown(smaller):
    part = st.deferred(lambda: smaller)  # Keeps the strategy's own description short.
    some = st.lists(part, min_size=2, max_size=3).map(tuple)
    return st.one_of(
        st.builds(syntax.Arithmetic, st.sampled_from("+-*/^"), part, part),
        st.builds(syntax.Negative, part),
        st.builds(syntax.Not, part),
        st.builds(syntax.Logic, st.sampled_from(["and", "or"]), some),
        st.builds(lambda o, r: syntax.Comparison(o, (r,) * (len(o) - 1)), some, st.sampled_from("=≠<≤>≥")),
        st.builds(syntax.Member, part, some, st.booleans()),
        st.builds(syntax.Call, st.just("min"), some),
        st.builds(syntax.Bare, part, st.just(read_unit("kPa"))),
        st.builds(lambda value: syntax.Applied("a.b", ("x",), (value,)), part),
    )


@given(st.recursive(LEAVES, grown, max_leaves=12))
def test_a_printed_expression_parses_to_the_same_tree(tree):
    assert parse_expression(source_text(tree)) == tree


def test_so_does_every_formula_of_the_shipped_rules():
    cases = [case for edition in SHIPPED for rule in shipped(edition).rules.values() for case in rule.cases]
    texts = {formula.origin.text for case in cases for formula in case.formulas()}
    trees = [parse_expression(text) for text in texts if " " in text]
    assert len(trees) > 500
    assert [parse_expression(source_text(tree)) for tree in trees] == trees
