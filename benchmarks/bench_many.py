"""1,000,000 wind cases through `calculate_many`, with the choices as text."""

from collections.abc import Callable, Iterator

import numpy as np
import wind_work as work
from measuring import Ratio, best_seconds, installed

import normtrace

COUNT = 1_000_000
UNIT = "million cases/s"


def openfisca(cases: dict[str, np.ndarray]) -> Callable[[], np.ndarray]:
    from openfisca_core.entities import build_entity
    from openfisca_core.periods import DateUnit
    from openfisca_core.simulations import SimulationBuilder
    from openfisca_core.taxbenefitsystems import TaxBenefitSystem
    from openfisca_core.variables import Variable

    wall = build_entity("wall", "walls", "A wall in the wind", is_person=True)
    formulas = {
        "pressure": lambda of, year: work.PRESSURES[of("wind_region", year)],
        "k": lambda of, year: work.by_terrain(of("terrain", year), of("z", year), work.K)[0],
        "zeta": lambda of, year: work.by_terrain(of("terrain", year), of("z", year), work.ZETA)[0],
        "mean": lambda of, year: of("pressure", year) * of("k", year) * of("c", year),
        "design": lambda of, year: of("mean", year) * (1 + of("zeta", year) * of("nu", year)) * work.LOAD_FACTOR,
    }
    inputs = {name.partition(".")[2]: values for name, values in cases.items()}
    members = {name: {"value_type": int if values.dtype.kind == "i" else float} for name, values in inputs.items()}
    members |= {name: {"value_type": float, "formula": formula} for name, formula in formulas.items()}
    system = TaxBenefitSystem([wall])
    for name, own in members.items():
        system.add_variable(type(name, (Variable,), {"entity": wall, "definition_period": DateUnit.YEAR, **own}))

    def simulate() -> np.ndarray:
        simulation = SimulationBuilder().build_default_simulation(system, COUNT)
        for name, values in inputs.items():
            simulation.set_input(name, "1987", values)
        return simulation.calculate("design", "1987")

    return simulate


def measure() -> Iterator[Ratio]:
    edition, cases = normtrace.load(work.EDITION), work.random_cases(COUNT)

    def ours(given: dict[str, object], expected: np.ndarray) -> Callable[[], np.ndarray]:
        def calculate() -> np.ndarray:
            return edition.calculate_many([work.RESULT], given | work.STIFF)[work.RESULT]

        np.testing.assert_allclose(calculate(), expected, rtol=1e-12)
        return calculate

    def speeds(*works: Callable[[], object]) -> list[float]:
        return [COUNT / 1e6 / seconds for seconds in best_seconds(*works)]

    expected, text = work.by_hand(cases), work.as_text(cases)
    peers = [openfisca(cases)] if installed("openfisca_core") else []
    for peer in peers:
        np.testing.assert_allclose(peer(), expected, atol=1e-5)  # It works in float32.
    speed, by_hand, *others = speeds(ours(text, expected), lambda: work.by_hand(cases), *peers)
    yield Ratio("NumPy by hand", speed, by_hand, UNIT, at_least=0.7)
    yield Ratio("OpenFisca", speed, others[0] if others else None, UNIT, at_least=1)

    lists = text | {name: text[name].tolist() for name in ("site.wind_region", "site.terrain")}
    yield Ratio(
        "NumPy by hand, our choices in lists", *speeds(ours(lists, expected), lambda: work.by_hand(cases)), UNIT
    )
    keyed = cases | {"wind.z": np.random.default_rng(2).choice(work.HEIGHTS, COUNT)}
    on_keys = ours(work.as_text(keyed), work.by_hand(keyed))
    yield Ratio("NumPy by hand, every height a table key", *speeds(on_keys, lambda: work.by_hand(keyed)), UNIT)
