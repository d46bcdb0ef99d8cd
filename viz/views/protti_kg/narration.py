"""What is said at each step. Messages and pictures use short names, so the sentences do too."""

from functools import singledispatchmethod

from cliquescope.algorithms import protti
from cliquescope.algorithms import protti_kg_events as kg
from cliquescope.algorithms.events import Event
from cliquescope.algorithms.graph import highest, lowest, set_of
from cliquescope.algorithms.network import Round, Steer
from cliquescope.viz.runs.names import count
from cliquescope.viz.views.common.messaging import tell_steer
from cliquescope.viz.views.common.speaking import Said, Speaker
from cliquescope.viz.views.protti.words import opening
from cliquescope.viz.views.protti_kg.pictures.finale import MOST_AGAIN
from cliquescope.viz.views.protti_kg.progress import Phase, Progress
from cliquescope.viz.views.protti_kg.words import spell

PAST_WAITING = Phase.LINKING, Phase.FINISHED, Phase.GONE
IN_TURN = (
    "A leader must know all the cliques of the lower leaders before it makes links. So end_notify "
    "goes from each leader to the next, like the baton in a relay race."
)
ACKNOWLEDGING = (
    "This is our repair. Messages take different routes, so end_notify could overtake a clique "
    "message. Waiting until each clique message is acknowledged rules that out."
)
DONE_WAVE = (
    "This is our repair. A leader that left as soon as it had made its links might still be needed "
    "to pass on the messages of others. When done has crossed a link both ways, the link can go."
)


