"""The server in a process of its own, spoken to by pygls's client."""

import asyncio
import os
import sys

import pytest
from lsprotocol import types
from pygls.lsp.client import LanguageClient
from support import write_edition

RULES = """\
1.1:
  inputs:
    shed.span: {title: Span of the shed, unit: m, range: 0 .. 30}
    shed.walls: {choices: [open, closed]}
  rules:
    shed.load:
      title: Load on the shed
      unit: kPa
      cases:
        - when: shed.span <= 6 m
          then: 1
        - when: shed.span > 6 m
          then: 2
  examples:
    - grid: |
        shed.walls | shed.span || shed.load
        open       | 6         || 1
        open       | 7         || 2
"""


class Editor:
    def __init__(self):
        self.loop, self.client = asyncio.new_event_loop(), LanguageClient("editor", "1")
        self.published, self.texts = asyncio.Queue(), {}
        self.client.feature(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)(lambda params: self.published.put_nowait(params))

    def wait(self, start):
        async def started():
            return await asyncio.wait_for(start(), 120)

        return self.loop.run_until_complete(started())

    def type(self, path, text):
        """Put text in a file without saving it, and give that file's diagnostics."""
        uri = path.as_uri()

        async def typed():
            if uri in self.texts:
                change = types.TextDocumentContentChangeWholeDocument(text)
                document = types.VersionedTextDocumentIdentifier(version=2, uri=uri)
                self.client.text_document_did_change(types.DidChangeTextDocumentParams(document, [change]))
            else:
                item = types.TextDocumentItem(uri, "yaml", 1, text)
                self.client.text_document_did_open(types.DidOpenTextDocumentParams(item))
            self.texts[uri] = text
            while (params := await self.published.get()).uri != uri:
                pass
            return list(params.diagnostics)

        return self.wait(typed)

    def ask(self, request, kind, path, after):
        lines = self.texts[path.as_uri()].partition(after)[0].split("\n")
        position = types.Position(len(lines) - 1, len((lines[-1] + after).encode("utf-16-le")) // 2)
        params = kind(text_document=types.TextDocumentIdentifier(path.as_uri()), position=position)
        return self.wait(lambda: getattr(self.client, f"text_document_{request}_async")(params))

    def offers(self, path, after):
        return {item.label: item.text_edit for item in self.ask("completion", types.CompletionParams, path, after)}


@pytest.fixture(scope="module")
def editor():
    editor = Editor()
    client, environment = editor.client, os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
    editor.wait(lambda: client.start_io(sys.executable, "-m", "normtrace", "lsp", "--lang", "en", env=environment))
    editor.wait(lambda: client.initialize_async(types.InitializeParams(types.ClientCapabilities())))
    yield editor

    async def leave():
        await client.shutdown_async(None)
        client.exit(None)
        await client.stop()

    editor.wait(leave)
    editor.loop.close()


@pytest.fixture
def rules(tmp_path, editor):
    path = write_edition(tmp_path / "навес 1", RULES, identity="shed") / "rules.yaml"
    assert editor.type(path, RULES) == []
    return path


def test_a_fault_shows_before_the_file_is_saved_and_goes_when_mended(editor, rules):
    (slip,) = editor.type(rules, RULES.replace("shed.span > 6 m", "shed.spam > 6 m"))
    assert (slip.code, slip.range) == ("unknown_name", types.Range(types.Position(11, 16), types.Position(11, 25)))
    assert "Did you mean: shed.span" in slip.message
    (gap,) = editor.type(rules, RULES.replace("> 6 m", "> 6,5 m"))
    assert (gap.code, gap.severity) == ("gap", types.DiagnosticSeverity.Error)
    assert editor.type(rules, RULES) == []


def test_names_are_offered_while_the_file_is_not_valid_yaml(editor, rules):
    editor.type(rules, RULES + "2: {about: 😀, rules: {a: {formula: 2 * shed.sp")
    edit = editor.offers(rules, "2 * shed.sp")["shed.span"]
    assert (edit.new_text, edit.range.start.character, edit.range.end.character) == ("shed.span", 40, 47)


@pytest.mark.parametrize(
    ("typed", "texts"),
    [
        ("2: {rules: {a: {formula: shed.walls = ", ['"open"', '"closed"']),
        ('2: {rules: {a: {formula: shed.walls in ("open"; "c', ['open"', 'closed"']),
        ("    - given: {shed.walls: ", ["open", "closed"]),
        ("        clo", ["open", "closed"]),
        (
            "2:\n rules:\n  a:\n   table:\n    rows: site.terrain\n    grid: |\n     A | 1\n     B",
            ["A", "B", "C"],
        ),
    ],
)
def test_choices_are_offered_where_one_belongs(editor, rules, typed, texts):
    editor.type(rules, RULES + typed)
    *earlier, last = (RULES + typed).split("\n")
    params = types.CompletionParams(
        types.TextDocumentIdentifier(rules.as_uri()), types.Position(len(earlier), len(last))
    )
    items = editor.wait(lambda: editor.client.text_document_completion_async(params))
    assert [item.text_edit.new_text for item in items] == texts


def test_hover_gives_title_unit_and_clause(editor, rules):
    text = editor.ask("hover", types.HoverParams, rules, "|| shed.lo").contents.value
    assert text.split("\n") == ["Load on the shed", "kPa", "Code shed, cl. 1.1"]
    assert editor.ask("hover", types.HoverParams, rules, "  inp") is None


def test_definition_leads_from_an_overlay_into_its_base(editor, rules, tmp_path):
    path = write_edition(tmp_path / "annex", "", f"extends: ../{rules.parent.name}") / "rules.yaml"
    editor.type(path, "A:\n  rules:\n    shed.load: {replaces: 1.1, formula: shed.span * 1 kPa/m}\n")
    for after, line in (("formula: shed.s", 2), ("replaces: 1", 0)):
        found = editor.ask("definition", types.DefinitionParams, path, after)
        assert (found.uri, found.range.start.line) == (rules.as_uri(), line)


def test_a_case_file_is_checked_against_its_edition_and_other_yaml_is_left_alone(editor, rules, tmp_path):
    case = f"edition: {rules.parent.name}\ngiven:\n  shed.walls: glass\n"
    assert [found.code for found in editor.type(tmp_path / "case.yaml", case)] == ["unknown_choice"]
    assert editor.type(tmp_path / "other.yaml", "jobs: [") == []
