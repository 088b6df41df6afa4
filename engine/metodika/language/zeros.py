"""Differences that a check compares with zero.

Float noise is relative, and by the time `z >= 0` is checked the terms of `z = F - A - B` are gone. So such a
difference is made exactly 0 where its terms agree within the tolerance.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from metodika.language.expressions.compiler import Compiled
from metodika.language.expressions.expression import Expression
from metodika.language.expressions.lowered import balanced
from metodika.language.expressions.lowering import Lowering
from metodika.language.expressions.tree import ZERO, Compare, Expr, Name, Number, Sum, call, map_args, walk
from metodika.language.steps.base import Step
from metodika.language.steps.check import Check
from metodika.language.steps.equation import Equation
from metodika.language.steps.formula import Formula


def settle_zeros(steps: Sequence[Step]) -> None:
    compared = {
        side.key
        for step in steps
        if isinstance(step, Check)
        for node in walk(step.condition.tree)
        if isinstance(node, Compare) and any(isinstance(arg, Number) and not arg.value for arg in node.args)
        for side in node.args
        if isinstance(side, Name)
    }
    for step in steps:
        if isinstance(step, Formula) and step.results[0] in compared:
            step.value = _settled(step.value, step)
        elif isinstance(step, Equation) and compared.intersection(step.usual_results):
            step.right = _settled(step.right, step)
        else:
            continue
        step.forget()


def _settled(value: Expression, step: Step) -> Expression:
    def visit(node: Expr) -> Expr:
        if isinstance(node, Sum) and "-" in node.ops:
            return call("if", Compare(balanced((node, ZERO)), ("==",)), ZERO, node)
        return map_args(node, visit)

    lowering = Lowering(step.quantities, empirical=value.empirical)
    return replace(value, code=Compiled(visit(lowering.into(value.tree, step.quantities[step.usual_results[0]]))))
