"""The rewiring of G into K(G) as scenes."""

from functools import partial

from cliquescope.algorithms import protti
from cliquescope.algorithms import protti_kg_events as kg
from cliquescope.algorithms.events import Event
from cliquescope.algorithms.graph import VertexSet
from cliquescope.algorithms.network import Act, Round, rings
from cliquescope.viz.graphs.document import Point
from cliquescope.viz.graphs.packed import pack
from cliquescope.viz.runs.names import count
from cliquescope.viz.runs.run import Run
from cliquescope.viz.scenes.scene import Action, Box, Panel, Question, Table
from cliquescope.viz.views.protti.chart import Chart, Lane
from cliquescope.viz.views.protti.tokens import draw_tokens
from cliquescope.viz.views.protti.traffic import Leg
from cliquescope.viz.views.protti.words import braces
from cliquescope.viz.views.protti_kg import about, finale, places, questions, words
from cliquescope.viz.views.protti_kg.rewiring import NETWORK, Rewiring
from cliquescope.viz.views.protti_kg.system import KINDS, Phase, System
from cliquescope.viz.views.view import Display, Key, Line, Step, View

CHART = Box(NETWORK.width, 0, 1 - NETWORK.width, 1)
MOST_LINES = 34
MOST_PLACED = 48
"""Later nodes of K(G) are drawn only while an instruction is about them."""

# The depths are those of a random schedule. In lock-step, everything is one level under its round.
STEPS: dict[type, Step] = {
    kg.Exchange: Step("1a"),
    kg.Keep: Step("1b"),
    kg.Discard: Step("1b", 1),
    kg.Create: Step("2a", key=True),
    kg.Join: Step("2b", 1),
    kg.Clique: Step("3b"),
    kg.Collect: Step("3c", 1),
    kg.Wait: Step("3c", 1),
    kg.Notified: Step("3c", 1),
    kg.Late: Step("3c", key=True),
    kg.Ack: Step("3d", 1),
    kg.Acknowledged: Step("3d", 1),
    kg.EndNotify: Step("3e"),
    kg.Compare: Step("3f"),
    kg.Reach: Step("3g", 1),
    kg.Link: Step("3h", 1, key=True),
    kg.Release: Step("3i", 1),
    kg.Wave: Step("3j"),
    kg.HearDone: Step("3j", 1),
    kg.Unlink: Step("3k", 1),
    kg.Detach: Step("3k", 1),
    kg.Leave: Step("3k"),
    kg.Stuck: Step("3c", key=True),
    kg.Missing: Step("3h", key=True),
    kg.Fade: Step("3k", key=True),
    Round: Step("0"),
    protti.Start: Step("0"),
    protti.End: Step("0"),
}


