"""Text files as people save them, and writes that never leave half a file."""

from __future__ import annotations

import codecs
import os
import re
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from metodika import limits
from metodika.errors import MetodikaError, Position

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def encoding_of(data: bytes, *, whole: bool = True) -> str:
    """The encoding of a file, from all its bytes or (`whole=False`) from its beginning."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if b"\0" in data[:4096]:
        return "utf-16-be" if data[0:4096:2].count(0) > data[1:4096:2].count(0) else "utf-16-le"
    try:
        codecs.getincrementaldecoder("utf-8")().decode(data, final=whole)
    except UnicodeDecodeError:
        return "cp1251"
    return "utf-8"


def decode(data: bytes, name: str) -> str:
    """One text, whatever the encoding and the line ends were."""
    try:
        text = data.decode(encoding_of(data))
    except UnicodeDecodeError:
        raise MetodikaError(
            "this is not text in UTF-8, UTF-16 or Windows-1251", Position(name), "Save the file as UTF-8."
        ) from None
    return unicodedata.normalize("NFC", re.sub(r"\r+\n|\r", "\n", text.lstrip("\ufeff").rstrip("\x1a")))


def read_bytes(path: Path, limit: int = limits.FILE_BYTES) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise MetodikaError(f"cannot read the file: {reason}", Position(str(path)), "Check the path.") from None
    if len(data) > limit:
        raise MetodikaError(
            f"the file is larger than the limit of {limit // 1_000_000} MB", Position(str(path)), "Split it."
        )
    return data


def read_text(path: Path, limit: int = limits.FILE_BYTES) -> str:
    return decode(read_bytes(path, limit), str(path))


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A scratch path to write to, which takes the place of `path` only if the block succeeds."""
    target = Path(os.path.realpath(path))
    scratch = target.parent / f".{target.stem[:80]}.{os.urandom(4).hex()}{target.suffix}"
    try:
        if target.exists() and not target.is_file():
            raise OSError(0, "it is not an ordinary file")
        scratch.touch(exist_ok=False)
        try:
            yield scratch
            if target.exists():
                scratch.chmod(target.stat().st_mode)
            scratch.replace(target)
        finally:
            scratch.unlink(missing_ok=True)
    except OSError as error:
        raise MetodikaError(
            f"cannot write the file: {error.strerror or error}",
            Position(str(path)),
            "Check that the folder exists and that no other program holds the file open.",
        ) from None


def write_atomically(path: Path, content: str | bytes) -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(content.encode("utf-8", "replace") if isinstance(content, str) else content)
