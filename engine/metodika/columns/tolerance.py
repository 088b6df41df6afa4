"""language/tolerance.py for arrays, and the search for a piece of a stair."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from metodika.columns.values import Array
from metodika.language.tolerance import AT_ZERO, RELATIVE

_FEW_STARTS = 100  # up to here, a comparison with each is quicker than a binary search in rows of no order


def same(a: Array, b: Array) -> Array:
    room = np.where((a != 0) & (b != 0), np.maximum(np.abs(a), np.abs(b)) * RELATIVE, AT_ZERO)
    found: Array = np.abs(a - b) <= room
    return found


def _largest(x: Array) -> float:
    return float(max(np.fmax.reduce(x), -np.fmin.reduce(x), 0.0))


def _same_rows(a: Array, b: Array) -> Array:
    """The places where the two are the same but not equal. There are seldom any, so a cheap test goes first."""
    gap = a - b
    near = np.abs(gap, out=gap) <= 2 * RELATIVE * (_largest(b) + 1)
    if not near.any():
        return np.empty(0, np.intp)
    rows = np.flatnonzero(near & (gap != 0))
    return rows[same(a.take(rows, mode="clip"), b.take(rows, mode="clip"))]


def at_most(a: Array, b: Array) -> Array:
    found = a <= b
    found[_same_rows(a, b)] = True
    return found


def below(a: Array, b: Array) -> Array:
    found = a < b
    found[_same_rows(a, b)] = False
    return found


def _snapped(x: Array, rounded: Array) -> Array:
    whole = np.rint(x)
    rows = _same_rows(x, whole)
    rounded[rows] = whole[rows]
    return rounded


def floor(x: Array) -> Array:
    return _snapped(x, np.floor(x))


def ceil(x: Array) -> Array:
    return _snapped(x, np.ceil(x))


def nearest(x: Array) -> Array:
    rounded = floor(x + 0.5)
    return rounded if _largest(x) < 0.1 / RELATIVE else _snapped(x, np.where(x == np.rint(x), x, rounded))


def piece_of(x: Array, starts: Sequence[float]) -> Array:
    if len(starts) > _FEW_STARTS:
        return np.searchsorted(starts, x, side="right")
    count, past = np.zeros(len(x), np.uint8), np.empty(len(x), np.bool_)
    as_count = past.view(np.uint8)
    for start in starts:
        np.greater_equal(x, start, out=past)
        count += as_count
    return count.astype(np.intp)
