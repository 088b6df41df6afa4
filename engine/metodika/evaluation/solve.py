"""Solving an equation or a block, and choosing among its roots."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

from metodika.errors import AmbiguousError, ImpossibleError
from metodika.evaluation.case import Case, Element, admitted, elementwise
from metodika.evaluation.conclusion import refusal
from metodika.evaluation.system import Point, System, holds
from metodika.language.absent import first_absent
from metodika.language.expressions.compiler import arithmetic_cause
from metodika.language.numbers import brief
from metodika.language.steps.check import Check
from metodika.planning.program import Program
from metodika.planning.tasks import Block, Loop, Solve, Task, downstream

_LOOKAHEAD = 2  # roots within roots that are followed before the rest is left undecided
_SYSTEMS: WeakKeyDictionary[Task, System] = WeakKeyDictionary()


class Root(NamedTuple):
    """`formula` gave it, unless it was found numerically."""

    values: Point
    formula: str = ""
    principal: bool = True


class Solved(NamedTuple):
    """What the trace says of one solution. `others` are the roots that were set aside."""

    formula: str
    others: Sequence[Point]
    by_convention: bool


def run_solve(task: Solve | Block, case: Case) -> None:
    if task not in _SYSTEMS:
        _SYSTEMS[task] = System(task.steps, task.results)
    system, keys = _SYSTEMS[task], task.results
    solved: list[Solved] = []

    def direct(operands: Point, _: Element) -> Sequence[Any]:
        return (admitted(task.steps[0].parts[1].code.one(operands), system.quantities[keys[0]]),)

    def indirect(operands: Point, element: Element) -> Sequence[Any]:
        found = _roots(task, system, operands)
        root, by_convention = _the_root(task, found, case, element)
        solved.append(
            Solved(
                root.formula, [other.values for other in found if other is not root and other.principal], by_convention
            )
        )
        return [admitted(root.values[key], system.quantities[key]) for key in keys]

    is_direct = isinstance(task, Solve) and keys == task.step.usual_results
    case.store(task, keys, elementwise(task.steps, system.reads, keys, direct if is_direct else indirect, case.values))
    if case.details is not None:
        case.details[task] = solved


def _roots(task: Solve | Block, system: System, operands: Point) -> list[Root]:
    if not isinstance(task, Solve) or not (ways := task.step.ways(task.results[0])):
        return [Root(values) for values in system.solutions(operands)]
    key, found, failure = task.results[0], list[Root](), None
    for way in ways:
        try:
            value = way.value.code.one(operands) + 0.0
        except (ArithmeticError, ValueError) as error:
            failure = failure or error
            continue
        if not any(math.isclose(value, root.values[key], rel_tol=1e-9) for root in found) and holds(
            task.step, {**operands, key: value}
        ):
            found.append(Root({key: value}, f"{key} = {way.value.text}", way.principal))
    if not found and isinstance(failure, ZeroDivisionError) and len(ways) > 1:
        return [Root(values) for values in system.solutions(operands)]  # a quadratic whose square has vanished
    if not found and failure:
        raise ImpossibleError(
            f"the equation has no root for {key}: {arithmetic_cause(failure)}", hint="Check these values."
        )
    return found


def _the_root(task: Task, found: list[Root], case: Case, element: Element) -> tuple[Root, bool]:
    """The one root that remains, and whether it took the convention of the principal value to get there."""
    quantities = case.program.method.quantities
    roots = [root for root in found if all(quantities[key].admits(value) for key, value in root.values.items())]
    if not roots:
        if len(found) == 1 and len(task.results) == 1:
            raise quantities[task.results[0]].out_of_bounds(found[0].values[task.results[0]])
        bounds = "; ".join(
            f"{key} {quantities[key].bounds_text()}" for key in task.results[:8] if quantities[key].bounds
        )
        cause = f"no root was found for {', '.join(task.results[:8])}" + f" within the bounds ({bounds})" * bool(bounds)
        outside = [root for root in found if root.principal]
        raise ImpossibleError(
            cause, hint=f"Outside them: {_listed(outside, case)}." if outside else "Check these values."
        )
    if len(roots) > 1 and case.depth < _LOOKAHEAD:
        roots = _sifted(task, roots, case, element)
    if len(roots) == 1:
        return roots[0], False
    quantity = quantities[task.results[0]]
    if len(task.results) == 1 and not math.isfinite(quantity.high - quantity.low):
        principal = [root for root in roots if root.principal]
        if len(principal) == 1:
            return principal[0], True
    raise AmbiguousError(
        f"more than one root fits: {_listed(roots, case)}",
        hint=f"Give {next(iter(roots[0].values))} itself, or add bounds (`min`, `max`) that leave one root.",
    )


def _listed(roots: Sequence[Root], case: Case) -> str:
    quantities = case.program.method.quantities
    shown = [
        ", ".join(f"{key} = {brief(value, quantities[key].unit)}" for key, value in list(root.values.items())[:8])
        for root in roots[:4]
    ]
    return "; or ".join(shown) + ("; and more" if len(roots) > 4 else "")


@lru_cache(maxsize=256)
def _ahead(task: Task, program: Program) -> tuple[list[Task], set[Task]]:
    after = {one for one in downstream(task.results, program.everything) if one.results and not isinstance(one, Loop)}
    return [one for one in program.leading_to(after) if one is not task and not isinstance(one, Loop)], after


def _sifted(task: Task, roots: list[Root], case: Case, element: Element) -> list[Root]:
    """The roots from which the rest of the method can go on, and of those the ones that it prefers."""
    tasks, after = _ahead(task, case.program)
    picked = {
        key: value[element[0]]
        for key, value in case.values.items()
        if element and type(value) is list and len(value) == element[1]
    }
    trials = [(root, case.trial(picked | root.values, depth=1)) for root in roots]
    preferences, refused = [], None
    for one in tasks:
        if len(trials) == 1:
            break
        if (one not in after and one.results[0] in case.values) or (
            element and any(step.reads.lifted for step in one.steps)
        ):
            continue
        check = next((step for step in one.steps if isinstance(step, Check)), None)
        left = []
        for root, trial in trials:
            trial.run([one])
            stopped = refusal(check, trial.values) if check and check.severity == "refuse" else None
            errors = [absent.error for absent in (first_absent(trial.values[key]) for key in one.results) if absent]
            if one not in after or not (stopped or any(isinstance(error, ImpossibleError) for error in errors)):
                left.append((root, trial))
            refused = refused or stopped
        if not left and refused:
            raise refused
        trials = left or trials
        preferences += [check.results[0]] if check and check.severity == "prefer" else []
    for key in preferences:
        trials = [(root, trial) for root, trial in trials if trial.values[key] is True] or trials
    return [root for root, _ in trials]
