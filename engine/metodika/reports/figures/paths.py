"""`paths`: broken lines drawn once for each element of their lists, as a linkage in its positions."""

from __future__ import annotations

import math
from collections.abc import Sequence

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.path import Path

from metodika.language.figures import figure_keys
from metodika.presentation.reading import Entry, Reading
from metodika.reports.content.elements import families, first_number
from metodika.reports.figures import labels

Track = list[tuple[float, float]]
_MOST_POSITIONS = 25
_SUPPORT = Path([(0, 0), (-0.6, -1), (0.6, -1), (0, 0)], closed=True)


def draw_paths(canvas: Figure, reading: Reading, figure: Entry) -> None:
    keys = list(dict.fromkeys(figure_keys([figure["chains"], figure.get("pivots", [])])))
    if not keys:
        raise ValueError("all its points are at 0")
    unit = reading.quantities[keys[0]].unit
    zeros, *lists = labels.aligned([[0.0], *(labels.series(reading, key, unit) for key in keys)])
    held: dict[str | None, list[float]] = {None: zeros, **dict(zip(keys, lists, strict=True))}

    def track(point: Sequence[str | None]) -> Track:
        return list(zip(held[point[0]], held[point[1]], strict=True))

    chains = [[track(point) for point in chain] for chain in figure["chains"]]
    tracks = list({tuple(one): one for chain in chains for one in chain}.values())
    pivots = [track(point)[0] for point in figure.get("pivots", ()) if zeros]
    points = [point for one in (*tracks, pivots) for point in one if not math.isnan(sum(point))] or [(0.0, 0.0)]
    wide, tall = (max(values) - min(values) for values in zip(*points, strict=True))
    size = max(wide, tall) or 1.0
    inches = min(5.6, max(2.4, 1.3 + 5.2 * tall / (wide or size)))
    canvas.set_size_inches(labels.WIDTH, inches)
    axes = canvas.add_axes((0.11, 0.55 / inches, 0.86, 1 - 0.7 / inches))
    places, family = _positions(tracks, size), families(reading.trace)
    first = first_number(reading.trace, (key for one in keys for key in family.get(one, ())))
    for place in reversed(places):
        colour, weight = ("black", 2.0) if place == places[0] else ("0.5", 0.7)
        for chain in chains:
            xs, ys = zip(*(one[place] for one in chain), strict=True)
            axes.plot(xs, ys, color=colour, lw=weight, marker="o", markersize=3.5 + weight, mfc="white", mew=0.8)
    for one in tracks:
        if len(set(one)) > 1:
            _number(axes, one, places, size, first)
        if len(one) > _MOST_POSITIONS:
            axes.plot(*zip(*one, strict=True), color=labels.COLOURS[1], linewidth=0.7, linestyle="--", zorder=1)
    for x, y in pivots:
        axes.plot(x, y, marker=_SUPPORT, markersize=26, color="black", mfc="0.85", zorder=1.5)
    axes.set_aspect("equal", "datalim")
    axes.margins(0.08, 0.16)
    for axis, name in ((axes.xaxis, "$x$"), (axes.yaxis, "$y$")):
        axis.set_label_text(labels.with_unit(name, unit, reading.lang))
        labels.localise(axis, reading.lang)


def _positions(tracks: list[Track], size: float) -> list[int]:
    """Twelve of many. The last is left out where it closes the cycle."""
    count = len(tracks[0])
    count -= count > 1 and all(math.dist(one[0], one[-1]) < 1e-6 * size for one in tracks)
    return list(range(count)) if count <= _MOST_POSITIONS else [place * count // 12 for place in range(12)]


def _number(axes: Axes, track: Track, places: list[int], size: float, first: int) -> None:
    """Numbers as in the tables, away from the middle of the track. Positions that nearly meet share a label."""
    drawn = [(place, track[place]) for place in places if not math.isnan(sum(track[place]))]
    groups: list[tuple[tuple[float, float], list[str]]] = []
    for place, point in drawn:
        near = next((names for at, names in groups if math.dist(at, point) < 0.022 * size), None)
        if near is None:
            groups.append((point, near := []))
        near.append(str(place + first))
    middle = [sum(point[axis] for _, point in drawn) / max(1, len(drawn)) for axis in (0, 1)]
    spread = [max(values) - min(values) for values in zip(*(point for _, point in drawn), strict=True)]
    for (x, y), names in groups:
        # Along a flat track the numbers would lie on it, so they go beside it.
        flat = min(spread) < 0.6 * max(spread)
        across = math.pi / 2 if spread[0] > spread[1] else 0.0
        angle = across if flat else math.atan2(y - middle[1], x - middle[0])
        axes.annotate(
            ("\n" if flat and across else ", ").join(names),
            (x, y),
            (10 * math.cos(angle), 10 * math.sin(angle)) if not flat else (6 * math.cos(angle), 6 * math.sin(angle)),
            textcoords="offset points",
            ha="left" if flat and not across else "center",
            va="bottom" if flat and across else "center",
            fontsize=9,
            linespacing=1,
            bbox={"facecolor": "white", "edgecolor": "none", "pad": 0.3, "alpha": 0.85},
            color=labels.COLOURS[1],
        )
