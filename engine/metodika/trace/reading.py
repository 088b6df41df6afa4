"""A saved trace, read back. What passes here can be printed and reported; whether it is true is for `verify`."""

from __future__ import annotations

import json
import math
from pathlib import Path
from typing import Any, NoReturn

from metodika import limits
from metodika.errors import MetodikaError, Position
from metodika.files.library import PathLike
from metodika.files.schema import validate
from metodika.files.text import read_text
from metodika.trace.document import FORMAT, Trace
from metodika.trace.soundness import require_sound

_MOST_BYTES = 40 * limits.FILE_BYTES  # a trace holds its method, its tables, and every list more than once
_DEEPEST = 20
_COUNTS = frozenset(("format", "step", "line", "branch", "candidates", "element", "entry", "digits"))
_BY_KEY = frozenset(("values", "operands", "results", "proposed", "keys", "other_roots"))
_SAVE = "Save it again with `metodika run … --trace FILE`."


def read_trace(path: PathLike, *, sound: bool = True) -> Trace:
    return parse_trace(read_text(Path(path), _MOST_BYTES), str(path), sound=sound)


def parse_trace(text: str, name: str, *, sound: bool = True) -> Trace:
    """Without `sound`, only the schema is enforced, and parts of the trace may refer to what is not there."""
    document = _json(text.lstrip("\ufeff"), name)
    if not isinstance(document, dict) or not {"format", "steps", "values"} & set(document):
        raise MetodikaError("this is not a trace", Position(name), "`metodika run … --trace FILE` saves one.")
    if type(document.get("format")) is int and document["format"] > FORMAT:
        raise MetodikaError(
            f"this trace has format {document['format']}, and this release reads formats up to {FORMAT}",
            Position(name),
            "Update metodika to open it.",
        )
    try:
        trace: Trace = _restored(document)
        validate(trace, "trace", name)
        if sound:
            require_sound(trace)
    except MetodikaError as error:
        raise MetodikaError(f"the trace is damaged: {error.cause}", Position(name), _SAVE) from None
    return trace | {"given": document["given"]}  # as typed: 18 and 18.0 may differ as texts


def unique_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """A JSON object in which no key hides another."""
    found: dict[str, Any] = {}
    for key, value in pairs:
        if key in found:
            raise ValueError(f"the key `{key:.60}` is repeated")
        found[key] = value
    return found


def _json(text: str, name: str) -> Any:
    def refuse(word: str) -> NoReturn:
        raise ValueError(f"{word} is not a number")

    if not text.lstrip().startswith("{"):
        return None
    try:
        return json.loads(text, parse_constant=refuse, object_pairs_hook=unique_keys)
    except json.JSONDecodeError as error:
        at = Position(name, error.lineno, error.colno, 1, text.split("\n"))
        raise MetodikaError(f"the trace is damaged: it is not valid JSON ({error.msg})", at, _SAVE) from None
    except (ValueError, RecursionError) as error:
        raise MetodikaError(f"the trace is damaged: {error!s:.200}", Position(name), _SAVE) from None


def _restored(node: Any, count: bool = False, by_key: bool = False, depth: int = 0) -> Any:
    """Values as floats and counts as integers, since JSON tools write 18.0 as 18, and some write 18 as 18.0."""
    if depth > _DEEPEST:
        raise MetodikaError("it is nested too deep")
    if isinstance(node, dict):
        return {
            _restored(key): _restored(item, key in _COUNTS and not by_key, key in _BY_KEY and not by_key, depth + 1)
            for key, item in node.items()
        }
    if isinstance(node, list):
        return [_restored(item, False, by_key, depth + 1) for item in node]
    if isinstance(node, str) and not node.isascii():
        return node.encode("utf-8", "replace").decode()  # half a surrogate pair cannot be written to any file
    if type(node) in (int, float):
        if abs(node) > 1.7e308 or not math.isfinite(node):
            raise MetodikaError("a number in it is too large")
        return int(node) if count and node == int(node) else float(node)
    return node
