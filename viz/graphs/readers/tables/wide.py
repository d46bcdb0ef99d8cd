"""Rows with more than two names: an edge with further columns, neighbours, or a kind of edge."""

import re
from collections import Counter
from collections.abc import Sequence

from cliquescope.viz.graphs.readers.numbers import NUMBER
from cliquescope.viz.graphs.readers.tables import adjacency, doubts, header, notation
from cliquescope.viz.graphs.readers.tables.comparison import COMPARED_ROWS
from cliquescope.viz.graphs.readers.tables.gaps import MISSING
from cliquescope.viz.graphs.readers.tables.rows import COMMENTS, Row, Table
from cliquescope.viz.graphs.readers.wording import ambiguous, shown

INTERACTIONS = {"pp", "pd", "pr", "rc", "cr", "gl"}
AS_LISTS = {"adjlist": "the first is joined to all the others"}
AS_EDGES = {"edgelist": "only the first two are joined"}
MOST_CHAINED = 5000


class Wide:
    def __init__(self, table: Table, rows: Sequence[Row]) -> None:
        self.table, self.rows = table, rows
        self.full = [row for row in rows if len(row.cells) > 1]
        self.wide = [row for row in rows if len(row.cells) > 2]
        self.widths = {len(row.cells) for row in self.full}
        self.ragged = len(self.widths) > 1
        self.ends = {cell for row in rows for cell in row.cells[:2]}
        self.further = [c for row in self.wide for c in row.cells[2:] if c and c not in MISSING]

    def guess(self) -> str | None:
        """None if the rows are edges with further columns."""
        table, full, further = self.table, self.full, self.further
        if len(full) > 1 and header.heads_numbers(full[0], full[1:]):
            return None
        is_weighted = len(further) < 2 and re.match("[-0-9.{]", "".join(further) or "0")
        if len(table.sample) == 1 and self.rows[0].cells[0] and not is_weighted:
            raise self.doubt(self.wide[0])
        if adjacency.is_plausible(self.rows) and self.are_lists():
            return "adjlist"
        is_one_kind = len(set(header.column(full, 1))) == 1 and self.is_sif()  # 1 to 2, 2 to 3
        are_weights = all(
            NUMBER.fullmatch(row.cells[2]) or row.cells[2][:1] in "{#" for row in self.wide
        )
        if are_weights and not is_one_kind:
            self.check_weights()
            return None
        if len(self.wide) == len(full) and self.is_sif():
            self.check_sif()
            return "sif"
        words = [cell for cell in further if not NUMBER.fullmatch(cell)]
        are_vertices = 2 * sum(cell in self.ends for cell in words) > len(words)
        if table.separator and not self.ragged and not are_vertices:
            return None
        # A third word that is never a vertex, in every row, is a kind of edge.
        is_even = not self.ragged and header.share_names(self.rows)
        if self.ends.isdisjoint(further) and (table.separator or is_even):
            return None
        raise self.doubt(self.wide[0])

    def check_edges(self) -> None:
        """Where the extension says "edges", further words may yet be parts of names with spaces."""
        wordy = [row for row in self.wide if row.cells[2][:1].isalpha()]
        if self.table.separator or not wordy or all(map(NUMBER.fullmatch, self.ends)):
            return
        recur = any(row.cells[2] in self.ends for row in wordy)
        if self.ragged or recur or not header.share_names(self.rows):
            raise self.doubt(wordy[0])

    def are_lists(self) -> bool:
        """Of rows that could each be a vertex and its neighbours."""
        heads = {row.cells[0] for row in self.rows}
        blanks = {"", *MISSING} - heads if self.table.separator else {""}
        lists = {
            head: [c if c in heads else c.removesuffix(".0") for c in cells if c not in blanks]
            for _, (head, *cells) in self.rows
        }
        sizes = set(map(len, lists.values()))
        closed = all(heads.issuperset(others) for others in lists.values())
        if closed and (len(sizes) > 1 or adjacency.is_symmetric(lists)):
            return True
        if self.ragged and not self.table.sample_is_all:
            return True
        are_numbers = all(map(str.isdigit, [*self.ends, *self.further]))
        recur = are_numbers or not self.ends.isdisjoint(self.further)
        is_likely = heads.issuperset(self.further) or (len(sizes - {0}) > 1 and recur)
        if is_likely and not self.is_sif():
            raise self.doubt(self.wide[0])
        return False

    def check_weights(self) -> None:
        """Small whole numbers after the two names may be more names."""
        table, widths, rows = self.table, self.widths, self.full
        if len(widths) > 3 and not table.separator:
            raise self.doubt(max(self.wide, key=lambda row: len(row.cells)))
        if self.ends.isdisjoint(self.further) or not all(map(str.isdigit, self.further)):
            return
        is_uneven = self.ragged and not table.padded and self.ends.issuperset(self.further)
        is_on_its_side = len(rows) == 2 and max(widths) > 4
        # With the rows numbered in the first column, an edge soon seems to be a loop.
        is_numbered = len(rows) > 3 and widths == {3} and header.is_index(rows)
        has_loop = is_numbered and any(row.cells[0] == row.cells[1] for row in rows)
        if is_uneven or is_on_its_side or has_loop or (2 in widths and max(widths) > 4):
            raise self.doubt(max(self.wide, key=lambda row: len(row.cells)))
        if is_numbered or (self.ragged and not table.padded):
            note = f"Took the third number on line {self.wide[0].line} as a weight."
            table.source.notes.guess(note, AS_LISTS)

    def is_sif(self) -> bool:
        """The second cells are a few kinds of interaction, and none is a vertex."""
        kinds, sources = set(header.column(self.wide, 1)), set(header.column(self.wide, 0))
        targets = {cell for row in self.wide for cell in row.cells[2:]}
        return (
            self.table.separator in ("", "\t")
            and len(kinds) < len(self.wide)
            and not any(map(NUMBER.fullmatch, kinds))
            and kinds.isdisjoint(sources | targets)
            and (not sources.isdisjoint(targets) or kinds <= INTERACTIONS)
        )

    def check_sif(self) -> None:
        if INTERACTIONS.issuperset(header.column(self.wide, 1)):
            return
        # In `New York Reno`, York is no kind of edge. A kind follows several names.
        pairs = {(row.cells[0], row.cells[1]) for row in self.wide}
        followed = Counter(kind for _, kind in pairs)
        if not self.table.separator and any(k.istitle() and n == 1 for k, n in followed.items()):
            raise self.doubt(self.wide[0])
        rows = [Row(line, [cells[0], *cells[2:]]) for line, cells in self.rows[:COMPARED_ROWS]]
        doubts.check_names(self.table, doubts.cells_of(rows))
        doubts.check_rows(self.table, rows)
        line, (_, kind, *_) = self.wide[0]
        note = f"Took the second word of each line, such as {shown(kind)} on line {line}, as a "
        self.table.source.notes.guess(f"{note}kind of edge.", AS_EDGES | AS_LISTS)

    def doubt(self, row: Row) -> Exception:
        """Unless the row is no list of names at all, which is then the thing to say."""
        table, top = self.table, self.table.sample[:COMPARED_ROWS]
        doubts.check_names(table, doubts.cells_of(top))
        doubts.check_rows(table, [other for other in top if all(other.cells)])
        hint = "" if table.separator else " (a name with spaces needs quotes)"
        text = shown(table.source.line(row.line).strip(), 60)
        cause = f"has {len(row.cells)} names in {text}, where an edge has two{hint}"
        readings = AS_LISTS | AS_EDGES | {"sif": "the second is a kind of edge"}
        return ambiguous(row.line, cause, readings)


