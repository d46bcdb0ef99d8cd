"""What is said at each step."""

from functools import singledispatchmethod

from cliquescope.algorithms import vohandu_order as ordering
from cliquescope.algorithms.events import Event, Found
from cliquescope.algorithms.graph import VertexSet, contains, lowest, members, set_of
from cliquescope.viz.views.common.speaking import Said, Speaker
from cliquescope.viz.views.vohandu_order.progress import Progress

MOST_SPELLED = 10


class Narrator(Speaker[Progress]):
    @singledispatchmethod
    def tell(self, event: Event) -> Said:
        raise NotImplementedError(event)

    @tell.register
    def start(self, event: ordering.Start) -> Said:
        return Said(
            "A is the adjacency matrix, with ones on its diagonal. We first sort its rows from the "
            "odd ones out to the most typical. Then we read the maximal cliques off it.",
            "With ones on the diagonal, the members of a clique all have ones in the clique's "
            "columns. So their rows look alike, and tend to end up near each other.",
        )

    @tell.register
    def count(self, event: ordering.Count) -> Said:
        n, ones = len(self.graph), ordering.row(self.graph, 0).bit_count()
        return Said(
            "Under each column we count its zeros and its ones. These are its frequencies. In "
            f"column {self.names[0]}, zeros: {n - ones}, and ones: {ones}.",
            "The frequency of a cell's value is the number of rows that agree with it in that "
            "column. So these counts let us compare a row with all the others at once.",
        )

    @tell.register
    def weigh(self, event: ordering.Weigh) -> Said:
        graph, progress, n = self.graph, self.progress, len(self.graph)
        v = lowest(progress.remaining)
        name, weight = self.names[v], event.weights[v]
        if progress.order:
            gone = self.names[progress.order[-1]]
            drop = ordering.agreement(graph, v, progress.order[-1])
            return Said(
                f"Row {gone} no longer counts. So each weight drops by the number of columns in "
                f"which its row agrees with row {gone}, in zeros or in ones. For row {name}, that "
                f"is {weight + drop} − {drop} = {weight}.",
                "A row that was heavy only because it was like the odd rows should not stay long. "
                "Weighing again judges each row among those that remain.",
            )
        ones = (ordering.row(graph, w).bit_count() for w in range(min(n, MOST_SPELLED)))
        terms = [
            str(k if contains(ordering.row(graph, v), w) else n - k) for w, k in enumerate(ones)
        ]
        total = " + ".join([*terms, "…"] if n > MOST_SPELLED else terms)
        return Said(
            "To weigh a row, add for each of its cells the frequency of that cell's value: the "
            f"column's ones for a 1, its zeros for a 0. Row {name} weighs {total} = {weight}.",
            "A row is heavy if many rows agree with it in many columns. Zeros count as much as "
            "ones, so the weight measures likeness, and not the number of neighbours.",
        )

    @tell.register
    def remove(self, event: ordering.Remove) -> Said:
        progress, name = self.progress, self.names[event.v]
        weight, tied = progress.recorded[event.v], set_of(progress.tied())
        why = (
            "The lightest row is the least like the rest, and removing others could only make it "
            "lighter. We note the weight that it leaves with, to find the kernel afterwards. Its "
            "column stays, since it still tells the other rows apart."
        )
        if not progress.remaining:
            return Said(f"Row {name} is the last, and leaves with the weight {weight}.", why)
        if not tied:
            return Said(
                f"Row {name} is the lightest, at {weight}. It leaves, and takes the next place in "
                "the order. Its column stays.",
                why,
            )
        start = f"Rows {self.words(tied | 1 << event.v)} are the lightest, at {weight}."
        return Said(
            f"{start} {self._tie(event.v, tied)}",
            "A tie goes to the row whose weight has just dropped most, since it is most like the "
            "row that has just left. If those drops are equal, the round before decides, and so "
            "on. If all are equal, the first row leaves.",
        )

    def _tie(self, v: int, tied: VertexSet) -> str:
        graph, progress, names = self.graph, self.progress, self.names
        rivals, gone = progress.tie(graph)
        if progress.round == 1:
            return f"The first of them, {names[v]}, leaves and starts the order. Its column stays."
        if gone is None and rivals == tied:
            return f"They have had equal drops in every round, so the first, {names[v]}, leaves."
        if gone is None:
            return (
                f"{self.words(rivals | 1 << v)} dropped more than the rest, and have had equal "
                f"drops in every round, so the first, {names[v]}, leaves."
            )
        rival = max(members(rivals), key=lambda w: ordering.agreement(graph, w, gone))
        ours, theirs = (ordering.agreement(graph, w, gone) for w in (v, rival))
        lost = (
            f"row {names[v]} fell by {ours}, and row {names[rival]} by just {theirs}. So row "
            f"{names[v]} leaves."
        )
        if gone == progress.order[-2]:
            return f"The larger latest drop decides: {lost}"
        return (
            f"The latest drop does not settle it, so we look back. When {names[gone]} left, {lost}"
        )

    @tell.register
    def kernel(self, event: ordering.Kernel) -> Said:
        first = self.progress.kernel[0]
        return Said(
            f"Row {self.names[first]} was the first to leave with the largest weight, "
            f"{self.progress.recorded[first]}. It and the rows that left after it are the kernel, "
            f"the most uniform set of rows: {self.braces(set_of(self.progress.kernel))}.",
            "Judge a set of rows by its lightest member, weighed within the set. No set does "
            "better than the kernel. Its rows are alike, but they need not form a clique.",
        )

    @tell.register
    def move_rows(self, event: ordering.MoveRows) -> Said:
        order = ", ".join(self.names.short[v] for v in self.progress.order[:MOST_SPELLED])
        more = ", …" if len(self.graph) > MOST_SPELLED else "."
        return Said(
            f"The rows move into the order in which they left: {order}{more} The kernel is at the "
            "bottom.",
            "This changes the picture and not the graph. The paper reorders the matrix so that its "
            "structure is easier to see.",
        )

    @tell.register
    def move_columns(self, event: ordering.MoveColumns) -> Said:
        return Said(
            "The columns take the same order. A clique is now a set of rows that has ones in all "
            "of the same set of columns.",
            "The paper stops here and finds the cliques by eye. But a clique's rows need not stand "
            "side by side, so we go on with a method of our own.",
        )

    @tell.register
    def scan(self, event: ordering.Scan) -> Said:
        v = self.names[event.v]
        why = (
            f"A clique with {v} consists of {v} and some of its neighbours, which lie within a "
            "clique that is listed. So it is enough to compare each listed clique with B."
        )
        if not self.progress.list_size:
            return Said(
                f"Now we scan the rows from the last, {v}, to the first. We keep a list of the "
                "maximal cliques among the rows scanned so far.",
                "The scan is right for any order of the rows. The order just makes the picture "
                "tidier.",
            )
        if not event.later:
            return Said(f"Row v = {v} is next. It has no neighbour among the rows scanned.", why)
        return Said(
            f"Row v = {v} is next. Its neighbours among the rows scanned are B = "
            f"{self.braces(event.later)}, its ones to the right of the diagonal. We take each "
            "listed clique C that has a vertex in B.",
            why,
        )

    @tell.register
    def meet(self, event: ordering.Meet) -> Said:
        scan = self.progress.scan
        v, part = self.names[scan.v], event.listed & scan.later
        listed, new = self.braces(event.listed), self.braces(self.progress.result(event))
        start = f"Of C = {listed}, just {self.braces(part)} lies in B"
        match event.outcome:
            case ordering.Outcome.GROWS if not part:
                return Said(
                    f"{new} enters the list, as a clique by itself.",
                    f"None of the rows scanned can join {v}, so among them it is maximal alone.",
                )
            case ordering.Outcome.GROWS:
                return Said(
                    f"C = {listed} lies wholly in B, so {v} can join it. It grows into {new}.",
                    f"C must not stay in the list as it was, because {v} extends it.",
                )
            case ordering.Outcome.BRANCHES:
                return Said(
                    f"{start}. So C stays, and that part with {v} is a new clique, {new}.",
                    f"{v} cannot join all of C, so C is still maximal. And no more of B fits the "
                    "part, so the new clique is maximal among the rows scanned too.",
                )
            case ordering.Outcome.REPEATED:
                return Said(
                    f"{start}. Another clique gave the same part, so {new} is listed already.",
                    "Two listed cliques can differ outside B alone. Without this check, the new "
                    "clique would be listed twice.",
                )
        witness = self.names[lowest(self.graph.common_neighbours(part) & scan.later)]
        return Said(
            f"{start}. But {witness}, also in B, could join that part. So {new} is not maximal, "
            "and is not listed.",
            f"Nothing is lost. Another listed clique contains both this part and {witness}, and "
            "that one gives a larger result.",
        )

    @tell.register
    def found(self, event: Found) -> Said:
        return Said(
            f"No vertex of the whole graph could join {self.braces(event.clique)}, so it is a "
            "maximal clique, and is output.",
            "A listed clique changes only when a new row can join it. None can, so this one stays "
            "in the list to the end, and there is no need to wait.",
        )

    @tell.register
    def end(self, event: ordering.End) -> Said:
        return Said(
            "Every row is scanned, so the list holds the maximal cliques of the whole graph. Their "
            f"number is {self.progress.outputs:,}.",
            "After each row, the list held exactly the maximal cliques of the rows scanned.",
        )
