"""What is said at each step."""

from functools import singledispatchmethod

from cliquescope.algorithms import bron_kerbosch as bk
from cliquescope.algorithms.events import Event, Found, unwind
from cliquescope.algorithms.graph import lowest
from cliquescope.algorithms.pivots import Pivot
from cliquescope.viz.runs.names import count
from cliquescope.viz.views.bron_kerbosch.progress import Progress
from cliquescope.viz.views.common import pivoting
from cliquescope.viz.views.common.forest.calls import Call
from cliquescope.viz.views.common.searching import Notation, SearchSpeaker
from cliquescope.viz.views.common.speaking import Said

MOST_IN_ORDER = 9


class Narrator(SearchSpeaker[Progress]):
    notation = Notation("R", "P", "X")

    @singledispatchmethod
    def tell(self, event: Event) -> Said:
        raise NotImplementedError(event)

    @property
    def call(self) -> Call:
        return self.progress.call

    @property
    def r(self) -> str:
        return self.braces(self.call.clique)

    @tell.register
    def start(self, event: bk.Start) -> Said:
        return self.opening()

    @tell.register
    def order(self, event: bk.Order) -> Said:
        first = ", ".join(self.names[v] for v in event.vertices[:MOST_IN_ORDER])
        more = ", …" if len(event.vertices) > MOST_IN_ORDER else "."
        return Said(
            "The outer loop takes the vertices in degeneracy order: each time, one with the fewest "
            f"neighbours among those left. That gives {first}{more}",
            "A vertex's call gets as candidates just its neighbours that come after it. This order "
            "keeps the largest such set as small as it can be, so each search is a small one.",
        )

    @tell.register
    def enter(self, event: bk.Call) -> Said:
        why = (
            "Each call has the same job on fewer vertices: to list the maximal cliques that "
            "consist of R and vertices of P. X is there to tell whether R is maximal."
        )
        if not event.r:
            return Said(
                "The procedure BK extends R. It gets P, the candidates that could join R, and X, "
                "those that could too but have had their turn. At first P holds all the vertices, "
                "and X is empty.",
                why,
            )
        v = self.progress.stack[-2].q
        assert v is not None
        return Said(
            f"BK is called with R = {self.r}. Of P and X it keeps the neighbours of "
            f"{self.names[v]}, so P = {self.braces(event.p)} and X = {self.braces(event.x)}.",
            f"Whatever joins R next must be adjacent to {self.names[v]} too, or R would no longer "
            f"be a clique. {why}",
        )

    @tell.register
    def test(self, event: bk.Test) -> Said:
        call = self.call
        why = (
            "The test needs X as well as P. A vertex of X is not tried again, but while it could "
            "join R, R is not maximal. Forgetting X is a common mistake."
        )
        if not call.subg:
            return Said(f"P and X are both empty: no vertex is adjacent to all of {self.r}.", why)
        if not call.clique:
            return Said("P is not empty, so R can grow: each vertex alone is a clique.", why)
        example = self.names[lowest(call.cand or call.fini)]
        sets = "P is not empty" if call.cand else "P is empty, but X is not"
        return Said(f"{sets}, so {self.r} is not maximal: {example} could join it.", why)

    @tell.register
    def found(self, event: Found) -> Said:
        return Said(
            f"{self.r} is a maximal clique, and is listed.",
            "It is new as well. Had an earlier branch found it, the vertex of that branch would "
            "have moved to X, and could not be in R now.",
        )

    @tell.register
    def pivot(self, event: Pivot) -> Said:
        if event.by_hand:
            return pivoting.by_hand(self.run, self.names, event, self._cost)
        why = self.why_pivot(
            event.u,
            "Any vertex of P or X would give the same cliques, but the more neighbours it has in "
            "P, the more it spares.",
        )
        if self.options["pivot"] == "best":
            return Said(self.best_pivot(event.u, "P ∪ X"), why)
        scores = self.call.score_of()
        best = max(scores, key=scores.__getitem__)
        text = (
            f"The pivot u is simply the first vertex of P ∪ X. That is {self.names[event.u]}, with "
            f"{count(scores[event.u], 'neighbour')} in P."
        )
        if scores[best] > scores[event.u]:
            text += f" Vertex {self.names[best]} has {scores[best]}, and would spare more."
        return Said(text, why)

    def _cost(self, pivots: str) -> int | None:
        search, call = bk.Search(self.graph, str(self.options["pivot"]), pivots), self.call
        return pivoting.calls_among(unwind(search.call(call.clique, call.cand, call.fini)), bk.Call)

    @tell.register
    def loop(self, event: bk.Loop) -> Said:
        return self.branching(event.vertices)

    @tell.register
    def turn(self, event: bk.Turn) -> Said:
        text = f"It is the turn of v = {self.names[event.v]}"
        if self.progress.in_outer_loop:
            left = (self.call.cand & self.graph.neighbours[event.v]).bit_count()
            return Said(
                f"{text}. It has {count(left, 'neighbour')} in P, and no vertex of P has fewer.",
                "Those neighbours are the candidates of its call. The largest such number in the "
                "whole loop is the graph's degeneracy.",
            )
        why = "Any order would give the same cliques. We take the vertices in the graph's order."
        if event.v == self.call.pivot:
            return Said(f"{text}. The pivot is not its own neighbour, so it needs a branch.", why)
        return Said(f"{text}, the first vertex waiting for a branch.", why)

    @tell.register
    def move(self, event: bk.Move) -> Said:
        call, v = self.call, self.names[event.v]
        reports = call.children[event.v].reports
        text = (
            f"The branch on {v} gave {count(reports, 'clique') if reports else 'no clique'}. Every "
            f"maximal clique that contains {self.braces(call.clique | 1 << event.v)} is now "
            f"listed. So {v} moves from P to X."
        )
        if not (call.branches or 0) & call.cand:
            text += " That was this call's last branch."
        return Said(
            text,
            f"If {v} stayed in P, the branch on a neighbour could add it again and find the same "
            "cliques a second time. If it were simply dropped, that branch could take a clique "
            f"for maximal although {v} still fits.",
        )

    @tell.register
    def end(self, event: bk.End) -> Said:
        calls, found = self.progress.calls, count(self.progress.reports, "maximal clique")
        text = f"Done. {count(calls, 'call')} of BK found {found}."
        return self.closing(text + pivoting.unsteered(self.run, bk.Call, bk.Order))
