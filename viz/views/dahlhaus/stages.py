"""What the merge panel shows when no pair is in focus."""

from cliquescope.algorithms.dahlhaus.events import Call
from cliquescope.algorithms.graph import VertexSet, members
from cliquescope.viz.runs.names import Names
from cliquescope.viz.scenes.geometry import page_around
from cliquescope.viz.scenes.scene import Edge, Node, Panel
from cliquescope.viz.views.dahlhaus.grid import NARROW, WIDE
from cliquescope.viz.views.dahlhaus.progress import Extension, Progress
from cliquescope.viz.views.graph_panel import vertex_font
from cliquescope.viz.views.set_labels import box_label, box_width

PER_LINE = 12
LINES = 3


def draw_halving(panel: Panel, progress: Progress, names: Names) -> None:
    """The vertices in their order, moving apart as the calls divide."""
    count = min(progress.n, PER_LINE * LINES)
    sides: dict[int, tuple[Call, str]] = {}
    for depth, calls in enumerate(progress.levels[: progress.depth + 1]):
        for call in (call for call in calls if call.start < count):
            for half, mark in zip(call.halves(), ("first", "second"), strict=True):
                sides |= dict.fromkeys(range(*half), (half, mark * (depth == progress.depth)))
    lines = [range(v, min(v + PER_LINE, count)) for v in range(0, count, PER_LINE)]
    size = 44 if count <= 9 else 34
    for number, line in enumerate(lines):
        y = 125 + (number - (len(lines) - 1) / 2) * 70
        groups: dict[Call, list[int]] = {}
        for v in line:
            groups.setdefault(sides[v][0] if sides else Call(0, progress.n), []).append(v)
        pitch, gap = size + 6, (WIDE - 9 * 50) / 9 if count <= 9 else 14
        x = (WIDE - len(line) * pitch - (len(groups) - 1) * gap) / 2
        for vertices in groups.values():
            width = len(vertices) * pitch
            capsule = Node(x + width / 2, y, "", "capsule", width + 6, size + 16)
            panel.nodes[f"group{vertices[0]}"] = capsule
            for place, v in enumerate(vertices):
                marks = "kept" if progress.phase == "base" else sides[v][1] if sides else ""
                font = vertex_font(names.short[v], size / 2)
                panel.nodes[f"vertex{v}"] = Node(
                    x + (place + 0.5) * pitch,
                    y,
                    names.short[v],
                    marks,
                    size,
                    size,
                    font,
                    shows=(v,),
                )
            x += width + gap
    if count < progress.n:
        panel.note = f"The first {count} of {progress.n:,} vertices"


def draw_simulation(panel: Panel, done: int, total: int) -> None:
    panel.text("grid", (0, 10), "Pairs worked out", "left muted bold", 15)
    panel.text("done", (NARROW / 2, 100), f"{done:,} of {total:,}", "bold", 16)
    width = max(4, (NARROW - 10) * done / total)
    panel.nodes["all-pairs"] = Node(NARROW / 2 - 5, 135, "", "capsule", NARROW - 10, 18)
    panel.nodes["pairs-done"] = Node(width / 2, 135, "", "box clique", width, 18)


def draw_extension(panel: Panel, extension: Extension, names: Names, outputs: int) -> None:
    """Each of the K cliques as the call had it, and as it has grown."""
    seeds, now = extension.seeds, extension.now
    page = page_around(min(max(0, outputs - 1), len(now.first) - 1), len(now.first), 6)
    panel.text("before", (190, 10), "Maximal in the call", "muted bold", 15)
    panel.text("after", (470, 10), "Extended in the whole graph", "muted bold", 15)

    def box(key: str, x: float, y: float, clique: VertexSet, marks: str) -> None:
        label = box_label(clique, names, 230, 18)
        shows = tuple(members(clique))[:60]
        panel.nodes[key] = Node(x, y, label, marks, box_width(label, 18) + 6, 28, shows=shows)

    for place, i in enumerate(page):
        y = 46 + 37 * place
        box(f"seed{i}", 190, y, seeds.first[i], "box kept")
        marks = "box found" if i < outputs else "box clique"
        box(f"grown{i}", 470, y, now.first[i], marks + " changed" * (i == outputs - 1))
        panel.edges[f"grows{i}"] = Edge(f"seed{i}", f"grown{i}", "arrow")
    if len(page) < now.total:
        panel.note = f"Cliques {page.start + 1}–{page.stop} of {now.total:,}"
