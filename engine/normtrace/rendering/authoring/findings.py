"""What `check` found, on the terminal."""

import re

from normtrace.analysis.check.findings import Findings
from normtrace.errors import Problem
from normtrace.language.printer import written
from normtrace.rendering.terminal.screen import Screen
from normtrace.wording import Language, message

_STYLES = {"error": "bold red", "warning": "bold yellow", "note": "cyan"}


def print_findings(screen: Screen, findings: Findings, language: Language) -> None:
    """Notes come first and short, so that the errors stand next to the prompt."""
    notes = [problem for problem in findings.problems if problem.severity == "note"]
    for hint in dict.fromkeys(note.hint for note in notes):
        for note in notes:
            if note.hint == hint:
                _print_heading(screen, note, language)
        screen.paragraph(hint.say(language) if hint else "", 2, "green")
        screen.line()
    for problem in findings.problems:
        if problem.severity != "note":
            _print_problem(screen, problem, findings, language)
    counts = {severity: findings.count(severity) for severity in _STYLES}
    worst = next((_STYLES[severity] for severity in ("error", "warning") if counts[severity]), "bold green")
    name = findings.rulebook.header.id if findings.rulebook else findings.edition
    words = message("check.summary", edition=name, rules=findings.rules, examples=findings.examples, **counts)
    screen.paragraph(words.say(language), style=worst, hanging=2)


def _print_heading(screen: Screen, problem: Problem, language: Language) -> None:
    """The place stays whole, for editors and terminals make a link of it."""
    heading, words = problem.heading(language), problem.message.say(language)
    if len(heading) <= screen.width:
        screen.line((heading, _STYLES[problem.severity]))
    else:
        screen.line((heading.removesuffix(words), _STYLES[problem.severity]))
        screen.paragraph(words, 2)


def _print_problem(screen: Screen, problem: Problem, findings: Findings, language: Language) -> None:
    _print_heading(screen, problem, language)
    for line in problem.place.excerpt() if problem.place else ():
        screen.line(line)
    for other in problem.others:
        screen.line((f"  {other}:", "dim"))
        for line in other.excerpt():
            screen.line(line)
    screen.paragraph(problem.hint.say(language) if problem.hint else "", 2, "green")
    if problem.example and problem.subject and not any(isinstance(value, list) for _, value in problem.example):
        inputs = [f"{name}={written(value)}" for name, value in problem.example]
        words = ["normtrace", "calc", problem.subject, *inputs, "-e", findings.edition]
        screen.line(("  " + " ".join(map(_quoted, words)), "dim"))
    screen.line()


def _quoted(word: str) -> str:
    """Double quotes are the kind that Windows understands too."""
    return word if re.fullmatch(r"[\w.=/\\:%+-]+", word) else '"' + re.sub(r'["$`]', "", word) + '"'
