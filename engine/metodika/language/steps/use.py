"""`use:`, which joins the steps of another method to this one's. It leaves no step of its own."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from typing import Any

from metodika import limits
from metodika.errors import MetodikaError
from metodika.files.library import id_of
from metodika.files.yaml_tree import flag, where
from metodika.language.expressions.expression import value_of
from metodika.language.expressions.tree import Expr, Name, Number, Text, call
from metodika.language.names import KEY, normal, unknown_name
from metodika.language.numbers import shows_decimal_comma
from metodika.language.quantity import Quantity, read_quantity
from metodika.language.scope import Scope
from metodika.language.steps.base import Head, Node, Step
from metodika.language.steps.check import Check
from metodika.language.steps.choose import Choose
from metodika.language.steps.equation import Equation
from metodika.language.steps.formula import Formula

KEYS = ("as", "bind", "share", "set", "checks", "figures")
_MOST_NAMES = 50 * limits.STEPS


@dataclass(frozen=True)
class Used:
    """`links` are the bindings that are more than a second name: their key, and the expression that it equals."""

    scope: Scope
    steps: list[Step]
    links: dict[str, str]


def open_used(node: Node, scope: Scope) -> Used:
    """Read the other method, and make its quantities known to `scope` by their dotted names."""
    written = node["use"]
    source = scope.load.library.find("methods", written, where(written))
    chain = (*scope.chain, id_of(source.key))
    if chain[-1] in scope.chain:
        cycle = " → ".join(chain[chain.index(chain[-1]) :])
        raise MetodikaError(f"these methods use each other in a cycle: {cycle}", where(written), "Remove one `use`.")
    if len(scope.chain) > limits.USE_DEPTH:
        raise MetodikaError(f"`use` is nested deeper than the limit of {limits.USE_DEPTH}", where(written))
    alias = normal(node.get("as") or re.sub(r"\W|^(?=\d)", "_", chain[-1].rpartition("/")[2]))
    if not re.fullmatch(KEY, alias) or any(name.startswith(f"{alias}.") for name in scope.keys):
        raise MetodikaError(
            f"`{alias}` cannot name this use", where(written), "Give each use a word of its own in `as:`."
        )
    document = scope.load.document(source)
    inner = Scope(scope.load, document, chain, f"{scope.prefix}{alias}.", shows_decimal_comma(document))
    theirs = {
        normal(name): read_quantity(name, entry or {}, inner.decimal_comma)
        for name, entry in document["quantities"].items()
    }
    bound, links = _bindings(node, theirs, scope), {}
    for name, quantity in theirs.items():
        ours = scope.keys.get(normal(bound.get(name, "")))
        if ours and _alike(scope.quantities[ours], quantity):
            inner.keys[name] = ours
            scope.quantities[ours] = _merged(scope.quantities[ours], quantity)
            continue
        key = inner.keys[name] = inner.prefix + name
        computed = name in bound and not ours
        scope.quantities[key] = replace(quantity, key=key, default=None if computed else quantity.default)
        if name in bound:
            links[key] = bound[name]
    steps = scope.load.read_steps(inner)
    scope.keys.update({f"{alias}.{name}": key for name, key in inner.keys.items()})
    if len(scope.keys) > _MOST_NAMES:
        raise MetodikaError("the used methods have too many quantities", where(written), "Split the method.")
    return Used(inner, steps, links)


def join(node: Node, used: Used, head: Head, scope: Scope) -> list[Step]:
    """The steps that tie the two methods together, and then the other method's own."""
    steps: list[Step] = []
    own = replace(head, name={}, note={})
    for key, text in used.links.items():
        empirical = flag(node.get("empirical"))
        value = scope.tree(text, empirical, scope.quantities[key])
        steps.append(Equation.between(Name(key=key), value, text, replace(own, at=where(text)), scope, empirical))
    for name, written in (node.get("set") or {}).items():
        quantity = used.scope.quantity(name)
        constant = value_of(
            _constant(quantity.read(written, scope.decimal_comma), quantity), quantity, scope.quantities
        )
        steps.append(Formula(replace(own, at=where(name)), scope.quantities, (quantity.key,), constant))
    needed = {check for step in used.steps if isinstance(step, Choose) for check in step.until}
    for step in used.steps:
        optional = isinstance(step, Check) and step.severity in ("fail", "warn") and step not in needed
        if flag(node.get("checks"), True) or not optional:
            steps.append(_placed(step, head))
    if flag(node.get("figures"), True):
        scope.figures += used.scope.figures
    return steps


def _placed(step: Step, around: Head) -> Step:
    """The step under the section and the condition of its `use`."""
    head = replace(step.head, guards=around.guards + step.head.guards, quiet=around.quiet or step.head.quiet)
    head = replace(head, show=around.show or head.show)
    if around.section:
        head = replace(head, section=around.section, subsection=head.section)
    step.head = head
    step.forget()
    return step


def _bindings(node: Node, theirs: dict[str, Quantity], scope: Scope) -> dict[str, str]:
    shared = node.get("share", ())
    taken = {normal(name) for name in (*node.get("bind", ()), *(node.get("set") or ()))}
    if shared == "all":
        shared = [name for name in theirs if name in scope.keys and name not in taken]
    shared = [shared] if isinstance(shared, str) else shared
    pairs = [*((name, name) for name in shared), *node.get("bind", {}).items()]
    for name, _ in pairs:
        if normal(name) not in theirs:
            raise unknown_name(name, theirs, f"quantity of {node['use']} called", where(name))
    return {normal(name): text for name, text in pairs}


def _alike(ours: Quantity, theirs: Quantity) -> bool:
    return (ours.type == "text") == (theirs.type == "text") and ours.unit.matches(theirs.unit)


def _merged(ours: Quantity, theirs: Quantity) -> Quantity:
    merged = replace(
        ours,
        name=ours.name or theirs.name,
        symbol=ours.symbol or (theirs.symbol if ours.key.rpartition(".")[2] == theirs.key else {}),
        bounds=tuple(dict.fromkeys(ours.bounds + theirs.bounds)),
        options=ours.options or theirs.options,
        default=theirs.default if ours.default is None else ours.default,
    )
    if merged.default is not None:
        merged.read(merged.default)
    return merged


def _constant(value: Any, quantity: Quantity) -> Expr:
    if isinstance(value, list):
        return call("join", *(_constant(item, quantity) for item in value))
    return (
        Text(value=value)
        if isinstance(value, str)
        else Number(value=value, unit=quantity.unit if quantity.unit.text else None)
    )
