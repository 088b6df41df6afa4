"""The JSON Schemas, enforced with errors that point at a line."""

from __future__ import annotations

import json
from difflib import get_close_matches
from functools import cache
from typing import TYPE_CHECKING, Any

from metodika.errors import MetodikaError, Position
from metodika.files.library import BUNDLED
from metodika.files.yaml_tree import where

if TYPE_CHECKING:
    from jsonschema import ValidationError

_KINDS = {"object": "a map of `key: value`", "array": "a list", "string": "one value", "null": "nothing"}


@cache
def schema(kind: str) -> dict[str, Any]:
    loaded: dict[str, Any] = json.loads((BUNDLED / "schemas" / f"{kind}.schema.json").read_text(encoding="utf-8"))
    return loaded


@cache
def _validator(kind: str) -> Any:
    from jsonschema import Draft202012Validator

    return Draft202012Validator(_inline(schema(kind), schema(kind).get("$defs", {})))


def _inline(node: Any, definitions: dict[str, Any]) -> Any:
    """The schema with its references written out, which validates three times as fast. Ours have no cycles."""
    if isinstance(node, list):
        return [_inline(item, definitions) for item in node]
    if not isinstance(node, dict):
        return node
    own = {key: _inline(value, definitions) for key, value in node.items() if key not in ("$ref", "$defs")}
    if isinstance(own.get("description"), str):
        del own["description"]
    return _inline(definitions[node["$ref"].rpartition("/")[2]], definitions) | own if "$ref" in node else own


def validate(document: Any, kind: str, name: str) -> None:
    """Refuse a document that is not a valid method, table, job or trace."""
    if document is None:
        raise MetodikaError(f"the file is empty, but a {kind} was expected", Position(name))
    errors = list(_validator(kind).iter_errors(document))
    if errors:
        # A misspelt key also makes a required one missing, and the misspelling is the better message.
        error = min(errors, key=lambda error: error.validator != "additionalProperties")
        raise _explain(error, kind).at(_place(document, error)).at(Position(name))


def _place(document: Any, error: ValidationError) -> Position | None:
    node, found = document, where(document)
    for step in error.absolute_path:
        key = next((key for key in node if key == step), None) if isinstance(node, dict) else None
        node = node[step]
        found = where(node) or where(key) or found
    return found


def _explain(error: ValidationError, kind: str) -> MetodikaError:
    path = [str(step) for step in error.absolute_path]
    subject = f"`{'.'.join(path)}`" if path else f"a {kind}"
    instance: Any = error.instance
    rule: Any = error.validator_value
    rules: Any = error.schema
    if error.validator == "additionalProperties":
        known = list(rules.get("properties", ()))
        key = next(key for key in instance if key not in known)
        if near := get_close_matches(key, known, 1):
            hint = f"Did you mean `{near[0]}`?"
        elif instance[key] is None:
            hint = "Inside { } a comma ends the value: put quotes round a text that has one."
        else:
            hint = f"The keys here are: {', '.join(known)}."
        return MetodikaError(f"`{key}` is not a key of {subject}", where(key), hint)
    if error.validator == "required":
        key = next(key for key in rule if key not in instance)
        return MetodikaError(f"{subject} lacks the key `{key}`", hint=f"Add `{key}:`.")
    if error.validator == "enum":
        choices = "true, false" if True in rule else ", ".join(map(str, rule))
        return MetodikaError(f"{subject} cannot be `{instance!s:.60}`", hint=f"Write one of: {choices}.")
    if error.validator == "type":
        names = [rule] if isinstance(rule, str) else rule
        expected = " or ".join(_KINDS[name] for name in names if name in _KINDS) or f"of the type {names[0]}"
        hint = "Put quotes round a text that begins with [ or {." if "string" in names and instance else ""
        return MetodikaError(f"{subject} must be {expected}", hint=hint)
    return MetodikaError(f"{subject} is not valid: {error.message[-200:]}")
