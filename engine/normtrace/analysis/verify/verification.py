"""Recompute a saved calculation, and tell an altered record from rules that have changed since."""

from dataclasses import dataclass, replace
from typing import Any

from normtrace.analysis.solve.margins import margins_of, margins_record
from normtrace.analysis.verify.differences import Difference, StepKey, beside_steps, between, keyed, step_order
from normtrace.analysis.verify.saved_records import Record
from normtrace.editions.model import Citation, Rulebook
from normtrace.errors import NormtraceError, Problem, refusal
from normtrace.evaluation.case_files import question_of
from normtrace.evaluation.derivation import Derivation
from normtrace.evaluation.evidence import SEALED, record_checksum, step_checksum
from normtrace.evaluation.record import record_of
from normtrace.version import FORMAT, __version__
from normtrace.wording import Language, message


@dataclass(frozen=True, slots=True)
class Verification:
    """`changed_rules` are the record's steps whose own rule is not as it was; `other_rules` says that any text is not.

    `derivation` is the calculation made again, or else `problems` say why the record's inputs allow none.
    """

    record: Record
    rulebook: Rulebook
    derivation: Derivation | None
    differences: tuple[Difference, ...]
    other_rules: bool
    changed_rules: tuple[str, ...] = ()
    problems: tuple[Problem, ...] = ()

    @property
    def is_verified(self) -> bool:
        return not self.differences

    @property
    def is_altered(self) -> bool:
        return any(difference.cause == "altered" for difference in self.differences)

    @property
    def status(self) -> str:
        causes = {difference.cause for difference in self.differences}
        if self.is_altered:
            return "altered_and_rules_changed" if "rules" in causes or self.changed_rules else "altered"
        return "rules_changed" if "rules" in causes else "other_version" if causes else "verified"

    @property
    def unchecked(self) -> list[str]:
        """Keys that some other program added."""
        return [key for key in self.record if key not in (*SEALED, "checksum", "margins")]

    def citations(self, difference: Difference) -> tuple[Citation, ...]:
        """Today's clauses of the step that differs."""
        steps = self.derivation.steps if self.derivation and difference.part in ("step", "result") else []
        return next((step.citations for step in steps if step.name == difference.name), ())


def verify(record: Record, rulebook: Rulebook) -> Verification:
    if (
        record["edition"] != rulebook.header.id
        and record.get("fingerprint") != rulebook.fingerprint
        and _is_intact(record)
    ):
        words = message("verify.other_edition", recorded=record["edition"], chosen=rulebook.header.id)
        raise refusal("unknown_edition", words, hint=message("verify.use_compare"))
    seal = _broken_seal(record, rulebook)
    other_rules = record.get("fingerprint") != rulebook.fingerprint and (not seal or seal[0].part != "fingerprint")
    # What a difference is put down to when the steps give no closer evidence.
    if seal:
        likely = "unknown" if other_rules else "altered"
    else:
        likely = "rules" if other_rules else "altered" if record.get("version") == __version__ else "version"
    try:
        derivation = question_of(_asked(record), record["given"]).answer(rulebook)
    except NormtraceError as error:
        refused = Difference("given", "", "refused", cause=likely)
        return Verification(record, rulebook, None, (refused, *seal), other_rules, problems=error.problems)
    fresh = record_of(derivation, "ru" if record.get("language") == "ru" else "en")
    fresh |= margins_record(margins_of(derivation) if "margins" in record else None)
    saved_steps, fresh_steps = keyed(record["steps"]), keyed(fresh["steps"])
    changed = _changed_rules(saved_steps, fresh_steps) if other_rules or seal else []
    found = _step_differences(saved_steps, fresh_steps, changed, likely)
    causes = {difference.name: difference.cause for difference in found}
    likely = "unknown" if seal and changed else likely
    for difference in beside_steps(record, fresh):
        found.append(replace(difference, cause=_cause_beside(difference, saved_steps, causes, likely)))
    names = tuple(name for name, _ in changed)
    return Verification(record, rulebook, derivation, (*found, *seal), other_rules or bool(changed), names)


def _is_intact(record: Record) -> bool:
    return record.get("checksum") == record_checksum(record)


