"""A calculation as a document to hand to an auditor."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from normtrace.analysis.solve.margins import Margin, margins_record
from normtrace.editions.folders import is_shipped
from normtrace.editions.model import Header, Rulebook
from normtrace.evaluation.derivation import Derivation
from normtrace.evaluation.record import record_of
from normtrace.evaluation.steps import Step, in_order
from normtrace.evaluation.terms import Gap, Open
from normtrace.language import syntax
from normtrace.rendering import document as d
from normtrace.rendering.calc.figures import plot_blocks, schedule_blocks
from normtrace.rendering.calc.input_tables import (
    assumed_table,
    given_table,
    headings,
    margin_blocks,
    named,
    open_blocks,
)
from normtrace.rendering.calc.step_blocks import citations_of, cites, flags_of, step_block
from normtrace.rendering.formulas.notation import Style, symbol_of
from normtrace.rendering.formulas.plain import formula_text
from normtrace.rendering.formulas.working import closed_form, value_of
from normtrace.version import __version__

PROJECT_FIELDS = ("name", "object", "code", "stage", "organisation", "date")
SIGNERS = ("made_by", "checked_by")
_SHORT_FINGERPRINT = 12


def calculation_report(derivation: Derivation, style: Style, margins: list[Margin] | None = None) -> d.Document:
    record = record_of(derivation, style.language) | margins_record(margins)
    rulebook, report = derivation.rulebook, _Report(derivation, style)
    sections: list[tuple[str, Iterable[d.Block]]] = [
        ("report.results", report.results()),
        ("report.needed", open_blocks(derivation, report.reached, style)),
        ("report.warnings", report.warnings()),
        ("report.inputs", given_table(derivation, style)),
        ("report.assumptions", assumed_table(report.reached, style)),
        ("", schedule_blocks(derivation, style)),
        ("document.plots", plot_blocks(derivation, style)),
        ("report.steps", report.steps()),
        ("margins.heading", () if margins is None else margin_blocks(derivation, margins, style)),
        ("document.clauses", report.clauses()),
        ("document.versions", [versions_table([rulebook], style), report.precision()]),
        ("", [signatures(derivation.project, style)]),
    ]
    blocks: list[d.Block] = []
    for key, section in sections:
        filled = list(section)
        blocks += [d.Heading(style.words(key)), *filled] if key and filled else filled
    fingerprint = rulebook.fingerprint.rpartition(":")[2][:_SHORT_FINGERPRINT]
    return d.Document(
        language=style.language,
        title=style.say(derivation.title) or style.words("document.untitled", document=rulebook.header.document),
        blocks=tuple(blocks),
        kind=style.words("document.calculation"),
        fields=(*project_fields(derivation.project, style), *_edition_fields(rulebook, style)),
        footer=style.words(
            "document.footer", document=rulebook.header.document, version=__version__, fingerprint=fingerprint
        ),
        record=record,
    )


def project_fields(project: Mapping[str, str], style: Style) -> list[tuple[str, str]]:
    """The usual fields in their usual order, then the user's own under their keys."""
    usual = [(style.words(f"document.project_{key}"), project[key]) for key in PROJECT_FIELDS if key in project]
    return usual + [(key, value) for key, value in project.items() if key not in PROJECT_FIELDS + SIGNERS]


def signatures(project: Mapping[str, str], style: Style) -> d.Signatures:
    return d.Signatures(tuple((style.words(f"document.project_{key}"), project.get(key, "")) for key in SIGNERS))


def versions_table(rulebooks: Sequence[Rulebook], style: Style) -> d.Table:
    rows = [d.cells(style.words("document.program"), f"normtrace {__version__}")]
    for rulebook in rulebooks:
        label = style.words("document.fingerprint", edition=rulebook.header.id)
        rows.append(d.cells(label, d.Span(rulebook.fingerprint, "code")))
    if any(is_shipped(header.folder) for rulebook in rulebooks for header in rulebook.chain):
        rows.append(d.cells(style.words("document.rules_source"), style.words("document.transcribed")))
    return d.Table((), tuple(map(d.Row, rows)))


def _edition_fields(rulebook: Rulebook, style: Style) -> Iterator[tuple[str, str]]:
    for header in rulebook.chain:
        yield style.words("document.edition" if header is rulebook.header else "document.base"), _edition(header, style)


def _edition(header: Header, style: Style) -> str:
    name = style.say(header)
    return f"{name} ({style.words(f'document.standing_{header.standing}')})" if header.standing else name


