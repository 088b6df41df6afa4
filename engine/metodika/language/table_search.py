"""Finding the rows of a table that keys match, with the weights that interpolate between them."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import Any

from metodika.errors import MetodikaError, OutsideTableError
from metodika.language.names import fold, suggestion
from metodika.language.numbers import brief
from metodika.language.table import Column, Span, Table
from metodika.language.tolerance import noise, same

_ORDER = {"": 0, "exact": 0, "range": 1, "linear": 2}


@dataclass
class Found:
    """Each row with its weight. `outside` says that a key lay beyond the table."""

    rows: list[tuple[int, float]] = field(default_factory=list)
    outside: bool = False


class _Level:
    """The rows that agree in the keys so far, grouped by the next key."""

    def __init__(self, columns: Sequence[Column], rows: Iterable[int]) -> None:
        self.column = columns[0]
        groups: dict[Any, list[int]] = {}
        for row in rows:
            groups.setdefault(self.column.cells[row], []).append(row)
        self.cells = list(groups) if self.column.is_text else sorted(groups)
        self.below = [_Level(columns[1:], groups[cell]) if columns[1:] else groups[cell][0] for cell in self.cells]
        self.texts = {fold(cell): i for i, cell in enumerate(self.cells)} if self.column.is_text else {}
        self.texts |= {cell: index for index, cell in enumerate(self.cells) if self.column.is_text}
        spans: list[Span] = self.cells if self.column.match == "range" else []
        self.highs = [span.high for span in spans] if not any(a.overlaps(b) for a, b in pairwise(spans)) else []


class Search:
    """A table indexed by some of its columns. `outside` is a lookup's own word for what to do beyond it."""

    def __init__(self, table: Table, columns: Sequence[Column], outside: str = "") -> None:
        self.table, self.columns, self.outside = table, list(columns), outside
        self._order = sorted(range(len(columns)), key=lambda index: _ORDER[columns[index].match])
        rows = [row for row in range(len(table.places)) if all(column.cells[row] is not None for column in columns)]
        if not rows:
            raise MetodikaError(f"no row of {table.id} has all of these keys")
        self._root = _Level([columns[index] for index in self._order], rows) if columns else rows[0]

    @cached_property
    def strict(self) -> Search:
        """The same search, which never goes beyond the table."""
        return Search(self.table, self.columns) if self.outside else self

    def find(self, keys: Sequence[Any]) -> Found:
        found = Found()
        self._descend(self._root, [keys[index] for index in self._order], 1.0, found)
        return found

    def read(self, column: Column, found: Found, keys: Sequence[Any]) -> Any:
        cells = [column.cells[row] for row, _ in found.rows]
        if None in cells or (column.is_text and len(set(cells)) > 1):
            at = ", ".join(f"{own.key} = {brief(key, own.unit)}" for own, key in zip(self.columns, keys, strict=True))
            raise OutsideTableError(
                f"the table {self.table.id} has no value of {column.key} for {at}",
                hint="The cell is empty. Choose other values, or give this one yourself.",
            )
        if len(cells) == 1 or column.is_text:
            return cells[0]
        return cells[0] + sum(weight * (cell - cells[0]) for cell, (_, weight) in zip(cells, found.rows, strict=True))

    def _descend(self, level: _Level | int, keys: Sequence[Any], weight: float, found: Found) -> None:
        if isinstance(level, int):
            found.rows.append((level, weight))
        elif level.column.match == "range":
            self._in_range(level, keys, weight, found)
        else:
            for index, share in self._at_points(level, keys[0], found):
                self._descend(level.below[index], keys[1:], weight * share, found)

    def _at_points(self, level: _Level, key: Any, found: Found) -> list[tuple[int, float]]:
        if level.column.is_text:
            if (known := level.texts.get(key, level.texts.get(fold(key)))) is None:
                raise self._beyond(level, key)
            return [(known, 1.0)]
        cells = level.cells
        index = bisect_left(cells, key - noise(key))
        if index < len(cells) and same(cells[index], key):
            return [(index, 1.0)]
        if level.column.match != "linear":
            raise self._beyond(level, key)
        if index in (0, len(cells)):
            if self.outside not in ("extrapolate", "nearest"):
                raise self._beyond(level, key)
            found.outside = True
            if self.outside == "nearest" or len(cells) == 1:
                return [(min(index, len(cells) - 1), 1.0)]
            index = min(max(index, 1), len(cells) - 1)
        share = (key - cells[index - 1]) / (cells[index] - cells[index - 1])
        return [(index - 1, 1 - share), (index, share)]

    def _in_range(self, level: _Level, keys: Sequence[Any], weight: float, found: Found) -> None:
        key, spans = keys[0], level.cells
        start = bisect_left(level.highs, key - noise(key))
        near = range(start, min(start + 3, len(spans))) if level.highs else range(len(spans))
        matches = [index for index in near if spans[index].holds(key)]
        if not matches and self.outside in ("extrapolate", "nearest"):
            found.outside = True
            matches = [min(range(len(spans)), key=lambda i: min(abs(spans[i].low - key), abs(spans[i].high - key)))]
        if not matches:
            raise self._beyond(level, key)
        for index in matches[:-1]:  # spans of one column may overlap where a later key tells their rows apart
            before = len(found.rows)
            try:
                return self._descend(level.below[index], keys[1:], weight, found)
            except OutsideTableError:
                del found.rows[before:]
        self._descend(level.below[matches[-1]], keys[1:], weight, found)

    def _beyond(self, level: _Level, key: Any) -> OutsideTableError:
        column, cells = level.column, level.cells
        hint = "Check the value and its unit, or give the looked-up value yourself."
        if column.match == "range":
            low, high = cells[0].low, max(span.high for span in cells)
            start = f"{'from' if cells[0].has_low else 'over'} {brief(low)} " if low > -math.inf else ""
            covered = start + (f"up to {brief(high, column.unit)}" if high < math.inf else column.unit.text)
            covered = covered.strip() + (", with a gap there" if low < key < high else "")
        elif column.match == "linear":
            covered = f"from {brief(cells[0])} to {brief(cells[-1], column.unit)}"
        else:
            shown = cells if len(cells) <= 24 else [*cells[:20], "…", cells[-1]]
            covered = f"{', '.join(map(brief, shown))} {column.unit.text}".strip()
            hint = near if column.is_text and (near := suggestion(key, cells)).startswith("Did") else hint
        cause = f"{column.key} = {brief(key, column.unit)} is outside the table {self.table.id}, which has {column.key}"
        return OutsideTableError(f"{cause} {covered}", hint=hint)


def matching_rows(table: Table, columns: Sequence[Column], keys: Sequence[Any]) -> list[int]:
    """Every row that the keys match, with no interpolation."""
    rows = list(range(len(table.places)))
    for column, key in zip(columns, keys, strict=True):
        if column.is_text and key not in column.cells:
            key = next((cell for cell in column.cells if cell and fold(cell) == fold(key)), key)
        rows = [row for row in rows if column.holds(row, key)]
    return rows
