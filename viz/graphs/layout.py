"""Deterministic places for a graph's vertices, in scene units."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from cliquescope.algorithms.graph import Graph
from cliquescope.viz.graphs.document import Point
from cliquescope.viz.graphs.order import vertex_order

Floats: TypeAlias = NDArray[np.float64]

SPACING = 54
"""The distance that vertices keep from each other."""
CLEARANCE = 25
"""The distance that a vertex's centre keeps from edges that are not its own."""
TALLNESS = 1.3
"""The graph's panel is about this much higher than wide."""
MOST_UNTANGLED = 300
"""With more edges than this there is no clear spot left to move a vertex to."""


@lru_cache(maxsize=256)
def layout(graph: Graph) -> tuple[Point, ...]:
    order = vertex_order(graph, "natural")
    ordered = graph.induced(order)
    n = len(graph)
    if n < 4 or graph.edge_count > (0.33 if n <= 12 else 0.15) * n * n:
        points = _ring(n) if n <= 48 else _sunflower(n)
    else:
        edges = np.array(list(ordered.edges()), dtype=np.intp).reshape(-1, 2)
        points = _spread(_upright(_least_stress(_distances(n, edges))))
        if 0 < len(edges) <= MOST_UNTANGLED and n <= 120:
            points = _untangle(points, edges)
    return _as_points(points[np.argsort(order)]) if n else ()


