"""The audit of a hand calculation, as plain data. docs/auditing.md describes its fields."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from metodika.auditing.hand.author import Author
from metodika.auditing.hand.causes import causes_of
from metodika.auditing.hand.claims import Claim, read_claims
from metodika.auditing.hand.headline import headline
from metodika.auditing.hand.judging import STATUSES, WRONG, Judgement, judge, origins
from metodika.auditing.hand.verdicts import verdicts
from metodika.calculation import calculate, keys_of, program_for
from metodika.errors import MetodikaError, MissingInputError
from metodika.evaluation.case import Case
from metodika.evaluation.conclusion import conclude
from metodika.evaluation.given import by_key, read_given
from metodika.evaluation.runner import run_case
from metodika.language.absent import Absent, first_absent
from metodika.language.method import Method
from metodika.language.words import require_language
from metodika.trace.document import Trace, describe_quantity
from metodika.trace.entries import stored

FORMAT = 1
Document = dict[str, Any]
_EXPLAINED = 3  # elements of one list whose causes are looked for


@dataclass(frozen=True)
class _Choice:
    """A claim that was accepted, with its judgement and what the method had proposed."""

    judgement: Judgement
    proposed: Any


def audit_claims(
    method: Method,
    given: Mapping[str, Any],
    claimed: Mapping[str, Any],
    lang: str = "en",
    heading: Mapping[str, Any] | None = None,
    want: Iterable[str] | None = None,
) -> Document:
    """`lang` says how numbers are read; the texts come in every language. `want` adds to the trace."""
    require_language(lang)
    typed = by_key(method, given)
    claims, stated = read_claims(method, claimed, typed, lang)
    wanted = keys_of(method, [*sorted(claims, key=method.places.__getitem__), *keys_of(method, want)])
    try:
        author, judged, choices = _settled(_case(method, typed, wanted, lang), claims, lang)
    except MissingInputError as error:
        inputs = [key for key in claims if key not in typed and key not in method.givers]
        if inputs := [key for key in inputs if method.quantities[key].default is None]:
            error.hint += f"\nIf the author assumed {', '.join(inputs)}, move it from `claimed` to `given`."
        raise
    right = author.right
    applicable = [key for key in wanted if not _is_inapplicable(right.values[key])]
    trace = calculate(method, right.typed, applicable or ([*right.typed][:1] if wanted else None), lang, heading)
    findings = {key: _finding(author, key, judged, choices.get(key), trace) for key in author.order}
    findings = dict(sorted(findings.items(), key=lambda pair: _line_of(pair[0], pair[1], trace)))
    verdict = verdicts(author, [key for key, one in findings.items() if one["status"] in WRONG], stated)
    counts = {status: sum(one["status"] == status for one in findings.values()) for status in STATUSES}
    return {
        "format": FORMAT,
        "method": method.id,
        "headline": headline(verdict, counts),
        "fault": bool(counts["slip"] or verdict["changed"]),
        "verdict": verdict,
        "counts": counts,
        "findings": findings,
        "trace": trace,
    }


def _line_of(key: str, finding: Mapping[str, Any], trace: Trace) -> int:
    """Inputs stand first, and what has no value last."""
    return int(finding.get("entry", -1 if key in trace["values"] else len(trace["steps"])))


def _is_inapplicable(value: Any) -> bool:
    return type(value) is Absent and value.reason == "not applicable"


def _case(method: Method, typed: Mapping[str, Any], wanted: tuple[str, ...], lang: str) -> Case:
    program = program_for(method, tuple(typed), wanted)
    return run_case(program, program.tasks, read_given(method, typed, lang), typed, traced=True)


def _is_sound(case: Case) -> bool:
    """Whether the method comes to a result. A claim that is not applicable is the author's fault, not the input's."""
    blank = {key: 0.0 for key in case.program.want if _is_inapplicable(case.values[key])}
    try:
        conclude(case.trial(blank), case.program.verdicts)
    except MetodikaError:
        return False
    return True


def _settled(
    right: Case, claims: Mapping[str, Claim], lang: str
) -> tuple[Author, dict[str, Judgement], dict[str, _Choice]]:
    """The judgements, once each admissible choice has been given to the method as a designer would give it."""
    method, wanted = right.program.method, right.program.want
    choices: dict[str, _Choice] = {}
    refused: set[str] = set()
    while True:
        author = Author(right, claims)
        judged = judge(author, refused)
        key = next((key for key, one in judged.items() if one.chosen is not None), None)
        if key is None:
            return author, judged, choices
        try:
            after = _case(method, by_key(method, {**right.typed, key: _as_given(judged[key].chosen)}), wanted, lang)
        except MetodikaError:
            after = None
        if after and (_is_sound(after) or not _is_sound(right)):
            choices[key], right = _Choice(judged[key], right.values[key]), after
        else:
            refused.add(key)


def _as_given(value: Any) -> Any:
    if type(value) is list:
        return [_as_given(item) for item in value]
    return int(value) if type(value) is float and value.is_integer() else value


def _finding(
    author: Author, key: str, judged: Mapping[str, Judgement], choice: _Choice | None, trace: Trace
) -> dict[str, Any]:
    claim, one = author.claims[key], choice.judgement if choice else judged[key]
    author = one.author or author
    causes = [
        found | ({"element": place + 1} if claim.is_list else {})
        for place in one.places("slip")[:_EXPLAINED]
        for found in _causes(author, key, place, one)
    ]
    causes += [one.objections[place] for place in one.places("choice") if place in one.objections]
    finding = {
        "status": one.status,
        "quantity": describe_quantity(author.quantities[key]),
        "written": claim.shaped([figure and figure.written for figure in claim.figures]),
        "claimed": claim.shaped([figure and figure.value for figure in claim.figures]),
        "right": stored(choice.proposed if choice else author.right.values[key]),
        "own": stored(one.own),
        "from": origins(key, judged) if one.status in WRONG else [],
        "causes": causes,
    }
    if claim.is_list:
        finding["elements"] = one.statuses
    if one.route:
        finding["route"] = list(one.route)
    place = next((place for place, entry in enumerate(trace["steps"]) if key in entry["results"]), None)
    if place is not None:
        operands = {name: stored(author.own.values[name]) for name in trace["steps"][place]["operands"]}
        finding |= {"entry": place, "operands": operands}
    return finding


def _causes(author: Author, key: str, place: int, one: Judgement) -> list[dict[str, Any]]:
    if place not in one.objections:
        return causes_of(author, key, place)
    if first_absent(one.own) or author.is_collected(key):
        return [one.objections[place]]
    return [
        one.objections[place],
        *(found for found in causes_of(author, key, place) if found["kind"] == "power of ten"),
    ]
