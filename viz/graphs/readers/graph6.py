"""graph6, sparse6 and digraph6, as McKay defines them: six bits to a character."""

import re
from collections.abc import Iterator
from math import isqrt

from cliquescope.algorithms.errors import InputError
from cliquescope.viz.graphs.limits import check_size
from cliquescope.viz.graphs.readers.builder import Builder
from cliquescope.viz.graphs.readers.source import Source
from cliquescope.viz.graphs.readers.wording import CHOOSE, counted, fault, second_graph, unexpected

HEADER = re.compile(r"\A>>(?:graph|sparse|digraph)6<<")
BITS = {code + 63: f"{code:06b}" for code in range(64)}


def read(source: Source, graph: Builder) -> None:
    lines = ((line, HEADER.sub("", text)) for line, text in source.lines(comments=("#",)))
    codes = ((line, code) for line, code in lines if code)
    line, code = next(codes, (1, ""))
    if not code:
        raise InputError("there is no graph in it. Check that it is the right file.")
    kind = code[0] if code[0] in ":&" else ""
    if stray := re.search("[^?-~]", code[len(kind) :]):
        raise unexpected(line, stray[0], "a character from ? to ~")
    for later, _ in codes:
        raise second_graph(later)
    order, body = _split(code[len(kind) :])
    graph.add_numbered(order, first=0)
    if kind == ":":
        for v, w in _sparse_edges(order, body):
            graph.edge(v, w)
        return
    cells = order * order if kind else order * (order - 1) // 2
    if len(body) != (needed := (cells + 5) // 6):
        raise fault(
            line,
            f"has {counted(len(body), 'character')} of edges, but {order:,} vertices need "
            f"{needed:,}. Copy the whole line again, or {CHOOSE}.",
        )
    edges = sum(body.count(chr(code)) * bits.count("1") for code, bits in BITS.items())
    check_size(order, edges // 2 if kind else edges)
    for cell in _set_bits(body, cells):
        if kind:
            graph.edge(cell // order, cell % order, directed=True)
        else:
            w = (1 + isqrt(1 + 8 * cell)) // 2
            graph.edge(cell - w * (w - 1) // 2, w)


def fits(code: str) -> bool:
    """Whether a line has just the length that graph6 would give it."""
    order, body = _split(code)
    return len(body) == (order * (order - 1) // 2 + 5) // 6


def _split(code: str) -> tuple[int, str]:
    """The number of vertices, and the rest of the line."""
    start, end = (2, 8) if code.startswith("~~") else (1, 4) if code.startswith("~") else (0, 1)
    return int(code[start:end].translate(BITS) or "0", 2), code[end:]


def _set_bits(body: str, cells: int) -> Iterator[int]:
    for character in re.finditer("[^?]", body):
        for cell, bit in enumerate(BITS[ord(character[0])], 6 * character.start()):
            if bit == "1" and cell < cells:
                yield cell


def _sparse_edges(order: int, body: str) -> Iterator[tuple[int, int]]:
    width = max(1, (order - 1).bit_length())
    v = pending = size = 0
    for character in body:
        pending, size = pending << 6 | ord(character) - 63, size + 6
        while size > width:
            size -= width + 1
            step, w = divmod(pending >> size, 1 << width)
            pending &= (1 << size) - 1
            v += step
            if w >= order or v >= order:  # Padding.
                return
            if w > v:
                v = w
            else:
                yield w, v
