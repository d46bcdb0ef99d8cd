from tests.viz.views.claims.common import ONE, SET, Moment, number, only


def _gave_none(m, v):
    turn = max(i for i in range(m.i) if m.steps[i]["state"]["R"] == m.state["R"])
    return m.steps[turn]["state"]["v"] == only(v) and m.outputs(turn) == m.outputs(m.i)


def _has_fewest(m, number_said):
    degrees = {w: len(m.around({w}, m["P"])) for w in m["P"]}
    return number(number_said) == degrees[m.state["v"]] == min(degrees.values())


CLAIMS = {
    "At first P holds all the vertices": lambda m: m["P"] == set(m.graph) and not m["X"],
    f"R = {SET}.* so P = {SET} and X = {SET}": lambda m, r, p, x: (
        m.around(r) == p | x and all(m.all_listed_with(r | {v}) for v in x)
    ),
    f"That is {ONE}, which has none": lambda m, u: (
        not any(m.around({v}, m["P"]) for v in m["P"] | m["X"])
    ),
    f"No candidate is adjacent to the pivot {ONE}": lambda m, u: not m.around(u, m["P"]),
    f"no vertex is adjacent to all of {SET}": lambda m, r: not m.around(r),
    f"Every maximal clique that contains {SET} is now listed": Moment.all_listed_with,
    f"maximal cliques that contain {SET} are listed already": Moment.all_listed_with,
    f"If we add only neighbours of {ONE} to R": lambda m, u: u <= m.around(m["R"]),
    f"{SET} is not maximal, but there is no candidate. All that could join it is in X": (
        lambda m, r: set() < m.around(r) == m["X"]
    ),
    f"The branch on {ONE} gave no clique": _gave_none,
    f"every candidate is adjacent to {ONE}": lambda m, u: m["P"] <= m.around(u),
    f"It has {ONE} neighbours? in P, and no vertex of P has fewer": _has_fewest,
}
