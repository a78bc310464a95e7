"""A derivation as the JSON document that `calc --json` prints and `verify` reads."""

from typing import Any

from normtrace.evaluation.derivation import Derivation, Notice
from normtrace.evaluation.evidence import folder_trail, record_checksum, rule_digest, step_checksum
from normtrace.evaluation.steps import Step, plain
from normtrace.evaluation.terms import Gap, Open, status_of
from normtrace.language.printer import source_text
from normtrace.version import FORMAT, __version__
from normtrace.wording import Language


def record_of(derivation: Derivation, language: Language) -> dict[str, Any]:
    rulebook, listed = derivation.rulebook, set(derivation.steps)
    trail = folder_trail(rulebook.header.folder)
    record = {
        "format": FORMAT,
        "version": __version__,
        "edition": rulebook.header.id,
        **({} if trail is None else {"edition_folder": trail}),
        "fingerprint": rulebook.fingerprint,
        "language": language,
        "title": derivation.title,
        "project": dict(derivation.project),
        "find": list(derivation.results),
        "given": {name: _copied(typed) for name, typed in derivation.inputs.typed.items()},
        "results": {name: result_record(derivation, step, language) for name, step in derivation.results.items()},
        "steps": [_step(step, listed, language) for step in derivation.steps],
        "assumptions": [step.name for step in derivation.assumptions],
        "unused": list(derivation.unused),
        "warnings": [notice_record(notice, language) for notice in derivation.notices],
    }
    record["checksum"] = record_checksum(record)
    return record


def _copied(typed: Any) -> Any:
    return [dict(record) for record in typed] if isinstance(typed, list) else typed


def result_record(derivation: Derivation, step: Step, language: Language) -> dict[str, Any]:
    value, declared = step.value, step.declared
    record: dict[str, Any] = {"status": status_of(value), "value": plain(declared, value), "unit": declared.unit.name}
    if isinstance(value, Gap):
        cites = [value.citation.to_dict()] if value.citation else []
        record |= {"reason": value.say(language), "cause": value.cause, "cites": cites}
    elif isinstance(value, Open):
        from normtrace.evaluation.closed_forms import closed_form_tree

        record["missing"] = [need.name for need in value.missing]
        record["formula"] = source_text(closed_form_tree(step))
        record["asks"] = [
            {"name": need.name, "cause": need.cause, "reason": need.say(language), "cites": [need.citation.to_dict()]}
            for need in value.missing
            if need.cause != "input" and need.citation
        ]
    if codes := [notice.code for notice in derivation.notices if declared.name in notice.results]:
        record["warnings"] = list(dict.fromkeys(codes))
    return record


def _step(step: Step, listed: set[Step], language: Language) -> dict[str, Any]:
    record: dict[str, Any] = {
        "name": step.name,
        "value": plain(step.declared, step.value),
        "unit": step.declared.unit.name,
        "origin": step.origin,
        "cites": [citation.to_dict() for citation in step.citations],
        "uses": [used.name for used in step.uses if used in listed],
    }
    if step.rule:
        if not step.is_known:
            record["status"] = status_of(step.value)
        if step.rule.replaces:
            record["replaces"] = step.rule.replaces.to_dict()
        for marks in step.marks:
            for key, words in marks.present():
                record[key] = f"{record.get(key, '')} {words.say(language)}".strip()
    record["rule"] = rule_digest(step.declared, step.rule)
    record["checksum"] = step_checksum(record)
    return record


def notice_record(notice: Notice, language: Language) -> dict[str, Any]:
    return {
        "code": notice.code,
        "message": notice.words.say(language),
        "step": notice.step and notice.step.name,
        "results": list(notice.results),
        "cites": [notice.citation.to_dict()] if notice.citation else [],
    }
