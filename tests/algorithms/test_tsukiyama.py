from collections import defaultdict
from itertools import pairwise

import networkx as nx
import pytest

from cliquescope.algorithms import maximal_cliques, tsukiyama
from cliquescope.algorithms.events import Found
from cliquescope.algorithms.graph import members, set_of
from cliquescope.algorithms.tsukiyama import generate
from tests.oracles import assert_lists_each_clique_once, atlas, from_networkx, named, random_graphs

WALKS = pytest.mark.parametrize("walk", ["levels", "depth"])


def outputs(graph, **options):
    found = (e for e in generate(graph, **options) if isinstance(e, Found))
    return [("".join(graph.labels_of(e.clique)), e.fault) for e in found]


@WALKS
def test_agrees_with_networkx(walk):
    for graph in *atlas(3), *random_graphs(40):
        assert_lists_each_clique_once(graph, "tsukiyama", walk=walk)


@WALKS
def test_the_leaves_of_tomitas_example_from_left_to_right(walk):
    leaves = [clique for clique, _ in outputs(named("tomita"), walk=walk)]
    assert leaves == ["129", "239", "348", "456", "4678"]


def test_level_j_holds_the_maximal_cliques_of_the_first_j_vertices():
    for graph in random_graphs(20):
        levels = defaultdict(list)
        for event in generate(from_networkx(graph)):
            if isinstance(event, tsukiyama.Visit | tsukiyama.Leaf):
                levels[event.c.j].append(event.c.clique)
        for j in range(1, len(graph) + 1):
            assert sorted(levels[j]) == sorted(
                map(set_of, nx.find_cliques(graph.subgraph(range(j))))
            )


def test_a_duplicate_is_included_under_its_owner():
    duplicates = 0
    for graph in map(from_networkx, random_graphs(20)):
        events = list(generate(graph))
        parents = {
            e.c.right(graph)[:2]: e.c.clique for e in events if isinstance(e, tsukiyama.Include)
        }
        for e in events:
            if isinstance(e, tsukiyama.Lemma3) and e.k is not None:
                duplicates += 1
                assert parents[e.c.right(graph)[:2]] == e.owner
                assert list(members(e.owner)) < list(members(e.c.clique))
    assert duplicates > 100


def test_lemma_2_as_printed_outputs_a_part_of_a_clique():
    assert outputs(named("tsukiyama-path"), lemma2="printed") == [
        ("12", ""),
        ("4", "not maximal"),
        ("23", ""),
        ("34", ""),
    ]


def test_without_lemma_3_the_star_repeats_a_clique():
    assert [c for c, fault in outputs(named("tsukiyama-star"), lemma3="off") if fault] == ["34"]


@WALKS
@pytest.mark.parametrize(
    "options",
    [
        {"lemma2": "off"},
        {"lemma2": "printed"},
        {"lemma3": "off"},
        {"lemma2": "off", "lemma3": "off"},
    ],
)
def test_exactly_the_wrong_outputs_are_flagged(walk, options):
    flagged = 0
    for graph in random_graphs(30, (4, 8)):
        found = [e for e in generate(from_networkx(graph), walk, **options) if isinstance(e, Found)]
        cliques = sorted(map(set_of, nx.find_cliques(graph)))
        assert sorted(e.clique for e in found if not e.fault) == cliques
        assert all((e.clique in cliques) == (e.fault != "not maximal") for e in found)
        flagged += len(found) - len(cliques)
    assert flagged


def test_depth_first_outputs_with_a_delay_linear_in_the_vertices():
    for graph in random_graphs(20):
        events = generate(from_networkx(graph), "depth")
        times = [0, *(t for t, event in enumerate(events) if isinstance(event, Found))]
        assert max(b - a for a, b in pairwise(times)) <= 6 * len(graph)


@WALKS
def test_a_clique_deeper_than_the_stack(walk):
    assert list(maximal_cliques(nx.complete_graph(1100), "tsukiyama", walk=walk)) == [
        list(range(1100))
    ]
