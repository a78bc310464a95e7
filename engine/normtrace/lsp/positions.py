"""Our places and problems in the protocol's terms, whose lines count from 0 and whose columns may be UTF-16 units."""

from pathlib import Path

from lsprotocol import types
from pygls.workspace import PositionCodec

from normtrace.errors import Place, Problem
from normtrace.wording import Language, message

_SEVERITIES = {
    "error": types.DiagnosticSeverity.Error,
    "warning": types.DiagnosticSeverity.Warning,
    "note": types.DiagnosticSeverity.Hint,
}


def file_of(place: Place) -> Path:
    return Path(place.source.name).resolve()


def span(line: str, row: int, start: int, end: int, codec: PositionCodec) -> types.Range:
    return types.Range(*(types.Position(row, codec.client_num_units(line[:column])) for column in (start, end)))


def range_of(place: Place | None, codec: PositionCodec) -> types.Range:
    if place is None:
        return span("", 0, 0, 0, codec)
    line = place.source.lines[place.line - 1] if place.line <= len(place.source.lines) else ""
    return span(line, place.line - 1, place.column - 1, place.column - 1 + place.length, codec)


def location(place: Place, codec: PositionCodec) -> types.Location:
    return types.Location(file_of(place).as_uri(), range_of(place, codec))


def diagnostic(problem: Problem, language: Language, codec: PositionCodec) -> types.Diagnostic:
    see_also = message("lsp.see_also").say(language)
    return types.Diagnostic(
        range=range_of(problem.place, codec),
        message="\n".join(words.say(language) for words in (problem.message, problem.hint) if words),
        severity=_SEVERITIES[problem.severity],
        code=problem.code,
        source="normtrace",
        related_information=[types.DiagnosticRelatedInformation(location(p, codec), see_also) for p in problem.others],
    )
