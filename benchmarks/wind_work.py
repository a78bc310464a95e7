"""The work that is timed: design wind pressure on a stiff building by СНиП 2.01.07-85, 6.2-6.7а and 6.11."""

import numpy as np

EDITION, RESULT = "snip-1985", "wind.design"
STIFF = {"building.frequency": 10, "building.damping": 0.3}
LOAD_FACTOR = 1.4
REGIONS = np.array(["Ia", "I", "II", "III", "IV", "V", "VI", "VII"])
PRESSURES = np.array([0.17, 0.23, 0.30, 0.38, 0.48, 0.60, 0.73, 0.85])
TERRAINS = np.array(["A", "B", "C"])
# Tables 6 and 7: the height, k for each terrain, ζ for each terrain.
PROFILE = np.array(
    [
        [5, 0.75, 0.50, 0.40, 0.85, 1.22, 1.78],
        [10, 1.00, 0.65, 0.40, 0.76, 1.06, 1.78],
        [20, 1.25, 0.85, 0.55, 0.69, 0.92, 1.50],
        [40, 1.50, 1.10, 0.80, 0.62, 0.80, 1.26],
        [60, 1.70, 1.30, 1.00, 0.58, 0.74, 1.14],
        [80, 1.85, 1.45, 1.15, 0.56, 0.70, 1.06],
        [100, 2.00, 1.60, 1.25, 0.54, 0.67, 1.00],
        [150, 2.25, 1.90, 1.55, 0.51, 0.62, 0.90],
        [200, 2.45, 2.10, 1.80, 0.49, 0.58, 0.84],
        [250, 2.65, 2.30, 2.00, 0.47, 0.56, 0.80],
        [300, 2.75, 2.50, 2.20, 0.46, 0.54, 0.76],
        [350, 2.75, 2.75, 2.35, 0.46, 0.52, 0.73],
        [480, 2.75, 2.75, 2.75, 0.46, 0.50, 0.68],
    ]
)
HEIGHTS, K, ZETA = PROFILE[:, 0].copy(), PROFILE[:, 1:4].T.copy(), PROFILE[:, 4:].T.copy()


def random_cases(count: int, seed: int = 1) -> dict[str, np.ndarray]:
    """Regions and terrains are indexes here, as the peers take them."""
    draw = np.random.default_rng(seed)
    return {
        "site.wind_region": draw.integers(len(REGIONS), size=count),
        "site.terrain": draw.integers(len(TERRAINS), size=count),
        "wind.z": draw.uniform(1, 300, count),
        "wind.c": draw.uniform(-1, 1, count),
        "wind.nu": draw.uniform(0.5, 0.9, count),
    }


def as_text(cases: dict[str, np.ndarray]) -> dict[str, np.ndarray]:
    words = {"site.wind_region": REGIONS, "site.terrain": TERRAINS}
    return cases | {name: choices[cases[name]] for name, choices in words.items()}


def by_terrain(terrain: np.ndarray, z: np.ndarray, *tables: np.ndarray) -> list[np.ndarray]:
    found = [np.empty(len(z)) for _ in tables]
    for index in range(len(TERRAINS)):
        rows = terrain == index
        for column, table in zip(found, tables, strict=True):
            column[rows] = np.interp(z[rows], HEIGHTS, table[index])
    return found


def by_hand(cases: dict[str, np.ndarray]) -> np.ndarray:
    k, zeta = by_terrain(cases["site.terrain"], cases["wind.z"], K, ZETA)
    return PRESSURES[cases["site.wind_region"]] * k * cases["wind.c"] * (1 + zeta * cases["wind.nu"]) * LOAD_FACTOR
