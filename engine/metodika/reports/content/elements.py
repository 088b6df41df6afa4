"""Lists element by element: which belong side by side, which elements are shown, and sums written out."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from metodika.language.expressions.functions import FUNCTIONS, REDUCTIONS
from metodika.language.expressions.tree import Call, Expr, Name, Product, Sum, map_args, names, walk
from metodika.language.figures import figure_keys
from metodika.presentation.reading import Entry
from metodika.presentation.substitution import Shown
from metodika.reports.maths.typeset import tree_of

_IN_FULL = 40
_THINNED = 25
# The arguments of a list function whose elements answer to those of its value.
_IN_STEP = {"cumsum": slice(1), "integral": slice(2), "interp": slice(1), "at": slice(1, 2)}


def is_shown_whole(items: Sequence[Any]) -> bool:
    return len(items) <= _IN_FULL


def shown_places(length: int) -> Sequence[int]:
    """All of a short list. Of a long one, evenly spaced elements, at a round step if there is one, and the last."""
    if length <= _IN_FULL:
        return range(length)
    least = -(-length // _THINNED)
    even = (step for step in range(least, 2 * least + 1) if (length - 1) % step == 0 or length % step == 0)
    return sorted({*range(0, length, next(even, least)), length - 1})


def _takes_whole(node: Expr) -> bool:
    if not isinstance(node, Call):
        return False
    return FUNCTIONS[node.function].whole or (node.function in REDUCTIONS and len(node.args) == 1)


def is_elementwise(tree: Expr) -> bool:
    """Whether each element of its value comes from the same element of its operands."""
    return not any(map(_takes_whole, walk(tree)))


def _in_step(node: Expr) -> Iterator[str]:
    if isinstance(node, Name):
        yield node.key
    whole = isinstance(node, Call) and _takes_whole(node)
    for arg in node.args[_IN_STEP.get(getattr(node, "function", ""), slice(0))] if whole else node.args:
        yield from _in_step(arg)


def families(trace: Mapping[str, Any]) -> dict[str, list[str]]:
    """For each list, those whose elements answer to its own, so that a row of a table means something."""
    lengths = {key: len(held["value"]) for key, held in trace["values"].items() if isinstance(held["value"], list)}
    if not lengths:
        return {}
    rows: dict[tuple[str, str], list[str]] = {}
    for key in lengths:
        if name := trace["quantities"][key].get("rows"):
            rows.setdefault((key.rpartition(".")[0], name), []).append(key)
    ties = [*rows.values(), *(list(figure_keys(figure)) for figure in trace["figures"])]
    for entry in trace["steps"]:
        if any(key in lengths for key in entry["results"]) and entry["kind"] != "choose":
            formulas = [one["formula"] for one in entry.get("branches", [entry]) if "formula" in one]
            read = [key for formula in formulas for key in _in_step(tree_of(formula))]
            ties.append([*entry["results"], *(read if formulas else entry["operands"])])
    found = {key: [key] for key in lengths}
    for first, *others in filter(None, ([key for key in tie if key in lengths] for tie in ties)):
        for key in others:
            if lengths[key] == lengths[first] and found[key] is not found[first]:
                smaller, larger = sorted((found[key], found[first]), key=len)
                larger += smaller
                found.update(dict.fromkeys(smaller, larger))
    return found


def first_number(trace: Mapping[str, Any], family: Iterable[str]) -> int:
    """Elements count from 1, unless the method numbers them itself with a list of integers 0, 1, 2 and so on."""
    return 0 if any(is_numbering(trace, key) and trace["values"][key]["value"][0] == 0 for key in family) else 1


def is_numbering(trace: Mapping[str, Any], key: str) -> bool:
    value = trace["values"][key]["value"]
    counts = trace["quantities"][key]["type"] == "integer" and len(value) > 3 and value[0] in (0, 1)
    return counts and all(item == value[0] + place for place, item in enumerate(value))


def element_of(entry: Entry, key: str, value: Any, place: int) -> Entry:
    """The entry as it would be for one element of its lists, which gives `value`."""
    own = entry["elements"][place] if place < len(entry.get("elements", ())) else {}
    operands = {name: held[place] if isinstance(held, list) else held for name, held in entry["operands"].items()}
    rest = {field: held for field, held in entry.items() if field not in ("proposed", "elements")}
    return {**rest, **own, "operands": operands, "results": {key: value}}


def spread(tree: Expr, operands: dict[str, Shown]) -> Expr:
    """The tree with sums over short lists written out term by term. The elements are added to `operands`."""
    tree = map_args(tree, lambda arg: spread(arg, operands))
    if not isinstance(tree, Call) or not _takes_whole(tree) or not (terms := _terms(tree.args[0], operands)):
        return tree
    if tree.function in ("first", "last"):
        return terms[0 if tree.function == "first" else -1]
    if tree.function == "at":
        place = tree.args[1]
        number = operands[place.key].value if isinstance(place, Name) else getattr(place, "value", None)
        return terms[round(number) - 1] if isinstance(number, float) and 1 <= number <= len(terms) else tree
    if tree.function in ("sum", "prod", "min", "max") and len(terms) == 1:
        return terms[0]
    if tree.function in ("sum", "prod"):
        return Sum(terms, ("+",) * len(terms)) if tree.function == "sum" else Product(terms, ("*",) * len(terms))
    return replace(tree, args=terms) if tree.function in REDUCTIONS else tree


def _terms(tree: Expr, operands: dict[str, Shown]) -> tuple[Expr, ...]:
    if isinstance(tree, Call) and tree.function == "join":
        parts = [_terms(arg, operands) for arg in tree.args]
        return tuple(term for part in parts for term in part) if all(parts) else ()
    lists = {key: operands[key] for key in names(tree) if isinstance(operands[key].value, list)}
    lengths = {len(shown.value) for shown in lists.values()} or {1}
    if len(lengths) != 1 or not is_elementwise(tree):
        return ()

    def element(node: Expr, place: int) -> Expr:
        if isinstance(node, Name) and node.key in lists:
            operands[key := f"{node.key} {place}"] = Shown(lists[node.key].value[place], lists[node.key].unit)
            return Name(key=key)
        return map_args(node, lambda arg: element(arg, place))

    return tuple(element(tree, place) for place in range(lengths.pop()))
