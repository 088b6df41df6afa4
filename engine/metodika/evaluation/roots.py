"""Numeric roots with no starting guess: where to look, the scan for one unknown, and what counts as a root."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from metodika.language.quantity import Quantity

Residuals = Callable[[Sequence[float]], list[float] | None]  # each between -1 and 1, or None outside the domain
Function = Callable[[float], float]  # NaN outside the domain
Sample = tuple[float, float]
HOLDS = 1e-9
NOUGHT = 1e-13
_REMOTE = 1e3
_SHARES = (1e-7, -2e-7, 3e-6, -5e-6, 1e-5, -2e-5, 1e-2, -1e-2)  # of a root: six points beside it, and two further off
_GOLDEN = (3 - math.sqrt(5)) / 2
MOST_ROOTS = 12


@dataclass(frozen=True)
class Axis:
    """The values that an unknown may take. `size` is a likely magnitude, taken from the known values like it."""

    low: float
    high: float
    size: float

    @staticmethod
    def of(quantity: Quantity, size: float) -> Axis:
        low, high = quantity.low, quantity.high
        if quantity.unit.is_angle and not math.isfinite(high - low):
            turn = math.tau / quantity.unit.scale
            start = low if math.isfinite(low) else high - turn if math.isfinite(high) else -turn / 2
            return Axis(start, start + turn, turn / 4)
        return Axis(low, high, size)

    def value(self, t: float) -> float:
        """Maps every real number into the bounds."""
        t = max(-60.0, min(60.0, t))
        if math.isfinite(self.high - self.low):
            return self.low + (self.high - self.low) / (1 + math.exp(-t))
        if math.isfinite(self.low):
            return self.low + self.size * math.exp(t)
        return self.high - self.size * math.exp(-t) if math.isfinite(self.high) else self.size * math.sinh(t)

    def grid(self, fineness: int) -> list[float]:
        """Fine near the likely size, and coarse over thirty decades."""
        steps = [k / fineness for k in range(-5 * fineness, 5 * fineness + 1)]
        steps += [sign * (5 + k / 2.5) for k in range(1, 80) for sign in (1, -1)]
        points = {self.value(t) for t in steps} | {end for end in (self.low, self.high) if math.isfinite(end)}
        if self.low < 0 < self.high:
            points |= {0.0, *(sign * self.size * 10 ** (-k / 4) for k in range(-12, 48) for sign in (1, -1))}
        return sorted(point for point in points if self.low <= point <= self.high)

    def is_remote(self, x: float) -> bool:
        """Whether a value is so large, or so near a bound, that rounding alone may make an equation hold there."""
        span = self.high - self.low
        if math.isfinite(span):
            return 0 < min(x - self.low, self.high - x) < span / _REMOTE
        return abs(x) > _REMOTE * self.size or 0 < min(x - self.low, self.high - x) < self.size / _REMOTE


class UndeterminedError(Exception):
    """The equation holds whatever its unknown is."""


def scan(residuals: Residuals, axis: Axis) -> list[list[float]]:
    """Every root of one equation that a change of sign, or a dip towards zero, gives away."""

    def f(x: float) -> float:
        found = residuals([float(x)])
        return found[0] if found else math.nan

    for fineness in (25, 800):
        points = [(x, f(x)) for x in axis.grid(fineness)]
        near = [y for x, y in points if not axis.is_remote(x)]
        inside = [y for y in near if not math.isnan(y)]
        if len(inside) > MOST_ROOTS and max(map(abs, inside)) < NOUGHT:
            raise UndeterminedError
        found = [[x] for x in sorted(_roots_among(f, points, axis), key=abs) if is_firm(residuals, [x], [axis])]
        # A domain with gaps may have a part so narrow that it lies between two points.
        if found or len(inside) == len(near):
            break
    found = distinct(found, [axis])[:MOST_ROOTS]
    twins = [[x] for (root,) in found for x in _roots_among(f, _around(f, root, points), axis)]
    return distinct([*found, *(x for x in twins if is_firm(residuals, x, [axis]))], [axis])[:MOST_ROOTS]


def _around(f: Function, root: float, points: list[Sample]) -> list[Sample]:
    """Points ever nearer to a root. Past a small jump, as between two rows of a table, it may have a twin."""
    place = bisect_left(points, (root,))
    ends = points[max(0, place - 3)][0], points[min(len(points) - 1, place + 3)][0]
    xs = {root + (end - root) * 0.7**power for end in ends for power in range(32)}
    return [(x, y) for x in sorted(xs) if not abs(y := f(x)) < HOLDS]


def _roots_among(f: Function, points: list[Sample], axis: Axis) -> Iterator[float]:
    from scipy.optimize import brentq

    edges = [(a, b) for a, b in pairwise(points) if math.isnan(a[1]) != math.isnan(b[1])]
    points = sorted(dict(points + [point for a, b in edges for point in _towards_edge(f, a, b)]).items())
    for (x0, y0), (x1, y1), (x2, y2) in list(zip(points, points[1:], points[2:], strict=False)):
        if y0 * y1 > 0 and y1 * y2 > 0 and abs(y1) <= min(abs(y0), abs(y2)) and abs(y0 + y2 - 2 * y1) > HOLDS:
            points.append(_bottom(f, x0, (x1, y1), x2))
    points = sorted(dict(points).items())
    yield from (x for x, y in points if y == 0 or (x in (axis.low, axis.high) and abs(y) < NOUGHT))
    brackets = [(x0, x1) for (x0, y0), (x1, y1) in pairwise(points) if y0 * y1 < 0]
    for x0, x1 in sorted(brackets, key=lambda ends: axis.is_remote(ends[0]))[: 10 * MOST_ROOTS]:
        root = float(brentq(lambda x: _finite(f(x)), x0, x1, xtol=1e-300, rtol=1e-15, maxiter=200, disp=False))
        if abs(f(root)) < HOLDS:  # otherwise a pole or a jump
            yield root


def _finite(y: float) -> float:
    return 2.0 if math.isnan(y) else y


def _towards_edge(f: Function, a: Sample, b: Sample) -> Iterator[Sample]:
    """Points ever nearer to the edge of the domain, where a square root or an arc changes fastest."""
    inside, outside = (b[0], a[0]) if math.isnan(a[1]) else (a[0], b[0])
    start = inside
    for _ in range(50):
        middle = (inside + outside) / 2
        inside, outside = (inside, middle) if math.isnan(f(middle)) else (middle, outside)
    for share in (0.75, 0.5, *(3.0**-power for power in range(1, 13)), 0.0):
        x = inside + (start - inside) * share
        yield x, f(x)


def _bottom(f: Function, low: float, best: Sample, high: float) -> Sample:
    """A point of a dip at or past zero, or else its lowest.

    The golden section goes on to the last digit, which a root at the corner of an `abs` needs.
    """
    sign = math.copysign(1, best[1])
    for _ in range(80):
        x = best[0]
        probe = x + _GOLDEN * (high - x if high - x > x - low else low - x)
        if sign * (y := f(probe)) < sign * best[1]:
            best = probe, y
            low, high = (x, high) if probe > x else (low, x)
            if sign * y <= 0:
                break
        else:
            low, high = (low, probe) if probe > x else (probe, high)
    return best[0], 0.0 if abs(best[1]) < NOUGHT else best[1]


def worst(found: list[float] | None) -> float:
    return max(map(abs, found)) if found else math.inf


def is_firm(residuals: Residuals, root: list[float], axes: Sequence[Axis]) -> bool:
    """Whether the equations close in on a remote root, and do not merely fade into rounding noise around it."""
    for place, (x, axis) in enumerate(zip(root, axes, strict=True)):
        if axis.is_remote(x):
            reach = min(abs(x) or axis.size, x - axis.low, axis.high - x)
            moved = [[*root[:place], x + reach * share, *root[place + 1 :]] for share in _SHARES]
            *near, far, other = (worst(residuals(point)) for point in moved)
            if not max(NOUGHT, 10 * max(near)) < min(far, other):
                return False
    return True


def distinct(roots: Sequence[list[float]], axes: Sequence[Axis]) -> list[list[float]]:
    kept: list[list[float]] = []
    for root in roots:
        if not any(
            all(
                math.isclose(a, b, rel_tol=1e-6, abs_tol=1e-10 * axis.size)
                for a, b, axis in zip(root, other, axes, strict=True)
            )
            for other in kept
        ):
            kept.append(root)
    return kept
