"""What is said at each step. Messages and pictures use short names, so the sentences do too."""

from collections import defaultdict
from functools import singledispatchmethod

from cliquescope.algorithms import protti, tsukiyama
from cliquescope.algorithms.events import Event, Found
from cliquescope.algorithms.graph import members, set_of
from cliquescope.algorithms.network import Round, Steer
from cliquescope.algorithms.post import Message
from cliquescope.algorithms.protti import Adj, Verdict
from cliquescope.viz.runs.names import count, in_words
from cliquescope.viz.views.common.messaging import tell_steer
from cliquescope.viz.views.common.speaking import Said, Speaker
from cliquescope.viz.views.protti.progress import Phase, Progress
from cliquescope.viz.views.protti.words import opening, spell

LONGEST = 200
MOST_SPELLED = 3


class Narrator(Speaker[Progress]):
    @singledispatchmethod
    def tell(self, event: Event) -> Said:
        raise NotImplementedError(event)

    @property
    def i(self) -> str:
        return self.names[self.progress.actor]

    @tell.register
    def start(self, event: protti.Start) -> Said:
        aim = (
            "Each vertex is a computer, called a node. It knows its neighbours, and must learn "
            "which of them are adjacent."
        )
        return Said(
            opening(self.run, aim),
            "A clique with node i consists of i and some of its neighbours. So a node needs "
            "nothing from further away, and nobody has to know the whole graph.",
        )

    @tell.register
    def round(self, event: Round) -> Said:
        progress = self.progress
        text = (
            f"Round {event.time} ends with {count(progress.traffic.under_way, 'message')} under "
            "way."
        )
        for words, phase in (
            ("Still broadcasting", Phase.BROADCASTING),
            ("Waiting for a neighbour", Phase.LISTENING),
            ("Finished", Phase.DONE),
        ):
            if group := progress.having(phase):
                text += f" {words}: {self.words(group)}."
        return Said(
            text,
            "A node with more neighbours has more to say, so the nodes finish at different times. "
            "Each waits for its own neighbours, and not for the whole network.",
        )

    @tell.register
    def steer(self, event: Steer) -> Said:
        return tell_steer(event, spell(event.packet.message, self.names), self.names)

    @tell.register
    def broadcast(self, event: protti.Broadcast) -> Said:
        message, around = event.packet.message, self.graph.neighbours[event.at.node]
        start = f"Node {self.i} broadcasts {spell(message, self.names)}"
        if isinstance(message, Adj):
            return Said(
                f"{start}, which says “I am adjacent to {self.names[message.j]}”. It goes to each "
                f"of its neighbours, {self.words(around)}, so that is "
                f"{count(around.bit_count(), 'message')}.",
                f"This edge matters to a neighbour that is adjacent to {self.names[message.j]} "
                f"too. Node {self.i} cannot tell which those are, so it tells them all.",
            )
        return Said(
            f"{start}, which says “I have named all my neighbours”.",
            "A listener does not know how many edges to expect, so without this it could never "
            "start. Messages on a link keep their order, so this one arrives after every adj.",
        )

    @tell.register
    def read(self, event: protti.Read) -> Said:
        groups: dict[int, list[Message]] = defaultdict(list)
        for packet, verdict in zip(event.packets, event.verdicts, strict=True):
            groups[verdict].append(packet.message)
        text = f"Node {self.i} reads {count(len(event.packets), 'message')}."
        why = (
            f"Node {self.i} is putting together G[N({self.i})], the graph on its neighbours. An "
            "edge belongs to it if both ends are its neighbours. No other edge can lie in one of "
            "its cliques, apart from its own, which it knows."
        )
        for verdict in Verdict.EDGE, Verdict.END, Verdict.STRANGER, Verdict.OWN, Verdict.KNOWN:
            if verdict in groups:
                sentence = self._verdict(verdict, groups[verdict])
                if len(text) + len(sentence) < LONGEST:
                    text += f" {sentence}"
                else:
                    why += f" {sentence}"
        return Said(text, why)

    def _verdict(self, verdict: Verdict, messages: list[Message]) -> str:
        these = count(len(messages), "message")
        if len(messages) <= MOST_SPELLED:
            these = in_words(spell(message, self.names) for message in messages)
        awaited = self.progress.nodes[self.progress.actor].awaited
        match verdict:
            case Verdict.END if awaited:
                return f"It notes {these}, and still waits for {self.words(awaited)}."
            case Verdict.END:
                return f"With {these}, it has broad_end from every neighbour."
            case Verdict.EDGE:
                return f"It keeps {these}: both ends are its neighbours."
            case Verdict.OWN:
                return f"It ignores {these}, about itself."
            case Verdict.KNOWN:
                return f"It has the {'edges' if messages[1:] else 'edge'} of {these} already."
        strangers = set_of(message.j for message in messages if isinstance(message, Adj))
        verb = self.clause(strangers, "is not its neighbour", "are not its neighbours")
        return f"It ignores {these}: {verb}."

    @tell.register
    def renumber(self, event: protti.Renumber) -> Said:
        around = self.graph.neighbours[event.at.node]
        if not around:
            return Said(
                f"Node {self.i} has no neighbours, so it has nothing to send or to wait for.",
                "It is a network of its own.",
            )
        d = around.bit_count()
        return Said(
            f"Node {self.i} knows all of G[N({self.i})], the graph on its neighbours. It renumbers "
            f"{self.words(around)} as {f'1 to {d}' if d > 2 else in_words('12'[:d])}, calls the "
            "result H, and looks for the maximal cliques within H.",
            "The search is Tsukiyama's method, which needs vertices numbered from 1. It takes no "
            "messages, and other nodes may still be talking meanwhile.",
        )

    @tell.register
    def local(self, event: protti.Local) -> Said:
        """Tsukiyama's narration, except where that would speak of the whole graph."""
        search = self.progress.search
        assert search
        text, why = search.said()
        if isinstance(event.event, tsukiyama.Leaf):
            clique = search.names.braces(event.event.clique)
            text = f"{clique} is on the last level, so it is a maximal clique within H."
        elif isinstance(event.event, tsukiyama.End):
            text = "The tree is complete. Each clique B on its last level will give one to store."
        return Said(f"At node {self.i}, in H's own numbers: {text}", why)

    @tell.register
    def store(self, event: protti.Store) -> Said:
        i, clique = event.at.node, self.braces(event.clique)
        why = (
            f"Whatever could join this clique would be a neighbour of {self.i}, and so be in H. "
            "That is why maximal within H is enough. Each member finds the clique for itself."
        )
        if not event.b:
            return Said(f"Node {self.i} is adjacent to nobody, so it stores {clique}.", why)
        b = ", ".join(str(number + 1) for number in members(event.b))
        b = f"{{{b}}}" if event.b.bit_count() <= 8 else "this clique"
        earlier = event.clique & self.progress.having(Phase.DONE) & ~(1 << i)
        news = "It is the first to find this clique."
        if not isinstance(event, Found):
            news = f"It does not know that {self.words(earlier)} found it before."
        return Said(
            f"In H's numbers, B = {b} stands for {self.braces(event.clique & ~(1 << i))}. Node "
            f"{self.i} adds itself and stores {clique}. {news}",
            why,
        )

    @tell.register
    def end(self, event: protti.End) -> Said:
        progress = self.progress
        return Said(
            f"Done: {count(progress.cliques, 'maximal clique')}, each stored by all of its "
            f"members. It took {count(progress.traffic.sent, 'message')}: d(d + 1) from each node "
            "with d neighbours.",
            "A node makes d + 1 broadcasts, and each is d messages. So the total depends on "
            "neither the timing nor the number of cliques.",
        )
