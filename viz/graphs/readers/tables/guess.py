"""Which kind of table a file is. Where two readings are both likely, the user decides."""

from collections.abc import Sequence

from cliquescope.viz.graphs.readers.formats import EDGE_LIST_MARK
from cliquescope.viz.graphs.readers.numbers import NUMBER
from cliquescope.viz.graphs.readers.source import Source
from cliquescope.viz.graphs.readers.tables import adjacency, counted, header, matrix
from cliquescope.viz.graphs.readers.tables.rows import Row, Table
from cliquescope.viz.graphs.readers.wording import CHOOSE, ambiguous, fault, shown

NODE_TABLE_HEADINGS = {"label", "name", "group", "x"}


def guess(source: Source, edges_expected: bool) -> str:
    """`edges_expected` is for a file whose extension says that each row is an edge."""
    table = Table(source)
    rows = table.sample
    if not rows or (source.text.startswith(EDGE_LIST_MARK) and not table.separator):
        return "edgelist"
    if not edges_expected and (found := matrix.guess(table)):
        return found
    if header.named_header(table) or header.is_pandas_default(rows[0], rows[1:]):
        return "csv-edges"
    _refuse_node_table(rows[0])
    if header.has_index(rows[0], rows[1:]):
        return "csv-edges"
    if found := counted.guess(table):
        return found
    body = rows[adjacency.header_rows(rows) :]
    if not edges_expected:
        if adjacency.has_packed_lists(body):
            return "adjlist"
        if any(len(row.cells) > 2 for row in body) and (found := _wide(table, body)):
            return found
    if header.words_above_numbers(rows) or _has_header(table):
        return "csv-edges"
    return "edgelist" if header.likely_ends(rows) == (0, 1) else "csv-edges"


def _refuse_node_table(row: Row) -> None:
    names = [cell.casefold() for cell in row.cells]
    if names[0] == "id" and NODE_TABLE_HEADINGS.intersection(names):
        raise fault(
            row.line,
            "heads a table of vertices, with no Source and Target. "
            f"Open the table of edges instead, or {CHOOSE}.",
        )


def _wide(table: Table, rows: Sequence[Row]) -> str | None:
    """Rows with more than two cells: None if they are edges with further columns."""
    full = [row for row in rows if len(row.cells) > 1]
    if len(full) > 1 and header.heads_numbers(full[0], full[1:]):
        return None
    wide = [row for row in rows if len(row.cells) > 2]
    ends = {cell for row in rows for cell in row.cells[:2]}
    further = [cell for row in wide for cell in row.cells[2:] if cell]
    ragged = len({len(row.cells) for row in full}) > 1
    heads = {row.cells[0] for row in rows}
    if adjacency.is_plausible(rows):
        closed = all(cell in heads for row in rows for cell in row.cells if cell)
        lists = {row.cells[0]: row.cells[1:] for row in rows}
        if closed and (ragged or len(full) < len(rows) or adjacency.is_symmetric(lists)):
            return "adjlist"
        if ragged and not table.sample_is_all:
            return "adjlist"
        recur = sum(cell in ends for cell in further)
        if not _is_sif(table, wide) and (heads.issuperset(further) or (ragged and recur)):
            raise _edges_or_lists(wide[0], table)
    if all(NUMBER.fullmatch(row.cells[2]) or row.cells[2][:1] in "{#" for row in wide):
        if len({len(row.cells) for row in full}) > 3 and not table.separator:
            raise _edges_or_lists(max(wide, key=lambda row: len(row.cells)), table)
        return None
    if len(wide) == len(full) and _is_sif(table, wide):
        return "sif"
    if table.separator and not ragged:
        return None
    # A third word that is never a vertex, in every row, is a kind of edge.
    if ends.isdisjoint(further) and (table.separator or (not ragged and header.share_names(rows))):
        return None
    raise _edges_or_lists(wide[0], table)


def _is_sif(table: Table, rows: Sequence[Row]) -> bool:
    """The second cells are a few kinds of interaction, and none is a vertex."""
    kinds = set(header.column(rows, 1))
    sources, targets = set(header.column(rows, 0)), {c for row in rows for c in row.cells[2:]}
    return (
        table.separator in ("", "\t")
        and len(kinds) < len(rows)
        and not any(map(NUMBER.fullmatch, kinds))
        and kinds.isdisjoint(sources | targets)
        and (not sources.isdisjoint(targets) or kinds <= {"pp", "pd", "pr", "rc", "cr", "gl"})
    )


def _edges_or_lists(row: Row, table: Table) -> Exception:
    readings = {
        "adjlist": "the first is joined to all the others",
        "edgelist": "only the first two are joined",
        "sif": "the second is a kind of edge",
    }
    hint = "" if table.separator else " (a name with spaces needs quotes)"
    return ambiguous(row.line, f"has {len(row.cells)} names, where an edge has two{hint}", readings)


def _has_header(table: Table) -> bool:
    """Whether the first row of two cells or more is a header, in words that we do not know."""
    rows = [row for row in table.sample if len(row.cells) > 1]
    if len(rows) < 2:
        return False
    top, below = rows[0], rows[1:]
    ends = header.likely_ends(rows)
    names = [top.cells[end] for end in ends if end < len(top.cells)]
    used = [cell for end in ends for cell in header.column(below, end)]
    if not set(used).isdisjoint(names) or any(map(NUMBER.fullmatch, names)):
        return False
    if header.heads_numbers(top, below):
        return True
    # The vertices may have such names too, as in `Team A,Team B`.
    is_word = header.COLUMN_WORDS.fullmatch
    if table.separator and any(map(is_word, names)) and not any(map(is_word, used)):
        return True
    shapes = set(map(header.shape, used))
    if all(len(name) == 1 or header.shape(name) in shapes for name in names):
        return False
    if table.separator and len(set(used)) < len(used):
        readings = {"csv-edges": "it is a header", "edgelist": "it is an edge"}
        which = " and ".join(map(shown, names))
        raise ambiguous(top.line, f"has {which}, which no other line names", readings)
    table.source.notes.append(
        f"Read line {top.line} as an edge, though no other line has its names. "
        "If it is a header, put # before it."
    )
    return False
