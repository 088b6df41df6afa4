"""`round: m = b/25`, to a series, a list or a step."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from metodika.errors import MetodikaError, OutsideTableError
from metodika.files.yaml_tree import where
from metodika.language import tolerance
from metodika.language.absent import Unavailable, need
from metodika.language.expressions.compiler import Values
from metodika.language.expressions.expression import Expression
from metodika.language.notices import amount, notice
from metodika.language.numbers import brief
from metodika.language.quantity import read_numeric, refuse_doubtful
from metodika.language.scope import Scope
from metodika.language.steps.base import Entry, Head, Node, Step
from metodika.language.steps.keys import Selection, is_among
from metodika.language.words import Words

_TO_WHOLE = {"up": tolerance.ceil, "down": tolerance.floor, "nearest": tolerance.nearest}


def to_series(value: float, members: Sequence[float], direction: str) -> float | None:
    """The member that the value rounds to, float noise aside, or None beyond the series.

    The nearest member reaches half a gap past either end, as it would were the series longer.
    """
    index = bisect_left(members, value - tolerance.noise(value))
    if index < len(members) and (direction == "up" or tolerance.at_most(members[index], value)):
        return members[index]
    if direction != "nearest":
        return members[index - 1] if direction == "down" and index else None
    if 0 < index < len(members):
        return members[index - tolerance.below(value, (members[index - 1] + members[index]) / 2)]
    end, inner = (members[-1], members[-2:][0]) if index else (members[0], members[:2][-1])
    return end if abs(value - end) <= abs(end - inner) / 2 else None


@dataclass(eq=False)
class Round(Step):
    """`to` is a step, a rising list or a table's column, in the unit of the result."""

    KIND = "round"
    REQUIRED = ("to",)
    OPTIONAL = ("direction", "column", "where")
    proposes = True

    value: Expression
    to: float | list[float] | Selection
    direction: str

    @classmethod
    def read(cls, node: Node, head: Head, scope: Scope, empirical: bool) -> list[Step]:
        key, value = scope.assignment(node["round"], empirical)
        target, written = scope.quantities[key], node["to"]
        if target.type == "text":
            raise MetodikaError(f"{key} is a text, and cannot be rounded")
        to: float | list[float] | Selection
        if isinstance(written, list):
            refuse_doubtful(written)
            to = [read_numeric(target.unit, member, scope.decimal_comma) for member in written]
            if to != sorted(set(to)) and to != sorted(set(to), reverse=True):
                hint = "Write its members in order, with a space after each comma: [1, 1.25, 1.5]."
                raise MetodikaError("this series is not in order", where(written), hint)
            to.sort()
        elif re.match(r"[-+.]?\d[^/]*$|[\d.,]+ ", written):
            to = read_numeric(target.unit, re.sub(r"\[(.*)\]$", r" \1", written), scope.decimal_comma)
            if to <= 0:
                raise MetodikaError("the step of a rounding must be above zero", where(written))
        else:
            to = Selection.read(written, node, target, scope, empirical)
        if not isinstance(to, Selection) and ("where" in node or "column" in node):
            raise MetodikaError("`where` and `column` go with a table only", hint="Remove them.")
        return [cls(head, scope.quantities, (key,), value, to, str(node.get("direction", "nearest")))]

    @property
    def parts(self) -> Sequence[Expression]:
        return [self.value, *(key.value for key in (self.to.keys if isinstance(self.to, Selection) else ()))]

    @property
    def outline(self) -> Entry:
        to = self.to.outline if isinstance(self.to, Selection) else {"to": self.to}
        return {"formula": f"{self.results[0]} = {self.value.text}", "direction": self.direction, **to}

    def compute(self, operands: Values) -> Sequence[Any]:
        return (self._rounded(self.value.code.one(operands) + 0.0, operands),)

    def describe(self, operands: Values) -> Entry:
        entry: Entry = {"unrounded": need(self.value.code.one(operands))}
        if isinstance(self.to, Selection):
            table = self.to.table
            entry["status"] = table.status_of([self.to.rows(operands)[self._rounded(entry["unrounded"], operands)]])
            if entry["status"] == "recalled":
                entry["warnings"] = [table.caveat]
        return entry

    def judge(self, key: str, value: Any, operands: Values) -> list[Words]:
        quantity, warnings = self.quantities[key], []
        with suppress(Unavailable, ArithmeticError, ValueError):
            if not self._is_member(value, operands):
                warnings.append(notice("off series", name=key, value=amount(value, quantity)))
        with suppress(Unavailable, ArithmeticError, ValueError):
            limit = self.value.code.one(operands) + 0.0
            low, high = (value, limit) if self.direction == "up" else (limit, value)
            if self.direction != "nearest" and tolerance.below(low, high):
                shown = {"value": amount(value, quantity), "limit": amount(limit, quantity)}
                warnings.append(notice(f"unsafe {self.direction}", name=key, **shown))
        return list(warnings)

    def members(self, operands: Values) -> Sequence[float]:
        assert not isinstance(self.to, float)
        return sorted(self.to.rows(operands)) if isinstance(self.to, Selection) else self.to

    def _is_member(self, value: float, operands: Values) -> bool:
        if isinstance(self.to, float):
            return tolerance.same(value / self.to, round(value / self.to))
        return is_among(value, self.members(operands))

    def _rounded(self, value: float, operands: Values) -> float:
        if isinstance(self.to, float):
            steps = _TO_WHOLE[self.direction](value / self.to)
            return steps * self.to if self.to.is_integer() else tolerance.tidy(steps * self.to)
        members, unit = self.members(operands), self.quantities[self.results[0]].unit
        found = to_series(value, members, self.direction) if members else None
        if found is None:
            name = f"the series {self.to.table.id}" if isinstance(self.to, Selection) else "its series"
            extent = f"runs from {brief(members[0])} to {brief(members[-1], unit)}" if members else "has no such rows"
            raise OutsideTableError(
                f"{self.results[0]} = {brief(value, unit)} is outside {name}, which {extent}",
                hint=f"Check the given values and their units, or give {self.results[0]} yourself.",
            )
        return found
