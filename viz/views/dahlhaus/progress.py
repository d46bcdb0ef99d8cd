"""The machine as the events tell it: its rounds, the solved calls and the merges under way."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from cliquescope.algorithms.dahlhaus import events
from cliquescope.algorithms.dahlhaus.events import Call, Cliques, Element, Pair
from cliquescope.algorithms.dahlhaus.merging import SAMPLED
from cliquescope.algorithms.dahlhaus.procedure import merges_by_depth
from cliquescope.algorithms.events import Event, Found
from cliquescope.algorithms.graph import VertexSet

Phase = Literal["split", "base", "lattice", "filtered", "united", "extend"]


class Bar(NamedTuple):
    step: int
    name: str
    processors: int


@dataclass
class Extension:
    """The K cliques, as the call had them and as they are now."""

    call: Call
    seeds: Cliques
    now: Cliques


class Progress:
    def __init__(self, n: int) -> None:
        self.n = n
        self.levels = merges_by_depth(n)
        self.phase: Phase = "split"
        self.depth = -1
        """Of the calls that were last split, or are being merged."""
        self.rounds: list[Bar] = []
        self.work = self.outputs = 0
        self.most_cliques = 1
        """In any induced subgraph so far, so the whole graph has at least as many."""
        self.solved: dict[Call, Cliques] = {}
        self.followed = Call(0, n)
        self.pairs = 0
        self.pair: Pair | None = None
        self.sample: dict[tuple[Call, int, int], Pair] = {}
        self.i = -1
        """The last U_i that the machine has written."""
        self.told: list[VertexSet] = []
        """The sets that have had a step of their own since the last round."""
        self.repeated = False
        """The latest closure was in U_0 already."""
        self.extension: Extension | None = None

    @property
    def active(self) -> list[Call]:
        return self.levels[self.depth] if self.depth >= 0 else []

    def sides(self, call: Call) -> tuple[Cliques, Cliques]:
        """U and W."""
        first, second = call.halves()
        return self.solved[first], self.solved[second]

    def known(self, pair: Pair) -> list[Element]:
        """The elements of its lattice so far."""
        told = self.told if pair is self.pair else ()
        return [e for e in pair.elements if e.stage <= self.i or e.clique in told]

    def follow(self, event: Event, step: int) -> None:
        if isinstance(event, events.Round):
            self.rounds.append(Bar(step, _name(event), event.processors))
            self.work += event.processors
            self.told = []
        match event:
            case events.Simulating():
                pass
            case Found():
                self.outputs += 1
            case events.Split(_, depth):
                self.depth = depth
            case events.Base():
                self.phase = "base"
                self.solved = {Call(v, v + 1): Cliques(1, (1 << v,)) for v in range(self.n)}
            case events.Paired(pairs, depth, followed):
                self.pairs, self.depth, self.followed = pairs, depth, followed
                self.phase, self.i, self.pair, self.sample = "lattice", -1, None, {}
            case events.Follow(pair, sample):
                self.sample = {(p.call, p.row, p.column): p for p in sample}
                self.pair = self.sample[pair.call, pair.row, pair.column]
            case events.Back(_, a2, a1):
                self.repeated = a1 | a2 in self.told
                self.told.append(a1 | a2)
            case events.Join() | events.Drop():
                self.told.append(event.clique)
            case events.Test(element):
                self.told.append(element.clique)
            case events.Closed() | events.Joined():
                self.i += 1
                held = max(len(self.known(pair)) for pair in self.sample.values())
                self.most_cliques = max(self.most_cliques, held)
            case events.Filtered():
                self.phase = "filtered"
            case events.United(_, results):
                self.phase = "united"
                self.solved.update(results)
                self.most_cliques = max(self.most_cliques, *(c.total for _, c in results))
            case events.Stop(call, cliques):
                self.phase = "extend"
                seeds = Cliques.of(cliques, SAMPLED)
                self.extension = Extension(call, seeds, seeds)
            case events.Extended(_, cliques) if self.extension:
                self.extension.now = Cliques.of(cliques, SAMPLED)


def _name(event: events.Round) -> str:
    return {
        events.Split: "split",
        events.Base: "single vertices",
        events.Paired: "pairs",
        events.Closed: "closures",
        events.Joined: "joins",
        events.Filtered: "filter",
        events.United: "union",
        events.Extended: "extension",
    }[type(event)]
