"""Numbers as people type them: `1,5`, `1 500`, `2·10^5`, `22 кВт`, `11°19'`."""

from __future__ import annotations

import math
import re
from typing import Any, NamedTuple

from metodika.errors import MetodikaError
from metodika.language.names import FROM_SUPERSCRIPT, SUPERSCRIPTS
from metodika.language.units import Unit, parse_unit

_TIDY = str.maketrans("−–—‐‑\u00a0\u202f\u2009\u2007’′″”º", "-----    ''\"\"°", "\u200b\ufeff")
_POWER = rf"(?:\^|\*\*)\s*\(?[-+]?[0-9]+\)?|[{SUPERSCRIPTS}]+"
_NUMBER = re.compile(
    rf"(?P<sign>[-+]?)\s*(?:10\s*(?P<alone>{_POWER})|"
    r"(?P<digits>[0-9]{1,3}(?:[ '][0-9]{3}(?![0-9]))+(?:[.,][0-9]+)?|[0-9]+(?:[.,][0-9]+)*\.?|[.,][0-9]+)"
    rf"(?:[eEеЕ](?P<exponent>[-+]?[0-9]+)|\s*[·⋅∙*×xх]\s*10\s*(?P<power>{_POWER}))?)\s*(?P<unit>.*)",
    re.DOTALL,
)
_PART = r"([0-9]+(?:[.,][0-9]+)?)"
_SEXAGESIMAL = re.compile(rf"([-+]?)([0-9]+)\s*°\s*{_PART}\s*'(?:\s*{_PART}\s*(?:\"|''))?")
_DOUBTFUL = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")
_SURE_COMMA = re.compile(r"\s*[-+−]?(?:[0-9]+,(?:[0-9]{1,2}|[0-9]{4,})|(?:0|[0-9]{4,}),[0-9]{3})(?![0-9,]|\.[0-9])")
_CYRILLIC = re.compile("[а-яіїєґ]", re.IGNORECASE)
_EXAMPLES = "Write a number like 1.5, 2e5 or 22 kW."


class Written(NamedTuple):
    """A number with the unit typed after it, if any, and half a unit of its last digit."""

    value: float
    unit: Unit | None
    half_unit: float


def read_number(text: str, decimal_comma: bool = False) -> Written:
    """`decimal_comma` says that something around the text shows the comma to be decimal."""
    source = text.translate(_TIDY).strip()
    if len(source) > 400:
        raise MetodikaError(f"`{source[:40]}…` is not a number", hint=_EXAMPLES)
    if angle := _SEXAGESIMAL.fullmatch(source):
        minutes, seconds = (float((part or "0").replace(",", ".")) for part in angle.groups()[2:])
        if minutes >= 60 or seconds >= 60 or len(angle[2]) > 9:
            raise MetodikaError(f"`{text}` is not an angle", hint="Minutes and seconds stay below 60.")
        degrees = int(angle[2]) + minutes / 60 + seconds / 3600
        return Written(-degrees if angle[1] == "-" else degrees, parse_unit("deg"), 1 / (7200 if angle[4] else 120))
    found = _NUMBER.fullmatch(source)
    if not found or re.match(r"[0-9:.,/]", found["unit"].removeprefix("1/")):
        raise MetodikaError(f"`{text}` is not a number", hint=_EXAMPLES)
    if found["unit"].startswith("1/") and source[found.start("unit") - 1] != " ":
        raise MetodikaError(f"`{text}` is not a number", hint="Put a space before the unit.")
    digits = _point(found["digits"] or "1", decimal_comma or bool(_CYRILLIC.search(found["unit"])))
    power = found["exponent"] or found["power"] or found["alone"] or "0"
    try:
        exponent = int(re.sub(r"[\s^*()]", "", power.translate(FROM_SUPERSCRIPT)))
    except ValueError:
        raise MetodikaError(f"`{text}` is not a number", hint=_EXAMPLES) from None
    value = float(f"{found['sign']}{digits}e{exponent}")
    if not math.isfinite(value):
        raise MetodikaError(f"`{text}` is too large", hint="Check the power of ten.")
    half_unit = float(f"0.5e{exponent - len(digits.partition('.')[2])}")
    return Written(value + 0.0, parse_unit(found["unit"]) if found["unit"] else None, half_unit)


def _point(digits: str, decimal_comma: bool) -> str:
    """The digits with no grouping and with a decimal point."""
    if _DOUBTFUL.fullmatch(digits) and not decimal_comma:
        raise MetodikaError(
            f"`{digits}` could be two numbers: the comma may be decimal, or may mark thousands",
            hint=f"Write {digits.replace(',', '.')} or {digits.replace(',', '')}.",
        )
    bare = digits.replace(" ", "").replace("'", "")
    if bare.count(",") + bare.count(".") <= 1:
        return bare.replace(",", ".")
    if re.fullmatch(r"[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]+)?", bare):
        return bare.replace(",", "")
    if re.fullmatch(r"[1-9][0-9]{0,2}(\.[0-9]{3})+,[0-9]+", bare):
        return bare.replace(".", "").replace(",", ".")
    raise MetodikaError(f"`{digits}` is not a number", hint="Write a list with a space after each comma: [1, 2, 3].")


def shows_decimal_comma(data: Any) -> bool:
    """Whether any value in the data has a comma that can only be decimal."""
    if isinstance(data, str):
        return "," in data and bool(_SURE_COMMA.match(data))
    if isinstance(data, dict):
        return any(map(shows_decimal_comma, data.values()))
    return isinstance(data, list | tuple) and any(map(shows_decimal_comma, data))


def brief(value: Any, unit: Unit | None = None) -> str:
    """A value for an error message."""
    if isinstance(value, list):
        text = f"[{', '.join(map(brief, value[:6]))}{', …' if len(value) > 6 else ''}]"
    else:
        text = f"{value:.7g}" if isinstance(value, float | int) else str(value)
    return f"{text} {unit.text}" if unit and unit.text else text
