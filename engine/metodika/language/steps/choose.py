"""`choose:`, which names candidates and the conditions that one must meet. evaluation/choice.py tries them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from metodika.errors import MetodikaError
from metodika.files.yaml_tree import flag, where
from metodika.language.absent import need
from metodika.language.expressions import lists
from metodika.language.expressions.compiler import Compiled, Values
from metodika.language.expressions.expression import Expression
from metodika.language.expressions.lowering import Lowering
from metodika.language.quantity import Quantity
from metodika.language.scope import Scope
from metodika.language.steps.base import Entry, Head, Node, Step
from metodika.language.steps.check import Check
from metodika.language.steps.keys import Selection
from metodika.language.words import Words, read_words


def _listed(node: Any) -> list[Any]:
    return node if isinstance(node, list) else [] if node is None else [node]


@dataclass(eq=False)
class Choose(Step):
    """The first result is the chosen quantity, and a second one collects all that serve.

    `pool` is a list, a table's column, one expression of a list, or a start, a stop and a step.
    `passing` holds the prefixes of the other checks that must pass.
    """

    KIND = "choose"
    REQUIRED = ("from",)
    OPTIONAL = ("column", "where", "only", "until", "passing", "best", "collect", "message", "otherwise")
    proposes = True

    pool: list[Any] | Selection | tuple[Expression, ...]
    only: Expression | None
    until: Sequence[Step]
    passing: Sequence[str]
    best: Sequence[Expression]
    message: Words
    falls_back: bool

    @classmethod
    def read(cls, node: Node, head: Head, scope: Scope, empirical: bool) -> list[Step]:
        target = scope.quantity(node["choose"])
        results = [target.key]
        if "collect" in node:
            results.append((all_found := scope.quantity(node["collect"])).key)
            if (all_found.type == "text") != (target.type == "text") or not all_found.unit.matches(target.unit):
                raise MetodikaError(f"{all_found.key} needs the type and unit of {target.key}", where(node["collect"]))
        until: list[Step] = []
        for entry in _listed(node.get("until")):
            entry = entry if isinstance(entry, dict) else {"check": entry, "name": node.get("name")}
            name, note, origin = (read_words(entry.get(key)) for key in ("name", "note", "source"))
            own = replace(head, name=name, note=note, source=origin, at=where(entry["check"]))
            until += Check.read(entry, own, scope, flag(entry.get("empirical"), empirical))
        passing = []
        for name in _listed(node.get("passing")):
            if name != "all" and not any(key.startswith(f"{name}.") for key in scope.keys):
                raise MetodikaError(
                    f"no method is used as `{name}`", where(name), "Write `all`, or the `as` of a `use`."
                )
            passing.append(scope.prefix + ("" if name == "all" else f"{name}."))
        best = []
        for text in _listed(node.get("best")):
            tree = scope.tree(text, empirical)
            lowered = Lowering(scope.quantities, text, empirical).lower(tree, "number")
            best.append(Expression(tree, Compiled(lowered.tree), empirical))
        only = scope.condition(node["only"], empirical) if "only" in node else None
        pool, message = _read_pool(node, target, scope, empirical), scope.message(node.get("message"))
        return [
            cls(head, scope.quantities, tuple(results), pool, only, until, passing, best, message, "otherwise" in node),
            *until,
        ]

    @property
    def parts(self) -> Sequence[Expression]:
        if isinstance(self.pool, Selection):
            return [key.value for key in self.pool.keys]
        return self.pool if isinstance(self.pool, tuple) else ()

    @property
    def criteria(self) -> tuple[str, ...]:
        """What has to be computed for a candidate before it can be judged."""
        parts = [*([self.only] if self.only else []), *self.best]
        return (*(check.results[0] for check in self.until), *(key for part in parts for key in part.reads.names))

    @property
    def outline(self) -> Entry:
        return {
            **(self.pool.outline if isinstance(self.pool, Selection) else {}),
            "chooses": self.results[0],
            "only": self.only.text if self.only else "",
            "until": [check.outline["formula"] for check in self.until],
            "best": [part.text for part in self.best],
        }

    def candidates(self, values: Values) -> list[Any]:
        if isinstance(self.pool, list):
            return self.pool
        if isinstance(self.pool, Selection):
            operands, length = self.reads.gather(values)
            if length is not None:
                raise MetodikaError("the `where` of a choice takes single values, not lists")
            return list(self.pool.rows(operands))
        found = [need(part.code.whole(values)) for part in self.pool]
        return lists.stepped(*found) if len(found) == 3 else [need(item) for item in lists.join(*found)]


def _read_pool(
    node: Node, target: Quantity, scope: Scope, empirical: bool
) -> list[Any] | Selection | tuple[Expression, ...]:
    written = node["from"]
    if isinstance(written, str):
        return Selection.read(written, node, target, scope, empirical)
    if "where" in node or "column" in node:
        raise MetodikaError("`where` and `column` go with a table only", hint="Use `only:` to pass candidates over.")
    if isinstance(written, list):
        return list(target.read(written, scope.decimal_comma))
    keys = ("list",) if "list" in written else ("start", "stop", "step")
    if set(written) != set(keys) or (target.type == "text" and len(keys) > 1):
        raise MetodikaError("candidates are numbers from {start, stop, step}, or a {list}", where(written))
    return tuple(scope.value(written[key], target, empirical) for key in keys)
