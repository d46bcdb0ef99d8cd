"""The graphs that a function is tried on, from the smallest upwards."""

import random
import time
from collections.abc import Iterable, Iterator
from itertools import combinations, compress, groupby, product
from typing import NamedTuple

import networkx as nx

from cliquescope.algorithms.graph import Graph
from cliquescope.viz.checking.trials import Fault, Trials
from cliquescope.viz.graphs.document import Document
from cliquescope.viz.graphs.packed import pack

EVERY_NUMBERING = 5
"""Up to so many vertices. A fault may show only when the vertices come in a certain order."""
SEEDED = {8: 12, 9: 9, 10: 6, 12: 3, 16: 3, 24: 2, 32: 2}
"""How many random graphs of each size."""
DENSITIES = 0.5, 0.25, 0.75
MUST_FINISH = 12
"""On more vertices, a right function that tries every subset may run out of time."""
SHRINKING_SECONDS = 8
REMEMBERS = (
    "That happens only after earlier calls, so the function keeps something from one call to the "
    "next. Look for a global list, or a default argument such as found=[]."
)


class Report(NamedTuple):
    passed: int
    largest: int
    """The vertices of the largest graph passed."""
    graph: Graph | None = None
    """The one on which it failed, or else was too slow."""
    fault: Fault | None = None

    @property
    def message(self) -> str:
        if self.fault:
            return self.fault.sentence
        text = f"Right in all {self.passed:,} trials, on graphs of 1 to {self.largest} vertices."
        if self.graph:
            text += f" It was too slow for one of {len(self.graph)}, so no more were tried."
        return text

    @property
    def counterexample(self) -> str:
        """As a GRAPH, or "" if there is no fault."""
        return pack(Document(self.graph, "Counterexample")) if self.graph and self.fault else ""


def check(trials: Trials) -> Report:
    passed = largest = 0
    for graph in _graphs():
        fault = trials.fault(graph)
        if not fault:
            passed, largest = passed + 1, len(graph)
        elif fault.kind == "timeout" and len(graph) > MUST_FINISH:
            return Report(passed, largest, graph)
        elif fault.kind != "timeout" and not trials.fault(graph, afresh=True):
            fault = fault._replace(sentence=f"{fault.sentence} {REMEMBERS}")
            return Report(passed, largest, graph, fault)
        else:
            return Report(passed, largest, *_shrunk(graph, fault, trials))
    return Report(passed, largest)


def _graphs() -> Iterator[Graph]:
    chance = random.Random(1)
    yield _numbered(1, ())  # The atlas has it again, which shows what a call leaves behind.
    for n, group in groupby(nx.graph_atlas_g()[1:], len):
        shapes = [list(shape.edges) for shape in group]
        yield from (_numbered(n, edges) for edges in shapes)
        if n <= EVERY_NUMBERING:
            pairs = list(combinations(range(n), 2))
            for present in sorted(product((0, 1), repeat=len(pairs)), key=sum):
                yield _numbered(n, compress(pairs, present))
        else:
            for edges in shapes:
                place = sorted(range(n), key=lambda _: chance.random())
                yield _numbered(n, ((place[v], place[w]) for v, w in edges))
    for n, number in SEEDED.items():
        for i in range(number):
            density = DENSITIES[i % len(DENSITIES)]
            yield _numbered(n, (e for e in combinations(range(n), 2) if chance.random() < density))


def _shrunk(graph: Graph, fault: Fault, trials: Trials) -> tuple[Graph, Fault]:
    """Take vertices and edges away for as long as the same kind of fault remains."""
    deadline = time.monotonic() + SHRINKING_SECONDS
    while len(graph) > EVERY_NUMBERING:
        for smaller in _smaller(graph):
            if time.monotonic() > deadline:
                return graph, fault
            found = trials.fault(smaller, afresh=True)
            if found and found.kind == fault.kind:
                graph, fault = smaller, found
                break
        else:
            break
    return graph, fault


def _smaller(graph: Graph) -> Iterator[Graph]:
    n, edges = len(graph), list(graph.edges())
    for others in combinations(range(n), n - 1):
        yield _numbered(n - 1, graph.induced(others).edges())
    for edge in edges:
        yield _numbered(n, (other for other in edges if other != edge))


def _numbered(n: int, edges: Iterable[tuple[int, int]]) -> Graph:
    return Graph.from_edges((str(v + 1) for v in range(n)), edges)
