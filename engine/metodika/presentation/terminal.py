"""A trace as lines of text: each step as formula, substitution and result."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from metodika.language.expressions.tree import Name
from metodika.language.words import say
from metodika.presentation.formulas import SIGNS, shown_text
from metodika.presentation.phrases import phrase
from metodika.presentation.reading import Entry, Reading, true_signs

_REJECTED = 5


class Line(NamedTuple):
    """`style` is one of title, heading, pass, fail, warning and quiet, or empty. `remark` follows the text."""

    label: str = ""
    text: str = ""
    remark: str = ""
    style: str = ""


def trace_lines(trace: Mapping[str, Any], lang: str) -> Iterator[Line]:
    reading = Reading(trace, lang)
    yield Line(f"{say(trace['title'], lang)} ({trace['method']})", style="title")
    inputs = reading.inputs()
    yield from heading(phrase("given", lang)) if inputs else ()
    for key in inputs:
        remark = phrase("default", lang) if trace["values"][key]["origin"] == "default" else ""
        yield Line(reading.name(key), reading.stated(key), remark)
    section = None
    checks = {check["entry"]: check for check in trace["checks"] if "entry" in check}
    for place, entry in enumerate(trace["steps"]):
        lines = list(entry_lines(entry, reading, checks.get(place))) if reading.is_printed(entry) else []
        if not lines:
            continue
        title = " — ".join(filter(None, (say(entry.get(key), lang) for key in ("section", "subsection"))))
        if title != section:
            yield from heading((section := title) or phrase("calculation", lang))
        yield from lines
    yield from _summary(reading)


def heading(text: str) -> list[Line]:
    return [Line(), Line(text, style="heading")]


def _summary(reading: Reading) -> Iterator[Line]:
    trace, lang = reading.trace, reading.lang
    wanted = [key for key in trace["want"] if key in trace["values"] and trace["asked"] != "all"]
    yield from heading(phrase("results", lang)) if wanted else ()
    for key in wanted:
        origin = trace["values"][key]["origin"]
        yield Line(
            reading.name(key), reading.stated(key), phrase(origin, lang) if origin in ("default", "accepted") else ""
        )
    yield from heading(phrase("warnings", lang)) if trace["notices"] else ()
    for words in trace["notices"]:
        yield Line(f"! {say(words, lang)}", style="warning")
    yield Line()
    for check in trace["checks"]:
        if check["status"] == "skipped" and check["lacks"]:
            yield Line(
                f"– {reading.check_name(check)}",
                phrase(check["reason"], lang, ", ".join(check["lacks"])),
                style="quiet",
            )
        elif check["status"] == "fail" and "message" in check and "formula" in check:
            yield Line(f"✗ {say(check['message'], lang)}", style="fail")
    yield Line(reading.verdict(), style={"unchecked": "heading"}.get(trace["verdict"], trace["verdict"]))


def entry_lines(entry: Entry, reading: Reading, check: Entry | None = None) -> Iterator[Line]:
    """`check` is the entry's counterpart among the trace's checks, if it has one."""
    lang = reading.lang
    key = next(iter(entry["results"]), entry.get("chooses"))
    label = say(entry.get("name"), lang) or (reading.name(key) if key else "")
    if entry["kind"] == "check":
        if check:
            mark = "✓" if entry["status"] == "pass" else "✗"
            yield Line(f"{mark} {reading.check_name(check)}", *_condition(entry, reading), entry["status"])
    elif entry["kind"] == "block":
        for place, member in enumerate(entry["members"]):
            text = reading.formula(member["formula"]) if "formula" in member else _other_member(member, reading)
            yield Line("" if place else phrase("together", lang), f"│ {text}")
        for key in entry["results"]:
            yield Line(reading.name(key), reading.stated(key))
    elif entry["kind"] == "choose":
        yield from _choice(entry, reading, label)
    elif "take" in entry or "patterns" in entry:
        remark = (
            _table_remark(entry, reading) if "take" in entry else phrase("from", lang, reading.stated(entry["text"]))
        )
        for key in entry["results"]:
            own = _accepted(entry, key, reading)
            named = reading.name(key) if len(entry["results"]) > 1 else label
            yield Line(named, reading.stated(key), own or remark)
            remark = remark if own else ""
    else:
        yield Line(label, *_computed(entry, reading))
    for root in entry.get("other_roots", ()):
        shown = ", ".join(reading.stated(key, value) for key, value in root.items())
        yield Line("", phrase("other root", lang, shown), style="quiet")


def _other_member(member: Entry, reading: Reading) -> str:
    if "table" in member:
        taken = ", ".join(str(reading.symbols[key]) for key in member["take"])
        return f"{taken}: {phrase('table', reading.lang, member['table']['id'])}"
    used = {one.get("branch") for one in member.get("elements", ())}
    branches = [branch for place, branch in enumerate(member["branches"]) if place in used or not used]
    return "; ".join(
        reading.formula(branch["formula"])
        + (f" {phrase('at', reading.lang, reading.formula(branch['condition']))}" if "condition" in branch else "")
        for branch in branches
    )


def _accepted(entry: Entry, key: str, reading: Reading) -> str:
    if key not in entry.get("accepted", ()):
        return ""
    if not (proposed := reading.proposed(entry, key)):
        return phrase("accepted", reading.lang)
    return f"{phrase('accepted', reading.lang)}; {phrase('proposed', reading.lang, proposed)}"


def _computed(entry: Entry, reading: Reading) -> tuple[str, str]:
    lang, key = reading.lang, next(iter(entry["results"]))
    worked, accepted = reading.worked(entry), _accepted(entry, key, reading)
    remarks = [phrase("from", lang, reading.formula(entry["equation"]))] if "equation" in entry else []
    if not worked or worked.value is None:
        remarks = remarks or ([reading.formula(entry["formula"])] if "formula" in entry else [])
        remarks += [phrase("numerically", lang)] * ("numeric" in entry)
        remarks += [_other_member(entry, reading)] if "elements" in entry and "branches" in entry else []
        return reading.stated(key), accepted or ", ".join(remarks)
    parts = [str(reading.symbols[key])]
    if isinstance(worked.formula, Name) or (worked.formula.args and not isinstance(worked.value, str)):
        parts.append(reading.formula(worked.formula))
    if (numbers := worked.substitution) and not isinstance(numbers.tree, Name) and not isinstance(worked.value, str):
        parts.append(reading.formula(numbers.tree, numbers.operands))
        parts += [shown_text(numbers.interim, lang)] if numbers.interim else []
    text = " = ".join(dict.fromkeys([*parts, reading.amount(key, worked.value)]))
    if entry["kind"] == "round" or accepted:
        text += f" → {reading.amount(key)}"
    if entry["kind"] == "round":
        remarks += [phrase(entry["direction"], lang), say(entry.get("table", {}).get("source"), lang)]
    if "branch" in entry:
        branch = entry["branches"][entry["branch"]]
        remarks.append(
            say(branch.get("name"), lang)
            or ("condition" in branch and phrase("as", lang, reading.formula(branch["condition"])))
            or ""
        )
    remarks += [phrase("empirical", lang)] * ("empirical" in entry)
    return text, accepted or ", ".join(filter(None, remarks))


def _table_remark(entry: Entry, reading: Reading) -> str:
    lang, keys = reading.lang, []
    for column in entry.get("keys", ()):
        formula = entry["where"][column]["formula"]
        if formula[0] not in "\"'":  # a constant text is the method's own code for a part of the table
            name, shown = reading.formula(formula), reading.key_text(entry, column)
            keys.append(f"{column if name == shown else name} = {shown}")
    parts = [
        say(entry["table"]["source"], lang),
        phrase("at", lang, ("; " if lang != "en" else ", ").join(keys)) if keys else "",
    ]
    how = phrase("extrapolated" if entry.get("outside") == "extrapolate" else "interpolated", lang)
    return ", ".join(filter(None, [*parts, how * (len(entry.get("rows", ())) > 1)]))


def _condition(entry: Entry, reading: Reading) -> tuple[str, str]:
    lang = reading.lang
    text = reading.formula(entry["formula"])
    if "comparison" in entry:
        sides = [shown_text(side, lang) for side in reading.compared(entry["comparison"])]
        signs = true_signs(entry["comparison"], entry.get("status") == "pass")
        text += (
            ":  "
            + sides[0]
            + "".join(f" {SIGNS.get(sign, sign)} {side}" for sign, side in zip(signs, sides[1:], strict=True))
        )
    elif entry.get("operands"):
        text += ":  " + ", ".join(reading.stated(key) for key, value in entry["operands"].items() if value is not None)
    element = phrase("element", lang, entry["element"]) if "element" in entry else ""
    return text, ", ".join(filter(None, (reading.margin(entry), element)))


def _choice(entry: Entry, reading: Reading, label: str) -> Iterator[Line]:
    key, lang = entry["chooses"], reading.lang
    if "status" in entry:
        yield Line(f"✗ {label or key}", say(entry["message"], lang), style="fail")
    else:
        yield Line(label, reading.stated(key), _accepted(entry, key, reading) or phrase("chosen", lang))
    rejected = entry["rejected"] if "accepted" not in entry else []
    nearest = sorted(rejected, key=lambda one: ("score" not in one, -(one.get("margin") or -math.inf)))
    for one in nearest[:_REJECTED] if "best" in entry else rejected[-_REJECTED:]:
        why = "   ".join(_condition(one, reading)) if "comparison" in one else say(one["reason"], lang)
        yield Line("", f"  ✗ {reading.amount(key, one['candidate'])}   {why}".rstrip(), style="quiet")
    if len(rejected) > _REJECTED:
        yield Line("", f"  {phrase('more rejected', lang, len(rejected) - _REJECTED)}", style="quiet")
    for other in entry["results"]:
        if other != key:
            yield Line(reading.name(other), reading.stated(other))
