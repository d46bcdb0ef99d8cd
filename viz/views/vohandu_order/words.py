"""What holds for the whole run: About and the pseudocode."""

from cliquescope.viz.views.common.matrix import CITATION
from cliquescope.viz.views.view import PROBLEM, About, Line

ABOUT = About(
    problem=f"{PROBLEM} This method first asks something else: which vertices are typical of the "
    "graph, and which are odd ones out?",
    idea=(
        "Read the adjacency matrix as a table of data, with a row for each vertex. Two rows are "
        "alike if they agree in many columns, in zeros as well as in ones. A row's weight is the "
        "sum of its agreements with all the remaining rows, itself included.",
        "Remove the lightest row, weigh the rest again, and repeat. This puts the rows in an "
        "order, from the odd to the typical. Each row leaves with some weight. The row that leaves "
        "with the largest, together with all that leave after it, is the kernel: the most uniform "
        "core of the table.",
        "The order does not list cliques by itself. So we add a scan, which takes the rows from "
        "the last to the first, and keeps a list of the maximal cliques of the rows so far.",
    ),
    proof="A weight can only fall when rows leave. Take any set of rows, and the moment when its "
    "first member is removed. That row is then the lightest of all that remain, and weighs at "
    "least what it weighs within the set alone. So no set has a lightest member that is heavier "
    "than the kernel's. In the scan, a maximal clique with the new row v is v with its neighbours "
    "in some listed clique, and each of these is tried.",
    cost="The order takes O(n³) steps for n vertices: n rounds, each of which compares one row "
    "with the others. The scan holds all maximal cliques of the rows so far, so its time and "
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
        "need not be a clique: in a star with four leaves, it is the leaves.",
    ),
)

CODE = [
    Line(
        "1",
        "A ← the adjacency matrix, with ones on its diagonal",
        "Gives each vertex a row, with ones for itself and its neighbours.",
    ),
    Line("2", "count the zeros and the ones of each column", "Finds which values are common."),
    Line("", "while a row remains"),
    Line(
        "3",
        "weigh each row: for each of its cells, count the remaining rows with the same value "
        "there, and add up",
        "Measures how like the others each row is.",
        1,
    ),
    Line(
        "4",
        "remove the lightest row; in a tie, the one whose weight dropped most in the last round, "
        "then in the round before, and so on, and then the first",
        "Makes the least typical row the next of the order.",
        1,
    ),
    Line(
        "5",
        "find the first row that left with the largest weight; kernel ← it and all later rows",
        "Reads the most uniform set of rows off the order.",
    ),
    Line("6", "put the rows in that order", "Brings rows that are alike closer together."),
    Line("7", "put the columns in that order", "Makes the matrix symmetric again."),
    Line("", "scan each row v, from the last to the first", ours=True),
    Line("8", "B ← the neighbours of v scanned before", "Finds what v can be joined to.", 1, True),
    Line(
        "9",
        "if B is empty, list v alone. Otherwise take each listed C that shares a vertex with B. "
        "Add v to the shared part, C ∩ B, and list the result, unless it is listed or another "
        "vertex of B could join it. If all of C is in B, remove C",
        "Brings the list of maximal cliques up to date for one more row.",
        1,
        ours=True,
    ),
    Line(
        "10",
        "output the new clique if no vertex of the graph could join it",
        "Reports a clique as soon as it is certain to stay in the list.",
        2,
        ours=True,
    ),
    Line("11", "stop", "Ends the run: the list is now that of the whole graph."),
]
