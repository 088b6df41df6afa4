"""`formula: x = …`, which is computed one way only."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from metodika.language.expressions.compiler import Values
from metodika.language.expressions.expression import Expression
from metodika.language.scope import Scope
from metodika.language.steps.base import Entry, Head, Node, Step


@dataclass(eq=False)
class Formula(Step):
    KIND = "formula"
    iterable = True

    value: Expression

    @classmethod
    def read(cls, node: Node, head: Head, scope: Scope, empirical: bool) -> list[Step]:
        key, value = scope.assignment(node["formula"], empirical)
        return [cls(head, scope.quantities, (key,), value)]

    @property
    def parts(self) -> Sequence[Expression]:
        return (self.value,)

    @property
    def outline(self) -> Entry:
        return {"formula": f"{self.results[0]} = {self.value.text}"}

    def compute(self, operands: Values) -> Sequence[Any]:
        return (self.value.code.one(operands),)

    def size(self, operands: Values) -> float:
        return float(self.value.code.size(operands))
