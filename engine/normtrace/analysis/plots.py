"""Trace the plots that rule files declare, by calculating a case again along one input."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import groupby, pairwise

from normtrace.editions.model import Citation, Plot
from normtrace.evaluation.derivation import Derivation
from normtrace.evaluation.evaluator import Evaluator
from normtrace.evaluation.steps import Step, in_order

_INTERVALS = 40
_HALVINGS = 6  # They place a jump or a corner to within a fraction of a pixel.
Point = tuple[Fraction, Fraction]


@dataclass(frozen=True, slots=True)
class Trace:
    """One name along the input, in base units. `marked` is the case's own point, or else the two ends."""

    name: str
    stretches: tuple[tuple[Point, ...], ...]
    marked: tuple[Point, ...]


@dataclass(frozen=True, slots=True)
class TracedPlot:
    """`by_hand` are values given in place of rules, which stay the same all along the plot."""

    plot: Plot
    citation: Citation
    traces: tuple[Trace, ...]
    by_hand: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class _Sample:
    """`way` tells the cases and table cells that were taken."""

    x: Fraction
    values: dict[str, Fraction]
    way: tuple[object, ...] = ()
    given: frozenset[str] = frozenset()


def traced_plots(derivation: Derivation) -> list[TracedPlot]:
    """Those that bear on the calculation. One whose curves are all in another is left out."""
    calculated = {step.declared.name for step in derivation.steps if step.is_known}
    declared = [
        (plot, clause.citation)
        for clause in derivation.rulebook.clauses
        for plot in clause.plots
        if not clause.cancelled_by and calculated.intersection(plot.for_names)
    ]
    traced = [found for plot, citation in declared if (found := _traced(derivation, plot, citation))]
    own = derivation.rulebook.header.id
    kept: list[TracedPlot] = []
    for each in sorted(traced, key=lambda each: (-len(each.traces), each.citation.edition != own)):
        if not any(each.plot.x == other.plot.x and set(each.traces) <= set(other.traces) for other in kept):
            kept.append(each)
    return [each for each in traced if each in kept]


def _traced(derivation: Derivation, plot: Plot, citation: Citation) -> TracedPlot | None:
    # Not the derivation's own evaluator, which would count what a plot reads among the inputs used.
    frame = Evaluator(derivation.rulebook, derivation.inputs.values).frame()
    if plot.when and frame.value(plot.when.expression) is not True:
        return None
    start, end = frame.value(plot.start.expression), frame.value(plot.end.expression)
    if not isinstance(start, Fraction) or not isinstance(end, Fraction) or start == end:
        return None
    start, end = sorted((start, end))
    samples = list(_samples(derivation, plot, start, end))
    own = next((s.value for s in derivation.steps if s.name == plot.x and isinstance(s.value, Fraction)), None)
    here = _sample(derivation, plot, own) if own is not None and start <= own <= end else None
    traces = tuple(trace for name in plot.y if (trace := _trace(name, samples, here)).stretches)
    read = frozenset[str]().union(*(sample.given for sample in samples))
    by_hand = (name for name in derivation.inputs.values if name in read and name in derivation.rulebook.rules)
    return TracedPlot(plot, citation, traces, tuple(name for name in by_hand if name != plot.x)) if traces else None


def _samples(derivation: Derivation, plot: Plot, start: Fraction, end: Fraction) -> Iterator[_Sample]:
    whole = derivation.rulebook.names[plot.x].integer

    def between(low: _Sample, high: _Sample, halvings: int) -> Iterator[_Sample]:
        if halvings and low.way != high.way:
            middle = _sample(derivation, plot, (low.x + high.x) / 2)
            yield from (*between(low, middle, halvings - 1), middle, *between(middle, high, halvings - 1))

    places = [start + (end - start) * index / _INTERVALS for index in range(_INTERVALS + 1)]
    even = [_sample(derivation, plot, x) for x in (sorted({Fraction(round(x)) for x in places}) if whole else places)]
    yield even[0]
    for low, high in pairwise(even):
        yield from (*between(low, high, 0 if whole else _HALVINGS), high)


def _sample(derivation: Derivation, plot: Plot, x: Fraction) -> _Sample:
    allowed = derivation.rulebook.names[plot.x].range
    if allowed and x not in allowed:
        return _Sample(x, {})
    evaluator = Evaluator(derivation.rulebook, {**derivation.inputs.values, plot.x: x})
    found: list[Step] = [step for step in map(evaluator.find, plot.y) if step.origin == "rule"]
    values = {step.declared.name: step.value for step in found if isinstance(step.value, Fraction)}
    steps = in_order(step for step in found if step.is_known)
    given = frozenset(step.declared.name for step in steps if step.origin == "given")
    return _Sample(x, values, tuple((step.case, step.cells) for step in steps), given)


def _trace(name: str, samples: list[_Sample], here: _Sample | None) -> Trace:
    runs = (list(run) for has_value, run in groupby(samples, lambda sample: name in sample.values) if has_value)
    stretches = tuple(tuple((sample.x, sample.values[name]) for sample in run) for run in runs if len(run) > 1)
    marked = [here] if here else [samples[0], samples[-1]]
    return Trace(name, stretches, tuple((sample.x, sample.values[name]) for sample in marked if name in sample.values))
