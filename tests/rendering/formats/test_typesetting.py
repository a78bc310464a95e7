from fractions import Fraction

import pytest

from normtrace.language import syntax
from normtrace.language.parser import parse_expression
from normtrace.rendering.formats import boxes
from normtrace.rendering.formats.latex import latex
from normtrace.rendering.formats.typesetting import displayed
from normtrace.rendering.formulas.notation import number

LONG_SUM = " + ".join(f"{n}.25" for n in range(100, 130))


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("(1 + 2) / (3 - 4)", r"\frac{1 + 2}{3 - 4}"),
        ("(1 / 2)^3", r"{\left( \frac{1}{2} \right)}^{3}"),
        ("1 - (2 - 3)", r"1 - \left( 2 - 3 \right)"),
        ("2 * (-3)", r"2 \cdot \left( - 3 \right)"),
        ("(2 m)^2", r"{\left( 2 \text{ м} \right)}^{2}"),
        ("2^(1 / 3)", r"{2}^{1 / 3}"),
        ("sqrt(1,5)", r"\sqrt{\text{1,5}}"),
    ],
)
def test_brackets_go_only_where_the_layout_does_not_group(source, expected):
    assert latex(displayed(parse_expression(source), "ru")) == expected


def test_a_small_value_is_a_power_of_ten():
    assert latex(displayed(number(Fraction("2.5e-9"), 4), "en")) == r"2.5 \cdot {10}^{-9}"


@pytest.mark.parametrize("shape", ["{0}", "({0}) / ({0})", "sqrt({0})", "max({0}; 2 * ({0}))", "2^({0})", "({0})^2"])
def test_a_long_formula_wraps_and_loses_nothing(shape):
    row = displayed(parse_expression(shape.format(LONG_SUM)), "en")
    lines = boxes.lines(row, "en")
    assert len(lines) > 1 and max(map(boxes.width, lines)) <= boxes.LINE
    assert [box for line in lines for box in line if box != boxes.SPACE] == [box for box in row if box != boxes.SPACE]


def test_a_fraction_too_wide_to_build_up_gets_its_brackets_back():
    written = latex(displayed(parse_expression(f"1 / ({LONG_SUM})"), "en"))
    assert written == f"1 / ( {LONG_SUM} )"


def test_russian_repeats_the_sign_at_a_break():
    first, second, *_ = boxes.lines(displayed(parse_expression(LONG_SUM), "ru"), "ru")
    assert first[-1].text == second[0].text == "+"


def test_more_cases_than_a_page_holds_go_on_behind_another_brace():
    conditions = tuple(parse_expression(f"x = {n}") for n in range(50))
    form = syntax.Branches(conditions, tuple(number(Fraction(n), 4) for n in range(50)))
    assert [len(line[-1].rows) for line in boxes.lines(displayed(form, "en"), "en")] == [20, 20, 10]


def test_words_cannot_leave_their_place_in_latex():
    written = latex(displayed(syntax.Word(r"}\input{x}$$<b>"), "en")).removeprefix(r"\text{").removesuffix("}")
    assert not set(written) & set("\\{}$<>")
