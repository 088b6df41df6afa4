"""An expression as it was written, together with the arithmetic that computes it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from metodika.language.expressions.compiler import Compiled, Reads, always_read
from metodika.language.expressions.lowering import Lowering
from metodika.language.expressions.printer import source
from metodika.language.expressions.tree import Expr
from metodika.language.quantity import Quantity


@dataclass(frozen=True, eq=False)
class Expression:
    """What is printed (`tree`) and what is computed (`code`) come from one reading of the text."""

    tree: Expr
    code: Compiled
    empirical: bool = False

    @cached_property
    def text(self) -> str:
        return source(self.tree)

    @property
    def reads(self) -> Reads:
        return self.code.reads

    @cached_property
    def essential(self) -> tuple[str, ...]:
        """The quantities that it cannot do without, whichever way its conditions fall."""
        return always_read(self.tree)


def value_of(
    tree: Expr, target: Quantity, quantities: Mapping[str, Quantity], text: str = "", empirical: bool = False
) -> Expression:
    """The tree as a value for `target`, in its unit."""
    return Expression(tree, Compiled(Lowering(quantities, text, empirical).into(tree, target)), empirical)


def condition_of(tree: Expr, quantities: Mapping[str, Quantity], text: str = "", empirical: bool = False) -> Expression:
    return Expression(tree, Compiled(Lowering(quantities, text, empirical).lower(tree, "condition").tree), empirical)
