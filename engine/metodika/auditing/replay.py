"""The calculation that a trace records, done again."""

from __future__ import annotations

from collections.abc import Iterable

from metodika.calculation import calculate
from metodika.language.method import Method
from metodika.trace.document import Trace


def asked_of(trace: Trace) -> list[str] | None:
    return trace["want"] if trace["asked"] == "want" else None


def replay(trace: Trace, method: Method, also: Iterable[str] = ()) -> Trace:
    """By the trace's own copy of its method, or by today's. `also` are wanted besides."""
    more = [key for key in also if key in method.quantities]
    want = [*(asked_of(trace) or ()), *more] if more else asked_of(trace)
    return calculate(method, trace["given"], want, trace["lang"])
