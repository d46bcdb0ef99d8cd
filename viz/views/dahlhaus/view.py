"""Dahlhaus and Karpinski's events as scenes."""

import re
from typing import NamedTuple

from cliquescope.algorithms.dahlhaus import events
from cliquescope.algorithms.dahlhaus.events import Call, Pair
from cliquescope.algorithms.events import Event, Found
from cliquescope.algorithms.graph import VertexSet, members
from cliquescope.viz.runs.run import Run
from cliquescope.viz.scenes.scene import Box, Panel, Question, Table
from cliquescope.viz.views.dahlhaus import about, stages
from cliquescope.viz.views.dahlhaus.grid import WIDE, Grid
from cliquescope.viz.views.dahlhaus.lattice import Spotlight, draw_bipartite, draw_lattice
from cliquescope.viz.views.dahlhaus.machine import draw_machine
from cliquescope.viz.views.dahlhaus.progress import Progress
from cliquescope.viz.views.dahlhaus.questions import Examiner
from cliquescope.viz.views.dahlhaus.recursion import draw_recursion, span
from cliquescope.viz.views.dahlhaus.words import Narrator
from cliquescope.viz.views.graph_panel import draw_graph
from cliquescope.viz.views.set_labels import fitting
from cliquescope.viz.views.view import Display, Key, Line, Step, View

GRAPH_AREA = Box(0, 0, 0.28, 1)
MERGE_AREA = Box(0.28, 0.43, 0.72, 0.57)
LARGE_GRAPH, ITS_SHARE = 20, 0.35

STEPS: dict[type[Event], Step] = {
    events.Start: Step("1"),
    events.Split: Step("3", key=True),
    events.Base: Step("2", key=True),
    events.Paired: Step("4"),
    events.Simulating: Step("5", 1),
    events.Follow: Step("5", 1),
    events.Across: Step("P₂", 1),
    events.Back: Step("P₁", 1),
    events.Closed: Step("M1", key=True),
    events.Join: Step("M2", 1),
    events.FixedPoint: Step("M3", 1),
    events.Joined: Step("M2"),
    events.Test: Step("6", 1),
    events.Filtered: Step("6", key=True),
    events.Drop: Step("7", 1),
    events.United: Step("7", key=True),
    events.Stop: Step("K1", key=True),
    events.Extended: Step("K2", key=True),
    Found: Step("1"),
    events.End: Step("1"),
}


class Focus(NamedTuple):
    call: Call | None = None
    pair: Pair | None = None


