"""The pieces of a plan. Each gives its `results` once, from its `needs`; evaluation/ carries them out."""

from __future__ import annotations

from collections.abc import Container, Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from metodika.language.steps.base import Step
from metodika.language.steps.choose import Choose
from metodika.language.steps.equation import Equation
from metodika.language.table import Column


@dataclass(eq=False)
class Task:
    """`place` is where it would stand in the method's own order. `accepted` are results of its step that it leaves."""

    results: tuple[str, ...]
    needs: tuple[str, ...]
    place: int
    accepted: tuple[str, ...] = field(default=(), kw_only=True)

    @property
    def steps(self) -> Sequence[Step]:
        return ()


@dataclass(eq=False)
class Default(Task):
    pass


@dataclass(eq=False)
class StepTask(Task):
    step: Step

    @property
    def steps(self) -> Sequence[Step]:
        return (self.step,)


@dataclass(eq=False)
class Apply(StepTask):
    """A one-way step."""


@dataclass(eq=False)
class Solve(StepTask):
    """An equation, for its one unknown."""

    step: Equation


@dataclass(eq=False)
class Agree(StepTask):
    """A step whose results were had another way, and must bear it out. For a one-way step they are `compared`."""

    compared: tuple[str, ...] = ()


@dataclass(eq=False)
class Block(Task):
    """Steps that have to be solved together."""

    members: tuple[Step, ...]

    @property
    def steps(self) -> Sequence[Step]:
        return self.members


@dataclass(eq=False)
class Loop(StepTask):
    """A choice. A candidate goes through `first`, the gates and `last`; with no gates known there is no search.

    Each gate is the tasks up to a check, the check last. `first` serves the step's `only`, and `last` its `best`.
    """

    step: Choose
    first: Sequence[Task] = ()
    gates: Sequence[Sequence[Task]] | None = None
    last: Sequence[Task] = ()
    pins: dict[str, Column] = field(default_factory=dict)  # given values that its table would have supplied


def producers(tasks: Iterable[Task]) -> dict[str, Task]:
    return {key: task for task in tasks for key in task.results}


def in_order(
    goals: Iterable[Task],
    producer: Mapping[str, Task],
    within: Container[Task] | None = None,
    seen: set[Task] | None = None,
) -> list[Task]:
    """The goals and all that they need, each after its needs. Tasks in `seen` are left out, and it is added to."""
    seen = set() if seen is None else seen
    order: list[Task] = []
    stack = [(goal, False) for goal in reversed(list(goals))]
    while stack:
        task, ready = stack.pop()
        if ready:
            order.append(task)
        elif task not in seen and (within is None or task in within):
            seen.add(task)
            before = [producer[key] for key in task.needs if key in producer]
            stack += [(task, True), *((one, False) for one in sorted(before, key=lambda one: -one.place))]
    return order


def downstream(keys: Iterable[str], tasks: Iterable[Task]) -> set[Task]:
    """The tasks that depend on any of the keys, however indirectly."""
    readers: dict[str, list[Task]] = {}
    for task in tasks:
        for key in task.needs:
            readers.setdefault(key, []).append(task)
    found: set[Task] = set()
    pending = list(keys)
    while pending:
        for task in readers.pop(pending.pop(), ()):
            found.add(task)
            pending += task.results
    return found
