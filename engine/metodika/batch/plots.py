"""The picture of a study: each result along a sweep, or its histogram."""

from __future__ import annotations

import math
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from metodika.batch.summary import phrase
from metodika.batch.sweeps import Sweep
from metodika.batch.tally import Tally
from metodika.columns.route import FAILED
from metodika.columns.values import Array
from metodika.errors import MetodikaError, Position
from metodika.extras import require
from metodika.files.text import replacing
from metodika.language.display import unit_text, value_text
from metodika.language.quantity import Quantity
from metodika.language.words import say

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_SUFFIXES = (".png", ".svg", ".pdf")
_MOST_PANELS, _MOST_NAMED_CURVES, _MOST_MARKS = 9, 10, 2000
MOST_POINTS = 100_000
_RED = "#c62828"
_COLOURS = (
    "#1f77b4",
    "#2ca02c",
    "#9467bd",
    "#ff9f1c",
    "#17becf",
    "#8c564b",
    "#7f7f7f",
    "#bcbd22",
    "#e377c2",
    "#1a237e",
)


def check_plot(path: Path) -> None:
    require("batch", "matplotlib")
    if path.suffix.lower() not in _SUFFIXES:
        hint = f"End its name with one of: {', '.join(_SUFFIXES)}."
        raise MetodikaError("the name does not tell the format of the plot", Position(str(path)), hint)


def draw_plot(path: Path, tally: Tally, sweeps: Sequence[Sweep]) -> None:
    """The first results that vary. With no sweeps, the rows are a random sample."""
    from matplotlib import rc_context
    from matplotlib.figure import Figure

    batch = tally.batch
    keys = [key for key, spread in tally.spreads.items() if spread.count and tally.column(key).dtype != object]
    keys = [key for key in keys if tally.spreads[key].deviation] or keys
    keys = sorted(keys, key=lambda key: not tally.goal or key != tally.goal.key)[:_MOST_PANELS]
    if not keys:
        raise MetodikaError("no row has a number to plot", Position(str(path)), "Name single numbers in --want.")
    across = min(len(keys), 2 if len(keys) == 4 else 3)
    down = math.ceil(len(keys) / across)
    failed = np.concatenate([verdicts for _, verdicts in tally.kept]) == FAILED
    with rc_context({"text.parse_math": False, "svg.hashsalt": "", "font.size": 9, "axes.formatter.useoffset": False}):
        figure = Figure((max(6.5, 4.2 * across), 3.1 * down + 1), 130, layout="constrained")
        figure.suptitle(say(batch.method.title, batch.lang))
        for place, key in enumerate(keys, 1):
            axes = figure.add_subplot(down, across, place)
            axes.set_title(say(batch.method.quantities[key].name, batch.lang), fontsize=9, wrap=True)
            axes.grid(alpha=0.25)
            if sweeps:
                _curves(axes, tally, key, sweeps, failed)
            else:
                _histogram(axes, tally, key, failed)
        named = {
            label: one for axes in figure.axes for one, label in zip(*axes.get_legend_handles_labels(), strict=True)
        }
        if named:
            figure.legend(named.values(), named, loc="outside lower center", ncols=min(len(named), 4), frameon=False)
        undated = {".svg": {"Date": None}, ".pdf": {"CreationDate": None}}.get(path.suffix.lower())
        with replacing(path) as scratch:
            figure.savefig(scratch, metadata=undated)


def _label(quantity: Quantity, lang: str) -> str:
    return ", ".join(filter(None, [quantity.key, unit_text(quantity.unit, lang)]))


def _histogram(axes: Axes, tally: Tally, key: str, failed: Array) -> None:
    values, lang = tally.column(key), tally.batch.lang
    present = ~np.isnan(values)
    groups = [values[present & ~failed], values[present & failed]]
    spread = tally.spreads[key]
    margin = max(abs(spread.least) * 1e-9, 1e-12)
    edges = np.linspace(spread.least - margin, spread.greatest + margin, 51).tolist()
    axes.hist(
        groups, edges, stacked=True, color=[_COLOURS[0], _RED], label=["_", phrase("fail", lang) * failed.any().item()]
    )
    axes.set(xlabel=_label(tally.batch.method.quantities[key], lang), ylabel=phrase("samples", lang))


def _curves(axes: Axes, tally: Tally, key: str, sweeps: Sequence[Sweep], failed: Array) -> None:
    """The first sweep runs along the axis, and there is a curve for each point of the others."""
    lang, (first, *others) = tally.batch.lang, sweeps
    shape = [len(sweep.values) for sweep in sweeps]

    def by_curve(column: Array) -> Array:
        return np.moveaxis(column.reshape(-1, *shape), 1, -1).reshape(-1, shape[0])

    values, bad, xs = by_curve(tally.column(key)), by_curve(failed), np.array(first.values)
    if len(values) <= _MOST_NAMED_CURVES:
        for place, curve in enumerate(values):
            row, *places = np.unravel_index(place, [len(failed) // math.prod(shape), *shape[1:]])
            parts = [f"#{row + 1}"] * (len(failed) > math.prod(shape))
            for sweep, at in zip(others, places, strict=True):
                parts.append(f"{sweep.quantity.key} = {value_text(sweep.values[int(at)], sweep.quantity, lang)}")
            axes.plot(xs, curve, ".-" if len(xs) <= 60 else "-", color=_COLOURS[place], label=", ".join(parts))
    else:
        broken = np.column_stack([values, np.full(len(values), np.nan)]).ravel()
        axes.plot(np.tile(np.append(xs, xs[-1]), len(values)), broken, color=_COLOURS[0], linewidth=0.6, alpha=0.6)
    if bad.any():
        mark = "x" if bad.sum() <= _MOST_MARKS else ","
        axes.plot(np.broadcast_to(xs, bad.shape)[bad], values[bad], mark, color=_RED, label=phrase("fail", lang))
    if best := tally.best:
        point = best.values[first.quantity.key], best.values[key]
        axes.plot(*point, "o", color="black", fillstyle="none", markersize=11, label=phrase("best", lang))
    axes.set(xlabel=_label(first.quantity, lang), ylabel=_label(tally.batch.method.quantities[key], lang))
