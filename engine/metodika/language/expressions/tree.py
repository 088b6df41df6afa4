"""The nodes of an expression. Sums and products are flat, so a long one is wide and not deep."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from metodika.language.units import Unit


@dataclass(frozen=True, slots=True)
class Expr:
    """`args` are the operands, and `span` the characters of the source that the node was read from."""

    args: tuple[Expr, ...] = ()
    span: tuple[int, int] = field(default=(0, 0), compare=False, repr=False, kw_only=True)


@dataclass(frozen=True, slots=True, kw_only=True)
class Number(Expr):
    value: float
    unit: Unit | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class Name(Expr):
    key: str


@dataclass(frozen=True, slots=True, kw_only=True)
class Text(Expr):
    value: str


@dataclass(frozen=True, slots=True)
class Pi(Expr):
    pass


@dataclass(frozen=True, slots=True)
class Negative(Expr):
    pass


@dataclass(frozen=True, slots=True)
class Sum(Expr):
    """`ops` has a `+` or `-` for each operand; the first is always `+`."""

    ops: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Product(Expr):
    """`ops` has a `*` or `/` for each operand; the first is always `*`."""

    ops: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Power(Expr):
    pass


@dataclass(frozen=True, slots=True)
class Call(Expr):
    """`degrees` marks a trigonometric call in an empirical formula whose angle is a number of degrees."""

    function: str = ""
    degrees: bool = False


@dataclass(frozen=True, slots=True)
class Compare(Expr):
    """`ops` stand between the operands: `a < b <= c`."""

    ops: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Logic(Expr):
    """`and` or `or` of several operands, or `not` of one."""

    op: str = ""


ZERO, UNITY = Number(value=0.0), Number(value=1.0)


def call(function: str, *args: Expr, degrees: bool = False) -> Call:
    return Call(args, function, degrees)


def walk(node: Expr) -> Iterator[Expr]:
    """Every node, in reading order."""
    stack = [node]
    while stack:
        yield (top := stack.pop())
        stack += reversed(top.args)


def names(*nodes: Expr) -> tuple[str, ...]:
    return tuple(dict.fromkeys(part.key for node in nodes for part in walk(node) if isinstance(part, Name)))


def mentions(node: Expr, key: str) -> bool:
    return any(isinstance(part, Name) and part.key == key for part in walk(node))


def map_args(node: Expr, change: Callable[[Expr], Expr]) -> Expr:
    return replace(node, args=tuple(map(change, node.args))) if node.args else node


def negative(node: Expr) -> Expr:
    return node.args[0] if isinstance(node, Negative) else ZERO if node == ZERO else Negative((node,))


def total(terms: Sequence[tuple[str, Expr]]) -> Expr:
    """The signed terms added up, as a person would write it: no zeros, and a positive term first."""
    flat: list[tuple[str, Expr]] = []
    for sign, term in terms:
        if isinstance(term, Negative):
            sign, term = "+" if sign == "-" else "-", term.args[0]
        if isinstance(term, Sum) and sign == "+":
            flat += zip(term.ops, term.args, strict=True)
        elif term != ZERO:
            flat.append((sign, term))
    if not flat:
        return ZERO
    sign, first = flat.pop(next((index for index, (sign, _) in enumerate(flat) if sign == "+"), 0))
    first = first if sign == "+" else negative(first)
    return Sum((first, *(term for _, term in flat)), ("+", *(sign for sign, _ in flat))) if flat else first


def fraction(factors: Sequence[tuple[str, Expr]]) -> Expr:
    """The factors as one numerator over one denominator, with plain numbers first."""
    sides: dict[str, list[Expr]] = {"*": [], "/": []}
    pending, minus = list(reversed(factors)), False
    while pending:
        op, factor = pending.pop()
        if isinstance(factor, Negative):
            minus = not minus
            pending.append((op, factor.args[0]))
        elif isinstance(factor, Product):
            inner = zip(factor.ops[::-1], factor.args[::-1], strict=True)
            pending += [("*" if own == op else "/", arg) for own, arg in inner]
        elif factor != UNITY:
            sides[op].append(factor)
    if ZERO in sides["*"]:
        return ZERO
    above, below = (_product(side) for side in sides.values())
    if sides["/"]:
        head = above.args if isinstance(above, Product) else (above,)
        above = Product((*head, below), ("*",) * len(head) + ("/",))
    return negative(above) if minus else above


def _product(factors: list[Expr]) -> Expr:
    factors = sorted(factors, key=lambda factor: (not isinstance(factor, Number), not isinstance(factor, Pi)))
    return Product(tuple(factors), ("*",) * len(factors)) if len(factors) > 1 else factors[0] if factors else UNITY
