"""An audit as lines of text: the verdict first, then each figure."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from metodika.auditing.printing.findings import (
    cause_texts,
    check_lines,
    comparison_text,
    headline_of,
    odd_places,
    reading_of,
    working,
    written_text,
)
from metodika.auditing.printing.phrases import phrase
from metodika.language.words import read_words, say
from metodika.presentation.phrases import phrase as calculation_phrase
from metodika.presentation.reading import Reading
from metodika.presentation.terminal import Line

Document = Mapping[str, Any]
_MARKS = {"ok": "✓", "choice": "=", "carried": "→", "slip": "✗"}
_STYLES = {"ok": "", "choice": "", "carried": "warning", "slip": "fail"}
_ELEMENTS = 12


def audit_lines(document: Document, lang: str) -> Iterator[Line]:
    reading, verdict, trace = reading_of(document, lang), document["verdict"], document["trace"]
    yield headline_of(document, lang)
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


def _finding_lines(key: str, finding: Document, reading: Reading) -> Iterator[Line]:
    lang, status = reading.lang, finding["status"]
    width = max(len(phrase(one, lang)) for one in _MARKS)

    def line(status: str, subject: str, text: str, remark: str = "") -> Line:
        return Line(f"{_MARKS[status]} {phrase(status, lang):{width}}  {subject}", text, remark, _STYLES[status])

    symbol = str(reading.symbols[key])
    if "elements" not in finding:
        subject = f"{symbol} = {written_text(key, finding['written'], reading)}"
        yield line(status, subject, comparison_text(key, finding, reading), reading.name(key))
    else:
        if not (odd := odd_places(finding)):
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
