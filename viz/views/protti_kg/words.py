"""What holds for the whole run: About and the pseudocode."""

from cliquescope.algorithms import protti_kg_events as kg
from cliquescope.algorithms.post import Message, Packet
from cliquescope.viz.runs.names import Names
from cliquescope.viz.views.common.set_labels import tight
from cliquescope.viz.views.common.traffic import Style
from cliquescope.viz.views.protti import words as step_1
from cliquescope.viz.views.protti.words import CITATION, braces
from cliquescope.viz.views.view import About, Line

ABOUT = About(
    problem="A clique is a set of vertices of which every two are adjacent, and it is maximal if "
    "no vertex can be added. The clique graph K(G) has a node for each maximal clique of G, and an "
    "edge wherever two of them share a vertex. Here G is a network of computers, which must rewire "
    "itself into K(G) by passing messages.",
    idea=(
        "Step 1. Each node finds the maximal cliques that it belongs to, as in Protti's message "
        "flow. It keeps those of which it is the lowest member. It is their leader.",
        "Step 2. Each leader creates a new node for each of its cliques. These make up its "
        "cluster. They all contain the leader, so it links every two of them.",
        "Step 3. Each leader sends each of its cliques to every higher leader up to that clique's "
        "highest member, whether or not it is a member itself. A leader that has heard from all "
        "the lower ones links each clique that it was sent to those of its own that share a "
        "vertex with it. Then the leaders remove themselves, and K(G) is what remains.",
    ),
    proof="A clique has exactly one lowest member, so it gets exactly one node. Take two cliques "
    "that share a vertex. If they have the same leader, Step 2 links them. If not, call them C and "
    "C′, where C′ has the higher leader. That leader is the lowest member of C′, so it is no "
    "higher than the shared vertex, which is in C. So it is among those that are told of C, and it "
    "links the two. The lower leader is not told, so the link is made once.",
    cost="Take n nodes and M maximal cliques. In Step 3 a clique goes to up to n − 1 leaders, each "
    "up to n − 1 links away, so that is O(n²M) messages. Step 1 adds O(md), for m edges and a "
    "largest degree d.",
    citation=CITATION,
    departures=(
        "The report sets transmission time aside. Once a SEND travels hop by hop, Step 3 has two "
        "races, which you can watch on the two graphs named Race in the menu. On the square 1–2, "
        "1–3, 2–4, 3–4, leader 1 unlinks while end_notify(2) still has to pass through it, and 3 "
        "waits for ever. On the triangle 1, 2, 3 with the edge 3–4, end_notify can overtake a "
        "clique message, and an edge is lost.",
        "Our repair: each clique message is acknowledged, and a leader passes end_notify on only "
        "when all of its own are. The last leader then starts a done wave, and a link goes only "
        "when done has crossed it both ways.",
        "The report takes routing as given. Ours follows shortest paths of G, by the lowest "
        "neighbour, and is not updated as links go. A leader lets its own messages leave its links "
        "before it unlinks.",
        "The report assumes one connected network. We run each component as its own network, in "
        "vertex order. The last leader has nobody to send end_notify to.",
        "The report's Lemma 9 gives O(ndM) messages. But a clique goes to every leader up to its "
        "highest member, which may be n − 1 leaders and not d. Cycles with shuffled numbers take "
        "far more than ndM.",
    ),
)


CODE = [
    Line("0", "every leader i, on its own:", "All nodes run the same program at the same time."),
    Line("1a", "find the maximal cliques that contain i", "Runs Protti's message flow.", 1),
    Line("1b", "keep those whose lowest member is i", "Gives each clique exactly one leader.", 1),
    Line("2a", "for each kept clique C: CREATE(C)", "Makes the nodes of K(G).", 1),
    Line("2b", "for every two of them: LINK₁(C, C′)", "Links cliques that share their leader.", 1),
    Line(
        "3a",
        "for each kept C, and each higher leader k up to the highest member of C:",
        "Picks the leaders whose cliques might share a vertex with C.",
        1,
    ),
    Line("3b", "SEND(k, clique(C))", "Tells one of them that C exists.", 2),
    Line(
        "3c",
        "unless i is the first leader: collect clique messages until end_notify comes from the one "
        "before",
        "Learns the cliques of the lower leaders.",
        1,
    ),
    Line(
        "3d",
        "acknowledge each as it arrives; wait until all that i has sent are acknowledged",
        "Keeps end_notify from overtaking a clique message.",
        1,
        ours=True,
    ),
    Line("3e", "SEND end_notify(i) to the next leader", "Lets the next leader stop waiting.", 1),
    Line(
        "3f",
        "for each collected C and kept C′ that share a vertex:",
        "Finds the edges of K(G) between different clusters.",
        1,
    ),
    Line("3g", "LINK₂(C): link i to C", "Makes C a neighbour, as the next line needs.", 2),
    Line("3h", "LINK₁(C′, C): link C′ to C", "Makes the edge of K(G).", 2),
    Line("3i", "UNLINK(C)", "Removes the link that was only needed for that.", 2),
    Line(
        "3j",
        "the last leader sends the message done to its neighbours, and the others pass it on; wait "
        "until every neighbour has sent it",
        "Keeps a leader from leaving while it is still needed as a relay.",
        1,
        ours=True,
    ),
    Line("3k", "UNLINK every link of i", "Takes the leader out of the network.", 1),
]


def code(repaired: bool) -> list[Line]:
    return [line for line in CODE if repaired or not line.ours]


def spell(message: Message, names: Names) -> str:
    match message:
        case kg.Clique(c):
            return f"clique({braces(c, names)})"
        case kg.Ack(c):
            return f"ack({braces(c, names)})"
        case kg.EndNotify(i):
            return f"end_notify({names.short[i]})"
        case kg.Done():
            return "done"
    return step_1.spell(message, names)


def style(packet: Packet, names: Names) -> Style:
    to = f"→{names.short[packet.route.destination]}" if packet.route else ""
    name = spell(packet.message, names)
    match packet.message:
        case kg.Clique(c):
            return Style("first", tight(c, names, 4) + to, name)
        case kg.EndNotify():
            return Style("second", f"notify{to}", name)
        case kg.Ack():
            return Style("third", "ack", name)
        case kg.Done():
            return Style("candidate", "done", name)
    return Style("", "", name)
