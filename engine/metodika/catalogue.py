"""What the library holds, and finding it by a word in any language."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from metodika.errors import MetodikaError
from metodika.files.library import Folders, Library, Source, id_of
from metodika.files.yaml_tree import parse_yaml
from metodika.language.words import Words, read_words

_PLAIN = str.maketrans("ёʼ’", "е''")


@dataclass(frozen=True)
class Listing:
    """A method or a table as a catalogue shows it. `fault` says why a file could not be read."""

    id: str
    title: Words
    source: Words
    status: str
    words: str
    fault: str = ""


def listings(kind: str = "methods", library: Folders = None) -> list[Listing]:
    """Read without being validated, so that one broken file hides no other."""
    files, found = Library(library), []
    for identifier in files.ids(kind):
        try:
            found.append(_listing(files.find(kind, identifier)))
        except MetodikaError as error:
            found.append(Listing(identifier, {}, {}, "", "", error.cause))
    return found


@lru_cache(maxsize=1024)
def _listing(source: Source) -> Listing:
    document = parse_yaml(source.text, source.name)
    if not isinstance(document, dict):
        raise MetodikaError("the file is not a map of keys")
    entries = document.get("quantities") or document.get("columns")
    names = (
        [entry.get("name") for entry in entries.values() if isinstance(entry, dict)]
        if isinstance(entries, dict)
        else []
    )
    title, origin = _words(document.get("title")), _words(document.get("source"))
    words = " ".join(text for words in (origin, *map(_words, names)) for text in words.values())
    return Listing(id_of(source.key), title, origin, str(document.get("status") or ""), _plain(words))


def _words(node: Any) -> Words:
    return read_words(node) if isinstance(node, str | dict) else {}


def _plain(text: str) -> str:
    return text.casefold().translate(_PLAIN)


def _stem(word: str) -> str:
    """Without its ending, so that шпонка finds шпонки and gears finds gear."""
    stem = re.sub(r"(?:[аеиійоуыьюяє]{1,2}|s)$", "", _plain(word))
    return stem if len(stem) >= 3 else _plain(word)


def search(found: Iterable[Listing], words: Iterable[str]) -> list[Listing]:
    """Those that have every word; those that have them in the id or the title come first."""
    stems = [_stem(word) for text in words for word in text.split()]
    ranked = []
    for listing in found:
        head = _plain(" ".join((listing.id, *listing.title.values())))
        if all(stem in head or stem in listing.words for stem in stems):
            ranked.append((sum(stem not in head for stem in stems), listing))
    return [listing for _, listing in sorted(ranked, key=lambda pair: pair[0])]
