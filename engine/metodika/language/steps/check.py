"""`check:`, a condition with a margin and a verdict."""

from __future__ import annotations

from collections.abc import Sequence, Set
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any, NamedTuple

from metodika.language.absent import Unavailable
from metodika.language.expressions.compiler import Compiled, Values
from metodika.language.expressions.expression import Expression, condition_of
from metodika.language.expressions.lowering import Lowering
from metodika.language.expressions.printer import source
from metodika.language.expressions.tree import Compare, Expr, Logic, Name, names
from metodika.language.notices import PLACEHOLDER, notice
from metodika.language.scope import Scope
from metodika.language.steps.base import Entry, Head, Node, Step
from metodika.language.tolerance import same
from metodika.language.units import ONE, Unit, coherent_unit
from metodika.language.words import Words


class Comparison(NamedTuple):
    """A chain of comparisons of numbers, with each side ready to be computed in `unit`."""

    tree: Compare
    sides: Sequence[Compiled]
    unit: Unit
    formulas: Sequence[str]
    constant: Sequence[bool]


def _without_noise(side: Compiled, operands: Values) -> float:
    value: float = side.one(operands) + 0.0
    return 0.0 if 0 < abs(value) < 1e-6 and abs(value) < 1e-13 * side.size(operands) else value


@dataclass(eq=False)
class Check(Step):
    """Its one result is its outcome, under a key that no quantity can have."""

    KIND = "check"
    OPTIONAL = ("severity", "message")

    condition: Expression
    severity: str
    message: Words

    @classmethod
    def read(cls, node: Node, head: Head, scope: Scope, empirical: bool) -> list[Step]:
        condition, severity = scope.condition(node["check"], empirical), str(node.get("severity", "fail"))
        outcome = (f"?{next(scope.load.serial)}",)
        return [cls(head, scope.quantities, outcome, condition, severity, scope.message(node.get("message")))]

    @property
    def parts(self) -> Sequence[Expression]:
        return (self.condition,)

    @property
    def outline(self) -> Entry:
        return {"formula": self.condition.text, "severity": self.severity}

    @cached_property
    def mentioned(self) -> tuple[str, ...]:
        """The quantities that its message shows."""
        return tuple(dict.fromkeys(key for text in self.message.values() for key in PLACEHOLDER.findall(text)))

    @cached_property
    def complaint(self) -> dict[str, str]:
        """What is said of a failure where it has no message."""
        return notice("does not hold", name=self.head.name or notice("condition"), formula=self.condition.text)

    def compute(self, operands: Values) -> Sequence[Any]:
        try:
            return (bool(self.condition.code.one(operands)),)
        except Unavailable:
            decisive, clauses = self._clauses
            for clause in clauses:
                with suppress(Unavailable, ArithmeticError, ValueError):
                    if bool(clause.code.one(operands)) is decisive:
                        return (decisive,)
            raise

    def is_worth_trying(self, known: Set[str]) -> bool:
        clauses = self._clauses[1] if not self.head.guards else ()
        return super().is_worth_trying(known) or any(known >= set(clause.essential) for clause in clauses)

    @cached_property
    def _clauses(self) -> tuple[bool, list[Expression]]:
        """The parts of a chain, an `and` or an `or`, and the outcome with which any one of them decides the whole."""
        tree, parts = self.condition.tree, list[Expr]()
        if isinstance(tree, Logic) and tree.op != "not":
            parts = list(tree.args)
        elif isinstance(tree, Compare) and len(tree.ops) > 1:
            parts = [Compare(pair, (op,)) for op, pair in zip(tree.ops, pairwise(tree.args), strict=True)]
        clauses = [condition_of(part, self.quantities, empirical=self.condition.empirical) for part in parts]
        return isinstance(tree, Logic) and tree.op == "or", clauses

    def describe(self, operands: Values) -> Entry:
        entry: Entry = {"margin": self._margin(self.condition.tree, operands)}
        if comparison := self._comparisons.get(id(self.condition.tree)):
            with suppress(Unavailable, ArithmeticError, ValueError):
                entry["comparison"] = {
                    "values": [_without_noise(side, operands) for side in comparison.sides],
                    "formulas": list(comparison.formulas),
                    "signs": list(comparison.tree.ops),
                    "unit": comparison.unit.text,
                }
        return entry

    @cached_property
    def _comparisons(self) -> dict[int, Comparison]:
        found, pending = {}, [self.condition.tree]
        lowering = Lowering(self.quantities, empirical=self.condition.empirical)
        while pending:
            node = pending.pop()
            if isinstance(node, Logic):
                pending += node.args
            elif isinstance(node, Compare) and (sides := lowering.alike(node.args))[0].kind == "number":
                unit = sides[0].unit or (coherent_unit(sides[0].dimension, "mm") if sides[0].dimension else ONE)
                code = [Compiled(lowering.rescale(side, unit.scale, unit.offset)) for side in sides]
                if self.condition.empirical:
                    unit = next((self.quantities[arg.key].unit for arg in node.args if isinstance(arg, Name)), ONE)
                found[id(node)] = Comparison(
                    node, code, unit, [source(arg) for arg in node.args], [not names(arg) for arg in node.args]
                )
        return found

    def _margin(self, node: Expr, operands: Values) -> float | None:
        """How far the condition is from failing, as a share of its limit: negative where it fails."""
        if isinstance(node, Logic) and node.op != "not":
            found = [self._margin(arg, operands) for arg in node.args]
            margins = [margin for margin in found if margin is not None]
            margin = (min if node.op == "and" else max)(margins, default=None)
            return margin if len(margins) == len(found) else None
        if id(node) not in self._comparisons:
            return None
        tree, sides, _, _, constant = self._comparisons[id(node)]
        margins = []
        try:
            for index, sign in enumerate(tree.ops):
                left, right = sides[index].one(operands), sides[index + 1].one(operands)
                limit = left if constant[index] or (index == 0 and len(tree.ops) > 1) else right
                if sign in ("==", "!=") or same(limit, 0.0):
                    return None
                room = right - left if sign[0] == "<" else left - right
                margins.append(0.0 if same(left, right) else room / abs(limit))
        except (Unavailable, ArithmeticError, ValueError):
            return None
        return min(margins)
