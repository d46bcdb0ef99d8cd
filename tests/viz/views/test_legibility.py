"""What the back row can read, measured in the scenes with the export's own font."""

import random
import re
from functools import cache
from itertools import combinations, islice, pairwise, product

import networkx as nx
import pytest

from cliquescope.algorithms.events import Found
from cliquescope.algorithms.graph import Graph, members
from cliquescope.algorithms.network import Round
from cliquescope.algorithms.pivots import Pivot
from cliquescope.algorithms.registry import TITLES
from cliquescope.viz.exporters.fonts import width_of
from cliquescope.viz.exporters.legend import on_screen
from cliquescope.viz.graphs.document import Document
from cliquescope.viz.graphs.sources import named_graph
from cliquescope.viz.playback.walk import scene_of, walk
from cliquescope.viz.runs.names import Names
from cliquescope.viz.runs.run import Run
from cliquescope.viz.scenes.scene import vertex_id
from cliquescope.viz.scenes.theme import SIZES, node_look
from cliquescope.viz.views.common.spotlight import zoom_of
from cliquescope.viz.views.common.tokens import along
from tests.oracles import to_networkx

CAMPUSES = [
    f"Department of Computer Science, {place}"
    for place in ("North Campus", "South Campus", "East Campus", "West Campus", "Annex")
]


@cache
def network(name):
    if name == "campuses":
        edges = [(0, 1), (0, 2), (1, 2), (2, 3), (3, 4)]
        return Document(Graph.from_edges(CAMPUSES, edges), name)
    if name == "miserables":
        graph = nx.les_miserables_graph()
        return Document(Graph.from_nodes(list(graph), graph.edges()), name)
    graph = nx.connected_caveman_graph(40, 5)
    labels = [f"Ser {given} of {house}" for given in "ABCDEFGHIJ" for house in range(1000, 1020)]
    random.Random(1).shuffle(labels)
    return Document(Graph.from_edges(labels, graph.edges()), name)


def overlap(a, b):
    return abs(a[0] - b[0]) < (a[2] + b[2]) / 2 and abs(a[1] - b[1]) < (a[3] + b[3]) / 2


def assert_named(panel, labels, clique):
    zoom, (left, top, width, height) = zoom_of(panel, panel.camera), panel.camera
    plates = []
    for key, callout in panel.callouts.items():
        x, y = panel.nodes[key].x + callout.dx, panel.nodes[key].y + callout.dy
        plates.append((x, y, callout.width, callout.height))
        assert callout.font * zoom >= 11
        assert all(width_of(line, callout.font, True) <= callout.width for line in callout.lines)
        assert abs(x - left - width / 2) <= (width - callout.width) / 2
        assert abs(y - top - height / 2) <= (height - callout.height) / 2
    assert not any(overlap(a, b) for a, b in combinations(plates, 2))
    for v in clique:
        node, callout = panel.nodes[vertex_id(v)], panel.callouts.get(vertex_id(v))
        assert left < node.x < left + width
        assert top < node.y < top + height
        assert not any(overlap(plate, (*node[:2], node.width, node.height)) for plate in plates)
        if callout:
            assert "".join(callout.lines).replace(" ", "") == labels[v].replace(" ", "")
        else:
            assert node.label == labels[v]
            assert node.font * zoom >= 11


@pytest.mark.parametrize("name", TITLES)
@pytest.mark.parametrize("graph", ["campuses", "miserables", "200 knights"])
def test_the_clique_is_named_in_full_large_and_clear_of_other_names(name, graph):
    run, outputs, checked = Run(network(graph), name), 0, 0
    for event, _, view in islice(walk(run), 3000):
        outputs += isinstance(event, Found)
        output = isinstance(event, Found) and outputs % 5 == 1
        if output or view.step % (7 if graph == "campuses" else 199) == 0:
            panel = view.panels({})["graph"]
            drawn = {v: panel.nodes.get(vertex_id(v)) for v in range(len(run.graph))}
            clique = {v for v, n in drawn.items() if n and {"clique", "found"} & {*n.marks.split()}}
            assert not output or clique == set(members(event.clique))
            assert_named(panel, run.graph.labels, clique)
            checked += len(clique)
    assert checked


