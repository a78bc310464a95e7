"""Problems in what users write, each with its place and cause."""

from dataclasses import dataclass, field, replace
from typing import Any, Literal

from normtrace.wording import Language, Sayable, locale_language, message

EXCERPT_WIDTH = 100


@dataclass(frozen=True, slots=True)
class Source:
    """A file's name as the user knows it, and its lines."""

    name: str
    lines: tuple[str, ...] = field(default=(), repr=False, compare=False)


@dataclass(frozen=True, slots=True)
class Place:
    """Lines and columns count from 1."""

    source: Source
    line: int = 1
    column: int = 1
    length: int = 1

    def __str__(self) -> str:
        return f"{self.source.name}:{self.line}:{self.column}"

    def excerpt(self) -> list[str]:
        """The line, and a second one that marks the place in it."""
        if not 0 < self.line <= len(self.source.lines):
            return []
        start = max(0, self.column - 1 - EXCERPT_WIDTH * 2 // 3)
        line = self.source.lines[self.line - 1][start : start + EXCERPT_WIDTH]
        shown = "".join(char if char.isprintable() else " " for char in line)
        indent = self.column - 1 - start
        marks = "^" * max(1, min(self.length, len(shown) - indent))
        return [f"{self.line:>5} | {shown}", f"      | {' ' * indent}{marks}"]


@dataclass(frozen=True, slots=True)
class Problem:
    """`subject` is the result that it is about, and `example` the inputs at which that result shows it."""

    code: str
    message: Sayable
    place: Place | None = None
    hint: Sayable | None = None
    clause: str | None = None
    others: tuple[Place, ...] = ()
    severity: Literal["error", "warning", "note"] = "error"
    example: tuple[tuple[str, object], ...] = field(default=(), hash=False)
    subject: str | None = None

    def heading(self, language: Language) -> str:
        where = f"{self.place}: " if self.place else ""
        clause = f" ({message('errors.in_clause', clause=self.clause).say(language)})" if self.clause else ""
        return f"{where}{message(f'errors.{self.severity}').say(language)}{clause}: {self.message.say(language)}"

    def say(self, language: Language) -> str:
        lines = [self.heading(language), *(self.place.excerpt() if self.place else [])]
        for other in self.others:
            lines += [f"  {other}:", *other.excerpt()]
        if self.hint:
            lines.append(f"  {self.hint.say(language)}")
        return "\n".join(lines)

    def to_dict(self, language: Language) -> dict[str, Any]:
        return {
            "code": self.code,
            "severity": self.severity,
            **_position(self.place),
            "clause": self.clause,
            "message": self.message.say(language),
            "suggestion": self.hint.say(language) if self.hint else None,
            **({"others": [_position(other) for other in self.others]} if self.others else {}),
            **({"example": dict(self.example)} if self.example else {}),
        }


def _position(place: Place | None) -> dict[str, Any]:
    return {"file": place and place.source.name, "line": place and place.line, "column": place and place.column}


class NormtraceError(Exception):
    """Input that cannot be used. `str()` gives every problem in the locale's language, `say` in a chosen one."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def say(self, language: Language) -> str:
        return "\n".join(problem.say(language) for problem in self.problems)

    def __str__(self) -> str:
        return self.say(locale_language())


def refusal(
    code: str, words: Sayable, place: Place | None = None, hint: Sayable | None = None, others: tuple[Place, ...] = ()
) -> NormtraceError:
    return NormtraceError(Problem(code, words, place, hint, others=others))


class TextFault(NormtraceError):
    """A problem at an offset within a piece of text, whose reader knows where the piece stands."""

    def __init__(self, code: str, words: Sayable, span: tuple[int, int] = (0, 0), hint: Sayable | None = None) -> None:
        super().__init__(Problem(code, words, hint=hint))
        self.span = span

    def at(self, place: Place | None) -> NormtraceError:
        return NormtraceError(replace(self.problems[0], place=place))


@dataclass(slots=True)
class _Gathering:
    problems: list[Problem]
    clause: str | None

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, trace: object) -> bool:
        if isinstance(error, NormtraceError):
            self.problems += [replace(problem, clause=problem.clause or self.clause) for problem in error.problems]
        return isinstance(error, NormtraceError)


class Problems(list[Problem]):
    """Gathers problems, so that one run reports them all."""

    def gather(self, clause: str | None = None) -> "_Gathering":
        """A block whose refusal is noted here, under the clause, and goes no further."""
        return _Gathering(self, clause)

    def in_order(self) -> list[Problem]:
        def position(problem: Problem) -> tuple[str, int, int]:
            place = problem.place
            return (place.source.name, place.line, place.column) if place else ("", 0, 0)

        return sorted(dict.fromkeys(self), key=position)

    def refuse(self) -> None:
        if self:
            raise NormtraceError(*self.in_order())
