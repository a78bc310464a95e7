"""The public API: each job answers with what the command of its name prints under `--json`."""

import json
from typing import Any

from normtrace.analysis import lookups
from normtrace.analysis.check.findings import check_edition, findings_record
from normtrace.analysis.compare import comparison as comparing
from normtrace.analysis.compare.record import comparison_record
from normtrace.analysis.compare.sweep import Sweep, sweep
from normtrace.analysis.diff.amendments import Diff
from normtrace.analysis.diff.record import diff_record
from normtrace.analysis.solve import solving
from normtrace.analysis.solve.margins import Margin, margins_of, margins_record
from normtrace.analysis.verify import verification
from normtrace.analysis.verify.saved_records import read_record
from normtrace.errors import NormtraceError, refusal
from normtrace.evaluation.derivation import Derivation
from normtrace.evaluation.record import record_of
from normtrace.rendering.calc.report import calculation_report
from normtrace.rendering.compare.comparisons import comparison_document
from normtrace.rendering.publishing import document_bytes
from normtrace.web import requests
from normtrace.web.library import Library, header_of
from normtrace.web.replies import Reply
from normtrace.wording import message

Record = dict[str, Any]
MEDIA_TYPES = {
    "html": "text/html",
    "pdf": "application/pdf",
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    "md": "text/markdown",
    "json": "application/json",
}


def calculated(library: Library, asked: requests.Calc) -> tuple[Derivation, list[Margin] | None]:
    derivation = asked.question.answer(library.rulebook(asked.edition))
    return derivation, margins_of(derivation) if asked.margins else None


def compared(library: Library, asked: requests.Compare) -> tuple[comparing.Comparison, Sweep | None]:
    if asked.step is not None and asked.over is None:
        raise refusal("usage", message("compare.step_alone"))
    home = asked.edition and str(library.folder(asked.edition))
    question = asked.model_copy(update={"edition": home}).question
    comparison = comparing.compare(question, library.named(asked.editions), successive=asked.successive)
    return comparison, None if asked.over is None else sweep(comparison, asked.over, asked.step)


def calc(library: Library, asked: requests.Calc) -> Record:
    """Results with their derivation."""
    derivation, margins = calculated(library, asked)
    return record_of(derivation, asked.lang) | margins_record(margins)


def compare(library: Library, asked: requests.Compare) -> Record:
    """One case under several editions, and why they differ."""
    comparison, swept = compared(library, asked)
    return comparison_record(comparison, asked.lang, swept)


def report(library: Library, asked: requests.Report) -> Reply:
    """The report of a calculation or a comparison, as a file."""
    if asked.editions:
        comparison, swept = compared(library, asked)
        document = comparison_document(comparison, asked.style, swept)
    else:
        derivation, margins = calculated(library, asked)
        document = calculation_report(derivation, asked.style, margins)
    return Reply(document_bytes(document, f"report.{asked.type}"), MEDIA_TYPES[asked.type])


def solve(library: Library, asked: requests.Solve) -> Record:
    """The values of one input for which a condition holds."""
    solution = solving.solve(library.rulebook(asked.edition), asked.condition, asked.unknown, asked.question)
    return solving.solution_record(solution, asked.lang)


def diff(library: Library, asked: requests.Diff) -> Record:
    """What changed in the rules between two editions."""
    before, after = library.named(asked.editions)
    return diff_record(Diff(before, after, asked.names))


def verify(library: Library, asked: requests.Verify) -> Record:
    """Recompute a saved calculation."""
    record = read_record(json.dumps(asked.record), "record")
    outcome = verification.verify(record, library.rulebook(asked.edition or record["edition"]))
    return verification.verification_record(outcome, asked.lang)


def check(library: Library, asked: requests.OfEdition) -> Record:
    """Find faults in an edition's rule files, and run their examples."""
    edition = library.folder(asked.edition) if library.is_own(asked.edition) else library.identity(asked.edition)
    return findings_record([check_edition(edition)], asked.lang)


def editions(library: Library, asked: requests.Request) -> Record:
    """The editions that this server offers. One that cannot be loaded comes with its `problems`."""
    listed = []
    for identity, folder in sorted(library.folders.items()):
        try:
            [record] = lookups.editions_record([library.rulebook(identity)], asked.lang)["editions"]
        except NormtraceError as error:
            problems = [problem.to_dict(asked.lang) for problem in error.problems]
            record = {"id": identity, "document": header_of(folder).document.ru, "problems": problems}
        listed.append(record | {"id": identity})
    return lookups.editions_record([], asked.lang) | {"editions": listed}


def clauses(library: Library, asked: requests.Clauses) -> Record:
    """An edition's clauses, each with its status."""
    rulebook = library.rulebook(asked.edition)
    listed = list(rulebook.clauses) if asked.inherited else rulebook.own_clauses
    return lookups.clauses_record(rulebook, listed, asked.lang)


def show(library: Library, asked: requests.Show) -> Record:
    """One name, topic or clause."""
    return lookups.subject_record(library.rulebook(asked.edition), asked.subject, asked.lang)
