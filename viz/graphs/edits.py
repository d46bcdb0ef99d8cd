"""Changes to a graph that has its positions. Each leaves the other vertices where they are."""

import cmath
import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from itertools import count

from cliquescope.algorithms.errors import InputError
from cliquescope.algorithms.graph import Graph, contains, members
from cliquescope.viz.graphs.clearing import CLEARANCE, SPACING
from cliquescope.viz.graphs.document import Document, Point
from cliquescope.viz.graphs.generators import SizeCheck
from cliquescope.viz.graphs.layout import MOST_UNTANGLED, layout
from cliquescope.viz.graphs.limits import check_drawable
from cliquescope.viz.graphs.readers.typed import read_typed
from cliquescope.viz.graphs.writers import edge_list

LONGEST_LABEL = 200
MOST_NEWCOMERS = 30
"""A text with more new vertices than this is another graph, and is laid out afresh."""


def toggle_edge(document: Document, v: int, w: int) -> Document:
    if v == w:
        raise InputError("A vertex cannot be joined to itself. Choose another vertex.")
    rows = list(document.graph.neighbours)
    rows[v] ^= 1 << w
    rows[w] ^= 1 << v
    return replace(document, graph=Graph(document.graph.labels, tuple(rows)))


def add_vertex(document: Document, at: Point | None = None) -> Document:
    graph, places = document.graph, dict(enumerate(_places(document)))
    grown = Graph((*graph.labels, _next_label(graph.labels)), (*graph.neighbours, 0))
    positions = (*places.values(), at or _clear_spot(grown, len(graph), places))
    return replace(document, graph=grown, positions=positions)


def delete_vertex(document: Document, v: int) -> Document:
    kept, places = [w for w in range(len(document.graph)) if w != v], _places(document)
    return replace(
        document, graph=document.graph.induced(kept), positions=tuple(places[w] for w in kept)
    )


def rename_vertex(document: Document, v: int, label: str) -> Document:
    labels = list(document.graph.labels)
    if not label.strip() or len(label) > LONGEST_LABEL:
        raise InputError(f"A vertex needs a name of 1 to {LONGEST_LABEL} characters. Type one.")
    if label != labels[v] and label in labels:
        raise InputError(f"There is already a vertex named {label!r}. Choose another name.")
    labels[v] = label
    return replace(document, graph=Graph(tuple(labels), document.graph.neighbours))


def lay_out_afresh(document: Document) -> Document:
    return replace(document, positions=layout(document.graph))


def retype(document: Document, text: str, check: SizeCheck = check_drawable) -> Document:
    """The graph of an edge list, with the vertices that it shares with this one in their places."""
    typed = _read(text)
    check(len(typed.graph), typed.graph.edge_count)
    # The text tells equal labels apart by a suffix, which is no part of the label.
    before = _read(edge_list(document)).graph
    numbers = {name: old for old, name in enumerate(before.labels)}
    olds = {v: numbers[name] for v, name in enumerate(typed.graph.labels) if name in numbers}
    labels = (
        document.graph.labels[olds[v]] if v in olds else name
        for v, name in enumerate(typed.graph.labels)
    )
    graph = Graph(tuple(labels), typed.graph.neighbours)
    result = replace(document, graph=graph, notes=typed.notes)
    if len(graph) - len(olds) > min(len(olds), MOST_NEWCOMERS):
        return lay_out_afresh(result)
    olds |= _renamed(before, graph, olds)
    if _is_rewired(before, graph, olds):
        return lay_out_afresh(result)
    old_places = _places(document)
    places = {v: old_places[old] for v, old in olds.items()}
    for v in range(len(graph)):
        places[v] = places.get(v) or _clear_spot(graph, v, places)
    return replace(result, positions=tuple(places[v] for v in range(len(graph))))


def _read(text: str) -> Document:
    if all(not line.strip() or line.startswith("# ") for line in text.split("\n")):
        return Document(Graph((), ()), "")
    return read_typed(text)


def _places(document: Document) -> Sequence[Point]:
    return document.positions or layout(document.graph)


def _renamed(before: Graph, after: Graph, olds: dict[int, int]) -> dict[int, int]:
    """A new vertex with just the neighbours of a vanished one is that one, renamed."""
    kept = set(olds.values())
    gone = {
        frozenset(members(row)) & kept: old
        for old, row in enumerate(before.neighbours)
        if old not in kept
    }
    new = {
        frozenset(olds[w] for w in members(row) if w in olds): v
        for v, row in enumerate(after.neighbours)
        if v not in olds
    }
    return {new[around]: gone[around] for around in new.keys() & gone.keys()}


def _is_rewired(before: Graph, after: Graph, olds: dict[int, int]) -> bool:
    """Another graph on the same names, which the old places would not suit."""
    ends = ((olds[v], olds[w]) for v, w in after.edges() if v in olds and w in olds)
    kept = sum(contains(before.neighbours[v], w) for v, w in ends)
    return 2 * kept < before.edge_count and after.edge_count - kept >= 3


def _next_label(labels: Sequence[str]) -> str:
    """The next letter where the vertices are letters, and otherwise the next number."""
    if labels and all(len(label) == 1 and label.isascii() and label.isalpha() for label in labels):
        following = chr(ord(max(labels)) + 1)
        if following.isalpha():
            return following
    highest = max((int(s) for s in labels if s.isdecimal() and len(s) < 10), default=0)
    return next(name for name in map(str, count(highest + 1)) if name not in labels)


def _clear_spot(graph: Graph, v: int, places: dict[int, Point]) -> Point:
    """Near v's neighbours, with no vertex touching another, or an edge that is not its own."""
    points = {w: complex(*point) for w, point in places.items()}
    partners = [points[w] for w in members(graph.neighbours[v]) if w in points]
    edges = graph.edges() if graph.edge_count <= MOST_UNTANGLED else ()
    lines = [(points[a], points[b]) for a, b in edges if a in points and b in points]
    spots = [
        spot
        for spot in _spiral(partners or points.values(), points.values())
        if all(abs(spot - point) >= 1.2 * SPACING for point in points.values())
    ]

    def is_clear(spot: complex) -> bool:
        return all(_gap(spot, *line) >= CLEARANCE for line in lines) and all(
            _gap(point, spot, partner) >= CLEARANCE
            for partner in partners
            for point in points.values()
            if point != partner
        )

    best = next(filter(is_clear, spots if lines else ()), spots[0])
    return round(best.real), round(best.imag)


def _spiral(around: Collection[complex], past: Collection[complex]) -> Iterator[complex]:
    """Evenly spread spots, from the middle of some points to well beyond others."""
    middle = sum(around) / max(1, len(around))
    reach = max((abs(point - middle) for point in past), default=0) + 2 * SPACING
    for i in range(301):
        yield middle + cmath.rect(reach * math.sqrt(i / 300), i * math.pi * (3 - math.sqrt(5)))


def _gap(point: complex, start: complex, end: complex) -> float:
    """From a point to a segment."""
    share = ((point - start) / (end - start)).real if end != start else 0
    return abs(point - start - min(1, max(0, share)) * (end - start))