def rescale(points: Sequence[Point]) -> tuple[Point, ...] | None:
    """A file's positions at our scale, or None if they do not tell the vertices apart."""
    array = np.array(points, dtype=np.float64).reshape(-1, 2)
    if len(array) < 2 or not (np.abs(array) < 1e100).all():
        return None
    sample = array[:: max(1, len(array) // 200)]
    nearest = [np.partition(np.linalg.norm(array - p, axis=1), 1)[1] for p in sample]
    typical = float(np.quantile(nearest, 0.25))
    if typical <= max(1e-100, 1e-4 * float(np.ptp(array, axis=0).max())):
        return None
    return _as_points((array - array.min(axis=0)) * SPACING / typical)


def _as_points(points: Floats) -> tuple[Point, ...]:
    return tuple((round(x), round(y)) for x, y in points.tolist())


def _ring(n: int) -> Floats:
    angles = 2 * np.pi * np.arange(n) / max(n, 1)
    radius = max(130, 0.85 * SPACING * n / (2 * np.pi))
    if n <= 12:  # Far enough out for the shortest chord to clear the vertex that it skips.
        radius = max(radius, CLEARANCE / (1 - math.cos(2 * math.pi / max(n, 3))))
    return np.column_stack([radius * np.sin(angles), -radius * np.cos(angles)])


def _sunflower(n: int) -> Floats:
    """A filled disc, which leaves many vertices far larger than a ring does."""
    angles = np.arange(n) * np.pi * (3 - math.sqrt(5))
    radii = 0.52 * SPACING * np.sqrt(np.arange(n) + 0.5)
    return np.column_stack([radii * np.cos(angles), 1.15 * radii * np.sin(angles)])


def _distances(n: int, edges: NDArray[np.intp]) -> Floats:
    """Path lengths, by one breadth-first search from all vertices at once."""
    distances = np.zeros((n, n))
    seen = frontier = np.packbits(np.eye(n, dtype=bool), axis=1)
    sources, targets = np.concatenate([edges, edges[:, ::-1]]).T
    length = 0
    while frontier.any():
        length += 1
        distances += np.unpackbits(~seen, axis=1, count=n)
        reached = np.zeros_like(seen)
        np.bitwise_or.at(reached, targets, frontier[sources])
        frontier = reached & ~seen
        seen = seen | frontier
    return distances  # Separate components end up one further apart than the longest path.


def _gaps(points: Floats) -> Floats:
    x, y = points.T
    gaps: Floats = np.sqrt((x[:, None] - x) ** 2 + (y[:, None] - y) ** 2) + 1e-9
    return gaps


def _least_stress(distances: Floats) -> Floats:
    """Stress majorisation, from the best flat projection of the distances to a few vertices."""
    n = len(distances)
    squares = distances[:, :: max(1, n // 50)] ** 2
    centred = squares - squares.mean(axis=0) - squares.mean(axis=1)[:, None] + squares.mean()
    # Projecting a fixed random plane avoids the arbitrary axes of a symmetric graph's spectrum.
    chance = np.random.RandomState(1)
    points: Floats = chance.normal(size=(n, 2))
    for _ in range(20):
        points = np.linalg.qr(centred @ (centred.T @ points) + 1e-6 * points)[0]
    points = points * math.sqrt(n) + chance.normal(scale=0.05, size=(n, 2))
    weights = np.divide(1, distances**2, out=np.zeros_like(distances), where=distances > 0)
    inverse = np.linalg.inv(np.diag(weights.sum(axis=1)) - weights + 1 / n)
    wanted = weights * distances
    for _ in range(150 if n <= 300 else 30):
        pull = wanted / _gaps(points)
        points = inverse @ (pull.sum(axis=1)[:, None] * points - pull @ points)
    return points


def _upright(points: Floats) -> Floats:
    """Turn the long axis upright, first vertex at the top, and fill a panel of the right shape."""
    points = points - points.mean(axis=0)
    points = points @ np.linalg.eigh(points.T @ points)[1]
    points *= np.where(points[0] > 0, -1, 1)
    width = max(250, 1.3 * SPACING * math.sqrt(len(points)))
    extent = np.ptp(points, axis=0)
    scaled: Floats = points * [width, TALLNESS * width] / np.maximum(extent, 0.3 * extent.max())
    return scaled


def _spread(points: Floats) -> Floats:
    """Push apart the vertices that are too close, and make room where a crowd stays."""
    for turn in range(60 if len(points) <= 300 else 24):
        gaps = _gaps(points)
        np.fill_diagonal(gaps, SPACING)
        push = np.maximum(0, SPACING - gaps) / gaps * 0.4
        points = points + push.sum(axis=1)[:, None] * points - push @ points
        if turn > 4 and (gaps.min(axis=1) < 0.8 * SPACING).mean() > 0.05:
            points *= 1.06
    return points


def _to_segments(points: Floats, starts: Floats, ends: Floats) -> Floats:
    """Distances from points to segments. The arguments broadcast; their last axis is (x, y)."""
    ax, ay = ends[..., 0] - starts[..., 0], ends[..., 1] - starts[..., 1]
    px, py = points[..., 0] - starts[..., 0], points[..., 1] - starts[..., 1]
    share = np.clip((px * ax + py * ay) / (ax * ax + ay * ay + 1e-9), 0, 1)
    distances: Floats = np.sqrt((px - share * ax) ** 2 + (py - share * ay) ** 2)
    return distances


def _crowding(spots: Floats, v: int, points: Floats, edges: NDArray[np.intp]) -> Floats:
    """For each spot: how far v would intrude there on others, and its edges on other vertices."""
    own = (edges == v).any(axis=1)
    foreign, partners = edges[~own], edges[own].sum(axis=1) - v
    others = np.delete(np.arange(len(points)), v)
    to_vertices = np.linalg.norm(spots[:, None] - points[others], axis=-1)
    to_edges = _to_segments(spots[:, None], points[foreign[:, 0]], points[foreign[:, 1]])
    from_own = _to_segments(points[others], spots[:, None, None], points[partners][:, None])
    from_own[:, partners[:, None] == others] = np.inf
    crowding: Floats = (
        (np.maximum(0, 0.9 * SPACING - to_vertices) ** 2).sum(axis=1) * 3
        + (np.maximum(0, CLEARANCE - to_edges) ** 2).sum(axis=1)
        + (np.maximum(0, CLEARANCE - from_own) ** 2).sum(axis=(1, 2))
    )
    return crowding


def _untangle(points: Floats, edges: NDArray[np.intp]) -> Floats:
    """Move each vertex that touches a foreign edge to a clear spot, making room if need be."""
    chance = np.random.RandomState(1)
    home = points.copy()
    for turn in range(min(60, 130_000 // (len(points) * len(edges)))):
        low, high = home.min(axis=0) - 10, home.max(axis=0) + 10
        worst = 0.0
        for v in range(len(points)):
            if _crowding(points[v : v + 1], v, points, edges)[0] > 1:
                leaps = chance.normal(size=(48, 2)) * chance.choice([5, 20, 70], size=(48, 1))
                spots = np.vstack([points[v], np.clip(points[v] + leaps, low, high)])
                crowding = _crowding(spots, v, points, edges)
                best = np.argmin(crowding + 0.002 * ((spots - home[v]) ** 2).sum(axis=1))
                points[v] = spots[best]
                worst = max(worst, crowding[best])
        if worst < 25:
            break
        if turn % 6 == 5 and turn < 36:
            points, home = points * 1.05, home * 1.05
    return points
