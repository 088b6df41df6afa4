"""What each choice has to compute again for every candidate."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from metodika.language.steps.check import Check
from metodika.language.steps.keys import Selection
from metodika.language.steps.lookup import Lookup
from metodika.planning.tasks import Apply, Loop, Task, downstream, in_order, producers


def wire_loops(order: Sequence[Task], producer: Mapping[str, Task]) -> None:
    """Give each loop its body. It then needs all that its body needs, and so may fall into an earlier one."""
    for loop in reversed([task for task in order if isinstance(task, Loop)]):
        _wire(loop, order, producer)


def _wire(loop: Loop, order: Sequence[Task], producer: Mapping[str, Task]) -> None:
    step = loop.step
    if any(check.results[0] not in producer for check in step.until):
        return
    affected = downstream(step.results[:1], order) - {loop}
    for task in order if isinstance(step.pool, Selection) else ():
        for read in task.steps:
            if (
                isinstance(read, Lookup)
                and read.table is getattr(step.pool, "table", None)
                and step.results[0] in read.names
            ):
                taken = zip(read.results, read.taken, strict=True)
                loop.pins |= {key: column for key, column in taken if key in task.accepted and key not in producer}
    checks = [
        (task, task.step)
        for task in order
        if task in affected and isinstance(task, Apply) and isinstance(task.step, Check)
    ]
    gates = [producer[check.results[0]] for check in step.until]
    gates += [
        task
        for task, check in checks
        if check.severity in ("fail", "refuse")
        and check.head.prefix.startswith(tuple(step.passing))
        and task not in gates
    ]
    seen: set[Task] = set()

    def body(keys: Sequence[str]) -> list[Task]:
        return in_order((producer[key] for key in keys if key in producer), producer, affected, seen)

    only = step.only.reads.names if step.only else ()
    best = tuple(key for part in step.best for key in part.reads.names)
    loop.first = body(only)
    loop.gates = [[*body(gate.needs), gate] for gate in gates]
    loop.last = body(best)
    for task, check in checks:
        if (
            check.severity == "refuse"
            and task not in gates
            and all(producer.get(key) in seen or producer.get(key) not in affected for key in task.needs)
        ):
            loop.gates.append(
                [*(() if not any(producer.get(key) in loop.last for key in task.needs) else loop.last), task]
            )
    inner = [*loop.first, *(task for gate in loop.gates for task in gate), *loop.last]
    needs = dict.fromkeys((*loop.needs, *only, *best, *(key for task in inner for key in task.needs)))
    loop.needs = tuple(key for key in needs if key not in step.results and producer.get(key) not in affected)


def reading_order(tasks: Sequence[Task]) -> list[Task]:
    """The order in which a person would write the tasks down: a choice first, and its conditions once they can be met.

    A loop runs only after all that its body needs, but is written as soon as its candidates are known.
    """
    conditions = {check for task in tasks if isinstance(task, Loop) for check in task.step.until}
    waiting = [task for task in tasks if conditions.intersection(task.steps)]
    plain = {
        replace(task, needs=task.step.names + task.accepted) if isinstance(task, Loop) else task: task
        for task in sorted(tasks, key=lambda task: task.place)
        if not conditions.intersection(task.steps)
    }
    order = [plain[task] for task in in_order(plain, producers(plain))]
    line = {key: index for index, task in enumerate(order) for key in (*task.results, *task.accepted)}
    chosen = {check: index for index, task in enumerate(order) if isinstance(task, Loop) for check in task.step.until}
    after = {task: max(chosen[task.steps[0]], *(line.get(key, 0) for key in task.needs), 0) for task in waiting}
    heads = [task.steps[0].head if task.steps else None for task in order]
    sections = [head and head.section and (head.section, head.subsection) for head in heads]
    for task, index in after.items():  # the rest of a section goes first
        while sections[index] and sections[index + 1 : index + 2] == [sections[index]]:
            after[task] = index = index + 1
    after |= {task: index for index, task in enumerate(order)}
    return sorted([*order, *sorted(waiting, key=lambda task: task.place)], key=after.__getitem__)
