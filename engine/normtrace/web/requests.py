"""What a request may hold, and how its JSON is read."""

import json
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, Literal, TypeVar

from pydantic import BaseModel, ConfigDict, Field, ValidationError
from pydantic_core import ErrorDetails

from normtrace.errors import NormtraceError, Place, Problem, Source, refusal
from normtrace.evaluation.case_files import CASE_KEYS, Question, read_case
from normtrace.language.spelling import suggestion
from normtrace.language.text_files import decoded
from normtrace.language.units import read_unit
from normtrace.rendering.formulas.notation import DIGITS, Style
from normtrace.wording import Language, message

BODY = "request"
Model = TypeVar("Model", bound="Request")


class Request(BaseModel):
    model_config = ConfigDict(extra="forbid")

    lang: Language = Field("en", description="The language of messages; by default the server's.")

    @property
    def style(self) -> Style:
        return Style(self.lang)


class OfEdition(Request):
    edition: str = Field(description="An id that /api/editions lists.")


class Case(Request):
    """The keys of a case file. A number is read from its exact text, in the vocabulary's unit."""

    format: int = 1
    title: str = ""
    project: dict[str, str] | str = Field({}, description="The fields of a report's title block.")
    edition: str | None = Field(None, description="An id that /api/editions lists.")
    find: list[str] | str = Field([], description="The names of the results.")
    given: dict[str, Any] = Field(
        {},
        description="The inputs, nested or dotted.",
    )
    per_edition: dict[str, dict[str, Any]] = Field({}, description="Inputs that hold for one edition alone.")
    digits: int = Field(DIGITS, ge=1, le=15, description="Significant digits in a report.")
    units: list[str] = Field([], description="Further units to give results in, in a report.")

    @property
    def style(self) -> Style:
        return Style(self.lang, self.digits, tuple(map(read_unit, self.units)))

    @property
    def keys(self) -> dict[str, Any]:
        return {key: value for key, value in self if key in CASE_KEYS and (value or key == "format")}

    @property
    def question(self) -> Question:
        """JSON is YAML, so the one reader of case files serves."""
        return read_case(json.dumps(self.keys, ensure_ascii=False), BODY)


class Calc(Case):
    margins: bool = Field(False, description="Add how far each number may move before a branch changes.")


class Compare(Case):
    editions: list[str] = Field(default_factory=list)
    over: str | None = Field(None, description="An input to sweep.")
    step: str | None = None
    successive: bool = Field(False, description="Set each edition against the one before it, not the first.")


class Report(Calc, Compare):
    """A comparison if `editions` are given, and otherwise a calculation."""

    type: Literal["html", "pdf", "docx", "md", "json"]


class Solve(Case):
    condition: str
    unknown: str = Field(alias="for")


class Diff(Request):
    editions: tuple[str, str]
    names: list[str] = Field([], description="Only these rules or topics.")


class Verify(Request):
    record: dict[str, Any] = Field(description="What /api/calc returned.")
    edition: str | None = None


class Clauses(OfEdition):
    inherited: bool = False


class Show(OfEdition):
    subject: str = Field(description="A name, a topic or a clause.")


def read_keys(model: type[Request], body: bytes) -> dict[str, Any]:
    keys = _parsed(decoded(body, BODY), as_text=issubclass(model, Case)) if body.strip() else {}
    return {key: value for key, value in keys.items() if value is not None}


def read_request(model: type[Model], keys: Mapping[str, Any]) -> Model:
    try:
        return model.model_validate(keys)
    except ValidationError as error:
        known = [field.alias or name for name, field in model.model_fields.items()]
        raise NormtraceError(*dict.fromkeys(_problem(fault, known) for fault in error.errors())) from None


def without_places(error: NormtraceError) -> NormtraceError:
    """A request is no file, so its faults read as those of arguments do."""
    return NormtraceError(
        *(replace(p, place=None, others=()) if p.place and p.place.source.name == BODY else p for p in error.problems)
    )


def _parsed(text: str, *, as_text: bool) -> dict[str, Any]:
    """With `as_text` no number passes through a float, and a blank is left out, as in a case file."""

    def mapping(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for key, value in pairs:
            if key in found:
                raise refusal("duplicate", message("errors.repeated_key", key=key))
            found[key] = value
        return {key: value for key, value in found.items() if not (as_text and value in (None, ""))}

    number = str if as_text else None
    try:
        keys = json.loads(text, object_pairs_hook=mapping, parse_float=number, parse_int=number, parse_constant=str)
    except json.JSONDecodeError as error:
        place = Place(Source("JSON", tuple(text.split("\n"))), error.lineno, error.colno)
        raise refusal("syntax", message("web.not_json", cause=error.msg), place) from None
    except ValueError as error:
        raise refusal("limit", message("web.not_json", cause=str(error))) from None
    if not isinstance(keys, dict):
        raise refusal("structure", message("web.not_an_object"))
    return keys


def _problem(fault: ErrorDetails, known: list[str]) -> Problem:
    key = str(fault["loc"][0]) if fault["loc"] else ""
    if fault["type"] == "extra_forbidden":
        hint = suggestion(key, known) or message("errors.one_of", names=known)
        return Problem("unknown_key", message("errors.unknown_key", key=key), hint=hint)
    if fault["type"] == "missing" and len(fault["loc"]) == 1:
        return Problem("structure", message("errors.missing_key", key=key))
    return Problem("structure", message("web.unfit_value", key=key), hint=message("web.see_description"))
