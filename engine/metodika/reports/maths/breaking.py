"""Breaking a long formula into lines. As ESKD asks, the sign at a break is repeated, and a product breaks at ×."""

from __future__ import annotations

from dataclasses import replace

from metodika.reports.maths.boxes import Box, Fenced, Fraction, Root, Row, Scripts, Stack, Token, operator

# In ems. The text of a page is 40 wide; the rest allows for fonts wider than this estimate.
LINE = 35.0
_SCRIPT = 0.72
_NARROWEST = 8.0
_BREAKS = ((";",), ("=", "<", ">", "≤", "≥", "≠"), (",",), ("+", "−"), ("·",))


def width(row: Row) -> float:
    return sum(map(_width, row))


def _width(box: Box) -> float:
    match box:
        case Token("operator", text):
            return 0.75 if text == "·" else 1.35
        case Token(kind, text):
            letters = sum(0.3 if c in ".,;: \u2009\xa0" else 0.76 if c.isupper() else 0.53 for c in text)
            return letters + (0.3 if kind in ("separator", "sign") else 0)
        case Fraction(above, below):
            return max(width(above), width(below)) + 0.3
        case Scripts(base, index, power):
            return width(base) + _SCRIPT * max(width(index), width(power)) + 0.1
        case Root(body):
            return width(body) + 1.2
        case Fenced(body):
            return width(body) + 1.0
        case Stack(rows):
            return max(map(width, rows))


def height(row: Row) -> float:
    """In lines of text."""
    return max(map(_height, row), default=0.0)


def _height(box: Box) -> float:
    match box:
        case Token():
            return 1.0
        case Fraction(above, below):
            return height(above) + height(below)
        case Scripts(base, _, power):
            return height(base) + height(power) / 3
        case Root(body) | Fenced(body):
            return height(body)
        case Stack(rows):
            return sum(map(height, rows))


def lines_of(row: Row, room: float = LINE, rank: int = 0, repeat: bool = True) -> list[Row]:
    """Breaks at the loosest signs first, and inside a fraction, root or bracket only where that alone is too wide."""
    if width(row) <= room or room < _NARROWEST:
        return [row]
    if rank == len(_BREAKS):
        widest = max(row, key=_width)
        return [tuple(_narrowed(box, room - width(row) + _width(box)) if box is widest else box for box in row)]
    lines: list[Row] = []
    for sign, piece in _pieces(row, _BREAKS[rank]):
        if sign and width((*lines[-1], sign, *piece, sign)) <= room:
            lines[-1] += (sign, *piece)
            continue
        first, *rest = lines_of(piece, room - (2.7 if sign else 0), rank + 1, repeat)
        if sign and width(lines[-1]) + width(first) + 1.35 <= room + 1.35 and (rest or width(lines[-1]) < 4):
            first = (*lines.pop(), sign, *first)
        elif sign and not repeat:
            lines[-1] += (sign,)
        elif sign:
            carried = operator("×") if sign.text == "·" else sign
            lines[-1] += (carried,)
            first = (carried, *first) if sign.kind == "operator" else first
        lines += [first, *rest]
    return lines


def _pieces(row: Row, signs: tuple[str, ...]) -> list[tuple[Token | None, Row]]:
    """The stretches between those signs, each with the sign before it."""
    pieces: list[tuple[Token | None, list[Box]]] = [(None, [])]
    for box in row:
        if isinstance(box, Token) and box.kind in ("operator", "separator") and box.text in signs:
            pieces.append((box, []))
        else:
            pieces[-1][1].append(box)
    return [(sign, tuple(boxes)) for sign, boxes in pieces]


def _narrowed(box: Box, room: float) -> Box:
    def stacked(row: Row, taken: float) -> Row:
        lines = lines_of(row, room - taken)
        return lines[0] if len(lines) == 1 else (Stack(tuple(lines)),)

    match box:
        case Fraction(above, below):
            return Fraction(stacked(above, 0.3), stacked(below, 0.3))
        case Root(body) | Fenced(body):
            return replace(box, body=stacked(body, 1.6))
        case Scripts(base, _, power):
            if _SCRIPT * width(power) > width(base):
                return replace(box, power=stacked(power, width(base)))
            return replace(box, base=stacked(base, _width(box) - width(base)))
        case Stack(rows):
            return Stack(tuple(line for row in rows for line in lines_of(row, room)))
    return box
