"""Draw a chart as SVG, for every format to embed."""

import math
import textwrap
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction

from normtrace.language.numbers import figure
from normtrace.rendering.document import BarChart, Chart, LineChart, Point
from normtrace.rendering.formats.templates import rendered
from normtrace.rendering.formulas.plain import digits_text
from normtrace.wording import Language

WIDTH = 640
_LINE_HEIGHT, _LETTER = 16, 6.8
_MOST_TICKS = 7


@dataclass(frozen=True, slots=True)
class _Scale:
    """Round numbers that span the values and zero, laid from the place `start` to the place `end`."""

    ticks: tuple[Fraction, ...]
    start: float
    end: float

    def place(self, value: float | Fraction) -> float:
        low, high = self.ticks[0], self.ticks[-1]
        return round(self.start + (self.end - self.start) * float((Fraction(value) - low) / (high - low)), 1)

    def labelled(self, language: Language) -> list[tuple[float, str]]:
        return [(self.place(tick), digits_text(figure(tick), language)) for tick in self.ticks]


def _scale(values: Iterable[float], start: float, end: float, headroom: float = 0) -> _Scale:
    spanned = [Fraction(f"{value * (1 + headroom):.12g}") for value in (0, *values)]
    low, high = min(spanned), max(spanned) if any(spanned) else Fraction(1)
    decade = Fraction(10) ** math.floor(math.log10((high - low) / _MOST_TICKS))
    step = next(decade * times for times in (1, 2, 5, 10) if (high - low) / (decade * times) <= _MOST_TICKS)
    return _Scale(tuple(step * i for i in range(math.floor(low / step), math.ceil(high / step) + 1)), start, end)


def chart_svg(chart: Chart, language: Language) -> str:
    return _line_chart(chart, language) if isinstance(chart, LineChart) else _bar_chart(chart, language)


def _line_chart(chart: LineChart, language: Language) -> str:
    left, right, top, bottom = 70, WIDTH - 20, 14, 290 if chart.upright else 230
    points = [point for curve in chart.curves for stretch in curve.stretches for point in stretch]
    points += [mark.point for mark in chart.marks]
    spans = ((bottom, top), (left, right)) if chart.upright else ((left, right), (bottom, top))
    x, y = _scale((p[0] for p in points), *spans[0]), _scale((p[1] for p in points), *spans[1], headroom=0.1)

    def placed(point: Point) -> Point:
        return (y.place(point[1]), x.place(point[0])) if chart.upright else (x.place(point[0]), y.place(point[1]))

    curves = [
        [
            {"line": list(map(placed, stretch)), "feet": [placed((stretch[end][0], 0)) for end in (-1, 0)]}
            for stretch in curve.stretches
        ]
        for curve in chart.curves
    ]
    across, up = (y, x) if chart.upright else (x, y)
    labels = (chart.y_label, chart.x_label) if chart.upright else (chart.x_label, chart.y_label)
    return rendered(
        "line_chart.svg.j2",
        width=WIDTH,
        height=bottom + 50 + 19 * len(chart.curves),
        frame={"left": left, "right": right, "top": top, "bottom": bottom},
        caption=chart.caption,
        across=across.labelled(language),
        up=up.labelled(language),
        across_label=textwrap.shorten(labels[0], 84, placeholder="…"),
        up_label=textwrap.wrap(labels[1], int((bottom - top) / _LETTER), max_lines=2, placeholder="…"),
        curves=list(zip((curve.label for curve in chart.curves), curves, strict=True)),
        marks=_labels([(placed(mark.point), mark.label) for mark in chart.marks], left, right, top),
    )


def _labels(marks: list[tuple[Point, str]], left: float, right: float, top: float) -> list[tuple[Point, str, Point]]:
    """Each point with its label and where that starts: in the first corner that is in the frame and still free."""
    placed: list[tuple[Point, str, Point]] = []
    for (x, y), label in sorted(marks, reverse=True):
        length = _LETTER * len(label)
        corners = [(across, y + down) for down in (-7, 16, 32) for across in (x + 8, round(x - 8 - length, 1))]
        inside = [(u, v) for u, v in corners if left <= u <= right - length and v - _LINE_HEIGHT > top]
        free = [
            (u, v)
            for u, v in inside
            if not any(
                abs(v - b) < _LINE_HEIGHT and -length - 12 < u - a < _LETTER * len(text) for _, text, (a, b) in placed
            )
        ]
        placed.append(((x, y), label, (free or inside or corners)[0]))
    return placed


def _bar_chart(chart: BarChart, language: Language) -> str:
    labels = [textwrap.wrap(bar.label, 34, max_lines=3, placeholder="…") or [""] for bar in chart.bars]
    left = 18 + _LETTER * max((len(line) for label in labels for line in label), default=0)
    right = WIDTH - 18 - _LETTER * max((len(bar.text) for bar in chart.bars), default=0)
    scale = _scale((end for bar in chart.bars for end in (bar.start, bar.start + bar.value)), left, right)
    bars, bottom = [], 6.0
    for bar, label in zip(chart.bars, labels, strict=True):
        height = 12 + _LINE_HEIGHT * len(label)
        start, end = sorted((scale.place(bar.start), scale.place(bar.start + bar.value)))
        bars.append({"bar": bar, "label": label, "middle": bottom + height / 2, "start": start, "end": end})
        bottom += height
    return rendered(
        "bar_chart.svg.j2",
        width=WIDTH,
        height=bottom + 46,
        frame={"left": left, "right": right, "top": 6, "bottom": bottom},
        caption=chart.caption,
        across=scale.labelled(language),
        across_label=chart.value_label,
        zero=scale.place(0),
        bars=bars,
    )
