"""Lowered arithmetic as a Python function of one case, and its use on lists.

The Python source is written from the checked tree alone. A name or a text enters it only as a quoted string.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from metodika.errors import MetodikaError
from metodika.language import tolerance
from metodika.language.absent import Absent, Unavailable, need
from metodika.language.expressions.functions import FUNCTIONS, REDUCTIONS, power
from metodika.language.expressions.printer import ATOM, NOT, POWER, Printer, level, source
from metodika.language.expressions.tree import (
    UNITY,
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
    call,
    map_args,
    names,
)
from metodika.language.names import fold

Values = Mapping[str, Any]
_WIDE = 40  # Python's compiler recurses once for each operand of a chain
COMPARISONS: dict[str, Callable[[float, float], bool]] = {
    "<=": tolerance.at_most,
    "<": tolerance.below,
    ">=": lambda a, b: tolerance.at_most(b, a),
    ">": lambda a, b: tolerance.below(b, a),
    "==": tolerance.same,
    "!=": lambda a, b: not tolerance.same(a, b),
}
_COMPARISON_NAMES = dict(zip(COMPARISONS, ("le", "lt", "ge", "gt", "eq", "ne"), strict=True))
NAMESPACE: dict[str, Any] = {
    "__builtins__": {},
    **{name: function.work for name, function in FUNCTIONS.items() if not function.whole},
    **{_COMPARISON_NAMES[op]: work for op, work in COMPARISONS.items()},
    "same_text": lambda a, b: need(a) == need(b) or fold(a) == fold(b),
    "need": need,
    "power": power,
    "add_all": sum,
    "multiply_all": math.prod,
}


def takes_whole_lists(node: Expr) -> bool:
    if not isinstance(node, Call) or node.function not in FUNCTIONS:
        return False
    return FUNCTIONS[node.function].whole or (node.function in REDUCTIONS and len(node.args) == 1)


class PythonPrinter(Printer):
    """Python source over `NAMESPACE` that reads its operands from a mapping `v`."""

    def leaf(self, node: Expr) -> str:
        if isinstance(node, Name):
            # A lifted call may be a condition, and an absent one must not pass for true.
            return ("need(v[{!r}])" if node.key.startswith("#") else "v[{!r}]").format(str(node.key))
        assert isinstance(node, Number | Text)
        return repr(str(node.value) if isinstance(node, Text) else node.value).replace(
            "inf", "1e999", isinstance(node, Number)
        )

    def chain(self, node: Sum | Product) -> str:
        if len(node.args) <= _WIDE:
            return super().chain(node)
        marks = {"+": "", "*": "", "-": "-", "/": "1/"}
        parts = (marks[op] + self.show(arg, POWER) for op, arg in zip(node.ops, node.args, strict=True))
        return f"{'add_all' if isinstance(node, Sum) else 'multiply_all'}(({', '.join(parts)}))"

    def power(self, node: Power) -> str:
        base, exponent = node.args
        if isinstance(exponent, Number) and exponent.value in range(-12, 13):
            return f"{self.show(base, ATOM)}**{int(exponent.value)}"
        return f"power({self.show(base)}, {self.show(exponent)})"

    def compare(self, node: Compare) -> str:
        parts = [self.show(arg) for arg in node.args]
        tests = [f"{_COMPARISON_NAMES[op]}({a}, {b})" for op, a, b in zip(node.ops, parts, parts[1:], strict=False)]
        return tests[0] if len(tests) == 1 else f"({' and '.join(tests)})"

    def call(self, node: Call) -> str:
        if node.function != "if":
            return super().call(node)
        condition, a, b = (self.show(arg, min(NOT, level(arg))) for arg in node.args)
        return f"({a} if {condition} else {b})"


class Compiled:
    """Lowered arithmetic, ready to run. Calls on whole lists are lifted out of it, into `reads`."""

    def __init__(self, tree: Expr) -> None:
        lifted: dict[str, _ListCall] = {}

        def lift(node: Expr) -> Expr:
            if not takes_whole_lists(node):
                return map_args(node, lift)
            assert isinstance(node, Call)
            key = f"#{source(node)}"
            work = REDUCTIONS.get(node.function) or FUNCTIONS[node.function].work
            lifted[key] = _ListCall(work, tuple(map(Compiled, node.args)))
            return Name(key=key)

        self.tree = lift(tree)
        self.reads = Reads(tuple(key for key in names(self.tree) if key not in lifted), lifted)

    @cached_property
    def one(self) -> Callable[[Values], Any]:
        """The value for one case, from operands that are not lists."""
        try:
            function: Callable[[Values], Any] = eval(f"lambda v: {PythonPrinter().show(self.tree)}", NAMESPACE)
        except (SyntaxError, RecursionError, MemoryError):
            raise MetodikaError("the expression is nested too deep", hint="Split it into steps.") from None
        return function

    @cached_property
    def size(self) -> Callable[[Values], Any]:
        """How large the value would be if nothing in it cancelled: the yardstick for its float noise."""
        return Compiled(magnitude(self.tree)).one

    def whole(self, values: Values) -> Any:
        """The value, or the list of values, with `Absent` for an element whose operand is absent."""
        operands, length = self.reads.gather(values)
        if length is None:
            return self.one(operands)
        results = []
        for element in self.reads.elements(operands, length):
            try:
                results.append(self.one(element))
            except Unavailable as unavailable:
                results.append(unavailable.absent)
        return results


@dataclass(frozen=True)
class _ListCall:
    work: Callable[..., Any]
    args: tuple[Compiled, ...]


@dataclass(frozen=True)
class Reads:
    """The operands of a step: `direct` ones are taken element by element, and `lifted` calls are worked out first."""

    direct: tuple[str, ...]
    lifted: Mapping[str, _ListCall]

    @staticmethod
    def of(parts: Iterable[Reads], without: Iterable[str] = ()) -> Reads:
        parts, dropped = list(parts), set(without)
        direct = dict.fromkeys(key for part in parts for key in part.direct if key not in dropped)
        return Reads(tuple(direct), {key: work for part in parts for key, work in part.lifted.items()})

    @cached_property
    def whole_names(self) -> tuple[str, ...]:
        """The quantities that a call sees as whole lists."""
        inner = [arg.reads for lifted in self.lifted.values() for arg in lifted.args]
        return tuple(dict.fromkeys(key for reads in inner for key in reads.names))

    @cached_property
    def names(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys((*self.direct, *self.whole_names)))

    def gather(self, values: Values) -> tuple[dict[str, Any], int | None]:
        """The operands, and the length of the lists among them, if there are any."""
        operands = {key: values[key] for key in self.direct}
        for key, lifted in self.lifted.items():
            try:
                operands[key] = lifted.work(*(arg.whole(values) for arg in lifted.args))
            except Unavailable as unavailable:
                operands[key] = unavailable.absent
            except (ArithmeticError, ValueError) as error:
                operands[key] = Absent("error", error=MetodikaError(arithmetic_cause(error)))
        if list not in map(type, operands.values()):
            return operands, None
        lengths = {len(value): key for key, value in operands.items() if type(value) is list}
        if len(lengths) > 1:
            sizes = ", ".join(f"{key.lstrip('#')} has {length}" for length, key in lengths.items())
            raise MetodikaError(f"the lists have different lengths: {sizes}", hint="Give lists of one length.")
        return operands, next(iter(lengths))

    def each(self, values: Values) -> tuple[Iterator[dict[str, Any]], int | None]:
        """The operands once, or for each element where there are lists, and the length of those."""
        operands, length = self.gather(values)
        return (iter([operands]) if length is None else self.elements(operands, length)), length

    def elements(self, operands: dict[str, Any], length: int) -> Iterator[dict[str, Any]]:
        """The operands for each element in turn, in one dictionary that is filled anew each time."""
        columns = [(key, value) for key, value in operands.items() if type(value) is list]
        element = dict(operands)
        for index in range(length):
            for key, column in columns:
                element[key] = column[index]
            yield element


def arithmetic_cause(error: Exception) -> str:
    if isinstance(error, ZeroDivisionError):
        return "a division by zero"
    return "an overflow: the result is too large" if isinstance(error, OverflowError) else str(error)


def magnitude(node: Expr) -> Expr:
    if isinstance(node, Sum):
        return Sum(tuple(map(magnitude, node.args)), ("+",) * len(node.args))
    if isinstance(node, Product):
        parts = zip(node.ops, node.args, strict=True)
        return Product(tuple(magnitude(arg) if op == "*" else call("abs", arg) for op, arg in parts), node.ops)
    if isinstance(node, Negative) or (isinstance(node, Call) and node.function == "abs"):
        return magnitude(node.args[0])
    if isinstance(node, Call) and node.function in ("sin", "cos", "tan", "ln", "log10"):
        yardstick = call("min", UNITY, call("abs", node.args[0])) if node.function in ("sin", "tan") else UNITY
        return call("max", yardstick, call("abs", node))
    if isinstance(node, Call) and node.function == "if":
        return call("if", node.args[0], *map(magnitude, node.args[1:]))
    return call("abs", node)


def always_read(node: Expr) -> tuple[str, ...]:
    """The names that are read whichever way the conditions fall."""
    if isinstance(node, Logic) or (isinstance(node, Call) and node.function == "if"):
        return always_read(node.args[0])
    return (node.key,) if isinstance(node, Name) else tuple(key for arg in node.args for key in always_read(arg))
