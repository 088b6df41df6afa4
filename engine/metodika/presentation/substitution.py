"""The numbers to put into a formula so that a reader with a calculator gets the printed result.

Units are chosen in which no hidden factor is needed, and digits are added until the result is reproduced.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from metodika.errors import MetodikaError
from metodika.language.absent import Absent, Unavailable
from metodika.language.display import digits_for, rounded
from metodika.language.expressions.compiler import Compiled
from metodika.language.expressions.empirical import settle
from metodika.language.expressions.lowering import Lowering
from metodika.language.expressions.parser import parse
from metodika.language.expressions.tree import Call, Expr, Name, Number, map_args, names
from metodika.language.quantity import Quantity
from metodika.language.tolerance import tidy
from metodika.language.units import ONE, Unit, coherent_unit, parse_unit

_LONGEST_LIST = 8
_MOST_DIGITS = 13


class Shown(NamedTuple):
    """A value as it is to be printed: a number or a list already rounded, or a text."""

    value: Any
    unit: Unit


@dataclass(frozen=True)
class Substitution:
    """`tree` has its units chosen and its `if`s decided. `interim` is its value, if not in the result's unit."""

    tree: Expr
    operands: Mapping[str, Shown]
    interim: Shown | None = None


def sides_of(formula: str) -> tuple[Expr, Expr]:
    left, right = parse(formula).args
    return left, right


def substitute(
    tree: Expr,
    operands: Mapping[str, Any],
    target: Quantity,
    result: Any,
    quantities: Mapping[str, Quantity],
    empirical: bool,
) -> Substitution | None:
    """None where there is nothing to show: the result is a list, or the operands are long lists."""
    if isinstance(result, list) or result is None:
        return None
    try:
        tree = _decided(tree, operands, quantities, empirical)
        values = {key: operands[key] for key in names(tree)}
        if any(
            value is None or (isinstance(value, list) and (len(value) > _LONGEST_LIST or None in value))
            for value in values.values()
        ):
            return None
        if isinstance(result, str):
            return Substitution(tree, {key: Shown(value, quantities[key].unit) for key, value in values.items()})
        shown, units, goal, code = _arrangement(tree, target, quantities, empirical)
    except (MetodikaError, Unavailable, ArithmeticError, ValueError):
        return None
    digits = digits_for(result, target.digits, target.exact)
    for more in range(_MOST_DIGITS):
        numbers = {key: _rounded(value, quantities[key], units[key].unit, more) for key, value in values.items()}
        try:
            value = code.whole(numbers)
        except (ArithmeticError, ValueError, Unavailable):
            continue
        pairs = ((_moved(value, goal, target.unit), result), (value, _moved(result, target.unit, goal)))
        if all(
            abs(rounded(got, digits) - rounded(right, digits)) <= 1e-12 * abs(right) + 1e-15 for got, right in pairs
        ):
            break
    interim = None if goal is target.unit else Shown(rounded(_moved(result, target.unit, goal), digits), goal)
    return Substitution(
        shown,
        {
            key: Shown(value, ONE if empirical and not units[key].unit.is_angle else units[key].unit)
            for key, value in numbers.items()
        },
        interim,
    )


def _decided(tree: Expr, operands: Mapping[str, Any], quantities: Mapping[str, Quantity], empirical: bool) -> Expr:
    """The tree with each `if` on single values replaced by the branch that was taken."""
    if isinstance(tree, Call) and tree.function == "if":
        condition = settle(tree.args[:1], quantities, "")[0] if empirical else tree.args[0]
        code = Compiled(Lowering(quantities, empirical=empirical).lower(condition).tree)
        holds = code.whole({key: Absent("missing") if value is None else value for key, value in operands.items()})
        if isinstance(holds, bool):
            return _decided(tree.args[1 if holds else 2], operands, quantities, empirical)
    return map_args(tree, lambda arg: _decided(arg, operands, quantities, empirical))


def _moved(value: float, source: Unit, target: Unit) -> float:
    """By scale alone: unlike a user's input, a value in a formula gains no 2π."""
    return value if source is target else tidy((value * source.scale + source.offset - target.offset) / target.scale)


def _rounded(value: Any, quantity: Quantity, unit: Unit, more: int) -> Any:
    if isinstance(value, list):
        return [_rounded(item, quantity, unit, more) for item in value]
    if isinstance(value, str):
        return value
    digits = digits_for(value, quantity.digits, quantity.exact)
    return rounded(_moved(value, quantity.unit, unit), min(digits + more, _MOST_DIGITS))


def _systems() -> Iterator[tuple[str, bool, bool]]:
    """The unit of length, whether angles and percentages go bare, and whether the result is converted after."""
    for interim in (False, True):
        for bare in (False, True):
            for length in ("", "mm", "m"):
                yield length, bare, interim


def _in_system(unit: Unit, length: str, bare: bool) -> Unit:
    if not unit.dimension:
        return unit if not bare or unit.scale == 1 else parse_unit("rad") if unit.is_angle else ONE
    if not length or (unit.offset and not bare):
        return unit
    coherent = coherent_unit(unit.dimension, length)
    return unit if abs(coherent.scale / unit.scale - 1) < 1e-9 and not unit.offset else coherent


def _is_odd(unit: Unit) -> bool:
    """Tonnes per millimetre and N·mm/s go with millimetres, but no engineer writes them."""
    atoms = {name for name, _ in unit.parts}
    return "t" in atoms or ("s" in atoms and len(atoms) > 1)


def _arrangement(
    tree: Expr, target: Quantity, quantities: Mapping[str, Quantity], empirical: bool
) -> tuple[Expr, dict[str, Quantity], Unit, Compiled]:
    """The first choice of units that needs no factor. Failing one, the quantities' own, which the reader converts."""
    own = {key: quantities[key] for key in names(tree)}
    if empirical:
        settled = settle([Name(key=target.key), tree], {**own, target.key: target}, "")[1]
        return tree, own, target.unit, Compiled(Lowering(own, empirical=True).into(settled, target))
    for length, bare, interim in _systems():

        def moved(node: Expr, length: str = length, bare: bool = bare) -> Expr:
            if isinstance(node, Number) and node.unit:
                unit = _in_system(node.unit, length, bare)
                return replace(node, value=_moved(node.value, node.unit, unit), unit=unit)
            return map_args(node, moved)

        units = {key: replace(one, unit=_in_system(one.unit, length, bare)) for key, one in own.items()}
        if length == "mm" and any(one.unit is not own[key].unit and _is_odd(one.unit) for key, one in units.items()):
            continue
        for goal in (
            dict.fromkeys(_in_system(target.unit, one, True) for one in ("mm", "m")) if interim else [target.unit]
        ):
            lowering = Lowering(units)
            code = lowering.into(moved(tree), replace(target, unit=goal))
            if not lowering.converts:
                return moved(tree), units, goal, Compiled(code)
    return tree, own, target.unit, Compiled(Lowering(own).into(tree, target))
