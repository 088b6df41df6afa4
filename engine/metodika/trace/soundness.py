"""What the schema cannot say of a trace: each kind of step has its fields, and every reference leads somewhere."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from metodika.errors import MetodikaError
from metodika.language.expressions.parser import parse
from metodika.language.expressions.tree import Compare, Expr, Name, names
from metodika.language.figures import figure_keys
from metodika.language.quantity import Quantity
from metodika.language.units import parse_unit
from metodika.language.words import say
from metodika.trace.document import Trace, quantities_of

Entry = Mapping[str, Any]
Quantities = Mapping[str, Quantity]

# A shape is a type, a tuple of alternatives, a list of one shape, or a map in which `*` is any key and `a?` optional.
_NONE = type(None)
_WORDS = {"*": str}
_COMPARISON = {"formulas": [str], "values": [float], "signs": [str], "unit": str}
_JUDGED = {"comparison?": _COMPARISON, "margin?": (float, _NONE), "element?": int, "name?": _WORDS, "formula?": str}
_READ = {"keys?": {"*": (float, str)}, "rows?": [{"*": (str, _NONE)}], "unrounded?": (float, _NONE), "branch?": int}
_HEADING = {
    "kind": str,
    "formula?": str,
    "when?": [str],
    **{f"{key}?": _WORDS for key in ("name", "note", "source", "section", "subsection")},
    "table?": {"id": str, "title": _WORDS, "source": _WORDS, "status": str},
    "take?": {"*": str},
    "where?": {"*": {"formula": str, "unit": str, "match": str}},
    "branches?": [{"formula": str, "condition?": str, "name?": _WORDS}],
}
_STEP = {
    **_HEADING,
    **_READ,
    "elements?": [_READ],
    "rejected?": [_JUDGED],
    "members?": [_HEADING],
    "to?": (float, [float]),
}
_FIELDS = {
    "equation": ("formula",),
    "formula": ("formula",),
    "round": ("formula", "direction"),
    "lookup": ("table", "take"),
    "cases": ("branches",),
    "choose": ("chooses", "candidates", "rejected"),
    "parse": ("text", "patterns"),
    "check": ("formula", "status", "severity"),
    "block": ("members",),
}
_POINT = [(str, _NONE)]
_FIGURES: dict[str, dict[str, Any]] = {
    "plot": {"x": str, "y": [str], "fill?": bool},
    "zones": {"zones": [{"label": _WORDS, "upper": (str, _NONE), "lower": (str, _NONE)}], "base?": (str, _NONE)},
    "paths": {"chains": [[_POINT]], "pivots?": [_POINT]},
}


def require_sound(trace: Trace) -> None:
    """For a trace that its schema admits."""
    quantities = quantities_of(trace)
    _require(_fits(trace["job"], {"*": (str, _WORDS)}), "`job` holds something that is not a text")
    _known([*trace["want"], *trace["given"]], quantities, "`want` or `given`")
    _known(trace["given"], trace["values"], "`given`")
    _hold({key: held["value"] for key, held in trace["values"].items()}, quantities, "`values`")
    for place, entry in enumerate(trace["steps"]):
        _step(entry, trace, quantities, f"step {place + 1}")
    for check in trace["checks"]:
        _check(check, trace, quantities)
    for figure in trace["figures"]:
        _figure(figure, trace, quantities)


def _require(holds: object, cause: str) -> None:
    if not holds:
        raise MetodikaError(cause)


def _fits(node: Any, shape: Any) -> bool:
    if isinstance(shape, tuple):
        return any(_fits(node, one) for one in shape)
    if isinstance(shape, list):
        return isinstance(node, list) and all(_fits(item, shape[0]) for item in node)
    if not isinstance(shape, dict):
        return type(node) is shape
    if not isinstance(node, dict):
        return False
    if "*" in shape:
        return all(_fits(item, shape["*"]) for item in node.values())
    return all(
        _fits(node[key.rstrip("?")], own) if key.rstrip("?") in node else key.endswith("?")
        for key, own in shape.items()
    )


def _known(keys: Iterable[str], among: Mapping[str, Any], subject: str) -> None:
    for key in keys:
        _require(key in among, f"{subject} names `{key:.60}`, which is not there")


def _hold(values: Mapping[str, Any], quantities: Quantities, subject: str) -> None:
    """Each value is of its quantity's type."""
    _known(values, quantities, subject)
    for key, value in values.items():
        one = (str if quantities[key].type == "text" else float, _NONE)
        _require(_fits(value, (*one, [one])), f"in {subject}, the value of `{key}` is of the wrong type")


def _length(value: Any) -> int | None:
    return len(value) if isinstance(value, list) else None


