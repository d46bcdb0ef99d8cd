import inspect
import sys

import networkx as nx
import pytest

from cliquescope.algorithms.events import Found
from cliquescope.algorithms.graph import Graph, members, set_of
from cliquescope.algorithms.vohandu import cliques, events
from tests.oracles import assert_lists_each_clique_once, atlas, from_networkx, named, random_graphs


def digits(vertices):
    return "".join(str(v + 1) for v in members(vertices))


def verdicts(graph, variant):
    """The wrong outputs, the missed cliques and the rejected offers."""
    run = list(cliques(graph, variant))
    return (
        [digits(e.clique) for e in run if isinstance(e, Found) and e.fault],
        [digits(e.clique) for e in run if isinstance(e, events.Missed)],
        [(digits(e.clique), e.witness + 1) for e in run if isinstance(e, events.Reject)],
    )


def test_repaired_agrees_with_networkx():
    for graph in *atlas(labellings=3), *random_graphs(200):
        assert_lists_each_clique_once(graph, "vohandu")


@pytest.mark.parametrize(
    ("name", "printed", "repaired"),
    [
        ("vohandu", ([], [], []), ([], [], [])),
        ("vohandu-restart", ([], [], []), ([], [], [])),
        ("vohandu-a", (["23"], [], []), ([], [], [("23", 1)])),
        ("vohandu-b", (["138"], ["1358"], []), ([], [], [])),
    ],
)
def test_the_gallery_shows_its_faults(name, printed, repaired):
    assert verdicts(named(name), "printed") == printed
    assert verdicts(named(name), "repaired") == repaired


def test_a_restart_above_generation_0_needs_the_repair():
    cone = Graph.from_edges(
        "123456789", [*named("vohandu-restart").edges(), *((v, 8) for v in range(8))]
    )
    assert verdicts(cone, "printed")[1] == ["4689"]
    assert [e.generation.level for e in cliques(cone) if isinstance(e, events.Restart)] == [1]


def test_printed_flags_exactly_what_networkx_disagrees_with():
    failures = []
    for graph in *atlas(), *random_graphs(100):
        run = list(cliques(from_networkx(graph), "printed"))
        right = set(map(set_of, nx.find_cliques(graph)))
        outputs = [e for e in run if isinstance(e, Found)]
        missed = [e.clique for e in run if isinstance(e, events.Missed)]
        assert all(e.fault == ("" if e.clique in right else "not maximal") for e in outputs)
        assert sorted(missed) == sorted(right - {e.clique for e in outputs})
        failures.append(any(e.fault for e in outputs))
    assert sum(failures[:1253]) == 86


def test_weights_keep_their_meaning_whenever_p3_is_entered():
    for graph in map(from_networkx, random_graphs(60)):
        stack = []
        for event in cliques(graph):
            if isinstance(event, events.Change):
                level = event.generation.level
                stack[level : level + 1] = [event.generation]
            elif isinstance(event, events.Backtrack):
                stack.pop()
            elif isinstance(event, events.NoClique):
                now = stack[-1]
                for v, ones in now.admissible(graph, now.vertices).items():
                    live_neighbours = (graph.neighbours[v] & now.live).bit_count()
                    assert now.control[v] == (live_neighbours if now.f[v] else 0)
                    assert (now.f[v] != 0) == (now.control[v] != 0)
                    assert not now.f[v] or max(now.f[v], 0) == ones.bit_count()


def test_generations_nest_without_pythons_stack():
    pairs = Graph.from_edges(map(str, range(300)), ((v, v + 1) for v in range(0, 300, 2)))
    outputs = (e for e in cliques(pairs.complement()) if isinstance(e, Found))
    limit = sys.getrecursionlimit()
    sys.setrecursionlimit(len(inspect.stack(0)) + 80)
    try:
        assert next(outputs).clique.bit_count() == 150
    finally:
        sys.setrecursionlimit(limit)
