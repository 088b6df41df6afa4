"""The rows of a sheet evaluated, a part at a time. Rows with the same cells filled share a program."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
import polars as pl

from metodika.batch.cells import POINT_AND_THREE, as_typed, cleaned, read_cells
from metodika.batch.survey import Batch
from metodika.columns.forms import form_of
from metodika.columns.inputs import Inputs, read_column
from metodika.columns.table import Table, evaluate_table
from metodika.columns.values import Array, Coded, distinct
from metodika.errors import MetodikaError
from metodika.planning.program import Program
from metodika.planning.tasks import Block, Default, Loop

_QUICK, _MIDDLING, _SLOW = 1 << 17, 1 << 13, 1 << 7  # rows between two reports of progress


@dataclass(frozen=True)
class Part:
    """Rows of the sheet with what came of them. The table has the given numbers too."""

    cells: pl.DataFrame
    lines: pl.Series
    table: Table


def evaluated(batch: Batch, advance: Callable[[int], None], warnings: bool = True) -> Iterator[Part]:
    keys = dict.fromkeys((*batch.results, *(field.key for field in batch.layout.fields)))
    for chunk in batch.sheet.chunks():
        if not (count := len(chunk.cells)):
            continue
        table = Table(count, {key: np.full(count, np.nan) for key in keys}, {}, np.full(count, "", object))
        columns = [cleaned(chunk.cells[str(field.place)]) for field in batch.layout.fields]
        sound = _sound_rows(batch, columns, chunk.faults, table)
        advance(len(table.errors))
        filled = [column.is_not_null().to_numpy() for column in columns]
        firsts, places = distinct([one for one in filled if not one.all()])
        for place, first in enumerate(firsts):
            rows = np.flatnonzero(sound & (places == place))
            pattern = tuple(bool(one[first]) for one in filled)
            if not isinstance(program := batch.programs.get(pattern), Program):
                error = program or MetodikaError("the file changed while it was being read")
                table.errors.update(dict.fromkeys(rows.tolist(), error))
                advance(len(rows))
                continue
            for start in range(0, len(rows), size := _pace(program)):
                some = rows[start : start + size]
                inputs = _inputs(batch, [column.gather(some) for column in columns], len(some))
                _merge(table, some, evaluate_table(program, inputs, True, batch.lang if warnings else ""), inputs)
                advance(len(some))
        yield Part(chunk.cells, chunk.lines, table)


def _sound_rows(batch: Batch, columns: list[pl.Series], faults: pl.Series, table: Table) -> Array:
    for field, column in zip(batch.layout.fields, columns, strict=True):
        if batch.points and column.dtype == pl.String and field.quantity.type != "text":
            for row in column.str.contains(POINT_AND_THREE).arg_true():
                cause = f"{field.quantity.label}: `{column[row]}` could be two numbers"
                table.errors[row] = MetodikaError(cause, hint="Elsewhere in the file a point marks thousands.")
    table.errors.update({row: MetodikaError(faults[row]) for row in faults.is_not_null().arg_true()})
    sound = np.ones(table.count, np.bool_)
    sound[list(table.errors)] = False
    return sound


def _pace(program: Program) -> int:
    if any(isinstance(task, Loop | Block) for task in program.tasks):
        return _SLOW
    quick = all(isinstance(task, Default) or not task.results or form_of(task) for task in program.tasks)
    return _QUICK if quick else _MIDDLING


def _inputs(batch: Batch, cells: list[pl.Series], count: int) -> Inputs:
    own = [(field, one) for field, one in zip(batch.layout.fields, cells, strict=True) if not one.has_nulls()]
    quantities = batch.method.quantities
    columns = {key: read_column(quantities[key], [raw], comma=batch.comma) for key, raw in batch.common.items()}
    columns |= {field.key: read_cells(field, one, batch.comma) for field, one in own}

    def typed(row: int) -> dict[str, Any]:
        return {**batch.common, **{field.key: as_typed(field, one.slice(row, 1).to_list()[0]) for field, one in own}}

    return Inputs(count, columns, typed, "ru" if batch.comma else "en")


def _merge(table: Table, rows: Array, found: Table, inputs: Inputs) -> None:
    failed = rows[list(found.errors)]
    place = slice(rows[0], rows[-1] + 1) if rows[-1] - rows[0] + 1 == len(rows) else rows
    for key in table.values:
        if key in found.values:
            table.put(key, place, found.values[key])
        elif column := inputs.columns.get(key):
            data = column.data.mapped(lambda item: item) if isinstance(column.data, Coded) else column.data
            table.put(key, place, data)
            table.values[key][failed] = None
    for step, status in found.statuses.items():
        if step not in table.statuses:
            table.statuses[step] = np.zeros(table.count, np.uint8)
        table.statuses[step][place] = status
    if table.warnings is not None and found.warnings is not None:
        table.warnings[place] = found.warnings
    table.errors.update(zip(failed.tolist(), found.errors.values(), strict=True))
