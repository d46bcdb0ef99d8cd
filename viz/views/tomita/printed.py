"""The printed sequence, and the tree of the paper's Fig. 4 that it alone rebuilds."""

from __future__ import annotations

from collections import deque
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from cliquescope.algorithms import tomita
from cliquescope.algorithms.events import Event, Found
from cliquescope.viz.graphs.document import Point
from cliquescope.viz.runs.names import Names, count
from cliquescope.viz.scenes.geometry import bounds, spread_tree
from cliquescope.viz.scenes.scene import Box, Edge, Node, Panel
from cliquescope.viz.views.graph_panel import RIGHT, vertex_font

Word: TypeAlias = int | Literal["clique", "back"]

LEVEL = 78
COLUMN = 54
SHOWN_LEVELS = 6
SHOWN_SIBLINGS = 8


def word_of(event: Event) -> Word | None:
    """What statements 3, 7 and 12 print."""
    if isinstance(event, tomita.Extend):
        return event.q
    if isinstance(event, tomita.Back):
        return "back"
    return "clique" if isinstance(event, Found) else None


def spell(word: Word, labels: tuple[str, ...]) -> str:
    return f"{labels[word] if isinstance(word, int) else word},"


@dataclass(eq=False)
class Twig:
    step: int
    vertex: int | None
    depth: int
    children: list[Twig] = field(default_factory=list)
    is_clique: bool = False
    cliques: int = 0


class PrintedTree:
    """It is given the printed words and nothing else."""

    def __init__(self, keep_finished: bool) -> None:
        self.keep_finished = keep_finished
        self.path = [Twig(0, None, 0)]
        self.tail: deque[Word] = deque(maxlen=70)
        self.length = 0

    def read(self, word: Word, step: int) -> None:
        self.tail.append(word)
        self.length += 1
        if word == "clique":
            self.path[-1].is_clique, self.path[-1].cliques = True, 1
        elif word == "back":
            twig = self.path.pop()
            self.path[-1].children.append(twig)
            self.path[-1].cliques += twig.cliques
            if not self.keep_finished:
                twig.children = []
        else:
            self.path.append(Twig(step, word, len(self.path)))

    def places(self) -> dict[int, Point]:
        """Of a finished tree."""
        centres = spread_tree(self.path[0], lambda twig: twig.children, lambda _: COLUMN, gap=8)
        return {twig.step: (x, LEVEL * twig.depth) for twig, x in centres.items()}

    def draw(self, names: Names, plan: dict[int, Point] | None) -> Panel:
        """Without a plan: the current path, with its latest finished subtrees folded beside it."""
        folded = Box(
            -COLUMN * (SHOWN_SIBLINGS + 0.8), -36, COLUMN * 9.6, LEVEL * (SHOWN_LEVELS + 1)
        )
        panel = Panel("Printed tree", RIGHT, bounds(plan.values(), 44) if plan else folded)
        top = 0 if plan else max(0, len(self.path) - SHOWN_LEVELS)
        vertices = tuple(twig.vertex for twig in self.path if twig.vertex is not None)
        todo = [
            (twig, self.path[i - 1] if i > top else None, vertices[:i], 0)
            for i, twig in enumerate(self.path[top:], top)
        ]
        for twig, parent, clique, column in todo:
            label = "•" if twig.vertex is None else names.short[twig.vertex]
            hides = not plan and column < 0 and not twig.is_clique
            at: Point = plan[twig.step] if plan else (column * COLUMN, (twig.depth - top) * LEVEL)
            panel.nodes[f"t{twig.step}"] = Node(
                *at,
                label,
                "found" if twig.is_clique else "clique" if column == 0 and clique else "",
                font=vertex_font(label),
                tag=str(twig.cliques) if hides else "",
                tip=f"{count(twig.cliques, 'clique')} from here down",
                shows=clique[:60],
                click={"step": twig.step},
            )
            if parent:
                marks = "" if column else "clique"
                panel.edges[f"b{twig.step}"] = Edge(f"t{parent.step}", f"t{twig.step}", marks)
            if plan or column == 0:
                shown = twig.children if plan else twig.children[-SHOWN_SIBLINGS:]
                for i, child in enumerate(shown, -len(shown)):
                    assert child.vertex is not None
                    todo.append((child, twig, (*clique, child.vertex), i))
        if not plan:
            panel.note = "The latest branches only; a badge counts a folded subtree's cliques"
        return panel
