"""The warnings of rows that were computed as columns. Their words come from the trace, for one row of each kind."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence

import numpy as np

from metodika.columns.by_rows import keys_read, warnings_by_kind
from metodika.columns.expressions import truth, vector
from metodika.columns.lookups import rounding
from metodika.columns.values import Array, Chunk, Coded, arrays_of, distinct
from metodika.compiled.source import NoFastFormError
from metodika.language.notices import amount, notice
from metodika.language.quantity import Quantity
from metodika.language.steps.base import Step
from metodika.language.steps.check import Check
from metodika.language.steps.keys import Selection
from metodika.language.steps.round import Round
from metodika.language.words import Words, say
from metodika.planning.program import Program
from metodika.planning.tasks import Apply, Task


def step_warnings(program: Program, task: Task, chunk: Chunk, kinds: Callable[[], Array] | None) -> Coded | None:
    """For a task that ran in its own form, or that only stands behind an accepted value."""
    if not isinstance(task, Apply):
        return None
    step, everywhere = task.step, np.ones(1, np.bool_)

    def asking(keys: Iterable[str], rows: Array) -> Coded | None:
        return warnings_by_kind(program, task, chunk, [one for key in keys for one in arrays_of(chunk[key])], rows)

    if task.accepted and type(step).judge is not Step.judge:
        return asking(keys_read(task), _may_be_unwise(step, chunk) if isinstance(step, Round) else everywhere)
    if kinds and task.results:
        own = kinds()
        return warnings_by_kind(program, task, chunk, [own], own > 0)
    if isinstance(step, Check) and step.severity == "warn":
        outcome = chunk[task.results[0]]
        return asking(step.mentioned, truth(outcome._replace(data=~outcome.data.astype(np.bool_))))
    if isinstance(step, Round) and isinstance(step.to, Selection):
        table = step.to.table
        if table.status_of(range(len(table.places))) == "recalled":
            keys = (key for part in (*step.head.guards, *step.parts[1:]) for key in part.reads.names)
            return asking((*task.results, *keys), everywhere)
    return None


def _may_be_unwise(step: Round, chunk: Chunk) -> Array:
    """False where an accepted value is a member of its series, and on the safe side."""
    key, trial = step.results[0], Chunk(chunk)
    try:
        if step.reads.lifted or any(chunk[name].holds_lists for name in (key, *step.names)):
            raise NoFastFormError
        with np.errstate(call=trial.fault):
            limit = vector(step.value.code.tree)(trial)
            member = rounding(step, of=lambda _: chunk[key])(trial).columns[0]
    except NoFastFormError:
        return np.ones(1, np.bool_)
    value = chunk[key].data
    unsafe = value < limit.data if step.direction == "up" else (value > limit.data) & (step.direction == "down")
    unwise: Array = (member.data != value) | (False if member.gaps is None else member.gaps > 0)
    found: Array = unwise | (unsafe if limit.gaps is None else unsafe & (limit.gaps == 0))
    return found


def fraction_warnings(quantity: Quantity, chunk: Chunk) -> Coded | None:
    """A derived integer that is not whole."""
    data, gaps = chunk[quantity.key]
    if isinstance(data, Coded):
        items, codes = data.items, data.codes
    elif (fractional := data != np.rint(data)).any():
        values, codes = np.unique(np.where(fractional, data, 0.0), return_inverse=True)
        items = values.tolist()
    else:
        return None

    def words(value: object) -> tuple[dict[str, str], ...]:
        held = [item if type(item) is float else None for item in (value if type(value) is list else [value])]
        if not any(item and item % 1 and np.isfinite(item) for item in held):
            return ()
        shown = amount(held if type(value) is list else value, quantity)
        return (dict(notice("not whole", name=quantity.key, value=shown)),)

    return Coded(codes + 1 if gaps is None else (codes + 1) * (gaps == 0), [(), *map(words, items)])


def general_warnings(
    notes: Sequence[Coded], kinds: Sequence[Array], doubt: Array, notices: Callable[[int], Sequence[Words]]
) -> Coded:
    """What a whole run says beyond its steps' `notes`, learnt from one row of each kind."""
    rows, places = distinct([doubt, *kinds])
    found: list[list[Words]] = []
    for row in rows.tolist():
        own = [words for one in notes for words in one.items[one.codes.take(row, mode="clip")]]
        found.append([] if doubt.take(row, mode="clip") else [words for words in notices(row) if words not in own])
    return Coded(places, found)


def spoken(notes: Sequence[Coded], lang: str) -> Coded:
    """Each row's warnings as one text."""
    rows, places = distinct([one.codes for one in notes])
    parts = [[one.items[code] for code in one.codes.take(rows, mode="clip")] for one in notes]
    texts = [
        " ".join(dict.fromkeys(say(words, lang) for part in row for words in part)) for row in zip(*parts, strict=True)
    ]
    return Coded(places, texts)
