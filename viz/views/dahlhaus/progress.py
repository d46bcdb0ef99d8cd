"""The machine as the events tell it: its rounds, the solved calls and the merges under way."""

import re
from dataclasses import dataclass
from typing import Literal, NamedTuple

from cliquescope.algorithms.dahlhaus import events
from cliquescope.algorithms.dahlhaus.events import Cliques, Element, Pair
from cliquescope.algorithms.dahlhaus.machine import merges_by_depth
from cliquescope.algorithms.dahlhaus.procedure import Call
from cliquescope.algorithms.dahlhaus.telling import SAMPLED
from cliquescope.algorithms.events import Event, Found
from cliquescope.algorithms.graph import VertexSet
from cliquescope.viz.views.common.result import Harvest

Phase = Literal["split", "base", "lattice", "filtered", "united", "extend"]


class Bar(NamedTuple):
    step: int
    kind: type[events.Round]
    processors: int


@dataclass
class Extension:
    """The K cliques, as the call had them and as they are now."""

    call: Call
    seeds: Cliques
    now: Cliques


class Focus(NamedTuple):
    call: Call | None = None
    pair: Pair | None = None


class Spotlight(NamedTuple):
    """What a step is about."""

    clique: VertexSet = 0
    """A₁ ∪ A₂, or as much of it as is known."""
    given: VertexSet = 0
    """The vertices that the closure starts from."""
    operands: tuple[VertexSet, ...] = ()
    element: bool = False
    """`clique` is an element of the lattice."""
    extender: int | None = None


class Progress:
    def __init__(self, n: int) -> None:
        self.n = n
        self.event = Event()
        self.harvest = Harvest()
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

    @property
    def is_about_all_pairs(self) -> bool:
        return isinstance(self.event, events.Round | events.End)

    def focus(self, wanted: str = "") -> Focus:
        """The pair followed, unless the step is about all pairs and the user has chosen one."""
        event = self.event
        if self.extension:
            return Focus(self.extension.call)
        if self.phase in ("split", "base"):
            return Focus()
        if isinstance(event, events.Simulating):
            return Focus(event.latest.call if event.latest else self.followed, event.latest)
        if isinstance(event, events.Drop):
            return Focus(self.followed, event.pairs[0])
        if isinstance(event, Found):
            sample = self.sample.values()
            givers = (p for p in sample if any(e.clique == event.clique for e in p.elements))
            return Focus(self.followed, next(givers, None))
        chosen = re.fullmatch(r"(\d{1,6})-(\d{1,6})\.(\d\d?)\.(\d\d?)", wanted)
        if chosen and self.is_about_all_pairs:
            start, stop, row, column = map(int, chosen.groups())
            if (call := Call(start, stop)) in self.active:
                return Focus(call, self.sample.get((call, row, column)))
        return Focus(self.followed, self.pair)

    def spotlight(self) -> Spotlight:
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

    def judged(self, pair: Pair) -> set[VertexSet]:
        if self.phase != "lattice":
            return {element.clique for element in pair.elements}
        return set(self.told) if isinstance(self.event, events.Test) else set()

    def follow(self, event: Event, step: int) -> None:
        self.harvest.follow(event)
        self.event = event
        match event:
            case events.Round():
                self._round(event, step)
            case Found():
                self.outputs += 1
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
            case events.Stop(call, cliques):
                self.phase = "extend"
                seeds = Cliques.of(cliques, SAMPLED)
                self.extension = Extension(call, seeds, seeds)

    def _round(self, event: events.Round, step: int) -> None:
        self.rounds.append(Bar(step, type(event), event.processors))
        self.work += event.processors
        self.told = []
        match event:
            case events.Split(_, depth):
                self.depth = depth
            case events.Base():
                self.phase = "base"
                self.solved = {Call(v, v + 1): Cliques(1, (1 << v,)) for v in range(self.n)}
            case events.Paired(pairs, depth, followed):
                self.pairs, self.depth, self.followed = pairs, depth, followed
                self.phase, self.i, self.pair, self.sample = "lattice", -1, None, {}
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
            case events.Extended(_, cliques) if self.extension:
                self.extension.now = Cliques.of(cliques, SAMPLED)
