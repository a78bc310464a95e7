"""Write a document as PDF. Typst gets it as JSON data for a fixed template, so no text can become Typst code."""

import json
import re
from dataclasses import dataclass, field, fields, is_dataclass
from itertools import count
from typing import Literal

import typst

from normtrace import resources
from normtrace.language.syntax import Node
from normtrace.rendering import document as d
from normtrace.rendering.formats import boxes
from normtrace.rendering.formats.columns import column_shares, content_text
from normtrace.rendering.formats.drawing import chart_svg
from normtrace.rendering.formats.templates import printable
from normtrace.rendering.formats.typesetting import displayed, in_line
from normtrace.wording import Language, catalogue, message

_TEMPLATES = resources.REPORTS / "pdf"
_PICTURE_PPI = 200
_LONG_CELL = 400  # A row with so many letters in a cell may break across pages.
_OTHER_SCRIPTS = re.compile("[\u0530-\u1cff\u2600-\U0010ffff]")


def write(document: d.Document) -> bytes:
    data = _Data(document.language)
    words = {key: entry[document.language] for key, entry in catalogue("document").items()}
    content = {
        key: data.of(getattr(document, key)) for key in ("language", "title", "kind", "fields", "blocks", "footer")
    }
    return _compiled("report.typ", json.dumps(content | {"words": words}, ensure_ascii=False), "pdf")


def chart_png(chart: d.Chart, language: Language) -> bytes:
    return _compiled("picture.typ", chart_svg(chart, language), "png")


def _compiled(template: str, data: str, kind: Literal["pdf", "png"]) -> bytes:
    """Typst's own fonts make a report the same on every machine; the system's are searched only for other scripts."""
    source = (_TEMPLATES / template).read_bytes()
    own_fonts = not _OTHER_SCRIPTS.search(data)
    result = typst.compile(
        source, format=kind, ppi=_PICTURE_PPI, ignore_system_fonts=own_fonts, sys_inputs={"data": data}
    )
    assert isinstance(result, bytes)
    return result


@dataclass(frozen=True, slots=True)
class _Data:
    """A block or a box becomes an object of its fields, with its class in `type`."""

    language: Language
    figures: "count[int]" = field(default_factory=lambda: count(1))

    def of(self, part: object) -> object:
        match part:
            case str():
                return printable(part)
            case tuple() | list() | frozenset():
                return [self.of(item) for item in part]
            case Node():
                run = [box if (text := boxes.as_text(box)) is None else text for box in in_line(part, self.language)]
                return {"type": "Formula", "run": self.of(run)}
            case d.Cite(text) | d.Reference(text):
                return self.of(text)
            case d.Equation(formula):
                lines = boxes.lines(displayed(formula, self.language), self.language)
                return {"type": "Equation", "lines": self.of(lines)}
            case d.LineChart() | d.BarChart():
                caption = message("document.figure", number=next(self.figures), caption=part.caption).say(self.language)
                return {"type": "Chart", "svg": chart_svg(part, self.language), "caption": self.of(caption)}
            case d.Table():
                texts = (content_text(cell.content, self.language) for row in part.rows for cell in row.cells)
                return self._fields(part) | {
                    "shares": column_shares(part, self.language),
                    "has_long_cells": any(len(text) > _LONG_CELL for text in texts),
                }
        return self._fields(part) if is_dataclass(part) else part

    def _fields(self, part: object) -> dict[str, object]:
        assert is_dataclass(part)
        names = [each.name for each in fields(part) if each.name not in ("step", "steps", "outcome")]
        return {"type": type(part).__name__} | {name: self.of(getattr(part, name)) for name in names}
