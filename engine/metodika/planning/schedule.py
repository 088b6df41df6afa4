"""Everything that follows from a set of known names, and by which steps. No value is looked at."""

from __future__ import annotations

import heapq
from collections.abc import Collection, Iterable

from metodika.language.method import Method
from metodika.language.steps.base import Step
from metodika.language.steps.choose import Choose
from metodika.language.steps.equation import Equation
from metodika.planning import structure
from metodika.planning.tasks import Agree, Apply, Block, Default, Loop, Solve, Task, downstream

_MATCHING = 6  # what a step costs in a search for blocks, against one in propagation


def _one_way(step: Step, results: tuple[str, ...], needs: tuple[str, ...], accepted: tuple[str, ...]) -> Task:
    if isinstance(step, Choose):
        return Loop(results, needs, step.index, step, accepted=accepted)
    return Apply(results, needs, step.index, step, accepted=accepted)


class Schedule:
    """`backwards` lets tables be read backwards, and holds back wanted defaults. `barred` steps never run."""

    def __init__(
        self,
        method: Method,
        given: Collection[str],
        wanted: Collection[str] = (),
        backwards: bool = False,
        barred: Collection[Step] = (),
    ) -> None:
        self.method, self.given = method, frozenset(given)
        self.known = set(given)
        self.defaulted: set[str] = set()
        self.tasks: list[Task] = []
        self.producer: dict[str, Task] = {}
        self._done: set[Step] = set(barred)
        self._unknown = {step: sum(key not in self.known for key in step.names) for step in method.steps}
        self._ready: list[tuple[int, int]] = []
        self._proposals: list[int] = []
        self._partial: list[tuple[Task, Step]] = []
        self._core: dict[Step, None] | None = None
        self._core_changed = True
        self.work = len(method.steps)  # a measure of its cost that is the same on every machine
        for step in method.steps:
            self._offer(step)
        self._settle()
        self._assume(set(wanted), backwards)
        self._close(barred)

    def _assume(self, wanted: set[str], backwards: bool) -> None:
        """Defaults, one at a time, since each may make the next one derivable."""
        method = self.method
        defaults = [key for key, quantity in method.quantities.items() if quantity.default is not None]
        inputs = sorted((key for key in defaults if key not in method.givers), key=self._could_be_solved)
        results = sorted((key for key in defaults if key in method.givers), key=lambda key: method.givers[key].index)
        for key in inputs:
            if key not in wanted:
                self._default(key)
        while backwards and (self._read_backwards() or self._try_partial()):
            pass
        held = self._following([key for key in defaults if key in wanted]) if backwards else set(results)
        for key in (key for key in results if key not in held):
            self._default(key)
            while self._read_backwards() or self._try_partial():
                pass
        for key in inputs:
            self._default(key)
        for key in [*results, ""]:
            while key not in self.known and (self._try_partial() or (backwards and self._read_backwards())):
                pass
            if key:
                self._default(key)

    def _following(self, keys: list[str]) -> set[str]:
        """The keys, and all that the method gives from them when it is read forwards."""
        found = set(keys)
        while keys:
            later = {key for step in self.method.readers.get(keys.pop(), ()) for key in step.usual_results} - found
            found |= later
            keys += later
        return found

    def _could_be_solved(self, key: str) -> bool:
        return any(isinstance(step, Equation) and key in step.solvable for step in self.method.readers.get(key, ()))

    def _default(self, key: str) -> None:
        if key not in self.known:
            self.defaulted.add(key)
            self._add(Default((key,), (), -1))
            self._settle()

    def _add(self, task: Task) -> None:
        self.tasks.append(task)
        self._done.update(task.steps)
        self.known.update(task.results)
        for key in task.results:
            self.producer[key] = task
            for step in self.method.readers.get(key, ()):
                self._unknown[step] -= 1
                self._core_changed |= self._core is not None and step in self._core
        for key in task.results:
            for step in self.method.readers.get(key, ()):
                self._offer(step)

    def _offer(self, step: Step) -> None:
        if step in self._done or self._unknown[step] > 1:
            return
        if not self._unknown[step]:
            if step.proposes:
                heapq.heappush(self._proposals, step.index)
            else:
                heapq.heappush(self._ready, (bool(step.head.guards), step.index))
        elif isinstance(step, Equation) and (key := self._unknowns(step)[0]) in step.solvable:
            effort = 0 if key in step.usual_results else {0: 3, 1: 1}.get(len(step.ways(key)), 2)
            heapq.heappush(self._ready, (2 * effort + bool(step.head.guards), step.index))

    def _unknowns(self, step: Step) -> list[str]:
        return [key for key in step.names if key not in self.known]

    def _settle(self) -> None:
        """Exact steps first, then blocks, and a proposal only when nothing exact is left."""
        while True:
            self._propagate()
            if self._solve_blocks():
                continue
            if not self._proposals:
                return
            self._take(self.method.steps[heapq.heappop(self._proposals)])

    def _propagate(self) -> None:
        while self._ready:
            self._take(self.method.steps[heapq.heappop(self._ready)[1]])

    def _take(self, step: Step) -> None:
        if step in self._done:
            return
        needs = tuple(key for key in step.names if key in self.known)
        if isinstance(step, Equation):
            if unknown := self._unknowns(step):
                self._add(Solve(step.usual_results if len(unknown) > 1 else (unknown[0],), needs, step.index, step))
            else:
                self._add(Agree((f"!{step.index}",), needs, step.index, step))
            return
        had = [key for key in step.results if key in self.known]
        chosen = [
            key for key in had if step.proposes or (step.overridable and (key in self.given or key in self.defaulted))
        ]
        if compared := tuple(key for key in had if key not in chosen):
            self._add(Agree((f"!{step.index}",), needs + compared, step.index, step, compared))
        if len(compared) < len(step.results):
            new = tuple(key for key in step.results if key not in had)
            self._add(_one_way(step, new, needs, tuple(chosen)))

    def _solve_blocks(self) -> bool:
        if not self._core_changed:
            return False
        if self._core is None:
            self._core = structure.core(
                self.method, (step for step in self.method.steps if step not in self._done), self.known
            )
        self._core_changed = False
        return self._take_blocks([step for step in self._core if step not in self._done])

    def _take_blocks(self, steps: list[Step], turned: Collection[Step] = ()) -> bool:
        """`turned` are one-way steps that may stand in a block though their result is known."""
        before = len(self.tasks)
        self.work += _MATCHING * len(steps)
        for members, keys in structure.blocks(steps, self.known, self.producer, turned):
            held = dict.fromkeys(key for step in members for key in (*step.names, *step.results))
            forwards = all(step in turned or set(step.results) <= set(keys) for step in members)
            if len(members) > 1 and forwards and held.keys() - self.known == set(keys):
                self._add(Block(keys, tuple(key for key in held if key in self.known), members[0].index, members))
                self._propagate()
        return len(self.tasks) > before

    def _try_partial(self) -> bool:
        """Take the steps that have what they always need. The rest may be in a branch that is not taken."""
        before = len(self.tasks)
        for step in self.method.steps:
            if step in self._done or not any(key not in self.known for key in step.usual_results):
                continue
            if step.is_worth_trying(self.known) and (step.results or self._unknown[step] > 1):
                self._take(step)
                self._partial.append((self.tasks[-1], step))
                self._settle()
        return len(self.tasks) > before

    def _read_backwards(self) -> bool:
        for step in self.method.steps:
            if step in self._done or self._unknown[step] != 1:
                continue
            (wanted,) = self._unknowns(step)
            for key in (key for key in step.results if key in self.known and key not in self.defaulted):
                if turned := step.reversed(key, wanted):
                    self._done.update([step] if len(step.results) == 1 else [])
                    self._add(Apply(turned.results, turned.names, step.index, turned))
                elif step.searchable and wanted in step.solvable:
                    needs = tuple(name for name in (key, *step.names) if name != wanted)
                    self._add(Block((wanted,), needs, step.index, (step,)))
                else:
                    continue
                self._settle()
                return True
        waiting = [
            step for step in self.method.steps if step not in self._done and step.iterable and len(step.results) < 2
        ]
        searchable = [step for step in waiting if step.searchable and step.results[0] in self.given]
        if searchable and self._take_blocks(waiting, searchable):
            self._settle()
            return True
        return False

    def _close(self, barred: Iterable[Step]) -> None:
        for task, step in self._partial:
            if late := [key for key in step.names if key in self.known and key not in (*task.needs, *task.results)]:
                after = downstream(task.results, self.tasks)
                task.needs += tuple(key for key in late if self.producer[key] not in after)
        self._done.difference_update(barred)
        for step in self.method.steps:
            if step not in self._done:
                self._compare_partial(step)
            if step not in self._done and step.overridable:
                known = self.known if step.proposes else self.given
                if accepted := tuple(key for key in step.results if key in known and key not in self.defaulted):
                    needs = tuple(key for key in step.names if key in self.known)
                    self.tasks.append(_one_way(step, (), needs, accepted))

    def _compare_partial(self, step: Step) -> None:
        """A step that lacks some operands may not need them, and must then agree with its result as found elsewhere."""
        derived = [key for key in step.results if key in self.producer and key not in self.defaulted]
        had = bool(derived) if step.results else bool(step.usual_results) and step.usual_results[0] in self.known
        if had and not step.proposes and self.known.issuperset(step.essential):
            needs = tuple(key for key in (*step.names, *derived) if key in self.known)
            self._add(Agree((f"!{step.index}",), needs, step.index, step, tuple(derived)))
