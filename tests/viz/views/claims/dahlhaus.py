from itertools import product

from tests.viz.views.claims.common import SET


def _sides(m):
    return m["u"] | m["v"]


def _complete(m):
    return sorted(map(sorted, m.state["U_i"])) == sorted(map(sorted, m.cliques(_sides(m))))


def _level_results(m):
    """For each pair of each call of the level that the step is in, its maximal cliques."""
    calls = [sorted(m.graph, key=int)]
    while m["V"] not in map(set, calls):
        calls = [h for c in calls if c[1:] for h in (c[: -(len(c) // 2)], c[-(len(c) // 2) :])]
    for call in (c for c in calls if c[1:]):
        halves = call[: -(len(call) // 2)], call[-(len(call) // 2) :]
        for u, v in product(*map(m.cliques, halves)):
            yield from ((call, c) for c in m.cliques(u | v))


def _no_copy(m):
    kept = [frozenset(c) for call, c in _level_results(m) if not m.around(c, call)]
    return len(kept) == len(set(kept))


CLAIMS = {
    f"A = ∅, which rules nothing out, so A₂ = {SET}": lambda m, a2: a2 == m["v"],
    f"adjacent to all of {SET}: A₁ = {SET}": lambda m, a2, a1: a1 == m.around(a2, m["u"]),
    f"A = {SET}. It has no neighbour in v": lambda m, a: not m.around(a, m["v"]),
    f"rules nothing out, so A₁ is the whole of u, {SET}": lambda m, a1: a1 == m["u"],
    "No join in U. gives anything new": _complete,
    "None gained a clique": lambda m: _complete(m) and m.steps[m.i + 1]["line"] == "6",
    f"tests {SET} against the whole of the call on {SET}. No vertex": (
        lambda m, c, call: not m.around(c, call)
    ),
    "and drops none": lambda m: not any(m.around(c, call) for call, c in _level_results(m)),
    "and drops no copy": _no_copy,
    f"the closure is {SET}, which U₀ has already": (
        lambda m, c: c in map(set, m.earlier().state["U_i"])
    ),
    f"A₂ = {SET}. All of u that fits it is A₁ = {SET}": lambda m, a2, a1: (
        a1 == m.around(a2, m["u"])
    ),
}
