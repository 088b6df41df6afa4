"""The one tolerance that absorbs float noise in roundings, table edges and checks."""

import math

RELATIVE = 1e-9
AT_ZERO = 1e-12  # zero has no size of its own to be relative to


def noise(value: float) -> float:
    """How far a number may lie from `value` and still be it."""
    return abs(value) * RELATIVE or AT_ZERO


def same(a: float, b: float) -> bool:
    return abs(a - b) <= (max(abs(a), abs(b)) * RELATIVE if a and b else AT_ZERO)


def at_most(a: float, b: float) -> bool:
    return a <= b or same(a, b)


def below(a: float, b: float) -> bool:
    return a < b and not same(a, b)


def floor(x: float) -> float:
    whole = round(x)
    return float(whole if same(x, whole) else math.floor(x))


def ceil(x: float) -> float:
    return 0.0 - floor(-x)


def nearest(x: float) -> float:
    """The nearest whole number; a tie goes up."""
    whole = round(x)
    return float(whole) if same(x, whole) else floor(x + 0.5)


def tidy(x: float) -> float:
    """The short decimal that a product of short decimals stands for: 3 × 0.1 is 0.3."""
    return float(f"{x:.15g}")
