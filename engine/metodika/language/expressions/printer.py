"""From a tree to text, with the brackets that its structure needs and no others."""

from __future__ import annotations

from metodika.language.expressions.tree import (
    Call,
    Compare,
    Expr,
    Logic,
    Name,
    Negative,
    Number,
    Power,
    Product,
    Sum,
    Text,
)

OR, AND, NOT, COMPARE, SUM, PRODUCT, UNARY, POWER, ATOM = range(9)


def level(node: Expr) -> int:
    """How tightly a node binds."""
    if isinstance(node, Logic):
        return {"or": OR, "and": AND, "not": NOT}[node.op]
    if isinstance(node, Number) and node.value < 0:
        return UNARY
    return {Compare: COMPARE, Sum: SUM, Product: PRODUCT, Negative: UNARY, Power: POWER}.get(type(node), ATOM)


class Printer:
    """Prints the language's own spelling, which parses back to the same tree. Subclasses print other spellings."""

    def show(self, node: Expr, least: int = OR) -> str:
        """The node, in brackets if it binds less tightly than `least`."""
        if isinstance(node, Sum | Product):
            text = self.chain(node)
        elif isinstance(node, Call):
            text = self.call(node)
        elif isinstance(node, Power):
            text = self.power(node)
        elif isinstance(node, Negative):
            text = self.sign("-").strip() + self.show(node.args[0], POWER)
        elif isinstance(node, Compare):
            text = self.compare(node)
        elif isinstance(node, Logic):
            parts = [self.show(arg, level(node) + 1) for arg in node.args]
            text = self.sign("not").lstrip() + parts[0] if node.op == "not" else self.sign(node.op).join(parts)
        else:
            text = self.leaf(node)
        return f"({text})" if self.level(node) < least else text

    def level(self, node: Expr) -> int:
        return level(node)

    def sign(self, op: str) -> str:
        return op if op in "*/" else f" {op} "

    def chain(self, node: Sum | Product) -> str:
        text = self.show(node.args[0], level(node) + 1)
        for op, arg in zip(node.ops[1:], node.args[1:], strict=True):
            # A sign never follows a sign: a - (-b).
            text += self.sign(op) + self.show(arg, POWER if self.level(arg) == UNARY else level(node) + 1)
        return text

    def compare(self, node: Compare) -> str:
        parts = [self.show(arg, SUM) for arg in node.args]
        return parts[0] + "".join(self.sign(op) + part for op, part in zip(node.ops, parts[1:], strict=True))

    def power(self, node: Power) -> str:
        return f"{self.show(node.args[0], ATOM)}^{self.show(node.args[1], POWER)}"

    def call(self, node: Call) -> str:
        return f"{node.function}({', '.join(map(self.show, node.args))})"

    def leaf(self, node: Expr) -> str:
        if isinstance(node, Name):
            return node.key
        if isinstance(node, Text):
            return f"'{node.value}'" if '"' in node.value else f'"{node.value}"'
        if isinstance(node, Number):
            return repr(node.value).removesuffix(".0") + (f"[{node.unit.text}]" if node.unit else "")
        return "pi"


source = Printer().show
