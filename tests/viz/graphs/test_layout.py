import math
from itertools import combinations

import networkx as nx
import pytest

from cliquescope.viz.graphs.gallery import gallery
from cliquescope.viz.graphs.layout import layout, rescale
from cliquescope.viz.graphs.sources import named_graph
from cliquescope.viz.runs.run import Run
from cliquescope.viz.scenes.scene import VERTEX_SIZE
from tests.oracles import from_networkx

GENERATED = ["moon-moser:9", "moon-moser:12", "random:12,0.5,7", "random:20,0.2,1", "wheel:9"]


def distance_to_segment(p, a, b):
    p, a, b = complex(*p), complex(*a), complex(*b)
    share = min(1, max(0, ((p - a) / (b - a)).real))
    return abs(p - a - share * (b - a))


@pytest.mark.parametrize("spec", [*gallery(), *GENERATED, "cycle:30", "random:9,0.1,1"])
def test_no_vertex_sits_on_another_or_on_a_foreign_edge(spec):
    run = Run(named_graph(spec))
    at = run.positions
    assert min(math.dist(p, q) for p, q in combinations(at, 2)) > VERTEX_SIZE
    for v, w in run.graph.edges():
        for other in set(range(len(at))) - {v, w}:
            assert distance_to_segment(at[other], at[v], at[w]) > VERTEX_SIZE / 2


def test_a_layout_is_the_same_every_time():
    graph = from_networkx(nx.gnp_random_graph(25, 0.15, 3))
    assert layout.__wrapped__(graph) == layout.__wrapped__(graph)


def test_vertices_keep_their_places_across_algorithms_options_and_orders():
    document = named_graph("karate")
    runs = Run(document), Run(document, "tsukiyama", {"find": "independent-sets"}, "degree")
    first, second = (dict(zip(run.graph.labels, run.positions, strict=True)) for run in runs)
    assert first == second


@pytest.mark.parametrize("points", [[(0, 0)] * 3, [(0, 0), (math.nan, 1)], [(1, 1)]])
def test_useless_positions_are_left_to_the_layout(points):
    assert rescale(points) is None
