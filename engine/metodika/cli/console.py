"""Writing to a terminal or a pipe, whatever its encoding."""

from __future__ import annotations

import codecs
import io
import re
import sys
import unicodedata
from collections.abc import Iterable
from typing import TextIO

from metodika.language.names import FROM_SUPERSCRIPT, GREEK, SUPERSCRIPTS
from metodika.presentation.terminal import Line

_WIDEST_LABEL = 44
_STYLES = {
    "title": "bold underline",
    "heading": "bold",
    "pass": "green",
    "fail": "bold red",
    "warning": "yellow",
    "quiet": "dim",
}
_PLAIN = {letter: name for name, letter in reversed(GREEK.items())} | {
    "·": "*", "−": "-", "–": "-", "—": "-", "≤": "<=", "≥": ">=", "≠": "!=", "→": "->", "←": "<-", "✓": "[ok]",
    "✗": "[FAIL]", "√": "sqrt", "∛": "cbrt", "│": "|", "…": "...", "°": " deg", "µ": "u", "′": "'", "’": "'", "×": "x",
    "∞": "inf", "±": "+-", "└": "`", "├": "|", "─": "-", "і": "i", "І": "I",
}  # fmt: skip
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def _spell(error: UnicodeError) -> tuple[str, int]:
    """What the stream's encoding lacks is spelt out in ASCII: σ² ≤ 5 becomes sigma^2 <= 5."""
    assert isinstance(error, UnicodeEncodeError)
    letter = error.object[error.start]
    if letter in SUPERSCRIPTS:
        continues = error.start > 0 and error.object[error.start - 1] in SUPERSCRIPTS
        return "^" * (not continues) + letter.translate(FROM_SUPERSCRIPT), error.start + 1
    plain = _PLAIN.get(letter) or unicodedata.normalize("NFKD", letter).encode("ascii", "ignore").decode()
    return plain or "?", error.start + 1


def prepare_streams() -> None:
    codecs.register_error("metodika", _spell)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="metodika")


def write(text: str, stream: TextIO | None = None) -> None:
    """One line or several. Control characters from a user's file do not reach the terminal."""
    print(_CONTROL.sub("?", text), file=stream or sys.stdout)


def write_data(text: str) -> None:
    """JSON or the like, which is UTF-8 whatever the terminal is."""
    sys.stdout.flush()
    if buffer := getattr(sys.stdout, "buffer", None):
        buffer.write(text.encode("utf-8", "replace"))
    else:
        sys.stdout.write(text)


def write_lines(lines: Iterable[Line]) -> None:
    """Labels in one column, and colour only on a terminal."""
    lines = list(lines)
    width = max((len(line.label) for line in lines if line.text and len(line.label) <= _WIDEST_LABEL), default=0)
    texts = [f"{line.label:{width}}   {line.text}" if line.text or line.remark else line.label for line in lines]
    if not sys.stdout.isatty():
        write("\n".join(f"{text}   {line.remark}".rstrip() for text, line in zip(texts, lines, strict=True)))
        return
    from rich.console import Console
    from rich.text import Text

    console = Console(soft_wrap=True)
    for text, line in zip(texts, lines, strict=True):
        remark = f"   {_CONTROL.sub('?', line.remark)}" if line.remark else ""
        console.print(Text.assemble((_CONTROL.sub("?", text), _STYLES.get(line.style, "")), (remark, "dim")))
