"""The JSON document that `combine --json` prints."""

import json
from collections.abc import Iterable, Iterator
from typing import Any

from normtrace.analysis.combinations.envelope import Envelope, Row
from normtrace.analysis.combinations.ranks import loads_of
from normtrace.editions.model import Citation
from normtrace.evaluation.record import notice_record
from normtrace.evaluation.terms import Gap, Open, status_of
from normtrace.version import FORMAT, __version__
from normtrace.wording import Language, message


def head_record(envelope: Envelope, language: Language) -> dict[str, Any]:
    """All but `rows`."""
    rulebook = envelope.rules.rulebook
    return {
        "format": FORMAT,
        "version": __version__,
        "edition": rulebook.header.id,
        "fingerprint": rulebook.fingerprint,
        "given": envelope.rules.inputs.typed,
        "assumptions": [step.name for step in envelope.assumptions],
        "warnings": [notice_record(notice, language) for notice in envelope.notices],
        "uncovered": [
            {"combination": name, "status": status_of(why), "reason": reason(why, language), "cites": _cites(why)}
            for name, why in envelope.uncovered.items()
        ],
    }


def reason(why: Gap | Open, language: Language) -> str:
    if isinstance(why, Gap):
        return why.say(language)
    needs = (message("combine.needs", name=need.name) if need.cause == "input" else need for need in why.missing)
    return " ".join(need.say(language) for need in needs)


def _cites(why: Gap | Open) -> list[dict[str, Any]]:
    return _citations([why.citation] if isinstance(why, Gap) else [need.citation for need in why.missing])


def _citations(citations: Iterable[Citation | None]) -> list[dict[str, Any]]:
    return [citation.to_dict() for citation in citations if citation]


def row_record(row: Row, *, explained: bool = False) -> dict[str, Any]:
    record = {
        "row": row.number,
        "element": row.element,
        "section": row.section,
        "force": row.force.name,
        "extreme": row.extreme,
        "combination": row.combination,
        "type": row.makeup.type,
        "value": row.value,
        "unit": row.force.unit,
        "factors": {term.case.name: term.factor for term in row.terms},
        "accompanying": {force.name: value for force, value in row.accompanying.items()},
        "cites": _citations(row.citations),
    }
    return record | {"terms": _terms(row)} if explained else record


def _terms(row: Row) -> list[dict[str, Any]]:
    return [
        {
            "case": term.case.name,
            "load": number,
            "kind": term.case.kind,
            "rank": load.rank,
            "value": term.effect,
            "gamma_f": term.gamma,
            "psi": term.psi,
            "cites": _citations(citation for step in working.steps for citation in step.citations),
        }
        for number, load in enumerate(loads_of(row), 1)
        for term, working in load.terms
    ]


def json_lines(envelope: Envelope, language: Language, only: Row | None, *, ascii_only: bool = False) -> Iterator[str]:
    """The document a row to a line, so that a million rows are never held at once."""
    head = json.dumps(head_record(envelope, language), ensure_ascii=ascii_only, indent=2)
    encode = json.JSONEncoder(ensure_ascii=ascii_only, allow_nan=False).encode
    yield head.removesuffix("\n}") + ',\n  "rows": ['
    for index, row in enumerate([only] if only else envelope.rows()):
        yield f"{',' if index else ''}\n    {encode(row_record(row, explained=only is not None))}"
    yield "\n  ]\n}\n"
