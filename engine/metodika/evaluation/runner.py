"""Carrying a program out for one case."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from metodika.evaluation.agreement import run_agree
from metodika.evaluation.case import Case, Element, Known, admitted, elementwise
from metodika.evaluation.choice import run_loop
from metodika.evaluation.solve import run_solve
from metodika.planning.program import Program
from metodika.planning.tasks import Agree, Apply, Block, Default, Loop, Solve, Task


def _run_default(task: Default, case: Case) -> None:
    case.values[task.results[0]] = case.program.method.quantities[task.results[0]].default


def _run_apply(task: Apply, case: Case) -> None:
    step = task.step

    def work(operands: dict[str, Any], _: Element) -> Sequence[Any]:
        # A proposal that the designer has overridden is shown as it is, even out of bounds.
        return [
            admitted(value, step.quantities[key]) if key in step.quantities and key in task.results else value
            for key, value in zip(step.results, step.compute(operands), strict=True)
        ]

    outcome = elementwise([step], step.reads, step.results, work, case.values)
    case.store(task, step.results, outcome)
    if task.accepted and case.details is not None:
        case.details[task] = dict(zip(step.results, outcome, strict=True))


RUNNERS: Mapping[type[Task], Callable[[Any, Case], None]] = {
    Default: _run_default,
    Apply: _run_apply,
    Solve: run_solve,
    Block: run_solve,
    Agree: run_agree,
    Loop: run_loop,
}


def run_case(
    program: Program, tasks: Sequence[Task], values: Mapping[str, Any], typed: Mapping[str, Any], traced: bool
) -> Case:
    """The case after the tasks. Failures are still inside it, as absent values: see `conclude`."""
    case = Case(program, Known(values), typed, RUNNERS, {} if traced else None)
    case.run(tasks)
    return case
