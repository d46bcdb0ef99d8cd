from itertools import combinations, islice

import networkx as nx
import numpy as np

from cliquescope.algorithms import maximal_cliques
from cliquescope.algorithms import vohandu_order as ordering
from tests.oracles import assert_lists_each_clique_once, atlas, from_networkx, random_graphs


def order_and_kernel(graph):
    run = list(ordering.cliques(from_networkx(graph)))
    order = [e.v for e in run if isinstance(e, ordering.Remove)]
    return order, next(order[e.start :] for e in run if isinstance(e, ordering.Kernel))


def weights_by_definition(graph, rows):
    table = (nx.to_numpy_array(graph, sorted(graph)) + np.eye(len(graph)))[list(rows)]
    ones = table.sum(axis=0)
    return dict(zip(rows, np.where(table, ones, len(rows) - ones).sum(axis=1), strict=True))


def test_agrees_with_networkx():
    for graph in *atlas(labellings=3), *random_graphs(200):
        assert_lists_each_clique_once(graph, "vohandu-order")


def test_the_order_follows_the_papers_definitions():
    for graph in random_graphs(60, sizes=(4, 12)):
        rows, expected, last = sorted(graph), [], {}
        rises = {v: [] for v in rows}
        while rows:
            weights = weights_by_definition(graph, rows)
            for v in rows:
                rises[v].insert(0, weights[v] - last.get(v, weights[v]))
            expected.append(min((weights[v], rises[v], v) for v in rows)[2])
            rows.remove(expected[-1])
            last = weights
        assert order_and_kernel(graph)[0] == expected


def test_the_kernel_is_the_union_of_all_best_subsets():
    for graph in islice(atlas(), 1, 120):
        subsets = (s for k in graph for s in combinations(graph, k + 1))
        values = {s: min(weights_by_definition(graph, s).values()) for s in subsets}
        best = max(values.values())
        union = {v for s, value in values.items() if value == best for v in s}
        assert set(order_and_kernel(graph)[1]) == union


def test_a_large_clique():
    assert [len(c) for c in maximal_cliques(nx.complete_graph(1100), "vohandu-order")] == [1100]
