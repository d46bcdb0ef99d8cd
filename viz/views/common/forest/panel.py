"""The forest's panel: all of a small forest, or else its whole shape above the open path."""

from dataclasses import dataclass
from itertools import pairwise

from cliquescope.algorithms.graph import Graph, contains, members
from cliquescope.viz.graphs.document import Point
from cliquescope.viz.runs.names import Names, count
from cliquescope.viz.scenes.geometry import room_for, spread_tree
from cliquescope.viz.scenes.scene import Box, Click, Edge, Node, Panel, Sketch
from cliquescope.viz.views.common.forest.calls import Call, Search, lineage
from cliquescope.viz.views.common.forest.capsules import (
    BADGE,
    Capsules,
    Now,
    Size,
    member_id,
    opening,
)
from cliquescope.viz.views.common.forest.overview import Overview, Scale, leaves_of, open_path
from cliquescope.viz.views.common.forest.saved import saved_branches, saved_tree
from cliquescope.viz.views.common.graph_panel import RIGHT
from cliquescope.viz.views.common.sketching import Strokes, cross, dot, line, outline
from cliquescope.viz.views.view import Display, Switch

SAVED = Switch("saved", "tree", {"off": "", "on": "Saved branches"})
FIGURE = Size(cell=43, vertex=32, font=18, columns=1500)
LEVEL = 104
CLOSE = Size(cell=36, vertex=29, font=17, columns=15)
ROW, ROWS, MOST_LINES = 58, 4, 3
"""Of the open path. One more row holds a call that has no vertices."""
CAMERA = Box(-278, 0, 556, 456)
OVERVIEW = Box(-266, 32, 532, 140)
DIVIDE = 186
"""Between the overview and what is drawn large."""
LEGIBLE = (800, 640)
"""A forest wider or higher than this is drawn small, unless the user asks for all of it."""
DEEPEST_PLAN = 20


@dataclass(frozen=True)
class Plan:
    """Where each call of a finished tree stands."""

    places: dict[int, Point]
    camera: Box

    @property
    def is_legible(self) -> bool:
        return self.camera.width <= LEGIBLE[0] and self.camera.height <= LEGIBLE[1]

    @classmethod
    def of(cls, root: Call, size: Size = FIGURE, level: float = LEVEL, top: float = 0) -> "Plan":
        centres = spread_tree(
            root,
            lambda call: [call.children[q] for q in sorted(call.children)],
            lambda call: size.width(call.subg.bit_count()),
            gap=14,
        )
        half, depth = centres[root], root.clique.bit_count()
        places = {
            call.step: (x - half, top + level * (call.clique.bit_count() - depth))
            for call, x in centres.items()
        }
        return cls(places, Box(-half - 8, top - 52, 2 * half + 16, level * root.levels))


class Forest:
    """Draws any step of one search. It reads `show.saved`, and `show.open` for a finished call."""

    def __init__(self, graph: Graph, names: Names) -> None:
        self.graph, self.names, self.overview = graph, names, Overview(names)

    def draw(self, search: Search, now: Now, display: Display, plan: Plan | None) -> Panel:
        """With a plan, every call is drawn large."""
        stack = search.unfolded()
        drawing = _Drawing(self, stack, now, display.get(SAVED.key) == "on")
        wanted = display.get("open", "")
        opened = lineage(stack, int(wanted)) if wanted.isdecimal() and len(wanted) < 10 else []
        if plan:
            drawing.panel.camera = plan.camera
            drawing.figure(stack, plan, FIGURE)
        elif opened and opened[-1] not in stack:
            drawing.opened(opened)
        elif stack and now.over:
            drawing.counts()
            drawing.subtree(stack[0], 48)
        elif stack:
            drawing.whole()
            drawing.open_calls()
        if drawing.saved:
            saved = count(sum(call.saved for call in stack), "branch", "branches")
            drawing.panel.note = f"Dashed: the {saved} that the pivot has saved so far"
        return drawing.panel


