"""Formulas that have the right dimensions and still give a wrong number."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

from metodika.language.expressions.tree import Expr, Name, Number, Pi, Power, Product, walk
from metodika.language.quantity import Quantity

Literals = tuple[tuple[float, float], ...]  # the bare numbers among the factors of a value, each with its exponent
_PARTS = (60, 1000)  # pi*d*n/60 and pi*d*n/1000 each do a part of the conversion
_MULTIPLES, _FOLDED = (2, 4, 16, 32), (math.pi, math.tau)
_LEAST_RATIO = 50


def converts_by_hand(literals: Literals, ratio: float) -> bool:
    """Whether a number repeats the ratio between two units, which the engine is about to apply as well."""
    if not literals:
        return False
    together = sum(math.log(number) * exponent for number, exponent in literals)
    logarithms = [(math.log(number), math.log(ratio) / exponent) for number, exponent in literals if exponent]
    return any(_repeats(written, needed) for written, needed in [*logarithms, (together, math.log(ratio))])


def _repeats(written: float, needed: float) -> bool:
    """Both are logarithms. L/250 is a design rule, but 2000*T/d and pi*n/30 are conversions with a factor folded in."""
    factors = [1.0] if abs(needed) > 1 else []
    if abs(needed) >= math.log(_LEAST_RATIO):
        factors += [
            *_FOLDED,
            *(_PARTS if abs(written) < abs(needed) > math.log(5e4) else ()),
            *(_MULTIPLES if abs(written) > abs(needed) or abs(needed) < math.log(100) else ()),
        ]
    return abs(written) > 1 and any(abs(abs(written - needed) - math.log(factor)) < 0.002 for factor in factors)


def absolute_celsius(trees: Sequence[Expr], results: Sequence[str], quantities: Mapping[str, Quantity]) -> list[str]:
    """The values in °C that a step counts from absolute zero, where its author may have meant a difference.

    That is one with no other to be set against, or one that is a factor anywhere but in a weighted mean.
    """

    def celsius(node: Expr) -> str:
        if isinstance(node, Name):
            return node.key if quantities[node.key].unit.offset else ""
        return f"{node.value:g} °C" if isinstance(node, Number) and node.unit and node.unit.offset else ""

    if not any(tree.args for tree in trees):
        return []
    nodes = [*(Name(key=key) for key in results if key in quantities), *(node for tree in trees for node in walk(tree))]
    found = list(dict.fromkeys(filter(None, map(celsius, nodes))))
    factors = [celsius(arg) for node in nodes if isinstance(node, Product | Power) for arg in node.args]
    return found if len(found) == 1 else list(dict.fromkeys(filter(None, factors))) if len(found) == 2 else []


def turns_against_radians(left: Expr, right: Expr, quantities: Mapping[str, Quantity]) -> tuple[str, str] | None:
    """A speed in turns and one in radians, or an angle that it gives, with no 2π between them."""
    nodes = [*walk(left), *walk(right)]
    for node in nodes:
        if isinstance(node, Pi) or (
            isinstance(node, Number) and (6.2 < node.value < 6.4 or (node.unit and node.unit.turn))
        ):
            return None
    units = {node.key: quantities[node.key].unit for node in nodes if isinstance(node, Name)}
    turns = [key for key, unit in units.items() if unit.turn == "turns" and unit.dimension]
    angles = [key for key, unit in units.items() if unit.turn == "angle" and (unit.dimension or left == Name(key=key))]
    return (turns[0], angles[0]) if len(turns) == len(angles) == 1 else None
