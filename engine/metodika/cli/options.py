"""The options and arguments that several commands share."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

import click

from metodika.errors import MetodikaError
from metodika.evaluation.given import by_key
from metodika.language.method import Method
from metodika.language.words import LANGUAGES

library = click.option(
    "--library",
    multiple=True,
    metavar="DIR",
    help="A folder with methods/ and tables/, searched before the bundled ones.",
)
lang = click.option("--lang", type=click.Choice(LANGUAGES), help="The language of the output.")
want = click.option("--want", multiple=True, metavar="A,B", help="What to find; by default the method's outputs.")


def wanted(options: Iterable[str]) -> list[str]:
    return [name.strip() for option in options for name in option.split(",") if name.strip()]


def assignments(words: Iterable[str]) -> dict[str, str]:
    """`name=value` arguments, with their values as typed."""
    found: dict[str, str] = {}
    for word in words:
        name, sign, value = (part.strip() for part in word.partition("="))
        if not (sign and name):
            raise MetodikaError(
                f"`{word}` is not of the form name=value", hint='Put quotes round a value with a space: "P=22 kW".'
            )
        if name in found:
            raise MetodikaError(f"{name} is given twice", hint="Remove one of them.")
        found[name] = value
    return found


def given_with(method: Method, given: Mapping[str, Any], words: Iterable[str]) -> dict[str, Any]:
    """A job's values, with those of the command line in their place. `name=` takes one away."""
    typed = assignments(words)
    replaced = {method.key(name) for name in typed}
    return {key: raw for key, raw in by_key(method, given).items() if key not in replaced} | by_key(method, typed)
