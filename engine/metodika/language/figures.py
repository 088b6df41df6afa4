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

    def keys(item: Any) -> Any:
        if isinstance(item, list):
            return [keys(part) for part in item]
        if isinstance(item, dict):
            return {
                "label": scope.message(item.get("label")),
                "upper": keys(item["upper"]),
                "lower": keys(item["lower"]),
            }
        if item == "0":
            return None
        if scope.quantity(item).type == "text":
            raise MetodikaError(f"the text `{item}` cannot be drawn", where(item), "Name a number.")
        return scope.key(item)

    fields = {
        key: flag(node[key]) if key in ("fill", "absolute") else keys(node[key]) for key in own[2:] if key in node
    }
    return {"kind": kind, "title": read_words(node["title"]), **fields}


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
