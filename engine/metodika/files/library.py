"""Where methods and tables are found, and whether they have changed since they were read."""

from __future__ import annotations

import hashlib
import os
import time
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cached_property
from pathlib import Path, PurePosixPath

from metodika.errors import MetodikaError, Position
from metodika.files.text import decode, read_bytes

_PACKAGE = Path(__file__).resolve().parent.parent
BUNDLED = _PACKAGE / "library" if (_PACKAGE / "library").is_dir() else _PACKAGE.parent.parent
SUFFIXES = (".yaml", ".yml")
_CLOCK_GRAIN_NS = 2_000_000_000  # FAT keeps times to 2 s, so a newer file can change and keep its time

PathLike = str | os.PathLike[str]
Folders = PathLike | Iterable[PathLike] | None


@dataclass(frozen=True)
class Source:
    """The text of one file. `key` is its place in a library, such as `tables/series/modules.yaml`."""

    key: str
    name: str
    text: str

    @cached_property
    def sha256(self) -> str:
        return hashlib.sha256(self.text.encode("utf-8", "replace")).hexdigest()


class Confined(tuple[str, ...]):
    """Absolute folders, out of which no symbolic link is followed."""

    __slots__ = ()


def require_inside(path: Path, key: str, roots: Iterable[Path]) -> Path:
    real = Path(os.path.realpath(path))
    if not any(real.is_relative_to(os.path.realpath(root)) for root in roots):
        raise MetodikaError(f"{key} is a link that leads out of the library", hint="Put the file itself there.")
    return path


def is_path(reference: str) -> bool:
    """Whether a method, a table or a job is named by its file, and not by an id."""
    return reference.lower().endswith(SUFFIXES)


def folders_of(library: Folders) -> tuple[str, ...]:
    if library is None:
        return ()
    if isinstance(library, Confined):
        return library
    folders = list(library) if isinstance(library, Iterable) and not isinstance(library, str) else [library]
    if not all(isinstance(folder, str | os.PathLike) for folder in folders):
        raise MetodikaError(f"a library is a folder or several, not {library!r:.60}")
    return tuple(os.path.abspath(folder) for folder in folders)


def _stamp(path: str) -> tuple[int, int] | None:
    try:
        status = os.stat(path)
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_size


class Library:
    """The files of one load: `texts` by key first, then the folders in order, then the bundled library.

    With `sealed`, nothing but `texts` is read: that is how a trace is replayed.
    """

    def __init__(self, folders: Folders = None, texts: Mapping[str, str] | None = None, sealed: bool = False) -> None:
        self.roots = [] if sealed else [*map(Path, folders_of(folders)), BUNDLED]
        for root in self.roots:
            if not os.path.isdir(root):
                raise MetodikaError(
                    f"the library folder {root} does not exist", hint="Name a folder that holds methods/ or tables/."
                )
        self.sources: dict[str, Source] = {}
        self._texts = texts or {}
        self.confined = isinstance(folders, Confined)
        self._beside: Path | None = None
        self._stamps: dict[str, tuple[int, int] | None] = {}
        self._young: dict[str, bytes] = {}

    def open(self, kind: str, reference: PathLike) -> Source:
        """The method or table that a user names, by id or by path. `kind` is `methods` or `tables`."""
        text = os.fspath(reference)
        if not is_path(text):
            return self.find(kind, text)
        path = Path(os.path.abspath(text))
        home = next((folder for folder in path.parents if folder.name == kind), path.parent)
        if home.name == kind and home.parent not in self.roots:
            self.roots.insert(-1, home.parent)
        self._beside = path.parent
        return self._read(f"{kind}/{path.relative_to(home).with_suffix('.yaml').as_posix()}", Path(text))

    def find(self, kind: str, identifier: str, at: Position | None = None) -> Source:
        stem = identifier.removesuffix(".yaml").removesuffix(".yml")
        if found := self._search(kind, f"{stem}.yaml", at):
            return found
        known = self.ids(kind)
        near = [other for other in known if other.endswith(f"/{stem}")] or get_close_matches(stem[:200], known, 1)
        hint = f"Did you mean `{near[0]}`?" if near else "`metodika list` shows the library; --library adds a folder."
        raise MetodikaError(f"there is no {kind[:-1]} `{identifier}`", at, hint)

    def beside(self, source: Source, name: str, at: Position | None) -> Source:
        """A file that lies next to another, such as a table's CSV rows."""
        key = str(PurePosixPath(source.key).parent / _inside(name, at))
        if key in self._texts:
            return self.sources.setdefault(key, Source(key, key, self._texts[key]))
        if source.key not in self._texts and os.path.isfile(path := Path(source.name).parent / name):
            return self._read(key, path)
        if found := self._search(key.partition("/")[0], key.partition("/")[2], at):
            return found
        raise MetodikaError(f"there is no file `{name}` beside this one", at, "Check its name.")

    def ids(self, kind: str) -> list[str]:
        found = {id_of(key) for key in self._texts if key.startswith(f"{kind}/") and key.endswith(SUFFIXES)}
        for root in self.roots:
            paths = (path for path in (root / kind).rglob("[!.]*.y*ml") if path.suffix in SUFFIXES)
            found.update(path.relative_to(root / kind).with_suffix("").as_posix() for path in paths)
        return sorted(found)

    def is_current(self) -> bool:
        """Whether loading again would read the same files with the same content."""
        if any(_stamp(path) != stamp for path, stamp in self._stamps.items()):
            return False
        for path, data in list(self._young.items()):
            settled = not self._is_young(path)
            if read_bytes(Path(path)) != data:
                return False
            if settled:
                self._young.pop(path, None)
        return True

    def _is_young(self, path: str) -> bool:
        stamp = self._stamps[path]
        return stamp is not None and abs(time.time_ns() - stamp[0]) < _CLOCK_GRAIN_NS

    def _search(self, kind: str, name: str, at: Position | None) -> Source | None:
        relative = _inside(name, at)
        key = f"{kind}/{relative}"
        if key in self.sources:
            return self.sources[key]
        if key in self._texts:
            return self.sources.setdefault(key, Source(key, key, self._texts[key]))
        folders = [root / kind for root in self.roots]
        if self._beside:
            folders[-1:-1] = [self._beside / kind, self._beside]
        for path in (folder / relative for folder in folders):
            for candidate in (path, path.with_suffix(".yml")) if path.suffix == ".yaml" else (path,):
                if os.path.isfile(candidate):
                    return self._read(key, candidate)
                self._stamps[str(candidate)] = _stamp(str(candidate))
        return None

    def _read(self, key: str, path: Path) -> Source:
        absolute = os.path.abspath(require_inside(path, key, self.roots) if self.confined else path)
        self._stamps[absolute] = _stamp(absolute)
        data = read_bytes(path)
        if self._is_young(absolute):
            self._young[absolute] = data
        name = os.path.relpath(path) if path.is_absolute() and path.is_relative_to(Path.cwd()) else str(path)
        self.sources[key] = Source(key, name, decode(data, name))
        return self.sources[key]


def id_of(key: str) -> str:
    """`methods/gears/worm.yaml` is the method `gears/worm`."""
    return key.partition("/")[2].removesuffix(".yaml")


def _inside(name: str, at: Position | None) -> PurePosixPath:
    path = PurePosixPath(name.replace("\\", "/"))
    if path.is_absolute() or ".." in path.parts or ":" in name or not path.name:
        raise MetodikaError(
            f"`{name}` leads out of the library", at, "Write an id such as `series/modules`, or a path to a .yaml file."
        )
    return path
