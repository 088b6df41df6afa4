"""`name=20±0.1` and `name=normal(20, 0.03)`: a seeded random sample of their values, as a sheet."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import polars as pl

from metodika.batch.output import header_of
from metodika.batch.sweeps import read_difference, with_one_unit
from metodika.columns.values import Array
from metodika.errors import MetodikaError
from metodika.files.yaml_tree import where
from metodika.language.method import Method
from metodika.language.quantity import Quantity, read_in
from metodika.sheets.sheet import Chunk, Sheet, numbered_chunk

_LAWS = {
    "normal": ("mean", "deviation"),
    "lognormal": ("mean", "deviation"),
    "uniform": ("low", "high"),
    "triangular": ("low", "mode", "high"),
}
_CALL = re.compile(r"([A-Za-z]+)\s*\((.*?)\)\s*(.*)")
_TOLERANCE = re.compile(r"(.+?)\s*(?:±|\+/?-)\s*(.+)")
_ROWS = 1 << 17


@dataclass(frozen=True)
class Scatter:
    """The `numbers` are those of _LAWS, in the quantity's own unit."""

    quantity: Quantity
    law: str
    numbers: Sequence[float]

    def draw(self, generator: np.random.Generator, count: int) -> Array:
        numbers = self.numbers
        if self.law == "lognormal":
            variance = math.log1p(min(numbers[1] / numbers[0], 1e100) ** 2)
            numbers = [math.log(numbers[0]) - variance / 2, math.sqrt(variance)]
        if self.law == "uniform" and self.quantity.type == "integer":
            numbers = [math.ceil(numbers[0]) - 0.5, math.floor(numbers[1]) + 0.5]
        drawn: Array = getattr(generator, self.law)(*numbers, count)
        return np.rint(drawn) if self.quantity.type == "integer" else drawn


def read_scatters(method: Method, typed: Mapping[str, Any], comma: bool) -> list[Scatter]:
    """The values among those given that have a tolerance or a distribution."""
    found: list[Scatter] = []
    for key, raw in typed.items():
        if isinstance(raw, str) and method.quantities[key].type != "text":
            try:
                found += filter(None, [_scatter(method.quantities[key], raw.strip(), comma)])
            except MetodikaError as error:
                raise MetodikaError(f"{key}={raw:.80}: {error.cause}", where(raw), error.hint) from None
    return found


def _scatter(quantity: Quantity, text: str, comma: bool) -> Scatter | None:
    if call := _CALL.fullmatch(text):
        law, unit = call[1].lower(), call[3]
        # Semicolons, or spaces after the commas, leave room for decimal commas.
        parts = [
            part.strip() for part in re.split(";" if ";" in call[2] else r",\s" if ", " in call[2] else ",", call[2])
        ]
        if law not in _LAWS or len(parts) != len(_LAWS[law]):
            known = ", ".join(f"{name}({', '.join(numbers)})" for name, numbers in _LAWS.items())
            raise MetodikaError("this is not a known distribution", hint=f"Write one of: {known}.")
        parts = [part if part.endswith("%") or not unit else f"{part} {unit}" for part in parts]
    elif (tolerance := _TOLERANCE.fullmatch(text)) and not text.startswith("["):
        law, parts = "normal", [tolerance[1], tolerance[2]]
    else:
        return None
    if _LAWS[law][0] == "low":
        numbers = [read_in(quantity.unit, part, comma) for part in with_one_unit(parts)]
        if numbers != sorted(numbers) or not 0 < numbers[-1] - numbers[0] < math.inf:
            raise MetodikaError("its numbers are not in rising order", hint=f"They are: {', '.join(_LAWS[law])}.")
        return Scatter(quantity, law, numbers)
    mean, spread = _mean_and_spread(quantity, parts, comma)
    if spread < 0 or (law == "lognormal" and mean <= 0):
        raise MetodikaError("the spread is negative" if spread < 0 else "the mean is not positive", hint="Correct it.")
    return Scatter(quantity, law, [mean, spread if call else spread / 3])


def _mean_and_spread(quantity: Quantity, parts: Sequence[str], comma: bool) -> tuple[float, float]:
    if parts[1].endswith("%") and quantity.unit.text != "%" and not parts[0].endswith("%"):
        mean = read_in(quantity.unit, parts[0], comma)
        return mean, abs(mean) * read_in(Quantity("").unit, parts[1], comma)
    centre, spread = with_one_unit(parts)
    return read_in(quantity.unit, centre, comma), read_difference(quantity, spread, comma)


def sampled(scatters: Sequence[Scatter], count: int, seed: int, lang: str) -> Sheet:
    """Each quantity has a stream of its own, so that scattering another one does not change its values."""

    def chunks() -> Iterator[Chunk]:
        generators = [np.random.default_rng([seed, *one.quantity.key.encode()]) for one in scatters]
        for start in range(0, count, _ROWS):
            size = min(_ROWS, count - start)
            drawn = [one.draw(generator, size) for one, generator in zip(scatters, generators, strict=True)]
            cells = pl.DataFrame({str(place): column for place, column in enumerate(drawn)})
            yield numbered_chunk(cells, start)

    return Sheet("", tuple(header_of(one.quantity, lang) for one in scatters), 0, chunks)
