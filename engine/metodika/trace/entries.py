"""The trace's entry for each task that gave something."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache
from typing import Any, NamedTuple

from metodika.errors import MetodikaError
from metodika.evaluation.case import Case
from metodika.evaluation.choice import Search
from metodika.evaluation.conclusion import fails, worst_element
from metodika.evaluation.solve import Solved
from metodika.language.absent import Absent, Unavailable
from metodika.language.expressions.compiler import Values
from metodika.language.notices import amount, fill, notice
from metodika.language.steps.base import Entry, Step
from metodika.language.steps.check import Check
from metodika.language.steps.keys import Selection, is_among
from metodika.language.words import Words
from metodika.planning.tasks import Apply, Block, Loop, Solve, Task

_SOLVING = (Solve, Block)


def stored(value: Any) -> Any:
    """A value as JSON holds it: null where it is absent."""
    if type(value) is list:
        return [stored(item) for item in value]
    return None if type(value) is Absent or (type(value) is float and not math.isfinite(value)) else value


def entry_of(task: Task, case: Case) -> Entry | None:
    """None for a task that gave nothing. `warnings` is there only if there are any."""
    values = case.values
    if (plain := _plain(task)) and type(value := values[plain.key]) is float and plain.mark not in values:
        return {**plain.heading, "operands": _held(plain.operands, values), "results": {plain.key: value}}
    keys = [
        key
        for key in (*task.results, *task.accepted)
        if type(values[key]) is not Absent
        and (key in task.accepted or f"={key}" not in values or type(values[key]) is list)
    ]
    assert case.details is not None
    detail: Any = case.details.get(task)
    if isinstance(task, Loop):
        entry = _choice(task, case, detail)
    elif not keys or not task.steps:
        return None
    elif isinstance(task, _SOLVING):
        entry = _solution(task, case, detail)
    elif isinstance(task, Apply) and isinstance(task.step, Check):
        return _check(task.step, case)
    else:
        entry = _one_way(task, case, detail) if isinstance(task, Apply) else None
    if entry is None:
        return None
    entry["operands"] = _held(_operands(task), values)
    entry["results"] = _held(keys, values)
    if task.accepted:
        entry["accepted"] = list(task.accepted)
    if not entry.get("warnings", True):
        del entry["warnings"]
    return entry


class _Plain(NamedTuple):
    """A formula, or an equation read forwards: most entries are these, and have nothing to add to their heading."""

    heading: Entry
    operands: tuple[str, ...]
    key: str
    mark: str  # where the case notes that the key took its default


@lru_cache(maxsize=8192)
def _plain(task: Task) -> _Plain | None:
    if not isinstance(task, Apply | Solve) or task.accepted or len(task.results) != 1:
        return None
    if task.results != task.step.usual_results or type(task.step).describe is not Step.describe:
        return None
    return _Plain(task.step.heading, _operands(task), task.results[0], f"={task.results[0]}")


@lru_cache(maxsize=8192)
def _operands(task: Task) -> tuple[str, ...]:
    reads = dict.fromkeys(
        key
        for step in task.steps
        for key in (*step.names, *(step.results if isinstance(task, Block) else ()))
        if key not in task.results
    )
    return tuple(reads)


def _held(keys: Sequence[str], values: Values) -> dict[str, Any]:
    held = {}
    for key in keys:
        value = values[key]
        held[key] = value if type(value) is float and value - value == 0 else stored(value)
    return held


def _one_way(task: Apply, case: Case, proposed: dict[str, Any] | None) -> Entry:
    step, entry = task.step, task.step.heading.copy()
    warnings: list[Words] = []
    if type(step).describe is not Step.describe:
        with suppress(MetodikaError):  # lists of different lengths, behind an accepted value
            elements, length = step.reads.each(case.values)
            described = [_described(step, one) for one in elements]
            warnings = [words for one in described for words in one.pop("warnings", ()) if task.results]
            entry |= described[0] if length is None else {"elements": described}
    if proposed:
        entry["proposed"] = {key: stored(proposed[key]) for key in task.accepted if type(proposed[key]) is not Absent}
        for key in task.accepted:
            warnings += _judged(step, key, case)
    entry["warnings"] = warnings
    return entry


def _described(step: Step, operands: dict[str, Any]) -> Entry:
    """Nothing for an element that the step gave no value for."""
    try:
        return step.describe(operands) if step.applies(operands) else {}
    except (Unavailable, MetodikaError, ArithmeticError, ValueError):
        return {}


def _judged(step: Step, key: str, case: Case) -> list[Words]:
    value = case.values[key]
    with suppress(MetodikaError):
        elements, length = step.reads.each(case.values)
        operands = [dict(one) for one in elements]
        items = value if type(value) is list else [value] * len(operands)
        pairs = zip(items, operands * len(items) if length is None else operands, strict=False)
        return [words for item, one in pairs if type(item) is not Absent for words in step.judge(key, item, one)]
    return []


def _solution(task: Solve | Block, case: Case, solved: Sequence[Solved]) -> Entry:
    entry = dict(task.steps[0].heading)
    if isinstance(task, Block):
        own: Entry = {
            key: entry[key]
            for key in ("step", "method", "line", "scope", "section", "subsection", "quiet")
            if key in entry
        }
        entry = {"kind": "block", **own, "members": [step.heading for step in task.steps]}
    elif solved:
        formulas = {one.formula for one in solved}
        entry["equation"] = entry["formula"]
        if len(formulas) == 1 and solved[0].formula:
            entry["formula"] = solved[0].formula
        else:
            entry["numeric"] = True
    if len(solved) == 1 and solved[0].others:
        entry["other_roots"] = list(solved[0].others)
    key, warnings = task.results[0], []
    if any(one.by_convention for one in solved):
        warnings.append(
            notice("principal", name=key, value=amount(stored(case.values[key]), case.program.method.quantities[key]))
        )
    for step in task.steps if isinstance(task, Block) else ():
        if step.results:  # a table inside a block warns as it would outside
            warnings += _one_way(Apply(step.results, (), 0, step), case, None)["warnings"]
    return entry | {"warnings": warnings}


def _check(check: Check, case: Case) -> Entry:
    shown, described = worst_element(check, case.values)
    failed = fails(case.values[check.results[0]])
    entry = {**check.heading, **described, "status": "fail" if failed else "pass"}
    entry |= {"operands": _held(check.names, case.values), "results": {}}
    if failed and check.message:
        entry["message"] = fill(check.message, shown, check.quantities)
    if failed and check.severity == "warn":
        entry["warnings"] = [entry.get("message") or check.complaint]
    return entry


def _choice(task: Loop, case: Case, search: Search | None) -> Entry | None:
    step, key = task.step, task.step.results[0]
    assert search is not None
    unserved = type(search.chosen) is Absent and search.chosen.reason == "no candidate" and search.chosen.name == key
    if type(search.chosen) is Absent and not unserved and key not in task.accepted:
        return None
    entry = {**step.heading, "candidates": search.candidates, "rejected": search.rejected}
    quantity, value, warnings = step.quantities[key], case.values[key], []
    if key in task.accepted:
        entry["proposed"] = {} if type(search.chosen) is Absent else {key: search.chosen}
        with suppress(Unavailable, MetodikaError, ArithmeticError, ValueError):
            if not is_among(value, step.candidates(case.values)):
                warnings.append(notice("off series", name=key, value=amount(value, quantity)))
    elif unserved:
        words = search.failure(quantity)
        entry |= {"nearest": search.nearest["candidate"]} if search.rejected else {}
        own = fill(step.message, case.values, step.quantities)
        entry["status"] = "fail"
        entry["message"] = {
            lang: f"{own.get(lang) or own.get('en', '')} {text}".strip() for lang, text in words.items()
        }
    elif isinstance(step.pool, Selection):
        table, row = step.pool.table, step.pool.rows(step.reads.gather(case.values)[0]).get(search.chosen)
        if row is None:
            warnings.append(notice("off series", name=key, value=amount(value, quantity)))
        elif table.status_of([row]) == "recalled":
            warnings.append(table.caveat)
    return entry | {"warnings": warnings}
