"""Vertex orders. The algorithms break their ties by it, so it shapes every run."""

import heapq
import random
import re

from cliquescope.algorithms.errors import unknown
from cliquescope.algorithms.graph import Graph, members, natural_key

ORDERS = ("natural", "file", "degree", "degeneracy", "shuffled")


def vertex_order(graph: Graph, order: str) -> list[int]:
    """The vertices in one of `ORDERS`. `shuffled:SEED` picks another shuffle."""
    if order == "file":
        return list(range(len(graph)))
    natural = sorted(range(len(graph)), key=lambda v: natural_key(graph.labels[v]))
    if order == "natural":
        return natural
    if order == "degree":
        return sorted(natural, key=lambda v: -graph.neighbours[v].bit_count())
    if order == "degeneracy":
        return _by_degeneracy(graph, natural)
    if shuffled := re.fullmatch("shuffled(?::([0-9]{1,18}))?", order):
        # Of all that `random` offers, only this stays the same in every Python, as links must.
        chance = random.Random(int(shuffled[1] or 0))
        return sorted(natural, key=lambda _: chance.random())
    raise unknown("vertex order", order, (*ORDERS, "shuffled:SEED"))


def _by_degeneracy(graph: Graph, natural: list[int]) -> list[int]:
    """Take out a vertex of least remaining degree, again and again."""
    rank = {v: i for i, v in enumerate(natural)}
    degree = {v: graph.neighbours[v].bit_count() for v in natural}
    heap = sorted((degree[v], rank[v]) for v in natural)
    order = []
    while heap:
        v = natural[heapq.heappop(heap)[1]]
        if degree.pop(v, None) is not None:
            order.append(v)
            for w in members(graph.neighbours[v]):
                if w in degree:
                    degree[w] -= 1
                    heapq.heappush(heap, (degree[w], rank[w]))
    return order
