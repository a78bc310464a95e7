import pytest
import sympy
from sympy.physics import units as u

from normtrace.language.units import read_unit

KGF = u.kilogram * u.acceleration_due_to_gravity
SAME = {
    "kgf/m2": KGF / u.meter**2,
    "тс·м": 1000 * KGF * u.meter,
    "kPa": 1000 * u.pascal,
    "МПа": 10**6 * u.pascal,
    "kN/m3": 1000 * u.newton / u.meter**3,
    "г/см³": u.gram / u.centimeter**3,
    "Вт/м2": u.watt / u.meter**2,
    "km/h": u.kilometer / u.hour,
    "Hz": u.hertz,
    "t/mm": u.tonne / u.millimeter,
}


@pytest.mark.parametrize("spelling", SAME)
def test_a_unit_has_the_scale_and_dimension_that_sympy_gives_it(spelling):
    unit, bases = read_unit(spelling), {"m": u.meter, "kg": u.kilogram, "s": u.second}
    ours = sympy.Mul(sympy.S(unit.scale), *(bases[base] ** int(power) for base, power in unit.dimension))
    assert float(u.convert_to(SAME[spelling], list(bases.values())) / ours) == pytest.approx(1, rel=1e-14)
