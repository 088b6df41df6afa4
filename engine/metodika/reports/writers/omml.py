"""Formulas as Office Math, which Word and LibreOffice edit as their own."""

from __future__ import annotations

import re
from xml.sax.saxutils import escape, quoteattr

from metodika.reports.document import printable
from metodika.reports.maths.boxes import Box, Fenced, Fraction, Root, Row, Scripts, Stack, Token, padded, word
from metodika.reports.writers.word_styles import FONT

_NOTHING = word("\u200b")  # to LibreOffice, a sign with no operand beside it is an error


def omml(row: Row) -> str:
    return f"<m:oMath>{_row(row)}</m:oMath>"


def _row(row: Row) -> str:
    return "".join(map(_box, padded(row, _NOTHING)))


def _part(tag: str, row: Row) -> str:
    return f"<m:{tag}>{_row(row)}</m:{tag}>"


def _box(box: Box) -> str:
    match box:
        case Token():
            return _run(box)
        case Fraction(above, below):
            return f"<m:f>{_part('num', above)}{_part('den', below)}</m:f>"
        case Root(body, ""):
            return f'<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>{_part("e", body)}</m:rad>'
        case Root(body, degree):
            return f"<m:rad>{_part('deg', (Token('number', degree),))}{_part('e', body)}</m:rad>"
        case Fenced(body, left, right):
            marks = f"<m:begChr m:val={quoteattr(left)}/><m:endChr m:val={quoteattr(right)}/>"
            return f"<m:d><m:dPr>{marks}</m:dPr>{_part('e', body)}</m:d>"
        case Stack(rows):
            return f"<m:eqArr>{''.join(_part('e', line) for line in rows)}</m:eqArr>"
    assert isinstance(box, Scripts)
    if not (box.index or box.power):
        return _row(box.base)
    tag = "s" + "Sub" * bool(box.index) + "Sup" * bool(box.power)
    parts = "".join(_part(name, row) for name, row in (("e", box.base), ("sub", box.index), ("sup", box.power)) if row)
    return f"<m:{tag}>{parts}</m:{tag}>"


def _run(token: Token) -> str:
    """Words are normal text, upright and in the font of the page."""
    text = printable(token.text).replace('"', "″")  # a straight quote would end the text in LibreOffice's language
    if token.kind == "variable":
        # LibreOffice reads a run of mathematics as its own language, in which `IT` or `Re` is a command.
        plain = not text.isalpha() or len(re.findall("[A-Za-z]", text)) > 1
    else:
        plain = token.kind in ("word", "separator")
    text = {"·": "⋅"}.get(text, text) + " " * (token.kind == "separator")
    italic = "<w:i/>" if plain and token.kind == "variable" else ""
    normal = "<m:rPr><m:nor/></m:rPr>" if plain else ""
    font = FONT if plain else "Cambria Math"
    look = f'<w:rPr><w:rFonts w:ascii="{font}" w:hAnsi="{font}"/>{italic}</w:rPr>'
    return f'<m:r>{normal}{look}<m:t xml:space="preserve">{escape(text)}</m:t></m:r>'
