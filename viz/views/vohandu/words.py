"""What holds for the whole run: About and the pseudocode."""

from cliquescope.viz.views.common.matrix import CITATION
from cliquescope.viz.views.view import PROBLEM, About, Line

ABOUT = About(
    problem=PROBLEM,
    idea=(
        "Pick a vertex J with many edges. The cliques that contain J lie among its neighbours, so "
        "solve the same problem on those neighbours alone. Such a smaller problem is called a "
        "generation. Then put J aside, and go on with what is left. A vertex that has not been put "
        "aside is live.",
        "The search is steered by counting. An edge that a new generation is about to search gets "
        "banned in the old one. A vertex's weight F counts its edges that are not banned, so the "
        "heaviest vertex has the most left to explore, and is the next J. If there are N live "
        "vertices and every one of them weighs N − 1, they are a clique, and no search is needed.",
        "But a banned edge may lie in a second clique. So another count, CONTROL, keeps each "
        "vertex's number of live neighbours, bans or not. A vertex is put aside only when its "
        "CONTROL is 0. Until then, a weight that has fallen to 0 is set to −1 before the next J is "
        "chosen.",
    ),
    proof="A maximal clique among the live vertices either contains J or not. If it does, the new "
    "generation finds it. If it does not, all its members stay live: apart from J, a vertex is put "
    "aside only when all its live neighbours are adjacent to J, and then J could join any clique "
    "through it. J never comes back, so nothing is found twice. A last test rejects each clique "
    "that some vertex could still join.",
    cost="Exponential time in the worst case, as the output can be that large. The paper claims a "
    "polynomial cost but gives no proof. The memory is one matrix for each generation that is "
    "not finished. What saves most work is retiring vertices. The bans change the choices of J, "
    "but on random graphs they save nothing.",
    citation=CITATION,
    departures=(
        "As printed, the algorithm is wrong on some graphs, though not on the paper's example. "
        "The default has three repairs of ours, which leave that example's outputs and values as "
        "they are. The option variant=printed runs without them.",
        "R1. The paper bans edges in every generation, but keeps CONTROL, weights of −1 and the "
        "restart for generation 0 alone. We keep them in all. Without that, {1, 3, 5, 8} is never "
        "found in counterexample B of the gallery.",
        "R2. We output a clique only if no vertex could join it. Without that, counterexample A "
        "gives {2, 3}, which lies inside {1, 2, 3}.",
        "R3. We offer isolated vertices in P2. Their weight is 0, so the paper never sees them.",
        "For readers of the paper: P6 is printed with the test I = 1, but I is raised only in P7. "
        "We read I = 0, which gives the example's CONTROL = 103312. In P7 we take all live "
        "neighbours of J, whether their edge is banned or not; leaving those out would lose "
        "cliques.",
        "In the example, the clique read from F(1) = 0011 is printed as {2, 3, 4}, a repeat. It is "
        "{2, 4, 5}. The −1 in row 4, column 5 of the X(1) before it must be 1.",
    ),
)

START = [
    Line(
        "P1",
        "I ← 0; X(0) ← the adjacency matrix",
        "Makes the whole graph the first generation.",
    ),
    Line(
        "P2",
        "for each vertex v: F[v] and CONTROL[v] ← its number of neighbours",
        "Sets up both counts. No edge is banned yet, so they are equal.",
    ),
]
REPAIRED_START = [
    Line(
        "R1",
        "each later generation has a CONTROL too",
        "Without it, bans can make a later generation lose a clique.",
        1,
        ours=True,
    ),
    Line(
        "R3",
        "offer each vertex that has no neighbour",
        "Such a vertex weighs 0 from the start, and no other line would see it.",
        1,
        ours=True,
    ),
]
GUARD = Line(
    "R2",
    "to offer a clique: output it, unless some vertex is adjacent to all of it",
    "Keeps out cliques that a vertex which was put aside could still join.",
    ours=True,
)
AUDIT = Line(
    "check",
    "name the cliques that were missed",
    "Compares the outputs with those of an algorithm that is right.",
    ours=True,
)


def code(repaired: bool) -> list[Line]:
    offer = "offer" if repaired else "output"
    at_0, at_1 = ("", "") if repaired else ("I = 0 and ", "if I = 1: ")
    return [
        *START,
        *(REPAIRED_START if repaired else []),
        Line(
            "P3",
            f"if each of the N live vertices has F = N − 1: {offer} them with CLIQUE(I), and set "
            "all F to 0",
            "Sees from the weights alone that what is left is one clique.",
        ),
        Line(
            "P4",
            "if no vertex is live: I ← I − 1 and go to P3, or stop if I was 0",
            "Returns from a finished generation to its parent.",
        ),
        Line(
            "P5′",
            f"if {at_0}no F is above 0: lift the bans between live vertices, F ← CONTROL, go to P3",
            "Restarts, to search the banned edges that may still hide a clique.",
        ),
        Line(
            "P5",
            "J ← the vertex with the largest F; S ← its live neighbours",
            "Picks the vertex whose cliques come next.",
        ),
        Line(
            "P6",
            "F[J] and CONTROL[J] ← 0; for each v in S: lower CONTROL[v] by 1, and F[v] by 1 "
            "unless its edge to J is banned",
            "Puts J aside, so that this generation never uses it again.",
        ),
        Line(
            "P7",
            "I ← I + 1, a new generation on S, whose CLIQUE is the parent's with J; F counts each "
            "vertex's edges within S, and FP those of them that the parent has not banned",
            "Sets up the same problem on the neighbours of J.",
        ),
        Line(
            "P7′",
            f"for each v in S with F[v] = 0: {offer} CLIQUE(I) with v",
            "A vertex with no neighbour in S ends a clique at once.",
            1,
        ),
        Line(
            "P8",
            "in the parent: ban the edges of J, and the edges within S",
            "Marks the edges that the new generation will search.",
        ),
        Line(
            "P8b",
            "lower the parent's F[v] by FP[v]; the new generation starts with no bans",
            "Takes the newly banned edges out of the parent's weights.",
            1,
        ),
        Line(
            "P8c",
            f"{at_1}first find every v in S whose CONTROL in the parent is above 0 and equals its "
            "F in generation I; then retire these: set that CONTROL to 0, and lower by 1 each "
            "neighbour's that is still above 0",
            "Puts aside the vertices that have no live neighbour outside S.",
            1,
        ),
        Line(
            "P8d",
            f"{at_1}in the parent, for each v in S: if CONTROL[v] = 0, F[v] ← 0; else if F[v] = 0, "
            "F[v] ← −1",
            "Lets CONTROL decide which vertices stay live.",
            1,
        ),
        Line(
            "P9",
            "move each live vertex with F = N − 1 into CLIQUE(I), and lower the others' F and "
            f"CONTROL by 1 for each; {offer} CLIQUE(I) with each v whose F so falls to 0, or alone "
            "if none is left and go to P4",
            "Takes in at once the vertices that are adjacent to all the other live ones.",
        ),
        Line("P10", "go to P3", "Starts the search in the new generation."),
        GUARD if repaired else AUDIT,
    ]
