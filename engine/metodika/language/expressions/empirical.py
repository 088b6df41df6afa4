"""What an empirical formula needs before its names can stand for bare numbers."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from metodika.language.expressions.functions import FUNCTIONS
from metodika.language.expressions.parser import error_in
from metodika.language.expressions.tree import Call, Expr, Name, Number, Pi, Product, map_args, names, walk
from metodika.language.quantity import Quantity
from metodika.language.units import Unit, convert, parse_unit


def settle(nodes: Sequence[Expr], quantities: Mapping[str, Quantity], text: str) -> list[Expr]:
    """The sides of an empirical formula, with angles that still convert themselves.

    A sine whose argument is in degrees, and an arcsine that meets degrees, are marked so. A constant with a unit
    is converted to the unit that the formula's quantities use for its dimension.
    """
    units = [quantities[key].unit for key in names(*nodes)]
    degree = parse_unit("deg")

    def angle_units(node: Expr) -> list[Unit]:
        if isinstance(node, Name | Number):
            unit = quantities[node.key].unit if isinstance(node, Name) else node.unit
            return [unit] if unit and unit.is_angle else []
        if isinstance(node, Call) and FUNCTIONS[node.function].rule == "of angle":
            return []
        return [unit for arg in node.args for unit in angle_units(arg)]

    def in_degrees(parts: Sequence[Expr]) -> bool:
        found = [unit for part in parts for unit in angle_units(part)]
        if any(not unit.matches(found[0]) or (unit.scale != 1 and not unit.matches(degree)) for unit in found):
            hint = "Declare its angles all in deg or all in rad."
            raise error_in(text, parts[-1].span, "an empirical formula cannot mix units of angle", hint)
        return bool(found) and found[0].matches(degree)

    def visit(node: Expr, degrees: bool) -> Expr:
        if isinstance(node, Number) and node.unit and not node.unit.is_angle:
            alike = [
                unit for unit in units if unit.text and unit.dimension == node.unit.dimension and not unit.is_angle
            ]
            if not alike or not all(unit.matches(alike[0]) and unit.offset == node.unit.offset for unit in alike):
                hint = "In an empirical formula, write the bare number."
                raise error_in(text, node.span, "no single unit of the formula's quantities fits this constant", hint)
            return replace(node, value=convert(node.value, node.unit, alike[0]), unit=alike[0])
        rule = FUNCTIONS[node.function].rule if isinstance(node, Call) else ""
        if isinstance(node, Call) and rule in ("of angle", "to angle", "direction"):
            degrees = in_degrees(node.args) if rule == "of angle" else degrees
            node = replace(node, degrees=degrees and not _writes_conversion(node))
            if node.degrees and rule == "of angle" and Pi() in walk(node):
                raise error_in(text, node.span, "this angle mixes pi and degrees", "Write 180 for pi.")
        return map_args(node, lambda arg: visit(arg, degrees))

    outer = in_degrees(nodes) and not any(map(_writes_conversion, nodes))
    return [visit(node, outer) for node in nodes]


def _writes_conversion(node: Expr) -> bool:
    """Whether the author turns degrees into radians, or back, by hand: `beta*pi/180`."""
    return any(isinstance(part, Product) and {Pi(), Number(value=180.0)} <= set(part.args) for part in walk(node))
