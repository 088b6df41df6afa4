"""Formulas in the mathematics of typst. Whatever a user wrote goes in as a string, never as markup."""

from __future__ import annotations

from metodika.reports.document import printable
from metodika.reports.maths.boxes import Box, Fenced, Fraction, Root, Row, Scripts, Stack, Token, padded, word
from metodika.reports.maths.breaking import height

_APART = "/**/"  # a space would be printed beside a word
_NOTHING = word("")  # a sign at a line break keeps its spaces only with something on both sides
_MARKS = {
    "(": "paren.l", ")": "paren.r", "[": "bracket.l", "]": "bracket.r", "{": "brace.l", "|": "bar.v",
    "⌊": "floor.l", "⌋": "floor.r", "⌈": "ceil.l", "⌉": "ceil.r", "": "", "·": "dot.op", ",": "comma", ";": "semi",
}  # fmt: skip


def string(text: str) -> str:
    return '"' + printable(text).replace("\\", "\\\\").replace('"', '\\"') + '"'


def typst_math(row: Row) -> str:
    return _APART.join(map(_box, padded(row, _NOTHING)))


def _box(box: Box) -> str:
    match box:
        case Token():
            return _token(box)
        case Fraction(above, below):
            return f"display(frac({typst_math(above)}, {typst_math(below)}))"
        case Root(body, degree):
            return f"root({degree}, {typst_math(body)})" if degree else f"sqrt({typst_math(body)})"
        case Fenced(body, left, right) if right and height(body) < 1.5:
            return _APART.join(
                (f'class("opening", {_MARKS[left]})', typst_math(body), f'class("closing", {_MARKS[right]})')
            )
        case Fenced(body, left, right):
            return f"lr({_APART.join((_MARKS[left], typst_math(body), _MARKS[right]))})"
        case Stack(rows):
            return f"lines({', '.join(f'display({typst_math(line)})' for line in rows)})"
    assert isinstance(box, Scripts)
    scripts = "".join(f", {side}: {typst_math(row)}" for side, row in (("br", box.index), ("tr", box.power)) if row)
    return f"attach({typst_math(box.base)}{scripts})" if scripts else typst_math(box.base)


def _token(token: Token) -> str:
    text = token.text
    if token.kind == "variable":
        letters = len(text) <= 3 and all(c.isalpha() and (c.isascii() or "Α" <= c <= "ω") for c in text)
        return _APART.join(text) if letters else f"slanted(#{string(text)})"
    if token.kind == "word" and text and not text.strip("′″"):
        return f"attach(zws, tr: {text})"
    if token.kind == "sign":
        return f'class("unary", {text})'
    return _MARKS.get(text, text) if token.kind in ("operator", "separator") else f"plain(#{string(text)})"
