import csv
import io
import json
from itertools import count, islice
from pathlib import Path

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cliquescope.algorithms.graph import Graph
from cliquescope.viz.graphs.document import Document
from cliquescope.viz.graphs.readers import read_graph
from cliquescope.viz.graphs.writers import CLIQUE_WRITERS, GRAPH_WRITERS

SAMPLES = Path(__file__).parents[2] / "samples" / "files"
AWKWARD = ["source", "target", "a-b", "1-2", "1", "2", "a", "b", "p", "edge", "a:", "graph", "{"]
LABELS = st.one_of(
    st.sampled_from(AWKWARD),
    st.text(" \t\r\n\"'“”,;:#%/\\|-<>&()[]{}→.=ab1\x85\u2028", min_size=1, max_size=5),
    st.text(st.characters(exclude_categories=["Cs", "Cc", "Cn"]), min_size=1, max_size=4),
)


@st.composite
def documents(draw):
    labels = draw(st.lists(LABELS, unique=True, max_size=7))
    ends = st.integers(0, max(0, len(labels) - 1))
    edges = draw(st.lists(st.tuples(ends, ends), max_size=12))
    coordinate = st.floats(-1e6, 1e6)
    positions = tuple(draw(st.tuples(coordinate, coordinate)) for _ in labels)
    return Document(Graph.from_edges(labels, edges), "drawn", positions or None)


@pytest.mark.parametrize("name", GRAPH_WRITERS)
@settings(derandomize=True, deadline=None, max_examples=200, database=None)
@given(document=documents())
def test_what_we_write_we_read_back(name, document):
    data = GRAPH_WRITERS[name](document).encode()
    for input_format in name, None:
        back = read_graph(data, "", input_format)
        assert (back.graph, back.notes) == (document.graph, ())
        assert back.positions == (document.positions if name == "graphml" else None)


@pytest.mark.parametrize("name", GRAPH_WRITERS)
def test_vertices_with_one_label_stay_apart(name):
    graph = Graph.from_edges(["x", "x", "x (2)", "x"], [(0, 1), (2, 3)])
    back = read_graph(GRAPH_WRITERS[name](Document(graph, "")).encode()).graph
    assert back.neighbours == graph.neighbours
    assert back.labels == (("x", "x (3)", "x (2)", "x (4)") if name == "edgelist" else graph.labels)


def test_networkx_reads_our_graphml():
    document = read_graph((SAMPLES / "saved-v1.graphml").read_bytes())
    oracle = nx.parse_graphml(GRAPH_WRITERS["graphml"](document))
    assert [data["label"] for data in oracle.nodes.values()] == list(document.graph.labels)
    assert oracle.nodes["007"] == {"label": "007", "x": 50, "y": 30}
    assert list(nx.convert_node_labels_to_integers(oracle).edges) == list(document.graph.edges())


CLIQUES = [["a,b", 'say "hi"', "Zoë"], ["two\nlines"], ["1", "2"]]


def test_cliques_read_back():
    assert json.loads("".join(CLIQUE_WRITERS["json"](CLIQUES))) == CLIQUES
    assert json.loads("".join(CLIQUE_WRITERS["json"]([]))) == []
    assert list(csv.reader(io.StringIO("".join(CLIQUE_WRITERS["csv"](CLIQUES))))) == CLIQUES


@pytest.mark.parametrize("separator", ",;\t")
@pytest.mark.parametrize("label", ["=1+1", "+1", "-1", "@SUM(A1)", " =1", "\t=1", "a;=1", "a\n=1"])
def test_no_label_becomes_a_formula_whatever_the_list_separator(label, separator):
    text = "".join(CLIQUE_WRITERS["csv"]([[label], ["b", label]]))
    cells = [cell for row in csv.reader(io.StringIO(text), delimiter=separator) for cell in row]
    assert not any(cell.lstrip().startswith(tuple("=+-@")) for cell in cells)


@pytest.mark.parametrize("name", CLIQUE_WRITERS)
def test_cliques_are_streamed(name):
    assert "2" in "".join(islice(CLIQUE_WRITERS[name]([str(i)] for i in count()), 4))
