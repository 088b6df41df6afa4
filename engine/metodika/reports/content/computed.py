"""A step that computes one quantity: a formula, an equation, a rounding or a piecewise value."""

from __future__ import annotations

from collections.abc import Iterator

from metodika.language.display import number_text, with_unit
from metodika.language.expressions.tree import Call, Expr, names, walk
from metodika.language.words import say
from metodika.presentation.reading import Entry, Worked
from metodika.reports.content.draft import SHORT_LIST, Draft
from metodika.reports.content.sentences import displayed, inline, listed, sentence
from metodika.reports.content.working import legend, working
from metodika.reports.document import Block, Line, Paragraph
from metodika.reports.maths.boxes import braced, equated
from metodika.reports.maths.typeset import tree_of
from metodika.reports.wording import running

_REARRANGING = ("sort", "select", "weave", "repeat", "argmax", "argmin")


def computed_blocks(draft: Draft, entry: Entry) -> Iterator[Block]:
    key, entry = next(iter(entry["results"])), _branched(entry)
    worked, label, cited = draft.reading.worked(entry), draft.label(entry, key), draft.cite(entry.get("source"))
    draft.fresh.add(key)
    is_text = draft.reading.quantities[key].type == "text"
    if is_text or (worked and _rearranges(worked.formula)):
        grounds = _grounds(draft, entry)
        if is_text and label and not draft.is_tabled(key):
            said: Line = (label, *grounds, cited, f": {draft.reading.amount(key)}")
        else:
            said = (label and f"{label} ", *draft.stated(key), *grounds, cited)
        if key not in entry.get("accepted", ()):
            yield sentence(*said)
        yield from _acceptance(draft, entry, key, None)
        return
    if any(lead := (label, *_grounds(draft, entry), cited)):
        yield sentence(*lead, role="lead", end=":")
    if "numeric" in entry:
        yield from displayed(draft.type.formula(entry["equation"]))
        yield from legend(draft, names(tree_of(entry["equation"])))
        yield sentence(draft.say("numerically") + " ", *draft.stated(key))
    elif worked:
        yield from working(draft, entry, worked, draft.type.formula(entry["equation"]) if _is_turned(entry) else ())
    elif "branches" in entry:
        trees = [tree_of(one["formula"]) for one in entry["branches"]]
        rows = [
            draft.type.branch((tree.args or [tree])[-1], one.get("condition"))
            for tree, one in zip(trees, entry["branches"], strict=True)
        ]
        yield from displayed(equated(draft.type.symbol(key), braced(rows)))
        yield from legend(draft, entry["operands"])
    else:
        yield Paragraph((draft.reading.formula(entry["formula"]), "; ", *draft.stated(key), "."), "where")
    yield from _acceptance(draft, entry, key, worked)


def _branched(entry: Entry) -> Entry:
    """Cases over a list as one formula, where one branch serves every element or each element is worked out."""
    taken = [one["branch"] for one in entry.get("elements", ()) if "branch" in one]
    if taken and (len(set(taken)) == 1 or len(entry["elements"]) <= SHORT_LIST):
        return {**entry, "branch": taken[0]}
    return entry


def is_only_tabled(draft: Draft, entry: Entry) -> bool:
    """Whether its column in a table says all that there is to say of the step."""
    if "formula" not in entry or not entry["results"] or {"note", "accepted", "source"} & set(entry):
        return False
    key = next(iter(entry["results"]))
    return draft.is_tabled(key) and (
        draft.reading.quantities[key].type == "text" or _rearranges(tree_of(entry["formula"]), "at")
    )


def _rearranges(tree: Expr, *more: str) -> bool:
    """Sorting and picking elements has no notation that an engineer reads, so such a step is said in words."""
    return any(isinstance(node, Call) and node.function in (*_REARRANGING, *more) for node in walk(tree))


def _is_turned(entry: Entry) -> bool:
    """An equation with only its sides swapped needs no line of its own."""
    return "equation" in entry and set(tree_of(entry["equation"]).args) != set(tree_of(entry["formula"]).args)


def _grounds(draft: Draft, entry: Entry) -> Line:
    if "numeric" in entry or _is_turned(entry):
        return (draft.say("from equation"),)
    if "branch" not in entry or any(
        one.get("branch", entry["branch"]) != entry["branch"] for one in entry.get("elements", ())
    ):
        return ()
    branch = entry["branches"][entry["branch"]]
    if name := say(branch.get("name"), draft.lang):
        return (f" ({running(name, draft.lang)})",)
    if "condition" not in branch:
        return ()
    keys = names(tree_of(branch["condition"]))
    if not all(map(draft.type.has_symbol, keys)):
        return (" (", *listed(draft.stated(key) for key in keys if draft.value(key) is not None), ")")
    return (f" ({draft.say('since')} ", *inline(draft.flat.formula(branch["condition"])), ")")


def _acceptance(draft: Draft, entry: Entry, key: str, worked: Worked | None) -> Iterator[Block]:
    if key in entry.get("accepted", ()):
        is_shown = worked is not None and isinstance(worked.value, float) and entry["kind"] != "round"
        taken = (" ", *draft.stated(key)) if worked else (": ", *draft.result(key))
        yield sentence(draft.say("accept"), *taken, "" if is_shown else draft.proposal(entry, key))
    elif entry["kind"] == "round":
        how = f"{draft.say(entry['direction'])} {_series(draft, entry, key)}"
        yield sentence(f"{how}, {draft.say('then accept')} ", *draft.stated(key))


def _series(draft: Draft, entry: Entry, key: str) -> str:
    if "table" in entry:
        return draft.say("in series", draft.table_name(entry["table"]))
    unit = draft.reading.quantities[key].unit
    if not isinstance(entry["to"], list | tuple):
        step = with_unit(number_text(entry["to"], draft.lang), unit, draft.lang)
        return draft.say("to whole") if step == "1" else draft.say("in step", step)
    members = [number_text(one, draft.lang) for one in entry["to"]]
    members = members if len(members) <= 12 else [*members[:4], "…", members[-1]]
    return draft.say("in series", with_unit("; ".join(members), unit, draft.lang))
