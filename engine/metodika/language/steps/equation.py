"""`equation: a = (d1 + d2)/2`, a relation that can be turned round to any of its quantities."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from metodika.errors import MetodikaError
from metodika.language.expressions.compiler import Compiled, Values
from metodika.language.expressions.expression import Expression, value_of
from metodika.language.expressions.lowering import Lowering
from metodika.language.expressions.parser import error_in
from metodika.language.expressions.rearrange import rearrange
from metodika.language.expressions.tree import Expr, Name, mentions
from metodika.language.scope import Scope
from metodika.language.steps.base import Entry, Head, Node, Step
from metodika.language.steps.formula import Formula


class Way(NamedTuple):
    """A formula that may give a quantity. It is not `principal` if it is a further turn of an angle."""

    value: Expression
    principal: bool


@dataclass(eq=False)
class Equation(Step):
    """It has no results of its own: the planner decides which quantity it gives."""

    KIND = "equation"
    iterable = True

    left: Expression
    right: Expression
    _ways: dict[str, list[Way]] = field(default_factory=dict, init=False, repr=False)

    @classmethod
    def read(cls, node: Node, head: Head, scope: Scope, empirical: bool) -> list[Step]:
        text = node["equation"]
        return [cls.between(*scope.sides(text, empirical), text, head, scope, empirical)]

    @classmethod
    def between(cls, left: Expr, right: Expr, text: str, head: Head, scope: Scope, empirical: bool) -> Step:
        lowering = Lowering(scope.quantities, text, empirical)
        if isinstance(left, Name):
            target = scope.quantities[left.key]
            trees = [left, lowering.into(right, target)]
            if target.type == "text":  # a text cannot be turned round
                return Formula(head, scope.quantities, (left.key,), Expression(right, Compiled(trees[1]), empirical))
        else:
            lowering.lower(left, "number")
            trees = [side.tree for side in lowering.alike([left, right], "the two sides have different dimensions")]
        sides = [Expression(side, Compiled(tree), empirical) for side, tree in zip((left, right), trees, strict=True)]
        equation = cls(head, scope.quantities, (), *sides)
        if not equation.names:
            raise error_in(text, left.span, "this equation has no quantity in it", "Remove it.")
        return equation

    @property
    def parts(self) -> Sequence[Expression]:
        return self.left, self.right

    @property
    def outline(self) -> Entry:
        return {"formula": f"{self.left.text} = {self.right.text}"}

    @cached_property
    def usual_results(self) -> tuple[str, ...]:
        left = self.left.tree
        return (left.key,) if isinstance(left, Name) and not mentions(self.right.tree, left.key) else ()

    @cached_property
    def essential(self) -> tuple[str, ...]:
        return self.head.guards[0].essential if self.head.guards else self.right.essential

    def ways(self, key: str) -> list[Way]:
        """The formulas for `key`; none where it has to be found numerically."""
        if key not in self._ways:
            self._ways[key] = [Way(self.right, True)] if key in self.usual_results else self._rearranged(key)
        return self._ways[key]

    def _rearranged(self, key: str) -> list[Way]:
        target, empirical = self.quantities[key], self.left.empirical
        try:
            branches = rearrange(self.left.tree, self.right.tree, key, self.quantities, empirical)
            return [
                Way(value_of(branch.formula, target, self.quantities, empirical=empirical), branch.principal)
                for branch in branches
            ]
        except (MetodikaError, RecursionError):  # the dimension rules cannot follow this rearrangement
            return []

    def imbalance(self, operands: Values) -> tuple[float, float]:
        """The difference of the two sides, and their size had nothing in them cancelled."""
        left, right = self.left.code, self.right.code
        return left.one(operands) - right.one(operands), max(left.size(operands), right.size(operands))

    def size(self, operands: Values) -> float:
        return float(self.right.code.size(operands))
