"""One task by the general runner, once for each combination of operands that a chunk has."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from metodika.columns.lookups import Computed
from metodika.columns.values import Array, Chunk, Coded, arrays_of, column_of, distinct, items_at
from metodika.errors import MetodikaError
from metodika.evaluation.case import Case, Known
from metodika.evaluation.runner import RUNNERS
from metodika.language.absent import Absent, first_absent
from metodika.language.words import Words
from metodika.planning.program import Program
from metodika.planning.tasks import Agree, Block, Loop, Solve, Task
from metodika.trace.entries import entry_of

_BLIND = 100  # a depth at which a root is not chosen by looking ahead, nor an agreement by the typed digits
_UNKNOWN = Absent("error")


def keys_read(task: Task) -> list[str]:
    named = (key for step in task.steps for key in step.names)
    pinned = task.pins if isinstance(task, Loop) else ()
    return [key for key in dict.fromkeys((*task.needs, *named, *task.accepted, *pinned)) if key not in task.results]


def looks_beyond(task: Task) -> bool:
    """Whether a choice has in it a task whose answer may rest on more than its own operands."""
    if not isinstance(task, Loop):
        return False
    inner = [*task.first, *(one for gate in task.gates or () for one in gate), *task.last]
    return any(looks_beyond(one) or isinstance(one, Block | Agree) or _has_roots(one) for one in inner)


def _has_roots(task: Task) -> bool:
    return isinstance(task, Solve) and len(task.step.ways(task.results[0])) != 1


def _cases(program: Program, task: Task, chunk: Chunk, rows: Array, traced: bool) -> Iterator[Case | None]:
    """The case after the task for each of the rows, or None where it is in doubt."""
    keys = [key for key in keys_read(task) if key in chunk]
    cells = [items_at(chunk[key], key, rows) for key in keys]
    for place in range(len(rows)):
        values = Known({key: column[place] for key, column in zip(keys, cells, strict=True)})
        if any(type(value) is Absent and value.reason == "error" for value in values.values()):
            yield None
            continue
        case = Case(
            program, values, {}, RUNNERS, {} if traced or isinstance(task, Solve | Block | Agree) else None, _BLIND
        )
        try:
            case.run([task])
        except MetodikaError:
            yield None
        else:
            yield case if _is_sure(task, case) else None


def _is_sure(task: Task, case: Case) -> bool:
    detail = (case.details or {}).get(task)
    if isinstance(task, Solve | Block):
        return not any(solved.by_convention for solved in detail or ())
    return not (isinstance(task, Agree) and detail)


def _result(case: Case | None, key: str) -> Any:
    """A list with a failure in it is left to a whole run, which will tell whether it matters."""
    value = case.values[key] if case else _UNKNOWN
    absent = first_absent(value) if type(value) is list else None
    return _UNKNOWN if absent and absent.reason != "not applicable" else value


def _warnings(task: Task, case: Case | None) -> tuple[Words, ...]:
    return tuple((entry_of(task, case) or {}).get("warnings", ())) if case else ()


def by_rows(program: Program, task: Task, chunk: Chunk, noting: bool) -> tuple[Computed, Coded | None]:
    """The results, and each row's warnings."""
    rows, places = distinct([array for key in keys_read(task) for array in arrays_of(chunk[key])])
    results: list[list[Any]] = [[] for _ in task.results]
    warnings = []
    replaced: list[list[Any]] = [[] for _ in task.results]
    for case in _cases(program, task, chunk, rows, noting):
        for column, before, key in zip(results, replaced, task.results, strict=True):
            column.append(_result(case, key))
            before.append(case.values.get(f"={key}", column[-1]) if case else 0.0)
        warnings.append(_warnings(task, case) if noting else ())
    lacking = [column_of(items, places).gaps for items in replaced]
    if chunk.turns is not None:
        causes = [[item.name if type(item) is Absent else "" for item in items] for items in replaced]
        chunk.turns += [np.unique(names, return_inverse=True)[1][places] for names in causes]
    computed = Computed([column_of(items, places) for items in results], lacking=lacking)
    return computed, Coded(places, warnings) if any(warnings) else None


def warnings_by_kind(program: Program, task: Task, chunk: Chunk, kinds: Sequence[Array], asked: Array) -> Coded | None:
    """The task's warnings in the `asked` rows, where rows that agree in `kinds` have the same ones."""
    if not asked.any():
        return None
    rows, places = distinct([asked, *(kind * asked for kind in kinds)])
    wanted = asked.take(rows, mode="clip")
    found = iter(_cases(program, task, chunk, rows[wanted], traced=True))
    return Coded(places, [_warnings(task, next(found)) if one else () for one in wanted])
