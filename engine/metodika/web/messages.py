"""What passes between a route and its task: a request, a reply, and an error as JSON."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from metodika.errors import ImpossibleError, MetodikaError, MissingInputError, RefusedError
from metodika.language.words import LANGUAGES, require_language, say
from metodika.trace.reading import unique_keys
from metodika.web.shelf import ChangedError, NotFoundError, Shelf

Data = dict[str, Any]
_STATUSES = {NotFoundError: 404, ChangedError: 409}


@dataclass(frozen=True)
class Call:
    """`parameters` come from the route's path and query."""

    shelf: Shelf
    parameters: Mapping[str, str]
    body: bytes = b""

    @property
    def lang(self) -> str:
        return require_language(self.parameters.get("lang", "en"))

    def json(self) -> Data:
        try:
            document = json.loads(self.body, object_pairs_hook=unique_keys)
            json.dumps(document, ensure_ascii=False, allow_nan=False).encode()  # no NaN, no half of a surrogate pair
        except (ValueError, RecursionError) as error:
            raise MetodikaError(f"the request is not valid JSON: {error!s:.200}") from None
        if not isinstance(document, dict):
            raise MetodikaError("the request must be a JSON object")
        return document


@dataclass(frozen=True)
class Reply:
    content: bytes
    status: int = 200
    media_type: str = "application/json"
    headers: Mapping[str, str] = field(default_factory=dict)


def data_reply(data: Data, status: int = 200) -> Reply:
    return Reply(json.dumps(data, ensure_ascii=False, allow_nan=False).encode("utf-8", "replace"), status)


def refusal(status: int, cause: str, hint: str = "") -> Reply:
    """For what the server itself turns down."""
    return data_reply({"error": {"kind": "request", "cause": cause, "hint": hint}}, status)


def error_reply(error: MetodikaError, shelf: Shelf) -> Reply:
    return data_reply({"error": error_data(error, shelf)}, _STATUSES.get(type(error), 422))


def error_data(error: MetodikaError, shelf: Shelf) -> Data:
    data: Data = {"kind": "invalid", "cause": ": ".join(filter(None, (error.cause, error.label))), "hint": error.hint}
    if isinstance(error, MissingInputError):
        data |= {"kind": "missing", "sets": error.sets}
    elif isinstance(error, ImpossibleError):
        data["kind"] = "impossible"
    if isinstance(error, RefusedError):
        data["texts"] = {lang: say(error.texts, lang) for lang in LANGUAGES}
    if error.quantity:
        data["quantity"] = error.quantity
    if (at := error.where) and (key := shelf.key_at(at.file)):
        data |= {"file": key} | ({"line": at.line, "column": at.column, "width": at.width} if at.line else {})
    return data
