"""The changes between two editions as the JSON document that `diff --json` prints."""

from typing import Any

from normtrace.analysis.diff.amendments import Diff, InputChange, RuleChange
from normtrace.analysis.diff.outlines import Spot
from normtrace.editions.model import Absent, Case, Declaration, Formula, Rule
from normtrace.evaluation.steps import plain
from normtrace.language.printer import source_text
from normtrace.version import FORMAT, __version__


def diff_record(diff: Diff) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "version": __version__,
        "from": diff.labels[0],
        "to": diff.labels[1],
        "rules": {change.name: _rule_change(diff, change) for change in diff.rules},
        "inputs": {change.name: _input_change(change) for change in diff.inputs},
    }


def _rule_change(diff: Diff, change: RuleChange) -> dict[str, Any]:
    record: dict[str, Any] = {
        "change": change.kind,
        "decided": change.doubt is None,
        "cites": [rule.citation.to_dict() for rule in (change.before, change.after) if rule],
    }
    if change.kind == "same":
        return record
    record |= {"from": _rule(change.before), "to": _rule(change.after), "reaches": list(change.reaches)}
    if change.cells:
        record["cells"] = [_cell(old, new) for old, new in change.cells]
    if example := change.example:
        record["example"] = {
            "given": {declared.name: plain(declared, value) for declared, value in example.given},
            "from": plain(diff.before.names[change.name], example.before),
            "to": plain(diff.after.names[change.name], example.after),
        }
    return record


def _rule(rule: Rule | None) -> dict[str, Any] | None:
    return None if rule is None else {"unit": rule.unit.name, "cases": [_case(case) for case in rule.cases]}


def _case(case: Case) -> dict[str, Any]:
    body = _outcome(case.body) if isinstance(case.body, Formula | Absent) else "table"
    return {"when": case.when and source_text(case.when.expression), "then": body}


def _outcome(outcome: Formula | Absent) -> str:
    return outcome.cause if isinstance(outcome, Absent) else source_text(outcome.expression)


def _cell(old: Spot | None, new: Spot | None) -> dict[str, Any]:
    spot = new or old
    assert spot
    row, column = (*(axis.keys[index].text for axis, index in zip(spot.table.axes, spot.place, strict=True)), None)[:2]
    return {"row": row, "column": column, "from": old and _outcome(old.outcome), "to": new and _outcome(new.outcome)}


def _input_change(change: InputChange) -> dict[str, Any]:
    return {
        "change": change.kind,
        "aspects": list(change.aspects),
        "from": change.before and _input(change.before),
        "to": change.after and _input(change.after),
        "reaches": list(change.reaches),
    }


def _input(declared: Declaration) -> dict[str, Any]:
    return {
        "type": "integer" if declared.integer else declared.kind,
        "optional": declared.optional,
        "unit": declared.unit.name,
        "default": None if declared.default is None else plain(declared, declared.default),
        "range": declared.range and declared.range.say("en"),
        "choices": [choice.key for choice in declared.choices],
    }
