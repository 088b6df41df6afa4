"""Lowered arithmetic as a function of a chunk.

Where Python would raise, the row is put in doubt. NumPy's own error flags tell when to look for such rows, so sound
chunks pay for no test. No row without a gap ever holds an infinity or a NaN.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import partial, reduce
from typing import Any

import numpy as np

from metodika.columns import tolerance
from metodika.columns.values import Array, Chunk, Column, column_of, doubted, joined, picked, texts_of
from metodika.compiled.source import NoFastFormError
from metodika.language.expressions.tree import (
    Call,
    Compare,
    Expr,
    Logic,
    Name,
    Negative,
    Number,
    Power,
    Product,
    Sum,
    Text,
)
from metodika.language.names import fold
from metodika.language.tolerance import AT_ZERO, RELATIVE

Vector = Callable[[Chunk], Column]
Work = Callable[..., Array]

_SIGNS = {"+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide}
_COMPARISONS: dict[str, Work] = {
    "<=": tolerance.at_most,
    "<": tolerance.below,
    ">=": lambda a, b: tolerance.at_most(b, a),
    ">": lambda a, b: tolerance.below(b, a),
    "==": tolerance.same,
    "!=": lambda a, b: ~tolerance.same(a, b),
}


def _failing(rows: Array, result: Array) -> Array:
    """The result, with NumPy's flag raised and a NaN in those rows."""
    return np.where(rows, np.sqrt(-1.0 * rows), result) if rows.any() else result


def _unit_interval(x: Array) -> Array:
    size = np.abs(x)
    return np.where((size > 1 - 1e-14) & (size <= 1 + RELATIVE), np.sign(x), x)


def _tan(x: Array) -> Array:
    result = np.tan(x)
    return _failing(np.abs(result) > 1e14, result)


def _multiplied(times: int, x: Array) -> Array:
    """A small power, several times as fast as `np.power`."""
    result = np.square(x)
    for place, digit in enumerate(f"{times:b}"[1:]):
        if place:
            np.square(result, out=result)
        if digit == "1":
            result *= x
    return result


def _mod(x: Array, period: Array) -> Array:
    whole = tolerance.floor(x / period) * period
    return np.where(tolerance.same(x, whole) & np.isfinite(whole), 0.0, x - whole)


_FUNCTIONS: dict[str, Work] = {
    "sqrt": np.sqrt,
    "cbrt": np.cbrt,
    "abs": np.abs,
    "min": np.minimum,
    "max": np.maximum,
    "hypot": np.hypot,
    "mod": _mod,
    "sin": np.sin,
    "cos": np.cos,
    "tan": _tan,
    "asin": lambda x: np.arcsin(_unit_interval(x)),
    "acos": lambda x: np.arccos(_unit_interval(x)),
    "atan": np.arctan,
    # On the cut the answer turns on the sign of a zero, which arrays do not keep as single values do.
    "atan2": lambda y, x: _failing((y == 0) & (x <= 0), np.arctan2(y, x)),
    "exp": np.exp,
    "ln": np.log,
    "log10": np.log10,
    "floor": tolerance.floor,
    "ceil": tolerance.ceil,
    "round": tolerance.nearest,
    "sign": lambda x: np.where(np.abs(x) <= AT_ZERO, 0.0, np.sign(x)),
}


def applied(chunk: Chunk, work: Work, *operands: Column, into: Array | None = None) -> Column:
    """`into` is an array that nothing else will read again."""
    arrays = [operand.data for operand in operands]
    chunk.faulted = False
    if into is not None and isinstance(work, np.ufunc) and len(into) == max(map(len, arrays)):
        data = work(*arrays, out=into)
    else:
        data = work(*arrays)
    gaps = joined(*[operand.gaps for operand in operands])
    return doubted(data, gaps, ~np.isfinite(data)) if chunk.faulted else Column(data, gaps)


