"""The steps of a run: the machine's rounds, and between them the details of one merge."""

from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

from cliquescope.algorithms.events import Event
from cliquescope.algorithms.graph import VertexSet
from cliquescope.algorithms.storage import SortedSets


class Call(NamedTuple):
    """CLIQUE on the vertices from `start` up to `stop`."""

    start: int
    stop: int

    @property
    def size(self) -> int:
        return self.stop - self.start

    @property
    def vertices(self) -> VertexSet:
        return (1 << self.stop) - (1 << self.start)

    def halves(self) -> tuple["Call", "Call"]:
        middle = self.start + (self.size + 1) // 2
        return Call(self.start, middle), Call(middle, self.stop)


class Cliques(NamedTuple):
    """How many there are, and the first few."""

    total: int
    first: tuple[VertexSet, ...]

    @classmethod
    def of(cls, cliques: SortedSets | tuple[VertexSet, ...], most: int) -> "Cliques":
        return cls(len(cliques), tuple(islice(cliques, most)))


class Element(NamedTuple):
    """A set A₁ ∪ A₂ of D(u, v), and what becomes of it."""

    clique: VertexSet
    stage: int
    """The first i for which it is in U_i."""
    extender: int | None
    """A vertex of the call that is adjacent to all of it, and so keeps it out of E(u, v)."""
    copy: bool
    """An earlier pair has it in its E too."""


class Pair(NamedTuple):
    call: Call
    row: int
    column: int
    """The places of u in U and of v in W."""
    u: VertexSet
    v: VertexSet
    elements: tuple[Element, ...]
    """By stage."""

    @property
    def last_stage(self) -> int:
        return self.elements[-1].stage


@dataclass(frozen=True)
class Start(Event):
    """CLIQUE is called on the whole graph."""


@dataclass(frozen=True)
class Round(Event):
    """All busy processors do one operation on sets, at the same time."""

    processors: int


@dataclass(frozen=True)
class Split(Round):
    """A processor for each call of this depth that has more than one vertex."""

    depth: int


@dataclass(frozen=True)
class Base(Round):
    """A processor for each vertex."""


@dataclass(frozen=True)
class Paired(Round):
    """A processor for each pair (u, v) of each merge of this depth."""

    depth: int
    followed: Call


@dataclass(frozen=True)
class Closed(Round):
    """U_0: for each pair, a processor for ∅ and one for each vertex of u."""


@dataclass(frozen=True)
class Joined(Round):
    """U_i: for each pair still short of its fixed point, a processor for each r and s."""

    i: int
    pairs: int
    growing: int


@dataclass(frozen=True)
class Filtered(Round):
    """E: a processor for each set of each D."""

    kept: int


@dataclass(frozen=True)
class United(Round):
    """The union: a processor for each set of each E."""

    results: tuple[tuple[Call, Cliques], ...]


@dataclass(frozen=True)
class Extended(Round):
    """A processor for each of the K cliques that a vertex can still join."""

    cliques: tuple[VertexSet, ...]


@dataclass(frozen=True)
class Simulating(Event):
    """A pause in working out a large level, which is no step of the machine."""

    done: int
    latest: Pair | None


@dataclass(frozen=True)
class Follow(Event):
    """The steps between this level's rounds are about `pair`. `sample` has each grid's corner."""

    pair: Pair
    sample: tuple[Pair, ...]


@dataclass(frozen=True)
class Across(Event):
    """A₂ = P₂(A)."""

    a: VertexSet
    a2: VertexSet


@dataclass(frozen=True)
class Back(Event):
    """A₁ = P₁(A₂)."""

    a: VertexSet
    a2: VertexSet
    a1: VertexSet


@dataclass(frozen=True)
class Join(Event):
    """r ∨ s is new in U_i."""

    i: int
    r: VertexSet
    s: VertexSet
    clique: VertexSet


@dataclass(frozen=True)
class FixedPoint(Event):
    """U_i = U_i−1."""

    i: int


@dataclass(frozen=True)
class Test(Event):
    element: Element


@dataclass(frozen=True)
class Drop(Event):
    """These pairs of the followed merge, and perhaps others, give the same clique."""

    clique: VertexSet
    pairs: tuple[Pair, ...]


@dataclass(frozen=True)
class Stop(Event):
    """The first call with K cliques or more, and the first K of them."""

    call: Call
    cliques: tuple[VertexSet, ...]


@dataclass(frozen=True)
class End(Event):
    """Every clique has been output."""
