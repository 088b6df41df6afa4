"""A method as text to read before running it."""

from __future__ import annotations

import shlex
from collections.abc import Iterator, Mapping
from typing import Any

from metodika.evaluation.given import by_key
from metodika.language.display import unit_text, value_text
from metodika.language.method import Method
from metodika.language.quantity import Quantity
from metodika.language.words import say
from metodika.presentation.phrases import phrase
from metodika.presentation.terminal import Line

BOUND_SIGNS = {"min": "≥", "above": ">", "max": "≤", "below": "<"}


def step_text(heading: Mapping[str, Any], lang: str = "en") -> str:
    """One line for a step, in the keys that a user types."""
    table = heading.get("table", {}).get("id", "")
    if "take" in heading:
        keys = ", ".join(key["formula"] for key in heading.get("where", {}).values())
        return f"{', '.join(heading['take'])} ← {table} ({keys})"
    if "branches" in heading:
        return "; ".join(
            one["formula"] + (f" if {one['condition']}" if "condition" in one else "") for one in heading["branches"]
        )
    if "chooses" in heading:
        return f"{heading['chooses']} ← {table or '…'}" + "".join(
            f", until {text}" for text in heading.get("until", ())
        )
    if "patterns" in heading:
        return f"{heading['text']} → {' | '.join(heading['patterns'])}"
    rounding = f", {phrase(heading['direction'], lang)}: {table or heading['to']}" if "direction" in heading else ""
    return f"{heading['formula']}{rounding}"


def _facts(quantity: Quantity, lang: str) -> str:
    facts = [unit_text(quantity.unit, lang), " | ".join(quantity.options)]
    facts += [f"{BOUND_SIGNS[kind]} {limit:g}" for kind, limit in quantity.bounds]
    if quantity.default is not None:
        facts.append(f"{phrase('default', lang)} {value_text(quantity.default, quantity, lang)}")
    return ", ".join(filter(None, facts))


def method_lines(method: Method, lang: str) -> Iterator[Line]:
    yield Line(f"{say(method.title, lang)} ({method.id})", style="title")
    yield from (Line(say(words, lang)) for words in (method.source, method.note) if words)
    inputs = [key for key in method.quantities if key not in method.givers]
    others = [key for key in method.quantities if key in method.givers and ("." not in key or key in method.outputs)]
    for title, keys in (("inputs", inputs), ("quantities", others)):
        yield from (Line(), Line(phrase(title, lang), style="heading")) if keys else ()
        for key in keys:
            yield Line(key, say(method.quantities[key].name, lang), _facts(method.quantities[key], lang))
    yield from (Line(), Line(phrase("steps", lang), style="heading"))
    used = set()
    for step in method.steps:
        if not step.head.prefix:
            when = "".join(f", when {guard.text}" for guard in step.head.guards)
            yield Line(step.KIND, step_text(step.heading, lang) + when, say(step.head.name, lang))
        elif step.head.prefix.count(".") == 1 and step.head.prefix not in used:
            used.add(step.head.prefix)
            yield Line("use", f"{step.head.method} as {step.head.prefix.rstrip('.')}")
    if method.outputs:
        yield from (Line(), Line(f"{phrase('outputs', lang)}: {', '.join(method.outputs)}"))
    if example := next((one for one in method.examples if "error" not in one), None):
        given = by_key(method, example.get("given") or {})
        words = [
            f"{key}=[{'; '.join(map(str, raw))}]" if isinstance(raw, list) else f"{key}={raw}"
            for key, raw in given.items()
        ]
        want = ["--want", ",".join(example["expect"])] if example.get("expect") else []
        yield from (
            Line(),
            Line(f"{phrase('example', lang)}: {shlex.join(['metodika', 'run', method.id, *words, *want])}"),
        )
