"""Writing a table a chunk at a time, so that it opens properly and no text in it is taken for a formula."""

from __future__ import annotations

import io
import json
import math
import re
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

import polars as pl

from metodika.errors import MetodikaError, Position
from metodika.files.text import replacing
from metodika.sheets.sheet import PLAIN_NUMBER, Dialect

SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".parquet")
_EXCEL_ROWS, _EXCEL_COLUMNS = 1_048_576, 16_384
_FORMULA = r"^\s*[=+\-@]"
_SIGNED_NUMBER = r"^[-+]([0-9 .,]*[0-9]([eE][-+]?[0-9]+)?( ?[%°]| \p{L}+)?)?$"


def check_format(path: Path) -> None:
    if path.suffix.lower() not in SUFFIXES:
        hint = f"End its name with one of: {', '.join(SUFFIXES)}."
        raise MetodikaError("the name does not tell the format of the table", Position(str(path)), hint)


def write_sheet(
    path: Path, headers: Sequence[str], frames: Iterable[pl.DataFrame], dialect: Dialect, copied: int = 0
) -> None:
    """The file appears only when the last frame is written. Its suffix gives the format.

    The first `copied` columns are cells of a sheet that was read, where a text such as `2.5` stands for a number.
    """
    check_format(path)
    suffix = path.suffix.lower()
    with replacing(path) as scratch:
        if suffix == ".xlsx":
            _write_workbook(scratch, headers, (_flat(frame).iter_rows() for frame in frames), dialect, copied, path)
        elif suffix == ".parquet":
            _write_parquet(scratch, headers, frames)
        else:
            _write_delimited(scratch, headers, frames, dialect, "\t" if suffix == ".tsv" else dialect.separator, copied)


def write_rows(
    path: Path, headers: Sequence[str], rows: Iterable[Sequence[Any]], dialect: Dialect, copied: int = 0
) -> None:
    """A small table from rows of numbers, texts and None. A column that mixes them is written as text."""
    columns = list(zip(*rows, strict=True)) or [()] * len(headers)
    frame = pl.DataFrame([pl.Series(str(place), cells, strict=False) for place, cells in enumerate(columns)])
    write_sheet(path, headers, [frame], dialect, copied)


def _flat(frame: pl.DataFrame) -> pl.DataFrame:
    """Numbers and texts only."""

    def flat(column: pl.Series) -> pl.Series:
        if column.dtype.is_float():
            return column.fill_nan(None)
        if column.dtype.is_nested() or column.dtype in (pl.Binary, pl.Duration, pl.Object):
            texts = [None if cell is None else _spelt(cell) for cell in column.to_list()]
            return pl.Series(column.name, texts, pl.String)
        return column if column.dtype.is_integer() else column.cast(pl.String)

    return pl.DataFrame([flat(column) for column in frame])


def _spelt(cell: Any) -> str:
    return json.dumps(cell, ensure_ascii=False, default=str) if isinstance(cell, list | dict) else str(cell)


def _write_delimited(
    path: Path, headers: Sequence[str], frames: Iterable[pl.DataFrame], dialect: Dialect, separator: str, copied: int
) -> None:
    def spelt(place: int, column: pl.Series) -> pl.Expr:
        cell = pl.col(column.name)
        if column.dtype.is_float():
            text = cell.cast(pl.String).str.strip_suffix(".0")
            return text.str.replace(".", ",", literal=True) if dialect.decimal_comma else text
        if column.dtype != pl.String:
            return cell
        if place < copied and dialect.decimal_comma:
            cell = (
                pl.when(cell.str.contains(PLAIN_NUMBER)).then(cell.str.replace(".", ",", literal=True)).otherwise(cell)
            )
        risky = cell.str.contains(_FORMULA) & ~cell.str.contains(_SIGNED_NUMBER)
        return pl.when(risky).then("'" + cell).when(cell != "").then(cell).alias(column.name)

    def lines(frame: pl.DataFrame) -> str:
        texts = frame.select(spelt(place, column) for place, column in enumerate(frame))
        return texts.write_csv(include_header=False, separator=separator, line_terminator=dialect.newline)

    with io.TextIOWrapper(path.open("wb"), dialect.encoding, newline="") as file:
        file.write(f"sep={separator}{dialect.newline}" * dialect.announced)
        file.write(lines(pl.DataFrame({str(place): [text] for place, text in enumerate(headers)})))
        for frame in frames:
            file.write(lines(_flat(frame)))


def _write_workbook(
    path: Path,
    headers: Sequence[str],
    chunks: Iterable[Iterator[tuple[Any, ...]]],
    dialect: Dialect,
    copied: int,
    name: Path,
) -> None:

    import xlsxwriter

    number = re.compile(
        PLAIN_NUMBER.replace(r"(\.[0-9]*[1-9])", r"([.,][0-9]+)" if dialect.decimal_comma else r"(\.[0-9]+)")
    )
    with tempfile.TemporaryDirectory() as folder, path.open("wb") as file:
        book = xlsxwriter.Workbook(file, {"constant_memory": True, "tmpdir": folder})
        sheet, bold, line = book.add_worksheet(), book.add_format({"bold": True}), 0
        sheet.freeze_panes(1, 0)
        for place, text in enumerate(headers):
            sheet.set_column(place, place, min(40, max(11, len(text) + 2)))
            sheet.write_string(0, place, text, bold)
        try:
            for line, row in enumerate((row for chunk in chunks for row in chunk), 1):
                if line >= _EXCEL_ROWS or len(row) > _EXCEL_COLUMNS:
                    cause = f"an Excel sheet holds at most {_EXCEL_ROWS:,} rows and {_EXCEL_COLUMNS:,} columns"
                    raise MetodikaError(cause, Position(str(name)), "Write a .csv or .parquet file.")
                for place, cell in enumerate(row):
                    if place < copied and isinstance(cell, str) and number.match(cell):
                        cell = float(cell.replace(",", "."))
                    if isinstance(cell, str) or (cell is not None and not math.isfinite(cell)):
                        sheet.write_string(line, place, str(cell))
                    elif cell is not None:
                        sheet.write_number(line, place, cell)
        except BaseException:
            sheet.row_data_fh.close()
            raise
        book.close()


def _write_parquet(path: Path, headers: Sequence[str], frames: Iterable[pl.DataFrame]) -> None:
    names: list[str] = []
    for place, text in enumerate(headers):
        names.append(text if text and text not in names else f"{text} #{place + 1}".strip())
    with tempfile.TemporaryDirectory(dir=path.parent, prefix=".parts") as folder:
        parts, schemas = [], []
        for index, frame in enumerate(frames):
            frame = frame.rename(dict(zip(frame.columns, names, strict=True)))
            parts.append(Path(folder).absolute() / f"{index}.parquet")
            schemas.append(frame.schema)
            frame.write_parquet(parts[-1], compression="lz4", statistics=False)
        if not parts:
            pl.DataFrame(schema=dict.fromkeys(names, pl.String)).write_parquet(path)
        elif all(schema == schemas[0] for schema in schemas):
            pl.scan_parquet(parts, glob=False).sink_parquet(path.absolute())
        else:
            pl.concat([pl.scan_parquet(part, glob=False) for part in parts], how="vertical_relaxed").sink_parquet(path)
