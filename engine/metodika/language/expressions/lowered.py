"""Arithmetic that has lost its units but knows its scale, and what can be read off a tree without lowering it."""

from __future__ import annotations

import math
from dataclasses import dataclass

from metodika.language.expressions.functions import power
from metodika.language.expressions.pitfalls import Literals
from metodika.language.expressions.tree import (
    ZERO,
    Call,
    Expr,
    Negative,
    Number,
    Power,
    Product,
    Sum,
    total,
)
from metodika.language.units import Dimension, Unit


@dataclass(frozen=True)
class Lowered:
    """Plain arithmetic whose value, times `scale` plus `offset`, is in SI.

    `unit` is the declared unit that the value is still in, if any. `difference` marks a difference of two °C values.
    """

    tree: Expr
    kind: str = "number"
    dimension: Dimension = ()
    scale: float = 1.0
    offset: float = 0.0
    unit: Unit | None = None
    difference: bool = False
    literals: Literals = ()


def in_unit(tree: Expr, unit: Unit) -> Lowered:
    return Lowered(tree, "number", unit.dimension, unit.scale, unit.offset, unit)


def constant(node: Expr) -> float | None:
    """The value of an expression of bare numbers."""
    if isinstance(node, Number):
        return None if node.unit else node.value
    found = [constant(arg) for arg in node.args] if isinstance(node, Negative | Sum | Product | Power) else [None]
    values = [value for value in found if value is not None]
    if len(values) < len(found):
        return None
    try:
        if isinstance(node, Sum):
            return sum(value if op == "+" else -value for op, value in zip(node.ops, values, strict=True))
        if isinstance(node, Product):
            return math.prod(value if op == "*" else 1 / value for op, value in zip(node.ops, values, strict=True))
        return power(*values) if isinstance(node, Power) else -values[0]
    except (ArithmeticError, ValueError):
        return None


def largest_bare(node: Expr) -> float | None:
    """The size of a value that is bare numbers whichever way it falls, as in `if(c, 20, 30)` or a list."""
    if not (isinstance(node, Call) and node.function in ("if", "range", "join", "min", "max")):
        return constant(node)
    found = [largest_bare(arg) for arg in node.args[node.function == "if" :]]
    return None if None in found else max(abs(number or 0.0) for number in found)


def balanced(sides: tuple[Expr, ...]) -> tuple[Expr, ...]:
    """`a - b >= 0` as `a >= b`, since float noise is relative and zero has no size."""
    if len(sides) != 2 or ZERO not in sides or not isinstance(terms := sides[sides[0] == ZERO], Sum):
        return sides
    added, taken = (
        total([("+", arg) for op, arg in zip(terms.ops, terms.args, strict=True) if op == sign]) for sign in "+-"
    )
    return (taken, added) if sides[0] == ZERO else (added, taken)
