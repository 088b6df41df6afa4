"""What the printers share: one step of a trace, a table's row, a share."""

from __future__ import annotations

import json
from collections.abc import Mapping
from typing import Any

from metodika.auditing.printing.phrases import phrase
from metodika.language.display import number_text
from metodika.language.words import say
from metodika.presentation.reading import Entry, Reading
from metodika.presentation.terminal import Line, entry_lines

_ROWS = 8


def percent(share: float, lang: str) -> str:
    return f"{number_text(100 * share, lang, 3, signed=True)} %"


def step_lines(entry: Entry, reading: Reading, key: str = "") -> list[Line]:
    """A step as `run` prints it; with `key`, for that result alone."""
    if key and entry["kind"] != "choose":
        entry = {**entry, "results": {key: entry["results"][key]}}
    check = {"name": "", "names": entry.get("name", {}), "formula": entry.get("formula")}
    return list(entry_lines(entry, reading, check if entry["kind"] == "check" else None))


def row_text(row: Mapping[str, Any], lang: str) -> str:
    return ("; " if lang != "en" else ", ").join(f"{column} = {cell or '—'}" for column, cell in row.items())


def table_lines(entry: Entry, lang: str) -> list[str]:
    """The table that a step read, and its rows as they are written there."""
    if "table" not in entry:
        return []
    table, parts = entry["table"], entry.get("elements", [entry])
    statuses = [part.get("status") for part in parts if part.get("status") in ("single source", "recalled")]
    status = min(statuses, default=table["status"])  # `recalled` sorts first, and is the weakest
    known = phrase(status, lang) if status in ("cross-checked", "single source", "recalled") else status
    rows = list(dict.fromkeys(row_text(row, lang) for part in parts for row in part.get("rows", ())))
    more = [phrase("more", lang, len(rows) - _ROWS)] * (len(rows) > _ROWS)
    return [f"{say(table['title'], lang)} ({table['id']}, {known})", *rows[:_ROWS], *more]


def data_text(document: Mapping[str, Any]) -> str:
    return json.dumps(document, ensure_ascii=False, allow_nan=False, indent=1) + "\n"
