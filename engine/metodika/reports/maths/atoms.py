"""Numbers, units and symbols as boxes."""

from __future__ import annotations

import re

from metodika.language.display import unit_text
from metodika.language.names import FROM_SUPERSCRIPT, SUPERSCRIPTS
from metodika.language.units import Unit
from metodika.presentation.symbols import Symbol
from metodika.reports.maths.boxes import Fenced, Row, Scripts, Token, operator, word

DEGREES = ("°", "′")
TIMES = operator("·")
_UNIT_PART = re.compile(rf"([^{SUPERSCRIPTS}^]+)(?:([{SUPERSCRIPTS}]+)|\^\(([^)]+)\))?")


def number_row(text: str) -> Row:
    """A number as `number_text` writes it."""
    sign = (Token("sign", text[0]),) if text[0] in "+−" else ()
    mantissa, _, power = text[len(sign) :].partition("·10")
    if not power:
        return (*sign, Token("number", mantissa))
    ten = Scripts((Token("number", "10"),), power=number_row(power.translate(FROM_SUPERSCRIPT).replace("-", "−")))
    return (*sign, ten) if mantissa == "1" else (*sign, Token("number", mantissa), TIMES, ten)


def unit_row(unit: Unit, lang: str) -> Row:
    """The unit as it follows a number."""
    text = unit_text(unit, lang)
    parts = _UNIT_PART.findall(text if text in ("", *DEGREES) else f"\xa0{text}")
    powers = [(name, whole.translate(FROM_SUPERSCRIPT) or fractional) for name, whole, fractional in parts]
    return tuple(
        Scripts((word(name),), power=number_row(power.replace("-", "−"))) if power else word(name)
        for name, power in powers
    )


def symbol_row(symbol: Symbol, key: str) -> Row:
    inside = re.fullmatch(r"\[(.+)\]", symbol.base)
    base = (Fenced(_lettered(inside[1]), "[", "]"),) if inside else _lettered(symbol.base)
    index = (Token("number" if symbol.index.isdecimal() else "word", symbol.index),) if symbol.index else ()
    return (Scripts(base, index, key=key),)


def _lettered(letters: str) -> Row:
    stem = letters.rstrip("′″'") or letters
    primes = letters[len(stem) :].replace("'", "′")
    return (Token("variable", stem), word(primes)) if primes else (Token("variable", stem),)
