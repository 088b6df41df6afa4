"""Why a value is what it is, the audit of someone's figures, and the verification of a trace."""

from __future__ import annotations

from metodika.auditing.audit import Document, audit_claims
from metodika.auditing.printing.findings import (
    cause_texts,
    check_lines,
    comparison_text,
    headline_of,
    odd_places,
    reading_of,
    working,
)
from metodika.auditing.printing.phrases import phrase
from metodika.auditing.printing.verify import verify_lines
from metodika.auditing.printing.why import described, influence_lines
from metodika.auditing.verify import verify_trace
from metodika.auditing.why import explain_value
from metodika.errors import MetodikaError
from metodika.files.text import decode
from metodika.language.words import say
from metodika.presentation.reading import Reading
from metodika.trace.reading import parse_trace
from metodika.web.messages import Call, Data
from metodika.web.tasks.question import Question, lines_data, question_of, shown_values


def why(call: Call) -> Data:
    if "name" not in call.parameters:
        raise MetodikaError("no value is named", hint="Add ?name=KEY to the address.")
    question = question_of(call)
    trace = question.trace()
    document, reading = explain_value(trace, call.parameters["name"]), Reading(trace, question.lang)
    computed = document["nodes"][document["key"]]["origin"] == "computed"
    view = {
        "nodes": {key: _node(key, node, reading) for key, node in document["nodes"].items()},
        "influences": lines_data(influence_lines(document, reading) if computed else ()),
    }
    return document | {"view": view}


def _node(key: str, node: Data, reading: Reading) -> Data:
    text, *details = described(key, node, reading)
    text, _, remark = text.partition("   ")
    entry = {} if node["entry"] is None else reading.trace["steps"][node["entry"]]
    return {"text": text, "remark": remark, "details": details, "table": entry.get("table", {}).get("id")}


def audit_of(question: Question) -> Document:
    job = question.job
    return audit_claims(question.method, job.given, job.claimed, question.lang, job.heading, job.want)


def audit(call: Call) -> Data:
    question = question_of(call)
    document, lang = audit_of(question), question.lang
    reading, verdict, headline = reading_of(document, lang), document["verdict"], headline_of(document, lang)
    view = {
        "headline": headline.label,
        "style": headline.style,
        "checks": lines_data(line for check in verdict["checks"] for line in check_lines(check, reading)),
        "values": shown_values(reading),
        "findings": {key: _finding(key, finding, reading) for key, finding in document["findings"].items()},
    }
    return document | {"view": view}


def _finding(key: str, finding: Data, reading: Reading) -> Data:
    lang, status = reading.lang, finding["status"]
    if "elements" in finding:
        texts = [f"[{place + 1}] {comparison_text(key, finding, reading, place)}" for place in odd_places(finding)]
    else:
        texts = [] if status == "ok" else [comparison_text(key, finding, reading)]
    if status == "slip":
        texts += [*working(key, finding, reading), *cause_texts(finding, lang)]
    return {"status": phrase(status, lang), "texts": texts}


def verify(call: Call) -> Data:
    lang, trace = call.lang, parse_trace(decode(call.body, "the trace"), "the trace", sound=False)
    document = verify_trace(trace, call.shelf.existing)
    view = {"title": say(trace["title"], lang), "lines": lines_data(verify_lines(document, lang))}
    return document | {"view": view}
