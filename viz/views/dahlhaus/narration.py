"""What is said at each step: of the rounds, which are about a whole level, and of one pair."""

from functools import singledispatchmethod

from cliquescope.algorithms.dahlhaus import events
from cliquescope.algorithms.dahlhaus.events import Pair
from cliquescope.algorithms.dahlhaus.procedure import Call
from cliquescope.algorithms.events import Event, Found
from cliquescope.viz.runs.names import count
from cliquescope.viz.views.common.set_labels import subscript, the
from cliquescope.viz.views.common.speaking import Said, Speaker
from cliquescope.viz.views.dahlhaus.progress import Progress

MOST_LISTED = 7
FILTERING = (
    "A clique of D is maximal within its own u ∪ v, but a vertex of the call outside that pair may "
    "still fit it. Without the filter, the call would return cliques that are not maximal."
)


class Narrator(Speaker[Progress]):
    @singledispatchmethod
    def tell(self, event: Event) -> Said:
        raise NotImplementedError(event)

    @property
    def pair(self) -> Pair:
        assert self.progress.pair
        return self.progress.pair

    @property
    def round(self) -> str:
        return f"Round {len(self.progress.rounds):,}:"

    def _call(self, call: Call) -> str:
        return f"the call on {self._range(call)}"

    def _range(self, call: Call) -> str:
        if call.size <= MOST_LISTED:
            return self.braces(call.vertices)
        return f"{{{self.names[call.start]}, …, {self.names[call.stop - 1]}}}"

    @tell.register
    def start(self, event: events.Start) -> Said:
        return Said(
            "Many processors work at once here, in rounds. The procedure CLIQUE cuts the vertices "
            "into halves, finds the maximal cliques of both by calling itself, and merges the two "
            "lists.",
            "Halving n vertices takes about log₂ n levels, and all the calls of one level run at "
            "the same time. So if a merge takes few rounds, the whole run does.",
        )

    @tell.register
    def split(self, event: events.Split) -> Said:
        why = (
            "Each half is a graph of its own, so neither has to wait for the other. The edges "
            "between the halves are set aside until the halves are merged."
        )
        if event.processors > 1:
            return Said(
                f"{self.round} {event.processors:,} calls halve their vertices at once.", why
            )
        call = self.progress.active[0]
        first, second = (self._range(half) for half in call.halves())
        return Said(f"{self.round} {self._call(call)} splits into {first} and {second}.", why)

    @tell.register
    def base(self, event: events.Base) -> Said:
        return Said(
            f"{self.round} each call has come down to one vertex, which by itself is a maximal "
            "clique. From here the lists are merged, back up to the whole graph.",
            "Within a call, maximal means that no vertex of that call could extend it. Vertices "
            "outside the call do not count yet.",
        )

    @tell.register
    def paired(self, event: events.Paired) -> Said:
        calls = self.progress.active
        merges = f"{len(calls):,} merges start. Each"
        if len(calls) == 1:
            merges = f"the merge for {self._range(calls[0])} starts. It"
        return Said(
            f"{self.round} {merges} pairs every maximal clique u of its first half with every one, "
            f"v, of its second. That makes {count(event.processors, 'pair')}.",
            "A clique of the call has a part in each half. Each part lies within a maximal clique "
            "of its half. So the clique lies within u ∪ v for some pair, and searching all pairs "
            "misses nothing.",
        )

    @tell.register
    def simulating(self, event: events.Simulating) -> Said:
        return Said(
            f"The machine takes this level's {count(self.progress.pairs, 'pair')} at once, but we "
            f"must work them out in turn: {event.done:,} so far. Step out to go on to its next "
            "round.",
            "This is a pause of our simulation, and not a step of the algorithm. It adds no round.",
        )

    @tell.register
    def follow(self, event: events.Follow) -> Said:
        return Said(
            f"We follow one pair, u = {self.braces(event.pair.u)} and v = "
            f"{self.braces(event.pair.v)}. COMP_MAX looks for the maximal cliques within u ∪ v. "
            "Each has a part A₁ in u and a part A₂ in v.",
            "u and v are cliques already. So two such parts make a clique exactly when each vertex "
            "of A₁ is adjacent to each of A₂: just the edges across matter. Any other pairs do "
            "the same in the same rounds.",
        )

    @tell.register
    def across(self, event: events.Across) -> Said:
        why = (
            "A clique that contains A can use no other vertex of v. Taking all of these is the "
            "first half of making it maximal. The paper calls this step P₂."
        )
        if not event.a:
            return Said(
                "A closure grows a small set A into a maximal clique within u ∪ v. First take "
                "the vertices of v that are adjacent to all of A. We start with A = ∅, which rules "
                f"nothing out, so A₂ = {self.braces(event.a2)}.",
                "Starting from ∅ gives the clique that contains all of v. It may have no vertex of "
                "u, and then no other start would find it.",
            )
        a2 = f"Its neighbours in v are A₂ = {self.braces(event.a2)}."
        if not event.a2:
            a2 = "It has no neighbour in v, so A₂ is empty."
        return Said(f"The next closure starts from A = {self.braces(event.a)}. {a2}", why)

    @tell.register
    def back(self, event: events.Back) -> Said:
        a1, a2 = self.braces(event.a1), self.braces(event.a2)
        text = f"Then take the vertices of u that are adjacent to all of {a2}: A₁ = {a1}."
        if not event.a2:
            text = f"An empty A₂ rules nothing out, so A₁ is the whole of u, {a1}."
        clique = self.braces(event.a1 | event.a2)
        result = f"So the closure is {clique}, which enters the list U₀."
        if self.progress.repeated:
            result = f"So the closure is {clique}, which U₀ has already."
        return Said(
            f"{text} {result}",
            "Now neither side can grow: A₁ has all of u that fits A₂, and A₂ has all of v that "
            "fits A₁. So the clique is maximal within u ∪ v. The paper calls this step P₁.",
        )

    @tell.register
    def closed(self, event: events.Closed) -> Said:
        return Said(
            f"{self.round} the machine makes these closures at once, for "
            f"{the(self.progress.pairs, 'pair')}, on {event.processors:,} processors. Each pair "
            "now has its first list of cliques, U₀.",
            "We showed the closures one by one, but none depends on another, so together they take "
            "one round. They may not be all the maximal cliques within u ∪ v. The joins will find "
            "the rest.",
        )

    @tell.register
    def join(self, event: events.Join) -> Said:
        new, pair = event.clique, self.pair
        return Said(
            f"We join {self.braces(event.r)} and {self.braces(event.s)}, written r ∨ s. What both "
            f"have of v is A₂ = {self.braces(new & pair.v)}. All of u that fits it is A₁ = "
            f"{self.braces(new & pair.u)}. So {self.braces(new)} is new, and enters "
            f"U{subscript(event.i)}.",
            "A join gives up vertices of v to gain vertices of u: it contains the u-parts of both. "
            "Every maximal clique within u ∪ v is the join of the closures of its vertices in u, "
            "so repeated joining finds them all.",
        )

    @tell.register
    def fixed_point(self, event: events.FixedPoint) -> Said:
        how = "A join keeps the vertices of v that two cliques share, and adds those of u that fit."
        if len(self.pair.elements) == 1:
            how = "One clique alone has nothing to be joined with."
        return Said(
            f"{how} No join in U{subscript(event.i - 1)} gives anything new. So this pair is "
            f"finished: its result D is {the(len(self.pair.elements), 'clique')} that it has.",
            "If one round of joins adds nothing, the next would add nothing either. This is called "
            "a fixed point. Every maximal clique within u ∪ v is a join of closures, so none is "
            "missing.",
        )

    @tell.register
    def joined(self, event: events.Joined) -> Said:
        result = "None gained a clique, so the joining is over."
        if event.growing:
            result = f"{count(event.growing, 'pair')} gained a clique, so another round follows."
        return Said(
            f"{self.round} the machine tries {count(event.processors, 'join')} at once, for "
            f"{count(event.pairs, 'pair')}. {result}",
            "A list of c cliques takes c² joins, each with each. The first round finds the cliques "
            "made of two closures, the next those of up to four, then eight. So about log₂ n "
            "rounds are enough.",
        )

    @tell.register
    def test(self, event: events.Test) -> Said:
        clique, extender = self.braces(event.element.clique), event.element.extender
        test = f"The filter tests {clique} against the whole of {self._call(self.pair.call)}."
        if extender is None:
            return Said(f"{test} No vertex there could extend it, so it is kept in E.", FILTERING)
        return Said(f"{test} {self.names[extender]} could extend it, so it is dropped.", FILTERING)

    @tell.register
    def filtered(self, event: events.Filtered) -> Said:
        return Said(
            f"{self.round} the filter tests the {count(event.processors, 'clique')} of this level "
            f"at once. It keeps {event.kept:,}, and drops "
            f"{event.processors - event.kept or 'none'}.",
            FILTERING,
        )

    @tell.register
    def drop(self, event: events.Drop) -> Said:
        first, second = event.pairs[:2]
        side, a, b = ("u", first.u, second.u) if first.u != second.u else ("v", first.v, second.v)
        return Said(
            f"{self.braces(event.clique)} comes from a pair with {side} = {self.braces(a)}, and "
            f"also from one with {side} = {self.braces(b)}. One copy is kept.",
            f"Its part in that half is {self.braces(event.clique & a)}, which lies within both. "
            "The pairs work without knowing of each other, so repeats are removed afterwards.",
        )

    @tell.register
    def united(self, event: events.United) -> Said:
        total = sum(cliques.total for _, cliques in event.results)
        copies = (
            count(event.processors - total, "copy", "copies")
            if event.processors > total
            else "no copy"
        )
        who = f"The {len(event.results):,} calls return {total:,} maximal cliques together."
        if len(event.results) == 1:
            call = self._range(event.results[0][0])
            who = f"The call on {call} returns {count(total, 'maximal clique')}."
        return Said(
            f"{self.round} the union puts together what the pairs have kept, and drops {copies}. "
            f"{who}",
            "Different pairs can give the same clique. Sorting brings the copies side by side, "
            "where they are removed. What a call returns is the U or the W of the call above it.",
        )

    @tell.register
    def stop(self, event: events.Stop) -> Said:
        has = count(self.progress.solved[event.call].total, "clique")
        return Said(
            f"We want K = {len(event.cliques):,}, and {self._call(event.call)} has {has}. So the "
            "merging stops.",
            "Two maximal cliques of a call do not fit into one clique. So when they are extended "
            "to the whole graph, they stay different.",
        )

    @tell.register
    def extended(self, event: events.Extended) -> Said:
        who = count(event.processors, "clique is", "cliques are")
        return Said(
            f"{self.round} {who} not yet maximal in the whole graph. Each of these takes the first "
            "vertex that is adjacent to all of it.",
            "The cliques were maximal in their call, but vertices outside it may fit them.",
        )

    @tell.register
    def found(self, event: Found) -> Said:
        text = f"{self.braces(event.clique)} is a maximal clique of the whole graph, and is output."
        if self.progress.extension:
            return Said(text, "It was extended until no vertex could extend it.")
        return Said(
            text,
            "It is returned by the first call, which has all the vertices. So the last filter "
            "tested it against the whole graph.",
        )

    @tell.register
    def end(self, event: events.End) -> Said:
        progress, k = self.progress, int(self.options["k"] or 0)
        fewer = f" The graph has fewer than {k:,}." if progress.outputs < k else ""
        return Said(
            f"Done: {count(progress.outputs, 'maximal clique')} in "
            f"{count(len(progress.rounds), 'round')}.{fewer} The work, which is what one processor "
            f"would have had to do, is {count(progress.work, 'operation')}.",
            "The algorithm buys time with processors. On a larger graph the rounds grow slowly, "
            "while the work grows with a high power of the number of cliques.",
        )
