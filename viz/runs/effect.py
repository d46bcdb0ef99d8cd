"""What an edit did to the maximal cliques: the answer to "what if that edge weren't there?"."""

from cliquescope.algorithms.events import Found
from cliquescope.algorithms.graph import Graph, members
from cliquescope.viz.graphs.document import Document
from cliquescope.viz.runs.names import in_words
from cliquescope.viz.runs.run import Run

MOST_STEPS = 10_000
MOST_NAMED = 4


def effect(before: Graph, after: Graph, independent_sets: bool = False) -> list[str]:
    """A few short lines, or none if the cliques are too many to list at once."""
    old, new = (_cliques(g.complement() if independent_sets else g) for g in (before, after))
    if old is None or new is None:
        return []
    kind = "independent sets" if independent_sets else "cliques"
    lines = [f"Maximal {kind}: {len(old):,} → {len(new):,}."]
    for heading, these, those in ("Gone", old, new), ("New", new, old):
        if only := [text for key, text in these.items() if key not in those]:
            if len(only) > MOST_NAMED:
                only[MOST_NAMED - 1 :] = [f"{len(only) - MOST_NAMED + 1:,} more"]
            lines.append(f"{heading}: {in_words(only)}.")
    return lines


def _cliques(graph: Graph) -> dict[frozenset[tuple[str, int]], str] | None:
    """Keyed by labels, since an edit may renumber the vertices. Equal labels are counted off."""
    run = Run(Document(graph, ""))
    events = run.preview(MOST_STEPS)
    if events is None:
        return None
    labels = run.graph.labels
    keys = [(label, labels[:v].count(label)) for v, label in enumerate(labels)]
    cliques = (event.clique for event in events if isinstance(event, Found))
    return {frozenset(keys[v] for v in members(c)): run.names.braces(c) for c in cliques}
