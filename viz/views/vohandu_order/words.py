"""What the page says about the ordering: About, the pseudocode and the narration."""

from cliquescope.algorithms import vohandu_order as ordering
from cliquescope.algorithms.events import Found
from cliquescope.algorithms.graph import Graph, VertexSet, lowest, members, set_of
from cliquescope.viz.runs.names import Names
from cliquescope.viz.views.matrix import CITATION
from cliquescope.viz.views.view import About, Line
from cliquescope.viz.views.vohandu_order.progress import Progress

ABOUT = About(
    idea="Treat the adjacency matrix as a table of data. A row weighs the more, the more common "
    "its zeros and ones are in their columns. Remove the lightest row, weigh the rest again, and "
    "so on: typical rows stay longest. Weights can only fall, which makes this a monotone system, "
    "and so the greedy order also finds its kernel, the set whose lightest member is heaviest. "
    "In that order, rows that are alike tend to stand together.",
    cost="The order takes O(n³) steps for n vertices: n rounds, each of which compares one row "
    "with the others. The scan keeps all maximal cliques of the rows so far, so its time and "
    "memory can be exponential.",
    citation=CITATION,
    departures=(
        "The paper reads the cliques off the reordered matrix by eye, and gives no procedure. "
        "Solid blocks on the diagonal will not do: in its own example {1, 2, 3} stands in places "
        "1, 3 and 5. The scan is ours. It is right for any order, so the order only tidies the "
        "picture.",
        "The paper speaks of excluding a vertex with its connections. Its table comes out only if "
        "A has ones on its diagonal and the column stays when the row leaves, so we do that.",
        "We show the largest kernel. The paper says that every kernel is a tail of the order, but "
        "of two isolated vertices each alone is a kernel. Zeros count as much as ones, so a kernel "
        "need not be a clique: a star's is its leaves.",
    ),
)

CODE = [
    Line("1", "A ← adjacency matrix, 1s on the diagonal"),
    Line("2", "count each column's zeros and ones"),
    Line("", "while a row remains"),
    Line("3", "w ← each row's sum of frequencies", 1),
    Line("4", "star and remove the lightest row", 1),
    Line("5", "kernel ← the order from the largest star"),
    Line("6", "put the rows in that order"),
    Line("7", "put the columns in that order"),
    Line("", "scan each row v, last to first", ours=True),
    Line("8", "B ← v's later neighbours", 1, ours=True),
    Line(
        "9",
        "for each listed C: list C ∩ B + v if it is new and largest; drop C if C ⊆ B",
        1,
        ours=True,
    ),
    Line("10", "output it if it cannot grow", 2, ours=True),
    Line("11", "stop"),
]


def narrate(progress: Progress, graph: Graph, names: Names) -> str:
    match progress.event:
        case ordering.Start():
            return (
                "A is the adjacency matrix, with ones on its diagonal. We read it as a table of "
                "data, and ask which rows are typical and which are odd."
            )
        case ordering.Count():
            return (
                "Under each column stand its frequencies: how many zeros and how many ones it "
                "has. A cell is worth the frequency of its own value, so common values are worth "
                "more."
            )
        case ordering.Weigh():
            return _weigh(progress, graph, names)
        case ordering.Remove(v):
            return _remove(v, progress, graph, names)
        case ordering.Kernel(start):
            first = progress.kernel[0]
            kernel = names.braces(set_of(progress.kernel), 6) if start else "the whole graph"
            return (
                f"The largest starred weight is {progress.recorded[first]}, first reached by "
                f"{names[first]} in round {start + 1}. The rows still there then are the kernel, "
                f"{kernel}: no set has a heavier lightest member."
            )
        case ordering.MoveRows():
            order = ", ".join(names.short[v] for v in progress.order[:10])
            more = ", …" if len(graph) > 10 else "."
            return (
                f"The rows move into the order in which they left: {order}{more} The oddest come "
                "first, and the kernel last."
            )
        case ordering.MoveColumns():
            return (
                "The columns follow, so A is symmetric again. A clique is a set of rows and the "
                "same columns that meet in ones only, though they need not stand side by side."
            )
        case ordering.Scan(v, later):
            return _scan(v, later, progress, names)
        case ordering.Meet() as event:
            return _meet(event, progress, graph, names)
        case Found(clique):
            return (
                f"{names.braces(clique)} is a maximal clique: no other row has ones in all of its "
                "columns, so it will stay in the list to the end."
            )
    if not graph.vertices:
        return "The graph has no vertex, so there is nothing to order and no clique."
    return (
        "Every row is scanned, so the list holds the maximal cliques of the whole graph: "
        f"{progress.outputs:,} in all."
    )


