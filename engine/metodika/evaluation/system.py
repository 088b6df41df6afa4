"""A set of equations in as many unknowns, reduced to the few that have to be searched for."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import cached_property
from typing import Any, NamedTuple

from metodika.errors import ImpossibleError, MetodikaError
from metodika.evaluation import multistart, roots
from metodika.language.expressions.compiler import Reads
from metodika.language.expressions.rearrange import is_linear
from metodika.language.steps.base import Step
from metodika.language.steps.equation import Equation

Point = dict[str, Any]
_PUT_BACK = 1e-8


def imbalance(step: Step, point: Point) -> tuple[float, float]:
    """How far a step is from holding, and the size against which that is small or large."""
    if isinstance(step, Equation):
        return step.imbalance(point)
    value, held = _forward(step, point), point[step.results[0]]
    return held - value, max(abs(held), abs(value))


def holds(step: Step, point: Point) -> bool:
    try:
        gap, size = imbalance(step, point)
    except (ArithmeticError, ValueError):
        return False
    return abs(gap) <= _PUT_BACK * size < math.inf


def _forward(step: Step, point: Point) -> float:
    value = step.compute(point)[0]
    if getattr(value, "error", None):  # outside its table
        raise ValueError(value.error.cause)
    return float(value)


def _is_pole(step: Step, point: Point, sizes: Mapping[str, float]) -> bool:
    """Beside a vanishing divisor the size of a step is so large that any gap looks like noise."""

    def beside(key: str, reach: float) -> list[tuple[float, float]]:
        found = []
        for share in (-0.01, 0.01):
            with suppress(ArithmeticError, ValueError, MetodikaError):
                found.append(imbalance(step, {**point, key: point[key] + share * reach}))
        return found

    gap, size = imbalance(step, point)
    for key in (key for key in step.names if key in sizes):
        near = beside(key, point[key])
        if all(abs(one) <= _PUT_BACK * yardstick for one, yardstick in near):  # as at 0, where a share is no move
            near = beside(key, sizes[key])
        usual = max((yardstick for _, yardstick in near), default=math.inf)
        if size > 100 * usual and abs(gap) > _PUT_BACK * usual:
            return True
    return False


class Tearing(NamedTuple):
    """The unknowns to search for, the others in the order in which formulas give them, and the steps left over."""

    torn: list[str]
    chain: list[tuple[str, Step]]
    closing: list[Step]

    def filled(self, operands: Point, values: Sequence[float]) -> Point:
        point = {**operands, **dict(zip(self.torn, values, strict=True))}
        for key, step in self.chain:
            point[key] = (
                step.ways(key)[0].value.code.one(point) if isinstance(step, Equation) else _forward(step, point)
            )
        return point


class System:
    def __init__(self, steps: Sequence[Step], keys: Sequence[str]) -> None:
        self.steps, self.keys = steps, keys
        self.quantities = steps[0].quantities
        self.reads = Reads.of((part for step in steps for part in (step.reads, Reads(step.results, {}))), without=keys)

    @cached_property
    def _is_linear(self) -> bool:
        keys = set(self.keys)
        return all(
            isinstance(step, Equation) and all(is_linear(part.tree, keys) for part in step.parts) for step in self.steps
        )

    @cached_property
    def _tearings(self) -> list[Tearing]:
        """A search in several unknowns may stick at the edge of a domain, which lies elsewhere for other unknowns."""
        usual = self._tear(bounded_first=False)
        if len(usual.torn) == 1:
            return [usual]
        other = self._tear(bounded_first=True)
        return [usual, other] if len(other.torn) <= len(usual.torn) and set(other.torn) != set(usual.torn) else [usual]

    def _tear(self, bounded_first: bool) -> Tearing:
        unknown = {step: {*step.names, *step.results} & set(self.keys) for step in self.steps}
        torn: list[str] = []
        chain: list[tuple[str, Step]] = []
        left = list(self.keys)
        while left:
            ready = [
                (key, step)
                for step, keys in unknown.items()
                if len(keys) == 1
                for key in keys
                if self._gives(step, key)
            ]
            if ready and torn:
                key, step = min(ready, key=lambda pair: pair[0] not in pair[1].usual_results)
                chain.append((key, step))
                del unknown[step]
            else:
                results = {key for step in unknown for key in step.usual_results}
                bounded = [key for key in left if math.isfinite(self.quantities[key].high - self.quantities[key].low)]
                pool = bounded if bounded and bounded_first and not torn else left
                key = max(pool, key=lambda key: (key not in results, sum(key in keys for keys in unknown.values())))
                torn.append(key)
            left.remove(key)
            for keys in unknown.values():
                keys.discard(key)
        return Tearing(torn, chain, list(unknown))

    @staticmethod
    def _gives(step: Step, key: str) -> bool:
        return len(step.ways(key)) == 1 if isinstance(step, Equation) else key in step.results

    def solutions(self, operands: Point) -> list[Point]:
        """Every solution found, within the bounds or not. Each has been put back into all the steps."""
        found = [self._linear(operands)] if self._is_linear else self._searched(operands)
        kept = [point for point in found if all(holds(step, point) for step in self.steps)]
        # Those searched for come first: the others follow from them, so they tell two roots apart best.
        keys = self.keys if self._is_linear else [*self._tearings[0].torn, *self.keys]
        return [{key: point[key] for key in keys} for point in kept]

    def _searched(self, operands: Point) -> list[Point]:
        points = [point for tearing in self._tearings for point in self._roots(tearing, operands)]
        keys = self._tearings[0].torn
        values = [[point[key] for key in keys] for point in points]
        return [points[values.index(root)] for root in roots.distinct(values, self._axes(keys, operands))]

    def _axes(self, keys: Sequence[str], operands: Point) -> list[roots.Axis]:
        return [roots.Axis.of(self.quantities[key], self._likely_size(key, operands)) for key in keys]

    def _roots(self, tearing: Tearing, operands: Point) -> list[Point]:
        torn, _, closing = tearing

        def residuals(values: Sequence[float]) -> list[float] | None:
            try:
                point = tearing.filled(operands, values)
                found = [gap / size if gap else 0.0 for gap, size in (imbalance(step, point) for step in closing)]
            except (ArithmeticError, ValueError, ImpossibleError):
                return None
            return found if math.isfinite(sum(found)) else None

        axes = self._axes(torn, operands)
        try:
            found = roots.scan(residuals, axes[0]) if len(axes) == 1 else multistart.search(residuals, axes)
        except roots.UndeterminedError:
            raise self._singular() from None
        points = [tearing.filled(operands, values) for values in found]
        sizes = {key: self._likely_size(key, operands) for key in self.keys}
        return [point for point in points if not any(_is_pole(step, point, sizes) for step in closing)]

    def _singular(self) -> MetodikaError:
        return MetodikaError(
            f"the equations do not fix {', '.join(self.keys[:8])}: here they repeat or contradict each other",
            hint="Give one of these quantities.",
        )

    def _likely_size(self, key: str, operands: Point) -> float:
        unit = self.quantities[key].unit
        alike = [
            math.log(abs(value) * self.quantities[name].unit.scale / unit.scale)
            for name, value in operands.items()
            if name in self.quantities
            and type(value) is float
            and value
            and self.quantities[name].unit.dimension == unit.dimension
        ]
        return math.exp(sum(alike) / len(alike)) if alike and unit.dimension else 1.0

    def _linear(self, operands: Point) -> Point:
        import numpy as np
        from scipy.sparse import csc_array, diags_array
        from scipy.sparse.linalg import splu

        place = {key: index for index, key in enumerate(self.keys)}
        point = {**operands, **dict.fromkeys(self.keys, 0.0)}
        rows, columns, slopes = [], [], []
        for row, step in enumerate(self.steps):
            start, size = imbalance(step, point)
            for key in (key for key in step.names if key in place):
                point[key] = stride = 2.0 ** math.frexp(max(1.0, size))[1]  # large enough not to drown in the constants
                rows.append(row)
                columns.append(place[key])
                slopes.append((imbalance(step, point)[0] - start) / stride)
                point[key] = 0.0
        matrix = csc_array((slopes, (rows, columns)), shape=(len(place), len(place)))
        by_row = 1 / np.maximum(abs(matrix).max(axis=1).toarray().ravel(), 1e-300)
        matrix = diags_array(by_row) @ matrix
        by_column = 1 / np.maximum(abs(matrix).max(axis=0).toarray().ravel(), 1e-300)
        try:
            factors = splu(csc_array(matrix @ diags_array(by_column)))
        except RuntimeError:
            raise self._singular() from None
        if np.abs(factors.U.diagonal()).min() < 1e-11:
            raise self._singular()
        for _ in range(3):  # the later rounds take out the rounding of the first
            move = by_column * factors.solve(by_row * np.array([imbalance(step, point)[0] for step in self.steps]))
            for key, change in zip(self.keys, move.tolist(), strict=True):
                point[key] -= change
        return point