def vector(node: Expr) -> Vector:
    if isinstance(node, Name):
        key = str(node.key)
        return lambda chunk: chunk[key]
    if isinstance(node, Text) or (isinstance(node, Number) and math.isfinite(node.value)):
        constant = column_of([str(node.value) if isinstance(node, Text) else float(node.value)])
        return lambda _: constant
    if isinstance(node, Sum | Product):
        return _chain(node.args, [_SIGNS[op] for op in node.ops[1:]])
    if isinstance(node, Negative):
        return _unary(np.negative, node.args[0])
    if isinstance(node, Power):
        base, exponent = node.args
        if isinstance(exponent, Number) and exponent.value in range(2, 9):
            return _unary(np.square if exponent.value == 2 else partial(_multiplied, int(exponent.value)), base)
        return _chain(node.args, [np.power])
    if isinstance(node, Compare):
        return _compare(node)
    if isinstance(node, Logic):
        return _logic(node.op, [vector(arg) for arg in node.args])
    if isinstance(node, Call):
        return _call(node)
    raise NoFastFormError


def _is_scratch(node: Expr) -> bool:
    """Whether the node's array is made for it alone, and so may be written over."""
    return bool(node.args) and not (isinstance(node, Call) and node.function == "if")


def _unary(work: Work, arg: Expr) -> Vector:
    operand, scratch = vector(arg), _is_scratch(arg)

    def run(chunk: Chunk) -> Column:
        column = operand(chunk)
        return applied(chunk, work, column, into=column.data if scratch else None)

    return run


def _chain(args: Sequence[Expr], works: Sequence[Work]) -> Vector:
    first, starts_scratch = vector(args[0]), _is_scratch(args[0])
    links = [(work, vector(arg), _is_scratch(arg)) for work, arg in zip(works, args[1:], strict=True)]
    if not links:
        raise NoFastFormError

    def run(chunk: Chunk) -> Column:
        column, scratch = first(chunk), starts_scratch
        for work, operand, other_scratch in links:
            other = operand(chunk)
            into = column.data if scratch else other.data if other_scratch else None
            column, scratch = applied(chunk, work, column, other, into=into), True
        return column

    return run


def _call(node: Call) -> Vector:
    if node.function in _FUNCTIONS:
        work = _FUNCTIONS[node.function]
        return _unary(work, node.args[0]) if len(node.args) == 1 else _chain(node.args, [work] * (len(node.args) - 1))
    args = [vector(arg) for arg in node.args]
    if node.function == "if":
        return branching(*args)
    if node.function == "same_text":
        return lambda chunk: _same_text(args[0](chunk), args[1](chunk))
    raise NoFastFormError


def truth(column: Column) -> Array:
    """False where the condition has a gap."""
    holds: Array = column.data.astype(np.bool_, copy=False)
    return holds if column.gaps is None else holds & (column.gaps == 0)


def branching(condition: Vector, chosen: Vector, other: Vector) -> Vector:
    """A gap in the branch that is not taken does no harm."""

    def run(chunk: Chunk) -> Column:
        test = condition(chunk)
        holds = truth(test)
        if chunk.turns is not None:
            chunk.turns.append(holds)
        if holds.all():
            return chosen(chunk)
        found = picked(holds, chosen(chunk), other(chunk)) if holds.any() else other(chunk)
        if test.gaps is None:
            return found
        return Column(found.data, np.where(test.gaps, test.gaps, np.uint8(0) if found.gaps is None else found.gaps))

    return run


def _logic(op: str, parts: Sequence[Vector]) -> Vector:
    if op == "not":
        return lambda chunk: Column(~(column := parts[0](chunk)).data.astype(np.bool_), column.gaps)
    settled = column_of([op == "or"])

    def link(rest: Vector, part: Vector) -> Vector:
        return branching(part, rest, lambda _: settled) if op == "and" else branching(part, lambda _: settled, rest)

    return reduce(link, parts[-2::-1], parts[-1])


def all_of(conditions: Sequence[Vector]) -> Vector:
    return _logic("and", conditions)


def _compare(node: Compare) -> Vector:
    def test(op: str, left: Vector, right: Vector) -> Vector:
        def run(chunk: Chunk) -> Column:
            a, b = left(chunk), right(chunk)
            return Column(_COMPARISONS[op](a.data, b.data), joined(a.gaps, b.gaps))

        return run

    sides = [vector(arg) for arg in node.args]
    return all_of([test(op, a, b) for op, a, b in zip(node.ops, sides, sides[1:], strict=False)])


def _same_text(a: Column, b: Column) -> Column:
    numbers: dict[Any, int] = {}
    left, right = (
        texts_of(one).mapped(lambda text: numbers.setdefault(fold(text), len(numbers)), int) for one in (a, b)
    )
    return Column(left == right, joined(a.gaps, b.gaps))
