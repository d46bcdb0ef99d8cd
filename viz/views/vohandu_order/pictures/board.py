"""The paper's scheme: A, its column frequencies, and the weight table or the scan's list."""

from collections.abc import Mapping
from itertools import islice
from typing import NamedTuple

from cliquescope.algorithms import vohandu_order as ordering
from cliquescope.algorithms.events import Found
from cliquescope.algorithms.graph import VertexSet, members, set_of
from cliquescope.viz.runs.run import Run
from cliquescope.viz.scenes.scene import Box, Cell, Node, Panel, marked, text_width
from cliquescope.viz.views.common.matrix import (
    BLANK,
    HEIGHT,
    MATRIX_AREA,
    WIDTH,
    Grid,
    first_distinct,
)
from cliquescope.viz.views.common.set_labels import tight
from cliquescope.viz.views.vohandu_order.progress import KEPT_ROUNDS, KEPT_SETS, Phase, Progress

MOST_GLIDING = 12
"""Up to this many rows, cells are nodes, and so move to their new places."""
MOST_LEGIBLE, MOST_WHOLE, WINDOW = 20, 36, 16
LEFT, TOP, GAP = 46, 20, 14


class Layout(NamedTuple):
    size: int
    matrix: Grid
    table: Grid
    rounds: int

    @classmethod
    def of(cls, n: int, whole: bool) -> "Layout":
        size = max(1, n if n <= (MOST_WHOLE if whole else MOST_LEGIBLE) else WINDOW)
        height = min(46, round((HEIGHT - TOP) / (size + 3.3), 1))
        font = min(20, round(0.5 * height + 5))
        digits = 0.56 * font * len(f"{n * n}*") + 2
        rounds = size if size <= 8 else 5 if size <= MOST_GLIDING else 2
        room = WIDTH + 16 - LEFT - GAP
        width = min(46, room / (size + rounds + 1), (room - (rounds + 1) * digits) / size)
        table = Grid(round(max(width, digits), 1), height, font)
        rounds = min(n, KEPT_ROUNDS, int((room - size * width) / table.width + 0.05) - 1)
        font = min(font, round(0.8 * width))
        return cls(size, Grid(round(width, 1), height, font), table, rounds)

    @property
    def table_left(self) -> float:
        return LEFT + self.size * self.matrix.width + GAP

    @property
    def camera(self) -> Box:
        beside = max(116, (self.rounds + 1) * self.table.width)
        height = TOP + (self.size + 3.3) * self.matrix.height
        return Box(-6, 0, round(self.table_left + beside + 10), round(height))


