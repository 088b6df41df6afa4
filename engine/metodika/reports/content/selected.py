"""A step that takes values instead of computing them: from a table, from a designation, or by trying candidates."""

from __future__ import annotations

from collections.abc import Iterator

from metodika.language.expressions.tree import Name, Negative, Text, names, walk
from metodika.language.words import say
from metodika.presentation.phrases import phrase
from metodika.presentation.reading import Entry
from metodika.reports.content.checks import comparison_row
from metodika.reports.content.draft import Draft
from metodika.reports.content.sentences import inline, listed, sentence
from metodika.reports.content.tables import value_table
from metodika.reports.document import Block, Line, Paragraph, Table
from metodika.reports.maths.breaking import height, width
from metodika.reports.maths.typeset import tree_of
from metodika.reports.wording import running

_MOST_REJECTED = 10
_IN_A_SENTENCE = 6
_BRIEF = 45  # ems of conditions that a sentence can hold


def taken_blocks(draft: Draft, entry: Entry) -> Iterator[Block]:
    """A lookup, or a designation taken apart."""
    if "take" in entry:
        ways = dict.fromkeys(
            draft.say("extrapolated by" if one.get("outside") == "extrapolate" else "interpolated by")
            for one in entry.get("elements", [entry])
            if len(one.get("rows", ())) > 1
        )
        how = (*_by_table(draft, entry), f" {phrase('and', draft.lang)}".join(f" {way}" for way in ways))
    else:
        how = (draft.say("designation", draft.reading.amount(entry["text"])),)
    accepted = entry.get("accepted", ())
    found = [draft.result(key) for key in entry["results"] if key not in accepted]
    name = say(entry.get("name"), draft.lang)
    single = [key for key in entry["results"] if key not in accepted and not draft.is_tabled(key)]
    if len(found) == len(single) > _IN_A_SENTENCE:
        caption = draft.caption("table", name or draft.topic)
        yield sentence(
            *how,
            draft.cite(entry.get("source")),
            f" {draft.say('find')} {draft.say('found in', caption.number)}",
            role="lead",
        )
        yield from value_table(draft, caption, single)
    elif found:
        verb = f" {draft.say('find')}: "
        said = sentence(*how, draft.cite(entry.get("source")), verb, *listed(found))
        yield Paragraph((f"{name}. ", *said.spans)) if name else said
    for key in accepted:
        yield sentence(draft.say("accept") + ": ", *draft.result(key), draft.proposal(entry, key))


def _by_table(draft: Draft, entry: Entry) -> Line:
    """The table, and what it was entered with. Texts do not go after "at", so with them the keys are in brackets."""
    parts: list[Line] = []
    has_texts = False
    for column, key in entry.get("where", {}).items():
        tree, value = tree_of(key["formula"]), entry.get("keys", {}).get(column)
        if isinstance(value, float) and names(tree) and (key["match"] == "range" or not isinstance(tree, Name)):
            number = draft.reading.key_text(entry, column).replace(" ", "\xa0")  # not rounded onto a range's edge
            parts.append((*inline(draft.flat.formula(tree)), f"\xa0=\xa0{number}"))
        elif isinstance(tree, Name):
            parts.append(draft.stated(tree.key))
            has_texts |= not draft.type.has_symbol(tree.key)
        elif names(tree) and not any(isinstance(node, Text) for node in walk(tree)):
            parts.append(inline(draft.flat.formula(tree)))
        elif names(tree):
            parts += [draft.stated(name) for name in names(tree)]
            has_texts = True
    keys = (" (", *listed(parts), ")") if has_texts else (f" {draft.say('at')} ", *listed(parts))
    return (draft.say("by table", draft.table_name(entry["table"])), *(keys if parts else ()))


def choice_blocks(draft: Draft, entry: Entry) -> Iterator[Block]:
    key = entry["chooses"]
    how = [_by_table(draft, entry)] if "table" in entry else []
    until = [draft.flat.formula(one) for one in entry.get("until", ())]
    if until and sum(map(width, until)) < _BRIEF and max(map(height, until)) < 2:
        how.append((draft.say("until") + " ", *listed(map(inline, until))))
    else:
        how.append((draft.say("passing"),))
    label = draft.label(entry, key) or draft.type.symbol(key)
    if "accepted" not in entry:
        yield sentence(label, draft.cite(entry.get("source")), f" – {draft.say('choose')} ", *listed(how, ", "))
        if entry.get("best"):
            yield sentence(draft.say("criterion") + " ", *listed(_criterion(draft, one) for one in entry["best"]))
        yield from _rejected(draft, entry)
    if "status" in entry:
        yield sentence(*draft.prose(entry["message"]), role="fail")
    else:
        yield sentence(draft.say("accept") + ": ", *draft.result(key), draft.proposal(entry, key))
    for other in entry["results"]:
        if other != key:
            yield sentence(draft.reading.name(other) or other, f": {draft.reading.amount(other)}")


def _criterion(draft: Draft, formula: str) -> Line:
    tree = tree_of(formula)
    tree, goal = (tree.args[0], "max") if isinstance(tree, Negative) else (tree, "min")
    name = (
        running(draft.reading.name(tree.key), draft.lang)
        if isinstance(tree, Name) and tree.key in draft.reading.quantities
        else ""
    )
    return (*([name] if name else inline(draft.flat.formula(tree))), f"\xa0→\xa0{goal}")


def _rejected(draft: Draft, entry: Entry) -> Iterator[Block]:
    """Of many, the last that fail are shown, as the nearest to the one taken, and the next best."""
    key, rejected = entry["chooses"], [one for one in entry["rejected"] if "score" not in one]
    worse = [draft.reading.amount(key, one["candidate"]) for one in entry["rejected"] if "score" in one]
    rows = []
    for one in rejected[-_MOST_REJECTED:]:
        reason = draft.prose(one["reason"])
        if "comparison" in one:
            name = say(one.get("name"), draft.lang)
            reason = (name and f"{name}: ", *inline(comparison_row(draft, one["comparison"], False)))
        rows.append(((draft.reading.amount(key, one["candidate"]),), reason))
    if rows:
        part = f" ({draft.say('some of', len(rows), len(rejected))})" if len(rows) < len(rejected) else ""
        caption = draft.caption("table", draft.say("rejected") + part)
        yield draft.refer("rejected in", caption)
        yield Table(caption, draft.head("candidate", "reason"), tuple(rows), "cl")
    if worse:
        yield sentence(
            draft.say("also serve") + " ", "; ".join(worse[:_MOST_REJECTED] + ["…"] * bool(worse[_MOST_REJECTED:]))
        )
