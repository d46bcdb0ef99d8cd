from collections import Counter
from itertools import islice

import networkx as nx
import pytest

from cliquescope.algorithms import protti_kg_events as kg
from cliquescope.algorithms.events import Found
from cliquescope.algorithms.graph import lowest, members, set_of
from cliquescope.algorithms.protti_kg import clique_graph
from tests.oracles import atlas, from_networkx, named, random_graphs, to_networkx

MISHAPS = kg.Lost | kg.Late | kg.Stuck | kg.Missing


def pairs(events, kind):
    return Counter(frozenset((e.clique, e.own)) for e in events if isinstance(e, kind))


def expected_pairs(graph):
    cliques = list(map(set_of, nx.find_cliques(graph)))
    return Counter(
        frozenset((cliques[a], cliques[b])) for a, b in nx.make_max_clique_graph(graph).edges
    )


def rewired(graph, events):
    """Carries out the instructions, and refuses any that the paper's model does not allow."""
    network = nx.Graph(graph)
    for event in events:
        i = event.at.node if hasattr(event, "at") else None
        c, own = (("K", getattr(event, name, 0)) for name in ("clique", "own"))
        match event:
            case kg.Create():
                assert c not in network
                network.add_edge(i, c)
            case kg.Reach():
                assert c in network
                network.add_edge(i, c)
            case kg.Join() | kg.Link():
                assert {c, own} <= set(network[i])
                network.add_edge(c, own)
            case kg.Release() | kg.Detach():
                network.remove_edge(i, c)
            case kg.Unlink(_, j):
                network.remove_edge(i, j)
            case kg.Hop(packet=packet) | kg.Wave(packet=packet):
                assert all(j in network[i] for _, to in packet.arrivals for j in members(to))
    return network


def assert_builds_the_clique_graph(graph, **options):
    events = list(clique_graph(from_networkx(graph), **options))
    case = list(graph.edges), options
    kept = [e for e in events if isinstance(e, Found)]
    assert sorted(e.clique for e in kept) == sorted(map(set_of, nx.find_cliques(graph))), case
    assert all(e.at.node == lowest(e.clique) for e in kept), case
    assert pairs(events, kg.Join | kg.Link) == expected_pairs(graph), case
    assert not any(isinstance(e, MISHAPS) for e in events), case
    network = rewired(graph, events)
    assert all(network.degree[i] == 0 for i in graph), case


def test_each_pair_is_linked_exactly_once_on_the_atlas():
    for seed, graph in enumerate(atlas()):
        assert_builds_the_clique_graph(graph, schedule=("rounds", "random")[seed % 2], seed=seed)


def test_the_repair_holds_under_many_schedules():
    for seed, graph in enumerate(random_graphs(40, (4, 10))):
        assert_builds_the_clique_graph(graph, schedule="random", seed=seed, slow=seed % len(graph))
    for seed in range(40):
        assert_builds_the_clique_graph(to_networkx(named("tomita")), schedule="random", seed=seed)


def test_a_link_goes_only_when_done_has_crossed_it_both_ways():
    for seed in range(20):
        crossed, unlinked = set(), 0
        for event in clique_graph(named("tomita"), schedule="random", seed=seed):
            if isinstance(event, kg.HearDone):
                crossed.add((event.came.sender, event.at.node))
            elif isinstance(event, kg.Unlink):
                assert {(event.at.node, event.j), (event.j, event.at.node)} <= crossed
                unlinked += 1
        assert unlinked == 15


@pytest.mark.parametrize(("name", "nodes", "edges"), [("tomita", 5, 5), ("karate", 36, 221)])
def test_known_sizes(name, nodes, edges):
    kinds = Counter(map(type, clique_graph(named(name))))
    assert (kinds[kg.Create], kinds[kg.Join] + kinds[kg.Link]) == (nodes, edges)


def test_the_example_makes_26_sends_of_cliques():
    hops = [e for e in clique_graph(named("tomita")) if isinstance(e, kg.Hop) and not e.came]
    assert sum(isinstance(hop.packet.message, kg.Clique) for hop in hops) == 26


def test_as_printed_every_run_ends_and_names_exactly_the_missing_edges():
    causes = set()
    square, kite = nx.Graph([(0, 1), (0, 2), (1, 3), (2, 3)]), nx.lollipop_graph(3, 1)
    for seed, graph in [*enumerate(islice(atlas(2), 420)), (99, square), (83, kite)]:
        events = list(clique_graph(from_networkx(graph), "printed", "random", seed))
        rewired(graph, events)
        assert pairs(events, kg.Join | kg.Link | kg.Missing) == expected_pairs(graph)
        left = [e.at.node for e in events if isinstance(e, kg.Leave)]
        stuck = [e.node for e in events if isinstance(e, kg.Stuck)]
        assert sorted(left + stuck) == sorted(graph)
        causes |= {e.cause for e in events if isinstance(e, kg.Missing)}
    assert causes == {"lost", "late", "waiting"}


def test_as_printed_the_schedule_decides_the_first_race():
    def stuck(seed):
        events = clique_graph(from_networkx(nx.star_graph(2)), "printed", "random", seed)
        return tuple(e.node for e in events if isinstance(e, kg.Stuck))

    assert set(map(stuck, range(60))) == {(), (2,)}
