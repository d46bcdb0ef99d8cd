"""`Ann - Bob, Bob - Cy` is two edges, and `Sales - East, Sales - West` is two names."""

from collections.abc import Sequence

from cliquescope.viz.graphs.readers.notes import Notes
from cliquescope.viz.graphs.readers.numbers import NUMBER
from cliquescope.viz.graphs.readers.tables import notation
from cliquescope.viz.graphs.readers.tables.notation import DASH, PLAIN_LINK, SHORT_END, masked
from cliquescope.viz.graphs.readers.wording import shown


def are_in_names(lines: Sequence[str], notes: Notes) -> bool:
    """Whether the lines are the rows of a table, with dashes within its cells."""
    masks = [masked(line) for line in lines]
    if not any(map(DASH.search, masks)) or any(map(PLAIN_LINK.search, masks)):
        return False
    if any(map(notation.has_brackets_or_colon, lines)):
        return False
    separator = max("\t;,", key=lambda sign: sum(sign in mask for mask in masks))
    rows = [list(filter(None, map(str.strip, notation.split(line, separator)))) for line in lines]
    rows = [row for row in rows if len(row) > 1]
    cells = [cell for row in rows for cell in row]
    dashed = [cell for cell in cells if DASH.search(cell) and masked(cell) == cell]
    parts = [[part.strip() for part in DASH.split(cell)] for cell in dashed]
    if all(SHORT_END.fullmatch(part) for chain in parts for part in chain):
        return False
    # An edge is listed once, and a vertex once for each of its edges.
    if len(set(dashed)) < len(dashed):
        return True
    tails, heads = ({chain[end] for chain in parts} for end in (0, -1))
    if tails & heads or (tails | heads) <= set(cells):
        return False
    if not all(DASH.search(row[0]) for row in rows):
        return True
    are_names = separator == "\t" and not all(NUMBER.fullmatch(row[1]) for row in rows)
    note = (
        f"Took {shown(dashed[0])} as a name. If it is an edge, write -- for its dash."
        if are_names
        else f"Took {shown(dashed[0])} as an edge. Put it in quotes if it is one name."
    )
    if note not in notes:
        notes.append(note)
    return are_names
