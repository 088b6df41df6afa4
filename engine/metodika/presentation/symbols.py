"""The symbol of a quantity: a base and an index."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from metodika.language.names import GREEK
from metodika.language.quantity import Quantity
from metodika.language.words import say

_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_GREEK_WORD = re.compile(rf"(?<![a-z])({'|'.join(sorted(GREEK, key=len, reverse=True))})(?![a-z])")


@dataclass(frozen=True)
class Symbol:
    base: str
    index: str = ""

    def __str__(self) -> str:
        if not self.index or (self.index.isascii() and self.index.isdigit()):
            return self.base + self.index.translate(_SUBSCRIPTS)
        return f"{self.base}_{self.index}"


def symbol_of(quantity: Quantity, lang: str = "en") -> Symbol:
    if written := say(quantity.symbol, lang):
        inside = re.fullmatch(r"\[([^_]+)_(.+)\]", written)
        base, _, index = written.partition("_")
        return (
            Symbol(f"[{inside[1]}]", inside[2])
            if inside
            else Symbol(base or written, index.strip("{}") if base else "")
        )
    key = quantity.key.rpartition(".")[2]
    found = re.fullmatch(r"(_*[^_\d]+)(\d*)_?(.*)", key)
    if not found:
        return Symbol(key)
    index = ",".join(part for part in (found[2], *found[3].split("_")) if part)
    return Symbol(GREEK.get(found[1], found[1]), _GREEK_WORD.sub(lambda word: GREEK[word[1]], index))


def symbols_of(trace: Mapping[str, Any], quantities: Mapping[str, Quantity], lang: str) -> dict[str, Symbol]:
    """A quantity of a used method is marked with its use where it would meet another of the same symbol."""
    symbols = {key: symbol_of(quantity, lang) for key, quantity in quantities.items()}
    groups = [[*entry["operands"], *entry["results"]] for entry in trace["steps"]] + [
        trace["want"],
        list(trace["given"]),
    ]
    doubled: set[str] = set()
    for keys in groups:
        holders: dict[Symbol, set[str]] = {}
        for key in keys:
            holders.setdefault(symbols.get(key, Symbol(key)), set()).add(key)
        doubled.update(key for alike in holders.values() if len(alike) > 1 for key in alike if "." in key)
    for key in doubled:
        base, index = symbols[key].base, symbols[key].index
        symbols[key] = Symbol(base, ",".join(filter(None, (index, key.rpartition(".")[0]))))
    return symbols
