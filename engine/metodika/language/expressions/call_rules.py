"""The dimension rule of each kind of function."""

from __future__ import annotations

import math
from dataclasses import replace
from fractions import Fraction
from typing import TYPE_CHECKING

from metodika.language.expressions.functions import FUNCTIONS
from metodika.language.expressions.lowered import Lowered, constant, in_unit
from metodika.language.expressions.tree import (
    Call,
    Expr,
    call,
)
from metodika.language.tolerance import same
from metodika.language.units import multiply, parse_unit

if TYPE_CHECKING:
    from metodika.language.expressions.lowering import Lowering


def lower_call(lowering: Lowering, node: Call) -> Lowered:
    rule, args = FUNCTIONS[node.function].rule, node.args

    def made(*trees: Expr) -> Call:
        return call(node.function, *trees)

    if rule in ("alike", "additive", "range", "join", "direction"):
        values = lowering.alike(args) if rule == "join" else lowering.numbers_alike(args)
        if rule == "additive" and values[0].offset:
            values = [lowering.absolute(value) for value in values]
        tree = made(*(value.tree for value in values))
        return _angle(lowering, tree, node) if rule == "direction" else replace(values[0], tree=tree)
    if rule == "root":
        base = lowering.absolute(lowering.lower(args[0], "number"))
        return lowering.raised(made(base.tree), base, Fraction(1, 2 if node.function == "sqrt" else 3))
    if rule == "of angle":
        if lowering.text and not node.degrees and abs(number := constant(args[0]) or 0) > math.tau:
            raise lowering.fail(args[0], "a bare number is an angle in radians", f"Write {number:g}[deg].")
        angle = lowering.pure(args[0], shown=False)
        return Lowered(made(lowering.rescale(in_unit(angle, parse_unit("deg"))) if node.degrees else angle))
    if rule == "to angle":
        return _angle(lowering, made(lowering.pure(args[0])), node)
    if rule in ("pure", "whole"):
        if rule == "whole" and (unit := lowering.lower(args[0]).unit) and unit.text:
            hint = f"Use a `round` step, or divide by the unit: {node.function}(x/1[{unit.text}])."
            raise lowering.fail(node, f"`{node.function}` of a value in {unit.text} depends on the unit", hint)
        return Lowered(made(lowering.pure(args[0])))
    if rule == "if":
        condition, (a, b) = lowering.lower(args[0], "condition"), lowering.alike(args[1:])
        return replace(a, tree=made(condition.tree, a.tree, b.tree))
    if rule == "logic":
        return Lowered(made(lowering.lower(args[0], "condition").tree), "condition")
    if rule == "integral":
        y, x = (lowering.absolute(lowering.lower(arg, "number")) for arg in args)
        return Lowered(made(y.tree, x.tree), dimension=multiply(y.dimension, x.dimension), scale=y.scale * x.scale)
    if rule == "interp":
        (x, xs), ys = lowering.numbers_alike(args[:2]), lowering.lower(args[2], "number")
        return replace(ys, tree=made(x.tree, xs.tree, ys.tree))
    if rule == "pick":
        items = lowering.lower(args[0])
        if node.function in ("at", "repeat"):
            return replace(items, tree=made(items.tree, lowering.pure(args[1])))
        kind = "condition" if node.function == "select" else None
        return replace(items, tree=made(items.tree, *(lowering.lower(arg, kind).tree for arg in args[1:])))
    numeric = node.function in ("sign", "signed", "argmax", "argmin")
    values = [lowering.lower(arg, "number" if numeric else None) for arg in args]
    for arg, value in zip(args, values, strict=True):
        if rule == "text" and not value.unit and (value.dimension or not same(value.scale, 1)):
            raise lowering.fail(arg, "this value has no declared unit to be written in", "Make it a quantity first.")
    return Lowered(made(*(value.tree for value in values)), "text" if rule == "text" else "number")


def _angle(lowering: Lowering, tree: Expr, node: Call) -> Lowered:
    """An angle that a function returns. It is kept in degrees, as a calculator would show it."""
    degree = parse_unit("deg")
    if lowering.empirical and not node.degrees:
        return Lowered(tree)
    tree = lowering.rescale(Lowered(tree), degree.scale, shown=False)
    return Lowered(tree) if lowering.empirical else in_unit(tree, degree)
