"""A row for each edge: edge lists (SNAP, KONECT, typed by hand) and CSV or TSV edge tables."""

import re

from cliquescope.viz.graphs.readers.builder import Builder
from cliquescope.viz.graphs.readers.formats import EDGE_LIST_MARK
from cliquescope.viz.graphs.readers.numbers import NUMBER
from cliquescope.viz.graphs.readers.source import Source
from cliquescope.viz.graphs.readers.tables import doubts, gaps
from cliquescope.viz.graphs.readers.tables import header as headers
from cliquescope.viz.graphs.readers.tables.comparison import COMPARED_ROWS
from cliquescope.viz.graphs.readers.tables.header import Header
from cliquescope.viz.graphs.readers.tables.margins import TOTALS, is_row_of_totals
from cliquescope.viz.graphs.readers.tables.notation import SHORT_NAME, Quoted
from cliquescope.viz.graphs.readers.tables.rows import Row, Table
from cliquescope.viz.graphs.readers.tables.tie_column import TieColumn
from cliquescope.viz.graphs.readers.wording import counted, fault, shown, unexpected

DIRECTED = re.compile(r"^[#%] *(directed|asym)\b", re.IGNORECASE | re.MULTILINE)
KONECT_BIPARTITE = re.compile(r"\s*% *bip\b")
SNAP_COUNTS = re.compile(r"^# Nodes: ([0-9]{1,12}) Edges: ([0-9]{1,12})", re.MULTILINE)
WEIGHTS = {"weight", "weights", "value", "w", "count", "strength", "score", "distance", "cost"}
JOINT = r"\s*+(?:--|->|[-–,;])\s*+|\s++"
JOINED_NAMES = re.compile(rf"[\w.]++(?:(?:{JOINT})[\w.]++)++")


def read_list(source: Source, graph: Builder) -> None:
    """Every row is data, but for a first row such as `source target`."""
    table = Table.of(source)
    ours = source.text.startswith(EDGE_LIST_MARK) and not table.separator
    _Edges(table, None if ours else headers.named_header(table, depth=1), (0, 1), graph).read()


def read_table(source: Source, graph: Builder) -> None:
    table = Table.of(source)
    header = headers.named_header(table) or headers.printed_header(table)
    header = header or headers.unnamed_header(table.sample)
    _Edges(
        table, header, header.ends if header else headers.likely_ends(table.sample), graph
    ).read()


