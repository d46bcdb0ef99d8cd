from tests.viz.views.claims.common import ONE, SET


def _lemma3_rejects(m, k, owner):
    kept, dropped = m["C"] & m["C'"], m["C"] - m["C'"]
    holders = [c for c in m.cliques(m.before(m["j+1"])) if kept <= c]
    first = min(holders, key=lambda c: sorted(map(int, c)))
    return k <= m.around(kept | dropped & m.before(k)) and owner == first != m["C"]


def _lemma3_passes(m):
    holders = [c for c in m.cliques(m.before(m["j+1"])) if m["C"] & m["C'"] <= c]
    return m["C"] == min(holders, key=lambda c: sorted(map(int, c)))


CLAIMS = {
    f"Vertex {ONE} arrives, adjacent to no earlier": lambda m, v: not m.around(v, m.before(v)),
    f"{ONE} is adjacent to all of {SET}, so it joins": lambda m, v, c: v <= m.around(c),
    f"all of C′ = {SET}. None is": lambda m, c: not m.around(c, m.before(m["j+1"])),
    f"all of C′ = {SET}. (?:The witness )?{ONE} is": lambda m, c, k: k <= m.around(c),
    "There is no earlier vertex outside C": lambda m: m.before(m["j+1"]) == m["C"],
    f"No earlier vertex outside C is adjacent to all of the kept part {SET}": (
        lambda m, kept: not m.around(kept, m.before(m["j+1"]) - m["C"])
    ),
    "the test against repeats, passes": _lemma3_passes,
    f"k = {ONE} .*So C′ is left to {SET}": _lemma3_rejects,
    "No test has rejected": lambda m: "reject" not in m.texts(m.i - 1, m.i),
    f"{SET} is a duplicate. It is listed already": lambda m, c: c in m.outputs(m.i),
}
