"""CLIQUE, as a parallel machine runs it: all the calls of one depth together."""

from collections import defaultdict
from collections.abc import Generator, Iterable, Iterator, Sequence
from itertools import combinations, islice
from math import prod
from typing import TypeAlias

from cliquescope.algorithms.dahlhaus import events
from cliquescope.algorithms.dahlhaus.events import Call, Cliques, Pair
from cliquescope.algorithms.dahlhaus.merging import SAMPLED, Level, closure, seeds
from cliquescope.algorithms.events import Event, Found
from cliquescope.algorithms.graph import Graph, VertexSet, lowest
from cliquescope.algorithms.storage import SortedSets

MOST_TOLD = 32
"""The most elements of the followed pair that get steps of their own."""
MOST_CLOSURES_TOLD = 9
MOST_DROPS_TOLD = 4
EFFORT_BEFORE_PAUSING = 12_000
EFFORT_BETWEEN_PAUSES = 300

Solved: TypeAlias = dict[Call, SortedSets]


def merges_by_depth(n: int) -> list[list[Call]]:
    """The calls with more than one vertex."""
    levels: list[list[Call]] = []
    calls = [Call(0, n)]
    while calls := [call for call in calls if call.size > 1]:
        levels.append(calls)
        calls = [half for call in calls for half in call.halves()]
    return levels


def clique(graph: Graph, k: int | None = None, follow: int | None = None) -> Iterator[Event]:
    yield events.Start()
    if graph.vertices:
        for found in (yield from _solve(graph, k, follow)):
            yield Found(found)
    yield events.End()


def _solve(
    graph: Graph, k: int | None, follow: int | None
) -> Generator[Event, None, Iterable[VertexSet]]:
    n = len(graph)
    levels = merges_by_depth(n)
    for depth, calls in enumerate(levels):
        yield events.Split(len(calls), depth)
    solved: Solved = {Call(v, v + 1): SortedSets([1 << v]) for v in range(n)}
    yield events.Base(n)
    while True:
        if k and (enough := [call for call in solved if len(solved[call]) >= k]):
            return (yield from _extend(graph, min(enough), tuple(islice(solved[min(enough)], k))))
        if not levels:
            return solved[Call(0, n)]
        calls = levels.pop()
        yield from _merge(graph, calls, len(levels), solved, follow)


def _merge(
    graph: Graph, calls: list[Call], depth: int, solved: Solved, follow: int | None
) -> Iterator[Event]:
    """Replaces the cliques of the calls' halves, in `solved`, by their own."""
    pairs = {call: prod(len(solved[half]) for half in call.halves()) for call in calls}
    followed = max(
        calls, key=lambda call: (follow in range(*call), _linked(graph, call), pairs[call])
    )
    yield events.Paired(sum(pairs.values()), depth, followed)
    level = Level(graph, calls)
    allowance = EFFORT_BEFORE_PAUSING
    for effort in level.merge(solved):
        allowance -= effort
        if allowance < 0:
            allowance = EFFORT_BETWEEN_PAUSES
            latest = level.latest
            small = latest is not None and len(latest.elements) <= MOST_TOLD
            yield events.Simulating(level.pairs, latest if small else None)

    grid = [pair for pair in level.sample if pair.call == followed]
    pair = max(grid, key=_interest)
    yield events.Follow(pair, tuple(level.sample))
    yield from _closures(graph, pair)
    yield events.Closed(level.closures)
    for i, joins in level.joins.items():
        yield from _joins(pair, i)
        yield events.Joined(joins, i, level.joining[i], level.joining[i + 1])
    yield from map(events.Test, pair.elements[:MOST_TOLD])
    yield events.Filtered(level.tested, level.kept)
    yield from islice(_drops(grid), MOST_DROPS_TOLD)
    results = tuple((call, Cliques.of(union, SAMPLED)) for call, union in level.unions.items())
    yield events.United(level.kept, results)
    for call in calls:
        for half in call.halves():
            del solved[half]
    solved.update(level.unions)


def _linked(graph: Graph, call: Call) -> bool:
    """Some edge joins its halves."""
    first, second = call.halves()
    return any(graph.neighbours[v] & second.vertices for v in range(*first))


def _interest(pair: Pair) -> tuple[bool, int, int]:
    """Best is an edge between u and v, a large lattice, and a filter that keeps and rejects."""
    linked = any(e.clique & pair.u and e.clique & pair.v for e in pair.elements)
    return linked, len(pair.elements), len({e.extender is None for e in pair.elements})


def _closures(graph: Graph, pair: Pair) -> Iterator[Event]:
    for a in seeds(pair.u)[:MOST_CLOSURES_TOLD]:
        a2 = closure(graph, pair.v, a)
        yield events.Across(a, a2)
        yield events.Back(a, a2, closure(graph, pair.u, a2))


def _joins(pair: Pair, i: int) -> Iterator[Event]:
    if i == pair.last_stage + 1:
        yield events.FixedPoint(i)
    told = pair.elements[:MOST_TOLD]
    before = [element.clique for element in told if element.stage < i]
    for new in (element.clique for element in told if element.stage == i):
        r, s = next((r, s) for r, s in combinations(before, 2) if r & s & pair.v == new & pair.v)
        yield events.Join(i, r, s, new)


def _drops(grid: Sequence[Pair]) -> Iterator[Event]:
    sources: dict[VertexSet, list[Pair]] = defaultdict(list)
    originals = set()
    for pair in grid:
        for element in pair.elements:
            if element.extender is None:
                sources[element.clique].append(pair)
                if not element.copy:
                    originals.add(element.clique)
    for c, pairs in sources.items():
        if len(pairs) > 1 and c in originals:
            yield events.Drop(c, tuple(pairs))


def _extend(
    graph: Graph, call: Call, cliques: tuple[VertexSet, ...]
) -> Generator[Event, None, tuple[VertexSet, ...]]:
    """In each round, every clique takes the first vertex that is adjacent to all of it."""
    yield events.Stop(call, cliques)
    free = [graph.common_neighbours(c) for c in cliques]
    while growing := sum(map(bool, free)):
        cliques = tuple(c | f & -f for c, f in zip(cliques, free, strict=True))
        free = [f and f & graph.neighbours[lowest(f)] for f in free]
        yield events.Extended(growing, cliques)
    return cliques
