"""Numeric roots with no starting guess: a scan for one unknown, and seeded starts for several."""

from __future__ import annotations

import math
import random
import warnings
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from metodika.language.quantity import Quantity

Residuals = Callable[[Sequence[float]], list[float] | None]  # each between -1 and 1, or None outside the domain
HOLDS = 1e-9
_MOST_ROOTS = 12
_SHIFT = 20.0  # MINPACK's steps are relative, and would vanish at 0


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

    def grid(self) -> list[float]:
        """Fine near the likely size, and coarse over thirty decades."""
        steps = [k / 25 for k in range(-125, 126)] + [sign * (5 + k / 2.5) for k in range(1, 80) for sign in (1, -1)]
        points = {self.value(t) for t in steps} | {end for end in (self.low, self.high) if math.isfinite(end)}
        if self.low < 0 < self.high:
            points |= {0.0, *(sign * self.size * 10 ** (-k / 4) for k in range(-12, 48) for sign in (1, -1))}
        return sorted(point for point in points if self.low <= point <= self.high)


def scan(residuals: Residuals, axis: Axis) -> list[list[float]]:
    """Every root of one equation that a change of sign, or a dip towards zero, gives away."""
    from scipy.optimize import brentq, minimize_scalar

    def f(x: float) -> float:
        found = residuals([float(x)])
        return found[0] if found else math.nan

    points = [(x, f(x)) for x in axis.grid()]
    points += [_edge(f, a, b) for a, b in pairwise(points) if math.isnan(a[1]) != math.isnan(b[1])]
    points.sort(key=lambda point: point[0])
    for (x0, y0), (_, y1), (x2, y2) in list(zip(points, points[1:], points[2:], strict=False)):
        if y0 * y1 > 0 and y1 * y2 > 0 and abs(y1) < min(abs(y0), abs(y2)) - 1e-9:
            sign = math.copysign(1, y1)
            options = {"xatol": (x2 - x0) * 1e-10}
            dip = minimize_scalar(
                lambda x, sign=sign: _finite(sign * f(x)), bounds=(x0, x2), method="bounded", options=options
            )  # type: ignore[call-overload]
            points.append((float(dip.x), 0.0 if abs(dip.fun) < 1e-14 else f(dip.x)))
    points.sort(key=lambda point: point[0])
    roots = [x for x, y in points if y == 0 or (x in (axis.low, axis.high) and abs(y) < 1e-14)]
    for (x0, y0), (x1, y1) in pairwise(points):
        if y0 * y1 < 0 and len(roots) < 10 * _MOST_ROOTS:
            root = brentq(lambda x: _finite(f(x)), x0, x1, xtol=1e-300, rtol=1e-15, maxiter=200, disp=False)
            roots += [float(root)] if abs(f(root)) < HOLDS else []  # otherwise a pole or a jump
    return distinct([[root] for root in sorted(roots, key=abs)], [axis])[:_MOST_ROOTS]


def _finite(y: float) -> float:
    return 2.0 if math.isnan(y) else y


def _edge(f: Callable[[float], float], a: tuple[float, float], b: tuple[float, float]) -> tuple[float, float]:
    """The last point inside the domain, between one that is and one that is not."""
    inside, outside = (b, a[0]) if math.isnan(a[1]) else (a, b[0])
    for _ in range(50):
        middle = (inside[0] + outside) / 2
        if math.isnan(y := f(middle)):
            outside = middle
        else:
            inside = middle, y
    return inside


def search(residuals: Residuals, axes: Sequence[Axis]) -> list[list[float]]:
    """The roots that Levenberg and Marquardt's method reaches from many starts. The seed is fixed."""
    from scipy.optimize import leastsq

    generator, outside = random.Random(0), [3.0] * len(axes)

    def point(ts: Sequence[float]) -> list[float]:
        return [axis.value(t) for axis, t in zip(axes, ts, strict=True)]

    def shifted_residuals(ts: Any) -> list[float]:
        return residuals(point((ts - _SHIFT).tolist())) or outside

    roots: list[list[float]] = []
    enough, started = 30 + 15 * min(len(axes), 6), 0
    for draw in range(200 * enough):
        if started >= enough * (1 if roots else 6) or len(roots) >= _MOST_ROOTS:
            break
        spread = (0.7, 1.5, 1.5, 4.0)[draw % 4]
        start = [generator.gauss(0, spread) for _ in axes]
        if residuals(point(start)) is None:
            continue
        started += 1
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            end = leastsq(
                shifted_residuals,
                [t + _SHIFT for t in start],
                ftol=1e-14,
                xtol=1e-15,
                factor=0.1,
                diag=[1.0] * len(axes),
                maxfev=80 * (len(axes) + 1),
            )[0]
        ts = (end - _SHIFT).tolist()
        found = residuals(point(ts))
        if found and max(map(abs, found)) < 1e-11 and not any(map(_ran_away, axes, ts)):
            roots = distinct([*roots, point(ts)], axes)
    return sorted(roots)


def _ran_away(axis: Axis, t: float) -> bool:
    """Whether an unknown went off towards infinity, where terms swamp each other and any equation seems to hold."""
    return abs(axis.value(t)) > 1e9 * axis.size and not math.isfinite(axis.high - axis.low)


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
