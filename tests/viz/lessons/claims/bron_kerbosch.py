from itertools import combinations

import networkx as nx

from cliquescope.algorithms.bron_kerbosch import Call, Loop, Move, Order, Turn
from tests.viz.lessons.claims.common import (
    ARGUMENT,
    RULE,
    TASK,
    is_right,
    label,
    named,
    now,
    outputs,
    played,
    so_far,
)

PAPER = "Tomita, Tanaka and Takahashi, Theorem 3"


def check(slide):
    three_sets(slide)
    pivots(slide)
    degeneracy(slide)
    proof_and_cost(slide)
    new_graph(slide)


def sets(s):
    return [set(s.state[key]) for key in "RPX"]


def branches(s):
    return named(s, now(s, Loop).vertices)


def spared(s):
    return set(s.state["P"]) & set(s.graph[s.state["u"]])


def calls(s):
    return s.summary["calls"]


def three_sets(slide):
    s = slide("The task")
    s.given("every maximal clique", TASK)
    s.says("they are {} and {}", *s.cliques)
    s.says("takes {} sets", len(Call.__annotations__))

    s = slide("R is the clique so far")
    s.says("R = {}", s.state["R"])

    s = slide("P holds the candidates")
    r, p, _ = sets(s)
    s.holds("only if it is adjacent to all of R", p == s.joiners(r))
    s.says("P = {}", p)
    s.says("Vertex {} is out, since it is not adjacent to {}", *set(s.graph) - r - p, *r)

    s = slide("Add a vertex, and call again")
    second, third = (label(s, turn.v) for turn in played(s, Turn))
    before, _ = (named(s, call.p) for call in played(s, Call))
    s.says("Add {}, and P shrinks to {}. Add {}", second, before, third)
    s.holds("nothing is left that could join", not s.joiners(s.state["R"]))
    s.says("report {}", *outputs(s))

    s = slide("X remembers who has had a turn")
    [r], [p], [x] = sets(s)
    [both] = [c for c in s.cliques if {r, x} <= c]
    s.says("R = {}, the branch on {} is over", {r}, x)
    s.holds(f"every maximal clique with both {r} and {x}", outputs(s) == [both])
    s.says("If {} stayed in P, the branch on {} would find {}", x, p, s.joiners({r, p}) | {r, p})
    s.says("So {} moves", label(s, now(s, Move).v))

    s = slide("What goes wrong without X?")
    r, p, x = sets(s)
    assert not p
    s.says("R = {}, P is empty, and X = {}", r, x)
    s.given("has no X", "what the slide supposes")
    s.says("reports {}", r)
    s.says("{} could still join", *s.joiners(r))
    s.given("only when P and X are both empty", RULE)
    s.answer_is(f"It reports {{{', '.join(sorted(r))}}}")

    s = slide("A dead end")
    r, _, _ = sets(s)
    assert r not in s.cliques + outputs(s.end)
    s.says("{} is not maximal", r)
    s.holds("nothing to try", not branches(s))

    s = slide("The whole algorithm")
    s.holds("all of it", is_right(s))
    dead_ends = sum(not loop.vertices for loop in so_far(s, Loop))
    s.says("{} calls, and {} of them", calls(s), dead_ends)


