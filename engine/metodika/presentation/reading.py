"""A trace read in one language: the names, symbols and values that every way of showing it needs."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

from metodika.errors import MetodikaError
from metodika.language.display import Decisive, bare_text, digits_for, number_text, rounded, with_unit
from metodika.language.expressions.parser import parse
from metodika.language.expressions.tree import Compare, Expr, Name, Text, map_args
from metodika.language.quantity import Quantity
from metodika.language.tolerance import same
from metodika.language.units import parse_unit
from metodika.language.words import say
from metodika.presentation.formulas import LinePrinter
from metodika.presentation.phrases import phrase
from metodika.presentation.substitution import Shown, Substitution, sides_of, substitute
from metodika.presentation.symbols import symbols_of
from metodika.trace.document import quantities_of

Entry = Mapping[str, Any]


@dataclass(frozen=True)
class Worked:
    """One result as formula, substitution and value. For a rounding, the value is the unrounded one."""

    key: str
    formula: Expr
    substitution: Substitution | None
    value: Any


def true_signs(comparison: Entry, holds: bool) -> list[str]:
    """A failed condition is printed as it stands, so that no false inequality is ever shown."""
    if holds:
        return list(comparison["signs"])
    return ["<" if a < b else ">" if a > b else "==" for a, b in pairwise(comparison["values"])]


class Reading:
    def __init__(self, trace: Mapping[str, Any], lang: str) -> None:
        self.trace, self.lang = trace, lang
        self.quantities = quantities_of(trace)
        self.symbols = symbols_of(trace, self.quantities, lang)

    def is_printed(self, entry: Entry) -> bool:
        """A quiet step is left out, unless it fails, warns, was overridden or gives what was asked for.

        So is a step that was overridden and had nothing to propose: its value stands where it was given or derived.
        """
        if entry.get("accepted") == list(entry["results"]) and not entry.get("proposed"):
            return False
        if "quiet" not in entry or entry.get("status") == "fail" or "warnings" in entry or "accepted" in entry:
            return True
        return self.trace["asked"] == "want" and any(key in self.trace["want"] for key in entry["results"])

    def inputs(self) -> list[str]:
        """The given values and the defaults to list at the head. One that only quiet steps read is left out."""
        steps, values = self.trace["steps"], self.trace["values"]
        printed = [entry for entry in steps if self.is_printed(entry)]
        hidden = {key for entry in steps for key in entry["operands"]}.difference(*(one["operands"] for one in printed))
        shown = {key for entry in printed for key in entry["results"]}
        given = [key for key in self.trace["given"] if key not in shown]
        defaults = [key for key in self.quantities if key in values and values[key]["origin"] == "default"]
        return given + [key for key in defaults if key not in hidden]

    def name(self, key: str) -> str:
        return say(self.quantities[key].name, self.lang)

    def cleaned(self, key: str, value: Any) -> Any:
        """The value with float noise about zero taken out."""
        noise = self.trace["values"].get(key, {}).get("noise")
        if noise and isinstance(value, list):
            return [self.cleaned(key, item) for item in value]
        return 0.0 if noise and isinstance(value, float) and abs(value) <= noise else value

    def amount(self, key: str, value: Any = ...) -> str:
        """A value with its unit; by default the quantity's value in the trace."""
        quantity = self.quantities[key]
        if value is ...:
            value, quantity = self.trace["values"][key]["value"], self.as_held(key)
        return with_unit(bare_text(self.cleaned(key, value), quantity, self.lang), quantity.unit, self.lang)

    def as_held(self, key: str) -> Quantity:
        """The quantity as its own value is displayed: a given one is never cut."""
        return replace(self.quantities[key], exact=True) if key in self.trace["given"] else self.quantities[key]

    def proposed(self, entry: Entry, key: str) -> str:
        """What the method would have taken in place of an accepted value, if anything else."""
        value = entry.get("proposed", {}).get(key)
        return "" if value is None or self.amount(key, value) == self.amount(key) else self.amount(key, value)

    def stated(self, key: str, value: Any = ...) -> str:
        """`d = 18 mm`."""
        return f"{self.symbols[key]} = {self.amount(key, value)}"

    def formula(self, formula: str | Expr, numbers: Mapping[str, Shown] | None = None) -> str:
        try:
            tree = parse(formula) if isinstance(formula, str) else formula
        except MetodikaError:  # written out or turned round, it has grown past the limits of an expression
            return str(formula)
        numbers = {key: self._named(key, shown) for key, shown in (numbers or {}).items()}
        return LinePrinter(self.symbols, self.lang, numbers).show(self.translated(tree))

    def _named(self, key: str, shown: Shown) -> Shown:
        if not (options := self.quantities[key].options):
            return shown
        items = shown.value if isinstance(shown.value, list) else [shown.value]
        named = [say(options.get(item), self.lang) or item for item in items]
        return Shown(named if isinstance(shown.value, list) else named[0], shown.unit)

    def translated(self, tree: Expr) -> Expr:
        """The tree with each option that it compares a text with under its name."""
        options = next(
            (
                self.quantities[arg.key].options
                for arg in tree.args
                if isinstance(arg, Name) and arg.key in self.quantities
            ),
            {},
        )

        def named(arg: Expr) -> Expr:
            if isinstance(tree, Compare) and isinstance(arg, Text):
                return Text(value=say(options.get(arg.value), self.lang) or arg.value)
            return self.translated(arg)

        return map_args(tree, named)

    def worked(self, entry: Entry) -> Worked | None:
        """For an entry that computes one quantity by one formula."""
        formula = entry["branches"][entry["branch"]]["formula"] if "branch" in entry else entry.get("formula")
        if not formula or entry.get("numeric") or entry["kind"] == "check":
            return None
        try:
            left, right = sides_of(formula)
        except MetodikaError:
            return None
        assert isinstance(left, Name)
        value = (entry["proposed"] if "proposed" in entry else entry["results"]).get(left.key)
        if entry["kind"] == "round":
            value = (
                [one.get("unrounded") for one in entry["elements"]] if "elements" in entry else entry.get("unrounded")
            )
        value = self.cleaned(left.key, value)
        value = Decisive(value) if entry["kind"] == "round" and isinstance(value, float) else value
        operands = {key: self.cleaned(key, held) for key, held in entry["operands"].items()}
        numbers = substitute(right, operands, self.quantities[left.key], value, self.quantities, "empirical" in entry)
        return Worked(left.key, right, numbers, value)

    def key_text(self, entry: Entry, column: str) -> str:
        """The value at which a lookup read a key column."""
        value, key = entry["keys"][column], entry["where"][column]
        if isinstance(value, str):
            return self.amount(key["formula"]) if key["formula"] in self.trace["values"] else value
        number = Decisive(value) if key["match"] == "range" else value
        return with_unit(number_text(number, self.lang), parse_unit(key["unit"]), self.lang)

    def compared(self, comparison: Entry) -> list[Shown]:
        """The sides of a check, with the digits that it takes to tell them apart."""
        values, unit = comparison["values"], parse_unit(comparison["unit"])
        exact = [key in self.quantities and self.quantities[key].exact for key in comparison["formulas"]]
        values = [self.cleaned(key, value) for key, value in zip(comparison["formulas"], values, strict=True)]
        for more in range(10):
            shown = [
                rounded(value, digits_for(value, exact=whole) + more)
                for value, whole in zip(values, exact, strict=True)
            ]
            if all(a != b or same(x, y) for a, b, x, y in zip(shown, shown[1:], values, values[1:], strict=False)):
                break
        return [Shown(value, unit) for value in shown]

    def margin(self, entry: Entry) -> str:
        if entry.get("margin") is None:
            return ""
        percent = number_text(abs(100 * entry["margin"]), self.lang, 2)
        return phrase("margin" if entry["margin"] >= 0 else "short", self.lang, percent)

    def check_name(self, check: Entry) -> str:
        """For an entry of `checks`. The use that it comes from is named only where two checks would read alike."""
        name = say(check["names"], self.lang) or self.formula(check["formula"])
        twins = sum(other["name"] == check["name"] for other in self.trace["checks"])
        return f"{name} ({check['scope']})" if twins > 1 and "scope" in check else name

    def verdict(self) -> str:
        checks = self.trace["checks"]
        failed = [self.check_name(check) for check in checks if check["status"] == "fail"]
        skipped = sum(check.get("reason") == "missing" for check in checks)
        if self.trace["verdict"] == "pass" and skipped:
            return phrase("pass in part", self.lang, skipped)
        return phrase(self.trace["verdict"], self.lang, "; ".join(failed))
