"""The values that a user gives, as typed in a job, on the command line or in Python."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any

from metodika.errors import MetodikaError
from metodika.files.yaml_tree import where
from metodika.language.method import Method
from metodika.language.numbers import read_number, shows_decimal_comma
from metodika.language.quantity import Quantity
from metodika.language.units import factor


def by_key(method: Method, given: Mapping[str, Any]) -> dict[str, Any]:
    """The values, still as typed, by their keys and in the method's order. An empty one is not given."""
    if not isinstance(given, Mapping):
        raise MetodikaError("the given values must be a mapping from names to values", hint='Write {"d": 18}.')
    found: dict[str, Any] = {}
    for name, raw in _unrolled(method, given):
        key = method.key(name)
        if key in found:
            raise MetodikaError(f"{key} is given twice", where(name), "Remove one of them.", quantity=key)
        if raw is not None and not (isinstance(raw, str) and not raw.strip()):
            found[key] = raw
    return {key: found[key] for key in sorted(found, key=method.places.__getitem__)}


def _unrolled(method: Method, given: Mapping[str, Any]) -> Iterator[tuple[str, Any]]:
    """Rows become one list for each of their columns; a row that leaves a column out takes its default."""
    for name, raw in given.items():
        if not (isinstance(raw, list) and raw and all(isinstance(row, dict) for row in raw)):
            yield name, raw
            continue
        for column in dict.fromkeys(column for row in raw for column in row):
            default = method.quantities[method.key(column)].default
            cells = [default if row.get(column) is None else row[column] for row in raw]
            if None in cells:
                row = cells.index(None)
                raise MetodikaError(
                    f"row {row + 1} of `{name}` lacks {column}", where(raw[row]), "Give it in every row."
                )
            yield column, cells


def read_given(method: Method, typed: Mapping[str, Any], lang: str = "en") -> dict[str, Any]:
    comma = lang != "en" or shows_decimal_comma(list(typed.values()))
    values = {key: method.quantities[key].read(raw, comma) for key, raw in typed.items()}
    return _spread(method, values) if list in map(type, values.values()) else values


def _spread(method: Method, values: dict[str, Any]) -> dict[str, Any]:
    """A single value among the lists of one table of rows stands in every row, so that a sum counts it each time."""
    tables = {key: (key.rpartition(".")[0], rows) for key in values if (rows := method.quantities[key].rows)}
    lengths = {table: len(values[key]) for key, table in tables.items() if type(values[key]) is list}
    single = (key for key, table in tables.items() if table in lengths and type(values[key]) is not list)
    return values | {key: [values[key]] * lengths[tables[key]] for key in single}


def half_unit(typed: Any, quantity: Quantity) -> float:
    """Half a unit of the last digit that was typed, in the quantity's unit."""
    if isinstance(typed, str):
        written = read_number(typed, True)
        return written.half_unit * (factor(written.unit, quantity.unit) if written.unit else 1.0)
    exponent = Decimal(repr(float(typed)).removesuffix(".0")).as_tuple().exponent
    return 0.5 * 10.0 ** int(exponent)
