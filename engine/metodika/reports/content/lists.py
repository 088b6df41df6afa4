"""Lists as tables: those that belong together stand side by side."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from metodika.language.display import bare_text
from metodika.reports.content.draft import Draft
from metodika.reports.document import Block, Line, Step, Table

_IN_FULL = 40
_THINNED = 25
_MOST_COLUMNS = 7


def shown_places(length: int) -> Sequence[int]:
    """All of a short list. Of a long one, evenly spaced elements, at a round step if there is one, and the last."""
    if length <= _IN_FULL:
        return range(length)
    least = -(-length // _THINNED)
    even = (step for step in range(least, 2 * least + 1) if (length - 1) % step == 0 or length % step == 0)
    return sorted({*range(0, length, next(even, least)), length - 1})


def leaders(draft: Draft) -> dict[str, str]:
    """For each list, the earliest of its length that it was computed from: the crank angle, for a velocity."""
    found: dict[str, str] = {}
    named: dict[tuple[str, int], str] = {}

    def lead(key: str, operands: Iterable[str] = ()) -> None:
        if isinstance(value := draft.value(key), list) and key not in found:
            alike = [found[other] for other in operands if other in found and len(draft.value(other)) == len(value)]
            leader = min(alike, key=list(found).index, default=key)
            rows = draft.reading.quantities[key].rows
            group = f"{key.rpartition('.')[0]} {rows}", len(value)
            found[key] = named.setdefault(group, leader) if rows else leader

    for key, held in draft.trace["values"].items():
        if held["origin"] in ("given", "default"):
            lead(key)
    for entry in draft.trace["steps"]:
        for key in entry["results"]:
            lead(key, [*entry["operands"], *entry["results"]])
    return found


def list_tables(draft: Draft, keys: Iterable[str], leader_of: dict[str, str], given: bool = False) -> Iterator[Block]:
    groups: dict[str, list[str]] = {}
    for key in keys:
        groups.setdefault(leader_of.get(key, key), []).append(key)
    for leader, members in groups.items():
        others = [key for key in members if key != leader]
        count = -(-len(others) // (_MOST_COLUMNS - 1)) or 1
        size = -(-len(others) // count)
        for part in range(count):
            yield from _table(draft, [leader, *others[part * size : (part + 1) * size]], members, given)


def _table(draft: Draft, keys: list[str], new: list[str], given: bool) -> Iterator[Block]:
    length = len(draft.value(keys[0]))
    places = range(length) if given and length <= 10 * _IN_FULL else shown_places(length)
    own = [key for key in keys if key in new]
    title = (draft.reading.name(own[0]) if len(own) == 1 else "") or draft.say("values")
    part = f" ({draft.say('some of', len(places), length)})" if len(places) < length else ""
    caption = draft.caption("table", title + part)

    def head(key: str) -> Line:
        name = draft.named(key) if given or not draft.type.has_symbol(key) else (draft.type.symbol(key),)
        return (*name, f", {draft.unit(key)}") if draft.unit(key) else name

    def cell(key: str, place: int) -> Line:
        quantity = draft.reading.quantities[key]
        quantity = replace(quantity, exact=True) if key in draft.trace["given"] else quantity
        return (bare_text(draft.reading.cleaned(key, draft.value(key)[place]), quantity, draft.lang),)

    rows = tuple(((str(place + 1),), *(cell(key, place) for key in keys)) for place in places)
    table = Table(caption, ((draft.say("number"),), *map(head, keys)), rows, "c" * (len(keys) + 1))
    yield Step((draft.refer("values in", caption), table), tuple(own) if given else ())
