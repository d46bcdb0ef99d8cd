"""A column of vertices with gaps: R writes NA, and pandas turns 2 into 2.0."""

import re
from collections.abc import Callable, Sequence

from cliquescope.viz.graphs.readers.notes import Notes
from cliquescope.viz.graphs.readers.numbers import NUMBER
from cliquescope.viz.graphs.readers.tables.header import column
from cliquescope.viz.graphs.readers.tables.rows import Row
from cliquescope.viz.graphs.readers.wording import shown

MISSING = {"NA", "NaN", "nan", "<NA>", "N/A", "n/a", "#N/A", "NULL", "null", "None"}
R_GAP = re.compile(r'(?m)"[,;\t ]NA$')
WHOLE = re.compile(r"-?(?:0|[1-9][0-9]*)")
AS_FLOAT = re.compile(rf"({WHOLE.pattern})(?:[.,]0+(?:[eE]\+0+)?|[eE]\+0+)")
Mender = Callable[[str], str]


def mender(rows: Sequence[Row], columns: Sequence[int], notes: Notes) -> Mender | None:
    """What to do to each name, if anything. Among names that are not all numbers, nothing."""
    glimpse = [cell for row in [*rows[:500], *rows[-500:]] for cell in row.cells]
    if MISSING.isdisjoint(glimpse) and not any(map(AS_FLOAT.fullmatch, glimpse)):
        return None
    first, *others = (set(column(rows, i)) for i in columns)
    gaps = MISSING & set().union(*others)
    names = first.union(*(cells - MISSING for cells in others))
    floats = set(filter(AS_FLOAT.fullmatch, names))
    wholes = set(filter(WHOLE.fullmatch, names))
    odd = names - floats - wholes
    # A stray word does not change what the column is, but 01 or 1.5 does.
    if odd and (not floats or 5 * len(odd) > len(names) or any(map(NUMBER.fullmatch, odd))):
        return None
    # An edge from 2 to 2.0 shows that they are two vertices.
    pairs = ([row.cells[i] for i in columns[:2] if i < len(row.cells)] for row in rows)
    differ = any(len(set(map(as_whole, pair))) < len(set(pair)) for pair in pairs)
    is_mixed = bool(floats and wholes) and not differ
    if not (is_mixed or gaps):
        return None
    if is_mixed:
        example = min(floats)
        notes.append(f"Read {example} as {as_whole(example)}, and others like it.")
    if gaps:
        notes.append(f"Read {shown(min(gaps))} as a blank, since all the names are numbers.")

    def mended(cell: str) -> str:
        if cell in MISSING:
            return ""
        return as_whole(cell) if is_mixed else cell

    return mended


def r_mender(text: str, notes: Notes) -> Mender | None:
    """R puts quotes around every name, even "NA", and none around a gap."""
    if not R_GAP.search(text, 0, 1_000_000) or '"NA"' in text:
        return None
    notes.append("Read NA as a blank, since it has no quotes and the names do.")
    return lambda cell: "" if cell == "NA" else cell


def chosen_mender(
    rows: Sequence[Row], ends: Sequence[int], choice: str, notes: Notes
) -> Mender | None:
    """Among words, NA may be Namibia. It stays a name unless the user says that it is a blank."""
    signs = {*MISSING, "-", "–", "?"}
    if choice == "blank":
        return lambda cell: "" if cell in signs else cell
    tails, heads = (set(column(rows, end)) for end in ends)
    if doubtful := signs & heads - tails:
        notes.guess(
            f"Took {shown(min(doubtful))} as the name of a vertex.",
            {"na=blank": "it means that there is nobody"},
        )
    return None


def as_whole(cell: str) -> str:
    return found[1] if (found := AS_FLOAT.fullmatch(cell)) else cell
