"""From a method's file, and the files that it names, to a `Method`."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from metodika import limits
from metodika.errors import MetodikaError
from metodika.files.library import Library, PathLike, id_of
from metodika.files.yaml_tree import flag, where
from metodika.language.figures import read_figure
from metodika.language.method import Method
from metodika.language.numbers import shows_decimal_comma
from metodika.language.quantity import read_quantity
from metodika.language.scope import Load, Scope
from metodika.language.steps import KINDS, use
from metodika.language.steps.base import Head, Step
from metodika.language.words import Words, read_words
from metodika.language.zeros import settle_zeros

_COMMON = ("name", "note", "source", "section", "when", "empirical", "quiet", "show")


def load_method(reference: PathLike, library: Library) -> Method:
    source = library.open("methods", reference)
    load = Load(library, _read_steps)
    document = load.document(source)
    scope = Scope(load, document, (id_of(source.key),), decimal_comma=shows_decimal_comma(document))
    for name, entry in document["quantities"].items():
        quantity = read_quantity(name, entry or {}, scope.decimal_comma)
        scope.keys[quantity.key], load.quantities[quantity.key] = quantity.key, quantity
    steps = _read_steps(scope)
    for index, step in enumerate(steps):
        step.index = index
    _refuse_rivals(steps)
    settle_zeros(steps)
    title, origin, note = (read_words(document.get(key)) for key in ("title", "source", "note"))
    outputs = tuple(dict.fromkeys(map(scope.key, document.get("outputs", ()))))
    examples = document.get("examples", ())
    return Method(
        scope.chain[0],
        title,
        origin,
        note,
        load.quantities,
        scope.keys,
        steps,
        outputs,
        scope.figures,
        examples,
        library,
    )


def _read_steps(scope: Scope) -> list[Step]:
    nodes = scope.document["steps"]
    scope.load.size += len(nodes)
    if scope.load.size > limits.STEPS:
        raise MetodikaError(f"the method has more than the limit of {limits.STEPS:,} steps", where(nodes), "Split it.")
    kinds = [_kind(node) for node in nodes]
    # Used methods come first, because any step may name their quantities.
    used = {index: use.open_used(node, scope) for index, node in enumerate(nodes) if kinds[index] == "use"}
    steps: list[Step] = []
    section: Words = {}
    for index, (kind, node) in enumerate(zip(kinds, nodes, strict=True)):
        section = read_words(node.get("section")) or section
        name, note, source = (read_words(node.get(key)) for key in ("name", "note", "source"))
        head = Head(name, note, source, section, {}, scope.chain[-1], scope.prefix, where(node[kind]))
        guards = (scope.condition(node["when"]),) if "when" in node else ()
        head = replace(head, guards=guards, quiet=flag(node.get("quiet")), show=flag(node.get("show")))
        try:
            if kind == "use":
                steps += use.join(node, used[index], head, scope)
            else:
                steps += KINDS[kind].read(node, head, scope, flag(node.get("empirical")))
        except MetodikaError as error:
            raise error.at(head.at) from None
    scope.figures[:0] = [read_figure(node, scope) for node in scope.document.get("figures", ())]
    return steps


def _kind(node: Mapping[str, Any]) -> str:
    kinds = [key for key in node if key in KINDS or key == "use"]
    if len(kinds) != 1:
        cause = f"a step cannot be both {' and '.join(kinds[:2])}" if kinds else "this step has no kind"
        raise MetodikaError(cause, where(node), f"Begin each step with a dash and one of: {', '.join(KINDS)}, use.")
    kind = str(kinds[0])
    required, optional = ((), use.KEYS) if kind == "use" else (KINDS[kind].REQUIRED, KINDS[kind].OPTIONAL)
    known = (*required, *optional, *_COMMON)
    for key in node:
        if key != kind and key not in known:
            raise MetodikaError(
                f"`{key}` is not a key of a `{kind}` step", where(key), f"Its keys are: {', '.join(known)}."
            )
    for key in required:
        if key not in node:
            raise MetodikaError(f"a `{kind}` step needs the key `{key}`", where(kinds[0]), f"Add `{key}:`.")
    return kind


def _refuse_rivals(steps: list[Step]) -> None:
    """Two exact ways to a quantity are compared when both run. Two proposals, or two conditional ways, cannot be."""
    first: dict[tuple[str, bool], Step] = {}
    for step in steps:
        for key in step.results or (step.usual_results if step.head.guards else ()):
            for conditional in {False} if not step.head.guards else {True, not step.results}:
                rival = first.setdefault((key, conditional), step)
                if rival is not step and (rival.proposes or step.proposes or rival.head.guards != step.head.guards):
                    raise MetodikaError(
                        f"{key} is the result of two steps; the other is at {rival.head.at}",
                        step.head.at,
                        "Give each result a name of its own, and pick between them with `cases`.",
                    )
