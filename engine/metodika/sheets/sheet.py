"""An open table: its header, how its file is spelt, and its rows in chunks."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

import polars as pl

LINE, FAULT = "line", "fault"
PLAIN_NUMBER = r"^-?(0|[1-9][0-9]{0,14})(\.[0-9]*[1-9])?(e[-+]?[0-9]{1,3})?$"  # as a program writes one; `007` is not


@dataclass(frozen=True)
class Dialect:
    """How to write a text file so that it opens where the input came from. `announced`: it begins with `sep=`."""

    separator: str = ","
    decimal_comma: bool = False
    encoding: str = "utf-8-sig"
    newline: str = "\r\n"
    announced: bool = False

    @staticmethod
    def of_language(lang: str) -> Dialect:
        return Dialect() if lang == "en" else Dialect(";", decimal_comma=True)


class Chunk(NamedTuple):
    """`cells` has a column for each header, called `0`, `1` and so on; an empty cell is null.

    `lines` are the rows' numbers in the file. `faults` say why a row cannot be trusted, and are null where it can.
    """

    cells: pl.DataFrame
    lines: pl.Series
    faults: pl.Series


class Row(NamedTuple):
    line: int
    cells: tuple[Any, ...]
    fault: str | None


@dataclass(frozen=True)
class Sheet:
    """Cells are texts, except in Parquet, where they keep their types.

    Only a text file has a `dialect`. `decimal_comma` says that something in the file shows `4,918` to be a decimal.
    """

    name: str
    headers: tuple[str, ...]
    header_line: int
    chunks: Callable[[], Iterator[Chunk]]
    decimal_comma: bool = False
    dialect: Dialect | None = None
    hides_errors: bool = False  # a cell such as #DIV/0! reads as empty

    def rows(self) -> Iterator[Row]:
        for chunk in self.chunks():
            yield from map(Row, chunk.lines, chunk.cells.iter_rows(), chunk.faults)


def numbered_chunk(cells: pl.DataFrame, before: int) -> Chunk:
    """The chunk for sound rows that follow `before` others."""
    lines = pl.int_range(before + 1, before + len(cells) + 1, eager=True)
    return Chunk(cells, lines, pl.repeat(None, len(cells), dtype=pl.String, eager=True))


def text_chunk(frame: pl.DataFrame) -> Chunk:
    """The chunk for texts that stand beside their LINE and FAULT: trimmed, and without the empty rows."""
    names = [name for name in frame.columns if name not in (LINE, FAULT)]
    trimmed = pl.col(names).str.strip_chars(" \t\r\n\u00a0\u202f\u200b\ufeff\x1a")
    frame = frame.with_columns(trimmed).with_columns(pl.when(pl.col(names) != "").then(pl.col(names)))
    frame = frame.filter(pl.any_horizontal(pl.col(*names, FAULT).is_not_null()))
    return Chunk(frame.select(names), frame[LINE], frame[FAULT])
