"""The document that every format writes. Its texts are plain, and are escaped by the writers."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Literal, TypeAlias

from metodika.reports.maths.boxes import Row, word
from metodika.reports.maths.breaking import width
from metodika.reports.wording import wording

Span: TypeAlias = str | Row
Line: TypeAlias = tuple[Span, ...]
Role: TypeAlias = Literal["text", "lead", "where", "remark", "pass", "fail", "item", "small"]

_BLANK = "_" * 24
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]+")


@dataclass(frozen=True)
class Heading:
    level: int
    number: str
    text: str

    def __str__(self) -> str:
        return f"{self.number} {self.text}".strip()


@dataclass(frozen=True)
class Paragraph:
    """A `lead` stays on the page of what follows it."""

    spans: Line
    role: Role = "text"


@dataclass(frozen=True)
class Equation:
    lines: tuple[Row, ...]

    @property
    def continues(self) -> bool:
        """Whether its sentence goes on, and so should go on on the same page."""
        return self.lines[-1][-1] == word(",")


@dataclass(frozen=True)
class Caption:
    label: str
    number: int
    text: str

    def __str__(self) -> str:
        return f"{self.label} {self.number} – {self.text}"


@dataclass(frozen=True)
class Table:
    """`align` has an `l` or a `c` for each column. `gives` has, for each row, the quantity that it introduces."""

    caption: Caption
    head: tuple[Line, ...]
    rows: tuple[tuple[Line, ...], ...]
    align: str
    gives: tuple[str, ...] = ()

    @property
    def is_small(self) -> bool:
        """Whether it is better moved to the next page than broken."""
        return len(self.rows) <= 6 and sum(_extent(span) for row in self.rows for cell in row for span in cell) < 400

    def shares(self, room: float = 44.0) -> list[float]:
        """Each column's share of the page: what cannot wrap comes first, and the rest goes to those that do wrap."""
        columns = list(zip(self.head, *self.rows, strict=True))
        least = [min(20.0, max(map(_unbroken, cells))) + 1.2 for cells in columns]
        most = [max(sum(map(_extent, cell)) for cell in cells) + 1.2 for cells in columns]
        wanted = [max(0.0, high - low) ** 0.75 + 0.5 for low, high in zip(least, most, strict=True)]
        spare = max(0.0, room - sum(least))
        widths = (
            most if sum(most) <= room else [a + spare * b / sum(wanted) for a, b in zip(least, wanted, strict=True)]
        )
        return [one / sum(widths) for one in widths]


@dataclass(frozen=True)
class Picture:
    """`draw` takes `svg` or `png`. Drawing is slow, so it waits for the writer that needs it."""

    caption: Caption
    draw: Callable[[str], bytes]


@dataclass(frozen=True)
class Step:
    """The blocks of one step. `gives` are the quantities whose symbols link to it."""

    blocks: tuple[Block, ...]
    gives: tuple[str, ...] = ()


Block: TypeAlias = Heading | Paragraph | Equation | Table | Picture | Step


@dataclass(frozen=True)
class Document:
    """`kind` says what sort of document it is. A `long` one has a title page."""

    lang: str
    kind: str
    title: str
    blocks: tuple[Block, ...]
    subtitle: str = ""
    author: str = ""
    organisation: str = ""
    date: str = ""
    long: bool = False

    @property
    def signatures(self) -> list[str]:
        """A title page has lines to sign, and to write a name on if the job gives none."""
        author, checker = (f"{wording(key, self.lang)}: " for key in ("author", "checker"))
        if self.long:
            return [author + (self.author or _BLANK), checker + _BLANK]
        return [author + self.author] if self.author else []

    @property
    def headings(self) -> list[Heading]:
        return [block for block in self.blocks if isinstance(block, Heading)]


def flattened(blocks: Iterable[Block]) -> Iterator[Heading | Paragraph | Equation | Table | Picture]:
    for block in blocks:
        yield from flattened(block.blocks) if isinstance(block, Step) else [block]


def printable(text: str) -> str:
    """One line, without the characters that XML and PDF cannot hold, or that turn the digits after them round."""
    return _UNPRINTABLE.sub(" ", text)


def _extent(span: Span) -> float:
    return 0.52 * len(span) if isinstance(span, str) else width(span)


def _unbroken(cell: Line) -> float:
    parts = [part for span in cell for part in (span.split(" ") if isinstance(span, str) else [span])]
    return max(map(_extent, parts), default=0.0)
