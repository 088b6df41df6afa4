"""Many rows evaluated: in chunks that fit the cache, on a pool of threads, and singly where a chunk was in doubt."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from metodika.calculation import require_candidates
from metodika.columns.inputs import Inputs
from metodika.columns.notes import general_warnings, spoken
from metodika.columns.route import FAILED, PASSED, SKIPPED, Route, pass_through, route_for
from metodika.columns.values import Array, Coded, Column
from metodika.errors import MetodikaError
from metodika.evaluation.case import Case
from metodika.evaluation.conclusion import conclude, fails
from metodika.evaluation.given import by_key, read_given
from metodika.evaluation.runner import run_case
from metodika.language.absent import Absent
from metodika.language.notices import notice
from metodika.language.steps.base import Step
from metodika.language.steps.check import Check
from metodika.language.words import Words, say
from metodika.planning.program import Program
from metodika.trace.build import build_trace
from metodika.trace.entries import stored

_CHUNK = 1 << 16
_PAGE = 1 << 21  # bytes
_MOST_THREADS = 8  # beyond this they wait for the interpreter's lock


@dataclass
class Table:
    """An array of `values` holds floats, with NaN for no value, or else texts and lists, with None.

    `statuses` has SKIPPED, PASSED or FAILED for each check, and for each choice FAILED where it found nothing.
    """

    count: int
    values: dict[str, Array]
    statuses: dict[Step, Array]
    warnings: Array | None
    errors: dict[int, MetodikaError] = field(default_factory=dict)

    @property
    def verdicts(self) -> Array:
        """As a status. A row with an error is SKIPPED."""
        found = np.zeros(self.count, np.uint8)
        for status in self.statuses.values():
            np.maximum(found, status, out=found)
        return found

    def put(self, key: str, rows: Any, value: Any) -> None:
        """The first text or list turns an array of floats into one of objects."""
        array = self.values[key]
        numeric = value.dtype != object if isinstance(value, np.ndarray) else type(value) is float
        if array.dtype != object and not numeric:
            self.values[key] = np.where(np.isnan(array), np.array(None), array)
        self.values[key][rows] = value


def verdict_words(statuses: Array, errors: Iterable[int]) -> Array:
    words: Array = np.array(["unchecked", "pass", "fail"], object)[statuses]
    words[list(errors)] = "error"
    return words


def check_name(step: Step, lang: str = "en") -> str:
    if isinstance(step, Check):
        own = step.condition.text
    else:
        own = say(notice("choice of", name=step.quantities[step.results[0]].name or step.results[0]), lang)
    name = say(step.head.name, lang) or own
    return f"{name} ({step.head.prefix.rstrip('.')})" if step.head.prefix else name


def evaluate_table(program: Program, inputs: Inputs, checked: bool = False, language: str = "") -> Table:
    """With a `language`, a checked table has each row's warnings in it."""
    route, count = route_for(program, checked, bool(language)), inputs.count
    quantities = program.method.quantities
    table = Table(
        count,
        {key: np.empty(count, object) if quantities[key].type == "text" else _floats(count) for key in program.want},
        {step: np.zeros(count, np.uint8) for step in route.judged},
        np.full(count, "", object) if language else None,
    )
    # Freeing one large block makes the C library keep the chunks' arrays for reuse, instead of mapping each anew.
    np.empty(4 * _PAGE, np.uint8)
    slices = [slice(start, min(start + _CHUNK, count)) for start in range(0, count, _CHUNK)]
    left = _mapped(lambda rows: _fill(table, route, inputs, rows, language), slices)
    for rows, (_, objects) in zip(slices, left, strict=True):
        for key, array in objects.items():
            table.put(key, rows, array)
    for row in (row for doubtful, _ in left for row in doubtful.tolist()):
        try:
            _fill_row(table, row, route, _run_row(route, inputs, row), language)
        except MetodikaError as error:
            error.__context__ = None
            table.errors[row] = error.with_traceback(None)
    return table


