"""The way from a method's name and given values to a trace, with what can be reused kept."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import TYPE_CHECKING, Any

from metodika.errors import MetodikaError
from metodika.evaluation.case import Case, Known
from metodika.evaluation.conclusion import absence, conclude
from metodika.evaluation.given import by_key, read_given
from metodika.evaluation.runner import RUNNERS, run_case
from metodika.files.library import Confined, Folders, Library, PathLike, folders_of, is_path
from metodika.language.absent import Absent
from metodika.language.loader import load_method
from metodika.language.method import Method
from metodika.language.words import require_language
from metodika.planning.program import Program, make_program
from metodika.planning.tasks import Task
from metodika.trace.build import build_trace
from metodika.trace.document import Trace

if TYPE_CHECKING:
    from metodika.compiled.one_case import Function

_KEPT = 128
_RUNS_BEFORE_COMPILING = 8
_methods: dict[tuple[str, tuple[str, ...]], Method] = {}


def open_method(reference: PathLike, library: Folders = None) -> Method:
    """The method, loaded again only if one of its files has changed."""
    if not isinstance(reference, str | os.PathLike):
        raise MetodikaError(f"a method is named by an id or a path, not by {reference!r:.60}")
    name = os.fspath(reference)
    key = os.path.abspath(name) if is_path(name) else name, folders_of(library)
    method = _methods.get(key)
    if method is None or method.library.confined != isinstance(library, Confined) or not method.library.is_current():
        method = load_method(name, Library(key[1]))
        if len(_methods) >= _KEPT:
            _methods.clear()
        _methods[key] = method
    return method


def method_from_files(identifier: str, files: Mapping[str, Mapping[str, str]]) -> Method:
    """The method as a trace or a pickled plan holds it. Nothing is read from the disk."""
    return _from_texts(identifier, tuple((key, file["text"]) for key, file in files.items()))


@lru_cache(maxsize=16)
def _from_texts(identifier: str, texts: tuple[tuple[str, str], ...]) -> Method:
    return load_method(identifier, Library(texts=dict(texts), sealed=True))


def keys_of(method: Method, names: Iterable[str] | str | None) -> tuple[str, ...]:
    if isinstance(names, str):
        names = [name for name in names.split(",") if name.strip()]
    return tuple(dict.fromkeys(map(method.key, names or ())))


@lru_cache(maxsize=512)
def program_for(method: Method, given: tuple[str, ...], want: tuple[str, ...]) -> Program:
    """`given` is in the method's own order, so that the order of a job changes nothing."""
    return make_program(method, given, want)


def calculate(
    method: Method,
    given: Mapping[str, Any],
    want: Iterable[str] | str | None = None,
    lang: str = "en",
    heading: Mapping[str, Any] | None = None,
) -> Trace:
    """The trace, which shares its constant parts with the method and must not be changed."""
    require_language(lang)
    typed = by_key(method, given)
    values = read_given(method, typed, lang)
    program = program_for(method, tuple(typed), keys_of(method, want))
    case = _shortcut(program).case(values, typed) or run_case(program, program.tasks, values, typed, traced=True)
    conclude(case, program.verdicts)
    return build_trace(case, lang, heading)


def require_candidates(case: Case) -> None:
    """With no verdict to say so, a choice that found nothing for a wanted quantity is an error."""
    for key in case.program.want:
        if type(value := case.values[key]) is Absent and value.reason == "no candidate":
            raise absence(case, key, value)


class _Shortcut:
    """A program that keeps being run is compiled; for a run or two that would not pay."""

    def __init__(self, program: Program) -> None:
        self._program, self._runs = program, 0
        self._compiled: tuple[Function, dict[Task, Any]] | None = None

    def case(self, values: Mapping[str, Any], typed: Mapping[str, Any]) -> Case | None:
        self._runs += 1
        if self._runs == _RUNS_BEFORE_COMPILING:
            from metodika.compiled.one_case import compile_traced

            self._compiled = compile_traced(self._program)
        if not self._compiled or (found := self._compiled[0](values)) is None:
            return None
        return Case(self._program, Known(found), typed, RUNNERS, dict(self._compiled[1]))


_shortcut = lru_cache(maxsize=512)(_Shortcut)
