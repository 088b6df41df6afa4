"""Trying the candidates of a `choose`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from metodika import limits
from metodika.errors import MetodikaError, OutsideTableError
from metodika.evaluation.case import Case, Known, admitted
from metodika.evaluation.conclusion import fails, worst_element
from metodika.language.absent import Absent, Unavailable, first_absent, need
from metodika.language.expressions.compiler import arithmetic_cause
from metodika.language.notices import fill, notice
from metodika.language.steps.base import Entry
from metodika.language.steps.check import Check
from metodika.language.tolerance import same
from metodika.planning.tasks import Loop


class TooManyCandidatesError(MetodikaError):
    pass


@dataclass
class Search:
    """What the trace says of a choice. `nearest` is a place in `rejected`."""

    candidates: int = 0
    serving: list[Any] = field(default_factory=list)
    rejected: list[Entry] = field(default_factory=list)
    nearest: int | None = None
    chosen: Any = None


def run_loop(loop: Loop, case: Case) -> None:
    step, search = loop.step, Search()
    try:
        if loop.gates is None or not all(step.applies(one) for one in _elements(loop, case)):
            search.chosen = Absent("not applicable" if loop.gates is not None else "missing", step.results[0])
        else:
            _search(loop, case, search)
    except Unavailable as unavailable:
        search.chosen = unavailable.absent
    except (ArithmeticError, ValueError) as error:
        search.chosen = Absent(
            "error",
            error=MetodikaError(f"the choice of {step.results[0]} meets {arithmetic_cause(error)}", step.head.at),
        )
    except TooManyCandidatesError:
        raise
    except MetodikaError as error:
        search.chosen = Absent("error", step.results[0], error.at(step.head.at))
    outcome = [search.chosen, search.chosen if type(search.chosen) is Absent else search.serving]
    case.store(loop, step.results, outcome[: len(step.results)])
    if case.details is not None:
        case.details[loop] = search


def _elements(loop: Loop, case: Case) -> list[dict[str, Any]]:
    if not loop.step.head.guards:
        return []
    operands, length = loop.step.reads.gather(case.values)
    return [operands] if length is None else [dict(one) for one in loop.step.reads.elements(operands, length)]


def _count(case: Case, more: int, loop: Loop) -> None:
    case.tried[0] += more
    if case.tried[0] > limits.CANDIDATES:
        cause = f"there are more than the limit of {limits.CANDIDATES:,} candidates to try"
        raise TooManyCandidatesError(cause, loop.step.head.at, "Take a coarser step or a narrower range.")


def _search(loop: Loop, case: Case, search: Search) -> None:
    step, key = loop.step, loop.step.results[0]
    candidates = step.candidates(case.values)
    search.candidates, search.chosen = len(candidates), Absent("no candidate", key)
    if case.details is not None or len(candidates) > limits.CANDIDATES:
        case.tried[0] = 0 if len(candidates) <= limits.CANDIDATES else len(candidates)
    inherited = {
        id(absent)
        for name in loop.needs
        if (absent := first_absent(case.values[name])) and absent.reason != "not applicable"
    }
    least: list[float] | None = None
    closest = (-1, 0.0)
    scores: list[list[float]] = []
    for candidate in candidates:
        _count(case, 1, loop)
        try:
            trial = case.trial({key: admitted(candidate, step.quantities[key])})
        except MetodikaError:
            continue  # not a value that the quantity can have
        trial.run(loop.first)
        if step.only and fails(need(step.only.code.whole(trial.values))):
            continue
        if stopped := _stopped(loop, trial, inherited):
            if case.details is not None:
                search.rejected.append({"candidate": candidate, **_reason(stopped[1], trial.values)})
                if (reach := (stopped[0], search.rejected[-1].get("margin") or -1e300)) > closest:
                    closest, search.nearest = reach, len(search.rejected) - 1
            continue
        trial.run(loop.last)
        search.serving.append(candidate)
        scores.append([float(_single(part.code.whole(trial.values))) for part in step.best])
        if least is None or _is_less(scores[-1], least):
            least, search.chosen = scores[-1], candidate
        if not step.best and len(step.results) == 1:
            return
    if step.best and case.details is not None:
        ranked = sorted(zip(scores, search.serving, strict=True), key=lambda pair: pair[0])
        search.rejected += [
            {"candidate": one, "score": score, "reason": notice("not best")}
            for score, one in ranked
            if one != search.chosen
        ]
    if step.best:
        order = sorted(range(len(scores)), key=lambda index: (search.serving[index] != search.chosen, scores[index]))
        search.serving = [search.serving[index] for index in order]


def _single(value: Any) -> Any:
    if type(value) is list:
        raise MetodikaError("`best` takes single values, not lists", hint="Reduce the list with max, min or sum.")
    return value


def _is_less(score: Sequence[float], other: Sequence[float]) -> bool:
    return next((a < b for a, b in zip(score, other, strict=True) if not same(a, b)), False)


def _stopped(loop: Loop, trial: Case, inherited: set[int]) -> tuple[int, Check | Absent] | None:
    """The gate at which the candidate stops, and why. What is absent through no fault of its own stops the search."""
    for index, gate in enumerate(loop.gates or ()):
        trial.run(gate)
        check = gate[-1].steps[0]
        assert isinstance(check, Check)
        outcome = trial.values[check.results[0]]
        absent = first_absent(outcome)
        required = check in loop.step.until
        if absent and (
            (absent.reason == "missing" and required) or (absent.reason != "missing" and id(absent) in inherited)
        ):
            raise Unavailable(absent)
        if fails(outcome):
            return index, check
        if absent and (absent.reason in ("error", "no candidate") or (required and absent is outcome)):
            return index, absent
    return None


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
    words = notice("does not hold", name=cause.head.name or notice("condition"), formula=cause.condition.text)
    named = {"name": cause.head.name} if cause.head.name else {}
    return {
        "reason": fill(cause.message, shown, cause.quantities) or words,
        "formula": cause.condition.text,
        **named,
        **entry,
    }
