"""Numbers and units as a reader of each language expects them. Display never changes a stored value."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import Any

from metodika.language.names import TO_SUPERSCRIPT
from metodika.language.quantity import Quantity
from metodika.language.tolerance import same
from metodika.language.unit_catalogue import ATOMS
from metodika.language.units import Exponent, Unit
from metodika.language.words import LANGUAGES, say

DIGITS = 4
_SHORT = 6  # a value of no more digits than this was typed or tabled, and is shown whole
_FULL = 12


class Decisive(float):
    """A value about to be rounded or looked up in ranges, which must not be shown as the edge that it lies beside."""


def digits_for(value: float, digits: int | None = None, exact: bool = False) -> int:
    if isinstance(value, Decisive):
        usual = digits_for(float(value), digits, exact)
        edge = float(f"{value:.{max(1, min(usual, DIGITS) - 1)}g}")
        return next((more for more in range(usual, _FULL) if rounded(value, more) != edge or same(value, edge)), _FULL)
    if exact:  # one that does not end was derived from measured values, and is no limit size
        return _FULL if float(f"{value:.{_FULL - 2}g}") == float(f"{value:.{_FULL + 1}g}") else _SHORT + 1
    if digits is None and float(f"{value:.{_SHORT}g}") == float(f"{value:.{_FULL}g}"):
        return _SHORT
    return digits or DIGITS


def split_number(value: float, digits: int) -> tuple[str, int]:
    """The decimal digits of a rounded value, and the power of ten that goes with them. Whole digits are never cut."""
    if value == 0:
        return "0", 0
    mantissa, _, power = f"{value:.{digits - 1}e}".partition("e")
    exponent = int(power)
    if -5 < exponent < 7:
        mantissa, exponent = f"{value:.{max(0, digits - 1 - exponent)}f}", 0
    return (mantissa.rstrip("0").rstrip(".") if "." in mantissa else mantissa), exponent


def rounded(value: float, digits: int) -> float:
    """The number that a reader sees."""
    return float("{}e{}".format(*split_number(value, digits)))


def number_text(value: float, lang: str = "en", digits: int | None = None, signed: bool = False) -> str:
    if not math.isfinite(value):
        return "∞" if value > 0 else "−∞"
    mantissa, exponent = split_number(value, digits or digits_for(value))
    text = ("+" if signed and value > 0 else "") + mantissa.replace("-", "−").replace(".", "." if lang == "en" else ",")
    return f"{text}·10{str(exponent).translate(TO_SUPERSCRIPT)}" if exponent else text


@lru_cache(maxsize=1024)
def unit_text(unit: Unit, lang: str = "en") -> str:
    def power(name: str, exponent: Exponent) -> str:
        shown = ATOMS[name].shown.split()[LANGUAGES.index(lang)]
        if exponent % 1:
            return f"{shown}^({exponent})"
        return shown if exponent == 1 else shown + str(exponent).translate(TO_SUPERSCRIPT)

    above = [power(name, exponent) for name, exponent in unit.parts if exponent > 0]
    if not above:
        return "·".join(power(name, exponent) for name, exponent in unit.parts)
    below = [power(name, -exponent) for name, exponent in unit.parts if exponent < 0]
    return "·".join(above) + ("" if not below else f"/{below[0]}" if len(below) == 1 else f"/({'·'.join(below)})")


def with_unit(number: str, unit: Unit, lang: str = "en") -> str:
    shown = unit_text(unit, lang)
    return number + shown if shown in ("", "°", "′") else f"{number} {shown}"


def bare_text(value: Any, quantity: Quantity, lang: str = "en") -> str:
    """A value or a list without its unit. An element that is not applicable is a dash."""
    if isinstance(value, list):
        items = [bare_text(item, quantity, lang) for item in (value if len(value) <= 16 else value[:12])]
        return f"[{(', ' if lang == 'en' else '; ').join(items + ['…'] * (len(value) > 16))}]"
    if isinstance(value, str):
        return say(quantity.options.get(value), lang) or value
    if not isinstance(value, float | int):
        return "—"
    return number_text(value, lang, digits_for(value, quantity.digits, quantity.exact), quantity.signed)


def value_text(value: Any, quantity: Quantity, lang: str = "en") -> str:
    return with_unit(bare_text(value, quantity, lang), quantity.unit, lang)
