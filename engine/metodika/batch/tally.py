"""What is kept of the rows as they stream past: counts, the first errors, the best row, and each result's spread."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from metodika.batch.rows import Part
from metodika.batch.survey import Batch
from metodika.columns.route import FAILED, PASSED, SKIPPED
from metodika.columns.table import Table
from metodika.columns.tolerance import same
from metodika.columns.values import Array
from metodika.errors import MetodikaError
from metodika.language import tolerance
from metodika.language.steps.base import Step

KEPT_ROWS = 1_000_000  # for percentiles and plots
_SHOWN_ERRORS = 10


class Goal(NamedTuple):
    """The least of a quantity, or with a `sign` of -1 the greatest."""

    key: str
    sign: int


class Best(NamedTuple):
    """`row` counts the rows of the output from 1."""

    score: float
    row: int
    values: dict[str, Any]
    warnings: str


@dataclass
class Spread:
    count: int = 0
    mean: float = 0.0
    squares: float = 0.0  # of the distances from the mean
    least: float = math.inf
    greatest: float = -math.inf

    @property
    def deviation(self) -> float:
        return math.sqrt(self.squares / (self.count - 1)) if self.least < self.greatest else 0.0

    def add(self, values: Array) -> None:
        if not len(values := values[~np.isnan(values)]):
            return
        with np.errstate(all="ignore"):
            mean, squares = float(values.mean()), float(values.var()) * len(values)
        shift, share = mean - self.mean, len(values) / (self.count + len(values))
        self.squares += squares + (shift * shift * self.count * share if self.count else 0.0)
        self.mean += shift * share
        self.count += len(values)
        self.least, self.greatest = min(self.least, float(values.min())), max(self.greatest, float(values.max()))


@dataclass
class Tally:
    """With `keeping`, the first rows stay in `kept`. `bests` are by verdict, as a status."""

    batch: Batch
    goal: Goal | None = None
    keeping: bool = False
    rows: int = 0
    verdicts: Counter[str] = field(default_factory=Counter)
    warned: int = 0
    errors: list[tuple[int, MetodikaError]] = field(default_factory=list)
    checks: dict[Step, Array] = field(default_factory=dict)  # the number of rows of each status
    spreads: dict[str, Spread] = field(default_factory=dict)
    bests: dict[int, Best] = field(default_factory=dict)
    kept: list[tuple[dict[str, Array], Array]] = field(default_factory=list)

    @property
    def best(self) -> Best | None:
        """A row that passes; one that is unchecked only if no check was decided anywhere."""
        return self.bests.get(PASSED if self.verdicts["pass"] or self.verdicts["fail"] else SKIPPED)

    def add(self, part: Part) -> Part:
        table, verdicts = part.table, part.table.verdicts
        counts = np.bincount(verdicts, minlength=3).tolist()
        unchecked = counts[SKIPPED] - len(table.errors)
        self.verdicts.update({"pass": counts[PASSED], "fail": counts[FAILED], "unchecked": unchecked})
        self.verdicts["error"] += len(table.errors)
        self.warned += int(np.count_nonzero(table.warnings != ""))
        shown = sorted(table.errors)[: _SHOWN_ERRORS - len(self.errors)]
        self.errors += [(part.lines[row], table.errors[row]) for row in shown]
        for step, status in table.statuses.items():
            self.checks[step] = self.checks.get(step, 0) + np.bincount(status, minlength=3)
        if self.goal:
            self._find_best(self.goal, table, verdicts)
        if self.keeping:
            for key in (key for key in self.batch.results if table.values[key].dtype != object):
                self.spreads.setdefault(key, Spread()).add(table.values[key])
            if (room := KEPT_ROWS - self.rows) > 0:
                self.kept.append(({key: values[:room] for key, values in table.values.items()}, verdicts[:room]))
        self.rows += table.count
        return part

    def column(self, key: str) -> Array:
        """Of the kept rows."""
        return np.concatenate([values[key] for values, _ in self.kept] or [np.empty(0)])

    def _find_best(self, goal: Goal, table: Table, verdicts: Array) -> None:
        """Of rows that differ by float noise alone, the first."""
        if table.values[goal.key].dtype == object:
            raise MetodikaError(f"{goal.key} is a list, so no row is the best by it", hint="Name a single number.")
        for status in (PASSED, SKIPPED):
            scores = np.where(verdicts == status, goal.sign * table.values[goal.key], np.nan)
            least, held = float(np.fmin.reduce(scores)), self.bests.get(status)
            if not math.isnan(least) and (not held or tolerance.below(least, held.score)):
                row = int(np.argmax(same(scores, np.array([least]))))
                values = {key: column[row : row + 1].tolist()[0] for key, column in table.values.items()}
                warnings = "" if table.warnings is None else table.warnings[row]
                self.bests[status] = Best(least, self.rows + row + 1, values, warnings)