@pytest.mark.parametrize("graph", ["campuses", "miserables"])
def test_no_name_hides_a_pivots_score(graph):
    pivots = (view for event, _, view in walk(Run(network(graph))) if isinstance(event, Pivot))
    for view in islice(pivots, 40):
        panel = view.panels({})["graph"]
        scored = [node for node in panel.nodes.values() if node.tag]
        assert scored
        for (key, plate), node in product(panel.callouts.items(), scored):
            across = panel.nodes[key].x + plate.dx - (node.x + node.width / 2 - SIZES.tag_offset)
            down = panel.nodes[key].y + plate.dy - (node.y - node.height / 2 - SIZES.tag_offset)
            assert abs(across) > plate.width / 2 + 5 or abs(down) > plate.height / 2 + 5


@pytest.mark.parametrize("name", TITLES)
def test_a_step_marks_what_it_is_about(name):
    """An output is green, and the end of a round is about all nodes at once."""
    for event, step, view in islice(walk(Run(named_graph("tomita"), name)), 1, None):
        panels = scene_of(view, step, {}).panels.values()
        groups = [group for p in panels for group in (p.nodes, p.edges, p.tokens, p.sketches)]
        drawn = [each for group in groups for each in group.values()]
        drawn += [cell for p in panels for row in p.rows.values() for cell in row.cells]
        marks = {mark for each in drawn for mark in each.marks.split()}
        wanted = "found" if isinstance(event, Found) else "changed"
        is_last = type(event).__name__ == "End"
        assert wanted in marks or isinstance(event, Round) or is_last, view.step


def cameras(document, display, *stretch):
    steps = islice(walk(Run(document)), *stretch)
    return [view.panels(display)["graph"].camera for _, _, view in steps]


def test_the_camera_closes_in_seldom_and_can_be_held_still():
    following = cameras(network("miserables"), {}, 600, 1400)
    assert 5 < sum(a != b for a, b in pairwise(following)) < len(following) / 30
    assert len(set(cameras(network("miserables"), {"camera": "still"}, 0, None, 19))) == 1
    assert len(set(cameras(named_graph("karate"), {}, 0, None, 7))) == 1


@pytest.mark.parametrize(
    "labels",
    [
        CAMPUSES,
        list(nx.les_miserables_graph()),
        ["Mar", "Marius", "Marguerite", "Ma1", "a", "a", "", " ", "x" * 30, "x" * 31, "123456"],
    ],
)
def test_a_vertex_has_one_short_name_which_no_other_shares(labels):
    names = Names(labels)
    assert len(set(names.short)) == len(labels)
    assert max(map(len, names.short)) <= 3
    for v, label in enumerate(labels):
        assert names[v] in (label, names.short[v])
        assert names.short[v] == label or names.short[v] not in labels
    assert len({names[v] for v in range(len(labels))}) == len(labels)
    assert sorted(Names(labels[::-1]).short) == sorted(names.short)


def test_short_names_keep_what_tells_the_labels_apart():
    assert Names(CAMPUSES).short == ["NC", "SC", "EC", "WC", "Ann"]


@pytest.mark.parametrize("name", TITLES)
def test_no_set_looks_like_a_number_and_the_legend_has_nothing_to_spare(name):
    """The vertices are letters here, so that a run of them can only be a set."""
    graph = named_graph("tomita").graph
    lettered = Document(Graph(tuple("αβγδεζηθι"), graph.neighbours), "Greek")
    unseen = None
    for _, step, view in walk(Run(lettered, name)):
        scene = scene_of(view, step, {})
        texts = [cell for row in scene.table.rows if row[0] != "order" for cell in row]
        for panel in scene.panels.values():
            texts += [item.label for item in (*panel.nodes.values(), *panel.tokens.values())]
            texts += [node.caption for node in panel.nodes.values()]
            texts += [cell.text for row in panel.rows.values() for cell in row.cells]
        assert not [text for text in texts if re.search("[α-ι] ?[α-ι]", text)]
        unseen = set(view.legend() if unseen is None else unseen)
        unseen -= set(on_screen(unseen, scene))
    # These need a duplicate, a weight of −1 or a join, which this graph does not bring about.
    assert {key.marks for key in unseen} <= {"neighbour arrow", "rejected", "witness", "box pruned"}


