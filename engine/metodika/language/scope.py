"""What the steps of one method file are read against: its names, and the whole method's quantities and tables."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import count
from typing import TYPE_CHECKING, Any

from metodika.files.library import Library, Source
from metodika.files.schema import validate
from metodika.files.yaml_tree import parse_yaml, where
from metodika.language.expressions.empirical import settle
from metodika.language.expressions.expression import Expression, condition_of, value_of
from metodika.language.expressions.parser import error_in, parse
from metodika.language.expressions.pitfalls import turns_against_radians
from metodika.language.expressions.tree import Compare, Expr, Name
from metodika.language.names import normal, unknown_name
from metodika.language.notices import PLACEHOLDER
from metodika.language.quantity import Quantity
from metodika.language.table import Table, read_table
from metodika.language.words import Words, read_words

if TYPE_CHECKING:
    from metodika.language.steps.base import Step


@dataclass
class Load:
    """What all the files of one method share. `read_steps` is the loader, which `use` calls for another file."""

    library: Library
    read_steps: Callable[[Scope], list[Step]]
    quantities: dict[str, Quantity] = field(default_factory=dict)
    tables: dict[str, Table] = field(default_factory=dict)
    documents: dict[str, Any] = field(default_factory=dict)
    serial: Iterator[int] = field(default_factory=count)
    size: int = 0

    def document(self, source: Source) -> Any:
        if source.key not in self.documents:
            document = parse_yaml(source.text, source.name)
            validate(document, "method", source.name)
            self.documents[source.key] = document
        return self.documents[source.key]


@dataclass
class Scope:
    """`keys` maps the file's own names to keys of the whole method; `chain` holds the ids of the files that use it."""

    load: Load
    document: Any
    chain: tuple[str, ...]
    prefix: str = ""
    decimal_comma: bool = False
    keys: dict[str, str] = field(default_factory=dict)
    figures: list[dict[str, Any]] = field(default_factory=list)

    @property
    def quantities(self) -> dict[str, Quantity]:
        return self.load.quantities

    def key(self, name: str) -> str:
        if normal(name) not in self.keys:
            raise unknown_name(name, self.keys, at=where(name))
        return self.keys[normal(name)]

    def quantity(self, name: str) -> Quantity:
        return self.quantities[self.key(name)]

    def table(self, identifier: str) -> Table:
        source = self.load.library.find("tables", identifier, where(identifier))
        if source.key not in self.load.tables:
            self.load.tables[source.key] = read_table(source, self.load.library)
        return self.load.tables[source.key]

    def tree(self, text: str, empirical: bool = False, target: Quantity | None = None) -> Expr:
        tree = parse(text, self.keys)
        if not empirical:
            return tree
        if target is None or self.quantities.get(target.key) is not target:
            return settle([tree], self.quantities, text)[0]
        return settle([Name(key=target.key), tree], self.quantities, text)[1]

    def sides(self, text: str, empirical: bool) -> tuple[Expr, Expr]:
        """The two sides of `left = right`."""
        tree = parse(text, self.keys)
        if not isinstance(tree, Compare) or tree.ops != ("==",):
            raise error_in(text, tree.span, "this step needs one `=` between two sides", "Write it like a = b/2.")
        left, right = settle(tree.args, self.quantities, text) if empirical else tree.args
        if not empirical and (pair := turns_against_radians(left, right, self.quantities)):
            cause = f"{pair[0]} counts turns and {pair[1]} an angle, which differ by 2π"
            raise error_in(text, tree.span, cause, f"Write it out: 2*pi*{pair[0]}.")
        return left, right

    def assignment(self, text: str, empirical: bool) -> tuple[str, Expression]:
        """The key and the value of `key = value`."""
        left, right = self.sides(text, empirical)
        if not isinstance(left, Name):
            raise error_in(text, left.span, "a one-way step has a single quantity on its left", "Use an `equation`.")
        value = value_of(right, self.quantities[left.key], self.quantities, text, empirical)
        if left.key in value.reads.names:
            raise error_in(text, right.span, f"{left.key} is computed from itself", "Use an `equation`, or two names.")
        return left.key, value

    def value(self, text: str, target: Quantity, empirical: bool = False) -> Expression:
        return value_of(self.tree(text, empirical, target), target, self.quantities, text, empirical)

    def condition(self, text: str, empirical: bool = False) -> Expression:
        return condition_of(self.tree(text, empirical), self.quantities, text, empirical)

    def message(self, node: Any) -> Words:
        """A text whose `{name}`s are renamed to keys of the whole method."""

        def renamed(name: str) -> str:
            if normal(name) not in self.keys:
                raise unknown_name(name, self.keys, at=where(node))
            return f"{{{self.keys[normal(name)]}}}"

        return {lang: PLACEHOLDER.sub(lambda found: renamed(found[1]), text) for lang, text in read_words(node).items()}
