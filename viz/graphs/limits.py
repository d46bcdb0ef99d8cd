"""How large a graph may be. Every way in checks these before it does the work."""

from cliquescope.algorithms.errors import InputError

MAX_BYTES = 200_000_000
MAX_VERTICES = 50_000
MAX_EDGES = 5_000_000
MAX_NESTING = 100

DRAWN_VERTICES = 1_500
DRAWN_EDGES = 650_000
"""The page and the exporters draw no more than this."""


def check_size(vertices: int, edges: int = 0) -> None:
    for what, size, limit in ("vertices", vertices, MAX_VERTICES), ("edges", edges, MAX_EDGES):
        if size > limit:
            raise InputError(
                f"This graph would have {size:,} {what}, and the limit is {limit:,}. "
                "Use a smaller graph, or a part of this one."
            )


def check_drawable(vertices: int, edges: int = 0) -> None:
    if vertices > DRAWN_VERTICES or edges > DRAWN_EDGES:
        raise InputError(
            f"This graph is too large to draw: the limit is {DRAWN_VERTICES:,} vertices and "
            f"{DRAWN_EDGES:,} edges. Count its cliques with: cliquescope cliques GRAPH --count"
        )
