import networkx as nx

from tests.viz.views.claims.common import ONE, SOME, only


def _component(m):
    return nx.node_connected_component(m.graph, only(m["i"]))


def _later_sends(m, leaders):
    return any(f"leader {i} sends clique" in m.texts(m.i) for i in leaders)


def _no_send_under_way(m):
    later = (s for s in m.steps[m.i :] if s["state"]["i"] in _component(m))
    return not any(s["line"] in ("3a", "3b", "3c", "3d", "3e") for s in later)


def _has_no_link(m, leaders):
    texts = m.texts(0, m.i)
    return all(
        f"{i} removes its link to {j}" in texts or f"{j} removes its link to {i}" in texts
        for i in leaders
        for j in m.graph[i]
    )


def _never_notified(m, leaders):
    return not any(f") reaches {i}, which stops" in m.texts() for i in leaders)


def _acknowledgements_due(m):
    i, texts = only(m["i"]), m.texts(0, m.i + 1)
    return texts.count(f"leader {i} sends clique") - texts.count(f"tells leader {i} that")


CLAIMS = {
    f"Leader {ONE} has no link left, so it is no longer": _has_no_link,
    "No leader has a link": lambda m: _has_no_link(m, m.graph),
    f"Leader {ONE} has no clique to send now": lambda m, i: not _later_sends(m, i),
    f"the leaders up to {ONE} have no more cliques": (
        lambda m, i: not _later_sends(m, (m.before(i) | i) & _component(m))
    ),
    "It awaits no other": lambda m: not _acknowledgements_due(m),
    "no SEND is under way there": _no_send_under_way,
    "It has now heard done from all its neighbours": lambda m: all(
        f"done reaches {only(m['i'])} from {j}" in m.texts(0, m.i + 1) for j in m.around(m["i"])
    ),
    "No clique there shares a vertex with it": lambda m: (
        not any(c & m["C"] for c in m.cliques() if min(c, key=int) == only(m["i"]))
    ),
    "Nothing moves any more": lambda m: m.state["messages"] == m.steps[-1]["state"]["messages"],
    f"which {ONE} never sent": lambda m, i: f"Leader {only(i)} sends end_notify" not in m.texts(),
    f"leader {ONE} is still waiting and never made": (
        lambda m, i: f"Leader {only(i)} compares" not in m.texts()
    ),
    f"the run never finished: {SOME} never got end_notify": _never_notified,
}
