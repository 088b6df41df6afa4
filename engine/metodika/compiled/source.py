"""The text of a Python function, written from checked trees alone.

Quantities become numbered variables, and anything else that comes from a file a constant or a quoted string.
"""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from typing import Any

from metodika.errors import MetodikaError
from metodika.evaluation.case import admitted
from metodika.evaluation.system import holds
from metodika.language import tolerance
from metodika.language.absent import Absent, Unavailable
from metodika.language.expressions.compiler import NAMESPACE, PythonPrinter
from metodika.language.expressions.expression import Expression
from metodika.language.expressions.printer import ATOM, OR
from metodika.language.expressions.tree import Call, Expr, Name, Number, names
from metodika.language.quantity import Quantity

_NAMES = NAMESPACE | {
    **{
        work.__name__: work for work in (float, int, str, type, len, bisect_right, admitted, holds, Absent, Unavailable)
    },
    "same": tolerance.same,
    "tidy": tolerance.tidy,
    "Trouble": (ArithmeticError, ValueError, KeyError, MetodikaError, Unavailable),
}


class NoFastFormError(Exception):
    """The general runner has to carry this out."""


class Source(PythonPrinter):
    """The function being written. `uncertain` are the keys that may hold an absent value."""

    def __init__(self, quantities: Mapping[str, Quantity]) -> None:
        self.quantities = quantities
        self.lines: list[str] = []
        self.namespace: dict[str, Any] = dict(_NAMES)
        self.variables: dict[str, str] = {}
        self.uncertain: set[str] = set()
        self._depth = 2

    def add(self, *lines: str) -> None:
        self.lines += [" " * self._depth + line for line in lines]

    @contextmanager
    def under(self, line: str) -> Iterator[None]:
        self.add(line)
        self._depth += 1
        yield
        self._depth -= 1

    def constant(self, value: Any) -> str:
        if type(value) is float:
            return f"({value!r})".replace("inf", "1e999")
        self.namespace[name := f"c{len(self.namespace)}"] = value
        return name

    def target(self, key: str) -> str:
        return self.variables.setdefault(key, f"v{len(self.variables)}")

    def value(self, key: str) -> str:
        return self.variables.get(key) or self.constant(Absent("missing", key))

    def may_lack(self, keys: Sequence[str]) -> bool:
        return any(key in self.uncertain or key not in self.variables for key in keys)

    def mapping(self, keys: Sequence[str]) -> str:
        return f"{{{', '.join(f'{str(key)!r}: {self.value(key)}' for key in keys)}}}"

    def of(self, expression: Expression) -> str:
        return self.show(expression.code.tree, ATOM)

    def leaf(self, node: Expr) -> str:
        return self.value(node.key) if isinstance(node, Name) else super().leaf(node)

    def show(self, node: Expr, least: int = OR) -> str:
        if isinstance(node, Call) and not names(node):
            with suppress(ArithmeticError, ValueError):
                if type(value := eval(PythonPrinter().show(node), NAMESPACE)) is float and math.isfinite(value):
                    node = Number(value=value)
        return super().show(node, least)