def _mapped(work: Callable[[slice], Any], slices: list[slice]) -> list[Any]:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    if (threads := min(cores, len(slices), _MOST_THREADS)) <= 1:
        return list(map(work, slices))
    # A thread takes a whole page of each result, or two of them would clear the same page.
    size = min(_PAGE // 8 // _CHUNK, len(slices) // threads)
    spans = [slices[start : start + size] for start in range(0, len(slices), size)]
    with ThreadPoolExecutor(threads) as pool:
        return [one for span in pool.map(lambda span: list(map(work, span)), spans) for one in span]


def _floats(count: int) -> Array:
    """A large array lies on whole huge pages, which the system maps several times as fast as small ones."""
    if count * 8 < 2 * _PAGE:
        return np.empty(count)
    room = np.empty(count + _PAGE // 4)
    start = -room.ctypes.data % _PAGE // 8
    return room[start : start + count]


def _fill(table: Table, route: Route, inputs: Inputs, rows: slice, language: str) -> tuple[Array, dict[str, Array]]:
    """Gives the rows in doubt, which it leaves empty, and the columns that are not of numbers."""
    shape = (rows.stop - rows.start,)
    if route.stages is None:
        for array in table.values.values():
            array[rows] = None
        return np.arange(rows.start, rows.stop), {}

    def keep(key: str, column: Column) -> Column:
        if isinstance(column.data, Coded) or table.values[key].dtype == object:
            return column
        return Column(np.add(column.data, 0.0, out=table.values[key][rows]), column.gaps)  # no minus zero

    def notices(row: int) -> list[Words]:
        try:
            return list(build_trace(_run_row(route, inputs, rows.start + row))["notices"])
        except MetodikaError:  # its last digits fell the other way
            return []

    passage = pass_through(route, *inputs.chunk(route.program.method, rows), keep)
    doubtful, objects = np.flatnonzero(np.broadcast_to(passage.doubt, shape)), {}
    for key, (data, gaps) in passage.wanted.items():
        place = table.values[key][rows]
        if isinstance(data, Coded):
            place[:] = None
            objects[key] = place = np.array(np.broadcast_to(data.mapped(stored), shape))
        if gaps is not None:
            place[np.broadcast_to(gaps > 0, shape)] = None
        place[doubtful] = None
    for step, status in passage.statuses.items():
        table.statuses[step][rows] = status
        table.statuses[step][rows][doubtful] = SKIPPED
    if table.warnings is not None and len(doubtful) < shape[0]:
        general = general_warnings(passage.notes, passage.kinds, passage.doubt, notices)
        table.warnings[rows] = spoken([*passage.notes, general], language).mapped(str)
        table.warnings[rows][doubtful] = ""
    return doubtful + rows.start, objects


def _run_row(route: Route, inputs: Inputs, row: int) -> Case:
    program = route.program
    typed = by_key(program.method, inputs.typed(row))
    if lacked := [key for key in program.given if key not in typed]:
        raise MetodikaError(f"{lacked[0]} has no value in this row", hint="Give it one.", quantity=lacked[0])
    values = read_given(program.method, typed, inputs.lang)
    case = run_case(program, program.tasks if route.checked else program.lean, values, typed, route.noting)
    conclude(case, program.verdicts if route.checked else ())
    if not route.checked:
        require_candidates(case)
    return case


def _fill_row(table: Table, row: int, route: Route, case: Case, language: str) -> None:
    for key in route.program.want:
        if (value := stored(case.values[key])) is not None:
            table.put(key, row, value)
    for step in route.judged:
        outcome = case.values[step.results[0]]
        if type(outcome) is not Absent:
            table.statuses[step][row] = FAILED if fails(outcome) else PASSED if isinstance(step, Check) else SKIPPED
        elif outcome.reason == "no candidate" and outcome.name == step.results[0]:
            table.statuses[step][row] = FAILED
    if table.warnings is not None:
        table.warnings[row] = " ".join(say(words, language) for words in build_trace(case)["notices"])
