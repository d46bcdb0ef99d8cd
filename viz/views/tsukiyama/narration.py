"""What is said at each step."""

from functools import singledispatchmethod
from itertools import islice, pairwise

from cliquescope.algorithms import tsukiyama
from cliquescope.algorithms.events import Event
from cliquescope.algorithms.graph import VertexSet, below, lowest, members
from cliquescope.algorithms.tsukiyama import Member, extenders
from cliquescope.viz.runs.names import count, in_words
from cliquescope.viz.views.common.set_labels import the
from cliquescope.viz.views.common.speaking import Said, Speaker
from cliquescope.viz.views.tsukiyama.progress import Progress
from cliquescope.viz.views.tsukiyama.words import level_name

MOST_TESTS_TOLD = 3


class Narrator(Speaker[Progress]):
    @singledispatchmethod
    def tell(self, event: Event) -> Said:
        raise NotImplementedError(event)

    def _son(self, c: Member) -> str:
        return self.braces(c.right(self.graph).clique)

    def _kept_and_dropped(self, c: Member) -> tuple[VertexSet, VertexSet]:
        around = self.graph.neighbours[c.j]
        return c.clique & around, c.clique & ~around

    @tell.register
    def start(self, event: tsukiyama.Start) -> Said:
        return Said(
            "We add the vertices one at a time, and keep the list of maximal cliques up to date. "
            f"Each list is a level of a tree. Level 1, called C₁, holds just {self.braces(1)}.",
            "A graph of one vertex has one maximal clique. If we can update the list for one more "
            "vertex, we can get from there to the whole graph.",
        )

    @tell.register
    def level(self, event: tsukiyama.Level) -> Said:
        j = event.j
        around = self.graph.neighbours[j] & below(j)
        return Said(
            f"Vertex {self.names[j]} arrives, adjacent to "
            f"{self.words(around) if around else 'no earlier vertex'}. We make level "
            f"{level_name(j + 1)} from {the(self.progress.sizes[j - 1], 'clique')} of "
            f"{level_name(j)}.",
            "A new maximal clique is the new vertex together with a part of an old one. So the old "
            "list is all that we need, and there is no need to search the graph afresh.",
        )

    @tell.register
    def visit(self, event: tsukiyama.Visit) -> Said:
        c, progress = event.c, self.progress
        place = f"on level {c.j}"
        if not progress.depth_first:
            place = f"number {progress.visited:,} of {progress.sizes[c.j - 1]:,} on level {c.j}"
        return Said(
            f"It is the turn of C = {self.braces(c.clique)}, {place}. Is the new vertex, "
            f"{self.names[c.j]}, adjacent to all of it?",
            "What becomes of C depends on the graph alone, and not on the other cliques of its "
            "level. So the cliques can be taken in any order.",
        )

    @tell.register
    def absorb(self, event: tsukiyama.Absorb) -> Said:
        c = event.c
        return Said(
            f"{self.names[c.j]} is adjacent to all of {self.braces(c.clique)}, so it joins. C "
            f"grows into {self._son(c)}, its one son on the next level.",
            "C itself must not stay, because the new vertex extends it. The grown clique needs no "
            "test: whatever could join it could have joined C before.",
        )

    @tell.register
    def stay(self, event: tsukiyama.Stay) -> Said:
        c = event.c
        _, dropped = self._kept_and_dropped(c)
        return Said(
            f"{self.clause(dropped)} not adjacent to {self.names[c.j]}, so {self.names[c.j]} "
            f"cannot join {self.braces(c.clique)}. C goes unchanged to the next level, as its own "
            "left son.",
            "Only the new vertex could have made C less than maximal. Since C either grows or "
            "stays, every clique has a son, and no work on it is wasted.",
        )

    @tell.register
    def propose(self, event: tsukiyama.Propose) -> Said:
        c, new = event.c, self.names[event.c.j]
        kept, dropped = self._kept_and_dropped(c)
        back = f"Back at C = {self.braces(c.clique)}. " if self.progress.depth_first else ""
        return Said(
            f"{back}C proposes C′ = {self._son(c)}: the new vertex {new} with its neighbours in C. "
            f"The kept part of C is {self.braces(kept)}, and {self.clause(dropped)} dropped.",
            f"A maximal clique with {new} need not contain a whole old clique. Without this step, "
            "such a clique would never be found.",
        )

    @tell.register
    def lemma2(self, event: tsukiyama.Lemma2) -> Said:
        c, son = event.c, self._son(event.c)
        test = f"Lemma 2 asks whether an earlier vertex is adjacent to all of C′ = {son}."
        why = (
            "C was maximal, but C′ has dropped a part of it, which can make room for a vertex "
            "outside C. Without this test, cliques that are not maximal would be listed."
        )
        if event.k is not None:
            k = self.names[event.k]
            return Said(f"{test} The witness {k} is, so C′ is not maximal, and is rejected.", why)
        if extenders(self.graph, c.right(self.graph)):
            return Said(
                f"{test} {self.names[c.j - 1]} is, but the printed lemma leaves out the vertex "
                "just before the new one. So C′ passes, wrongly.",
                why,
            )
        return Said(f"{test} None is, so C′ is maximal so far, and passes.", why)

    @tell.register
    def lemma3(self, event: tsukiyama.Lemma3) -> Said:
        if event.k is None:
            return self._lemma3_passes(event.c)
        c, k = event.c, self.names[event.k]
        kept, dropped = self._kept_and_dropped(c)
        fits = f"is adjacent to the kept part {self.braces(kept)}"
        if not kept:
            fits = "needs no edge, as nothing is kept"
        before = "no dropped vertex is lower"
        if earlier := dropped & below(event.k):
            before = f"{'' if kept else 'is adjacent '}to the lower dropped {self.braces(earlier)}"
        return Said(
            f"Lemma 3, the test against repeats, rejects C′ = {self._son(c)}. Outside C, k = {k} "
            f"{fits}, and {before}. So C′ is left to {self.braces(event.owner)}.",
            f"{k} is adjacent to the kept part and to the dropped vertices before it, so together "
            f"they make a clique. So C = {self.braces(c.clique)} is not the first maximal clique "
            f"in dictionary order that contains the kept part: {self.braces(event.owner)} is. Only "
            "that one, the owner, may have C′ as a son. Otherwise C′ could be listed twice.",
        )

    def _lemma3_passes(self, c: Member) -> Said:
        kept, dropped = self._kept_and_dropped(c)
        rivals = self.graph.common_neighbours(kept) & below(c.j) & ~c.clique
        text = f"Lemma 3, the test against repeats, passes C′ = {self._son(c)}. "
        why = (
            f"Several cliques can have the kept part {self.braces(kept)}, and so propose the same "
            "C′. Only the first of them in dictionary order may have it. An earlier one would "
            "agree with C up to some vertex k that C lacks. So k would be adjacent to the kept "
            "part, and to the dropped vertices lower than k. If there is no such k, C is the first."
        )
        if not rivals and not kept:
            return Said(f"{text}There is no earlier vertex outside C to test.", why)
        if not rivals:
            text += "No earlier vertex outside C is adjacent to all of the kept part "
            return Said(f"{text}{self.braces(kept)}.", why)
        misses = [
            f"{self.names[k]} is not adjacent to "
            f"{self.names[lowest(dropped & below(k) & ~self.graph.neighbours[k])]}"
            for k in islice(members(rivals), MOST_TESTS_TOLD)
        ]
        each = "it" if len(misses) == 1 else "each"
        return Said(
            f"{text}Outside C, {self.clause(rivals)} adjacent to the kept part "
            f"{self.braces(kept)}, but {each} misses a lower dropped vertex: {misses[0]}.",
            f"{why} Here {in_words(misses)}.",
        )

    @tell.register
    def include(self, event: tsukiyama.Include) -> Said:
        return Said(
            f"No test has rejected C′ = {self._son(event.c)}, so it enters "
            f"{level_name(event.c.j + 1)} as the right son of C.",
            "This is the only way in which a level gets more cliques than the one before. Both "
            "lemmas look at the graph alone, so we never search the list for a repeat.",
        )

    @tell.register
    def leaf(self, event: tsukiyama.Leaf) -> Said:
        clique = self.braces(event.clique)
        if others := extenders(self.graph, event.c):
            return Said(
                f"Wrong output: {clique} is not maximal, since {self.names[lowest(others)]} could "
                "join it.",
                "Lemma 2 in full would have rejected the C′ from which this set comes.",
            )
        if event.fault:
            return Said(
                f"Wrong output: {clique} is a duplicate. It is listed already.",
                "With both lemmas in full, just one path of the tree leads to each clique.",
            )
        return Said(
            f"{clique} is on the last level, so it is a maximal clique of the whole graph, and is "
            "output.",
            "On an earlier level, a vertex that had not arrived yet might still have joined it. "
            "Now there is none left to come.",
        )

    @tell.register
    def end(self, event: tsukiyama.End) -> Said:
        progress = self.progress
        found = count(progress.outputs - progress.wrong, "maximal clique")
        if progress.wrong:
            found += f" and {count(progress.wrong, 'wrong output')}"
        other = f"With the option walk=depth, we would hold {progress.p:,}, one for each level."
        if progress.depth_first:
            two_levels = max(map(sum, pairwise([0, *progress.sizes])))
            other = f"Going level by level, we would hold {two_levels:,}."
        return Said(
            f"Done: {found}. We held at most {count(progress.most_kept, 'set')} at a time. {other}",
            "Every clique of the tree leads to an output. So the time grows with the number of "
            "outputs, and is polynomial for each. Going depth first saves memory when the levels "
            "are wide.",
        )
