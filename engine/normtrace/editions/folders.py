"""Find an edition's folder, and read its files as far as the clauses."""

import hashlib
import os
import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field, replace
from pathlib import Path

from normtrace import resources
from normtrace.editions.model import Citation, Header
from normtrace.errors import NormtraceError, Place, Problem, Problems, Source, refusal
from normtrace.language import fields as read
from normtrace.language.documents import Entry, Scalar, read_document
from normtrace.language.fields import Fields
from normtrace.language.spelling import suggestion
from normtrace.language.text_files import read_text, tidied
from normtrace.version import FORMAT
from normtrace.wording import Text, message

HEADER_FILE = "edition.yaml"
EDITION_KEYS = (
    *("format", "id", "document", "title", "about", "standing", "introduced", "withdrawn"),
    *("extends", "restored", "partial", "own_maps"),
)
CLAUSE_KEYS = ("about", "cite", "status", "inputs", "rules", "examples", "lacks", "cancels", "schedule", "plots")
STANDINGS = ("in_force", "superseded", "draft", "illustration")
_ALLOWED: ContextVar[tuple[Path, ...] | None] = ContextVar("allowed", default=None)


@dataclass(frozen=True, eq=False)
class WrittenClause:
    key: Scalar
    citation: Citation
    fields: Fields
    folder: "Folder"


@dataclass(frozen=True, eq=False)
class Folder:
    """One edition's own files, with nothing resolved."""

    header: Header
    fields: Fields
    clauses: dict[str, WrittenClause] = field(default_factory=dict)


def shipped_ids() -> list[str]:
    return sorted(path.parent.name for path in resources.RULES.glob(f"*/{HEADER_FILE}"))


@contextmanager
def confined(folders: Iterable[Path]) -> Iterator[None]:
    """Meanwhile no edition is located but the shipped ones and those within the folders, whatever a file links to."""
    token = _ALLOWED.set((resources.RULES, *(folder.resolve() for folder in folders)))
    try:
        yield
    finally:
        _ALLOWED.reset(token)


def _is_allowed(path: Path) -> bool:
    """The spelling is judged before the links are followed, since a mere look at a network path makes a connection."""
    allowed = _ALLOWED.get()
    return allowed is None or (
        "\0" not in str(path)
        and all(any(map(Path(full(path)).is_relative_to, allowed)) for full in (os.path.abspath, os.path.realpath))
    )


def is_shipped(folder: Path) -> bool:
    return folder.resolve().is_relative_to(resources.RULES.resolve())


def locate(edition: str | os.PathLike[str], beside: Path = Path(), place: Place | None = None) -> Path:
    """The folder of a shipped id, or of a path taken from `beside`."""
    if isinstance(edition, str) and edition.lower() in shipped_ids():
        return resources.RULES / edition.lower()
    path = beside / os.fspath(edition).replace("\\", "/")
    path = path.parent if path.name == HEADER_FILE else path
    if not _is_allowed(path):
        raise refusal("limit", message("errors.outside_served", name=os.fspath(edition)), place)
    if os.fspath(edition) and os.path.isfile(path / HEADER_FILE):  # noqa: PTH113 (false, not an error, on a bad name)
        return Path(os.path.normpath(path))
    if os.fspath(edition) and os.path.isdir(path):  # noqa: PTH112
        raise refusal("unknown_edition", message("errors.no_header", folder=str(path)), place)
    hint = message("errors.editions_are", names=shipped_ids())
    raise refusal("unknown_edition", message("errors.unknown_edition", name=os.fspath(edition)), place, hint)


def clause_order(number: str) -> list[tuple[int, int, str]]:
    """5.2 before 5.10, and numbered clauses before appendices."""
    return [
        (0, int(digits), "") if digits else (1, 0, word) for digits, word in re.findall(r"(\d{1,9})|([^\d.]+)", number)
    ]


def check_format(entry: Entry | None) -> None:
    if entry is not None and read.word(entry) != str(FORMAT):
        raise refusal("format", message("errors.unknown_format", found=read.word(entry), known=FORMAT), entry.place)


def _digest(text: str) -> bytes:
    return hashlib.sha256(text.encode(errors="replace")).digest()


def _rule_files(names: Iterable[str]) -> list[str]:
    wanted = (name for name in names if name.lower().endswith((".yaml", ".yml")) and not name.startswith((".", "~")))
    return sorted(set(wanted) - {HEADER_FILE})


@dataclass(frozen=True, slots=True)
class Contents:
    """The rule files found in each folder, and a digest of each file read."""

    listings: dict[Path, list[str]] = field(default_factory=dict)
    digests: dict[Path, bytes] = field(default_factory=dict)

    def fingerprint(self) -> str:
        """Of the text of every file, whatever its name, place, encoding and line ends."""
        return hashlib.sha256(b"".join(sorted(set(self.digests.values())))).hexdigest()

    def are_unchanged(self) -> bool:
        listed = all(_rule_files(p.name for p in folder.iterdir()) == names for folder, names in self.listings.items())
        return listed and all(_digest(read_text(path)) == digest for path, digest in self.digests.items())


