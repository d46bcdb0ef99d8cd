"""The stack of generations: each X(I), with its vectors under its columns."""

from collections.abc import Callable

from cliquescope.algorithms.events import Found
from cliquescope.algorithms.graph import VertexSet, set_of
from cliquescope.algorithms.vohandu import events
from cliquescope.algorithms.vohandu.generation import Weights
from cliquescope.viz.runs.run import Run
from cliquescope.viz.scenes.scene import Box, Cell, Edge, Panel, Row, Sketch, marked
from cliquescope.viz.views.common.matrix import BLANK, MATRIX_AREA, Grid, signed
from cliquescope.viz.views.common.set_labels import tight_within
from cliquescope.viz.views.common.sketching import outline
from cliquescope.viz.views.vohandu.pictures.layout import GUTTER, TITLE, Layout, Window
from cliquescope.viz.views.vohandu.progress import Progress

ADMISSIBLE, BANNED, MINUS_ONE = "candidate", "finished", "rejected"
READ_F = events.Weigh, events.NoClique, events.Stay, events.Absorb, events.Retire, events.Offer
ROOM_FOR_OLD = 28
"""A cell this wide and high holds its old value above its new one."""


def draw_stack(run: Run, progress: Progress, layout: Layout) -> Panel:
    panel = Panel("Generations", MATRIX_AREA, layout.camera)
    windows, left = layout.windows(progress), 0.0
    for window in windows:
        _Block(run, progress, layout, window, panel, left + GUTTER).draw()
        left += layout.span(len(window.columns))
    # Only what is on the stack now gets room.
    top = layout.floor - TITLE - (1 + max(len(w.rows) for w in windows)) * layout.grid.height
    panel.camera = Box(0, top, left + 8, layout.camera.height - top)
    panel.note = _hidden(windows)
    return panel


def _hidden(windows: list[Window]) -> str:
    first = windows[0].generation.level
    notes = [f"{'X(0)' if first == 1 else f'X(0) to X({first - 1})'} hidden"] if first else []
    for generation, rows, columns in windows:
        if len(rows) < (size := generation.vertices.bit_count()):
            part = "rows" if len(columns) == size else f"rows and {len(columns)} columns"
            notes.append(f"X({generation.level}): {len(rows)} {part} of {size:,}")
    return " · ".join(notes)


