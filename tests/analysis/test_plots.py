from fractions import Fraction

import pytest
from support import derivation, write_edition

from normtrace.analysis.plots import traced_plots

RULES = """
1:
  inputs:
    drift.x: {unit: m, range: 0 .. 9, default: 0}
    drift.length: {unit: m}
    drift.shown: {type: yes/no, default: yes}
  rules:
    drift.mu:
      cases:
        - {when: drift.x <= 3.1 m, then: '4 - drift.x[m]'}
        - {when: 3.1 m < drift.x <= 5 m, then: 2}
        - {when: 5 m < drift.x < 7 m, then: not_covered, reason: A gutter.}
        - {otherwise: 1}
    drift.other: {formula: 2}
  plots:
    - {title: Drift, when: drift.shown, x: drift.x, from: 0 m, to: drift.length, y: [drift.mu]}
    - {title: The same, when: drift.shown, x: drift.x, from: 0 m, to: drift.length, y: [drift.mu]}
"""


@pytest.fixture(scope="module")
def drift(tmp_path_factory):
    return write_edition(tmp_path_factory.mktemp("rules") / "drift", RULES)


@pytest.fixture(scope="module")
def trace(drift):
    (plot,) = traced_plots(derivation(drift, ["drift.mu"], {"drift.length": 10, "drift.x": 1.5}))
    return plot.traces[0]


def test_a_jump_is_drawn_upright(trace):
    before = max(x for x, y in trace.stretches[0] if y == 4 - x)
    after = min(x for x, y in trace.stretches[0] if y != 4 - x)
    assert before <= Fraction("3.1") < after < before + Fraction("0.01")


def test_the_line_breaks_where_the_norm_is_silent_and_ends_with_the_inputs_range(trace):
    assert [(stretch[0][0], stretch[-1][0]) for stretch in trace.stretches] == [(0, 5), (7, 9)]


def test_the_cases_own_point_is_marked(trace):
    assert trace.marked == ((Fraction("1.5"), Fraction("2.5")),)


@pytest.mark.parametrize(
    ("find", "given"),
    [
        ("drift.other", {"drift.length": 10}),
        ("drift.mu", {}),
        ("drift.mu", {"drift.length": 10, "drift.shown": False}),
        ("drift.mu", {"drift.length": 10, "drift.mu": 3}),
    ],
)
def test_no_plot_is_drawn_that_does_not_describe_the_calculation(drift, find, given):
    assert traced_plots(derivation(drift, [find], given)) == []
