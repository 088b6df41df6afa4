"""An audit as a note: its outcome, each of the author's figures, the slips worked out, and the right calculation."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from copy import copy
from dataclasses import replace
from typing import Any

from metodika.auditing.printing.findings import (
    cause_texts,
    comparison_text,
    is_faulty,
    is_inadequate,
    odd_places,
    own_entry,
    reading_of,
    written_text,
)
from metodika.auditing.printing.phrases import phrase
from metodika.language.words import say
from metodika.presentation.reading import Entry
from metodika.reports.content.checks import comparison_cell
from metodika.reports.content.draft import Draft
from metodika.reports.content.note import conclusion, references, titled
from metodika.reports.content.sections import Body
from metodika.reports.content.sentences import punctuated, sentence
from metodika.reports.content.working import working
from metodika.reports.document import Block, Document, Line, Paragraph, Step, Table

Audit = Mapping[str, Any]
_MOST_ELEMENTS = 40


def audit_note_of(audit: Audit, lang: str) -> Document:
    draft = Draft(reading_of(audit, lang))
    body = Body(draft)
    blocks = [*_outcome(draft, audit), *_figures(draft, audit), *_slips(draft, audit)]
    blocks += [*body.given(), *body.calculation(), *conclusion(draft), *references(draft)]
    document = titled(draft, draft.say("audit"), blocks)
    if is_inadequate(audit):  # a title page or the contents may stand before the outcome
        return replace(document, subtitle=": ".join(filter(None, (document.subtitle, phrase("not adequate", lang)))))
    return document


def _outcome(draft: Draft, audit: Audit) -> Iterator[Block]:
    verdict, lang = audit["verdict"], draft.lang
    yield draft.heading(phrase("outcome", lang))
    yield sentence(*draft.prose(audit["headline"]), role="fail" if is_faulty(audit) else "pass")
    if counts := [f"{phrase(status, lang)} – {count}" for status, count in audit["counts"].items() if count]:
        yield sentence(phrase("counts", lang, ", ".join(counts)))
    rows: list[tuple[Line, ...]] = []
    for check in verdict["checks"]:
        name = (say(check["names"], lang) or check["name"],)
        for world in [world for world in ("right", "built", "author") if world in check]:
            status, sides = check[world]["status"], check[world].get("comparison")
            numbers = comparison_cell(draft, sides, status == "pass") if sides else ("–",)
            rows.append((name, (phrase(world, lang),), numbers, (phrase(status, lang),)))
    if rows:
        caption = draft.caption("table", draft.say("failing checks"))
        head = draft.head("check", "by", "condition", "outcome")
        yield draft.refer("checks in", caption)
        yield Table(caption, head, tuple(rows), "llcc")
    yield sentence(draft.say("right follows"))


def _figures(draft: Draft, audit: Audit) -> Iterator[Block]:
    reading, lang = draft.reading, draft.lang
    rows: list[tuple[Line, ...]] = []
    for key, finding in audit["findings"].items():
        name = (reading.name(key), " ", *draft.sign(key)) if draft.type.has_symbol(key) else (reading.name(key),)
        odd = odd_places(finding)
        for place in odd[:_MOST_ELEMENTS]:
            texts = written_text(key, finding["written"][place], reading), phrase(finding["elements"][place], lang)
            remark = _compared(draft, key, finding, place)
            rows.append(((*name, f", {draft.say('number')}\xa0{place + 1}"), *((text,) for text in texts), remark))
        if not odd:
            listed = "elements" in finding
            written = (
                reading.amount(key, finding["claimed"]) if listed else written_text(key, finding["written"], reading)
            )
            remark = _compared(draft, key, finding)
            rows.append((name, (written,), (phrase(finding["status"], lang),), remark))
    yield draft.heading(draft.say("claimed"))
    caption = draft.caption("table", draft.say("claimed"))
    yield sentence(draft.say("statuses"))
    yield sentence(draft.say("values in", caption.number), role="lead")
    head = draft.head("quantity", "written", "status", "compared")
    yield Table(caption, head, tuple(rows), "lccl")


def _compared(draft: Draft, key: str, finding: Entry, place: int | None = None) -> Line:
    text, unit = comparison_text(key, finding, draft.reading, place), draft.unit(key)
    return draft.prose({draft.lang: re.sub(rf"(?<=\d) (?={re.escape(unit)})", "\xa0", text) if unit else text})


def _slips(draft: Draft, audit: Audit) -> Iterator[Block]:
    slips = {key: finding for key, finding in audit["findings"].items() if finding["status"] == "slip"}
    if slips:
        yield draft.heading(draft.say("slips"))
    for key, finding in slips.items():
        yield Step(tuple(punctuated(list(_slip(draft, key, finding)))))


def _slip(draft: Draft, key: str, finding: Entry) -> Iterator[Block]:
    name = draft.result(key)[:1] if draft.type.has_symbol(key) and draft.reading.name(key) else ()
    if "elements" in finding:
        yield sentence(*name, *draft.sign(key))
    else:
        written = written_text(key, finding["written"], draft.reading)
        compared = _compared(draft, key, finding)
        yield sentence(*name, *draft.sign(key), f": {draft.say('the author has', written)}; ", *compared)
    entry = own_entry(key, finding, draft.reading) if isinstance(finding["own"], float) else None
    if entry and (worked := draft.reading.worked(entry)) and worked.substitution:
        yield Paragraph((draft.say("own working"),), "lead")
        yield from working(_as_the_author(draft, entry["operands"]), entry, worked)
    for text in cause_texts(finding, draft.lang):
        yield sentence(*draft.prose({draft.lang: text}))


def _as_the_author(draft: Draft, operands: Mapping[str, Any]) -> Draft:
    """So that the line under a formula names the author's values, which went into it, and not the right ones."""
    reading = copy(draft.reading)
    reading.trace = {**draft.trace, "values": {key: {"value": value} for key, value in operands.items()}}
    return Draft(reading)
