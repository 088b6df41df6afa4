"""The functions of the language: how many values each takes, its dimension rule, and its arithmetic."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any, NamedTuple

from metodika.language import tolerance
from metodika.language.absent import need
from metodika.language.expressions import lists

_MANY = 10_000


class Function(NamedTuple):
    """`rule` names the dimension rule in call_rules.py. A `whole` function sees lists whole, not element by element."""

    usage: str
    rule: str
    work: Callable[..., Any]
    least: int = 1
    most: int = 1
    whole: bool = False


def _sqrt(x: float) -> float:
    if x < -tolerance.AT_ZERO:
        raise ValueError("the square root of a negative number")
    return math.sqrt(x) if x > 0 else 0.0


def _unit_interval(x: float) -> float:
    # Near ±1 the inverse functions magnify noise a hundred million times, so it is removed first.
    if abs(x) > 1 + tolerance.RELATIVE:
        raise ValueError(f"no angle has a sine or cosine of {x:.6g}")
    return math.copysign(1.0, x) if abs(x) > 1 - 1e-14 else x


def _tan(x: float) -> float:
    if abs(result := math.tan(x)) > 1e15:
        raise ValueError("the tangent of a right angle")
    return result


def _logarithm(work: Callable[[float], float]) -> Callable[[float], float]:
    def checked(x: float) -> float:
        if x <= 0:
            raise ValueError("the logarithm of a number that is not positive")
        return work(x)

    return checked


def power(base: float, exponent: float) -> float:
    if base < 0 and exponent % 1:
        raise ValueError("a fractional power of a negative number")
    if base == 0 and exponent < 0:
        raise ZeroDivisionError
    return math.pow(base, exponent)


def _mod(x: float, period: float) -> float:
    whole = tolerance.floor(x / period)
    return 0.0 if tolerance.same(x, whole * period) else x - whole * period


def _spell(value: Any) -> str:
    return value if isinstance(need(value), str) else f"{round(value, 9) + 0.0:.12g}"


def _lists(usage: str, rule: str, work: Callable[..., Any], least: int = 1, most: int = 0) -> Function:
    return Function(usage, rule, work, least, most or least, whole=True)


FUNCTIONS = {
    "sqrt": Function("x", "root", _sqrt),
    "cbrt": Function("x", "root", math.cbrt),
    "abs": Function("x", "alike", abs),
    "min": Function("a, b, …", "alike", min, 1, _MANY),
    "max": Function("a, b, …", "alike", max, 1, _MANY),
    "hypot": Function("a, b, …", "additive", math.hypot, 2, _MANY),
    "mod": Function("x, period", "additive", _mod, 2, 2),
    "sin": Function("angle", "of angle", math.sin),
    "cos": Function("angle", "of angle", math.cos),
    "tan": Function("angle", "of angle", _tan),
    "asin": Function("x", "to angle", lambda x: math.asin(_unit_interval(x))),
    "acos": Function("x", "to angle", lambda x: math.acos(_unit_interval(x))),
    "atan": Function("x", "to angle", math.atan),
    "atan2": Function("y, x", "direction", math.atan2, 2, 2),
    "exp": Function("x", "pure", math.exp),
    "ln": Function("x", "pure", _logarithm(math.log)),
    "log10": Function("x", "pure", _logarithm(math.log10)),
    "floor": Function("x", "whole", tolerance.floor),
    "ceil": Function("x", "whole", tolerance.ceil),
    "round": Function("x", "whole", tolerance.nearest),
    "sign": Function("x", "sign", lambda x: 0.0 if tolerance.same(x, 0.0) else math.copysign(1.0, x)),
    "if": Function("condition, a, b", "if", lambda condition, a, b: a if condition else b, 3, 3),
    "text": Function("a, b, …", "text", lambda *parts: "".join(map(_spell, parts)), 1, _MANY),
    "signed": Function("x", "text", lambda x: ("+" if round(x, 9) > 0 else "") + _spell(x)),
    "sum": _lists("list", "additive", lists.total),
    "cumsum": _lists("list", "additive", lists.running_total),
    "diff": _lists("list", "additive", lists.differences),
    "prod": _lists("list", "pure", lists.product),
    "mean": _lists("list", "alike", lists.mean),
    "count": _lists("list", "count", lists.count),
    "any": _lists("conditions", "logic", lists.any_of),
    "all": _lists("conditions", "logic", lists.all_of),
    "first": _lists("list", "pick", lists.first),
    "last": _lists("list", "pick", lists.last),
    "at": _lists("list, position", "pick", lists.at, 2),
    "argmax": _lists("list", "count", lists.position_of_greatest),
    "argmin": _lists("list", "count", lists.position_of_least),
    "sort": _lists("list, keys", "pick", lists.ordered, 1, 2),
    "select": _lists("list, conditions", "pick", lists.select, 2),
    "repeat": _lists("list, times", "pick", lists.repeat, 2),
    "join": _lists("a, b, …", "join", lists.join, 1, _MANY),
    "weave": _lists("a, b, …", "join", lists.weave, 2, _MANY),
    "range": _lists("start, stop, step", "range", lists.stepped, 3),
    "integral": _lists("y, x", "integral", lists.integral, 2),
    "interp": _lists("x, xs, ys", "interp", lists.interpolate, 3),
}
# `min` and `max` of one value reduce a list.
REDUCTIONS = {"min": lists.least, "max": lists.greatest}
ALIASES = {"tg": "tan", "arctg": "atan", "arctan": "atan", "arcsin": "asin", "arccos": "acos", "lg": "log10"}
