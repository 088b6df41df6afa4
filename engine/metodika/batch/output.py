"""The table that a batch writes: the input's columns, the results, and what came of each row."""

from __future__ import annotations

import json
import re
from typing import Any

import numpy as np
import polars as pl

from metodika.batch.fields import OUTCOME
from metodika.batch.rows import Part
from metodika.batch.survey import Batch
from metodika.columns.route import FAILED
from metodika.columns.table import Table, check_name
from metodika.columns.values import Array, distinct
from metodika.errors import MetodikaError
from metodika.language.display import unit_text
from metodika.language.quantity import Quantity


def header_of(quantity: Quantity, lang: str) -> str:
    unit = quantity.unit.text if lang == "en" else unit_text(quantity.unit, lang)
    return f"{quantity.key} [{unit}]" if unit else quantity.key


def headers(batch: Batch) -> list[str]:
    copied = [batch.sheet.headers[place] for place in batch.layout.copied]
    own = [*(header_of(batch.method.quantities[key], batch.lang) for key in batch.results), *OUTCOME]
    return [*copied, *(f"{header} (result)" if header in copied else header for header in own)]


def error_text(error: MetodikaError) -> str:
    """On one line."""
    hint = re.sub(r"\n\s*", "; ", re.sub(r"(?<=[.:?])\n\s*", " ", error.hint))
    return f"{error.cause.rstrip('.')}. {hint}" if hint else error.cause


def frame_of(batch: Batch, part: Part) -> pl.DataFrame:
    table = part.table
    assert table.warnings is not None
    verdicts = table.verdicts
    verdicts[list(table.errors)] = 3
    errors = pl.repeat(None, table.count, dtype=pl.String, eager=True)
    columns = [
        *(part.cells[str(place)] for place in batch.layout.copied),
        *(_series(table.values[key], batch.method.quantities[key]) for key in batch.results),
        pl.Series(["unchecked", "pass", "fail", "error"]).gather(verdicts),
        _failed_checks(table, batch.lang),
        pl.Series(table.warnings.tolist(), dtype=pl.String).replace("", None),
        errors.scatter(list(table.errors), list(map(error_text, table.errors.values()))) if table.errors else errors,
    ]
    return pl.DataFrame([column.alias(str(place)) for place, column in enumerate(columns)])


def _series(values: Array, quantity: Quantity) -> pl.Series:
    if values.dtype != object:
        numbers = pl.Series(values, nan_to_null=True)
        return numbers.cast(pl.String) if quantity.type == "text" else numbers
    return pl.Series(list(map(_text, values.tolist())), dtype=pl.String)


def _text(value: Any) -> str | None:
    """A list is written as a job or another batch would read it."""
    if isinstance(value, str) or value is None:
        return value
    if isinstance(value, list):
        return f"[{', '.join(_text(item) or '~' for item in value)}]"
    return None if value != value else json.dumps(value).removesuffix(".0")


def _failed_checks(table: Table, lang: str) -> pl.Series:
    steps = sorted(table.statuses, key=lambda step: step.index)
    failing = {step: failed for step in steps if (failed := table.statuses[step] == FAILED).any()}
    rows, places = distinct(list(failing.values()))
    texts = ["; ".join(check_name(step, lang) for step, failed in failing.items() if failed[row]) for row in rows]
    return pl.Series([text or None for text in texts], dtype=pl.String).gather(np.broadcast_to(places, table.count))
