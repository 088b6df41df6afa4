"""Each kind of task as Python statements. A bare `return` hands the case over to the general runner."""

from __future__ import annotations

from metodika.compiled.source import NoFastFormError, Source
from metodika.compiled.stairs import pieces_of, series_stair
from metodika.language.absent import Absent
from metodika.language.quantity import Quantity
from metodika.language.steps.base import Step
from metodika.language.steps.cases import Cases
from metodika.language.steps.check import Check
from metodika.language.steps.formula import Formula
from metodika.language.steps.lookup import Lookup
from metodika.language.steps.round import Round
from metodika.planning.tasks import Agree, Apply, Default, Solve, Task

_AGREED = 1e-7  # well inside what evaluation/agreement.py passes in silence
_TO_WHOLE = {"up": "ceil", "down": "floor", "nearest": "round"}


def write_given(source: Source, key: str) -> None:
    name, quantity = source.target(key), source.quantities[key]
    source.add(f"{name} = given[{str(key)!r}]")
    if quantity.type == "text":
        source.add(f"if type({name}) is not str or not {name}.strip() or {name}[0] == '[': return")
        source.add(f"{name} = {source.constant(quantity.read_text)}({name})")
        return
    with source.under(f"if type({name}) is not float:"):
        source.add(f"if type({name}) is not int or abs({name}) > 1e15: return", f"{name} = float({name})")
    source.add(f"if not {_within(source, name, quantity)}: return")
    if quantity.type == "integer":
        source.add(f"if {name} % 1.0: return", f"{name} += 0.0")


def _within(source: Source, name: str, quantity: Quantity) -> str:
    low, high = map(source.constant, quantity.open_range)
    return f"{low} < {name} < {high}"


def write_task(source: Source, task: Task, traced: bool) -> None:
    quantities = [source.quantities[key] for key in task.results if key in source.quantities]
    if any(type(quantity.default) is list for quantity in quantities):
        raise NoFastFormError
    if isinstance(task, Default):
        source.add(f"{source.target(task.results[0])} = {source.constant(quantities[0].default)}")
        return
    if not isinstance(task, Apply | Solve | Agree) or task.step.reads.lifted:
        raise NoFastFormError
    step, keys = task.step, (*task.step.names, *getattr(task, "compared", ()))
    if not (step.head.guards or source.may_lack(keys)):
        _work(source, task)
        return
    targets = " = ".join(map(source.target, task.results)) or "_"
    with source.under("try:"):
        with source.under(f"if {' and '.join(map(source.of, step.head.guards)) or True}:"):
            _work(source, task)
        with source.under("else:"):
            for key in task.results:
                source.add(f"{source.target(key)} = {source.constant(Absent('not applicable', key))}")
    source.add(f"except Unavailable as unavailable: {targets} = unavailable.absent")
    for key in task.results:
        if key in source.quantities and (default := source.quantities[key].default) is not None:
            name = source.target(key)
            # A trace tells such a default from a computed value, which the general runner keeps track of.
            source.add(
                f"if type({name}) is Absent: " + ("return" if traced else f"{name} = {source.constant(default)}")
            )
        else:
            source.uncertain.add(key)
    if isinstance(task, Agree):
        source.add(f"{targets} = True")


def _work(source: Source, task: Apply | Solve | Agree) -> None:
    step = task.step
    if isinstance(task, Agree):
        if step.results:
            raise NoFastFormError
        left, right = map(source.of, step.parts)
        source.add(f"x = {left}", f"if not abs(x - {right}) <= {_AGREED} * abs(x) < 1e300: return")
        source.add(f"{source.target(task.results[0])} = True")
        return
    if isinstance(task, Solve):
        _solve(source, task)
    elif task.results != step.results or _is_check_with_gaps(source, step) or not _step(source, step):
        _by_its_own_code(source, task)
    for key in task.results:
        if quantity := source.quantities.get(key):
            _admit(source, source.target(key), quantity)


