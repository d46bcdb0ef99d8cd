"""Matrix Market, and Network Repository's copies that lack the banner or the size line."""

import re
from collections.abc import Iterator
from itertools import chain

from cliquescope.algorithms.errors import InputError
from cliquescope.viz.graphs.limits import check_size
from cliquescope.viz.graphs.readers.builder import Builder
from cliquescope.viz.graphs.readers.numbers import number, whole
from cliquescope.viz.graphs.readers.source import Source
from cliquescope.viz.graphs.readers.wording import CHOOSE, counted, cut_short, fault, unexpected

Rows = Iterator[tuple[int, list[str]]]

BANNER = re.compile(r"(?im)^[ \t]*%+ *MatrixMarket\b.*")
COMMENTED_SIZE = re.compile(r"(?m)^%+[ \t]*([0-9]{1,20})[ \t]+\1[ \t]+([0-9]{1,20})[ \t]*$")


def read(source: Source, graph: Builder) -> None:
    found = BANNER.search(source.text[:10_000])
    banner = found[0].lower().split() if found else []
    rows = _rows(source)
    line, words = next(rows, (1, []))
    commented = COMMENTED_SIZE.search(source.text[:10_000])
    if "array" in banner:
        graph.add_numbered(_order(words, line))
        _add_array(rows, banner, line, graph)
        return
    if len(words) == 3 and (words[0] == words[1] or (banner and not commented)):
        order, claimed = _order(words, line), whole(words[2], line, "the number of entries")
    elif commented:
        order, claimed = int(commented[1]), int(commented[2])
        rows = chain([(line, words)] if words else [], rows)
    else:
        raise InputError(
            f"line {line} should give the size, as 'VERTICES VERTICES EDGES'. "
            f"If it is an edge, {CHOOSE}: edgelist."
        )
    check_size(order, claimed // 2)
    graph.add_numbered(order)
    _add_entries(rows, "general" in banner, claimed, graph)


def _rows(source: Source) -> Rows:
    for line, text in source.lines(comments=("%", "#")):
        words = text.split()
        yield line, words if len(words) > 1 else text.split(",")


def _order(words: list[str], line: int) -> int:
    if len(words) < 2:
        raise unexpected(line, " ".join(words), "the size of the matrix")
    rows, columns = (whole(word, line, "the size of the matrix") for word in words[:2])
    if rows != columns:
        raise fault(
            line,
            f"gives the size {rows:,} × {columns:,}, but an adjacency matrix is square. "
            f"Correct it or, if it is an edge, {CHOOSE}: edgelist.",
        )
    return rows


def _add_entries(rows: Rows, directed: bool, claimed: int, graph: Builder) -> None:
    zeros = 0
    for line, words in rows:
        if len(words) < 2:
            raise unexpected(line, words[0], "a row and a column")
        v, w = graph.numbered(words[0], line), graph.numbered(words[1], line)
        if len(words) > 2 and _is_zero(words[2:4], line):
            zeros += 1
        else:
            graph.edge(v, w, directed, len(words) > 2)
    if zeros:
        graph.notes.append(f"Dropped {counted(zeros, 'entry', 'entries')} with the value 0.")
    graph.expect_edges(max(0, claimed - zeros))


def _add_array(rows: Rows, banner: list[str], line: int, graph: Builder) -> None:
    """Every value, column by column; of a symmetric matrix only the lower triangle."""
    order, general = len(graph.labels), "general" in banner
    skip = "skew-symmetric" in banner
    for w in range(order):
        for v in range(0 if general else w + skip, order):
            line, words = next(rows, (line, []))
            if not words:
                raise cut_short(line, "the last value of the matrix")
            if not _is_zero(words, line):
                graph.edge(v, w, general, number(words[0]) != 1)
    for line, words in rows:
        raise unexpected(line, words[0], "the end of the file")


def _is_zero(parts: list[str], line: int) -> bool:
    """A value is one number, or two if it is complex."""
    values = [number(part) for part in parts]
    if values[0] is None:
        raise unexpected(line, parts[0], "a number")
    return not any(values)
