"""Scheduling again: without choices that cannot be judged, and backwards where that derives more."""

from __future__ import annotations

from collections.abc import Collection

from metodika.language.method import Method
from metodika.language.steps.base import Step
from metodika.language.steps.check import Check
from metodika.language.steps.choose import Choose
from metodika.planning.schedule import Schedule
from metodika.planning.tasks import Loop, downstream


def _can_judge(step: Choose, found: Schedule) -> bool:
    if step.until or step.best or not step.passing:
        return found.known.issuperset(step.criteria)
    later = (one for task in downstream(step.results[:1], found.tasks) for one in task.steps)
    return found.known.issuperset(step.criteria) and any(
        isinstance(one, Check) and one.severity == "fail" and one.head.prefix.startswith(tuple(step.passing))
        for one in later
    )


def best_schedule(method: Method, given: Collection[str], wanted: Collection[str]) -> Schedule:
    """The schedule that derives most of what is wanted. A table is read backwards only where that helps."""

    work = 0

    def attempt(backwards: bool) -> Schedule:
        nonlocal work
        barred: list[Step] = []
        while True:
            found = Schedule(method, given, wanted, backwards, barred)
            found.work = work = work + found.work
            loops = (task for task in found.tasks if isinstance(task, Loop) and task.results)
            # Taking the first candidate because the conditions cannot be decided would be a guess.
            blind = next((loop for loop in loops if not _can_judge(loop.step, found)), None)
            if not blind:
                return found
            barred.append(blind.step)

    def derived(found: Schedule) -> int:
        keys = wanted or [key for key in found.producer if key in method.quantities]
        return sum(2 * (key in found.known) - (key in found.defaulted) * (1 if wanted else 2) for key in keys)

    forwards = attempt(False)
    if derived(forwards) >= (2 * len(wanted) or 1):
        return forwards
    backwards = attempt(True)
    forwards.work = work
    return backwards if derived(backwards) > derived(forwards) else forwards