@dataclass(frozen=True)
class _Report:
    """The sections that refer to steps by their numbers."""

    derivation: Derivation
    style: Style

    @cached_property
    def reached(self) -> list[Step]:
        """A closed form rests on the undecided branches too."""
        results = self.derivation.results.values()
        undecided = in_order((step for step in results if isinstance(step.value, Open)), undecided=True)
        return list(dict.fromkeys([*in_order(s for s in results if s.is_known), *undecided, *self.derivation.steps]))

    @cached_property
    def _numbers(self) -> dict[Step, str]:
        return {step: str(n) for n, step in enumerate((step for step in self.reached if step.origin == "rule"), 1)}

    @property
    def _edition(self) -> str | None:
        """Under an overlay, every citation names its document."""
        chain = self.derivation.rulebook.chain
        return chain[0].id if len(chain) == 1 else None

    def _references(self, steps: Iterable[Step]) -> d.Content:
        return d.joined([(d.Reference(self._numbers[step], step),) for step in steps if step in self._numbers], ", ")

    def results(self) -> Iterator[d.Block]:
        style, results = self.style, self.derivation.results
        rows = [
            d.cells(
                named(style.say(step.declared.title), name) + self._doubts(step),
                (symbol_of(step.declared, style, step),) if step.declared.symbol else (),
                self._answer(step),
                cites(step.citations[:1], style, self._edition),
                self._references([step]),
            )
            for name, step in results.items()
        ]
        yield d.Table(headings(style, "quantity", "symbol", "value", "source", "step"), tuple(map(d.Row, rows)))
        for step in results.values():
            if isinstance(step.value, Gap):
                reason = style.words("report.not_covered", reason=step.value)
                yield d.Callout((d.Span(style.say(step.declared.title), "strong"), f". {reason}"), "fault")
            elif isinstance(step.value, Open):
                yield from self._closed_form(step)

    def _answer(self, step: Step) -> d.Cell:
        if not step.is_known:
            key = "document.flag_open" if isinstance(step.value, Open) else "document.flag_gap"
            return d.cell(d.Span(self.style.words(key), "flag"))
        return d.cell(d.Span(formula_text(value_of(step, self.style), self.style.language), "strong"))

    def _doubts(self, result: Step) -> d.Content:
        found = {
            "restored": self.derivation.is_second_hand(result.name),
            "by_hand": any(map(self._is_by_hand, in_order([result]))),
        }
        flags = (d.Span(self.style.words(f"document.rests_{kind}"), "flag") for kind in found if found[kind])
        return tuple(part for flag in flags for part in (" ", flag))

    def _is_by_hand(self, step: Step) -> bool:
        return step.origin == "given" and step.record is None and step.declared.name in self.derivation.rulebook.rules

    def _closed_form(self, step: Step) -> Iterator[d.Block]:
        style, evaluator = self.style, self.derivation.evaluator
        form = closed_form(evaluator, step, style)
        if isinstance(form, syntax.Comparison):
            undecided = [each for each in in_order([step], undecided=True) if isinstance(each.value, Open)]
            citations = dict.fromkeys(c for each in reversed(undecided) for c in citations_of(evaluator, each))
            yield d.Heading(style.say([step.declared.title, *[step.declared.unit] * bool(step.declared.unit.name)]), 2)
            yield d.Equation(form)
            yield d.Paragraph((style.words("document.form_rests"), " ", *cites(citations, style, self._edition)), True)

    def warnings(self) -> Iterator[d.Block]:
        style = self.style
        for notice in self.derivation.notices:
            place: d.Content = ()
            if notice.step in self._numbers and notice.citation:
                step = (f"; {style.words('document.step')} ", *self._references([notice.step]))
                place = (" (", *cites([notice.citation], style, self._edition), *step, ")")
            yield d.Callout((style.say(notice.words), *place))
        if by_hand := [step for step in self.reached if self._is_by_hand(step)]:
            titles = d.joined([(d.Reference(style.say(step.declared.title), step),) for step in by_hand], "; ")
            yield d.Callout((style.words("document.all_by_hand"), " ", *titles, "."))
        if readings := self._references(step for step in self._numbers if "reading" in flags_of(step)):
            yield d.Callout((style.words("document.all_readings"), " ", *readings, "."), "note")

    def steps(self) -> Iterator[d.Block]:
        for step, number in self._numbers.items():
            yield step_block(self.derivation.evaluator, step, f"{number}.", self.style, self._edition)

    def clauses(self) -> Iterator[d.Block]:
        """In the order of the norm, each with the steps that cite it."""
        citing: dict[tuple[str, str], dict[Step, None]] = {}
        for step in self._numbers:
            for citation in citations_of(self.derivation.evaluator, step):
                citing.setdefault((citation.edition, citation.clause), {})[step] = None
        rows = [
            d.cells(cites([clause.citation], self.style, self._edition), self.style.say(clause.about or ""), steps)
            for clause in self.derivation.rulebook.clauses
            if (steps := self._references(citing.get((clause.citation.edition, clause.citation.clause), ())))
        ]
        if rows:
            yield d.Table(headings(self.style, "clause", "about", "steps"), tuple(map(d.Row, rows)))

    def precision(self) -> d.Paragraph:
        return d.Paragraph((self.style.words("document.precision", digits=self.style.digits),), quiet=True)
