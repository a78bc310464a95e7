"""The parts of the page that follow a case: its form, its sheet, the names to pick from, and a cited clause."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

from normtrace.analysis import lookups
from normtrace.analysis.dependencies import Dependencies
from normtrace.analysis.questionnaire import questionnaire
from normtrace.editions.model import Citation, Declaration, Rulebook
from normtrace.errors import NormtraceError, refusal
from normtrace.evaluation.derivation import Derivation
from normtrace.evaluation.steps import Step
from normtrace.evaluation.terms import Open
from normtrace.rendering.book.clauses import Links, clause_html
from normtrace.rendering.calc.report import calculation_report
from normtrace.rendering.compare.comparisons import comparison_outline
from normtrace.rendering.formats.html import CitationLink, document_html
from normtrace.rendering.formulas.notation import Style
from normtrace.rendering.formulas.plain import formula_text
from normtrace.rendering.formulas.working import value_of
from normtrace.web import commands, page, requests
from normtrace.web.form import Form, topic_rank, topic_title
from normtrace.web.library import Library
from normtrace.wording import message


class Sheet(requests.Calc, requests.Compare):
    """A comparison if `editions` are given. For `added` and `assumed`, see Form."""

    added: tuple[str, ...] = ()
    assumed: tuple[str, ...] = ()


class Names(requests.Request):
    editions: list[str]


class Cited(requests.OfEdition):
    """`source` is the id of the edition whose clause it is: `edition` itself, or one of its bases."""

    source: str
    clause: str


@dataclass(frozen=True, slots=True)
class _Outcome:
    """One result under one edition, for the bar that stays in sight."""

    step: Step
    document: str
    shown: str
    warnings: list[str]


def citation_link(named: Sequence[tuple[str, Rulebook]]) -> CitationLink:
    """A clause is opened in the edition that cited it, so that an overlay's changes show."""

    def link(citation: Citation) -> str:
        chains = [(h.id, depth, identity) for identity, book in named for depth, h in enumerate(book.chain)]
        _, _, edition = min((c for c in chains if c[0] == citation.edition), default=(0, 0, citation.edition))
        return "#cite?" + urlencode({"edition": edition, "source": citation.edition, "clause": citation.clause})

    return link


def sheet(library: Library, asked: Sheet) -> dict[str, Any]:
    """The form comes whatever is wrong with the case; the document only when nothing is."""
    style, question = asked.style, asked.question
    named = library.named(asked.editions or [library.identity(asked.edition)])
    asking = [questionnaire(question, rulebook) for _, rulebook in named]
    fields = Form(question, asking, style, asked.added, asked.assumed).fields()
    known = {name: declared for _, rulebook in reversed(named) for name, declared in rulebook.names.items()}
    find = {typed.name: known.get(typed.name) for typed in question.find}
    form = page.rendered("form.html.j2", style, fields=fields, find=find, topic_title=topic_title)
    reply: dict[str, Any] = {"form": form, "document": None, "outcome": "", "problems": []}
    if not find:
        return reply
    try:
        if asked.editions:
            comparison, swept = commands.compared(library, asked)
            document = comparison_outline(comparison, style, swept)
            derivations = [column.derivation for column in comparison.columns]
        else:
            derivation, margins = commands.calculated(library, asked)
            document, derivations = calculation_report(derivation, style, margins), [derivation]
    except NormtraceError as error:
        return reply | {"problems": [p.to_dict(asked.lang) for p in requests.without_places(error).problems]}
    results = zip(*(_outcomes(derivation, style) for derivation in derivations), strict=True)
    outcome = page.rendered("outcome.html.j2", style, results=list(results))
    return reply | {"document": document_html(document, citation_link(named)), "outcome": outcome}


def _outcomes(derivation: Derivation, style: Style) -> Iterator[_Outcome]:
    for name, step in derivation.results.items():
        absence = "document.flag_open" if isinstance(step.value, Open) else "document.flag_gap"
        shown = formula_text(value_of(step, style), style.language) if step.is_known else style.words(absence)
        warnings = [style.say(notice.words) for notice in derivation.notices if name in notice.results]
        yield _Outcome(step, style.say(derivation.rulebook.header.document), shown, warnings)


def names(library: Library, asked: Names) -> dict[str, Any]:
    """Every name of the editions. What users mostly seek comes first: topics with a result that no rule reads."""
    style, rulebooks = asked.style, [rulebook for _, rulebook in library.named(asked.editions)]
    declarations = {name: declared for rulebook in rulebooks for name, declared in rulebook.names.items()}
    ruled = {name for rulebook in rulebooks for name in rulebook.rules}
    read = {name for rulebook in rulebooks for rule in rulebook.rules.values() for name in rule.reads}
    sought = {topic_rank(name) for name in ruled - read}
    grounds = {name: len(d.of(name)) for d in map(Dependencies, rulebooks) for name in d.rulebook.rules}

    def rank(declared: Declaration) -> tuple[object, ...]:
        topic, is_plain = topic_rank(declared.name), not declared.unit.name
        return topic not in sought, topic, not declared.shared, is_plain, -grounds.get(declared.name, 0)

    listed = [
        {
            "name": (name := declared.name),
            "title": style.say(declared.title),
            "symbol": declared.symbol,
            "unit": style.say(declared.unit) if declared.unit.name else "",
            "topic": topic_title(name.partition(".")[0], style),
            "list": declared.record_of,
            "isResult": name in ruled,
            "isRead": name in read,
        }
        for declared in sorted(declarations.values(), key=rank)
    ]
    return {"names": listed}


def clause(library: Library, asked: Cited) -> dict[str, Any]:
    """The clause as in the book, and where it is written if the page can open that file."""
    rulebook = library.rulebook(asked.edition)
    found = lookups.clause_at(rulebook, asked.source, asked.clause)
    if found is None:
        raise refusal("unknown_clause", message("errors.unknown_clause", clause=asked.clause))
    link, place = citation_link([(asked.edition, rulebook)]), found.origin.place

    def name_link(_: Rulebook, name: str) -> str | None:
        citation = rulebook.rules[name].citation if name in rulebook.rules else rulebook.names[name].citation
        return link(citation) if citation else None

    return {
        "title": asked.style.say(found.citation),
        "html": clause_html(rulebook, found, asked.style, Links(link, name_link)),
        "edition": library.identity_at(Path(place.source.name).parent),
        "file": Path(place.source.name).name,
        "line": place.line,
    }
