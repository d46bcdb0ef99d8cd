from itertools import combinations

from tests.viz.views.claims.common import ONE, SET, SOME, Moment, number


def _live(m, level=-1):
    level = number(level) if isinstance(level, set) else level
    return {v for v, w in zip(m.state["V"][level], m.state["F"][level], strict=False) if w}


def _may_retire(m):
    """Of S, those whose live neighbours in the parent are all in S, and who have some."""
    choice = max(i for i in range(m.i) if m.steps[i]["line"] == "P5")
    live, s = _live(Moment(m.graph, m.steps, choice)) - m["J"], set(m.state["V"][-1])
    return {v for v in s if set() < m.around({v}, live) <= s}


def _is_clique(m, vertices):
    return all(m.graph.has_edge(v, w) for v, w in combinations(vertices, 2))


def _is_finished(m, level):
    return not _live(m.earlier() if m.steps[m.i]["line"] == "P4" else m, level)


def _missed(m):
    return [c for c in m.cliques() if c not in m.outputs()]


def _wrong(m):
    return [c for c in m.outputs() if m.around(c)]


CLAIMS = {
    f"{ONE} has no neighbour, so": lambda m, v: not m.around(v),
    f"No vertex is adjacent to all of {SET}": lambda m, c: _is_clique(m, c) and not m.around(c),
    f"No vertex of generation {ONE} is live(?:, so there is nothing|, so none)?": _is_finished,
    f"Missed: {SET} is a maximal clique, and was never output": lambda m, c: c in _missed(m),
    "none of them wrong": lambda m: not _wrong(m),
    "missed no maximal clique": lambda m: not _missed(m),
    "each is maximal, and none is missed": lambda m: not _missed(m) and not _wrong(m),
    f"{SOME} ha(?:s|ve) no live neighbour outside S, and": lambda m, s: s <= _may_retire(m),
    "so that it has no live neighbour outside S. None does": lambda m: not _may_retire(m),
    f"vert(?:ex|ices) {SOME} weighs? \\d+. Such a vertex is adjacent to all the others": (
        lambda m, full: all(_live(m.earlier()) - {v} <= m.around({v}) for v in full)
    ),
    f"{ONE} weighs 0 in generation \\d+: it has no live neighbour": (
        lambda m, v: not m.around(v, _live(m))
    ),
    "No edge within S was newly banned, so FP is all 0": (
        lambda m: not any(m.state["FP"]) and m.state["F"] == m.earlier().state["F"]
    ),
    "so none is adjacent to all the others|None weighs": (
        lambda m: not any(_live(m) - {v} <= m.around({v}) for v in _live(m))
    ),
    "so each is adjacent to all the others": lambda m: _is_clique(m, _live(m)),
    "That clique held every live vertex": lambda m: any(
        _live(m.earlier()) <= s.get("offer", set()) for s in m.steps[m.i - 2 : m.i]
    ),
    "Every live vertex has moved into CLIQUE": lambda m: not _live(m),
    f"{SOME} ha(?:s|ve) no admissible edge left, but CONTROL is not 0": lambda m, kept: all(
        m.around({v}, _live(m, -2)) and not m.earlier().state["F"][-2][m.state["V"][-2].index(v)]
        for v in kept
    ),
    f"{SET} is not maximal, since {ONE} is adjacent to all": lambda m, c, v: v <= m.around(c),
    "Every live vertex weighs −1, so none": lambda m: set(m.earlier().state["F"][-1]) <= {0, -1},
}
