"""Running the worked examples inside a method."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from metodika.calculation import calculate, keys_of
from metodika.errors import MetodikaError
from metodika.evaluation.given import by_key, half_unit
from metodika.files.yaml_tree import where
from metodika.language.method import Method
from metodika.language.names import fold
from metodika.language.numbers import brief
from metodika.language.quantity import Quantity, read_numeric
from metodika.language.tolerance import at_most
from metodika.language.units import ONE


def faults_of(method: Method, example: Mapping[str, Any]) -> list[MetodikaError]:
    """What is wrong with one example: nothing, if it holds."""
    try:
        return list(_faults(method, example))
    except MetodikaError as error:
        return [error.at(where(example))]


def _faults(method: Method, example: Mapping[str, Any]) -> Iterator[MetodikaError]:
    expected = by_key(method, example.get("expect") or {})
    if not (expected or "verdict" in example or "error" in example):
        raise MetodikaError("this example expects nothing", hint="Add `expect`, `verdict` or `error`.")
    try:
        trace = calculate(method, example.get("given") or {}, (*expected, *keys_of(method, example.get("want"))))
    except MetodikaError as error:
        if "error" not in example or example["error"].lower() not in f"{error.cause} {error.hint}".lower():
            yield MetodikaError("this example ends in an error", where(example), str(error))
        return
    if "error" in example:
        yield MetodikaError("this example should be refused, but is not", where(example["error"]))
    if example.get("verdict", trace["verdict"]) != trace["verdict"]:
        failed = ", ".join(check["name"] for check in trace["checks"] if check["status"] == "fail")
        yield MetodikaError(
            f"the verdict is {trace['verdict']}" + f" ({failed})" * bool(failed), where(example["verdict"])
        )
    share = read_numeric(ONE, example["tolerance"]) if "tolerance" in example else None
    for key, typed in expected.items():
        quantity, found = method.quantities[key], trace["values"].get(key, {}).get("value")
        if not _agrees(found, typed, quantity, share):
            shown = "has no value" if found is None else f"is {brief(found, quantity.unit)}"
            yield MetodikaError(f"{key} {shown}, not {brief(typed)}", where(typed) or where(example))


def _agrees(found: Any, typed: Any, quantity: Quantity, share: float | None) -> bool:
    if isinstance(typed, list):
        same_length = isinstance(found, list) and len(found) == len(typed)
        return same_length and all(_agrees(a, b, quantity, share) for a, b in zip(found, typed, strict=True))
    if found is None or typed is None or isinstance(found, list):
        return found is typed
    if quantity.type == "text":
        return fold(found) == fold(quantity.read(typed))
    value = read_numeric(quantity.unit, typed)
    share = (0.0 if quantity.exact or quantity.type == "integer" else 0.005) if share is None else share
    return at_most(abs(found - value), max(half_unit(typed, quantity), share * abs(value)))
