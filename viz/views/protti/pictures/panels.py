"""The network with its messages, the space-time chart, and what one node knows."""

from functools import partial

from cliquescope.algorithms import protti, tsukiyama
from cliquescope.algorithms.graph import members, set_of
from cliquescope.algorithms.network import Act, Round
from cliquescope.viz.runs.names import count
from cliquescope.viz.scenes.scene import Box, Click, Panel, edge_id, vertex_id
from cliquescope.viz.views.common.chart import Chart, Lane
from cliquescope.viz.views.common.graph_panel import draw_graph
from cliquescope.viz.views.common.result import draw_result
from cliquescope.viz.views.common.set_labels import tight, tight_within
from cliquescope.viz.views.common.spotlight import Attention
from cliquescope.viz.views.common.tokens import draw_tokens, keep_off_names
from cliquescope.viz.views.common.traffic import Leg
from cliquescope.viz.views.protti.pictures.inside import CHART, GRAPH, RIGHT, Inside, make_room
from cliquescope.viz.views.protti.progress import Phase, Progress
from cliquescope.viz.views.protti.words import listed
from cliquescope.viz.views.protti.words import style as style_of
from cliquescope.viz.views.tsukiyama.view import TsukiyamaView
from cliquescope.viz.views.view import Artist, Display, Switch

MOST_LINES = 12
MOST_LINES_ON_REQUEST = 80
MOST_LEVELS = 5
STATUS_WIDTH, AWAITED_WIDTH = 138, 66
"""The second is what “waits for” leaves of the first, even in bold."""


