"""What holds for the whole run: About and the pseudocode."""

from cliquescope.algorithms.definition import Options
from cliquescope.viz.views.common.set_labels import subscript
from cliquescope.viz.views.view import PROBLEM, About, Line

ABOUT = About(
    problem=PROBLEM,
    idea=(
        "Let the graph grow one vertex at a time, and keep its list of maximal cliques up to date. "
        "The list for the first j vertices is level j of a tree.",
        "When a new vertex arrives, look at each listed clique C. If the new vertex is adjacent to "
        "all of C, it joins C. Otherwise C stays as it is, and proposes a second clique C′: the "
        "new vertex with its neighbours in C. Two tests decide whether C′ is listed. Lemma 2 asks "
        "whether it is maximal, and Lemma 3 whether an earlier clique proposes it too. What comes "
        "of C on the next level are its sons.",
    ),
    proof="Take a maximal clique of the larger graph. If it lacks the new vertex, it was maximal "
    "before, and has stayed. If it has the new vertex, the rest of it lies within some listed "
    "clique, which proposes it. So nothing is missed. Lemma 2 keeps out what is not maximal, and "
    "Lemma 3 lets only the first clique in dictionary order have it, so it comes once.",
    cost="Every clique has a son, so no branch of the tree dies, and no level is larger than the "
    "last. With p vertices, q edges and M maximal cliques, the time is O(p(p + q)M): polynomial "
    "for each clique. Level by level, it holds whole levels in memory and outputs nothing until "
    "the end. With the option walk=depth, it follows one path of the tree to its end at a time, "
    "and outputs a clique every O(p(p + q)) steps.",
    citation="S. Tsukiyama, M. Ide, H. Ariyoshi and I. Shirakawa, “A new algorithm for generating "
    "all the maximal independent sets”, SIAM Journal on Computing 6 (1977), 505–517. We follow "
    "the version for cliques in section 3 of F. Protti, F. M. G. França and J. L. Szwarcfiter, “On "
    "computing all maximal cliques distributedly”, report NCE 01/97, Rio de Janeiro (1997).",
    departures=(
        "In our copy of the report, Lemma 2 tests the vertices k < j. Vertex j has to be tested "
        "too: otherwise the path 1–2–3–4 also gives {4}. We test k ≤ j, and the option "
        "lemma2=printed shows the difference.",
        "The report asks for a connected graph. The method does not need one, so we take any. The "
        "report's bound shortens p + q to q, which is right for connected graphs only.",
        "The report does not number its lines. The numbers are ours, and L2 and L3 are its lemmas.",
    ),
)

LEMMA_2 = {
    "on": "reject C′ if some vertex k ≤ j is adjacent to all of it",
    "printed": "reject C′ if some vertex k < j is adjacent to all of it",
    "off": "(Lemma 2 is switched off)",
}
LEMMA_3 = {
    "on": "reject C′ if some k ≤ j outside C is adjacent to all of the kept part, and to each "
    "dropped vertex that is lower than k, if any",
    "off": "(Lemma 3 is switched off)",
}
BY_LEVELS = [
    Line("1", "C₁ ← the one clique {1}", "Starts with the graph of one vertex."),
    Line("2", "for j ← 1 to p − 1: Generate(Cⱼ, Cⱼ₊₁)", "Adds the vertices one at a time."),
    Line("3", "output each clique of Cₚ", "The last level is the answer."),
    Line("", "Generate(Cⱼ, Cⱼ₊₁)"),
    Line("4", "for each clique C of Cⱼ", "Gives each clique of the old level a turn.", 1),
]
DEPTH_FIRST = [
    Line("1", "the root is the clique {1}", "Starts with the graph of one vertex."),
    Line("2", "Visit({1}, 1)", "Walks through the whole tree from its root."),
    Line("", "Visit(C, j)"),
    Line("3", "if j = p: output C and return", "A clique of the last level is an answer.", 1),
    Line("4", "add the vertex j+1", "Makes the graph one vertex larger.", 1),
]


def level_name(j: int) -> str:
    return f"C{subscript(j)}"


def code(options: Options) -> list[Line]:
    lemma2, lemma3 = str(options["lemma2"]), str(options["lemma3"])
    by_levels = options["walk"] == "levels"
    put, indent = ("put {} into Cⱼ₊₁", 2) if by_levels else ("Visit({}, j+1)", 1)
    return [
        *(BY_LEVELS if by_levels else DEPTH_FIRST),
        Line(
            "5",
            f"if j+1 is adjacent to all of C: {put.format('C ∪ {j+1}')}",
            "Lets the new vertex join a clique that it fits.",
            indent,
        ),
        Line("6", f"else {put.format('C')}", "Keeps a clique that is still maximal.", indent),
        Line(
            "7",
            "C′ ← j+1 with the kept part: its neighbours in C. What C′ leaves out of C is dropped",
            "Proposes the largest clique that the new vertex makes with a part of C.",
            indent + 1,
        ),
        Line(
            "L2",
            LEMMA_2[lemma2],
            "Lemma 2 keeps out a C′ that is not maximal.",
            indent + 1,
            ours=lemma2 != "printed",
        ),
        Line(
            "L3",
            LEMMA_3[lemma3],
            "Lemma 3 keeps out a C′ that belongs to an earlier clique.",
            indent + 1,
            ours=lemma3 == "off",
        ),
        Line("8", f"if not rejected, {put.format('C′')}", "Keeps a new clique.", indent + 1),
    ]