class Narrator(Speaker[Progress]):
    @singledispatchmethod
    def tell(self, event: Event) -> Said:
        raise NotImplementedError(event)

    @property
    def i(self) -> str:
        return self.names[self.progress.actor]

    @tell.register
    def steer(self, event: Steer) -> Said:
        return tell_steer(event, spell(event.packet.message, self.names), self.names)

    @tell.register
    def start(self, event: protti.Start) -> Said:
        aim = (
            "This network will rewire itself into K(G): a node for each maximal clique, linked "
            "where two share a vertex."
        )
        return Said(
            opening(self.run, aim),
            "Each vertex is a computer that knows just its neighbours. No one sees the whole "
            "graph, so the new nodes and links must be agreed by messages.",
        )

    @tell.register
    def exchange(self, event: kg.Exchange) -> Said:
        talkers = set_of(act.at.node for act in event.acts if isinstance(act, protti.Broadcast))
        read = sum(len(act.packets) for act in event.acts if isinstance(act, protti.Read))
        readers = set_of(act.at.node for act in event.acts if isinstance(act, protti.Read))
        news = [f"{self.clause(readers, 'reads', 'read')} {count(read, 'message')}"] if read else []
        if talkers:
            news.append(self.clause(talkers, "broadcasts", "broadcast"))
        return Said(
            "Step 1: each node tells its neighbours whom it is adjacent to, so that they can find "
            f"their cliques. Now ({self.progress.traffic.clock}) {', and '.join(news)}.",
            "A node needs to know which of its neighbours are adjacent. The view “Protti: message "
            "flow” shows this part message by message.",
        )

    @tell.register
    def round(self, event: Round) -> Said:
        leaders, under_way = self.progress.leaders, self.progress.traffic.under_way
        text = f"Round {event.time} ends with {count(under_way, 'message')} under way."
        waiting = [i for i, leader in enumerate(leaders) if leader.phase is Phase.WAITING]
        if all(leader.phase in PAST_WAITING for leader in leaders):
            return Said(
                f"{text} The links of K(G) are made. What remains is to remove the leaders.",
                IN_TURN,
            )
        if not waiting:
            return Said(text, IN_TURN)
        leader, i = leaders[waiting[0]], self.names[waiting[0]]
        what = count(leader.unacknowledged, "acknowledgement") if leader.notified else "end_notify"
        return Said(f"{text} Leader {i} is waiting for {what}.", IN_TURN)

    @tell.register
    def keep(self, event: kg.Keep) -> Said:
        return Said(
            f"Node {self.i} has found the maximal clique {self.braces(event.clique)}. It is the "
            "lowest member, so it keeps the clique. The nodes of G are called leaders, even those "
            "that keep none.",
            "Each member finds this clique. If each kept it, K(G) would get several nodes for it. "
            "Choosing the lowest gives it exactly one leader, and takes no message.",
        )

    @tell.register
    def discard(self, event: kg.Discard) -> Said:
        return Said(
            f"Node {self.i} has found {self.braces(event.clique)}, but discards it. The clique's "
            f"leader is its lowest member, {self.names[lowest(event.clique)]}.",
            "The lowest member finds the same clique for itself, so nothing is lost.",
        )

    @tell.register
    def create(self, event: kg.Create) -> Said:
        return Said(
            f"Step 2: with CREATE, leader {self.i} makes a new node for "
            f"{self.braces(event.clique)}. A leader's new nodes are called its cluster.",
            "This node is part of K(G), and will stay when its leader has gone.",
        )

    @tell.register
    def join(self, event: kg.Join) -> Said:
        return Said(
            f"With LINK₁, leader {self.i} links {self.braces(event.clique)} and "
            f"{self.braces(event.own)}. They share {self.i}, so this is an edge of K(G).",
            "The cliques of one cluster all contain their leader, so they need no test.",
        )

    @tell.register
    def hop(self, event: kg.Hop) -> Said:
        packet, names, i = event.packet, self.names, self.i
        assert packet.route
        message, to, via = packet.message, packet.route.destination, lowest(packet.arrivals[0][1])
        way = names[to] if via == to else f"{names[to]}, by way of {names[via]}"
        if event.came:
            return Said(
                f"{spell(message, names)} is not for {i}, which relays it: it passes it on to "
                f"{way}.",
                "A message can only cross links, so one for a distant node goes from neighbour to "
                "neighbour along a shortest path. Each hop counts as a message.",
            )
        if isinstance(message, kg.Clique):
            last = names[highest(message.clique)]
            return Said(
                f"Step 3: leader {i} sends {spell(message, names)} to {way}. Each leader after "
                f"{i}, up to the clique's highest member {last}, is told of it.",
                f"Such a leader may have a clique that shares a vertex with this one, and leader "
                f"{i} has no way to know. The leaders after {last} need not be told: their cliques "
                f"hold only vertices after {last}, and so share nothing with this one.",
            )
        why = IN_TURN
        if not self.progress.repaired:
            why += " As printed, it may overtake a clique message that takes another route."
        return Said(
            f"Leader {i} sends {spell(message, names)} to {way}. It says that the leaders up to "
            f"{i} have no more cliques to send.",
            why,
        )

    @tell.register
    def lost(self, event: kg.Lost) -> Said:
        names = self.names
        return Said(
            f"Race 1: {spell(event.message, names)} is lost at {self.i}, on its way to "
            f"{names[event.route.destination]}. It needs the link {self.i}–{names[event.via]}, "
            "which a leader that had finished has removed.",
            "The paper takes a SEND to arrive at once, so a leader leaves as soon as its own work "
            "is over. But other leaders' messages still have to pass through it.",
        )

    @tell.register
    def collect(self, event: kg.Collect) -> Said:
        text = (
            f"Leader {self.i} collects {self.braces(event.clique)}, to compare with its own "
            "cliques."
        )
        if event.ack:
            text += f" It sends an acknowledgement back to {self.names[lowest(event.clique)]}."
        return Said(
            text,
            "It does not make links yet: the paper has it collect everything first. A leader that "
            "has no clique of its own is told too, because the sender cannot know that.",
        )

    @tell.register
    def late(self, event: kg.Late) -> Said:
        return Said(
            f"Race 2: clique({self.braces(event.clique)}) reaches {self.i} too late. end_notify "
            f"took another route and overtook it, so {self.i} has stopped collecting.",
            "Messages keep their order on one link, but not across different routes. If this "
            "clique shares a vertex with one of this leader's, K(G) will lack that edge.",
        )

    @tell.register
    def acknowledged(self, event: kg.Acknowledged) -> Said:
        assert event.came.route
        left = event.unacknowledged
        return Said(
            f"An acknowledgement tells leader {self.i} that {self.names[event.came.route.origin]} "
            f"has received {self.braces(event.clique)}. "
            f"{f'It awaits {left:,} more' if left else 'It awaits no other at present'}.",
            ACKNOWLEDGING,
        )

    @tell.register
    def notified(self, event: kg.Notified) -> Said:
        why = "The lower leaders' clique messages have all been acknowledged, so no more can come."
        if not self.progress.repaired:
            why = "It assumes that no more can come. But one may still be on a slower route."
        return Said(
            f"{spell(event.came.message, self.names)} reaches {self.i}, which stops collecting. It "
            f"has collected {count(event.collected, 'clique')}.",
            why,
        )

    @tell.register
    def wait(self, event: kg.Wait) -> Said:
        if event.notified:
            return Said(
                f"Before it passes on the message end_notify, leader {self.i} waits for "
                f"{count(event.unacknowledged, 'acknowledgement')} of what it has sent.",
                ACKNOWLEDGING,
            )
        return Said(
            f"Leader {self.i} has no clique to send now. It waits for the message end_notify, "
            "which will mean that the lower leaders have sent all theirs.",
            f"Every node of G is called a leader, even one that keeps no clique. {IN_TURN}",
        )

    @tell.register
    def compare(self, event: kg.Compare) -> Said:
        start = f"Leader {self.i} compares {self.braces(event.clique)} with its own cluster."
        why = (
            "Of two leaders, just the higher is told of the other's cliques. So it alone makes "
            "these links, and each is made once."
        )
        if not event.meeting:
            return Said(f"{start} No clique there shares a vertex with it.", why)
        own, *more = event.meeting
        rest = f", and overlaps {count(len(more), 'other clique')}" if more else ""
        shared = event.clique & own
        noun = "vertex" if shared.bit_count() == 1 else "vertices"
        return Said(
            f"{start} It shares {noun} {self.words(shared)} with {self.braces(own)}{rest}. So "
            f"K(G) needs {count(len(event.meeting), 'edge')} here.",
            why,
        )

    @tell.register
    def reach(self, event: kg.Reach) -> Said:
        return Said(
            f"With LINK₂, leader {self.i} links itself to {self.braces(event.clique)} for a "
            "moment.",
            "LINK₁ can only link two of the leader's own neighbours, and this node is in another "
            "leader's cluster. LINK₂ can reach any node whose name the leader knows, but only from "
            "the leader itself.",
        )

    @tell.register
    def link(self, event: kg.Link) -> Said:
        return Said(
            f"With LINK₁, leader {self.i} links {self.braces(event.own)} and "
            f"{self.braces(event.clique)}, which share {self.words(event.clique & event.own)}. "
            "This is an edge of K(G).",
            "Two cliques with different leaders are in different clusters. Without Step 3, K(G) "
            "would have no edge between clusters.",
        )

    @tell.register
    def release(self, event: kg.Release) -> Said:
        return Said(
            f"With UNLINK, leader {self.i} lets go of {self.braces(event.clique)}. The new edge "
            "stays.",
            "That link is not part of K(G). It was needed just to make the edge.",
        )

    @tell.register
    def wave(self, event: kg.Wave) -> Said:
        if event.starts:
            return Said(
                f"{self.i} is the last leader of its network, and has end_notify. So no SEND is "
                "under way there. It broadcasts done, which lets the leaders leave.",
                DONE_WAVE,
            )
        return Said(f"Leader {self.i} passes done on to each of its neighbours.", DONE_WAVE)

    @tell.register
    def hear_done(self, event: kg.HearDone) -> Said:
        rest = "It has now heard done from all its neighbours."
        if event.awaited:
            rest = f"It keeps its links until it has heard from {self.words(event.awaited)} too."
        return Said(
            f"done reaches {self.i} from {self.names[event.came.sender]}. {rest}", DONE_WAVE
        )

    @tell.register
    def unlink(self, event: kg.Unlink) -> Said:
        why = "The links of G are not part of K(G). done has crossed this one, so it is not needed."
        if not self.progress.repaired:
            why = (
                f"{self.i} has finished, and does not ask whether others still need it as a relay."
            )
        return Said(f"With UNLINK, leader {self.i} removes its link to {self.names[event.j]}.", why)

    @tell.register
    def detach(self, event: kg.Detach) -> Said:
        return Said(
            f"With UNLINK, leader {self.i} lets go of its own {self.braces(event.clique)}, which "
            "stays.",
            "The leader is not a node of K(G), so its links to its cluster must go too.",
        )

    @tell.register
    def leave(self, event: kg.Leave) -> Said:
        return Said(
            f"Leader {self.i} has no link left, so it is no longer part of the network.",
            "The aim is that the network itself becomes K(G), with nothing of G left in it.",
        )

    @tell.register
    def stuck(self, event: kg.Stuck) -> Said:
        previous, where = self.names[event.previous], self.progress.lost_notify.get(event.node)
        fate = f"{previous} never sent, because it is waiting too"
        if where is not None:
            fate = f"was lost at {self.names[where]}"
        return Said(
            f"Nothing moves any more. Leader {self.i} waits for ever for end_notify({previous}), "
            f"which {fate}.",
            "This comes of race 1: a leader left while it was still needed as a relay. In our "
            "repair, the leaders stay until the last one has end_notify.",
        )

    @tell.register
    def missing(self, event: kg.Missing) -> Said:
        leader = self.names[lowest(event.own)]
        cause = {
            "lost": f"the clique message was lost on its way to {leader}",
            "late": f"the clique message reached {leader} after end_notify",
            "waiting": f"leader {leader} is still waiting and never made its links",
        }[event.cause]
        return Said(
            f"K(G) lacks an edge: {self.braces(event.clique)} and {self.braces(event.own)} share "
            f"{self.words(event.clique & event.own)}, but {cause}.",
            "This step is ours. No node of the network knows that the edge is missing.",
        )

    @tell.register
    def fade(self, event: kg.Fade) -> Said:
        why = "The picture shows what the instructions built, and is not computed in another way."
        if stuck := self.progress.having(Phase.STUCK):
            return Said(
                f"The run cannot finish, with {self.words(stuck)} still waiting. We set the "
                "leaders aside to see what they have built.",
                why,
            )
        return Said("No leader has a link any more. What remains is what they have built.", why)

    @tell.register
    def end(self, event: protti.End) -> Said:
        progress = self.progress
        nodes = len(progress.numbers)
        size = f"{count(nodes, 'node')} and {count(progress.tally['edges'], 'edge')}"
        why = (
            "K(G) is a network like any other, so it could run the same program and become its own "
            "clique graph. Some graphs shrink to one node in this way, and some grow for ever."
        )
        if progress.missing:
            return Said(
                f"Step 3 as printed built {size}, and this is not K(G): it lacks "
                f"{count(len(progress.missing), 'edge')}, dashed here.",
                "The paper sets aside the time that a message takes. Our repair misses no edge.",
            )
        if stuck := progress.having(Phase.STUCK):
            return Said(
                f"The {size} of K(G) are there, but as printed the run never finished: "
                f"{self.words(stuck)} never got end_notify.",
                "A leader left while it was still needed as a relay. Our repair prevents that.",
            )
        text = (
            f"The network is now K(G), with {size}. It took "
            f"{count(progress.traffic.sent, 'message')}."
        )
        if nodes > MOST_AGAIN:
            text += (
                f" That is too large to apply the algorithm again: the limit is {MOST_AGAIN} nodes."
            )
        return Said(text, why)
