"""What every kind of step has in common."""

from __future__ import annotations

from collections.abc import Mapping, Sequence, Set
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, ClassVar

from metodika.errors import Position
from metodika.language.expressions.compiler import Reads, Values
from metodika.language.expressions.expression import Expression
from metodika.language.expressions.pitfalls import absolute_celsius
from metodika.language.notices import notice
from metodika.language.quantity import Quantity
from metodika.language.words import Words

if TYPE_CHECKING:
    from metodika.language.scope import Scope

Node = Mapping[str, Any]
Entry = dict[str, Any]


@dataclass(frozen=True)
class Head:
    """The words and the place of a step. `guards` are its `when` and those of the `use` steps around it."""

    name: Words
    note: Words
    source: Words
    section: Words
    subsection: Words
    method: str
    prefix: str
    at: Position | None
    guards: tuple[Expression, ...] = ()
    quiet: bool = False
    show: bool = False


@dataclass(eq=False)
class Step:
    """A step computes its `results` from operands that are single values; the runner takes it through lists.

    The planner reads the class flags, so it needs to know no kind but the equation and the choice.
    """

    KIND: ClassVar[str]
    REQUIRED: ClassVar[tuple[str, ...]] = ()
    OPTIONAL: ClassVar[tuple[str, ...]] = ()
    proposes: ClassVar[bool] = False  # equations that fix its result go before it
    overridable: ClassVar[bool] = True  # a value given for its result is the designer's choice
    iterable: ClassVar[bool] = False  # it may stand inside a block of equations
    searchable: ClassVar[bool] = False  # an operand may be searched for numerically, if nothing else gives it

    head: Head
    quantities: Mapping[str, Quantity] = field(repr=False)
    results: tuple[str, ...]
    index: int = field(default=0, init=False)

    @classmethod
    def read(cls, node: Node, head: Head, scope: Scope, empirical: bool) -> list[Step]:
        raise NotImplementedError

    @property
    def parts(self) -> Sequence[Expression]:
        """The expressions that it computes."""
        raise NotImplementedError

    def compute(self, operands: Values) -> Sequence[Any]:
        raise NotImplementedError

    def describe(self, operands: Values) -> Entry:
        """What the trace records of one computation, with any `warnings`."""
        return {}

    @property
    def outline(self) -> Entry:
        """What the trace records whatever the values."""
        raise NotImplementedError

    def size(self, operands: Values) -> float:
        """How large its usual result would be if nothing in it cancelled: the yardstick for float noise."""
        return 0.0

    def judge(self, key: str, value: Any, operands: Values) -> list[Words]:
        """The warnings for an accepted value. Operands may be absent."""
        return []

    def reversed(self, known: str, wanted: str) -> Step | None:
        """The step that gives an operand from a result, if this kind can be read backwards."""
        return None

    @property
    def usual_results(self) -> tuple[str, ...]:
        return self.results

    @cached_property
    def reads(self) -> Reads:
        return Reads.of(part.reads for part in (*self.head.guards, *self.parts))

    @cached_property
    def names(self) -> tuple[str, ...]:
        return self.reads.names

    @cached_property
    def essential(self) -> tuple[str, ...]:
        """The operands that it needs in every case. The others may lie in a branch that is not taken."""
        if self.head.guards:
            return self.head.guards[0].essential
        return tuple(key for part in self.parts for key in part.essential)

    @cached_property
    def solvable(self) -> frozenset[str]:
        """The quantities that can be varied to make it hold: numbers in no `when` and under no list function."""
        fixed = {*self.reads.whole_names, *(key for guard in self.head.guards for key in guard.reads.names)}
        keys = (key for key in (*self.results, *self.reads.direct) if key not in fixed)
        return frozenset(key for key in keys if self.quantities[key].type != "text")

    def is_worth_trying(self, known: Set[str]) -> bool:
        return known >= set(self.essential)

    def forget(self) -> None:
        """Drop what was worked out from its head and its expressions, after the loader has changed one of them."""
        for name in ("reads", "names", "essential", "heading", "solvable"):
            self.__dict__.pop(name, None)

    def applies(self, operands: Values) -> bool:
        return all(guard.code.one(operands) for guard in self.head.guards)

    @cached_property
    def cautions(self) -> list[Words]:
        """The warnings that hold whatever the values."""
        trees = [part.tree for part in self.parts if not part.empirical and "table" not in self.outline]
        return [notice("kelvins", name=name) for name in absolute_celsius(trees, self.results, self.quantities)]

    @cached_property
    def heading(self) -> Entry:
        """The start of its entry in the trace."""
        head = self.head
        entry = {
            "kind": self.KIND,
            "step": self.index,
            "method": head.method,
            "line": head.at.line if head.at else 0,
            "scope": head.prefix.rstrip("."),
            **{key: getattr(head, key) for key in ("name", "note", "source", "section", "subsection")},
            "quiet": head.quiet,
            "when": [guard.text for guard in head.guards],
            "empirical": any(part.empirical for part in self.parts),
            **self.outline,
        }
        return {key: value for key, value in entry.items() if value or key == "step"}
