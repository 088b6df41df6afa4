"""`zones`: bands about a zero line, as the tolerance zones of a fit or of its gauges."""

from __future__ import annotations

import math

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from metodika.language.display import number_text, unit_text, value_text
from metodika.language.notices import fill
from metodika.language.words import say
from metodika.presentation.reading import Entry, Reading
from metodika.reports.figures import labels
from metodika.reports.wording import wording

_HATCHES = ("////", "\\\\\\\\")
_BAND = 0.42  # of its column; the values stand in the rest


def draw_zones(canvas: Figure, reading: Reading, figure: Entry) -> None:
    zones, base, lang = figure["zones"], figure.get("base"), reading.lang
    absolute = figure.get("absolute", False)
    keys = [key for zone in zones for key in (zone["upper"], zone["lower"]) if key]
    if not keys:
        raise ValueError("all its edges are 0")
    unit = reading.quantities[keys[0]].unit
    zero = labels.series(reading, base, unit)[0] if base and absolute else 0.0
    canvas.set_size_inches(min(labels.WIDTH, 2.2 + 1.4 * len(zones)), 3.3)
    axes = canvas.add_axes((0.03, 0.16, 0.95, 0.76))
    axes.set_axis_off()
    values = {key: held["value"] for key, held in reading.trace["values"].items()}
    levels = [zero] if base or not absolute else []
    for place, zone in enumerate(zones):
        edges = (labels.series(reading, key, unit) if key else [zero] for key in (zone["upper"], zone["lower"]))
        bands = [band for band in zip(*labels.aligned(edges), strict=True) if not math.isnan(sum(band))]
        for number, (upper, lower) in enumerate(bands):
            hatch = _HATCHES[(place + number) % 2]
            axes.add_patch(Rectangle((place, lower), _BAND, upper - lower, facecolor="white", hatch=hatch, ec="black"))
        edges_drawn = sorted({float(f"{level:.12g}") for band in bands for level in band})
        for level in edges_drawn:
            text = labels.number(reading, keys[0], level) if absolute else number_text(level, lang, signed=True)
            side = "top" if level == edges_drawn[0] and edges_drawn[1:] else "bottom"
            _note(axes, text, (place + _BAND, level), (3, 1.5 if side == "bottom" else -2), "left", side, len(zones))
        levels += edges_drawn
        label = labels.plain(say(fill(zone["label"], values, reading.quantities), lang), max(8, 76 // (len(zones) + 1)))
        axes.text(place + _BAND / 2, 0.0, label, transform=axes.get_xaxis_transform(), ha="center", va="top")
    low, high = min(levels, default=0.0), max(levels, default=0.0)
    room = (high - low) or 1.0
    left = -0.45 - 0.1 * len(zones)
    axes.set_xlim(left - 0.2, len(zones) + 0.1)
    axes.set_ylim(low - 0.2 * room - 0.2 * room * (low > zero - 0.25 * room and bool(base)), high + 0.1 * room)
    if base or not absolute:
        _zero_line(axes, reading, base, zero, left)
    words = wording("sizes in" if absolute else "deviations in", lang, unit_text(unit, lang))
    canvas.text(0.03, 0.97, words if unit.text else "", va="top")


def _note(
    axes: Axes, text: str, at: tuple[float, float], shift: tuple[float, float], ha: str, va: str, crowd: int = 0
) -> None:
    """On white where it is a value, since the zero line may run through it."""
    ground = {"facecolor": "white", "edgecolor": "none", "pad": 0} if crowd else None
    size = 11 if crowd < 5 else 9
    axes.annotate(text, at, shift, textcoords="offset points", ha=ha, va=va, fontsize=size, bbox=ground, zorder=4)


def _zero_line(axes: Axes, reading: Reading, base: str | None, zero: float, left: float) -> None:
    """With its 0, + and −, and under it the arrow of the size that it stands for."""
    axes.plot((left, axes.get_xlim()[1]), (zero, zero), color="black", linewidth=1.1, zorder=3)
    _note(axes, "0", (left, zero), (-3, 0), "right", "center")
    _note(axes, "+", (left, zero), (1, 1), "left", "bottom")
    _note(axes, "−", (left, zero), (1, -1), "left", "top")
    if base:
        bottom, x = axes.get_ylim()[0], left * 0.4
        axes.annotate("", (x, zero), (x, bottom), arrowprops={"arrowstyle": "-|>", "color": "black", "shrinkB": 0})
        size = value_text(reading.trace["values"][base]["value"], reading.quantities[base], reading.lang)
        axes.annotate(
            size, (x, (zero + bottom) / 2), (-2, -3), textcoords="offset points", rotation=90, ha="right", va="center"
        )
