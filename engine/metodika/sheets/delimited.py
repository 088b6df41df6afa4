"""Reading CSV in any of its spellings, a block at a time."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import chain
from pathlib import Path

import polars as pl

from metodika.errors import MetodikaError, Position
from metodika.files.text import encoding_of
from metodika.sheets.headers import Header, Known, find_header, has_decimal_comma, is_unit, known_cells, split_header
from metodika.sheets.sheet import FAULT, LINE, Chunk, Dialect, Sheet, text_chunk

_SEPARATORS = ";\t,|"
_SAMPLE, _BLOCK = 1 << 18, 1 << 22  # characters
_SURPLUS = "the row has more cells than the header; put quotes round a cell that holds the separator"


@dataclass(frozen=True)
class _Layout:
    """`skipped` lines stand above the data. A row has `width` columns, and at most `most` cells with empty ones."""

    path: Path
    encoding: str
    separator: str
    skipped: int
    width: int
    most: int


def open_delimited(path: Path, known: Known) -> Sheet:
    encoding = _encoding(path)
    with _opened(path, encoding) as file:
        sample = file.read(_SAMPLE) + file.readline(_BLOCK)
        windows = "\r\n" in (file.newlines or "")
    if "\0" in sample:
        raise MetodikaError("this is not a text file", Position(str(path)), "Save it as CSV or as an Excel workbook.")
    announced = re.match(r'"?sep=(.)"?[;,\t]*\n', sample)
    separator = announced[1] if announced else max(_SEPARATORS, key=lambda one: _merit(sample, one, known))
    rows, ends = _sampled(sample, separator)
    if announced:
        rows[0] = []
    header = find_header(rows, known)
    widths = Counter(len(row) for row in rows[header.end :] if any(row))
    most = max(len(header.texts), widths.most_common(1)[0][0] if widths else 0)
    width = max((place + 1 for row in rows[header.place :] for place, cell in enumerate(row) if cell), default=0)
    width = min(width, len(header.texts))
    layout = _Layout(path, encoding, separator, ends[header.end - 1] if width else 0, width, most)
    commas = has_decimal_comma(rows, header, known)
    points = any(re.match(r"[-+]?\d*\.\d", cell) for cell in known_cells(rows, header, known))
    # Excel takes UTF-8 for its own code page unless it is marked. A file with Unix line ends is not from Excel.
    written = "utf-16" if "16" in encoding else "utf-8" if encoding == "utf-8" and not windows else "utf-8-sig"
    dialect = Dialect(
        "," if width == 1 and not commas and not announced else separator,
        commas or (separator == ";" and width > 1 and not points),
        written,
        "\r\n" if windows else "\n",
        bool(announced),
    )
    line = ends[header.place - 1] + 1 if header.place else 1
    decimal_comma = commas or (separator == ";" and width > 1)
    return Sheet(str(path), header.texts[:width], line, lambda: _chunks(layout), decimal_comma, dialect)


def _encoding(path: Path) -> str:
    """The first letter that is not ASCII may come anywhere, so the whole file is looked at."""
    with path.open("rb") as file:
        encoding = encoding_of(start := file.read(_SAMPLE), whole=False)
        if encoding == "cp1251" and _is_damaged_utf8(start):
            return "utf-8"  # which is better refused than garbled
        if encoding != "utf-8":
            return encoding
        file.seek(0)
        decoder, lettered = codecs.getincrementaldecoder("utf-8")(), False
        try:
            while block := file.read(_BLOCK):
                lettered |= not decoder.decode(block).isascii()
            decoder.decode(b"", final=True)
        except UnicodeDecodeError:
            return encoding if lettered else "cp1251"
    return encoding


def _is_damaged_utf8(data: bytes) -> bool:
    """Whether it has more sound Cyrillic and accented letters than broken bytes."""
    return len(re.findall(rb"[\xc3\xd0\xd1][\x80-\xbf]", data)) > data.decode(errors="replace").count("\ufffd")


@contextmanager
def _opened(path: Path, encoding: str) -> Iterator[io.TextIOWrapper]:
    try:
        with io.TextIOWrapper(path.open("rb"), encoding) as file:
            yield file
    except UnicodeError:
        raise MetodikaError(
            "this is not text in UTF-8, UTF-16 or Windows-1251", Position(str(path)), "Save the file as UTF-8."
        ) from None


def _reader(lines: Iterable[str], separator: str, strict: bool) -> Iterator[tuple[list[str], int]]:
    """Each row, with the number of lines read so far."""
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=separator != " ", strict=strict)
    return ((row, reader.line_num) for row in reader)


def _sampled(sample: str, separator: str) -> tuple[list[list[str]], list[int]]:
    rows, ends = [], []
    try:
        for row, end in _reader(io.StringIO(sample), separator, strict=False):
            rows.append([cell.strip() for cell in row])
            ends.append(end)
    except csv.Error:  # reading the data will name the line
        pass
    return rows, ends


def _merit(sample: str, separator: str, known: Known) -> tuple[int, bool, int]:
    rows = _sampled(sample[: _SAMPLE // 8], separator)[0]
    header: Header = find_header(rows, known)
    if len(header.texts) == 1 and separator != ",":
        # `F, кН` is one column with its unit, but `d,m` is two.
        whole = header.texts[0]
        alone = "," not in whole or (", " in whole and is_unit(split_header(whole)[1]))
        return header.score * alone, alone and header.score > 0, 0
    even = sum(len(row) == len(header.texts) for row in rows[header.end :])
    return header.score, separator != "," and len(header.texts) > 1, even * (len(header.texts) > 1)


def _chunks(layout: _Layout) -> Iterator[Chunk]:
    with _opened(layout.path, layout.encoding) as file:
        for _ in range(layout.skipped):
            file.readline()
        line = layout.skipped
        while block := file.read(_BLOCK) + file.readline():
            frame, count = _quoted(block, file, line, layout) if '"' in block else _plain(block, line, layout)
            line += count
            yield text_chunk(frame)


def _plain(block: str, line: int, layout: _Layout) -> tuple[pl.DataFrame, int]:
    """With no quotes in a block, a line is a row."""
    lines = pl.Series("text", [block.removesuffix("\n")]).str.split("\n")[0]
    names = [*map(str, range(layout.width)), FAULT]
    frame = lines.str.splitn(layout.separator, len(names)).struct.rename_fields(names).struct.unnest()
    rest = pl.col(FAULT)
    surplus = rest.str.strip_chars(f"{layout.separator} ") != ""
    if layout.separator == ",":  # a decimal comma shifts the cells, even if only an empty one is pushed out
        surplus |= rest.str.count_matches(",", literal=True) + layout.width >= layout.most
        surplus &= pl.lit(lines.str.strip_chars(", ") != "")
    numbers = pl.int_range(line + 1, line + 1 + len(lines)).alias(LINE)
    return frame.with_columns(numbers, pl.when(surplus).then(pl.lit(_SURPLUS)).alias(FAULT)), len(lines)


def _quoted(block: str, rest: Iterable[str], line: int, layout: _Layout) -> tuple[pl.DataFrame, int]:
    """A quoted cell may run on past the end of the block."""
    lines, width, read = io.StringIO(block).readlines(), layout.width, 0
    rows: list[list[str | int | None]] = []
    try:
        for row, end in _reader(chain(lines, rest), layout.separator, strict=False):
            if end > read + 1 and _is_unclosed(lines[read:end], end <= len(lines)):
                raise csv.Error
            shifted = layout.separator == "," and len(row) > layout.most and any(row)
            fault = _SURPLUS if shifted or any(map(str.strip, row[width:])) else None
            rows.append([*row[:width], *[""] * (width - len(row)), line + read + 1, fault])
            if (read := end) >= len(lines):
                break
    except csv.Error:
        where = Position(str(layout.path), line + read + 1)
        raise MetodikaError("a quote opened in this row is not closed", where, "Close it, or remove it.") from None
    schema = {**dict.fromkeys(map(str, range(width)), pl.String), LINE: pl.Int64, FAULT: pl.String}
    return pl.DataFrame(rows, schema=schema, orient="row"), read


def _is_unclosed(lines: list[str], whole: bool) -> bool:
    """Whether a row of several lines has swallowed the rows after it."""
    text = "".join(lines)
    return whole and (text.count('"') % 2 == 1 or not re.search(r'"[ ]*([;,|\t]|$)', lines[-1]))
