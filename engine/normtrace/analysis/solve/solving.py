"""The values of one input for which a condition holds."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from normtrace.analysis.solve.exact_forms import exact_form
from normtrace.analysis.solve.roots import Point
from normtrace.analysis.solve.stretches import Stretch, Sweep
from normtrace.analysis.solve.typed_conditions import read_condition
from normtrace.editions.model import Citation, Declaration, Known, Rulebook
from normtrace.errors import refusal
from normtrace.evaluation.case_files import Question
from normtrace.evaluation.derivation import Derivation, Notice
from normtrace.evaluation.evaluator import Evaluator
from normtrace.evaluation.inputs import Inputs, read_inputs
from normtrace.evaluation.record import notice_record
from normtrace.evaluation.steps import Step, in_order, plain
from normtrace.evaluation.terms import Gap, Need, Open, Value
from normtrace.language import syntax
from normtrace.language.printer import source_text
from normtrace.language.syntax import Node
from normtrace.version import FORMAT, __version__
from normtrace.wording import Language, message

VERDICTS = ("holds", "fails", "not_covered", "needs_input")


@dataclass(frozen=True, slots=True)
class Part:
    """A stretch of a number, or one choice, with what the condition comes to all along it."""

    where: Stretch | str | bool
    truth: Value

    @property
    def verdict(self) -> str:
        if isinstance(self.truth, Open | Gap):
            return "needs_input" if isinstance(self.truth, Open) else "not_covered"
        return "holds" if self.truth else "fails"


@dataclass(frozen=True, slots=True)
class Solution:
    """`parts` cover the input's range in order. `set_aside` is the value that the case gave for the input.

    `case` has the other inputs and no results; an input counts as used in it if any part of the range reads it.
    """

    case: Derivation
    condition: Node
    name: str
    declared: Declaration
    parts: tuple[Part, ...]
    searched: bool
    independent: bool
    set_aside: Known | None
    assumptions: tuple[Step, ...]
    notices: tuple[Notice, ...]
    citations: tuple[Citation, ...]

    @property
    def rulebook(self) -> Rulebook:
        return self.case.rulebook

    def where(self, verdict: str) -> list[Part]:
        return [part for part in self.parts if part.verdict == verdict]

    @property
    def needs(self) -> list[Need]:
        truths = [part.truth for part in self.parts]
        return list(dict.fromkeys(need for truth in truths if isinstance(truth, Open) for need in truth.missing))

    @property
    def is_answered(self) -> bool:
        """The condition holds somewhere, and no more inputs could add to that."""
        return bool(self.where("holds")) and not self.needs


def solve(rulebook: Rulebook, typed: str, name: str, question: Question) -> Solution:
    """Algebra finds where the answer may change, and the evaluator itself judges each stretch and each point."""
    inputs = read_inputs(rulebook, *question.layers_for(rulebook))
    condition, sweep = read_condition(rulebook, typed), Sweep.named(rulebook, inputs.values, name.strip())
    if sweep.declared.kind in ("text", "list"):
        raise refusal("usage", message("solve.cannot_vary", name=sweep.name))
    parts, trials, notices, searched = list[Part](), list[Derivation](), list[Notice](), False
    for where in _candidates(sweep, condition, inputs):
        truth, trial = _tried(sweep, condition, inputs, where.sample if isinstance(where, Stretch) else where)
        searched = searched or (isinstance(where, Stretch) and where.searched)
        trials.append(trial)
        notices += [notice for notice in trial.notices if truth is True or notice.code == "restored" or not notice.step]
        _append(parts, Part(where, truth))
    if not any(isinstance(part.truth, bool) for part in parts):
        trials[0].refuse_misspellings()
    steps = [step for trial in trials for step in trial.steps]
    given = Evaluator(rulebook, inputs.values).given_value(sweep.declared, sweep.record)
    rest = Inputs(*({n: v for n, v in kept.items() if n != sweep.name} for kept in (inputs.values, inputs.typed)))
    case = Derivation(Evaluator(rulebook, rest.values), rest, {}, question.title, question.project)
    case.evaluator.consulted.update(*(trial.evaluator.consulted for trial in trials))
    return Solution(
        case,
        condition,
        sweep.name,
        sweep.declared,
        tuple(parts),
        searched=searched,
        independent=sweep.declared.name not in case.evaluator.consulted,
        set_aside=None if isinstance(given, tuple) else given,
        assumptions=tuple({step.declared.name: step for step in steps if step.origin == "default"}.values()),
        notices=tuple({(notice.code, notice.words): notice for notice in notices}.values()),
        citations=tuple(dict.fromkeys(citation for step in steps for citation in step.citations)),
    )


def _candidates(sweep: Sweep, condition: Node, inputs: Inputs) -> Iterator[Stretch | str | bool]:
    if sweep.declared.kind != "number":
        yield from [choice.key for choice in sweep.declared.choices] if sweep.declared.choices else (False, True)
        return
    truth, trial = _tried(sweep, condition, inputs, sweep.unknown)
    # Cutting where a warning starts or stops, too, lets none slip between two trials.
    cautions = [
        trial.evaluator.frame(step).value(caution.when.expression)
        for step in in_order(trial.results.values(), undecided=True)
        for caution in (step.rule.cautions if step.rule else ())
        if caution.when
    ]
    yield from sweep.stretches([truth, *cautions], sweep.whole)


def _tried(sweep: Sweep, condition: Node, inputs: Inputs, value: Known | Open) -> tuple[Value, Derivation]:
    evaluator = sweep.at(value)
    frame = evaluator.frame()
    try:
        truth = frame.value(condition)
    except RecursionError:  # Only `find` copes with a chain of rules deeper than the stack.
        for name in syntax.names_read(condition):
            if not sweep.rulebook.names[name].record_of:
                evaluator.find(name)
        truth = frame.value(condition)
    if isinstance(truth, Gap) and truth.cause == "arithmetic" and truth.citation is None:
        truth = replace(truth, reason=message("solve.impossible"))
    return truth, Derivation(evaluator, inputs, {step.name: step for step in frame.uses})


def _append(parts: list[Part], part: Part) -> None:
    """A stretch that goes on as the last one did is joined to it."""
    last = parts[-1] if parts else None
    if last and isinstance(last.where, Stretch) and isinstance(part.where, Stretch) and _gist(last) == _gist(part):
        parts[-1] = replace(
            last, where=replace(last.where, high=part.where.high, high_included=part.where.high_included)
        )
    else:
        parts.append(part)


def _gist(part: Part) -> object:
    if isinstance(part.truth, Gap):
        return part.truth.cause, part.truth.citation
    return frozenset(part.truth.missing) if isinstance(part.truth, Open) else part.truth


def solution_record(solution: Solution, language: Language) -> dict[str, Any]:
    """What `solve --json` prints."""
    found = {verdict: [_part(solution, part, language) for part in solution.where(verdict)] for verdict in VERDICTS}
    is_number = solution.declared.kind == "number"
    return {
        "format": FORMAT,
        "version": __version__,
        "edition": solution.rulebook.header.id,
        "fingerprint": solution.rulebook.fingerprint,
        "condition": source_text(solution.condition),
        "for": solution.name,
        "unit": solution.declared.unit.name,
        "integer": solution.declared.integer,
        "given": solution.case.inputs.typed,
        "method": "numeric" if solution.searched else "exact",
        "intervals": found["holds"] if is_number else [],
        **({} if is_number else {"values": [part["value"] for part in found["holds"]]}),
        **{verdict: found[verdict] for verdict in VERDICTS[1:]},
        "missing": [need.name for need in solution.needs],
        "assumptions": [step.declared.name for step in solution.assumptions],
        "unused": solution.case.unused,
        "warnings": [notice_record(notice, language) for notice in solution.notices],
        "cites": [citation.to_dict() for citation in solution.citations],
    }


def _part(solution: Solution, part: Part, language: Language) -> dict[str, Any]:
    where, truth, declared = part.where, part.truth, solution.declared
    record: dict[str, Any] = {"value": where}
    if isinstance(where, Stretch):
        record = {
            "low": plain(declared, where.low.value) if where.low else None,
            "high": plain(declared, where.high.value) if where.high else None,
            "low_included": where.low_included,
            "high_included": where.high_included,
            "low_exact": _exact_text(where.low, declared),
            "high_exact": _exact_text(where.high, declared),
        }
    if isinstance(truth, Gap):
        cites = [truth.citation.to_dict()] if truth.citation else []
        record |= {"reason": truth.say(language), "cause": truth.cause, "cites": cites}
    elif isinstance(truth, Open):
        record["missing"] = [need.name for need in truth.missing]
    return record


def _exact_text(point: Point | None, declared: Declaration) -> str | None:
    form = exact_form(point, declared.unit) if point else None
    return source_text(form) if form else None
