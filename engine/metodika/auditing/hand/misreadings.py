"""The ways in which one step is commonly done wrong, each with the results that it then gives."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

from metodika.auditing.hand.rework import FAILURES, carry_out
from metodika.errors import MetodikaError
from metodika.evaluation.case import Case, elementwise
from metodika.language.expressions.compiler import Compiled, Reads
from metodika.language.expressions.expression import Expression
from metodika.language.expressions.lowering import Lowering
from metodika.language.expressions.tree import UNITY, ZERO, Call, Expr, Name, Number, Power, Product, Sum, call, walk
from metodika.language.quantity import Quantity
from metodika.language.steps.cases import Cases
from metodika.language.steps.formula import Formula
from metodika.language.tolerance import same, tidy
from metodika.language.units import coherent_unit, parse_unit
from metodika.planning.tasks import Apply, Solve, Task

_LARGEST_TREE, _LONGEST_LIST = 150, 12
_DEGREE = math.pi / 180
_TWINS = (("1", "2"), ("min", "max"), ("A", "B"))


class Misreading(NamedTuple):
    """`kind` is a cause's. `about` is the key of a quantity or a constant, and `other` what was taken for it."""

    kind: str
    about: str | float = ""
    other: str = ""


Outcome = tuple[Misreading, dict[str, Any]]


def wrong_operands(task: Task, case: Case) -> Iterator[Outcome]:
    """The step with the wrong thing put in for one operand."""
    quantities = case.program.method.quantities
    for key in task.needs:
        if key in quantities and quantities[key].type != "text":
            for misreading, value in _in_place_of(quantities[key], case):
                trial = case.trial({key: value}, depth=2)
                carry_out(task, trial)
                yield misreading, {name: trial.values[name] for name in task.results}


def _in_place_of(quantity: Quantity, case: Case) -> Iterator[tuple[Misreading, Any]]:
    key, value = quantity.key, case.values[quantity.key]
    items = value if type(value) is list else [value]
    if not all(type(item) is float for item in items):
        return

    def times(factor: float) -> Any:
        return [item * factor for item in value] if type(value) is list else value * factor

    for place in (place for place, item in enumerate(items) if item < 0) if len(items) <= _LONGEST_LIST else ():
        flipped = [*items[:place], -items[place], *items[place + 1 :]]
        yield Misreading("sign of", key), flipped if type(value) is list else flipped[0]
    if quantity.unit.dimension == parse_unit("m").dimension:
        words = " ".join(quantity.name.values()).lower()
        letter = "" if words else key.rpartition(".")[2][0].lower()
        if letter == "d" or re.search("diamet|д[иі]аметр", words):
            yield Misreading("diameter for radius", key), times(2)
            yield Misreading("radius for diameter", key), times(0.5)
        elif letter == "r" or re.search("radius|рад[иі]ус", words):
            yield Misreading("diameter for radius", key), times(2)
    if quantity.unit.is_angle:
        yield from ((Misreading("degrees", key), times(factor)) for factor in (1 / _DEGREE, _DEGREE))
    elif quantity.unit.text and not quantity.unit.offset:
        yield from ((Misreading("unit of", key), times(factor)) for factor in (1e3, 1e-3))
    for old, new in (*_TWINS, *(pair[::-1] for pair in _TWINS)):
        twin = case.program.method.quantities.get(key.removesuffix(old) + new) if key.endswith(old) else None
        if twin and twin.unit == quantity.unit and type(case.values[twin.key]) is type(value):
            yield Misreading("twin", key, twin.key), case.values[twin.key]


def wrong_formulas(task: Task, case: Case) -> Iterator[Outcome]:
    """The step with one part of its formula lost or changed."""
    if not isinstance(task, Apply | Solve) or len(task.results) != 1:
        return
    step, key = task.step, task.results[0]
    if isinstance(task, Solve):
        written = [way.value for way in task.step.ways(key) if way.principal]
    elif isinstance(step, Cases):
        written = []
        with suppress(*FAILURES):
            operands, length = step.reads.gather(case.values)
            written = [step.branches[step.describe(operands)["branch"]].value] if length is None else []
    else:
        written = [step.value] if isinstance(step, Formula) else []
    for expression in written if step.quantities[key].type != "text" else ():
        reads = Reads.of(part.reads for part in (*step.head.guards, expression))
        constants = {node.value for node in walk(expression.tree) if isinstance(node, Number)} | {math.pi}
        for tree, scales in _in_systems(expression, step.quantities, key):
            for misreading, changed in _variants(tree) if sum(1 for _ in walk(tree)) <= _LARGEST_TREE else ():
                if isinstance(misreading.about, str) or misreading.about in constants:
                    work = partial(_computed, Compiled(changed), scales, key)
                    yield misreading, {key: elementwise([step], reads, [key], work, case.values)[0]}


