"""What a step gives when the row or the size next to the right one is taken."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import partial
from typing import Any

from metodika.auditing.hand.misreadings import Misreading, Outcome
from metodika.auditing.hand.rework import FAILURES
from metodika.errors import MetodikaError
from metodika.evaluation.case import Case, elementwise
from metodika.language.steps.keys import cell_value, key_values
from metodika.language.steps.lookup import Lookup
from metodika.language.steps.round import Round
from metodika.language.table import Column, Span
from metodika.planning.tasks import Apply, Loop, Task

_REACH = 8  # cells of a column that are tried, since those of other rows may lie between


def other_rows(task: Task, case: Case) -> Iterator[Outcome]:
    """A lookup in the rows on either side of the right one, along each of its keys."""
    step = task.step if isinstance(task, Apply) else None
    if not isinstance(step, Lookup) or step.value_key is not None:
        return
    for index, column in enumerate(step.search.columns):
        for side in (-1, 1):
            read: list[str] = []
            work = partial(_next_row, step, index, side, read)
            outcome = elementwise([step], step.reads, step.results, work, case.values)
            if read:
                row = f"{column.key} = {read[0]}" if len(set(read)) == 1 else ""
                yield Misreading("row", "", row), dict(zip(step.results, outcome, strict=True))


def _next_row(step: Lookup, index: int, side: int, read: list[str], operands: Mapping[str, Any], _: Any) -> list[Any]:
    keys = key_values(step.keys, operands)
    right = step.search.find(keys).rows
    for key, text in _beyond(step.search.columns[index], keys[index], side):
        moved = [*keys[:index], key, *keys[index + 1 :]]
        with suppress(MetodikaError):
            if (found := step.search.find(moved)).rows != right:
                cells = [step.search.read(column, found, moved) for column in step.taken]
                read.append(text)
                return list(map(cell_value, cells, step.taken, (step.quantities[key] for key in step.results)))
    raise ValueError("there is no row on this side")


def _beyond(column: Column, key: Any, side: int) -> list[tuple[Any, str]]:
    """Keys that lead to the column's other cells on one side, the nearest first, each with its cell as printed."""
    pairs = zip(column.cells, column.texts, strict=True)
    cells = {_inside(cell): str(text) for cell, text in pairs if cell is not None}
    if column.is_text:
        order = list(cells)
        found = order[order.index(key) :: side][1:2] if key in order else []
    else:
        found = [cell for cell in sorted(cells, reverse=side < 0) if (cell - key) * side > 0][:_REACH]
    return [(cell, cells[cell]) for cell in found]


def _inside(cell: Any) -> Any:
    if not isinstance(cell, Span):
        return cell
    if math.isinf(cell.high - cell.low):
        return cell.low + 1 if cell.high == math.inf else cell.high - 1
    return (cell.low + cell.high) / 2


def other_sizes(task: Task, case: Case) -> Iterator[Outcome]:
    """A rounding or a choice that took one of the two members on either side instead."""
    if not isinstance(task, Apply | Loop) or not task.step.proposes or not task.results:
        return
    step, key = task.step, task.step.results[0]
    value, pool = case.values[key], []
    with suppress(*FAILURES):
        if isinstance(task, Loop):
            pool = task.step.candidates(case.values)
        elif isinstance(step, Round) and type(value) is float:
            to = step.to
            pool = (
                [value + to * count for count in range(-2, 3)]
                if isinstance(to, float)
                else [*step.members(case.values)]
            )
    if value in pool:
        place = pool.index(value)
        for other in pool[max(0, place - 2) : place + 3]:
            if other != value:
                yield Misreading("unstated choice", key), {key: other}
