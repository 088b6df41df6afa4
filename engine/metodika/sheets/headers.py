"""Headers that name a quantity, with or without a unit, and finding the row that holds them."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Sequence
from typing import NamedTuple

from metodika.errors import MetodikaError
from metodika.language.method import Method
from metodika.language.names import normal
from metodika.language.numbers import shows_decimal_comma
from metodika.language.units import parse_unit

Known = Callable[[str], bool]  # whether a header is one that the reader is looking for
Rows = Sequence[Sequence[str]]

_TITLE_ROWS = 100
_GROUPING = re.compile(r"(?<=\d)[ .\u00a0\u202f](?=\d{3}(?:[ .\u00a0\u202f]\d{3})*,\d)")
_WITH_UNIT = re.compile(r"([^,\[(]+?)\s*,?\s*(?:\[(.*)\]|\((.*)\))|([^,]+?)\s*,\s*(.*)|(\S+)\s+(\S.*)")


class Header(NamedTuple):
    """`place` is its row, `end` the row after it and its units, and `score` the number of known headers."""

    texts: tuple[str, ...]
    place: int
    end: int
    score: int


def tidy_header(text: str) -> str:
    return " ".join(unicodedata.normalize("NFC", text).replace("\ufeff", "").replace("\u200b", "").split())


def split_header(text: str) -> tuple[str, str]:
    """The name and the unit of `F, кН`, `F [kN]`, `F (kN)` or `F kN`. The unit is empty where there is none."""
    text = tidy_header(text)
    found = _WITH_UNIT.fullmatch(text) if len(text) < 200 else None
    name, unit = [part for part in found.groups() if part is not None] if found else (text, "")
    return name, unit.strip()


def is_unit(text: str) -> bool:
    try:
        parse_unit(text)
    except MetodikaError:
        return False
    return True


def quantity_headers(method: Method) -> Known:
    """Knows the headers that name a quantity of the method."""

    def known(header: str) -> bool:
        name, unit = split_header(header)
        key = method.names.get(normal(name))
        return key is not None and (not unit or (method.quantities[key].type != "text" and is_unit(unit)))

    return known


def find_header(rows: Rows, known: Known) -> Header:
    """The first row with the most known headers, or else the first of the fullest. Units may stand under it."""
    top = [[tidy_header(cell) for cell in row] for row in rows[:_TITLE_ROWS]]
    scores = [_score(row, known) for row in top]
    ranks = scores if any(scores) else [sum(map(bool, row)) for row in top]
    if not any(ranks):
        return Header((), 0, 0, 0)
    place = ranks.index(max(ranks))
    texts = top[place]
    under = next((index for index in range(place + 1, len(top)) if any(top[index])), None)
    if under is not None and (joined := _with_units(texts, top[under], known)):
        return Header(joined, place, under + 1, scores[place])
    return Header(tuple(texts), place, place + 1, scores[place])


def _score(row: Sequence[str], known: Known) -> int:
    """A row of numbers is data, even if a text in it is spelt like a quantity."""
    count = sum(map(known, row))
    return count if sum(bool(re.fullmatch(r"[-+]?[\d .,]+", cell)) for cell in row) < 2 * count else 0


def _with_units(texts: Sequence[str], under: Sequence[str], known: Known) -> tuple[str, ...]:
    """The headers with the row under them as their units, if that is what it holds."""
    units = [re.sub(r"^\[(.*)\]$|^\((.*)\)$|^[-–—]$", r"\1\2", cell) for cell in (*under, *[""] * len(texts))]
    units = ["" if unit == split_header(text)[1] else unit for text, unit in zip(texts, units, strict=False)]
    joined = tuple(f"{text} [{unit}]" if unit else text for text, unit in zip(texts, units, strict=True))
    ours = [(unit, new) for text, unit, new in zip(texts, units, joined, strict=False) if unit and known(text)]
    return joined if ours and all(unit != "1" and known(new) for unit, new in ours) else ()


def known_cells(rows: Rows, header: Header, known: Known) -> list[str]:
    places = [place for place, text in enumerate(header.texts) if known(text)]
    return [row[place] for row in rows[header.end :] for place in places if place < len(row)]


def has_decimal_comma(rows: Rows, header: Header, known: Known) -> bool:
    cells = known_cells(rows, header, known)
    return shows_decimal_comma([_GROUPING.sub("", cell) for cell in cells if "," in cell])
