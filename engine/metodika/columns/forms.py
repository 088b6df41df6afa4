"""The tasks that have a form for whole columns."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import pairwise

import numpy as np

from metodika.columns import tolerance
from metodika.columns.expressions import Vector, all_of, branching, truth, vector
from metodika.columns.lookups import Computed, Form, looking_up, rounding
from metodika.columns.values import (
    DOUBT,
    NOT_APPLICABLE,
    Array,
    Chunk,
    Column,
    column_of,
    doubted,
    joined,
    picked,
    texts_of,
)
from metodika.compiled.source import NoFastFormError
from metodika.errors import MetodikaError
from metodika.evaluation.case import admitted
from metodika.language.absent import Absent
from metodika.language.expressions.compiler import magnitude
from metodika.language.expressions.tree import ZERO, Compare, Expr, Logic
from metodika.language.quantity import Quantity
from metodika.language.steps.base import Step
from metodika.language.steps.cases import Cases
from metodika.language.steps.check import Check
from metodika.language.steps.equation import Equation
from metodika.language.steps.formula import Formula
from metodika.language.steps.lookup import Lookup
from metodika.language.steps.round import Round
from metodika.planning.tasks import Agree, Apply, Solve, Task

# Both lie well inside the limits of evaluation/, and what falls between is left to it.
_HOLDS, _FAILS, _AGREED = 1e-9, 1e-7, 5e-7
_UNKNOWN = Column(np.zeros(1), np.array([DOUBT]))


@lru_cache(maxsize=8192)
def form_of(task: Task) -> Form | None:
    """Gives a column for each of the task's own results, within its bounds, or its default."""
    if not isinstance(task, Apply | Solve | Agree) or task.step.reads.lifted:
        return None
    step = task.step
    quantities = [step.quantities.get(key) for key in task.results]
    if any(quantity and type(quantity.default) is list for quantity in quantities):
        return None
    try:
        work = (
            _applying(task)
            if isinstance(task, Apply)
            else _solving(task)
            if isinstance(task, Solve)
            else _agreeing(step)
        )
        guard = all_of([vector(one.code.tree) for one in step.head.guards]) if step.head.guards else None
    except (NoFastFormError, RecursionError):
        return None

    def run(chunk: Chunk) -> Computed:
        columns, kinds, _ = work(chunk)
        columns = [within(column, one) if one else column for column, one in zip(columns, quantities, strict=True)]
        if guard:
            test = guard(chunk)
            reasons = (
                np.array([NOT_APPLICABLE]) if test.gaps is None else np.where(test.gaps, test.gaps, NOT_APPLICABLE)
            )
            columns = [picked(truth(test), column, Column(column.data, reasons)) for column in columns]
        given = [column.gaps for column in columns]
        columns = [_or_default(column, one) for column, one in zip(columns, quantities, strict=True)]
        return Computed(columns, kinds and _where_given(kinds, given), given)

    return run


def _where_given(kinds: Callable[[], Array], all_gaps: Sequence[Array | None]) -> Callable[[], Array]:
    """A step warns only in the rows where it gave something."""
    if any(gaps is None for gaps in all_gaps):
        return kinds
    return lambda: kinds() * (sum(gaps == 0 for gaps in all_gaps) > 0)


def within(column: Column, quantity: Quantity) -> Column:
    """`admitted`, for a column."""
    if quantity.type == "text":
        texts = texts_of(column)
        data, refused = column_of([_admitted_text(text, quantity) for text in texts.items], texts.codes)
        return Column(data, column.gaps) if refused is None else doubted(data, column.gaps, refused != 0)
    low, high = quantity.open_range
    data = column.data
    if (low > -np.inf and not data.min() > low) or (high < np.inf and not data.max() < high):
        column = doubted(data, column.gaps, ~((low < data) & (data < high)))
    if quantity.type == "integer" and ((whole := np.rint(data)) != data).any():
        return Column(np.where(tolerance.same(data, whole), whole, data), column.gaps)
    return column


def _admitted_text(text: str, quantity: Quantity) -> str | Absent:
    try:
        return str(admitted(text, quantity))
    except MetodikaError:
        return Absent("error")


def _or_default(column: Column, quantity: Quantity | None) -> Column:
    if column.gaps is None or quantity is None or quantity.default is None:
        return column
    return picked((column.gaps > 0) & (column.gaps < DOUBT), column_of([quantity.default]), column)


def _one(value: Vector) -> Form:
    return lambda chunk: Computed([value(chunk)])


