"""Whether values that overdetermine a step bear it out."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from metodika.errors import ImpossibleError
from metodika.evaluation.case import Case, Element, elementwise
from metodika.evaluation.given import half_unit
from metodika.language.absent import Absent, need
from metodika.language.expressions.compiler import Reads, Values
from metodika.language.expressions.tree import ZERO
from metodika.language.names import fold
from metodika.language.notices import amount, notice
from metodika.language.numbers import brief
from metodika.language.quantity import Quantity
from metodika.language.steps.equation import Equation
from metodika.language.tolerance import RELATIVE
from metodika.language.units import parse_unit
from metodika.planning.tasks import Agree, Default

_SILENT, _ALLOWED = 1e-6, 0.005
Gap = tuple[float, float]  # the difference, and what it is a share of


def _gaps(task: Agree, values: Values) -> list[Gap]:
    """The gaps that are more than float noise, element by element; a zero for each of the others."""
    step = task.step

    def work(operands: dict[str, Any], _: Element) -> Sequence[Any]:
        if isinstance(step, Equation):
            gap, size = step.imbalance(operands)
            sides = [abs(part.code.one(operands)) for part in step.parts]
            scale = size if ZERO in (step.left.tree, step.right.tree) else max(sides)
            return [(gap if abs(gap) > RELATIVE * size else 0.0, scale)]
        computed = dict(zip(step.results, step.compute(operands), strict=True))
        pairs = [(need(operands[key]), need(computed[key])) for key in task.compared]
        return [
            (float(fold(a) != fold(b)), 0.0) if isinstance(a, str) else (a - b, max(abs(a), abs(b))) for a, b in pairs
        ]

    keys = task.compared or task.results
    found = elementwise([step], Reads.of([step.reads, Reads(task.compared, {})]), keys, work, values)
    return [
        (0.0, 0.0) if type(gap) is Absent else gap for one in found for gap in (one if type(one) is list else [one])
    ]


def run_agree(task: Agree, case: Case) -> None:
    case.values[task.results[0]] = True
    gaps = _gaps(task, case.values)
    if all(abs(gap) <= _SILENT * scale for gap, scale in gaps):
        return
    upstream = case.program.leading_to([task])[:-1]
    read = {key for one in (*upstream, task) for key in one.needs}
    given = [key for key in case.program.given if key in read]
    slack = [0.0] * len(gaps)
    quantities = case.program.method.quantities
    # Among limit sizes 0.5 % is a whole tolerance, and a nominal size of 48 is not anything from 47.5 to 48.5.
    exact = any(quantities[key].exact for key in task.needs)
    allowed = 0.0 if exact else _ALLOWED
    for key in given if not case.depth else ():
        trial = replace(case.trial({key: _nudged(case.values[key], case.typed[key], quantities[key], exact)}), depth=1)
        trial.run(upstream)
        for index, ((before, _), (after, scale)) in enumerate(zip(gaps, _gaps(task, trial.values), strict=False)):
            slack[index] += abs(after - before) if scale else 0.0
    faults = [
        (abs(gap) > room) + (abs(gap) > allowed * scale) if abs(gap) > _SILENT * scale else 0
        for (gap, scale), room in zip(gaps, slack, strict=True)
    ]
    gap, scale = gaps[faults.index(max(faults))]
    formula = task.step.outline.get("formula") or f"the `{task.step.KIND}` step for {', '.join(task.compared)}"
    if max(faults) == 2:
        named = [f"{key} = {brief(case.values[key], quantities[key].unit)}" for key in given]
        named += [
            f"{key} = {brief(case.values[key], quantities[key].unit)} (default)"
            for one in upstream
            if isinstance(one, Default)
            for key in one.results
        ]
        error = ImpossibleError(
            f"the given values contradict each other: {', '.join(named[:30])}"
            if named
            else "the equations contradict each other",
            task.step.head.at,
            f"With them, {formula} "
            + (f"is out by {100 * abs(gap) / scale:.3g} %" if scale else "does not hold")
            + ". Correct one of them, or leave it out.",
        )
        case.values[task.results[0]] = Absent("error", error=error)
    elif max(faults) and case.details is not None:
        share = amount(100 * abs(gap) / scale, Quantity("", unit=parse_unit("%"), digits=2))
        case.details[task] = notice("disagree", names=", ".join(given), formula=formula, share=share)


def _nudged(value: Any, typed: Any, quantity: Quantity, exact: bool) -> Any:
    """The value moved by its own rounding, towards the inside of its bounds."""
    if type(value) is list:
        items = typed if isinstance(typed, list | tuple) else value
        return [_nudged(item, raw, quantity, exact) for item, raw in zip(value, items, strict=True)]
    if quantity.type != "number":
        return value
    half = half_unit(typed, quantity)
    # "m = 2" and "u = 4" are meant exactly, not as anything from 3.5 to 4.5.
    half = 0.0 if (exact or half >= 0.05 * abs(value)) and value == round(value) else half
    return value + half if quantity.admits(value + half) else value - half
