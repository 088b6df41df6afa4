"""An audit as a note: its outcome, each of the author's figures, the slips worked out, and the right calculation."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from copy import copy
from typing import Any

from metodika.auditing.printing.audit import cause_texts, comparison_text, reading_of, written_text
from metodika.auditing.printing.phrases import phrase
from metodika.language.words import say
from metodika.presentation.reading import Entry
from metodika.reports.content.checks import comparison_row
from metodika.reports.content.draft import Draft
from metodika.reports.content.note import conclusion, references, titled
from metodika.reports.content.sections import Body
from metodika.reports.content.sentences import inline, punctuated, sentence
from metodika.reports.content.working import working
from metodika.reports.document import Block, Document, Line, Paragraph, Step, Table

Audit = Mapping[str, Any]
_MOST_ELEMENTS = 40


def audit_note_of(audit: Audit, lang: str) -> Document:
    draft = Draft(reading_of(audit, lang))
    body = Body(draft)
    blocks = [*_outcome(draft, audit), *_figures(draft, audit), *_slips(draft, audit)]
    blocks += [*body.given(), *body.calculation(), *conclusion(draft), *references(draft)]
    return titled(draft, draft.say("audit"), blocks)


def _outcome(draft: Draft, audit: Audit) -> Iterator[Block]:
    verdict, lang = audit["verdict"], draft.lang
    yield draft.heading(phrase("outcome", lang))
    failed = audit["fault"] or "fail" in (verdict["right"], verdict["built"])
    yield sentence(*draft.prose(audit["headline"]), role="fail" if failed else "pass")
    if counts := [f"{phrase(status, lang)} – {count}" for status, count in audit["counts"].items() if count]:
        yield sentence(phrase("counts", lang, ", ".join(counts)))
    rows: list[tuple[Line, ...]] = []
    for check in verdict["checks"]:
        name = (say(check["names"], lang) or check["name"],)
        for world in [world for world in ("right", "built", "author") if world in check]:
            status, sides = check[world]["status"], check[world].get("comparison")
            numbers = inline(comparison_row(draft, sides, status == "pass"), 15) if sides else ("–",)
            rows.append((name, (phrase(world, lang),), numbers, (phrase(status, lang),)))
    if rows:
        caption = draft.caption("table", draft.say("failing checks"))
        head = tuple((draft.say(key),) for key in ("check", "by", "condition", "outcome"))
        yield draft.refer("checks in", caption)
        yield Table(caption, head, tuple(rows), "llcc")
    yield sentence(draft.say("right follows"))


def _figures(draft: Draft, audit: Audit) -> Iterator[Block]:
    reading, lang = draft.reading, draft.lang
    rows: list[tuple[Line, ...]] = []
    for key, finding in audit["findings"].items():
        name = (reading.name(key), " ", *draft.sign(key)) if draft.type.has_symbol(key) else (reading.name(key),)
        odd = [place for place, one in enumerate(finding.get("elements", ())) if one not in ("ok", None)]
        for place in odd[:_MOST_ELEMENTS]:
            texts = written_text(key, finding["written"][place], reading), phrase(finding["elements"][place], lang)
            remark = draft.prose({lang: comparison_text(key, finding, reading, place)})
            rows.append(((*name, f", {draft.say('number')}\xa0{place + 1}"), *((text,) for text in texts), remark))
        if not odd:
            listed = "elements" in finding
            written = (
                reading.amount(key, finding["claimed"]) if listed else written_text(key, finding["written"], reading)
            )
            remark = draft.prose({lang: comparison_text(key, finding, reading)})
            rows.append((name, (written,), (phrase(finding["status"], lang),), remark))
    yield draft.heading(draft.say("claimed"))
    caption = draft.caption("table", draft.say("claimed"))
    yield sentence(draft.say("statuses"))
    yield sentence(draft.say("values in", caption.number), role="lead")
    head = tuple((draft.say(key),) for key in ("quantity", "written", "status", "compared"))
    yield Table(caption, head, tuple(rows), "lccl")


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
        compared = draft.prose({draft.lang: comparison_text(key, finding, draft.reading)})
        yield sentence(*name, *draft.sign(key), f": {draft.say('the author has', written)}; ", *compared)
    entry = draft.trace["steps"][finding["entry"]] if "entry" in finding else {}
    if entry.get("kind") in ("equation", "formula") and "accepted" not in entry and isinstance(finding["own"], float):
        entry = {**entry, "operands": finding["operands"], "results": {key: finding["own"]}}
        if (worked := draft.reading.worked(entry)) and worked.substitution:
            yield Paragraph((draft.say("own working"),), "lead")
            yield from working(_as_the_author(draft, entry["operands"]), entry, worked)
    for text in cause_texts(finding, draft.lang):
        yield sentence(*draft.prose({draft.lang: text}))


def _as_the_author(draft: Draft, operands: Mapping[str, Any]) -> Draft:
    """So that the line under a formula names the author's values, which went into it, and not the right ones."""
    reading = copy(draft.reading)
    reading.trace = {**draft.trace, "values": {key: {"value": value} for key, value in operands.items()}}
    return Draft(reading)
