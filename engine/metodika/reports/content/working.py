"""A formula worked out as the manuals ask: in symbols, then in bare numbers, then the result with its unit."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace

from metodika.errors import MetodikaError
from metodika.language.display import unit_text
from metodika.language.expressions.functions import FUNCTIONS, REDUCTIONS
from metodika.language.expressions.lowering import Lowering
from metodika.language.expressions.tree import Call, Expr, Name, Number, Product, Sum, map_args, names, walk
from metodika.presentation.reading import Entry, Worked
from metodika.presentation.substitution import Shown, Substitution
from metodika.reports.content.draft import Draft, displayed, fits_a_page, inline, listed, sentence
from metodika.reports.document import Block, Line, Paragraph
from metodika.reports.maths.boxes import Row, equated
from metodika.reports.maths.typeset import Typesetter
from metodika.reports.wording import running


def is_elementwise(tree: Expr) -> bool:
    """Whether each element of its value comes from the same element of its operands."""
    return not any(
        isinstance(node, Call)
        and (FUNCTIONS[node.function].whole or (node.function in REDUCTIONS and len(node.args) == 1))
        for node in walk(tree)
    )


def working(draft: Draft, entry: Entry, worked: Worked, with_symbols: bool = True) -> list[Block]:
    key, numbers = worked.key, worked.substitution
    parts: list[Row] = [draft.type.symbol(key)]
    if with_symbols and (names(worked.formula) or worked.formula.args):
        parts.append(draft.type.formula(worked.formula))
    if numbers:
        operands = dict(numbers.operands)
        tree = _spread(numbers.tree, operands)
        if tree.args:
            bare = "empirical" in entry or _needs_no_factor(draft, key, numbers)
            parts.append(Typesetter(draft.reading, operands, bare).formula(tree))
            parts += [draft.type.shown(numbers.interim)] if numbers.interim else []
    if not isinstance(worked.value, list | None):
        parts.append(draft.type.amount(key, worked.value))
    if fits_a_page(row := equated(*parts)):
        return displayed(row)
    texts = [str(draft.reading.symbols[key]), draft.reading.formula(worked.formula)]
    texts += [draft.reading.formula(numbers.tree, numbers.operands)] if numbers else []
    texts += [] if isinstance(worked.value, list | None) else [draft.reading.amount(key, worked.value)]
    return [Paragraph((" = ".join(texts).replace("/", " / "),), "where")]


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


def _spread(tree: Expr, operands: dict[str, Shown]) -> Expr:
    """The tree with sums over short lists written out term by term. The elements are added to `operands`."""
    tree = map_args(tree, lambda arg: _spread(arg, operands))
    if not isinstance(tree, Call) or not tree.args:
        return tree
    terms = _elements(tree.args[0], operands)
    if terms and tree.function in ("first", "last"):
        return terms[0 if tree.function == "first" else -1]
    if terms and tree.function == "at":
        place = tree.args[1]
        number = operands[place.key].value if isinstance(place, Name) else getattr(place, "value", None)
        return terms[round(number) - 1] if isinstance(number, float) and 1 <= number <= len(terms) else tree
    if not terms or tree.args[1:]:
        return tree
    if tree.function in ("sum", "prod", "min", "max") and len(terms) == 1:
        return terms[0]
    if tree.function in ("sum", "prod"):
        return Sum(terms, ("+",) * len(terms)) if tree.function == "sum" else Product(terms, ("*",) * len(terms))
    return replace(tree, args=terms) if tree.function in ("min", "max") else tree


def _elements(tree: Expr, operands: dict[str, Shown]) -> tuple[Expr, ...]:
    lists = {key: operands[key] for key in names(tree) if isinstance(operands[key].value, list)}
    lengths = {len(shown.value) for shown in lists.values()}
    if len(lengths) != 1 or not is_elementwise(tree):
        return ()

    def element(node: Expr, place: int) -> Expr:
        if isinstance(node, Name) and node.key in lists:
            operands[key := f"{node.key} {place}"] = Shown(lists[node.key].value[place], lists[node.key].unit)
            return Name(key=key)
        return map_args(node, lambda arg: element(arg, place))

    return tuple(element(tree, place) for place in range(lengths.pop()))


def legend(draft: Draft, tree: Expr, numbers: Mapping[str, Shown] | None = None) -> Iterator[Block]:
    """The line that begins with "where": the symbols new to this section, and the values put in another unit."""
    parts: list[Line] = []
    for key in names(tree):
        value, name = draft.value(key), "" if key in draft.fresh else running(draft.reading.name(key), draft.lang)
        shown = (numbers or {}).get(key)
        moved = shown is not None and unit_text(shown.unit, draft.lang) != draft.unit(key)
        draft.fresh.add(key)
        if not (name or moved) or (value is None and not name):
            continue
        if not draft.type.has_symbol(key):
            parts += [draft.stated(key)] if isinstance(value, str) else []
            continue
        if isinstance(value, list | None):
            unit = unit_text(shown.unit, draft.lang) if shown else draft.unit(key)
            said: Line = (draft.type.symbol(key),)
            name = ", ".join(filter(None, (name, unit)))
        elif shown and moved:
            said = inline(equated(draft.type.symbol(key), draft.type.amount(key), draft.type.shown(shown)))
        else:
            said = draft.stated(key)
        parts.append((*said, f" – {name}") if name else said)
    if parts:
        yield Paragraph((f"{draft.say('where')} ", *listed(parts), "."), "where")


def empirical_units(draft: Draft, worked: Worked) -> Iterator[Block]:
    """The units that a handbook formula holds in, which its bare numbers do not show."""
    keys = [key for key in (worked.key, *names(worked.formula)) if draft.unit(key) not in ("", "°")]
    if keys and not isinstance(worked.formula, Number):
        units = listed(((draft.type.symbol(key), draft.say("in") + draft.unit(key)) for key in keys), ", ")
        yield sentence(draft.say("in units") + " ", *units)
