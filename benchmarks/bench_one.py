"""One wind case at a time with its steps, the edition loaded."""

import json
from collections.abc import Callable, Iterator
from itertools import pairwise

import numpy as np
import wind_work as work
from measuring import Ratio, best_seconds, installed

import normtrace

COUNT = 100
UNIT = "cases/s"


def zen_graph() -> str:
    """Two decision tables and an expression. ZEN does not interpolate, so each stretch of a table is a line in z."""

    def line(table: np.ndarray, index: int) -> str:
        (z0, z1), (y0, y1) = work.HEIGHTS[index - 1 : index + 1], table[index - 1 : index + 1]
        return f"{y0} + (z - {z0}) * {(y1 - y0) / (z1 - z0):.12f}"

    def decision(keys: list[str], values: list[str], rows: list[list[object]]) -> tuple[str, dict[str, object]]:
        inputs, outputs = ([{"id": name, "name": name, "field": name} for name in side] for side in (keys, values))
        rules = [dict(zip(["_id", *keys, *values], map(str, [n, *row]), strict=True)) for n, row in enumerate(rows)]
        content = {"hitPolicy": "first", "passThrough": True, "inputs": inputs, "outputs": outputs, "rules": rules}
        return "decisionTableNode", content

    profile: list[list[object]] = [
        [
            terrain,
            f"<= {z}",
            *(line(table[terrain], index) if index else table[terrain][0] for table in (work.K, work.ZETA)),
        ]
        for terrain in range(len(work.TERRAINS))
        for index, z in enumerate(work.HEIGHTS)
    ]
    design = {"id": "w", "key": "w", "value": f"w0 * k * c * (1 + zeta * nu) * {work.LOAD_FACTOR}"}
    stages = [
        ("inputNode", None),
        decision(["wind_region"], ["w0"], [list(row) for row in enumerate(work.PRESSURES)]),
        decision(["terrain", "z"], ["k", "zeta"], profile),
        ("expressionNode", {"expressions": [design]}),
        ("outputNode", None),
    ]
    nodes = [
        {"id": str(n), "name": str(n), "type": kind, "position": {"x": 0, "y": 0}} | ({"content": body} if body else {})
        for n, (kind, body) in enumerate(stages)
    ]
    edges = [{"id": a["id"], "sourceId": a["id"], "targetId": b["id"], "type": "edge"} for a, b in pairwise(nodes)]
    return json.dumps({"nodes": nodes, "edges": edges})


def rows_of(cases: dict[str, np.ndarray]) -> list[dict[str, object]]:
    return [{name: values[row].item() for name, values in cases.items()} for row in range(COUNT)]


def zen_with_trace(cases: dict[str, np.ndarray]) -> Callable[[], list[float]]:
    import zen

    decision = zen.ZenEngine().create_decision(zen_graph())
    rows = rows_of({name.partition(".")[2]: values for name, values in cases.items()})
    return lambda: [decision.evaluate(row, {"trace": True})["result"]["w"] for row in rows]


def measure() -> Iterator[Ratio]:
    edition, cases = normtrace.load(work.EDITION), work.random_cases(COUNT)
    rows = [row | work.STIFF for row in rows_of(work.as_text(cases))]
    works = [
        lambda: [edition.calculate([work.RESULT], row)[work.RESULT].value for row in rows],
        lambda: [edition.calculate([work.RESULT], row).to_dict()["results"][work.RESULT]["value"] for row in rows],
        *([zen_with_trace(cases)] if installed("zen") else []),
    ]
    for answers in works:
        np.testing.assert_allclose(answers(), work.by_hand(cases), atol=1e-8)
    steps, record, *peer = (COUNT / seconds for seconds in best_seconds(*works, repeats=60))
    yield Ratio("ZEN with its trace", steps, peer[0] if peer else None, UNIT, at_least=1)
    yield Ratio("The same, ours as a JSON record with checksums", record, peer[0] if peer else None, UNIT)
