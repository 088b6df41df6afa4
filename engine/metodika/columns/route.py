"""One chunk of rows taken through a program."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from metodika.columns.by_rows import by_rows, keys_read, looks_beyond
from metodika.columns.expressions import truth
from metodika.columns.forms import form_of
from metodika.columns.lookups import Computed
from metodika.columns.notes import fraction_warnings, step_warnings
from metodika.columns.values import DOUBT, MISSING, Array, Chunk, Coded, Column, arrays_of, column_of
from metodika.compiled.source import NoFastFormError
from metodika.evaluation.conclusion import fails
from metodika.language.steps.base import Step
from metodika.planning.program import Program
from metodika.planning.tasks import Default, Loop, Task

SKIPPED, PASSED, FAILED = 0, 1, 2


class Stage(NamedTuple):
    """`done` are the keys that nothing reads after it. Its warnings count if it is `noted`."""

    task: Task
    done: list[str]
    noted: bool


@dataclass(frozen=True)
class Route:
    """`stages` is None where only whole runs will do. `judged` are the checks and choices that make the verdict."""

    program: Program
    checked: bool
    noting: bool
    stages: list[Stage] | None
    judged: list[Step]


@dataclass
class Passage:
    """What has come of a chunk. Nothing in it counts in the rows in `doubt`.

    `notes` are the warnings of single steps. Rows that agree in `kinds` share the whole run's other ones.
    """

    doubt: Array
    wanted: dict[str, Column] = field(default_factory=dict)
    statuses: dict[Step, Array] = field(default_factory=dict)
    notes: list[Coded] = field(default_factory=list)
    kinds: list[Array] = field(default_factory=list)


@lru_cache(maxsize=256)
def route_for(program: Program, checked: bool, noting: bool) -> Route:
    """`checked` follows `metodika.run`, and otherwise `Plan.evaluate`. `noting` keeps the warnings as well."""
    tasks = program.tasks if checked else program.lean
    shown = set(program.shown) if checked else set()
    choices = [task.step for task in tasks if task in shown and isinstance(task, Loop) and _proposes(task)]
    judged = sorted([*program.verdicts, *choices], key=lambda step: step.index) if checked else []
    if any(map(looks_beyond, tasks)):
        return Route(program, checked, noting, None, judged)
    # A task that only stands behind an accepted value judges that value, which may be found after it.
    tasks = sorted(tasks, key=lambda task: not task.results)
    last = {key: task for task in tasks for key in (*task.results, *keys_read(task))}
    stages = {task: Stage(task, [], noting and task in shown) for task in tasks}
    for key, task in last.items():
        stages[task].done.append(key)
    return Route(program, checked, noting, [one for one in stages.values() if one.task.results or one.noted], judged)


def _proposes(task: Loop) -> bool:
    return task.step.results[0] in task.results


def pass_through(route: Route, chunk: Chunk, doubt: Array, keep: Callable[[str, Column], Column]) -> Passage:
    """Uses the given columns up. `keep` takes each wanted one at once, while it is still in the cache."""
    assert route.stages is not None
    program, passage = route.program, Passage(doubt)
    wanted, quantities = set(program.want), program.method.quantities
    passage.wanted = {key: keep(key, chunk[key]) for key in program.given if key in wanted}
    refusals = {check.results[0] for check in program.refusals}
    decisive = refusals.union(task.results[0] for task in (*program.agreements, *program.implied))
    with np.errstate(all="call", under="ignore", call=chunk.fault):
        for task, done, noted in route.stages:
            _carry_out(program, task, chunk, passage if noted else None)
            for key in task.results:
                column = chunk[key]
                if key in wanted:
                    passage.wanted[key] = keep(key, column)
                    if column.size > 1:
                        chunk[key] = passage.wanted[key]
                if key in decisive or isinstance(task, Loop):
                    _doubt(passage, column, DOUBT)
                if key in refusals:
                    passage.doubt = passage.doubt | (_status(column) == FAILED)
                if task.steps and task.steps[0] in route.judged and not isinstance(task, Loop):
                    passage.statuses[task.steps[0]] = _status(column)
                    _doubt(passage, column, DOUBT)
                if noted and key in quantities and quantities[key].type == "integer":
                    passage.notes += filter(None, [fraction_warnings(quantities[key], chunk)])
            for key in done:
                chunk.pop(key, None)
    for column in passage.wanted.values():
        _doubt(passage, column, {"all": DOUBT, "outputs": MISSING}.get(program.asked, np.uint8(1)))
    return passage


def _doubt(passage: Passage, column: Column, least: np.uint8) -> None:
    if column.gaps is not None:
        passage.doubt = passage.doubt | (column.gaps >= least)


def _status(outcome: Column) -> Array:
    data = outcome.data
    failed = data.mapped(fails, bool) if isinstance(data, Coded) else ~truth(outcome)
    status: Array = failed + np.uint8(PASSED)
    return status if outcome.gaps is None else status * (outcome.gaps == 0)


def _carry_out(program: Program, task: Task, chunk: Chunk, noted: Passage | None) -> None:
    if isinstance(task, Default):
        chunk[task.results[0]] = column_of([program.method.quantities[task.results[0]].default])
        return
    operands = [chunk[key] for key in keys_read(task)]
    # What is the same in every row is left to the general runner, which then runs once.
    varies = any(one.size > 1 for one in operands) and not any(one.holds_lists for one in operands)
    found, chunk.turns = None, None if noted is None else []
    if varies and not task.results and not isinstance(task, Loop):
        found = Computed(())
    elif varies and (form := form_of(task)):
        with suppress(NoFastFormError):
            found = form(chunk)
    is_fast, warnings = found is not None, None
    if found is None:
        found, warnings = by_rows(program, task, chunk, noted is not None)
    chunk.update(zip(task.results, found.columns, strict=True))
    if noted is None:
        return
    noted.notes += filter(None, [step_warnings(program, task, chunk, found.kinds) if is_fast else warnings])
    for key, lacking in zip(task.results, found.lacking, strict=False):
        _doubt(noted, chunk[key], DOUBT)  # a failure that reaches nothing is still told of
        if lacking is not None and program.fallbacks and (missing := (lacking & MISSING) > 0).any():
            # A default that stands in for a step is told of, with the input for want of which it does.
            noted.kinds += [missing, *(turn * missing for turn in chunk.turns or ())]
        if key in program.displaced:
            noted.kinds += arrays_of(chunk[key])
