"""The differences between two traces, as lines of text."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from metodika.auditing.printing.phrases import phrase
from metodika.auditing.printing.pieces import percent, row_text, step_lines
from metodika.language.display import value_text
from metodika.language.quantity import Quantity
from metodika.language.units import parse_unit
from metodika.language.words import say
from metodika.presentation.phrases import phrase as calculation_phrase
from metodika.presentation.reading import Reading
from metodika.presentation.terminal import Line, heading
from metodika.trace.document import Trace

Document = Mapping[str, Any]
_FILE_LINES, _ROWS, _LISTED = 12, 4, 40
_SIGNS = {"a": "−", "b": "+"}


def diff_lines(document: Document, a: Trace, b: Trace, lang: str) -> Iterator[Line]:
    if document["same"]:
        yield Line(phrase("same", lang), style="pass")
        return
    readings = {"a": Reading(a, lang), "b": Reading(b, lang)}
    quantities = readings["a"].quantities | readings["b"].quantities
    yield Line(" → ".join(dict.fromkeys(document["method"].values())), style="title")
    sections = {
        "inputs": [_input_line(one, quantities[one["key"]], lang) for one in document["inputs"]],
        "files": [line for one in document["files"] for line in _file_lines(one, lang)],
        "steps": [line for one in document["steps"] for line in _step_change(one, readings)],
    }
    for name, lines in sections.items():
        yield from [*heading(phrase(name, lang)), *_limited(lines, lang)] if lines else ()
    if parting := document["parting"]:
        yield from heading(phrase("parting", lang))
        for side, place in parting.items():
            if place is not None:
                for line in step_lines(readings[side].trace["steps"][place], readings[side]):
                    yield line._replace(label=f"{_SIGNS[side]} {line.label}", style="")
    yield from heading(phrase("values", lang))
    yield from outcome_lines(document, quantities, lang)


def outcome_lines(document: Document, quantities: Mapping[str, Quantity], lang: str) -> Iterator[Line]:
    """The results and the checks that differ, the wanted results first, and the verdict."""
    values = sorted(document["values"], key=lambda one: not one["wanted"])
    lines = []
    for one in values:
        quantity = quantities.get(one["key"], Quantity(one["key"]))
        change = "" if one["change"] is None else f"   {percent(one['change'], lang)}"
        lines.append(Line(one["key"], _moved(one, quantity, lang) + change, say(quantity.name, lang)))
    yield from _limited(lines, lang) or [Line(phrase("same values", lang))]
    for check in document["checks"]:
        statuses = " → ".join(phrase(check[side] or "none", lang) for side in _SIGNS)
        yield Line(f"{say(check['names'], lang) or check['name']}: {statuses}", style="fail" * (check["b"] == "fail"))
    before, after = (phrase(document["verdict"][side], lang) for side in _SIGNS)
    code, style = ("verdict stays", "heading") if before == after else ("verdict moves", "fail")
    yield Line(phrase(code, lang, before, after), style=style)


def _limited(lines: Sequence[Line], lang: str) -> list[Line]:
    return [*lines[:_LISTED], *[Line(phrase("more", lang, len(lines) - _LISTED))] * (len(lines) > _LISTED)]


def _moved(change: Document, quantity: Quantity, lang: str, remarks: Sequence[str] = ("", "")) -> str:
    """Both values, with the digits that it takes to tell them apart."""
    for digits in (quantity.digits, 7, 10):
        texts = [
            "—" if value is None else value_text(value, replace(quantity, unit=parse_unit(unit), digits=digits), lang)
            for value, unit in zip((change["a"], change["b"]), change["units"], strict=True)
        ]
        if texts[0] != texts[1] or change["a"] == change["b"]:
            break
    return " → ".join(f"{text} ({remark})" if remark else text for text, remark in zip(texts, remarks, strict=True))


def _input_line(change: Document, quantity: Quantity, lang: str) -> Line:
    words = {"default": calculation_phrase("default", lang), "accepted": calculation_phrase("accepted", lang)}
    remarks = [phrase("computed", lang) if one == "computed" else words.get(one, "") for one in change["origins"]]
    return Line(change["key"], _moved(change, quantity, lang, remarks), say(quantity.name, lang))


def _file_lines(change: Document, lang: str) -> Iterator[Line]:
    only = next((f": {phrase(f'only {side}', lang)}" for side, other in ("ab", "ba") if not change[other]), "")
    yield Line(change["key"] + only)
    for line in change["lines"][:_FILE_LINES]:
        yield Line(f"  {'−' if line[0] == '-' else '+'} {line[1:].strip()[:160]}", style="quiet")
    if len(change["lines"]) > _FILE_LINES:
        yield Line(f"  {phrase('more', lang, len(change['lines']) - _FILE_LINES)}", style="quiet")


def _step_change(change: Document, readings: Mapping[str, Reading]) -> Iterator[Line]:
    sides = [side for side in _SIGNS if change[side] is not None]
    reading = readings[sides[0]]
    entry, lang = reading.trace["steps"][change[sides[0]]], reading.lang
    subject = ", ".join(entry["results"]) or say(entry.get("name"), lang) or entry.get("chooses") or entry["formula"]
    if len(sides) == 1:
        yield Line(subject, phrase(f"only {sides[0]}", lang))
        return
    for one in change["changes"]:
        for side, other in ("ab", "ba"):
            values = [row for row in one[side] if row not in one[other]] if one["field"] == "rows" else [one[side]]
            for value in values[:_ROWS]:
                yield Line(subject, f"{_SIGNS[side]} {_field_text(one['field'], value, readings[side])}")
                subject = ""


def _field_text(field: str, value: Any, reading: Reading) -> str:
    def flat(item: Any) -> str:
        if isinstance(item, Mapping):
            return row_text(item, reading.lang)
        if isinstance(item, list):
            return " | ".join(flat(one) for one in item[:8] if one is not None) + " | …" * (len(item) > 8)
        return "—" if item is None else f"{item:g}" if isinstance(item, float) else str(item)

    if field == "formula" and value:
        return reading.formula(value)
    return flat(value) if field == "rows" else f"{field}: {flat(value)}"