def guess_linked_lists(table: Table) -> str | None:
    """Textbooks draw the neighbours of a as `a -> b -> c`, which is also how a path is written."""
    if not table.arrows or len(table.sample) > MOST_CHAINED:
        return None
    lines = dict(table.source.lines(comments=COMMENTS))
    chains = {line: notation.linked_list(text) or text.split() for line, text in lines.items()}
    lists = {chain[0]: chain[1:] for chain in chains.values()}
    if not 1 < len(lists) == len(chains) or any(":" in text for text in lines.values()):
        return None
    lasts = (re.split("->|→", text)[-1].strip() for text in lines.values())
    if all(map(notation.NO_NEIGHBOURS.fullmatch, lasts)):
        return "adjlist"
    chained = [line for line, text in lines.items() if len(notation.linked_list(text)) > 2]
    as_paths = {"edgelist": "each line is a path"}
    closed = all(v in lists for others in lists.values() for v in others)
    if chained and closed and adjacency.is_symmetric(lists):
        table.source.notes.guess("Took each line as a vertex and then its neighbours.", as_paths)
        return "adjlist"
    if chained and len(chains) > 2:
        cause = "could be a path, or a vertex and its neighbours"
        raise ambiguous(chained[0], cause, AS_LISTS | as_paths)
    return None
