"""The trace's values: where each came from, and which are only float noise."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from functools import lru_cache
from typing import Any

from metodika.errors import MetodikaError
from metodika.evaluation.case import Case
from metodika.language.absent import Absent, Unavailable
from metodika.language.figures import figure_keys
from metodika.language.steps.base import Entry
from metodika.planning.program import Program
from metodika.planning.tasks import Default, Loop, Task
from metodika.trace.entries import stored

_CANCELLED = 1e-13


def values_of(case: Case, steps: list[Entry]) -> dict[str, Any]:
    program, quantities = case.program, case.program.method.quantities
    accepted, origins = _origins(program)
    read = _deciding(program).union(*(entry["operands"] for entry in steps))
    found: dict[str, Any] = {}
    for key, origin, giver in origins:
        value = case.values[key]
        if type(value) is not Absent and (origin != "default" or key in read):
            if f"={key}" in case.values and type(value) is not list:
                origin = "default"
            origin = "accepted" if key in accepted and origin == "given" else origin
            found[key] = {"value": stored(value), "unit": quantities[key].unit.text, "origin": origin}
            if giver and origin == "computed" and (noise := _noise(giver, value, case, found)):
                found[key]["noise"] = noise
    return found


@lru_cache(maxsize=128)
def _origins(program: Program) -> tuple[set[str], list[tuple[str, str, Task | None]]]:
    """The accepted keys, and each key with its origin and the task that gives it."""
    quantities = program.method.quantities
    accepted = {key for task in program.shown for key in task.accepted}
    origins: list[tuple[str, str, Task | None]] = [(key, "given", None) for key in program.given]
    for task in program.shown:
        origins += [
            (key, "default" if type(task) is Default else "computed", task) for key in task.results if key in quantities
        ]
    return accepted, origins


@lru_cache(maxsize=128)
def _deciding(program: Program) -> frozenset[str]:
    """What matters even if no entry reads it. Any other default belongs to steps that did not apply."""
    guards = [guard for task in program.shown for step in task.steps for guard in step.head.guards[:1]]
    choices = [key for task in program.shown if isinstance(task, Loop) for key in task.needs]
    drawn = figure_keys(list(program.method.figures))
    return frozenset((*program.want, *drawn, *choices, *(key for guard in guards for key in guard.reads.names)))


def _noise(task: Task, value: Any, case: Case, before: Mapping[str, Any]) -> float:
    """The size below which this result is only what float arithmetic left of terms that cancel, if it is that small."""
    if type(value) is float and abs(value) >= 1e-6:
        return 0.0
    items = [abs(item) for item in (value if type(value) is list else [value]) if type(item) is float]
    if not any(0 < item < 1e-6 for item in items):
        return 0.0
    sizes = [max(items)]
    step = task.steps[0]
    if len(task.steps) == 1 and step.iterable and task.results == step.usual_results:
        with suppress(Unavailable, MetodikaError, ArithmeticError, ValueError, TypeError):
            for one in step.reads.each(case.values)[0]:
                # An operand that is itself noise counts at the size of the terms that it was left by.
                noisy = {key: before[key]["noise"] for key in one if "noise" in before.get(key, ())}
                sizes.append(step.size(one | {key: n / _CANCELLED for key, n in noisy.items() if abs(one[key]) <= n}))
    noise = _CANCELLED * max(sizes)
    return noise if any(0 < item <= noise for item in items) else 0.0
