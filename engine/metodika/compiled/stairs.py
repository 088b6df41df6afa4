"""A series or a table as pieces of the number line, within each of which the answer has one form.

The pieces are found by asking the general code where its answer changes, so they share its tolerance to the last bit.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache, partial
from itertools import pairwise
from typing import Any, NamedTuple

from metodika.errors import MetodikaError, OutsideTableError
from metodika.language.steps.keys import cell_value
from metodika.language.steps.lookup import Lookup
from metodika.language.steps.round import to_series
from metodika.language.table import Column
from metodika.language.tolerance import at_most, below, noise

_MOST_LINEAR_KEYS = 3
_MOST_KEPT = 100_000


class Stair(NamedTuple):
    """Piece `i` runs from `starts[i - 1]` up to, but without, `starts[i]`: `bisect_right` finds it."""

    starts: Sequence[float]

    @property
    def samples(self) -> list[float]:
        """A number in each piece."""
        return [math.nextafter(self.starts[0], -math.inf), *self.starts] if self.starts else [0.0]

    def merged(self, answer: Callable[[float], Any]) -> Stair:
        answers = list(map(answer, self.samples))
        return Stair([start for start, (a, b) in zip(self.starts, pairwise(answers), strict=True) if a != b])


def _changes(answer: Callable[[float], Any], probes: Iterable[float]) -> Iterable[float]:
    """The first number of each new answer, where it changes at most once between two probes."""
    for low, high in pairwise(probes):
        if (before := answer(low)) != answer(high):
            while low < (middle := (low + high) / 2) < high:
                low, high = (middle, high) if answer(middle) == before else (low, middle)
            yield high


@lru_cache(maxsize=256)
def series_stair(members: tuple[float, ...], direction: str) -> tuple[Stair, list[float]]:
    """The pieces, and the member that each rounds to: NaN beyond the series."""
    answer = partial(to_series, members=members, direction=direction)
    reach = 1 + abs(members[0]) + abs(members[-1])
    stair = Stair(list(_changes(answer, (members[0] - reach, *members, members[-1] + reach))))
    samples = stair.samples if stair.starts else members
    return stair, [math.nan if (member := answer(x)) is None else member for x in samples]


def _edges(column: Column) -> list[float]:
    cells = [cell for cell in column.cells if cell is not None]
    ends = [end for span in cells for end in span[:2]] if column.match == "range" else cells
    return sorted({end for end in ends if math.isfinite(end)})


def _key_stair(column: Column) -> Stair:
    tests: list[Callable[[float, float], bool]] = [below, at_most, lambda edge, x: edge < x - noise(x)]
    starts = {
        start
        for edge in _edges(column)
        for test in tests
        for start in _changes(partial(test, edge), (edge - 3 * noise(edge), edge + 3 * noise(edge)))
    }
    return Stair(sorted(starts))


class Piece(NamedTuple):
    """How a lookup answers within one piece of each key.

    Interpolation is a binary tree with a level for each linear key. `forks` are its nodes in breadth, each a start and
    a width; an infinite width means that the key stands on a row. `leaves` has the cells for each result, and None
    for a result that is not applicable.
    """

    forks: tuple[tuple[float, float], ...]
    leaves: tuple[tuple[Any, ...] | None, ...]
    warnings: tuple[Any, ...] = ()


class Pieces:
    """The pieces of a lookup, each worked out when first met. A text key has no stair: each text is a piece."""

    def __init__(self, step: Lookup) -> None:
        self.step = step
        self.linear = [place for place, key in enumerate(step.keys) if _is_linear(key.column)]
        self._kept: dict[tuple[Any, ...], Piece | None] = {}
        self.stairs = [None if key.column.is_text else _key_stair(key.column) for key in step.keys]
        if len(self.stairs) == 1 and self.stairs[0]:
            self.stairs = [self.stairs[0].merged(lambda x: self.at((x,)))]

    def at(self, samples: tuple[Any, ...]) -> Piece | None:
        """None where the general code has to answer, as it has for any error."""
        if samples in self._kept:
            return self._kept[samples]
        try:
            piece = self._piece(samples)
        except OutsideTableError:
            piece = Piece((), (None,) * len(self.step.results)) if self.step.outside == "skip" else None
        except MetodikaError:
            piece = None
        if len(self._kept) < _MOST_KEPT:
            self._kept[samples] = piece
        return piece

    def _piece(self, samples: tuple[Any, ...]) -> Piece | None:
        step, found = self.step, self.step.search.find(samples)
        if found.outside and any(map(_may_be_in_a_gap, step.search.columns, samples)):
            return None
        forks, groups = [], [[row for row, _ in found.rows]]
        for place in self.linear:
            cells, halves = step.keys[place].column.cells, []
            for rows in groups:
                low, high = cells[rows[0]], cells[rows[-1]]
                forks.append((low, high - low or math.inf))
                halves += [[row for row in rows if cells[row] == end] for end in (low, high)]
            groups = halves
        leaves: list[tuple[Any, ...] | None] = []
        for key, column in zip(step.results, step.taken, strict=True):
            try:
                step.search.read(column, found, samples)
            except OutsideTableError:
                if step.outside != "skip":
                    return None
                leaves.append(None)
            else:
                leaves.append(tuple(cell_value(column.cells[rows[0]], column, step.quantities[key]) for rows in groups))
        status = step.table.status_of(row for row, _ in found.rows)
        return Piece(
            tuple(forks), tuple(leaves), (found.outside, status) if found.outside or status == "recalled" else ()
        )


def _is_linear(column: Column) -> bool:
    return column.match == "linear" and not column.is_text


def _may_be_in_a_gap(column: Column, key: Any) -> bool:
    """The nearest range changes in the middle of a gap, where no piece begins."""
    return column.match == "range" and bool(edges := _edges(column)) and edges[0] < key < edges[-1]


@lru_cache(maxsize=1024)
def pieces_of(step: Lookup) -> Pieces | None:
    """None for a table that is read backwards, or whose interpolated values change their unit."""
    linear = sum(_is_linear(key.column) for key in step.keys)
    converted = any(
        not column.is_text and not column.unit.matches(step.quantities[key].unit)
        for key, column in zip(step.results, step.taken, strict=True)
    )
    if step.value_key is not None or not step.keys or linear > _MOST_LINEAR_KEYS or (linear and converted):
        return None
    return Pieces(step)


def interpolated(keys: Sequence[Any], forks: Sequence[Sequence[Any]], leaves: Sequence[Any]) -> Any:
    """The value within a piece, by the same operations as the general code. It takes numbers and arrays alike."""
    weights: list[Any] = [1.0]
    for level, key in enumerate(keys):
        shares = [(key - start) / width for start, width in forks[2**level - 1 : 2 ** (level + 1) - 1]]
        weights = [part for w, share in zip(weights, shares, strict=True) for part in (w * (1 - share), w * share)]
    return leaves[0] + sum(weight * (leaf - leaves[0]) for weight, leaf in zip(weights[1:], leaves[1:], strict=True))
