"""The trace of a finished case: the one record that printing, reports and audits read. See docs/trace.md."""

from __future__ import annotations

from collections.abc import Mapping
from functools import lru_cache
from itertools import pairwise
from typing import Any

from metodika.evaluation.case import Case
from metodika.evaluation.conclusion import lacked
from metodika.language.absent import Absent, first_absent
from metodika.language.figures import figure_keys
from metodika.language.notices import notice
from metodika.language.steps.base import Entry
from metodika.language.steps.check import Check
from metodika.language.words import Words, say
from metodika.planning.program import Program
from metodika.planning.tasks import Loop
from metodika.trace.document import FORMAT, Trace, describe_quantity, verdict_of
from metodika.trace.entries import entry_of
from metodika.trace.values import values_of
from metodika.trace.warnings import run_warnings
from metodika.version import __version__


def build_trace(case: Case, lang: str = "en", heading: Mapping[str, Any] | None = None) -> Trace:
    """The trace shares its constant parts with the method, so it is copied before a user gets it."""
    program, method = case.program, case.program.method
    steps = [entry for task in program.shown if (entry := entry_of(task, case))]
    for before, entry in pairwise(steps):
        if entry["step"] in program.conditions:  # written where it could be decided, so under the heading there
            entry.pop("subsection", None)
            entry |= {key: before[key] for key in ("section", "subsection") if key in before}
    values = values_of(case, steps)
    checks = _checks(case, steps)
    warnings = [words for entry in steps for words in entry.get("warnings", ())]
    warnings += run_warnings(case, values)
    notices = list({say(words): words for words in warnings}.values())
    statuses = {check["status"] for check in checks}
    lacks = [key for check in checks for key in check.get("lacks", ())]
    return {
        "format": FORMAT,
        "engine": __version__,
        "method": method.id,
        "title": method.title,
        "source": method.source,
        "note": method.note,
        "job": dict(heading or {}),
        "lang": lang,
        "given": {key: _as_typed(raw) for key, raw in case.typed.items()},
        "want": list(program.want),
        "asked": program.asked,
        "verdict": verdict_of(statuses),
        "values": values,
        "checks": checks,
        "warnings": [say(words) for words in notices],
        "notices": notices,
        "steps": steps,
        "quantities": _described(program) | {key: describe_quantity(method.quantities[key]) for key in lacks},
        "figures": [figure for figure in method.figures if all(key in values for key in figure_keys(figure))],
        "files": method.files,
    }


def _as_typed(raw: Any) -> Any:
    raw = raw.tolist() if hasattr(raw, "tolist") else raw
    if isinstance(raw, list | tuple | range):
        return [_as_typed(item) for item in raw]
    return str(raw) if isinstance(raw, str) else raw if isinstance(raw, int) else float(raw)


@lru_cache(maxsize=128)
def _described(program: Program) -> dict[str, Any]:
    """Every quantity that the trace may mention."""
    keys = {*program.given, *program.want}
    for task in program.shown:
        keys.update(
            task.results, task.needs, *(step.names for step in task.steps), *(step.results for step in task.steps)
        )
        keys.update(task.step.criteria if isinstance(task, Loop) else ())
    for check in program.verdicts:
        keys.update(check.names)
    return {key: describe_quantity(quantity) for key, quantity in program.method.quantities.items() if key in keys}


def _checks(case: Case, steps: list[Entry]) -> list[Entry]:
    """One entry for each check of the method, and one for each choice that found nothing."""
    decided = {
        entry["step"]: (place, entry) for place, entry in enumerate(steps) if entry.get("status") in ("pass", "fail")
    }
    found = {check.index: _skipped(check, case) for check in case.program.verdicts if check.index not in decided}
    for index, (place, entry) in decided.items():
        if entry.get("severity") != "warn":
            names = entry.get("name") or (_choice_name(entry["chooses"], case) if "chooses" in entry else {})
            extras: Entry = {key: entry[key] for key in ("scope", "formula", "margin", "message") if key in entry}
            found[index] = {
                "name": say(names) or entry["formula"],
                "status": entry["status"],
                "names": names,
                **extras,
                "entry": place,
            }
    return [found[index] for index in sorted(found)]


def _choice_name(key: str, case: Case) -> Words:
    return notice("choice of", name=case.program.method.quantities[key].name or key)


def _skipped(check: Check, case: Case) -> Entry:
    absent = first_absent(case.values[check.results[0]]) or Absent("not applicable")
    entry = {"name": say(check.head.name) or check.condition.text, "status": "skipped", "names": check.head.name}
    lacks = [] if absent.reason == "not applicable" else [absent.name]
    if absent.reason == "missing":
        lacks = lacked(case, absent)
    scope = {"scope": check.head.prefix.rstrip(".")} if check.head.prefix else {}
    return {**entry, **scope, "formula": check.condition.text, "reason": absent.reason, "lacks": lacks}
