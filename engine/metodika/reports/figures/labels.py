"""The numbers and the lettering of a figure."""

from __future__ import annotations

import math
import re
import textwrap
from collections.abc import Iterable

from matplotlib.axis import Axis
from matplotlib.ticker import FuncFormatter

from metodika.errors import MetodikaError
from metodika.language.display import bare_text, number_text
from metodika.language.units import Unit, convert
from metodika.presentation.reading import Reading
from metodika.reports.document import printable
from metodika.reports.wording import unit_alone

WIDTH = 6.5  # inches: the text of an A4 page, nearly
COLOURS = ("black", "#1f5fa8", "#b3261e", "#2e7d32", "#7b4ea3")
DASHES = ("-", "--", "-.", ":")


def series(reading: Reading, key: str, unit: Unit | None = None) -> list[float]:
    """A value as a list, in `unit` if one is named. An element that is not applicable is NaN, which is not drawn."""
    value, own = reading.cleaned(key, reading.trace["values"][key]["value"]), reading.quantities[key].unit
    items = value if isinstance(value, list) else [value]
    return [math.nan if item is None else convert(item, own, unit or own) for item in items]


def aligned(lists: Iterable[list[float]]) -> list[list[float]]:
    """Lists of one length: a single value goes with every element."""
    lists = list(lists)
    lengths = sorted({len(one) for one in lists} - {1})
    if lengths[1:]:
        raise MetodikaError(f"its lists have different lengths, {lengths[0]} and {lengths[-1]}")
    return [one * lengths[0] if lengths and len(one) == 1 else one for one in lists]


def plain(text: str, width: int = 1000) -> str:
    """A user's text, in which a dollar sign must not begin a formula."""
    return "\n".join(textwrap.wrap(printable(text), width, max_lines=4, placeholder=" …")).replace("$", r"\$")


def symbol(reading: Reading, key: str) -> str:
    held = reading.symbols[key]
    if not re.fullmatch(r"[^\W_]+", held.base.rstrip("′″") + re.sub(r"[,. ]", "", held.index)):
        return plain(str(held))
    return (
        "$"
        + held.base.replace("′", "'").replace("″", "''")
        + (rf"_{{\mathrm{{{held.index}}}}}$" if held.index else "$")
    )


def with_unit(label: str, unit: Unit, lang: str) -> str:
    return ", ".join(filter(None, (label, unit_alone(unit, lang))))


def number(reading: Reading, key: str, value: float) -> str:
    return bare_text(value, reading.quantities[key], reading.lang)


def localise(axis: Axis, lang: str, signed: bool = False) -> None:
    def tick(value: float, _: int) -> str:
        low, high = axis.get_view_interval()
        return number_text(0.0 if abs(value) < 1e-9 * abs(high - low) else value, lang, 9, signed)

    axis.set_major_formatter(FuncFormatter(tick))