def _is_check_with_gaps(source: Source, step: Step) -> bool:
    """One clause of a check can decide it though another has no value, which its own code sees to."""
    return isinstance(step, Check) and source.may_lack(step.names)


def _admit(source: Source, name: str, quantity: Quantity) -> None:
    if quantity.type == "text":
        source.add(f"{name} = admitted(need({name}), {source.constant(quantity)})")
        return
    source.add(f"if not {_within(source, name, quantity)}: return")
    if quantity.type == "integer":
        source.add(f"if {name} % 1.0: {name} = admitted({name}, {source.constant(quantity)})")
    if quantity.admits(0.0):
        source.add(f"{name} += 0.0")  # no minus zero


def _solve(source: Source, task: Solve) -> None:
    key, step = task.results[0], task.step
    if len(ways := step.ways(key)) != 1:
        raise NoFastFormError
    source.add(f"{source.target(key)} = {source.of(ways[0].value)}")
    if task.results != step.usual_results:
        source.add(f"if not holds({source.constant(step)}, {source.mapping(step.names)}): return")


def _by_its_own_code(source: Source, task: Apply) -> None:
    """Any kind of step can be asked for its results."""
    step = task.step
    source.add(f"x = {source.constant(step.compute)}({source.mapping(step.names)})")
    for key in task.results:
        name = source.target(key)
        source.add(f"{name} = x[{step.results.index(key)}]", f"if type({name}) is Absent: return")


def _step(source: Source, step: Step) -> bool:
    """Writes the step, if its kind has a fast form."""
    name = source.target(step.results[0])
    if isinstance(step, Formula | Check):
        source.add(f"{name} = {source.of(step.parts[0])}")
    elif isinstance(step, Cases):
        source.add("if False: pass")
        for condition, value, _ in step.branches:
            source.add(f"elif {source.of(condition) if condition else True}: {name} = {source.of(value)}")
        source.add("else: return")
    elif isinstance(step, Round):
        return _round(source, step, name)
    else:
        return isinstance(step, Lookup) and _lookup(source, step)
    return True


def _round(source: Source, step: Round, name: str) -> bool:
    value = source.of(step.value)
    if isinstance(step.to, float):
        size = source.constant(step.to)
        rounded = f"{_TO_WHOLE[step.direction]}({value} / {size}) * {size}"
        source.add(f"{name} = {rounded if step.to.is_integer() else f'tidy({rounded})'}")
        return True
    if any(part.reads.names for part in step.parts[1:]) or not (members := tuple(step.members({}))):
        return False
    stair, answers = series_stair(members, step.direction)
    source.add(f"x = {value}", "if not -1e300 < x < 1e300: return")
    source.add(f"{name} = {source.constant(answers)}[bisect_right({source.constant(stair.starts)}, x)]")
    return True


def _lookup(source: Source, step: Lookup) -> bool:
    """A table of one key that is a number."""
    if len(step.keys) != 1 or not (pieces := pieces_of(step)) or not (stair := pieces.stairs[0]):
        return False
    found = [pieces.at((sample,)) for sample in stair.samples]
    rows = [None if not one or None in one.leaves else (*one.forks, *one.leaves) for one in found]
    source.add(f"x = {source.of(step.keys[0].value)}", "if not -1e300 < x < 1e300: return")
    source.add(f"row = {source.constant(rows)}[bisect_right({source.constant(stair.starts)}, x)]", "if not row: return")
    if pieces.linear:
        source.add("start, width = row[0]")
    for place, (key, column) in enumerate(zip(step.results, step.taken, strict=True), len(pieces.linear)):
        if pieces.linear and not column.is_text:
            source.add(f"low, high = row[{place}]", f"{source.target(key)} = low + (x - start) / width * (high - low)")
        else:
            source.add(f"{source.target(key)} = row[{place}][0]")
    return True
