"""Trying the candidates of a `choose`."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cmp_to_key
from typing import Any

from metodika import limits
from metodika.errors import AmbiguousError, MetodikaError, OutsideTableError
from metodika.evaluation.case import Case, Known, admitted
from metodika.evaluation.conclusion import fails, worst_element
from metodika.language.absent import Absent, Unavailable, first_absent, need
from metodika.language.display import value_text
from metodika.language.expressions.compiler import arithmetic_cause
from metodika.language.notices import amount, fill, notice
from metodika.language.numbers import brief
from metodika.language.quantity import Quantity
from metodika.language.steps.base import Entry
from metodika.language.steps.check import Check
from metodika.language.steps.keys import Selection
from metodika.language.tolerance import same
from metodika.language.units import parse_unit
from metodika.language.words import Words
from metodika.planning.tasks import Loop, Task

Scored = tuple[list[float], Any]


class TooManyCandidatesError(MetodikaError):
    pass


@dataclass
class Search:
    """What the trace says of a choice. `reaches` tells how far each rejected candidate got: gate, then margin."""

    candidates: int = 0
    serving: list[Any] = field(default_factory=list)
    rejected: list[Entry] = field(default_factory=list)
    reaches: list[tuple[float, ...]] = field(default_factory=list)
    chosen: Any = None

    def reject(self, candidate: Any, gate: int, reason: Entry) -> None:
        self.rejected.append({"candidate": candidate, **reason})
        self.reaches.append((gate, -math.inf if reason.get("margin") is None else reason["margin"]))

    @property
    def nearest(self) -> Entry:
        return self.rejected[self.reaches.index(max(self.reaches))]

    def failure(self, quantity: Quantity) -> Words:
        if not self.rejected:
            return notice("no candidates", name=quantity.key)
        value = amount(self.nearest["candidate"], quantity)
        return notice("none serves", name=quantity.key, value=value, reason=self.nearest["reason"])


def run_loop(loop: Loop, case: Case) -> None:
    step, search = loop.step, Search()
    try:
        if loop.gates is None:
            search.chosen = Absent("missing", step.results[0])
        elif step.head.guards and not all(map(step.applies, step.reads.each(case.values)[0])):
            search.chosen = Absent("not applicable", step.results[0])
        else:
            _search(loop, case, search)
    except Unavailable as unavailable:
        search.chosen = unavailable.absent
    except (ArithmeticError, ValueError) as error:
        search.chosen = Absent(
            "error",
            error=MetodikaError(
                f"the candidates for {step.results[0]} cannot be tried: {arithmetic_cause(error)}", step.head.at
            ),
        )
    except TooManyCandidatesError:
        raise
    except MetodikaError as error:
        search.chosen = Absent("error", step.results[0], error.at(step.head.at))
    outcome = [search.chosen, search.chosen if type(search.chosen) is Absent else search.serving]
    case.store(loop, step.results, outcome[: len(step.results)])
    if case.details is not None:
        case.details[loop] = search


def _count(case: Case, more: int, loop: Loop) -> None:
    case.tried[0] += more
    if case.tried[0] > limits.CANDIDATES:
        cause = f"there are more than the limit of {limits.CANDIDATES:,} candidates to try"
        raise TooManyCandidatesError(cause, loop.step.head.at, "Take a coarser step or a narrower range.")


def _search(loop: Loop, case: Case, search: Search) -> None:
    step, key = loop.step, loop.step.results[0]
    candidates = _pinned(loop, case)
    search.candidates, search.chosen = len(candidates), Absent("no candidate", key)
    if not case.nesting:
        case.tried[0] = 0
    if len(candidates) > limits.CANDIDATES:
        _count(case, len(candidates), loop)
    causes: list[Check | Absent] = []
    scored: list[Scored] = []
    for candidate in candidates:
        _count(case, 1, loop)
        if not (trial := _entered(loop, case, candidate)):
            continue
        if stopped := _stopped(loop, trial):
            causes.append(stopped[1])
            if case.details is not None:
                refused = isinstance(stopped[1], Check) and stopped[1].severity == "refuse"
                search.reject(candidate, -1 if refused else stopped[0], _reason(stopped[1], trial.values))
            continue
        trial.run(loop.last)
        scored.append(([float(_single(part.code.whole(trial.values))) for part in step.best], candidate))
        if not step.best and len(step.results) == 1:
            break
    if scored:
        scored.sort(key=cmp_to_key(_order))
        search.chosen, search.serving = scored[0][1], [candidate for _, candidate in scored]
        for score, candidate in scored[1:] if step.best and case.details is not None else ():
            search.rejected.append({"candidate": candidate, "score": score, "reason": notice("not best")})
    elif step.falls_back and causes:
        search.chosen = next(candidate for candidate in candidates if _entered(loop, case, candidate))
        search.rejected = search.rejected[1:]
    elif error := _common_error(causes):
        raise error
    elif case.details is not None:
        _explain_inner(loop, case, search, causes)


def _pinned(loop: Loop, case: Case) -> list[Any]:
    """The candidates. To give values that columns of their table would supply is to pick the rows that have them."""
    step = loop.step
    candidates = step.candidates(case.values)
    if not loop.pins:
        return candidates
    assert isinstance(step.pool, Selection)
    having = step.pool.having([(column, step.quantities[key], case.values[key]) for key, column in loop.pins.items()])
    if not having:
        given = ", ".join(f"{key} = {brief(case.values[key], step.quantities[key].unit)}" for key in loop.pins)
        hint = f"Take values that the table has, or give {step.results[0]} and its other values yourself."
        error = OutsideTableError(f"no row of the table {step.pool.table.id} has {given}", step.head.at, hint)
        raise Unavailable(Absent("missing", step.results[0], error))
    return [one for one in candidates if one in having] or having


def _entered(loop: Loop, case: Case, candidate: Any) -> Case | None:
    """A trial of the candidate, unless the quantity cannot have that value or `only` passes it over."""
    step, key = loop.step, loop.step.results[0]
    try:
        trial = case.trial({key: admitted(candidate, step.quantities[key])})
    except MetodikaError:
        return None
    trial.run(loop.first)
    return None if step.only and fails(need(step.only.code.whole(trial.values))) else trial


def _common_error(causes: Sequence[Check | Absent]) -> MetodikaError | None:
    """An error that every candidate meets in the same words is the fault of the inputs, not of the candidates."""
    errors = [cause.error for cause in causes if isinstance(cause, Absent) and cause.error]
    return errors[0] if 1 < len(errors) == len(causes) and len({error.cause for error in errors}) == 1 else None


def _explain_inner(loop: Loop, case: Case, search: Search, causes: Sequence[Check | Absent]) -> None:
    """Where nothing serves because an inner choice found nothing, try that again to learn how near it came."""
    for place, (entry, cause) in enumerate(zip(search.rejected, causes, strict=True)):
        if isinstance(cause, Absent) and cause.reason == "no candidate":
            trial = _entered(loop, case, entry["candidate"])
            assert trial
            details: dict[Task, Any] = {}
            _stopped(loop, replace(trial, details=details, tried=[0]))
            for task, inner in details.items():
                if isinstance(task, Loop) and cause.name in task.results and inner.rejected:
                    entry["reason"] = inner.failure(task.step.quantities[cause.name])
                    search.reaches[place] = (search.reaches[place][0], *max(inner.reaches))


def _single(value: Any) -> Any:
    if type(value) is list:
        raise MetodikaError("`best` takes single values, not lists", hint="Reduce the list with max, min or sum.")
    return value


def _order(one: Scored, other: Scored) -> int:
    return next((1 if a > b else -1 for a, b in zip(one[0], other[0], strict=True) if not same(a, b)), 0)


def _stopped(loop: Loop, trial: Case) -> tuple[int, Check | Absent] | None:
    """The gate at which the candidate stops, and why. What is absent through no fault of its own stops the search."""
    undecided = []
    for index, gate in enumerate(loop.gates or ()):
        trial.run(gate)
        check = gate[-1].steps[0]
        assert isinstance(check, Check)
        outcome = trial.values[check.results[0]]
        absent = first_absent(outcome)
        required = check in loop.step.until
        if absent and (required if absent.reason == "missing" else _is_inherited(absent, loop, trial)):
            raise Unavailable(absent)
        if absent and isinstance(absent.error, AmbiguousError):
            raise Unavailable(absent)
        if fails(outcome):
            return index, check
        if absent and (absent.reason in ("error", "no candidate") or (required and absent is outcome)):
            return index, absent
        undecided += [absent] if check.severity == "fail" else []
    if undecided and not loop.step.best and all(absent and absent.reason == "missing" for absent in undecided):
        assert undecided[0]
        raise Unavailable(undecided[0])
    return None


def _is_inherited(absent: Absent, loop: Loop, trial: Case) -> bool:
    return absent.reason != "not applicable" and any(first_absent(trial.values[key]) is absent for key in loop.needs)


def _reason(cause: Check | Absent, values: Known) -> Entry:
    if isinstance(cause, Absent):
        if cause.reason != "error":
            return {
                "reason": notice("nothing for" if cause.reason == "no candidate" else "not applicable", name=cause.name)
            }
        assert cause.error
        name = cause.name if cause.name[:1] not in ("?", "") else notice("condition")
        words = notice("outside table" if isinstance(cause.error, OutsideTableError) else "impossible", name=name)
        return {"reason": words | {"en": f"{cause.error.cause}."}}
    shown, entry = worst_element(cause, values)
    words = cause.complaint
    if sides := entry.get("comparison"):
        measure = Quantity("", unit=parse_unit(sides["unit"]))
        numbers = {lang: "; ".join(value_text(value, measure, lang) for value in sides["values"]) for lang in words}
        words = {lang: f"{text[:-1]} ({numbers[lang]})." for lang, text in words.items()}
    named = {"name": cause.head.name} if cause.head.name else {}
    return {
        "reason": fill(cause.message, shown, cause.quantities) or words,
        "formula": cause.condition.text,
        **named,
        **entry,
    }
