"""What is said alike of Bron and Kerbosch's search and of Tomita's, in each one's own names."""

from abc import ABC, abstractmethod
from typing import ClassVar, NamedTuple

from cliquescope.algorithms.graph import VertexSet, contains, set_of
from cliquescope.viz.views.common.forest.calls import Call
from cliquescope.viz.views.common.speaking import P, Said, Speaker


class Notation(NamedTuple):
    clique: str
    candidates: str
    finished: str


class SearchSpeaker(Speaker[P], ABC):
    notation: ClassVar[Notation]

    @property
    @abstractmethod
    def call(self) -> Call: ...

    def opening(self) -> Said:
        return Said(
            "We want every maximal clique: a set of vertices, all adjacent to each other, that no "
            f"other vertex can join. We build one at a time in {self.notation.clique}, which "
            "starts empty.",
            "Testing every set of vertices would take 2ⁿ tests for n vertices. By adding only "
            "vertices that fit, we never look at a set that is not a clique.",
        )

    def best_pivot(self, u: int, among: str) -> str:
        scores = self.call.score_of()
        text = (
            f"The pivot u is the vertex of {among} with the most neighbours in "
            f"{self.notation.candidates}. That is {self.names[u]}, which has {scores[u] or 'none'}."
        )
        if tied := set_of(v for v, score in scores.items() if score == scores[u] and v != u):
            text += f" It ties with {self.words(tied)}, and comes first."
        return text

    def why_pivot(self, u: int, choice: str) -> str:
        why = f"The candidates adjacent to the pivot will be spared a branch. {choice}"
        if contains(self.call.fini, u):
            why += (
                f" It may come from {self.notation.finished}, as here: then it needs no branch "
                "itself."
            )
        return why

    def branching(self, vertices: VertexSet) -> Said:
        """Who gets a branch in a call that has just begun."""
        if not vertices:
            return self._dead_end()
        clique, candidates, _ = self.notation
        gets = self.clause(vertices, "gets", "each get") + f" a branch: a turn to join {clique}."
        if self.call.pivot is None:
            return Said(
                f"The pivot is switched off, so {gets}",
                "Without a pivot the answer is still complete, but many branches end in no new "
                "maximal clique. Switch it on under Options, and compare the number of calls.",
            )
        u = self.names[self.call.pivot]
        why = (
            f"A maximal clique that extends {clique} must contain {u} or a vertex not adjacent to "
            f"{u}. So it is enough to start with one of those. A candidate that is spared stays in "
            f"{candidates}, and can join {clique} deeper down."
        )
        if not self.call.pruned:
            return Said(f"No candidate is adjacent to the pivot {u}, so {gets}", why)
        return Said(
            f"{gets} The other candidates are neighbours of {u}. If we add only "
            f"neighbours of {u} to {clique}, then {u} still fits, so that set is not maximal.",
            why,
        )

    def _dead_end(self) -> Said:
        call, finished = self.call, self.notation.finished
        why = (
            f"Going on could give nothing but cliques that a vertex of {finished} extends, and "
            "those are not maximal. The call returns without an output."
        )
        if call.pivot is None or not call.cand:
            return Said(
                f"A dead end: {self.braces(call.clique)} is not maximal, but there is no "
                f"candidate. All that could join it is in {finished}.",
                why,
            )
        u = self.names[call.pivot]
        return Said(
            f"A dead end: every candidate is adjacent to {u}, so whatever we add, {u} still fits. "
            f"And the maximal cliques that contain {self.braces(call.clique | 1 << call.pivot)} "
            "are listed already.",
            why,
        )

    def closing(self, text: str) -> Said:
        return Said(
            text,
            "The first call has returned. Its job was to list the maximal cliques that extend the "
            f"empty {self.notation.clique}, and those are all of them.",
        )
