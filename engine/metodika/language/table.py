"""A table of standard values: its columns, its cells, and how its file is read."""

from __future__ import annotations

import csv
import io
import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

from metodika.errors import MetodikaError, Position
from metodika.files.library import Library, Source, id_of
from metodika.files.schema import validate
from metodika.files.yaml_tree import flag, parse_yaml, scalar, where
from metodika.language.names import normal, unknown_name
from metodika.language.notices import notice
from metodika.language.numbers import read_number, shows_decimal_comma
from metodika.language.quantity import read_numeric, read_unit, refuse_doubtful
from metodika.language.tolerance import at_most, below, same
from metodika.language.units import Unit
from metodika.language.words import Words, read_words

STATUSES = ("cross-checked", "single source", "recalled")
_EMPTY = (None, "", "-", "–", "—", "~")


class Span(NamedTuple):
    """A cell of a `range` column."""

    low: float
    high: float
    has_low: bool
    has_high: bool

    def holds(self, x: float) -> bool:
        over = self.low == -math.inf or (at_most if self.has_low else below)(self.low, x)
        return over and (self.high == math.inf or (at_most if self.has_high else below)(x, self.high))

    def overlaps(self, other: Span) -> bool:
        def before(a: Span, b: Span) -> bool:
            return a.high < b.low or (a.high == b.low and not (a.has_high and b.has_low))

        return not before(self, other) and not before(other, self)


@dataclass(frozen=True)
class Column:
    """`cells` are numbers, spans or texts, with None for an empty one; `texts` are the same as written."""

    key: str
    name: Words
    unit: Unit
    match: str  # empty where the file does not say, which matches exactly
    is_text: bool
    cells: Sequence[Any] = field(repr=False)
    texts: Sequence[str | None] = field(repr=False)

    def as_text(self) -> Column:
        """A column of codes such as 0204, for a text quantity."""
        return replace(self, is_text=True, cells=self.texts)

    def holds(self, row: int, key: Any) -> bool:
        cell = self.cells[row]
        if cell is None or isinstance(cell, str):
            return bool(cell == key)
        return cell.holds(key) if isinstance(cell, Span) else same(cell, key)


@dataclass(frozen=True, eq=False)
class Table:
    id: str
    title: Words
    source: Words
    note: Words
    status: str
    columns: Mapping[str, Column]
    places: Sequence[Position | None] = field(repr=False)

    def column(self, key: str) -> Column:
        if normal(key) not in self.columns:
            raise unknown_name(key, self.columns, f"column of {self.id} called", where(key))
        return self.columns[normal(key)]

    @cached_property
    def _statuses(self) -> Sequence[str | None]:
        own = self.columns.get("status")
        return own.texts if own and all(text in (None, *STATUSES) for text in own.texts) else ()

    def status_of(self, rows: Iterable[int]) -> str:
        """The weakest status among the rows."""
        if not self._statuses:
            return self.status
        return max((self._statuses[row] or self.status for row in rows), key=STATUSES.index, default=self.status)

    @property
    def citation(self) -> dict[str, Any]:
        """The table as a trace names it."""
        return {"id": self.id, "title": self.title, "source": self.source, "status": self.status}

    @cached_property
    def caveat(self) -> dict[str, str]:
        """The warning for a result that rests on recalled rows."""
        return notice("recalled", table=self.id, source=self.source)


def read_table(source: Source, library: Library) -> Table:
    document = parse_yaml(source.text, source.name)
    validate(document, "table", source.name)
    entries = {normal(key): entry or {} for key, entry in document["columns"].items()}
    rows, comma = _rows(document, list(entries), source, library)
    comma = comma or shows_decimal_comma(rows)
    columns = {
        key: _column(key, entry, [row[index] for row in rows], comma)
        for index, (key, entry) in enumerate(entries.items())
    }
    places = [next(filter(None, map(where, row)), None) for row in rows]
    title, origin, note = (read_words(document.get(key)) for key in ("title", "source", "note"))
    table = Table(id_of(source.key), title, origin, note, str(document["status"]), columns, places)
    _refuse_overlaps(table)
    return table


def _rows(document: Any, keys: list[str], source: Source, library: Library) -> tuple[list[list[Any]], bool]:
    """One list of cells for each row, a grid unrolled, and whether the file shows commas to be decimal."""
    rows, grid, comma = document["rows"], document.get("grid"), False
    heads = list(keys)
    if grid:
        for role in ("across", "value"):
            if normal(grid[role]) not in heads:
                raise unknown_name(grid[role], heads, "column", where(grid[role]))
            heads.remove(normal(grid[role]))
        refuse_doubtful(grid["heads"])
    if isinstance(rows, str):
        rows, comma = _csv_rows(library.beside(source, rows, where(rows)), None if grid else keys)
    refuse_doubtful(rows)
    width = len(heads) + (len(grid["heads"]) if grid else 0)
    rows = [_cells(row, width) for row in rows]
    if not grid:
        return rows, comma
    order = [[*heads, normal(grid["across"]), normal(grid["value"])].index(key) for key in keys]
    cells = ((row[: len(heads)], pair) for row in rows for pair in zip(grid["heads"], row[len(heads) :], strict=True))
    return [[[*start, *pair][index] for index in order] for start, pair in cells], comma


def _cells(row: Any, width: int) -> list[Any]:
    cells = row if isinstance(row, list) else [row]
    if width == 1 and getattr(row, "doubtful", False):
        return [scalar(",".join(row), row.at)]
    if len(cells) != width or any(isinstance(cell, list | dict) for cell in cells):
        hint = "Write ~ for an empty cell, and a space after each comma between cells."
        raise MetodikaError(
            f"a row of this table is a list of {width} single values", where(row) or next(map(where, cells), None), hint
        )
    return cells