class DahlhausView(View):
    about = about.ABOUT

    def __init__(self, run: Run) -> None:
        super().__init__(run)
        k = run.options["k"]
        self.k = None if k is None else int(k)
        self.progress = Progress(len(self.graph))
        self.event: Event = events.Start()

    def code(self) -> list[Line]:
        return about.code(self.k)

    def legend(self) -> list[Key]:
        return [
            Key("first", "first half"),
            Key("second", "second half"),
            Key("clique", "A₁ ∪ A₂"),
            Key("box pruned", "r, s"),
            Key("box candidate", "in progress"),
            Key("box kept", "maximal in its call"),
            Key("box rejected", "dropped"),
            Key("witness", "extends it"),
            Key("found", "output"),
        ]

    def advance(self, event: Event) -> Step:
        self.event = event
        self.progress.follow(event, self.step)
        if isinstance(event, events.Joined):
            return Step("M2", key=True) if event.growing else Step("M3")
        return STEPS[type(event)]

    def narration(self) -> str:
        return fitting(
            lambda names: Narrator(self.progress, names, self.k).say(self.event), self.names
        )

    def question(self) -> Question | None:
        return Examiner(self.graph, self.names).ask(self.event, self.progress)

    def state(self) -> dict[str, object]:
        progress, listed = self.progress, self.graph.labels_of
        call, pair = self._focus({})
        state: dict[str, object] = dict.fromkeys(("V", "u", "v", "i", "U_i", "E"))
        if call:
            state["V"] = listed(call.vertices)
        if pair and pair == progress.pair:
            known, judged = progress.known(pair), self._judged(pair)
            state |= {
                "u": listed(pair.u),
                "v": listed(pair.v),
                "i": known[-1].stage if known else 0,
                "U_i": [listed(e.clique) for e in known],
                "E": [listed(e.clique) for e in known if e.clique in judged and e.extender is None],
            }
        busy = progress.rounds[-1].processors if progress.rounds else 0
        return {"round": len(progress.rounds), "processors": busy, "work": progress.work, **state}

    def table(self) -> Table:
        (call, pair), spot = self._focus({}), self._spotlight()
        rows = dict.fromkeys(("V", "u, v", "A₁, A₂"), "–")
        if call:
            rows["V"] = self.names.compact(call.vertices)
        if pair:
            rows["u, v"] = f"{self.names.braces(pair.u, 5)}, {self.names.braces(pair.v, 5)}"
            if spot.element:
                parts = (self.names.braces(spot.clique & side, 5) for side in (pair.u, pair.v))
                rows["A₁, A₂"] = ", ".join(parts)
        return Table("The merge followed", tuple(rows.items()))

    def work(self) -> dict[str, int]:
        return {"work": self.progress.work, "rounds": len(self.progress.rounds)}

    def summary(self) -> dict[str, object]:
        progress = self.progress
        fewer = {"fewer_than_k": progress.outputs < self.k} if self.k else {}
        return {**self.work(), "processors": [bar.processors for bar in progress.rounds], **fewer}

    def panels(self, display: Display) -> dict[str, Panel]:
        focus = self._focus(display)
        panels = {
            "graph": self._graph(focus),
            "merge": self._merge(focus),
            "recursion": draw_recursion(self.progress, self.names, focus.call),
            "machine": draw_machine(self.progress, isinstance(self.event, events.Round)),
        }
        if len(self.graph) > LARGE_GRAPH:
            _widen_graph(panels)
        return panels

    def _focus(self, display: Display) -> Focus:
        """The pair followed, unless the step is about all pairs and the user has chosen one."""
        event, progress = self.event, self.progress
        if progress.extension:
            return Focus(progress.extension.call)
        if progress.phase in ("split", "base"):
            return Focus()
        if isinstance(event, events.Simulating):
            return Focus(event.latest.call if event.latest else progress.followed, event.latest)
        if isinstance(event, events.Drop):
            return Focus(progress.followed, event.pairs[0])
        if isinstance(event, Found):
            sample = progress.sample.values()
            givers = (p for p in sample if any(e.clique == event.clique for e in p.elements))
            return Focus(progress.followed, next(givers, None))
        chosen = re.fullmatch(r"(\d{1,6})-(\d{1,6})\.(\d\d?)\.(\d\d?)", display.get("pair", ""))
        if chosen and isinstance(event, events.Round | events.End):
            start, stop, row, column = map(int, chosen.groups())
            if (call := Call(start, stop)) in progress.active:
                return Focus(call, progress.sample.get((call, row, column)))
        return Focus(progress.followed, progress.pair)

    def _spotlight(self) -> Spotlight:
        match self.event:
            case events.Across(a, a2):
                return Spotlight(a | a2, given=a)
            case events.Back(_, a2, a1):
                return Spotlight(a1 | a2, given=a2, element=True)
            case events.Join(_, r, s, clique):
                return Spotlight(clique, operands=(r, s), element=True)
            case events.Test(element):
                return Spotlight(element.clique, element=True, extender=element.extender)
            case events.Drop(clique) | Found(clique):
                return Spotlight(clique)
        return Spotlight()

    def _judged(self, pair: Pair) -> set[VertexSet]:
        if self.progress.phase != "lattice":
            return {element.clique for element in pair.elements}
        return set(self.progress.told) if isinstance(self.event, events.Test) else set()

    def _merge(self, focus: Focus) -> Panel:
        event, progress, names = self.event, self.progress, self.names
        call, pair = focus
        panel = Panel("Halving", MERGE_AREA, Box(-10, -2, WIDE + 20, 260))
        if progress.extension:
            panel.title = "Extending K cliques"
            stages.draw_extension(panel, progress.extension, names, progress.outputs)
            return panel
        if call is None:
            stages.draw_halving(panel, progress, names)
            return panel
        panel.title = "Merge of " + " and ".join(span(half, names) for half in call.halves())
        if len(progress.active) > 1:
            panel.title += f", one of {len(progress.active):,} at once"
        spot = self._spotlight()
        if isinstance(event, events.Simulating):
            stages.draw_simulation(panel, event.done, progress.pairs)
        else:
            grid = Grid(panel, progress, names, call, (pair.row, pair.column) if pair else (0, 0))
            if progress.phase == "united" or isinstance(event, events.Drop):
                grid.wide(spot.clique, isinstance(event, Found))
                return panel
            grid.narrow(pair)
        if pair:
            finished = isinstance(event, events.Simulating)
            known = list(pair.elements) if finished else progress.known(pair)
            settled = isinstance(event, events.Simulating | events.FixedPoint | events.Test)
            fresh = None if settled else progress.i + (not isinstance(event, events.Round))
            draw_bipartite(panel, pair, spot, self.graph, names)
            draw_lattice(panel, pair, known, self._judged(pair), fresh, spot, names)
        return panel

    def _graph(self, focus: Focus) -> Panel:
        event, progress, everything = self.event, self.progress, self.graph.vertices
        lit, mark = 0, "found"
        if isinstance(event, Found):
            lit = event.clique
        elif progress.extension and not isinstance(event, events.End):
            lit, mark = progress.extension.now.first[0], "clique"
        if lit:
            vertices = [(lit, mark), (everything & ~lit, "faded")]
            return draw_graph(self.run, vertices, [(lit, lit, mark)], area=GRAPH_AREA)
        if isinstance(event, events.Start | events.End):
            return draw_graph(self.run, area=GRAPH_AREA)
        if isinstance(event, events.Base):
            cut = [(everything, everything, "faded")]
            return draw_graph(self.run, [(everything, "kept")], cut, area=GRAPH_AREA)
        return self._halves(focus)

    def _halves(self, focus: Focus) -> Panel:
        """A round shows the halves of every call that takes part, and a detail those of its own."""
        progress, spot, everything = self.progress, self._spotlight(), self.graph.vertices
        together = isinstance(self.event, events.Round) or focus.call is None
        calls = progress.active if together or not focus.call else [focus.call]
        extender = 0 if spot.extender is None else 1 << spot.extender
        edges = [(spot.clique, spot.clique, "clique"), (extender, spot.clique, "witness")]
        if (pair := focus.pair) and not together:  # A dense graph draws only the first rules.
            edges += [(pair.u, pair.v, ""), (pair.u, pair.u, "first"), (pair.v, pair.v, "second")]
        firsts = seconds = 0
        for call in calls:
            first, second = (half.vertices for half in call.halves())
            firsts, seconds = firsts | first, seconds | second
            across = "ghost" if progress.phase == "split" else ""
            edges += [(first, first, "first"), (second, second, "second"), (first, second, across)]
        tags = {}
        if focus.pair and progress.phase != "united" and not isinstance(self.event, events.Drop):
            tags = dict.fromkeys(members(focus.pair.u), "u")
            tags |= dict.fromkeys(members(focus.pair.v), "v")
        vertices = [
            (firsts, "first"),
            (seconds, "second"),
            (spot.clique, "clique"),
            (extender, "witness"),
            (everything & ~firsts & ~seconds, "faded"),
        ]
        edges.append((everything, everything, "faded"))
        return draw_graph(self.run, vertices, edges, tags, GRAPH_AREA)


def _widen_graph(panels: dict[str, Panel]) -> None:
    """The other panels give way in proportion."""
    scale = (1 - ITS_SHARE) / (1 - GRAPH_AREA.width)
    for panel in panels.values():
        x, y, width, height = panel.area
        panel.area = Box(round(1 - (1 - x) * scale, 4), y, round(width * scale, 4), height)
    panels["graph"].area = GRAPH_AREA._replace(width=ITS_SHARE)