class _Edges:
    def __init__(
        self, table: Table, header: Header | None, ends: tuple[int, int], graph: Builder
    ) -> None:
        self.table, self.ends, self.graph = table, ends, graph
        self.top = table.source.text[:2000]
        self.start, self.headings = header.row if header else (0, [])
        folded = [heading.casefold() for heading in self.headings]
        self.weight = next((i for i, name in enumerate(folded) if name in WEIGHTS), None)
        self.kind = folded.index("type") if "type" in folded else None
        self.directed = bool(DIRECTED.search(self.top)) or (
            {folded[end] for end in ends if end < len(folded)} == {"from", "to"}
        )
        self.even = any(len(r.cells) == len(folded) and r.line > self.start for r in table.sample)
        """Some rows are just as wide as the header."""
        self.ignored: list[tuple[int, str]] = []
        self.joined: list[tuple[int, str]] = []

    def read(self) -> None:
        graph, (first, second) = self.graph, self.ends
        # KONECT numbers each side of a bipartite graph from 1.
        left, right = ("L", "R") if KONECT_BIPARTITE.match(self.top) else ("", "")
        row_names = self.has_row_names()
        rows = self.table.sample
        if self.start:
            rows = [row for row in rows if row.line > self.start and row.cells != self.headings]
        if row_names:
            rows = [Row(line, cells[1:]) for line, cells in rows]
        left_out = self.margin_lines(rows)
        rows = [row for row in rows if row.line not in left_out]
        tie = TieColumn(rows, self.headings, self.ends, graph)
        mended = None if self.top.startswith(EDGE_LIST_MARK) else self.mender(rows)
        for line, cells in self.table:
            if line <= self.start or cells == self.headings or line in left_out:
                continue
            if row_names:
                cells = cells[1:]
            size = len(cells)
            tail = cells[first] if first < size else ""
            head = cells[second] if second < size else ""
            if mended:
                tail, head = mended(tail), mended(head)
            if not tail:
                raise fault(line, "has an edge with an empty name. Fill it in, or delete the line.")
            if not head and size > 2 and tail.casefold() in TOTALS:
                graph.notes.append(f"Skipped line {line} as a row of totals.")
                continue
            if not head:
                self.add_lone(tail, line)
                continue
            if head[0] == "{" and not self.table.separator and not isinstance(head, Quoted):
                raise unexpected(line, head, "the second name of an edge")
            directed, weighted = self.further(cells, line) if size > 2 else (self.directed, False)
            directed = directed or line in self.table.arrows
            v, w = graph.vertex(left + tail), graph.vertex(right + head)
            if tie.index is None or tie.joins(cells):
                graph.edge(v, w, directed, weighted)
        if left:
            graph.notes.append("The two sides are numbered apart, so they are named L1… and R1….")
        self.check(rows)
        self.note_layout()
        self.note_rows()

    def margin_lines(self, rows: list[Row]) -> set[int]:
        """A row of units under the header, and one of totals under a table of names."""
        if self.table.source.chosen or not self.table.separator or len(rows) < 3:
            return set()
        kinds = {}
        if len(self.headings) > 1 and headers.is_second_header(rows[0], rows[1:], self.ends):
            kinds[rows[0].line] = "a second header"
        if self.table.sample_is_all and is_row_of_totals(rows[-1], rows[:-1]):
            kinds[rows[-1].line] = "a row of totals"
        format = "csv-edges" if self.headings else "edgelist"
        for line, kind in kinds.items():
            self.graph.notes.guess(f"Skipped line {line} as {kind}.", {format: "it is an edge"})
        return set(kinds)

    def mender(self, rows: list[Row]) -> gaps.Mender | None:
        source, notes = self.table.source, self.graph.notes
        mended = gaps.mender(rows, self.ends, notes)
        if self.top.startswith('"'):
            mended = mended or gaps.r_mender(source.text, notes)
        return mended or gaps.chosen_mender(rows, self.ends[:2], source.settings.na, notes)

    def check(self, rows: list[Row]) -> None:
        """A chosen format vouches for the names, as does a header or a spreadsheet's even rows."""
        table = self.table
        if table.source.chosen or self.top.startswith(EDGE_LIST_MARK):
            return
        if table.separator:
            doubts.check_packed(
                table, self.graph.ids, {row.cells[0] for row in rows[:COMPARED_ROWS]}
            )
        is_sheet = table.source.suffix in (".csv", ".tsv", ".xlsx", ".xls")
        if table.separator and headers.named_ends(self.headings):
            return
        if table.separator and is_sheet and len(rows) > 1 and self.are_even(rows):
            return
        doubts.check_names(table, self.graph.labels)
        skipped = [row for row in table.sample[: headers.TITLE_ROWS] if row.line <= self.start]
        doubts.check_skipped(table, skipped, len(self.graph.labels))
        if headers.named_ends(self.headings) and not table.spelled:
            return
        named = [
            Row(line, [cells[end] for end in self.ends if cells[end:] and cells[end]])
            for line, cells in rows[:COMPARED_ROWS]
        ]
        joined = {line for line, _ in self.joined}
        doubts.check_rows(table, [row for row in named if row.cells and row.line not in joined])

    def are_even(self, rows: list[Row]) -> bool:
        """Rows of one width, with no bracket cut in two by a separator."""
        top = rows[:COMPARED_ROWS]
        is_cut = any(
            row.cells[0].count(b) > row.cells[0].count(c)
            for row in top
            for b, c in doubts.BRACKETS.items()
        )
        return len({len(row.cells) for row in top} - {1}) == 1 and not is_cut

    def has_row_names(self) -> bool:
        """R numbers the rows in a first column that has no heading."""
        rows = [row for row in self.table.sample if row.line > self.start]
        width = len(self.headings) + 1
        if width < 3 or not all(len(row.cells) == width for row in rows):
            return False
        # A print of some of the rows keeps their old numbers, under a header that is set in.
        is_print = not self.table.separator and self.table.source.line(self.start).startswith("  ")
        return is_print or headers.is_index(rows)

    def further(self, cells: list[str], line: int) -> tuple[bool, bool]:
        """Whether the cells beside the two ends give the edge a direction, and a weight."""
        if len(self.headings) < 2:
            weighted = bool(NUMBER.fullmatch(cells[2])) or "'weight'" in cells[2]
            used = 2 + (weighted or cells[2] == "{}")
            if len(cells) > used and self.ends == (0, 1):
                self.ignored.append((line, cells[used]))
            return self.directed, weighted and 2 not in self.ends
        spare = cells[len(self.headings) :]
        # Spare cells in one row mean that a name was split; in every row, an unnamed column.
        if spare and self.even and spare[0] and not NUMBER.fullmatch(spare[0]):
            raise fault(
                line,
                f"has {len(cells)} cells, but the header has {len(self.headings)}. Put quotes "
                f"around any name that contains {shown(self.table.separator or ' ')}.",
            )
        if spare:
            self.ignored.append((line, spare[-1]))
        kind = "" if self.kind is None else "".join(cells[self.kind : self.kind + 1]).casefold()
        weighted = self.weight is not None and any(cells[self.weight : self.weight + 1])
        return kind == "directed" or (self.directed and kind != "undirected"), weighted

    def add_lone(self, text: str, line: int) -> None:
        """An isolated vertex, unless it is an edge that was typed as `3-4`."""
        graph, names = self.graph, re.split(JOINT, text)
        if (
            not (self.headings or isinstance(text, Quoted) or text in graph.ids)
            and JOINED_NAMES.fullmatch(text)
            and (
                not self.table.has_pairs
                or all(name in graph.ids or re.fullmatch(SHORT_NAME, name) for name in names)
            )
        ):
            self.joined.append((line, text))
            for i in range(len(names) - 1):
                graph.edge(graph.vertex(names[i]), graph.vertex(names[i + 1]))
        else:
            graph.vertex(text)

    def note_layout(self) -> None:
        notes, rows = self.graph.notes, self.table.sample
        titles = sum(row.line < self.start for row in rows) + (len(self.headings) == 1)
        if titles:
            notes.append(f"Skipped {counted(titles, 'line')} at the top as a title.")
        if len(self.headings) > 1:
            names = [self.headings[end] for end in self.ends if end < len(self.headings)]
            if tuple(map(str.casefold, names)) not in headers.SURE_ENDS:
                which = " and ".join(map(shown, names))
                has_number = any(map(NUMBER.fullmatch, self.headings))
                is_named = headers.named_ends(self.headings) and not has_number
                is_doubtful = self.ends == (0, 1) and not is_named
                notes.guess(
                    f"Took line {self.start} as a header, and the edges from {which}.",
                    {"edgelist": f"line {self.start} is an edge"} if is_doubtful else {},
                )
        elif self.ends != (0, 1):
            notes.append(f"Took the edges from columns {self.ends[0] + 1} and {self.ends[1] + 1}.")
        elif rows and not self.table.source.chosen and not self.top.startswith(EDGE_LIST_MARK):
            line, (name, *others) = rows[0]
            alone = not others and not any(name in row.cells for row in rows[1:])
            if alone and name in self.graph.ids:
                notes.append(
                    f"Read line {line}, {shown(name)}, as a vertex with no edges. "
                    "If it is a title, put # before it."
                )

    def note_rows(self) -> None:
        graph = self.graph
        graph.notes += self.table.notes()
        if self.joined:
            line, text = self.joined[0]
            graph.notes.append(
                f"Read {shown(text)} on line {line}, and any like it, as names joined by an edge. "
                "Put it in quotes if it is one name."
            )
        if self.ignored:
            line, text = self.ignored[0]
            note = (
                f"Ignored what follows the edge on {counted(len(self.ignored), 'line')}, such as "
                f"{shown(text)} on line {line}."
            )
            if not self.table.separator and text.isalpha():
                note += " A name with spaces needs quotes."
            graph.notes.guess(
                note,
                {} if self.headings else {"adjlist": "each line is a vertex and its neighbours"},
            )
        graph.named = True
        if counts := SNAP_COUNTS.search(self.top):
            graph.expect_vertices(int(counts[1]))
            graph.expect_edges(int(counts[2]))
