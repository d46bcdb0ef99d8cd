"""One level of merges: COMP_MAX for each pair, the filter and the union.

The pairs do not depend on each other. So each is worked out to its end and forgotten, and what it
asks of each round is added up: holding them all, as the machine does, would exhaust the memory.
"""

from collections import Counter
from collections.abc import Generator, Iterator, Mapping, Sequence

from cliquescope.algorithms.dahlhaus.events import Call, Element, Pair
from cliquescope.algorithms.graph import Graph, VertexSet, lowest, members
from cliquescope.algorithms.storage import SortedSets

SAMPLED = 24
"""The rows and columns of each grid whose pairs are remembered."""


def closure(graph: Graph, side: VertexSet, of: VertexSet) -> VertexSet:
    """P₂ if the side is v, and P₁ if it is u."""
    return side & graph.common_neighbours(of)


def seeds(u: VertexSet) -> list[VertexSet]:
    """The sets whose closures make U_0."""
    return [0, *(1 << a for a in members(u))]


def comp_max(
    graph: Graph, u: VertexSet, v: VertexSet
) -> Generator[int, None, dict[VertexSet, int]]:
    """Return the sets of D(u, v) with their stages. Yields the effort spent, a little at a time."""
    # An element is known by its A₂, so a join is an intersection and A₁ can wait until the end.
    stages = {closure(graph, v, a): 0 for a in seeds(u)}
    yield u.bit_count()
    i = 0
    before: list[VertexSet] = []
    while len(stages) > len(before):
        i, before = i + 1, list(stages)
        for place, r in enumerate(before):
            for s in before[:place]:
                stages.setdefault(r & s, i)
            yield 1 + place // 8
    return {closure(graph, u, a2) | a2: stage for a2, stage in stages.items()}


class Level:
    """The merges of one depth, and the processors that each of their rounds needs."""

    def __init__(self, graph: Graph, calls: Sequence[Call]) -> None:
        self.graph = graph
        self.unions = {call: SortedSets() for call in calls}
        self.sample: list[Pair] = []
        self.latest: Pair | None = None
        self.pairs = self.closures = self.tested = self.kept = 0
        self.joins: Counter[int] = Counter()
        self.joining: Counter[int] = Counter()
        """For each i, the joins that make U_i and the pairs that need them."""

    def merge(self, cliques: Mapping[Call, SortedSets]) -> Iterator[int]:
        """Given the cliques of the halves. Yields the effort spent, a little at a time."""
        for call, union in self.unions.items():
            first, second = (cliques[half] for half in call.halves())
            grid = ((u, v) for u in enumerate(first) for v in enumerate(second))
            for (row, u), (column, v) in grid:
                elements = []
                for c, stage in (yield from comp_max(self.graph, u, v)).items():
                    others = self.graph.common_neighbours(c) & call.vertices
                    if others:
                        elements.append(Element(c, stage, lowest(others), copy=False))
                    else:
                        elements.append(Element(c, stage, None, copy=not union.add(c)))
                        self.kept += 1
                    yield 1 + c.bit_count()
                self._count(Pair(call, row, column, u, v, tuple(elements)))

    def _count(self, pair: Pair) -> None:
        self.latest = pair
        self.pairs += 1
        self.closures += 1 + pair.u.bit_count()
        self.tested += len(pair.elements)
        for i in range(1, pair.last_stage + 2):
            self.joins[i] += sum(element.stage < i for element in pair.elements) ** 2
            self.joining[i] += 1
        if max(pair.row, pair.column) < SAMPLED:
            self.sample.append(pair)
