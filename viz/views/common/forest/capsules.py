"""Calls drawn large, as in Fig. 3b of Tomita, Tanaka and Takahashi: a capsule holds SUBG."""

from math import ceil
from typing import NamedTuple

from cliquescope.algorithms.graph import VertexSet, contains, members
from cliquescope.viz.graphs.document import Point
from cliquescope.viz.runs.names import Names, count
from cliquescope.viz.scenes.geometry import page_around
from cliquescope.viz.scenes.scene import Click, Edge, Node, Panel, marked, text_width
from cliquescope.viz.views.common.forest.calls import Call
from cliquescope.viz.views.common.graph_panel import vertex_font

PAD = 4
BADGE, LINE = 24, 56
"""From a vertex down to its badge, and to the capsule's next line, whose FINI marks clear it."""


class Size(NamedTuple):
    cell: float
    vertex: float
    font: float
    columns: int

    def width(self, cells: int) -> float:
        return min(max(cells, 1), self.columns) * self.cell + 2 * PAD


class Now(NamedTuple):
    """What this step does in the current call."""

    changed: VertexSet = 0
    whole_call: bool = False
    """The step is about the call, and not about one of its vertices."""
    scoring: bool = False
    over: bool = False
    """The search has ended, so no call is current."""


def member_id(call: Call, v: int) -> str:
    return f"c{call.step}v{v}"


def member_marks(call: Call, v: int) -> str:
    """The shape says what it was when the call began, and grey that it is in FINI now."""
    if contains(call.fini_on_entry, v):
        marks = "finished"
    elif contains(call.fini, v):
        marks = "done"
    else:
        marks = "pruned" if contains(call.pruned, v) else "candidate"
    return f"{marks} pivot" if v == call.pivot else marks


def opening(call: Call) -> Click:
    """A subtree that is no longer remembered is opened by going back to it."""
    return {"step": call.step, "show.open": None} if call.is_folded else {"show.open": call.step}


def summary(call: Call) -> str:
    counts = (call.calls, "call"), (call.reports, "clique"), (call.dead_ends, "dead end")
    return ", ".join(count(number, noun) for number, noun in counts)


