"""The dimension check, which also turns an expression with units into plain arithmetic.

Every value is held in its quantity's own unit. Lowering carries each operand's scale along, and puts a factor
in only where two scales meet, so `m*z` in millimetres stays the exact product that a person would get.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction

from metodika.errors import MetodikaError
from metodika.language.expressions.call_rules import lower_call
from metodika.language.expressions.lowered import Lowered, balanced, constant, in_unit, largest_bare
from metodika.language.expressions.parser import error_in
from metodika.language.expressions.pitfalls import converts_by_hand
from metodika.language.expressions.printer import source
from metodika.language.expressions.tree import (
    ZERO,
    Call,
    Compare,
    Expr,
    Logic,
    Name,
    Negative,
    Number,
    Pi,
    Power,
    Product,
    Sum,
    Text,
    call,
)
from metodika.language.names import fold, suggestion
from metodika.language.quantity import Quantity
from metodika.language.tolerance import same, tidy
from metodika.language.units import ONE, Dimension, describe, dimension_name, multiply, parse_unit

_EMPIRICAL = "If this is a handbook formula for fixed units, add `empirical: true`."
_KINDS = {"number": "a number", "text": "a text", "condition": "a condition"}


class Lowering:
    """Lowers the parts of one expression. `text` is its source, for errors; a derived expression has none.

    `converts` tells afterwards whether bare numbers in the declared units would have given another result.
    """

    def __init__(self, quantities: Mapping[str, Quantity], text: str = "", empirical: bool = False) -> None:
        self.quantities, self.text, self.empirical = quantities, text, empirical
        self.converts = False

    def fail(self, node: Expr, cause: str, hint: str = "", label: str = "") -> MetodikaError:
        return error_in(self.text or source(node), node.span, cause, hint, label)

    def lower(self, node: Expr, kind: str | None = None) -> Lowered:
        if isinstance(node, Name):
            quantity = self.quantities[node.key]
            unit = ONE if self.empirical else quantity.unit
            result = Lowered(node, "text") if quantity.type == "text" else in_unit(node, unit)
        elif isinstance(node, Number):
            bare = Number(value=node.value)
            result = in_unit(bare, node.unit) if node.unit and not self.empirical else Lowered(bare)
            result = replace(result, literals=((abs(node.value), 1),)) if node.value and not node.unit else result
        elif isinstance(node, Text):
            result = Lowered(node, "text")
        elif isinstance(node, Pi):
            result = Lowered(Number(value=math.pi))
        elif isinstance(node, Negative):
            inner = self.lower(node.args[0], "number")
            # -20[degC] is a temperature; the negative of a quantity in °C is a term of a difference.
            offset = inner.offset if isinstance(node.args[0], Number) else -inner.offset
            result = replace(inner, tree=Negative((inner.tree,)), offset=offset)
        elif isinstance(node, Logic):
            result = Lowered(Logic(tuple(self.lower(arg, "condition").tree for arg in node.args), node.op), "condition")
        elif isinstance(node, Sum):
            result = self._sum(node)
        elif isinstance(node, Product):
            result = self._product(node)
        elif isinstance(node, Compare):
            result = self._compare(node)
        elif isinstance(node, Call):
            result = lower_call(self, node)
        else:
            result = self._power(node)
        if kind and result.kind != kind:
            hint = "Compare it with something: x <= 5." if kind == "condition" else "Check the quantity's `type`."
            raise self.fail(node, f"{_KINDS[kind]} was expected, but this is {_KINDS[result.kind]}", hint)
        return result

    def into(self, node: Expr, target: Quantity) -> Expr:
        """Arithmetic that gives the node's value in the unit of `target`."""
        if target.type == "text":
            return self.lower(node, "text").tree
        value = self.lower(node, "number")
        if self.empirical or value.tree == ZERO:
            return value.tree
        goal = in_unit(Name(key=target.key), target.unit)
        self.agree(goal.tree, goal, node, value, "the two sides have different dimensions")
        return self.rescale(value, goal.scale, goal.offset)

    def agree(self, first: Expr, model: Lowered, node: Expr, value: Lowered, cause: str) -> None:
        """Refuse two operands that cannot be added, compared or equated."""
        if model.tree == ZERO or value.tree == ZERO:
            return
        if model.dimension != value.dimension:
            other = describe(model.unit) if model.unit else dimension_name(model.dimension)
            label = f"{dimension_name(value.dimension)}, but {source(first)[:60]} is {other}"
            numbers = constant(node) is not None or constant(first) is not None
            hint = f"A constant takes its unit in brackets: 10[mm]. {_EMPIRICAL}" if numbers else _EMPIRICAL
            raise self.fail(node, cause, hint, label)
        if not self.text:
            return
        if converts_by_hand(model.literals, model.scale / value.scale):
            raise self._twice()
        if model.unit and value.unit and {model.unit.turn, value.unit.turn} == {"angle", "turns"}:
            raise self.fail(node, f"{model.unit.text} and {value.unit.text} differ by 2π", "Write it out: 2*pi*n.")
        for named, held, bare in ((first, model, node), (node, value, first)):
            number = largest_bare(bare)
            if number and abs(number) > math.tau and not held.dimension and same(held.scale, math.pi / 180):
                raise self.fail(bare, "a bare number is an angle in radians", f"Write {number:g}[deg].")
            if not (isinstance(named, Name) and held.unit and held.scale != 1 and number):
                continue
            if held.unit.is_angle or abs(number) > 1 or cause.startswith("the two"):
                hint = f"Write {number:g}[{held.unit.text}]."
                raise self.fail(bare, f"a bare number is not in {held.unit.text}, as {named.key} is", hint)
        for one, other_side in ((model, value), (value, model)):
            if cause.startswith("the two") and one.offset and (other_side.difference or other_side.offset > 300):
                hint = "A quantity that is a difference of temperatures declares `unit: K`."
                raise self.fail(node, "a temperature in °C is set against a sum or difference of temperatures", hint)

    def rescale(self, value: Lowered, scale: float = 1.0, offset: float = 0.0, *, shown: bool = True) -> Expr:
        """The value's arithmetic for another scale. Dividing by 1000 is exact where multiplying by 0.001 is not."""
        tree, ratio = value.tree, value.scale / scale
        if tree == ZERO and not value.unit:
            return tree
        if not 1e-300 < ratio < 1e300:
            raise self.fail(tree, "the units of this expression overflow", "Check its exponents.")
        if not same(ratio, 1):
            if self.text and converts_by_hand(value.literals, ratio):
                raise self._twice()
            self.converts |= shown
            divide = ratio < 1 and same(1 / ratio, round(1 / ratio))
            number = float(round(1 / ratio)) if divide else float(round(ratio)) if same(ratio, round(ratio)) else ratio
            if isinstance(tree, Number):
                tree = Number(value=tree.value / number if divide else tree.value * number)
            else:
                tree = Product((tree, Number(value=number)), ("*", "/" if divide else "*"))
        if not same(value.offset, offset):
            self.converts = True
            tree = Sum((tree, Number(value=tidy((value.offset - offset) / scale))), ("+", "+"))
        return tree

    def _twice(self) -> MetodikaError:
        hint = f"Units convert themselves, so drop it. {_EMPIRICAL} If the number is meant, make it a quantity."
        cause = "a number in this formula converts units, which would be done twice"
        return error_in(self.text, (0, len(self.text)), cause, hint)

    def alike(self, nodes: Sequence[Expr], cause: str = "these have different dimensions") -> list[Lowered]:
        """The nodes in one scale and with one offset, ready to be compared or chosen among."""
        values = [self.lower(node) for node in nodes]
        index = next((index for index, value in enumerate(values) if value.unit and value.unit.text), None)
        index = next((i for i, value in enumerate(values) if value.tree != ZERO), 0) if index is None else index
        model = values[index]
        for node, value in zip(nodes, values, strict=True):
            if value.kind != model.kind:
                raise self.fail(
                    node, f"{_KINDS[value.kind]} is mixed with {_KINDS[model.kind]}", "A text takes quotes."
                )
            self.agree(nodes[index], model, node, value, cause)
        return [replace(model, tree=self.rescale(value, model.scale, model.offset)) for value in values]

    def numbers_alike(self, nodes: Sequence[Expr]) -> list[Lowered]:
        values = self.alike(nodes)
        if values[0].kind != "number":
            self.lower(nodes[0], "number")
        return values

    def absolute(self, value: Lowered) -> Lowered:
        """A value in °C as kelvins, which is what a product or a power needs."""
        if not value.offset:
            return value
        return Lowered(self.rescale(value, value.scale), dimension=value.dimension, scale=value.scale)

    def pure(self, node: Expr, *, shown: bool = True) -> Expr:
        value = self.lower(node, "number")
        if value.dimension:
            raise self.fail(node, "a pure number is needed here", _EMPIRICAL, dimension_name(value.dimension))
        return self.rescale(value, shown=shown or not same(value.scale, math.pi / 180))

    def _sum(self, node: Sum) -> Lowered:
        values = [self.lower(arg, "number") for arg in node.args]
        index = next((index for index, value in enumerate(values) if value.tree != ZERO), 0)
        model, offset = values[index], 0.0
        for op, arg, value in zip(node.ops, node.args, values, strict=True):
            self.agree(node.args[index], model, arg, value, "the terms have different dimensions")
            offset += value.offset if op == "+" else -value.offset
        tree = Sum(tuple(self.rescale(value, model.scale, value.offset) for value in values), node.ops)
        difference = not offset and any(value.offset for value in values)
        unit = model.unit if model.offset == offset else None
        return Lowered(tree, "number", model.dimension, model.scale, offset, unit, difference, model.literals)

    def _product(self, node: Product) -> Lowered:
        values = [self.absolute(self.lower(arg, "number")) for arg in node.args]
        dimension: Dimension = ()
        scale = 1.0
        for op, value in zip(node.ops, values, strict=True):
            dimension = multiply(dimension, value.dimension, 1 if op == "*" else -1)
            scale = scale * value.scale if op == "*" else scale / value.scale
            if not 1e-300 < scale < 1e300:
                raise self.fail(node, "the units of this expression overflow", "Split it into steps.")
        difference = any(value.difference for value in values) and dimension == parse_unit("K").dimension
        tree = Product(tuple(value.tree for value in values), node.ops)
        literals = tuple(
            (number, exponent if op == "*" else -exponent)
            for op, value in zip(node.ops, values, strict=True)
            for number, exponent in value.literals
        )
        in_degrees = any(value.unit and value.unit.is_angle and value.scale != 1 for value in values)
        if self.text and in_degrees and Pi() in node.args and Number(value=180.0) in node.args:
            raise self._twice()
        return Lowered(tree, "number", dimension, scale, difference=difference, literals=literals)

    def _power(self, node: Expr) -> Lowered:
        exponent, number = self.pure(node.args[1]), constant(node.args[1])
        if number is None or not abs(number) <= 12:
            return Lowered(Power((self.pure(node.args[0]), exponent)))
        base = self.absolute(self.lower(node.args[0], "number"))
        return self.raised(Power((base.tree, Number(value=number))), base, Fraction(number).limit_denominator(10_000))

    def raised(self, tree: Expr, base: Lowered, exponent: Fraction) -> Lowered:
        if abs(math.log10(base.scale) * exponent) > 290:
            raise self.fail(tree, "the units of this expression overflow", "Check its exponents.")
        literals = tuple((number, own * float(exponent)) for number, own in base.literals)
        if (
            isinstance(base.tree, Number)
            and len(literals) == 1
            and abs(literals[0][1] * math.log10(literals[0][0])) < 99
        ):
            literals = ((literals[0][0] ** literals[0][1], 1),)  # 10^3 is one number
        dimension = multiply((), base.dimension, exponent)
        return Lowered(tree, dimension=dimension, scale=base.scale ** float(exponent), literals=literals)

    def _compare(self, node: Compare) -> Lowered:
        values = self.alike(node.args, "the two sides have different dimensions")
        trees = tuple(value.tree for value in values)
        if values[0].kind == "number":
            return Lowered(Compare(balanced(trees), node.ops), "condition")
        if values[0].kind == "condition" or node.ops not in (("==",), ("!=",)):
            raise self.fail(node, "only numbers have an order", "Compare two texts with == or !=.")
        for one, other in (node.args, node.args[::-1]):
            options = list(self.quantities[one.key].options) if isinstance(one, Name) and self.text else []
            if options and isinstance(other, Text) and fold(other.value) not in map(fold, options):
                cause = f"`{other.value}` is not an option of {source(one)}"
                raise self.fail(other, cause, suggestion(other.value, options))
        equal = call("same_text", *trees)
        return Lowered(equal if node.ops == ("==",) else Logic((equal,), "not"), "condition")
