"""A formula worked out as the manuals ask: in symbols, then in bare numbers, then the result with its unit."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from metodika.errors import MetodikaError
from metodika.language.display import unit_text
from metodika.language.expressions.lowering import Lowering
from metodika.language.expressions.tree import Call, Expr, Name, names, walk
from metodika.language.units import ONE
from metodika.presentation.reading import Entry, Worked
from metodika.presentation.substitution import Shown, Substitution
from metodika.reports.content.draft import Draft, is_long_list
from metodika.reports.content.elements import element_of, is_elementwise, shown_places, spread
from metodika.reports.content.sentences import displayed, fits_a_page, inline, listed, sentence
from metodika.reports.document import Block, Line, Paragraph
from metodika.reports.maths.boxes import Row, equated, word
from metodika.reports.maths.breaking import LINE, width
from metodika.reports.maths.typeset import Typesetter
from metodika.reports.wording import running


def working(draft: Draft, entry: Entry, worked: Worked, source: Row = ()) -> Iterator[Block]:
    """A short list is worked out for each element, and a long one for one of those in its table.

    `source` is the equation that the formula was turned round from.
    """
    elements, symbol = _elements(draft, entry, worked), draft.type.symbol(worked.key)
    is_long = is_long_list(worked.value)
    trees = {place: worked.formula if is_long else _decided(one) for place, one in elements.items()}
    formulas = list(dict.fromkeys(trees.values())) or [_decided(worked)]
    numbers = {place: tuple(_numbers(draft, entry, one)) for place, one in elements.items()}

    def symbols(tree: Expr) -> Row:
        return draft.type.formula(tree) if isinstance(tree, Name) or tree.args else ()

    if not elements:
        rows = [equated(symbol, symbols(formulas[0]), *_numbers(draft, entry, worked))]
    elif len(elements) == len(worked.value) and len(formulas) == len(set(numbers.values())) == 1:
        rows = [equated(symbol, symbols(formulas[0]), *numbers[0])]
    else:
        rows = [] if formulas[1:] else [equated(symbol, symbols(formulas[0]))]
        for place, tree in trees.items():
            own = equated(symbol, symbols(tree) if formulas[1:] else (), *numbers[place])
            rows.append((word(draft.say("for element", place + draft.first_number(worked.key)) + ": "), *own))
        rows = [*((*row, word(";")) for row in rows[:-1] if row != symbol), rows[-1]]
    if source:
        turned = (word(f"{draft.say('whence')}\u2002"), *rows[0])
        one_line = (*source, word(",\u2002"), *turned)
        rows[:1] = [one_line] if width(one_line) <= LINE else [(*source, word(",")), turned]
    yield from displayed(*rows) if all(map(fits_a_page, rows)) else [_as_text(draft, worked)]
    if "empirical" in entry:
        yield from legend(draft, names(*formulas))
        yield from _empirical_units(draft, worked.key, names(*formulas))
    else:
        put = [one.substitution.operands for one in (worked, *elements.values()) if one.substitution]
        yield from legend(draft, names(*formulas), {key: shown for one in put for key, shown in one.items()})


def _decided(worked: Worked) -> Expr:
    """Of a formula with an `if`, the branch that was taken."""
    branches = any(isinstance(node, Call) and node.function == "if" for node in walk(worked.formula))
    return worked.substitution.tree if branches and worked.substitution else worked.formula


def _numbers(draft: Draft, entry: Entry, worked: Worked) -> Iterator[Row]:
    """The substitution and the result, as far as there are any."""
    if numbers := worked.substitution:
        operands = dict(numbers.operands)
        if "empirical" in entry and not any(isinstance(node, Call) for node in walk(numbers.tree)):
            operands = {key: Shown(shown.value, ONE) for key, shown in operands.items()}  # not even a degree sign
        tree = spread(numbers.tree, operands)
        if tree.args and names(tree) and is_elementwise(tree):
            bare = "empirical" in entry or _needs_no_factor(draft, worked.key, numbers)
            yield Typesetter(draft.reading, operands, bare).formula(tree)
            yield from [draft.type.shown(numbers.interim)] if numbers.interim else []
    if worked.value is not None and not is_long_list(worked.value):
        yield draft.type.amount(worked.key, worked.value)


def _needs_no_factor(draft: Draft, key: str, numbers: Substitution) -> bool:
    """Otherwise the reader has to convert, and so needs to see the units."""
    quantities = draft.reading.quantities
    lowering = Lowering({name: replace(quantities[name], unit=one.unit) for name, one in numbers.operands.items()})
    goal = replace(quantities[key], unit=numbers.interim.unit) if numbers.interim else quantities[key]
    try:
        lowering.into(numbers.tree, goal)
    except MetodikaError:
        return False
    return not lowering.converts


def _elements(draft: Draft, entry: Entry, worked: Worked) -> dict[int, Worked]:
    values, keys = worked.value, names(worked.formula)
    if (
        not isinstance(values, list)
        or not is_elementwise(worked.formula)
        or not (worked.formula.args or "branches" in entry)
    ):
        return {}
    if any(isinstance(one, list) and len(one) != len(values) for one in entry["operands"].values()):
        return {}

    def zeros(place: int) -> int:
        operands = element_of(entry, worked.key, None, place)["operands"]
        return sum(not draft.reading.cleaned(key, operands[key]) for key in keys if key in operands) + (
            not values[place]
        )

    places = [place for place in shown_places(len(values)) if values[place] is not None]
    if is_long_list(values) and places:
        draft.sample = min(places, key=lambda place: (zeros(place), place != draft.sample, place == 0))
        places = [draft.sample]
    found = {place: draft.reading.worked(element_of(entry, worked.key, values[place], place)) for place in places}
    return {place: one for place, one in found.items() if one}


def _as_text(draft: Draft, worked: Worked) -> Paragraph:
    """For a formula too big to be built up on one page."""
    reading, numbers = draft.reading, worked.substitution
    texts = [str(reading.symbols[worked.key]), reading.formula(worked.formula)]
    texts += [reading.formula(numbers.tree, numbers.operands)] if numbers else []
    texts += [] if worked.value is None else [reading.amount(worked.key, worked.value)]
    return Paragraph((" = ".join(texts).replace("·", " · ").replace("(", "\u200b("),), "where")


def legend(draft: Draft, keys: Iterable[str], numbers: Mapping[str, Shown] | None = None) -> Iterator[Block]:
    """The line that begins with "where": the symbols new to this section, and the values put in another unit."""
    parts: list[Line] = []
    for key in keys:
        value, shown = draft.value(key), (numbers or {}).get(key)
        name = "" if key in draft.fresh else running(draft.reading.name(key), draft.lang)
        unit = unit_text(shown.unit, draft.lang) if shown else draft.unit(key)
        moved = unit != draft.unit(key) and value != 0 and (key, unit) not in draft.converted
        if value is None or not (name or moved):
            continue
        draft.fresh.add(key)
        draft.converted.add((key, unit))
        said = draft.stated(key)
        if shown and moved and not isinstance(value, list):
            said = inline(equated(draft.type.symbol(key), draft.type.amount(key), draft.type.shown(shown)))
        elif shown and moved and draft.is_tabled(key) and not isinstance(shown.value, list):
            said, moved = inline(equated(draft.type.symbol(key), draft.type.shown(shown))), False
        said += (f" – {name}",) if name and draft.type.has_symbol(key) else ()
        if moved and isinstance(value, list):
            said += (" " + draft.say("put in", unit or draft.say("shares")),)
        parts.append(said)
    if parts:
        yield Paragraph((f"{draft.say('where')} ", *listed(parts), "."), "where")


def _empirical_units(draft: Draft, result: str, operands: tuple[str, ...]) -> Iterator[Block]:
    """The units that a handbook formula holds in, which its bare numbers do not show."""
    keys = [key for key in (result, *operands) if draft.unit(key) not in ("", "°")]
    if keys and operands:
        units = listed(((draft.type.symbol(key), draft.say("in") + draft.unit(key)) for key in keys), ", ")
        yield sentence(draft.say("in units") + " ", *units)
