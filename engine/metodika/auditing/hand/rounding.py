"""Whether a figure follows from the earlier ones once their rounding is allowed for."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from functools import partial
from typing import Any

from metodika.auditing.hand.author import Author
from metodika.auditing.hand.claims import Figure, item_of, shortened

_COARSE = 0.06  # a figure blurred by more than this share, such as 2 or 0.3, is meant as it stands
_REMAINDER = 0.005
_LONGEST = 24  # the elements of a longer list are moved all together


class Leeway:
    """What a claim's step may have given, by whether the author went on with each figure as written or unrounded.

    `wrong` are the earlier claims that are not right, so that nothing is known of their unwritten digits.
    """

    def __init__(self, author: Author, key: str, wrong: Collection[str]) -> None:
        self.author, self.key = author, key
        self.moves = [
            [author.redo(key, {parent: value}) for value in values]
            for parent in author.parents(key)
            for values in _unrounded(author, parent, parent in wrong)
        ]
        skips = len(author.stretch(key)) > 1
        self.short = [author.redo(key, {}, partial(self._shortened, lists)) for lists in (True, False) if skips]

    def _shortened(self, lists: bool, key: str, value: Any) -> Any:
        """A skipped line, as it would stand in a calculation kept to three figures. Lists may be left to a machine."""
        author = self.author
        if key == self.key or key not in author.quantities or author.is_exact(key) or author.is_default(key):
            return value
        if type(value) is list and lists:
            return [shortened(item) if type(item) is float else item for item in value]
        return shortened(value) if type(value) is float else value

    def admits(self, figure: Figure, place: int) -> bool:
        half = 0.0 if self.author.is_exact(self.key) else figure.blur
        if any(figure.agrees(item_of(value, place), half=half) for value in self.short):
            return True
        moves = [[item_of(value, place) for value in values] for values in self.moves]
        centre = item_of(self.author.expected[self.key], place)
        if type(centre) is not float or self.author.is_selected(self.key) or self.author.is_tabled(self.key):
            return any(figure.agrees(value, half=0.0) for values in moves for value in values)
        if self._closes(figure, centre):
            return True
        shifts = [[0.0, *(value - centre for value in values if type(value) is float)] for values in moves]
        low, high = centre + sum(map(min, shifts)), centre + sum(map(max, shifts))
        return self.author.agrees(self.key, figure, min(max(figure.value, low), high))

    def _closes(self, figure: Figure, centre: float) -> bool:
        """Where a diagram should come back to zero, rounding leaves a remainder that is small beside its peak."""
        whole = self.author.expected[self.key]
        if type(whole) is not list or not (self.moves or self.short) or self.author.is_exact(self.key):
            return False
        peak = max(abs(item) for item in whole if type(item) is float)
        return bool(max(abs(centre), abs(figure.value)) <= _REMAINDER * peak)


def _unrounded(author: Author, key: str, wrong: bool) -> Iterator[list[Any]]:
    """For each figure of a claim, the claim with that figure at either end of what it may stand for."""
    if author.quantities[key].type != "number" or author.is_selected(key):
        return
    held, ends = author.own.values[key], {}
    for place, figure in enumerate(author.claims[key].figures):
        if figure is None:
            continue
        low, high = figure.value - figure.blur, figure.value + figure.blur
        known = [item_of(values, place) for values in (author.right.values[key], author.expected[key])]
        if not wrong or author.agrees(key, figure, known[0]):
            near = [min(max(value, low), high) for value in known if type(value) is float]
            ends[place] = min(near, default=figure.value), max(near, default=figure.value)
        elif figure.blur <= _COARSE * abs(figure.value) and not author.is_exact(key):
            ends[place] = low, high
    if type(held) is not list:
        yield from ([*dict.fromkeys(pair)] for pair in ends.values())
        return
    for places in [[place] for place in ends] if len(ends) <= _LONGEST else [list(ends)]:
        moved = set(places)
        yield [[ends[place][end] if place in moved else item for place, item in enumerate(held)] for end in (0, 1)]
