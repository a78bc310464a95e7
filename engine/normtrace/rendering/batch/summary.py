"""What a batch came to: counts of rows, reasons, warnings and assumptions, as JSON and on the terminal."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any, TypeVar

from normtrace.analysis.batch.cases import Batch
from normtrace.analysis.batch.headings import Binding
from normtrace.analysis.batch.tables import TableBatch, Tally
from normtrace.analysis.batch.verdicts import Verdict, reasons_text
from normtrace.evaluation.steps import plain, worded
from normtrace.rendering.formulas.notation import Style
from normtrace.rendering.terminal.screen import Screen
from normtrace.version import FORMAT, __version__
from normtrace.wording import Message, message

_MOST_SHOWN = 8
_Key = TypeVar("_Key")


def summary_of(table: TableBatch, style: Style) -> dict[str, Any]:
    editions = zip(table.batches, table.header.bindings, table.tallies, strict=True)
    return {
        "format": FORMAT,
        "version": __version__,
        "count": table.tallies[0].counts.total(),
        "own_columns": table.header.own,
        "warnings": [{"code": code, "message": style.say(words)} for code, words in _remarks(table)],
        "editions": {batch.rulebook.header.id: _edition(batch, b, tally, style) for batch, b, tally in editions},
    }


def _counted(tally: Tally, keys: Callable[[Verdict], Iterable[_Key]]) -> list[tuple[_Key, dict[str, int]]]:
    """Each key with the count of its rows and the first of them, in the order of the table."""
    found: dict[_Key, dict[str, int]] = {}
    for verdict in sorted(tally.counts, key=tally.firsts.__getitem__):
        for key in keys(verdict):
            found.setdefault(key, {"count": 0, "first_row": tally.firsts[verdict]})["count"] += tally.counts[verdict]
    return list(found.items())


def _edition(batch: Batch, bindings: list[Binding], tally: Tally, style: Style) -> dict[str, Any]:
    def reason(verdict: Verdict) -> list[tuple[str, str]]:
        if verdict.refused:
            return [("bad_input", style.words("batch.bad_cells"))]
        return [(verdict.lacks[0].status, reasons_text(verdict.lacks, style.language))] if verdict.lacks else []

    names, read = batch.rulebook.names, {name for verdict in tally.counts for name in verdict.read}
    given = dict.fromkeys([*(b.declared.record_of or b.name for b in bindings), *batch.common.values])
    return {
        "fingerprint": batch.rulebook.fingerprint,
        "inputs": [binding.name for binding in bindings],
        "ok": sum(count for verdict, count in tally.counts.items() if verdict.is_complete),
        "reasons": [{"status": status, "message": text, **rows} for (status, text), rows in _counted(tally, reason)],
        "warnings": [
            {"code": caveat.code, "message": style.say(caveat), **rows}
            for caveat, rows in _counted(tally, lambda verdict: verdict.caveats)
        ],
        "assumptions": [
            {"name": name, "value": plain(names[name], default), **rows}
            for name, rows in _counted(tally, lambda verdict: verdict.assumed)
            if (default := names[name].default) is not None
        ],
        "unused": [name for name in given if name not in read] if read else [],
    }


def _remarks(table: TableBatch) -> Iterator[tuple[str, Message]]:
    """What the user may not have meant in the way that the table and the command fit together."""
    if table.sheet.other_sheets:
        yield "other_sheets", message("batch.other_sheets", names=table.sheet.other_sheets)
    for heading, names in table.header.doubtful.items():
        yield "column_ignored", message("batch.doubtful", heading=heading, names=names)
    if table.header.stale:
        yield "replaced", message("batch.replaced")
    pairs = [(batch, b) for batch, bindings in zip(table.batches, table.header.bindings, strict=True) for b in bindings]
    if both := list(dict.fromkeys(b.name for batch, b in pairs if b.name in batch.common.values)):
        yield "column_wins", message("batch.column_wins", names=both)
    if ruled := list(dict.fromkeys(b.name for batch, b in pairs if b.name in batch.rulebook.rules)):
        yield "by_hand", message("batch.by_hand", names=ruled)
    shared = [(batch.rulebook, b.name) for batch, b in pairs if b.declared.on_map and not b.edition]
    for batch in table.batches:
        own = {t.name for edition, layer in batch.question.given if edition is not None for t in layer}
        shared += [(batch.rulebook, n) for n in batch.common.values if batch.rulebook.names[n].on_map and n not in own]
    for name in dict.fromkeys(name for _, name in shared):
        if len({rulebook.map_of(name) for rulebook, each in shared if each == name}) > 1:
            yield "map_region", message("batch.map_region", name=name, edition=table.batches[-1].rulebook.header.id)


def print_summary(screen: Screen, table: TableBatch, style: Style) -> None:
    summary = summary_of(table, style)
    for batch in table.batches:
        header, names = batch.rulebook.header, batch.rulebook.names
        edition = summary["editions"][header.id]
        counts = style.words("batch.counts", document=header.document, ok=edition["ok"], count=summary["count"])
        screen.paragraph(counts, style="bold red" if edition["reasons"] else "bold green")
        for entries, sign, colour in ((edition["reasons"], "×", "red"), (edition["warnings"], "!", "yellow")):
            for entry in entries[:_MOST_SHOWN]:
                key = "batch.one_row" if entry["count"] == 1 else "batch.many_rows"
                rows = style.words(key, count=entry["count"], row=entry["first_row"])
                screen.paragraph(f"{sign} {rows}: {entry['message']}", 2, colour, hanging=2)
            if len(entries) > _MOST_SHOWN:
                screen.paragraph(style.words("batch.more", count=len(entries) - _MOST_SHOWN), 4, colour)
        assumed = [names[entry["name"]] for entry in edition["assumptions"]]
        equals = [
            message("calc.equals", name=d.name, value=worded(d, d.default)) for d in assumed if d.default is not None
        ]
        for key, listed in (("inputs", edition["inputs"]), ("unused", edition["unused"]), ("assumed", equals)):
            if listed:
                screen.paragraph(style.words(f"batch.{key}", names=listed), 2, hanging=2)
    if summary["own_columns"]:
        screen.paragraph(style.words("batch.own_columns", names=summary["own_columns"]), hanging=2)
    for warning in summary["warnings"]:
        screen.paragraph(f"! {warning['message']}", style="yellow", hanging=2)
