"""`parse:`, which takes a designation apart by a template."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from metodika.errors import MetodikaError
from metodika.files.yaml_tree import where
from metodika.language.absent import Absent, need
from metodika.language.expressions.compiler import Values
from metodika.language.expressions.expression import Expression, value_of
from metodika.language.expressions.tree import Name
from metodika.language.names import fold, normal
from metodika.language.notices import PLACEHOLDER
from metodika.language.quantity import Quantity
from metodika.language.scope import Scope
from metodika.language.steps.base import Entry, Head, Node, Step

_LONGEST = 60  # a designation; more would let a template of several free texts backtrack for long


@dataclass(frozen=True)
class Template:
    text: str
    pattern: re.Pattern[str]
    parts: tuple[str, ...]


def _reads(quantity: Quantity) -> str:
    if quantity.options:
        return "|".join(
            re.escape(_squeezed(fold(option))) for option in sorted(quantity.options, key=len, reverse=True)
        )
    return {"text": ".+?", "integer": "[0-9]+"}.get(quantity.type, "[0-9]+(?:[.,][0-9]+)?")


def _squeezed(text: str) -> str:
    return "".join(text.split())


@dataclass(eq=False)
class Parse(Step):
    KIND = "parse"
    REQUIRED = ("pattern",)
    overridable = False

    whole: Expression
    templates: Sequence[Template]

    @classmethod
    def read(cls, node: Node, head: Head, scope: Scope, empirical: bool) -> list[Step]:
        whole = scope.quantity(node["parse"])
        if whole.type != "text":
            raise MetodikaError(f"{whole.key} is not a text", hint="Give it `type: text`.")
        templates = []
        for text in node["pattern"] if isinstance(node["pattern"], list) else [node["pattern"]]:
            pieces = PLACEHOLDER.split(scope.message(text)["en"])
            parts = tuple(pieces[1::2])
            if not parts or whole.key in parts or len(set(parts)) < len(parts):
                raise MetodikaError("a pattern names each of its parts once", where(text), "Write it like {a}/{b}.")
            pieces[::2] = [re.escape(_squeezed(fold(piece))) for piece in pieces[::2]]
            pieces[1::2] = [f"({_reads(scope.quantities[key])})" for key in parts]
            templates.append(Template(str(text), re.compile("".join(pieces)), parts))
        results = tuple(dict.fromkeys(key for template in templates for key in template.parts))
        return [cls(head, scope.quantities, results, value_of(Name(key=whole.key), whole, scope.quantities), templates)]

    @property
    def parts(self) -> Sequence[Expression]:
        return (self.whole,)

    @property
    def outline(self) -> Entry:
        return {"text": self.whole.text, "patterns": [template.text for template in self.templates]}

    def compute(self, operands: Values) -> Sequence[Any]:
        text = _squeezed(normal(need(self.whole.code.one(operands))))
        for template in self.templates:
            if len(text) <= _LONGEST and (found := template.pattern.fullmatch(fold(text))):
                parts = {
                    key: self.quantities[key].read(part, True)
                    for key, part in zip(template.parts, found.groups(), strict=True)
                }
                return [parts.get(key, Absent("not applicable", key)) for key in self.results]
        options = [
            f" {key} is one of {', '.join(self.quantities[key].options)}."
            for key in self.results
            if self.quantities[key].options
        ]
        raise MetodikaError(
            f"{self.whole.text} = `{text[:_LONGEST]}` is not a designation of the right form",
            hint=f"Write it as {' or '.join(template.text for template in self.templates)}.{''.join(options)}",
            quantity=self.whole.text,
        )
