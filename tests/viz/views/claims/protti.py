from tests.viz.views.claims.common import ONE, SOME, only


def _said_before(m, message):
    return f"broadcasts {message}" in m.texts(0, m.i)


def _has_all_ends(m):
    return all(_said_before(m, f"broad_end({j})") for j in m.around(m["i"]))


def _known_edges(m, messages):
    """Each has been broadcast from its other end too."""
    pairs = [message.strip("adj(),").split(",") for message in messages.split() if "(" in message]
    return all(_said_before(m, f"adj({k},{j})") and {j, k} <= m.around(m["i"]) for j, k in pairs)


def _strangers(m, messages, strangers):
    named = {
        message.strip("adj(),").split(",")[1] for message in messages.split() if "(" in message
    }
    return named <= strangers and not strangers & m.around(m["i"])


CLAIMS = {
    f"Node {ONE} has no neighbours, so it has nothing": lambda m, i: not m.around(i),
    "each stored by all of its members": lambda m: (
        m.texts().count(" stores ") == sum(map(len, m.cliques()))
    ),
    "It has the edges? of (adj.+?|\\d+ messages) already": _known_edges,
    f"It ignores ([^:.]+): {SOME} (?:is|are) not its": _strangers,
    "I have named all my neighbours": lambda m: all(
        _said_before(m, f"adj({only(m['i'])},{j})") for j in m.around(m["i"])
    ),
    "it has broad_end from every neighbour": _has_all_ends,
    f"Node {ONE} knows all of": lambda m, i: _has_all_ends(m),
}
