"""Tomita's events as scenes."""

from cliquescope.algorithms import tomita
from cliquescope.algorithms.events import Event, Found
from cliquescope.algorithms.graph import VertexSet
from cliquescope.viz.graphs.document import Point
from cliquescope.viz.runs.run import Run
from cliquescope.viz.scenes.scene import Panel, Question, Table
from cliquescope.viz.views.graph_panel import draw_graph
from cliquescope.viz.views.set_labels import fitting
from cliquescope.viz.views.tomita import questions, words
from cliquescope.viz.views.tomita.forest import Forest, Plan
from cliquescope.viz.views.tomita.printed import PrintedTree, spell, word_of
from cliquescope.viz.views.tomita.search import Search
from cliquescope.viz.views.view import Display, Key, Line, Step, Switch, View

SHORT_RUN = 1500
"""The most steps of a run whose whole forest can be shown."""
LEGIBLE = (1000, 900)
"""A forest wider or higher than this is folded unless the user asks for all of it."""
SHOWN_CALLS = 6

LINES: dict[type[Event], str] = {
    tomita.Start: "0′",
    tomita.Call: "10",
    tomita.TestSubg: "2",
    Found: "3",
    tomita.Pivot: "4",
    tomita.Loop: "5",
    tomita.Choose: "6",
    tomita.Extend: "7",
    tomita.NarrowSubg: "8",
    tomita.NarrowCand: "9",
    tomita.Finish: "11",
    tomita.Back: "12",
    tomita.End: "1",
}


