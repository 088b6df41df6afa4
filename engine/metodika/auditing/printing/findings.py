"""What an audit found, in the words that the terminal, the sheet, the note and the workbench share."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping
from typing import Any

from metodika.auditing.hand.claims import SHARE, item_of
from metodika.auditing.printing.phrases import phrase
from metodika.auditing.printing.pieces import step_lines
from metodika.language.display import with_unit
from metodika.language.numbers import read_number
from metodika.language.words import say
from metodika.presentation.phrases import phrase as calculation_phrase
from metodika.presentation.reading import Reading
from metodika.presentation.terminal import Line

Document = Mapping[str, Any]
_OPENINGS = {"inadmissible": "objection", "passed over": "remark", "no value": "remark"}  # these are not guesses


def reading_of(document: Document, lang: str) -> Reading:
    """The audit's trace, which lacks a claimed quantity that has no value."""
    claimed = {key: finding["quantity"] for key, finding in document["findings"].items()}
    return Reading({**document["trace"], "quantities": claimed | document["trace"]["quantities"]}, lang)


def is_inadequate(document: Document) -> bool:
    """Whether the design fails, with the method's sizes or with the author's."""
    return "fail" in (document["verdict"]["right"], document["verdict"]["built"])


def is_faulty(document: Document) -> bool:
    """Whether an audit ends with the exit status 1."""
    return bool(document["fault"] or is_inadequate(document))


def odd_places(finding: Document) -> list[int]:
    """The elements of a claimed list that call for a remark."""
    return [place for place, one in enumerate(finding.get("elements", ())) if one not in ("ok", None)]


def headline_of(document: Document, lang: str) -> Line:
    failed = document["verdict"]["changed"] or is_inadequate(document)
    return Line(say(document["headline"], lang), style="fail" if failed else "warning" if document["fault"] else "pass")


def check_lines(check: Document, reading: Reading) -> Iterator[Line]:
    lang = reading.lang
    name = say(check["names"], lang)
    formula = reading.formula(check["formula"]) if "formula" in check else ""
    yield Line(f"  {': '.join(filter(None, (name, formula)))}")
    for world in ("right", "built", "author"):
        if world in check:
            status, text = check[world]["status"], ""
            if "comparison" in check[world]:
                entry = {**check[world], "kind": "check", "formula": check["formula"], "operands": {}, "results": {}}
                text = step_lines(entry, reading)[0].text.rpartition(":  ")[2]
            mark = {"pass": "✓", "fail": "✗"}.get(status, "–")
            yield Line(
                f"    {mark} {phrase(world, lang)}: {text or phrase(status, lang)}", style="fail" * (mark == "✗")
            )


def written_text(key: str, written: str, reading: Reading) -> str:
    """The figure as its author wrote it, with the quantity's unit if it had none."""
    quantity = reading.quantities[key]
    if quantity.type == "text":
        return reading.amount(key, written)
    plain = re.fullmatch(r"([-+−]?[0-9]+(?:[.,][0-9]+)?)(?: +([^0-9·*×x].*))?", written)
    unit = read_number(written, True).unit
    if not plain:
        return written if unit else with_unit(written, quantity.unit, reading.lang)
    number = re.sub("[.,]", "." if reading.lang == "en" else ",", plain[1]).replace("-", "−")
    return with_unit(number, unit or quantity.unit, reading.lang)


def comparison_text(key: str, finding: Document, reading: Reading, place: int | None = None) -> str:
    """The right value, that from the author's figures where it differs, and the slips that a carried one rests on."""
    lang = reading.lang
    status = finding["status"] if place is None else finding["elements"][place]
    values = [finding[field] if place is None else item_of(finding[field], place) for field in ("right", "own")]
    right, own = (phrase("no value", lang) if value is None else reading.amount(key, value) for value in values)
    if status == "ok":
        return right
    if status == "choice":
        return calculation_phrase("proposed", lang, right)
    parts = [phrase("right is", lang, right), *[phrase("own is", lang, own)] * (own != right)]
    if status == "carried":
        claimed = finding["claimed"] if place is None else finding["claimed"][place]
        if own != right and isinstance(values[1], float) and not math.isclose(claimed, values[1], rel_tol=2 * SHARE):
            parts[1] = phrase("allowed", lang, parts[1])
        slips = ", ".join(str(reading.symbols[name]) for name in finding["from"])
        parts.append(phrase("comes from", lang, slips) if slips else phrase("from rounding", lang))
    return "; ".join(parts)


def cause_texts(finding: Document, lang: str) -> list[str]:
    """One sentence for each element that has a cause."""
    texts: dict[int, str] = {}
    for cause in finding["causes"]:
        element, said = cause.get("element", 0), say(cause["text"], lang)
        opening = _OPENINGS.get(cause["kind"], "cause")
        opening = "or" if element in texts and opening != "remark" else opening
        said = said[:1].upper() + said[1:] if cause["kind"] == "no value" else said
        texts[element] = texts.get(element, f"[{element}] " * bool(element)) + phrase(opening, lang, said)
    return [f"{text}." for text in texts.values()]


def own_entry(key: str, finding: Document, reading: Reading) -> Document | None:
    """The entry of a formula as it would be with the author's numbers."""
    entry = reading.trace["steps"][finding["entry"]] if "entry" in finding else {}
    if entry.get("kind") in ("equation", "formula") and "accepted" not in entry:
        return {**entry, "operands": finding["operands"], "results": {key: finding["own"]}}
    return None


def working(key: str, finding: Document, reading: Reading) -> list[str]:
    """The step with the author's own numbers in it."""
    if "entry" not in finding or finding["own"] is None or isinstance(finding["own"], list):
        return []
    entry = reading.trace["steps"][finding["entry"]]
    if own := own_entry(key, finding, reading):
        return [] if own.get("numeric") else [step_lines(own, reading)[0].text]
    if entry["kind"] in ("block", "choose") or entry["operands"] != finding["operands"]:
        return []
    line = step_lines(entry, reading, key)[0]
    return [f"{line.text}   {line.remark}".rstrip()]
