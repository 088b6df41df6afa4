"""A quantity of a method: its unit, its bounds, and how a value for it is read."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from numbers import Real
from typing import Any

from metodika import limits
from metodika.errors import ImpossibleError, MetodikaError
from metodika.files.yaml_tree import flag, where
from metodika.language.names import KEY, fold, normal, suggestion
from metodika.language.numbers import brief, read_number
from metodika.language.tolerance import noise, same
from metodika.language.units import ONE, Unit, convert, parse_unit
from metodika.language.words import Words, read_words, say

Value = Any  # a float, a text, an Absent, or a list of them
_BOUND_WORDS = {"min": "at least", "above": "above", "max": "at most", "below": "below"}


@dataclass(frozen=True)
class Quantity:
    key: str
    name: Words = field(default_factory=dict)
    unit: Unit = ONE
    type: str = "number"
    symbol: Words = field(default_factory=dict)
    note: Words = field(default_factory=dict)
    default: Value = None
    bounds: tuple[tuple[str, float], ...] = ()
    options: Mapping[str, Words] = field(default_factory=dict)
    digits: int | None = None
    exact: bool = False
    signed: bool = False
    rows: str = ""

    @cached_property
    def low(self) -> float:
        return max((limit for kind, limit in self.bounds if kind in ("min", "above")), default=-math.inf)

    @cached_property
    def high(self) -> float:
        return min((limit for kind, limit in self.bounds if kind in ("max", "below")), default=math.inf)

    @cached_property
    def open_range(self) -> tuple[float, float]:
        """A number is admitted exactly when it lies strictly between these two, which no NaN or infinity does."""
        shifted = [
            (kind, limit + noise(limit) * (1 if kind in ("above", "max") else -1)) for kind, limit in self.bounds
        ]
        widened = replace(self, bounds=tuple(shifted))
        return widened.low, widened.high

    @property
    def label(self) -> str:
        """`d (Shaft diameter)`."""
        return f"{self.key} ({say(self.name)})" if self.name else self.key

    def admits(self, value: float) -> bool:
        low, high = self.open_range
        return low < value < high

    def bounds_text(self) -> str:
        return " and ".join(f"{_BOUND_WORDS[kind]} {brief(limit, self.unit)}" for kind, limit in self.bounds)

    def out_of_bounds(self, value: float) -> ImpossibleError:
        return ImpossibleError(
            f"{self.label} is {brief(value, self.unit)}, but must be {self.bounds_text()}",
            hint="Check the given values and their units.",
            quantity=self.key,
        )

    def read(self, raw: Any, decimal_comma: bool = False) -> Value:
        """A value or a list of values, as typed or as passed from Python, in this quantity's unit."""
        if type(raw) is float and self.type == "number" and self.admits(raw):
            return raw
        if hasattr(raw, "tolist"):
            raw = raw.tolist()
        if isinstance(raw, str) and (listed := re.fullmatch(r"\[([^\]]*)\]([^\]]*)", raw.strip())):
            raw = [f"{item} {listed[2].strip()}".strip() for item in split_list(listed[1])]
        if not isinstance(raw, list | tuple | range):
            return self._read_one(raw, decimal_comma)
        refuse_doubtful(raw)
        if not 0 < len(raw) <= limits.LIST_LENGTH:
            cause = f"{self.key}: a list holds from 1 to {limits.LIST_LENGTH:,} values, not {len(raw):,}"
            raise MetodikaError(cause, where(raw), quantity=self.key)
        return [self._read_one(item, decimal_comma) for item in raw]

    def _read_one(self, raw: Any, decimal_comma: bool) -> Value:
        try:
            if self.type == "text":
                return self.read_text(raw)
            value = read_in(self.unit, raw, decimal_comma)
            if self.type == "integer":
                if not same(value, round(value)):
                    raise MetodikaError(f"{brief(value)} is not a whole number", hint="Give a whole number.")
                value = float(round(value))
        except MetodikaError as error:
            raise MetodikaError(f"{self.label}: {error.cause}", where(raw), error.hint, quantity=self.key) from None
        if not self.admits(value):
            raise self.out_of_bounds(value).at(where(raw))
        return value

    def read_text(self, raw: Any) -> str:
        if isinstance(raw, bool) or not isinstance(raw, str | int | float):
            raise MetodikaError(f"a text was expected, not {raw!r:.60}", hint="Put it in quotes.")
        text = str(raw).strip() if isinstance(raw, str) else f"{raw:.15g}"
        if not self.options or text in self.options:
            return text
        for alike in (fold, lambda word: fold(word.lower()), lambda word: fold(word).lower()):
            found = [key for key, name in self.options.items() if alike(text) in map(alike, (key, *name.values()))]
            if len(found) == 1:
                return found[0]
        raise MetodikaError(f"`{text}` is not one of its options", hint=self._options_hint(text))

    def _options_hint(self, text: str) -> str:
        near = suggestion(text, list(self.options))
        return f"{near} The options are: {', '.join(self.options)}." if near.startswith("Did") else near