class Shelf:
    """The files read during one load. `drafts` stand in for files that an editor has not saved.

    `unread_keys` is whatever looks like a key in the files that are not valid YAML.
    """

    def __init__(self, problems: Problems, drafts: Mapping[Path, str]) -> None:
        self.problems = problems
        self._drafts = {path.resolve(): tidied(text) for path, text in drafts.items()}
        self._folders: dict[Path, Folder] = {}
        self.contents = Contents()
        self.unread_keys: set[str] = set()

    def text(self, folder: Path, name: str, place: Place | None = None) -> str:
        try:
            path = (folder / name).resolve()
        except (OSError, ValueError, RuntimeError):
            raise refusal("file", message("errors.no_such_file", file=name), place) from None
        if not path.is_relative_to(folder.resolve()):
            raise refusal("limit", message("errors.outside_folder", file=name), place)
        if place and not os.path.exists(path):  # noqa: PTH110
            raise refusal("file", message("errors.no_such_file", file=name), place)
        try:
            text = self._drafts[path] if path in self._drafts else read_text(folder / name)
        except NormtraceError as error:
            place = place or Place(Source(str(folder / name)))
            raise NormtraceError(*(replace(each, place=each.place or place) for each in error.problems)) from None
        self.contents.digests[folder / name] = _digest(text)
        return text

    def documents(self, folder: Path) -> list[Entry]:
        """Every YAML file of a folder but its header."""
        drafts = [path for path in self._drafts if path.parent == folder.resolve()]
        names = self.contents.listings[folder] = _rule_files(path.name for path in (*folder.iterdir(), *drafts))
        found = []
        for name in names:
            with self.problems.gather():
                found.append(self._document(folder, name))
        return found

    def _document(self, folder: Path, name: str) -> Entry:
        text = self.text(folder, name)
        try:
            return read.mapping(read_document(text, str(folder / name), self.problems))
        except NormtraceError:
            self.unread_keys.update(re.findall(r"(?m)^[ \t]*([\w.]+)[ \t]*(?::|$)", text))
            raise

    def folder(self, path: Path) -> Folder:
        if path.resolve() not in self._folders:
            folder = self._folders[path.resolve()] = self.header(path)
            for document in self.documents(path):
                for key, entry in read.pairs(document):
                    with self.problems.gather(key.text):
                        self._add_clause(folder, key, entry)
        return self._folders[path.resolve()]

    def header(self, path: Path) -> Folder:
        root = self._document(path, HEADER_FILE)
        check_format(read.mapping(root).values.get("format"))
        found = read.fields(root, EDITION_KEYS, self.problems)
        read.required(found, "format", root)
        identity = read.word(read.required(found, "id", root))
        document = read.text(found.get("document")) or Text.plain(identity)
        header = Header(
            id=identity,
            folder=path,
            document=document,
            title=read.text(found.get("title")) or document,
            about=read.text(found.get("about")),
            standing=read.one_of(found["standing"], STANDINGS) if "standing" in found else None,
            introduced=read.word(found["introduced"]) if "introduced" in found else None,
            withdrawn=read.word(found["withdrawn"]) if "withdrawn" in found else None,
            restored=read.mark(found.get("restored")),
            partial=read.mark(found.get("partial")),
            own_maps=tuple(map(read.word, read.items(found.get("own_maps")))),
        )
        return Folder(header, found)

    def _add_clause(self, folder: Folder, key: Scalar, entry: Entry) -> None:
        number = read.word(key)
        if number in folder.clauses:
            words = message("errors.repeated_clause", clause=number)
            raise refusal("duplicate", words, key.place, others=(folder.clauses[number].key.place,))
        if number in CLAUSE_KEYS:
            raise refusal("structure", message("errors.expected_clause", key=number), key.place)
        found = read.fields(entry, CLAUSE_KEYS, self.problems, number)
        citation = Citation(folder.header.id, folder.header.document, number, read.text(found.get("cite")))
        folder.clauses[number] = WrittenClause(key, citation, found, folder)

    def chain(self, path: Path) -> list[Folder]:
        """The edition, then its bases."""
        chain = [self.folder(path)]
        while link := chain[-1].fields.get("extends"):
            base = self.folder(locate(read.word(link), chain[-1].header.folder, link.place))
            if base in chain:
                loop = chain[chain.index(base) :]
                words = message("errors.extends_loop", loop=" → ".join(f.header.id for f in (*loop, base)))
                raise refusal("cycle", words, link.place, others=tuple(f.fields["extends"].place for f in loop[:-1]))
            if twin := next((folder for folder in chain if folder.header.id == base.header.id), None):
                words = message("errors.same_id", name=base.header.id)
                raise refusal("duplicate", words, twin.fields["id"].place, others=(base.fields["id"].place,))
            chain.append(base)
        return chain


def unknown_clause(entry: Entry, known: list[str]) -> Problem:
    number = read.word(entry)
    return Problem(
        "unknown_clause", message("errors.unknown_clause", clause=number), entry.place, suggestion(number, known)
    )
