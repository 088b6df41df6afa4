"""The figures that an author wrote, and what it means for one to agree with a value."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from metodika.errors import MetodikaError
from metodika.evaluation.given import by_key, half_unit
from metodika.files.yaml_tree import where
from metodika.language.method import Method
from metodika.language.names import fold
from metodika.language.numbers import brief, shows_decimal_comma
from metodika.language.quantity import Quantity, refuse_doubtful, split_list
from metodika.language.tolerance import at_most, same

SHARE = 0.01
VERDICT = "verdict"
_BLANKS = ("", "-", "–", "—", "~")
_VERDICTS = {
    "pass": ("pass", "adequate", "yes", "да", "так"),
    "fail": ("fail", "not adequate", "no", "нет", "ні"),
}


@dataclass(frozen=True)
class Figure:
    """One number or text as written. `value` and `half`, half a unit of its last digit, are in the quantity's unit."""

    written: str
    value: Any
    half: float = 0.0

    @property
    def blur(self) -> float:
        """How far it may be from the number that it was rounded from: the zeros of 112000 are not digits."""
        if isinstance(self.value, str) or abs(self.value) < 1000 or not same(self.value, shortened(self.value)):
            return self.half
        return (
            self.half if self.half < 0.5 else max(self.half, 0.5 * 10 ** (math.floor(math.log10(abs(self.value))) - 2))
        )

    def agrees(self, value: Any, share: float = 0.0, half: float | None = None) -> bool:
        if isinstance(self.value, str):
            return isinstance(value, str) and same_text(self.value, value)
        room = max(self.half if half is None else half, share * abs(value)) if type(value) is float else -1.0
        return room >= 0 and (same(self.value, value) or at_most(abs(self.value - value), room))


@dataclass(frozen=True)
class Claim:
    """What was written for one quantity: one figure, or a list with None where the author left an element out."""

    key: str
    figures: tuple[Figure | None, ...]
    is_list: bool
    raw: Any

    def over(self, computed: Any) -> Any:
        """The author's value, with the computed one where nothing was written."""
        found = [one.value if one else item_of(computed, place) for place, one in enumerate(self.figures)]
        return found if self.is_list or type(computed) is list else found[0]

    def shaped(self, items: list[Any]) -> Any:
        return items if self.is_list else items[0]


def item_of(value: Any, place: int) -> Any:
    """An element of a list; a single value goes with every element."""
    return (value[place] if place < len(value) else None) if type(value) is list else value


def shortened(value: float) -> float:
    """To the three figures of a hand calculation."""
    return float(f"{value:.3g}")


def same_text(a: str, b: str) -> bool:
    return "".join(fold(a).split()) == "".join(fold(b).split())


def read_claims(
    method: Method, claimed: Mapping[str, Any], given: Mapping[str, Any], lang: str
) -> tuple[dict[str, Claim], str | None]:
    """The claims in the order written, and the author's own conclusion, if it is stated."""
    if not isinstance(claimed, Mapping):
        raise MetodikaError("the claimed figures must be a mapping from names to values", hint='Write {"sigma": 124}.')
    figures = dict(claimed)
    verdict = None if VERDICT in method.names else _verdict(figures.pop(VERDICT, None))
    typed = by_key(method, figures)
    comma = lang != "en" or shows_decimal_comma([*typed.values(), *given.values()])
    order = [key for name, raw in figures.items() for key in by_key(method, {name: raw})]
    read = [_claim(method.quantities[key], typed[key], comma) for key in order]
    claims = {claim.key: claim for claim in read if any(claim.figures)}
    if not claims and not verdict:
        raise MetodikaError(
            "there are no claimed figures to audit", where(claimed), "Add them to the job: `claimed: {sigma: 124 MPa}`."
        )
    return claims, verdict


def _verdict(raw: Any) -> str | None:
    word = {True: "pass", False: "fail"}[raw] if isinstance(raw, bool) else str(raw or "").strip().lower()
    found = next((verdict for verdict, words in _VERDICTS.items() if word in words), None)
    if word not in _BLANKS and not found:
        raise MetodikaError(f"the claimed verdict cannot be `{word:.60}`", where(raw), "Write pass or fail.")
    return found


def _claim(quantity: Quantity, raw: Any, comma: bool) -> Claim:
    items = raw.tolist() if hasattr(raw, "tolist") else raw
    if isinstance(items, str) and items.startswith("[") and items.endswith("]"):
        items = split_list(items[1:-1])
    refuse_doubtful(items)
    is_list = isinstance(items, list | tuple | range)
    figures = tuple(_figure(quantity, item, comma) for item in (items if is_list else [items]))
    return Claim(quantity.key, figures, is_list, raw)


def _figure(quantity: Quantity, raw: Any, comma: bool) -> Figure | None:
    """A figure that the quantity cannot have is the author's mistake, not bad input, so bounds do not apply."""
    if raw is None or (isinstance(raw, str) and raw.strip() in _BLANKS):
        return None
    if isinstance(raw, list | tuple):
        raise MetodikaError(f"{quantity.label}: a list cannot hold lists", where(raw), quantity=quantity.key)
    if quantity.type == "text":
        text = replace(quantity, options={}).read([raw])[0]
        try:
            return Figure(text, quantity.read_text(text))
        except MetodikaError:
            return Figure(text, text)
    value = replace(quantity, type="number", bounds=()).read([raw], comma)[0]
    # Python's 2.0 was written with its zero, and so says more than 2.
    half = min(half_unit(raw, quantity), 0.05) if type(raw) is float else half_unit(raw, quantity)
    return Figure(str(raw).strip(), value, half)


def require_shape(claim: Claim, right: Any) -> None:
    count = len(claim.figures)
    if type(right) is list and len(right) != count:
        raise MetodikaError(
            f"{claim.key} is a list of {len(right)} values, but {count} {'is' if count == 1 else 'are'} claimed",
            where(claim.raw),
            "Write the whole list, with ~ for each element that the author left out.",
            quantity=claim.key,
        )
    if count > 1 and type(right) in (float, str):
        raise MetodikaError(
            f"{claim.key} is one value ({brief(right)}), but a list is claimed", where(claim.raw), quantity=claim.key
        )
