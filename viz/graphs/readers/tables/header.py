"""Which row of an edge table is its header, and which columns hold the two ends."""

import re
from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

from cliquescope.viz.graphs.readers.numbers import NUMBER
from cliquescope.viz.graphs.readers.tables.rows import Row, Table

SURE_ENDS = [("source", "target"), ("from", "to")]
LIKELY_ENDS = [
    tuple(pair.split("/"))
    for pair in """src/dst src/dest src/tgt src/trg src/target source/dest source/destination
    source/sink origin/destination origin/dest start/end tail/head sender/receiver sender/recipient
    ego/alter parent/child subject/object first/second citing/cited follower/followee bait/prey
    quelle/ziel von/nach source/cible origen/destino origem/destino""".split()
]
NUMBERED_ENDS = [("1", "2"), ("a", "b"), ("0", "1"), ("i", "j"), ("u", "v"), ("one", "two")]
FILLER = re.compile(r"node|vertex|name|label|id$|^id|[\W_]")
WEIGHTS = {"weight", "weights", "value", "w", "count", "strength", "score", "distance", "cost"}
TITLE_ROWS = 20


class Header(NamedTuple):
    row: Row
    ends: tuple[int, int]


def named_ends(cells: Sequence[str]) -> tuple[int, int] | None:
    """The columns with names such as Source and Target, from_id and to_id, or Gene A and Gene B."""
    plain = [re.sub(r"[\W_]", "", cell.casefold()) for cell in cells[:100]]
    for names in plain, [FILLER.sub("", name) for name in plain]:
        for first, second in SURE_ENDS + LIKELY_ENDS:
            if first in names and second in names:
                return names.index(first), names.index(second)
    for i, name in enumerate(plain):
        for first, second in NUMBERED_ENDS:
            stem = name.removesuffix(first)
            if stem != name and (len(stem) > 1 or stem == "v") and stem + second in plain:
                return i, plain.index(stem + second)
    return None


def named_header(table: Table, depth: int = TITLE_ROWS) -> Header | None:
    """A header that its names give away, among the first `depth` rows."""
    rows = table.sample
    for i, row in enumerate(rows[:depth]):
        if not (ends := named_ends(row.cells)):
            continue
        names = tuple(row.cells[end] for end in ends)
        above, below = rows[:i], rows[i + 1 :]
        sure = tuple(name.casefold() for name in names) in SURE_ENDS
        if sure and table.separator and (i == 0 or not _are_data(above, below)):
            return Header(row, ends)
        used = {cell for other in above + below if other.cells != row.cells for cell in other.cells}
        # v1 and v2 are vertices where there is a v3.
        alike = shape(names[0]) in map(shape, used) and shape(names[0]) != names[0]
        if used.isdisjoint(names) and not alike and (sure or (below and i == _titles(rows))):
            return None if _are_data(above, below) else Header(row, ends)
    return None


def words_above_numbers(rows: Sequence[Row]) -> int:
    """How many rows of words stand above rows that all begin with two numbers."""
    numeric = [all(NUMBER.fullmatch(cell) for cell in row.cells[:2]) for row in rows]
    start = numeric.index(True) if True in numeric[:TITLE_ROWS] else 0
    below = rows[start:]
    if start and all(numeric[start:]) and len(below) >= start:
        return 0 if _are_data(rows[:start], below) else start
    return 0


def heads_numbers(row: Row, below: Sequence[Row]) -> bool:
    """Whether the row has a word on top of a column of numbers."""
    for i, cell in enumerate(row.cells[:20]):
        values = column(below[:200], i)
        if values and cell and not NUMBER.fullmatch(cell) and all(map(NUMBER.fullmatch, values)):
            return True
    return False


def likely_ends(rows: Sequence[Row]) -> tuple[int, int]:
    """The first two columns, unless they share no name and two columns of words do."""
    width = min(max((len(row.cells) for row in rows), default=0), 10)
    columns = [set(column(rows, i)) for i in range(width)]
    for i, j in combinations(range(width), 2):
        shared = columns[i] & columns[j]
        if shared and ((i, j) == (0, 1) or not all(map(NUMBER.fullmatch, shared))):
            return i, j
    return 0, 1


def column(rows: Sequence[Row], i: int) -> list[str]:
    return [row.cells[i] for row in rows if len(row.cells) > i and row.cells[i]]


def shape(name: str) -> str:
    return re.sub("[0-9]+", "0", name)


def _titles(rows: Sequence[Row]) -> int:
    return next((i for i, row in enumerate(rows) if len(row.cells) > 1), 0)


def _are_data(above: Sequence[Row], below: Sequence[Row]) -> bool:
    """Whether what might be a title is a short row that names a vertex of the rows below."""
    used = {cell for row in below for cell in row.cells[:2]}
    return any(len(row.cells) <= 2 and used.intersection(row.cells[:2]) - {""} for row in above)


def share_names(rows: Sequence[Row]) -> bool:
    """Whether some name is in both of the first two columns."""
    return not set(column(rows, 0)).isdisjoint(column(rows, 1))
