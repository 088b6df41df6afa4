"""The trace as a document: its format, its text, and the quantities in it."""

from __future__ import annotations

import json
from collections.abc import Collection, Mapping
from typing import Any

from metodika.language.quantity import Quantity
from metodika.language.units import parse_unit

FORMAT = 1
Trace = dict[str, Any]
_PLAIN = ("name", "symbol", "note", "options", "digits", "exact", "signed", "rows")


def verdict_of(statuses: Collection[str]) -> str:
    return "fail" if "fail" in statuses else "pass" if "pass" in statuses else "unchecked"


def describe_quantity(quantity: Quantity) -> dict[str, Any]:
    return {"unit": quantity.unit.text, "type": quantity.type} | {
        field: value for field in _PLAIN if (value := getattr(quantity, field))
    }


def quantities_of(trace: Mapping[str, Any]) -> dict[str, Quantity]:
    """The trace's quantities, enough to display their values and to read its formulas."""
    return {
        key: Quantity(
            key, unit=parse_unit(held["unit"]), type=held["type"], **{f: held[f] for f in _PLAIN if f in held}
        )
        for key, held in trace["quantities"].items()
    }


def trace_text(trace: Mapping[str, Any]) -> str:
    """JSON with one line for each value, check and step, so that two traces compare well as text."""

    def dump(value: Any) -> str:
        return json.dumps(value, ensure_ascii=False, allow_nan=False)

    def field(key: str, value: Any) -> str:
        if key in ("checks", "steps", "warnings", "notices", "figures") and value:
            return "[\n" + ",\n".join(f"  {dump(item)}" for item in value) + "\n ]"
        if key in ("values", "quantities", "files") and value:
            return "{\n" + ",\n".join(f"  {dump(name)}: {dump(item)}" for name, item in value.items()) + "\n }"
        return dump(value)

    return "{\n" + ",\n".join(f" {dump(key)}: {field(key, value)}" for key, value in trace.items()) + "\n}\n"
