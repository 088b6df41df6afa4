"""An audit as lines of text: the verdict first, then each figure."""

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
from metodika.language.words import read_words, say
from metodika.presentation.phrases import phrase as calculation_phrase
from metodika.presentation.reading import Reading
from metodika.presentation.terminal import Line

Document = Mapping[str, Any]
MARKS = {"ok": "✓", "choice": "=", "carried": "→", "slip": "✗"}
_STYLES = {"ok": "", "choice": "", "carried": "warning", "slip": "fail"}
_ELEMENTS = 12


def reading_of(document: Document, lang: str) -> Reading:
    """The audit's trace, which lacks a claimed quantity that has no value."""
    claimed = {key: finding["quantity"] for key, finding in document["findings"].items()}
    return Reading({**document["trace"], "quantities": claimed | document["trace"]["quantities"]}, lang)


def audit_lines(document: Document, lang: str) -> Iterator[Line]:
    reading, verdict, trace = reading_of(document, lang), document["verdict"], document["trace"]
    failed = verdict["changed"] or "fail" in (verdict["right"], verdict["built"])
    yield Line(say(document["headline"], lang), style="fail" if failed else "warning" if document["fault"] else "pass")
    for check in verdict["checks"]:
        yield from check_lines(check, reading)
    yield Line()
    title = read_words(trace["job"].get("title")) or trace["title"]
    yield Line(f"{say(title, lang)} ({trace['method']})", style="title")
    for key, finding in document["findings"].items():
        yield from _finding_lines(key, finding, reading)
    if counts := [f"{phrase(status, lang)} {count}" for status, count in document["counts"].items() if count]:
        yield from (Line(), Line(phrase("counts", lang, ", ".join(counts))))
    for words in trace["notices"]:
        yield Line(f"! {say(words, lang)}", style="warning")
    for check in trace["checks"]:
        if check.get("reason") == "missing":
            lacks = calculation_phrase("missing", lang, ", ".join(check["lacks"]))
            yield Line(f"– {reading.check_name(check)}: {lacks}", style="quiet")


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


def _finding_lines(key: str, finding: Document, reading: Reading) -> Iterator[Line]:
    lang, status = reading.lang, finding["status"]
    width = max(len(phrase(one, lang)) for one in MARKS)

    def line(status: str, subject: str, text: str, remark: str = "") -> Line:
        return Line(f"{MARKS[status]} {phrase(status, lang):{width}}  {subject}", text, remark, _STYLES[status])

    symbol = str(reading.symbols[key])
    if "elements" not in finding:
        subject = f"{symbol} = {written_text(key, finding['written'], reading)}"
        yield line(status, subject, comparison_text(key, finding, reading), reading.name(key))
    else:
        odd = [place for place, one in enumerate(finding["elements"]) if one not in ("ok", None)]
        if not odd:
            yield line(status, symbol, reading.amount(key, finding["claimed"]), reading.name(key))
        for place in odd[:_ELEMENTS]:
            subject = f"{symbol}[{place + 1}] = {written_text(key, finding['written'][place], reading)}"
            text = comparison_text(key, finding, reading, place)
            yield line(finding["elements"][place], subject, text, reading.name(key) * (place == odd[0]))
        if len(odd) > _ELEMENTS:
            yield Line(" " * (width + 4) + phrase("more", lang, len(odd) - _ELEMENTS), style="quiet")
    details = [*(working(key, finding, reading) if status == "slip" else ()), *cause_texts(finding, lang)]
    if "route" in finding:
        details.append(phrase("by way of", lang, "; ".join(map(reading.formula, finding["route"]))))
    yield from (Line(" " * (width + 6) + text) for text in details)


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
        opening = "or" if element in texts else "objection" if cause["kind"] == "inadmissible" else "cause"
        opening = "remark" if cause["kind"] == "passed over" else opening
        texts[element] = texts.get(element, f"[{element}] " * bool(element)) + phrase(opening, lang, said)
    return [f"{text}." for text in texts.values()]


def working(key: str, finding: Document, reading: Reading) -> list[str]:
    """The step with the author's own numbers in it."""
    if "entry" not in finding or finding["own"] is None or isinstance(finding["own"], list):
        return []
    entry = reading.trace["steps"][finding["entry"]]
    if entry["kind"] in ("equation", "formula") and "accepted" not in entry:
        entry = {**entry, "operands": finding["operands"], "results": {key: finding["own"]}}
        return [] if entry.get("numeric") else [step_lines(entry, reading)[0].text]
    if entry["kind"] in ("block", "choose") or entry["operands"] != finding["operands"]:
        return []
    line = step_lines(entry, reading, key)[0]
    return [f"{line.text}   {line.remark}".rstrip()]
