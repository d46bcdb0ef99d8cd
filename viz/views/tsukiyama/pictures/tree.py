"""The tree of the paper's Fig. 1: a row for each level, with left and right sons."""

from cliquescope.algorithms.graph import Graph, below, members
from cliquescope.algorithms.tsukiyama import ROOT, Member
from cliquescope.viz.runs.names import Names, count
from cliquescope.viz.scenes.scene import Box, Edge, Node, Panel, marked
from cliquescope.viz.views.common.graph_panel import RIGHT, vertex_font
from cliquescope.viz.views.common.set_labels import box_label, box_width
from cliquescope.viz.views.tsukiyama.pictures.layout import FONT, REASON_FONT, Layout, reason
from cliquescope.viz.views.tsukiyama.progress import Family, Progress
from cliquescope.viz.views.tsukiyama.words import level_name

ROW = 59
BOX = 26
GUTTER = 102


def set_id(c: Member) -> str:
    return f"s{c.j}-{c.turns:x}"


class Tree:
    def __init__(self, progress: Progress, layout: Layout, graph: Graph, names: Names) -> None:
        self.progress, self.layout, self.graph, self.names = progress, layout, graph, names
        height = len(layout.rows) * ROW + (24 if layout.spare else 6)
        camera = Box(-GUTTER - 10, -24, layout.width + GUTTER + 16, height)
        self.panel = Panel("Tree of levels", RIGHT, camera)
        self.drawn: set[Member] = set()

    def whole(self) -> Panel:
        if self.progress.p:
            self._set(ROOT)
        return self._finish(self.progress.families)

    def folded(self) -> Panel:
        progress = self.progress
        for c in self.layout.xs:
            if c == ROOT or (c.j <= progress.j and not progress.depth_first):
                self._set(c)
        if not progress.depth_first:
            by_place = {(c.j, c.turns): c for c in sorted(self.drawn)}
            for son in by_place.values():
                if parent := by_place.get((son.j - 1, son.turns & ~(1 << son.j - 1))):
                    self._branch(parent, son)
        self._finish(progress.recent)
        for family in progress.recent:
            self._count_below(family)
        return self.panel

    def _finish(self, families: list[Family]) -> Panel:
        for j in self.layout.rows:
            self._row(j)
        for family in families:
            self._sons(family)
        for family in families:
            self._outcome(family)
        for family in families:
            if family.right == "L3" and family.c.j + 1 in self.layout.rows:
                self._point_to_owner(family)
        ends = (-10, -22), (-10, self._y(self.layout.rows.stop) - 22)
        self.panel.line("margin", *ends, Edge("", "", "rule"))
        return self.panel

    def _y(self, j: int) -> float:
        return (j - self.layout.rows.start) * ROW

    def _row(self, j: int) -> None:
        """Its name, its size so far, and the vertex that it adds."""
        progress, y, size = self.progress, self._y(j), self.progress.sizes[j - 1]
        adding = j - 1 == progress.new
        name = self.names.short[j - 1]
        ink = "left bold" if size or adding else "left muted"
        self.panel.text(f"level{j}", (-GUTTER, y - 6), level_name(j), ink, 18)
        if size:
            sets = count(size, "set") if size < 1000 else f"{size:,}"
            self.panel.text(f"size{j}", (-GUTTER, y + 14), sets, "left muted", 15)
        self.panel.nodes[f"vertex{j}"] = Node(
            -29,
            y,
            name,
            marked("pivot", changed=progress.focus is None) if adding else "" if size else "ghost",
            28,
            28,
            vertex_font(name, 16),
            tip=f"Level {j} adds the vertex {self.names[j - 1]}",
            shows=(j - 1,),
        )
        if j > self.layout.rows.start:
            top = y - ROW / 2 + 7
            ends = (-GUTTER, top), (self.layout.width, top)
            self.panel.line(f"rule{j}", *ends, Edge("", "", "rule"))

    def _box(self, c: Member, x: float, marks: str, tip: str, step: int | None = None) -> Node:
        label = box_label(c.clique, self.names, self.layout.room(c), FONT)
        return Node(
            x,
            self._y(c.j),
            label,
            f"box {marks}".strip(),
            box_width(label, FONT),
            BOX,
            FONT,
            tip=f"{self.names.braces(c.clique, 20)}{tip}",
            shows=tuple(members(c.clique))[:60],
            click=None if step is None else {"step": step},
        )

    def _set(self, c: Member, marks: str = "", step: int | None = None) -> None:
        if c.j in self.layout.rows:
            marks = f"first {marks}" if self._in_memory(c) else marks
            tip = f", in {level_name(c.j)}"
            self.panel.nodes[set_id(c)] = self._box(c, self.layout.xs[c], marks, tip, step)
            self.drawn.add(c)

    def _in_memory(self, c: Member) -> bool:
        progress = self.progress
        if not progress.depth_first:
            return c.j >= progress.j
        if progress.focus is None or c.j > progress.kept:
            return c == ROOT and not progress.outputs
        turns = progress.focus.c.turns | (progress.focus.right == "included") << progress.j
        return c.turns == turns & below(c.j)

    def _branch(self, parent: Member, son: Member, marks: str = "") -> None:
        if {set_id(parent), set_id(son)} <= self.panel.nodes.keys():
            marks = marks or ("" if son.turns == parent.turns else "first")
            self.panel.edges[f"to-{set_id(son)}"] = Edge(set_id(parent), set_id(son), marks)

    def _sons(self, family: Family) -> None:
        c, current = family.c, family is self.progress.focus
        if c.j + 1 not in self.layout.rows:
            return
        if family.left:
            self._set(
                c.left(), ("changed" if current and not family.right else ""), family.step + 1
            )
            self._branch(c, c.left())
        if not family.right:
            return
        son = c.right(self.graph)
        if family.right == "included":
            self._set(son, ("changed" if current else ""), family.decided)
            self._branch(c, son)
            return
        if c.j not in self.layout.rows:
            return
        marks, tip = "candidate changed", ": C′, still to be tested"
        x = self.layout.aside[c]
        if family.k is not None:
            k = self.names[family.k]
            marks = "rejected changed struck" if current else "rejected struck muted"
            tip = f" is not maximal (Lemma 2): {k} extends it"
            if family.right == "L3":
                owner = self.names.braces(family.owner)
                tip = f" is left to {owner} (Lemma 3, with k = {k})"
            # On a plate, since the next level's branches pass behind it.
            why, plate = reason(family, self.names), marked("box faded muted", bold=current)
            size = box_width(why, REASON_FONT), 18, REASON_FONT
            self.panel.nodes[f"why-{set_id(son)}"] = Node(x, self._y(son.j) + 28, why, plate, *size)
        self.panel.nodes[set_id(son)] = self._box(son, x, marks, tip, family.decided)
        self._branch(c, son, "candidate" if family.k is None else "rejected")

    def _count_below(self, family: Family) -> None:
        son = family.c.left()
        if family.left_outputs is not None and family.right == "included" and son in self.drawn:
            at = self.layout.xs[son], self._y(son.j) + 23
            below = f"gave {count(family.left_outputs, 'output')}"
            self.panel.text(f"below-{set_id(son)}", at, below, "muted", 14)

    def _outcome(self, family: Family) -> None:
        """Marks C, and the leaves that have been output."""
        key, current = set_id(family.c), family is self.progress.focus
        if (node := self.panel.nodes.get(key)) is None:
            return
        if family.fault is not None:
            marks = marked("box rejected" if family.fault else "box found", changed=current)
            node = node._replace(marks=marks, click={"step": family.step})
            if family.fault:
                node = node._replace(tag="wrong", tip=f"{node.tip}: a wrong output, {family.fault}")
        elif current:
            node = node._replace(
                marks=marked("box clique", changed=not family.left and not family.right)
            )
        self.panel.nodes[key] = node

    def _point_to_owner(self, family: Family) -> None:
        """An owner that is not in sight is sketched, while its duplicate is being rejected."""
        c, current = family.c, family is self.progress.focus
        son = set_id(c.right(self.graph))
        if son not in self.panel.nodes:
            return
        places = [m for m in self.layout.xs if (m.j, m.clique) == (c.j, family.owner)]
        target = next((set_id(m) for m in places if m in self.drawn), None)
        if target is None and current:
            target = "owner"
            sketch = self._box(c._replace(clique=family.owner), 0, "neighbour", ", the owner")
            if spare := self.layout.spare:
                x, y = self.panel.nodes[son][:2]
                sketch = sketch._replace(x=x + spare[0], y=y + spare[1])
            else:
                sketch = sketch._replace(x=self.layout.xs[places[0]])
            self.panel.nodes[target] = sketch
        if target:
            marks = "neighbour arrow" if current else "neighbour arrow faded"
            self.panel.edges[f"owner-{son}"] = Edge(son, target, marks)
