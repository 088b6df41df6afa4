"""The figures that a method declares. They are drawn by the reports; here their names are checked."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from metodika.errors import MetodikaError
from metodika.files.yaml_tree import flag, where
from metodika.language.notices import PLACEHOLDER
from metodika.language.scope import Scope
from metodika.language.words import read_words

_REQUIRED = {"plot": ("x", "y"), "zones": ("zones",), "paths": ("chains",)}
_OPTIONAL = {"plot": ("fill",), "zones": ("base", "absolute"), "paths": ("pivots",)}


def read_figure(node: Mapping[str, Any], scope: Scope) -> dict[str, Any]:
    """The figure as the trace holds it: names are keys of the whole method, and a coordinate of 0 is None."""
    kind = str(node["kind"])
    own = ("kind", "title", *_REQUIRED[kind], *_OPTIONAL[kind])
    if not set(_REQUIRED[kind]) <= set(node) <= set(own):
        raise MetodikaError(
            f"a `{kind}` figure needs {' and '.join(_REQUIRED[kind])}", where(node), f"Its keys are: {', '.join(own)}."
        )

    scaled: list[Any] = []  # the names that are drawn to one scale

    def keys(item: Any) -> Any:
        if isinstance(item, list):
            return [keys(part) for part in item]
        if isinstance(item, dict):
            return {
                "label": scope.message(item.get("label")),
                "upper": keys(item["upper"]),
                "lower": keys(item["lower"]),
            }
        if item == "0" and kind != "plot":
            return None
        if scope.quantity(item).type == "text":
            raise MetodikaError(f"the text `{item}` cannot be drawn", where(item), "Name a number.")
        if kind != "plot" and (item is not node.get("base") or flag(node.get("absolute"))):
            scaled.append(item)
        return scope.key(item)

    fields = {
        key: flag(node[key]) if key in ("fill", "absolute") else keys(node[key]) for key in own[2:] if key in node
    }
    if kind != "plot":
        _require_one_scale(scaled, node, scope)
    return {"kind": kind, "title": read_words(node["title"]), **fields}


def _require_one_scale(names: list[Any], node: Mapping[str, Any], scope: Scope) -> None:
    if all(name is node.get("base") for name in names):
        raise MetodikaError("this figure draws no quantity", where(node), "Name one in place of a 0.")
    for name in names:
        if scope.quantity(name).unit.dimension != scope.quantity(names[0]).unit.dimension:
            raise MetodikaError(
                f"`{name}` cannot be drawn to one scale with `{names[0]}`",
                where(name),
                "Name quantities of one dimension.",
            )


def figure_keys(item: Any) -> Iterator[str]:
    """The quantities that a figure shows."""
    if isinstance(item, str):
        yield item
    elif isinstance(item, list):
        for part in item:
            yield from figure_keys(part)
    elif isinstance(item, dict):
        for text in item.get("label", {}).values():
            yield from PLACEHOLDER.findall(text)
        yield from figure_keys([part for key, part in item.items() if key not in ("kind", "title", "label")])
