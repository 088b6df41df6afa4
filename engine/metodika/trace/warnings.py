"""The warnings that belong to the whole calculation and not to one step."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from metodika.evaluation.case import Case
from metodika.evaluation.conclusion import lacked
from metodika.language.absent import Absent, first_absent
from metodika.language.notices import amount, notice
from metodika.language.quantity import Quantity
from metodika.language.tolerance import same
from metodika.language.words import Words


def run_warnings(case: Case, values: Mapping[str, Any]) -> list[Words]:
    program, details = case.program, case.details or {}
    return [
        *(details[task] for task in program.agreements if task in details),
        *program.cautions,
        *_lost(case),
        *_displaced(case),
        *_fallen_back(case, values),
        *_fractional(values, program.method.quantities),
    ]


def _lost(case: Case) -> Iterable[Words]:
    """A step that is only shown, or only warns, does not stop the run if it fails, nor vanish in silence."""
    for key, name in case.program.optional.items():
        absent = first_absent(case.values[key])
        if absent and absent.reason == "error" and absent.error and (absent.name == key or name != key):
            yield notice("lost", name=name) | {"en": f"{name} could not be computed: {absent.error.cause}."}


def _displaced(case: Case) -> Iterable[Words]:
    for key, assumed in case.program.displaced.items():
        quantity, value = case.program.method.quantities[key], case.values[key]
        if type(value) is float and not (type(quantity.default) is float and same(value, quantity.default)):
            usual = amount(quantity.default, quantity)
            yield notice("displaced", name=key, value=amount(value, quantity), usual=usual, others=", ".join(assumed))


def _fallen_back(case: Case, values: Mapping[str, Any]) -> Iterable[Words]:
    """Defaults that stand in for a step which the user had begun to feed."""
    for key in case.program.fallbacks:
        absent = case.values.get(f"={key}") or (Absent("missing", key) if key in case.program.half_given else None)
        told = absent and (absent.name != key or key in case.program.half_given)
        if absent and told and absent.reason == "missing" and key in values:
            yield notice("fallen back", name=key, others=", ".join(lacked(case, absent)))


def _fractional(values: Mapping[str, Any], quantities: Mapping[str, Quantity]) -> Iterable[Words]:
    for key, held in values.items():
        if quantities[key].type == "integer":
            items = held["value"] if type(held["value"]) is list else [held["value"]]
            if any(item is not None and item % 1 for item in items):
                yield notice("not whole", name=key, value=amount(held["value"], quantities[key]))
