"""The likely cause of a slip: a common mistake that gives just the figure that was written."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from itertools import chain
from typing import Any

from metodika.auditing.hand.author import Author
from metodika.auditing.hand.claims import Figure, item_of
from metodika.auditing.hand.misreadings import Misreading, wrong_formulas, wrong_operands
from metodika.auditing.hand.neighbours import other_rows, other_sizes
from metodika.auditing.hand.wording import Cause, cause
from metodika.language.absent import Absent
from metodika.language.display import number_text
from metodika.language.names import TO_SUPERSCRIPT
from metodika.language.notices import amount
from metodika.language.words import LANGUAGES, Words
from metodika.planning.tasks import Apply, Solve, Task
from metodika.presentation.symbols import symbol_of

# Many mistakes are tried, so one has to fit more closely than a figure has to agree, or chance would find one.
_WHOLE, _OWN_LINE, _SKIPPED_LINE, _COARSE = 0.02, 0.006, 0.003, 0.05
_LEFT_OVER = 0.05  # of the slip itself, since a small one is fitted by almost any small change
_FORMULAS, _TABLES = 4, 30  # the skipped lines that are searched, the nearest first
_LIKELIEST = (
    "row", "lost square", "lost power", "lost root", "degrees", "diameter for radius", "radius for diameter",
    "sign of", "sign of term", "sqrt for cbrt", "cbrt for sqrt", "unit of", "lost factor", "wrong power", "lost term",
    "inverted", "sine", "twin", "unstated choice",
)  # fmt: skip


def causes_of(author: Author, key: str, place: int) -> list[Cause]:
    figure, own = author.claims[key].figures[place], item_of(author.expected[key], place)
    assert figure
    if type(own) is Absent:
        return [cause("no value" if own.reason == "not applicable" else "cannot follow")]

    def fits(value: Any, share: float) -> bool:
        if type(own) is not float or author.is_exact(key):
            return author.agrees(key, figure, value)
        room = max(share * abs(figure.value), figure.blur if figure.blur <= _COARSE * abs(figure.value) else 0.0)
        return figure.agrees(value, half=min(room, _LEFT_OVER * abs(figure.value - own)))

    if type(own) is float:
        for found, value in _of_the_whole(author, key, figure.value, own):
            share = _WHOLE if found["kind"] in ("sign", "power of ten") else _OWN_LINE
            if figure.agrees(value, share, min(figure.blur, _COARSE * abs(figure.value))):
                return [found]
    stretch = author.stretch(key)
    for distance, task in enumerate(stretch[: -_TABLES - 1 : -1]):
        fitting: dict[str, Cause] = {}
        exact: dict[str, Cause] = {}
        for misreading, results in _outcomes(author, task, distance):
            skipped = {name: value for name, value in results.items() if name not in author.claims}
            value = author.redo(key, skipped) if distance else results[key]
            if fits(item_of(value, place), _SKIPPED_LINE if distance else _OWN_LINE):
                said = _worded(author, misreading, results, task if distance else None)
                (exact if fits(item_of(value, place), 0.0) else fitting)[misreading.kind] = said
        if best := exact or fitting:
            ranked = [best[kind] for kind in _LIKELIEST if kind in best]
            return [ranked[0], *[one for one in ranked if one["kind"] != ranked[0]["kind"]][:1]]
    digits = _of_the_digits(figure, own) if type(own) is float else None
    return [digits] if digits else [] if stretch else [cause("not as given")]


def _outcomes(author: Author, task: Task, distance: int) -> Iterator[tuple[Misreading, dict[str, Any]]]:
    case = author.own
    searched = distance <= _FORMULAS and isinstance(task, Apply | Solve) and not task.step.proposes
    return chain(
        other_rows(task, case),
        other_sizes(task, case) if distance else (),
        wrong_formulas(task, case) if searched else (),
        wrong_operands(task, case) if searched else (),
    )


def _of_the_whole(author: Author, key: str, claimed: float, own: float) -> Iterator[tuple[Cause, float]]:
    yield cause("sign"), -own
    unit = author.quantities[key].unit
    read = {key, *(name for task in author.stretch(key) for name in task.needs if name in author.quantities)}
    units = [author.quantities[name].unit for name in read]
    if own and claimed and math.isfinite(ratio := abs(claimed / own)) and 1e-13 < ratio < 1e13:
        power = round(math.log10(ratio))
        shown = "10" + (str(abs(power)).translate(TO_SUPERSCRIPT) if abs(power) > 1 else "")
        if power:
            yield cause("too large" if power > 0 else "too small", factor=shown), own * 10.0**power
    factors = {}
    if unit.is_angle:
        factors["degrees"] = [180 / math.pi]
    if any(atom in ("min", "h", "rpm") for one in units for atom, _ in one.parts):
        factors["minutes"] = [60.0]
    if any(one.turn and one.dimension for one in units):
        factors["turns"] = [math.tau, 60 / math.tau]
    if any(base == "mass" for base, _ in unit.dimension):
        factors["kilograms"] = [9.81]
    for kind, sizes in factors.items():
        yield from ((cause(kind), own * size**way) for size in sizes for way in (1, -1))


def _of_the_digits(figure: Figure, own: float) -> Cause | None:
    if not figure.half or abs(own) > 1e15 * figure.half or figure.value * own < 0:
        return None
    written, right = (str(round(abs(value) / (2 * figure.half))) for value in (figure.value, own))
    if len(written) != len(right):
        return None
    places = [place for place, pair in enumerate(zip(written, right, strict=True)) if pair[0] != pair[1]]
    if len(places) == 2 and places[1] - places[0] == 1 and sorted(written) == sorted(right):
        return cause("swapped digits")
    return cause("one digit") if len(places) == 1 and len(right) >= 4 else None


def _worded(author: Author, misreading: Misreading, results: Mapping[str, Any], skipped: Task | None) -> Cause:
    def named(about: str | float) -> Words:
        if isinstance(about, float):
            return {lang: "π" if about == math.pi else number_text(about, lang) for lang in LANGUAGES}
        return {lang: str(symbol_of(author.quantities[about], lang)) for lang in LANGUAGES} if about else {}

    kind, about, other = misreading
    if kind == "unstated choice":
        return cause(kind, name=named(about), value=amount(results[str(about)], author.quantities[str(about)]))
    lines = [named(name) for name in skipped.results if name not in author.claims] if skipped else []
    line = {lang: ", ".join(words[lang] for words in lines) for lang in LANGUAGES} if lines else None
    return cause(
        kind, line, name=other if kind == "row" else named(about), other=named(other) if kind == "twin" else other
    )
