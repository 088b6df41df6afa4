"""`name=10..50:5` and `name=a|b|c`: the grid of their values, as a sheet."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import polars as pl

from metodika.batch.output import header_of
from metodika.errors import MetodikaError
from metodika.files.yaml_tree import where
from metodika.language import tolerance
from metodika.language.method import Method
from metodika.language.numbers import read_number
from metodika.language.quantity import Quantity, read_in
from metodika.language.units import factor
from metodika.sheets.sheet import Chunk, Sheet

_MOST_VALUES, _MOST_ROWS = 1_000_000, 100_000_000
_ROWS = 1 << 17
_HOW = "Write start..stop:step, like 10..50:5 or 1..2:0.25 kN."


@dataclass(frozen=True)
class Sweep:
    """The values are in the quantity's own unit."""

    quantity: Quantity
    values: Sequence[Any]


def with_one_unit(parts: Sequence[str]) -> list[str]:
    """A unit that is written once goes with every number: `1..2:0.5 kN`."""
    units = [read_number(part, True).unit for part in parts]
    named = {unit.text for unit in units if unit}
    if len(named) > 1 and None in units:
        raise MetodikaError("these numbers have different units", hint="Give each its unit, or give one for all.")
    return [f"{part} {min(named)}" if named and not unit else part for part, unit in zip(parts, units, strict=True)]


def read_difference(quantity: Quantity, text: str, comma: bool) -> float:
    """A step or a tolerance: 5 °C is then 5 K."""
    written = read_number(text, comma)
    if (
        written.unit
        and (written.unit.offset or quantity.unit.offset)
        and written.unit.dimension == quantity.unit.dimension
    ):
        return written.value * factor(written.unit, quantity.unit)
    return read_in(quantity.unit, text, comma)


def read_sweeps(method: Method, typed: Mapping[str, Any], comma: bool) -> list[Sweep]:
    """The values among those given that are sweeps, in the order given."""
    sweeps = []
    for key, raw in typed.items():
        quantity = method.quantities[key]
        try:
            if isinstance(raw, str) and "|" in raw and raw not in quantity.options:
                sweeps.append(Sweep(quantity, _listed(quantity, raw, comma)))
            elif isinstance(raw, str) and ".." in raw and quantity.type != "text":
                sweeps.append(Sweep(quantity, _stepped(quantity, raw, comma)))
        except MetodikaError as error:
            raise MetodikaError(f"the sweep {key}={raw:.80}: {error.cause}", where(raw), error.hint) from None
    return sweeps


def _listed(quantity: Quantity, text: str, comma: bool) -> list[Any]:
    parts = [part.strip() for part in text.split("|")]
    if not all(parts):
        raise MetodikaError("one of its values is empty", hint="Write them like 2|2.5|3.")
    if quantity.type == "text":
        return list(map(quantity.read_text, parts))
    return [read_in(quantity.unit, part, comma) for part in with_one_unit(parts)]


def _stepped(quantity: Quantity, text: str, comma: bool) -> list[float]:
    found = re.fullmatch(r"(.+?)\.{2,3}([^:]+)(?::(.+))?", text)
    if not found or not (found[3] or quantity.type == "integer"):
        raise MetodikaError("it has no step" if found else "it is not a range", hint=_HOW)
    first, last, stride = with_one_unit([found[1].strip(), found[2].strip(), (found[3] or "1").strip()])
    start, stop = (read_in(quantity.unit, part, comma) for part in (first, last))
    step = read_difference(quantity, stride, comma)
    if step == 0 or (step < 0 and stop > start):
        raise MetodikaError("its step does not lead from the start to the stop", hint=_HOW)
    step = math.copysign(step, stop - start)
    if not (stop - start) / step < _MOST_VALUES:
        raise MetodikaError(f"it has more than the limit of {_MOST_VALUES:,} values", hint="Take a coarser step.")
    # Rounded to the size of the range, so that -0.3..0.3:0.1 passes through zero itself.
    places = 13 - math.floor(math.log10(max(abs(start), abs(stop), abs(step))))
    count = int(tolerance.floor((stop - start) / step)) + 1
    return [round(start + index * step, places) + 0.0 for index in range(count)]


def _one_empty_row() -> Iterator[Chunk]:
    yield Chunk(pl.DataFrame(), pl.Series([0]), pl.Series([None], dtype=pl.String))


def swept(sheet: Sheet | None, sweeps: Sequence[Sweep], lang: str) -> Sheet:
    """Every row of the sheet, if there is one, with every point of the grid. The last sweep runs fastest."""
    base = sheet or Sheet("", (), 0, _one_empty_row)
    shape = [len(sweep.values) for sweep in sweeps]
    if (size := math.prod(shape)) > _MOST_ROWS:
        raise MetodikaError(
            f"the grid has {size:,} points, past the limit of {_MOST_ROWS:,}", hint="Take coarser steps."
        )
    axes = [pl.Series(str(place), sweep.values) for place, sweep in enumerate(sweeps, len(base.headers))]

    def chunks() -> Iterator[Chunk]:
        for chunk in base.chunks():
            total = len(chunk.lines) * size
            for start in range(0, total, _ROWS):
                points = np.arange(start, min(start + _ROWS, total))
                rows, *places = np.unravel_index(points, [len(chunk.lines), *shape])
                columns = [column.gather(rows) for column in chunk.cells]
                columns += [axis.gather(place) for axis, place in zip(axes, places, strict=True)]
                lines = chunk.lines.gather(rows) if sheet else pl.Series(points + 1)
                yield Chunk(pl.DataFrame(columns), lines, chunk.faults.gather(rows))

    return replace(base, headers=(*base.headers, *(header_of(one.quantity, lang) for one in sweeps)), chunks=chunks)
