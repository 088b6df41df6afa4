"""Each step of a trace in words and formulas."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from metodika.language.display import number_text, with_unit
from metodika.language.expressions.parser import parse
from metodika.language.expressions.tree import Expr, Name, names
from metodika.language.units import parse_unit
from metodika.language.words import say
from metodika.presentation.reading import Entry, Worked
from metodika.presentation.substitution import Shown, sides_of
from metodika.reports.content.checks import check_blocks, comparison_row
from metodika.reports.content.draft import Draft, displayed, inline, listed, punctuated, sentence
from metodika.reports.content.lists import shown_places
from metodika.reports.content.working import empirical_units, is_elementwise, legend, working
from metodika.reports.document import Block, Line, Paragraph, Step, Table
from metodika.reports.maths.boxes import Row, braced, operator, word
from metodika.reports.wording import quoted, running

_MOST_REJECTED = 12
_SHORT_SOURCE = 48


def is_worth_saying(draft: Draft, entry: Entry) -> bool:
    """A nameless piece of advice that is followed would be a bare inequality with no reason given."""
    idle = entry.get("severity") == "warn" and entry["status"] == "pass" and "name" not in entry
    return draft.reading.is_printed(entry) and not idle


def step_of(draft: Draft, entry: Entry) -> Step:
    if entry["kind"] == "check":
        blocks = list(check_blocks(draft, entry))
    elif entry["kind"] == "block":
        blocks = list(_system(draft, entry))
    elif entry["kind"] == "choose":
        blocks = list(_choice(draft, entry))
    elif "take" in entry or "patterns" in entry:
        blocks = list(_taken(draft, entry))
    else:
        blocks = list(_computed(draft, entry))
    for root in entry.get("other_roots", ()):
        values = listed(draft.stated(key, value) for key, value in root.items())
        blocks.append(sentence(draft.say("other root") + " ", *values))
    if note := draft.prose(entry.get("note")):
        blocks.append(sentence(f"{draft.say('remark')} – ", *note, role="remark"))
    draft.fresh.update(entry["results"])
    return Step(tuple(punctuated(blocks)), tuple(entry["results"]))


def _label(draft: Draft, entry: Entry, key: str) -> str:
    return say(entry.get("name"), draft.lang) or draft.reading.name(key)


def _computed(draft: Draft, entry: Entry) -> Iterator[Block]:
    key = next(iter(entry["results"]))
    worked, label = draft.reading.worked(entry), _label(draft, entry, key)
    value = entry["results"][key]
    if isinstance(value, str) and "branches" not in entry and key not in entry.get("accepted", ()):
        yield sentence(*([f"{label}: {draft.reading.amount(key)}"] if label else draft.stated(key)))
        return
    lead = (label, *_grounds(draft, entry), draft.cite(entry.get("source")))
    if isinstance(value, str):
        yield sentence(
            *lead, ": " if any(lead) else "", *(draft.stated(key) if not label else [draft.reading.amount(key)])
        )
        yield from _acceptance(draft, entry, key, worked)
        return
    if any(lead):
        yield sentence(*(lead if label else _trimmed(lead)), role="lead", end=":")
    draft.fresh.add(key)
    if "numeric" in entry or _is_turned(entry):
        yield from displayed(draft.type.formula(entry["equation"]))
    if "numeric" in entry:
        yield from legend(draft, parse(entry["equation"]))
        if not isinstance(value, list):
            yield sentence(draft.say("numerically") + " ", *draft.stated(key))
    elif worked:
        if _is_turned(entry):
            yield Paragraph((draft.say("whence"),), "where")
        yield from _worked(draft, entry, worked)
    elif "branches" in entry:
        rows = [draft.type.branch(sides_of(one["formula"])[1], one.get("condition")) for one in entry["branches"]]
        yield from displayed((*draft.type.symbol(key), operator("="), *braced(rows)))
    yield from _acceptance(draft, entry, key, worked)


def _trimmed(lead: Line) -> Line:
    first, *rest = [span for span in lead if span]
    return (first.lstrip(" ,\xa0") if isinstance(first, str) else first, *rest)


def _is_turned(entry: Entry) -> bool:
    """An equation with only its sides swapped needs no line of its own."""
    return "equation" in entry and set(sides_of(entry["equation"])) != set(sides_of(entry["formula"]))


def _grounds(draft: Draft, entry: Entry) -> Line:
    if "numeric" in entry or _is_turned(entry):
        return (f" – {draft.say('from equation')}",) if draft.lang != "en" else (f", {draft.say('from equation')}",)
    if "branch" not in entry:
        return ()
    branch = entry["branches"][entry["branch"]]
    if name := say(branch.get("name"), draft.lang):
        return (f" ({running(name, draft.lang)})",)
    if "condition" not in branch:
        return ()
    return (f" ({draft.say('for')} ", *inline(draft.type.formula(branch["condition"])), ")")


def _worked(draft: Draft, entry: Entry, worked: Worked) -> Iterator[Block]:
    numbers = worked.substitution.operands if worked.substitution and "empirical" not in entry else None
    yield from working(draft, entry, worked)
    sample = _sample(draft, entry, worked) if isinstance(worked.value, list) else None
    if sample and sample[1].substitution and "empirical" not in entry:
        numbers = sample[1].substitution.operands
    yield from legend(draft, worked.formula, numbers)
    if "empirical" in entry:
        yield from empirical_units(draft, worked)
    if sample:
        yield Paragraph((draft.say("for element", sample[0] + 1) + ":",), "lead")
        yield from working(draft, entry, sample[1], with_symbols=False)


def _sample(draft: Draft, entry: Entry, worked: Worked) -> tuple[int, Worked] | None:
    """One element of a list worked out in numbers: one that its table shows, and if it can be, one with no zeros."""
    if not worked.formula.args or not is_elementwise(worked.formula) or entry["kind"] == "round":
        return None

    def at(value: Any, place: int) -> Any:
        return value[place] if isinstance(value, list) else value

    def zeros(place: int) -> int:
        values = [draft.reading.cleaned(key, at(entry["operands"][key], place)) for key in names(worked.formula)]
        return 1000 * (worked.value[place] is None) + sum(not value for value in (*values, worked.value[place]))

    if any(isinstance(one, list) and len(one) != len(worked.value) for one in entry["operands"].values()):
        return None
    place = min(shown_places(len(worked.value)), key=zeros, default=None)
    if place is None:
        return None
    one = {key: held for key, held in entry.items() if key != "proposed"} | {
        "operands": {key: at(value, place) for key, value in entry["operands"].items()},
        "results": {worked.key: worked.value[place]},
    }
    found = draft.reading.worked(one)
    return (place, found) if found and found.substitution and found.substitution.tree.args else None


def _acceptance(draft: Draft, entry: Entry, key: str, worked: Worked | None) -> Iterator[Block]:
    if key in entry.get("accepted", ()):
        shows_proposal = worked is not None and isinstance(worked.value, float) and entry["kind"] != "round"
        yield sentence(
            draft.say("accept") + " ", *draft.stated(key), *(() if shows_proposal else _proposal(draft, entry, key))
        )
    elif entry["kind"] == "round":
        taken = draft.stated(key)
        yield sentence(
            f"{draft.say(entry['direction'])}{_series(draft, entry, key)}, {draft.say('then accept')} ", *taken
        )


def _proposal(draft: Draft, entry: Entry, key: str) -> Line:
    proposed = entry.get("proposed", {}).get(key)
    if proposed is None or draft.reading.amount(key, proposed) == draft.reading.amount(key):
        return ()
    return (f" ({draft.say('proposed')} {draft.reading.amount(key, proposed)})",)


def _series(draft: Draft, entry: Entry, key: str) -> str:
    if "table" in entry:
        return " " + draft.say("in series", _table_name(draft, entry["table"]))
    unit = draft.reading.quantities[key].unit
    if not isinstance(entry["to"], list | tuple):
        return " " + draft.say("in step", with_unit(number_text(entry["to"], draft.lang), unit, draft.lang))
    members = [number_text(one, draft.lang) for one in entry["to"]]
    members = members if len(members) <= 12 else [*members[:4], "…", members[-1]]
    return " " + draft.say("in series", with_unit("; ".join(members), unit, draft.lang))


def _table_name(draft: Draft, table: Entry) -> str:
    source = say(table["source"], draft.lang)
    named = f" ({source})" if 0 < len(source) <= _SHORT_SOURCE and table["id"] not in draft.tables else ""
    draft.tables.add(table["id"])
    return quoted(say(table["title"], draft.lang) or table["id"], draft.lang) + named + draft.cite(table["source"])


def _keys(draft: Draft, entry: Entry) -> Line:
    """What a table was entered with."""
    parts: list[Line] = []
    for column, key in entry.get("where", {}).items():
        tree, value = parse(key["formula"]), entry.get("keys", {}).get(column)
        if isinstance(tree, Name):
            parts.append(
                (draft.type.symbol(tree.key),)
                if isinstance(draft.value(tree.key), list | None)
                else draft.stated(tree.key)
            )
        elif names(tree):
            shown = () if value is None else (operator("="), *draft.type.shown(Shown(value, parse_unit(key["unit"]))))
            parts.append(inline(draft.type.formula(tree) + shown))
    if any(isinstance(span, str) and span == " – " for part in parts for span in part):
        return (" (", *listed(parts), ")")
    return (f" {draft.say('at')} ", *listed(parts)) if parts else ()


def _taken(draft: Draft, entry: Entry) -> Iterator[Block]:
    """A lookup, or a designation taken apart."""
    if "take" in entry:
        between = any(len(one.get("rows", ())) > 1 for one in entry.get("elements", [entry]))
        how: Line = (draft.say("by table", _table_name(draft, entry["table"])), *_keys(draft, entry))
        how += (f" {draft.say('interpolated by')}",) if between else ()
    else:
        how = (draft.say("designation", draft.reading.amount(entry["text"])),)
    accepted = entry.get("accepted", ())
    found = [_result(draft, key) for key in entry["results"] if key not in accepted]
    name = say(entry.get("name"), draft.lang)
    if found:
        said = sentence(*how, draft.cite(entry.get("source")), f" {draft.say('find')}: ", *listed(found))
        yield Paragraph((f"{name}. ", *said.spans)) if name else said
    for key in accepted:
        yield sentence(draft.say("accept") + ": ", *_result(draft, key), *_proposal(draft, entry, key))


def _result(draft: Draft, key: str) -> Line:
    name = running(draft.reading.name(key), draft.lang) if draft.type.has_symbol(key) else ""
    value = draft.stated(key) if not isinstance(draft.value(key), list) else (draft.type.symbol(key),)
    return (f"{name} ", *value) if name else value


def _system(draft: Draft, entry: Entry) -> Iterator[Block]:
    rows: list[Row] = []
    for member in entry["members"]:
        if "formula" in member:
            rows.append(draft.type.formula(member["formula"]))
        elif "take" in member:
            table = word(f" – {draft.say('by table', '').strip()}{draft.cite(member['table']['source'])}")
            rows += [(*draft.type.symbol(key), table) for key in member["take"]]
        else:
            for branch in member.get("branches", ()):
                rows.append(draft.type.branch(parse(branch["formula"]), branch.get("condition")))
    yield sentence(draft.say("system"), role="lead", end=":")
    yield from displayed(braced(rows)) if len(rows) <= 8 else (block for row in rows for block in displayed(row))
    yield from legend(draft, Expr(tuple(Name(key=key) for key in entry["operands"])))
    yield sentence(draft.say("solution") + ": ", *listed(_result(draft, key) for key in entry["results"]))


def _choice(draft: Draft, entry: Entry) -> Iterator[Block]:
    key = entry["chooses"]
    how: list[Line] = []
    if "table" in entry:
        how.append((draft.say("by table", _table_name(draft, entry["table"])), *_keys(draft, entry)))
    if entry.get("until"):
        how.append((draft.say("until") + " ", *listed(inline(draft.type.formula(one)) for one in entry["until"])))
    else:
        how.append((draft.say("passing"),))
    if entry.get("best"):
        how.append((draft.say("least") + " ", *listed(inline(draft.type.formula(one)) for one in entry["best"])))
    label = _label(draft, entry, key)
    head: Line = (label,) if label else (draft.type.symbol(key),)
    yield sentence(*head, draft.cite(entry.get("source")), f": {draft.say('choose')} ", *listed(how, ", "))
    rejected = [] if "accepted" in entry else entry["rejected"]
    if rejected:
        yield from _rejected(draft, entry, rejected)
    if "status" in entry:
        yield sentence(*draft.prose(entry["message"]), role="fail")
    else:
        yield sentence(draft.say("accept") + ": ", *_result(draft, key), *_proposal(draft, entry, key))
    for other in entry["results"]:
        if other != key:
            yield sentence(*draft.named(other), f": {draft.reading.amount(other)}")


def _rejected(draft: Draft, entry: Entry, rejected: list[Entry]) -> Iterator[Block]:
    """Of many, the last that fail are shown: they are the nearest to the one taken."""
    failing = [one for one in rejected if "score" not in one]
    shown = (failing[-_MOST_REJECTED:] + [one for one in rejected if "score" in one])[:_MOST_REJECTED]
    rows = []
    for one in shown:
        reason: Line = draft.prose(one["reason"])
        if "comparison" in one:
            name = say(one.get("name"), draft.lang)
            reason = (*([f"{name}: "] if name else []), *inline(comparison_row(draft, one["comparison"], False)))
        rows.append(((draft.reading.amount(entry["chooses"], one["candidate"]),), reason))
    part = f" ({draft.say('some of', len(shown), len(rejected))})" if len(shown) < len(rejected) else ""
    caption = draft.caption("table", draft.say("rejected") + part)
    yield draft.refer("rejected in", caption)
    yield Table(caption, ((draft.say("candidate"),), (draft.say("reason"),)), tuple(rows), "cl")