@pytest.mark.parametrize("name", TITLES)
@pytest.mark.parametrize("graph", ["tomita", "random:15,0.5,1"])
def test_the_last_step_has_hulls_round_maximal_cliques_and_says_what_it_leaves_out(name, graph):
    *_, (_, _, view) = walk(Run(named_graph(graph), name))
    panel = view.panels({})["input" if name == "protti-kg" else "graph"]
    cliques = {frozenset(map(vertex_id, c)) for c in nx.find_cliques(to_networkx(view.graph))}
    hulls = {frozenset(hull.nodes): hull.marks for hull in panel.hulls.values()}
    left_out = cliques - hulls.keys()
    assert hulls.keys() <= cliques
    marked = {len(c) for c, marks in hulls.items() if "largest" in marks}
    assert marked == {max(map(len, cliques))}
    assert bool(left_out) == (graph != "tomita")
    assert panel.note.endswith(f"the {len(left_out)} smallest") == bool(left_out)
    assert max(map(len, left_out), default=0) <= min(map(len, hulls))


@pytest.mark.parametrize("size", range(3, 9))
def test_the_nodes_at_the_edge_of_a_space_time_chart_do_not_overlap(size):
    *_, (_, _, view) = walk(Run(named_graph(f"complete:{size}"), "protti"))
    nodes = [view.panels({})["chart"].nodes[f"node{v}"] for v in range(size)]
    for above, below in pairwise(nodes):
        heights = [n.height + 2 * node_look(n.marks)["grow"] for n in (above, below)]
        assert below.y - above.y >= sum(heights) / 2


def test_the_reason_for_a_rejection_has_a_margin_and_is_clear_of_its_set():
    trees = (view.panels({})["tree"] for *_, view in walk(Run(network("campuses"), "tsukiyama")))
    pairs = [
        (plate, tree.nodes[key.removeprefix("why-")])
        for tree in trees
        for key, plate in tree.nodes.items()
        if key.startswith("why-")
    ]
    assert pairs
    for plate, rejected in pairs:
        assert width_of(plate.label, plate.font, True) + 6 <= plate.width
        assert plate.y - plate.height / 2 >= rejected.y + rejected.height / 2 + 4


@pytest.mark.parametrize("name", ["protti", "protti-kg"])
@pytest.mark.parametrize("graph", ["campuses", "miserables"])
def test_the_status_of_each_node_ends_within_the_chart(name, graph):
    views = (view for *_, view in islice(walk(Run(network(graph), name)), 0, 240, 3))
    charts = [panels["chart"] for view in views if "chart" in (panels := view.panels({}))]
    statuses = [(c, n) for c in charts for key, n in c.nodes.items() if key.startswith("status")]
    assert statuses
    for chart, status in statuses:
        end = status.x + width_of(status.label, status.font, "bold" in status.marks)
        assert end <= chart.camera.width, status.label


@pytest.mark.parametrize("name", ["protti", "protti-kg"])
def test_no_message_is_written_over_a_name(name):
    pairs = []
    for *_, view in walk(Run(network("campuses"), name)):
        panel = view.panels({})["graph"]
        labelled = [token for token in panel.tokens.values() if token.label]
        for token, (key, plate) in product(labelled, panel.callouts.items()):
            at = along(panel.nodes[token.source][:2], panel.nodes[token.target][:2], token.at)
            x, y = panel.nodes[key].x + plate.dx, panel.nodes[key].y + plate.dy
            pill = *at, width_of(token.label, 14, False), SIZES.pill_height
            pairs.append((pill, (x, y, plate.width, plate.height)))
    assert pairs
    assert not [pair for pair in pairs if overlap(*pair)]


def test_the_marks_of_fini_are_clear_of_the_badges_above_them():
    *_, (_, _, view) = walk(Run(named_graph("karate")))
    nodes = view.panels({})["tree"].nodes
    badges = [(*n[:2], n.width, n.height) for key, n in nodes.items() if key.endswith("badge")]
    done = [n for n in nodes.values() if "done" in n.marks.split()]
    pips = [(n.x + n.width / 2, n.y - n.height / 2, SIZES.pip, SIZES.pip) for n in done]
    assert len({n.y for n in done}) > 1
    assert not any(overlap(*pair) for pair in product(badges, pips))
