"""A merge's grid of pairs (u, v): narrow beside a lattice, or wide with the sets of each E."""

from cliquescope.algorithms.dahlhaus.events import Element, Pair
from cliquescope.algorithms.dahlhaus.procedure import Call
from cliquescope.algorithms.graph import VertexSet, members
from cliquescope.viz.runs.names import Names
from cliquescope.viz.scenes.geometry import page_around
from cliquescope.viz.scenes.scene import Cell, Click, Edge, Node, Panel, Row, marked
from cliquescope.viz.views.common.set_labels import box_label, box_width, subscript, tight
from cliquescope.viz.views.dahlhaus.progress import Progress

ROWS, COLUMNS = 6, 4
TOP, HEIGHT = 44, 37
FONT = 17
NARROW, WIDE = 200, 660


class Grid:
    def __init__(
        self, panel: Panel, progress: Progress, names: Names, call: Call, at: tuple[int, int]
    ) -> None:
        """Shows the page that has the pair `at` this row and column."""
        self.panel, self.progress, self.names, self.call = panel, progress, names, call
        self.us, self.vs = progress.sides(call)
        self.rows = page_around(at[0], len(self.us.first), ROWS)
        self.columns = page_around(at[1], len(self.vs.first), COLUMNS)
        if len(self.rows) < self.us.total or len(self.columns) < self.vs.total:
            panel.note = (
                f"Rows {self.rows.start + 1}–{self.rows.stop} of {self.us.total:,}, "
                f"columns {self.columns.start + 1}–{self.columns.stop} of {self.vs.total:,}"
            )

    def narrow(self, focus: Pair | None) -> None:
        """Each cell counts the sets that its pair holds."""
        progress = self.progress
        held = "|E| of |D|" if progress.phase != "lattice" else f"|U{subscript(progress.i)}|"
        title = "Pairs (u, v)" + (f": {held}" if progress.i >= 0 else "")
        self.panel.text("grid", (0, 10), title, "left muted bold", 15)
        if len(self.rows) * len(self.columns) > 1:
            when = "Click" if progress.is_about_all_pairs else "At a “Round” step, click"
            self.panel.hint = f"{when} a cell to see that pair"
        head = 64
        width = min(68, (NARROW - head) / len(self.columns))
        self._frame(head, width)
        for place, row in enumerate(self.rows, 1):
            cells = tuple(self._cell(row, column, focus) for column in self.columns)
            at = head + width / 2, TOP + place * HEIGHT
            self.panel.rows[f"pairs{place}"] = Row(*at, cells, width, HEIGHT, FONT)

    def wide(self, lit: VertexSet, found: bool) -> None:
        """Each cell lists its E, and the copies that have been dropped are struck out."""
        title = "E for each pair (u, v); a clique is kept where it comes first"
        self.panel.text("grid", (0, 10), title, "left muted bold", 15)
        head = 84 if max(map(len, self.names.short)) == 1 else 104
        width = min(260, (WIDE - head) / len(self.columns))
        self._frame(head, width)
        # Ruled with lines, because cells would be painted over the sets.
        right, bottom = head + len(self.columns) * width, TOP + (len(self.rows) + 0.5) * HEIGHT
        for x in range(1, len(self.columns) + 1):
            ends = (head + x * width, TOP), (head + x * width, bottom)
            self.panel.line(f"down{x}", *ends, Edge("", "", "rule"))
        for y, row in enumerate(self.rows, 1):
            foot = TOP + (y + 0.5) * HEIGHT
            self.panel.line(f"along{y}", (head, foot), (right, foot), Edge("", "", "rule"))
            for x, column in enumerate(self.columns):
                if pair := self.progress.sample.get((self.call, row, column)):
                    self._sets(pair, head + x * width, TOP + y * HEIGHT, width, lit, found)

    def _frame(self, head: float, width: float) -> None:
        panel = self.panel
        tops = self._headers("v", self.vs.first, self.columns, "second", width)
        panel.rows["vs"] = Row(head + width / 2, TOP, tuple(tops), width, HEIGHT, FONT)
        lefts = self._headers("u", self.us.first, self.rows, "first", head)
        for place, left in enumerate(lefts):
            y = TOP + (place + 1) * HEIGHT
            panel.rows[f"u{place}"] = Row(head / 2, y, (left,), head, HEIGHT, FONT)
        turns = (
            ("↓", self.rows, self.us, (self.rows.stop % len(self.us.first), self.columns.start)),
            ("→", self.columns, self.vs, (self.rows.start, self.columns.stop % len(self.vs.first))),
        )
        for place, (arrow, page, side, to) in enumerate(turns):
            if len(page) < len(side.first) and self.progress.pair:
                click = self._click(*to)
                x = head / 2 + 26 * place - 13
                panel.nodes[f"page{place}"] = Node(
                    x, TOP, arrow, "box", 22, 24, 15, tip="More pairs", click=click
                )

    def _headers(
        self, letter: str, cliques: tuple[VertexSet, ...], page: range, marks: str, room: float
    ) -> list[Cell]:
        texts = [tight(cliques[i], self.names) for i in page]
        if any(box_width(text, FONT) > room + 14 for text in texts):
            texts = [letter + subscript(i + 1) for i in page]
        return [
            Cell(text, marks, tuple(members(cliques[i]))[:60])
            for i, text in zip(page, texts, strict=True)
        ]

    def _click(self, row: int, column: int) -> Click:
        return {"show.pair": f"{self.call.start}-{self.call.stop}.{row}.{column}"}

    def _cell(self, row: int, column: int, focus: Pair | None) -> Cell:
        progress = self.progress
        pair = progress.sample.get((self.call, row, column))
        shows = tuple(members(self.us.first[row] | self.vs.first[column]))[:60]
        if pair is None:
            return Cell(shows=shows)
        text, marks = "", ""
        if progress.phase != "lattice":
            kept = sum(element.extender is None for element in pair.elements)
            text, marks = f"{kept}/{len(pair.elements)}", "kept" if kept else "rejected"
        elif progress.i >= 0:
            text = str(sum(element.stage <= progress.i for element in pair.elements))
            marks = "candidate" if pair.last_stage >= progress.i else ""
        click = self._click(row, column) if progress.is_about_all_pairs else None
        return Cell(text, marked(marks, changed=pair is focus), shows, click)

    def _sets(
        self, pair: Pair, left: float, y: float, room: float, lit: VertexSet, found: bool
    ) -> None:
        kept = [element for element in pair.elements if element.extender is None]
        widths = [box_width(self._label(element, room), FONT) + 6 for element in kept]
        if sum(widths) > room - 4:  # The set in question must not be among those left out.
            kept.sort(key=lambda element: element.clique != lit)
        key, x = f"{pair.row}.{pair.column}", left + 6
        for place, element in enumerate(kept):
            label = self._label(element, room)
            width, rest = box_width(label, FONT), len(kept) - place
            if place and x + width + (26 if rest > 1 else 2) > left + room:
                self.panel.text(f"more{key}", (x, y), f"+{rest}", "left muted", 14)
                return
            dropped = self.progress.phase == "united" or element.clique in self.progress.told
            marks = "box found" if found and element.clique == lit else "box kept"
            if element.copy and dropped:
                marks = "box rejected struck muted"
            self.panel.nodes[f"set{key}-{element.clique:x}"] = Node(
                x + width / 2,
                y,
                label,
                marked(marks, changed=element.clique == lit),
                width,
                26,
                FONT,
                tip=self.names.braces(element.clique, 20),
                shows=tuple(members(element.clique))[:60],
            )
            x += width + 6

    def _label(self, element: Element, room: float) -> str:
        return box_label(element.clique, self.names, room - 14, FONT)
