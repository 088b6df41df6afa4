"""Whether a trace is what its own method, tables and inputs give, and whether today's library gives the same."""

from __future__ import annotations

from typing import Any

from metodika.auditing.alterations import alterations, altered_files
from metodika.auditing.comparing import Alteration
from metodika.auditing.diff import diff_traces
from metodika.auditing.replay import replay
from metodika.auditing.retelling import damage, retellings
from metodika.calculation import method_from_files, open_method
from metodika.errors import MetodikaError
from metodika.files.library import Folders, Library
from metodika.trace.document import Trace

_MOST = 50


def verify_trace(trace: Trace, library: Folders = None) -> dict[str, Any]:
    """For a trace that its schema admits, sound or not. The first of `alterations` is the earliest."""
    Library(library)  # a folder that is not there is bad input, not a library that lacks the method
    found, retold, again = _compared(trace)
    return {
        "method": trace["method"],
        "consistent": not found,
        "steps": len(trace["steps"]),
        "verdict": again and again["verdict"],
        "alterations": [one._asdict() for one in found[:_MOST]],
        "engine": trace["engine"],
        "retold": [one._asdict() for one in retold[:_MOST]],
        "library": _today(trace, again, library),
    }


def is_consistent(trace: Trace) -> bool:
    return not _compared(trace)[0]


def _compared(trace: Trace) -> tuple[list[Alteration], list[Alteration], Trace | None]:
    """The alterations, what another release tells otherwise, and the calculation done again."""
    found = list(altered_files(trace))
    again: Trace | None = None
    retold: list[Alteration] = []
    try:
        method = method_from_files(trace["method"], trace["files"])
        again = replay(trace, method)
    except MetodikaError as error:
        found.append(Alteration("replay", recomputed=error.cause))
    else:
        found += alterations(trace, again, method)
        named = {(one.part, one.name) for one in found}
        retold = [one for one in retellings(trace, again, method) if (one.part, one.name) not in named]
        if trace["engine"] == again["engine"]:
            found, retold = [*found, *retold], []
        found = found or list(damage(trace))
    return found, retold, again


def _today(trace: Trace, again: Trace | None, library: Folders) -> dict[str, Any]:
    """Results are compared with the recomputed ones, so that an alteration is not laid at the library's door."""
    try:
        Library(library).find("methods", trace["method"])  # an id from a file must not be taken for a path
        method = open_method(trace["method"].removesuffix(".yaml").removesuffix(".yml"), library)
    except MetodikaError as error:
        return {"status": "absent", "error": error.cause}
    then, now = ({key: file["text"] for key, file in files.items()} for files in (trace["files"], method.files))
    files = [key for key in sorted({*then, *now}) if then.get(key) != now.get(key)]
    if not files:
        return {"status": "same"}
    found: dict[str, Any] = {"status": "differs", "files": files}
    try:
        today = replay(trace, method)
    except MetodikaError as error:
        return found | {"changes_result": again is not None, "error": error.cause}
    if again is None:
        return found | {"changes_result": True}
    difference = diff_traces(again, today)
    moved = [one for one in difference["values"] if one["a"] is not None and (one["b"] is not None or one["wanted"])]
    return found | {"changes_result": bool(moved or difference["checks"]), "diff": difference}
