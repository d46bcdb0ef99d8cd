"""Whole files: our own samples, the same files as people save them, and the public ones."""

import bz2
import gzip
import json
import lzma
from pathlib import Path

import networkx as nx
import pytest

from cliquescope.algorithms.errors import InputError
from cliquescope.algorithms.graph import Graph
from cliquescope.viz.graphs.layout import rescale
from cliquescope.viz.graphs.readers import read_graph

SAMPLES = Path(__file__).parents[3] / "samples" / "files"
CLUBS = sorted(path.name for path in SAMPLES.iterdir() if path.name.startswith(("club", "saved")))
CLUB = Graph.from_edges(
    ["Zoë", "Lee, Ann", "007", "van Dyke", "NA"], [(0, 1), (1, 2), (2, 0), (2, 3)]
)
POSITIONS = ((10, 10), (10, 50), (50, 30), (90, 30), (90, 70))

SAVED_AS = {
    "plain": lambda text: text.encode(),
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 with no mark": lambda text: text.encode("utf-16-be"),
    "UTF-32": lambda text: text.encode("utf-32"),
    "Windows": lambda text: text.replace("\n", "\r\n").encode("cp1252"),
    "classic Mac": lambda text: text.replace("\n", "\r").encode("mac-roman"),
    "empty rows": lambda text: ("\n" + text.replace("\n", "\n\n")).encode(),
    "no last line end": lambda text: text.rstrip().encode(),
    "gzip": lambda text: gzip.compress(text.encode()),
    "bzip2": lambda text: bz2.compress(text.encode()),
    "xz": lambda text: lzma.compress(text.encode(), preset=0),
}


@pytest.mark.parametrize("name", CLUBS)
def test_every_format_gives_the_same_graph_however_it_is_saved_or_named(name):
    text = (SAMPLES / name).read_text(encoding="utf-8")
    for how, save in SAVED_AS.items():
        for file_name in name, name.upper(), "":
            assert read_graph(save(text), file_name).graph == CLUB, (how, file_name)


@pytest.mark.parametrize("suffix", ["cyjs", "gexf", "gml", "graphml", "gv", "json", "net"])
def test_positions_come_the_right_way_up(suffix):
    document = read_graph((SAMPLES / f"club.{suffix}").read_bytes())
    assert document.positions == rescale(POSITIONS)


def test_positions_saved_in_version_1_come_back_exactly():
    assert read_graph((SAMPLES / "saved-v1.graphml").read_bytes()).positions == POSITIONS


@pytest.mark.parametrize(
    ("name", "vertices", "edges"),
    [
        ("directed_path.gv", 5, 4),
        ("edge_id_equals_node_id.cyjs", 4, 4),
        ("excel_bom.csv", 4, 4),
        ("isolated.clq", 5, 3),
        ("na_labels.csv", 5, 4),
        ("no_labels.gml", 4, 4),
        ("no_vertices.clq", 0, 0),
        ("one_based.txt", 4, 4),
        ("repeated_edge.gml", 3, 3),
        ("self_loop.txt", 4, 4),
    ],
)
def test_files_that_trip_other_tools(name, vertices, edges):
    graph = read_graph((SAMPLES / name).read_bytes(), name).graph
    assert (len(graph), graph.edge_count) == (vertices, edges)


@pytest.mark.parametrize("name", ["vertex_zero.clq", "empty_name.csv"])
def test_broken_samples_are_refused_by_line(name):
    with pytest.raises(InputError, match=f"{name}: line 3"):
        read_graph((SAMPLES / name).read_bytes(), name)


def test_public_files_give_their_answers_by_name_by_content_and_by_format(shared_graphs):
    for entry in json.loads((shared_graphs / "manifest.json").read_text(encoding="utf-8")):
        name = entry["file"]
        data = (shared_graphs / name).read_bytes()
        if "vertices" not in entry:
            with pytest.raises(InputError, match=r"line \d"):
                read_graph(data, name)
            continue
        graph = read_graph(data, name).graph
        assert (len(graph), graph.edge_count) == (entry["vertices"], entry["edges"]), name
        assert read_graph(data).graph == graph, name
        if "format" in entry:
            assert read_graph(data, "wrong.json", entry["format"]).graph == graph, name
        if entry["edges"] < 5000 and entry["maximal_cliques"] < 5000:
            oracle = nx.empty_graph(len(graph))
            oracle.add_edges_from(graph.edges())
            sizes = [len(clique) for clique in nx.find_cliques(oracle)]
            assert len(sizes) == entry["maximal_cliques"], name
            assert max(sizes, default=0) == entry["largest"], name
