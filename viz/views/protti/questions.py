"""The decisions of a node that a student can predict."""

from cliquescope.algorithms import protti
from cliquescope.algorithms.events import Event
from cliquescope.algorithms.graph import VertexSet, contains, members, set_of
from cliquescope.algorithms.protti import Adj, Verdict
from cliquescope.viz.runs.names import count
from cliquescope.viz.scenes.scene import Answer, Question
from cliquescope.viz.views.common.asking import Asker, either, numbers, which_of
from cliquescope.viz.views.protti.progress import Progress
from cliquescope.viz.views.protti.words import spell

MOST_ANSWERS = 12


class Examiner(Asker[Progress]):
    @property
    def i(self) -> str:
        return self.names[self.progress.actor]

    @property
    def around(self) -> VertexSet:
        return self.graph.neighbours[self.progress.actor]

    def ask(self, event: Event) -> Question | None:
        match event:
            case protti.Local():
                return self._local()
            case protti.Broadcast(at) if len(self.progress.nodes[at.node].said) == 1:
                return self._messages(at.node)
            case protti.Read(verdicts=verdicts) if Verdict.END in verdicts:
                return self._complete(event)
            case protti.Read():
                return self._keep(event)
            case protti.Store() if 0 < self.around.bit_count() < 3 * MOST_ANSWERS:
                return self._store(event)
        return None

    def _local(self) -> Question | None:
        search = self.progress.search
        if not search or not (asked := search.question()):
            return None
        # H may not be on screen, since a click can pin another node.
        return Question(
            "Tsukiyama in H",
            f"At node {self.i}, in H's own numbers: {asked.prompt}",
            tuple(answer._replace(element=None) for answer in asked.answers),
            instructive=asked.instructive,
            given=f"{self._renumbering()} {asked.given}",
            subjects=(f"H of {self.progress.actor}",),
        )

    def _renumbering(self) -> str:
        return f"H is the graph on {self.names.braces(self.around, 40)}, renumbered from 1."

    def _messages(self, i: int) -> Question:
        d = self.around.bit_count()
        why = f"{count(d, 'adj broadcast')} and one broad_end each go to {count(d, 'neighbour')}"
        # Three in a row from slips on both sides, so that the answer's rank varies.
        slips = (d, d + 1, d * d, (d + 1) ** 2, d * (d + 2), 2 * d * (d + 1))[i % 4 :][:3]
        return Question(
            "Messages",
            f"Node {self.i} has {count(d, 'neighbour')}. How many messages will it send in all?",
            numbers(d * (d + 1), slips, why),
            instructive=d > 2,
            subjects=(f"degree {d}",),
        )

    def _keep(self, event: protti.Read) -> Question:
        i, answers = self.i, []
        for packet, verdict in zip(event.packets[:MOST_ANSWERS], event.verdicts, strict=False):
            assert isinstance(packet.message, Adj)
            j, k = self.names[packet.message.i], self.names[packet.message.j]
            why = f"{j} and {k} are both neighbours of {i}"
            if verdict == Verdict.OWN:
                why = f"it is about {i} itself, which is not one of its neighbours"
            elif verdict == Verdict.STRANGER:
                why = f"{k} is not a neighbour of {i}"
            name = spell(packet.message, self.names)
            answers.append(
                Answer(name, verdict in (Verdict.EDGE, Verdict.KNOWN), f"{name}: {why}.")
            )
        prompt = f"Node {i} is about to read these. Which name an edge among its neighbours?"
        return which_of("Keep or ignore?", prompt, answers)._replace(
            instructive=Verdict.STRANGER in event.verdicts and Verdict.EDGE in event.verdicts,
            subjects=(f"inbox of {event.at.node}",),
        )

    def _complete(self, event: protti.Read) -> Question:
        ends = zip(event.packets, event.verdicts, strict=True)
        senders = set_of(packet.sender for packet, verdict in ends if verdict == Verdict.END)
        awaited = self.progress.nodes[event.at.node].awaited
        why = f"Every neighbour of {self.i} has sent broad_end, and no adj can come after it."
        if awaited:
            why = f"broad_end has not come from {self.words(awaited)}, so more edges may follow."
        before = self.around & ~awaited & ~senders
        return Question(
            "Complete?",
            f"Node {self.i} is about to read broad_end from {self.words(senders)}. Can it then "
            "start computing?",
            either("It can start", "It must wait", not awaited, why),
            given=f"So far node {self.i} has broad_end from "
            f"{self.names.words(before, 40) if before else 'nobody'}.",
            subjects=(f"ends of {event.at.node}",),
        )

    def _store(self, event: protti.Store) -> Question:
        i, neighbours = event.at.node, list(members(self.around))

        def answer(v: int) -> Answer:
            name, right = self.names[v], contains(event.clique, v)
            if v == i:
                return self.vertex(v, True, f"{name} is adjacent to all of H, so it always joins.")
            where = "in" if right else "not in"
            why = f"{name} has the number {neighbours.index(v) + 1} in H, which is {where} B."
            return self.vertex(v, right, why)

        b = ", ".join(str(number + 1) for number in members(event.b))
        return Question(
            "Back to G",
            f"B = {{{b}}} is a maximal clique within {self.i}'s H. Which vertices does it store?",
            tuple(map(answer, members(self.around | 1 << i))),
            pick_all=True,
            given=self._renumbering(),
            subjects=(f"H of {i}",),
        )
