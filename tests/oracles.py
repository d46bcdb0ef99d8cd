"""Graphs to test on, and networkx's answers for them."""

import random

import networkx as nx

from cliquescope.algorithms import maximal_cliques
from cliquescope.algorithms.graph import Graph
from cliquescope.viz.graphs.gallery import gallery


def atlas(labellings=1):
    """All 1,253 graphs of up to 7 vertices; after the first labelling, seeded shuffles."""
    shuffler = random.Random(1)
    for graph in nx.graph_atlas_g():
        yield graph
        for _ in range(labellings - 1):
            yield nx.relabel_nodes(graph, dict(enumerate(shuffler.sample(list(graph), len(graph)))))


def random_graphs(count, sizes=(8, 16)):
    for seed in range(count):
        chance = random.Random(seed)
        yield nx.gnp_random_graph(chance.randint(*sizes), chance.uniform(0.1, 0.9), seed)


def assert_lists_each_clique_once(graph, algorithm, **options):
    ours = sorted(map(sorted, maximal_cliques(graph, algorithm, **options)))
    assert ours == sorted(map(sorted, nx.find_cliques(graph))), list(graph.edges)


def from_networkx(graph):
    """For graphs on 0..n-1."""
    return Graph.from_edges(map(str, range(len(graph))), graph.edges)


def to_networkx(graph):
    result = nx.empty_graph(len(graph))
    result.add_edges_from(graph.edges())
    return result


def named(name):
    return gallery()[name].document().graph
