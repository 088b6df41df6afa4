"""Tables of values: single ones in rows, and lists in columns."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from metodika.language.display import bare_text
from metodika.reports.content.draft import Draft
from metodika.reports.content.elements import is_numbering, shown_places
from metodika.reports.content.sentences import listed, sentence
from metodika.reports.document import Block, Caption, Line, Paragraph, Step, Table
from metodika.reports.wording import capital, running, unit_alone

_MOST_COLUMNS = 7
_MOST_GIVEN = 400
_IN_A_LINE = 12
_MARKS = {"default": "*", "accepted": "**"}


def _text(draft: Draft, key: str, value: Any) -> str:
    return bare_text(draft.reading.cleaned(key, value), draft.reading.as_held(key), draft.lang)


def _unit(draft: Draft, key: str) -> str:
    return unit_alone(draft.reading.quantities[key].unit, draft.lang)


def value_table(draft: Draft, caption: Caption, keys: Iterable[str], introduces: bool = False) -> Iterator[Block]:
    """Marks tell the defaults and the accepted values. Rows that would read alike are printed once."""
    rows: dict[str, tuple[str, tuple[Line, ...]]] = {}
    origins = set()
    for key in keys:
        origin = draft.trace["values"][key]["origin"]
        origins.add(origin := "given" if introduces and origin == "accepted" else origin)
        name = (draft.reading.name(key) or key) + _MARKS.get(origin, "")
        symbol = draft.type.symbol(key) if draft.type.has_symbol(key) else "–"
        value, unit = _text(draft, key, draft.value(key)), _unit(draft, key) or "–"
        cells = ((name,), (symbol,), (value,), (unit,))
        rows.setdefault(f"{name} {draft.reading.symbols[key]} {value} {unit}", (key, cells))
    head = draft.head("quantity", "symbol", "value", "unit")
    gives = tuple(key for key, _ in rows.values() if introduces)
    yield draft.lettered(Table(caption, head, tuple(cells for _, cells in rows.values()), "lccc", gives))
    if notes := [f"{mark} {draft.say(f'marked {origin}')}" for origin, mark in _MARKS.items() if origin in origins]:
        yield Paragraph((" ".join(notes),), "remark")


def list_tables(draft: Draft, keys: Iterable[str], known: Sequence[str], given: bool = False) -> Iterator[Block]:
    """Each table begins with what its rows stand for: the first of their family that the note has shown."""
    groups: dict[str, list[str]] = {}
    for key in keys:
        if given or not is_numbering(draft.trace, key):
            groups.setdefault(draft.families[key][0], []).append(key)
    abscissae = [figure["x"] for figure in draft.trace["figures"] if "x" in figure]
    for members in groups.values():
        family = set(draft.families[members[0]])
        shown = [key for key in (*known, *members) if key in family and (given or not is_numbering(draft.trace, key))]
        leader = min(
            shown,
            key=lambda key: (
                key not in abscissae,
                _rows(draft, key) != _rows(draft, members[0]),
                not (given or draft.unit(key)),
            ),
        )
        others = [key for key in members if _column(draft, key) != _column(draft, leader)]
        if not (others or given) and len(draft.value(leader)) <= _IN_A_LINE:
            name = "" if leader in draft.fresh else draft.reading.name(leader)
            yield sentence(name and f"{name} ", *draft.stated(leader, draft.value(leader)))
            continue
        count = -(-len(others) // (_MOST_COLUMNS - 1)) or 1
        size = -(-len(others) // count)
        for part in range(count):
            yield _list_table(
                draft,
                [leader, *others[part * size : (part + 1) * size]],
                members,
                given,
                f", {draft.say('part', part + 1)}" * (count > 1),
            )


def _rows(draft: Draft, key: str) -> str:
    return draft.reading.quantities[key].rows


def _column(draft: Draft, key: str) -> object:
    return draft.reading.symbols[key], draft.value(key)


def _list_table(draft: Draft, keys: list[str], new: list[str], given: bool, part: str) -> Step:
    length = len(draft.value(keys[0]))
    places = range(length) if given and length <= _MOST_GIVEN else shown_places(length)
    own = [key for key in keys if key in new]
    title = (draft.reading.name(own[0]) if len(own) == 1 else "") or f"{draft.topic}: {draft.say('values')}"
    part += f" ({draft.say('some of', len(places), length)})" if len(places) < length else ""
    caption = draft.caption("table", title + part)

    def head(key: str) -> Line:
        name = draft.reading.name(key)
        symbol: Line = (draft.type.symbol(key),) if draft.type.has_symbol(key) else ()
        named = (capital(f"{name} " if symbol else name),) if name and (given or not symbol) else ()
        return (*named, *symbol, f", {_unit(draft, key)}" if draft.unit(key) else "")

    first = draft.first_number(keys[0])
    rows = tuple(
        ((str(place + first),), *((_text(draft, key, draft.value(key)[place]),) for key in keys)) for place in places
    )
    table = Table(caption, ((draft.say("number"),), *map(head, keys)), rows, "c" * (len(keys) + 1))
    unnamed = [key for key in keys if key not in draft.fresh and draft.type.has_symbol(key) and not given]
    legend = listed(
        (*draft.sign(key), f" – {running(name, draft.lang)}") for key in unnamed if (name := draft.reading.name(key))
    )
    draft.fresh.update(unnamed)
    lead = sentence(
        draft.say("values in", caption.number), f", {draft.say('where')} " * bool(legend), *legend, role="lead"
    )
    return Step((lead, table), tuple(own if given else (key for key in unnamed if key in own)))
