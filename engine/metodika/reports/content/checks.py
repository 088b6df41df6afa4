"""Checks: each one where it is made, and all of them in one table."""

from __future__ import annotations

from collections.abc import Iterator

from metodika.language.display import number_text
from metodika.language.expressions.tree import names
from metodika.language.words import say
from metodika.presentation.formulas import SIGNS
from metodika.presentation.reading import Entry, true_signs
from metodika.reports.content.draft import Draft
from metodika.reports.content.sentences import displayed, inline, listed, sentence
from metodika.reports.content.working import legend
from metodika.reports.document import Block, Line, Paragraph, Table
from metodika.reports.maths.boxes import Row, Token, equated, operator, word
from metodika.reports.maths.breaking import height, width
from metodika.reports.maths.typeset import tree_of
from metodika.reports.wording import running

_CELL = 15


def comparison_row(draft: Draft, comparison: Entry, holds: bool, with_formulas: bool = True) -> Row:
    """`σ = 14 MPa ≤ [σ] = 100 MPa`."""
    signs = true_signs(comparison, holds)
    row: Row = ()
    for sign, formula, side in zip(
        ("", *signs), comparison["formulas"], draft.reading.compared(comparison), strict=True
    ):
        tree = tree_of(formula)
        row += (operator(SIGNS.get(sign, sign)),) if sign else ()
        named = draft.flat.formula(tree) if with_formulas and names(tree) else ()
        row += equated(named if height(named) < 2 and width(named) < _CELL / 2 else (), draft.type.shown(side))
    return row


def comparison_cell(draft: Draft, comparison: Entry, holds: bool) -> Line:
    return inline(comparison_row(draft, comparison, holds), _CELL)


def check_blocks(draft: Draft, entry: Entry) -> Iterator[Block]:
    holds, advice, lang = entry["status"] == "pass", entry.get("severity") == "warn", draft.lang
    tree, name = tree_of(entry["formula"]), running(say(entry.get("name"), lang), lang)
    title = (
        draft.say("advice" if advice else "check") + (f" – {name}" if name else "") + draft.cite(entry.get("source"))
    )
    yield sentence(title, role="lead", end=":")
    condition = draft.type.formula(tree)
    if "comparison" in entry:
        numbers = comparison_row(draft, entry["comparison"], holds, with_formulas=False)
        yield from displayed((*condition, Token("separator", ";"), word("\u2003"), *numbers))
        yield from legend(draft, names(tree))
    else:
        yield from displayed(condition)
        if values := [
            draft.stated(key)
            for key, value in entry["operands"].items()
            if value is not None and not draft.is_tabled(key)
        ]:
            yield Paragraph((f"{draft.say('where')} ", *listed(values), "."), "where")
    first = min(map(draft.first_number, entry["operands"]), default=1)
    outcome = [draft.say(("advice " * advice) + ("holds" if holds else "fails")), draft.reading.margin(entry)]
    outcome += [draft.say("worst", entry["element"] - 1 + first)] if "element" in entry else []
    message = draft.prose(entry.get("message"))
    yield sentence(
        ", ".join(filter(None, outcome)).replace(" %", "\xa0%"),
        ". " * bool(message),
        *message,
        role="pass" if holds else "fail",
    )


def check_table(draft: Draft) -> Iterator[Block]:
    """A check that does not apply to the case is left out; one that lacks a value is not."""
    rows: list[tuple[Line, ...]] = []
    for check in draft.trace["checks"]:
        if check.get("reason") == "not applicable":
            continue
        entry = draft.trace["steps"][check["entry"]] if "entry" in check else {}
        if "comparison" in entry:
            condition = comparison_cell(draft, entry["comparison"], check["status"] == "pass")
        elif check["status"] == "skipped":
            lacks = listed(((draft.type.symbol(key),) for key in check["lacks"]), ", ")
            condition = (draft.say(check["reason"]) + " ", *lacks)
        else:
            condition = inline(draft.flat.formula(check["formula"]), _CELL) if "formula" in check else ("–",)
        margin = "–" if check.get("margin") is None else number_text(100 * check["margin"], draft.lang, 2)
        name = draft.reading.check_name(check)
        if (own := say(check["names"], draft.lang)) and name != own and entry.get("step") in draft.sections:
            name = f"{own} ({draft.say('section', draft.sections[entry['step']])})"
        rows.append(((name,), condition, (margin,), (draft.say(check["status"]),)))
    if rows:
        caption = draft.caption("table", draft.say("checks"))
        head = draft.head("check", "condition", "margin", "outcome")
        yield draft.refer("checks in", caption)
        yield draft.lettered(Table(caption, head, tuple(rows), "lccc"))
