"""Where every reader reports what it finds: the limits, the simple graph, and the notes."""

import re
from collections.abc import Iterable

from cliquescope.algorithms.graph import Graph
from cliquescope.viz.graphs import limits
from cliquescope.viz.graphs.document import Document, Point
from cliquescope.viz.graphs.readers.numbers import number, whole
from cliquescope.viz.graphs.readers.wording import counted, fault, shown

SURROGATE = re.compile("[\ud800-\udfff]")


class Builder:
    def __init__(self) -> None:
        self.ids: dict[str, int] = {}
        """The file's own name for each vertex, which need not be its label."""
        self.labels: list[str] = []
        self.notes: list[str] = []
        self.records = 0
        """Edges as the file lists them, loops and repeats included."""
        self.exact_positions = False
        self._points: dict[int, Point] = {}
        self._tails: list[int] = []
        self._heads: list[int] = []
        self._loops = self._directed = self._weighted = 0

    def vertex(self, key: str) -> int:
        """The vertex with this id, which is added if it is new."""
        v = self.ids.get(key)
        if v is None:
            v = self.ids[key] = len(self.labels)
            limits.check_size(v + 1)
            self.labels.append(key)
        return v

    def declare(self, key: str, line: int) -> int:
        """A new vertex, in a format where no two may share an id."""
        if key in self.ids:
            raise fault(line, f"gives a second vertex the id {shown(key)}. Give each its own id.")
        return self.vertex(key)

    def declared(self, key: str, line: int) -> int:
        if key not in self.ids:
            raise fault(
                line,
                f"has an edge to {shown(key)}, which is not the id of any vertex. "
                "Add that vertex or remove the edge.",
            )
        return self.ids[key]

    def add_numbered(self, count: int, first: int = 1) -> None:
        limits.check_size(count)
        for v in range(first, first + count):
            self.vertex(str(v))

    def numbered(self, text: str, line: int) -> int:
        """One of the vertices from `add_numbered`."""
        v = self.ids.get(text)
        if v is None:
            v = self.ids.get(str(whole(text, line, "the number of a vertex")))
        if v is None:
            keys = list(self.ids)
            known = f"run from {keys[0]} to {keys[-1]}" if keys else "number 0"
            raise fault(
                line,
                f"names vertex {text}, but the vertices {known}. "
                "Correct the line, or the count at the top of the file.",
            )
        return v

    def label(self, v: int, text: str | None) -> None:
        """A missing or blank label leaves the id in its place."""
        if text and not text.isspace():
            self.labels[v] = text

    def place(self, v: int, x: object, y: object, y_up: bool = False) -> None:
        across, down = number(x), number(y)
        if across is not None and down is not None:
            self._points[v] = across, -down if y_up else down

    def edge(self, v: int, w: int, directed: bool = False, weighted: bool = False) -> None:
        self.records += 1
        self._directed += directed
        self._weighted += weighted
        if v == w:
            self._loops += 1
        else:
            self._tails.append(v)
            self._heads.append(w)
        # A file may list each edge from both ends.
        if self.records > 2 * limits.MAX_EDGES:
            limits.check_size(0, self.records)

    def expect_edges(self, claimed: int) -> None:
        """Compare the edges read with the count in a header."""
        if claimed not in (self.records, self.records / 2, self.records * 2):
            self.notes.append(
                f"The header counts {counted(claimed, 'edge')}, but the file lists "
                f"{self.records:,}." + " Is it cut short?" * (self.records < 0.9 * claimed)
            )

    def document(self, name: str, notes: Iterable[str]) -> Document:
        labels = [SURROGATE.sub("\ufffd", label) for label in self.labels]
        graph = Graph.from_edges(labels, zip(self._tails, self._heads, strict=True))
        limits.check_size(len(graph), graph.edge_count)
        positions = self._positions()
        return Document(graph, name, positions, (*notes, *self.notes, *self._losses(graph)))

    def _losses(self, graph: Graph) -> Iterable[str]:
        if self._directed:
            yield f"Dropped the direction of {counted(self._directed, 'edge')}."
        if self._weighted:
            yield f"Dropped the weight of {counted(self._weighted, 'edge')}."
        if self._loops:
            yield f"Dropped {counted(self._loops, 'loop')}."
        if repeats := len(self._tails) - graph.edge_count:
            yield f"Dropped {counted(repeats, 'repeated or reversed edge')}."
        if shared := len(graph) - len(set(graph.labels)):
            yield f"Kept apart {counted(shared, 'vertex', 'vertices')} whose label another has too."

    def _positions(self) -> tuple[Point, ...] | None:
        if not self._points:
            return None
        if missing := len(self.labels) - len(self._points):
            lacking = counted(missing, "vertex has", "vertices have")
            self.notes.append(f"Ignored the file's positions, because {lacking} none.")
            return None
        points = tuple(self._points[v] for v in range(len(self.labels)))
        if self.exact_positions:
            return points
        from cliquescope.viz.graphs.layout import rescale  # numpy is slow to import.

        return rescale(points)
