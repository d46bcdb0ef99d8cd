"""A run's last picture: its maximal cliques as soft hulls on the graph."""

from collections import Counter

from cliquescope.algorithms.events import Event, Found
from cliquescope.algorithms.graph import VertexSet, members
from cliquescope.viz.runs.names import count
from cliquescope.viz.runs.run import Run
from cliquescope.viz.scenes.geometry import bounds
from cliquescope.viz.scenes.scene import VERTEX_SIZE, Box, Hull, Panel, vertex_id
from cliquescope.viz.views.common.graph_panel import LEFT, draw_graph
from cliquescope.viz.views.view import Key

MOST_HULLS, LEAST_HULLS = 60, 6
MOST_LAYERS = 3
"""How many times over the hulls' boxes may cover the graph's. More blur into one."""
MOST_MARKED = 8
"""Vertices, if several cliques tie for the largest."""
MOST_WITH_PAIRS = 15
"""Among more cliques, those that are a mere edge or vertex get no hull."""
MOST_PLAIN_EDGES = 20
"""More edges than this are faded, or they would hide the hulls."""
HUES = "", "amber", "violet", "pink"
MARGINS = 25, 29, 33
"""Those that overlap differ in this too, so that their outlines do not coincide."""
KEYS = [Key("hull", "a clique found"), Key("hull largest", "the largest")]


class Harvest:
    """The largest of the right outputs so far, and how many there are of each size."""

    def __init__(self) -> None:
        self.largest: list[VertexSet] = []
        self.sizes: Counter[int] = Counter()

    def follow(self, event: Event) -> None:
        if isinstance(event, Found) and not event.fault:
            size = event.clique.bit_count()
            self.sizes[size] += 1
            if len(self.largest) < MOST_HULLS or size > self.largest[-1].bit_count():
                ranked = sorted([*self.largest, event.clique], key=int.bit_count, reverse=True)
                self.largest = ranked[:MOST_HULLS]


def draw_result(run: Run, harvest: Harvest, area: Box = LEFT) -> Panel:
    if not harvest.largest:
        return draw_graph(run, area=area)
    total, size = harvest.sizes.total(), max(harvest.sizes)
    ties = harvest.sizes[size]
    marked = harvest.largest[:ties]
    if ties > 2 or (marked[0] | marked[-1]).bit_count() > MOST_MARKED:
        marked = marked[:1]
    if ties == total > 1:
        marked = []
    everything = run.graph.vertices
    others = "faded" if run.graph.edge_count > MOST_PLAIN_EDGES else ""
    edges = [*((c, c, "third") for c in marked), (everything, everything, others)]
    panel = draw_graph(run, [(c, "found") for c in marked], edges, area=area)
    x, y, width, height = panel.camera
    panel.camera = Box(x - 4, y - 4, width + 8, height + 8)
    drawn = _distinguishable(run, harvest.largest)
    looks: dict[VertexSet, int] = {}
    for c in drawn[len(marked) :]:
        overlaps = Counter[int]()
        for other, look in looks.items():
            overlaps[look] += (c & other).bit_count()
        looks[c] = min(range(len(HUES)), key=lambda look: overlaps[look])
    for c, look in looks.items():
        marks = f"hull {HUES[look]}".strip()
        panel.hulls[f"h{c:x}"] = _hull(c, marks, MARGINS[look % len(MARGINS)])
    for i, c in enumerate(marked):
        panel.hulls[f"h{c:x}"] = _hull(c, "hull largest", VERTEX_SIZE - 5 * i)
    panel.title = count(total, f"maximal {'independent set' if run.on_complement else 'clique'}")
    panel.note = _summary(size, ties, len(marked), len(drawn), total)
    return panel


def _hull(clique: VertexSet, marks: str, margin: float) -> Hull:
    return Hull(tuple(map(vertex_id, members(clique))), marks, margin)


def _distinguishable(run: Run, cliques: list[VertexSet]) -> list[VertexSet]:
    def area(vertices: VertexSet) -> float:
        box = bounds((run.positions[v] for v in members(vertices)), MARGINS[0])
        return box.width * box.height

    if len(cliques) > MOST_WITH_PAIRS and cliques[LEAST_HULLS].bit_count() > 2:
        cliques = [c for c in cliques if c.bit_count() > 2]
    room = MOST_LAYERS * area(run.graph.vertices)
    for i, c in enumerate(cliques):
        room -= area(c)
        if room < 0 and i >= LEAST_HULLS:
            return cliques[:i]
    return cliques


def _summary(size: int, ties: int, marked: int, drawn: int, total: int) -> str:
    vertices, hidden = count(size, "vertex", "vertices"), total - drawn
    if not marked:
        return f"Each has {vertices}" + (f". {hidden:,} are not drawn" if hidden else "")
    largest = f"Largest: {vertices}" if marked == ties else f"Marked: 1 of the {ties:,} largest"
    return f"{largest}. Not drawn: the {hidden:,} smallest" if hidden else largest
