"""Where a trace tells the calculation otherwise than this release does, though no result need differ.

A symbol, a heading, a warning or a step left out changes what a note says. Within one release that is an alteration;
another release may have put it otherwise.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from metodika.auditing.comparing import Alteration, Entry, alike, by_subject, greatest_noise, name_of, spelt, subject_of
from metodika.errors import MetodikaError
from metodika.language.method import Method
from metodika.language.words import say
from metodika.trace.document import Trace, describe_quantity
from metodika.trace.soundness import require_sound

_PLACING = ("section", "subsection", "quiet", "note")
_TELLING = (
    *_PLACING, "equation", "numeric", "other_roots", "message", "warnings", "backwards", "table", "where", "branches",
    "members", "elements", "rejected", "scope", "outside",
)  # fmt: skip
_QUANTITY = ("unit", "type", "name", "symbol", "note", "options", "digits", "exact", "signed", "rows")
_CHECK = ("name", "names", "reason", "lacks", "message")


def retellings(trace: Trace, again: Trace, method: Method) -> Iterator[Alteration]:
    yield from _of_steps(trace, again, greatest_noise(again))
    yield from _of_quantities(trace, again, method)
    for check, true in zip(trace["checks"], again["checks"], strict=False):
        yield from _first("checks", true["name"], check, true, _CHECK)
    yield from _of_warnings(trace, again)
    if trace["want"] != again["want"]:
        yield Alteration("heading", "want", "", trace["want"], again["want"])
    for place in range(max(len(trace["figures"]), len(again["figures"]))):
        ours, true = ((one["figures"][place:] or [{}])[0] for one in (trace, again))
        yield from _first("figures", str(place + 1), ours, true, tuple({**true, **ours}))


def damage(trace: Trace) -> Iterator[Alteration]:
    """What `report` would refuse cannot be called consistent."""
    try:
        require_sound(trace)
    except MetodikaError as error:
        yield Alteration("damage", recomputed=error.cause)


def _first(
    part: str, name: str, ours: Entry, true: Entry, fields: tuple[str, ...], floor: float = 0.0
) -> Iterator[Alteration]:
    for field in fields:
        if found := _parting(field, ours.get(field), true.get(field), floor):
            yield Alteration(part, name, *found)
            return


def _parting(path: str, a: Any, b: Any, floor: float) -> tuple[str, Any, Any] | None:
    """The innermost place where the two differ."""
    if a is None and path.endswith("outside"):  # earlier traces lack it, and their warning says the same
        return None
    if alike(a, b, floor) or (path.endswith(("formula", "equation", "condition")) and spelt(a) == spelt(b)):
        return None
    if isinstance(a, Mapping) and isinstance(b, Mapping):
        parts = [(key, a.get(key), b.get(key)) for key in {**b, **a} if key not in ("step", "line")]
    elif isinstance(a, list | tuple) and isinstance(b, list | tuple) and len(a) == len(b):
        parts = [(place, *pair) for place, pair in enumerate(zip(a, b, strict=True), 1)]
    else:
        return path, a, b
    return next(filter(None, (_parting(f"{path}.{key}", x, y, floor) for key, x, y in parts)), None)


def _of_steps(trace: Trace, again: Trace, floor: float) -> Iterator[Alteration]:
    left = by_subject(again["steps"])
    for place, entry in enumerate(trace["steps"], 1):
        if others := left.get(subject_of(entry)):
            true = others.pop(0)
            same_way = all(spelt(entry.get(field)) == spelt(true.get(field)) for field in ("kind", "formula"))
            for one in _first("steps", name_of(entry), entry, true, _TELLING if same_way else _PLACING, floor):
                yield one._replace(step=place)
        else:
            yield Alteration("extra step", name_of(entry), step=place)
    yield from (Alteration("lost step", name_of(entry)) for others in left.values() for entry in others)


def _of_quantities(trace: Trace, again: Trace, method: Method) -> Iterator[Alteration]:
    for key, held in trace["quantities"].items():
        if key in method.quantities:
            yield from _first("quantities", key, held, describe_quantity(method.quantities[key]), _QUANTITY)
    for key, true in again["values"].items():
        # A value within its noise is printed as 0. The size of the noise itself depends on the machine.
        held = trace["values"].get(key, {})
        items = true["value"] if isinstance(true["value"], list) else [true["value"]]
        if not held:
            yield Alteration("values", key, "value", None, true["value"])
        elif any(type(one) is float and true.get("noise", 1e-12) < abs(one) <= held.get("noise", 0) for one in items):
            yield Alteration("values", key, "noise", held["noise"], true.get("noise"))


def _of_warnings(trace: Trace, again: Trace) -> Iterator[Alteration]:
    for field in ("warnings", "notices"):
        ours, true = ([one for one in a[field] if one not in b[field]] for a, b in ((trace, again), (again, trace)))
        ours = ours or trace[field][len(again[field]) :]
        if ours or true:
            a, b = (side[0] if side else None for side in (ours, true))
            found = _parting("", a, b, 0.0) if a and b else None
            texts = found[1:] if found else [say(one) if isinstance(one, Mapping) else one for one in (a, b)]
            yield Alteration("warnings", "", "", *texts)
            return
