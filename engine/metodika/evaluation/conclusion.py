"""What a finished calculation comes to: an error, or values and the outcome of each check."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from metodika.errors import MetodikaError, MissingInputError, RefusedError
from metodika.evaluation.case import Case, Known, operands_text
from metodika.language.absent import Absent, first_absent
from metodika.language.notices import fill
from metodika.language.steps.base import Entry
from metodika.language.steps.check import Check
from metodika.planning.missing import lacking


def fails(outcome: Any) -> bool:
    return outcome is False or (type(outcome) is list and any(item is False for item in outcome))


def worst_element(check: Check, values: Known) -> tuple[dict[str, Any], Entry]:
    """The values that a check's message shows, and its margin: of a list, the first failure or the least margin."""
    operands, length = check.reads.gather(values)
    shown = {key: values[key] for key in (*check.names, *check.mentioned)}
    if length is None:
        return shown, check.describe(operands)
    outcome = values[check.results[0]]
    entries = [
        (index, check.describe(one))
        for index, one in enumerate(check.reads.elements(operands, length))
        if type(outcome[index]) is bool
    ]
    if not entries:
        return shown, {"margin": None}
    first = check.severity == "refuse"
    index, entry = min(
        entries,
        key=lambda pair: (outcome[pair[0]], math.inf if first or pair[1]["margin"] is None else pair[1]["margin"]),
    )
    picked = {
        key: value[index] if type(value) is list and len(value) == length else value for key, value in shown.items()
    }
    return picked, {**entry, "element": index + 1}


def refusal(check: Check, values: Known) -> RefusedError | None:
    if not fails(values[check.results[0]]):
        return None
    shown, _ = worst_element(check, values)
    hint = f"Here {text}." if (text := operands_text(check.quantities, shown)) else ""
    return RefusedError(fill(check.message, shown, check.quantities) or check.complaint, check.head.at, hint)


def conclude(case: Case, checks: Sequence[Check] = ()) -> None:
    """Raise the failure that matters most, if one has reached what is wanted or checked."""
    program, values = case.program, case.values
    for check in program.refusals:
        if error := refusal(check, values):
            raise error
    for task in program.implied:
        outside = first_absent(values[task.results[0]])
        if outside and outside.error and outside.error.quantity == task.results[0]:
            raise outside.error
    keys = [*(task.results[0] for task in program.agreements), *program.want, *(check.results[0] for check in checks)]
    absent = {key: found for key in keys if type(values[key]) is not float and (found := first_absent(values[key]))}
    for one in absent.values():
        if one.error and one.reason == "error":
            raise one.error
    for key in program.want if program.asked != "all" else ():
        if key in absent and (
            absent[key].reason == "missing"
            or (program.asked == "want" and absent[key].reason == "not applicable" and absent[key] is values[key])
        ):
            raise absence(case, key, absent[key])


def lacked(case: Case, absent: Absent) -> list[str]:
    """The inputs for want of which a value is missing."""
    missing = {key for key, value in case.values.items() if type(value) is Absent and value.reason == "missing"}
    return lacking(case.program.method, [absent.name], case.program.known - missing - {absent.name})


def absence(case: Case, key: str, absent: Absent) -> MetodikaError:
    """Why a quantity has no value."""
    method = case.program.method
    if absent.error:
        return absent.error
    if absent.reason == "missing":
        keys = lacked(case, absent)
        hint = f"Give also: {', '.join(method.quantities[name].label for name in keys)}."
        return MissingInputError(f"the given values are not enough to find {key}", hint, [keys])
    if absent.reason == "no candidate":
        return MetodikaError(f"{key} has no value, because no candidate for {absent.name} serves", quantity=key)
    step = method.givers.get(absent.name)
    guards = " and ".join(guard.text for guard in step.head.guards) if step else ""
    hint = f"{absent.name} has a value only where {guards}." if guards else f"{absent.name} has no value here."
    return MetodikaError(f"{key} is not applicable to these values", step.head.at if step else None, hint, quantity=key)
