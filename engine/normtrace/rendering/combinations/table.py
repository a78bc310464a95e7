"""Load combinations as a spreadsheet: a row's forces, then its factor for each load case, then its clauses."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import polars as pl

from normtrace.analysis.combinations.envelope import Envelope
from normtrace.rendering.calc import summary
from normtrace.rendering.combinations.printout import case_heading, force_heading
from normtrace.rendering.formulas.notation import Style
from normtrace.spreadsheets.sheets import Dialect
from normtrace.spreadsheets.writing import check_xlsx_rows, dialect_for, write_table

_KEYS = ("row", "element", "section", "combination", "force", "extreme", "value")


def write_envelope(path: Path, envelope: Envelope, style: Style, source: Dialect | None = None) -> None:
    """`source` is how the table of forces was spelt."""
    if path.suffix.lower() == ".xlsx":
        check_xlsx_rows(envelope.row_count + 1)
    headings = [
        *(style.words(f"combine.key_{key}") for key in _KEYS),
        *map(force_heading, envelope.table.forces),
        *(case_heading(case, style) for case in envelope.loads),
        style.words("combine.key_cites"),
    ]
    write_table(path, headings, _frames(envelope, style), dialect_for(style.language, source), numeric=(1, 2))


def _frames(envelope: Envelope, style: Style) -> Iterator[pl.DataFrame]:
    if not envelope.labels:
        return
    combinations, columns, extremes = zip(*envelope.labels, strict=True)
    labels = pl.DataFrame(
        {
            "combination": [style.words(f"combine.key_{name}") for name in combinations],
            "force": [envelope.table.forces[column].name for column in columns],
            "extreme": extremes,
        }
    )
    clauses = pl.Series("cites", [_clauses(envelope, index, style) for index in range(len(envelope.makeups))])
    for part in envelope.parts():
        rows = np.arange(len(part.makeups))
        sections, within = np.divmod(rows + part.first, labels.height)
        factors = pl.DataFrame({f"case {index}": factors for index, factors in enumerate(part.factors)})
        yield pl.DataFrame(
            [
                pl.Series("row", rows + part.first + 1),
                *envelope.table.sections[sections],
                *labels[within],
                pl.Series("value", part.values[np.array(columns)[within], rows]),
                *(pl.Series(f"force {index}", values) for index, values in enumerate(part.values)),
                *factors.select(pl.when(pl.all() != 0).then(pl.all())),
                clauses.gather(part.makeups),
            ]
        )


def _clauses(envelope: Envelope, makeup: int, style: Style) -> str:
    """A spreadsheet travels without the terminal's warnings, so a second-hand factor is marked in its row."""
    notices = (notice for found in envelope.makeups[makeup].derivations for notice in found.notices)
    cited = summary.cited(envelope.citations[makeup], style)
    return style.words("combine.second_hand", cites=cited) if any(n.code == "restored" for n in notices) else cited
