from tests.viz.views.claims.common import ONE, SET, SOME, Moment, only


def _is_added_again(m, later):
    path, q = m.state["Q"][:-1], m.state["q"]
    return any(step["state"]["Q"] == [*path, only(later), q] for step in m.steps[m.i :])


def _none_waiting(m):
    spared = m.around(m["u"]) if m["u"] else set()
    tried = {s["state"]["q"] for s in m.steps[: m.i] if s["state"]["Q"] == m.state["Q"]}
    return m["CAND"] - spared <= tried


CLAIMS = {
    "At first both hold all the vertices": lambda m: m["SUBG"] == m["CAND"] == set(m.graph),
    f"That is {ONE}, which has none": lambda m, u: (
        not any(m.around({v}, m["CAND"]) for v in m["SUBG"])
    ),
    f"No candidate is adjacent to (?:the pivot )?{ONE}": lambda m, v: not m.around(v, m["CAND"]),
    "Of SUBG, that leaves nothing": lambda m: not m.around(m["Q"]),
    f"Q = {SET}, with nothing left to add": lambda m, q: not m.around(q),
    f"no vertex is adjacent to all of {SET}": lambda m, q: not m.around(q),
    f"Every maximal clique that contains {SET} is now listed": Moment.all_listed_with,
    f"maximal cliques that contain {SET} are listed already": Moment.all_listed_with,
    "No vertex is waiting for a branch": _none_waiting,
    f"If we add only neighbours of {ONE} to Q": lambda m, u: u <= m.around(m["Q"]),
    f"{SET} is not maximal, but there is no candidate. All that could join it is in FINI": (
        lambda m, q: set() < m.around(q) == m["FINI"]
    ),
    f"The branch on {ONE} gave no clique": lambda m, q: (
        not any("output" in s and s["state"]["Q"][: len(m["Q"])] == m.state["Q"] for s in m.steps)
    ),
    f"The later branch on {ONE} will add it again": _is_added_again,
    f"{SET} is a duplicate: it is listed already": lambda m, c: c in m.outputs(m.i),
    f"every candidate is adjacent to {ONE}": lambda m, u: m["CAND"] <= m.around(u),
    f"{SOME} (?:is|are) adjacent to {ONE}, but in FINI": (
        lambda m, some, q: some == m.around(q, m["FINI"])
    ),
}
