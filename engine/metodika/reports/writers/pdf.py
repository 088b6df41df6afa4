"""The note as a PDF, set by typst with its own fonts: no TeX, no network, and nothing from the machine."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from importlib.resources import files

import typst

from metodika.errors import MetodikaError
from metodika.reports.document import Document, Equation, Heading, Line, Paragraph, Picture, Table, flattened
from metodika.reports.maths.boxes import Row
from metodika.reports.maths.breaking import height
from metodika.reports.wording import wording
from metodika.reports.writers.typst_math import string, typst_math


def write_pdf(document: Document, frame: bool = False) -> bytes:
    document, lang = replace(document, long=document.long or frame), document.lang
    texts = {
        **{
            key: getattr(document, key)
            for key in ("lang", "kind", "title", "subtitle", "author", "organisation", "date")
        },
        "contents": wording("contents", lang),
    }
    about = [f"{key}: {string(text)}" for key, text in texts.items()]
    about += [f"long: {str(document.long).lower()}", f"frame: {str(frame).lower()}"]
    about += [f"words: {_array(map(string, wording('stamp', lang).split('|')))}"]
    about += [f"signatures: {_array(map(string, document.signatures))}"]
    source = [
        files(__package__).joinpath("note.typ").read_text(encoding="utf-8"),
        f"#show: note.with(({', '.join(about)}))",
        *(_block(block, lang) for block in flattened(document.blocks)),
    ]
    try:
        return typst.compile("\n".join(source).encode(), format="pdf", ignore_system_fonts=True)
    except typst.TypstError as error:
        raise MetodikaError(f"the PDF cannot be set: {error}", hint="Write the note as .docx or .html.") from None


def _array(items: Iterable[str]) -> str:
    return f"({''.join(f'{item}, ' for item in items)})"


def _inline(row: Row) -> str:
    return f"#tall(${typst_math(row)}$);" if height(row) > 1.5 else f"${typst_math(row)}$"


def _line(spans: Line) -> str:
    return "[" + "".join(f"#({string(span)});" if isinstance(span, str) else _inline(span) for span in spans) + "]"


def _block(block: Heading | Paragraph | Equation | Table | Picture, lang: str) -> str:
    match block:
        case Heading(level):
            return f"#heading(level: {level}, {string(str(block))})"
        case Paragraph(spans, role):
            return f"#paragraph({string(role)}, {_line(spans)})"
        case Equation(lines):
            return f"#equation({str(block.continues).lower()}, {_array(f'$ {typst_math(line)} $' for line in lines)})"
        case Picture(caption, draw):
            return f"#picture({string(str(caption))}, {string(draw('svg').decode())})"
        case Table(caption, head, rows, align):
            columns = _array(f"{share:.4f}fr" for share in block.shares())
            cells = _array(_line(cell) for row in rows for cell in row)
            captions = _array(map(string, (str(caption), wording("continued", lang, caption.number))))
            parts = (captions, str(block.is_small).lower(), columns, string(align), _array(map(_line, head)), cells)
            return f"#grid-of{_array(parts)}"
