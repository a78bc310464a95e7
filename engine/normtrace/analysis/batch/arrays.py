"""Answer a question whose inputs are a program's arrays and scalars."""

import math
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import numpy as np

from normtrace.analysis.batch.cases import Answers, Batch
from normtrace.analysis.batch.columns import array_column
from normtrace.analysis.batch.distinct import Array
from normtrace.editions.model import Declaration, Rulebook
from normtrace.errors import Problems, refusal
from normtrace.evaluation.case_files import question_of
from normtrace.evaluation.inputs import resolve_field
from normtrace.wording import message


def answer_arrays(rulebook: Rulebook, find: Iterable[str] | str, given: Any) -> tuple[Answers, tuple[int, ...]]:
    """The answers, and the shape that the arrays broadcast to."""
    if hasattr(given, "columns"):  # A data frame.
        given = {name: given[name] for name in given.columns}
    question, problems = question_of(find, given), Problems()
    scalars, seen = [], set()
    arrays: dict[str, tuple[Declaration, Array]] = {}
    for typed in question.given[0][1]:
        with problems.gather():
            name, declared = resolve_field(rulebook, typed.name)
            if name in seen:
                raise refusal("duplicate", message("errors.given_twice", name=name))
            seen.add(name)
            if declared.kind == "list" or (cells := _as_array(typed.value)) is None:
                scalars.append(typed)
            else:
                arrays[name] = declared, cells
    with problems.gather():
        batch = Batch(rulebook, replace(question, given=((None, tuple(scalars)),)))
        for name, (declared, _) in arrays.items():
            batch.check_column(name, declared)
    problems.refuse()
    try:
        shape = np.broadcast_shapes((1,), *(cells.shape for _, cells in arrays.values()))
    except ValueError:
        sizes = [f"{name}: {'×'.join(map(str, cells.shape))}" for name, (_, cells) in arrays.items()]
        raise refusal("bad_value", message("batch.lengths_differ", sizes=sizes)) from None
    columns = [array_column(n, declared, np.broadcast_to(c, shape).ravel()) for n, (declared, c) in arrays.items()]
    return batch.answer(columns, math.prod(shape)), shape


def _as_array(value: Any) -> Array | None:
    """None for a scalar. A list stays objects, or NumPy would make text of the numbers in a mixed one."""
    if isinstance(value, np.ma.MaskedArray):
        cells = _as_array(value.data.astype(str) if value.dtype == np.float32 else value.data)
        return None if cells is None else np.where(np.ma.getmaskarray(value), np.array(None), cells)
    if isinstance(value, list | tuple | range):
        nested = bool(value) and isinstance(value[0], list | tuple | np.ndarray)
        return np.array(value, object) if nested else np.fromiter(value, object, len(value))
    if not hasattr(value, "__array__") or not (cells := np.asarray(value)).ndim:
        return None
    return cells if cells.dtype.kind in "fiubUO" else cells.astype(str if cells.dtype.kind == "S" else object)
