"""An equation turned round for one of its quantities."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import product

from metodika.language.expressions.lowered import constant
from metodika.language.expressions.tree import (
    UNITY,
    ZERO,
    Call,
    Expr,
    Name,
    Negative,
    Number,
    Pi,
    Power,
    Product,
    Sum,
    call,
    fraction,
    mentions,
    negative,
    total,
    walk,
)
from metodika.language.quantity import Quantity
from metodika.language.units import parse_unit

_MOST_BRANCHES = 64
_MOST_NODES = 400
_TWO = Number(value=2.0)
_UNDONE_BY = {"exp": "ln", "ln": "exp", "asin": "sin", "acos": "cos", "atan": "tan"}
_PRINCIPAL = {"sin": (-math.pi / 2, math.pi / 2), "cos": (0.0, math.pi), "tan": (-math.pi / 2, math.pi / 2)}
Line = tuple[Expr, Expr]  # a*x + b


@dataclass(frozen=True)
class Branch:
    """One formula for the unknown. It is not `principal` if it is a further turn of a periodic function."""

    formula: Expr
    principal: bool = True


def rearrange(left: Expr, right: Expr, key: str, quantities: Mapping[str, Quantity], empirical: bool) -> list[Branch]:
    """Every formula that may give `key`, or none where it has to be found numerically.

    A branch may be false (squaring loses a sign), so the caller puts each value back into the equation.
    """
    if mentions(right, key):
        left, right = (Sum((left, right), ("+", "-")), ZERO) if mentions(left, key) else (right, left)
    return _Isolation(key, quantities, empirical).isolate(left, Branch(right))


def is_linear(node: Expr, keys: set[str]) -> bool:
    """Whether the node is a first-degree polynomial in `keys` together."""
    holders = [arg for arg in node.args if any(isinstance(part, Name) and part.key in keys for part in walk(arg))]
    if isinstance(node, Product) and holders:
        return len(holders) == 1 and node.ops[node.args.index(holders[0])] == "*" and is_linear(holders[0], keys)
    return not holders or (isinstance(node, Sum | Negative) and all(is_linear(arg, keys) for arg in holders))


class _Isolation:
    def __init__(self, key: str, quantities: Mapping[str, Quantity], empirical: bool) -> None:
        self.key, self.quantities, self.empirical = key, quantities, empirical

    def isolate(self, side: Expr, other: Branch) -> list[Branch]:
        """Solve `side = other`, where only `side` holds the unknown."""
        if isinstance(side, Name):
            return [other]
        holders = [index for index, arg in enumerate(side.args) if mentions(arg, self.key)]
        if isinstance(side, Call) and side.function == "if":
            return self._both_ways(side, other) if holders == [1, 2] else []
        if len(holders) > 1:
            formula = self._collect(side, other.formula)
            return [replace(other, formula=formula)] if formula else []
        found: list[Branch] = []
        for inner in self._undo(side, holders[0], other.formula):
            found += self.isolate(side.args[holders[0]], Branch(inner.formula, inner.principal and other.principal))
            if not found or len(found) > _MOST_BRANCHES:
                return []
        return found

    def _both_ways(self, side: Call, other: Branch) -> list[Branch]:
        a, b = (self.isolate(arg, other) for arg in side.args[1:])
        if len(a) != 1 or len(b) != 1:
            return []
        return [replace(other, formula=call("if", side.args[0], a[0].formula, b[0].formula))]

    def _undo(self, side: Expr, index: int, value: Expr) -> list[Branch]:
        """What the operand at `index` must be for `side` to equal `value`."""
        inner = side.args[index]
        if isinstance(side, Negative):
            return [Branch(negative(value))]
        if isinstance(side, Sum | Product):
            rest = [pair for place, pair in enumerate(zip(side.ops, side.args, strict=True)) if place != index]
            opposite = {"+": "-", "-": "+", "*": "/", "/": "*"}
            plain, gather = ("+", total) if isinstance(side, Sum) else ("*", fraction)
            if side.ops[index] == plain:
                return [Branch(gather([(plain, value), *((opposite[op], arg) for op, arg in rest)]))]
            return [Branch(gather([*rest, (opposite[plain], value)]))]
        if isinstance(side, Power):
            if index == 1:
                return [Branch(fraction([("*", call("ln", value)), ("/", call("ln", side.args[0]))]))]
            return self._root(inner, side.args[1], value)
        if not isinstance(side, Call):
            return []
        if side.function in ("sqrt", "cbrt"):
            return [Branch(Power((value, Number(value=2.0 if side.function == "sqrt" else 3.0))))]
        if side.function == "log10":
            return [Branch(Power((Number(value=10.0), value)))]
        if side.function in _UNDONE_BY:
            return [Branch(call(_UNDONE_BY[side.function], value, degrees=side.degrees))]
        if side.function == "abs":
            return self._either_sign(inner, value)
        if side.function == "hypot":
            others = [("-", Power((arg, _TWO))) for place, arg in enumerate(side.args) if place != index]
            return self._either_sign(inner, call("sqrt", total([("+", Power((value, _TWO))), *others])))
        return self._angles(side, value) if side.function in _PRINCIPAL else []

    def _root(self, base: Expr, exponent: Expr, value: Expr) -> list[Branch]:
        number = constant(exponent)
        if number is not None and number < 0:
            value, exponent, number = fraction([("/", value)]), negative(exponent), -number
        if number == 0:
            return []
        if number in (1, 3):
            return [Branch(value if number == 1 else call("cbrt", value))]
        inverse = fraction([("/", exponent)])
        root = call("sqrt", value) if number == 2 else Power((value, inverse))
        if self._range(base)[0] >= 0 or (number is not None and number % 1):
            return [Branch(root)]
        if number is not None and number % 2 == 0:
            return self._either_sign(base, root)
        size = Power((call("abs", value), inverse))
        return [Branch(size), Branch(negative(size))]

    def _either_sign(self, inner: Expr, size: Expr) -> list[Branch]:
        return [Branch(size)] if self._range(inner)[0] >= 0 else [Branch(size), Branch(negative(size))]

    def _angles(self, side: Call, value: Expr) -> list[Branch]:
        main = call(f"a{side.function}", value, degrees=side.degrees)
        low, high = self._range(side.args[0])
        least, most = _PRINCIPAL[side.function]
        if least - 1e-12 <= low and high <= most + 1e-12:
            return [Branch(main)]
        unknown = self.quantities[self.key]
        if math.isfinite(unknown.high - unknown.low) and not -2.5 * math.pi <= low <= high <= 4.01 * math.pi:
            return []  # the bounds may reach past the turns listed here, and a scan between them will not
        found = [Branch(main)]
        for halves in (1, -1, 2, -2, 3, -3, 4, 0):
            turn: Expr = Number(value=180.0 * abs(halves), unit=parse_unit("deg"))
            if self.empirical and not side.degrees:
                turn = fraction([("*", Number(value=float(abs(halves)))), ("*", Pi())])
            shift = [("+" if halves > 0 else "-", turn)] if halves else []
            signs = {"tan": "+", "sin": "-" if halves % 2 else "+", "cos": "" if halves % 2 else "+-"}[side.function]
            found += [Branch(total([*shift, (sign, main)]), False) for sign in signs if halves or sign == "-"]
        return found

    def _range(self, node: Expr) -> tuple[float, float]:
        """Limits that the bounds put on a node: in SI, or for an empirical formula good for its sign and angles."""
        if isinstance(node, Name | Number):
            quantity = self.quantities[node.key] if isinstance(node, Name) else None
            unit = quantity.unit if quantity else getattr(node, "unit", None)
            ends = (quantity.low, quantity.high) if quantity else (getattr(node, "value", 0.0),) * 2
            if unit and (unit.is_angle or not self.empirical):
                return ends[0] * unit.scale + unit.offset, ends[1] * unit.scale + unit.offset
            return ends
        if isinstance(node, Pi):
            return math.pi, math.pi
        if isinstance(node, Call) and node.function in ("sqrt", "abs", "exp", "hypot"):
            return 0.0, math.inf
        if isinstance(node, Call) and node.function == "cos" and max(map(abs, self._range(node.args[0]))) < 1.5708:
            return 0.0, 1.0
        if not isinstance(node, Sum | Product) or (self.empirical and isinstance(node, Sum) and "-" in node.ops):
            return -math.inf, math.inf
        low, high = self._range(node.args[0])
        for op, (a, b) in zip(node.ops[1:], map(self._range, node.args[1:]), strict=True):
            if op in "+-":
                low, high = (low + a, high + b) if op == "+" else (low - b, high - a)
            elif op == "/" and (a < 0 or b == 0):
                return -math.inf, math.inf
            else:
                a, b = (a, b) if op == "*" else (1 / b, 1 / a if a else math.inf)
                corners = [x * y if x and y else 0.0 for x, y in product((low, high), (a, b))]
                low, high = min(corners), max(corners)
        return low, high

    def _collect(self, side: Expr, value: Expr) -> Expr | None:
        """The unknown from `(a*x + b)/(c*x + d) = value`, where the side has that form."""
        if sum(1 for _ in walk(side)) > _MOST_NODES:
            return None
        if isinstance(side, Sum) and value == ZERO and side.ops == ("+", "-"):
            pairs = [self._ratio(arg) for arg in side.args]
        else:
            pairs = [self._ratio(side), ((ZERO, value), (ZERO, UNITY))]
        if pairs[0] is None or pairs[1] is None:
            return None
        left, right = _times(pairs[0][0], pairs[1][1]), _times(pairs[1][0], pairs[0][1])
        if left is None or right is None or left[0] == right[0]:
            return None
        above, below = total([("+", right[1]), ("-", left[1])]), total([("+", left[0]), ("-", right[0])])
        return fraction([("*", above), ("/", below)])

    def _ratio(self, node: Expr) -> tuple[Line, Line] | None:
        if line := self._line(node):
            return line, (ZERO, UNITY)
        if not isinstance(node, Product):
            return None
        above: Line | None = (ZERO, UNITY)
        below: Line | None = (ZERO, UNITY)
        for op, arg in zip(node.ops, node.args, strict=True):
            part = self._ratio(arg)
            if part is None or above is None or below is None:
                return None
            above, below = _times(above, part[op == "/"]), _times(below, part[op == "*"])
        return (above, below) if above and below else None

    def _line(self, node: Expr) -> Line | None:
        if not mentions(node, self.key):
            return ZERO, node
        if isinstance(node, Name):
            return UNITY, ZERO
        if not is_linear(node, {self.key}):
            return None
        lines = [line for line in map(self._line, node.args) if line]
        if isinstance(node, Sum):
            slope, rest = (total([(op, line[i]) for op, line in zip(node.ops, lines, strict=True)]) for i in (0, 1))
        elif isinstance(node, Product):
            held = [mentions(arg, self.key) for arg in node.args]
            parts = list(zip(node.ops, lines, held, strict=True))
            slope, rest = (fraction([(op, line[i if holds else 1]) for op, line, holds in parts]) for i in (0, 1))
        else:
            slope, rest = map(negative, lines[0])
        return slope, rest


def _times(p: Line, q: Line) -> Line | None:
    if p[0] != ZERO and q[0] != ZERO:
        return None
    line, factor = (p, q[1]) if q[0] == ZERO else (q, p[1])
    return fraction([("*", factor), ("*", line[0])]), fraction([("*", factor), ("*", line[1])])
