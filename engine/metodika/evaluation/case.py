"""The state of one calculation, and the carrying of a step through lists and failures."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from metodika.errors import ImpossibleError, MetodikaError
from metodika.language.absent import Absent, Unavailable
from metodika.language.expressions.compiler import Reads, Values, arithmetic_cause
from metodika.language.numbers import brief
from metodika.language.quantity import Quantity
from metodika.language.steps.base import Step
from metodika.language.tolerance import same
from metodika.planning.program import Program
from metodika.planning.tasks import Task

Element = tuple[int, int] | None  # a position in the lists, and their length
Work = Callable[[dict[str, Any], Element], Sequence[Any]]


class Known(dict[str, Any]):
    """Values by key. One that nothing gave is absent, never zero."""

    def __missing__(self, key: str) -> Absent:
        return Absent("missing", key)


@dataclass
class Case:
    """`typed` holds the given values as they came. `details` is what tasks leave for the trace, if one is kept."""

    program: Program
    values: Known
    typed: Mapping[str, Any]
    runners: Mapping[type[Task], Callable[[Any, Case], None]]
    details: dict[Task, Any] | None = None
    depth: int = 0  # of looking ahead from a root
    nesting: int = 0  # of trials of any kind
    tried: list[int] = field(default_factory=lambda: [0])

    def run(self, tasks: Iterable[Task]) -> None:
        for task in tasks:
            self.runners[type(task)](task, self)

    def trial(self, changes: Mapping[str, Any], depth: int = 0) -> Case:
        """A copy in which to try other values, with no trace."""
        values = Known(self.values)
        values.update(changes)
        return replace(self, values=values, details=None, depth=self.depth + depth, nesting=self.nesting + 1)

    def store(self, task: Task, keys: Sequence[str], outcome: Sequence[Any]) -> None:
        """Keep the task's own results. One that cannot be derived after all takes its default."""
        for key, value in zip(keys, outcome, strict=True):
            if key not in task.results:
                continue
            if type(value) in (Absent, list) and (quantity := self.program.method.quantities.get(key)):
                value = self._or_default(value, quantity)
            self.values[key] = value

    def _or_default(self, value: Any, quantity: Quantity) -> Any:
        if quantity.default is None:
            return value
        if type(value) is list:
            return value if type(quantity.default) is list else [self._or_default(item, quantity) for item in value]
        if type(value) is Absent and value.reason in ("missing", "not applicable"):
            self.values[f"={quantity.key}"] = value
            return quantity.default
        return value


def elementwise(steps: Sequence[Step], reads: Reads, keys: Sequence[str], work: Work, values: Values) -> Sequence[Any]:
    """One value, or one list of values, for each key. A failure becomes an absent value."""
    try:
        operands, length = reads.gather(values)
    except MetodikaError as error:
        return [Absent("error", keys[0], error.at(steps[0].head.at))] * len(keys)
    if length is None:
        return _once(steps, keys, work, operands, None)
    rows = [
        _once(steps, keys, work, one, (index, length)) for index, one in enumerate(reads.elements(operands, length))
    ]
    columns = [[row[place] for row in rows] for place in range(len(keys))]
    return [_whole(column) for column in columns]


def _whole(column: list[Any]) -> Any:
    """A list with nothing in it but values absent for one reason is itself absent."""
    first = column[0] if column else None
    if type(first) is Absent and all(type(item) is Absent and item.reason == first.reason for item in column):
        return first
    return column


def _once(
    steps: Sequence[Step], keys: Sequence[str], work: Work, operands: dict[str, Any], element: Element
) -> Sequence[Any]:
    try:
        for step in steps:
            if step.head.guards and not step.applies(operands):
                return [Absent("not applicable", key) for key in keys]
        return work(operands, element)
    except Unavailable as unavailable:
        absent = unavailable.absent
        if absent.error:
            absent.error.at(steps[0].head.at)
        return [absent] * len(keys)
    except (ArithmeticError, ValueError) as error:
        failure: MetodikaError = ImpossibleError(
            f"{_subject(steps[0], keys)} cannot be computed: {arithmetic_cause(error)}", hint="Check these values."
        )
    except MetodikaError as error:
        failure = error
    if isinstance(failure, ImpossibleError) and (shown := operands_text(steps[0].quantities, operands, keys)):
        failure.hint = f"Here {shown}.\n{failure.hint}".strip()
    if element:
        failure.cause += f" (element {element[0] + 1} of {element[1]})"
    return [Absent("error", keys[0], failure.at(steps[0].head.at))] * len(keys)


def _subject(step: Step, keys: Sequence[str]) -> str:
    return ", ".join(step.quantities[key].label for key in keys[:8] if key in step.quantities) or "this condition"


def operands_text(quantities: Mapping[str, Quantity], operands: Values, without: Sequence[str] = ()) -> str:
    shown = [(key, value) for key, value in operands.items() if key not in without and type(value) is not Absent][:20]
    return ", ".join(
        f"{key.lstrip('#')} = {brief(value, quantities[key].unit if key in quantities else None)}"
        for key, value in shown
    )


def admitted(value: Any, quantity: Quantity) -> Any:
    """A computed value, if the quantity can have it."""
    if type(value) is float:
        low, high = quantity.open_range
        if low < value < high:
            return float(round(value)) if quantity.type == "integer" and same(value, round(value)) else value + 0.0
        if not math.isfinite(value):
            raise OverflowError
        raise quantity.out_of_bounds(value)
    if type(value) is str and quantity.options:
        try:
            return quantity.read_text(value)
        except MetodikaError as error:
            raise MetodikaError(f"{quantity.label}: {error.cause}", hint=error.hint, quantity=quantity.key) from None
    return value
