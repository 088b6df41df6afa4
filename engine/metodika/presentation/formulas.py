"""Formulas as one line of text, in symbols or with numbers."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from metodika.language.display import number_text, with_unit
from metodika.language.expressions.printer import ATOM, POWER, PRODUCT, UNARY, Printer, level
from metodika.language.expressions.tree import Call, Expr, Name, Number, Power, Product, Sum, Text
from metodika.language.names import TO_SUPERSCRIPT
from metodika.language.units import ONE
from metodika.presentation.phrases import phrase
from metodika.presentation.substitution import Shown
from metodika.presentation.symbols import Symbol

SIGNS = {"*": "·", "-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_FUNCTIONS = {"asin": "arcsin", "acos": "arccos", "atan": "arctan", "log10": "lg"}
_SLAVIC = {"tan": "tg", "atan": "arctg"}


def function_name(function: str, lang: str) -> str:
    return (_FUNCTIONS if lang == "en" else _FUNCTIONS | _SLAVIC).get(function, function)


def shown_text(shown: Shown, lang: str) -> str:
    def bare(value: Any) -> str:
        if isinstance(value, list):
            return f"[{(', ' if lang == 'en' else '; ').join(map(bare, value))}]"
        return value if isinstance(value, str) else number_text(value, lang, 13)

    return with_unit(bare(shown.value), shown.unit, lang)


class LinePrinter(Printer):
    """Names are printed as their `numbers` where those are given, and otherwise as their symbols."""

    def __init__(self, symbols: Mapping[str, Symbol], lang: str, numbers: Mapping[str, Shown] | None = None) -> None:
        self.symbols, self.lang, self.numbers = symbols, lang, numbers or {}

    def _shown(self, node: Expr) -> Shown | None:
        if isinstance(node, Number):
            return Shown(node.value, node.unit or ONE)
        return self.numbers.get(node.key) if isinstance(node, Name) else None

    def level(self, node: Expr) -> int:
        shown = self._shown(node)
        if shown is None or not isinstance(shown.value, float):
            return level(node)
        if shown.value < 0:
            return UNARY
        return POWER if shown.unit.text or "·" in shown_text(shown, self.lang) else ATOM

    def sign(self, op: str) -> str:
        return SIGNS[op] if op == "*" else f" {phrase(op, self.lang) if op.isalpha() else SIGNS.get(op, op)} "

    def chain(self, node: Sum | Product) -> str:
        if isinstance(node, Sum):
            return super().chain(node)
        text = self.show(node.args[0], POWER if self._shown(node.args[0]) else PRODUCT + 1)
        for before, op, arg in zip(node.ops, node.ops[1:], node.args[1:], strict=False):
            part, shown = self.show(arg, POWER), self._shown(arg)
            if op == "/" and shown and self.level(arg) == POWER and any(mark in part for mark in "·/"):
                part = f"({part})"
            # a/b·c would be read as a/(b·c).
            text = (f"({text})" if before == "/" and op == "*" else text) + self.sign(op) + part
        return text

    def power(self, node: Power) -> str:
        base, exponent = self.show(node.args[0], ATOM), node.args[1]
        if isinstance(exponent, Number) and exponent.value.is_integer():
            return base + str(int(exponent.value)).translate(TO_SUPERSCRIPT)
        return f"{base}^{self.show(exponent, ATOM)}"

    def call(self, node: Call) -> str:
        inner = (", " if self.lang == "en" else "; ").join(map(self.show, node.args))
        shapes = {"sqrt": "√({})", "cbrt": "∛({})", "abs": "|{}|", "join": "[{}]"}
        return shapes.get(node.function, function_name(node.function, self.lang) + "({})").format(inner)

    def leaf(self, node: Expr) -> str:
        if shown := self._shown(node):
            return shown_text(shown, self.lang)
        if isinstance(node, Name):
            return str(self.symbols.get(node.key, node.key))
        return f'"{node.value}"' if isinstance(node, Text) else "π"
