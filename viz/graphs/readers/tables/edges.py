"""A row for each edge: edge lists (SNAP, KONECT, typed by hand) and CSV or TSV edge tables."""

import re
from collections.abc import Sequence

from cliquescope.viz.graphs.readers.builder import Builder
from cliquescope.viz.graphs.readers.formats import EDGE_LIST_MARK
from cliquescope.viz.graphs.readers.numbers import NUMBER
from cliquescope.viz.graphs.readers.source import Source
from cliquescope.viz.graphs.readers.tables import header as headers
from cliquescope.viz.graphs.readers.tables import notation
from cliquescope.viz.graphs.readers.tables.header import Header
from cliquescope.viz.graphs.readers.tables.rows import Table
from cliquescope.viz.graphs.readers.wording import counted, fault, shown, unexpected

DIRECTED = re.compile(r"^[#%] *(directed|asym)\b|->|→", re.IGNORECASE | re.MULTILINE)
KONECT_BIPARTITE = re.compile(r"\s*% *bip\b")
SNAP_COUNTS = re.compile(r"^# Nodes: ([0-9]{1,12}) Edges: ([0-9]{1,12})", re.MULTILINE)


def read_list(source: Source, graph: Builder) -> None:
    """Every row is data, but for a first row such as `source target`."""
    table = Table(source)
    header = headers.named_header(table, depth=1)
    if source.text.startswith(EDGE_LIST_MARK) and not table.separator:
        header = None
    if header:
        graph.notes.append(f"Took line {header.row.line} as the header.")
    _read(table, header, graph)


def read_table(source: Source, graph: Builder) -> None:
    table = Table(source)
    header = headers.named_header(table) or _unnamed_header(table)
    if header:
        if above := [row for row in table.sample[: headers.TITLE_ROWS] if row < header.row]:
            graph.notes.append(f"Skipped {counted(len(above), 'line')} above the header.")
        names = header.row.cells
        if len(names) > 2 or tuple(map(str.casefold, names)) not in headers.SURE_ENDS:
            ends = " and ".join(shown(names[end]) for end in header.ends if end < len(names))
            graph.notes.append(
                f"Took line {header.row.line} as the header, and the edges from its {ends}."
                if len(names) > 1
                else f"Skipped line {header.row.line}, {ends}, as a title."
            )
    columns = headers.likely_ends(table.sample)
    if not header and columns != (0, 1):
        graph.notes.append(f"Took the edges from columns {columns[0] + 1} and {columns[1] + 1}.")
    _read(table, header, graph, columns)


def _unnamed_header(table: Table) -> Header | None:
    rows = table.sample
    if words := headers.words_above_numbers(rows):
        return Header(rows[words - 1], (0, 1))
    for i, row in enumerate(rows):
        if len(row.cells) > 1:
            below = rows[i + 1 :]
            ends = headers.likely_ends(below)
            used = {cell for end in ends for cell in headers.column(below, end)}
            is_edge = not used.isdisjoint(row.cells[end] for end in ends if end < len(row.cells))
            if is_edge or all(map(NUMBER.fullmatch, row.cells)):
                return None
            return Header(row, ends)
    return None


