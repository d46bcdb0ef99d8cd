"""The events of the ordering and the scan as scenes."""

from collections.abc import Sequence
from functools import partial

from cliquescope.algorithms import vohandu_order as ordering
from cliquescope.algorithms.events import Event, Found
from cliquescope.algorithms.graph import VertexSet, set_of
from cliquescope.viz.runs.run import Run
from cliquescope.viz.scenes.scene import Panel, Question, Table
from cliquescope.viz.views.graph_panel import draw_graph
from cliquescope.viz.views.matrix import GRAPH_AREA
from cliquescope.viz.views.set_labels import fitting
from cliquescope.viz.views.view import Display, Key, Line, Step, Switch, View
from cliquescope.viz.views.vohandu_order import questions, words
from cliquescope.viz.views.vohandu_order.board import (
    MOST_GLIDING,
    MOST_LEGIBLE,
    MOST_WHOLE,
    Board,
    Layout,
)
from cliquescope.viz.views.vohandu_order.progress import Phase, Progress

STEPS: dict[type[Event], Step] = {
    ordering.Start: Step("1"),
    ordering.Count: Step("2", key=True),
    ordering.Weigh: Step("3"),
    ordering.Remove: Step("4", 1, key=True),
    ordering.Kernel: Step("5", key=True),
    ordering.MoveRows: Step("6"),
    ordering.MoveColumns: Step("7", key=True),
    ordering.Scan: Step("8"),
    ordering.Meet: Step("9", 1),
    Found: Step("10", 2),
    ordering.End: Step("11"),
}
SHOWN_ORDER = 12


class OrderView(View):
    about = words.ABOUT

    def __init__(self, run: Run) -> None:
        super().__init__(run)
        self.progress = Progress(len(run.graph))

    def code(self) -> list[Line]:
        return words.CODE

    def legend(self) -> list[Key]:
        return [
            Key("pruned box", "least weight *"),
            Key("candidate", "tied"),
            Key("finished", "removed"),
            Key("kept", "kernel"),
            Key("pivot", "row v"),
            Key("neighbour", "B"),
            Key("clique", "C"),
            Key("changed", "changed"),
            Key("found", "maximal"),
            Key("kept box", "output"),
        ]

    def switches(self) -> list[Switch]:
        if MOST_LEGIBLE < len(self.graph) <= MOST_WHOLE:
            return [Switch("matrix", "matrix", {"focus": "Focus", "whole": "Whole"})]
        return []

    def advance(self, event: Event) -> Step:
        self.progress.follow(event)
        return STEPS[type(event)]

    def narration(self) -> str:
        return fitting(partial(words.narrate, self.progress, self.graph), self.names)

    def question(self) -> Question | None:
        return questions.ask(self.progress, self.graph, self.names)

    def state(self) -> dict[str, object]:
        progress, labels = self.progress, self.graph.labels
        scanning = self._scanning()
        return {
            "w": {labels[v]: weight for v, weight in progress.weights().items()},
            "e": [labels[v] for v in progress.order],
            "a": list(progress.recorded.values()),
            "v": labels[progress.scan.v] if scanning else None,
            "B": self.graph.labels_of(progress.scan.later if scanning else 0),
        }

    def table(self) -> Table:
        progress, short = self.progress, self.names.short
        rows = [
            ("order", _last([short[v] for v in progress.order])),
            ("starred", _last([str(weight) for weight in progress.recorded.values()])),
        ]
        if progress.kernel:
            rows.append(("kernel", self.names.compact(set_of(progress.kernel))))
        elif weights := progress.weights():
            rows.append(("weights", _last([f"{short[v]}:\u00a0{w}" for v, w in weights.items()])))
        if self._scanning():
            rows += [("v", short[progress.scan.v]), ("B", self.names.compact(progress.scan.later))]
        return Table("State", tuple(rows))

    def work(self) -> dict[str, int]:
        progress = self.progress
        return {"intersections": progress.intersections, "weights computed": progress.weighed}

    def summary(self) -> dict[str, object]:
        progress, labels = self.progress, self.graph.labels
        return {
            "order": [labels[v] for v in progress.order],
            "kernel": [labels[v] for v in progress.kernel],
        }

    def panels(self, display: Display) -> dict[str, Panel]:
        # The kernel and the rearranging are about the whole matrix, and need no small print read.
        overview = Phase.KERNEL <= self.progress.phase <= Phase.COLUMNS_MOVED
        layout = Layout.of(len(self.graph), whole=overview or display.get("matrix") == "whole")
        board = Board(self.run, self.progress, layout)
        return {"graph": self._graph(), "matrix": board.draw()}

    def _scanning(self) -> bool:
        progress = self.progress
        return progress.phase == Phase.SCANNING and not isinstance(progress.event, ordering.End)

    def _graph(self) -> Panel:
        progress, everything = self.progress, self.graph.vertices
        vertices: list[tuple[VertexSet, str]] = []
        edges: list[tuple[VertexSet, VertexSet, str]] = []
        match event := progress.event:
            case ordering.Weigh():
                vertices = [(everything & ~progress.remaining, "finished")]
                edges = [(set_of(progress.order[-1:]), everything, "")]
            case ordering.Remove(v):
                vertices = [
                    (everything & ~progress.remaining & ~(1 << v), "finished"),
                    (set_of(progress.tied()), "candidate"),
                    (1 << v, "pruned changed"),
                ]
                edges = [(1 << v, everything, "")]
            case ordering.Kernel() | ordering.MoveRows() | ordering.MoveColumns():
                vertices = [(set_of(progress.kernel), "kept")]
            case ordering.Scan() | ordering.Meet():
                listed = event.listed if isinstance(event, ordering.Meet) else 0
                row, later = 1 << progress.scan.v, progress.scan.later
                vertices = [
                    (everything & ~progress.scanned, "ghost"),
                    (row, "pivot"),
                    (later, "neighbour"),
                    (listed, "clique"),
                ]
                edges = [(listed, listed, "clique"), (row, later, "neighbour")]
            case Found(clique):
                vertices = [(clique, "found"), (everything & ~clique, "faded")]
                edges = [(clique, clique, "found")]
        weights = progress.weights() if len(self.graph) <= MOST_GLIDING else {}
        tags = {v: str(weight) for v, weight in weights.items()}
        return draw_graph(self.run, vertices, edges, tags, GRAPH_AREA)


def _last(items: Sequence[str]) -> str:
    return "… " * (len(items) > SHOWN_ORDER) + ", ".join(items[-SHOWN_ORDER:])
