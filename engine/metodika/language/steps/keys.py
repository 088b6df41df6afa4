"""The `where` of a step that reads a table, and the cells of a column as values of a quantity."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from metodika.errors import MetodikaError
from metodika.files.yaml_tree import where
from metodika.language.absent import need
from metodika.language.expressions.compiler import Values
from metodika.language.expressions.expression import Expression
from metodika.language.expressions.lowering import Lowering
from metodika.language.names import fold
from metodika.language.quantity import Quantity
from metodika.language.scope import Scope
from metodika.language.steps.base import Entry, Node
from metodika.language.table import Column, Table
from metodika.language.table_search import matching_rows
from metodika.language.tolerance import same
from metodika.language.units import convert, describe


class Key(NamedTuple):
    column: Column
    value: Expression

    @property
    def outline(self) -> Entry:
        return {"formula": self.value.text, "unit": self.column.unit.text, "match": self.column.match or "exact"}


def holder(column: Column) -> Quantity:
    """A quantity that stands for a column, so that an expression can be brought to its unit."""
    return Quantity(column.key, unit=column.unit, type="text" if column.is_text else "number")


def read_keys(node: Node, table: Table, scope: Scope, empirical: bool) -> list[Key]:
    keys = []
    for name, text in node.get("where", {}).items():
        column = table.column(name)
        is_text = Lowering(scope.quantities, text, empirical).lower(scope.tree(text, empirical)).kind == "text"
        if is_text and not column.unit.text and column.match in ("", "exact"):
            column = column.as_text()
        keys.append(Key(column, scope.value(text, holder(column), empirical)))
    return keys


def key_values(keys: Sequence[Key], operands: Values) -> list[Any]:
    return [need(key.value.code.one(operands)) for key in keys]


def column_for(target: Quantity, table: Table, name: str) -> Column:
    """The column, if its cells can be values of `target`."""
    column = table.column(name)
    if target.type == "text":
        return column.as_text()
    if column.is_text or column.match == "range":
        held = "texts" if column.is_text else "ranges"
        hint = "Take another column. If these are numbers, `type: number` on the column finds the cell that is not."
        raise MetodikaError(f"{target.key} is a number, but the column `{name}` holds {held}", where(name), hint)
    try:
        convert(1.0, column.unit, target.unit)
        fits = bool(column.unit.text) or target.unit.scale == 1
    except MetodikaError:
        fits = False
    if not fits:
        cause = f"{target.key} is {describe(target.unit)}, but the column `{name}` is {describe(column.unit)}"
        raise MetodikaError(cause, where(name), "Correct the unit of one of them.")
    return column


def cell_value(cell: Any, column: Column, target: Quantity) -> Any:
    return cell if column.is_text else convert(cell, column.unit, target.unit)


def is_among(value: Any, others: Iterable[Any]) -> bool:
    """Float noise and look-alike letters aside."""
    if isinstance(value, str):
        return fold(value) in map(fold, others)
    return isinstance(value, float) and any(same(value, other) for other in others)


@dataclass(eq=False)
class Selection:
    """The values of one column in the rows that `where` matches: a series, or the candidates of a choice."""

    table: Table
    column: Column
    keys: Sequence[Key]
    target: Quantity
    _kept: dict[tuple[Any, ...], dict[Any, int]] = field(default_factory=dict, repr=False)

    @staticmethod
    def read(identifier: str, node: Node, target: Quantity, scope: Scope, empirical: bool) -> Selection:
        table = scope.table(identifier)
        column = column_for(target, table, node.get("column") or next(iter(table.columns)))
        return Selection(table, column, read_keys(node, table, scope, empirical), target)

    @property
    def outline(self) -> Entry:
        return {
            "table": self.table.citation,
            "column": self.column.key,
            "where": {key.column.key: key.outline for key in self.keys},
        }

    def rows(self, operands: Values) -> dict[Any, int]:
        """Each value, in the order of the table, with its first row."""
        keys = tuple(key_values(self.keys, operands))
        found = self._kept.get(keys)
        if found is None:
            found = {}
            for row in matching_rows(self.table, [key.column for key in self.keys], keys):
                if (cell := self.column.cells[row]) is not None:
                    found.setdefault(cell_value(cell, self.column, self.target), row)
            if len(self._kept) < 1000:
                self._kept[keys] = found
        return found

    def having(self, cells: Sequence[tuple[Column, Quantity, Any]]) -> list[Any]:
        """The values of the rows, in the whole table, that hold all of these values of other quantities."""

        def holds(row: int, column: Column, quantity: Quantity, value: Any) -> bool:
            return column.cells[row] is not None and is_among(value, [cell_value(column.cells[row], column, quantity)])

        rows = [
            row
            for row, own in enumerate(self.column.cells)
            if own is not None and all(holds(row, *cell) for cell in cells)
        ]
        return list(dict.fromkeys(cell_value(self.column.cells[row], self.column, self.target) for row in rows))
