"""The clique algorithm of section 4, with three repairs of ours or as printed.

L. Võhandu and R. Kuusik, "Cliques and algorithms with hidden parallelism".
"""

from cliquescope.algorithms.definition import Algorithm, Choice
from cliquescope.algorithms.vohandu.search import cliques

ALGORITHM = Algorithm(
    cliques,
    (
        Choice(
            "variant",
            "repaired: with our three repairs. printed: as in the paper, wrong on some graphs.",
            ("repaired", "printed"),
        ),
    ),
)