def pivots(slide):
    s = slide("One branch would have done")
    u = s.state["u"]
    s.says("Vertex {} is", u)
    s.holds("adjacent to all the others", s.graph.degree(u) == len(s.graph) - 1)
    s.says("without {} could still take {}", u, u)
    s.holds(f"branch on {u} finds everything", all(u in c for c in s.cliques))
    assert branches(s) == {u}

    s = slide("Why a pivot loses nothing")
    u, [skipped] = s.state["u"], spared(s)
    s.holds("loses nothing", is_right(s))
    s.says("R = {}, and the pivot is {}", s.state["R"], u)
    s.given(f"only neighbours of {u}, then {u} still fits", ARGUMENT)
    s.says("add {} itself", u)
    s.says("branch on {}", branches(s))

    s = slide("Spared is not thrown away")
    s.says("Vertex {} was spared", skipped)
    s.says("still find {}", *(c for c in outputs(s) if skipped in c))
    s.given("in every call", RULE)
    s.says("{} calls in place of {}", calls(s), calls(s.at(pivot="none")))

    best, s = s, slide("Choose a pivot yourself")
    assert all(is_right(s.at(pivots=u)) for u in s.graph)
    s.says("we chose {}", s.state["u"])
    s.holds("spares only vertex 3", spared(s) == {"3"})
    s.says("{} calls in place of {}", calls(s), calls(best))

    s = slide("The best pivot may be in X")
    [u] = s.state["X"]
    assert not branches(s)
    s.says("R = {}, P = {} and X = {}", *sets(s))
    s.says("pivot {} spares {}", s.state["u"], *spared(s))
    s.says("{} would still fit", *s.joiners(s.state["R"] + s.state["P"]) & {u})

    s = slide("Without a pivot, and with the best")
    without, best = s.left, s.right
    s.holds("Without a pivot", without.run.options["pivot"] == "none")
    teams = list(nx.connected_components(nx.complement(best.graph)))
    s.says("{} teams of {}", len(teams), *set(map(len, teams)))
    across = [(v, w) for a, b in combinations(teams, 2) for v in a for w in b]
    s.holds("between all who are not teammates", nx.Graph(across).edges == best.graph.edges)
    assert is_right(without)
    assert is_right(best)
    s.says("its {} maximal", len(best.cliques))
    every = len(list(nx.enumerate_all_cliques(best.graph)))
    s.holds("a call for every clique", calls(without) == every + 1)
    s.says("{} calls. With the best pivot there are {}", calls(without), calls(best))


def largest_p(s):
    """Of any branch."""
    return max(call.p.bit_count() for call in so_far(s.end, Call) if call.r)


def degeneracy(slide):
    s = slide("Few neighbours first")
    [order] = ([label(s, v) for v in event.vertices] for event in played(s, Order))
    s.holds("has no pivot", s.at(2).state["u"] is None)
    left = [s.graph.subgraph(order[i:]).degree for i in range(len(order))]
    fewest = [
        degree[v] == min(dict(degree).values()) for v, degree in zip(order, left, strict=True)
    ]
    s.holds("always takes a vertex with the fewest neighbours left", all(fewest))
    s.says("gives {}", order)
    s.says("at most {} vertices", largest_p(s))

    s = slide("What that order buys")
    both = s, s.at(outer="plain")
    s.says("at most {} candidates, in place of {}", *map(largest_p, both))
    pairs = (run.end.view.work()["pairs tested for pivots"] for run in both)
    s.says("{} pairs of vertices for an edge, in place of {}", *pairs)
    s.says("there are {}, in place of {}", *map(calls, both))


def proof_and_cost(slide):
    s = slide("Why it is right")
    exact = all(named(s, c.p | c.x) == s.joiners(named(s, c.r)) for c in so_far(s, Call))
    s.holds("hold all the vertices that could join R", exact)
    s.given("only when both are empty", RULE)
    s.holds("nothing comes twice. And the pivot loses nothing", is_right(s))

    s = slide("What it costs")
    s.holds("2^(n) calls", calls(s.at(graph="complete:6", pivot="none")) == 2**6)
    s.given("O(3^(n/3))", PAPER)
    s.given("No algorithm can do better", "an algorithm must report each clique")
    teams = nx.connected_components(nx.complement(s.graph))
    s.says("teams of {}", *set(map(len, teams)))
    s.holds("3^(n/3) maximal cliques", len(s.cliques) == 3 ** (len(s.graph) // 3))
    s.says("here {}", len(outputs(s)))


def new_graph(slide):
    s = slide("Your turn")
    s.holds("P holds every vertex", sets(s) == [set(), set(s.graph), set()])

    s = slide("One level down")
    s.says("{} has joined R, so P = {}", *s.state["R"], s.state["P"])
    s.says("{} has the most", s.state["u"])

    s = slide("The last branch")
    s.says("branches on {} are over", s.state["X"])
    s.says("turn of {}", s.state["v"])
    called = s.at(s.step + 4)
    r, p, x = sets(called)
    assert not p
    s.says("X = {}", x)
    s.says("{} is not maximal", r)
    s.says("clique {} was reported", *(c for c in outputs(s) if r < c))
    s.given("Only vertices of P get a branch", RULE)
    s.answer_is("It branches on F" if branches(called) else "It is a dead end")

    s = slide("Now write your own")
    s.given("every graph of up to 7 vertices", "docs/steering.md, on `check`")
