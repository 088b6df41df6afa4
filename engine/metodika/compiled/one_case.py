"""A whole program as one straight Python function, for a case whose values are single and well behaved.

The function returns None for any case that it is not sure of, a failing one included.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

from metodika.compiled.source import NoFastFormError, Source
from metodika.compiled.statements import write_given, write_task
from metodika.evaluation.solve import Solved
from metodika.planning.program import Program
from metodika.planning.tasks import Solve, Task

Function = Callable[[Mapping[str, Any]], dict[str, Any] | None]

_MOST_TASKS = 2000


def compile_wanted(program: Program) -> Function | None:
    """From the given values to the wanted ones. None where the program has a task with no fast form."""
    return _compiled(program, traced=False)


def compile_traced(program: Program) -> tuple[Function, dict[Task, Any]] | None:
    """From the given values to all that a traced run holds, and the details that its tasks would have left."""
    if any(task.accepted for task in program.tasks):
        return None
    function = _compiled(program, traced=True)
    if function is None:
        return None
    return function, {task: _solved(task) for task in program.tasks if isinstance(task, Solve)}


def _solved(task: Solve) -> list[Solved]:
    if task.results == task.step.usual_results:
        return []
    return [Solved(f"{task.results[0]} = {task.step.ways(task.results[0])[0].value.text}", [], False)]


def _compiled(program: Program, traced: bool) -> Function | None:
    tasks = program.tasks if traced else program.lean
    if len(tasks) > _MOST_TASKS:
        return None
    source = Source(program.method.quantities)
    try:
        source.add(f"if len(given) != {len(program.given)}: return")
        for key in program.given:
            write_given(source, key)
        for task in tasks:
            write_task(source, task, traced)
        source.add(*(f"if {source.value(check.results[0])} is False: return" for check in program.refusals))
        if traced:
            source.add(f"return {source.mapping(list(source.variables))}")
        else:
            _return_wanted(source, program)
        text = "\n".join(["def case(given):", " try:", *source.lines, " except Trouble: return"])
        exec(text, source.namespace)
    except (NoFastFormError, SyntaxError, RecursionError, MemoryError):
        return None
    function: Function = source.namespace["case"]
    return function


def _return_wanted(source: Source, program: Program) -> None:
    source.add(f"found = {source.mapping(program.want)}")
    for key in (key for key in program.want if key in source.uncertain):
        with source.under(f"if type({source.value(key)}) is Absent:"):
            if program.asked != "all":
                source.add(
                    "return" if program.asked == "want" else f"if {source.value(key)}.reason == 'missing': return"
                )
            source.add(f"del found[{str(key)!r}]")
    source.add("return found")
