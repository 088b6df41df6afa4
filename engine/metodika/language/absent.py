"""A value that could not be had.

A step that fails leaves an `Absent` in place of its result, and so does every step that reads it. The failure
is reported only if it reaches something wanted or checked, so a branch that is not taken does no harm.
"""

from __future__ import annotations

from typing import Any, Literal, NoReturn

from metodika.errors import MetodikaError

Reason = Literal["error", "missing", "not applicable", "no candidate"]


class Unavailable(Exception):
    """Something tried to compute with an absent value."""

    def __init__(self, absent: Absent) -> None:
        self.absent = absent


class Absent:
    __slots__ = ("error", "name", "reason")

    def __init__(self, reason: Reason, name: str = "", error: MetodikaError | None = None) -> None:
        self.reason = reason
        self.name = name
        self.error = error

    def __repr__(self) -> str:
        return f"({self.reason})"

    def _refuse(self, *_: Any) -> NoReturn:
        raise Unavailable(self)

    # Compiled formulas are plain arithmetic, so it is the value that has to object.
    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __truediv__ = __rtruediv__ = _refuse
    __pow__ = __rpow__ = __neg__ = __abs__ = __float__ = __round__ = __mod__ = __rmod__ = _refuse
    __lt__ = __le__ = __gt__ = __ge__ = _refuse


def need(value: Any) -> Any:
    """The value itself, unless it is absent."""
    if type(value) is Absent:
        raise Unavailable(value)
    return value


def first_absent(value: Any) -> Absent | None:
    """What is absent in a value or a list, an error before anything milder."""
    if type(value) is not list:
        return value if type(value) is Absent else None
    found = [item for item in value if type(item) is Absent]
    return min(found, key=lambda absent: absent.reason == "not applicable") if found else None