class Pictures(Artist[Progress]):
    follows = False

    def switches(self) -> list[Switch]:
        switches = [Switch("inside", "inside", {"auto": "Auto", "inbox": "Inbox"})]
        if MOST_LINES < len(self.graph) <= MOST_LINES_ON_REQUEST:
            switches.append(Switch("lines", "chart", {"near": "One node", "all": "All nodes"}))
        return switches

    def attention(self, progress: Progress) -> Attention:
        """All nodes act at once, so the camera stays back. A node's own search has H in view."""
        if self._hides_network(progress):
            local, around = progress.local(), list(members(self.graph.neighbours[progress.actor]))
            held = local.pictures.attention(local.progress).clique if local else 0
            return Attention(clique=set_of(around[number] for number in members(held)))
        return Attention()

    def panels(self, progress: Progress, display: Display) -> dict[str, Panel]:
        labels, label = self.graph.labels, display.get("node")
        pinned = labels.index(label) if label in labels else None
        focus = progress.actor if pinned is None else pinned
        graph = self._graph(progress, focus, pinned)
        everyone = display.get("lines") == "all" and len(self.graph) > MOST_LINES
        if everyone or not progress.nodes:
            return {"graph": graph, "chart": self._chart(progress, focus, pinned, whole=True)}
        inside, local = (
            Inside(self.run, progress.nodes, focus, progress.event),
            progress.search_of(focus),
        )
        # A large tree cannot be read under the chart, so it stays there only when asked for.
        large = len(labels) > MOST_LINES and len(inside.neighbours) > MOST_LEVELS
        cramped = large and pinned is None and not self._hides_network(progress)
        if local is None or cramped or display.get("inside") == "inbox":
            around, own = inside.neighbourhood(), inside.inbox()
        else:
            assert isinstance(local, TsukiyamaView)
            h, tree = local.pictures.plain_panels(local.progress)
            stepping_in = local is progress.local()
            around = inside.h(h) if stepping_in else inside.neighbourhood()
            own = inside.tree(tree)
            if stepping_in and self._hides_network(progress):
                own.area = RIGHT
                return {"graph": inside.h_alone(around), "inside": own}
            if stepping_in and len(self.graph) <= MOST_LINES and make_room(graph, around, own):
                own.active = True
                return {"graph": graph, "inside": own, "neighbourhood": around}
        chart = self._chart(progress, focus, pinned, whole=False)
        at_home = isinstance(progress.event, protti.Read | protti.Local) and focus == progress.actor
        (own if at_home else graph).active = True
        return {"graph": graph, "chart": chart, "neighbourhood": around, "inside": own}

    def make_way(self, graph: Panel) -> None:
        keep_off_names(graph)

    def _hides_network(self, progress: Progress) -> bool:
        """A large one is illegible beside H and its tree. It is back for the question on B."""
        searching = (
            isinstance(progress.event, protti.Local) and progress.event.event != tsukiyama.End()
        )
        return searching and len(self.graph) > MOST_LINES

    def _chart(self, progress: Progress, focus: int, pinned: int | None, whole: bool) -> Panel:
        overview = pinned is None and isinstance(progress.event, Round)

        def dim(leg: Leg) -> bool:
            return not leg.pending if overview else leg.receiver != focus

        area, most = (RIGHT, MOST_LINES_ON_REQUEST) if whole else (CHART, MOST_LINES)
        chart = Chart(self.run, progress.traffic, area, focus, STATUS_WIDTH)
        nodes = chart.everyone() if len(self.graph) <= most else chart.around_focus()
        style = partial(style_of, names=self.names)
        return chart.draw(nodes, partial(self._lane, progress, pinned=pinned), style, dim)

    def _pin(self, i: int, pinned: int | None) -> Click:
        return {"show.node": None if i == pinned else self.graph.labels[i]}

    def _lane(self, progress: Progress, i: int, pinned: int | None) -> Lane:
        node = progress.nodes[i]
        status = node.phase.word
        if node.phase is Phase.DONE:
            status = f"has {count(node.stored, 'clique')}"
        elif node.awaited:
            most = 5 if len(self.graph) < 10 else 3
            awaited = tight_within(node.awaited, self.names, most, AWAITED_WIDTH, 14)
            status = f"waits for {awaited or tight(node.awaited, self.names, 1)}"
        return Lane(node.phase.value, status, self._pin(i, pinned))

    def _graph(self, progress: Progress, focus: int, pinned: int | None) -> Panel:
        event, graph = progress.event, self.graph
        if isinstance(event, protti.End) and pinned is None:
            panel = draw_result(self.run, progress.harvest, GRAPH)
            for i in members(graph.vertices):
                self._describe(progress, panel, i, pinned)
            return panel
        acting = 1 << progress.actor if isinstance(event, Act) else 0
        clique = event.clique if isinstance(event, protti.Store) else 0
        computing = isinstance(event, protti.Renumber | protti.Local)
        around = graph.neighbours[progress.actor] if computing else 0
        marks = [(1 << i & ~clique, node.phase.value) for i, node in enumerate(progress.nodes)]
        panel = draw_graph(
            self.run,
            [*marks, (clique, "found"), (acting, "changed")],
            [
                (clique, clique, "found"),
                (around, around, "clique"),
                (graph.vertices & 1 << focus, graph.vertices, ""),
            ],
            {} if pinned is None else {pinned: "shown"},
            GRAPH,
        )
        x, y, width, height = panel.camera
        panel.title, panel.camera = "Network", Box(x - 8, y, width + 16, height + 4)
        waiting = [i for i in members(graph.vertices) if self._shows_wait(progress, i, pinned)]
        for i in members(graph.vertices):
            self._describe(progress, panel, i, pinned)
        named = (
            progress.nodes[progress.actor].said[-1] if isinstance(event, protti.Broadcast) else None
        )
        if named is not None and (edge := panel.edges.get(key := edge_id(progress.actor, named))):
            panel.edges[key] = edge._replace(marks="clique")
        style = partial(style_of, names=self.names)
        draw_tokens(
            panel,
            self.run,
            progress.traffic,
            style,
            focus,
            (panel.nodes[vertex_id(i)] for i in waiting),
        )
        return panel

    def _shows_wait(self, progress: Progress, i: int, pinned: int | None) -> bool:
        node = progress.nodes[i]
        # Its own tokens stand where the caption goes until time moves on.
        quiet = node.phase is Phase.LISTENING and node.spoke < progress.traffic.now
        return bool(node.awaited and quiet and (len(self.graph) <= MOST_LINES or i == pinned))

    def _describe(self, progress: Progress, panel: Panel, i: int, pinned: int | None) -> None:
        node, drawn = progress.nodes[i], panel.nodes[vertex_id(i)]
        tip, caption = f"{self.names[i]}: {node.phase.word}", drawn.caption
        if node.awaited:
            tip += f", waits for broad_end from {listed(node.awaited, self.names, 12)}"
        if self._shows_wait(progress, i, pinned):
            caption = f"waits {tight(node.awaited, self.names, 4)}"
        tip += ". Click to " + ("follow the acting node" if i == pinned else "see what it knows")
        panel.nodes[vertex_id(i)] = drawn._replace(
            tip=tip, caption=caption, click=self._pin(i, pinned)
        )
