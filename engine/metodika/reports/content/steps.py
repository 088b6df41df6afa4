"""One step of a trace in words and formulas, whatever its kind."""

from __future__ import annotations

from collections.abc import Iterator

from metodika.presentation.reading import Entry
from metodika.reports.content.checks import check_blocks
from metodika.reports.content.computed import computed_blocks
from metodika.reports.content.draft import Draft
from metodika.reports.content.selected import choice_blocks, taken_blocks
from metodika.reports.content.sentences import displayed, fits_a_page, listed, punctuated, sentence
from metodika.reports.content.working import legend
from metodika.reports.document import Block, Step
from metodika.reports.maths.boxes import Row, braced, word
from metodika.reports.maths.typeset import tree_of


def is_worth_saying(draft: Draft, entry: Entry) -> bool:
    """A nameless piece of advice that is followed would be a bare inequality with no reason given."""
    idle = entry.get("severity") == "warn" and entry["status"] == "pass" and "name" not in entry
    return draft.reading.is_printed(entry) and not idle


def step_of(draft: Draft, entry: Entry) -> Step:
    kinds = {"check": check_blocks, "block": _system, "choose": choice_blocks}
    usual = taken_blocks if "take" in entry or "patterns" in entry else computed_blocks
    blocks = list(kinds.get(entry["kind"], usual)(draft, entry))
    for root in entry.get("other_roots", ()):
        values = listed(draft.stated(key, value) for key, value in root.items())
        blocks.append(sentence(draft.say("other root") + " ", *values))
    if note := draft.prose(entry.get("note")):
        blocks.append(sentence(f"{draft.say('remark')} – ", *note, role="remark"))
    draft.fresh.update(entry["results"])
    draft.sections[entry["step"]] = draft.section
    return Step(tuple(map(draft.lettered, punctuated(blocks))), tuple(entry["results"]))


def _system(draft: Draft, entry: Entry) -> Iterator[Block]:
    rows: list[Row] = []
    for member in entry["members"]:
        if "formula" in member:
            rows.append(draft.type.formula(member["formula"]))
        elif "take" in member:
            table = word(f" – {draft.say('by table', '').strip()}{draft.cite(member['table']['source'])}")
            rows += [(*draft.type.symbol(key), table) for key in member["take"]]
        else:
            branches = member.get("branches", ())
            rows += [draft.type.branch(tree_of(branch["formula"]), branch.get("condition")) for branch in branches]
    yield sentence(draft.say("system"), role="lead", end=":")
    for row in [braced(rows)] if rows and fits_a_page(braced(rows)) else rows:
        yield from displayed(row)
    yield from legend(draft, entry["operands"])
    yield sentence(draft.say("solution") + ": ", *listed(map(draft.result, entry["results"])))
