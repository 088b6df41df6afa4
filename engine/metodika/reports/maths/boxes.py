"""The parts of a typeset formula. A formula is a row of boxes."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, TypeAlias


@dataclass(frozen=True, slots=True)
class Token:
    """An `operator` stands between operands and a `sign` before one. A `word` is upright, with its spaces kept."""

    kind: Literal["variable", "number", "operator", "sign", "separator", "word"]
    text: str


@dataclass(frozen=True, slots=True)
class Fraction:
    above: Row
    below: Row


@dataclass(frozen=True, slots=True)
class Scripts:
    """`key` is the quantity that this is the symbol of. A symbol may have neither index nor power."""

    base: Row
    index: Row = ()
    power: Row = ()
    key: str = ""


@dataclass(frozen=True, slots=True)
class Root:
    body: Row
    degree: str = ""


@dataclass(frozen=True, slots=True)
class Fenced:
    body: Row
    left: str = "("
    right: str = ")"


@dataclass(frozen=True, slots=True)
class Stack:
    """Rows one under another."""

    rows: tuple[Row, ...]


Box: TypeAlias = Token | Fraction | Scripts | Root | Fenced | Stack
Row: TypeAlias = tuple[Box, ...]

THIN = "\u2009"


def word(text: str) -> Token:
    return Token("word", text)


def operator(text: str) -> Token:
    return Token("operator", text)


def joined(rows: Iterable[Row], between: Token) -> Row:
    return tuple(box for row in rows for box in (between, *row))[1:]


def equated(*rows: Row) -> Row:
    """`a = b = c`, with nothing said twice."""
    return joined(dict.fromkeys(filter(None, rows)), operator("="))


def padded(row: Row, filler: Box) -> Row:
    """With `filler` beside a sign that has no operand there, as at a line break, and in place of nothing."""
    before, after = (isinstance(end, Token) and end.kind == "operator" for end in row[:1] + row[-1:] or (None, None))
    return (filler,) * before + row + (filler,) * after or (filler,)


def braced(rows: Iterable[Row]) -> Row:
    return (Fenced((Stack(tuple(rows)),), "{", ""),)
