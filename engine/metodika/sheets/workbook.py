"""Reading a sheet of an Excel or OpenDocument workbook."""

from __future__ import annotations

import html
import re
import zipfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

import fastexcel
import polars as pl

from metodika.errors import MetodikaError, Position
from metodika.language.names import suggestion
from metodika.sheets.headers import Header, Known, find_header, has_decimal_comma
from metodika.sheets.sheet import FAULT, LINE, PLAIN_NUMBER, Chunk, Sheet, text_chunk

_SAMPLE, _ROWS = 5_000, 100_000
_UNSAVED = "#formula with no saved result"


def open_workbook(path: Path, known: Known, title: str = "") -> Sheet:
    """The sheet of that title, or else the one whose header is known."""
    try:
        book = fastexcel.read_excel(path.read_bytes())  # from bytes, so that the content tells the format
        if title and title not in book.sheet_names:
            raise MetodikaError(
                f"there is no sheet `{title}`", Position(str(path)), suggestion(title, book.sheet_names)
            )
        tops = {name: _top(book, name) for name in ([title] if title else book.sheet_names)}
        headers = {name: find_header(rows, known) for name, rows in tops.items()}
        title = _chosen(path, headers)
        is_xlsx = _is_xlsx(path)
        frame = _with_marks(_cells(book, title), path, title) if is_xlsx else _cells(book, title)
    except (fastexcel.FastExcelError, zipfile.BadZipFile, ElementTree.ParseError) as error:
        cause = f"cannot read the workbook: {str(error).splitlines()[0]}"
        raise MetodikaError(cause, Position(str(path)), "Save it again as .xlsx, with no password.") from None
    header = headers[title]
    rows = frame.head(_SAMPLE).fill_null("").rows()
    data = frame.with_columns(pl.int_range(1, pl.len() + 1).alias(LINE), pl.lit(None, pl.String).alias(FAULT))

    def chunks() -> Iterator[Chunk]:
        for start in range(header.end, len(data), _ROWS):
            yield text_chunk(data.slice(start, _ROWS))

    texts = (*header.texts, *[""] * frame.width)[: frame.width] if header.texts else ()
    comma = has_decimal_comma(rows, header, known)
    return Sheet(str(path), texts, header.place + 1, chunks, comma, hides_errors=not is_xlsx)


def _chosen(path: Path, headers: dict[str, Header]) -> str:
    fitting = [name for name, header in headers.items() if header.score]
    if len(fitting) > 1:
        raise MetodikaError(
            f"several sheets could hold the cases: {', '.join(fitting)}",
            Position(str(path)),
            f'Name one after the file: "{path.name}#{fitting[0]}".',
        )
    return fitting[0] if fitting else max(headers, key=lambda name: bool(headers[name].texts))


def _top(book: fastexcel.ExcelReader, title: str) -> list[tuple[str, ...]]:
    sheet = book.load_sheet(title, header_row=None, skip_rows=0, n_rows=_SAMPLE, dtypes="string")
    return sheet.to_polars().fill_null("").rows() if sheet.visible == "visible" and sheet.width else []


def _cells(book: fastexcel.ExcelReader, title: str) -> pl.DataFrame:
    """Every cell as text. The library's own text of a number stops at nine decimals, so numbers are read apart."""
    texts = book.load_sheet(title, header_row=None, skip_rows=0, dtypes="string").to_polars()
    numbers = book.load_sheet(title, header_row=None, skip_rows=0, dtypes="float").to_polars()
    columns = []
    for place, (text, number) in enumerate(zip(texts, numbers, strict=True)):
        is_number = text.str.contains(PLAIN_NUMBER) & number.is_not_null()
        full = number.cast(pl.String).str.strip_suffix(".0")
        columns.append(full.zip_with(is_number, text.str.strip_suffix(" 00:00:00")).alias(str(place)))
    return pl.DataFrame(columns)


def _is_xlsx(path: Path) -> bool:
    if not zipfile.is_zipfile(path):
        return False
    with zipfile.ZipFile(path) as archive:
        return "xl/workbook.xml" in archive.namelist()


def _with_marks(frame: pl.DataFrame, path: Path, title: str) -> pl.DataFrame:
    """Mends what would be misread in silence: `#DIV/0!` is not an empty cell, and 5 % is not 0.05 %."""
    with zipfile.ZipFile(path) as archive:
        xml, percents = archive.read(_part(archive, title)).decode("utf-8", "replace"), _percent_styles(archive)
    if not percents and "<f" not in xml and 't="e"' not in xml:
        return frame
    marks: dict[int, dict[int, str]] = {}
    leftmost = 1 << 20
    for cell in re.finditer(r'<c ([^>]*?)\br="([A-Z]+)(\d+)"([^>]*)(?<!/)>(.*?)</c>', xml, re.DOTALL):
        column = sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(cell[2])))
        stored = re.search(r"<v>([^<]+)</v>", cell[5])
        if stored or "<is>" in cell[5] or "<v" in cell[5]:
            leftmost = min(leftmost, column)
        if mark := _mark(cell[1] + cell[4], cell[5], stored[1] if stored else "", percents):
            marks.setdefault(column, {})[int(cell[3]) - 1] = mark
    for column, texts in marks.items():
        name, rows = str(column - leftmost), [row for row in texts if row < len(frame)]
        if name in frame.columns:
            frame = frame.with_columns(frame[name].clone().scatter(rows, [texts[row] for row in rows]))
    return frame


def _mark(attributes: str, content: str, stored: str, percents: set[str]) -> str:
    if 't="e"' in attributes:
        return html.unescape(stored) or "#N/A"
    if "<f" in content and not stored and 't="str"' not in attributes:
        return _UNSAVED
    style = re.search(r'\bs="(\d+)"', attributes)
    if style and style[1] in percents and stored and not re.search(r'\bt="[^n]', attributes):
        return f"{float(stored) * 100:.15g} %"
    return ""


def _part(archive: zipfile.ZipFile, title: str) -> str:
    sheets = ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet")
    sheet = next(one for one in sheets if one.get("name") == title)
    link = next(value for key, value in sheet.attrib.items() if key.endswith("}id"))
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    target = next(one.attrib["Target"] for one in links if one.get("Id") == link)
    return target[1:] if target.startswith("/") else f"xl/{target}"


def _percent_styles(archive: zipfile.ZipFile) -> set[str]:
    if "xl/styles.xml" not in archive.namelist():
        return set()
    styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
    formats = {"9", "10"} | {
        one.attrib["numFmtId"]
        for one in styles.iterfind("{*}numFmts/{*}numFmt")
        if "%" in re.sub(r'"[^"]*"|\\.', "", one.get("formatCode", ""))
    }
    return {str(at) for at, one in enumerate(styles.iterfind("{*}cellXfs/{*}xf")) if one.get("numFmtId") in formats}
