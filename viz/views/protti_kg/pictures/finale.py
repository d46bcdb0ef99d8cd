"""K(G) on its own, and as the next input."""

import re
from dataclasses import replace
from itertools import islice
from math import sqrt

from cliquescope.algorithms.graph import VertexSet
from cliquescope.viz.graphs.document import Document, Point
from cliquescope.viz.graphs.layout import layout
from cliquescope.viz.runs.run import Run
from cliquescope.viz.scenes.geometry import bounds
from cliquescope.viz.scenes.scene import Box, Node, Panel
from cliquescope.viz.views.common import result
from cliquescope.viz.views.common.graph_panel import vertex_font
from cliquescope.viz.views.common.set_labels import tight
from cliquescope.viz.views.common.spotlight import Attention, direct
from cliquescope.viz.views.common.tokens import along
from cliquescope.viz.views.protti_kg.pictures import places, ring
from cliquescope.viz.views.protti_kg.pictures.rewiring import (
    clique_id,
    clique_node,
    edge_marks,
    join,
)
from cliquescope.viz.views.protti_kg.progress import Progress

RESULT = Box(0, 0, 0.7, 1)
INPUT = Box(0.7, 0, 0.3, 1)
MOST_AGAIN = 200
"""A larger K(G) is no input for another run: the octahedron's 256 nodes have 2¹²⁸ cliques."""
MOST_BOXES = 16
MOST_NODES = 300
MOST_EDGES = 400
MOST_LABELS = 30
EDGES = "An edge joins two cliques that share a vertex"

_DIGITS, _POWERS = "0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹"


def next_name(name: str) -> str:
    """K(G), then K²(G) and so on."""
    if not (applied := re.fullmatch(f"K([{_POWERS}]{{0,6}})(\\(.*\\))", name)):
        return f"K({name})"
    power = int(applied[1].translate(str.maketrans(_POWERS, _DIGITS)) or 1) + 1
    return f"K{str(power).translate(str.maketrans(_DIGITS, _POWERS))}{applied[2]}"


def next_input(run: Run, progress: Progress) -> Document:
    return Document(progress.clique_graph()[1], next_name(run.document.name))


def draw_input(run: Run, progress: Progress) -> Panel:
    panel = result.draw_result(run, progress.harvest, INPUT)
    panel.title = "G, with its cliques"
    direct(panel, run, Attention())
    panel.nodes = {key: node._replace(follows=None) for key, node in panel.nodes.items()}
    return panel


def draw_clique_graph(run: Run, progress: Progress) -> Panel:
    cliques, whole = progress.clique_graph()
    graph, names = whole.induced(range(min(len(whole), MOST_NODES))), run.names
    title = "What the printed Step 3 built" if progress.missing else next_name(run.document.name)
    if MOST_BOXES < len(whole) <= ring.MOST_NODES and whole.edge_count <= ring.MOST_EDGES:
        return replace(ring.draw_ring(progress, names, RESULT), title=title, note=EDGES)
    boxed = len(graph) <= MOST_BOXES
    points = _widened(list(layout(graph))) if boxed else list(layout(graph))
    x, y, width, height = bounds(points, 36)
    panel = Panel(title, RESULT, Box(x - 40, y, width + 80, height))
    for number, (c, at) in enumerate(zip(cliques, points, strict=False)):
        node, label = clique_node(c, at, names)._replace(shows=()), graph.labels[number]
        if boxed:
            node = node._replace(tag=label)
        else:
            node = Node(*at, label, "kept", font=vertex_font(label), tip=node.tip)
        panel.nodes[clique_id(c)] = node
    pairs = [(cliques[a], cliques[b]) for a, b in islice(graph.edges(), MOST_EDGES)]
    for c, other in pairs:
        join(panel, c, other, edge_marks(len(pairs)) if len(pairs) <= MOST_LABELS else "", names)
    for c, other in progress.missing[:MOST_EDGES]:
        join(panel, c, other, "witness dashed", names)
    if boxed and len(pairs) + len(progress.missing) <= MOST_LABELS:
        for c, other in pairs:
            _label(panel, c, other, tight(c & other, names, 4), "box")
        for c, other in progress.missing:
            _label(panel, c, other, f"missing: {tight(c & other, names, 4)}", "box rejected")
        panel.note = (
            "On each edge, the vertices that its two cliques share. Tags number the new nodes"
        )
    elif len(pairs) == whole.edge_count and len(graph) == len(whole):
        panel.note = EDGES
    else:
        nodes = f"{len(graph):,} of {len(whole):,} nodes and " if len(graph) < len(whole) else ""
        panel.note = f"The first {nodes}{len(pairs):,} of {whole.edge_count:,} edges are shown"
    return panel


def _widened(points: list[Point]) -> list[Point]:
    """Boxes are wide, and so is the panel: the long axis is laid across and stretched."""
    box = bounds(points, 1)
    if box.height > 1.1 * box.width:
        points, box = [(y, x) for x, y in points], Box(0, 0, box.height, box.width)
    width = max(440, 115 * sqrt(len(points)))
    across, down = width / max(box.width, 260), 0.72 * width / max(box.height, 260)
    return [(round(x * across), round(y * down)) for x, y in points]


def _label(panel: Panel, c: VertexSet, other: VertexSet, text: str, marks: str) -> None:
    """As near the edge's middle as the other labels allow."""
    start, end = (panel.nodes[clique_id(each)][:2] for each in (c, other))
    width = places.box_width(text) - 8

    def crowding(at: Point) -> float:
        return sum(
            max(0, (width + node.width) / 2 + 4 - abs(at[0] - node.x))
            * max(0, 28 - abs(at[1] - node.y))
            for node in panel.nodes.values()
        )

    spots = [along(start, end, share) for share in (0.5, 0.42, 0.58, 0.33, 0.67, 0.25, 0.75)]
    key = f"shared-{clique_id(c)}-{clique_id(other)}"
    panel.nodes[key] = Node(*min(spots, key=crowding), text, marks, width, 22, 16)