class _Drawing:
    def __init__(self, forest: Forest, stack: list[Call], now: Now, saved: bool) -> None:
        self.forest, self.stack, self.now, self.saved = forest, stack, now, saved
        self.path = [] if now.over else stack
        self.panel = Panel("Search forest", RIGHT, CAMERA)
        self.close = Capsules(self.panel, forest.names, CLOSE, self.path, now)

    def figure(self, roots: list[Call], plan: Plan, size: Size) -> None:
        """These calls, each below the one before it, with all that has returned to them."""
        capsules, calls = (
            Capsules(self.panel, self.forest.names, size, self.path, self.now),
            roots[:],
        )
        for call in calls:
            calls.extend(call.children.values())
            capsules.capsule(call, plan.places[call.step], list(members(call.subg)))
        for call in calls:
            for q, child in call.children.items():
                capsules.branch(call, q, child, plan.places[child.step])
            if self.saved:
                self._saved_trees(call, size)
        for call, child in pairwise(roots):
            assert call.q is not None
            capsules.branch(call, call.q, child, plan.places[child.step])

    def _saved_trees(self, call: Call, size: Size) -> None:
        graph, lines, ends = self.forest.graph, [], []
        for v, cand in saved_branches(graph, call.pruned):
            x, y = self.panel.nodes[member_id(call, v)][:2]
            room = Box(x - size.cell / 2, y + size.cell / 2, size.cell, 1.2 * size.cell)
            for start, end in saved_tree(graph, cand, room):
                lines.append(line(start, end))
                ends.append(dot(end))
        if lines:
            self.panel.sketches[f"saved{call.step}"] = Sketch("".join(lines), "saved", 1.8)
            self.panel.sketches[f"saved{call.step}ends"] = Sketch("".join(ends), "saved", 8)

    def counts(self) -> None:
        """The heading of the overview, which is also its key."""
        stack, panel = self.stack, self.panel
        calls, reports, dead_ends = (
            sum(getattr(call, name) for call in stack) for name in ("calls", "reports", "dead_ends")
        )
        heading = f"{'In all' if self.now.over else 'So far'}: {count(calls, 'call')}"
        panel.text("calls", (OVERVIEW.x, 10), heading, "left bold", 15)
        panel.text("reports", (22, 10), count(reports, "clique"), "left", 15)
        panel.text("dead-ends", (148, 10), count(dead_ends, "dead end"), "left", 15)
        panel.sketches["key-found"] = Sketch(dot((12, 10)), "found", 10)
        panel.sketches["key-dead"] = Sketch(cross((138, 10), 10), "witness", 2.2)

    def whole(self) -> Scale:
        stack, panel = self.stack, self.panel
        levels = max(depth + call.levels for depth, call in enumerate(stack))
        leaves = leaves_of(stack) if self.now.over else room_for(leaves_of(stack), 12)
        scale = Scale(OVERVIEW, leaves, room_for(levels - 1, 4) + 1, self.saved)
        self.counts()
        self.forest.overview.draw(panel, "all", stack, scale)
        if self.path:
            points, strokes = open_path(stack, scale), Strokes()
            strokes.add("clique", line(points[0], *points))
            strokes.put(panel, "path", scale.widths())
            panel.sketches["path-end"] = Sketch(dot(points[-1]), "clique", 8)
        panel.line("divide", (OVERVIEW.x, DIVIDE), (-OVERVIEW.x, DIVIDE), Edge("", "", "rule"))
        return scale

    def open_calls(self) -> None:
        """A row for each, and more for the current one. Deep ones turn a page at a time."""
        stack, close = self.stack, self.close
        rows = len(stack) - (not stack[-1].subg)
        first = max(0, (rows - ROWS + 1) // 2 * 2)
        y = DIVIDE + 30.0
        for row, call in enumerate(stack[first:]):
            above = stack[first + row - 1] if row else None
            lines = min(MOST_LINES, max(1, ROWS - row)) if call is stack[-1] else 1
            vertices = close.shown(call, lines)
            x = 0.0
            if above and above.q is not None:  # Under its vertex, as far as the camera allows.
                cells = len(vertices) + (2 if len(vertices) < call.subg.bit_count() else 0)
                room = (CLOSE.width(CLOSE.columns) - CLOSE.width(cells)) / 2
                x = min(max(close.exit(above, above.q)[0], -room), room)
            self._with_badges(call, (x, y), vertices)
            if above and above.q is not None:
                close.branch(above, above.q, call, (x, y))
            y += ROW if row < ROWS - 1 else ROW - 10
        if any(call.children for call in stack[first:]):
            self.panel.hint = "A badge counts the cliques below its vertex. Click it to open them"
        if first:
            self.panel.note = f"The open calls, without the first {first:,}"

    def _with_badges(self, call: Call, at: Point, vertices: list[int]) -> None:
        self.close.capsule(call, at, vertices)
        for v in vertices:
            if v in call.children:
                self.close.badge(call, v)
            elif self.saved and contains(call.pruned, v):
                self.close.stub(call, v)

    def opened(self, calls: list[Call]) -> None:
        """A finished call, framed in the overview and drawn large below it."""
        call, scale = calls[-1], self.whole()
        first = sum(
            child.leaves
            for above, below in pairwise(calls)
            for child in above.children.values()
            if child.step < below.step
        )
        left, top = scale.at(first, len(calls) - 1)
        right, bottom = scale.at(first + call.leaves, len(calls) + call.levels - 2)
        frame = Box(left - 2, top - 12, right - left + 4, bottom - top + 19)
        self.panel.sketches["opened"] = Sketch(outline(frame), "changed", 2.5)
        heading = f"Below {self.forest.names.compact(call.clique, 4)}"
        self.panel.text("opened", (OVERVIEW.x, DIVIDE + 18), heading, "left bold", 15)
        self._buttons(calls[-2], call)
        top_row = DIVIDE + 58
        level = min(70, (CAMERA.height - 36 - top_row) / max(1, call.levels - 1))
        small = call.calls < 40 and level > 2 * BADGE and call.subg.bit_count() <= CLOSE.columns
        if small and (plan := Plan.of(call, CLOSE, level, top_row)).camera.width <= CAMERA.width:
            self.figure([call], plan, CLOSE)
        else:
            self.subtree(call, top_row)

    def _buttons(self, parent: Call, call: Call) -> None:
        siblings = list(parent.children.values())
        place = siblings.index(call)
        clicks: dict[str, Click] = {"Close": {"show.open": None}}
        if parent not in self.stack:
            clicks["Up"] = opening(parent)
        if len(siblings) > 1:
            clicks["Next"] = opening(siblings[(place + 1) % len(siblings)])
            clicks["Previous"] = opening(siblings[place - 1])
        for label, x in ("Previous", 18), ("Next", 90), ("Up", 162), ("Close", 234):
            if click := clicks.get(label):
                button = Node(x, DIVIDE + 18, label, "capsule", 68, 24, 15, click=click)
                self.panel.nodes[label] = button

    def subtree(self, call: Call, y: float) -> None:
        """A finished call's capsule, above an overview of all that it did."""
        self._with_badges(call, (0, y), self.close.shown(call, 2))
        capsule = self.panel.nodes[f"c{call.step}"]
        top = capsule.y + capsule.height / 2 + 14
        room = OVERVIEW._replace(y=top, height=CAMERA.height - 10 - top)
        scale = Scale(room, max(1, call.leaves), call.levels, self.saved)
        self.forest.overview.draw(self.panel, "part", [call], scale)
        self.panel.hint = "Click a subtree or a badge to open it"
