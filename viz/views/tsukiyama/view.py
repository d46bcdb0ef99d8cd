"""Tsukiyama's events as scenes."""

from cliquescope.algorithms import tsukiyama
from cliquescope.algorithms.events import Event
from cliquescope.algorithms.graph import VertexSet, lowest
from cliquescope.algorithms.tsukiyama import extenders, first
from cliquescope.viz.runs.names import count
from cliquescope.viz.runs.run import Run
from cliquescope.viz.scenes.scene import Panel, Question, Table
from cliquescope.viz.views.graph_panel import draw_graph
from cliquescope.viz.views.set_labels import fitting
from cliquescope.viz.views.tsukiyama import layout, questions, words
from cliquescope.viz.views.tsukiyama.picture import Picture
from cliquescope.viz.views.tsukiyama.tree import Tree
from cliquescope.viz.views.view import Display, Key, Line, Step, Switch, View

SHORT_RUN = 2500
"""The most steps of a run whose whole tree can be shown."""
LEGIBLE_WIDTH = 720
LEGIBLE_ROWS = 11

LINES: dict[type[Event], str] = {
    tsukiyama.Start: "1",
    tsukiyama.Level: "2",
    tsukiyama.Leaf: "3",
    tsukiyama.Visit: "4",
    tsukiyama.Absorb: "5",
    tsukiyama.Stay: "6",
    tsukiyama.Propose: "7",
    tsukiyama.Lemma2: "L2",
    tsukiyama.Lemma3: "L3",
    tsukiyama.Include: "8",
    tsukiyama.End: "2",
}


