"""The Python interface."""

import os
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from normtrace.editions.loader import load_rulebook
from normtrace.editions.model import Rulebook
from normtrace.errors import refusal
from normtrace.evaluation.case_files import question_of
from normtrace.evaluation.derivation import Derivation
from normtrace.evaluation.record import record_of
from normtrace.evaluation.steps import plain
from normtrace.evaluation.terms import Gap, Open, status_of
from normtrace.language.units import read_unit
from normtrace.rendering.formulas.notation import DIGITS, MOST_DIGITS, Style
from normtrace.wording import LANGUAGES, Language, locale_language, message

if TYPE_CHECKING:
    from normtrace.analysis.batch.cases import Answers
    from normtrace.analysis.batch.distinct import Array


@dataclass(frozen=True, slots=True)
class Result:
    """`status` is ok, needs_input (see `missing`) or not_covered (see `reason`). A number is in `unit`."""

    name: str
    status: str
    value: float | bool | str | None
    unit: str
    missing: tuple[str, ...] = ()
    reason: str | None = None


class Calculation(Mapping[str, Result]):
    """The results by name."""

    def __init__(self, derivation: Derivation) -> None:
        self._derivation = derivation

    def __getitem__(self, name: str) -> Result:
        step = self._derivation.results[name]
        value, declared = step.value, step.declared
        missing = tuple(need.name for need in value.missing) if isinstance(value, Open) else ()
        reason = value.say(locale_language()) if isinstance(value, Gap) else None
        return Result(name, status_of(value), plain(declared, value), declared.unit.name, missing, reason)

    def __iter__(self) -> Iterator[str]:
        return iter(self._derivation.results)

    def __len__(self) -> int:
        return len(self._derivation.results)

    def __repr__(self) -> str:
        return f"<Calculation { ({name: r.value if r.status == 'ok' else r.status for name, r in self.items()}) }>"

    def to_dict(self, lang: str | None = None) -> dict[str, Any]:
        """What `normtrace calc --json` prints. `lang` is ru or en, by default the locale's."""
        return record_of(self._derivation, _language(lang))

    def write_report(
        self, path: str | os.PathLike[str], lang: str | None = None, digits: int = DIGITS, units: Iterable[str] = ()
    ) -> None:
        """What `normtrace calc -o` writes: .html, .pdf, .docx, .md or .json."""
        from normtrace.rendering.calc.report import calculation_report
        from normtrace.rendering.publishing import check_outputs, write_document

        check_outputs([Path(path)])
        if digits not in range(1, MOST_DIGITS + 1):
            raise refusal("usage", message("document.bad_digits", most=MOST_DIGITS))
        style = Style(_language(lang), digits, tuple(map(read_unit, [units] if isinstance(units, str) else units)))
        write_document(calculation_report(self._derivation, style), [Path(path)])

    def closed_form(self, name: str) -> Any:
        """A result as a SymPy expression, over symbols named as the missing inputs and in their units."""
        from normtrace.evaluation import symbolic

        return symbolic.opened(symbolic.closed_form(self._derivation.results[name]))


class Calculations(Mapping[str, "Array"]):
    """The results of many cases by name: float64 in the vocabulary's unit, with NaN where a row has no value.

    Yes and no are 1 and 0. A result that is a choice is an array of objects, with None for no value.
    """

    def __init__(self, answers: "Answers", shape: tuple[int, ...]) -> None:
        self._answers, self._shape = answers, shape

    def __getitem__(self, name: str) -> "Array":
        return self._answers.values[name].reshape(self._shape)

    def __iter__(self) -> Iterator[str]:
        return iter(self._answers.values)

    def __len__(self) -> int:
        return len(self._answers.values)

    def __repr__(self) -> str:
        codes = ", ".join(dict.fromkeys(caveat.code for caveat in self._answers.caveats())) or "none"
        return f"<Calculations of {', '.join(self)} in {len(self._answers.verdicts)} rows; warnings: {codes}>"

    def explain(self, row: int | tuple[int, ...]) -> Calculation:
        """One row with its steps, as `calculate` gives it. A row with a bad value raises `NormtraceError`."""
        return Calculation(self._answers.derivation(self._answers.flat_index(row, self._shape)))

    def why(self, row: int | tuple[int, ...], lang: str | None = None) -> str | None:
        """Why a row lacks a value, with the clause; None if it lacks none."""
        return self._answers.why(self._answers.flat_index(row, self._shape), _language(lang))

    def warnings(self, lang: str | None = None) -> list[dict[str, Any]]:
        """Each warning's `code` and `message`, with `rows`, a mask of the rows that it concerns."""
        return [
            {"code": caveat.code, "message": caveat.say(_language(lang)), "rows": rows.reshape(self._shape)}
            for caveat, rows in self._answers.caveats().items()
        ]


class Edition:
    """A loaded edition. It never changes, so threads may share it."""

    def __init__(self, rulebook: Rulebook) -> None:
        self._rulebook = rulebook

    @property
    def id(self) -> str:
        return self._rulebook.header.id

    def __repr__(self) -> str:
        return f"<Edition {self.id}>"

    def calculate(self, find: Iterable[str] | str, given: Mapping[str, Any] | None = None) -> Calculation:
        """Values are numbers in the vocabulary's units, or text as people type it. Names are dotted or nested."""
        return Calculation(question_of(find, given).answer(self._rulebook))

    def calculate_many(self, find: Iterable[str] | str, given: Mapping[str, Any] | None = None) -> Calculations:
        """As `calculate`, with arrays or lists among the values. None and NaN are not given; scalars broadcast."""
        from normtrace.analysis.batch.arrays import answer_arrays

        return Calculations(*answer_arrays(self._rulebook, find, given))


def load(edition: str | os.PathLike[str]) -> Edition:
    """Load a shipped edition by its id, or a folder of rule files."""
    return Edition(load_rulebook(edition))


def _language(lang: str | None) -> Language:
    for language in LANGUAGES:
        if language == (lang or locale_language()):
            return language
    raise refusal("usage", message("errors.unknown_value", value=lang), hint=message("errors.one_of", names=LANGUAGES))
