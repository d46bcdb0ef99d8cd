"""Pivots that are chosen by hand: the clicks, the way back, and what they cost."""

from collections.abc import Callable, Iterable
from itertools import islice

from cliquescope.algorithms.events import Event
from cliquescope.algorithms.graph import members
from cliquescope.algorithms.pivots import PIVOTS, Pivot
from cliquescope.algorithms.steering import LAST_TURN, written
from cliquescope.viz.runs.names import Names, count
from cliquescope.viz.runs.run import Run
from cliquescope.viz.scenes.scene import Action, Panel, vertex_id
from cliquescope.viz.views.common.forest.calls import Call
from cliquescope.viz.views.common.forest.capsules import member_id
from cliquescope.viz.views.common.speaking import Said
from cliquescope.viz.views.common.steering import Made, steer

MOST_COUNTED = 60_000
"""Events, in counting what a pivot costs. A step must still come at once."""


class HandPivots:
    def __init__(self) -> None:
        self.step = 0
        self.latest: Made | None = None
        self.vertex = 0

    def follow(self, event: Event, step: int) -> None:
        self.step = step
        if isinstance(event, Pivot) and event.by_hand:
            self.latest, self.vertex = Made(event.turn, step), event.u

    def actions(self, run: Run) -> tuple[Action, ...]:
        if not self.latest:
            return ()
        click = steer(run, PIVOTS, self.latest.turn, None, self.latest.step)
        return (Action(f"Take back pivot {run.names[self.vertex]}", click),)

    def offer(self, run: Run, pivot: Pivot, call: Call, graph: Panel, tree: Panel) -> None:
        """Put each other allowed pivot a click away, in both pictures."""
        if pivot.turn > LAST_TURN:
            return
        for v in members(call.subg & ~(1 << pivot.u)):
            move = None if v == pivot.usual else run.graph.labels[v]
            click = steer(run, PIVOTS, pivot.turn, move, self.step)
            tip = f"Click to make {run.names[v]} the pivot"
            for panel, key in (graph, vertex_id(v)), (tree, member_id(call, v)):
                if key in panel.nodes:
                    panel.nodes[key] = panel.nodes[key]._replace(click=click, tip=tip)
            graph.hint = "To choose another pivot, click a vertex with a number"


def calls_among(events: Iterable[Event], *calls: type[Event]) -> int | None:
    """None if the events are too many."""
    are_calls = [isinstance(event, calls) for event in islice(events, MOST_COUNTED)]
    return sum(are_calls) if len(are_calls) < MOST_COUNTED else None


def by_hand(run: Run, names: Names, pivot: Pivot, cost: Callable[[str], int | None]) -> Said:
    """`cost` gives the calls from this one down, for a value of the option `pivots`."""
    u, usual = names[pivot.u], names[pivot.usual]
    text = f"The pivot {u} was chosen by hand."
    why = (
        "Any vertex that could join the clique will do as the pivot: the same cliques come out, "
        "and only the work differs. The calls are counted from this one down, with the later "
        "pivots left to the algorithm."
    )
    if pivot.u == pivot.usual:
        return Said(f"{text} It is the algorithm's own choice too, so it costs the same.", why)
    ours, theirs = cost(written({1: run.graph.labels[pivot.u]})), cost("")
    if theirs is None or ours is None:
        unknown = "The calls that follow are too many to count in advance."
        return Said(f"{text} The algorithm would take {usual}. {unknown}", why)
    text += f" This part of the search now takes {count(ours, 'call')}."
    difference = count(abs(ours - theirs), "more call" if ours > theirs else "call")
    outcome = "costs" if ours > theirs else "saves"
    verdict = f"so the choice {outcome} {difference}" if ours != theirs else "the same"
    return Said(
        f"{text} With the algorithm's own pivot, vertex {usual}, it takes {theirs:,}, {verdict}.",
        why,
    )


def unsteered(run: Run, *calls: type[Event]) -> str:
    """A sentence for the last step of a steered run."""
    if not run.options[PIVOTS.name]:
        return ""
    events = run.algorithm.run(run.graph, **{**run.options, PIVOTS.name: ""})
    usual = calls_among(events, *calls)
    return f" With its own pivots, the algorithm makes {count(usual, 'call')}." if usual else ""
