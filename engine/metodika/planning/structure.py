"""Which of the remaining equations can be solved together: matching, and the split into blocks."""

from __future__ import annotations

from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING

from metodika.language.method import Method
from metodika.language.steps.base import Step
from metodika.planning.tasks import Task

if TYPE_CHECKING:
    import networkx

Incidence = dict[Step, list[str]]


def _incidence(steps: Iterable[Step], known: Container[str]) -> Incidence:
    return {step: [key for key in (*step.results, *step.names) if key not in known] for step in steps}


def _peeled(incidence: Incidence, anchored: Container[str] = ()) -> Incidence:
    """Without the steps that hold an unknown which no other step holds: those can only come after a block."""
    holders: dict[str, dict[Step, None]] = {}
    for step, keys in incidence.items():
        for key in keys:
            holders.setdefault(key, {})[step] = None
    left, pending = dict(incidence), list(holders)
    while pending:
        key = pending.pop()
        if len(holders[key]) == 1 and key not in anchored:
            step = next(iter(holders[key]))
            for other in left.pop(step):
                holders[other].pop(step, None)
                pending.append(other)
    return left


def core(method: Method, steps: Iterable[Step], known: Container[str]) -> dict[Step, None]:
    """The steps that could ever be in a block, whatever is proposed or assumed later."""
    steps = list(steps)
    relations = {step: None for step in steps if step.iterable and len(step.results) <= 1}
    anchored = {key for step in steps if step not in relations for key in step.results}
    anchored |= {key for key, quantity in method.quantities.items() if quantity.default is not None}
    return dict.fromkeys(_peeled(_incidence(relations, known), anchored))


def _can_iterate(step: Step, unknown: Sequence[str], turned: Container[Step]) -> bool:
    return bool(unknown) and (step in turned or set(step.results) <= set(unknown)) and step.solvable.issuperset(unknown)


def blocks(
    steps: Iterable[Step], known: Container[str], producer: Mapping[str, Task], turned: Container[Step]
) -> list[tuple[tuple[Step, ...], tuple[str, ...]]]:
    """The steps and unknowns of each block, in an order in which they can be solved."""
    incidence = _peeled(
        {step: keys for step, keys in _incidence(steps, known).items() if _can_iterate(step, keys, turned)}
    )
    if not incidence:
        return []
    import networkx

    from metodika.planning.rank import independent

    found = []
    for part in _components(_determined(incidence)[0]):
        square, matched = _determined({step: incidence[step] for step in independent(part, incidence, producer)})
        order = list(square)
        graph = _dependencies(square, matched)
        condensed = networkx.condensation(graph)
        members = {node: sorted(condensed.nodes[node]["members"]) for node in condensed}
        for node in networkx.lexicographical_topological_sort(condensed, key=lambda node, own=members: own[node][0]):
            block = sorted((order[index] for index in members[node]), key=lambda step: step.index)
            found.append((tuple(block), tuple(matched[step] for step in block)))
    return found


def _matching(incidence: Incidence) -> dict[Step, str]:
    # networkx's own matchings recurse along a path, which a long ring of equations would overflow.
    from scipy.sparse import csr_array
    from scipy.sparse.csgraph import maximum_bipartite_matching

    columns = {
        key: index for index, key in enumerate(dict.fromkeys(key for keys in incidence.values() for key in keys))
    }
    cells = [(row, columns[key]) for row, keys in enumerate(incidence.values()) for key in keys]
    matrix = csr_array(([1] * len(cells), ([row for row, _ in cells], [column for _, column in cells])))
    names, partners = list(columns), maximum_bipartite_matching(matrix, perm_type="column")
    return {step: names[column] for step, column in zip(incidence, partners, strict=True) if column >= 0}


def _determined(incidence: Incidence) -> tuple[Incidence, dict[Step, str]]:
    """The part with no fewer equations than unknowns (Dulmage and Mendelsohn), and a matching."""
    if not incidence:
        return {}, {}
    import networkx

    matched = _matching(incidence)
    taken = set(matched.values())
    graph: networkx.DiGraph[str] = networkx.DiGraph()
    graph.add_node("")
    for step, keys in incidence.items():
        graph.add_edges_from(("", key) for key in keys if key not in taken)
        graph.add_edges_from((key, matched[step]) for key in keys if step in matched)
    free = networkx.descendants(graph, "")
    return {step: keys for step, keys in incidence.items() if free.isdisjoint(keys)}, matched


def _components(incidence: Incidence) -> Iterator[list[Step]]:
    import networkx

    graph: networkx.Graph[Step | str] = networkx.Graph()
    graph.add_edges_from((step, key) for step, keys in incidence.items() for key in keys)
    for nodes in networkx.connected_components(graph):
        yield sorted((node for node in nodes if isinstance(node, Step)), key=lambda step: step.index)


def _dependencies(square: Incidence, matched: Mapping[Step, str]) -> networkx.DiGraph[int]:
    import networkx

    giver = {matched[step]: index for index, step in enumerate(square) if step in matched}
    graph: networkx.DiGraph[int] = networkx.DiGraph()
    graph.add_nodes_from(giver.values())
    graph.add_edges_from(
        (giver[key], index) for index, step in enumerate(square) if step in matched for key in square[step]
    )
    return graph
