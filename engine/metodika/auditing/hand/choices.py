"""Whether a rounding, a selection or an assumed value other than the method's is admissible."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import takewhile
from typing import Any

from metodika.auditing.hand.claims import Figure, item_of
from metodika.auditing.hand.rework import FAILURES
from metodika.auditing.hand.wording import Cause, cause
from metodika.errors import MetodikaError
from metodika.evaluation.case import Case
from metodika.evaluation.conclusion import fails
from metodika.language.absent import first_absent
from metodika.language.notices import amount
from metodika.language.steps.check import Check
from metodika.language.steps.round import Round
from metodika.language.tolerance import below, same
from metodika.planning.tasks import Loop, Task

_FAR = 5.0  # no one picks a size this many times the needed one: it is a lost power of ten
_NEAR_MEMBERS, _NEAR_STEP, _NEAR_SERIES = 2, 1.15, 2.0
Runner = Callable[[Any, Case], None]


def member_meant(task: Task, case: Case, figure: Figure, place: int) -> Any:
    """The member of the series, or the candidate, that the figure is or is a rounding of. None if there is none."""
    with suppress(*FAILURES):
        pool = task.step.candidates(case.values) if isinstance(task, Loop) else _members(task, case, figure, place)
        for half in (0.0, figure.blur):
            if found := [one for one in pool if figure.agrees(one, half=half)]:
                # 17 is not a rounding of 16.5 or 17.5, and 54.5 teeth are not 54.
                return found[0] if not half or abs(found[0] - figure.value) < 0.01 * abs(figure.value) else None
    return None


def _members(task: Task, case: Case, figure: Figure, place: int) -> list[float]:
    step = task.steps[0]
    assert isinstance(step, Round)
    if isinstance(step.to, float):
        return [round(figure.value / step.to) * step.to]
    return list(step.members(_operands(step, case, place)))


def _operands(step: Round, case: Case, place: int) -> dict[str, Any]:
    return {key: item_of(value, place) for key, value in step.reads.gather(case.values)[0].items()}


def objection(task: Task, case: Case, figure: Figure, place: int, picked: Mapping[str, Any]) -> Cause | None:
    """Why the figure is not admissible after the values of `case`. `picked` are all the author's selections."""
    member = member_meant(task, case, figure, place)
    if member is None:
        return cause("not a candidate" if isinstance(task, Loop) else "off series")
    try:
        if isinstance(task, Loop):
            return _rejection(task, case, member, picked)
        assert isinstance(task.steps[0], Round)
        return _misrounding(task.steps[0], _operands(task.steps[0], case, place), member)
    except FAILURES:
        return cause("no result")


def _misrounding(step: Round, operands: Mapping[str, Any], value: float) -> Cause | None:
    needed = step.value.code.one(operands) + 0.0
    shown = amount(needed, step.quantities[step.results[0]])
    if step.direction != "nearest":
        if below(value, needed) if step.direction == "up" else below(needed, value):
            return cause(f"unsafe {step.direction}", value=shown)
        with suppress(MetodikaError):  # the series may begin far from what is needed
            needed = step.compute(operands)[0]
        return cause("far", value=shown) if is_far(value, needed) else None
    if isinstance(step.to, float):
        between = abs(value - needed) / step.to
    else:
        members = step.members(operands)
        between = abs(bisect_left(members, value) + 0.5 - bisect_left(members, needed))
    reach = _NEAR_STEP if isinstance(step.to, float) else _NEAR_SERIES
    near = between < _NEAR_MEMBERS or (value * needed > 0 and 1 / reach < value / needed < reach)
    return None if near else cause("far", value=shown)


def is_far(value: Any, usual: Any) -> bool:
    if type(value) is not float or type(usual) is not float or same(value, 0.0) or same(usual, 0.0):
        return False
    return not 1 / _FAR < abs(value / usual) < _FAR


def _rejection(loop: Loop, case: Case, candidate: Any, picked: Mapping[str, Any]) -> Cause | None:
    """The condition that the candidate fails, if it fails one however the other selections are made."""
    own, gates = {loop.step.results[0]: candidate}, loop.gates or ()
    body = [*loop.first, *(task for gate in gates for task in gate)]
    found = _failed(gates, _tried(case, body, own))
    if not found or not _failed(gates, _tried(case, body, {**picked, **own})):
        return None
    # An earlier choice that the author did not write down may have been another, to suit this one.
    earlier = takewhile(lambda task: task is not loop, case.program.tasks)
    if any(isinstance(task, Loop) and task.results and task.results[0] not in picked for task in earlier):
        tasks = case.program.leading_to(gate[-1] for gate in gates)
        return found if _failed(gates, _tried(case, tasks, {**picked, **own})) else None
    return found


def _tried(case: Case, tasks: Sequence[Task], kept: Mapping[str, Any]) -> Case:
    """The case after the tasks, with some selections kept as they are, even inside the trials of a choice."""

    def keeping(runner: Runner) -> Runner:
        def run(task: Task, trial: Case) -> None:
            if task.results and task.results[0] in kept:
                trial.values[task.results[0]] = kept[task.results[0]]
            else:
                runner(task, trial)

        return run

    runners = {kind: keeping(runner) for kind, runner in case.runners.items()}
    trial = replace(case.trial(kept), runners=runners, tried=[0])
    trial.run(tasks)
    return trial


def _failed(gates: Sequence[Sequence[Task]], trial: Case) -> Cause | None:
    for gate in gates:
        check = gate[-1].steps[0]
        assert isinstance(check, Check)
        outcome = trial.values[check.results[0]]
        if fails(outcome):
            return cause("fails", name=check.head.name or check.condition.text)
        if (absent := first_absent(outcome)) and absent.reason in ("error", "no candidate"):
            return cause("no result")
    return None


def passed_over(task: Task, case: Case, candidate: Any) -> Cause | None:
    """A choice's `only` is often a mere preference, so a candidate that fails it is admitted, with this remark."""
    if isinstance(task, Loop) and task.step.only:
        with suppress(*FAILURES):
            if fails(task.step.only.code.whole(_tried(case, task.first, {task.step.results[0]: candidate}).values)):
                return cause("passed over", name=task.step.only.text)
    return None
