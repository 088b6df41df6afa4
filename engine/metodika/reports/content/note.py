"""The calculation note of a trace, whole or in parts: its title, its body, its conclusion and its references."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from metodika.files.library import id_of
from metodika.language.words import say
from metodika.presentation.phrases import phrase
from metodika.presentation.reading import Reading
from metodika.reports.content.checks import check_table
from metodika.reports.content.draft import Draft
from metodika.reports.content.sections import Body, from_job, picture_of, telling_figures
from metodika.reports.content.tables import value_table
from metodika.reports.document import Block, Document, Heading, Paragraph, Picture, Role, Step

_LONG = 60  # steps


def note_of(trace: Mapping[str, Any], lang: str) -> Document:
    draft = Draft(Reading(trace, lang))
    body = Body(draft)
    blocks = [*body.given(), *body.calculation(), *conclusion(draft), *references(draft)]
    return titled(draft, draft.say("note"), blocks)


def steps_of(trace: Mapping[str, Any], lang: str) -> list[Block]:
    """The note without its title, conclusion and figures."""
    draft = Draft(Reading({**trace, "figures": []}, lang))
    body = Body(draft)
    return [*body.given(), *body.calculation(), *references(draft)]


def pictures_of(trace: Mapping[str, Any], lang: str) -> list[Picture]:
    draft = Draft(Reading(trace, lang))
    return [picture_of(draft, figure) for figure in telling_figures(draft)]


def titled(draft: Draft, kind: str, blocks: Iterable[Block]) -> Document:
    blocks = tuple(blocks)
    title, own = say(draft.trace["title"], draft.lang), from_job(draft, "title")
    people = {key: from_job(draft, key) for key in ("author", "organisation", "date")}
    long = sum(isinstance(block, Step) for block in blocks) > _LONG
    return Document(draft.lang, kind, own or title, blocks, "" if own in ("", title) else title, long=long, **people)


def conclusion(draft: Draft) -> Iterator[Block]:
    trace, lang = draft.trace, draft.lang
    yield draft.heading(draft.say("conclusion"))
    wanted = [key for key in trace["want"] if key in trace["values"] and not draft.is_tabled(key)]
    if trace["asked"] == "all":
        printed = {key for entry in trace["steps"] if draft.reading.is_printed(entry) for key in entry["results"]}
        wanted = [key for key in wanted if key in printed]
    if wanted:
        caption = draft.caption("table", phrase("results", lang))
        yield draft.refer("results in", caption)
        yield from value_table(draft, caption, wanted)
    yield from check_table(draft)
    if trace["notices"]:
        yield Paragraph((phrase("warnings", lang) + ":",), "lead")
    for number, words in enumerate(trace["notices"], 1):
        yield Paragraph((f"{number}) ", *draft.prose(words)), "item")
    roles: dict[str, Role] = {"pass": "pass", "fail": "fail"}
    yield Paragraph((draft.reading.verdict(),), roles.get(trace["verdict"], "text"))


def references(draft: Draft) -> Iterator[Block]:
    """The sources cited, and the hashes by which a checker knows the very method and tables that were read."""
    trace = draft.trace
    if draft.sources:
        yield Heading(1, "", draft.say("sources"))
    for text, number in draft.sources.items():
        yield Paragraph((f"{number}. {text}.",), "item")
    hashes = {key: held["sha256"] for key, held in trace["files"].items()}
    own = next((one for key, one in hashes.items() if key[:6] != "tables" and id_of(key) == trace["method"]), "–")
    whole = hashlib.sha256("".join(f"{one}\n" for one in sorted(hashes.values())).encode()).hexdigest()
    yield Paragraph((draft.say("made by", trace["engine"], trace["method"], own, len(hashes), whole),), "small")
