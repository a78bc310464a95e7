import math
from decimal import Decimal
from fractions import Fraction

import pytest
from support import shipped

from normtrace import NormtraceError
from normtrace.editions.values import read_value
from normtrace.evaluation.steps import plain


def read(name, typed):
    declared = shipped("snip-1985").names[name]
    return plain(declared, read_value(declared, typed))


@pytest.mark.parametrize(
    ("name", "typed", "value"),
    [
        *[("roof.weight", typed, 1.2) for typed in (1.2, "1,2", "1,2 кПа", "1.2KPA", "1\u00a0200 Па", "1,2 кН/м²")],
        *[("roof.weight", typed, 1.2) for typed in (Decimal("1.2"), Fraction(6, 5), "+12e-1", "1,2 кH/кв.м")],
        *[("roof.weight", typed, 1.176798) for typed in ("120 kgf/m2", "120 кгс/м²", "0,12 тс/м^2")],
        *[("roof.slope", typed, 12) for typed in (12, "12°", "12 град", "12º")],
        *[("roof.slope", typed, math.degrees(math.atan(0.05))) for typed in ("5 %", "1:20", "1 / 20", "50‰")],
        *[("site.january", typed, -15) for typed in ("−15", "–15 °C", "-15°С", "-15°", "- 15")],
        *[("site.snow_region", typed, "III") for typed in ("iii", 3, 3.0, "3", " III ", "Ⅲ")],
        *[("site.wind_region", typed, "Ia") for typed in ("Iа", "1а", "I a", "IA")],
        ("site.snow_region", "Горный", "mountain"),
        ("site.terrain", "в", "B"),
        ("crane.duty", "7К", "7K"),
        *[("roof.hot", typed, True) for typed in (True, "Да", "YES", "ИСТИНА", 1)],
        *[("roof.hot", typed, False) for typed in (False, "нет", "no", "0")],
    ],
)
def test_values_are_read_as_people_type_them(name, typed, value):
    assert read(name, typed) == (pytest.approx(value, rel=1e-14) if isinstance(value, float) else value)


@pytest.mark.parametrize(
    ("name", "typed", "says"),
    [
        ("roof.weight", "120 кг/м2", "kgf/m²"),
        ("roof.weight", "1,200.5", "a number"),
        ("roof.weight", "1 2", "a number"),
        ("roof.weight", "1-2", "a number"),
        ("roof.weight", "1,2 psi", "unknown unit"),
        ("roof.weight", float("nan"), "a number"),
        ("roof.weight", True, "a number"),
        ("roof.weight", [1], "single value"),
        ("roof.weight", -1, "out of range"),
        ("roof.weight", "1e999999999", "1000 digits"),
        ("roof.slope", "1:0", "a number"),
        ("roof.slope", "3 м", "does not fit"),
        ("floor.count", 2.5, "whole number"),
        ("site.snow_region", "IX", "VIII"),
        ("roof.hot", "maybe", "yes or no"),
    ],
)
def test_what_cannot_be_read_is_refused_with_its_cause(name, typed, says):
    with pytest.raises(NormtraceError, match=says):
        read(name, typed)