def read_in(unit: Unit, raw: Any, decimal_comma: bool = False) -> float:
    """A number, bare or with a unit of its own, as a value in `unit`."""
    if not isinstance(raw, str):
        if isinstance(raw, bool) or not (isinstance(raw, Real) or hasattr(raw, "as_integer_ratio")):
            raise MetodikaError(f"a number was expected, not {raw!r:.60}", hint="Give a number, or leave it out.")
        if raw != raw or abs(raw) > 1e308:
            raise MetodikaError("the value is not a finite number", hint="Give a number, or leave it out.")
        return float(raw)
    written = read_number(raw, decimal_comma)
    if written.unit and written.unit.offset and unit.dimension == written.unit.dimension and not unit.offset:
        raise MetodikaError(
            f"`{raw}` could be a temperature or a difference of two", hint=f"Give the value in {unit.text}."
        )
    if written.unit and unit.parts == (("s", -1),) and {"rpm", "rps", "rev"} & {name for name, _ in written.unit.parts}:
        hint = "Give the value in 1/s; or let the method declare rad/s or rev/s, which convert."
        raise MetodikaError(f"1/s could count turns or radians, so `{raw}` has two values", hint=hint)
    value = convert(written.value, written.unit or unit, unit)
    if not math.isfinite(value):
        raise MetodikaError(f"`{raw}` is too large", hint="Check the power of ten.")
    return value


def split_list(text: str) -> list[str]:
    """The items of a list typed on one line. Semicolons or spaces after the commas leave room for decimal commas."""
    if re.fullmatch(r"\s*[-+]?\d+,\d+\s*", text):
        raise _doubtful(*text.strip().split(","))
    if re.fullmatch(r"[\d\s.]*\d\s+\d[\d\s.]*", text):
        raise MetodikaError(f"[{text[:60]}] could be one number or several", hint="Put commas between the values.")
    separator = ";" if ";" in text else r",\s" if re.search(r",\s", text) else ","
    return [item.strip() for item in re.split(separator, text) if text.strip()]


def refuse_doubtful(items: Any) -> None:
    if getattr(items, "doubtful", False):
        raise _doubtful(*items[:2]).at(where(items))


def _doubtful(left: str, right: str) -> MetodikaError:
    return MetodikaError(
        f"[{left},{right}] could be one number or two", hint=f"Write [{left}.{right}] or [{left}, {right}]."
    )


def read_unit(node: Any) -> Unit:
    try:
        return parse_unit(str(node or ""))
    except MetodikaError as error:
        raise error.at(where(node)) from None


def read_numeric(unit: Unit, node: Any, decimal_comma: bool = False) -> float:
    """A number written in a method or a table."""
    try:
        return read_in(unit, node, decimal_comma)
    except MetodikaError as error:
        raise error.at(where(node)) from None


def read_quantity(key: str, node: Mapping[str, Any], decimal_comma: bool) -> Quantity:
    """A quantity from its entry under `quantities`."""
    if not re.fullmatch(KEY, normal(key)) or key in ("and", "or", "not"):
        raise MetodikaError(
            f"`{key}` cannot be the key of a quantity",
            where(key),
            "Use letters, digits and _, beginning with a letter; `symbol:` sets how it is printed.",
        )
    unit = read_unit(node.get("unit"))
    listed = node.get("options") or {}
    options = {str(option): read_words(listed[option] if isinstance(listed, dict) else None) for option in listed}
    kind = str(node.get("type", "text" if options else "number"))
    bounds = [(name, read_numeric(unit, node[name], decimal_comma)) for name in _BOUND_WORDS if name in node]
    if unit.offset and not any(name in ("min", "above") for name, _ in bounds):
        bounds.append(("min", -unit.offset))  # absolute zero
    if (kind == "text" and (unit.text or bounds)) or (options and kind != "text"):
        raise MetodikaError(
            f"`{key}` mixes a text and a number", where(key), "Only a text has options; it has no unit."
        )
    quantity = Quantity(
        normal(key),
        read_words(node.get("name")),
        unit,
        kind,
        read_words(node.get("symbol")) or {},
        read_words(node.get("note")),
        bounds=tuple(bounds),
        options=options,
        digits=int(node["digits"]) if "digits" in node else None,
        exact=flag(node.get("exact")),
        signed=flag(node.get("signed")),
        rows=str(node.get("rows", "")),
    )
    if quantity.open_range[0] >= quantity.open_range[1]:
        raise MetodikaError(f"no value of `{key}` is {quantity.bounds_text()}", where(key), "Correct the bounds.")
    if node.get("default") is None:
        return quantity
    return replace(quantity, default=quantity.read(node["default"], decimal_comma))
