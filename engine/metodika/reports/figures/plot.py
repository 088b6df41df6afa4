"""`plot`: curves against one list, or with `fill` hatched diagrams, as of bending moments."""

from __future__ import annotations

import math
from itertools import pairwise

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator, MultipleLocator

from metodika.language.display import DIGITS, number_text
from metodika.presentation.reading import Entry, Reading
from metodika.reports.figures import labels

_FEW = 26  # points, each of which is worth marking
_TALLEST = 8.4


def draw_plot(canvas: Figure, reading: Reading, figure: Entry) -> None:
    filled, lang = figure.get("fill", False), reading.lang
    panels: dict[str, list[str]] = {}
    for key in figure["y"]:
        panels.setdefault(key if filled else reading.quantities[key].unit.text, []).append(key)
    tall = min(_TALLEST, 2.9 if len(panels) == 1 and not filled else 0.6 + (1.45 if filled else 1.6) * len(panels))
    canvas.set_size_inches(labels.WIDTH, tall)
    canvas.subplots_adjust(0.13, 0.55 / tall, 0.96, 1 - 0.32 / tall, hspace=0.38)
    column = canvas.subplots(len(panels), sharex=True, squeeze=False)[:, 0]
    for axes, keys in zip(column, panels.values(), strict=True):
        for place, key in enumerate(keys):
            xs, ys = labels.aligned(labels.series(reading, one) for one in (figure["x"], key))
            colour, dash = labels.COLOURS[place % len(labels.COLOURS)], labels.DASHES[place % len(labels.DASHES)]
            marker = "o" if len(xs) <= _FEW and not filled else ""
            axes.plot(xs, ys, color=colour, ls=dash, marker=marker, markersize=3, label=labels.symbol(reading, key))
            if filled:
                axes.fill_between(xs, ys, facecolor="none", edgecolor="0.3", hatch="|||", linewidth=0.7)
                _ordinates(axes, reading, key, xs, ys)
        _dress(axes, reading, keys, filled)
    _abscissa(column[-1], reading, figure["x"], filled)
    labels.localise(column[-1].xaxis, lang)


def _dress(axes: Axes, reading: Reading, keys: list[str], filled: bool) -> None:
    low, high = axes.get_ylim()
    if low <= 0 <= high:
        axes.axhline(0, color="black", linewidth=0.8)
    name = labels.plain(reading.name(keys[0])[:80]) + " " if len(keys) == 1 else ""
    symbols = ", ".join(labels.symbol(reading, key) for key in keys)
    title = labels.with_unit(name + symbols, reading.quantities[keys[0]].unit, reading.lang)
    axes.set_title(title.strip(), loc="left", fontsize=11, y=1.0)
    if len(keys) > 1:
        axes.legend(loc="lower right", bbox_to_anchor=(1, 1), ncols=len(keys), borderaxespad=0, borderpad=0.2)
    axes.margins(y=0.3 if filled else 0.08)
    axes.use_sticky_edges = False
    if not any(y for key in keys for y in labels.series(reading, key)):
        axes.set_ylim(-1, 1)
    axes.grid(axis="x" if filled else "both")
    axes.set_axisbelow(True)
    axes.yaxis.set_major_locator(MaxNLocator(4 if filled else 6, steps=[1, 2, 5, 10]))
    labels.localise(axes.yaxis, reading.lang)


def _abscissa(axes: Axes, reading: Reading, key: str, filled: bool) -> None:
    unit = reading.quantities[key].unit
    name = f"{labels.plain(reading.name(key)[:80])} {labels.symbol(reading, key)}".strip()
    axes.set_xlabel(labels.with_unit(name, unit, reading.lang))
    xs = sorted({x for x in labels.series(reading, key) if not math.isnan(x)})
    span = xs[-1] - xs[0] if xs else 0
    if unit.text == "deg" and 150 <= span <= 720:
        axes.xaxis.set_major_locator(MultipleLocator(30 if span <= 400 else 60))
    elif filled and 1 < len(xs) <= 10 and all(b - a > span / 14 for a, b in pairwise(xs)):
        axes.set_xticks([float(f"{x:.4g}") for x in xs])
    if span:
        axes.set_xlim(xs[0] - 0.04 * span * filled, xs[-1] + 0.04 * span * filled)


def _ordinates(axes: Axes, reading: Reading, key: str, xs: list[float], ys: list[float]) -> None:
    """The values at the corners of a diagram, the largest first, as far as there is room for them."""
    points = [(x, y) for x, y in zip(xs, ys, strict=True) if y and not math.isnan(x + y)]
    if not points:
        return
    if len(points) > _FEW:
        points = [max(points, key=lambda point: point[1]), min(points, key=lambda point: point[1])]
    span = max(xs) - min(xs)
    reach = max(0, *(y for _, y in points)) - min(0, *(y for _, y in points))
    placed: list[tuple[float, float]] = []
    for x, y in sorted(points, key=lambda point: -abs(point[1])):
        crowded = any(abs(x - a) < 0.09 * span and y * b > 0 and abs(y - b) < 0.3 * reach for a, b in placed)
        if not crowded and abs(y) > 1e-6 * reach:
            placed.append((x, y))
            axes.annotate(
                number_text(y, reading.lang, reading.quantities[key].digits or DIGITS),
                (x, y),
                (0, 3 if y > 0 else -4),
                textcoords="offset points",
                ha="center",
                va="bottom" if y > 0 else "top",
                fontsize=10,
                bbox={"facecolor": "white", "edgecolor": "none", "pad": 0.4},
            )
