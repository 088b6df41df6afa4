"""What differs between two traces, where they part, and what that does to the results."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import suppress
from difflib import unified_diff
from typing import Any

from metodika.auditing.comparing import Entry, alike, noise_of, spelt, subject_of
from metodika.errors import MetodikaError
from metodika.language.units import convert, parse_unit
from metodika.trace.document import Trace

_DEFINITION = ("kind", "equation", "formula", "when", "empirical", "direction", "to", "column", "take", "patterns")
_CRITERIA = ("only", "until", "best", "severity")
_LINES = 200
Pair = tuple[int | None, int | None]


def diff_traces(a: Trace, b: Trace) -> dict[str, Any]:
    """Each difference has its `a` and its `b`, None where that trace has nothing. Steps are given by their places."""
    pairs = _paired(a, b)
    keys = list({**a["values"], **b["values"]})
    moved = {key: change for key in keys if (change := _value_change(key, a, b))}
    inputs = [key for key in keys if any(_origin(key, trace) not in (None, "computed") for trace in (a, b))]
    steps = [{"a": i, "b": j, "changes": changes} for i, j in pairs if (changes := _step_changes(a, b, i, j))]
    edited = {(one["a"], one["b"]) for one in steps if None not in (one["a"], one["b"])}
    parts = [pair for pair in pairs if pair in edited or _parts_at(a, b, pair, moved)]
    parting = next((pair for pair in parts if None not in pair), parts[0] if parts else None)
    found = {
        "inputs": [
            {"key": key, **_sides(key, a, b), "origins": [_origin(key, a), _origin(key, b)]}
            for key in inputs
            if key in moved or _origin(key, a) != _origin(key, b)
        ],
        "files": list(_files(a, b)),
        "steps": steps,
        "values": [change for key, change in moved.items() if "computed" in (_origin(key, a), _origin(key, b))],
        "checks": list(_checks(a, b)),
    }
    return {
        "same": not any(found.values()) and a["verdict"] == b["verdict"] and not parting,
        "method": {"a": a["method"], "b": b["method"]},
        **found,
        "parting": parting and {"a": parting[0], "b": parting[1]},
        "verdict": {"a": a["verdict"], "b": b["verdict"]},
    }


def _origin(key: str, trace: Trace) -> str | None:
    origin: str | None = trace["values"].get(key, {}).get("origin")
    return origin


def _sides(key: str, a: Trace, b: Trace) -> dict[str, Any]:
    held = [trace["values"].get(key, {}) for trace in (a, b)]
    return {"a": held[0].get("value"), "b": held[1].get("value"), "units": [one.get("unit") for one in held]}


def _value_change(key: str, a: Trace, b: Trace) -> dict[str, Any] | None:
    """`change` is a share of the first value. A value that is only put in another unit has not changed."""
    sides = _sides(key, a, b)
    first, second, comparable = sides["a"], sides["b"], sides["units"][0] == sides["units"][1]
    if not comparable and None not in sides["units"]:
        with suppress(MetodikaError):
            second, comparable = _converted(second, *reversed(sides["units"])), True
    if comparable and alike(first, second, noise_of(key, a, b)):
        return None
    numbers = comparable and type(first) is float and type(second) is float and abs(first) > noise_of(key, a)
    change = (second - first) / abs(first) if numbers else None
    change = change if change is None or abs(change) < 1e300 else None
    return {"key": key, **sides, "change": change, "wanted": key in a["want"] or key in b["want"]}


def _converted(value: Any, source: str, target: str) -> Any:
    if isinstance(value, list):
        return [_converted(item, source, target) for item in value]
    return convert(value, parse_unit(source), parse_unit(target)) if type(value) is float else value


def _paired(a: Trace, b: Trace) -> list[Pair]:
    """The steps that give the same quantity or make the same check, in the order of the first trace."""

    def marks(entry: Entry) -> list[Any]:
        if entry["kind"] != "check":
            return [(entry["kind"], subject_of(entry)), *entry["results"]]
        return [subject_of(entry), *([("?", entry.get("scope"), *entry["name"].values())] if "name" in entry else [])]

    holders: dict[Any, list[int]] = {}
    for place, entry in enumerate(b["steps"]):
        for mark in marks(entry):
            holders.setdefault(mark, []).append(place)
    left = set(range(len(b["steps"])))
    partners: dict[int, int] = {}
    for depth in (1, None):  # exact counterparts first
        for place, entry in enumerate(a["steps"]):
            free = (other for mark in marks(entry)[:depth] for other in holders.get(mark, ()) if other in left)
            if place not in partners and (other := next(free, None)) is not None:
                partners[place] = other
                left.remove(other)
    pairs: list[Pair] = [(place, partners.get(place)) for place in range(len(a["steps"]))]
    return [*pairs, *((None, place) for place in sorted(left))]


def _definition(entry: Entry) -> dict[str, Any]:
    found = {field: spelt(entry.get(field)) for field in (*_DEFINITION, *_CRITERIA)}
    return found | {
        "table": entry.get("table", {}).get("id"),
        "where": {column: spelt(key["formula"]) for column, key in entry.get("where", {}).items()},
        "branches": [[spelt(one.get(part)) for part in ("condition", "formula")] for one in entry.get("branches", ())],
        "members": [spelt(one.get("formula")) or one["kind"] for one in entry.get("members", ())],
        "rows": [row for part in entry.get("elements", [entry]) for row in part.get("rows", ())],
    }


def _step_changes(a: Trace, b: Trace, i: int | None, j: int | None) -> list[dict[str, Any]]:
    if i is None or j is None:
        return [{"field": "step", "a": i is not None, "b": j is not None}]
    first, second = _definition(a["steps"][i]), _definition(b["steps"][j])
    return [{"field": key, "a": first[key], "b": second[key]} for key in first if not alike(first[key], second[key])]


def _parts_at(a: Trace, b: Trace, pair: Pair, moved: Mapping[str, Any]) -> bool:
    if pair[0] is None or pair[1] is None:
        return True
    first, second = a["steps"][pair[0]], b["steps"][pair[1]]
    if first["kind"] == "check" or second["kind"] == "check":
        return bool(first.get("status") != second.get("status"))
    results = [
        (key, first["results"][key], second["results"][key]) for key in first["results"] if key in second["results"]
    ]
    # A step whose own record differs parts them too, though `values` agree.
    return any(
        key in moved or (len(set(_sides(key, a, b)["units"])) == 1 and not alike(x, y, noise_of(key, a, b)))
        for key, x, y in results
    )


def _files(a: Trace, b: Trace) -> Iterator[dict[str, Any]]:
    for key in sorted({*a["files"], *b["files"]}):
        first, second = (trace["files"].get(key, {}) for trace in (a, b))
        if first.get("text") != second.get("text"):
            texts = [one["text"].splitlines() for one in (first, second)] if first and second else [[], []]
            lines = [line for line in list(unified_diff(texts[0], texts[1], n=0))[2:] if not line.startswith("@@")]
            yield {"key": key, "a": first.get("sha256"), "b": second.get("sha256"), "lines": lines[:_LINES]}


def _checks(a: Trace, b: Trace) -> Iterator[dict[str, Any]]:
    """Those whose status differs."""

    def listed(trace: Trace) -> dict[tuple[Any, ...], Entry]:
        found: dict[tuple[Any, ...], Entry] = {}
        for check in trace["checks"]:
            mark = check.get("scope"), check["name"]
            found[(*mark, sum(other[:2] == mark for other in found))] = check
        return found

    first, second = listed(a), listed(b)
    for mark, check in (first | second).items():
        statuses = [side.get(mark, {}).get("status") for side in (first, second)]
        if statuses[0] != statuses[1] and {*statuses} != {None, "skipped"}:
            yield {"name": check["name"], "names": check["names"], "a": statuses[0], "b": statuses[1]}
