import re
from itertools import combinations

import networkx as nx
import pytest

from cliquescope.algorithms.errors import InputError
from cliquescope.viz.graphs.generators import FAMILIES, generate


def made(spec):
    graph = generate(spec).graph
    assert graph.labels == tuple(str(v + 1) for v in range(len(graph)))
    result = nx.empty_graph(len(graph))
    result.add_edges_from(graph.edges())
    return result


def far_words(words, distance):
    graph = nx.empty_graph(len(words))
    pairs = combinations(range(len(words)), 2)
    graph.add_edges_from((v, w) for v, w in pairs if (words[v] ^ words[w]).bit_count() >= distance)
    return graph


@pytest.mark.parametrize(
    ("spec", "expected"),
    [
        *((f"complete:{n}", nx.complete_graph(n)) for n in range(7)),
        *((f"cycle:{n}", nx.cycle_graph(n)) for n in (0, 2, 3, 8)),
        ("cycle:1", nx.empty_graph(1)),
        *((f"wheel:{n}", nx.wheel_graph(n)) for n in range(8)),
        ("multipartite:2, 3,4", nx.complete_multipartite_graph(2, 3, 4)),
        ("multipartite:3,0,1", nx.complete_multipartite_graph(3, 1)),
        ("random:9,0,1", nx.empty_graph(9)),
        ("random:9,1,1", nx.complete_graph(9)),
        *((f"hamming:4,{d}", far_words(range(16), d)) for d in range(6)),
        *(
            (f"johnson:6,{k},{d}", far_words([w for w in range(64) if w.bit_count() == k], d))
            for k in (0, 2, 3, 7)
            for d in (0, 3, 4, 6)
        ),
    ],
)
def test_families_match_their_definitions(spec, expected):
    assert made(spec).adj == expected.adj


@pytest.mark.parametrize(
    ("spec", "name"),
    [
        ("hamming:6,2", "hamming6-2"),
        ("hamming:6,4", "hamming6-4"),
        ("johnson:8,4,4", "johnson8-4-4"),
        ("johnson:16,2,4", "johnson16-2-4"),
    ],
)
def test_codes_are_the_dimacs_graphs_edge_for_edge(spec, name, shared_graphs):
    text = (shared_graphs / "dimacs" / f"{name}.clq").read_text()
    listed = {frozenset(map(int, e)) for e in re.findall(r"(?m)^e (\d+) (\d+)", text)}
    assert {frozenset((v + 1, w + 1)) for v, w in made(spec).edges} == listed


@pytest.mark.parametrize("n", range(2, 14))
def test_moon_moser_meets_the_bound(n):
    bound = (3, 4, 6)[n % 3] * 3 ** (n // 3) // 3
    assert sum(1 for _ in nx.find_cliques(made(f"moon-moser:{n}"))) == bound


def test_every_pair_of_a_random_graph_has_the_same_chance():
    graphs = [made(f"random:6,0.3,{seed}") for seed in range(1000)]
    for pair in combinations(range(6), 2):
        assert 245 < sum(graph.has_edge(*pair) for graph in graphs) < 355


@pytest.mark.parametrize(("n", "r"), [(9, 2), (8, 4), (7, 50)])
def test_locally_random_joins_near_pairs_half_of_the_time(n, r):
    graphs = [made(f"locally-random:{n},{r},{seed}") for seed in range(400)]
    for v, w in combinations(range(n), 2):
        times = sum(graph.has_edge(v, w) for graph in graphs)
        assert 160 < times < 240 if min(w - v, n + v - w) <= r else times == 0


def test_seeds_in_old_links_give_the_same_graphs():
    assert list(made("random:6,0.5,7").edges) == [
        (0, 1),
        (0, 2),
        (0, 3),
        (0, 4),
        (0, 5),
        (1, 3),
        (1, 4),
        (1, 5),
        (2, 4),
        (2, 5),
        (3, 5),
        (4, 5),
    ]
    assert list(made("locally-random:6,2,7").edges) == [
        (0, 1),
        (0, 2),
        (0, 4),
        (0, 5),
        (1, 2),
        (1, 5),
        (2, 4),
        (3, 4),
        (3, 5),
    ]


@pytest.mark.parametrize("name", FAMILIES)
def test_the_size_is_known_before_the_work(name):
    sizes = []
    graph = generate(f"{name}:{FAMILIES[name].example}", lambda *size: sizes.append(size)).graph
    assert sizes == [(len(graph), pytest.approx(graph.edge_count, rel=0.25))]


@pytest.mark.parametrize(
    ("spec", "words"),
    [
        ("complete:1000000000", "from 0 to 50,000"),
        ("complete:50000", "1,249,975,000 edges"),
        ("random:40000,0.5,1", "limit is 5,000,000"),
        ("hamming:20,2", "1,048,576 vertices"),
        ("hamming:5000,2", "64 bits"),
        ("johnson:64,32,2", "limit is 50,000"),
        ("multipartite:40000,40000", "80,000 vertices"),
        ("random:9,nan,1", "P must be a number from 0 to 1"),
        ("cycle:-1", "whole number"),
        ("random:9", "random:N,P,SEED"),
    ],
)
def test_refusals_name_the_cause(spec, words):
    with pytest.raises(InputError, match=words):
        generate(spec)


def test_a_sparse_code_is_limited_by_its_edges_alone():
    assert generate("hamming:13,13").graph.edge_count == 4096
