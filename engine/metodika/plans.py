"""A question planned once and evaluated many times."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Any

from metodika.calculation import method_from_files, program_for, require_candidates
from metodika.errors import MetodikaError
from metodika.evaluation.conclusion import conclude
from metodika.evaluation.given import by_key, read_given
from metodika.evaluation.runner import run_case
from metodika.language.absent import Absent
from metodika.language.method import Method
from metodika.language.names import normal
from metodika.trace.entries import stored

if TYPE_CHECKING:
    from metodika.columns.values import Array
    from metodika.compiled.one_case import Function


class _Named(dict[str, Any]):
    """Values that answer to any name of their quantity: µ as well as μ, and a used method's name as well as ours."""

    def __init__(self, values: Mapping[str, Any], aliases: Mapping[str, str]) -> None:
        super().__init__(values)
        self._aliases = aliases

    def __missing__(self, name: str) -> Any:
        key = normal(str(name))
        if (key := self._aliases.get(key, key)) not in self:
            raise KeyError(name)
        return self[key]


class Columns(_Named):
    """Made by `Plan.evaluate_columns`: an array for each wanted quantity. `errors` has each failed row's cause."""

    def __init__(
        self, values: Mapping[str, Array], aliases: Mapping[str, str], errors: dict[int, str], statuses: Array | None
    ) -> None:
        super().__init__(values, aliases)
        self.errors = errors
        self._statuses = statuses

    @cached_property
    def verdicts(self) -> Array:
        """`pass`, `fail` or `unchecked` for each row, and `error` for one that failed."""
        from metodika.columns.table import verdict_words

        if self._statuses is None:
            raise MetodikaError("the checks were not evaluated", hint="Call evaluate_columns(…, checks=True).")
        return verdict_words(self._statuses, self.errors)


class Plan:
    """Made by `metodika.plan`. A pickled plan carries the text of its method and tables."""

    def __init__(self, method: Method, given: tuple[str, ...], want: tuple[str, ...]) -> None:
        self._want = want
        self._program = program_for(method, tuple(sorted(given, key=method.places.__getitem__)), want)
        wanted = set(self._program.want)
        self._aliases = {name: key for name, key in method.names.items() if key in wanted and name != key}
        self._has_other_names = bool(self._aliases) or not all(map(str.isascii, wanted))

    def __reduce__(self) -> tuple[Any, ...]:
        method = self._program.method
        return _restored, (method.id, method.files, self._program.given, self._want)

    def __repr__(self) -> str:
        program = self._program
        return f"<Plan of {program.method.id}: {', '.join(program.given)} → {', '.join(program.want)}>"

    def evaluate(self, given: Mapping[str, Any]) -> dict[str, Any]:
        """The wanted values for one case, in their own units, with no trace and no verdict."""
        found = self._compiled(given) if type(given) is dict and self._compiled else None
        found = self._by_the_runner(given) if found is None else found
        return _Named(found, self._aliases) if self._has_other_names else found

    def evaluate_columns(self, given: Mapping[str, Any], *, checks: bool = False) -> Columns:
        """`evaluate` for every row of the arrays; a single value goes with every row.

        A row that fails is NaN, and its cause is in `errors`. With `checks`, the result has the `verdicts` too.
        """
        from metodika.columns.inputs import from_python
        from metodika.columns.table import evaluate_table

        if not isinstance(given, Mapping) and hasattr(given, "columns"):
            given = {name: given[name] for name in given.columns}
        inputs = from_python(self._program.method, self._by_key(given))
        table = evaluate_table(self._program, inputs, checks)
        errors = {row: error.cause for row, error in table.errors.items()}
        return Columns(table.values, self._aliases, errors, table.verdicts if checks else None)

    @cached_property
    def _compiled(self) -> Function | None:
        from metodika.compiled.one_case import compile_wanted

        return compile_wanted(self._program)

    def _by_the_runner(self, given: Mapping[str, Any]) -> dict[str, Any]:
        program = self._program
        typed = self._by_key(given)
        case = run_case(program, program.lean, read_given(program.method, typed), typed, traced=False)
        conclude(case)
        require_candidates(case)
        return {key: stored(case.values[key]) for key in program.want if type(case.values[key]) is not Absent}

    def _by_key(self, given: Mapping[str, Any]) -> dict[str, Any]:
        typed = by_key(self._program.method, given)
        if tuple(typed) != self._program.given:
            raise MetodikaError(
                f"this plan takes {', '.join(self._program.given)}, but was given {', '.join(typed)}",
                hint="Give exactly those, or make another plan.",
            )
        return typed


def _restored(identifier: str, files: Mapping[str, Any], given: tuple[str, ...], want: tuple[str, ...]) -> Plan:
    return Plan(method_from_files(identifier, files), given, want)