class _Block:
    """One generation. `left` is where its first column starts."""

    def __init__(
        self,
        run: Run,
        progress: Progress,
        layout: Layout,
        window: Window,
        panel: Panel,
        left: float,
    ) -> None:
        self.run, self.progress, self.layout, self.panel, self.left = (
            run,
            progress,
            layout,
            panel,
            left,
        )
        self.now, self.rows, self.columns = window
        self.level = self.now.level
        self.in_focus = self.now is progress.focus
        self.before = progress.before if self.in_focus else self.now
        self.subjects = progress.subjects if self.in_focus else 0
        choice = progress.choice_in(self.now)
        self.j = choice.j if choice else None
        self.around = choice.neighbours if choice else 0

    def draw(self) -> None:
        self._matrix()
        if self.now.f:
            self._vectors()
        if self.in_focus:
            self._frame()

    def _frame(self) -> None:
        """Round the matrix that a step turns to, or the weights that it reads."""
        grid, event = self.layout.grid, self.progress.event
        if isinstance(event, events.Form | events.Repeat | events.Backtrack):
            height = len(self.rows) * grid.height
            top = self.layout.floor - height
        elif isinstance(event, READ_F) and self.now.f:
            top, height = self._y(1), self.layout.vectors.height - 4
        else:
            return
        box = Box(self.left - 1, top - 1, len(self.columns) * grid.width + 2, height + 2)
        self.panel.sketches["frame"] = Sketch(outline(box), "changed", 5)

    def _matrix(self) -> None:
        grid, rows, key = self.layout.grid, self.panel.rows, f"x{self.level}"
        top = self.layout.floor - (len(self.rows) + 1) * grid.height
        marks = "bold" if self.in_focus else "muted"
        title = f"CLIQUE({self.level}) = {self._clique()}"
        rows[f"{key}-title"] = Grid(20, TITLE, 15).row(
            self.left - GUTTER + 8, top - TITLE, [Cell(title, f"text left {marks}")]
        )
        name = grid._replace(font=max(15, grid.font))
        rows[f"{key}-name"] = name.label(self.left, top, f"X({self.level})", "bold")
        rows[f"{key}-head"] = grid.row(self.left, top, map(self._head, self.columns))
        shown = set_of(self.columns)
        ones, old = (g.admissible(self.run.graph, shown) for g in (self.now, self.before))
        for i, v in enumerate(self.rows, 1):
            cells = [self._entry(v, w, ones[v], old[v]) for w in self.columns]
            y = top + i * grid.height
            split: dict[str, Row] = {}
            if ones[v] != old[v] and min(grid.width, grid.height) >= ROOM_FOR_OLD:
                cells, split = self._split(f"{key}-{v}", y, cells)
            rows[f"{key}-{v}"] = grid.row(self.left - grid.width, y, [self._head(v), *cells])
            rows.update(split)

    def _split(self, key: str, y: float, cells: list[Cell]) -> tuple[list[Cell], dict[str, Row]]:
        """Empties the changed cells, and gives two lines of text to lay over them."""
        width, height, font = self.layout.grid
        changed = {i: cell.text for i, cell in enumerate(cells) if "changed" in cell.marks}
        old, new = [BLANK] * len(cells), [BLANK] * len(cells)
        for i, text in changed.items():
            old[i] = Cell("was –" if text == "1" else "was 1", "text")
            new[i] = Cell(text, "text bold")
        emptied = [c._replace(text="") if i in changed else c for i, c in enumerate(cells)]
        return emptied, {
            f"{key}-old": Grid(width, 16, 11).row(self.left, y + 1, old),
            f"{key}-new": Grid(width, height - 14, font).row(self.left, y + 14, new),
        }

    def _clique(self) -> str:
        """As much of it as fits above the matrix."""
        room = self.layout.span(len(self.columns)) - 112
        return tight_within(self.now.clique, self.run.names, 12, room, 15) or "{…}"

    def _head(self, v: int) -> Cell:
        recent = self.level >= self.progress.top.level - 1
        if v == self.j:
            marks = "second bold" if self.now is self.progress.top else "clique"
        elif self.now.clique >> v & 1:
            marks = "clique"
        elif self.around >> v & 1 and recent and self.layout.grid.roomy:
            marks = "neighbour bold"
        else:
            marks = self.layout.grid.bold if self.now.f.get(v, 1) else "faded"
            marks = marked(
                marks, text=self.layout.grid.roomy
            )  # Narrow ones need outlines to stay apart.
        return Cell(self.run.names.short[v], marks, (v,))

    def _entry(self, v: int, w: int, ones: VertexSet, old_ones: VertexSet) -> Cell:
        if not self.run.graph.adjacent(v, w):
            return self.layout.grid.zero(v, w)
        text, old = ("1" if row >> w & 1 else "–" for row in (ones, old_ones))
        marks = ADMISSIBLE if text == "1" else f"{BANNED} bold"
        copied = self.around >> v & self.around >> w & 1
        if text != old:
            marks += " changed"
        elif self.j in (v, w) and self.now is self.progress.top and text == "1":
            marks = "second bold"
        elif copied and isinstance(self.progress.event, events.Form) and self._is_parent():
            marks += " neighbour"
        return Cell(text, marks, (v, w))

    def _is_parent(self) -> bool:
        return self.level == self.progress.top.level - 1

    def _vectors(self) -> None:
        """Five lines: F's old values, F, FP, CONTROL's old values or the new F, and CONTROL."""
        progress, now, before, name = self.progress, self.now, self.before, f"F({self.level})"
        event = progress.event if self.in_focus else None
        if isinstance(event, events.Subtract):
            self._subtraction(name)
        else:
            self._old_values(0, before.f, now.f)
            self._vector(1, name, lambda v: self._weight(v, before.f, now.f, self._f_marks(v)))
        if now is progress.top and progress.fp:
            marks = "second" if isinstance(progress.event, events.Subtract) else ""
            self._vector(2, "FP", lambda v: Cell(str(progress.fp[v]), marks, (v,)))
        if isinstance(event, events.Retire):
            self._vector(2, f"F({self.level + 1})", self._compared)
        if now.control:
            self._old_values(3, before.control, now.control)
            self._vector(4, "CONTROL", lambda v: self._weight(v, before.control, now.control))

    def _subtraction(self, name: str) -> None:
        fp, old, new = self.progress.fp, self.before.f, self.now.f
        self._vector(1, name, lambda v: self._weight(v, old, old))
        self._vector(2, "− FP", lambda v: Cell(str(fp[v]), "second", (v,)) if v in fp else BLANK)
        self._vector(3, f"new {name}", lambda v: self._weight(v, old, new))
        right, y = self.left + len(self.columns) * self.layout.grid.width, self._y(3) - 3
        self.panel.line("rule", (self.left - GUTTER + 12, y), (right, y), Edge("", "", "second"))

    def _compared(self, v: int) -> Cell:
        if v not in self.progress.top.f:
            return BLANK
        return Cell(
            str(self.progress.top.f[v]), "second bold" if self.subjects >> v & 1 else "", (v,)
        )

    def _f_marks(self, v: int) -> str:
        match self.progress.event:
            case events.Choose(j) if self.in_focus and v == j:
                return "second changed"
            case events.Offer() | events.Reject() | Found() if self.subjects >> v & 1:
                return "first bold"
        return ""

    def _weight(self, v: int, old: Weights, new: Weights, marks: str = "") -> Cell:
        weight = new[v]
        marks = marks or (
            MINUS_ONE if weight < 0 else self.layout.grid.bold if weight else "faded muted"
        )
        return Cell(signed(weight), marked(marks, changed=old.get(v, weight) != weight), (v,))

    def _old_values(self, line: int, old: Weights, new: Weights) -> None:
        def cell(v: int) -> Cell:
            return Cell(signed(old[v]), "text muted") if old[v] != new[v] else BLANK

        if old and old != new:
            self._vector(line, "was", cell, "muted")

    def _vector(self, line: int, name: str, cell: Callable[[int], Cell], marks: str = "") -> None:
        grid, y, key = self.layout.vectors, self._y(line), f"f{self.level}-{line}"
        if line == 0:
            grid = grid._replace(height=round(0.7 * grid.height))
        else:
            grid = grid._replace(height=grid.height - 4)
        font = 14 if name == "CONTROL" else 16
        self.panel.rows[f"{key}-name"] = grid._replace(font=font).label(self.left, y, name, marks)
        self.panel.rows[key] = grid.row(self.left, y, map(cell, self.columns))

    def _y(self, line: int) -> float:
        height = self.layout.vectors.height
        return round(self.layout.floor + 3 + max(0, line - 0.3) * height + (2 if line > 2 else 0))
