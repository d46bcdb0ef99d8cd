"""What is said at each step."""

from functools import singledispatchmethod

from cliquescope.algorithms.events import Event, Found
from cliquescope.algorithms.graph import VertexSet, lowest, members, set_of
from cliquescope.algorithms.vohandu import events
from cliquescope.algorithms.vohandu.generation import Generation
from cliquescope.viz.runs.names import count
from cliquescope.viz.views.common.matrix import signed
from cliquescope.viz.views.common.set_labels import the
from cliquescope.viz.views.common.speaking import Said, Speaker
from cliquescope.viz.views.vohandu.progress import Progress


class Narrator(Speaker[Progress]):
    @singledispatchmethod
    def tell(self, event: Event) -> Said:
        raise NotImplementedError(event)

    @property
    def now(self) -> Generation:
        return self.progress.focus

    @property
    def j(self) -> str:
        return self.names[self.progress.choices[-1].j]

    @property
    def repaired(self) -> bool:
        return self.options["variant"] == "repaired"

    @tell.register
    def start(self, event: events.Start) -> Said:
        return Said(
            "We find the maximal cliques by cutting the graph into smaller problems, called "
            "generations. Generation 0 is the whole graph, and X(0) is its adjacency matrix.",
            "The cliques that contain a vertex lie among its neighbours. So each later generation "
            "needs just the rows and columns of one vertex's neighbours.",
        )

    @tell.register
    def weigh(self, event: events.Weigh) -> Said:
        return Said(
            "Each vertex gets two counts, its weight F and its CONTROL. Both start as its number "
            "of neighbours. A vertex is live, which means still in play, until it is put aside "
            "with the weight 0.",
            "The two counts will part. F will leave out the edges that have been searched, and so "
            "show where most is left to find. CONTROL will go on counting them, and so show when a "
            "vertex can safely be put aside.",
        )

    @tell.register
    def no_clique(self, event: events.NoClique) -> Said:
        f, n, i = self.now.f, self.now.live_count, self.now.level
        why = (
            "A weight of N − 1 means an edge to each of the other live vertices. If all of them "
            "have it, what is left is one clique, and this test saves searching it."
        )
        if not n:
            return Said(f"No vertex of generation {i} is live, so there is nothing to test.", why)
        v = min(members(self.now.live), key=f.__getitem__)
        return Said(
            f"Do the weights show that the N = {n} live vertices of generation {i} are one clique? "
            f"Each would have to weigh {n - 1}, but vertex {self.names[v]} weighs {signed(f[v])}.",
            why,
        )

    @tell.register
    def clear(self, event: events.Clear) -> Said:
        why = "Any other clique of these vertices lies within that one, and so is not maximal."
        if not self.now.control:
            why += (
                " But the printed algorithm has no CONTROL in this generation, so a vertex that "
                "belongs to a clique here may have dropped out too early."
            )
        return Said(
            f"That clique held every live vertex of generation {self.now.level}, so they are put "
            "aside: their weights become 0.",
            why,
        )

    @tell.register
    def stay(self, event: events.Stay) -> Said:
        left = "we choose a vertex" if max(self.now.f.values()) > 0 else "we restart"
        return Said(
            f"Generation {self.now.level} still has "
            f"{count(self.now.live_count, 'live vertex', 'live vertices')}, so it is not finished, "
            f"and {left}.",
            "A live vertex may belong to a clique that has not been found. Leaving now could lose "
            "that clique.",
        )

    @tell.register
    def backtrack(self, event: events.Backtrack) -> Said:
        i = self.now.level
        return Said(
            f"No vertex of generation {i + 1} is live, so it is finished. We go back to its "
            f"parent, generation {i}.",
            "The parent was brought up to date when this generation was made. So it goes on from "
            "there, with the cliques that do not contain that J.",
        )

    @tell.register
    def restart(self, event: events.Restart) -> Said:
        why = (
            "Each of these edges was banned because it lay among the neighbours of some J. But "
            "edges that were banned by different Js can form a clique together, which none of "
            "those generations saw. Without the restart it would be lost."
        )
        if self.now.level:
            why += " The paper restarts in generation 0 alone; doing it here is our repair R1."
        return Said(
            f"Every live vertex weighs −1, so none can be J. Restart: the bans among "
            f"{self.words(self.now.live)} are lifted, and their weights are copied from CONTROL.",
            why,
        )

    @tell.register
    def choose(self, event: events.Choose) -> Said:
        f, j = self.now.f, event.j
        tied = any(f[v] == f[j] for v in f if v != j)
        tie = ", and is the first of those that tie" if tied else ""
        why = (
            "Any live vertex would do as J. The heaviest has the most edges that have not been "
            "searched, so it gets the most done."
        )
        if event.neighbours.bit_count() > f[j]:
            why += " S includes neighbours over banned edges: without them, cliques would be lost."
        return Said(
            f"We choose J = {self.j}: it has the largest weight, {f[j]}{tie}. Its cliques are "
            "sought among its live neighbours, S = "
            f"{self.braces(event.neighbours)}.",
            why,
        )

    @tell.register
    def eliminate(self, event: events.Eliminate) -> Said:
        f, old = self.now.f, self.progress.before.f
        around = self.progress.choices[-1].neighbours
        spared = set_of(v for v in members(around) if f[v] == old[v])
        text = f"{self.j} is put aside in generation {self.now.level}: its weight becomes 0. "
        counts = "F and CONTROL" if self.now.control else "F"
        text += f"Each vertex of S has one live neighbour less, so it loses 1 in {counts}"
        if spared:
            text += f", except that {self.clause(spared, 'keeps its', 'keep their')} F: that edge "
            text += "was banned, and did not count"
        return Said(
            f"{text}.",
            f"The next generation will look for the cliques with {self.j}. If {self.j} stayed live "
            "here, this generation could find them a second time.",
        )

    @tell.register
    def form(self, event: events.Form) -> Said:
        now = self.now
        fp = "FP counts those that the parent has not yet banned as searched: here the same."
        if banned := (sum(now.f.values()) - sum(event.fp.values())) // 2:
            fp = f"FP leaves out {the(banned, 'edge')} that the parent has banned before."
        return Said(
            f"Generation {now.level} starts on S. Its CLIQUE, the vertices chosen so far, is "
            f"{self.braces(now.clique)}. Its weights count each vertex's edges within S. {fp}",
            "Every vertex of S is adjacent to all of CLIQUE. So any clique within S, together with "
            "CLIQUE, is a clique of the graph. FP is just a note for the parent, of how much each "
            "weight there is about to fall.",
        )

    @tell.register
    def ban(self, event: events.Ban) -> Said:
        i, within = self.now.level, " and those within S" if any(self.progress.fp.values()) else ""
        clique = self.braces(self.progress.top.clique)
        return Said(
            f"Generation {i + 1} searches for cliques with {clique}. So in its parent, generation "
            f"{i}, the edges at J{within} are banned: marked as searched. An edge that is not "
            "banned is called admissible.",
            "Bans steer the next choice of J towards edges that have not been looked at. A banned "
            "edge is still an edge, and may lie in another clique.",
        )

    @tell.register
    def subtract(self, event: events.Subtract) -> Said:
        fp, i = self.progress.fp, self.now.level
        v = max(fp, key=fp.__getitem__)
        why = "A weight counts admissible edges, so it must fall by one for each new ban."
        if not self.now.control:
            why += (
                " The printed algorithm has no CONTROL in this generation, so a vertex whose "
                "weight falls to 0 is gone, even if a clique still needs it."
            )
        if not fp[v]:
            return Said(
                f"No edge within S was newly banned, so FP is all 0, and the weights of generation "
                f"{i} stay as they are.",
                why,
            )
        return Said(
            "Each vertex of S loses its newly banned edges, FP, from its weight in generation "
            f"{i}. For vertex {self.names[v]}, that is {self.progress.before.f[v]} − {fp[v]} = "
            f"{self.now.f[v]}.",
            why,
        )

    @tell.register
    def free(self, event: events.Free) -> Said:
        return Said(
            f"Generation {self.now.level} was copied with bans from its parent. They are lifted in "
            "the copy, and stay in the parent.",
            f"Those edges were searched together with another J, not with {self.j}. With {self.j} "
            "they may make a new clique.",
        )

    @tell.register
    def retire(self, event: events.Retire) -> Said:
        i, retired = self.now.level, event.retired
        why = (
            f"CONTROL counts a vertex's live neighbours in generation {i}, and its weight in "
            f"generation {i + 1} counts those within S. If the two are equal, they are all "
            f"adjacent to {self.j}. Then {self.j} could join any clique through that vertex, so "
            f"generation {i} would only find cliques that are not maximal. All of S is tested "
            "before any CONTROL is lowered."
        )
        if not retired:
            return Said(
                f"A vertex of S can retire from generation {i} if its CONTROL there is above 0 and "
                f"equals its weight in generation {i + 1}, so that it has no live neighbour "
                "outside S. None does.",
                why,
            )
        v = lowest(retired)
        return Said(
            f"{self.clause(retired, 'has', 'have')} no live neighbour outside S, and so can retire "
            f"from generation {i}. For {self.names[v]}, CONTROL and F({i + 1}) are both "
            f"{self.progress.top.f[v]}. That CONTROL becomes 0, and each neighbour's falls by 1.",
            why,
        )

    @tell.register
    def mark(self, event: events.Mark) -> Said:
        changed, i = self.progress.subjects, self.now.level
        kept, cleared = changed & self.now.live, changed & ~self.now.live
        why = (
            "A weight of 0 would put the vertex aside. But it still has live neighbours, over "
            "banned edges, and those edges may lie in a clique that has not been found. The −1 "
            "keeps it live without making it a choice for J."
        )
        gone = f"{self.vertices(cleared, 'has', 'have')} CONTROL 0 now, so the −1 becomes 0."
        if not kept:
            return Said(
                f"In generation {i}, {gone}", "The −1 was only there while CONTROL was not 0."
            )
        text = (
            f"In generation {i}, {self.vertices(kept, 'has', 'have')} no admissible edge left, but "
            "CONTROL is not 0. Such a vertex gets the weight −1, which keeps it live."
        )
        return Said(f"{text} And {gone}" if cleared else text, why)

    @tell.register
    def absorb(self, event: events.Absorb) -> Said:
        i, n, full = self.now.level, self.progress.before.live_count, event.full
        why = (
            "A vertex that is adjacent to all the other live ones fits every clique among them. "
            "Choosing it as J would only make a generation with the same vertices but one."
        )
        if not n:
            return Said(f"No vertex of generation {i} is live, so none can join its CLIQUE.", why)
        if not full:
            return Said(
                f"Generation {i} has N = {n} live vertices. None weighs {n - 1}, so none is "
                "adjacent to all the others, and CLIQUE stays as it is.",
                why,
            )
        rest = f" The others lose {full.bit_count()}." if full.bit_count() < n else ""
        return Said(
            f"Of the N = {n} live vertices of generation {i}, "
            f"{self.vertices(full, 'weighs', 'weigh')} {n - 1}. Such a vertex is adjacent to all "
            f"the others, so it moves into CLIQUE at once.{rest}",
            why,
        )

    @tell.register
    def repeat(self, event: events.Repeat) -> Said:
        return Said(
            f"Generation {self.now.level} is ready, with CLIQUE = {self.braces(self.now.clique)}. "
            "It is now searched in the same way as its parent, from P3.",
            "This is the recursive call. The parent waits until this generation is finished.",
        )

    @tell.register
    def offer(self, event: events.Offer) -> Said:
        now, whole = self.now, self.braces(event.clique)
        rest = event.clique & ~now.clique
        result = (
            f"{whole} is offered for output" if self.repaired else f"{whole} is taken as maximal"
        )
        why = (
            "No live vertex of this generation could join this clique. A vertex that was put "
            "aside earlier still might, so it is not certain to be maximal."
        )
        if event.line == "R3":
            return Said(
                f"{self.words(rest)} has no neighbour, so it is a clique by itself. {result}.",
                "It weighs 0 from the start, so the paper's steps would never see it. This is our "
                "repair R3.",
            )
        if event.line == "P3":
            n = now.live_count
            return Said(
                f"Each of the N = {n} live vertices weighs {n - 1}, so each is adjacent to all the "
                f"others. {'With CLIQUE they' if now.clique else 'They'} make a clique: {result}.",
                why,
            )
        if not rest:
            return Said(f"Every live vertex has moved into CLIQUE, so {result}.", why)
        return Said(
            f"{self.words(rest)} weighs 0 in generation {now.level}: it has no live neighbour "
            f"there. So CLIQUE with it cannot grow here, and {result}.",
            why,
        )

    @tell.register
    def found(self, event: Found) -> Said:
        if event.fault:
            return Said(
                f"Wrong output: {self._extended(event.clique)}.",
                "The printed algorithm looks at live vertices only, and this one had been put "
                "aside. Our repair R2 tests each clique against the whole graph.",
            )
        return Said(
            f"No vertex is adjacent to all of {self.braces(event.clique)}, so it is a maximal "
            "clique, and is output.",
            "The generation knew only its live vertices. Whether a clique is maximal depends on "
            "the whole graph, which our repair R2 checks and the printed algorithm does not.",
        )

    @tell.register
    def reject(self, event: events.Reject) -> Said:
        return Said(
            f"The offer is rejected: {self._extended(event.clique)}.",
            "This witness had been put aside, so the generation could not see it. The test is our "
            "repair R2. Without it, this clique would be output.",
        )

    def _extended(self, clique: VertexSet) -> str:
        witness = self.names[lowest(self.graph.common_neighbours(clique))]
        return f"{self.braces(clique)} is not maximal, since {witness} is adjacent to all of it"

    @tell.register
    def audit(self, event: events.Audit) -> Said:
        why = "This step is ours. An algorithm cannot tell by itself what it has missed."
        if event.checked:
            return Said(
                f"The comparison goes on: {event.checked:,} maximal cliques checked, and "
                f"{len(self.progress.missed):,} of them missed.",
                why,
            )
        return Said(
            "No vertex of generation 0 is live, so the printed algorithm stops. Has it found "
            "everything? We compare its outputs with those of Tomita's algorithm.",
            why,
        )

    @tell.register
    def missed(self, event: events.Missed) -> Said:
        why = (
            "Bans took a member's weight to 0 in a generation that had no CONTROL to keep it live. "
            "Our repair R1 gives each generation one."
        )
        if event.clique.bit_count() == 1:
            why = "A vertex without neighbours weighs 0 from the start. Our repair R3 offers it."
        return Said(
            f"Missed: {self.braces(event.clique)} is a maximal clique, and was never output.", why
        )

    @tell.register
    def end(self, event: events.End) -> Said:
        counts, missed = self.progress.counts, self.progress.missed
        if self.repaired:
            rejected = counts["offers"] - counts["outputs"]
            guard = f" It rejected {count(rejected, 'other offer')}." if rejected else ""
            return Said(
                "No vertex of generation 0 is live, so the algorithm stops, with "
                f"{count(counts['outputs'], 'maximal clique')}.{guard}",
                "A vertex was put aside only when no new maximal clique could contain it. Now that "
                "holds for all of them, so the list is complete.",
            )
        made = f"The printed algorithm made {count(counts['outputs'], 'output')}"
        why = "It is right on the paper's example, but not on every graph. About has our repairs."
        if not counts["wrong"] and not missed:
            return Said(
                f"{made}. On this graph it is right: each is maximal, and none is missed.", why
            )
        made += f", {counts['wrong'] or 'none'} of them wrong, and missed"
        if not missed:
            return Said(f"{made} no maximal clique.", why)
        which = ":" if len(missed) == 1 else ", the first being"
        return Said(
            f"{made} {count(len(missed), 'maximal clique')}{which} {self.braces(missed[0])}.", why
        )
