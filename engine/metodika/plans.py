"""A question planned once and evaluated many times."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from metodika.calculation import method_from_files, program_for
from metodika.errors import MetodikaError
from metodika.evaluation.conclusion import absence, conclude
from metodika.evaluation.given import by_key, read_given
from metodika.evaluation.runner import run_case
from metodika.language.absent import Absent
from metodika.language.method import Method
from metodika.trace.entries import stored


class Plan:
    """Made by `metodika.plan`. A pickled plan carries the text of its method and tables."""

    def __init__(self, method: Method, given: tuple[str, ...], want: tuple[str, ...]) -> None:
        self._want = want
        self._program = program_for(method, tuple(sorted(given, key=method.places.__getitem__)), want)

    def __reduce__(self) -> tuple[Any, ...]:
        method = self._program.method
        return _restored, (method.id, method.files, self._program.given, self._want)

    def __repr__(self) -> str:
        program = self._program
        return f"<Plan of {program.method.id}: {', '.join(program.given)} → {', '.join(program.want)}>"

    def evaluate(self, given: Mapping[str, Any]) -> dict[str, Any]:
        """The wanted values for one case, in their own units, with no trace and no verdict."""
        program = self._program
        typed = by_key(program.method, given)
        if tuple(typed) != program.given:
            raise MetodikaError(
                f"this plan takes {', '.join(program.given)}, but was given {', '.join(typed)}",
                hint="Give exactly those, or make another plan.",
            )
        case = run_case(program, program.lean, read_given(program.method, typed), typed, traced=False)
        conclude(case)
        for key in program.want:
            if type(value := case.values[key]) is Absent and value.reason == "no candidate":
                raise absence(case, key, value)
        return {key: stored(case.values[key]) for key in program.want if type(case.values[key]) is not Absent}


def _restored(identifier: str, files: Mapping[str, Any], given: tuple[str, ...], want: tuple[str, ...]) -> Plan:
    return Plan(method_from_files(identifier, files), given, want)
