"""The tree behind one value, as lines of text."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from metodika.auditing.printing.phrases import phrase
from metodika.auditing.printing.pieces import percent, step_lines, table_lines
from metodika.language.words import say
from metodika.presentation.phrases import phrase as calculation_phrase
from metodika.presentation.reading import Reading
from metodika.presentation.terminal import Line, heading
from metodika.trace.document import Trace

Document = Mapping[str, Any]
_DEEPEST = 12  # a deeper branch goes on as a tree of its own
_INFLUENCES = 8


def why_lines(document: Document, trace: Trace, lang: str) -> Iterator[Line]:
    reading, key = Reading(trace, lang), document["key"]
    yield Line(": ".join(filter(None, (reading.name(key), reading.stated(key)))), style="title")
    told: set[str] = set()
    roots = [key]
    for root in roots:
        if root not in told:
            yield Line()
            yield from _tree(root, "", "", document["nodes"], reading, told, roots)
    if document["nodes"][key]["origin"] == "computed":
        yield from influence_lines(document, reading)


def _tree(
    key: str, branch: str, stem: str, nodes: Document, reading: Reading, told: set[str], roots: list[str]
) -> Iterator[Line]:
    node, lang = nodes[key], reading.lang
    deferred = key not in told and node["needs"] and len(stem) > 3 * _DEEPEST
    if deferred or (key in told and node["entry"] is not None):
        roots += [key] if deferred else []
        yield Line(
            f"{branch}{reading.stated(key)}   {phrase('see below' if deferred else 'see above', lang)}", style="quiet"
        )
        return
    told.add(key)
    first, *details = described(key, node, reading)
    yield Line(branch + first)
    yield from (Line(f"{stem}{'│' if node['needs'] else ' '}    {text}", style="quiet") for text in details)
    for place, name in enumerate(node["needs"], 1):
        fork, under = ("└─ ", "   ") if place == len(node["needs"]) else ("├─ ", "│  ")
        yield from _tree(name, stem + fork, stem + under, nodes, reading, told, roots)


def described(key: str, node: Document, reading: Reading) -> list[str]:
    """The value's own line, and under it what else its step has to say."""
    lang, name = reading.lang, reading.name(key)
    if node["entry"] is None:
        said = phrase if node["origin"] in ("given", "computed") else calculation_phrase
        return [f"{reading.stated(key)}   {'; '.join(filter(None, (name, said(node['origin'], lang))))}"]
    entry = reading.trace["steps"][node["entry"]]
    lines = step_lines(entry, reading, key)
    if entry["kind"] == "block":
        lines = [Line("", reading.stated(key), calculation_phrase("together", lang).lower()), *lines[:-1]]
    first, *others = lines
    remark = "; ".join(filter(None, (name, first.remark, say(entry.get("source"), lang))))
    warnings = [f"! {say(words, lang)}" for words in entry.get("warnings", ())]
    table = table_lines(entry, lang) if node["origin"] == "computed" else []
    details = [*table, *(f"{line.text}   {line.remark}".strip() for line in others), *warnings]
    return [f"{first.text}   {remark}".rstrip(), *details]


def influence_lines(document: Document, reading: Reading) -> Iterator[Line]:
    key, lang, influences = document["key"], reading.lang, document["influences"]
    if influences is None:
        yield from (Line(), Line(f"! {phrase('no replay', lang)}", style="warning"))
        return

    def shown(side: Document) -> str:
        if side["change"] is not None:
            return percent(side["change"], lang)
        return phrase("no value", lang) if side["value"] is None else f"→ {reading.amount(key, side['value'])}"

    still = [one for one in influences if one["up"]["change"] == 0 and one["down"]["change"] == 0]
    moving = [one for one in influences if one not in still]
    yield from heading(phrase("influences", lang, reading.symbols[key])) if influences else ()
    for one in moving[:_INFLUENCES]:
        yield Line(
            reading.stated(one["key"]), f"{shown(one['up']):>10} {shown(one['down']):>10}", reading.name(one["key"])
        )
    if len(moving) > _INFLUENCES:
        yield Line(phrase("more", lang, len(moving) - _INFLUENCES), style="quiet")
    if still:
        yield Line(phrase("unmoved", lang, ", ".join(str(reading.symbols[one["key"]]) for one in still)), style="quiet")
