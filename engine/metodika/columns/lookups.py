"""Roundings and table lookups for a chunk."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from decimal import Decimal
from typing import Any, NamedTuple

import numpy as np

from metodika.columns import tolerance
from metodika.columns.expressions import Vector, applied, vector
from metodika.columns.values import (
    DOUBT,
    Array,
    Chunk,
    Column,
    Gaps,
    arrays_of,
    column_of,
    distinct,
    doubted,
    gaps_where,
    items_at,
    joined,
    texts_of,
)
from metodika.compiled.source import NoFastFormError
from metodika.compiled.stairs import Piece, Pieces, interpolated, pieces_of, series_stair
from metodika.language.absent import Absent
from metodika.language.steps.lookup import Lookup
from metodika.language.steps.round import Round

_TO_WHOLE = {"up": tolerance.ceil, "down": tolerance.floor, "nearest": tolerance.nearest}
_FEW_PIECES = 512
_MOST_SERIES = 64


class Computed(NamedTuple):
    """A column for each result of a step. Rows of one `kind` have the same warnings, and those of kind 0 have none."""

    columns: Sequence[Column]
    kinds: Callable[[], Array] | None = None
    lacking: Sequence[Gaps] = ()  # each result's gaps before its default filled them


Form = Callable[[Chunk], Computed]


def rounding(step: Round, of: Vector | None = None) -> Form:
    """Of the step's own expression, unless another value is put in its place."""
    value = of or vector(step.value.code.tree)
    to_member = _to_step(step.to, step.direction) if isinstance(step.to, float) else _to_series(step)
    return lambda chunk: Computed([to_member(chunk, value(chunk))])


def _to_step(size: float, direction: str) -> Callable[[Chunk, Column], Column]:
    # A whole number over a power of ten is the short decimal that `tidy` would give.
    places = 0 if size.is_integer() else -int(Decimal(repr(size)).as_tuple().exponent)
    if places > 9:
        raise NoFastFormError
    divisor, units = column_of([size]), column_of([float(Decimal(repr(size)).scaleb(places))])

    def run(chunk: Chunk, value: Column) -> Column:
        if size == 1:
            return applied(chunk, _TO_WHOLE[direction], value)
        steps = applied(chunk, _TO_WHOLE[direction], applied(chunk, np.divide, value, divisor))
        data, gaps = applied(chunk, np.multiply, steps, units, into=steps.data)
        return doubted(data / 10.0**places, gaps, np.abs(data) >= 1e15) if places else Column(data, gaps)

    return run


def _to_series(step: Round) -> Callable[[Chunk, Column], Column]:
    keys = list(dict.fromkeys(key for part in step.parts[1:] for key in part.reads.names))

    def rounded(x: Array, operands: dict[str, Any]) -> Array:
        try:
            members = () if Absent in map(type, operands.values()) else tuple(step.members(operands))
        except (ArithmeticError, ValueError):
            members = ()
        if not members:
            return np.full(len(x), np.nan)
        stair, answers = series_stair(members, step.direction)
        return np.take(answers, tolerance.piece_of(x, stair.starts), mode="clip")

    def run(chunk: Chunk, value: Column) -> Column:
        rows, places = distinct([array for key in keys for array in arrays_of(chunk[key])])
        if len(rows) > _MOST_SERIES:
            raise NoFastFormError
        cells = [items_at(chunk[key], key, rows) for key in keys]
        groups = [{key: column[at] for key, column in zip(keys, cells, strict=True)} for at in range(len(rows))]
        if len(groups) == 1:
            data = rounded(value.data, groups[0])
        else:
            x, data = np.broadcast_to(value.data, places.shape), np.empty(len(places))
            for place, operands in enumerate(groups):
                data[places == place] = rounded(x[places == place], operands)
        return doubted(data, value.gaps, np.isnan(data))

    return run


class _Sheet(NamedTuple):
    """The pieces of a chunk side by side: each array has an entry for every piece."""

    forks: list[list[Array]]
    leaves: list[list[Column]]
    kinds: Array


