"""The author's calculation beside the right one: every step done from the author's own earlier figures."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any

from metodika.auditing.hand.claims import SHARE, Claim, Figure
from metodika.auditing.hand.rework import Settle, rework
from metodika.evaluation.case import Case
from metodika.language.steps.lookup import Lookup
from metodika.planning.tasks import Apply, Default, Loop, Task, in_order


class Author:
    """`own` holds the author's figures, and what follows from them where a line was skipped.

    `expected` is, for each claim, what its step gives from the earlier figures.
    """

    def __init__(self, right: Case, claims: Mapping[str, Claim]) -> None:
        self.right, self.claims, self.program = right, claims, right.program
        self.quantities = right.program.method.quantities
        self.expected = {key: right.values[key] for key in claims}
        copied = {key: claims[key].over(right.values[key]) for key in self.program.given if key in claims}
        self.own = rework(right, self.program.tasks, copied, self._written)
        self._stretches: dict[str, list[Task]] = {}

    def _written(self, key: str, computed: Any) -> Any:
        if key not in self.claims:
            return computed
        self.expected[key] = computed
        return self.claims[key].over(computed)

    @cached_property
    def order(self) -> list[str]:
        """The claims in the order of calculation, and in the order written where they are found together."""
        places = {key: place for place, task in enumerate(self.program.tasks) for key in task.results}
        return sorted(self.claims, key=lambda key: places.get(key, -1))

    @cached_property
    def _skipped(self) -> Mapping[str, Task]:
        return {key: task for key, task in self.program.producer.items() if key not in self.claims}

    def stretch(self, key: str) -> list[Task]:
        """The claim's own step, last, and before it the lines that the author skipped on the way to it."""
        if key not in self._stretches:
            task = self.program.producer.get(key)
            self._stretches[key] = in_order([task], self._skipped) if task else []
        return self._stretches[key]

    def parents(self, key: str, tasks: Sequence[Task] | None = None) -> list[str]:
        """The earlier figures that it is computed from."""
        read = {name for task in (self.stretch(key) if tasks is None else tasks) for name in task.needs}
        return [name for name in self.order if name in read and name != key]

    def redo(self, key: str, changes: Mapping[str, Any], settle: Settle | None = None) -> Any:
        """What the claim's step would give with these changes. A skipped choice stays as it is, for speed."""
        *skipped, last = self.stretch(key)
        tasks = [*(task for task in skipped if not isinstance(task, Loop)), last]
        kept = {name: self.own.values[name] for name in self.claims if name != key}
        return rework(self.own.trial({key: self.expected[key]}), tasks, kept | dict(changes), settle).values[key]

    def is_default(self, key: str) -> bool:
        return isinstance(self.program.producer.get(key), Default) or f"={key}" in self.right.values

    def is_selected(self, key: str) -> bool:
        """Whether it is a size or a part that the designer picks: the result of a rounding or a choice."""
        task = self.program.producer.get(key)
        return isinstance(task, Apply | Loop) and task.step.proposes and key == task.step.results[0]

    def is_collected(self, key: str) -> bool:
        """Whether it is the list of all the candidates that serve."""
        return isinstance(self.program.producer.get(key), Loop) and not self.is_selected(key)

    def is_tabled(self, key: str) -> bool:
        """Whether it is copied from a table, with no interpolation."""
        task = self.program.producer.get(key)
        step = task.step if isinstance(task, Apply) else None
        return isinstance(step, Lookup) and all(column.match != "linear" for column in step.search.columns)

    def is_exact(self, key: str) -> bool:
        quantity = self.quantities[key]
        return quantity.exact or quantity.type != "number" or self.is_selected(key) or self.is_tabled(key)

    def agrees(self, key: str, figure: Figure, value: Any, share: float = SHARE) -> bool:
        if not self.is_exact(key):
            return figure.agrees(value, share)
        quantity = self.quantities[key]
        return figure.agrees(value, half=figure.half if quantity.exact or quantity.type != "number" else figure.blur)
