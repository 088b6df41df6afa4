"""One spelling for keys, look-alike letters, and suggestions for a name that is not known."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable
from difflib import get_close_matches

from metodika.errors import MetodikaError, Position

SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
FROM_SUPERSCRIPT = str.maketrans(SUPERSCRIPTS, "0123456789-+")
TO_SUPERSCRIPT = str.maketrans("0123456789-+", SUPERSCRIPTS)
KEY = rf"[^\W\d{SUPERSCRIPTS}][^\W{SUPERSCRIPTS}]*"

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon phi chi "
    "psi omega"
)
GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
GREEK |= {name.capitalize(): letter.upper() for name, letter in GREEK.items()} | {"eps": "ε"}
_SPELT_OUT = str.maketrans({letter: name for name, letter in reversed(GREEK.items())})
_LOOK_ALIKES = str.maketrans("АВЕКМНОРСТХУІЈЅаекмнорсхуіјѕ×−–—,", "ABEKMHOPCTXYIJSaekmhopcxyijsx---.")


def normal(text: str) -> str:
    """The spelling under which a key is known: µ and μ, or ϕ and φ, are one letter."""
    return str(text if text.isascii() else unicodedata.normalize("NFKC", text)).strip()


def fold(text: str) -> str:
    """A designation with its Cyrillic look-alikes made Latin and its decimal commas points, for comparing only."""
    return normal(text).translate(_LOOK_ALIKES)


def unknown_name(name: str, known: Iterable[str], what: str = "quantity", at: Position | None = None) -> MetodikaError:
    return MetodikaError(f"there is no {what} `{name}`", at, suggestion(name, list(known)), quantity=name)


def suggestion(name: str, known: list[str]) -> str:
    for other in known:
        if fold(other) == fold(name) and len(other) == len(name) and other != name:
            typed, meant = next(pair for pair in zip(name, other, strict=True) if pair[0] != pair[1])
            return f"Did you mean `{other}`? The letter {typed} here is {_script(typed)}; there it is {_script(meant)}."
    loose = fold(name[:200]).translate(_SPELT_OUT)
    near = [other for other in known if other.lower().replace("_", "") == loose.lower().replace("_", "")]
    near = near or get_close_matches(loose, known, 1) or [other for other in known if other.endswith(f".{name}")]
    if near:
        return f"Did you mean `{near[0]}`?"
    return f"The known ones are: {', '.join(known[:40])}{', …' if len(known) > 40 else '.'}" if known else ""


def _script(letter: str) -> str:
    return unicodedata.name(letter, "another script").split()[0].capitalize()
