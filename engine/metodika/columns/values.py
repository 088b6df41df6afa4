"""The values of one quantity in a chunk of rows. An array of length one stands for the same value in every row."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from metodika.language.absent import Absent

Array = NDArray[Any]
Gaps = Array | None

# Why a row has no value. The reasons of an expression's operands are joined bit by bit.
NOT_APPLICABLE, MISSING, DOUBT = np.uint8(1), np.uint8(2), np.uint8(4)
_REASONS = {"not applicable": NOT_APPLICABLE, "missing": MISSING}


class Coded(NamedTuple):
    """Texts, lists or a mixture: each row has the place of its value in `items`."""

    codes: Array
    items: Sequence[Any]

    def mapped(self, work: Callable[[Any], Any], kind: type = object) -> Array:
        return np.fromiter(map(work, self.items), kind, len(self.items))[self.codes]


class Column(NamedTuple):
    """`data` is Coded, or an array of floats or of conditions. It holds anything at all in a row that has a gap."""

    data: Any
    gaps: Gaps = None

    @property
    def size(self) -> int:
        data = self.data.codes if isinstance(self.data, Coded) else self.data
        return max(len(data), 1 if self.gaps is None else len(self.gaps))

    @property
    def holds_lists(self) -> bool:
        return isinstance(self.data, Coded) and any(type(item) is not str for item in self.data.items)


class Chunk(dict[str, Column]):
    """Columns by key. `faulted` is set when NumPy meets an overflow, a division by zero or an invalid operation.

    `turns`, where they are kept, tell apart the rows that went different ways through a step.
    """

    faulted = False
    turns: list[Array] | None = None

    def __missing__(self, key: str) -> Column:
        return Column(np.zeros(1), np.array([MISSING]))

    def fault(self, *_: Any) -> None:
        self.faulted = True


def joined(*all_gaps: Gaps) -> Gaps:
    found = None
    for gaps in all_gaps:
        if gaps is not None:
            found = gaps if found is None else found | gaps
    return found


def gaps_where(rows: Array, reason: np.uint8 = DOUBT, unless: Gaps = None) -> Gaps:
    """A gap in each of the rows, except where there is one already."""
    if unless is not None:
        rows = rows & (unless == 0)
    return rows * reason if rows.any() else None


def doubted(data: Any, gaps: Gaps, rows: Array) -> Column:
    return Column(data, joined(gaps, gaps_where(rows, DOUBT, gaps)))


def column_of(items: Sequence[Any], codes: Array | None = None) -> Column:
    """From values as the general runner holds them."""
    codes = np.zeros(1, np.intp) if codes is None else codes
    reasons = np.array([_REASONS.get(item.reason, DOUBT) if type(item) is Absent else 0 for item in items], np.uint8)
    gaps = reasons[codes] if reasons.any() else None
    present = [item for item in items if type(item) is not Absent]
    filled = [item if type(item) is not Absent else present[0] if present else 0.0 for item in items]
    if set(map(type, filled)) in ({float}, {bool}):
        return Column(np.array(filled)[codes], gaps)
    return Column(Coded(codes, filled), gaps)


def items_at(column: Column, key: str, rows: Array) -> list[Any]:
    """The values in those rows, as the general runner holds them."""
    data, gaps = column
    if isinstance(data, Coded):
        items = [data.items[code] for code in data.codes.take(rows, mode="clip").tolist()]
    else:
        items = data.take(rows, mode="clip").tolist()
    if gaps is None:
        return items
    absent = {1: Absent("not applicable", key), 2: Absent("missing", key)}
    unknown = Absent("error", key)
    found = gaps.take(rows, mode="clip").tolist()
    return [absent.get(gap, unknown) if gap else item for item, gap in zip(items, found, strict=True)]


def distinct(parts: Sequence[Array]) -> tuple[Array, Array]:
    """One row for each combination that the arrays have, and for every row the place of its combination."""
    codes, count = np.zeros(1, np.intp), 1
    for part in (part for part in parts if len(part) > 1):
        seen, own = np.unique(part, return_inverse=True)
        codes, count = codes * len(seen) + own, count * len(seen)
        if count > 1 << 40:
            codes, count = np.unique(codes, return_inverse=True)[1], len(codes)
    _, rows, places = np.unique(codes, return_index=True, return_inverse=True)
    return rows, places


def arrays_of(column: Column) -> list[Array]:
    """What tells two rows of the column apart."""
    data = column.data.codes if isinstance(column.data, Coded) else column.data
    return [data] if column.gaps is None else [np.where(column.gaps, 0, data), column.gaps]


def picked(rows: Array, chosen: Column, other: Column) -> Column:
    """The first column in those rows, and the second in the rest."""
    if rows.all():
        return chosen
    if not rows.any():
        return other
    gaps = None
    if chosen.gaps is not None or other.gaps is not None:
        gaps = np.where(rows, *(np.uint8(0) if one.gaps is None else one.gaps for one in (chosen, other)))
    if not isinstance(chosen.data, Coded) and not isinstance(other.data, Coded):
        return Column(np.where(rows, chosen.data, other.data), gaps)
    a, b = texts_of(chosen), texts_of(other)
    return Column(Coded(np.where(rows, a.codes, b.codes + len(a.items)), [*a.items, *b.items]), gaps)


def texts_of(column: Column) -> Coded:
    """A column of texts in which every row has a gap may hold numbers instead."""
    return column.data if isinstance(column.data, Coded) else Coded(np.zeros(1, np.intp), [""])
