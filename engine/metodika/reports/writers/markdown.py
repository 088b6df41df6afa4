"""The note as Markdown, with formulas in TeX between dollar signs and the figures inside the one file."""

from __future__ import annotations

import re
from base64 import b64encode

from metodika.reports.document import (
    Document,
    Equation,
    Heading,
    Line,
    Paragraph,
    Picture,
    Table,
    flattened,
    printable,
)
from metodika.reports.maths.boxes import THIN, Box, Fenced, Fraction, Root, Row, Scripts, Stack, Token, padded, word

_SIGNS = {"·": r"\cdot", "×": r"\times", "−": "-", "≤": r"\le", "≥": r"\ge", "≠": r"\ne", "<": r"\lt", ">": r"\gt"}
_FENCES = {
    "{": r"\lbrace", "[": r"\lbrack", "]": r"\rbrack", "|": r"\vert", "": ".",
    "⌊": r"\lfloor", "⌋": r"\rfloor", "⌈": r"\lceil", "⌉": r"\rceil",
}  # fmt: skip
# What would be markup to TeX, or to a reader of Markdown that knows no formulas, stands outside \text as a command.
_SPELT = {
    "\\": r"\backslash", "{": r"\lbrace", "}": r"\rbrace", "[": r"\lbrack", "]": r"\rbrack", "<": r"\lt", ">": r"\gt",
    "|": r"\vert", "*": r"\ast", "~": r"\sim", "^": r"\wedge", "`": "'", "·": r"{\cdot}", THIN: r"\,",
    **{mark: "\\" + mark for mark in "$%&#_"},
}  # fmt: skip


def write_markdown(document: Document) -> bytes:
    about = (document.kind, document.subtitle, document.organisation, *document.signatures, document.date)
    blocks = list(flattened(document.blocks))
    parts = [f"# {_text(document.title)}", *(_start(_text(text)) for text in about if text), *map(_block, blocks)]
    parts += [
        f"[figure-{block.caption.number}]: data:image/png;base64,{b64encode(block.draw('png')).decode()}"
        for block in blocks
        if isinstance(block, Picture)
    ]
    return ("\n\n".join(parts) + "\n").encode()


def _text(text: str) -> str:
    return re.sub(r"[\\`*_\[\]<>|$&~#]", r"\\\g<0>", printable(text))


def _start(text: str) -> str:
    """A paragraph that must not turn into a list, a rule or code."""
    return re.sub(r"^(\d*)([-+=.)])", r"\1\\\2", text.lstrip())


def _line(spans: Line) -> str:
    return "".join(_text(span) if isinstance(span, str) else f"${_tex(span)}$" for span in spans)


def _block(block: Heading | Paragraph | Equation | Table | Picture) -> str:
    match block:
        case Heading(level):
            return f"{'#' * (level + 1)} {_text(str(block))}"
        case Paragraph(spans, role):
            text = _line(spans)
            return text if role == "item" else f"**{text.strip()}**" if role == "fail" else _start(text)
        case Equation(lines):
            return "\n\n".join(f"$$\n{_tex(line)}\n$$" for line in lines)
        case Picture(caption):
            return f"![{_text(caption.text)}][figure-{caption.number}]\n\n{_text(str(caption))}"
        case Table(caption, head, rows, align):
            rule = [":--" if side == "l" else ":-:" for side in align]
            cells = [map(_line, head), rule, *(map(_line, row) for row in rows)]
            return _text(str(caption)) + "\n\n" + "\n".join(f"| {' | '.join(row)} |" for row in cells)


def _tex(row: Row) -> str:
    return " ".join(_box(box) or "{}" for box in padded(row, word("")))


def _box(box: Box) -> str:
    match box:
        case Token("operator" | "sign", text):
            return _SIGNS.get(text, text)
        case Token("number", text):
            return text.replace(",", "{,}")
        case Token("separator", text):
            return text
        case Token(kind, text):
            return text if kind == "variable" and len(text) == 1 and text.isalpha() else _words(text, kind)
        case Fraction(above, below):
            return rf"\dfrac{{{_tex(above)}}}{{{_tex(below)}}}"
        case Root(body, degree):
            return rf"\sqrt{f'[{degree}]' * bool(degree)}{{{_tex(body)}}}"
        case Fenced(body, left, right):
            return rf"\left{_FENCES.get(left, left)} {_tex(body)} \right{_FENCES.get(right, right)}"
        case Stack(rows):
            return r"\begin{array}{l} " + r" \\ ".join(map(_tex, rows)) + r" \end{array}"
    assert isinstance(box, Scripts)
    return _tex(box.base) + "".join(
        f"{mark}{{{_tex(row)}}}" for mark, row in (("_", box.index), ("^", box.power)) if row
    )


def _words(text: str, kind: str) -> str:
    command = r"\textit" if kind == "variable" else r"\text"
    parts = re.split(f"([{re.escape(''.join(_SPELT))}])", printable(text).replace("\xa0", " "))
    return " ".join(_SPELT.get(part) or f"{command}{{{part}}}" for part in parts if part)
