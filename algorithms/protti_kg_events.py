"""The messages and events of `protti_kg`. A node of K(G) is named by its clique."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

from cliquescope.algorithms.events import Event, Found
from cliquescope.algorithms.graph import VertexSet
from cliquescope.algorithms.network import Act, Message, Packet, Route
from cliquescope.algorithms.protti import Broadcast, Read

Cause: TypeAlias = Literal["lost", "late", "waiting"]


@dataclass(frozen=True)
class Clique(Message):
    clique: VertexSet


@dataclass(frozen=True)
class EndNotify(Message):
    i: int


@dataclass(frozen=True)
class Ack(Message):
    """Ours: clique(C) has arrived."""

    clique: VertexSet


@dataclass(frozen=True)
class Done(Message):
    """Ours: end_notify has reached the last leader, so no SEND is under way."""


@dataclass(frozen=True)
class Exchange(Event):
    """Step 1's broadcasts and readings of one moment."""

    acts: tuple[Broadcast | Read, ...]
    ends_round: bool = False


@dataclass(frozen=True)
class Keep(Act, Found):
    pass


@dataclass(frozen=True)
class Discard(Act):
    clique: VertexSet


@dataclass(frozen=True)
class Create(Act):
    clique: VertexSet


@dataclass(frozen=True)
class Join(Act):
    """LINK₁ within a cluster."""

    clique: VertexSet
    own: VertexSet


@dataclass(frozen=True)
class Arrival(Act):
    came: Packet


@dataclass(frozen=True)
class Hop(Act):
    """A SEND sets out, or is passed on if it `came` in a packet."""

    came: Packet | None
    packet: Packet


@dataclass(frozen=True)
class Lost(Act):
    """A SEND cannot go on, because the link to `via` is gone."""

    came: Packet | None
    message: Message
    route: Route
    via: int


@dataclass(frozen=True)
class Collect(Arrival):
    clique: VertexSet
    ack: Packet | None


@dataclass(frozen=True)
class Late(Arrival):
    """clique(C) arrives after end_notify has closed the collection."""

    clique: VertexSet


@dataclass(frozen=True)
class Acknowledged(Arrival):
    clique: VertexSet
    unacknowledged: int


@dataclass(frozen=True)
class Notified(Arrival):
    collected: int


@dataclass(frozen=True)
class HearDone(Arrival):
    awaited: VertexSet


@dataclass(frozen=True)
class Wait(Act):
    """The leader has sent all its cliques, and may not yet pass end_notify on."""

    notified: bool
    unacknowledged: int


@dataclass(frozen=True)
class Compare(Act):
    """`meeting` has the cliques of the leader's cluster that intersect the collected one."""

    clique: VertexSet
    meeting: tuple[VertexSet, ...]


@dataclass(frozen=True)
class Rewire(Act):
    """One of the three instructions that join a collected clique to one of the cluster."""

    clique: VertexSet
    own: VertexSet


@dataclass(frozen=True)
class Reach(Rewire):
    """LINK₂(C)."""


@dataclass(frozen=True)
class Link(Rewire):
    """LINK₁(C′, C)."""


@dataclass(frozen=True)
class Release(Rewire):
    """UNLINK(C)."""


@dataclass(frozen=True)
class Wave(Act):
    """BROADN(done)."""

    packet: Packet
    starts: bool


@dataclass(frozen=True)
class Unlink(Act):
    """UNLINK(j), from another leader."""

    j: int


@dataclass(frozen=True)
class Detach(Act):
    """UNLINK(C), from a clique of the leader's own."""

    clique: VertexSet


@dataclass(frozen=True)
class Leave(Act):
    pass


@dataclass(frozen=True)
class Stuck(Event):
    """Nothing moves any more, and this leader still waits for end_notify(`previous`)."""

    node: int
    previous: int


@dataclass(frozen=True)
class Missing(Event):
    """Two cliques intersect, but the leader of `own` never compared them."""

    clique: VertexSet
    own: VertexSet
    cause: Cause


@dataclass(frozen=True)
class Fade(Event):
    """The leaders are set aside."""
