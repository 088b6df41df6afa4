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
    printed = (entry for entry in trace["steps"] if "quiet" not in entry)
    groups = [[*entry["operands"], *entry["results"]] for entry in printed] + [
        trace["want"],
        list(trace["given"]),
    ]
    marks: dict[str, int] = {}  # how many words of its use a key needs
    for keys in groups:
        holders: dict[Symbol, set[str]] = {}
        for key in keys:
            holders.setdefault(symbols.get(key, Symbol(key)), set()).add(key)
        for alike in (alike for alike in holders.values() if len(alike) > 1):
            enough = len({_use_of(key, 1) for key in alike}) == len(alike)
            marks |= {key: max(marks.get(key, 0), 1 if enough else key.count(".")) for key in alike if "." in key}
    for key, words in marks.items():
        symbols[key] = Symbol(symbols[key].base, ",".join(filter(None, (symbols[key].index, _use_of(key, words)))))
    return symbols


def _use_of(key: str, words: int) -> str:
    return ".".join(key.split(".")[:-1][-words:])
