"""The errors that a user can cause, and the place in a file that they point at."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

_EXCERPT = 160


@dataclass(frozen=True, slots=True)
class Position:
    """A stretch of one line of a file. Lines and columns count from 1."""

    file: str
    line: int = 0
    column: int = 1
    width: int = 1
    lines: Sequence[str] = field(default=(), repr=False, compare=False)

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}" if self.line else self.file

    def within(self, start: int, end: int) -> Position:
        """A part of this stretch, or all of it where the part lies on a later line."""
        if end > self.width + 1:
            return self
        return replace(self, column=self.column + start, width=max(1, end - start))

    def excerpt(self) -> list[str]:
        """The line, and under it the marks that point at the stretch."""
        if not 0 < self.line <= len(self.lines):
            return []
        skip = max(0, self.column - _EXCERPT // 2) if len(self.lines[self.line - 1]) > _EXCERPT else 0
        text = self.lines[self.line - 1][skip : skip + _EXCERPT].replace("\t", " ")
        indent = self.column - 1 - skip
        return [text, " " * indent + "^" * max(1, min(self.width, len(text) - indent))]


class MetodikaError(Exception):
    """Bad input, a bad method or a bad table: where, why, and what to do."""

    def __init__(
        self, cause: str, where: Position | None = None, hint: str = "", *, label: str = "", quantity: str = ""
    ) -> None:
        super().__init__(cause)
        self.cause = cause
        self.where = where
        self.hint = hint
        self.label = label
        self.quantity = quantity

    def __str__(self) -> str:
        lines = [f"{self.where}: {self.cause}" if self.where else self.cause]
        excerpt = self.where.excerpt() if self.where else []
        if excerpt:
            lines += [excerpt[0], f"{excerpt[1]} {self.label}".rstrip()]
        elif self.label:
            lines[0] += f": {self.label}"
        return "\n".join([*lines, self.hint] if self.hint else lines)

    def __reduce__(self) -> tuple[Any, ...]:
        return Exception.__new__, (type(self), self.cause), self.__dict__

    def at(self, where: Position | None) -> MetodikaError:
        """This error, placed at `where` unless it has a place already."""
        self.where = self.where or where
        return self


class MissingInputError(MetodikaError):
    """The given values do not suffice. Each of `sets` would."""

    def __init__(self, cause: str, hint: str, sets: Sequence[Sequence[str]]) -> None:
        super().__init__(cause, hint=hint)
        self.sets = [list(names) for names in sets]


class ImpossibleError(MetodikaError):
    """The values describe nothing that can exist: out of bounds, contradictory, or without a root."""


class RefusedError(ImpossibleError):
    """The method itself refuses the values, in its own words."""

    def __init__(self, texts: Mapping[str, str], where: Position | None, hint: str = "") -> None:
        super().__init__(texts.get("en") or next(iter(texts.values())), where, hint)
        self.texts = dict(texts)


class AmbiguousError(MetodikaError):
    """More than one root fits."""


class OutsideTableError(MetodikaError):
    """A table or a series has no value for the key."""