class Board:
    def __init__(self, run: Run, progress: Progress, layout: Layout) -> None:
        self.graph, self.names, self.progress, self.layout = run.graph, run.names, progress, layout
        self.event, self.phase = progress.event, progress.phase
        self.panel = Panel(self._title(), MATRIX_AREA, layout.camera)
        shown = self._shown()
        place = {v: i for i, v in enumerate(progress.order)}
        self.rows = sorted(shown, key=lambda v: place[v] if self.phase >= Phase.ROWS_MOVED else v)
        self.columns = self.rows if self.phase >= Phase.COLUMNS_MOVED else sorted(shown)
        self.left_in = {v: i + 1 for v, i in place.items()}
        """The round in which each row left."""
        self.marked, self.mark = self._marked_set()
        self.dropping, self.cause = self._drop()

    def draw(self) -> Panel:
        self._matrix()
        if self.phase == Phase.COUNTED:
            self._frequencies()
        if self.phase == Phase.SCANNING:
            self._list()
        elif self.progress.rounds:
            self._weights()
        if len(self.rows) < len(self.graph):
            hidden = f"{len(self.rows)} of {len(self.graph):,} rows and columns shown"
            self.panel.note = " · ".join(filter(None, [hidden, self.panel.note]))
        return self.panel

    def _title(self) -> str:
        if self.phase == Phase.SCANNING:
            return "Reordered matrix and the scan's list"
        return "Matrix and weights"

    def _shown(self) -> list[int]:
        progress, everything = self.progress, range(len(self.graph))
        if self.phase == Phase.SCANNING:
            wishes = [progress.scan.v], members(self._marked_set()[0]), members(progress.scan.later)
            return first_distinct(self.layout.size, *wishes, reversed(progress.order))
        if self.phase >= Phase.KERNEL:
            return first_distinct(self.layout.size, progress.kernel, reversed(progress.order))
        weights = progress.weights()
        lightest = sorted(weights, key=weights.__getitem__)
        gone = progress.order[::-1]
        return first_distinct(self.layout.size, gone[:2], lightest, gone, everything)

    def _marked_set(self) -> tuple[VertexSet, str]:
        """The set whose block of the matrix stands out."""
        match self.event:
            case Found(clique):
                return clique, "found"
            case ordering.Meet(listed):
                return listed, "clique"
        return 0, ""

    def _put(self, key: str, grid: Grid, x: float, y: float, cells: Mapping[int, Cell]) -> None:
        if len(self.graph) <= MOST_GLIDING:
            grid.glide(self.panel, key, x, y, cells)
        else:
            self.panel.rows[key] = grid.row(x, y, cells.values())

    def _y(self, line: float) -> float:
        return TOP + line * self.layout.matrix.height

    def _matrix(self) -> None:
        grid = self.layout.matrix
        longest = max([2, *(len(self.names.short[v]) for v in self.rows)])
        lettered = grid._replace(font=min(grid.font, round(1.45 * grid.width / longest + 1)))
        heads = lettered._replace(width=min(LEFT - 4, max(26, grid.width)))
        left = LEFT - heads.width
        self._put("name", heads, left, TOP, {0: Cell("A", "text muted bold")})
        self._put("columns", lettered, LEFT, TOP, {w: self._column_head(w) for w in self.columns})
        for line, v in enumerate(self.rows, 1):
            self._put(f"head{v}", heads, left, self._y(line), {0: self._row_head(v)})
            cells = {w: self._entry(v, w) for w in self.columns}
            self._put(f"a{v}", grid, LEFT, self._y(line), cells)

    def _column_head(self, w: int) -> Cell:
        in_b = (
            isinstance(self.event, ordering.Scan | ordering.Meet)
            and self.progress.scan.later >> w & 1
        )
        return Cell(
            self.names.short[w],
            f"{'neighbour' if in_b else 'text'} {self.layout.matrix.bold}",
            (w,),
        )

    def _row_head(self, v: int) -> Cell:
        marks = "text faded" if self._is_out(v) else "text bold"
        match self.event:
            case ordering.Remove(leaving) if v == leaving:
                marks = "changed"
            case ordering.Scan() | ordering.Meet() if v == self.progress.scan.v:
                marks = "pivot changed"
            case ordering.Kernel() | ordering.MoveRows() | ordering.MoveColumns():
                marks = "kept bold" if v in self.progress.kernel else marks
        return Cell(self.names.short[v], marks, (v,))

    def _is_out(self, v: int) -> bool:
        if self.phase == Phase.SCANNING:
            return not self.progress.scanned >> v & 1
        return (
            self.phase == Phase.COUNTED
            and self.left_in.get(v, self.progress.round) < self.progress.round
        )

    def _entry(self, v: int, w: int) -> Cell:
        scan = self.progress.scan
        if not ordering.row(self.graph, v) >> w & 1:
            return self.layout.matrix.zero(v, w)
        if self.marked >> v & self.marked >> w & 1:
            marks = self.mark
        elif self._is_out(v) or (self.phase == Phase.SCANNING and self._is_out(w)):
            marks = "capsule muted"
        elif isinstance(self.event, ordering.Scan | ordering.Meet) and v == scan.v != w:
            marks = "second bold"
        else:
            marks = "first"
        return Cell("1", marks, (v, w))

    def _frequencies(self) -> None:
        """Over the rows that this round's weights are of."""
        grid, counted = self.layout.matrix, set_of(self.progress.weights()) or self.graph.vertices
        ones = {w: (ordering.row(self.graph, w) & counted).bit_count() for w in self.columns}
        zeros = {w: counted.bit_count() - number for w, number in ones.items()}
        marks = "changed" if isinstance(self.event, ordering.Count) else ""
        for line, (name, counts) in enumerate({"zeros": zeros, "ones": ones}.items()):
            y = self._y(len(self.rows) + 1.25 + line)
            self.panel.rows[f"{name}-name"] = grid._replace(font=min(15, grid.font + 1)).label(
                LEFT, y, name
            )
            self._put(name, grid, LEFT, y, {w: Cell(str(counts[w]), marks, (w,)) for w in counts})

    def _weights(self) -> None:
        layout, last = self.layout, self.progress.round
        grid, x = layout.table, layout.table_left
        rounds = range(max(1, last - layout.rounds + 1), last + 1)
        heads = {r: Cell(f"≤{r}" if r == rounds[0] > 1 else str(r), "text muted") for r in rounds}
        self._put("rounds", grid, x, TOP, heads)
        self._caption("weights by round" if layout.rounds > 2 else "weights")
        for line, v in enumerate(self.rows, 1):
            cells = {r: self._weight(v, r, r == rounds[0]) for r in rounds}
            self._put(f"w{v}", grid, x, self._y(line), cells)
        if (cause := self.cause) is not None:
            x += len(rounds) * grid.width
            self._put(
                "drops",
                grid._replace(font=min(grid.font, 16)),
                x,
                TOP,
                {0: Cell("drop", "text muted")},
            )
            for line, v in enumerate(self.rows, 1):
                if self.dropping >> v & 1:
                    drop = Cell(f"−{ordering.agreement(self.graph, v, cause)}", "text", (v, cause))
                    self._put(f"d{v}", grid, x, self._y(line), {0: drop})

    def _weight(self, v: int, number: int, gathers: bool) -> Cell:
        """The first column shown gathers the starred weights of the rounds before it."""
        progress, left_in = self.progress, self.left_in.get(v)
        current = number == progress.round and self.phase == Phase.COUNTED
        if left_in is not None and (left_in == number or (gathers and left_in < number)):
            marks = "pruned changed" if current else "pruned"
            if self.phase >= Phase.KERNEL and v in progress.kernel:
                marks = "kept bold changed" if v == progress.kernel[0] else "kept bold"
            return Cell(f"{progress.recorded[v]}*", marks, (v,))
        if left_in is not None and left_in < number:
            return BLANK
        weight = progress.rounds[number - progress.round - 1][v]
        if not current:
            return Cell(str(weight), "second" if self._settles(v, number) else "faded muted", (v,))
        tied = isinstance(self.event, ordering.Remove) and weight == progress.recorded[self.event.v]
        weighed = isinstance(self.event, ordering.Weigh)
        return Cell(str(weight), marked("bold", candidate=tied, changed=weighed), (v,))

    def _drop(self) -> tuple[VertexSet, int | None]:
        """The rows whose drop is shown, the latest or the one that settles a tie, and its cause."""
        match self.event:
            case ordering.Weigh() if self.progress.order:
                return self.progress.remaining, self.progress.order[-1]
            case ordering.Remove(v):
                rivals, cause = self.progress.tie(self.graph)
                return rivals | 1 << v, cause
        return 0, None

    def _settles(self, v: int, number: int) -> bool:
        """Is this weight one end of the drop that settles a tie?"""
        if not isinstance(self.event, ordering.Remove) or self.cause is None:
            return False
        return bool(self.dropping >> v & 1) and number - self.left_in[self.cause] in (0, 1)

    def _caption(self, text: str) -> None:
        self.panel.text("caption", (self.layout.table_left + 2, TOP / 2), text, "left muted", 15)

    def _list(self) -> None:
        progress, camera = self.progress, self.layout.camera
        room = min(KEPT_SETS, int((camera.height - TOP) / 42))
        sets = {s: "kept" if output else "" for s, output in progress.listed.items()}
        if isinstance(self.event, Found):
            sets[self.marked] = "found"
        sets = dict(islice(sets.items(), max(0, len(sets) - room), None))
        if isinstance(self.event, ordering.Meet):
            outcome, result = self.event.outcome, progress.result(self.event)
            if outcome is not ordering.Outcome.GROWS:
                sets[self.event.listed] = "clique"
            if outcome is ordering.Outcome.COVERED:
                sets[result] = "rejected struck"
            else:
                sets[result] = f"{sets.get(result, '')} changed"
            spare = [s for s in sets if s not in (self.event.listed, result)]
            for s in spare[: max(0, len(sets) - room)]:
                del sets[s]
        left = self.layout.table_left + 10
        width = min(220, camera.x + camera.width - left - 8)
        for line, (vertices, marks) in enumerate(sets.items()):
            text = tight(vertices, self.names, 6)
            self.panel.nodes[f"set{vertices:x}"] = Node(
                left + width / 2,
                TOP + 26 + 42 * line,
                text,
                f"box {marks}",
                width,
                32,
                min(20, int(20 * (width - 8) / text_width(text, 20))),
                shows=tuple(islice(members(vertices), 60)),
            )
        shown = sum(marks != "rejected struck" for marks in sets.values())
        self._caption(
            "the list" if shown >= progress.list_size else f"{shown} of {progress.list_size:,} sets"
        )
