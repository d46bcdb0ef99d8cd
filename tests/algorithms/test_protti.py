from collections import Counter, defaultdict
from itertools import islice, pairwise

import networkx as nx
import pytest

from cliquescope.algorithms import maximal_cliques, protti
from cliquescope.algorithms.events import Found
from cliquescope.algorithms.graph import Graph, members, set_of
from cliquescope.algorithms.network import Network, Port
from tests.oracles import atlas, from_networkx, named, random_graphs


def events_of(graph, kind, **options):
    return [e for e in protti.distributed_cliques(graph, **options) if isinstance(e, kind)]


def assert_correct(graph, **options):
    stored, listed, read = defaultdict(list), [], 0
    for event in protti.distributed_cliques(from_networkx(graph), **options):
        if isinstance(event, protti.Store):
            stored[event.at.node].append(event.clique)
        if isinstance(event, Found):
            listed.append(event.clique)
        if isinstance(event, protti.Read):
            read += len(event.packets)
    cliques = sorted(map(set_of, nx.find_cliques(graph)))
    case = list(graph.edges), options
    assert sorted(listed) == cliques, case
    for i in graph:
        assert sorted(stored[i]) == [c for c in cliques if c >> i & 1], case
    assert read == sum(d * (d + 1) for _, d in graph.degree), case


def test_every_node_ends_with_its_own_cliques_on_the_atlas():
    for seed, graph in enumerate(atlas()):
        assert_correct(graph)
        assert_correct(graph, schedule="random", seed=seed)


@pytest.mark.parametrize("schedule", ["rounds", "random"])
def test_a_slow_node_changes_no_result(schedule):
    for seed, graph in enumerate(random_graphs(25)):
        assert_correct(graph, schedule=schedule, seed=seed, slow=seed % len(graph))


@pytest.mark.parametrize(("name", "total"), [("tomita", 138), ("karate", 1368)])
def test_message_totals(name, total):
    assert sum(len(read.packets) for read in events_of(named(name), protti.Read)) == total


def test_links_are_first_in_first_out():
    for seed in range(20):
        links = defaultdict(list)
        for read in events_of(named("tomita"), protti.Read, schedule="random", seed=seed):
            for packet in read.packets:
                assert packet.sent < read.at.time
                links[packet.sender, read.at.node].append(packet.number)
        assert len(links) == 30
        assert all(a < b for numbers in links.values() for a, b in pairwise(numbers))


def test_the_options_decide_the_run():
    def run(seed):
        return list(protti.distributed_cliques(named("tomita"), "random", seed))

    assert run(3) == run(3)
    assert run(3) != run(4)


def test_a_slow_node_holds_up_only_itself_and_its_neighbours():
    def finish(**options):
        return dict(e.at for e in events_of(named("tomita"), protti.Renumber, **options))

    usual, slowed = finish(), finish(slow=0)
    assert {i for i in usual if slowed[i] > usual[i]} == {0, 1, 8}


def test_a_node_computes_while_others_still_listen():
    acts = events_of(named("tomita"), protti.Read | protti.Renumber, schedule="random")
    kinds = [type(act) for act in acts]
    assert protti.Read in kinds[kinds.index(protti.Renumber) :]


def test_a_node_believes_its_inbox_and_not_the_graph():
    path = Graph.from_edges("abc", [(0, 1), (0, 2)])
    network = Network(path, "rounds", 0, None)
    node = protti.Node(Port(network, 0))
    list(node.receive([Port(network, 1).broadn(protti.Adj(1, 2))]))
    stores = [e for e in node.all_maximal_cliques() if isinstance(e, protti.Store)]
    assert [list(members(store.clique)) for store in stores] == [[0, 1, 2]]


def test_verdicts_at_node_3_of_the_example():
    reads = [e for e in events_of(named("tomita"), protti.Read) if e.at.node == 2]
    verdicts = Counter(protti.Verdict(v).name for read in reads for v in read.verdicts)
    assert verdicts == {"EDGE": 2, "KNOWN": 2, "OWN": 4, "STRANGER": 7, "END": 4}


def test_a_large_clique_starts_at_once():
    everyone = (1 << 1100) - 1
    graph = Graph(tuple(map(str, range(1100))), tuple(everyone ^ 1 << v for v in range(1100)))
    assert len(list(islice(protti.distributed_cliques(graph), 50))) == 50


def test_an_unknown_slow_node_is_refused():
    with pytest.raises(ValueError, match="vertex for slow"):
        maximal_cliques(nx.path_graph(3), "protti", slow="x")
