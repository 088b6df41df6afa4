"""Telling redundant equations from independent ones, which their structure alone cannot.

`u = z2/z1`, `u = d2/d1`, `d1 = m*z1` and `d2 = m*z2` depend on each other only where they all hold. So a point is
found at which the equations and those that led to them hold, with every quantity free, and the rank is taken there.
"""

from __future__ import annotations

import math
import random
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from metodika.language.quantity import Quantity
from metodika.language.steps.base import Step
from metodika.language.steps.equation import Equation
from metodika.language.steps.formula import Formula
from metodika.planning.tasks import Task

_MOST = 300  # equations; past this the structure is trusted, and a singular block is refused when it is solved
_STARTS, _ROUNDS = 40, 40
_STEP, _HOLDS, _INDEPENDENT = 1e-6, 1e-11, 1e-6
Point = dict[str, Any]


def independent(
    part: Sequence[Step], unknowns: Mapping[Step, Sequence[str]], producer: Mapping[str, Task]
) -> list[Step]:
    """A largest set of the steps that are independent in their unknowns, the simpler ones first."""
    if len(part) > _MOST:
        return list(part)
    system = dict.fromkeys(part)
    pending = [key for step in part for key in step.reads.direct]
    while pending and len(system) < _MOST:
        task = producer.get(pending.pop(0))
        for step in task.steps if task else ():
            if step not in system and _is_arithmetic(step):
                system[step] = None
                pending += step.reads.direct
    slopes = _slopes_at_witness(tuple(sorted(system, key=lambda step: step.index)))
    if slopes is None:
        return list(part)
    keys = list(dict.fromkeys(key for step in part for key in unknowns[step]))
    basis, kept = np.zeros((0, len(keys))), []
    for step in sorted(part, key=lambda step: len(unknowns[step])):
        row = np.array([slopes[step].get(key, 0.0) for key in keys])
        # An unknown that has no effect at the witness may stand in a branch that was not taken there.
        row = row if row.any() else np.array([math.sqrt(2 + i) * (key in unknowns[step]) for i, key in enumerate(keys)])
        row /= np.linalg.norm(row)
        for _ in range(2):
            row -= basis.T @ (basis @ row)
        if (length := np.linalg.norm(row)) > _INDEPENDENT:
            basis = np.vstack([basis, row / length])
            kept.append(step)
    return sorted(kept, key=lambda step: step.index)


def _is_arithmetic(step: Step) -> bool:
    return isinstance(step, Equation) or (isinstance(step, Formula) and step.quantities[step.results[0]].type != "text")


def _numbers(step: Step) -> list[str]:
    return [key for key in (*step.results, *step.reads.direct) if step.quantities[key].type != "text"]


def _sides(step: Step) -> Callable[[Point], tuple[float, float]]:
    """The two sides of a step. A table or a piecewise value stands in as some function of its operands."""
    if isinstance(step, Equation):
        left, right = step.left.code.one, step.right.code.one
        return lambda point: (left(point), right(point))
    if isinstance(step, Formula):
        return lambda point: (point[step.results[0]], step.value.code.one(point))
    result, *operands = _numbers(step)
    return lambda point: (
        point[result],
        math.prod(abs(point[key]) ** (math.sin(step.index + 7 * place + 1) / 3) for place, key in enumerate(operands)),
    )


def _guess(quantity: Quantity | None, generator: random.Random, in_si: bool) -> Any:
    """Near 1 in SI, where terms are of one size, or in its own unit, where the constants of a formula are."""
    if quantity is None:
        return generator.uniform(1, 3)
    if quantity.type == "text":
        return generator.choice(list(quantity.options) or [""])
    size = generator.uniform(0.4, 1.2) if quantity.unit.is_angle else generator.uniform(1, 3)
    size /= quantity.unit.scale if in_si or quantity.unit.is_angle else 1.0
    if quantity.admits(size):
        return size
    if math.isfinite(quantity.high - quantity.low):
        return quantity.low + (quantity.high - quantity.low) * generator.uniform(0.2, 0.8)
    return quantity.low + size if math.isfinite(quantity.low) else quantity.high - size


@lru_cache(maxsize=256)
def _slopes_at_witness(steps: tuple[Step, ...]) -> dict[Step, dict[str, float]] | None:
    """How each step's imbalance changes with the logarithm of each of its numbers, at a point where all hold."""
    generator = random.Random(0)
    sides = {step: _sides(step) for step in steps}
    keys = list(dict.fromkeys(key for step in steps for key in _numbers(step)))
    for start in range(_STARTS if len(steps) < 60 else 4):
        try:
            point = _start(steps, sides, generator, in_si=start % 2 == 0)
            for _ in range(_ROUNDS):
                slopes = {step: _slopes(step, sides[step], point) for step in steps}
                matrix = np.array([[slopes[step].get(key, 0.0) for key in keys] for step in steps])
                gaps = np.array([left - right for left, right in (sides[step](point) for step in steps)])
                sizes = np.maximum(np.linalg.norm(matrix, axis=1), np.abs(gaps)) + 1e-300
                if not np.isfinite(sizes).all():
                    break
                if np.abs(gaps / sizes).max() < _HOLDS:
                    return slopes
                move = np.linalg.lstsq(matrix / sizes[:, None], -gaps / sizes, rcond=1e-7)[0]
                for key, change in zip(keys, move / max(1.0, 2 * np.abs(move).max()), strict=True):
                    point[key] *= math.exp(change)
        except (ArithmeticError, ValueError):
            continue
    return None


def _start(
    steps: Sequence[Step],
    sides: Mapping[Step, Callable[[Point], tuple[float, float]]],
    generator: random.Random,
    in_si: bool,
) -> Point:
    """Random inputs, with the steps worked forwards from them, which is often the witness already."""
    point: Point = {}
    for step in steps:
        fresh = [key for key in step.usual_results if key not in point]
        for key in (*step.reads.direct, *step.reads.lifted, *step.results):
            if key not in point:
                point[key] = _guess(step.quantities.get(key), generator, in_si)
        if fresh and not (isinstance(step, Equation) and fresh[0] not in step.solvable):
            point[fresh[0]] = sides[step](point)[1] or point[fresh[0]]
    return point


def _slopes(step: Step, sides: Callable[[Point], tuple[float, float]], point: Point) -> dict[str, float]:
    slopes = {}
    for key in _numbers(step):
        value, ends = point[key], []
        for factor in (1 + _STEP, 1 - _STEP):
            point[key] = value * factor
            ends.append(sides(point))
        point[key] = value
        slopes[key] = ((ends[0][0] - ends[1][0]) - (ends[0][1] - ends[1][1])) / (2 * _STEP)
    return slopes
