"""The ways in: a note as a file or as bytes. Nothing heavy is imported until one is made."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from metodika.errors import MetodikaError, Position
from metodika.extras import require
from metodika.files.text import write_atomically

if TYPE_CHECKING:
    from metodika.reports.document import Document

MEDIA_TYPES = {
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    "pdf": "application/pdf",
    "html": "text/html; charset=utf-8",
    "md": "text/markdown; charset=utf-8",
}
_MODULES = {"docx": ("docx",), "pdf": ("typst",)}


def format_of(path: Path | str, frame: bool = False) -> str:
    """The format that a file's suffix names. It refuses what could not be written, so call it before any work."""
    form = Path(path).suffix.lower().removeprefix(".")
    _require(form, frame, Position(str(path)))
    return form


def _require(form: str, frame: bool, where: Position | None = None) -> None:
    if form not in MEDIA_TYPES:
        cause = f"a note cannot be written as .{form}" if form else "the name of a note needs a suffix"
        raise MetodikaError(cause, where, "End the name with .docx, .pdf, .html or .md.")
    if frame and form != "pdf":
        raise MetodikaError("the ESKD frame is drawn only in a PDF", where, "Name a .pdf file, or leave out --frame.")
    require("reports", *_MODULES.get(form, ()))


def note_bytes(trace: Mapping[str, Any], form: str, lang: str | None = None, frame: bool = False) -> bytes:
    """`form` is a key of MEDIA_TYPES. The language is by default the trace's own."""
    from metodika.reports.content.note import note_of

    _require(form, frame)
    return _written(note_of(trace, lang or trace["lang"]), form, frame)


def write_note(trace: Mapping[str, Any], path: Path | str, lang: str | None = None, frame: bool = False) -> None:
    write_atomically(Path(path), note_bytes(trace, format_of(path, frame), lang, frame))


def audit_note_bytes(audit: Mapping[str, Any], form: str, lang: str) -> bytes:
    """`audit` is the document that `metodika audit --json` prints."""
    from metodika.reports.content.audit import audit_note_of

    _require(form, False)
    return _written(audit_note_of(audit, lang), form, False)


def write_audit_note(audit: Mapping[str, Any], path: Path | str, lang: str) -> None:
    write_atomically(Path(path), audit_note_bytes(audit, format_of(path), lang))


def _written(document: Document, form: str, frame: bool) -> bytes:
    if form == "docx":
        from metodika.reports.writers.word import write_word

        return write_word(document)
    if form == "pdf":
        from metodika.reports.writers.pdf import write_pdf

        return write_pdf(document, frame)
    if form == "md":
        from metodika.reports.writers.markdown import write_markdown

        return write_markdown(document)
    from metodika.reports.writers.html import write_html

    return write_html(document)