def _laid_out(pieces: Pieces, found: Sequence[Piece | None]) -> _Sheet:
    corners, places = 2 ** len(pieces.linear), np.arange(len(found))
    forks = [piece.forks if piece and piece.forks else [(0.0, math.inf)] * (corners - 1) for piece in found]

    def leaf(piece: Piece | None, result: int, corner: int) -> Any:
        cells = piece.leaves[result] if piece else None
        return cells[corner] if cells else Absent("not applicable" if piece else "error")

    kinds: dict[Any, int] = {(): 0}
    return _Sheet(
        [[np.array([one[fork][part] for one in forks]) for part in (0, 1)] for fork in range(corners - 1)],
        [
            [column_of([leaf(piece, result, corner) for piece in found], places) for corner in range(corners)]
            for result in range(len(pieces.step.results))
        ],
        np.array([kinds.setdefault(piece.warnings if piece else (), len(kinds)) for piece in found]),
    )


def looking_up(step: Lookup) -> Form:
    if not (pieces := pieces_of(step)):
        raise NoFastFormError
    vectors = [vector(key.value.code.tree) for key in step.keys]
    samples = [stair.samples if stair else [] for stair in pieces.stairs]
    whole = None
    if len(samples) == 1 and 0 < len(samples[0]) <= _FEW_PIECES:
        whole = _laid_out(pieces, [pieces.at((sample,)) for sample in samples[0]])

    def run(chunk: Chunk) -> Computed:
        keys = [one(chunk) for one in vectors]
        coded = [
            (tolerance.piece_of(key.data, stair.starts), own) if stair else texts_of(key)
            for key, stair, own in zip(keys, pieces.stairs, samples, strict=True)
        ]
        sheet, places = (whole, coded[0][0]) if whole else _met(pieces, coded)
        gaps, linear = joined(*(key.gaps for key in keys)), [keys[place].data for place in pieces.linear]
        forks = [[part.take(places, mode="clip") for part in fork] for fork in sheet.forks]
        columns = []
        for column, leaves in zip(step.taken, sheet.leaves, strict=True):
            own = None if leaves[0].gaps is None else _present(leaves[0].gaps.take(places, mode="clip"), gaps)
            chunk.faulted = False
            if column.is_text:
                texts = texts_of(leaves[0])
                data: Any = texts._replace(codes=texts.codes.take(places, mode="clip"))
            else:
                data = _value(linear, forks, [leaf.data for leaf in leaves], places)
            overflown = gaps_where(~np.isfinite(data), DOUBT, joined(gaps, own)) if chunk.faulted else None
            columns.append(Column(data, joined(gaps, own, overflown)))
        return Computed(columns, lambda: sheet.kinds.take(places))

    return run


def _present(own: Array, earlier: Array | None) -> Array | None:
    """The gaps of the table, in the rows that got as far as reading it."""
    if earlier is not None:
        own = own * (earlier == 0)
    return own if own.any() else None


def _met(pieces: Pieces, coded: Sequence[tuple[Array, Sequence[Any]]]) -> tuple[_Sheet, Array]:
    """Only the pieces that some row lies in."""
    sizes = [len(samples) for _, samples in coded]
    if math.prod(sizes) <= 1 << 20:
        codes = np.ravel_multi_index(tuple(own for own, _ in coded), sizes)
        seen = np.flatnonzero(np.bincount(codes))
        order = np.empty(seen[-1] + 1, np.intp)
        order[seen] = np.arange(len(seen))
        met, places = list(np.unravel_index(seen, sizes)), order[codes]
    else:
        rows, places = distinct([own for own, _ in coded])
        met = [own.take(rows, mode="clip") for own, _ in coded]
    keys = [[samples[code] for code in own.tolist()] for own, (_, samples) in zip(met, coded, strict=True)]
    return _laid_out(pieces, [pieces.at(one) for one in zip(*keys, strict=True)]), places


def _value(keys: Sequence[Array], forks: Sequence[Sequence[Array]], leaves: Sequence[Array], places: Array) -> Any:
    if len(keys) != 1:
        cells = [leaf.take(places, mode="clip") for leaf in leaves]
        return interpolated(keys, forks, cells) if keys else cells[0]
    value = keys[0] - forks[0][0]
    value /= forks[0][1]
    value *= (leaves[1] - leaves[0]).take(places, mode="clip")
    value += leaves[0].take(places, mode="clip")
    return value
