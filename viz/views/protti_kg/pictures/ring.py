"""K(G) with room of its own: its nodes round an oval, each beside the leader that holds it."""

from collections.abc import Sequence
from itertools import groupby, islice
from math import ceil, sqrt

from cliquescope.algorithms import protti_kg_events as kg
from cliquescope.algorithms.graph import VertexSet, contains, lowest, members
from cliquescope.algorithms.network import Act
from cliquescope.viz.runs.names import Names, count
from cliquescope.viz.scenes.scene import Box, Edge, Node, Panel, marked, vertex_id
from cliquescope.viz.views.common.graph_panel import vertex_font
from cliquescope.viz.views.common.set_labels import tight, tight_within
from cliquescope.viz.views.protti_kg.pictures.rewiring import (
    built,
    clique_id,
    involved_in,
    join,
    joined_pairs,
)
from cliquescope.viz.views.protti_kg.progress import Progress

MOST_NODES = 60
MOST_EDGES = 500
MOST_BOLD_EDGES = 40
CAMERA = Box(-280, -220, 560, 440)
RADIUS = 118
LEADER, OUTSIDE = 256, 278
"""From the middle to a leader, and to the outer end of its capsule."""
LABEL_ROOM = 108


def draw_ring(progress: Progress, names: Names, area: Box) -> Panel:
    involved = involved_in(progress.event)
    first = list(islice(progress.numbers, MOST_NODES))
    later = [c for c in involved if c not in first]
    shown = sorted([*first, *later], key=lambda c: (lowest(c), progress.numbers[c]))
    panel = Panel("K(G): each clique beside its leader", area, CAMERA, note=built(progress))
    rows = ceil(len(shown) / 2)
    pitch = min(52, (CAMERA.height - 4) / max(1, rows))
    for side, cliques in (-1, shown[:rows]), (1, shown[rows:]):
        for row, c in enumerate(cliques):
            height = (2 * row + 1 - rows) / rows
            x, y = side * RADIUS * sqrt(1 - 0.9 * height * height), height * rows * pitch / 2
            _clique(panel, c, Node(round(x), round(y, 1)), pitch, names, c in involved)
        for _, cluster in groupby(cliques, lowest):
            _cluster(panel, list(cluster), side, pitch, progress, names)
    pairs = joined_pairs(progress, shown)
    for c, other in pairs[-MOST_EDGES:]:
        stands_out = len(pairs) <= MOST_BOLD_EDGES or not {c, other}.isdisjoint(involved[:1])
        join(panel, c, other, "third" if stands_out else "third faded", names)
    for c, other in progress.missing[-MOST_EDGES:]:
        join(panel, c, other, "rejected", names)
    _instruction(panel, progress, names)
    if len(shown) < len(progress.numbers) or len(pairs) > MOST_EDGES:
        edges = count(min(len(pairs), MOST_EDGES), "edge")
        panel.note += f". Drawn: {count(len(shown), 'node')}, {edges}"
    return panel


def _clique(panel: Panel, c: VertexSet, at: Node, pitch: float, names: Names, lit: bool) -> None:
    font = min(17, max(13, round(0.68 * pitch)))
    room = LABEL_ROOM + RADIUS - abs(at.x)
    label = tight_within(c, names, 10, room, font) or tight(c, names, 2)
    node = at._replace(tip=names.braces(c, 20), shows=tuple(members(c))[:60])
    size = min(14, round(0.3 * pitch))
    marks = marked("found", changed=lit)
    panel.nodes[clique_id(c)] = node._replace(marks=marks, width=size, height=size)
    align = "left" if at.x > 0 else "right"
    panel.nodes[f"{clique_id(c)}-label"] = node._replace(
        label=label, marks=marked(f"text {align}", bold=lit), width=size + 14, height=1, font=font
    )


def _cluster(
    panel: Panel,
    cliques: Sequence[VertexSet],
    side: int,
    pitch: float,
    progress: Progress,
    names: Names,
) -> None:
    """A capsule from the leader to its cliques, which is dashed once it has let go of them."""
    i, nodes = lowest(cliques[0]), [panel.nodes[clique_id(c)] for c in cliques]
    y, height = (nodes[0].y + nodes[-1].y) / 2, round(len(nodes) * pitch - 2, 1)
    inside = min(abs(node.x) for node in nodes) - 12
    holds = not all(contains(progress.detached, progress.numbers[c]) for c in cliques)
    acts = isinstance(progress.event, Act) and progress.actor == i
    # A cluster that runs on into the second column has its leader in both.
    key = f"{vertex_id(i)}-again" if vertex_id(i) in panel.nodes else vertex_id(i)
    marks = marked("capsule", ghost=not holds, path=acts)
    middle = side * (inside + OUTSIDE) / 2
    panel.nodes[f"{key}-cluster"] = Node(middle, y, "", marks, OUTSIDE - inside, height)
    name, tip = names.short[i], f"The leader {names[i]}: {progress.leaders[i].phase.word}"
    font = vertex_font(name, 19 if height > 26 else 16)
    marks = "text bold" if holds else "text muted"
    panel.nodes[key] = Node(side * LEADER, y, name, marks, 30, height, font, tip=tip, shows=(i,))


def _instruction(panel: Panel, progress: Progress, names: Names) -> None:
    def tie(c: VertexSet, marks: str, label: str) -> None:
        if (leader := vertex_id(progress.actor)) in panel.nodes:
            panel.edges[f"{leader}-{clique_id(c)}"] = Edge(leader, clique_id(c), marks, label)

    match progress.event:
        case kg.Join(_, c, own) | kg.Link(_, c, own):
            join(panel, c, own, "changed", names)
        case kg.Reach(_, c):
            tie(c, "changed arrow", "LINK₂")
        case kg.Release(_, c):
            tie(c, "witness dashed arrow", "UNLINK")
        case kg.Missing(c, own):
            join(panel, c, own, "witness dashed", names)
