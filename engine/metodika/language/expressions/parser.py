"""From the text of an expression to its tree."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from metodika import limits
from metodika.errors import MetodikaError
from metodika.files.yaml_tree import where
from metodika.language.expressions.functions import ALIASES, FUNCTIONS
from metodika.language.expressions.tree import (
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
)
from metodika.language.names import FROM_SUPERSCRIPT, KEY, SUPERSCRIPTS, normal, suggestion
from metodika.language.units import parse_unit

_TOKEN = re.compile(
    r"(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)(?:\s*\[(?P<unit>[^\]]*)\]|(?P<degree>°))?"
    rf"|(?P<name>{KEY}(?:\.{KEY})*)|(?P<text>\"[^\"]*\"|'[^']*')|(?P<raised>[{SUPERSCRIPTS}]+)"
    r"|(?P<sign>\*\*|<=|>=|==|!=|[-+*/^()<>=,\[\]·⋅×−–≤≥≠])|(?P<space>\s+)"
)
_SIGNS = {"**": "^", "·": "*", "⋅": "*", "×": "*", "−": "-", "–": "-", "≤": "<=", "≥": ">=", "≠": "!=", "=": "=="}
_OR, _AND, _NOT, _COMPARE, _SUM, _PRODUCT, _UNARY = range(7)
_LEVELS = {"or": _OR, "and": _AND, "+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT}
_LEVELS |= dict.fromkeys(("<", "<=", ">", ">=", "==", "!="), _COMPARE)


class _Token(NamedTuple):
    kind: str
    text: str
    start: int
    end: int
    unit: str | None = None


def parse(text: str, keys: Mapping[str, str] | None = None) -> Expr:
    """`keys` maps the names that the text may use to their keys in the whole method; without it any name will do."""
    return _Parser(text, keys).whole()


def error_in(text: str, span: tuple[int, int], cause: str, hint: str = "", label: str = "") -> MetodikaError:
    """An error that points at a part of an expression."""
    at = where(text)
    return MetodikaError(cause if at else f"{cause}, in `{text[:200]}`", at and at.within(*span), hint, label=label)


class _Parser:
    def __init__(self, text: str, keys: Mapping[str, str] | None) -> None:
        self.text, self.keys = text, keys
        if len(text) > limits.EXPRESSION_LENGTH:
            cause = f"the expression is longer than the limit of {limits.EXPRESSION_LENGTH:,} characters"
            raise error_in(text, (0, 1), cause, "Split it into steps.")
        self.tokens = self._scan()
        self.index = self.depth = 0

    def _scan(self) -> list[_Token]:
        tokens, position = [], 0
        while position < len(self.text):
            found = _TOKEN.match(self.text, position)
            if not found:
                cause = f"`{self.text[position]}` has no meaning in an expression"
                raise error_in(self.text, (position, position + 1), cause, "A unit goes in brackets: 10[mm], 5[%].")
            kind = "number" if found["number"] else str(found.lastgroup)
            word = _SIGNS.get(found[kind], found[kind])
            if kind != "space":
                kind = "sign" if word in ("and", "or", "not") else kind
                tokens.append(_Token(kind, word, position, found.end(), "deg" if found["degree"] else found["unit"]))
            position = found.end()
        return [*tokens, _Token("end", "", position, position)]

    def _fail(self, token: _Token, cause: str, hint: str = "") -> MetodikaError:
        return error_in(self.text, (token.start, token.end), cause, hint)

    def _take(self) -> _Token:
        token = self.tokens[self.index]
        self.index += token.kind != "end"
        return token

    def _accept(self, sign: str) -> bool:
        found = self.tokens[self.index][:2] == ("sign", sign)
        self.index += found
        return found

    def _span(self, first: _Token) -> tuple[int, int]:
        return first.start, self.tokens[self.index - 1].end

    def _close(self, sign: str) -> None:
        token, before = self.tokens[self.index], self.tokens[self.index - 1]
        if self._accept(sign) or (not sign and token.kind == "end"):
            return
        if token.kind in ("name", "number") or token.text == "(":
            hint = f"Write `{before.text}*{token.text}`" + "; a unit goes in brackets: 10[mm]" * (
                before.kind == "number"
            )
            raise self._fail(token, "an operator is missing: multiplication is never implied", f"{hint}.")
        if token.text == "," and before.kind == "number":
            raise self._fail(token, "a comma cannot stand here", "A formula takes a decimal point: 1.5.")
        raise self._fail(
            token, f"`{sign}` is missing" if sign else f"`{token.text}` cannot stand here", "Check the brackets."
        )

    def whole(self) -> Expr:
        node = self._expression(_OR)
        self._close("")
        return node

    def _expression(self, least: int) -> Expr:
        first = self.tokens[self.index]
        node = self._operand()
        while (level := self._level()) >= least:
            args, ops = [node], []
            while self._level() == level:
                ops.append(self._take().text)
                args.append(self._expression(level + 1))
            span = self._span(first)
            if level in (_OR, _AND):
                node = Logic(tuple(args), ops[0], span=span)
            elif level == _COMPARE:
                node = Compare(tuple(args), tuple(ops), span=span)
            elif level == _SUM:
                node = Sum(tuple(args), ("+", *ops), span=span)
            else:
                node = Product(tuple(args), ("*", *ops), span=span)
        return node

    def _level(self) -> int:
        token = self.tokens[self.index]
        return _LEVELS.get(token.text, -1) if token.kind == "sign" else -1

    def _operand(self) -> Expr:
        first = self.tokens[self.index]
        if self.depth > limits.NESTING:
            cause = f"the expression is nested deeper than the limit of {limits.NESTING}"
            raise self._fail(first, cause, "Split it into steps.")
        self.depth += 1
        node: Expr
        if self._accept("not"):
            node = Logic((self._expression(_NOT),), "not", span=self._span(first))
        elif self._accept("-"):
            node = Negative((self._operand(),), span=self._span(first))
        elif self._accept("+"):
            node = self._operand()
        else:
            node = self._atom()
            if self._accept("^"):
                node = Power((node, self._operand()), span=self._span(first))
            elif self.tokens[self.index].kind == "raised":
                node = Power((node, self._raised(self._take())), span=self._span(first))
        self.depth -= 1
        return node

    def _raised(self, token: _Token) -> Expr:
        digits = token.text.translate(FROM_SUPERSCRIPT)
        if not re.fullmatch(r"-?[0-9]{1,3}", digits):
            raise self._fail(token, "this is not an exponent", "Write it with ^.")
        size = Number(value=abs(float(digits)))
        return Negative((size,)) if digits[0] == "-" else size

    def _atom(self) -> Expr:
        token = self._take()
        span = token.start, token.end
        if token.kind == "number":
            if not math.isfinite(float(token.text)):
                raise self._fail(token, "the number is too large")
            try:
                return Number(value=float(token.text), unit=parse_unit(token.unit) if token.unit else None, span=span)
            except MetodikaError as error:
                raise self._fail(token, error.cause, error.hint) from None
        if token.kind == "text":
            return Text(value=token.text[1:-1], span=span)
        if token.kind == "name":
            return self._named(token)
        if token.text == "(":
            inner = self._expression(_OR)
            self._close(")")
            return replace(inner, span=self._span(token))
        if token.text == "[":
            return Call(self._arguments("]"), "join", span=self._span(token))
        raise self._fail(token, "a value is missing here", "Write a number, a name or a bracket.")

    def _named(self, token: _Token) -> Expr:
        name, span = normal(token.text), (token.start, token.end)
        declared = self.keys is not None and name in self.keys
        if not declared and self._accept("("):
            function = ALIASES.get(name, name)
            if function not in FUNCTIONS:
                raise self._fail(token, f"there is no function `{name}`", suggestion(name, list(FUNCTIONS)))
            args = self._arguments(")")
            if not FUNCTIONS[function].least <= len(args) <= FUNCTIONS[function].most:
                usage = f"Write {function}({FUNCTIONS[function].usage}); decimals take a point."
                raise self._fail(token, f"`{name}` cannot take {len(args)} values", usage)
            return Call(args, function, span=self._span(token))
        if not declared and name in ("pi", "π"):
            return Pi(span=span)
        if self.keys is None:
            return Name(key=name, span=span)
        if not declared:
            hint = f"{suggestion(name, list(self.keys))} Declare it under `quantities`, or put a text in quotes."
            raise self._fail(token, f"there is no quantity `{name}`", hint.strip())
        return Name(key=self.keys[name], span=span)

    def _arguments(self, closing: str) -> tuple[Expr, ...]:
        args, commas = [self._expression(_OR)], []
        while self._accept(","):
            commas.append(self.tokens[self.index - 1])
            args.append(self._expression(_OR))
        self._close(closing)
        if any(self.text[comma.end].isspace() for comma in commas):
            for comma in commas:
                if self.text[comma.start - 1].isdigit() and self.text[comma.end].isdigit():
                    raise self._fail(comma, "this comma could be decimal", "Write a point, or a space after the comma.")
        return tuple(args)
