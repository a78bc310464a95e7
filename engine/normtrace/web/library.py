"""The editions that a server offers. A request names one by its id, and never by a path."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache
from itertools import count
from pathlib import Path

from normtrace.editions.assembly import Assembly
from normtrace.editions.folders import HEADER_FILE, Shelf, is_shipped, locate, shipped_ids
from normtrace.editions.loader import load_rulebook
from normtrace.editions.model import Header, Rulebook
from normtrace.errors import NormtraceError, Problems, refusal
from normtrace.language.spelling import suggestion
from normtrace.wording import Text, message

_shipped_rulebook = cache(load_rulebook)


@dataclass(frozen=True, slots=True)
class Library:
    """Files are written only within `homes`. `lenders` are the other folders that those linked to at the start."""

    folders: Mapping[str, Path]
    homes: tuple[Path, ...] = ()
    lenders: tuple[Path, ...] = ()

    def identity(self, typed: str | None) -> str:
        known = list(self.folders)
        hint = message("errors.one_of", names=known)
        if typed is None:
            raise refusal("usage", message("errors.missing_key", key="edition"), hint=hint)
        for identity in known:
            if identity.lower() == typed.strip().lower():
                return identity
        words = message("errors.unknown_edition", name=typed)
        raise refusal("unknown_edition", words, hint=suggestion(typed, known) or hint)

    def folder(self, typed: str | None) -> Path:
        return self.folders[self.identity(typed)]

    def identity_at(self, folder: Path) -> str | None:
        return next((identity for identity, own in self.folders.items() if own == folder), None)

    def is_own(self, typed: str) -> bool:
        return not is_shipped(self.folder(typed))

    def rulebook(self, typed: str | None) -> Rulebook:
        """A user's edition is read as it is on disk now."""
        folder = self.folder(typed)
        return _shipped_rulebook(folder) if is_shipped(folder) else load_rulebook(folder)

    def named(self, editions: Iterable[str]) -> list[tuple[str, Rulebook]]:
        return [(self.identity(typed), self.rulebook(typed)) for typed in editions]

    def with_folder(self, folder: Path) -> "Library":
        """A copy of an edition that is offered already gets a number after its id."""
        if folder in self.folders.values():
            return self
        own, taken = header_of(folder).id, {identity.lower() for identity in self.folders}
        identity = next(name for n in count(1) if (name := own if n == 1 else f"{own}-{n}").lower() not in taken)
        return replace(self, folders={**self.folders, identity: folder})


def open_library(named: Iterable[str]) -> Library:
    """Each folder is an edition, holds editions, or is still empty."""
    shipped = sorted(map(locate, shipped_ids()), key=lambda folder: _age(header_of(folder)))
    library = Library({folder.name: folder for folder in shipped})
    paths = (Path(name) if Path(name).is_dir() else locate(name) for name in named)
    homes = tuple(dict.fromkeys(home for path in paths if not is_shipped(home := path.resolve())))
    for home in homes:
        for header in (*home.glob(HEADER_FILE), *sorted(home.glob(f"*/{HEADER_FILE}"))):
            if header.resolve().is_relative_to(home):
                library = library.with_folder(header.parent)
    own = [folder for folder in library.folders.values() if not is_shipped(folder)]
    return replace(library, homes=homes, lenders=tuple(lender for folder in own for lender in _lenders(folder)))


def header_of(folder: Path) -> Header:
    """An edition whose header is faulty goes by its folder's name, so that it can be opened and mended."""
    with suppress(NormtraceError):
        return Shelf(Problems(), {}).header(folder).header
    return Header(folder.name, folder, Text.plain(folder.name), Text.plain(""))


def _age(header: Header) -> tuple[int, str]:
    standings = ("superseded", None, "draft", "in_force")
    return standings.index(header.standing) if header.standing in standings else len(standings), header.id


def _lenders(folder: Path) -> Iterator[Path]:
    shelf = Shelf(Problems(), {})
    with suppress(NormtraceError):
        Assembly(shelf, shelf.chain(folder))
    yield from (path.resolve() for path in shelf.contents.listings)
