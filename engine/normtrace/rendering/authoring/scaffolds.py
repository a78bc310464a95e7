"""The first files of a new edition or overlay."""

import os
import re
import textwrap
from dataclasses import dataclass, replace
from pathlib import Path

import jinja2
import yaml

from normtrace import resources
from normtrace.analysis.lookups import awaiting
from normtrace.editions.folders import HEADER_FILE, clause_order, shipped_ids
from normtrace.editions.model import Citation, Formula, Rule, Rulebook
from normtrace.errors import NormtraceError, refusal
from normtrace.language import syntax
from normtrace.rendering.calc.summary import accepts
from normtrace.rendering.files import write_file
from normtrace.rendering.formulas.notation import Style
from normtrace.wording import message

_WIDTH = 110


@dataclass(frozen=True, slots=True)
class Blank:
    """A delegated value. Unless it `is_whole`, only some cases of its rule are delegated."""

    rule: Rule
    description: str
    is_whole: bool
    records: str | None


def write_scaffold(folder: Path, base: Rulebook | None, style: Style) -> list[Path]:
    """Write all the files or none. A folder that holds YAML files already is refused."""
    try:
        if folder.is_dir() and any(path.suffix.lower() in (".yaml", ".yml") for path in folder.iterdir()):
            raise refusal("file", message("new.occupied", folder=str(folder)), hint=message("new.occupied_hint"))
        folder.mkdir(parents=True, exist_ok=True)
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise refusal("file", message("new.no_folder", folder=str(folder), cause=cause)) from None
    files = {folder / name: text for name, text in _files(folder.resolve(), base, style).items()}
    try:
        for path, text in files.items():
            write_file(path, text)
    except NormtraceError:
        for path in filter(Path.exists, files):
            path.unlink()
        raise
    return list(files)


def _files(folder: Path, base: Rulebook | None, style: Style) -> dict[str, str]:
    loader = jinja2.FileSystemLoader(resources.REPORTS / "scaffolds")
    templates = jinja2.Environment(
        loader=loader, trim_blocks=True, keep_trailing_newline=True, undefined=jinja2.StrictUndefined
    )
    templates.filters |= {"value": _value, "comment": _comment}
    templates.globals["words"] = lambda key, **values: style.words(f"new.{key}", **values)
    names = [HEADER_FILE, "rules.yaml"]
    values: dict[str, object] = {"identity": _identity(folder, base), "base": base}
    if base:
        clauses = _blanks(base, style)
        names = [HEADER_FILE, "changes.yaml", *(["delegated.yaml"] if clauses else [])]
        read = {name for rule in base.rules.values() for name in rule.reads}
        maps = [name for name, declared in base.names.items() if declared.on_map and (clauses or name in read)]
        values |= {"extends": _link(folder, base), "maps": maps, "sample": _sample(base), "clauses": clauses}
    return {name: templates.get_template(f"{name}.j2").render(values) for name in names}


def _identity(folder: Path, base: Rulebook | None) -> str:
    identity = re.sub(r"[^\w.]+", "-", folder.name.lower()).strip("-.") or "edition"
    while identity in (*shipped_ids(), *(header.id for header in (base.chain if base else ()))):
        identity += "-own"
    return identity


def _link(folder: Path, base: Rulebook) -> str:
    path = base.header.folder.resolve()
    if path.parent == resources.RULES:
        return path.name
    if path.anchor != folder.anchor:  # Another drive.
        return path.as_posix()
    relative = Path(os.path.relpath(path, folder)).as_posix()
    return relative if relative.startswith("..") else f"./{relative}"


def _sample(base: Rulebook) -> Rule | None:
    """A rule to show replacing on: a plain formula, and a lone number if there is one."""
    plain = {
        rule: isinstance(body.expression, syntax.Number)
        for rule in base.rules.values()
        if isinstance(body := rule.cases[0].body, Formula) and not rule.cases[0].when
        if not rule.borrowed and not base.names[rule.name].record_of and rule.unit == base.names[rule.name].unit
    }
    return max(plain, key=plain.__getitem__, default=None)


def _blanks(base: Rulebook, style: Style) -> dict[Citation, list[Blank]]:
    clauses: dict[str, tuple[Citation, list[Blank]]] = {}
    for rule, case, absent in sorted(awaiting(base, "delegated"), key=lambda row: clause_order(row[0].citation.clause)):
        declared = base.names[rule.name]
        is_whole = case.entry is rule.origin.scalar and not rule.borrowed  # The rule has no `cases` key.
        parts = [f"{style.say(declared.title)} ({accepts(declared, style)}).", style.say(absent.reason or "")]
        parts += [] if is_whole else [style.words("new.in_part", name=rule.name)]
        _, blanks = clauses.setdefault(rule.citation.clause, (replace(rule.citation, label=None), []))
        blanks.append(Blank(rule, " ".join(parts), is_whole, declared.record_of))
    return dict(clauses.values())


def _value(text: str) -> str:
    """Text on one line, quoted only if YAML needs it."""
    line = " ".join(text.split())
    if re.fullmatch(r"\w[\w.,-]*", line):
        return line
    return yaml.dump(line, allow_unicode=True, width=10**6).removesuffix("...\n").strip()


def _comment(text: str, indent: int = 0) -> str:
    """Two marks, so that a remark stays one when the lines around it are uncommented."""
    mark = "## " if indent else "# "
    return f"\n{' ' * indent}".join(mark + line for line in textwrap.wrap(" ".join(text.split()), _WIDTH - indent))