class CliqueGraphView(View):
    about = about.ABOUT
    scene_cost = 4

    def __init__(self, run: Run) -> None:
        super().__init__(run)
        self.system = System(run)
        self.event: Event = protti.Start()
        self.placed: dict[VertexSet, Point] = {}

    def code(self) -> list[Line]:
        return about.code(self.system.repaired)

    def legend(self) -> list[Key]:
        keys = [Key("box first", "clique(C)"), Key("second", "end_notify")]
        if self.system.repaired:
            keys += [Key("box third", "ack"), Key("box candidate", "done")]
        phases = Phase.NOTIFYING, Phase.WAITING, Phase.LINKING, Phase.FINISHED
        keys += [Key(phase.marks, phase.word) for phase in phases]
        keys += [Key("ghost", "gone"), Key("box found", "in K(G)")]
        if not self.system.repaired:
            keys += [Key("witness", "lost, late or stuck"), Key("rejected", "missing", edge=True)]
        return keys

    def advance(self, event: Event) -> Step:
        self.event = event
        self.system.follow(event, self.step)
        if isinstance(event, kg.Create) and len(self.placed) < MOST_PLACED:
            self.placed[event.clique] = places.place(event.clique, self.run, self.placed)
        lock_step, announces = self.system.traffic.lock_step, self.system.announces
        match event:
            case kg.Hop(_, came, packet):
                line, depth, _ = STEPS[type(packet.message)]
                step = Step("3a" if announces else line, 1 if came else depth, announces)
            case kg.Lost(message=message):
                step = Step(STEPS[type(message)].line, key=True)
            case kg.Wait(notified=True):
                step = STEPS[kg.Ack]
            case kg.Wave(starts=True):
                step = STEPS[kg.Wave]._replace(key=True)
            case kg.Exchange(ends_round=ends_round):
                return Step("1a", int(lock_step and not ends_round))
            case _:
                step = STEPS[type(event)]
        # Stepping over a round must not skip a race.
        if lock_step and isinstance(event, Act) and not isinstance(event, kg.Lost | kg.Late):
            return Step(step.line, step.depth + 1, step.key)
        return step

    def narration(self) -> str:
        return words.Narrator(self.run, self.system).say(self.event)

    def question(self) -> Question | None:
        network = sum(rings(self.graph, self.system.actor)) if self.system.announces else 0
        return questions.ask(self.event, self.system, self.names, network)

    def state(self) -> dict[str, object]:
        system, event, labels = self.system, self.event, self.graph.labels_of
        acting = isinstance(event, Act | kg.Stuck)
        c, own = getattr(event, "clique", None), getattr(event, "own", None)
        return {
            "time": system.traffic.now,
            "messages": system.traffic.sent,
            "i": self.graph.labels[system.actor] if acting else None,
            "phase": system.leaders[system.actor].phase.word if acting else None,
            "C": c and labels(c),
            "C'": own and labels(own),
            "nodes": len(system.numbers),
            "edges": system.tally["edges"],
        }

    def table(self) -> Table:
        system, names = self.system, self.names
        clock = system.traffic.clock
        if not isinstance(self.event, Act | kg.Stuck):
            groups = ((phase.word, system.having(phase)) for phase in Phase)
            rows = [(word, names.compact(group)) for word, group in groups if group]
            return Table(f"The leaders, {clock}", tuple(rows))
        leader = system.leaders[system.actor]
        rows = [
            ("cluster", self._some(list(leader.cluster)[-3:], leader.kept)),
            ("collected", self._some(list(leader.latest), leader.collected)),
        ]
        if system.repaired:
            rows.append(("acks due", f"{leader.unacknowledged:,}"))
        return Table(f"Leader {names[system.actor]}: {leader.phase.word}, {clock}", tuple(rows))

    def _some(self, latest: list[VertexSet], total: int) -> str:
        rest = [f"+{total - len(latest):,}"] * (total > len(latest))
        return " ".join([braces(c, self.names) for c in latest] + rest) or "∅"

    def ticker(self) -> tuple[str, str]:
        hops = self.system.hops
        kinds = {"Step 1": hops["adj"] + hops["broad_end"]}
        kinds |= {kind: hops[kind] for kind in ("clique", "end_notify", "ack", "done")}
        parts = " + ".join(
            f"{n:,} {'in ' * (kind == 'Step 1')}{kind}" for kind, n in kinds.items() if n
        )
        return "Messages", f"{hops.total():,}" + f" hops = {parts}" * bool(parts)

    def actions(self) -> tuple[Action, ...]:
        system = self.system
        if not isinstance(self.event, protti.End):
            return ()
        if system.missing or system.having(Phase.STUCK):
            return (Action("Run it repaired", {"variant": None, "step": None}),)
        if not 0 < len(system.numbers) <= finale.MOST_AGAIN:
            return ()
        stale = dict.fromkeys(("step", "moved", "order", "find", "slow"))
        return (
            Action("Apply again", {"graph": pack(finale.next_input(self.run, system)), **stale}),
        )

    def work(self) -> dict[str, int]:
        system = self.system
        return {
            "messages": system.traffic.sent,
            "rewiring instructions": system.tally["instructions"],
        }

    def summary(self) -> dict[str, object]:
        system, labels = self.system, self.graph.labels_of
        cliques, built = system.clique_graph()
        place = {c: number for number, c in enumerate(cliques)}
        return {
            "messages": system.traffic.sent,
            "by_kind": {kind: system.hops[kind] for kind in KINDS.values()},
            "clique_sends": system.tally["clique sends"],
            "clique_graph": {
                "nodes": [labels(c) for c in cliques],
                "edges": [list(edge) for edge in built.edges()],
            },
            "lost": system.tally["lost"],
            "late": system.tally["late"],
            "waiting": labels(system.having(Phase.STUCK)),
            "missing": [[place[c], place[own]] for c, own in system.missing],
        }

    def panels(self, display: Display) -> dict[str, Panel]:
        run, system = self.run, self.system
        if isinstance(self.event, protti.End):
            return {"graph": finale.draw_result(run, system), "input": finale.draw_input(run)}
        network = Rewiring(run, system, self.placed, self.event).draw()
        if isinstance(self.event, kg.Fade):
            # The room is made a step early, because a panel that is resized does not glide.
            network.area = finale.RESULT
            return {"graph": network, "input": finale.draw_input(run)}
        style = partial(words.style, names=self.names)
        draw_tokens(network, system.traffic, style, self.graph.vertices, system.actor)
        built = f"{count(len(system.numbers), 'node')}, {count(system.tally['edges'], 'edge')}"
        network.note = network.note or f"K(G) so far: {built}"
        chart = Chart(run, system.traffic, CHART, system.actor, MOST_LINES, status_width=70)
        dim = None if places.roomy(run) else self._passes_by
        return {"graph": network, "chart": chart.draw(self._lane, style, dim)}

    def _passes_by(self, leg: Leg) -> bool:
        return self.system.actor not in (leg.receiver, leg.flight.packet.sender)

    def _lane(self, i: int) -> Lane:
        leader = self.system.leaders[i]
        return Lane(leader.phase.marks, leader.phase.word, until=leader.left_at)
