import math
import random
from itertools import combinations

import networkx as nx
import pytest

from cliquescope.algorithms.errors import InputError
from cliquescope.algorithms.graph import Graph
from cliquescope.viz.graphs import edits
from cliquescope.viz.graphs.document import Document
from cliquescope.viz.graphs.sources import named_graph
from cliquescope.viz.graphs.writers import edge_list

TOMITA = named_graph("tomita")


def places(document):
    return dict(zip(document.graph.labels, document.positions, strict=True))


def edges(document):
    labels = document.graph.labels
    return {frozenset((labels[v], labels[w])) for v, w in document.graph.edges()}


@pytest.mark.parametrize("seed", range(5))
def test_random_edits_agree_with_networkx_and_move_nothing(seed):
    chance, document = random.Random(seed), TOMITA
    oracle = nx.Graph(map(tuple, edges(document)))
    for turn in range(40):
        labels, before = document.graph.labels, places(document)
        v, w = chance.sample(range(len(labels)), 2)
        match chance.choice(["toggle", "toggle", "add", "delete", "rename", "retype"]):
            case "toggle":
                document = edits.toggle_edge(document, v, w)
                pair = labels[v], labels[w]
                (oracle.remove_edge if oracle.has_edge(*pair) else oracle.add_edge)(*pair)
            case "delete" if len(labels) > 2:
                document = edits.delete_vertex(document, v)
                oracle.remove_node(labels[v])
            case "rename":
                document = edits.rename_vertex(document, v, f'"{turn}", #')
                nx.relabel_nodes(oracle, {labels[v]: f'"{turn}", #'}, copy=False)
            case "retype":
                assert edits.retype(document, edge_list(document)) == document
            case _:
                document = edits.add_vertex(document)
                assert document.graph.labels[-1] not in oracle
                oracle.add_node(document.graph.labels[-1])
        assert sorted(document.graph.labels) == sorted(oracle)
        assert edges(document) == set(map(frozenset, oracle.edges))
        assert all(before.get(label, at) == at for label, at in places(document).items())
        assert all(math.dist(a, b) > 50 for a, b in combinations(document.positions, 2))


@pytest.mark.parametrize(
    ("labels", "new"),
    [
        ("", "1"),
        ("1 7 x2", "8"),
        ("A C", "D"),
        ("y z", "1"),
        ("999999999 1000000000", "1000000001"),
    ],
)
def test_a_new_vertex_follows_the_naming(labels, new):
    document = Document(Graph.from_edges(labels.split(), []), "")
    assert edits.add_vertex(document).graph.labels[-1] == new


def test_a_typed_vertex_is_put_clear_of_the_edges():
    typed = edits.retype(TOMITA, edge_list(TOMITA) + "4 x\n")
    at = places(typed)
    assert places(TOMITA).items() < at.items()
    for ends in edges(typed):
        a, b = (at[label] for label in ends)
        along = [(a[0] + t * (b[0] - a[0]) / 99, a[1] + t * (b[1] - a[1]) / 99) for t in range(100)]
        for label in (at.keys() if "x" in ends else {"x"}) - ends:
            assert min(math.dist(at[label], point) for point in along) > 24


def test_another_graph_on_the_same_names_is_laid_out_afresh():
    typed = edits.retype(TOMITA, "1 2\n1 3\n2 3\n2 4\n3 4\n3 5\n4 5\n5 6\n2 6")
    assert typed.positions == edits.lay_out_afresh(typed).positions
    fewer = edits.retype(TOMITA, "1 2\n2 3\n3 5")
    assert places(fewer).items() < places(TOMITA).items()


def test_a_vertex_renamed_in_the_text_keeps_its_place():
    typed = edits.retype(TOMITA, edge_list(TOMITA).replace("4", "four"))
    assert places(typed)["four"] == places(TOMITA)["4"]


def test_equal_labels_stay_two_vertices_through_the_text():
    twins = Document(Graph.from_edges(["a", "a", "b"], [(0, 2)]), "", ((0, 0), (90, 0), (0, 90)))
    assert edits.retype(twins, edge_list(twins)) == twins


@pytest.mark.parametrize("text", ["", " \n", "# nothing\n"])
def test_an_empty_text_is_the_empty_graph(text):
    assert not edits.retype(TOMITA, text).graph.labels


@pytest.mark.parametrize(("label", "words"), [(" ", "needs a name"), ("2", "already")])
def test_bad_names(label, words):
    with pytest.raises(InputError, match=words):
        edits.rename_vertex(TOMITA, 0, label)


@pytest.mark.parametrize("text", ["{1: [2], 2: [3]}", "0 1 0\n1 0 1\n0 1 0", "1 - 2\n2 - 3"])
def test_other_notations_can_be_pasted_under_the_first_line(text):
    typed = edits.retype(TOMITA, edge_list(TOMITA).split("\n")[0] + "\n" + text)
    assert edges(typed) == {frozenset("12"), frozenset("23")}


@pytest.mark.parametrize("text", ["\\draw (a) -- (b);", "a b\nb c]"])
def test_code_in_the_box_is_refused(text):
    with pytest.raises(InputError, match=r"^Line \d is"):
        edits.retype(TOMITA, text)


def test_our_own_list_is_taken_as_it_is():
    odd = Document(
        Graph.from_edges(["input", "é", "e\u0301", "2", "2.0", "NA"], [(1, 2), (3, 4), (3, 5)]), ""
    )
    assert edits.retype(odd, edge_list(odd)).graph == odd.graph
    even = Document(Graph.from_edges(["2", "2.0", "NA"], [(0, 1), (0, 2)]), "")
    assert edits.retype(even, edge_list(even)).graph == even.graph
