"""The calculation note of a trace: the given values, the steps by sections, the conclusion and the references."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from metodika.extras import require
from metodika.files.library import id_of
from metodika.language.display import bare_text
from metodika.language.figures import figure_keys
from metodika.language.words import read_words, say
from metodika.presentation.phrases import phrase
from metodika.presentation.reading import Entry, Reading
from metodika.reports.content.checks import check_table
from metodika.reports.content.draft import Draft, sentence
from metodika.reports.content.lists import leaders, list_tables
from metodika.reports.content.steps import is_worth_saying, step_of
from metodika.reports.document import Block, Caption, Document, Heading, Line, Paragraph, Picture, Role, Step, Table
from metodika.reports.wording import quoted

_LONG = 60  # steps


def note_of(trace: Mapping[str, Any], lang: str) -> Document:
    draft = Draft(Reading(trace, lang))
    blocks = [*_given(draft), *_calculation(draft), *_conclusion(draft), *references(draft)]
    return titled(draft, draft.say("note"), blocks)


def steps_of(trace: Mapping[str, Any], lang: str) -> list[Block]:
    """The note without its title, conclusion and figures."""
    draft = Draft(Reading({**trace, "figures": []}, lang))
    return [*_given(draft), *_calculation(draft), *references(draft)]


def pictures_of(trace: Mapping[str, Any], lang: str) -> list[Picture]:
    draft = Draft(Reading(trace, lang))
    return [_picture(draft, figure) for figure in trace["figures"]]


def titled(draft: Draft, kind: str, blocks: Iterable[Block]) -> Document:
    title, own = say(draft.trace["title"], draft.lang), _from_job(draft, "title")
    people = {key: _from_job(draft, key) for key in ("author", "organisation", "date")}
    long = len(draft.trace["steps"]) > _LONG
    return Document(
        draft.lang, kind, own or title, tuple(blocks), title * (own not in ("", title)), long=long, **people
    )


def _from_job(draft: Draft, key: str) -> str:
    return say(read_words(draft.trace["job"].get(key)), draft.lang)


def _given(draft: Draft) -> Iterator[Block]:
    trace = draft.trace
    yield draft.heading(phrase("given", draft.lang))
    if note := _from_job(draft, "note"):
        yield sentence(note)
    yield sentence(
        draft.say("method", quoted(say(trace["title"], draft.lang), draft.lang) + draft.cite(trace["source"]))
    )
    if about := draft.prose(trace["note"]):
        yield sentence(*about)
    keys = [key for key in draft.reading.inputs() if key in trace["values"]]
    if single := [key for key in keys if not isinstance(draft.value(key), list)]:
        caption = draft.caption("table", phrase("given", draft.lang))
        yield draft.refer("given in", caption)
        yield replace(_value_table(draft, caption, single), gives=tuple(single))
    yield from list_tables(draft, [key for key in keys if key not in single], leaders(draft), given=True)


def _value_table(draft: Draft, caption: Caption, keys: list[str]) -> Table:
    """The column of remarks is there only if there are any."""
    origins = [draft.trace["values"][key]["origin"] for key in keys]
    remarks = [phrase(origin, draft.lang) if origin in ("default", "accepted") else "" for origin in origins]
    columns = 4 + any(remarks)

    def row(key: str, remark: str) -> tuple[Line, ...]:
        quantity = draft.reading.quantities[key]
        quantity = replace(quantity, exact=True) if key in draft.trace["given"] else quantity
        value = bare_text(draft.reading.cleaned(key, draft.value(key)), quantity, draft.lang)
        symbol = draft.type.symbol(key) if draft.type.has_symbol(key) else "–"
        cells = (draft.reading.name(key) or key, symbol, value, draft.unit(key) or "–", remark)
        return tuple((cell,) for cell in cells[:columns])

    head = tuple((draft.say(key),) for key in ("quantity", "symbol", "value", "unit", "remark")[:columns])
    return Table(caption, head, tuple(map(row, keys, remarks)), "lcccc"[:columns])


def _calculation(draft: Draft) -> Iterator[Block]:
    """Lists wait to share a table until a single value is taken from them; figures wait for the end of a section."""
    leader_of, steps = leaders(draft), [entry for entry in draft.trace["steps"] if is_worth_saying(draft, entry)]
    last_given = {key: place for place, entry in enumerate(steps) for key in entry["results"]}
    figures = [(max(last_given.get(key, -1) for key in ("", *figure_keys(one))), one) for one in draft.trace["figures"]]
    waiting: list[str] = []

    def tables() -> Iterator[Block]:
        yield from list_tables(draft, waiting, leader_of)
        waiting.clear()

    def pictures(before: int) -> Iterator[Block]:
        yield from (_mentioned(draft, _picture(draft, figure)) for ready, figure in figures if ready < before)
        figures[:] = [(ready, figure) for ready, figure in figures if ready >= before]

    section, subsection = None, ""
    for place, entry in enumerate(steps):
        titles = say(entry.get("section"), draft.lang), say(entry.get("subsection"), draft.lang)
        titles = titles if titles[0] else (titles[1], "")
        if titles != (section, subsection):
            yield from tables()
            yield from pictures(place) if place else ()
            if titles[0] != section:
                yield draft.heading(titles[0] or phrase("calculation", draft.lang))
            if titles[1]:
                yield draft.heading(titles[1], 2)
            section, subsection = titles
        lists = [key for key, value in entry["results"].items() if isinstance(value, list) and value]
        if not lists and any(key in waiting for key in entry["operands"]):
            yield from tables()
        yield step_of(draft, entry)
        waiting += lists if entry["kind"] not in ("choose", "round") else []
    yield from tables()
    yield from pictures(len(steps) + 1)


def _picture(draft: Draft, figure: Entry) -> Picture:
    return Picture(draft.caption("figure", say(figure["title"], draft.lang)), partial(_draw, draft.reading, figure))


def _mentioned(draft: Draft, picture: Picture) -> Step:
    return Step(
        (Paragraph((draft.say("shown in", picture.caption.text.rstrip("."), picture.caption.number),)), picture)
    )


def _draw(reading: Reading, figure: Entry, form: str) -> bytes:
    require("reports", "matplotlib")
    from metodika.reports.figures.drawing import draw  # matplotlib is slow to import

    return draw(reading, figure, form)


def _conclusion(draft: Draft) -> Iterator[Block]:
    trace, lang = draft.trace, draft.lang
    yield draft.heading(draft.say("conclusion"))
    wanted = [key for key in trace["want"] if not isinstance(draft.value(key), list | None)]
    wanted = [
        key for key in wanted if trace["asked"] != "all" or trace["values"][key]["origin"] in ("computed", "accepted")
    ]
    if wanted:
        caption = draft.caption("table", phrase("results", lang))
        yield draft.refer("results in", caption)
        yield _value_table(draft, caption, wanted)
    yield from check_table(draft)
    if trace["notices"]:
        yield Paragraph((phrase("warnings", lang) + ":",), "lead")
    for number, words in enumerate(trace["notices"], 1):
        yield Paragraph((f"{number}) ", *draft.prose(words)), "item")
    roles: dict[str, Role] = {"pass": "pass", "fail": "fail"}
    yield Paragraph((draft.reading.verdict(),), roles.get(trace["verdict"], "text"))


def references(draft: Draft) -> Iterator[Block]:
    """The sources cited, and the hashes by which a checker knows the very method that was run."""
    trace = draft.trace
    if draft.sources:
        yield Heading(1, "", draft.say("sources"))
    for text, number in draft.sources.items():
        yield Paragraph((f"{number}. {text}.",), "item")
    hashes = [held["sha256"] for held in trace["files"].values()]
    whole = hashlib.sha256("".join(f"{one}\n" for one in sorted(hashes)).encode("utf-8", "replace")).hexdigest()
    own = next((held["sha256"] for key, held in trace["files"].items() if id_of(key) == trace["method"]), "–")
    yield Paragraph((draft.say("made by", trace["engine"], trace["method"], own, len(hashes), whole),), "small")
