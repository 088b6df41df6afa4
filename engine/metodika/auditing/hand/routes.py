"""Other ways to a figure than the planner's: through a spare equation, or by substitution inside a block."""

from __future__ import annotations

from collections import deque
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from metodika.auditing.hand.author import Author
from metodika.auditing.hand.rework import carry_out
from metodika.language.absent import Absent
from metodika.language.steps.base import Step
from metodika.language.steps.equation import Equation
from metodika.planning.tasks import Apply, Solve, Task, downstream

_LONGEST, _MOST = 4, 400


@dataclass(frozen=True)
class Route:
    """Steps that lead from the figure `start`. `found` holds what each gave, in order."""

    start: str
    steps: tuple[Step, ...]
    found: Mapping[str, Any]

    @property
    def end(self) -> str:
        return next(reversed(list(self.found)), self.start)


def routes(author: Author, key: str, starts: Collection[str], sound: Collection[str]) -> Iterator[tuple[Route, Any]]:
    """Each way from one of the wrong figures `starts` to the claim, with its value. `sound` are the right figures.

    Nothing that follows from the claim may explain it.
    """
    program = author.program
    after = {name for task in downstream([key], program.tasks) for name in task.results}
    hidden = [name for name in (key, *after, *author.claims) if name not in sound and name not in starts]
    base = author.own.trial({name: Absent("missing", name) for name in hidden}, depth=2)
    gives: dict[Step, str] = {task.step: task.results[0] for task in program.everything if isinstance(task, Solve)}
    on_the_way = {name for task in author.stretch(key) for name in task.needs}
    pending, tried = deque(Route(start, (), {}) for start in starts), 0
    while pending and tried < _MOST:
        route = pending.popleft()
        for task in _onward(author, route, key, gives):
            tried += 1
            name, trial = task.results[0], base.trial(route.found)
            carry_out(task, trial)
            if type(value := trial.values[name]) is Absent:
                continue
            longer = Route(route.start, (*route.steps, *task.steps), {**route.found, name: value})
            if name == key:
                yield longer, value
            elif len(longer.steps) < _LONGEST:
                pending.append(longer)
            if name in on_the_way and key not in longer.found and value != author.own.values[name]:
                yield longer, author.redo(key, longer.found)


def _onward(author: Author, route: Route, key: str, gives: Mapping[Step, str]) -> Iterator[Task]:
    """An equation that `gives` one quantity is not turned round for another: any figure could be reached that way."""
    program = author.program
    for step in program.method.readers.get(route.end, ()):
        if step in route.steps or step.proposes:
            continue
        is_equation = isinstance(step, Equation)
        for name in [gives[step]] if step in gives else step.names if is_equation else step.results:
            settled = name in program.given or name in author.claims or author.is_default(name)
            if name not in author.quantities or name in route.found or (settled and name != key):
                continue
            needs = tuple(other for other in step.names if other != name)
            if not isinstance(step, Equation):
                yield Apply((name,), needs, step.index, step)
            elif name in step.solvable and step.ways(name) and not author.is_selected(name):
                yield Solve((name,), needs, step.index, step)
