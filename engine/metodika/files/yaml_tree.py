"""YAML read into texts, lists and maps that remember their place.

No scalar is interpreted here: `no`, `010` and `1:30` stay as typed until a field's type reads them.
"""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Any

import yaml

from metodika import limits
from metodika.errors import MetodikaError, Position

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = ("", "~", "null", "Null", "NULL")
_BEFORE_COMMA = re.compile(r"(?<![\d.])\d+$|\.\.-?\d+$")
_AFTER_COMMA = re.compile(r"\d+(?!\d|\.\d)")
_SYNTAX_HINT = (
    "Check the indentation (spaces, not tabs), and put quotes round a text that has `: `, or that has "
    "`[`, `]` or a comma inside { } or [ ]."
)


class Scalar(str):
    at: Position
    plain: bool


class Sequence(list[Any]):
    at: Position
    doubtful = False  # written like `[1,5]`: one number or two


class Map(dict[str, Any]):
    at: Position


def where(node: object) -> Position | None:
    """The place of anything read here; values that came from Python have none."""
    return getattr(node, "at", None)


def plain(node: Any) -> Any:
    """The same data in built-in types."""
    if isinstance(node, dict):
        return {str(key): plain(value) for key, value in node.items()}
    if isinstance(node, list):
        return [plain(item) for item in node]
    return str(node) if isinstance(node, str) else node


def flag(node: object, default: bool = False) -> bool:
    """A yes-or-no field, which the schema has already checked."""
    return default if node is None else str(node).lower() in ("true", "yes")


def scalar(text: str, at: Position, *, is_plain: bool = False) -> Scalar:
    node = Scalar(text)
    node.at, node.plain = at, is_plain
    return node


@dataclass
class _Open:
    """A list or a map whose end has not been read yet."""

    start: Any
    at: Position
    size_before: int
    items: list[Any] = field(default_factory=list)


def parse_yaml(text: str, name: str) -> Any:
    lines = text.split("\n")
    try:
        return _build(text, name, lines)
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        at = Position(name, mark.line + 1, mark.column + 1, 1, lines) if mark else Position(name)
        raise MetodikaError(f"this is not valid YAML: {error.problem}", at, _SYNTAX_HINT) from None
    except (yaml.YAMLError, UnicodeError):
        bad = re.search("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", text)
        line = text.count("\n", 0, bad.start()) + 1 if bad else 0
        raise MetodikaError(
            "the file has a character that is not text", Position(name, line), "Remove it, or save the file as UTF-8."
        ) from None


def _build(text: str, name: str, lines: list[str]) -> Any:
    # The events are folded with a stack of our own, because PyYAML's composer recurses in C.
    documents: list[Any] = []
    stack: list[_Open] = []
    anchors: dict[str, tuple[Any, int]] = {}
    size = 0
    commas = not name.endswith(".json")
    for event in yaml.parse(text, _LOADER):
        start, end = event.start_mark, event.end_mark
        assert start and end
        width = end.column - start.column if end.line == start.line else 1
        at = Position(name, start.line + 1, start.column + 1, width, lines)
        before, anchor = size, getattr(event, "anchor", None)
        if isinstance(event, yaml.ScalarEvent):
            node: Any = _scalar(event, at)
            size += len(event.value) + 1
        elif isinstance(event, yaml.AliasEvent):
            if anchor not in anchors:
                raise MetodikaError(f"the alias *{anchor} has no anchor before it", at, "Put a text in quotes.")
            (node, weight), anchor = anchors[anchor], None
            size += weight
        elif isinstance(event, yaml.CollectionStartEvent):
            if len(stack) >= limits.NESTING:
                raise MetodikaError(f"the file is nested deeper than the limit of {limits.NESTING}", at)
            stack.append(_Open(event, at, size))
            size += 1
            continue
        elif isinstance(event, yaml.CollectionEndEvent):
            done = stack.pop()
            before, anchor = done.size_before, done.start.anchor
            close = _close_map if isinstance(event, yaml.MappingEndEvent) else _close_sequence
            node = close(done.items, done.at, commas and bool(done.start.flow_style))
        else:
            continue
        if size > limits.FILE_BYTES:
            raise MetodikaError("the file expands past the limit of 5 MB", at, "Use fewer aliases.")
        if anchor:
            anchors[anchor] = node, size - before
        (stack[-1].items if stack else documents).append(node)
    documents = [document for document in documents if _value(document) is not None]
    if len(documents) > 1:
        raise MetodikaError("the file holds more than one document", where(documents[1]), "Remove the `---` line.")
    return documents[0] if documents else None


def _scalar(event: yaml.ScalarEvent, at: Position) -> Scalar:
    if event.style in ("'", '"'):
        at = replace(at, column=at.column + 1, width=max(1, at.width - 2))
    return scalar(event.value if event.style else event.value.strip(), at, is_plain=not event.style)


def _value(node: Any) -> Any:
    return None if isinstance(node, Scalar) and node.plain and node in _NULLS else node


def _touch(left: Any, right: Any) -> bool:
    """Whether nothing but a comma stands between two items."""
    return bool(
        isinstance(left, Scalar)
        and isinstance(right, Scalar)
        and left.at.line == right.at.line
        and left.at.column + left.at.width + 1 == right.at.column
    )


def _is_decimal_comma(left: Any, right: Any) -> bool:
    return _touch(left, right) and bool(_BEFORE_COMMA.search(left[-40:]) and _AFTER_COMMA.match(right))


def _join(left: Scalar, right: Scalar) -> Scalar:
    return scalar(f"{left},{right}", replace(left.at, width=left.at.width + 1 + right.at.width), is_plain=True)


def _close_sequence(items: list[Any], at: Position, inline: bool) -> Sequence:
    node = Sequence()
    node.at = at
    gaps = [(left, right) for left, right in pairwise(items) if not _touch(left, right)]
    wrapped = all(isinstance(a, Scalar) and isinstance(b, Scalar) and a.at.line != b.at.line for a, b in gaps)
    spaced = inline and not wrapped
    for item in items:
        if spaced and node and _is_decimal_comma(node[-1], item):
            node[-1] = _join(node[-1], item)
        else:
            node.append(_value(item))
    node.doubtful = inline and wrapped and len(items) == 2 * (len(gaps) + 1) and _is_decimal_comma(*items[:2])
    return node


def _close_map(items: list[Any], at: Position, inline: bool) -> Map:
    node = Map()
    node.at = at
    seen: dict[str, Scalar] = {}
    inherited: list[Any] = []
    last = ""
    for key, value in zip(items[::2], items[1::2], strict=True):
        if not isinstance(key, Scalar):
            raise MetodikaError("a key must be a plain text", where(key), "Put it in quotes.")
        if inline and _value(value) is None and _is_decimal_comma(node.get(last), key):
            node[last] = _join(node[last], key)
        elif key == "<<" and isinstance(value, Map):
            inherited += value.items()
        elif (first := seen.setdefault(unicodedata.normalize("NFKC", key), key)) is not key:
            raise MetodikaError(
                f"the key `{key}` is written twice, on line {first.at.line} and on line {key.at.line}",
                key.at,
                "Remove or rename one of them.",
            )
        else:
            node[last := key] = _value(value)
    for key, value in inherited:
        node.setdefault(key, value)
    return node