def _broken_seal(record: Record, rulebook: Rulebook) -> list[Difference]:
    """If putting one key right mends the checksum, that key is the one that was edited."""
    if _is_intact(record):
        return []
    for key, right in (
        ("fingerprint", rulebook.fingerprint),
        ("edition", rulebook.header.id),
        ("version", __version__),
    ):
        if _is_intact(record | {key: right}):
            return [Difference(key, "", "value", record.get(key), right, "altered")]
    return [Difference("record", "", "checksum" if "checksum" in record else "no_checksum", cause="altered")]


def _asked(record: Record) -> list[str]:
    """`find` keeps the order of the results, which a JSON object may lose."""
    find = record.get("find")
    return [str(name) for name in (find if isinstance(find, list) and find else record["results"])]


def _is_sound(step: Record) -> bool:
    return step.get("checksum") == step_checksum(step)


def _changed_rules(saved: dict[StepKey, Record], fresh: dict[StepKey, Record]) -> list[StepKey]:
    """A digest counts only in a step whose checksum vouches for it, and whose value was not given on one side alone."""
    return [
        key
        for key, step in fresh.items()
        if key in saved
        and _is_sound(saved[key])
        and saved[key].get("rule") != step["rule"]
        and (saved[key].get("origin") == "given") == (step["origin"] == "given")
    ]


def _step_differences(
    saved: dict[StepKey, Record], fresh: dict[StepKey, Record], changed: list[StepKey], likely: str
) -> list[Difference]:
    """A changed rule accounts for its own step and for those that rest on it, and for no other."""
    rules_differ = bool(changed) or likely == "rules"
    accounted, found = {name for name, _ in changed}, []
    cited = {name for step in saved.values() for name in _uses(step)}
    for key in step_order(saved, fresh):
        old, new, name = saved.get(key), fresh.get(key), key[0]
        differences = between("step", name, old, new)
        if old is None or new is None:
            by_rules = rules_differ and not key[1] and (old is not None or name not in cited)
        else:
            by_rules = name in accounted or not accounted.isdisjoint(_uses(old) + _uses(new))
            # A name that had no rule, or no value, left no digest to compare.
            by_rules = by_rules or (likely == "rules" and "status" in old.keys() | new.keys())
        if old is not None and not _is_sound(old):
            cause, differences = "altered", differences or [Difference("step", name, "checksum")]
        else:
            cause = "rules" if by_rules else "version" if likely == "version" else "altered"
        accounted |= {name} if by_rules else set()
        found += [replace(difference, cause=cause) for difference in differences]
    shared = zip((key for key in saved if key in fresh), (key for key in fresh if key in saved), strict=True)
    if not rules_differ and (moved := next((new for old, new in shared if old != new), None)):
        found.append(Difference("step", moved[0], "order", cause="version" if likely == "version" else "altered"))
    return found


def _uses(step: Record) -> list[str]:
    return list(map(str, step["uses"])) if isinstance(step.get("uses"), list) else []


def _cause_beside(difference: Difference, steps: dict[StepKey, Record], causes: dict[str, str], likely: str) -> str:
    """A result goes with its step, unless the record itself has two values for it."""
    step = steps.get((difference.name, 0))
    if difference.part != "result" or step is None:
        return likely
    if difference.field in ("value", "unit") and difference.recorded != step.get(difference.field):
        return "altered"
    return causes.get(difference.name, likely)


def verification_record(verification: Verification, language: Language) -> dict[str, Any]:
    """What `verify --json` prints."""
    differences = [_difference_record(verification, difference) for difference in verification.differences]
    return {
        "format": FORMAT,
        "version": __version__,
        "edition": verification.rulebook.header.id,
        "fingerprint": verification.rulebook.fingerprint,
        "status": verification.status,
        "verified": verification.is_verified,
        "same_rules": not verification.other_rules,
        "changed_rules": list(verification.changed_rules),
        "first_difference": differences[0] if differences else None,
        "differences": differences,
        "problems": [problem.to_dict(language) for problem in verification.problems],
        "unchecked": verification.unchecked,
    }


def _difference_record(verification: Verification, difference: Difference) -> dict[str, Any]:
    return {
        "part": difference.part,
        "name": difference.name,
        "field": difference.field,
        "recorded": difference.recorded,
        "recomputed": difference.recomputed,
        "cause": difference.cause,
        "cites": [citation.to_dict() for citation in verification.citations(difference)],
    }
