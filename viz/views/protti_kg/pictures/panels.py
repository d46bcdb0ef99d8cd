"""The network while it is rewired, with its space-time chart, and at last K(G)."""

from functools import partial

from cliquescope.algorithms import protti
from cliquescope.algorithms import protti_kg_events as kg
from cliquescope.algorithms.graph import VertexSet
from cliquescope.viz.graphs.document import Point
from cliquescope.viz.runs.run import Run
from cliquescope.viz.scenes.scene import Box, Panel
from cliquescope.viz.views.common.chart import Chart, Lane
from cliquescope.viz.views.common.spotlight import Attention
from cliquescope.viz.views.common.tokens import draw_tokens, keep_off_names
from cliquescope.viz.views.common.traffic import Leg
from cliquescope.viz.views.protti_kg import words
from cliquescope.viz.views.protti_kg.pictures import finale, places, ring
from cliquescope.viz.views.protti_kg.pictures.rewiring import Rewiring, built, involved_in
from cliquescope.viz.views.protti_kg.progress import Progress
from cliquescope.viz.views.view import Artist, Display

NETWORK, CHART = Box(0, 0, 0.52, 1), Box(0.52, 0, 0.48, 1)
BESIDE_RING = Box(0, 0, 0.4, 0.66), Box(0, 0.66, 0.4, 0.34)
"""The network and the chart, once K(G) has begun to grow in a panel of its own."""
RING = Box(0.4, 0, 0.6, 1)
MOST_LINES = 14
_REWIRING = kg.Create, kg.Join, kg.Compare, kg.Rewire, kg.Detach, kg.Missing, kg.Fade


class Pictures(Artist[Progress]):
    follows = False

    def __init__(self, run: Run) -> None:
        super().__init__(run)
        self._placed: dict[VertexSet, Point] = {}

    def attention(self, progress: Progress) -> Attention:
        """All leaders act at once, so the camera stays back."""
        return Attention(clique=next(iter(involved_in(progress.event)), 0))

    def panels(self, progress: Progress, display: Display) -> dict[str, Panel]:
        run, event = self.run, progress.event
        if isinstance(event, protti.End):
            result = finale.draw_clique_graph(run, progress)
            return {"graph": result, "input": finale.draw_input(run, progress)}
        apart = bool(progress.numbers) and not places.roomy(run)
        network_area, chart_area = BESIDE_RING if apart else (NETWORK, CHART)
        network = Rewiring(run, progress, self._places(progress), network_area).draw()
        style = partial(words.style, names=self.names)
        draw_tokens(network, run, progress.traffic, style, progress.actor)
        chart = Chart(run, progress.traffic, chart_area, progress.actor, status_width=70)
        lanes = chart.everyone() if len(self.graph) <= MOST_LINES and not apart else chart.busy()
        dim = None if places.roomy(run) else partial(_passes_by, progress)
        drawn = chart.draw(lanes, partial(_lane, progress), style, dim)
        if not apart:
            network.note = network.note or built(progress)
            return {"graph": network, "chart": drawn}
        growing = ring.draw_ring(progress, self.names, RING)
        (growing if isinstance(event, _REWIRING) else network).active = True
        return {"graph": network, "clique-graph": growing, "chart": drawn}

    def make_way(self, graph: Panel) -> None:
        keep_off_names(graph)

    def _places(self, progress: Progress) -> dict[VertexSet, Point]:
        """Each node of K(G) is placed once, clear of those created before it."""
        created = list(progress.numbers) if places.roomy(self.run) else []
        for c in created[len(self._placed) :]:
            self._placed[c] = places.place(c, self.run, self._placed)
        return {c: self._placed[c] for c in created}


def _passes_by(progress: Progress, leg: Leg) -> bool:
    return progress.actor not in (leg.receiver, leg.flight.packet.sender)


def _lane(progress: Progress, i: int) -> Lane:
    leader = progress.leaders[i]
    return Lane(leader.phase.marks, leader.phase.word, until=leader.left_at)
