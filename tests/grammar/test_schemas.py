"""The JSON Schemas say what the loaders do: the same keys and words, and the same verdict on files."""

import json
import re
from functools import cache

import pytest
import yaml
from jsonschema import Draft7Validator
from support import EXAMPLES, ROOT, write_edition

from normtrace.analysis import examples
from normtrace.analysis.combinations import loads
from normtrace.editions import assembly, declarations, exhibits, folders, ledger, rules, tables
from normtrace.editions.loader import load_rulebook
from normtrace.errors import NormtraceError
from normtrace.evaluation import case_files


class EditorLoader(yaml.CSafeLoader):
    """Scalars as an editor types them: `yes`, `1:20` and dates are text."""

    yaml_implicit_resolvers = {}  # noqa: RUF012


EditorLoader.add_implicit_resolver("tag:yaml.org,2002:null", re.compile(r"(~|null|)$"), None)
EditorLoader.add_implicit_resolver("tag:yaml.org,2002:bool", re.compile(r"(true|false)$"), None)
EditorLoader.add_implicit_resolver("tag:yaml.org,2002:float", re.compile(r"-?\d+(\.\d+)?$"), None)


@cache
def schema(kind):
    return json.loads((ROOT / "grammar" / f"{kind}.schema.json").read_text(encoding="utf-8"))


def properties(kind, part):
    return (schema(kind)["definitions"][part] if part else schema(kind))["properties"]


def objections(kind, text):
    return [error.message for error in Draft7Validator(schema(kind)).iter_errors(yaml.load(text, EditorLoader))]


@pytest.mark.parametrize("kind", ["rules", "edition", "case", "loads"])
def test_a_schema_is_valid(kind):
    Draft7Validator.check_schema(schema(kind))


@pytest.mark.parametrize(
    ("kind", "part", "keys"),
    [
        ("edition", None, folders.EDITION_KEYS),
        ("case", None, case_files.CASE_KEYS),
        ("loads", None, loads.FILE_KEYS),
        ("loads", "load", loads.LOAD_KEYS),
        ("rules", "clause", folders.CLAUSE_KEYS),
        ("rules", "input", declarations.INPUT_KEYS),
        ("rules", "rule", assembly.RULE_KEYS),
        ("rules", "borrowing", assembly.BORROWING_KEYS),
        ("rules", "case", rules.CASE_KEYS),
        ("rules", "warning", rules.CAUTION_KEYS),
        ("rules", "table", tables.TABLE_KEYS),
        ("rules", "example", examples.EXAMPLE_KEYS),
        ("rules", "schedule", exhibits.SCHEDULE_KEYS),
        ("rules", "schedule_row", exhibits.SCHEDULE_ROW_KEYS),
        ("rules", "plot", exhibits.PLOT_KEYS),
    ],
)
def test_a_schema_has_the_loaders_keys(kind, part, keys):
    assert set(properties(kind, part)) == set(keys)


@pytest.mark.parametrize(
    ("kind", "part", "key", "words"),
    [
        ("edition", None, "standing", folders.STANDINGS),
        ("rules", "clause", "status", ledger.STATUSES),
        ("rules", "input", "type", declarations.TYPES),
        ("rules", "rule", "type", declarations.TYPES),
        ("rules", "table", "between", tables.BETWEEN),
    ],
)
def test_a_schema_has_the_loaders_words(kind, part, key, words):
    assert set(properties(kind, part)[key]["enum"]) == set(words)


def test_the_kinds_of_load_are_those_that_the_loader_reads():
    spellings = properties("loads", "load")["kind"]["enum"]
    assert {loads.read_loads(f"loads: {{1: {{kind: {word}}}}}", "")[0].kind for word in spellings} == set(loads.KINDS)


def kind_of(path):
    if (path.parent / "edition.yaml").exists():
        return "edition" if path.name == "edition.yaml" else "rules"
    return "loads" if "loads" in path.name else "case"


def test_every_shipped_file_fits_its_schema():
    paths = [path for path in (ROOT / "rules").glob("*/*.yaml") if path.parent.name != "vocabulary"]
    paths += EXAMPLES.rglob("*.yaml")
    assert {kind_of(path) for path in paths} == {"rules", "edition", "case", "loads"}
    assert {path: found for path in paths if (found := objections(kind_of(path), path.read_text("utf-8")))} == {}


@pytest.mark.parametrize(
    ("kind", "text"),
    [
        ("rules", "1: {rules: {a: {unit: m}}}"),
        ("rules", "1: {rules: {a: {formula: 1, delegated: Annex}}}"),
        ("rules", "1: {rules: {a: {formula: [1]}}}"),
        ("rules", "1: {rules: {a: {cases: [{when: 'yes'}]}}}"),
        ("rules", "1: {rules: {a: {cases: [{then: 1}]}}}"),
        ("rules", "1: {rules: {a: {table: {rows: wind.z}}}}"),
        ("rules", "1: {rules: {a: {formula: 1, warnings: [{code: x}]}}}"),
        ("rules", "1: {about: {de: Schnee}}"),
        ("rules", "1: {inputs: {a: {optional: perhaps}}}"),
        ("edition", "format: 1"),
        ("edition", "{format: 2, id: a}"),
        ("case", "given: [a]"),
        ("case", "fnid: a"),
        ("loads", "loads: {1: {factor: 1.1}}"),
        ("loads", "loads: {1: {kind: brief}}"),
    ],
)
def test_a_schema_refuses_what_the_loader_does(tmp_path, kind, text):
    assert objections(kind, text)
    with pytest.raises(NormtraceError):
        if kind in ("case", "loads"):
            {"case": case_files.read_case, "loads": loads.read_loads}[kind](text, "file")
        else:
            (write_edition(tmp_path, "") / f"{kind}.yaml").write_text(text)
            load_rulebook(tmp_path)
