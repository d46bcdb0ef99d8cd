"""DIMACS, as text and in binary, and PACE, which is DIMACS without the `e` before an edge."""

import json
import re
from contextlib import suppress

from cliquescope.algorithms.errors import InputError
from cliquescope.viz.graphs.limits import check_size
from cliquescope.viz.graphs.readers.builder import Builder
from cliquescope.viz.graphs.readers.numbers import is_whole, whole
from cliquescope.viz.graphs.readers.source import Source
from cliquescope.viz.graphs.readers.wording import CHOOSE, counted, fault, second_graph, unexpected

PROBLEM_LINE = "the problem line, 'p edge VERTICES EDGES',"
NOT_GRAPHS = {"cnf": "a formula", "wcnf": "a formula", "hs": "a hypergraph", "htd": "a hypergraph"}
LABEL = re.compile(r'^c label ([0-9]+) (".*")$', re.MULTILINE)
"""How our own writer keeps the labels, in comments that other programs skip."""


def read(source: Source, graph: Builder) -> None:
    claimed = None
    vertex_data = 0
    for line, text in source.lines(comments=("c", "C", "#", "%")):
        words = text.split()
        kind = words[0].lower()
        if kind == "p":
            if claimed is not None:
                raise second_graph(line)
            claimed = _problem(words, line, graph)
        elif kind in ("e", "a") or is_whole(kind):
            if claimed is None:
                raise unexpected(line, text, PROBLEM_LINE)
            ends = words if is_whole(kind) else words[1:]
            if len(ends) < 2:
                raise unexpected(line, text, "an edge with two ends")
            v, w = graph.numbered(ends[0], line), graph.numbered(ends[1], line)
            graph.edge(v, w, kind == "a", len(ends) > 2 and ends[2][0] not in "c#%")
        elif kind in ("n", "v", "d", "x"):
            vertex_data += 1
        elif claimed is None:
            graph.notes.append(f"Skipped line {line}, above the problem line.")
        else:
            raise unexpected(line, text, "an edge, such as 'e 1 2',")
    if claimed is None:
        raise InputError(f"{PROBLEM_LINE} is missing. Add it, or {CHOOSE}.")
    graph.expect_edges(claimed)
    if vertex_data:
        graph.notes.append(f"Dropped {counted(vertex_data, 'line')} of vertex weights or data.")
    for key, label in LABEL.findall(source.text):
        with suppress(KeyError, ValueError):
            graph.labels[graph.ids[key]] = json.loads(label)


def read_binary(source: Source, graph: Builder) -> None:
    """The length of a text preamble, the preamble, and then the lower triangle as bits."""
    length = re.match(rb"\s*([0-9]{1,9})[ \r]*\n", source.data)
    offset = length.end() + int(length[1]) if length else 0
    problem = re.search(rb"(?m)^p[ \t].*", source.data[:offset])
    if not problem:
        raise fault(1, f"should give the length of a preamble with a problem line. Else {CHOOSE}.")
    line = source.data.count(b"\n", 0, problem.start()) + 1
    claimed = _problem(problem[0].decode("latin-1").split(), line, graph)
    count = len(graph.labels)
    size, found = sum(v // 8 + 1 for v in range(count)), len(source.data) - offset
    if found < size or source.data[offset + size :].strip():
        raise fault(
            line,
            f"counts {count:,} vertices, which take {size:,} bytes, but {max(found, 0):,} follow. "
            "The file is damaged: fetch it again, as binary data.",
        )
    check_size(count, int.from_bytes(source.data[offset:]).bit_count() - count)
    for v in range(count):
        row = source.data[offset : offset + v // 8 + 1]
        offset += len(row)
        for bit in re.finditer("1", f"{int.from_bytes(row):0{8 * len(row)}b}"[: v + 1]):
            graph.edge(v, bit.start())
    graph.expect_edges(claimed)


def _problem(words: list[str], line: int, graph: Builder) -> int:
    """Adds the vertices, and gives the number of edges that the line claims."""
    if len(words) > 1 and (kind := NOT_GRAPHS.get(words[1].lower())):
        raise fault(line, f"announces {kind}, not a graph. Convert it to a graph first.")
    named = len(words) > 1 and not is_whole(words[1])
    counts = [whole(word, line, "a count") for word in words[1 + named :][:3] if word[0] != "#"]
    if len(counts) < 2:
        raise unexpected(line, " ".join(words), PROBLEM_LINE)
    if words[1] == "ocr" and len(counts) == 3:  # PACE 2024 counts the two sides apart.
        counts = [counts[0] + counts[1], counts[2]]
    check_size(counts[0], counts[1] // 2)
    graph.add_numbered(counts[0])
    return counts[1]
