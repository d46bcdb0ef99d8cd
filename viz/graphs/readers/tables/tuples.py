"""Lines of tuples, which are edges in `(1, 2) (2, 3)` and vertices in networkx's grids."""

import re
from itertools import islice

from cliquescope.viz.graphs.readers.source import Source
from cliquescope.viz.graphs.readers.wording import ambiguous

TUPLE = re.compile(r"\([^(),]*+,[^()]*+\)")
LINE = re.compile(rf"((?:{TUPLE.pattern}[ \t,;]*+)++)(\{{.*\}}|[-0-9.]++)?")
INTERVAL = r"(\[[^][,]*+,[^][,]*+\])"
TWO_INTERVALS = re.compile(rf"{INTERVAL}(?: ?-- ?|[ \t,;]++){INTERVAL}(?:[ \t,;]++([-0-9.]++))?")
HEADER = re.compile(r"(?i)source\W+target|from\W+to")


def _body(source: Source) -> tuple[bool, list[tuple[int, str]]]:
    """Whether there is a header, and the first lines under it."""
    lines = list(islice(source.lines(comments=("#", "%")), 2000))
    has_header = bool(lines and HEADER.fullmatch(lines[0][1]))
    return has_header, lines[has_header:]


def interval_cells(text: str) -> list[str]:
    found = TWO_INTERVALS.fullmatch(text)
    return list(filter(None, found.groups())) if found else []


def has_intervals(source: Source) -> bool:
    return _are_intervals(*_body(source))


def _are_intervals(has_header: bool, lines: list[tuple[int, str]]) -> bool:
    """`[1,3] [0,2]` is two edges, unless a header, a weight or a repeat shows them to be names."""
    rows = [interval_cells(text) for _, text in lines]
    names = [name for row in rows for name in row[:2]]
    has_weights = any(row[2:] for row in rows)
    return bool(rows) and all(rows) and (has_header or has_weights or len(set(names)) < len(names))


def kind_of_tuples(source: Source) -> str:
    """ "names", "intervals", "edges", or nothing if the text is not such lines."""
    has_header, body = _body(source)
    if _are_intervals(has_header, body):
        return "intervals"
    lines = []
    for line, text in body:
        if not (found := LINE.fullmatch(text)):
            return ""
        lines.append((line, found[1].strip(), found[2]))
    rows = [TUPLE.findall(text) for _, text, _ in lines]
    widths = set(map(len, rows))
    if source.suffix == ".adjlist" or source.settings.format == "adjlist":
        return "names"
    if max(widths, default=0) < 2:
        return ""
    has_commas = any(TUPLE.sub("", text).strip() for _, text, _ in lines)
    is_table = widths == {2} and all(text.endswith(")") for _, text, _ in lines)
    # An edge is listed once, and a vertex once for each of its edges.
    recur = len({name for row in rows for name in row}) < sum(map(len, rows))
    has_columns = is_table and (has_header or all("\t" in text for _, text, _ in lines))
    if has_columns or any(more for *_, more in lines) or (recur and (is_table or not has_commas)):
        return "names"
    if is_table and not has_commas:
        if source.chosen:
            return "names"
        readings = {"literal": "each bracket is an edge", "edgelist": "each bracket is a vertex"}
        raise ambiguous(lines[0][0], "has tuples, which could be edges or names", readings)
    return "edges"
