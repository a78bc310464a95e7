import math
import re
from fractions import Fraction

import pytest
from support import SHIPPED, derivation, shipped, write_edition

from normtrace.analysis.examples import run_examples
from normtrace.errors import Problems
from normtrace.rendering.formulas.notation import Style
from normtrace.rendering.formulas.plain import formula_text, line_text
from normtrace.rendering.formulas.working import explain, worked_steps

SUPERSCRIPTS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
CALCULATOR = {
    **{name: lambda degrees, name=name: getattr(math, name)(math.radians(degrees)) for name in ("sin", "cos", "tan")},
    "sqrt": math.sqrt,
    "ln": math.log,
    "lg": math.log10,
    "exp": math.exp,
    "floor": math.floor,
    "ceil": math.ceil,
    "arctan": lambda x: math.degrees(math.atan(x)),
    "min": min,
    "max": max,
    "abs": abs,
    "pi": math.pi,
}


def on_a_calculator(text):
    """The printed numbers, worked out by Python's own floats; None for a side that holds symbols or units."""
    text = re.sub("[⁻⁰¹²³⁴-⁹]+", lambda found: f"**({found[0].translate(SUPERSCRIPTS)})", text)
    text = re.sub(r"\|([^|]+)\|", r"abs(\1)", re.sub(r"√([\d.]+)", r"√(\1)", text))
    for sign, python in {"−": "-", "·": "*", "√": "sqrt", "^": "**", ";": ",", "π": "pi", "°": ""}.items():
        text = text.replace(sign, python)
    text = re.sub(r"([\d.]+) %", r"(\1 / 100)", text)
    if not set(re.findall(r"[^\W\d]\w*", text)) <= set(CALCULATOR) or "[" in text:
        return None
    return eval(text, dict(CALCULATOR))


@pytest.mark.parametrize("edition", SHIPPED)
def test_the_printed_numbers_of_every_example_recompute_to_the_printed_result(edition):
    seen, checked = set(), 0
    for calculation in run_examples(shipped(edition), Problems()):
        for step in calculation.steps:
            key = (step.name, step.value, tuple(used.value for used in step.uses))
            if step.origin != "rule" or not step.is_known or key in seen:
                continue
            seen.add(key)
            for line in explain(calculation.evaluator, step, Style("en")).lines:
                sides = [formula_text(side, "en") for side in getattr(line, "operands", ())]
                for numbers, result in zip(sides, sides[1:], strict=False):  # noqa: RUF007
                    is_sum = re.search(r" [-+−·/] |\(|√", numbers) and isinstance(step.value, Fraction)
                    if is_sum and (value := on_a_calculator(numbers)) is not None:
                        printed = on_a_calculator(result.split(" ")[0])
                        last_digit = 10 ** (math.floor(math.log10(abs(printed))) - 3) if printed else 1e-9
                        assert abs(value - printed) <= last_digit * 0.5001, sides
                        checked += 1
    assert checked > 20


def lines_of(edition, name, given, style=Style("ru")):  # noqa: B008
    working = worked_steps(derivation(edition, [name], given), style)[-1]
    facts = [line_text(fact, style.language) for fact in working.since + working.keys]
    return facts + [formula_text(line, style.language) for line in working.lines]


def test_a_case_shows_its_reason_in_numbers():
    given = {"site.snow_region": "IV", "roof.weight": 1.2}
    assert lines_of("snip-1985", "snow.gamma_f", given) == ["g / s₀ = 1,2 / 1,5 = 0,8 ≥ 0,8", "γf = 1,4"]


def test_a_near_miss_is_printed_with_enough_digits_to_see_it():
    given = {"site.snow_region": "IV", "roof.weight": "1,199985"}
    reason, result = lines_of("snip-1985", "snow.gamma_f", given)
    assert reason.endswith("= 0,79999 < 0,8") and result == "γf = 1,6"


def test_a_table_shows_its_interpolation():
    lines = lines_of("snip-1985", "wind.k", {"site.terrain": "B", "wind.z": 13.2})
    assert lines[-1] == "k = 0,65 + (0,85 − 0,65) · (13,2 − 10) / (20 − 10) = 0,714"


def test_a_rule_in_kgf_shows_its_conversion():
    assert lines_of("snip-1962", "snow.ground", {"site.snow_region": "IV"})[-1].endswith("150 кгс/м² = 1,471 кПа")


def test_a_small_value_never_prints_as_zero_and_mixed_units_show_their_factor(tmp_path):
    rules = """
    1:
      inputs: {t: {unit: mm, symbol: t}, w: {unit: m, symbol: w}}
      rules: {a: {unit: m2, symbol: A, formula: t * w}}
    """
    lines = lines_of(write_edition(tmp_path / "own", rules), "a", {"t": 0.002, "w": 0.004})
    assert lines == ["A = t · w = 0,002 · 0,004 · 10⁻³ = 8·10⁻⁹ м²"]
