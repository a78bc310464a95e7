"""Ask for the missing inputs of a calculation, one at a time."""

import sys
from contextlib import suppress
from dataclasses import replace

from normtrace.errors import NormtraceError
from normtrace.evaluation.case_files import Question
from normtrace.evaluation.derivation import Derivation
from normtrace.evaluation.inputs import Typed
from normtrace.language.fields import truth_of
from normtrace.rendering.calc.summary import accepts
from normtrace.rendering.formulas.notation import Style
from normtrace.rendering.terminal.screen import Screen


def _reply(screen: Screen, prompt: str) -> str | None:
    """What was typed, or None at the end of input."""
    try:
        if sys.stdin.isatty() and sys.stdout.isatty():
            with suppress(ImportError):  # It lends `input` the arrow keys, which a Windows console has anyway.
                import readline  # noqa: F401
            return input(screen.fitted(prompt)).strip()
        sys.stderr.write(screen.fitted(prompt))
        sys.stderr.flush()
        line = sys.stdin.readline()
        return line.strip() if line else None
    except EOFError:
        return None
    except KeyboardInterrupt:
        screen.line()
        raise


def ask_for_missing(question: Question, derivation: Derivation, style: Style, *, offer: bool) -> Derivation:
    """Each answer may settle a branch, so the case is worked again before the next question."""
    screen, names, skipped = Screen(sys.stderr), derivation.rulebook.names, set[str]()
    while need := next(
        (n for n in derivation.needs if n.name not in skipped and names[n.declared_as].kind != "list"), None
    ):
        if offer:
            screen.paragraph(style.words("report.needs_input", names=[each.name for each in derivation.needs]))
            consent = _reply(screen, style.words("report.ask_now") + " ")
            if consent is None or not (consent.lower() in ("", "y", "д") or truth_of(consent)):
                break
            offer = False
        screen.line()
        screen.paragraph(style.say(names[need.declared_as].title), style="bold")
        for hint in filter(None, (accepts(names[need.declared_as], style), style.say(need))):
            screen.paragraph(hint, 2, "dim")
        reply = _reply(screen, f"  {need.name} = ")
        if reply is None:
            break
        if not reply:
            skipped.add(need.name)
            continue
        try:
            amended = replace(question, given=(*question.given, (None, (Typed(need.name, reply),))))
            question, derivation = amended, amended.answer(derivation.rulebook)
        except NormtraceError as error:
            for line in error.say(style.language).split("\n"):
                screen.paragraph(line, 2, "red")
    screen.line()
    return derivation
