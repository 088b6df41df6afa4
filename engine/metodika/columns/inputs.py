"""The given values of many rows."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from metodika.columns.values import Array, Chunk, Coded, Column, column_of
from metodika.errors import MetodikaError
from metodika.language.absent import Absent
from metodika.language.method import Method
from metodika.language.quantity import Quantity


@dataclass(frozen=True)
class Inputs:
    """`columns` are in the quantities' own units, and not yet held to their bounds.

    `typed` gives a row as it came, for the rows that the general runner has to read for itself, in `lang`.
    """

    count: int
    columns: Mapping[str, Column]
    typed: Callable[[int], Mapping[str, Any]]
    lang: str = "en"

    def chunk(self, method: Method, rows: slice) -> tuple[Chunk, Array]:
        """The rows, and which of them have a value that their quantity may not admit."""
        chunk, doubt = Chunk(), np.zeros(1, np.bool_)
        for key, (data, gaps) in self.columns.items():
            if gaps is not None:
                doubt = doubt | (_part(gaps, rows) > 0)
            if isinstance(data, Coded):
                chunk[key] = Column(_coded_part(data, rows))
                continue
            data, quantity = _part(data, rows), method.quantities[key]
            low, high = quantity.open_range
            if not (low < data.min() and data.max() < high):
                doubt = doubt | ~((low < data) & (data < high))
            if quantity.type == "integer":
                doubt = doubt | (data != np.rint(data))
            chunk[key] = Column(data)
        return chunk, doubt | _mixes_rows(method, chunk)


def _mixes_rows(method: Method, chunk: Chunk) -> bool:
    """Whether a single value stands among the lists of one table of rows, which `read_given` has to spread."""
    kinds: dict[str, set[bool]] = {}
    for key, (data, _) in chunk.items():
        if table := method.quantities[key].rows:
            items = data.items if isinstance(data, Coded) else [0.0]
            kinds.setdefault(table, set()).update(type(item) is list for item in items)
    return any(len(found) > 1 for found in kinds.values())


def _part(array: Array, rows: slice) -> Array:
    return array if len(array) == 1 else array[rows]


def _coded_part(data: Coded, rows: slice) -> Coded:
    codes = _part(data.codes, rows)
    if len(data.items) <= 256:
        return Coded(codes, data.items)
    used, codes = np.unique(codes, return_inverse=True)
    return Coded(codes, [data.items[code] for code in used.tolist()])


def read_column(quantity: Quantity, items: Sequence[Any], codes: Array | None = None, comma: bool = False) -> Column:
    """From values as people type them. One that cannot be read is left for the general runner to explain."""

    def read(raw: Any) -> Any:
        try:
            return Absent("error") if isinstance(raw, str) and not raw.strip() else quantity.read(raw, comma)
        except MetodikaError:
            return Absent("error")

    return column_of(list(map(read, items)), codes)


def from_python(method: Method, given: Mapping[str, Any]) -> Inputs:
    """`given` is by key. A single value goes with every row, and a row of a two-dimensional array is a list."""
    arrays = {key: _array(raw) for key, raw in given.items()}
    lengths = {len(array): key for key, array in arrays.items() if array is not None}
    if len(lengths) > 1:
        sizes = ", ".join(f"{key} has {length:,}" for length, key in lengths.items())
        raise MetodikaError(f"the columns have different lengths: {sizes}", hint="Give columns of one length.")
    columns = {}
    for key, array in arrays.items():
        quantity = method.quantities[key]
        if array is None:
            columns[key] = read_column(quantity, [given[key]])
        elif array.ndim == 1 and array.dtype.kind in "fiu" and quantity.type != "text":
            columns[key] = Column(array.astype(np.float64, copy=False))
        else:
            columns[key] = read_column(quantity, *factored(array.tolist()))

    def typed(row: int) -> dict[str, Any]:
        return {key: given[key] if one is None else one[row : row + 1].tolist()[0] for key, one in arrays.items()}

    return Inputs(next(iter(lengths), 1), columns, typed)


def _array(raw: Any) -> Array | None:
    if isinstance(raw, list | tuple | range):
        if set(map(type, raw)) <= {float}:
            return np.array(raw, np.float64)
        return np.fromiter(raw, object, len(raw))
    if isinstance(raw, np.ma.MaskedArray):
        return np.where(np.ma.getmaskarray(raw), np.nan if raw.dtype.kind in "fiu" else np.array(None), raw.data)
    return array if hasattr(raw, "__array__") and (array := np.asarray(raw)).ndim else None


def factored(cells: Sequence[Any]) -> tuple[list[Any], Array]:
    """The different cells, and the place of each row's among them."""
    places: dict[Any, int] = {}
    items: list[Any] = []
    codes = []
    for row, cell in enumerate(cells):
        place = places.setdefault((type(cell), cell) if type(cell) in (str, int, float) else row, len(places))
        if place == len(items):
            items.append(cell)
        codes.append(place)
    return items, np.array(codes, np.intp)
