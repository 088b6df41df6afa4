"""Where a trace departs from the same calculation done again.

Meaning is compared, not bytes: another release may add fields, reword its messages, order the steps otherwise, or
reach a value by another of the method's equations.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cached_property
from typing import Any

from metodika.auditing.comparing import (
    Alteration,
    Entry,
    alike,
    by_subject,
    greatest_noise,
    name_of,
    noise_of,
    spelt,
    subject_of,
)
from metodika.auditing.replay import replay
from metodika.errors import MetodikaError
from metodika.files.library import Source
from metodika.language.absent import Absent, Unavailable
from metodika.language.expressions.empirical import settle
from metodika.language.expressions.expression import value_of
from metodika.language.expressions.parser import parse
from metodika.language.expressions.tree import Compare, Name
from metodika.language.method import Method
from metodika.trace.document import Trace, describe_quantity
from metodika.trace.entries import stored

# The fields of a step in format 1 that say what was computed, or that quote the method.
_STEP = (
    "kind", "equation", "formula", "members", "when", "empirical", "direction", "to", "table", "column", "where",
    "take", "branches", "text", "patterns", "only", "until", "best", "severity", "operands", "keys", "rows", "branch",
    "unrounded", "elements", "results", "accepted", "proposed", "candidates", "rejected", "nearest", "comparison",
    "margin", "element", "status", "name", "source",
)  # fmt: skip
_ROUTE = ("kind", "equation", "formula", "members", "when", "empirical", "operands", "name", "source")
_FORMULAS = ("equation", "formula", "condition", "only", "when", "until", "best", "formulas")
# Of the parts of a field, those that count.
_PARTS = {
    "members": ("kind", "formula", "take", "branches"),
    "table": ("id", "source", "status"),
    "branches": ("formula", "condition"),
    "elements": ("keys", "rows", "branch", "unrounded", "status"),
    "rejected": ("candidate", "comparison"),
    "comparison": ("values", "signs", "unit", "formulas"),
}
_SHARE_NOISE = 1e-9


def altered_files(trace: Trace) -> Iterator[Alteration]:
    for key, file in trace["files"].items():
        if (digest := Source(key, key, file["text"]).sha256) != file["sha256"]:
            yield Alteration("files", key, "sha256", file["sha256"], digest)


def alterations(trace: Trace, again: Trace, method: Method) -> Iterator[Alteration]:
    """In the order of the calculation, so that the first is the likeliest origin."""
    truth = _Truth(trace, again, method)
    values, from_steps = trace["values"], {key for entry in trace["steps"] for key in entry["results"]}
    for key in dict.fromkeys([*trace["given"], *values]):
        if key in trace["given"] or (key not in from_steps and values[key]["origin"] != "computed"):
            yield from truth.of_value(key, "given")
    for place, entry in enumerate(trace["steps"]):
        found = [*truth.of_step(entry)] or [
            one._replace(field=f"values.{key}") for key in entry["results"] for one in truth.of_value(key, "steps")
        ]
        yield from (one._replace(name=name_of(entry), step=place + 1) for one in found[:1])
    needed = [*values, *again["want"], *(key for entry in trace["steps"] for key in entry["operands"])]
    for key in dict.fromkeys(needed):
        if key not in from_steps and key not in trace["given"]:
            if truth.held(key).get("origin") == "computed" or values.get(key, {}).get("origin") == "computed":
                yield Alteration("lost step", key)
            elif key not in values:
                yield from truth.of_value(key, "values")
    yield from _of_checks(trace, again)
    if trace["verdict"] != again["verdict"]:
        yield Alteration("verdict", recorded=trace["verdict"], recomputed=again["verdict"])
    yield from _of_words(trace, again, method)


def _meaning(field: str, value: Any) -> Any:
    if isinstance(value, list) and (field in _PARTS or field in _FORMULAS):
        return [_meaning(field, item) for item in value] or None
    if field in _FORMULAS:
        return spelt(value)
    if field in _PARTS and isinstance(value, Mapping):
        return {part: _meaning(part, value.get(part)) for part in _PARTS[field]}
    if field == "where" and isinstance(value, Mapping):
        return {column: spelt(key.get("formula")) for column, key in value.items()} or None
    return None if value in ([], {}, "") or value is False else value


class _Truth:
    """The calculation done again, and once more for whatever the trace shows and this release would leave out."""

    def __init__(self, trace: Trace, again: Trace, method: Method) -> None:
        self.trace, self.again, self.method = trace, again, method
        self.steps = by_subject(again["steps"])
        self.floor = greatest_noise(again)

    @cached_property
    def wider(self) -> Trace:
        if more := [key for key in self.trace["values"] if key not in self.again["values"]]:
            with suppress(MetodikaError):
                return replay(self.trace, self.method, more)
        return self.again

    @cached_property
    def wider_steps(self) -> dict[tuple[str, ...], list[Entry]]:
        return by_subject(self.wider["steps"])

    def held(self, key: str) -> Entry:
        held: Entry = self.again["values"].get(key) or self.wider["values"].get(key, {})
        return held

    def of_value(self, key: str, part: str) -> Iterator[Alteration]:
        recorded, true = self.trace["values"].get(key, {}), self.held(key)
        for field in ("value", "unit", "origin"):
            if not alike(recorded.get(field), true.get(field), noise_of(key, self.again)):
                yield Alteration(part, key, field, recorded.get(field), true.get(field))
                return

    def of_step(self, entry: Entry) -> Iterator[Alteration]:
        subject = subject_of(entry)
        others = self.steps.get(subject) or self.wider_steps.get(subject, [])
        differences = [self._differences(entry, other) for other in others]
        found = min(differences, key=len, default=[Alteration("extra step")])
        may_be_a_route = not others or all(one.field.partition(".")[0] in _ROUTE for one in found)
        if found and not (may_be_a_route and self._is_a_route(entry)):
            yield found[0]

    def _differences(self, entry: Entry, other: Entry) -> list[Alteration]:
        found = []
        for field in _STEP:
            a, b = _meaning(field, entry.get(field)), _meaning(field, other.get(field))
            if not alike(a, b, _SHARE_NOISE if field == "margin" else self.floor):
                if field in ("operands", "results", "proposed") and a and b:
                    key = next(key for key in {**a, **b} if not alike(a.get(key, ()), b.get(key, ()), self.floor))
                    field, a, b = f"{field}.{key}", a.get(key), b.get(key)
                found.append(Alteration("steps", "", field, a, b))
        return found

    @cached_property
    def _relations(self) -> set[Any]:
        return {spelt(step.outline.get("formula")) for step in self.method.steps if step.KIND == "equation"}

    def _is_a_route(self, entry: Entry) -> bool:
        """Whether the entry gets true values from true values by equations of the method, though not as today."""
        members = entry.get("members", [entry]) if entry["kind"] in ("equation", "block") else []
        relations = [spelt(one.get("equation", one.get("formula"))) for one in members]
        values = entry["operands"] | entry["results"]
        if any(one.get("kind") != "equation" for one in members):
            return False
        if not relations or not all(isinstance(one, str) and one in self._relations for one in relations):
            return False
        steps = [step for step in self.method.steps if spelt(step.outline.get("formula")) in relations]
        if {key for step in steps for key in step.names} != set(values) or not entry["results"]:
            return False
        if entry["kind"] == "equation" and not any(
            all(entry.get(field) == step.heading.get(field) for field in ("name", "source", "empirical", "when"))
            for step in steps
        ):
            return False
        if not all(alike(value, self.held(key).get("value"), self.floor) for key, value in values.items()):
            return False
        return "equation" not in entry or entry.get("formula") == entry["equation"] or self._computes(entry)

    def _computes(self, entry: Entry) -> bool:
        """Whether a formula that was turned round gives its result."""
        quantities, empirical = self.method.quantities, "empirical" in entry
        with suppress(MetodikaError, Unavailable, ArithmeticError, ValueError):
            tree = parse(entry.get("formula", ""), self.method.names)
            if isinstance(tree, Compare) and tree.ops == ("==",):
                left, right = settle(tree.args, quantities, "") if empirical else tree.args
                if isinstance(left, Name) and left.key in entry["results"]:
                    code = value_of(right, quantities[left.key], quantities, empirical=empirical).code
                    operands = {key: entry["operands"].get(key) for key in code.reads.names}
                    found = code.whole({key: _loaded(value) for key, value in operands.items()})
                    return alike(stored(found), entry["results"][left.key], self.floor)
        return False


def _loaded(value: Any) -> Any:
    return (
        [_loaded(item) for item in value] if isinstance(value, list) else Absent("missing") if value is None else value
    )


def _of_checks(trace: Trace, again: Trace) -> Iterator[Alteration]:
    def listed(source: Trace) -> dict[Any, list[Entry]]:
        found: dict[Any, list[Entry]] = {}
        for check in source["checks"]:
            found.setdefault((check.get("scope"), spelt(check.get("formula"))), []).append(check)
        return found

    recorded, true = listed(trace), listed(again)
    for subject in {**true, **recorded}:
        ours, theirs = recorded.get(subject, []), true.get(subject, [])
        for place in range(max(len(ours), len(theirs))):
            a, b = (checks[place] if place < len(checks) else {} for checks in (ours, theirs))
            # A choice that found nothing has no formula, and its name is in the engine's words.
            for field in ("status", "margin", "names")[: 3 if subject[1] else 1]:
                if not alike(a.get(field), b.get(field), _SHARE_NOISE):
                    yield Alteration("checks", (b or a)["name"], field, a.get(field), b.get(field))
                    break
            else:
                own = trace["steps"][a.get("entry", -1) : a.get("entry", -1) + 1]
                if "entry" in b and not (own and subject_of(own[0]) == subject_of(again["steps"][b["entry"]])):
                    yield Alteration("lost step", b["name"])


def _of_words(trace: Trace, again: Trace, method: Method) -> Iterator[Alteration]:
    """What the trace quotes from its method."""
    for field in ("title", "source", "note"):
        if trace[field] != again[field]:
            yield Alteration("heading", field, "", trace[field], again[field])
    for key, held in trace["quantities"].items():
        quantity = method.quantities.get(key)
        true = describe_quantity(quantity) if quantity else {}
        for field in ("unit", "type", "name", "symbol", "options"):
            if field in held and not alike(held[field], true.get(field)):
                yield Alteration("quantities", key, field, held[field], true.get(field))