def _csv_rows(source: Source, keys: list[str] | None) -> tuple[list[list[Any]], bool]:
    lines = source.text.split("\n")
    delimiter = next((mark for mark in ";\t" if mark in source.text.lstrip().partition("\n")[0]), ",")
    reader = csv.reader(io.StringIO(source.text), delimiter=delimiter)
    rows = []
    try:
        for row in reader:
            at = Position(source.name, reader.line_num, 1, len(lines[reader.line_num - 1]), lines)
            if any(cell.strip() for cell in row) and row[0] != "sep=":
                rows.append([scalar(cell.strip(), at) for cell in row])
    except csv.Error as error:
        raise MetodikaError(f"this is not valid CSV: {error}", Position(source.name, reader.line_num)) from None
    if len(rows) < 2:
        raise MetodikaError("the file has no rows under its header", Position(source.name))
    header = [normal(cell) for cell in rows[0]]
    for key in keys or ():
        if header.count(key) != 1:
            raise MetodikaError(f"the header must name the column `{key}` once", rows[0][0].at, "Correct the header.")
    order = [header.index(key) for key in keys] if keys else range(len(header))
    return [[_cells(row, len(header))[index] for index in order] for row in rows[1:]], delimiter == ";"


def _column(key: str, entry: Mapping[str, Any], written: list[Any], comma: bool) -> Column:
    unit, match = read_unit(entry.get("unit")), str(entry.get("match", ""))
    written = [None if cell in _EMPTY else cell for cell in written]
    numeric = bool(unit.text) or match in ("range", "linear")
    is_text = entry["type"] == "text" if "type" in entry else not (numeric or _holds_numbers(written))
    if is_text and numeric:
        raise MetodikaError(f"the text column `{key}` can have no unit, and matches only exactly", where(entry))
    texts = [cell and str(cell) for cell in written]
    cells: list[Any] = texts
    if match == "range":
        cells = [cell and _span(cell, unit, entry.get("closed") == "lower", comma) for cell in written]
        if flag(entry.get("include_lowest")):
            lowest = min((span.low for span in cells if span), default=0)
            cells = [span._replace(has_low=True) if span and span.low == lowest else span for span in cells]
    elif not is_text:
        numbers = {cell: read_numeric(unit, cell, comma) for cell in dict.fromkeys(written) if cell}
        cells = [cell and numbers[cell] for cell in written]
    return Column(key, read_words(entry.get("name")), unit, match, is_text, cells, texts)


def _holds_numbers(cells: list[Any]) -> bool:
    try:
        return not any(read_number(cell, True).unit for cell in dict.fromkeys(cells) if cell)
    except MetodikaError:
        return False


def _span(cell: Any, unit: Unit, closed_below: bool, comma: bool) -> Span:
    start, dots, end = (part.strip() for part in cell.replace("…", "..").partition(".."))
    try:
        low = read_numeric(unit, start, comma) if start else -math.inf
        high = (read_numeric(unit, end, comma) if end else math.inf) if dots else low
    except MetodikaError as error:
        raise MetodikaError(error.cause, where(cell), "Write a range like 6..8, 10.. or ..3.") from None
    if dots and (low >= high or end.startswith(".")):
        raise MetodikaError(f"`{cell}` is not a rising range", where(cell), "Write a range like 6..8.")
    return Span(low, high, closed_below or not dots, not closed_below or not dots)


def clashes(table: Table, keys: Sequence[Column]) -> Iterable[tuple[int, int]]:
    """The pairs of rows that one set of keys would match."""
    ranges = [column.cells for column in keys if column.match == "range"]
    others = [column.cells for column in keys if column.match != "range"]
    groups: dict[tuple[Any, ...], list[int]] = {}
    for row in range(len(table.places)):
        if all(column.cells[row] is not None for column in keys):
            groups.setdefault(tuple(cells[row] for cells in others), []).append(row)
    for rows in groups.values():
        if not ranges:
            yield from ((rows[0], row) for row in rows[1:])
            continue
        active: list[int] = []
        for row in sorted(rows, key=ranges[0].__getitem__):
            active = [other for other in active if ranges[0][other].high >= ranges[0][row].low]
            yield from ((other, row) for other in active if all(cells[other].overlaps(cells[row]) for cells in ranges))
            active.append(row)


def clash_error(table: Table, keys: Sequence[Column], rows: tuple[int, int], hint: str) -> MetodikaError:
    first, second = (", ".join(f"{column.key} {column.texts[row]}" for column in keys) for row in sorted(rows))
    return MetodikaError(f"two rows of {table.id} overlap: {first} and {second}", table.places[max(rows)], hint)


def _refuse_overlaps(table: Table) -> None:
    """Which columns are keys is only certain in a lookup, which checks again; this refuses what is wrong for any."""
    columns = list(table.columns.values())
    ranges = [index for index, column in enumerate(columns) if column.match == "range"]
    if not ranges:
        return
    keys = [column for index, column in enumerate(columns) if column.match or column.is_text or index < ranges[-1]]
    keys = [column for column in keys if column.key != "status" and (column.match or column is not columns[-1])]
    for a, b in clashes(table, keys):
        if len(columns) - len(keys) <= 1 or any(columns[index].cells[a] != columns[index].cells[b] for index in ranges):
            hint = "Correct the ranges. If another column tells the rows apart, give it `match: exact`."
            raise clash_error(table, keys, (a, b), hint)
