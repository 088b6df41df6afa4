"""A note while it is written: what has been numbered and cited so far, and the phrases that all its parts use."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import zip_longest
from typing import Any

from metodika.language.display import unit_text
from metodika.language.words import Words, say
from metodika.presentation.reading import Reading
from metodika.reports.document import Block, Caption, Equation, Heading, Line, Paragraph, Role, Span
from metodika.reports.maths.boxes import Row, word
from metodika.reports.maths.breaking import height, lines_of, width
from metodika.reports.maths.typeset import Typesetter
from metodika.reports.wording import capital, running, wording

_SPELT_SYMBOL = re.compile(r"((?:\[\w\]|\b\w+)(?:[._]\w+)+)")
_TALLEST = 24
_WIDEST_INLINE = 22


class Draft:
    def __init__(self, reading: Reading) -> None:
        self.reading, self.trace, self.lang = reading, reading.trace, reading.lang
        self.type = Typesetter(reading)
        self.sources: dict[str, int] = {}
        self.tables: set[str] = set()  # those whose standard has been named
        self.fresh: set[str] = set()  # the quantities that this section has named
        self._counts: Counter[str] = Counter()

    def say(self, key: str, *parts: object) -> str:
        return wording(key, self.lang, *parts)

    def value(self, key: str) -> Any:
        return self.trace["values"].get(key, {}).get("value")

    def heading(self, text: str, level: int = 1) -> Heading:
        if level == 1:
            self._counts["section"] += 1
            self._counts["subsection"] = 0
            self.fresh.clear()
            return Heading(1, str(self._counts["section"]), text)
        self._counts["subsection"] += 1
        return Heading(2, f"{self._counts['section']}.{self._counts['subsection']}", text)

    def caption(self, kind: str, text: str) -> Caption:
        """`kind` is `table` or `figure`."""
        self._counts[kind] += 1
        return Caption(self.say(kind), self._counts[kind], text)

    def cite(self, source: Words | None) -> str:
        """The mark to put after a statement, or nothing."""
        text = say(source, self.lang).rstrip(".")
        return f"\xa0[{self.sources.setdefault(text, len(self.sources) + 1)}]" if text else ""

    def unit(self, key: str) -> str:
        return unit_text(self.reading.quantities[key].unit, self.lang)

    def named(self, key: str) -> Line:
        """The name and the symbol, or the one that there is."""
        name = self.reading.name(key)
        if not self.type.has_symbol(key):
            return (name,)
        return (f"{name} ", self.type.symbol(key)) if name else (self.type.symbol(key),)

    def stated(self, key: str, value: Any = ...) -> Line:
        """`d = 18 mm` inside a sentence."""
        if self.reading.quantities[key].type == "text":
            return (
                self.type.symbol(key) if self.type.has_symbol(key) else running(self.reading.name(key), self.lang),
                " = " if self.type.has_symbol(key) else " – ",
                self.reading.amount(key, value),
            )
        return inline(self.type.stated(key, value))

    def prose(self, words: Words | None) -> Line:
        """A method's own sentence, with the likes of `K_p` and `gear.m` set as the symbols that they stand for."""
        parts = _SPELT_SYMBOL.split(say(words, self.lang))
        return tuple(
            self.type.symbol(self._spelt[part]) if place % 2 and part in self._spelt else part
            for place, part in enumerate(parts)
            if part
        )

    @cached_property
    def _spelt(self) -> dict[str, str]:
        symbols = self.reading.symbols
        return {str(symbol): key for key, symbol in reversed(symbols.items())} | {key: key for key in symbols}

    def refer(self, key: str, caption: Caption) -> Paragraph:
        return Paragraph((self.say(key, caption.number),), "lead")


def listed(parts: Iterable[Line], between: str = "; ") -> Line:
    return tuple(span for part in parts for span in (between, *part))[1:]


def sentence(*spans: Span, role: Role = "text", end: str = ".") -> Paragraph:
    """With a capital and a full stop."""
    first, *rest = [span for span in spans if span]
    last = rest[-1] if rest else first
    closed = isinstance(last, str) and last.endswith((".", "!", "?", ":"))
    return Paragraph((capital(first) if isinstance(first, str) else first, *rest, *([] if closed else [end])), role)


def inline(row: Row, room: float = _WIDEST_INLINE) -> Line:
    """A formula among words, in pieces short enough to go to the next line."""
    return listed(((line,) for line in lines_of(row, room)), " ") if width(row) > room else (row,)


def displayed(row: Row) -> list[Block]:
    """A formula on lines of its own. Those of a very long one are set apart, so that a page may end between them."""
    lines = tuple(lines_of(row))
    return [Equation(lines)] if sum(map(height, lines)) <= _TALLEST else [Equation((line,)) for line in lines]


def punctuated(blocks: Sequence[Block]) -> Iterator[Block]:
    """A formula is a part of its sentence: it takes a comma before "where", and otherwise a full stop."""
    for block, after in zip_longest(blocks, blocks[1:]):
        if isinstance(block, Equation) and not isinstance(after, Equation):
            mark = "," if isinstance(after, Paragraph) and after.role == "where" else "."
            block = Equation((*block.lines[:-1], (*block.lines[-1], word(mark))))
        yield block


def fits_a_page(row: Row) -> bool:
    return all(height(line) <= _TALLEST and width(line) <= 40 for line in lines_of(row))
