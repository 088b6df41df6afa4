"""Units as people write them, their dimensions, and conversion between them."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, lru_cache

from metodika.errors import MetodikaError
from metodika.language.names import FROM_SUPERSCRIPT, SUPERSCRIPTS, fold, normal, suggestion
from metodika.language.tolerance import tidy
from metodika.language.unit_catalogue import ATOMS, sizes

Exponent = int | Fraction
Dimension = tuple[tuple[str, Exponent], ...]
ICE_POINT = 273.15

_TOKEN = re.compile(
    r"\s*(?:(?P<atom>[лк]\.\s?с\.?|[°º]\s?[CС]|[%°′℃]|[^\W\d_]+)|(?P<sign>[*·⋅∙•×./()])"
    r"|\^\s*\(\s*(?P<ratio>[-+]?\d+/[1-9]\d*|[-+]?\d+(?:[.,]\d+)?)\s*\)|\^?\s*(?P<power>[-+]?\d+(?:[.,]\d+)?))"
)
_NAMED = {
    "length": "m", "area": "m^2", "volume": "m^3", "mass": "kg", "time": "s", "temperature": "K", "force": "N",
    "moment": "N*m", "stress": "Pa", "power": "W", "speed": "m/s", "acceleration": "m/s^2", "frequency": "1/s",
    "force/length": "N/m",
}  # fmt: skip


@dataclass(frozen=True)
class Unit:
    """A value in this unit is `value * scale + offset` in SI.

    `turn` tells `angle` (rad/s) from `turns` (rpm): the two have one dimension and differ by 2π.
    """

    text: str = ""
    scale: float = 1.0
    dimension: Dimension = ()
    offset: float = 0.0
    turn: str = ""
    parts: tuple[tuple[str, Exponent], ...] = ()

    @property
    def is_angle(self) -> bool:
        return self.turn == "angle" and not self.dimension

    def matches(self, other: Unit) -> bool:
        """Whether a number means the same in both."""
        return self.dimension == other.dimension and self.offset == other.offset and factor(self, other) == 1


ONE = Unit()


def multiply(left: Dimension, right: Dimension, power: Exponent = 1) -> Dimension:
    """`left * right^power`."""
    if not right:
        return left
    total = dict(left)
    for base, exponent in right:
        total[base] = total.get(base, 0) + exponent * power
    return tuple(sorted((base, exponent) for base, exponent in total.items() if exponent))


@cache
def _spellings() -> dict[str, str]:
    exact = {normal(word): name for name, atom in ATOMS.items() for word in f"{name} {atom.shown} {atom.also}".split()}
    # Cyrillic units are often typed with Latin look-alikes: H for Н, c for с.
    return {fold(word): name for word, name in exact.items() if not word.isascii()} | exact


def _atom(word: str, text: str) -> str:
    word = normal(word.replace("º", "°")).replace(" ", "")
    spellings = _spellings()
    if name := spellings.get(word) or spellings.get(f"{word}.") or spellings.get(fold(word)):
        return name
    real = [spelt for name, atom in ATOMS.items() for spelt in dict.fromkeys((name, *atom.shown.split()))]
    # Only case apart, a prefix may be milli or mega, so every such spelling is named.
    if alike := [spelt for spelt in real if spelt.lower() in (word.lower(), f"deg{word.lower()}")]:
        raise MetodikaError(f"`{word}` is not a known unit", hint=f"Did you mean {' or '.join(alike)}?")
    raise MetodikaError(
        f"`{word}` is not a known unit" + f" (in `{text}`)" * (word != text), hint=suggestion(word, real)
    )


def _parts(text: str) -> list[tuple[str, Exponent]]:
    malformed = MetodikaError(f"`{text[:60]}` is not a unit", hint="Write a unit like mm, N*m, m/s^2 or W/(m^2*K).")
    source = re.sub(f"[{SUPERSCRIPTS}]+", lambda found: "^" + found[0].translate(FROM_SUPERSCRIPT), text)
    source = re.sub(r"^1\s*/", "/", source.replace("**", "^").replace("−", "-").replace("–", "-"))
    parts: list[tuple[str, Exponent]] = []
    groups = [(0, 1)]  # where each open bracket began, and the sign of what is inside it
    sign, last, position = 1, None, 0
    while position < len(source):
        token = _TOKEN.match(source, position)
        if not token or len(source) > 100:
            raise malformed
        position = token.end()
        if token["atom"]:
            last = len(parts)
            parts.append((_atom(token["atom"], text), sign * groups[-1][1]))
            sign = 1
        elif token["sign"] == "(":
            groups.append((len(parts), sign * groups[-1][1]))
            sign, last = 1, None
        elif token["sign"] == ")" and len(groups) > 1 and last is not None:
            last = groups.pop()[0]
        elif token["sign"] and token["sign"] != ")" and (last is not None or (position == 1 and source[0] == "/")):
            sign, last = -1 if token["sign"] == "/" else 1, None
        elif not token["sign"] and last is not None:
            power = Fraction((token["ratio"] or token["power"]).replace(",", "."))
            parts[last:] = [(name, exponent * power) for name, exponent in parts[last:]]
        else:
            raise malformed
    if (
        len(groups) > 1
        or (last is None and not source.endswith("."))
        or any(not 0 < abs(float(e)) <= 12 for _, e in parts)
    ):
        raise malformed
    return [(name, int(exponent) if exponent == int(exponent) else exponent) for name, exponent in parts]


@lru_cache(maxsize=4096)
def parse_unit(text: str) -> Unit:
    text = str(text).strip()
    if text in ("", "1", "-"):
        return ONE
    parts = _parts(text)
    exact, inexact = Fraction(1), 1.0
    dimension: Dimension = ()
    for name, exponent in parts:
        size, bases = sizes()[name]
        dimension = multiply(dimension, tuple(bases.items()), exponent)
        if isinstance(exponent, int):
            exact *= Fraction(size) ** exponent
        else:
            inexact *= float(Fraction(size)) ** float(exponent)
    if not 1e-100 < exact < 1e100 or not 1e-100 < inexact < 1e100:
        raise MetodikaError(f"the unit `{text}` is too large or too small to use")
    above = {name for name, exponent in parts if exponent == 1}
    turns = above & {"rev", "rpm", "rps", "Hz", "kHz"} or parts == [("min", -1)]
    turn = "turns" if turns else "angle" if above & {"rad", "mrad", "deg", "arcmin"} else ""
    offset = ICE_POINT if parts == [("degC", 1)] else 0.0
    return Unit(text, float(exact) * inexact, dimension, offset, turn, tuple(parts))


def factor(source: Unit, target: Unit) -> float:
    """What a value is multiplied by on its way between two units of one dimension."""
    turns = {("turns", "angle"): math.tau, ("angle", "turns"): 1 / math.tau}.get((source.turn, target.turn), 1.0)
    return source.scale / target.scale * turns


def convert(value: float, source: Unit, target: Unit) -> float:
    """A value that a user gave or asked for, in another unit."""
    if source is target:
        return value
    mixes_percent = ("percent", 1) in (*source.parts, *target.parts) and (source.is_angle or target.is_angle)
    if source.dimension != target.dimension or mixes_percent:
        raise MetodikaError(
            f"{describe(source)} cannot be converted to {describe(target)}",
            hint=f"Use a unit like {target.text}." if target.text else "Leave the unit out.",
        )
    ratio = factor(source, target)
    if source.offset != target.offset:
        return round(value * ratio + (source.offset - target.offset) / target.scale, 10)
    return value if ratio == 1 else tidy(value * ratio)


def describe(unit: Unit) -> str:
    """`a stress (MPa)`."""
    kind = "an angle" if unit.is_angle else dimension_name(unit.dimension)
    return f"{kind} ({unit.text})" if unit.text else kind


def dimension_name(dimension: Dimension) -> str:
    if not dimension:
        return "a pure number"
    for name, text in _NAMED.items():
        if parse_unit(text).dimension == dimension:
            return name if "/" in name else f"{'an' if name[0] == 'a' else 'a'} {name}"
    return _spell(_with_force(dimension))


def _with_force(dimension: Dimension) -> list[tuple[str, Exponent]]:
    """Mechanics reads better in force than in mass."""
    powers = dict(dimension)
    mass = powers.get("mass", 0)
    if mass and powers.get("time"):
        return [("force", mass), *multiply(dimension, parse_unit("N").dimension, -mass)]
    return list(dimension)


def _spell(parts: list[tuple[str, Exponent]]) -> str:
    def power(name: str, exponent: Exponent) -> str:
        return name if exponent == 1 else f"{name}^{exponent}" if exponent % 1 == 0 else f"{name}^({exponent})"

    above = "*".join(power(name, exponent) for name, exponent in parts if exponent > 0)
    return (above or "1") + "".join(f"/{power(name, -exponent)}" for name, exponent in parts if exponent < 0)


def coherent_unit(dimension: Dimension, length: str = "m") -> Unit:
    """The unit of a dimension in the system of the newton, the second and `length` (m or mm)."""
    stress = "Pa" if length == "m" else "MPa"
    for text in (stress, f"{stress}^0.5", f"{stress}*s", *(("W", "W/(m^2*K)") if length == "m" else ())):
        if parse_unit(text).dimension == dimension:
            return parse_unit(text)
    bases = {"force": "N", "length": length, "mass": "kg" if length == "m" else "t", "time": "s", "temperature": "K"}
    bases |= {"current": "A", "substance": "mol", "brinell": "HB", "rockwell": "HRC"}
    return parse_unit(_spell([(bases[base], exponent) for base, exponent in _with_force(dimension)]))
