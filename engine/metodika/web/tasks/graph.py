"""A method's quantities and checks as a graph, with the way that one calculation took through it."""

from __future__ import annotations

from contextlib import suppress

from metodika.auditing.why import dependencies
from metodika.errors import MetodikaError
from metodika.language.method import Method
from metodika.language.steps.base import Step
from metodika.language.steps.check import Check
from metodika.language.words import say
from metodika.trace.document import Trace
from metodika.web.messages import Call, Data
from metodika.web.tasks.question import question_of


def graph(call: Call) -> Data:
    """An edge is its two ends and whether it was taken. Where the calculation fails, no way is marked."""
    question = question_of(call)
    method, lang = question.method, question.lang
    trace: Trace = {"steps": [], "values": {}}
    with suppress(MetodikaError):
        trace = question.trace()
    statuses = {entry["step"]: entry.get("status") for entry in trace["steps"]}
    nodes = {}
    for key, quantity in method.quantities.items():
        nodes[key] = {
            "key": key,
            "name": say(quantity.name, lang),
            "state": trace["values"].get(key, {}).get("origin", "unused"),
            "part": _part(method.givers.get(key), lang),
        }
    for step in method.steps:
        if isinstance(step, Check) and step.severity == "fail":
            name, state = say(step.head.name, lang) or step.condition.text, statuses.get(step.index) or "unused"
            nodes[f"#{step.index}"] = {"name": name, "state": state, "part": _part(step, lang)}
    edges = _edges(method, trace)
    return {
        "nodes": [{"id": name, **node} for name, node in nodes.items()],
        "parts": list(filter(None, dict.fromkeys(_part(step, lang) for step in method.steps))),
        "edges": [[*ends, taken] for ends, taken in edges.items() if ends[0] in nodes and ends[1] in nodes],
    }


def _part(step: Step | None, lang: str) -> str:
    return "" if step is None else say(step.head.section, lang) or step.head.prefix.partition(".")[0]


def _edges(method: Method, trace: Trace) -> dict[tuple[str, str], bool]:
    """A step that ran has its edges the way it was solved; another has them the way it is written."""
    edges: dict[tuple[str, str], bool] = {}
    ran: set[int] = set()
    for entry in trace["steps"]:
        ran |= {entry["step"], *(member["step"] for member in entry.get("members", ()) if "step" in member)}
        for end in entry["results"] or [entry.get("chooses", f"#{entry['step']}")]:
            edges |= {(start, end): end not in entry.get("accepted", ()) for start in entry["operands"]}
    needs = dependencies(trace)[0]
    for key in (entry["chooses"] for entry in trace["steps"] if "chooses" in entry):
        edges |= {(start, key): True for start in needs.get(key, ())}  # what its conditions take from outside
    for step in method.steps:
        if step.index not in ran:
            for end in [f"#{step.index}"] if isinstance(step, Check) else step.usual_results:
                for start in step.names:
                    if (end, start) not in edges:
                        edges.setdefault((start, end), False)
    return {ends: taken for ends, taken in edges.items() if ends[0] != ends[1]}
