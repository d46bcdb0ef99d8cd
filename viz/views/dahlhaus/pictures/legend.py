"""What the marks mean."""

from cliquescope.viz.views.common import result
from cliquescope.viz.views.view import Key


def legend() -> list[Key]:
    return [
        Key("first", "first half"),
        Key("second", "second half"),
        Key("box kept", "maximal in its call"),
        Key("box candidate", "in progress"),
        Key("changed", "this step"),
        Key("clique", "A₁ ∪ A₂: the clique at hand"),
        Key("box pruned", "r, s: the two that are joined"),
        Key("box rejected", "dropped"),
        Key("witness", "could extend it"),
        Key("found", "output"),
        *result.KEYS,
    ]
