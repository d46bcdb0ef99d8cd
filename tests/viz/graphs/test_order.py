import networkx as nx
import pytest

from cliquescope.algorithms.errors import InputError
from cliquescope.algorithms.graph import Graph
from cliquescope.viz.graphs.order import vertex_order

GRAPH = Graph.from_edges(["10", "b", "2", "A", "1"], [(0, 1), (1, 2), (1, 3), (2, 3)])


@pytest.mark.parametrize(
    ("order", "labels"),
    [
        ("natural", "1 2 10 A b"),
        ("file", "10 b 2 A 1"),
        ("degree", "b 2 A 10 1"),
        ("degeneracy", "1 10 2 A b"),
        # Links hold these, so they must never change.
        ("shuffled", "A 10 b 2 1"),
        ("shuffled:1", "1 A b 10 2"),
    ],
)
def test_orders(order, labels):
    assert [GRAPH.labels[v] for v in vertex_order(GRAPH, order)] == labels.split()


@pytest.mark.parametrize("seed", range(10))
def test_degeneracy_always_takes_a_vertex_of_least_degree(seed):
    rest = nx.gnp_random_graph(25, 0.3, seed)
    for v in vertex_order(Graph.from_edges(map(str, rest), rest.edges), "degeneracy"):
        assert rest.degree[v] == min(degree for _, degree in rest.degree)
        rest.remove_node(v)
    assert not rest


def test_an_unknown_order_lists_the_known():
    with pytest.raises(InputError, match="degeneracy"):
        vertex_order(GRAPH, "shuffled:x")
