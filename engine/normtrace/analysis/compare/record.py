"""A comparison as the JSON document that `compare --json` prints."""

import sys
from typing import Any

from normtrace.analysis.compare.causes import Cause
from normtrace.analysis.compare.comparison import Caveat, Change, Comparison, Row
from normtrace.analysis.compare.sweep import Sweep
from normtrace.evaluation.record import record_of
from normtrace.evaluation.steps import Step, plain
from normtrace.language.printer import source_text
from normtrace.version import FORMAT, __version__
from normtrace.wording import Language


def comparison_record(comparison: Comparison, language: Language, sweep: Sweep | None = None) -> dict[str, Any]:
    labels = [column.label for column in comparison.columns]
    return {
        "format": FORMAT,
        "version": __version__,
        "editions": labels,
        "calculations": {column.label: record_of(column.derivation, language) for column in comparison.columns},
        "changes": [_change(change) for change in comparison.changes],
        "rows": [_row(row, labels) for row in comparison.rows],
        "warnings": [_caveat(caveat, language) for caveat in (sweep or comparison).caveats],
        **({"sweep": _sweep(sweep)} if sweep else {}),
    }


def _change(change: Change) -> dict[str, Any]:
    declared = change.declared
    return {
        "result": declared.name,
        "from": change.before.label,
        "to": change.after.label,
        "from_value": plain(declared, change.start),
        "to_value": plain(declared, change.end),
        "difference": plain(declared, change.end - change.start),
        "unit": declared.unit.name,
        "ratio": float(change.ratio) if change.ratio is not None and abs(change.ratio) < sys.float_info.max else None,
        "causes": [_cause(change, cause) for cause in change.causes],
    }


def _cause(change: Change, cause: Cause) -> dict[str, Any]:
    sides = [_side(step) for step in cause.steps[0]]
    for side, shape in zip(sides, cause.shapes, strict=False):
        side["formula"] = shape.formula and source_text(shape.formula)
        side["alone"] = [step.name for step in shape.alone]
    return {
        "name": cause.name,
        "kind": cause.kind,
        "share": plain(change.declared, cause.share),
        "cites": [citation for side in sides for citation in side["cites"][:1]],
        "from": sides[0],
        "to": sides[1],
        "steps": [before.name for before, _ in cause.steps],
    }


def _side(step: Step) -> dict[str, Any]:
    return {
        "value": plain(step.declared, step.value),
        "unit": step.declared.unit.name,
        "origin": step.origin,
        "cites": [citation.to_dict() for citation in step.citations],
    }


def _row(row: Row, labels: list[str]) -> dict[str, Any]:
    editions = [label for label, step in zip(labels, row.steps, strict=True) if step]
    return {"name": row.present[0].name, "editions": editions, "differs": row.differs}


def _caveat(caveat: Caveat, language: Language) -> dict[str, Any]:
    citation = caveat.notice and caveat.notice.citation
    return {
        "code": caveat.code,
        "message": caveat.words.say(language),
        "editions": list(caveat.editions),
        "cites": [citation.to_dict()] if citation else [],
    }


def _sweep(sweep: Sweep) -> dict[str, Any]:
    results: dict[str, dict[str, list[Any]]] = {}
    for result in sweep.case.results:
        lines = zip(*(row.steps_of(result) for row in sweep.rows), strict=True)
        results[result.name] = {
            column.label: [plain(step.declared, step.value) for step in line]
            for column, line in zip(sweep.case.columns, lines, strict=True)
        }
    crossings = [
        {
            "result": crossing.result.name,
            "at": plain(sweep.declared, crossing.at),
            "value": plain(crossing.result, crossing.value),
            "above": crossing.above,
            "below": crossing.below,
            "jump": crossing.jump,
        }
        for crossing in sweep.crossings
    ]
    points = [plain(sweep.declared, point) for point in sweep.points]
    unit = sweep.declared.unit.name
    return {"input": sweep.name, "unit": unit, "points": points, "results": results, "crossings": crossings}
