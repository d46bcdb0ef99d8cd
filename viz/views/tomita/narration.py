"""What is said at each step."""

from functools import singledispatchmethod

from cliquescope.algorithms import tomita
from cliquescope.algorithms.events import Event, Found
from cliquescope.algorithms.graph import lowest, set_of
from cliquescope.viz.runs.names import count
from cliquescope.viz.views.common import pivoting
from cliquescope.viz.views.common.searching import Notation, SearchSpeaker
from cliquescope.viz.views.common.speaking import Said
from cliquescope.viz.views.tomita.progress import Call, Progress


class Narrator(SearchSpeaker[Progress]):
    notation = Notation("Q", "CAND", "FINI")

    @singledispatchmethod
    def tell(self, event: Event) -> Said:
        raise NotImplementedError(event)

    @property
    def call(self) -> Call:
        return self.progress.stack[-1]

    @property
    def clique(self) -> str:
        return self.braces(self.progress.q_set)

    @property
    def q(self) -> int:
        assert self.call.q is not None
        return self.call.q

    @tell.register
    def start(self, event: tomita.Start) -> Said:
        return self.opening()

    @tell.register
    def enter(self, event: tomita.Call) -> Said:
        call = self.call
        why = (
            "Each call has the same job on fewer vertices: to extend Q in every way that can give "
            "something new. SUBG tells it whether Q is maximal, and CAND what to try."
        )
        if not call.clique:
            return Said(
                "The procedure EXPAND extends Q. It gets SUBG, the vertices that could join Q, "
                "and CAND, the candidates: those of them still to be tried. At first both hold "
                "all the vertices.",
                why,
            )
        start = f"EXPAND is called for Q = {self.clique}"
        if not call.subg:
            return Said(f"{start}, with nothing left to add.", why)
        if not call.fini:
            return Said(f"{start}, with the candidates {self.braces(call.cand)} to try.", why)
        return Said(
            f"{start}, with CAND = {self.braces(call.cand)} to try. "
            f"{self.clause(call.fini, 'fits', 'fit')} too, but will not be added, being in FINI.",
            f"If we forgot {self.words(call.fini)}, we could run out of candidates and take Q for "
            "maximal when it is not. That is why a call gets SUBG as well as CAND.",
        )

    @tell.register
    def test(self, event: tomita.TestSubg) -> Said:
        why = (
            "The test looks at SUBG and not at CAND. A vertex that has had its turn is not tried "
            "again, but while it could join Q, Q is not maximal."
        )
        if not self.call.subg:
            return Said(f"SUBG is empty: no vertex is adjacent to all of {self.clique}.", why)
        if not self.call.clique:
            return Said("SUBG is not empty, so Q can grow: each vertex alone is a clique.", why)
        example = self.names[lowest(self.call.subg)]
        return Said(
            f"SUBG is not empty, so {self.clique} is not maximal: {example} could join it.", why
        )

    @tell.register
    def found(self, event: Found) -> Said:
        if event.fault:
            return Said(
                f"{self.clique} is a duplicate: it is listed already.",
                "With FINI switched off, the search reaches a clique once for every order of its "
                "vertices. A clique of four vertices comes 24 times.",
            )
        return Said(
            f"{self.clique} is a maximal clique, and is listed.",
            "The algorithm prints just the word “clique”. A reader can tell which one from the "
            "vertices and the “back”s printed so far. Printing each clique in full would cost up "
            "to n times as much.",
        )

    @tell.register
    def pivot(self, event: tomita.Pivot) -> Said:
        if event.by_hand:
            return pivoting.by_hand(self.run, self.names, event, self._cost)
        choice = "Any vertex of SUBG would give the same cliques, but this one spares the most."
        return Said(self.best_pivot(event.u, "SUBG"), self.why_pivot(event.u, choice))

    def _cost(self, pivots: str) -> int | None:
        events = tomita.search(self.graph, self.call.subg, self.call.cand, "both", pivots)
        return pivoting.calls_among(events, tomita.Call)

    @tell.register
    def loop(self, event: tomita.Loop) -> Said:
        if not self.call.children:
            return self.branching(event.ext)
        why = "Each of the vertices chosen for a branch may lead to cliques that the others lack."
        if event.ext:
            return Said(f"{self.clause(event.ext)} still waiting for a branch.", why)
        text = f"No vertex is waiting for a branch, so the call for Q = {self.clique} is over."
        why = "Each vertex that needed a branch has had it, so this Q can give nothing new."
        if spared := self.call.pruned:
            why = (
                f"{self.clause(spared)} still in CAND, but adjacent to the pivot. A maximal clique "
                "cannot consist of Q and neighbours of the pivot alone, so nothing is lost."
            )
        return Said(text, why)

    @tell.register
    def choose(self, event: tomita.Choose) -> Said:
        why = "Any order would give the same cliques. Ours gives the paper's example in its order."
        q = self.names[event.q]
        if event.q == self.call.pivot:
            return Said(
                f"It is the turn of q = {q}. The pivot is not its own neighbour, so it needs a "
                "branch, and we take it first.",
                why,
            )
        return Said(f"It is the turn of q = {q}, the first vertex waiting for a branch.", why)

    @tell.register
    def extend(self, event: tomita.Extend) -> Said:
        return Said(
            f"{self.names[event.q]} joins Q, which is now the clique {self.clique}.",
            "q came from SUBG, so it is adjacent to all that was in Q. That is why Q stays a "
            "clique without any test.",
        )

    @tell.register
    def narrow_subg(self, event: tomita.NarrowSubg) -> Said:
        q = self.names[self.q]
        return Said(
            f"Whatever joins Q next must also be in Γ({q}), the neighbours of {q}. Of SUBG, that "
            f"leaves {f'SUBGq = {self.braces(event.subg)}' if event.subg else 'nothing'}.",
            "Without this step, the next call could add a vertex that is not adjacent to q, and Q "
            "would no longer be a clique.",
        )

    @tell.register
    def narrow_cand(self, event: tomita.NarrowCand) -> Said:
        q = self.names[self.q]
        text = f"The candidates adjacent to {q} are CANDq = {self.braces(event.cand)}."
        if not event.cand:
            text = f"No candidate is adjacent to {q}, so CANDq is empty."
        if finished := self.call.fini & self.graph.neighbours[self.q]:
            return Said(
                f"{text} {self.clause(finished)} adjacent to {q}, but in FINI.",
                f"Trying {self.words(finished)} here would find cliques that an earlier branch has "
                "found, with their vertices in another order.",
            )
        return Said(
            text,
            "CANDq differs from SUBGq only when q has a neighbour in FINI. Here it has none, so "
            "the two are the same.",
        )

    @tell.register
    def finish(self, event: tomita.Finish) -> Said:
        call, q = self.call, self.names[self.q]
        reports = call.children[self.q].reports
        gave = f"The branch on {q} gave {count(reports, 'clique') if reports else 'no clique'}."
        if self.options["pruning"] != "none":
            return Said(
                f"{gave} Every maximal clique that contains {self.clique} is now listed. So {q} "
                "moves from CAND to FINI, the finished vertices.",
                f"If {q} stayed a candidate, the branch on a neighbour could add it again and "
                "find the same cliques a second time.",
            )
        why = "Without FINI, a clique is built once for every order of its vertices."
        text = f"{gave} FINI, the set of finished vertices, is switched off, so {q} stays in CAND."
        if later := call.cand & ~set_of(call.children) & self.graph.neighbours[self.q]:
            text += f" The later branch on {self.names[lowest(later)]} will add it again."
        return Said(text, why)

    @tell.register
    def back(self, event: tomita.Back) -> Said:
        left = self.names[next(reversed(self.call.children))]
        return Said(
            f"{left} leaves Q, which is {self.clique} again. The algorithm prints “back”.",
            "The call must leave Q as it found it, or the next branch would start from the wrong "
            "clique.",
        )

    @tell.register
    def end(self, event: tomita.End) -> Said:
        progress = self.progress
        found = count(progress.reports - progress.duplicates, "maximal clique")
        if progress.duplicates:
            found += f", and {count(progress.duplicates, 'duplicate')}"
        text = f"Done. {count(progress.calls, 'call')} of EXPAND found {found}."
        return self.closing(text + pivoting.unsteered(self.run, tomita.Call))