def _weigh(progress: Progress, graph: Graph, names: Names) -> str:
    v, n = lowest(progress.remaining), len(graph)
    weight = progress.rounds[-1][v]
    if progress.order:
        gone = progress.order[-1]
        drop = ordering.agreement(graph, v, gone)
        return (
            f"Row {names[gone]} no longer counts in the frequencies, so each row drops by the "
            f"number of columns in which it agrees with {names[gone]}. For row {names[v]}, that is "
            f"{weight + drop} − {drop} = {weight}."
        )
    ones = (ordering.row(graph, w).bit_count() for w in range(min(n, 10)))
    terms = [str(k if ordering.row(graph, v) >> w & 1 else n - k) for w, k in enumerate(ones)]
    total = " + ".join(terms + ["…"] * (n > 10))
    return (
        f"A row's weight is the sum of what its cells are worth. For row {names[v]}, that is "
        f"{total} = {weight}. A light row is unlike the others."
    )


def _remove(v: int, progress: Progress, graph: Graph, names: Names) -> str:
    weight, tied = progress.recorded[v], set_of(progress.tied())
    if not progress.remaining:
        return (
            f"Row {names[v]} is the last, and leaves with weight {weight}: it agrees with itself "
            "in every column."
        )
    if not tied:
        return (
            f"Row {names[v]} is the lightest, at {weight}, so it is the least typical: it is "
            "starred and leaves. Its column stays."
        )
    start = f"Rows {names.words(tied | 1 << v, 4)} tie at {weight}."
    rivals, gone = progress.tie(graph)
    if progress.round == 1:
        return (
            f"{start} They have no history yet, so the first of them, {names[v]}, is starred and "
            "leaves. Its column stays."
        )
    if gone is None:
        who = (
            "Their weights"
            if rivals == tied
            else f"The larger drops single out {names.words(rivals | 1 << v, 3)}, whose weights"
        )
        return f"{start} {who} have dropped alike in every round, so the first, {names[v]}, leaves."
    rival = max(members(rivals), key=lambda w: ordering.agreement(graph, w, gone))
    ours, theirs = (ordering.agreement(graph, w, gone) for w in (v, rival))
    if gone == progress.order[-2]:
        return (
            f"{start} The larger latest drop decides: {names[v]} lost {ours} and {names[rival]} "
            f"only {theirs}, so {names[v]} leaves."
        )
    return (
        f"{start} The latest drop does not settle it, so we look back: when row {names[gone]} "
        f"left, {names[v]} lost {ours} and {names[rival]} only {theirs}. So {names[v]} leaves."
    )


def _scan(v: int, later: VertexSet, progress: Progress, names: Names) -> str:
    if not progress.list_size:
        return (
            f"Our scan goes up from the last row, {names[v]}, and keeps a list of the maximal "
            "cliques of the rows scanned so far."
        )
    if not later:
        return (
            f"Row {names[v]} has no ones to the right of the diagonal, so B is empty: no listed "
            f"set holds a neighbour of {names[v]}."
        )
    return (
        f"Row {names[v]} has ones to the right of the diagonal in B = {names.braces(later, 6)}. A "
        f"new clique is {names[v]} with a part of B, so we intersect each listed set with B."
    )


def _meet(event: ordering.Meet, progress: Progress, graph: Graph, names: Names) -> str:
    v, part = names[progress.scan.v], event.listed & progress.scan.later
    listed, cut, new = (names.braces(s, 5) for s in (event.listed, part, progress.result(event)))
    match event.outcome:
        case ordering.Outcome.GROWS if not part:
            return f"{v} has no neighbour among the rows scanned, so it enters the list alone."
        case ordering.Outcome.GROWS:
            return (
                f"C = {listed} lies wholly in B, so {v} is adjacent to all of it. It grows into "
                f"{new}."
            )
        case ordering.Outcome.BRANCHES:
            return (
                f"Of C = {listed}, only {cut} lies in B. So C stays, and that part with {v} is a "
                f"new set, {new}."
            )
        case ordering.Outcome.REPEATED:
            return (
                f"Of C = {listed}, only {cut} lies in B. An earlier set gave the same part, so "
                f"{new} is listed already."
            )
    witness = names[lowest(graph.common_neighbours(part) & progress.scan.later)]
    return (
        f"Of C = {listed}, only {cut} lies in B. That part could still take {witness} from B, so "
        "another set gives a larger one, and nothing is added."
    )
