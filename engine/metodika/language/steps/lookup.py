"""`lookup:`, which takes columns from the table row that `where` matches."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from metodika.errors import OutsideTableError
from metodika.language.absent import Absent, Reason
from metodika.language.expressions.compiler import Values
from metodika.language.expressions.expression import Expression, value_of
from metodika.language.expressions.tree import Name
from metodika.language.notices import notice
from metodika.language.scope import Scope
from metodika.language.steps.base import Entry, Head, Node, Step
from metodika.language.steps.keys import Key, cell_value, column_for, holder, key_values, read_keys
from metodika.language.table import Column, Table, clash_error, clashes
from metodika.language.table_backwards import read_backwards
from metodika.language.table_search import Found, Search

_WITHOUT: dict[str, Reason] = {"skip": "not applicable", "ask": "missing"}


@dataclass(eq=False)
class Lookup(Step):
    """`taken` has a column for each result. In a table read backwards, `value_key` is the key that is a value."""

    KIND = "lookup"
    REQUIRED = ("where", "take")
    OPTIONAL = ("outside",)
    iterable = True

    table: Table
    keys: Sequence[Key]
    taken: Sequence[Column]
    outside: str = ""
    value_key: int | None = None
    search: Search = field(init=False, repr=False)

    @classmethod
    def read(cls, node: Node, head: Head, scope: Scope, empirical: bool) -> list[Step]:
        table = scope.table(node["lookup"])
        keys = read_keys(node, table, scope, empirical)
        targets = [scope.quantity(name) for name in node["take"]]
        taken = [column_for(target, table, name) for target, name in zip(targets, node["take"].values(), strict=True)]
        order = list(table.columns)
        values = [index for index, key in enumerate(keys) if not key.column.match and not key.column.is_text]
        value_key = max(values, key=lambda index: order.index(keys[index].column.key), default=None)
        results = tuple(target.key for target in targets)
        return [cls(head, scope.quantities, results, table, keys, taken, str(node.get("outside", "")), value_key)]

    def __post_init__(self) -> None:
        columns = [key.column for key in self.keys]
        used = {column.key for column in columns}
        free = [column for column in self.taken if column.match == "linear" and column.key not in used]
        told = list(self.taken)
        if len(free) == 1 and self.value_key is not None:
            told.append(columns.pop(self.value_key))
            columns += free
        else:
            self.value_key = None
        for a, b in clashes(self.table, columns):
            if any(column.cells[a] != column.cells[b] for column in told):
                hint = f"Correct the table, or add a key to `where` at {self.head.at}."
                raise clash_error(self.table, columns, (a, b), hint)
        self.search = Search(self.table, columns, "" if self.outside in _WITHOUT else self.outside)

    @property
    def parts(self) -> Sequence[Expression]:
        return [key.value for key in self.keys]

    @property
    def outline(self) -> Entry:
        return {
            "table": self.table.citation,
            "where": {key.column.key: key.outline for key in self.keys},
            "take": {key: column.key for key, column in zip(self.results, self.taken, strict=True)},
            "backwards": self.value_key is not None,
        }

    def compute(self, operands: Values) -> Sequence[Any]:
        try:
            keys, found = self._find(key_values(self.keys, operands))
        except OutsideTableError as error:
            return [self._lacking(key, error) for key in self.results]
        results = []
        for key, column in zip(self.results, self.taken, strict=True):
            try:
                backwards = self.value_key is not None and column is self.search.columns[-1]
                cell = keys[-1] if backwards else self.search.read(column, found, keys)
                results.append(cell_value(cell, column, self.quantities[key]))
            except OutsideTableError as error:
                results.append(self._lacking(key, error))
        return results

    def describe(self, operands: Values) -> Entry:
        keys = key_values(self.keys, operands)
        found = self._find(keys)[1]
        rows = [row for row, _ in found.rows]
        columns = [*(key.column for key in self.keys), *self.taken]
        names, status = ", ".join(self.results), self.table.status_of(rows)
        warnings = [notice(self.outside, name=names, table=self.table.id)] if found.outside else []
        if status == "recalled":
            warnings.append(self.table.caveat)
        return {
            "keys": {key.column.key: value for key, value in zip(self.keys, keys, strict=True)},
            "rows": [{column.key: column.texts[row] for column in columns} for row in rows],
            "status": status,
            "warnings": warnings,
            **({"outside": self.outside} if found.outside else {}),
        }

    def reversed(self, known: str, wanted: str) -> Step | None:
        column = self.taken[self.results.index(known)]
        holders = [index for index, key in enumerate(self.keys) if wanted in key.value.reads.names]
        if len(holders) != 1 or column.is_text or any(wanted in guard.reads.names for guard in self.head.guards):
            return None
        place, keys = holders[0], list(self.keys)
        old = keys[place]
        forwards = place == self.value_key and column is self.search.columns[-1]
        backwards = self.value_key is None and old.column.match == "linear"
        if not (forwards or backwards) or not isinstance(old.value.tree, Name) or old.value.empirical:
            return None
        keys[place] = Key(column, value_of(Name(key=known), holder(column), self.quantities))
        value_key = place if backwards else None
        step = Lookup(self.head, self.quantities, (wanted,), self.table, keys, [old.column], self.outside, value_key)
        step.index = self.index
        return step

    def _find(self, keys: list[Any]) -> tuple[list[Any], Found]:
        if self.value_key is None:
            return keys, self.search.find(keys)
        others = keys[: self.value_key] + keys[self.value_key + 1 :]
        free, outside = read_backwards(self.search, others, self.keys[self.value_key].column, keys[self.value_key])
        found = self.search.find([*others, free])
        found.outside |= outside
        return [*others, free], found

    def _lacking(self, key: str, error: OutsideTableError) -> Absent:
        if self.outside in _WITHOUT:
            return Absent(_WITHOUT[self.outside], key)
        named = [one.value.tree.key for one in self.keys if isinstance(one.value.tree, Name)]
        error.quantity = named[0] if len(named) == len(self.keys) == 1 else ""
        return Absent("error", key, error.at(self.head.at))
