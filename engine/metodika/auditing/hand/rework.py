"""A calculation done again with some of its values replaced, as its author would have gone on from them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from metodika.errors import MetodikaError
from metodika.evaluation.case import Case, Element, elementwise
from metodika.language.absent import Unavailable, first_absent
from metodika.language.expressions.compiler import Reads
from metodika.planning.tasks import Apply, Solve, Task

Settle = Callable[[str, Any], Any]
FAILURES = (Unavailable, MetodikaError, ArithmeticError, ValueError)  # of a step that is tried with wrong values


def rework(base: Case, tasks: Iterable[Task], changes: Mapping[str, Any], settle: Settle | None = None) -> Case:
    """A copy of `base` in which `changes` stand, and the tasks that they reach have run again.

    `settle` is shown each other result of the tasks, and gives the value to go on with.
    """
    case = replace(base.trial(changes), tried=[0])
    changed = {key for key, value in changes.items() if value != base.values[key]}
    for task in tasks:
        if not changed.isdisjoint(task.needs):
            carry_out(task, case)
        for key in task.results:
            if key in changes:
                case.values[key] = changes[key]
            elif settle:
                case.values[key] = settle(key, case.values[key])
            if case.values[key] != base.values[key]:
                changed.add(key)
    return case


def carry_out(task: Task, case: Case) -> None:
    """Run a task, but let its result break its bounds: an author who has gone wrong goes on with a negative load."""
    before = case.values[task.results[0]] if task.results else None
    case.tried[0] = 0
    case.run([task])
    if not any((absent := first_absent(case.values[key])) and absent.error for key in task.results):
        return
    if isinstance(task, Apply):
        step = task.step
        outcome = elementwise([step], step.reads, step.results, lambda operands, _: step.compute(operands), case.values)
        case.store(task, step.results, outcome)
    elif isinstance(task, Solve) and (ways := task.step.ways(task.results[0])):

        def nearest_root(operands: dict[str, Any], element: Element) -> Sequence[Any]:
            usual = before[element[0]] if element and type(before) is list and len(before) == element[1] else before
            roots = []
            for way in ways:
                with suppress(ArithmeticError, ValueError):
                    roots.append(way.value.code.one(operands) + 0.0)
            return [min(roots, key=lambda root: abs(root - usual) if type(usual) is float else 0.0)]

        reads = Reads.of([task.step.reads], without=task.results)
        case.store(task, task.results, elementwise(task.steps, reads, task.results, nearest_root, case.values))