def _read(
    table: Table, header: Header | None, graph: Builder, ends: tuple[int, int] = (0, 1)
) -> None:
    top = table.source.text[:2000]
    first, second = header.ends if header else ends
    start, names = header.row if header else (0, [])
    folded = [name.casefold() for name in names]
    weight = next((i for i, name in enumerate(folded) if name in headers.WEIGHTS), None)
    kind = folded.index("type") if "type" in folded else None
    directed = bool(DIRECTED.search(top)) and not (table.separator and top[:1] not in "#%")
    # KONECT numbers each side of a bipartite graph from 1.
    left, right = ("L", "R") if KONECT_BIPARTITE.match(top) else ("", "")
    row_names = _has_row_names(table, header)
    extras: list[tuple[int, str]] = []
    lone: list[tuple[int, str]] = []
    for line, cells in table:
        if line <= start or cells == names:
            continue
        if row_names:
            cells = cells[1:]
        size = len(cells)
        tail = cells[first] if first < size else ""
        head = cells[second] if second < size else ""
        if not tail or (not head and size > second and not table.separator):
            raise fault(line, "has an edge with an empty name. Fill it in, or delete the line.")
        if not head:
            lone.append((line, tail))
            if header or not _add_joined(tail, line, table, graph):
                graph.vertex(tail)
            continue
        weighted, arc = False, directed
        if size > 2 and header:
            weighted = weight is not None and weight < size and cells[weight] != ""
            arc = kind is not None and kind < size and cells[kind].casefold() == "directed"
            if size > len(names) > 1 and not NUMBER.fullmatch(cells[len(names)]):
                _check_width(table, line, cells, names)
        elif head[0] == "{" and not table.separator and not isinstance(head, notation.Quoted):
            raise unexpected(line, head, "the second name of an edge")
        elif size > 2 and second == 1:
            weighted = bool(NUMBER.fullmatch(cells[2])) or "'weight'" in cells[2]
            if size > 3 or not (weighted or cells[2] == "{}" or cells[2].startswith("#")):
                extras.append((line, cells[2 + weighted] if size > 3 else cells[2]))
        graph.edge(graph.vertex(left + tail), graph.vertex(right + head), arc, weighted)
    if left:
        graph.notes.append("The two sides are numbered apart, so they are named L1… and R1….")
    graph.notes += table.notes()
    _note_extras(extras, table, graph)
    if not header and not table.source.chosen:
        _note_title(lone, table, graph)
    _note_counts(top, graph)


def _has_row_names(table: Table, header: Header | None) -> bool:
    """R numbers the rows in a first column that has no heading."""
    if not header:
        return False
    rows = [row.cells for row in table.sample if row.line > header.row.line]
    width = len(header.row.cells) + 1
    return bool(rows) and all(len(r) == width and r[0] == str(i) for i, r in enumerate(rows, 1))


def _check_width(table: Table, line: int, cells: list[str], names: list[str]) -> None:
    """Spare cells in one row mean that a name was split; in every row, an unnamed column."""
    if any(len(row.cells) == len(names) and row.cells != names for row in table.sample[:50]):
        raise fault(
            line,
            f"has {len(cells)} cells, but the header has {len(names)}. "
            f"Put quotes around any name that contains {shown(table.separator or ' ')}.",
        )


def _add_joined(text: str, line: int, table: Table, graph: Builder) -> bool:
    """Adds the edges in a lone cell such as `3-4`, if that is what it is."""
    if isinstance(text, notation.Quoted) or text in graph.ids:
        return False
    names = re.split(r"[-–]|\s+", text)
    if len(names) < 2 or not all(names):
        return False
    known = all(name in graph.ids or notation.SHORT_PAIR.fullmatch(f"{name}-0") for name in names)
    if not known and table.has_pairs:
        return False
    for i in range(len(names) - 1):
        graph.edge(graph.vertex(names[i]), graph.vertex(names[i + 1]))
    if not any(note.endswith("in quotes if it is one name.") for note in graph.notes):
        graph.notes.append(
            f"Read {shown(text)} on line {line}, and any like it, as names joined by an edge. "
            "Put it in quotes if it is one name."
        )
    return True


def _note_extras(extras: Sequence[tuple[int, str]], table: Table, graph: Builder) -> None:
    if extras:
        line, cell = extras[0]
        graph.notes.append(
            f"Ignored the further columns of {counted(len(extras), 'line')}, such as {shown(cell)} "
            f"on line {line}." + " A name with spaces needs quotes." * (not table.separator)
        )


def _note_title(lone: Sequence[tuple[int, str]], table: Table, graph: Builder) -> None:
    if lone and lone[0][0] == table.sample[0].line and lone[0][1] in graph.ids:
        line, name = lone[0]
        if not any(name in row.cells for row in table.sample[1:]):
            graph.notes.append(
                f"Read line {line}, {shown(name)}, as a vertex with no edges. "
                "If it is a title, put # before it."
            )


def _note_counts(top: str, graph: Builder) -> None:
    if counts := SNAP_COUNTS.search(top):
        graph.expect_edges(int(counts[2]))
        graph.expect_vertices(int(counts[1]))
