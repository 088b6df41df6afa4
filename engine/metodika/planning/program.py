"""The plan for one question: which tasks run, and in what order."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from metodika.errors import MissingInputError
from metodika.language.figures import figure_keys
from metodika.language.method import Method
from metodika.language.notices import notice
from metodika.language.steps.check import Check
from metodika.language.steps.choose import Choose
from metodika.language.words import Words
from metodika.planning.attempts import best_schedule
from metodika.planning.loops import reading_order, wire_loops
from metodika.planning.missing import lacking, missing_error
from metodika.planning.tasks import Agree, Apply, Block, Default, Solve, Task, downstream, in_order


@dataclass(frozen=True, eq=False)
class Program:
    """`everything` is all that could be derived, in order. `asked` is the origin of `want`: want, outputs or all."""

    method: Method
    given: tuple[str, ...]
    want: tuple[str, ...]
    asked: str
    everything: Sequence[Task]
    producer: Mapping[str, Task]

    @cached_property
    def known(self) -> frozenset[str]:
        return frozenset((*self.given, *self.producer))

    def checks(self, *severities: str) -> list[Check]:
        return [step for step in self.method.steps if isinstance(step, Check) and step.severity in severities]

    @cached_property
    def verdicts(self) -> list[Check]:
        return self.checks("fail")

    @cached_property
    def conditions(self) -> frozenset[int]:
        """The numbers of the checks that are the `until` of a choice."""
        return frozenset(check.index for step in self.method.steps if isinstance(step, Choose) for check in step.until)

    @cached_property
    def refusals(self) -> list[Check]:
        return [check for check in self.checks("refuse") if check.results[0] in self.producer]

    @cached_property
    def agreements(self) -> list[Agree]:
        return [task for task in self.everything if isinstance(task, Agree)]

    @cached_property
    def implied(self) -> list[Task]:
        """Inputs of the method that the given values fix by the way. They must keep their bounds, wanted or not."""
        quantities, givers = self.method.quantities, self.method.givers
        return [
            task
            for task in self.everything
            if isinstance(task, Solve) and task.results[0] not in givers
            if quantities[task.results[0]].default is not None
            or (quantities[task.results[0]].bounds and set(task.needs) <= set(self.given))
        ]

    @cached_property
    def displaced(self) -> dict[str, list[str]]:
        """Inputs whose default gave way only because the defaults of these others came first."""
        found, turnable = {}, {task for task in self.everything if isinstance(task, Solve | Block | Default)}
        for task in self.implied:
            assumed = [one.results[0] for one in in_order([task], self.producer, turnable) if isinstance(one, Default)]
            if (
                assumed
                and self.method.quantities[task.results[0]].default is not None
                and not (self.asked == "want" and task.results[0] in self.want)
            ):
                found[task.results[0]] = assumed
        return found

    @cached_property
    def optional(self) -> dict[str, str]:
        """The results whose failure is only a warning, each with its name."""
        found = {key: key for task in self.extras for key in task.results}
        return found | {check.results[0]: check.condition.text for check in self.checks("warn")}

    @cached_property
    def fallbacks(self) -> list[str]:
        """The shown quantities that have both a step and a default."""
        quantities, givers = self.method.quantities, self.method.givers
        keys = (key for task in self.shown for key in task.results if key in givers and key in quantities)
        return [key for key in keys if quantities[key].default is not None]

    @cached_property
    def half_given(self) -> set[str]:
        """Those of them that take the default, though a value was given that serves nothing but their step."""
        idle = set(self.given).difference(*(task.needs for task in self.everything))
        defaulted = (key for key in self.fallbacks if isinstance(self.producer[key], Default))
        return {key for key in defaulted if idle.intersection(self.method.givers[key].names)}

    @cached_property
    def cautions(self) -> list[Words]:
        """The warnings that hold whatever the values."""
        assumed = [key for key in self.want if self.asked == "want" and isinstance(self.producer.get(key), Default)]
        of_steps = [words for task in self.shown for step in task.steps for words in step.cautions]
        return of_steps + [notice("only default", name=key) for key in assumed]

    @cached_property
    def extras(self) -> list[Task]:
        """The steps marked `show`, which are worked out unless the user asks for something else."""
        marked = (
            task for task in self.everything if any(step.head.show and not step.head.quiet for step in task.steps)
        )
        return [task for task in marked if self.asked != "want" and set(task.results) <= self.method.quantities.keys()]

    @cached_property
    def shown(self) -> list[Task]:
        """What the trace records: the way to what is wanted, checked or drawn, and to proposals overridden there."""
        drawn = figure_keys(list(self.method.figures)) if self.asked != "want" else ()
        keys = [*self.want, *drawn, *(check.results[0] for check in self.checks("fail", "warn"))]
        keys += [key for task in self.extras for key in task.results]
        keys += self.displaced
        keys += [key for task in self.everything for key in task.accepted if self.asked == "all"]
        seen: set[Task] = set()
        self._gather(keys, seen)
        if self.asked != "want":  # what is given, but serves no output, was given for what follows from it
            used = {key for task in seen for key in (*task.needs, *task.accepted)}
            following = downstream((key for key in self.given if key not in used), self.everything)
            self._gather([key for task in following for key in task.results if key in self.method.quantities], seen)
        return reading_order([task for task in self.everything if task in seen])

    def _gather(self, keys: Sequence[str], seen: set[Task]) -> None:
        overridden = {key: task for task in self.everything for key in task.accepted}
        while keys:
            goals = [task for key in keys for task in (self.producer.get(key), overridden.pop(key, None)) if task]
            keys = [
                key for task in in_order(goals, self.producer, seen=seen) for key in task.needs if key in overridden
            ]

    @cached_property
    def tasks(self) -> list[Task]:
        """What a traced run carries out: what it shows, and what guards it."""
        return self.leading_to([*self.shown, *self._guards])

    @cached_property
    def lean(self) -> list[Task]:
        """The least that gives what is wanted, with the same guards."""
        return self.leading_to([*(self.producer[key] for key in self.want if key in self.producer), *self._guards])

    @property
    def _guards(self) -> list[Task]:
        return [*self.agreements, *self.implied, *(self.producer[check.results[0]] for check in self.refusals)]

    def leading_to(self, goals: Iterable[Task]) -> list[Task]:
        needed = set(in_order(goals, self.producer))
        return [task for task in self.everything if task in needed]


def make_program(method: Method, given: Collection[str], want: Sequence[str] | None) -> Program:
    asked = "want" if want else "outputs" if method.outputs else "all"
    wanted = tuple(dict.fromkeys(want or method.outputs))
    found = best_schedule(method, given, wanted)
    if not found.known.issuperset(wanted):
        raise missing_error(method, given, wanted, found.known)
    for task in found.tasks:
        if isinstance(task, Apply) and isinstance(task.step, Check):
            task.needs += tuple(key for key in task.step.mentioned if key in found.known and key not in task.needs)
        elif not task.results:  # a proposal is shown after the derivation that overrides it
            task.needs += task.accepted
    by_place = sorted(found.tasks, key=lambda task: task.place)
    wire_loops(in_order(by_place, found.producer), found.producer)
    everything = in_order(by_place, found.producer)
    if asked == "all":
        if method.steps and all(isinstance(task, Default) for task in everything):
            inputs = lacking(method, method.givers or method.quantities, found.known)
            hint = f"Give some of: {', '.join(inputs)}. With --want NAME, the error lists what that quantity needs."
            raise MissingInputError("nothing can be found from the given values", hint, [inputs])
        wanted = tuple(key for key in method.quantities if key in found.producer and key not in found.defaulted)
        wanted = tuple(key for key in wanted if "." not in key) or wanted
    return Program(method, tuple(given), wanted, asked, everything, found.producer)
