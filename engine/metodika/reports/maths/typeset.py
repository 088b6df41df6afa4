"""From an expression to boxes, in symbols or with numbers, with the brackets that its structure needs."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from metodika.errors import MetodikaError
from metodika.language.display import bare_text, number_text, unit_text
from metodika.language.expressions.parser import parse
from metodika.language.expressions.printer import ATOM, OR, POWER, PRODUCT, SUM, UNARY, level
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
from metodika.language.quantity import Quantity
from metodika.language.units import ONE
from metodika.presentation.formulas import SIGNS, function_name
from metodika.presentation.phrases import phrase
from metodika.presentation.reading import Reading
from metodika.presentation.substitution import Shown
from metodika.presentation.symbols import Symbol
from metodika.reports.maths.atoms import DEGREES, TIMES, number_row, symbol_row, unit_row
from metodika.reports.maths.boxes import (
    THIN,
    Fenced,
    Fraction,
    Root,
    Row,
    Scripts,
    Token,
    braced,
    joined,
    operator,
    word,
)
from metodika.reports.wording import FUNCTIONS, quoted, running, wording

_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉", "join": "[]"}
_TRIGONOMETRIC = ("sin", "cos", "tan")
_BARE_ARGUMENT = (*_TRIGONOMETRIC, "asin", "acos", "atan", "ln", "log10")
_TWO = Number(value=2.0)


def tree_of(formula: str) -> Expr:
    """A formula that, written out or turned round, has grown past the limits of an expression stays a text."""
    try:
        return parse(formula)
    except MetodikaError:
        return Text(value=formula)


def goes_by_name(quantity: Quantity, symbol: Symbol) -> bool:
    """A text such as `kind` does, unless the method gives it a letter."""
    lettered = bool(quantity.symbol) and len(symbol.base) < 3
    return quantity.type == "text" and bool(quantity.name) and not lettered


@dataclass(frozen=True)
class Typesetter:
    """Names are set as their `numbers`, if any, or else as symbols. `bare` numbers keep only a degree sign."""

    reading: Reading
    numbers: Mapping[str, Shown] = field(default_factory=dict)
    bare: bool = False
    slashed: bool = False

    @property
    def comma(self) -> Token:
        return Token("separator", "," if self.reading.lang == "en" else ";")

    def has_symbol(self, key: str) -> bool:
        quantity = self.reading.quantities.get(key)
        return not (quantity and goes_by_name(quantity, self.reading.symbols[key]))

    def symbol(self, key: str) -> Row:
        if not self.has_symbol(key):
            return (Scripts((word(running(self.reading.name(key), self.reading.lang)),), key=key),)
        return symbol_row(self.reading.symbols.get(key, Symbol(key)), key)

    def amount(self, key: str, value: Any = ...) -> Row:
        """What `Reading.amount` writes."""
        quantity, lang = self.reading.quantities[key], self.reading.lang
        if value is ...:
            value, quantity = self.reading.trace["values"][key]["value"], self.reading.as_held(key)

        def bare(item: Any) -> Row:
            if isinstance(item, list) and len(item) == 1:
                return bare(item[0])
            if isinstance(item, list):
                items = [*map(bare, item)] if len(item) <= 16 else [*map(bare, item[:12]), (word("…"),)]
                return (Fenced(joined(items, self.comma), "[", "]"),)
            text = bare_text(item, quantity, lang)
            return number_row(text) if isinstance(item, float | int) else (word(text),)

        return bare(self.reading.cleaned(key, value)) + unit_row(quantity.unit, lang)

    def stated(self, key: str, value: Any = ...) -> Row:
        return (*self.symbol(key), operator("="), *self.amount(key, value))

    def shown(self, shown: Shown) -> Row:
        value, lang = shown.value, self.reading.lang
        if isinstance(value, list):
            row: Row = (Fenced(joined((self.shown(Shown(item, ONE)) for item in value), self.comma), "[", "]"),)
        else:
            row = (word(quoted(value, lang)),) if isinstance(value, str) else number_row(number_text(value, lang, 13))
        return row if self.bare and unit_text(shown.unit) not in DEGREES else row + unit_row(shown.unit, lang)

    def formula(self, formula: str | Expr, least: int = OR) -> Row:
        """In brackets if it binds less tightly than `least`."""
        node = tree_of(formula) if isinstance(formula, str) else formula
        row = self._row(node)
        return (Fenced(row),) if self._level(node, row) < least else row

    def _level(self, node: Expr, row: Row) -> int:
        if isinstance(node, Name | Number):
            return UNARY if row[0] == Token("sign", "−") else POWER if row[1:] or _is_power(row) else ATOM
        if isinstance(node, Product) and len(row) == 1:
            return POWER
        if isinstance(node, Call) and node.function in (*_BARE_ARGUMENT, "sum", "integral", "diff"):
            return POWER
        return OR if isinstance(node, Call) and node.function in ("if", "range") else level(node)

    def _operand(self, node: Expr, least: int) -> Row:
        """One that follows a sign, where another sign may not stand."""
        row = self.formula(node, least)
        return (Fenced(row),) if isinstance(row[0], Token) and row[0].kind == "sign" else row

    def _row(self, node: Expr) -> Row:
        match node:
            case Sum((first, *terms), ops):
                row = list(self.formula(first, SUM))
                for op, term in zip(ops[1:], terms, strict=True):
                    row += [operator(SIGNS.get(op, op)), *self._operand(term, PRODUCT)]
                return tuple(row)
            case Product():
                return self._product(node)
            case Negative((inner,)):
                return (Token("sign", "−"), *self._operand(inner, PRODUCT))
            case Power((base, exponent)):
                return self._power(base, replace(self, slashed=True).formula(exponent))
            case Call():
                return self._call(node.function, node.args)
            case Compare():
                return self._comparison(node)
            case Logic(args, op):
                parts = [self.formula(arg, level(node) + 1) for arg in args]
                said = phrase(op, self.reading.lang)
                return (word(f"{said} "), Fenced(parts[0])) if op == "not" else joined(parts, word(f" {said} "))
            case Number():
                return self.shown(Shown(node.value, node.unit or ONE))
            case Name():
                return self.shown(self.numbers[node.key]) if node.key in self.numbers else self.symbol(node.key)
            case Text():
                return (word(quoted(node.value, self.reading.lang)),)
        return (Token("variable", "π"),)

    def _product(self, node: Product) -> Row:
        """`a*b/c*d` is the fraction of a·b and c, times d."""
        groups: list[tuple[list[Expr], list[Expr]]] = []
        for op, factor in zip(node.ops, node.args, strict=True):
            if not groups or (op == "*" and groups[-1][1]):
                groups.append(([], []))
            groups[-1][op == "/"].append(factor)
        parts: list[Row] = []
        for above, below in groups:
            if not below:
                parts.append(self._factors(above, leading=not parts))
            elif self.slashed:
                under = self._operand(below[0], ATOM) if len(below) == 1 else (Fenced(self._factors(below)),)
                slashed = (*self._factors(above, leading=not parts), word("/"), *under)
                parts.append((Fenced(slashed),) if groups[1:] else slashed)
            else:
                top, bottom = (self._factors(side) if side[1:] else self.formula(side[0]) for side in (above, below))
                parts.append((Fraction(top, bottom),))
        return joined(parts, TIMES)

    def _factors(self, factors: Sequence[Expr], leading: bool = True) -> Row:
        first = self.formula(factors[0], PRODUCT) if leading else self._operand(factors[0], PRODUCT)
        return joined([first, *(self._operand(factor, PRODUCT) for factor in factors[1:])], TIMES)

    def _power(self, base: Expr, power: Row) -> Row:
        row = self.formula(base)
        whole = len(power) == 1 and isinstance(power[0], Token) and power[0].text.isdigit()
        if isinstance(base, Call) and base.function in _TRIGONOMETRIC and whole:
            return (Scripts(row[:1], power=power), *row[1:])
        if isinstance(base, Name) and len(row) == 1 and isinstance(row[0], Scripts) and row[0].key:
            return (replace(row[0], power=power),)
        closed = self._level(base, row) == ATOM and len(row) == 1 and not isinstance(row[0], Root)
        return (Scripts(row if closed else (Fenced(row),), power=power),)

    def _comparison(self, node: Compare) -> Row:
        sides = self.reading.translated(node).args
        row = self.formula(sides[0], SUM)
        for op, side in zip(node.ops, sides[1:], strict=True):
            row += (operator(SIGNS.get(op, op)), *self.formula(side, SUM))
        return row

    def _call(self, function: str, args: tuple[Expr, ...]) -> Row:
        lang = self.reading.lang
        if function == "if":
            return braced(self._branches(args))
        if function == "hypot":
            return (Root(self.formula(Sum(tuple(Power((arg, _TWO)) for arg in args), ("+",) * len(args)))),)
        if function == "integral":
            return (word(f"∫{THIN}"), *self._operand(args[0], PRODUCT), word(f"{THIN}d"), *self.formula(args[1], ATOM))
        if function in ("at", "first", "last"):
            place = (
                self.formula(args[1]) if args[1:] else (word("1" if function == "first" else wording("last", lang)),)
            )
            return (*self.formula(args[0], ATOM), Fenced(place, "[", "]"))
        if function in ("sum", "diff"):
            return (word("Σ" if function == "sum" else "Δ"), *self.formula(args[0], ATOM))
        rows = [self.formula(arg) for arg in args]
        if function == "range" and len(rows) == 3:
            return (*rows[0], word(" … "), *rows[1], word(f" {wording('by steps of', lang)} "), *rows[2])
        inner = joined(rows, self.comma)
        if function in ("sqrt", "cbrt"):
            return (Root(inner, "3" if function == "cbrt" else ""),)
        if function in _FENCES:
            return (Fenced(inner, *_FENCES[function]),)
        name = word(wording(function, lang) if function in FUNCTIONS else function_name(function, lang))
        plain = isinstance(args[0], Name | Number) and self._level(args[0], inner) > UNARY and TIMES not in inner
        return (name, word(THIN), *inner) if function in _BARE_ARGUMENT and plain else (name, Fenced(inner))

    def _branches(self, args: tuple[Expr, ...]) -> list[Row]:
        condition, then, other = args
        first = self.branch(then, condition)
        if isinstance(other, Call) and other.function == "if":
            return [first, *self._branches(other.args)]
        return [first, self.branch(other, None)]

    def branch(self, value: Expr, condition: str | Expr | None) -> Row:
        """One line of a piecewise formula."""
        if condition is None:
            return (*self.formula(value), word(f", {wording('otherwise', self.reading.lang)}"))
        return (*self.formula(value), word(f", {wording('if', self.reading.lang)} "), *self.formula(condition))


def _is_power(row: Row) -> bool:
    return isinstance(row[0], Scripts) and bool(row[0].power)
