"""Which kind of table a file is. Where two readings are both likely, the user decides."""

from cliquescope.viz.graphs.readers.formats import EDGE_LIST_MARK
from cliquescope.viz.graphs.readers.numbers import NUMBER
from cliquescope.viz.graphs.readers.source import Source
from cliquescope.viz.graphs.readers.tables import adjacency, counted, header, matrix, nominations
from cliquescope.viz.graphs.readers.tables.rows import Row, Table
from cliquescope.viz.graphs.readers.tables.wide import Wide, guess_linked_lists
from cliquescope.viz.graphs.readers.wording import CHOOSE, ambiguous, fault, shown

NODE_TABLE_HEADINGS = {"label", "name", "group", "x"}


def guess(source: Source, edges_expected: bool) -> str:
    """`edges_expected` is for a file whose extension says that each row is an edge."""
    table = Table.of(source)
    rows = table.sample
    if source.text.startswith(EDGE_LIST_MARK) and not table.separator:
        return "edgelist"
    if not rows:
        source.notes.append("Found only comments, so the graph is empty.")
        return "edgelist"
    if not edges_expected and (found := nominations.guess(table) or matrix.guess(table)):
        return found
    if header.named_header(table) or header.is_pandas_default(rows[0], rows[1:]):
        return "csv-edges"
    _refuse_node_table(rows[0])
    if header.has_index(rows[0], rows[1:]) or header.printed_header(table):
        return "csv-edges"
    if found := counted.guess(table) or guess_linked_lists(table):
        return found
    body = rows[adjacency.header_rows(rows) :]
    if not edges_expected and adjacency.has_packed_lists(body):
        return "adjlist"
    if any(len(row.cells) > 2 for row in body):
        if edges_expected:
            Wide(table, body).check_edges()
        elif found := Wide(table, body).guess():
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
    if (any if table.separator else all)(map(is_word, names)) and not any(map(is_word, used)):
        return True
    shapes = set(map(header.shape, used))
    are_letters = "".join(names).casefold() in ("uv", "ij", "xy", "st") and top == (
        table.sample[0].line,
        names,
    )
    has_letters = any(len(name) == 1 for name in used)
    are_alike = all(
        (len(name) == 1 and has_letters) or header.shape(name) in shapes for name in names
    )
    if top.line in table.spelled or (are_alike and not are_letters):
        return False
    if (table.separator or are_letters) and len(set(used)) < len(used):
        readings = {
            "csv-edges": f"line {top.line} is a header",
            "edgelist": f"line {top.line} is an edge",
        }
        which = " and ".join(map(shown, names))
        raise ambiguous(top.line, f"has {which}, which no other line names", readings)
    table.source.notes.guess(
        f"Read line {top.line} as an edge, though no other line has its names.",
        {"csv-edges": f"line {top.line} is a header"},
    )
    return False
