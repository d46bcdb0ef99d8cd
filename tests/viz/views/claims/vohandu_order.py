from tests.viz.views.claims.common import ONE, SET, only


def _scanned(m):
    return set(m.state["e"][m.state["e"].index(m.state["v"]) + 1 :])


def _equal_drops(m, first):
    def agreement(v, w):
        return len(({v} | m.around({v})) ^ ({w} | m.around({w})))

    v, weights = only(first), m.state["w"]
    rivals = [w for w in weights if w != v and weights[w] == weights[v]]
    return any(all(agreement(v, e) == agreement(w, e) for e in m.state["e"][:-1]) for w in rivals)


CLAIMS = {
    f"No vertex of the whole graph could join {SET}": lambda m, c: c in m.cliques(),
    "Every row is scanned": lambda m: (
        sorted(map(sorted, m.outputs())) == sorted(map(sorted, m.cliques()))
    ),
    f"Row {ONE} no longer counts": lambda m, v: only(v) == m.state["e"][-1],
    f"equal drops in every round, so the first, {ONE}": _equal_drops,
    f"so {SET} is listed already": lambda m, c: c in m.cliques(_scanned(m) | m["v"]),
    "It has no neighbour among the rows scanned": lambda m: not m.around(m["v"], _scanned(m)),
}
