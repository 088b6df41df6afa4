"""`cases:`, a piecewise value: the first branch whose condition holds."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from metodika.errors import ImpossibleError, MetodikaError
from metodika.files.yaml_tree import where
from metodika.language.expressions.compiler import Values
from metodika.language.expressions.expression import Expression
from metodika.language.numbers import brief
from metodika.language.scope import Scope
from metodika.language.steps.base import Entry, Head, Node, Step
from metodika.language.words import Words, read_words


class Branch(NamedTuple):
    condition: Expression | None
    value: Expression
    name: Words


@dataclass(eq=False)
class Cases(Step):
    KIND = "cases"
    REQUIRED = ("branches",)
    iterable = True
    searchable = True

    branches: Sequence[Branch]

    @classmethod
    def read(cls, node: Node, head: Head, scope: Scope, empirical: bool) -> list[Step]:
        target = scope.quantity(node["cases"])
        branches = []
        for entry in node["branches"]:
            keys = set(entry) - {"name"}
            if keys != {"if", "then"} and (keys != {"else"} or entry is not node["branches"][-1]):
                hint = "Write {if: …, then: …}, and {else: …} last."
                raise MetodikaError("a branch has `if` and `then`, or `else` alone", where(entry), hint)
            condition = scope.condition(entry["if"], empirical) if "if" in entry else None
            value = scope.value(entry["then" if condition else "else"], target, empirical)
            branches.append(Branch(condition, value, read_words(entry.get("name"))))
        step = cls(head, scope.quantities, (target.key,), branches)
        if target.key in step.names:
            raise MetodikaError(f"{target.key} is computed from itself", hint="Use two names.")
        return [step]

    @property
    def parts(self) -> Sequence[Expression]:
        return [part for branch in self.branches for part in (branch.condition, branch.value) if part]

    @cached_property
    def essential(self) -> tuple[str, ...]:
        return (*self.head.guards, *self.parts)[0].essential

    @property
    def outline(self) -> Entry:
        return {
            "branches": [
                {
                    "formula": f"{self.results[0]} = {branch.value.text}",
                    **({"condition": branch.condition.text} if branch.condition else {}),
                    **({"name": branch.name} if branch.name else {}),
                }
                for branch in self.branches
            ]
        }

    def compute(self, operands: Values) -> Sequence[Any]:
        return (self.branches[self._taken(operands)].value.code.one(operands),)

    def describe(self, operands: Values) -> Entry:
        return {"branch": self._taken(operands)}

    def _taken(self, operands: Values) -> int:
        for index, branch in enumerate(self.branches):
            if not branch.condition or branch.condition.code.one(operands):
                return index
        keys = dict.fromkeys(key for one in self.branches if one.condition for key in one.condition.reads.direct)
        values = ", ".join(f"{key} = {brief(operands[key], self.quantities[key].unit)}" for key in keys)
        raise ImpossibleError(
            f"no case of {self.results[0]} holds for {values}", hint="Check these values, or add an `else` branch."
        )

    def size(self, operands: Values) -> float:
        return float(self.branches[self._taken(operands)].value.code.size(operands))
