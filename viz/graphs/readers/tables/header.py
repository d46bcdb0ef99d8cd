"""Which row of an edge table is its header, and which columns hold the two ends."""

import re
from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

from cliquescope.viz.graphs.readers.numbers import NUMBER
from cliquescope.viz.graphs.readers.tables.rows import Row, Table
from cliquescope.viz.graphs.readers.ties import strength_of

SURE_ENDS = [("source", "target"), ("from", "to")]
LIKELY_ENDS = re.findall(
    r"(\w+)/(\w+)",
    """src/dst src/dest src/tgt src/trg src/target source/dest source/destination source/sink
    origin/destination origin/dest start/end tail/head sender/receiver sender/recipient ego/alter
    parent/child subject/object first/second citing/cited follower/followee bait/prey
    quelle/ziel von/nach source/cible origen/destino origem/destino""",
)
NUMBERED_ENDS = [("1", "2"), ("a", "b"), ("0", "1"), ("i", "j"), ("u", "v"), ("one", "two")]
FILLER = re.compile(r"node|vertex|name|label|id$|^id|[\W_]")
COLUMN_WORDS = re.compile(
    r"""(?ix) (?: source|target|from|to|node|vertex|vertice|name|id|person|people|friend|neighbou?r
    |student|user|member|actor|author|character|player|team|gene|protein|city|country|station
    |airport|word|item|knows|follows|partner|contact|connection|linked|connected
    |employee|staff|colleague|co-?worker|collaborator|manager|supervisor|advis[eo]r|mentor|pupil
    |works|reports|talks|likes )s? (?:[\W_].*)?"""
)
KINDS_OF_NAME = re.compile(
    r"(?i)[(\[<].*[)\]>]|text|string|str|chr|char(?:acter)?|object|name|id|int(?:eger|32|64)?|-|"
)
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
            is_word = stem != name and (len(stem) > 1 or stem == "v") and ":" not in cells[i]
            if is_word and stem + second in plain:
                return i, plain.index(stem + second)
    return None


def named_header(table: Table, depth: int = TITLE_ROWS) -> Header | None:
    """A header that its names give away, among the first `depth` rows."""
    rows = table.sample
    first = next((i for i, row in enumerate(rows) if len(row.cells) > 1), 0)
    for i, row in enumerate(rows[:depth]):
        if not (ends := named_ends(row.cells)):
            continue
        names = tuple(row.cells[end] for end in ends)
        above, below = rows[:i], rows[i + 1 :]
        if _are_data(above, below):
            return None
        sure = tuple(name.casefold() for name in names) in SURE_ENDS
        is_set_in = not table.separator and table.source.line(row.line).startswith("  ")
        if sure and (table.separator or is_set_in):
            return Header(row, ends)
        used = {cell for other in above + below if other.cells != row.cells for cell in other.cells}
        # v1 and v2 are vertices where there is a v3, and Team A where there is a Team C.
        alike = shape(names[0]) != names[0] and shape(names[0]) in map(shape, used)
        if used.isdisjoint(names) and not alike and (sure or (below and i == first)):
            return Header(row, ends)
    return None


def printed_header(table: Table) -> Header | None:
    """R and pandas print a header that is set in, and one cell short, over the rows' numbers."""
    top, *below = table.sample[:200] or [Row(1, [])]
    if table.separator or len(top.cells) < 2 or not table.source.line(top.line).startswith("  "):
        return None
    is_short = all(len(row.cells) == len(top.cells) + 1 for row in below)
    return Header(top, (0, 1)) if is_short and is_index(below) else None


def unnamed_header(rows: Sequence[Row]) -> Header | None:
    """The first row of two cells or more, if it names no vertex of the rows under it."""
    if words := words_above_numbers(rows):
        start = words - 1
    else:
        start = next((i for i, row in enumerate(rows) if len(row.cells) > 1), len(rows))
    if start == len(rows):
        return None
    top, below = rows[start], rows[start + 1 :]
    if has_index(top, below):
        first, second = likely_ends([Row(row.line, row.cells[1:]) for row in below])
        return Header(top, (first + 1, second + 1))
    ends = likely_ends(rows[start:])
    used = {cell for end in ends for cell in column(below, end)}
    if not words and not used.isdisjoint(top.cells[end] for end in ends if end < len(top.cells)):
        return None
    if all(map(NUMBER.fullmatch, top.cells)) and not is_pandas_default(top, below):
        return None
    return Header(top, ends)


def has_index(top: Row, below: Sequence[Row]) -> bool:
    """Whether the first column only numbers the rows, as pandas and R write it."""
    heading = top.cells[0].casefold()
    return len(top.cells) > 2 and heading in ("", "id", "index", "no", "edge") and is_index(below)


def is_index(rows: Sequence[Row]) -> bool:
    numbers = [row.cells[0] for row in rows]
    return bool(rows) and any(numbers == [str(i + s) for i in range(len(rows))] for s in (0, 1))


def is_pandas_default(top: Row, below: Sequence[Row]) -> bool:
    """Columns with no names are written as 0 and 1."""
    names = column(below, 0) + column(below, 1)
    return top.cells[:2] == ["0", "1"] and len(below) > 1 and not any(map(NUMBER.fullmatch, names))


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


def is_second_header(row: Row, below: Sequence[Row], ends: tuple[int, int]) -> bool:
    """Whether the row under a header gives its columns' units, types or meanings."""
    names = {row.cells[end] if end < len(row.cells) else "" for end in ends}
    used = {cell for end in ends for cell in column(below, end)}
    if len(row.cells) < 2 or not used.isdisjoint(names) or any(map(NUMBER.fullmatch, row.cells)):
        return False
    if len(names) == 1 and KINDS_OF_NAME.fullmatch(min(names)):
        return True
    words = [cell if strength_of(cell) is None else "" for cell in row.cells]
    return heads_numbers(Row(row.line, words), below)


def likely_ends(rows: Sequence[Row]) -> tuple[int, int]:
    """The first two columns, unless they share no name and two others do."""
    width = min(max((len(row.cells) for row in rows), default=0), 10)
    columns = [set(column(rows, i)) for i in range(width)]
    for i, j in combinations(range(width), 2):
        shared = columns[i] & columns[j]
        # A few numbers in common are chance: a weight of 2 beside a vertex 2.
        most = len(shared) > max(10, len(columns[i] | columns[j]) // 2)
        if shared and ((i, j) == (0, 1) or most or not all(map(NUMBER.fullmatch, shared))):
            return i, j
    return 0, 1


def column(rows: Sequence[Row], i: int) -> list[str]:
    return [row.cells[i] for row in rows if len(row.cells) > i and row.cells[i]]


def shape(name: str) -> str:
    return re.sub(r"[0-9]+|(?<=[ _])[A-Za-z]$", "#", name)


def _are_data(above: Sequence[Row], below: Sequence[Row]) -> bool:
    """Whether what might be a title is a short row that names a vertex of the rows below."""
    used = {cell for row in below for cell in row.cells[:2]}
    return any(len(row.cells) <= 2 and used.intersection(row.cells[:2]) - {""} for row in above)


def share_names(rows: Sequence[Row]) -> bool:
    """Whether some name is in both of the first two columns."""
    return not set(column(rows, 0)).isdisjoint(column(rows, 1))
