"""A table read backwards: the key at which a column has a given value."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

from metodika.errors import MetodikaError, OutsideTableError
from metodika.language.numbers import brief
from metodika.language.table import Column
from metodika.language.table_search import Search
from metodika.language.tolerance import noise, same


class _Point(NamedTuple):
    height: float
    key: float
    place: int


def read_backwards(search: Search, keys: Sequence[Any], column: Column, value: float) -> tuple[float, bool]:
    """The last key of `search` at which `column` has the value, and whether that lies beyond the table."""
    curve, nodes = _curve(search, tuple(keys), column.key)
    place = bisect_left(curve, (value - noise(value),))
    hits = [point for point in curve[place : place + 2] if same(point.height, value)]
    if len(hits) > 1:
        raise _not_monotonic(search, column.key)
    if hits:
        return hits[0].key, False
    outside = place in (0, len(curve))
    if outside and search.outside == "nearest":
        return curve[min(place, len(curve) - 1)].key, True
    place = min(max(place, 1), len(curve) - 1)
    a, b = curve[place - 1], curve[place]
    if (outside and search.outside != "extrapolate") or a.height == b.height:
        raise OutsideTableError(
            f"{column.key} = {brief(value, column.unit)} is outside the table {search.table.id}, which has "
            f"{column.key} from {brief(curve[0].height)} to {brief(curve[-1].height, column.unit)}",
            hint="Check the value and its unit, or give the looked-up value yourself.",
        )
    if abs(a.place - b.place) > 1:  # an empty cell lies between them, and reading it says so
        gap = [*keys, nodes[min(a.place, b.place) + 1]]
        search.read(column, search.find(gap), gap)
    return a.key + (value - a.height) / (b.height - a.height) * (b.key - a.key), outside


@lru_cache(maxsize=64)
def _curve(search: Search, keys: tuple[Any, ...], name: str) -> tuple[list[_Point], list[float]]:
    """The points in rising order of height, and every value of the free key."""
    column = search.table.columns[name]
    nodes = sorted({cell for cell in search.columns[-1].cells if cell is not None})
    curve, failure = [], None
    for source in dict.fromkeys((search.strict, search)):
        for place, node in enumerate(nodes):
            try:
                curve.append(_Point(source.read(column, source.find([*keys, node]), [*keys, node]), node, place))
            except OutsideTableError as error:
                failure = failure or error
        if curve:
            break
    else:
        raise failure or OutsideTableError(f"the table {search.table.id} is empty")
    rises = {math.copysign(1, b.height - a.height) for a, b in pairwise(curve) if a.height != b.height}
    if len(rises) > 1:
        raise _not_monotonic(search, name)
    return curve[::-1] if rises == {-1} else curve, nodes


def _not_monotonic(search: Search, name: str) -> MetodikaError:
    free = search.columns[-1].key
    cause = f"the table {search.table.id} cannot be read backwards: {name} is not monotonic in {free}"
    return MetodikaError(cause, hint=f"Give {free} itself.")