class Capsules:
    def __init__(self, panel: Panel, names: Names, size: Size, path: list[Call], now: Now) -> None:
        self.panel, self.names, self.size, self.path, self.now = panel, names, size, path, now

    def shown(self, call: Call, lines: int) -> list[int]:
        """If not all fit, those that get a branch, round the one whose turn it is."""
        room = lines * self.size.columns
        if call.subg.bit_count() <= room:
            return list(members(call.subg))
        is_current = bool(self.path) and call is self.path[-1]
        fresh = is_current and call.q is None and not call.children
        vertices = list(members(call.subg if fresh else call.branches or call.subg))
        wishes = call.q, *reversed(call.children), call.pivot
        index = next((vertices.index(v) for v in wishes if v in vertices), 0)
        return [vertices[i] for i in page_around(index, len(vertices), room - 2)]

    def capsule(self, call: Call, at: Point, vertices: list[int]) -> None:
        """`at` is the middle of its first line."""
        (x, y), size = at, self.size
        current = bool(self.path) and call is self.path[-1]
        lit = current and self.now.whole_call
        clique = self.names.braces(call.clique)
        frame = Node(
            x,
            y,
            tip=f"The call for the clique {clique}",
            shows=tuple(members(call.clique))[:60],
            click={"step": call.step},
        )
        if not vertices:
            label, marks = "∅", marked("box path", changed=lit)
            if call.reports:
                label, marks = ("2×", "rejected") if call.duplicate else ("✓", "found")
            side = size.vertex + 2
            leaf = frame._replace(label=label, marks=marks, width=side, height=side)
            self.panel.nodes[f"c{call.step}"] = leaf
            return
        hidden = call.subg.bit_count() - len(vertices)
        cells = len(vertices) + (2 if hidden else 0)
        lines = ceil(cells / size.columns)
        dead_end = call.is_dead_end
        self.panel.nodes[f"c{call.step}"] = frame._replace(
            y=y + (lines - 1) * LINE / 2,
            width=size.width(cells),
            height=(lines - 1) * LINE + size.cell + PAD,
            marks=marked("capsule", rejected=dead_end, path=current, changed=lit),
            caption="dead end" if dead_end else "",
        )
        left = x - (size.width(cells) - size.width(1)) / 2

        def cell(i: int) -> Point:
            return left + i % size.columns * size.cell, y + i // size.columns * LINE

        scores = call.score_of() if current and self.now.scoring else {}
        changed = self.now.changed if current else 0
        for i, v in enumerate(vertices):
            name, marks = self.names.short[v], member_marks(call, v)
            side = size.vertex - 6 if marks == "finished" else size.vertex  # A triangle grows.
            self.panel.nodes[member_id(call, v)] = Node(
                *cell(i),
                name,
                f"{marks} changed" if contains(changed, v) else marks,
                side,
                side,
                vertex_font(name, size.font),
                tag=str(scores.get(v, "")),
                tip=f"{self.names[v]}, in the call for {clique}",
                shows=(*frame.shows, v),
                click={"step": call.children.get(v, call).step},
            )
        if hidden:
            last_x, last_y = cell(cells - 1)
            more = f"{hidden:,} more"
            self.panel.text(
                f"c{call.step}more", (last_x - size.cell / 2, last_y), more, "muted", 14
            )

    def branch(self, call: Call, q: int, child: Call, at: Point) -> None:
        """From q to the top of its capsule, between the vertices and through none."""
        nodes, key = self.panel.nodes, f"c{child.step}"
        marks = "clique" if child in self.path else ""
        source, (x, y) = member_id(call, q), self.exit(call, q)
        if x != nodes[source].x:
            nodes[f"{key}bend"] = Node(x, y, "", "text", 1, 1)
            self.panel.edges[f"{key}aside"] = Edge(source, f"{key}bend", marks)
            source = f"{key}bend"
        target = key
        if child.subg:
            target, half = f"{key}top", (nodes[key].width - self.size.cell) / 2
            x = min(max(x, at[0] - half), at[0] + half)
            nodes[target] = Node(x, at[1] - (self.size.cell + PAD) / 2, "", "text", 1, 1)
        self.panel.edges[f"b{child.step}"] = Edge(source, target, marks)

    def exit(self, call: Call, q: int) -> Point:
        """Where q's branch turns downwards: beside it, if a line of vertices is in the way."""
        vertex, capsule = self.panel.nodes[member_id(call, q)], self.panel.nodes[f"c{call.step}"]
        if vertex.y + LINE < capsule.y + capsule.height / 2:
            return vertex.x + self.size.cell / 2, vertex.y + BADGE
        return vertex.x, vertex.y

    def badge(self, call: Call, q: int) -> None:
        """Under a finished vertex, in place of its subtree."""
        child, vertex = call.children[q], self.panel.nodes[member_id(call, q)]
        label = str(child.reports) if child.reports < 1000 else f"{child.reports // 1000}k"
        self.panel.nodes[f"c{child.step}badge"] = vertex._replace(
            y=vertex.y + BADGE,
            label=label,
            marks="box kept bold" if child.reports else "box rejected",
            width=min(self.size.cell - 2, text_width(label, 14) + 12),
            height=15,
            font=14,
            tip=f"Below {self.names[q]}: {summary(child)}. Click to open",
            click=opening(child),
        )

    def stub(self, call: Call, v: int) -> None:
        """Under a pruned vertex, in place of the branch that it does not get."""
        key, vertex = member_id(call, v), self.panel.nodes[member_id(call, v)]
        tip = f"The pivot saved the branch for {self.names[v]}"
        self.panel.nodes[f"{key}saved"] = Node(vertex.x, vertex.y + 28, "", "ghost", 9, 9, tip=tip)
        self.panel.edges[f"{key}stub"] = Edge(key, f"{key}saved", "saved")
