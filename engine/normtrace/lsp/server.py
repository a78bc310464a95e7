"""Diagnostics while typing, completion, hover and go to definition, over standard input and output."""

import asyncio
from pathlib import Path

from lsprotocol import types
from pygls.lsp.server import LanguageServer
from pygls.uris import to_fs_path

from normtrace.analysis.editing import cursor
from normtrace.analysis.editing.drafts import Review, owner_of, review
from normtrace.editions.model import Clause, Declaration, Rulebook
from normtrace.lsp import positions
from normtrace.rendering.authoring.hovers import hover_text
from normtrace.rendering.formulas.notation import Style
from normtrace.version import __version__
from normtrace.wording import Language

_PAUSE_SECONDS = 0.2
_KINDS = {
    "name": types.CompletionItemKind.Variable,
    "choice": types.CompletionItemKind.EnumMember,
    "function": types.CompletionItemKind.Function,
    "clause": types.CompletionItemKind.Reference,
}
_Cursor = types.CompletionParams | types.HoverParams | types.DefinitionParams


def _path(uri: str) -> Path | None:
    name = to_fs_path(uri) if uri.startswith("file:") else None
    return Path(name).resolve() if name else None


class RuleServer(LanguageServer):
    """Reviews run one at a time in a thread, so that completion answers while a proof is under way."""

    def __init__(self, language: Language) -> None:
        super().__init__("normtrace", __version__)
        self.style = Style(language)
        self._reviews: dict[Path, Review] = {}
        self._stale: dict[Path, None] = {}
        self._published: set[Path] = set()
        self._worker: asyncio.Task[None] | None = None

    def _open_files(self) -> dict[Path, str]:
        """The editor's own spelling of each file's address, which it expects back."""
        return {path: each.uri for each in self.workspace.text_documents.values() if (path := _path(each.uri))}

    def _drafts(self) -> dict[Path, str]:
        return {path: self.workspace.get_text_document(uri).source for path, uri in self._open_files().items()}

    def changed(self, uri: str) -> None:
        """Review the file's edition again, and whatever else rests on that edition."""
        if path := _path(uri):
            owner = owner_of(path)
            self._stale[owner] = None
            for other, found in self._reviews.items():
                if found.rulebook and any(header.folder.resolve() == owner for header in found.rulebook.chain):
                    self._stale[other] = None
            if self._worker is None or self._worker.done():
                self._worker = asyncio.create_task(self._work())

    async def _work(self) -> None:
        while self._stale:
            await asyncio.sleep(_PAUSE_SECONDS)
            del self._stale[owner := next(iter(self._stale))]
            drafts = self._drafts()
            if owner in map(owner_of, drafts):
                found = await asyncio.to_thread(review, owner, drafts)
                self._reviews[owner] = found.after(self._reviews.get(owner, Review()))
            else:
                self._reviews.pop(owner, None)
            if owner not in self._stale:
                self._publish(owner)

    def _publish(self, reviewed: Path) -> None:
        addresses, codec = self._open_files(), self.workspace.position_codec
        files: dict[Path, list[types.Diagnostic]] = {path: [] for path in self._published}
        files |= {path: [] for path in addresses if owner_of(path) == reviewed}
        for owner, found in self._reviews.items():
            for problem in found.problems:
                home = next((path for path in addresses if owner_of(path) == owner), owner)
                listed = files.setdefault(positions.file_of(problem.place) if problem.place else home, [])
                diagnostic = positions.diagnostic(problem, self.style.language, codec)
                listed += [diagnostic] if diagnostic not in listed else []
        self._published = {path for path, listed in files.items() if listed}
        for path, listed in files.items():
            uri = addresses.get(path) or path.as_uri()
            self.text_document_publish_diagnostics(types.PublishDiagnosticsParams(uri, listed))

    async def at(self, params: _Cursor) -> tuple[Rulebook, list[str], int, int] | None:
        """The edition, the file's lines, and the cursor's line and column in characters."""
        if (path := _path(params.text_document.uri)) is None:
            return None
        if owner_of(path) not in self._reviews and self._worker:
            await asyncio.shield(self._worker)
        rulebook = self._reviews.get(owner_of(path), Review()).rulebook
        lines = self.workspace.get_text_document(params.text_document.uri).source.replace("\r\n", "\n").split("\n")
        position = self.workspace.position_codec.position_from_client_units([f"{s}\n" for s in lines], params.position)
        if rulebook is None or position.line >= len(lines):
            return None
        return rulebook, lines, position.line, min(position.character, len(lines[position.line]))

    async def subject(self, params: _Cursor) -> tuple[Rulebook, Declaration | Clause] | None:
        if found := await self.at(params):
            rulebook, lines, row, column = found
            if subject := cursor.subject_at(rulebook, lines[row], column):
                return rulebook, subject
        return None


async def _complete(ls: RuleServer, params: types.CompletionParams) -> list[types.CompletionItem]:
    if (found := await ls.at(params)) is None:
        return []
    _, lines, row, column = found
    typed = positions.span(lines[row], row, cursor.word_before(lines[row], column), column, ls.workspace.position_codec)
    return [
        types.CompletionItem(
            label=offer.label,
            kind=_KINDS[offer.kind],
            detail=ls.style.say(offer.title) if offer.title else None,
            text_edit=types.TextEdit(typed, offer.text),
        )
        for offer in cursor.offers(*found)
    ]


async def _hover(ls: RuleServer, params: types.HoverParams) -> types.Hover | None:
    found = await ls.subject(params)
    return types.Hover(types.MarkupContent(types.MarkupKind.PlainText, hover_text(*found, ls.style))) if found else None


async def _definition(ls: RuleServer, params: types.DefinitionParams) -> types.Location | None:
    found = await ls.subject(params)
    return positions.location(cursor.definition_of(*found), ls.workspace.position_codec) if found else None


def serve(language: Language) -> None:
    server = RuleServer(language)
    for event in ("didOpen", "didChange", "didSave", "didClose"):
        server.feature(f"textDocument/{event}")(lambda params: server.changed(params.text_document.uri))
    server.feature(types.TEXT_DOCUMENT_COMPLETION, types.CompletionOptions(trigger_characters=[".", '"']))(_complete)
    server.feature(types.TEXT_DOCUMENT_HOVER)(_hover)
    server.feature(types.TEXT_DOCUMENT_DEFINITION)(_definition)
    server.start_io()
