"""What the marks mean."""

from cliquescope.viz.views.common import result
from cliquescope.viz.views.protti_kg.progress import Phase
from cliquescope.viz.views.view import Key


def legend(repaired: bool) -> list[Key]:
    phases = Phase.NOTIFYING, Phase.WAITING, Phase.LINKING, Phase.FINISHED, Phase.GONE
    keys = [Key("box found", "node of K(G)"), *(Key(phase.marks, phase.word) for phase in phases)]
    keys += [Key("box first", "message: a clique"), Key("second", "notify: your turn")]
    if repaired:
        keys += [Key("box third", "ack: received"), Key("box candidate", "done: you may unlink")]
    else:
        keys += [Key("witness", "lost, late or stuck"), Key("rejected", "missing", edge=True)]
    return [*keys, Key("changed", "this step"), *result.KEYS]
