"""What one value of a trace rests on, and which inputs move it most."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import Any

from metodika.auditing.comparing import Entry, alike, noise_of
from metodika.auditing.hand.rework import rework
from metodika.auditing.replay import asked_of
from metodika.calculation import keys_of, method_from_files, program_for
from metodika.errors import MetodikaError
from metodika.evaluation.given import by_key, read_given
from metodika.evaluation.runner import run_case
from metodika.language.expressions.parser import parse
from metodika.language.expressions.tree import names
from metodika.language.method import Method
from metodika.language.names import normal, unknown_name
from metodika.trace.document import Trace
from metodika.trace.entries import stored

NUDGE = 0.01


def explain_value(trace: Trace, name: str) -> dict[str, Any]:
    """`nodes` holds each value once, with the keys that it `needs` and the place of its step, its `entry`."""
    method = None
    with suppress(MetodikaError):
        method = method_from_files(trace["method"], trace["files"])
    key = _key(trace, method, name)
    needs, places = dependencies(trace)
    nodes: dict[str, Any] = {}
    pending = [key]
    while pending:
        if (top := pending.pop()) not in nodes:
            held = {field: trace["values"][top][field] for field in ("value", "unit", "origin")}
            nodes[top] = held | {"entry": places.get(top), "needs": needs.get(top, [])}
            pending += reversed(nodes[top]["needs"])
    influences = None
    with suppress(MetodikaError):
        influences = _influences(trace, method, key) if method else None
    return {"key": key, "nodes": nodes, "influences": influences}


def _key(trace: Trace, method: Method | None, name: str) -> str:
    key = (method.names if method else {}).get(normal(name), normal(name))
    if key in trace["values"]:
        return key
    if method and key in method.quantities:
        hint = f"Run the calculation again with `--want {key}`."
        raise MetodikaError(f"the trace has no value of {key}", hint=hint, quantity=key)
    raise unknown_name(name, trace["values"])


def dependencies(trace: Trace) -> tuple[dict[str, list[str]], dict[str, int]]:
    """What each value was computed from, and where. An accepted value rests on nothing but its designer."""
    values, needs, places = trace["values"], {}, {}
    for place, entry in enumerate(trace["steps"]):
        for key in entry["results"]:
            if key not in entry.get("accepted", ()):
                needs[key], places[key] = [name for name in _read(entry) if name in values and name != key], place
            elif values[key]["origin"] != "computed":
                places[key] = place
    for entry in trace["steps"]:
        for key in entry["results"] if "chooses" in entry else ():
            if key in needs and key not in entry.get("accepted", ()):
                tested = _names([*entry.get("until", ()), *entry.get("best", ()), entry.get("only")])
                outside = _short_of(entry["chooses"], [name for name in tested if name in values], needs)
                needs[key] = list(dict.fromkeys([*needs[key], *outside]))
    return needs, places


def _names(formulas: Iterable[str | None]) -> list[str]:
    found: list[str] = []
    for formula in filter(None, formulas):
        with suppress(MetodikaError):
            found += names(parse(formula))
    return found


def _read(entry: Entry) -> list[str]:
    """The operands, but for those of a branch that was not taken."""
    if "branch" not in entry:
        return list(entry["operands"])
    passed = entry["branches"][: entry["branch"] + 1]
    used = _names([*entry.get("when", ()), *(branch.get("condition") for branch in passed), passed[-1]["formula"]])
    return [key for key in entry["operands"] if key in used]


def _short_of(chosen: str, tested: list[str], needs: Mapping[str, list[str]]) -> list[str]:
    """What the conditions of a choice take from outside: the nearest values that do not follow from the choice."""
    readers: dict[str, list[str]] = {}
    for key, read in needs.items():
        for name in read:
            readers.setdefault(name, []).append(key)
    following, pending = {chosen}, [chosen]
    while pending:
        new = [key for key in readers.get(pending.pop(), ()) if key not in following]
        following.update(new)
        pending += new
    seen: dict[str, None] = {chosen: None}
    pending = tested[::-1]
    while pending:
        if (key := pending.pop()) not in seen:
            seen[key] = None
            pending += needs[key][::-1] if key in following else ()
    return [key for key in seen if key not in following]


def _influences(trace: Trace, method: Method, key: str) -> list[dict[str, Any]] | None:
    """The value with each input a little more and a little less, the strongest first. None if it cannot be had."""
    typed = by_key(method, trace["given"])
    program = program_for(method, tuple(typed), keys_of(method, asked_of(trace)))
    tasks = program.leading_to([program.producer[key]] if key in program.producer else [])
    case = run_case(program, tasks, read_given(method, typed, trace["lang"]), typed, traced=False)
    value, noise = stored(case.values[key]), noise_of(key, trace)
    if not alike(value, trace["values"][key]["value"], noise):
        return None
    read = {name for task in tasks for name in task.needs}
    found = []
    for name, held in trace["values"].items():
        items = held["value"] if isinstance(held["value"], list) else [held["value"]]
        if name in read and held["origin"] != "computed" and all(type(one) is float for one in items) and any(items):
            one: dict[str, Any] = {"key": name}
            for side, factor in (("up", 1 + NUDGE), ("down", 1 - NUDGE)):
                nudged = [item * factor for item in items] if items is held["value"] else items[0] * factor
                moved = stored(rework(case, tasks, {name: nudged}).values[key])
                one[side] = {"value": moved, "change": _change(value, moved, noise)}
            found.append(one)
    return sorted(found, key=lambda one: -round(max(_strength(one[side]) for side in ("up", "down")), 9))


def _change(value: Any, moved: Any, noise: float) -> float | None:
    """A share of the value; of a list, the largest move as a share of its largest element. None if it is no share."""
    if alike(value, moved, noise):
        return 0.0
    before, after = (one if isinstance(one, list) else [one] for one in (value, moved))
    pairs = [(a, b) for a, b in zip(before, after, strict=False) if type(a) is float and type(b) is float]
    size = max((abs(a) for a, _ in pairs), default=0.0)
    if len(before) != len(after) or size <= noise:
        return None
    return float(max((b - a for a, b in pairs), key=abs) / size)


def _strength(side: Mapping[str, Any]) -> float:
    """A change of a text, or of a zero, outranks any share; where the method has no result nothing is known."""
    return 0.0 if side["value"] is None else 1e9 if side["change"] is None else abs(side["change"])
