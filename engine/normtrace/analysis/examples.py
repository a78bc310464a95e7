"""Read and run the examples of an edition's clauses."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction

from normtrace.editions.model import Clause, Declaration, Origin, Rulebook
from normtrace.editions.tables import check_rectangular, grid_lines
from normtrace.editions.values import read_value
from normtrace.errors import Place, Problem, Problems, TextFault, refusal
from normtrace.evaluation.derivation import Derivation, derive
from normtrace.evaluation.inputs import Typed, flattened, read_inputs, read_targets
from normtrace.evaluation.operations import apply
from normtrace.evaluation.steps import Step, worded
from normtrace.evaluation.terms import Gap, Open, status_of
from normtrace.language import fields as read
from normtrace.language.documents import Entry, Scalar
from normtrace.wording import Text, message

EXAMPLE_KEYS = ("title", "given", "expect", "grid", "within", "warns")
WITHIN = Fraction(5, 10_000)
_ZERO = Fraction(1, 10**12)


@dataclass(frozen=True, slots=True)
class Example:
    """Each layer of `given` overrides the one before."""

    clause: str
    entry: Entry
    title: Text | None
    given: tuple[tuple[Typed, ...], ...]
    expect: tuple[Typed, ...]
    within: Fraction
    warns: tuple[str, ...]


def read_examples(clause: Clause, problems: Problems) -> list[Example]:
    examples: list[Example] = []
    for entry in clause.examples:
        with problems.gather(clause.citation.clause):
            examples += _examples(entry, clause.citation.clause, problems)
    return examples


def _examples(entry: Entry, clause: str, problems: Problems) -> Iterator[Example]:
    found, within = read.fields(entry, EXAMPLE_KEYS, problems, clause), WITHIN
    if "within" in found:
        with (written := read.scalar(found["within"])).locating():
            within = Fraction(read_value(Declaration("within", Origin(written), Text.plain("")), written.text))
    given, expect = (tuple(flattened(found.get(key))) for key in ("given", "expect"))
    warns = tuple(map(read.word, read.items(found.get("warns"))))
    example = Example(clause, entry, read.text(found.get("title")), (given,), expect, within, warns)
    if "grid" not in found:
        yield example
        return
    lines = grid_lines(read.scalar(found["grid"]))
    check_rectangular(lines, found["grid"].place)
    header = [_entry_of(cell) for cell in lines[0]]
    divide = next((index for index, cell in enumerate(header) if not cell.text), None)
    if divide is None:
        raise refusal("structure", message("errors.example_grid"), header[0].place)
    for line in lines[1:]:
        cells = [Typed(key.text, cell.text, key, _entry_of(cell)) for key, cell in zip(header, line, strict=True)]
        left, right = (tuple(cell for cell in part if cell.value) for part in (cells[:divide], cells[divide + 1 :]))
        yield replace(example, entry=_entry_of(line[0]), given=(given, left), expect=expect + right)


@dataclass(slots=True, eq=False)
class _Cell(Entry):
    """A cell of a grid, whose place is found only if it is asked for."""

    origin: Origin

    @property
    def text(self) -> str:
        return self.origin.text

    @property
    def place(self) -> Place:
        return self.origin.place


def _entry_of(cell: Origin) -> _Cell:
    grid: Scalar = cell.scalar
    return _Cell(grid.source, grid.line, grid.column, cell)


def run_example(rulebook: Rulebook, example: Example, problems: Problems) -> Derivation | None:
    """The example's calculation, if its inputs can be read. What fails goes to `problems`."""
    with problems.gather(example.clause):
        if not example.expect:
            raise refusal("empty_example", message("errors.empty_example"), example.entry.place)
        names = [read_targets(rulebook, [expected])[0] for expected in example.expect]
        derivation = derive(rulebook, names, read_inputs(rulebook, *example.given))
        hint = message("errors.example_hint")
        for name, expected in zip(names, example.expect, strict=True):
            if not _meets(step := derivation.results[name], expected, example.within):
                words = message("errors.example_failed", name=name, expected=expected.value, found=_found(step))
                problems.append(Problem("example_failed", words, expected.place, hint, example.clause, subject=name))
        codes = {notice.code for notice in derivation.notices} if example.warns else set()
        absent = [message("errors.example_no_warning", code=code) for code in example.warns if code not in codes]
        problems += [Problem("example_failed", words, example.entry.place, hint, example.clause) for words in absent]
        return derivation
    return None


def _meets(step: Step, expected: Typed, within: Fraction) -> bool:
    if expected.value in ("ok", "needs_input", "not_covered"):
        faulty = isinstance(step.value, Gap) and step.value.cause == "overlap"
        return bool(status_of(step.value) == expected.value) and not faulty
    try:
        wanted = read_value(replace(step.declared, range=None), expected.value)
    except TextFault as fault:
        raise fault.at(expected.place) from None
    if isinstance(wanted, Fraction) and isinstance(step.value, Fraction):
        return abs(step.value - wanted) <= abs(wanted) * within + _ZERO
    return step.is_known and apply("=", step.value, wanted) is True


def _found(step: Step) -> object:
    if isinstance(step.value, Open):
        return f"needs_input ({', '.join(need.name for need in step.value.missing)})"
    if isinstance(step.value, Gap):
        return message("calc.found_gap", reason=step.value)
    return step.value if isinstance(step.value, str) else worded(step.declared, step.value)


def run_examples(rulebook: Rulebook, problems: Problems) -> list[Derivation]:
    """Run the examples of the edition's own clauses; those of a base are about the base."""
    examples = [example for clause in rulebook.own_clauses for example in read_examples(clause, problems)]
    return [derivation for example in examples if (derivation := run_example(rulebook, example, problems))]
