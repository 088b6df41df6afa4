"""Whether two parts of traces mean the same."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import lru_cache
from typing import Any, NamedTuple

from metodika.errors import MetodikaError
from metodika.language.expressions.parser import parse
from metodika.language.expressions.printer import source

Entry = Mapping[str, Any]
_RELATIVE = 1e-8  # a root that was searched for may differ by this from one machine to another


class Alteration(NamedTuple):
    """`part` of the trace, the `name` of what is altered in it, and its `field`. `step` counts from 1."""

    part: str
    name: str = ""
    field: str = ""
    recorded: Any = None
    recomputed: Any = None
    step: int | None = None


def alike(a: Any, b: Any, floor: float = 0.0) -> bool:
    """Equal, float noise aside. Numbers closer than `floor` are equal too."""
    if isinstance(a, Mapping) and isinstance(b, Mapping):
        return a.keys() == b.keys() and all(alike(a[key], b[key], floor) for key in a)
    if isinstance(a, list | tuple) and isinstance(b, list | tuple):
        return len(a) == len(b) and all(alike(x, y, floor) for x, y in zip(a, b, strict=True))
    if type(a) in (int, float) and type(b) in (int, float):
        return bool(abs(a - b) <= max(_RELATIVE * max(abs(a), abs(b)), floor))
    return bool(a == b)


def noise_of(key: str, *traces: Entry) -> float:
    """The size below which the value is only what float arithmetic left of terms that cancel."""
    return float(max(trace["values"].get(key, {}).get("noise", 0.0) for trace in traces))


def greatest_noise(trace: Entry) -> float:
    """For the numbers of a step, which may be left of any of the values."""
    return float(max((held.get("noise", 0.0) for held in trace["values"].values()), default=0.0))


def spelt(formula: Any) -> Any:
    """A formula in one spelling, whatever its spaces and needless brackets."""
    return _respelt(formula) if isinstance(formula, str) else formula


@lru_cache(maxsize=2048)
def _respelt(formula: str) -> str:
    with suppress(MetodikaError):
        return source(parse(formula)).replace(" == ", " = ")
    return formula


def subject_of(entry: Entry) -> tuple[str, ...]:
    """What a step is about, which stays the same when the steps are numbered or ordered otherwise."""
    if entry["kind"] == "check":
        return "?", entry.get("scope", ""), spelt(entry.get("formula", ""))
    return (entry["chooses"],) if "chooses" in entry else tuple(sorted(entry["results"]))


def name_of(entry: Entry) -> str:
    return ", ".join(subject_of(entry)[2:] if entry["kind"] == "check" else subject_of(entry))


def by_subject(steps: Sequence[Entry]) -> dict[tuple[str, ...], list[Entry]]:
    found: dict[tuple[str, ...], list[Entry]] = {}
    for entry in steps:
        found.setdefault(subject_of(entry), []).append(entry)
    return found