def _applying(task: Apply) -> Form:
    step = task.step
    if isinstance(step, Lookup):
        form, places = looking_up(step), [step.results.index(key) for key in task.results]

        def own(chunk: Chunk) -> Computed:
            columns, kinds, _ = form(chunk)
            return Computed([columns[place] for place in places], kinds)

        return own
    if task.results != step.results:
        raise NoFastFormError
    if isinstance(step, Round):
        return rounding(step)
    if isinstance(step, Check):
        return _one(_checking(step))
    if isinstance(step, Formula):
        return _one(vector(step.value.code.tree))
    if not isinstance(step, Cases):
        raise NoFastFormError
    rest: Vector = lambda _: _UNKNOWN  # noqa: E731
    for condition, value, _ in reversed(step.branches):
        own_value = vector(value.code.tree)
        rest = branching(vector(condition.code.tree), own_value, rest) if condition else own_value
    return _one(rest)


def _checking(step: Check) -> Vector:
    """One clause of a chain, an `and` or an `or` can decide the whole, though another has no value."""
    written, tree = step.condition.tree, step.condition.code.tree
    parts: Sequence[Expr] = ()
    if isinstance(written, Logic) and written.op != "not":
        parts = tree.args
    elif isinstance(tree, Compare) and len(tree.ops) > 1:
        parts = [Compare(pair, (op,)) for op, pair in zip(tree.ops, pairwise(tree.args), strict=True)]
    whole, clauses = vector(tree), [vector(part) for part in parts]
    decisive = isinstance(written, Logic) and written.op == "or"

    def run(chunk: Chunk) -> Column:
        outcome = whole(chunk)
        for clause in clauses:
            if outcome.gaps is not None:
                own, open_rows = clause(chunk), (outcome.gaps > 0) & (outcome.gaps < DOUBT)
                gaps = np.uint8(0) if own.gaps is None else own.gaps
                settles = ((own.data == decisive) & (gaps == 0)) | (gaps >= DOUBT)
                outcome = picked(open_rows & settles, own, outcome)
        return outcome

    return run


def _imbalance(step: Equation) -> Callable[[Chunk], tuple[Array, Array, Array, Array | None]]:
    """The difference of the sides, the larger side, their size had nothing cancelled, and their gaps."""
    trees = [part.code.tree for part in step.parts]
    vectors = [vector(tree) for tree in (*trees, *map(magnitude, trees))]

    def run(chunk: Chunk) -> tuple[Array, Array, Array, Array | None]:
        left, right, *sizes = columns = [one(chunk) for one in vectors]
        larger, size = np.maximum(np.abs(left.data), np.abs(right.data)), np.maximum(sizes[0].data, sizes[1].data)
        return np.abs(left.data - right.data), larger, size, joined(*(column.gaps for column in columns))

    return run


def _agreeing(step: Step) -> Form:
    if not isinstance(step, Equation):
        raise NoFastFormError
    imbalance, to_zero = _imbalance(step), ZERO in (step.left.tree, step.right.tree)

    def run(chunk: Chunk) -> Computed:
        gap, larger, size, gaps = imbalance(chunk)
        quiet = (gap <= _AGREED * (size if to_zero else larger)) | (gap <= 1e-10 * size)
        return Computed([doubted(np.ones(1, np.bool_), gaps, ~quiet)])

    return run


def _solving(task: Solve) -> Form:
    """Sure of a row only where one root is left by its bounds and by being put back."""
    step, key = task.step, task.results[0]
    if task.results == step.usual_results:
        return _one(vector(step.right.code.tree))
    ways = [vector(way.value.code.tree) for way in step.ways(key)]
    if not ways:
        raise NoFastFormError
    imbalance, (low, high) = _imbalance(step), step.quantities[key].open_range

    def run(chunk: Chunk) -> Computed:
        root, count, unsure = np.zeros(1), np.zeros(1, np.intp), np.zeros(1, np.bool_)
        reasons = None
        for way in ways:
            value = way(chunk)
            chunk[key] = value
            gap, _, size, gaps = imbalance(chunk)
            inside = (low < value.data) & (value.data < high)
            fits = inside & (gap <= _HOLDS * size)
            unsure = unsure | (inside & ~fits & ~(gap > _FAILS * size))
            if len(ways) > 1:  # two roots on either side of a bound may count as one
                for bound in (bound for bound in (low, high) if np.isfinite(bound)):
                    unsure = unsure | (np.abs(value.data - bound) <= _FAILS * abs(bound))
            root, count, reasons = np.where(fits, value.data, root), count + fits, joined(reasons, gaps)
        return Computed([doubted(root, reasons, unsure | (count != 1))])

    return run
