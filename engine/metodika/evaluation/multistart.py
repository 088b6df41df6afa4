"""Numeric roots in several unknowns, from many seeded starts."""

from __future__ import annotations

import math
import random
import warnings
from collections.abc import Sequence
from typing import Any

from metodika.evaluation.roots import MOST_ROOTS, NOUGHT, Axis, Residuals, distinct, is_firm, worst

_SHIFT = 20.0  # MINPACK's steps are relative, and would vanish at 0


def search(residuals: Residuals, axes: Sequence[Axis]) -> list[list[float]]:
    """The roots that Levenberg and Marquardt's method reaches from many starts. The seed is fixed."""
    generator = random.Random(0)

    def point(ts: Sequence[float]) -> list[float]:
        return [axis.value(t) for axis, t in zip(axes, ts, strict=True)]

    def mapped(ts: Sequence[float]) -> list[float] | None:
        return residuals(point(ts))

    roots: list[list[float]] = []
    nearby: list[list[float]] = []
    enough, started = 30 + 15 * min(len(axes), 6), 0
    for draw in range(200 * enough):
        if (started >= enough * (1 if roots else 6) and not nearby) or len(roots) >= MOST_ROOTS:
            break
        is_fresh = not nearby
        start = _start(generator, draw, len(axes)) if is_fresh else nearby.pop()
        if mapped(start) is None:
            continue
        started += is_fresh
        ts = _polished(mapped, _descended(mapped, start))
        if worst(mapped(ts)) >= 1e-11 or any(map(_ran_away, axes, ts)) or not is_firm(residuals, point(ts), axes):
            continue
        if len(distinct([*roots, point(ts)], axes)) > len(roots):
            roots.append(point(ts))
            # Roots often come in close pairs, and all the distant starts may fall to one of the two.
            nearby += [[generator.gauss(t, spread) for t in ts] for spread in (0.003, 0.01, 0.03, 0.1) * 4]
    return sorted(roots)


def _start(generator: random.Random, draw: int, size: int) -> list[float]:
    """Every other start moves all the unknowns together, since those of a narrow domain grow and shrink as one."""
    spread = (0.7, 1.5, 1.5, 4.0)[draw // 2 % 4]
    if draw % 2:
        centre = generator.gauss(0, spread)
        return [generator.gauss(centre, spread / 10) for _ in range(size)]
    return [generator.gauss(0, spread) for _ in range(size)]


def _descended(residuals: Residuals, start: list[float]) -> list[float]:
    from scipy.optimize import leastsq

    size = len(start)

    def shifted(ts: Any) -> list[float]:
        return residuals((ts - _SHIFT).tolist()) or [3.0] * size

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        end = leastsq(
            shifted,
            [t + _SHIFT for t in start],
            ftol=1e-14,
            xtol=1e-15,
            factor=0.1,
            diag=[1.0] * size,
            maxfev=80 * (size + 1),
        )[0]
    return [float(t) - _SHIFT for t in end]


def _polished(residuals: Residuals, ts: list[float]) -> list[float]:
    """Newton's steps with slopes taken close by. MINPACK's own differences straddle a corner, and stall near it."""
    import numpy as np

    for _ in range(8):
        here = residuals(ts)
        if here is None or not NOUGHT < worst(here) < 1e-4:
            break
        step = max(worst(here) / 1000, 1e-13)
        beside = [residuals([t + step * (place == moved) for place, t in enumerate(ts)]) for moved in range(len(ts))]
        if None in beside:
            break
        slopes = (np.array(beside) - here).T / step
        ts = (ts - np.linalg.lstsq(slopes, np.array(here))[0]).tolist()
    return ts


def _ran_away(axis: Axis, t: float) -> bool:
    """Whether an unknown went off towards infinity, where terms swamp each other and any equation seems to hold."""
    return abs(axis.value(t)) > 1e9 * axis.size and not math.isfinite(axis.high - axis.low)
