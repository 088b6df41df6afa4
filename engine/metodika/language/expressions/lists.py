"""Functions of whole lists. A single value counts as a list of one, and positions count from 1."""

from __future__ import annotations

import math
from bisect import bisect_left
from itertools import accumulate, pairwise
from typing import Any

from metodika import limits
from metodika.language import tolerance
from metodika.language.absent import need


def _listed(value: Any) -> list[Any]:
    return value if type(value) is list else [need(value)]


def _items(value: Any) -> list[Any]:
    return [need(item) for item in _listed(value)]


def _filled(value: Any) -> list[Any]:
    if not (items := _items(value)):
        raise ValueError("the list is empty")
    return items


def _columns(*values: Any) -> list[list[Any]]:
    lengths = {len(value) for value in values if type(value) is list} or {1}
    if len(lengths) > 1:
        raise ValueError(f"the lists have different lengths: {' and '.join(map(str, sorted(lengths)))}")
    return [value if type(value) is list else [value] * min(lengths) for value in values]


def _single(value: Any) -> float:
    if type(value) is list:
        raise ValueError("one value was expected, not a list")
    return float(value)


def _allow(length: float) -> None:
    if length > limits.LIST_LENGTH:
        raise ValueError(f"the list would be longer than the limit of {limits.LIST_LENGTH:,} values")


def total(values: Any) -> float:
    return math.fsum(_items(values))


def running_total(values: Any) -> list[float]:
    return list(accumulate(_items(values)))


def differences(values: Any) -> list[float]:
    return [after - before for before, after in pairwise(_items(values))]


def product(values: Any) -> float:
    return float(math.prod(_items(values)))


def mean(values: Any) -> float:
    return math.fsum(_filled(values)) / len(_listed(values))


def least(values: Any) -> Any:
    return min(_filled(values))


def greatest(values: Any) -> Any:
    return max(_filled(values))


def count(values: Any) -> float:
    """How many values there are, or how many conditions hold."""
    return float(sum(item is not False for item in _items(values)))


def any_of(values: Any) -> bool:
    return any(_items(values))


def all_of(values: Any) -> bool:
    return all(_items(values))


def first(values: Any) -> Any:
    return at(values, 1.0)


def last(values: Any) -> Any:
    return at(values, float(len(_listed(values))))


def at(values: Any, position: Any) -> Any:
    if type(position) is list:
        return [at(values, one) for one in position]
    items = _listed(values)
    if not tolerance.same(position, round(position)) or not 1 <= round(position) <= len(items):
        raise ValueError(f"a list of {len(items)} values has no position {position:g}")
    return items[round(position) - 1]


def _position_of(extreme: float, values: Any) -> float:
    return float(next(index for index, item in enumerate(_items(values), 1) if tolerance.same(item, extreme)))


def position_of_greatest(values: Any) -> float:
    return _position_of(greatest(values), values)


def position_of_least(values: Any) -> float:
    return _position_of(least(values), values)


def ordered(values: Any, keys: Any = None) -> list[Any]:
    items, order = _columns(values, values if keys is None else keys)
    return [items[index] for index in sorted(range(len(items)), key=_items(order).__getitem__)]


def select(values: Any, conditions: Any) -> list[Any]:
    return [item for item, keep in zip(*_columns(values, conditions), strict=True) if need(keep)]


def repeat(values: Any, times: Any) -> list[Any]:
    if _single(times) < 0 or not tolerance.same(times, round(times)):
        raise ValueError(f"a list cannot be repeated {times:g} times")
    _allow(len(_listed(values)) * times)
    return _listed(values) * round(_single(times))


def join(*values: Any) -> list[Any]:
    _allow(sum(len(_listed(value)) for value in values))
    return [item for value in values for item in _listed(value)]


def weave(*values: Any) -> list[Any]:
    """The first of each list, then the second of each, and so on."""
    _allow(max(len(_listed(value)) for value in values) * len(values))
    return [item for row in zip(*_columns(*values), strict=True) for item in row]


def stepped(start: Any, stop: Any, step: Any) -> list[float]:
    """From `start` to `stop`, both included."""
    start, stop, step = map(_single, (start, stop, step))
    steps = tolerance.floor((stop - start) / step)
    _allow(steps + 1)
    places = 13 - math.floor(math.log10(max(abs(start), abs(stop), abs(step))))
    return [round(start + index * step, places) + 0.0 for index in range(int(steps) + 1)]


def integral(y: Any, x: Any) -> list[float]:
    """The running integral by trapezoids, from 0 at the first point."""
    points = zip(*map(_items, _columns(x, y)), strict=True)
    return list(accumulate(((x2 - x1) * (y1 + y2) / 2 for (x1, y1), (x2, y2) in pairwise(points)), initial=0.0))


def interpolate(x: Any, xs: Any, ys: Any) -> Any:
    nodes, heights = map(_filled, _columns(xs, ys))
    if any(after < before for before, after in pairwise(nodes)):
        raise ValueError("the points of `interp` are not in rising order")

    def one(point: float) -> Any:
        index = bisect_left(nodes, point - tolerance.noise(point))
        if index < len(nodes) and tolerance.same(point, nodes[index]):
            return heights[index]
        if index in (0, len(nodes)):
            raise ValueError(f"{point:g} lies outside the points of `interp`, {nodes[0]:g} to {nodes[-1]:g}")
        share = (point - nodes[index - 1]) / (nodes[index] - nodes[index - 1])
        return heights[index - 1] + share * (heights[index] - heights[index - 1])

    return [one(point) for point in x] if type(x) is list else one(x)
