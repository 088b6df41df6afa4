"""One calculation: what the page shows of it, and the files to take away."""

from __future__ import annotations

from urllib.parse import quote

import yaml

from metodika.language.display import bare_text
from metodika.language.words import say
from metodika.presentation.phrases import phrase
from metodika.presentation.reading import Entry, Reading
from metodika.presentation.terminal import entry_lines
from metodika.reports.formats import MEDIA_TYPES, audit_note_bytes, note_bytes
from metodika.reports.fragments import figures_html, steps_html
from metodika.trace.document import trace_text
from metodika.web.messages import Call, Data, Reply
from metodika.web.shelf import NotFoundError
from metodika.web.tasks.auditing import audit_of
from metodika.web.tasks.question import question_of, read_job, shown_values


def run(call: Call) -> Data:
    question = question_of(call)
    trace, lang = question.trace(), question.lang
    reading = Reading(trace, lang)
    printed = [entry for entry in trace["steps"] if reading.is_printed(entry)]
    view = {
        "verdict": reading.verdict(),
        "values": shown_values(reading),
        "symbols": {key: [symbol.base, symbol.index] for key, symbol in reading.symbols.items()},
        "worked": list(dict.fromkeys(key for entry in printed for key in entry["results"])),
        "checks": [_check(reading, check) for check in trace["checks"] if check.get("reason") != "not applicable"],
        "warnings": [say(words, lang) for words in trace["notices"]],
        "decisions": [_decision(reading, entry) for entry in printed if entry["kind"] in ("round", "choose")],
        "steps": steps_html(trace, lang),
    }
    return {"trace": trace, "view": view}


def figures(call: Call) -> Data:
    question = question_of(call)
    return {"html": figures_html(question.trace(), question.lang)}


def _check(reading: Reading, check: Entry) -> Data:
    found = {"name": reading.check_name(check), "status": check["status"], "text": "", "remark": "", "message": ""}
    if "entry" not in check:
        lacks = ", ".join(_as_in_form(reading, key) for key in check["lacks"])
        return found | {"text": phrase(check["reason"], reading.lang, lacks)}
    line = next(entry_lines(reading.trace["steps"][check["entry"]], reading, check))
    message = say(check.get("message"), reading.lang) if check["status"] == "fail" else ""
    return found | {"text": line.text, "remark": line.remark, "message": message * (message != line.text)}


def _as_in_form(reading: Reading, key: str) -> str:
    """The form shows no keys."""
    is_text = reading.quantities[key].type == "text"
    return (is_text and reading.name(key)) or str(reading.symbols[key])


def _decision(reading: Reading, entry: Entry) -> Data:
    """A rounding or a choice, with what the method makes of it when it is left alone."""
    key = entry.get("chooses") or next(iter(entry["results"]))
    value = (entry.get("proposed", {}) if key in entry.get("accepted", ()) else entry["results"]).get(key)
    before = entry.get("unrounded")
    how = phrase(entry.get("direction", "chosen"), reading.lang)
    return {
        "key": key,
        "proposed": "" if value is None else bare_text(value, reading.quantities[key], reading.lang),
        "how": how if before is None else f"{reading.amount(key, before)}, {how}",
    }


def download(call: Call) -> Reply:
    form = call.parameters["format"]
    if form not in ("job", "trace", *MEDIA_TYPES):
        raise NotFoundError(f"there is no format `{form:.20}`", hint=f"Use job, trace, {', '.join(MEDIA_TYPES)}.")
    if form == "job":  # not calculated, so that a job which fails or takes too long can be taken to the command line
        document = call.json()
        text = yaml.safe_dump(document, allow_unicode=True, sort_keys=False, width=120)
        return _attachment(read_job(document).method, "yaml", text.encode(), "application/yaml")
    question = question_of(call)
    if form == "trace":
        return _attachment(question.method.id, "json", trace_text(question.trace()).encode(), "application/json")
    if call.parameters.get("audit") == "1":
        note = audit_note_bytes(audit_of(question), form, question.lang)
        return _attachment(f"{question.method.id}-audit", form, note, MEDIA_TYPES[form])
    note = note_bytes(question.trace(), form, question.lang, call.parameters.get("frame") == "1")
    return _attachment(question.method.id, form, note, MEDIA_TYPES[form])


def _attachment(identifier: str, suffix: str, content: bytes, media_type: str) -> Reply:
    name = quote(f"{identifier[:200].replace('/', '-')}.{suffix}", safe="")
    return Reply(content, 200, media_type, {"Content-Disposition": f"attachment; filename*=UTF-8''{name}"})
