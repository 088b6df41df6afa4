"""What the checks come to: rightly, by the author's figures, and for the sizes that the author picked."""

from __future__ import annotations

import math
from collections.abc import Collection
from typing import Any

from metodika.auditing.hand.author import Author
from metodika.auditing.hand.rework import rework
from metodika.evaluation.case import Case
from metodika.evaluation.conclusion import fails, worst_element
from metodika.language.absent import Absent, first_absent
from metodika.language.notices import notice
from metodika.language.steps.check import Check
from metodika.language.words import say
from metodika.planning.tasks import Loop
from metodika.trace.document import verdict_of


def verdicts(author: Author, wrong: Collection[str], stated: str | None) -> dict[str, Any]:
    """`wrong` are the claims that are carried or slips, and `stated` is the author's conclusion in words."""
    program = author.program
    cases = {"right": author.right, "author": author.own}
    # A shaft sized from a wrong torque fails, though the method, left to itself, finds one that passes.
    if picked := {key: author.own.values[key] for key in wrong if author.is_selected(key)}:
        cases["built"] = rework(author.right, program.tasks, picked)
    checks = [_check(check, cases) for check in program.verdicts]
    checks += [_choice(task, cases) for task in program.shown if isinstance(task, Loop) and task.results]
    overall = {name: verdict_of({check[name]["status"] for check in checks}) for name in cases}
    concluded, right = stated or overall["author"], overall["right"]
    true = "fail" if overall.get("built") == "fail" else right
    return {
        "right": right,
        "author": overall["author"],
        "built": overall.get("built"),
        "stated": stated,
        "changed": {concluded, true} == {"pass", "fail"},
        "checks": [check for check in checks if any(check[name]["status"] == "fail" for name in cases)],
    }


def _check(check: Check, cases: dict[str, Case]) -> dict[str, Any]:
    def outcome(case: Case) -> dict[str, Any]:
        value = case.values[check.results[0]]
        absent = first_absent(value)
        if not fails(value) and absent and (absent is value or absent.reason != "not applicable"):
            return {"status": "skipped"}
        sides = worst_element(check, case.values)[1]
        numbers = [sides.get("margin") or 0.0, *sides.get("comparison", {}).get("values", ())]
        return {"status": "fail" if fails(value) else "pass", **(sides if all(map(math.isfinite, numbers)) else {})}

    formula = check.condition.text
    named = {"name": say(check.head.name) or formula, "names": dict(check.head.name), "formula": formula}
    return named | {name: outcome(case) for name, case in cases.items()}


def _choice(loop: Loop, cases: dict[str, Case]) -> dict[str, Any]:
    """A choice counts as a check only where it finds nothing."""
    key = loop.step.results[0]

    def outcome(case: Case) -> dict[str, Any]:
        value = case.values[key]
        unserved = type(value) is Absent and value.reason == "no candidate" and value.name == key
        return {"status": "fail" if unserved else "skipped"}

    names = dict(loop.step.head.name or notice("choice of", name=key))
    return {"name": say(names), "names": names} | {name: outcome(case) for name, case in cases.items()}
