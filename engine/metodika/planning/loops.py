"""What each choice has to compute again for every candidate."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from metodika.language.steps.check import Check
from metodika.language.steps.keys import Selection
from metodika.language.steps.lookup import Lookup
from metodika.planning.tasks import Apply, Loop, Task, downstream, in_order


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
        if check.severity == "fail" and check.head.prefix.startswith(tuple(step.passing)) and task not in gates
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
        if check.severity == "refuse" and all(
            producer.get(key) in seen or producer.get(key) not in affected for key in task.needs
        ):
            loop.gates.append(
                [*(() if not any(producer.get(key) in loop.last for key in task.needs) else loop.last), task]
            )
    inner = [*loop.first, *(task for gate in loop.gates for task in gate), *loop.last]
    needs = dict.fromkeys((*loop.needs, *only, *best, *(key for task in inner for key in task.needs)))
    loop.needs = tuple(key for key in needs if key not in step.results and producer.get(key) not in affected)
