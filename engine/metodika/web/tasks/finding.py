"""The catalogue, and a method as its form needs it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

from metodika.calculation import keys_of
from metodika.catalogue import listings, search
from metodika.errors import MetodikaError
from metodika.evaluation.given import by_key
from metodika.files.yaml_tree import plain
from metodika.language.display import bare_text, number_text, unit_text
from metodika.language.method import Method
from metodika.language.quantity import Quantity
from metodika.language.words import read_words, say
from metodika.planning.attempts import best_schedule
from metodika.presentation.outline import BOUND_SIGNS
from metodika.presentation.symbols import symbol_of
from metodika.reports.maths.typeset import goes_by_name
from metodika.web.messages import Call, Data


def methods(call: Call) -> Data:
    return _catalogue(call, "methods")


def tables(call: Call) -> Data:
    return _catalogue(call, "tables")


def _catalogue(call: Call, kind: str) -> Data:
    lang, shelf = call.lang, call.shelf
    items = [
        {
            "id": one.id,
            "title": say(one.title, lang),
            "source": say(one.source, lang),
            "status": one.status,
            "own": shelf.is_own(f"{kind}/{one.id}.yaml"),
            "fault": one.fault,
        }
        for one in search(listings(kind, shelf.existing), [call.parameters.get("q", "")])
    ]
    return {"folder": shelf.folders[0], "items": items}


def method(call: Call) -> Data:
    found, lang = call.shelf.method(call.parameters["id"]), call.lang
    examples = []
    for example in found.examples:
        with suppress(MetodikaError):  # the editor says what is wrong with it
            examples += [] if "error" in example else [_example(found, example, lang)]
    inputs = _inputs(found, [example["given"] for example in examples])
    return {
        "id": found.id,
        **{field: say(getattr(found, field), lang) for field in ("title", "source", "note")},
        "quantities": [_quantity(one, key in inputs, lang) for key, one in found.quantities.items()],
        "outputs": found.outputs,
        "examples": examples,
        "files": [{"key": key, "own": call.shelf.is_own(key)} for key in found.library.sources],
    }


def _inputs(method: Method, examples: Sequence[Mapping[str, Any]]) -> set[str]:
    """What no step gives. An equation that is implicit, or is written backwards, is read as the examples read it."""
    inputs = set(method.quantities).difference(method.givers)
    equations = [step for step in method.steps if step.KIND == "equation"]
    implicit = [key for step in equations if not step.usual_results for key in step.names]
    unknowns = inputs.intersection((*method.outputs, *implicit)).difference(*examples)
    if not examples or not (unknowns := {key for key in unknowns if method.quantities[key].default is None}):
        return inputs
    unknowns &= best_schedule(method, tuple(examples[0]), method.outputs).known
    turned = {key for step in equations if unknowns.intersection(step.names) for key in step.usual_results}
    return (inputs - unknowns) | turned.intersection(*examples)


def _quantity(quantity: Quantity, is_input: bool, lang: str) -> Data:
    symbol, default = symbol_of(quantity, lang), quantity.default
    return {
        "key": quantity.key,
        "name": say(quantity.name, lang),
        "note": say(quantity.note, lang),
        "unit": quantity.unit.text,
        "type": quantity.type,
        "default": default,
        "options": [{"value": value, "name": say(name, lang) or value} for value, name in quantity.options.items()],
        "rows": quantity.rows,
        "input": is_input,
        "view": {
            "symbol": ["", ""] if goes_by_name(quantity, symbol) else [symbol.base, symbol.index],
            "unit": unit_text(quantity.unit, lang),
            "default": "" if default is None else bare_text(default, quantity, lang),
            "bounds": [f"{BOUND_SIGNS[kind]} {number_text(limit, lang)}" for kind, limit in quantity.bounds],
        },
    }


def _example(method: Method, example: Mapping[str, Any], lang: str) -> Data:
    """The whole method is run where the example gives enough for it, and was not written to find an input."""
    given = by_key(method, example.get("given") or {})
    asked = (*by_key(method, example.get("expect") or {}), *keys_of(method, example.get("want")))
    sought = [method.quantities[key] for key in asked if key not in method.givers and key not in given]
    backwards = any(method.outputs or quantity.default is not None for quantity in sought)
    whole = not backwards and best_schedule(method, tuple(given), method.outputs).known.issuperset(method.outputs)
    return {
        "name": say(read_words(example.get("name")), lang),
        "given": plain(given),
        "want": [] if whole else list(dict.fromkeys(asked)),
    }
