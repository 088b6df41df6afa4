"""The library as the workbench may touch it: by ids and keys alone, and never outside its folders."""

from __future__ import annotations

import os
import re
import threading
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

from metodika import limits
from metodika.calculation import open_method
from metodika.errors import MetodikaError, Position
from metodika.files.library import BUNDLED, Confined, Source, is_path, require_inside
from metodika.files.text import decode, encoding_of, read_bytes, read_text, write_atomically
from metodika.files.yaml_tree import parse_yaml
from metodika.language.method import Method

_PART = r'(?!\.|(?i:con|prn|aux|nul|com\d|lpt\d)(?:[./]|$))[^/\\:*?"<>|\x00-\x1f]{1,100}(?<![. ])'
_ID = rf"{_PART}(?:/{_PART}){{0,8}}"
_KEY = re.compile(rf"(?:methods|tables)/{_ID}(?<!\.yaml)(?<!\.yml)\.yaml|tables/{_ID}\.csv")
_saving = threading.Lock()


class NotFoundError(MetodikaError):
    """The library has no such file."""


class ChangedError(MetodikaError):
    """The file is no longer the one that was opened."""


@dataclass(frozen=True)
class Shelf:
    """The user's folders, searched in order before the bundled library. Files are saved into the first."""

    folders: tuple[str, ...]

    @property
    def existing(self) -> Confined:
        """The first folder is made only when something is saved into it."""
        return Confined(os.path.abspath(folder) for folder in self.folders if os.path.isdir(folder))

    @property
    def roots(self) -> list[Path]:
        return [*map(Path, self.folders), BUNDLED]

    def method(self, identifier: str) -> Method:
        self.path(f"methods/{method_id(identifier)}.yaml")
        return open_method(identifier, self.existing)

    def find(self, key: str, *, bundled: bool = False) -> Path | None:
        """The file that a calculation would read, or with `bundled` the one that came with the program."""
        require_key(key)
        for root in [BUNDLED] if bundled else self.roots:
            path = root / key
            for candidate in (path, path.with_suffix(".yml")) if path.suffix == ".yaml" else (path,):
                if os.path.isfile(candidate):
                    return require_inside(candidate, key, self.roots)
        return None

    def path(self, key: str, *, bundled: bool = False) -> Path:
        if path := self.find(key, bundled=bundled):
            return path
        raise NotFoundError(f"the library has no file {key}", hint="Look for it in the catalogue.")

    def read(self, key: str, *, bundled: bool = False) -> Source:
        path = self.path(key, bundled=bundled)
        return Source(key, str(path), read_text(path))

    def is_own(self, key: str) -> bool:
        """Whether it comes from one of the user's folders."""
        paths = [Path(folder, key) for folder in self.folders]
        return any(os.path.isfile(path) or os.path.isfile(path.with_suffix(".yml")) for path in paths)

    def key_at(self, name: str) -> str | None:
        """The key of the file that an error names."""
        if _KEY.fullmatch(name):
            return name
        path = Path(os.path.abspath(name))
        keys = (path.relative_to(root).as_posix() for root in self.roots if path.is_relative_to(root))
        return next((key for key in (re.sub(r"\.yml$", ".yaml", key) for key in keys) if _KEY.fullmatch(key)), None)

    def target(self, key: str) -> Path:
        """Where `save` would write."""
        found, home = self.find(key), Path(self.folders[0])
        return found if found and found.with_suffix("") == (home / key).with_suffix("") else home / key

    def save(self, key: str, text: str, base: str | None) -> None:
        """`base` is the SHA-256 of the text that was edited, or None for a new file."""
        with _saving:
            found = self.find(key)
            if (self.read(key).sha256 if found else None) != base:
                cause = f"{key} exists already" if base is None else f"{key} has changed since it was opened"
                raise ChangedError(cause, Position(key), "Nothing was saved. Open the file again, or use another name.")
            self._write(key, _encoded(clean_text(text, key), read_bytes(found) if found else b""))
            # Rows are looked for beside their table first, so saved rows take effect only with a copy of it.
            for table in self.tables_of(key):
                if not self.target(table).exists():
                    self._write(table, read_bytes(self.path(table)))

    def tables_of(self, key: str) -> list[str]:
        """The tables whose rows are in this CSV file."""
        if not key.endswith(".csv"):
            return []
        rows, found = PurePosixPath(key), []
        names = {path.stem for root in self.roots for path in (root / rows.parent).glob("[!.]*.y*ml")}
        for table in (f"{rows.parent}/{name}.yaml" for name in sorted(names)):
            with suppress(MetodikaError):
                text = self.read(table).text
                document = parse_yaml(text, table) if rows.name in text else None
                if isinstance(document, dict) and document.get("rows") == rows.name:
                    found.append(table)
        return found

    def _write(self, key: str, content: bytes) -> None:
        path = require_inside(self.target(key), key, self.roots[:1])
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise MetodikaError(
                f"cannot make the folder {path.parent}: {error.strerror}", hint="Name another with --library."
            ) from None
        write_atomically(path, content)


def method_id(text: str) -> str:
    if not re.fullmatch(_ID, text) or is_path(text):
        raise MetodikaError(
            f"`{text:.200}` is not the id of a method", hint="Write an id such as `shafts/key`, not a path."
        )
    return text


def require_key(key: str) -> None:
    if not _KEY.fullmatch(key):
        raise MetodikaError(
            f"`{key:.200}` is not the key of a file in a library",
            hint="Write methods/ID.yaml, tables/ID.yaml or tables/ID.csv.",
        )


def clean_text(text: object, key: str) -> str:
    """An editor's text, as it would be read back from a file."""
    if not isinstance(text, str):
        raise MetodikaError("`text` must be the text of the file")
    if "\0" in text:
        raise MetodikaError("the text has a NUL character", Position(key), "Remove it.")
    if len(data := text.encode()) > limits.FILE_BYTES:
        raise MetodikaError(
            f"the file is larger than the limit of {limits.FILE_BYTES // 1_000_000} MB", Position(key), "Split it."
        )
    return decode(data, key)


def _encoded(text: str, before: bytes) -> bytes:
    """With the line ends and the byte order mark that the file had, for the program that its owner edits it with."""
    encoding = encoding_of(before)
    if "\r\n" in before.decode(encoding, "replace"):
        text = text.replace("\n", "\r\n")
    return text.encode("utf-8" if encoding == "utf-8" else "utf-8-sig")
