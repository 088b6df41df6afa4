"""The audit of a whole group from a sheet, with a row for each author or variant."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from difflib import get_close_matches
from typing import Any

from metodika.auditing.audit import audit_claims
from metodika.auditing.hand.claims import VERDICT
from metodika.errors import MetodikaError, Position
from metodika.evaluation.given import by_key
from metodika.files.job import Job
from metodika.files.library import PathLike
from metodika.language.method import Method
from metodika.language.names import fold, normal, unknown_name
from metodika.language.numbers import read_number
from metodika.language.quantity import split_list
from metodika.language.units import convert, parse_unit
from metodika.planning.attempts import best_schedule
from metodika.sheets.headers import quantity_headers, split_header
from metodika.sheets.reading import open_sheet
from metodika.sheets.sheet import Row, Sheet

_NUMBER = re.compile(r"[-+−]?[\d.,]+")


def open_group(method: Method, source: PathLike) -> Sheet:
    is_quantity = quantity_headers(method)
    return open_sheet(source, lambda header: is_quantity(header) or header.lower() == VERDICT)


def audit_group(method: Method, job: Job, sheet: Sheet, lang: str = "en") -> dict[str, Any]:
    """A row that cannot be audited has its `error`, and stops no other."""
    rows = list(sheet.rows())
    at = Position(sheet.name, sheet.header_line)
    keys = [_key(method, header, [row.cells[place] for row in rows], at) for place, header in enumerate(sheet.headers)]
    for key in filter(None, keys):
        if keys.count(key) > 1:
            raise MetodikaError(f"two columns hold {key}", at, "Remove one of them.")
    given = _given_among(method, job, [key for key in keys if key and key in method.quantities])
    columns = [
        {"header": header, "key": key, "role": "other" if not key else "given" if key in given else "claimed"}
        for header, key in zip(sheet.headers, keys, strict=True)
    ]
    if not any(column["role"] == "claimed" for column in columns):
        hint = "Head each column of figures with the key of a quantity that follows from the given ones."
        raise MetodikaError("no column holds claimed figures", at, hint)
    if not rows:
        raise MetodikaError("the sheet has no rows under its header", at, "Add a row for each author.")
    read_as = "ru" if sheet.decimal_comma and lang == "en" else lang
    return {
        "method": method.id,
        "columns": columns,
        "rows": [_audited(method, job, columns, row, read_as) for row in rows],
    }


def _key(method: Method, header: str, cells: Sequence[Any], at: Position) -> str | None:
    """A column of numbers whose header is nearly a key is refused, or its figures would pass unaudited."""
    name, unit = split_header(header)
    key = method.names.get(normal(name))
    numeric = any(_NUMBER.match(str(cell)) for cell in cells if cell is not None)
    if key and (not unit or (numeric and method.quantities[key].type != "text") or quantity_headers(method)(header)):
        try:
            convert(1.0, parse_unit(unit) if unit else method.quantities[key].unit, method.quantities[key].unit)
        except MetodikaError as error:
            raise MetodikaError(f"the column `{header}`: {error.cause}", at, error.hint) from None
        return key
    if header.lower() == VERDICT:
        return VERDICT
    spellings = [fold(known).lower() for known in method.names]
    if numeric and ("_" in name or (len(name) > 2 and get_close_matches(fold(name).lower(), spellings, 1, 0.8))):
        unknown = unknown_name(name, method.names, at=at)
        unknown.hint += " A column that is only to be copied needs a header that is less like a key."
        raise unknown
    return None


def _given_among(method: Method, job: Job, keys: Sequence[str]) -> set[str]:
    """A column is given if the job gives it, or if it does not follow from the given ones; otherwise it is claimed."""
    common = {key for name, raw in job.given.items() for key in by_key(method, {name: raw}) or [method.key(name)]}
    claimed = {method.key(name) for name in job.claimed if name in method.names}

    def follows(key: str, others: set[str]) -> bool:
        found = best_schedule(method, others - {key}, ())
        return key in found.known and key not in found.defaulted

    given = set(common)
    for key in keys:
        if key not in claimed and (key in given or not follows(key, given)):
            given.add(key)
    # A result may stand to the left of an input that it needs.
    for key in reversed(keys):
        if key in given - common and key in method.givers and follows(key, given):
            given.remove(key)
    return given


def _audited(method: Method, job: Job, columns: Sequence[Mapping[str, Any]], row: Row, lang: str) -> dict[str, Any]:
    cells = [cell if cell is None or isinstance(cell, str | list) else str(cell) for cell in row.cells]
    found: dict[str, Any] = {"line": row.line, "cells": cells, "audit": None, "error": row.fault}
    values: dict[str, dict[str, Any]] = {"given": by_key(method, job.given), "claimed": {}}
    try:
        for column, cell in zip(columns, cells, strict=True):
            if column["key"] and cell is not None:
                values[column["role"]][column["key"]] = _with_unit(cell, split_header(column["header"])[1])
        if not row.fault and not values["claimed"]:
            found["error"] = "the row has no figures."
        elif not row.fault:
            found["audit"] = audit_claims(method, values["given"], values["claimed"], lang)
    except MetodikaError as error:
        found["error"] = row.fault or " ".join(f"{error.cause}. {error.hint}".split())
    return found


def _with_unit(cell: Any, unit: str) -> Any:
    """The header's unit goes with each number that has none of its own."""
    if isinstance(cell, str) and cell.startswith("[") and cell.endswith("]"):
        cell = split_list(cell[1:-1])
    if isinstance(cell, list):
        return [_with_unit(item, unit) for item in cell]
    if not unit or cell is None or not re.search(r"\d", str(cell)) or read_number(str(cell), True).unit:
        return cell
    return f"{cell} {unit}"
