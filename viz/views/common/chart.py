"""The space-time chart: a line for each node, an arrow for each message."""

from collections.abc import Callable
from itertools import chain, islice
from math import ceil
from typing import NamedTuple

from cliquescope.algorithms.graph import members, set_of
from cliquescope.viz.graphs.document import Point
from cliquescope.viz.runs.run import Run
from cliquescope.viz.scenes.scene import Box, Click, Edge, Node, Panel, marked
from cliquescope.viz.scenes.theme import node_look
from cliquescope.viz.views.common.graph_panel import vertex_font
from cliquescope.viz.views.common.matrix import first_distinct
from cliquescope.viz.views.common.tokens import along
from cliquescope.viz.views.common.traffic import Leg, Styler, Traffic

AXIS = 22
LEFT = 52
TIGHTEST, LOOSE = 13.5, 19
"""From line to line."""
MOST_ARROWS = 330


class Lane(NamedTuple):
    """What the chart says of one node."""

    marks: str
    status: str
    click: Click | None = None
    until: int | None = None
    """Its line stops at this time."""


class Chart:
    def __init__(
        self, run: Run, traffic: Traffic, area: Box, focus: int, status_width: int
    ) -> None:
        self.graph, self.names, self.traffic, self.focus = run.graph, run.names, traffic, focus
        self.panel = Panel("Space-time chart", area)
        width, height = map(round, self.panel.room)
        self.panel.camera = Box(0, -AXIS, width, height)
        self.height, self.right = height - AXIS, width - status_width
        self.hub: int | None = None
        """Only the messages to and from this node are drawn."""

    # Three choices of the nodes that get a line.

    def everyone(self) -> list[int]:
        return list(range(len(self.graph)))

    def around_focus(self) -> list[int]:
        lines, around = self.height // LOOSE, self.graph.neighbours[self.focus]
        self.hub = self.focus
        self.panel.note = f"Only {self.names[self.hub]}'s messages"
        if around.bit_count() >= lines:
            self.panel.note += f", with {lines - 1} of its {around.bit_count():,} neighbours"
        return sorted([self.hub, *islice(members(around), lines - 1)])

    def busy(self) -> list[int]:
        """The focus and those it has lately heard from or written to, then other such pairs."""
        everyone, lines = self.graph.vertices, int(self.height // (TIGHTEST + 1))
        legs = chain(self.traffic.legs(everyone, self.focus), self.traffic.legs(everyone, None))
        recent = (leg for leg in islice(legs, MOST_ARROWS) if leg.arrival > self.traffic.start)
        ends = (v for leg in recent for v in (leg.flight.packet.sender, leg.receiver))
        nodes = first_distinct(lines, [self.focus], ends)
        self.panel.note = f"The latest {len(nodes)} of {len(self.graph):,} nodes to be active"
        return sorted(nodes)

    def draw(
        self,
        nodes: list[int],
        lane: Callable[[int], Lane],
        style: Styler,
        dim: Callable[[Leg], bool] | None = None,
    ) -> Panel:
        """`dim` picks the arrows that recede, so that the others stand out of a crowd."""
        self.pitch = min(90, max(TIGHTEST, self.height / max(1, len(nodes))))
        self.y = {v: round((row + 0.5) * self.pitch, 1) for row, v in enumerate(nodes)}
        height = AXIS + round(max(self.height, len(nodes) * self.pitch))
        self.panel.camera = self.panel.camera._replace(height=height)
        self._axis()
        for v in nodes:
            self._line(v, lane(v))
        fresh = set(self.traffic.fresh)
        legs = self.traffic.legs(set_of(nodes), self.hub)
        for leg in islice(legs, MOST_ARROWS):
            number = leg.flight.packet.number
            lit = (number, None) in fresh or (number, leg.receiver) in fresh
            self._arrow(leg, style, lit, bool(dim and not lit and dim(leg)))
        if next(legs, None):
            self.panel.note = f"Only the latest {MOST_ARROWS} messages"
        size = 14 if self.pitch > 30 else 5
        for (v, time), (step, marks, label, tip) in self.traffic.moments.items():
            if v in self.y:
                sign = Node(self._x(time), self.y[v], label, marks, size, size, 14, tip=tip)
                self.panel.nodes[f"sign{v}-{time}"] = sign._replace(click={"step": step})
        return self.panel

    def _x(self, time: float) -> float:
        share = (time - self.traffic.start - self._first) / max(1, self.traffic.span - self._first)
        return round(LEFT + 14 + share * (self.right - LEFT - 28), 1)

    @property
    def _first(self) -> int:
        """Nothing happens at time 0, so a chart of a whole run leaves it out."""
        return int(self.traffic.whole)

    def _axis(self) -> None:
        traffic, panel = self.traffic, self.panel
        panel.text("unit", (2, -11), "round" if traffic.lock_step else "time", "left muted", 14)
        every = ceil(traffic.span * (30 if traffic.now < 80 else 44) / (self.right - LEFT))
        for time in range(max(1, traffic.start), traffic.start + traffic.span + 1):
            if time % every == 0 and abs(time - traffic.now) >= every:
                panel.text(f"time{time}", (self._x(time), -11), str(time), "muted", 14)
        if traffic.now:
            x, label = self._x(traffic.now), str(traffic.now)
            panel.nodes["now"] = Node(x, -11, label, "box amber bold", 12 + 8 * len(label), 17, 14)
            ends = (x, -2), (x, panel.camera.height - AXIS)
            panel.line("cursor", *ends, Edge("", "", "candidate faded"))

    def _line(self, v: int, lane: Lane) -> None:
        y, name = self.y[v], self.names.short[v]
        marks = marked(lane.marks, changed=v == self.focus)
        size = min(28, self.pitch - 2 - 2 * node_look(marks)["grow"])
        if self.pitch < 30:  # No shape would hold its name.
            marks = "text bold" if v == self.focus else "text muted"
        font = vertex_font(name, 17 if self.pitch > 30 else 14)
        self.panel.nodes[f"node{v}"] = Node(
            26, y, name, marks, size, size, font, tip=self.names[v], shows=(v,), click=lane.click
        )
        end = self.right if lane.until is None else max(LEFT, self._x(lane.until))
        self.panel.line(f"line{v}", (LEFT - 6, y), (end, y), Edge("", "", "rule"))
        ink = "left bold" if v == self.focus else "left muted"
        self.panel.text(f"status{v}", (self.right + 6, y), lane.status, ink, min(14, self.pitch))

    def _arrow(self, leg: Leg, style: Styler, lit: bool, dim: bool) -> None:
        packet, traffic = leg.flight.packet, self.traffic
        if leg.arrival <= traffic.start:
            return
        start: Point = self._x(packet.sent), self.y[packet.sender]
        end: Point = self._x(leg.arrival), self.y[leg.receiver]
        ticks = leg.arrival - packet.sent
        first, last = traffic.start - packet.sent, traffic.start + traffic.span - packet.sent
        tail = along(start, end, first / ticks) if first > 0 else start
        head = along(start, end, last / ticks) if last < ticks else end
        keys = [f"p{x},{y}" for x, y in (tail, head)]
        for key, point in zip(keys, (tail, head), strict=True):
            if key not in self.panel.nodes:
                self.panel.nodes[key] = Node(*point, "", "text", 1, 1)
        kind, _, name = style(packet)
        arrow = f"{kind or 'faded'} arrow"
        self.panel.edges[leg.key] = Edge(
            keys[0],
            keys[1],
            marked(arrow, dashed=leg.pending, changed=lit and kind, faded=dim),
            tip=f"{name}, from {self.names[packet.sender]} to {self.names[leg.receiver]}",
            shows=(packet.sender, leg.receiver),
            click={"step": leg.flight.step},
        )
