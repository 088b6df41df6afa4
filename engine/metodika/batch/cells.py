"""The cells of a column as values of its quantity: plain numbers all at once, and the rest as a job would be read."""

from __future__ import annotations

from typing import Any

import numpy as np
import polars as pl

from metodika.batch.fields import Field
from metodika.columns.inputs import factored, read_column
from metodika.columns.values import Array, Column, picked
from metodika.errors import MetodikaError
from metodika.language.numbers import read_number
from metodika.language.quantity import split_list
from metodika.language.units import factor

SURE_COMMA = r"^[-+−]?([0-9 ]+,([0-9]{1,2}|[0-9]{4,})|(0|[0-9]{4,}),[0-9]{3})([^0-9,.]|$)"
GROUPED_BY_POINTS = r"^[-+−]?[1-9][0-9]{0,2}(\.[0-9]{3})+,[0-9]"
POINT_AND_THREE = r"^[-+−]?[1-9][0-9]{0,2}\.[0-9]{3}([^0-9.,]|$)"


def cleaned(cells: pl.Series) -> pl.Series:
    """Parquet's other kinds of text and of number become the usual ones. An empty text is not given."""
    if cells.dtype in (pl.Categorical, pl.Enum, pl.Float32) or cells.dtype.is_decimal():
        cells = cells.cast(pl.String)
    return cells.str.strip_chars().replace("", None) if cells.dtype == pl.String else cells


def as_typed(field: Field, cell: Any) -> Any:
    """The cell as it would be written in a job, with the header's unit after a bare number."""
    if field.unit is None or isinstance(cell, bool):
        return cell
    try:
        if isinstance(cell, str) and cell.startswith("[") and cell.endswith("]"):  # with no unit of its own
            cell = split_list(cell[1:-1])
        if isinstance(cell, list):
            return [as_typed(field, item) for item in cell]
        text = repr(cell).removesuffix(".0") if isinstance(cell, int | float) else cell
        return f"{text} {field.unit.text}" if isinstance(text, str) and not read_number(text, True).unit else cell
    except MetodikaError:
        return cell


def read_cells(field: Field, cells: pl.Series, comma: bool) -> Column:
    """None of the cells is empty."""
    quantity = field.quantity
    numbers = _plain_numbers(field, cells, comma)
    odd = np.flatnonzero(np.isnan(numbers))
    if not len(odd):
        return Column(numbers)
    items, codes = factored(cells.gather(odd).to_list())
    everywhere = np.zeros(len(cells), np.intp)
    everywhere[odd] = codes
    rest = read_column(quantity, [as_typed(field, item) for item in items], everywhere, comma)
    if len(odd) == len(cells):
        return rest
    if rest.holds_lists:  # lists among single numbers
        items, codes = factored(cells.to_list())
        return read_column(quantity, [as_typed(field, item) for item in items], codes, comma)
    return picked(np.isnan(numbers), rest, Column(numbers))


def _plain_numbers(field: Field, cells: pl.Series, comma: bool) -> Array:
    """In the quantity's own unit, and NaN for a cell that is anything else."""
    unit, own = field.unit or field.quantity.unit, field.quantity.unit
    readable = cells.dtype == pl.String or cells.dtype.is_numeric()
    if not readable or field.quantity.type == "text" or unit.offset != own.offset:
        return np.full(len(cells), np.nan)
    if comma and cells.dtype == pl.String:
        cells = cells.replace(cells.filter(cells.str.contains(r",([^0-9]|$)")).unique(), None)
        cells = cells.str.replace(",", ".", literal=True)
    numbers = cells.cast(pl.Float64, strict=False).to_numpy() + 0.0
    return numbers if factor(unit, own) == 1 else _tidied(numbers, factor(unit, own))


def _tidied(numbers: Array, ratio: float) -> Array:
    """`tidy` of the products, where whole numbers can hold their digits."""
    with np.errstate(all="ignore"):
        products = numbers * ratio
        places = 14 - np.floor(np.log10(np.abs(np.where(products == 0, 1, products))))
        scale = np.array([float(10**power) for power in range(23)]).take(places.astype(np.intp), mode="clip")
        return np.where((places >= 0) & (places <= 22), np.rint(products * scale) / scale, np.nan)
