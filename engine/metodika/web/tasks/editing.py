"""Reading a file of the library, trying an edit of it, and saving it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from metodika.auditing.diff import diff_traces
from metodika.auditing.printing.diff import diff_lines
from metodika.errors import MetodikaError
from metodika.examples import faults_of
from metodika.files.library import Library, id_of
from metodika.files.yaml_tree import where
from metodika.language.loader import load_method
from metodika.language.method import Method
from metodika.language.table import read_table
from metodika.language.words import read_words, say
from metodika.presentation.reading import Reading
from metodika.web.messages import Call, Data, error_data
from metodika.web.shelf import Shelf, clean_text, require_key
from metodika.web.tasks.question import Question, lines_data, read_job


def read(call: Call) -> Data:
    key, shelf = call.parameters["key"], call.shelf
    source = shelf.read(key, bundled=call.parameters.get("bundled") == "1")
    return {
        "key": key,
        "text": source.text,
        "sha256": source.sha256,
        "own": shelf.is_own(key),
        "bundled": shelf.find(key, bundled=True) is not None,
        "target": str(shelf.target(key)),
    }


def save(call: Call) -> Data:
    key, document = call.parameters["key"], call.json()
    if set(document) != {"text", "base"}:
        raise MetodikaError(
            "the request must have `text` and `base`, and no more",
            hint="`base` is the sha256 that the file was read with, or null for a new file.",
        )
    call.shelf.save(key, document["text"], document["base"])
    return read(replace(call, parameters={"key": key}))


def check(call: Call) -> Data:
    """Nothing is written. A text that does not load is an answer here, and not an error of the request."""
    key, document, shelf, lang = call.parameters["key"], call.json(), call.shelf, call.lang
    require_key(key)
    texts = {key: clean_text(document.get("text"), key)}
    job = read_job(document["job"]) if document.get("job") is not None else None
    tables = shelf.tables_of(key) if key.endswith(".csv") else [key] * key.startswith("tables/")
    named = [job.method] if job else []
    edited = [id_of(key)] if key.startswith("methods/") else [] if job else list(_readers(tables, shelf))
    try:
        for table in tables:
            library = Library(shelf.existing, texts)
            read_table(library.find("tables", id_of(table)), library)
        methods = {one: load_method(one, Library(shelf.existing, texts)) for one in [*edited, *named]}
    except MetodikaError as error:
        return {"fault": error_data(error, shelf), "examples": [], "diff": None, "view": None}
    examples = [one for method in methods.values() for one in _examples(method, shelf, lang)]
    changes = _changes(Question(job, methods[job.method]), shelf) if job else {"diff": None, "view": None}
    return {"fault": None, "examples": examples, **changes}


def _readers(tables: list[str], shelf: Shelf) -> Iterator[str]:
    """The methods that name one of these tables."""
    patterns = [re.compile(rf"(?<![\w/]){re.escape(id_of(table))}(?![\w/])") for table in tables]
    for identifier in Library(shelf.existing).ids("methods"):
        with suppress(MetodikaError):
            text = shelf.read(f"methods/{identifier}.yaml").text
            if any(pattern.search(text) for pattern in patterns):
                yield identifier


def _examples(method: Method, shelf: Shelf, lang: str) -> Iterator[Data]:
    for example in method.examples:
        at = where(example)
        yield {
            "method": method.id,
            "name": say(read_words(example.get("name")), lang),
            "line": at.line if at else None,
            "faults": [error_data(fault, shelf) for fault in faults_of(method, example)],
        }


def _changes(edited: Question, shelf: Shelf) -> Data:
    """The job with the edit against the job with the saved files, either of which may give no result."""
    lang = edited.lang
    try:
        after = edited.trace()
    except MetodikaError as error:
        return {"diff": None, "view": {"error": error_data(error, shelf)}}
    view: Data = {"status": after["verdict"], "verdict": Reading(after, lang).verdict(), "lines": []}
    try:
        before = Question(edited.job, shelf.method(edited.job.method)).trace()
    except MetodikaError:
        return {"diff": None, "view": view}
    difference = diff_traces(before, after)
    # The editor shows the text itself, so the lines keep to the values, and go without their title.
    _, *lines = diff_lines(difference | {"files": [], "steps": [], "parting": None}, before, after, lang)
    return {"diff": difference, "view": view | {"lines": lines_data(lines)}}