class TsukiyamaView(View):
    about = words.ABOUT

    def __init__(self, run: Run) -> None:
        super().__init__(run)
        self.depth_first = run.options["walk"] == "depth"
        self.plan = self._plan()
        self.tree = Tree(len(self.graph), self.depth_first, keep_all=self.plan is not None)
        self.event: Event = tsukiyama.Start()

    def _plan(self) -> layout.Layout | None:
        """The whole tree's layout, if the run is short enough to look ahead."""
        events = self.run.preview(SHORT_RUN) if len(self.graph) <= 60 else None
        if events is None:
            return None
        tree = Tree(len(self.graph), self.depth_first, keep_all=True)
        for step, event in enumerate(events):
            tree.follow(event, step, self.graph)
        return layout.whole(tree, self.graph, self.names)

    def _legible(self) -> bool:
        return bool(
            self.plan and self.plan.width <= LEGIBLE_WIDTH and len(self.graph) <= LEGIBLE_ROWS
        )

    def code(self) -> list[Line]:
        return words.code(self.run.options)

    def legend(self) -> list[Key]:
        keys = [
            Key("pivot", "j+1"),
            Key("neighbour", "N(j+1)"),
            Key("clique", "C"),
            Key("candidate", "C′"),
            Key("witness", "witness k"),
            Key("ghost", "later"),
            Key("box first", "in memory"),
            Key("box rejected", "rejected, by lemma"),
        ]
        if self.run.options["lemma3"] == "on":
            keys.append(Key("neighbour arrow", "owner", edge=True))
        return [*keys, Key("found", "maximal")]

    def switches(self) -> list[Switch]:
        if self.plan is None or self._legible():
            return []
        return [Switch("tree", "tree", {"folded": "Close up", "whole": "Whole tree"})]

    def advance(self, event: Event) -> Step:
        self.event = event
        self.tree.follow(event, self.step, self.graph)
        kind, base = type(event), self.tree.j if self.depth_first else 1
        if isinstance(event, tsukiyama.Turn):
            duplicate = isinstance(event, tsukiyama.Lemma3) and event.k is not None
            key = duplicate or kind in (tsukiyama.Include, tsukiyama.Absorb)
            return Step(LINES[kind], base + (kind is not tsukiyama.Visit), key)
        if kind is tsukiyama.End and not self.depth_first:
            return Step("3")
        depth = base if kind is tsukiyama.Leaf and self.depth_first else 0
        return Step(LINES[kind], depth, kind is tsukiyama.Level)

    def narration(self) -> str:
        tree, graph, options = self.tree, self.graph, self.run.options
        return fitting(
            lambda names: words.Narrator(tree, graph, names, options).say(self.event), self.names
        )

    def question(self) -> Question | None:
        printed = self.run.options["lemma2"] == "printed"
        return questions.ask(self.event, self.graph, self.names, printed)

    def _sets(self) -> dict[str, VertexSet | None]:
        """The paper's sets at this step, where they have a value."""
        focus, new = self.tree.focus, self.tree.new
        proposed = focus is not None and focus.left and focus.right
        return {
            "N(j+1)": None if new is None else self.graph.neighbours[new] & first(new),
            "C": focus.c.clique if focus else None,
            "C′": focus.c.right(self.graph).clique if focus and proposed else None,
        }

    def _vertices(self) -> dict[str, int | None]:
        return {"j+1": self.tree.new, "k": self.tree.focus.k if self.tree.focus else None}

    def state(self) -> dict[str, object]:
        graph = self.graph
        return {
            "j": min(self.tree.j, len(graph)),
            **{k: None if v is None else graph.labels[v] for k, v in self._vertices().items()},
            **{
                k.replace("′", "'"): None if s is None else graph.labels_of(s)
                for k, s in self._sets().items()
            },
            "kept": self.tree.kept,
        }

    def table(self) -> Table:
        shown = {k: "–" if s is None else self.names.compact(s) for k, s in self._sets().items()}
        shown |= {k: "–" if v is None else self.names[v] for k, v in self._vertices().items()}
        shown["in memory"] = f"{count(self.tree.kept, 'set')} (peak {self.tree.most_kept:,})"
        order = "j+1", "N(j+1)", "C", "C′", "k", "in memory"
        title = f"State at j = {min(self.tree.j, len(self.graph))}"
        return Table(title, tuple((name, shown[name]) for name in order))

    def work(self) -> dict[str, int]:
        tree = self.tree
        return {
            "sets in the tree": sum(tree.sizes),
            "lemma tests": tree.tests,
            "most sets kept": tree.most_kept,
        }

    def summary(self) -> dict[str, object]:
        tree = self.tree
        return {"level_sizes": list(tree.sizes), "most_kept": tree.most_kept, "wrong": tree.wrong}

    def panels(self, display: Display) -> dict[str, Panel]:
        return {"graph": self._graph(), "tree": self._tree(display.get("tree"))}

    def _tree(self, choice: str | None) -> Panel:
        tree, graph = self.tree, self.graph
        if self.plan and (choice == "whole" or self._legible()):
            return Picture(tree, self.plan, graph, self.names).whole()
        places = (layout.path if self.depth_first else layout.page_of_level)(tree, graph)
        panel = Picture(tree, places, graph, self.names).folded()
        panel.note = f"Levels {places.rows[0]}–{places.rows[-1]} of {tree.p:,}"
        if self.depth_first:
            panel.note += ", and only the current path"
        else:
            start, size = tree.visited - len(tree.recent), tree.sizes[tree.j - 1]
            stop = start + sum(c.j == tree.j for c in places.xs)
            sets = f"set {stop:,}" if stop == start + 1 else f"sets {start + 1:,}–{stop:,}"
            if stop - start < size:
                panel.note += f", and only {sets} of the {size:,} in {words.level_name(tree.j)}"
        return panel

    def _graph(self) -> Panel:
        event, tree, graph = self.event, self.tree, self.graph
        if isinstance(event, tsukiyama.Leaf):
            clique, mark = event.clique, "rejected" if event.fault else "found"
            k = 1 << lowest(others) if (others := extenders(graph, event.c)) else 0
            vertices = [(clique, mark), (k, "witness"), (graph.vertices & ~clique & ~k, "faded")]
            return draw_graph(self.run, vertices, [(clique, clique, mark), (k, clique, "witness")])
        if tree.new is None:
            later = graph.vertices & ~1 if isinstance(event, tsukiyama.Start) else 0
            return draw_graph(self.run, [(later, "ghost")])
        new = 1 << tree.new
        around, c, son = (s or 0 for s in self._sets().values())
        if isinstance(event, tsukiyama.Absorb):
            c |= new
        k = met = 0
        if (focus := tree.focus) and focus.k is not None:
            k = 1 << focus.k
            met = son if focus.right == "L2" else questions.must_meet(focus.c, focus.k, graph)
        return draw_graph(
            self.run,
            [
                (graph.vertices & ~first(tree.new + 1), "ghost"),
                (around & ~son, "neighbour"),
                (c & ~son, "clique"),
                (son, "candidate"),
                (new, "pivot"),
                (k, "witness"),
            ],
            [
                (k, met, "witness"),
                (son, son, "candidate"),
                (c, c, "clique"),
                (new, around, "neighbour"),
            ],
            {tree.new: "j+1"} | ({lowest(k): "k"} if k else {}),
        )