def _step(entry: Entry, trace: Trace, quantities: Quantities, subject: str) -> None:
    _require(_fits(entry, _STEP), f"{subject} has a field of the wrong type")
    kind = entry["kind"]
    for part in (entry, *entry.get("members", ())):
        _heading(part, quantities, subject)
    for member in entry.get("members", ()):
        _require(member["kind"] in ("equation", "formula", "lookup", "cases"), f"{subject} has a wrong member")
    for values in (entry["operands"], entry["results"], entry.get("proposed", {}), *entry.get("other_roots", ())):
        _hold(values, quantities, subject)
    _known([*entry["results"], *([entry["text"]] if kind == "parse" else ())], trace["values"], subject)
    for key, value in (entry["operands"] | entry["results"]).items():
        held = trace["values"].get(key, {"value": value})["value"]
        _require(_length(value) == _length(held), f"in {subject}, `{key}` is not the list or value of `values`")
    _known(entry.get("accepted", ()), entry["results"], subject)
    _require(entry["results"] or kind in ("check", "choose"), f"{subject} has no result")
    _require("numeric" not in entry or "equation" in entry, f"{subject} lacks the equation that it solved")
    _require(entry.get("direction", "up") in ("up", "down", "nearest"), f"{subject} rounds in no known direction")
    for read in (entry, *entry.get("elements", ())):
        _known(read.get("keys", ()), entry.get("where", {}), subject)
        if "branch" in read:
            _require(0 <= read["branch"] < len(entry.get("branches", ())), f"{subject} lacks the branch that it took")
    for judged in (entry, *entry.get("rejected", ())):
        _comparison(judged, subject)
    if kind == "choose":
        key = entry["chooses"]
        _known([key], quantities if "status" in entry else trace["values"], subject)
        _require("status" not in entry or "message" in entry, f"{subject} lacks `message`")
        for one in entry["rejected"]:
            _hold({key: one["candidate"]}, quantities, subject)
    elif kind != "check" and not entry.get("numeric"):
        taken = entry["branches"][entry["branch"]] if "branch" in entry else entry
        if "formula" in taken:
            _assignment(taken["formula"], entry, subject)


def _heading(entry: Entry, quantities: Quantities, subject: str) -> None:
    _require(entry["kind"] in _FIELDS, f"{subject} is of the unknown kind `{entry['kind']:.60}`")
    for field in _FIELDS[entry["kind"]]:
        _require(field in entry, f"{subject} lacks `{field}`")
    for field, kind in (("take", "lookup"), ("patterns", "parse"), ("branches", "cases"), ("chooses", "choose")):
        _require(field not in entry or entry["kind"] == kind, f"{subject} cannot have `{field}`")
    _known(entry.get("take", ()), quantities, subject)
    parts = [entry, *entry.get("branches", ()), *entry.get("where", {}).values()]
    for part in parts:
        parse_unit(part.get("unit", "") if part is not entry else "")
        for field in ("formula", "equation", "condition"):
            if field in part:
                _require(isinstance(part[field], str), f"{subject} has a field of the wrong type")
                _known(names(tree) if (tree := _tree(part[field])) else (), quantities, subject)


def _tree(formula: str) -> Expr | None:
    """A formula that was written out or turned round may be past the limits of an expression. It is shown as a text."""
    try:
        return parse(formula)
    except MetodikaError:
        return None


def _assignment(formula: str, entry: Entry, subject: str) -> None:
    if tree := _tree(formula):
        _require(isinstance(tree, Compare) and tree.ops == ("==",), f"the formula of {subject} has no two sides")
        left, right = tree.args
        _require(isinstance(left, Name) and left.key in entry["results"], f"{subject} computes another quantity")
        _known(names(right), entry["operands"], subject)


def _comparison(entry: Entry, subject: str) -> None:
    if "comparison" in entry:
        sides = entry["comparison"]
        parse_unit(sides["unit"])
        agree = "formula" in entry and len(sides["formulas"]) == len(sides["values"]) == len(sides["signs"]) + 1
        _require(agree, f"the sides of a comparison in {subject} do not match")


def _check(check: Entry, trace: Trace, quantities: Quantities) -> None:
    subject = f"the check `{check['name']:.60}`"
    _require("formula" in check or say(check["names"]), f"{subject} has neither a name nor a formula")
    if check["status"] == "skipped":
        _require("reason" in check and "lacks" in check, f"{subject} does not say why it was skipped")
        _require(check["reason"] != "not applicable" or not check["lacks"], f"{subject} cannot lack anything")
        _known(check["lacks"], quantities, subject)
    else:
        own = trace["steps"][check["entry"] : check["entry"] + 1] if "entry" in check else []
        _require(own and own[0]["kind"] in ("check", "choose"), f"{subject} has no step")


def _figure(figure: Entry, trace: Trace, quantities: Quantities) -> None:
    shape = _FIGURES.get(str(figure.get("kind")))
    _require(shape and _fits(figure, {"title": _WORDS, **shape}), "a figure has a field of the wrong type")
    assert shape
    own = {key: figure[key] for field in shape if (key := field.rstrip("?")) in figure}
    _known(figure_keys(own), trace["values"], "a figure")
    points = [*figure.get("pivots", ()), *(point for chain in figure.get("chains", ()) for point in chain)]
    edges = [zone[edge] for zone in figure.get("zones", ()) for edge in ("upper", "lower")]
    drawn = figure_keys([points, edges, figure.get("x"), figure.get("y"), figure.get("base")])
    complete = all(own[key] for key in own if key in ("y", "zones", "chains")) and all(own.get("chains", ()))
    _require(complete and all(len(point) == 2 for point in points), "a figure is incomplete")
    _require(all(quantities[key].type != "text" for key in drawn), "a figure draws a text")
