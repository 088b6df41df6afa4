"""Opening a table of cases, whatever its format."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import polars as pl

from metodika.errors import MetodikaError, Position
from metodika.files.library import PathLike
from metodika.sheets.delimited import open_delimited
from metodika.sheets.headers import Known, tidy_header
from metodika.sheets.sheet import Chunk, Sheet, numbered_chunk

_ROWS = 250_000


def file_of(source: PathLike) -> tuple[Path, str]:
    """The file and the sheet of `book.xlsx#Sheet`."""
    text = os.fspath(source)
    name, sign, title = text.rpartition("#")
    return (Path(name), title) if sign and not os.path.exists(text) and os.path.isfile(name) else (Path(text), "")


def open_sheet(source: PathLike, known: Known) -> Sheet:
    """The content tells the format. `known` tells the header from a title above it."""
    path, title = file_of(source)
    try:
        if path.exists() and not path.is_file():
            raise OSError(0, "it is not an ordinary file")
        with path.open("rb") as file:
            mark = file.read(4)
        if mark in (b"PK\x03\x04", b"\xd0\xcf\x11\xe0"):
            from metodika.sheets.workbook import open_workbook

            sheet = open_workbook(path, known, title)
        else:
            sheet = _open_parquet(path) if mark == b"PAR1" else open_delimited(path, known)
    except OSError as error:
        cause = f"cannot read the file: {error.strerror or error}"
        raise MetodikaError(cause, Position(str(path)), "Check the path.") from None
    if not sheet.headers:
        raise MetodikaError("the file is empty", Position(str(path)), "Write a header, and a row for each case.")
    return sheet


@contextmanager
def _parquet_errors(path: Path) -> Iterator[None]:
    try:
        yield
    except (pl.exceptions.PolarsError, pl.exceptions.PanicException) as error:
        cause = f"cannot read the Parquet file: {str(error).splitlines()[0]}"
        raise MetodikaError(cause, Position(str(path)), "Save it again.") from None


def _open_parquet(path: Path) -> Sheet:
    with _parquet_errors(path):
        table = pl.scan_parquet(path.absolute(), glob=False)
        names, count = table.collect_schema().names(), table.select(pl.len()).collect().item()

    def chunks() -> Iterator[Chunk]:
        for start in range(0, count, _ROWS):
            with _parquet_errors(path):
                cells = table.slice(start, _ROWS).collect()
            cells.columns = [str(place) for place in range(len(names))]
            yield numbered_chunk(cells, start)

    return Sheet(str(path), tuple(map(tidy_header, names)), 0, chunks)