def _in_systems(
    expression: Expression, quantities: Mapping[str, Quantity], key: str
) -> Iterator[tuple[Expr, dict[str, float]]]:
    """The plain arithmetic of a formula in the declared units, in N and mm, and in N and m, with each value's scale.

    A formula with a lost square has no units that fit, so what it gives depends on those that the author worked in.
    """
    yield expression.code.tree, {}
    if expression.empirical or expression.reads.lifted:
        return
    sized = [quantities[name] for name in (key, *expression.reads.names) if quantities[name].unit.dimension]
    seen = [{one.key: 1.0 for one in sized}]
    for length in ("mm", "m") if not any(one.unit.offset for one in sized) else ():
        with suppress(MetodikaError):
            moved = {one.key: replace(one, unit=coherent_unit(one.unit.dimension, length)) for one in sized}
            scales = {one.key: tidy(one.unit.scale / moved[one.key].unit.scale) for one in sized}
            if scales not in seen:
                seen.append(scales)
                declared = {**quantities, **moved}
                yield Lowering(declared).into(expression.tree, declared[key]), scales


def _computed(code: Compiled, scales: Mapping[str, float], key: str, operands: Mapping[str, Any], _: Any) -> list[Any]:
    scaled = {name: value * scales[name] for name, value in operands.items() if name in scales and type(value) is float}
    return [code.one({**operands, **scaled}) / scales.get(key, 1.0)]


def _variants(node: Expr) -> Iterator[tuple[Misreading, Expr]]:
    yield from _changes(node)
    for place, arg in enumerate(node.args):
        if not (isinstance(node, Call) and node.function == "if" and place == 0):
            for misreading, changed in _variants(arg):
                yield misreading, _with(node, place, changed)


def _with(node: Expr, place: int, arg: Expr) -> Expr:
    return replace(node, args=(*node.args[:place], arg, *node.args[place + 1 :]))


def _subject(node: Expr) -> str:
    """The quantity that a part of a formula is, its unit's factor aside."""
    parts = [arg for arg in node.args if not isinstance(arg, Number)] if isinstance(node, Product) else [node]
    only = parts[0] if len(parts) == 1 else None
    return only.key if isinstance(only, Name) and not only.key.startswith("#") else ""


def _changes(node: Expr) -> Iterator[tuple[Misreading, Expr]]:
    if isinstance(node, Power) and isinstance(exponent := node.args[1], Number):
        about = _subject(node.args[0])
        if exponent.value in (2, 3, 4):
            yield Misreading("lost square" if exponent.value == 2 else "lost power", about), node.args[0]
            for other in {exponent.value - 1, exponent.value + 1} - {1}:
                yield Misreading("wrong power", about, f"{other:g}"), _with(node, 1, Number(value=other))
        elif 0 < exponent.value < 1:
            yield Misreading("lost root"), node.args[0]
    elif isinstance(node, Call):
        yield from _changed_call(node)
    elif isinstance(node, Sum):
        for place, (op, arg) in enumerate(zip(node.ops, node.args, strict=True)):
            if place:
                ops = (*node.ops[:place], "+" if op == "-" else "-", *node.ops[place + 1 :])
                yield Misreading("sign of term", _subject(arg)), replace(node, ops=ops)
            yield Misreading("lost term", _subject(arg)), _with(node, place, ZERO)
    elif isinstance(node, Product):
        for place, arg in enumerate(node.args):
            if isinstance(arg, Number) and same(arg.value, _DEGREE):
                yield Misreading("degrees", _subject(node)), _with(node, place, UNITY)
            elif factor := arg.value if isinstance(arg, Number) else _subject(arg):
                yield Misreading("lost factor", factor), _with(node, place, UNITY)
        if "/" in node.ops and not any(isinstance(arg, Number) for arg in node.args):
            yield Misreading("inverted"), Product((UNITY, node), ("*", "/"))


def _changed_call(node: Call) -> Iterator[tuple[Misreading, Expr]]:
    def times(part: Expr, factor: float) -> Expr:
        return Product((part, Number(value=factor)), ("*", "*"))

    if node.function in ("sqrt", "cbrt"):
        yield Misreading("lost root"), node.args[0]
        other = "cbrt" if node.function == "sqrt" else "sqrt"
        yield Misreading(f"{other} for {node.function}"), call(other, *node.args)
    elif node.function == "hypot":
        yield Misreading("lost root"), Power((node, Number(value=2.0)))
        yield Misreading("lost square"), Sum(tuple(call("abs", arg) for arg in node.args), ("+",) * len(node.args))
    elif node.function in ("sin", "cos", "tan"):
        for factor in (1 / _DEGREE, _DEGREE):
            yield Misreading("degrees", _subject(node.args[0])), _with(node, 0, times(node.args[0], factor))
        if node.function != "tan":
            yield Misreading("sine"), call("cos" if node.function == "sin" else "sin", *node.args)
    elif node.function in ("asin", "acos", "atan", "atan2"):
        yield Misreading("degrees"), times(node, _DEGREE)
