"""The outcome of `verify`, in words and on the terminal."""

import json
from itertools import groupby
from typing import Any

from normtrace.analysis.verify.differences import Difference
from normtrace.analysis.verify.verification import Verification
from normtrace.language.numbers import localised
from normtrace.language.units import find_unit, with_sign
from normtrace.rendering.calc import summary
from normtrace.rendering.formulas.notation import Style
from normtrace.rendering.formulas.plain import line_text
from normtrace.rendering.terminal.screen import Screen
from normtrace.version import __version__

_MOST_SHOWN, _LONGEST = 8, 240
_SENTENCES = ("missing", "added", "order", "checksum", "no_checksum", "refused")
_NAMED_FIELDS = ("status", "unit", "origin", "cites", "uses")


def print_verification(screen: Screen, verification: Verification, style: Style) -> None:
    record, header = verification.record, verification.rulebook.header
    if record.get("title"):
        screen.paragraph(_shown(record["title"], style), style="bold")
    screen.paragraph(style.say(header))
    screen.line()
    words = style.words(f"verify.{verification.status}", count=len(record["steps"]))
    screen.paragraph(words, style="bold green" if verification.is_verified else "bold red")
    for remark in remarks(verification, style):
        screen.paragraph(remark)
    groups = [list(group) for _, group in groupby(verification.differences, lambda d: (d.part, d.name))]
    if len(groups) > 1 and groups[-1][0].field == "checksum" and any(g[0].cause == "altered" for g in groups[:-1]):
        groups.pop()  # It adds nothing to an edit that has been found.
    # However many differences changed rules account for, the first edit is shown.
    edited = next((group for group in groups if group[0].cause == "altered"), None)
    shown = [group for index, group in enumerate(groups) if index < _MOST_SHOWN or group is edited]
    for index, group in enumerate(shown):
        if index < 2:
            screen.heading(style.words("verify.others" if index else "verify.first"))
        _print_group(screen, verification, group, style)
    if len(groups) > len(shown):
        screen.paragraph(style.words("verify.more", count=len(groups) - len(shown)), 2, "dim")
    if verification.derivation and verification.is_verified:
        screen.heading(style.words("report.results"))
        for name, step in verification.derivation.results.items():
            screen.spread(style.say(step.declared.title), name, 2, style="")
            screen.paragraph(
                line_text(summary.answer_lines(verification.derivation, step, style)[0], style.language), 4
            )
        screen.line()
        screen.paragraph(style.words("verify.limits"), style="dim")


def remarks(verification: Verification, style: Style) -> list[str]:
    found, version = [], verification.record.get("version")
    if verification.changed_rules:
        found.append(style.words("verify.changed_rules", names=verification.changed_rules))
    elif not verification.other_rules:
        found.append(style.words("verify.same_rules"))
    elif verification.is_verified:
        found.append(style.words("verify.changed_elsewhere"))
    elif verification.status == "altered":
        found.append(style.words("verify.other_fingerprint"))
    if version != __version__:
        found.append(style.words("verify.versions", recorded=_shown(version, style), own=__version__))
    if verification.unchecked:
        found.append(style.words("verify.unchecked", names=verification.unchecked))
    return found


def _print_group(screen: Screen, verification: Verification, group: list[Difference], style: Style) -> None:
    first, steps = group[0], verification.derivation.steps if verification.derivation else []
    step = next((step for step in steps if step.name == first.name and first.part != "warning"), None)
    heading = style.words(f"verify.part_{first.part}", name=first.name)
    heading += f": {style.say(step.declared.title)}" if step else ""
    saved: dict[str, Any] = next((each for each in verification.record["steps"] if each["name"] == first.name), {})
    if cited := summary.cited(verification.citations(first), style) or (not step and _cites(saved.get("cites"), style)):
        screen.spread(heading, cited, 2, 2)
    else:
        screen.paragraph(heading, 2, "bold", 2)
    for difference in group:
        sign = style.say(step.declared.unit) if step else ""
        screen.paragraph(difference_text(difference, sign, style), 4, hanging=2)
    for problem in verification.problems if first.field == "refused" else ():
        screen.paragraph(style.say(problem.message), 6)
    if verification.status == "altered_and_rules_changed":
        screen.paragraph(style.words(f"verify.cause_{first.cause}"), 4, "yellow")


def difference_text(difference: Difference, sign: str, style: Style) -> str:
    """`sign` is that of the value's unit."""
    field, sides = difference.field, (difference.recorded, difference.recomputed)
    if field in _SENTENCES:
        aside = [_shown(side, style, sign) for side in sides if side is not None]
        return ": ".join([style.words(f"verify.field_{field}"), *aside])
    if field == "cites":
        recorded, recomputed = (_cites(side, style) or _shown(side, style) for side in sides)
    elif field == "unit":
        recorded, recomputed = (_shown(style.say(find_unit(str(side)[:_LONGEST]) or side), style) for side in sides)
    else:
        recorded, recomputed = (_shown(side, style, sign if field == "value" else "") for side in sides)
    if recorded == recomputed:
        recorded, recomputed = (json.dumps(side, ensure_ascii=False)[:_LONGEST] for side in sides)
    both = style.words("verify.both", recorded=recorded, recomputed=recomputed)
    if field == "value":
        return both
    return f"{style.words(f'verify.field_{field}') if field in _NAMED_FIELDS else field}: {both}"


def _cites(cites: Any, style: Style) -> str:
    """Citations as a record has them, which may be anything."""
    return "; ".join(
        ", ".join(
            filter(
                None, (str(c.get("document")), style.words("calc.clause", n=c.get("clause")), str(c.get("label") or ""))
            )
        )
        for c in (cites if isinstance(cites, list) else ())
        if isinstance(c, dict)
    )[:_LONGEST]


def _shown(value: Any, style: Style, sign: str = "") -> str:
    """A number keeps all its digits, for the difference may be in the last."""
    if isinstance(value, bool):
        return style.words("calc.true" if value else "calc.false")
    if isinstance(value, int | float):
        return with_sign(localised(repr(value).removesuffix(".0")[:_LONGEST], style.language), sign)
    if isinstance(value, list):
        value = ", ".join(map(str, value))
    text = json.dumps(value, ensure_ascii=False) if isinstance(value, dict) else value or "—"
    return text if len(text) <= _LONGEST else text[:_LONGEST] + "…"