class TomitaView(View):
    about = words.ABOUT

    def __init__(self, run: Run) -> None:
        super().__init__(run)
        self.pruning = str(run.options["pruning"])
        self.plan, self.printed_plan = _plans(run)
        self.search = Search(keep_finished=self.plan is not None)
        self.printed = PrintedTree(keep_finished=self.plan is not None)
        self.event: Event = tomita.Start()

    def code(self) -> list[Line]:
        return words.code(self.pruning)

    def legend(self) -> list[Key]:
        keys = [Key("clique", "Q"), Key("candidate", "CAND")]
        if self.pruning != "none":
            keys += [Key("finished", "FINI"), Key("capsule rejected", "dead end")]
        else:
            keys.append(Key("rejected", "duplicate"))
        if self.pruning == "both":
            keys += [
                Key("candidate pivot", "pivot u"),
                Key("neighbour", "Γ(u)"),
                Key("pruned", "pruned from CAND"),
            ]
        return [*keys, Key("changed", "q"), Key("found", "maximal"), Key("faded", "outside SUBG")]

    def switches(self) -> list[Switch]:
        whole = {"whole": "Unfolded"} if self.plan and not _legible(self.plan) else {}
        return [Switch("tree", "tree", {"forest": "Forest", **whole, "printed": "Fig. 4"})]

    def advance(self, event: Event) -> Step:
        self.event = event
        self.search.follow(event, self.step)
        if (word := word_of(event)) is not None:
            self.printed.read(word, self.step)
        kind, depth = type(event), len(self.search.stack)
        if kind is tomita.Call:  # The caller's statement, so that stepping over skips the call.
            return Step("10" if depth > 1 else "1", depth - 1, key=bool(self.search.stack[-1].subg))
        if kind is tomita.End:
            return Step("1")
        first_test = kind is tomita.Loop and not self.search.stack[-1].children
        return Step(LINES[kind], depth, first_test or kind is tomita.Pivot)

    def narration(self) -> str:
        return fitting(
            lambda names: words.narrate(self.event, self.search, names, self.pruning), self.names
        )

    def question(self) -> Question | None:
        return questions.ask(self.event, self.search, self.names)

    def state(self) -> dict[str, object]:
        labels, listed = self.graph.labels, self.graph.labels_of
        call = self.search.stack[-1] if self.search.stack else None
        return {
            "Q": [labels[v] for v in self.search.clique],
            "SUBG": listed(call.subg if call else 0),
            "CAND": listed(call.cand if call else 0),
            "FINI": listed(call.fini if call else 0),
            "u": labels[call.pivot] if call and call.pivot is not None else None,
            "q": labels[call.q] if call and call.q is not None else None,
        }

    def table(self) -> Table:
        stack = [] if isinstance(self.event, tomita.End) else self.search.stack
        rows = [
            tuple(
                self.names.compact(part, 9 if len(self.graph) < 10 else 6)
                for part in (c.clique, c.subg, c.cand, c.fini)
            )
            for c in stack[-SHOWN_CALLS:]
        ]
        title = "Call stack" + (f" (last {SHOWN_CALLS} of {len(stack)})" * (len(stack) > len(rows)))
        return Table(title, tuple(rows), ("Q", "SUBG", "CAND", "FINI"), len(rows) - 1)

    def ticker(self) -> tuple[str, str]:
        cut = "… " if self.printed.length > len(self.printed.tail) else ""
        return "Printed", cut + " ".join(spell(w, self.graph.labels) for w in self.printed.tail)

    def work(self) -> dict[str, int]:
        return {"calls of EXPAND": self.search.calls, "words printed": self.printed.length}

    def summary(self) -> dict[str, object]:
        # Printed afresh, because the view keeps only the end of a sequence that grows for ever.
        printed = bytearray()
        for word in map(word_of, self.run.events()):
            if word is not None:
                printed += spell(word, self.graph.labels).encode()
        return {"printed": printed.decode(), "calls": self.search.calls}

    def panels(self, display: Display) -> dict[str, Panel]:
        return {"graph": self._graph(), "tree": self._tree(display.get("tree"))}

    def _tree(self, choice: str | None) -> Panel:
        if choice == "printed":
            return self.printed.draw(self.names, self.printed_plan)
        scoring, over = isinstance(self.event, tomita.Pivot), isinstance(self.event, tomita.End)
        forest = Forest(self.search, self.names, scoring, over)
        if self.plan and (choice == "whole" or _legible(self.plan)):
            return forest.unfolded(self.plan)
        return forest.folded()

    def _graph(self) -> Panel:
        event, clique, everything = self.event, self.search.q_set, self.graph.vertices
        if not self.search.stack or isinstance(event, tomita.End):
            return draw_graph(self.run)
        if isinstance(event, Found):
            mark = "rejected" if event.fault else "found"
            vertices = [(clique, mark), (everything & ~clique, "faded")]
            return draw_graph(self.run, vertices, [(clique, clique, mark)])
        call = self.search.stack[-1]
        subg = call.subg
        q = 0 if call.q is None else 1 << call.q
        u = 0 if call.pivot is None else 1 << call.pivot
        pruned = 0 if call.branches is None else call.cand & ~call.branches
        if call.q is not None and isinstance(event, tomita.NarrowSubg | tomita.NarrowCand):
            subg, u, pruned = subg & self.graph.neighbours[call.q], 0, 0
        elif isinstance(event, tomita.Finish):
            clique &= ~q
        rest = subg & ~clique
        weighing = call.pivot is not None and isinstance(event, tomita.Pivot | tomita.Loop)
        around_u: VertexSet = subg & self.graph.common_neighbours(u) if weighing else 0
        scores = call.score_of() if isinstance(event, tomita.Pivot) else {}
        return draw_graph(
            self.run,
            [
                (clique, "clique"),
                (rest & call.cand & ~pruned, "candidate"),
                (rest & pruned, "pruned"),
                (rest & call.fini, "finished"),
                (around_u, "neighbour"),
                (rest & u, "pivot"),
                (q, "changed"),
                (everything & ~subg & ~clique, "faded"),
            ],
            [
                (clique, clique, "clique"),
                (u, around_u & call.cand, "neighbour"),
                (q & clique, rest, ""),
            ],
            {v: str(score) for v, score in scores.items()},
        )


def _legible(plan: Plan) -> bool:
    return plan.camera.width <= LEGIBLE[0] and plan.camera.height <= LEGIBLE[1]


def _plans(run: Run) -> tuple[Plan | None, dict[int, Point] | None]:
    """The final layouts of both trees, if the run is short enough to look ahead."""
    search, printed = Search(keep_finished=True), PrintedTree(keep_finished=True)
    for step, event in enumerate(run.preview(SHORT_RUN) or ()):
        search.follow(event, step)
        if len(search.stack) > 20:
            return None, None
        if (word := word_of(event)) is not None:
            printed.read(word, step)
    if not search.stack:
        return None, None
    places = printed.places()
    legible = max(x for x, _ in places.values()) <= LEGIBLE[0]
    return Plan.of(search.stack[0]), places if legible else None
