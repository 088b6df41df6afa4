"""Putting words and formulas together into sentences."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import zip_longest

from metodika.reports.document import Block, Equation, Line, Paragraph, Role, Span
from metodika.reports.maths.boxes import Row, word
from metodika.reports.maths.breaking import LINE, height, lines_of, width
from metodika.reports.wording import capital

_TALLEST = 24  # lines
_WIDEST_INLINE = 22


def listed(parts: Iterable[Line], between: str = "; ") -> Line:
    return tuple(span for part in parts for span in (between, *part))[1:]


def sentence(*spans: Span, role: Role = "text", end: str = ".") -> Paragraph:
    """With a capital and a full stop."""
    said = [span for span in spans if span] or ["–"]
    if isinstance(said[0], str):
        said[0] = capital(said[0].lstrip(" ,–\xa0") or said[0])
    closed = isinstance(said[-1], str) and said[-1].endswith((".", "!", "?", ":"))
    return Paragraph(tuple(said if closed else [*said, end]), role)


def inline(row: Row, room: float = _WIDEST_INLINE) -> Line:
    """A formula among words, in pieces short enough to go to the next line."""
    return listed(((line,) for line in lines_of(row, room, repeat=False)), " ")


def displayed(*rows: Row) -> list[Block]:
    """Formulas on lines of their own. Very many lines are set apart, so that a page may end between them."""
    lines = tuple(line for row in rows for line in lines_of(row))
    return [Equation(lines)] if sum(map(height, lines)) <= _TALLEST else [Equation((line,)) for line in lines]


def fits_a_page(row: Row) -> bool:
    return all(height(line) <= _TALLEST and width(line) <= 1.15 * LINE for line in lines_of(row))


def punctuated(blocks: Sequence[Block]) -> Iterator[Block]:
    """A formula is a part of its sentence: it takes a comma before "where", and otherwise a full stop."""
    for block, after in zip_longest(blocks, blocks[1:]):
        if isinstance(block, Equation) and not isinstance(after, Equation):
            mark = "," if isinstance(after, Paragraph) and after.role == "where" else "."
            block = Equation((*block.lines[:-1], (*block.lines[-1], word(mark))))
        yield block
