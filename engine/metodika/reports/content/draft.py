"""A note while it is written: what has been numbered, named and cited so far."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any

from metodika.language.display import unit_text
from metodika.language.words import Words, say
from metodika.presentation.reading import Entry, Reading
from metodika.reports.content.elements import families, first_number
from metodika.reports.content.sentences import inline
from metodika.reports.document import Block, Caption, Heading, Line, Paragraph, Span, Table
from metodika.reports.maths.typeset import Typesetter
from metodika.reports.wording import quoted, running, wording

SHORT_LIST = 3  # so many elements are written in the text, and more in a table
_SHORT_SOURCE = 48
_SPELT_SYMBOL = re.compile(r"((?:\[\w\]|\b\w+)(?:[._]\w+)+)")


def is_long_list(value: Any) -> bool:
    return isinstance(value, list) and len(value) > SHORT_LIST


class Draft:
    def __init__(self, reading: Reading) -> None:
        self.reading, self.trace, self.lang = reading, reading.trace, reading.lang
        self.type = Typesetter(reading)
        self.flat = Typesetter(reading, slashed=True)  # for a formula among words
        self.sources: dict[str, int] = {}
        self.fresh: set[str] = set()  # the quantities that this section has named
        self.topic = self.section = ""  # the latest heading, and its number
        self.sections: dict[int, str] = {}  # where each step was printed
        self.converted: set[tuple[str, str]] = set()  # the changes of unit that this subsection has shown
        self.sample = 0  # the element of a long list that was last worked out
        self.families = families(self.trace)
        self._tables: set[str] = set()
        self._counts: Counter[str] = Counter()

    def say(self, key: str, *parts: object) -> str:
        return wording(key, self.lang, *parts)

    def value(self, key: str) -> Any:
        return self.trace["values"].get(key, {}).get("value")

    def is_tabled(self, key: str) -> bool:
        return is_long_list(self.value(key))

    def first_number(self, key: str) -> int:
        return first_number(self.trace, self.families.get(key, ()))

    def unit(self, key: str) -> str:
        return unit_text(self.reading.quantities[key].unit, self.lang)

    def heading(self, text: str, level: int = 1) -> Heading:
        self.topic = text
        self.converted.clear()
        if level == 1:
            self._counts["section"] += 1
            self._counts["subsection"] = 0
            self.fresh.clear()
        else:
            self._counts["subsection"] += 1
        self.section = ".".join(str(self._counts[part]) for part in ("section", "subsection")[:level])
        return Heading(level, self.section, text)

    def caption(self, kind: str, text: str) -> Caption:
        """`kind` is `table` or `figure`."""
        self._counts[kind] += 1
        return Caption(self.say(kind), self._counts[kind], text)

    def head(self, *keys: str) -> tuple[Line, ...]:
        return tuple((self.say(key),) for key in keys)

    def refer(self, key: str, caption: Caption) -> Paragraph:
        return Paragraph((self.say(key, caption.number),), "lead")

    def cite(self, source: Words | None) -> str:
        """The mark to put after a statement, or nothing."""
        text = say(source, self.lang).rstrip(".")
        return f"\xa0[{self.sources.setdefault(text, len(self.sources) + 1)}]" if text else ""

    def table_name(self, table: Entry) -> str:
        """With its standard the first time, and always with its reference."""
        source = say(table["source"], self.lang)
        named = f" ({source})" if 0 < len(source) <= _SHORT_SOURCE and table["id"] not in self._tables else ""
        self._tables.add(table["id"])
        return quoted(say(table["title"], self.lang) or table["id"], self.lang) + named + self.cite(table["source"])

    def label(self, entry: Entry, key: str) -> str:
        return say(entry.get("name"), self.lang) or self.reading.name(key)

    def sign(self, key: str) -> Line:
        """The symbol, or the name of a text that has none."""
        return (self.type.symbol(key) if self.type.has_symbol(key) else running(self.reading.name(key), self.lang),)

    def stated(self, key: str, value: Any = ...) -> Line:
        """`d = 18 mm` inside a sentence; of a list that stands in a table, only its symbol."""
        if value is ... and (self.value(key) is None or self.is_tabled(key)):
            return self.sign(key)
        if self.reading.quantities[key].type == "text":
            return (*self.sign(key), " = " if self.type.has_symbol(key) else " – ", self.reading.amount(key, value))
        return inline(self.type.stated(key, value))

    def result(self, key: str) -> Line:
        """`shaft diameter d = 18 mm`."""
        name = running(self.reading.name(key), self.lang) if self.type.has_symbol(key) else ""
        return (f"{name} ", *self.stated(key)) if name else self.stated(key)

    def proposal(self, entry: Entry, key: str) -> str:
        proposed = self.reading.proposed(entry, key)
        return proposed and f" ({self.say('proposed')} {proposed})"

    def prose(self, words: Words | None) -> Line:
        """A method's or a warning's sentence, with keys such as `gear.m` and `sigma_H` set as their symbols."""
        return tuple(self._symbols_in(say(words, self.lang), self._keys))

    def lettered(self, block: Block) -> Block:
        """With the symbols that names spell out, such as `k_σ`, given their indices."""

        def line(spans: Line) -> Line:
            parts = (self._symbols_in(span, self._spelt) if isinstance(span, str) else [span] for span in spans)
            return tuple(span for part in parts for span in part)

        if isinstance(block, Table):
            return replace(block, rows=tuple(tuple(map(line, row)) for row in block.rows))
        return replace(block, spans=line(block.spans)) if isinstance(block, Paragraph) else block

    def _symbols_in(self, text: str, keys: Mapping[str, str]) -> Iterator[Span]:
        for place, part in enumerate(_SPELT_SYMBOL.split(text.replace(" – ", "\xa0– "))):
            if part:
                yield self.type.symbol(keys[part]) if place % 2 and part in keys else part

    @cached_property
    def _spelt(self) -> dict[str, str]:
        return {str(one): key for key, one in reversed(self.reading.symbols.items()) if self.type.has_symbol(key)}

    @cached_property
    def _keys(self) -> dict[str, str]:
        return self._spelt | {key: key for key in self.reading.symbols}
